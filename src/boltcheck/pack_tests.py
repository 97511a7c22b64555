"""Running everything that a pack offers as a test: the cases of its rules and values, and its whole examples."""

import json
from collections import ChainMap
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial
from typing import Literal

from boltcheck.api import Policy, check_document
from boltcheck.classes import immutable
from boltcheck.engine.cases import CaseOutcome, mismatch, run_rule_cases, run_value_cases
from boltcheck.engine.definitions import Computed
from boltcheck.engine.pack_format import ExampleEntry, ExpectedValue, ValueCase
from boltcheck.engine.packs import PackSource, RuleFile
from boltcheck.engine.rulebook import Rulebook
from boltcheck.engine.types import FLAG, TEXT, Type, number
from boltcheck.library import Library
from boltcheck.problems import InputError, Problem, quoted, suggest
from boltcheck.readers.documents import Location
from boltcheck.readers.files import GivenFiles
from boltcheck.result import Result, Value
from boltcheck.result.status import worst_status
from boltcheck.search.guide import guide_of
from boltcheck.units import ABSOLUTE_TEMPERATURE, parse_unit


@immutable
class CaseGroup:
    """The cases of one rule or value, or the expectations of one example."""

    what: Literal["rule", "value", "example"]
    subject: str
    file: RuleFile
    at: Location
    book: Rulebook
    run: Callable[[], Iterator[CaseOutcome]]


def case_groups(library: Library, packs: Collection[PackSource]) -> Iterator[CaseGroup]:
    """Everything that these packs offer as a test. What kinds share is there once."""
    done: set[tuple[str, Location]] = set()
    for kind in library.kinds:
        if not any(file.is_for(kind) and file.pack in packs for file in library.files(kind)):
            continue
        for group in _groups_of_kind(library, kind):
            if group.file.pack in packs and (group.file.document.name, group.at) not in done:
                done.add((group.file.document.name, group.at))
                yield group


def _groups_of_kind(library: Library, kind: str) -> Iterator[CaseGroup]:
    book = library.book(kind)

    def of_value(name: str, cases: Sequence[ValueCase], file: RuleFile, *at: str) -> CaseGroup:
        return CaseGroup("value", name, file, at, book, partial(run_value_cases, book, name, cases, file=file, at=at))

    for rule in book.rules.values():
        yield CaseGroup("rule", rule.id, rule.file, ("rules", rule.index), book, partial(run_rule_cases, book, rule))
    for name, value in book.definitions.items():
        if isinstance(value, Computed) and value.file and value.entry.tests:
            yield of_value(name, value.entry.tests, value.file, "values", value.key, "tests")
    for file in library.files(kind):
        if not file.is_for(kind):
            continue
        for key, cases in file.content.tests.items():
            yield of_value(key if file.pack.shipped else book.own_names.get(key, key), cases, file, "tests", key)
        for index, example in enumerate(file.content.examples):
            run = partial(_run_example, library, file, index, example)
            yield CaseGroup("example", example.name, file, ("examples", index), book, run)


def run_cases(library: Library, packs: Collection[PackSource]) -> Iterator[tuple[str, CaseOutcome]]:
    """Each outcome, with whether it is of a `rule`, a `value` or an `example`.

    Raises InputError if a pack's advice on sizing names something unknown, which no check would notice.
    """
    for kind in library.kinds:
        guide_of(library, kind)
    for group in case_groups(library, packs):
        for outcome in group.run():
            yield group.what, outcome


def example_result(library: Library, file: RuleFile, example: ExampleEntry) -> Result:
    """Check an example's spec, with the files of its own pack beside it. Raises InputError or ValueError."""
    name, data = file.beside(example.file) if example.file else (f"{file.name}.json", json.dumps(example.spec).encode())
    folder = name.rpartition("/")[0] + "/" if "/" in name else ""
    files = GivenFiles({path.removeprefix(folder): content for path, content in file.pack.files})
    return check_document(data, name, files, Policy(tuple(pack for pack in library.packs if not pack.shipped)))


def _run_example(library: Library, file: RuleFile, index: int, example: ExampleEntry) -> Iterator[CaseOutcome]:
    def outcome(failure: str, *below: str) -> CaseOutcome:
        problem: Problem = file.document.problem(("examples", index, *below), f"{example.name}: {failure}")
        return CaseOutcome(example.name, problem if failure else None)

    try:
        result = example_result(library, file, example)
    except (InputError, ValueError) as error:
        yield outcome("; ".join(str(error).splitlines()))
        return
    expect = example.expect
    if expect.verdict:
        blocking = ", ".join(dict.fromkeys(check.id for check in result.blocking))
        failure = f"expected {expect.verdict}, got {result.verdict}" + (f" by {blocking}" if blocking else "")
        yield outcome("" if result.verdict == expect.verdict else failure, "expect", "verdict")
    for rule, status in expect.checks.items():
        yield outcome(_status_failure(result, rule, status), "expect", "checks", rule)
    for name, expected in expect.values.items():
        yield outcome(_value_failure(result, name, expected, example.tolerance), "expect", "values", name)


def _status_failure(result: Result, rule: str, expected: str) -> str:
    checks = [check for check in result.checks if check.id == rule]
    if not checks:
        return f"there is no rule {quoted(rule)}; {suggest(rule, dict.fromkeys(check.id for check in result.checks))}"
    status = worst_status(check.status for check in checks)
    return "" if status == expected else f"expected {expected} of {rule}, got {status}"


def _value_failure(result: Result, name: str, expected: ExpectedValue, tolerance: float) -> str:
    """A value of one record is named like `hydrotest/load.max_axial`."""
    record, _, own_name = name.rpartition("/")
    of_records = (each.values for each in (*result.loads, *result.items) if each.name == record)
    values = ChainMap(*of_records) if record else result.values
    if own_name not in values:
        return f"the result has no value {quoted(name)}; {suggest(own_name, values) if values else 'check the name'}"
    value, type = _as_held_inside(values[own_name])
    try:
        failure = mismatch(value, expected.value, type, tolerance=expected.tolerance or tolerance)
    except ValueError as error:
        failure = str(error)
    return f"{name}: {failure}" if failure else ""


def _as_held_inside(value: Value) -> tuple[object, Type]:
    if not isinstance(value.value, float):
        return value.value, FLAG if isinstance(value.value, bool) else TEXT
    if value.unit == "°C":
        return value.value, number(ABSOLUTE_TEMPERATURE)
    unit = parse_unit(value.unit)
    return value.value * unit.factor, number(unit.dimension)
