"""Running everything that a pack offers as a test: the cases of its rules and values, and its whole examples."""

import json
from collections.abc import Collection, Iterator

from boltcheck.api import Policy, check_document
from boltcheck.engine.cases import CaseOutcome, mismatch, run_rule_cases, run_value_cases
from boltcheck.engine.definitions import Computed
from boltcheck.engine.pack_format import ExampleEntry, ExpectedValue
from boltcheck.engine.packs import PackSource, RuleFile
from boltcheck.engine.types import FLAG, TEXT, Type, number
from boltcheck.library import Library
from boltcheck.problems import InputError, Problem, quoted, suggest
from boltcheck.readers.files import GivenFiles
from boltcheck.result import Result, Value
from boltcheck.result.status import worst_status
from boltcheck.units import ABSOLUTE_TEMPERATURE, parse_unit


def run_cases(library: Library, packs: Collection[PackSource]) -> Iterator[tuple[str, CaseOutcome]]:
    """Each outcome, with whether it is of a `rule`, a `value` or an `example`. What kinds share runs once."""
    done: set[tuple[str, str, str]] = set()

    def is_due(what: str, name: str, file: RuleFile | None) -> bool:
        if file is None or file.pack not in packs or (what, name, file.document.name) in done:
            return False
        done.add((what, name, file.document.name))
        return True

    for kind in library.kinds:
        book = library.book(kind)
        for rule in book.rules.values():
            if is_due("rule", rule.id, rule.file):
                yield from (("rule", outcome) for outcome in run_rule_cases(book, rule))
        for name, definition in book.definitions.items():
            if isinstance(definition, Computed) and is_due("value", name, definition.file):
                yield from (("value", outcome) for outcome in run_value_cases(book, definition))
        for file in library.files(kind):
            for index, example in enumerate(file.content.examples):
                if is_due("example", str(index), file):
                    yield from (("example", outcome) for outcome in _run_example(library, file, index, example))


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
    holders = {each.name: each.values for each in (*result.loads, *result.items)} | {"": result.values}
    values = holders.get(record, {})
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
