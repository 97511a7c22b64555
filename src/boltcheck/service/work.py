"""One request's check, as a worker runs it. The uploads stay in memory, and nothing on disk is in reach."""

import json
from dataclasses import field
from typing import Any, Literal

from boltcheck.api import Policy, check_document
from boltcheck.classes import immutable
from boltcheck.gate.outcome import Job, outcome_of, problems_as_data
from boltcheck.outputs import capacity
from boltcheck.outputs.files import OutputError
from boltcheck.outputs.report.options import ReportOptions
from boltcheck.problems import InputError
from boltcheck.readers.files import GivenFiles
from boltcheck.result.sizing import dump_search
from boltcheck.search.envelope import find_capacity
from boltcheck.search.sizing import find_passing
from boltcheck.search.trials import Trials

MEDIA_TYPES = {"json": "application/json", "pdf": "application/pdf", "html": "text/html"}
Command = Literal["check", "size", "capacity"]
# What each command can answer with, and the options that it takes in the query or as parts of the form.
FORMATS = {"check": MEDIA_TYPES, "size": {"json": MEDIA_TYPES["json"]}, "capacity": capacity.MEDIA_TYPES}
OPTIONS = {"check": (), "size": ("vary", "among"), "capacity": ("format", "tension")}


@immutable
class Task:
    """One request, as a worker gets it."""

    name: str
    spec: bytes
    files: dict[str, bytes]
    format: str
    options: ReportOptions
    command: Command = "check"
    given: dict[str, list[str]] = field(default_factory=dict)  # the command's own options


@immutable
class Reply:
    """A worker's answer."""

    status: int
    body: bytes
    media_type: str = MEDIA_TYPES["json"]
    headers: dict[str, str] = field(default_factory=dict)


def error_reply(status: int, text: str, **more: Any) -> Reply:
    """An error as JSON."""
    return Reply(status, json.dumps({"error": text, **more}).encode())


def bad_input(error: InputError) -> Reply:
    """The reply to input that cannot be used, with each problem."""
    return error_reply(422, "The input cannot be used.", problems=problems_as_data(error.problems))


def prepare(policy: Policy) -> None:
    """Compile the rule packs, so that a worker's first request is as quick as the rest."""
    policy.library.books()


def perform(task: Task, policy: Policy) -> Reply:
    """Carry out one request. Bad input becomes a reply."""
    try:
        return _check(task, policy) if task.command == "check" else _search(task, policy)
    except OutputError as error:
        return error_reply(501, error.problems[0].message)
    except InputError as error:
        return bad_input(error)
    except Exception as error:  # the worker lives on for the next request
        return error_reply(500, f"Internal error ({type(error).__name__}). Nothing was decided.")


def _search(task: Task, policy: Policy) -> Reply:
    trials = Trials(task.spec, task.name, GivenFiles(task.files), policy, system=task.options.units)
    if task.command == "size":
        vary = next(iter(task.given["vary"]), None)
        body = dump_search(find_passing(trials, vary, task.given["among"]).sizing)
    else:
        body = capacity.render_capacity(find_capacity(trials, task.given["tension"]), task.format)
    return Reply(200, body, FORMATS[task.command][task.format], {"Boltcheck-Verdict": trials.as_it_stands.verdict})


def _check(task: Task, policy: Policy) -> Reply:
    result = check_document(task.spec, task.name, GivenFiles(task.files), policy)
    outcome = outcome_of(result, task.name, Job(policy, frozenset([task.format]), task.options))
    headers: dict[str, str] = {"Boltcheck-Verdict": result.verdict}
    if outcome.warnings:
        headers["Boltcheck-Warnings"] = "; ".join(outcome.warnings)[:1000].encode("ascii", "backslashreplace").decode()
    return Reply(200, outcome.outputs[task.format], MEDIA_TYPES[task.format], headers)
