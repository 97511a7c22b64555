"""The routes that the page's form needs. They are the page's own, and may change with it."""

import json
from collections.abc import Callable
from dataclasses import asdict
from functools import cache, partial
from typing import Any, Protocol

from fastapi import APIRouter, Request, Response

from boltcheck.api import Policy
from boltcheck.outputs.report.options import Paper, ReportOptions
from boltcheck.problems import InputError
from boltcheck.readers.files import GivenFiles
from boltcheck.search.trials import Trials
from boltcheck.search.variables import FactorVariable, variables_of
from boltcheck.service.form import forms
from boltcheck.service.form_edits import EDITS_FILE, with_edits
from boltcheck.service.form_review import review
from boltcheck.service.form_tables import table_reading
from boltcheck.service.work import Reply, Task, bad_input, error_reply
from boltcheck.units import System

Work = Callable[[Task, Policy], Reply]


class Answer(Protocol):
    """Reads a request within the service's limits, and has a worker do it."""

    async def __call__(self, request: Request, *, options: ReportOptions, work: Work) -> Response: ...


def form_routes(policy: Policy, answer: Answer) -> APIRouter:
    """The routes under /form."""
    router = APIRouter(prefix="/form", include_in_schema=False)

    @cache
    def described() -> dict[str, Any]:
        return {"kinds": list(map(asdict, forms(policy.library)))}

    @router.get("")
    def describe_forms() -> Response:
        return Response(json.dumps(described()), media_type="application/json")

    @router.post("/edit")
    async def edit_spec(request: Request) -> Response:
        return await answer(request, options=ReportOptions(), work=partial(_as_reply, _edit))

    @router.post("/review")
    async def review_spec(request: Request, units: System | None = None, paper: Paper = "a4") -> Response:
        return await answer(request, options=ReportOptions(units, paper), work=partial(_as_reply, _review))

    @router.post("/table")
    async def read_table(request: Request, form: str = "") -> Response:
        return await answer(request, options=ReportOptions(), work=partial(_as_reply, partial(_table, form=form)))

    @router.post("/variables")
    async def list_variables(request: Request) -> Response:
        return await answer(request, options=ReportOptions(), work=partial(_as_reply, _variables))

    return router


def _edit(task: Task, _policy: Policy) -> dict[str, Any]:
    return with_edits(task.spec, task.name, task.files.get(EDITS_FILE, b"[]"))


def _review(task: Task, policy: Policy) -> dict[str, Any]:
    return review(task.spec, task.name, task.files, policy, task.options)


def _table(task: Task, _policy: Policy, *, form: str) -> dict[str, Any]:
    return table_reading(task.spec, task.files, form)


def _variables(task: Task, policy: Policy) -> dict[str, Any]:
    """What /v1/size can vary, of all that the spec states."""
    variables = variables_of(Trials(task.spec, task.name, GivenFiles(task.files), policy))
    listed = [
        {"name": each.name, "title": each.title, "current": each.current, "is_factor": isinstance(each, FactorVariable)}
        for each in variables
        if each.current is not None
    ]
    return {"variables": listed}


def _as_reply(work: Callable[[Task, Policy], dict[str, Any]], task: Task, policy: Policy) -> Reply:
    try:
        return Reply(200, json.dumps(work(task, policy), allow_nan=False).encode())
    except InputError as error:
        return bad_input(error)
    except Exception as error:  # the worker lives on for the next request
        return error_reply(500, f"Internal error ({type(error).__name__}). Nothing was decided.")
