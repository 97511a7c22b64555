"""Running the cases that rules and values carry."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from boltcheck.classes import immutable
from boltcheck.engine.definitions import Definition, Input, Method, Part
from boltcheck.engine.judge import Judge
from boltcheck.engine.pack_format import RuleCase, ValueCase
from boltcheck.engine.packs import RuleFile
from boltcheck.engine.parameters import read_value
from boltcheck.engine.recording import recorded
from boltcheck.engine.rulebook import Rule, Rulebook
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Type, Unknown
from boltcheck.problems import Problem, quoted, suggest
from boltcheck.readers.at_hand import Place, SpecAtHand
from boltcheck.readers.documents import Location
from boltcheck.readers.fields import parse_choice, parse_flag
from boltcheck.result import Status
from boltcheck.result.status import STATUSES
from boltcheck.result.wording import format_value
from boltcheck.signatures import Missing
from boltcheck.units import ABSOLUTE_TEMPERATURE, NUMBER, System, parse_quantity

NO_VALUE = "unknown"  # what a case expects of a value that cannot be had
_DIGITS = 6
_TEMPERATURE_MARGIN = 0.01  # in K, since a share of a temperature near 0 °C is nothing


@immutable
class CaseOutcome:
    """`subject` is the rule's id, or the value's or the example's name."""

    subject: str
    problem: Problem | None  # None if the case came out as expected


class _GivenScope(Scope):
    """Has no spec behind it: an input, and whatever a method gives, is given by the case or missing."""

    runs: frozenset[str] = frozenset()  # the methods that the case is about

    def work_out(self, definition: Definition) -> Any:
        is_run = definition.name in getattr(self.root, "runs", ())
        if isinstance(definition, Part) and not is_run:
            is_run = not isinstance(self.value(definition.whole), Unknown)
        if isinstance(definition, Method | Part) and not is_run:
            return Unknown(missing=(Missing(definition.name),))
        return super().work_out(definition)

    def lacks_list(self, item: str) -> Unknown | None:
        return None


class _GivenJudge(Judge):
    """Other rules have passed, unless the case says otherwise."""

    statuses: dict[str, Status]

    def status(self, rule_id: str) -> Status:
        return self.statuses.get(rule_id, "pass")


def run_rule_cases(book: Rulebook, rule: Rule) -> Iterator[CaseOutcome]:
    """A rule needs a case that passes and one that does not."""
    document = rule.file.document
    expected = {case.expect for case in rule.entry.tests}
    if "pass" not in expected or expected == {"pass"}:
        lacking = "passes" if "pass" not in expected else "does not pass"
        message = f"{rule.id} has no case that {lacking}; add one under `tests`"
        yield CaseOutcome(rule.id, document.problem(("rules", rule.index), message))
    for index, case in enumerate(rule.entry.tests):
        try:
            failure = _rule_failure(book, rule, case)
        except ValueError as error:
            failure = str(error)
        location = ("rules", rule.index, "tests", index)
        yield CaseOutcome(rule.id, document.problem(location, f"{rule.id}: {failure}") if failure else None)


def run_value_cases(
    book: Rulebook, name: str, cases: Sequence[ValueCase], *, file: RuleFile, at: Location
) -> Iterator[CaseOutcome]:
    """For a value of each record, the case is about the last record that it gives."""
    for index, case in enumerate(cases):
        try:
            failure = _value_failure(book, book.definitions[name], case, file)
        except ValueError as error:
            failure = str(error)
        yield CaseOutcome(name, file.document.problem((*at, index), f"{name}: {failure}") if failure else None)


def _rule_failure(book: Rulebook, rule: Rule, case: RuleCase) -> str:
    judge = _judge_of(book, case.given, rule.file)
    check = max(judge.checks(rule.id), key=lambda each: each.severity)
    return "" if check.status == case.expect else f"expected {case.expect}, got {check.status}. {check.message}"


def _value_failure(book: Rulebook, definition: Definition, case: ValueCase, file: RuleFile) -> str:
    scope = _judge_of(book, case.given, file).scope
    assert isinstance(scope, _GivenScope)
    places = scope.items(definition.item) if definition.item else [scope]
    if not places:
        raise ValueError(f"the case has no {definition.item}; give one")
    if definition.name in places[-1].known:
        raise ValueError("the case gives the value that it is to test; give what the value is made from")
    scope.runs = frozenset((definition.name, definition.whole) if isinstance(definition, Part) else (definition.name,))
    if any(map(_reads_the_spec, (book.definitions[name] for name in scope.runs))):
        raise ValueError("this method reads the spec, which a case does not have; test it under `examples`")
    return mismatch(places[-1].value(definition.name), case.expect, definition.type, tolerance=case.tolerance)


def _reads_the_spec(definition: Definition) -> bool:
    arguments = definition.call.arguments.values() if isinstance(definition, Method) else ()
    return any(argument.node.type.python in (SpecAtHand, Place) for argument in arguments)


def mismatch(value: Any, expected: str, type: Type, *, tolerance: float) -> str:
    """How a value differs from what a case expects; nothing if it does not. Raises ValueError for a broken case."""
    if isinstance(value, Unknown):
        causes = ", ".join([*(f"{each.name} is missing" for each in value.missing), *value.reasons])
        return "" if expected == NO_VALUE else f"expected {expected}, but there is no value: {causes}"
    wanted = None if expected == NO_VALUE else _read(expected, type)
    margin = _TEMPERATURE_MARGIN if type.dimension == ABSOLUTE_TEMPERATURE else 0.0
    if type.kind == "number" and wanted is not None and math.isclose(value, wanted, rel_tol=tolerance, abs_tol=margin):
        return ""
    if value == wanted:
        return ""
    is_quantity = isinstance(wanted, float) and math.isfinite(wanted)
    system: System = "us" if is_quantity and parse_quantity(expected).system == "us" else "si"
    return f"expected {expected}, got {format_value(*recorded(value, type), system, _DIGITS)}"


def _judge_of(book: Rulebook, given: Mapping[str, Any], file: RuleFile) -> _GivenJudge:
    """Each list has one record, unless the case lists its records under the list's name."""
    scope = _GivenScope(book, {})
    judge = _GivenJudge(scope)
    judge.statuses = {}
    own_names = {} if file.pack.shipped else book.own_names
    given = {name if name in book.rules and text in STATUSES else own_names.get(name, name): text
             for name, text in given.items()}  # fmt: skip
    for item, listed in book.lists.items():
        records = given.get(listed.name, [{}])
        if not isinstance(records, list) or not all(isinstance(each, dict) for each in records):
            raise ValueError(f"{listed.name} is a list of mappings, one for each {item}; fix the case")
        if listed.name in given:
            scope.known[listed.name] = records
        for index, values in enumerate(records):
            record = scope.add_item(item, f"{item} {index + 1}" if index else item, {}, ())
            for name, text in values.items():
                # A record's own fields may be written as a spec has them, without the record's name.
                full_name = f"{item}.{name}" if f"{item}.{name}" in book.definitions else name
                _give(record, _definition(book, own_names.get(full_name, full_name)), text)
    for name, text in given.items():
        if name in book.rules and text in STATUSES:
            judge.statuses[name] = text
        elif name not in (listed.name for listed in book.lists.values()):
            definition = _definition(book, name)
            for place in scope.items(definition.item) if definition.item else [scope]:
                _give(place, definition, text)
            if definition.item:
                scope.known.setdefault(book.lists[definition.item].name, [{}])
    return judge


def _definition(book: Rulebook, name: str) -> Definition:
    if name not in book.definitions:
        raise ValueError(f"unknown name {quoted(name)}; {suggest(name, book.definitions)}")
    return book.definitions[name]


def _give(scope: Scope, definition: Definition, text: Any) -> None:
    if definition.item and scope not in scope.items(definition.item):
        raise ValueError(f"{definition.name} belongs to one {definition.item}; give it in that list")
    home = scope.home_of(definition)
    if isinstance(definition, Input) and definition.is_field and definition.type.kind == "object":
        _state(home, definition, text)
        return
    home.known[definition.name] = _read(text, definition.type)
    if definition.type.kind != "table":
        home.record(definition, home.known[definition.name], "input")


def _state(scope: Scope, field: Input, typed: Any) -> None:
    """A thread, a hardness or the like is read as a spec's is, so that its parts follow from it."""
    section: Any = scope.stated
    for key in field.path[:-1]:
        section = section.setdefault(key, {})
    section[field.path[-1]] = field.field_type.read(typed, what=field.name)


def _read(text: Any, type: Type) -> Any:
    shape = {"list": list, "table": dict}.get(type.kind, str)
    if type.kind in ("rows", "object", "series") or not isinstance(text, shape):
        raise ValueError(f"{quoted(text)} is not {type.describe()}; fix the case")
    if type.kind == "table":
        return read_value(text)[0]
    if isinstance(text, list):
        return [str(item) for item in text]
    assert isinstance(text, str)
    if type.kind == "flag":
        return parse_flag(text)
    if type.kind == "text":
        name = type.spelt(text)
        return parse_choice(name, {option: option for option in type.choices}) if type.choices else name
    if text == "unbounded":
        return math.inf
    quantity = parse_quantity(text) if type.dimension == NUMBER else parse_quantity(text, type.dimension)
    if quantity.dimension != type.dimension:
        raise ValueError(f"{quoted(text)} must be a plain number; remove its unit")
    return quantity.value
