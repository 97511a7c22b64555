"""What every summary of a result shows: the verdict, what blocks it, and each family's governing check."""

from collections.abc import Iterable
from dataclasses import dataclass

from boltcheck.problems import printable
from boltcheck.result import Check, Result, Source, Value
from boltcheck.result.model import Scalar, SpecInfo
from boltcheck.result.wording import Wording, format_value, values_for
from boltcheck.units import System

LABELS = {
    "pass": "PASS",
    "pass_with_waivers": "PASS WITH WAIVERS",
    "waived": "WAIVED",
    "review": "REVIEW",
    "incomplete": "INCOMPLETE",
    "fail": "FAIL",
    "not_applicable": "not applicable",
}


@dataclass(frozen=True)
class Finding:
    """A rule's worst check, standing for `others` more loads as well."""

    check: Check
    message: str
    others: int


def message(result: Result, check: Check, system: System) -> str:
    return Wording(values_for(result, check.load), system).message(check)


def by_rule(checks: Iterable[Check]) -> dict[str, list[Check]]:
    """Each rule's checks, the worst first."""
    rules: dict[str, list[Check]] = {}
    for check in checks:
        rules.setdefault(check.id, []).append(check)
    return {rule: sorted(own, key=lambda check: check.severity, reverse=True) for rule, own in rules.items()}


def blockers(result: Result, system: System) -> list[Finding]:
    return [Finding(own[0], message(result, own[0], system), len(own) - 1) for own in by_rule(result.blocking).values()]


def families(result: Result) -> list[tuple[str, Check]]:
    found = ((title, result.governing(family)) for family, title in result.families.items())
    return [(title, check) for title, check in found if check]


def headlines(result: Result, system: System) -> list[str]:
    values = (result.values[name] for name in result.outline.headlines if name in result.values)
    return [f"{value.title}: {shown(value, system)}" for value in values]


def shown(value: Value, system: System, digits: int = 4) -> str:
    text = format_value(value.value, value.unit, system, digits)
    return "unbounded" if text.startswith("∞") else text


def cited(source: Source, documents: dict[str, tuple[str, str]]) -> str:
    name = documents.get(source.document, (source.document,))[0]
    return f"{name}, {source.clause}" if source.clause else name


def connection(spec: SpecInfo) -> str:
    return printable(f"{spec.id} rev {spec.revision}" if spec.revision else spec.id)


def load_names(result: Result) -> dict[str, Scalar]:
    """Each load's name by its field, such as loads[1]."""
    return {line.field.removesuffix(".name"): line.value for line in result.inputs if line.field.endswith("].name")}


def subject(check: Check) -> str:
    return f"{check.id} [{check.load}]" if check.load else check.id
