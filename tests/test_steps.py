"""Specs that take turns give what each gives alone."""

import random
from pathlib import Path

import boltcheck
from boltcheck import steps
from boltcheck.api import Policy
from boltcheck.gate.discovery import Entry
from boltcheck.gate.outcome import Job, check_entries

from support import SPECS, VERDICTS, flange


def counting(name, count, log):
    for step in range(count):
        log.append(f"{name}{step}")
        yield
    return name


def test_pieces_take_turns_and_their_outcomes_keep_their_order(monkeypatch):
    monkeypatch.setattr(steps, "_LONG_STEP", float("inf"))
    log = []
    assert steps.in_turns([counting("a", 3, log), counting("b", 0, log), counting("c", 2, log)]) == ["a", "b", "c"]
    assert log == ["a0", "c0", "a1", "c1", "a2"]


def test_a_piece_with_a_long_step_is_finished_at_once(monkeypatch):
    monkeypatch.setattr(steps, "_LONG_STEP", 0.0)
    log = []
    assert steps.in_turns([counting("a", 3, log), counting("b", 2, log)]) == ["a", "b"]
    assert log == ["a0", "a1", "a2", "b0", "b1"]


def test_specs_of_every_kind_and_verdict_give_the_same_bytes_in_turns_as_alone(write, monkeypatch):
    monkeypatch.setattr(steps, "_LONG_STEP", float("inf"))
    paths = [*SPECS.glob("*.yaml"), *(write(f"{name}.yaml", flange(**change)) for name, change in VERDICTS.items())]
    bad = [write("broken.yaml", "["), write("no-unit.yaml", flange(preload__min="3 furlongs")), "absent.yaml"]
    entries = [Entry(str(path), Path(path).name) for path in sorted([*paths, *bad], key=str)]
    random.Random(1).shuffle(entries)

    outcomes = check_entries(entries, Job(Policy(), frozenset({"json"}), boltcheck.ReportOptions()))

    assert [outcome.path for outcome in outcomes] == [entry.path for entry in entries]
    assert {outcome.path for outcome in outcomes if outcome.exit_code == 2} == set(map(str, bad))
    for outcome in outcomes:
        if outcome.exit_code != 2:
            assert outcome.outputs["json"] == boltcheck.dump_result(boltcheck.check(outcome.path))
