"""What every summary of a result shows: the verdict, what blocks it, and each family's governing check."""

import math
from collections.abc import Iterable

from boltcheck.classes import immutable
from boltcheck.problems import printable
from boltcheck.result import Check, Result, Source, Term, Value
from boltcheck.result.comparing import ORDERINGS, compare, governing
from boltcheck.result.model import Scalar, SpecInfo
from boltcheck.result.wording import (
    MIRRORED,
    SIGNS,
    Wording,
    deciding_terms,
    digits_for,
    format_value,
    mid_sentence,
    values_for,
)
from boltcheck.units import System
from boltcheck.units.display import DIGITS

LABELS = {
    "pass": "PASS",
    "pass_with_waivers": "PASS WITH WAIVERS",
    "waived": "WAIVED",
    "review": "REVIEW",
    "incomplete": "INCOMPLETE",
    "fail": "FAIL",
    "not_applicable": "not applicable",
}


@immutable
class Finding:
    """A rule's worst check, standing for `others` more loads as well."""

    check: Check
    message: str
    others: int


@immutable
class Standing:
    """A check as a summary lists it. `demand` and `limit` are blank unless it compares two figures."""

    check: Check
    demand: str
    limit: str  # with the sign that the rule requires, as in "≤ 87.15 ksi"
    utilization: float | None  # None for a condition that has no margin

    @property
    def rank(self) -> tuple[int, float]:
        """The worse its status, and then the fuller it is, the higher."""
        return self.check.severity[0], -1 if self.utilization is None else self.utilization


@immutable
class FamilyStanding:
    """The rules of a family that a summary lists, and the number of its conditions that are simply met."""

    title: str
    rows: list[Standing]
    conditions_met: int
    has_margins: bool  # whether it has rules with a margin, applied or not

    @property
    def is_assessed(self) -> bool:
        """Whether it was judged. That a condition is met must not pass for a check of strength that never ran."""
        return bool(self.rows) or (self.conditions_met > 0 and not self.has_margins)

    @property
    def governing(self) -> Standing | None:
        """The worst row, and among equals the fullest."""
        return max(self.rows, key=lambda row: row.rank, default=None)


def wording(result: Result, load: str | None, system: System) -> Wording:
    """What puts the checks of one load, or of the whole spec, into words for people."""
    return Wording(values_for(result, load), system, result.outline)


def message(result: Result, check: Check, system: System) -> str:
    """What a check found, in one or two sentences."""
    return wording(result, check.load, system).message(check)


def _is_among(check: Check, names: list[str]) -> bool:
    return check.id in names or check.family in names


def _is_condition(result: Result, check: Check) -> bool:
    outline = result.outline
    return (check.is_guard or _is_among(check, outline.conditions)) and not _is_among(check, outline.margins)


def has_margin(result: Result, check: Check) -> bool:
    """Whether the check's utilization says how much more the design could take."""
    return not (_is_condition(result, check) or _is_among(check, result.outline.without_margin))


def is_met_condition(result: Result, check: Check) -> bool:
    """Whether this is a condition of applicability or the like that passed, which a reader need not dwell on."""
    return check.status == "pass" and _is_condition(result, check)


def standing(result: Result, check: Check, system: System) -> Standing:
    """The two figures of the comparison that governs a check."""
    utilization = check.utilization if has_margin(result, check) else None
    comparison = _governing_comparison(check.require) if check.require else None
    if comparison is None:
        return Standing(check, "", "", utilization)
    words = wording(result, check.load, system)
    design, limit, is_mirrored = words.sides(comparison)
    sign = SIGNS[comparison.op].translate(MIRRORED) if is_mirrored else SIGNS[comparison.op]
    digits, scale = digits_for(comparison, system), words.scale(comparison)
    demand, allowed = (format_value(side.value, side.unit, system, digits) + scale for side in (design, limit))
    return Standing(check, demand, f"{sign} {allowed}", utilization)


def _governing_comparison(require: Term) -> Term | None:
    if require.value is None:
        return None
    if ratio := governing(require):
        return ratio[1]
    # Temperatures, and limits of zero, are compared though they have no ratio.
    first = deciding_terms(require)[0]
    is_plain = first.op in ORDERINGS and first.value == require.value
    return first if is_plain and all(isinstance(side.value, float) for side in first.args) else None


def standings(result: Result, system: System) -> list[FamilyStanding]:
    """Each family that has rules, with the worst check of every rule that applied."""
    worst = [checks[0] for checks in by_rule(result.checks).values()]
    found = []
    for family, title in result.families.items():
        own = [check for check in worst if check.family == family]
        applied = [check for check in own if check.status != "not_applicable"]
        rows = [standing(result, check, system) for check in applied if not is_met_condition(result, check)]
        if own:
            has_margins = any(has_margin(result, check) for check in own)
            found.append(FamilyStanding(title, rows, len(applied) - len(rows), has_margins))
    return found


def by_rule(checks: Iterable[Check]) -> dict[str, list[Check]]:
    """Each rule's checks, the worst first."""
    rules: dict[str, list[Check]] = {}
    for check in checks:
        rules.setdefault(check.id, []).append(check)
    return {rule: sorted(own, key=lambda check: check.severity, reverse=True) for rule, own in rules.items()}


def blockers(result: Result, system: System) -> list[Finding]:
    """Each rule that stands in the way of a pass, the worst first."""
    return [Finding(own[0], message(result, own[0], system), len(own) - 1) for own in by_rule(result.blocking).values()]


def families(result: Result) -> list[tuple[str, Check]]:
    """Each family's title, with the check that decides it."""
    found = ((title, result.governing(family)) for family, title in result.families.items())
    return [(title, check) for title, check in found if check]


def headlines(result: Result, system: System) -> list[str]:
    """The values that the kind puts first, each with the one that it has to reach."""
    lines = []
    for name in result.outline.headlines:
        if name not in result.values:
            continue
        value, required = result.values[name], result.values.get(result.outline.against.get(name, ""))
        if required is None:
            lines.append(f"{value.title}: {shown(value, system)}")
            continue
        digits = _digits_to_tell_apart(value, required, system)
        against = f"{mid_sentence(required.title)} of {shown(required, system, digits)}"
        lines.append(f"{value.title}: {shown(value, system, digits)}, against the {against}")
    return lines


def _digits_to_tell_apart(value: Value, required: Value, system: System) -> int:
    if not (isinstance(value.value, float) and isinstance(required.value, float)):
        return DIGITS
    sides = (Term("name", value.value, value.unit), Term("name", required.value, required.unit))
    return digits_for(Term(">=", compare(">=", value.value, required.value), args=sides), system)


def shown(value: Value, system: System, digits: int = DIGITS) -> str:
    """A value with its unit. A stored result holds an unbounded one as None."""
    if value.value is None or value.value == math.inf:
        return "unbounded"
    return format_value(value.value, value.unit, system, digits)


def conditions_met(count: int) -> str:
    """What is said of a family that has nothing but conditions, all of them met."""
    return "Its one condition is met" if count == 1 else f"All {count} conditions are met"


def cited(source: Source, documents: dict[str, tuple[str, str]]) -> str:
    """The document and clause of a source."""
    name = documents.get(source.document, (source.document,))[0]
    return f"{name}, {source.clause}" if source.clause else name


def connection(spec: SpecInfo) -> str:
    """The connection's number, with its revision."""
    return printable(f"{spec.id} rev {spec.revision}" if spec.revision else spec.id)


def load_names(result: Result) -> dict[str, Scalar]:
    """Each load's name by its field, such as loads[1]."""
    return {line.field.removesuffix(".name"): line.value for line in result.inputs if line.field.endswith("].name")}


def subject(check: Check) -> str:
    """The id of a check, with its load."""
    return f"{check.id} [{check.load}]" if check.load else check.id
