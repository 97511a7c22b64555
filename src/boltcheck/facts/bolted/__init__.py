"""The kind `bolted`."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unavailable
from boltcheck.facts.bolted import curves, inputs, load_facts, load_guards, load_inputs, tested_curves
from boltcheck.facts.bolted.analysis import LoadEntry, response_of, states_of, transfer_of
from boltcheck.facts.bolted.exhibits import exhibits
from boltcheck.facts.case import Case, Facts, Kind
from boltcheck.problems import Problems
from boltcheck.result.comparing import compare
from boltcheck.spec.bolt import PRELOAD_REVERSED
from boltcheck.spec.bolted import BoltedSpec

MAKE_UP = "make-up"


def _facts(catalogues: Mapping[str, Mapping[str, Any]]) -> Facts:
    facts = Facts()
    inputs.declare(facts, catalogues)
    tested_curves.declare(facts)
    curves.declare(facts)
    load_inputs.declare(facts)
    load_facts.declare(facts)
    load_guards.declare(facts)
    return facts


def _prepare(scope: Scope) -> None:
    case: Case[BoltedSpec] = scope.subject
    name, taken = MAKE_UP, {load.name.casefold() for load in case.spec.loads}
    while name.casefold() in taken:
        name += " (highest preload)"
    scope.add_load(name, LoadEntry(None, ("preload", "max")))
    for index, load in enumerate(case.spec.loads):
        scope.add_load(load.name, LoadEntry(load, ("loads", index)))
    problems = Problems()
    low, high = scope.get("preload.min"), scope.get("preload.max")
    if low is not None and high is not None and compare(">", low, high):
        problems.append(case.document.problem(("preload", "min"), PRELOAD_REVERSED))
    for read in (curves.curve_file, transfer_of):
        with problems.gathering():
            read(scope)
    time_used = 0.0
    for place in scope.children:
        with problems.gathering(), suppress(Unavailable):
            if place.subject.load and place.subject.load.history:
                time_used += sum(state.share or 0 for state in states_of(place))
                if time_used > 1 + 1e-6:
                    message = (
                        f"the shares of time come to {100 * time_used:.4g} % with this load; keep them within 100 %"
                    )
                    raise case.document.refusal((*place.subject.at, "share_of_time"), message)
            response_of(place)
    problems.raise_any()


KIND = Kind(BoltedSpec, _facts, _prepare, exhibits)
