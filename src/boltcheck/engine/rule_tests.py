"""Running the cases that each rule carries."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from boltcheck.engine.definitions import Definition, Input, Method
from boltcheck.engine.judge import Judge
from boltcheck.engine.pack_format import RuleCase
from boltcheck.engine.rulebook import Rule, Rulebook
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Type, Unknown
from boltcheck.problems import Problem, quoted, suggest
from boltcheck.result import Status
from boltcheck.result.status import STATUSES
from boltcheck.spec.fields import parse_choice, parse_flag
from boltcheck.units import NUMBER, parse_quantity


@dataclass(frozen=True)
class CaseOutcome:
    rule: str
    problem: Problem | None  # None if the case came out as expected


class _GivenScope(Scope):
    """Has no spec behind it: a fact is given by the case, or missing."""

    def work_out(self, definition: Definition) -> Any:
        if isinstance(definition, Input):
            return super().work_out(replace(definition, read=lambda _subject: None))
        if isinstance(definition, Method):
            return Unknown(missing=(definition.name,))
        return super().work_out(definition)


class _GivenJudge(Judge):
    """Other rules have passed, unless the case says otherwise."""

    statuses: dict[str, Status]

    def status(self, rule_id: str) -> Status:
        return self.statuses.get(rule_id, "pass")


def run_rule_cases(book: Rulebook, rule: Rule) -> Iterator[CaseOutcome]:
    document = rule.part.document
    expected = {case.expect for case in rule.entry.tests}
    if "pass" not in expected or expected == {"pass"}:
        lacking = "passes" if "pass" not in expected else "does not pass"
        message = f"{rule.id} has no case that {lacking}; add one under `tests`"
        yield CaseOutcome(rule.id, document.problem(("rules", rule.index), message))
    for index, case in enumerate(rule.entry.tests):
        try:
            failure = _run(book, rule, case)
        except ValueError as error:
            failure = str(error)
        location = ("rules", rule.index, "tests", index)
        yield CaseOutcome(rule.id, document.problem(location, f"{rule.id}: {failure}") if failure else None)


def _run(book: Rulebook, rule: Rule, case: RuleCase) -> str:
    scope = _GivenScope(book, None)
    load = scope.add_load("load", None)
    judge = _GivenJudge(scope)
    judge.statuses = {}
    for name, text in case.given.items():
        if name in book.rules and text in STATUSES:
            judge.statuses[name] = text
        elif name in book.definitions:
            definition = book.definitions[name]
            home = load if definition.per_load else scope
            home.known[name] = _read(text, definition.type)
            home.record(definition, home.known[name], "input")
        else:
            raise ValueError(f"unknown name {quoted(name)}; {suggest(name, book.definitions)}")
    check = judge.checks(rule.id)[0]
    return "" if check.status == case.expect else f"expected {case.expect}, got {check.status}. {check.message}"


def _read(text: Any, type: Type) -> Any:
    if type.kind == "table" or not isinstance(text, list if type.kind == "list" else str):
        raise ValueError(f"{quoted(text)} is not {type.describe()}; mend the case")
    if isinstance(text, list):
        return [str(item) for item in text]
    if type.kind == "flag":
        return parse_flag(text)
    if type.kind == "text":
        name = type.spelt(text)
        return parse_choice(name, {option: option for option in type.choices}) if type.choices else name
    quantity = parse_quantity(text) if type.dimension == NUMBER else parse_quantity(text, type.dimension)
    if quantity.dimension != type.dimension:
        raise ValueError(f"{quoted(text)} must be a plain number; remove its unit")
    return quantity.value
