"""The body of a report: each family's working and rules, the conditions that are met, and what did not apply."""

from collections.abc import Iterable
from dataclasses import replace

from markupsafe import Markup

from boltcheck.classes import immutable
from boltcheck.outputs import overview
from boltcheck.outputs.report.formulas import has_figures, taken
from boltcheck.outputs.report.working import MOST_LOADS, Derivation, Deriver, Working, loads_to_work
from boltcheck.result import Check, Result, Source, Table, Term
from boltcheck.result.model import walk
from boltcheck.result.wording import capitalized, is_constant
from boltcheck.units import System

_ARITHMETIC = ("*", "/", "+", "-", "**", "lookup")


@immutable
class Line:
    """One load's check of a rule."""

    check: Check
    numbers: Markup | None
    outcome: Markup | str


@immutable
class RuleBlock:
    """A rule with its checks, the worst first. `applies` is "always" for a rule that has no condition."""

    worst: Check
    applies: str
    symbols: Markup | None
    where: list[tuple[Markup, str]]
    lines: list[Line]
    rest: list[Check]
    has_margin: bool


@immutable
class Condition:
    """A guard that is met, by its closest check. `sources` are the rule's and those of its limits."""

    check: Check
    found: Markup | str
    loads: int
    sources: list[Source]


class Calculation:
    """Everything that the sections from "Checks" on print."""

    def __init__(self, result: Result, system: System) -> None:
        self.result, self.system = result, system
        self._deriver = Deriver(result, system)
        self._workings = {family: Working() for family in result.families}
        self._printed: set[str] = set()
        self.of_conditions = Working()
        self.blocks: dict[str, list[RuleBlock]] = {}

        rules = list(overview.by_rule(result.checks).values())
        self.not_applicable = self._not_applicable([each for each in rules if each[0].status == "not_applicable"])
        applied = [[check for check in each if check.status != "not_applicable"] for each in rules]
        met = [each for each in applied if each and overview.is_met_condition(result, each[0])]
        in_full = [each for each in applied if each and not overview.is_met_condition(result, each[0])]
        # A stress is worked under the rule that limits it, not under a guard that happens to come earlier.
        with_margin = [each for each in in_full if overview.has_margin(result, each[0])]
        for family, working in self._workings.items():
            for name in (name for table in self._lists_to_work(family) for name in table.values):
                self._deriver.derive(name, None, working)
            self._add_blocks(each for each in with_margin if each[0].family == family)
        self._add_blocks(each for each in in_full if not overview.has_margin(result, each[0]))
        for name in result.outline.derived:
            self._deriver.derive(name, None, self._working_near(name))
        self.conditions = [self._condition(checks) for checks in met]
        self._met, self._of_condition_blocks = met, Working()

    def _add_blocks(self, rules: Iterable[list[Check]]) -> None:
        for checks in rules:
            family = checks[0].family
            self.blocks.setdefault(family, []).append(self._block(checks, self._workings[family]))

    def _lists_to_work(self, family: str) -> list[Table]:
        """The family's lists of values that are mostly formulas. Their working says all that the list would."""
        values = self.result.values
        return [
            table
            for table in self.result.tables
            if table.family == family
            and 0 < len(table.values) <= 2 * sum(values[name].origin == "formula" for name in table.values)
        ]

    def tables(self, family: str) -> list[Table]:
        """A family's tables, without the values that its working shows. A list that a caption speaks of stays whole."""
        working = self._workings[family]
        worked = [table for table in self._lists_to_work(family) if not table.caption]
        shown = working.own.keys() | working.given.keys()
        tables = (
            replace(table, values=[name for name in table.values if name not in shown]) if table in worked else table
            for table in self.result.tables
            if table.family == family
        )
        return [table for table in tables if table.values or table.columns]

    def has_working(self, family: str) -> bool:
        """Whether anything is worked out in a family."""
        return bool(self._workings[family].own)

    def condition_blocks(self, family: str) -> list[RuleBlock]:
        """A family's conditions that are met, each in full, for a company's `checks.html` that has no table of them."""
        return [self._block(checks, self._of_condition_blocks) for checks in self._met if checks[0].family == family]

    def working(self, family: str) -> Working:
        """The working of a family, for the template that prints it."""
        self._printed.add(family)
        return self._workings[family]

    def unprinted(self) -> list[tuple[str, Working]]:
        """The workings that no template has asked for, so that a company's own `checks.html` loses none."""
        left = ((family, working) for family, working in self._workings.items() if family not in self._printed)
        return [(self.result.families[family], working) for family, working in left if working.own]

    def derivations(self) -> list[Derivation]:
        """Every value that the report derives or takes from the spec."""
        workings = (*self._workings.values(), self.of_conditions, self._of_condition_blocks)
        stated = {name: each for working in workings for name, each in working.given.items()}
        worked = [way for working in workings for ways in (working.limits, *working.steps) for way in ways]
        return [each for each in stated.values() if each.value.origin in ("input", "default")] + worked

    def of_origin(self, *origins: str) -> list[Derivation]:
        """The derivations of values that came about in one of these ways."""
        return [derivation for derivation in self.derivations() if derivation.value.origin in origins]

    def worked_loads(self) -> list[str]:
        """The loads that the working or a rule shows, in the order of their first mention."""
        mentioned = [line.check.load for blocks in self.blocks.values() for each in blocks for line in each.lines]
        return list(dict.fromkeys(load for load in (*(load for _, load in self._deriver.homes), *mentioned) if load))

    def _working_near(self, name: str) -> Working:
        """For a value that no rule uses: the last working that holds something from which it is made."""
        waiting, seen = [name], {name}
        while waiting:
            homes = [self._deriver.homes.get((each, None)) for each in waiting]
            for working in reversed(self._workings.values()):
                if any(home is working and each in working.own for home, each in zip(homes, waiting, strict=True)):
                    return working
            values = (self.result.values[each] for each in waiting if each in self.result.values)
            waiting = [other for value in values for other in value.inputs if other not in seen]
            seen.update(waiting)
        return self.of_conditions

    def _not_applicable(self, rules: list[list[Check]]) -> list[tuple[list[Check], str]]:
        reasons: dict[str, list[Check]] = {}
        for checks in rules:
            last = checks[-1]
            found = self._deriver.printer(last.load).wording.finding(last)
            reason = f"{'for each load: ' if last.load else ''}{found}." if found else last.remark
            reasons.setdefault(capitalized(reason), []).append(checks[0])
        return [(checks, reason) for reason, checks in reasons.items()]

    def _block(self, checks: list[Check], working: Working) -> RuleBlock:
        worst, printer = checks[0], self._deriver.printer(checks[0].load)
        for check in checks[: loads_to_work(len(checks))]:
            for term in (check.require, check.applies):
                self._deriver.derive_behind(term, check.load, working)
        is_always = worst.applies is not None and is_constant(worst.applies)
        reasons = []
        if worst.applies and worst.applies.value and not is_always:
            reasons = printer.wording.statements(worst.applies)
        symbols, where = None, []
        if worst.require and (has_figures(worst.require) or taken(worst.require).op in ("in", "not in")):
            symbols = printer.symbols(worst.require)
            values = ((name, printer.values.get(name)) for name in dict.fromkeys(_printed_names(worst.require)))
            where = [(printer.name(name), value.title) for name, value in values if value and value.symbol]
            reasons += printer.reasons(worst.require)
        return RuleBlock(
            worst=worst,
            applies="; ".join(dict.fromkeys(reasons)) or ("always" if is_always else ""),
            symbols=symbols,
            where=where,
            lines=[self._line(check) for check in checks[:MOST_LOADS]],
            rest=checks[MOST_LOADS:],
            has_margin=overview.has_margin(self.result, worst),
        )

    def _line(self, check: Check) -> Line:
        if check.require is None or check.require.value is None:
            return Line(check, None, "")
        printer = self._deriver.printer(check.load)
        has_working = has_figures(check.require) and any(part.op in _ARITHMETIC for part in walk(check.require))
        numbers = printer.numbers(check.require, flat=bool(check.load)) if has_working else None
        return Line(check, numbers, printer.outcome(check.require))

    def _condition(self, checks: list[Check]) -> Condition:
        """The limits that the rule names are shown in its row, so only what is calculated goes into the working."""
        check, printer = checks[0], self._deriver.printer(checks[0].load)
        sources = [check.source]
        if check.require:
            for part in walk(check.require):
                value = printer.values.get(part.name) if part.op == "name" else None
                if value and value.origin == "parameter":
                    sources += [value.source] if value.source else []
                elif part.list_name or (value and value.origin in ("formula", "method")):
                    self._deriver.derive_behind(part, check.load, self.of_conditions, quoting=False)
        found = printer.condition(check.require) if check.require else ""
        return Condition(check, found, len(checks), _merged(sources))


def _merged(sources: list[Source]) -> list[Source]:
    """The sources without those that another one repeats in full."""
    kept: list[Source] = []
    for source in sources:
        same = next((each for each in kept if _is_same_place(each, source)), None)
        if same is None:
            kept.append(Source(source.document, source.clause, source.provenance, source.note))
        elif source.note and source.note not in (same.note or ""):
            same.note = f"{same.note or ''} {source.note}".strip()
    return kept


def _is_same_place(one: Source, other: Source) -> bool:
    return (one.document, one.clause, one.provenance) == (other.document, other.clause, other.provenance)


def _printed_names(term: Term) -> list[str]:
    term = taken(term)
    return [term.name] if term.op == "name" else [name for arg in term.args for name in _printed_names(arg)]
