"""The body of a report: each rule with its arithmetic, and the derivation of every value behind it."""

from dataclasses import dataclass, field

from markupsafe import Markup

from boltcheck.outputs import overview
from boltcheck.outputs.report.formulas import Printer, has_figures, taken, walk
from boltcheck.result import Check, Result, Term, Value
from boltcheck.result.wording import capitalized, values_for
from boltcheck.units import System

MOST_LOADS = 6  # of one rule in the body; the attachment has them all


@dataclass(frozen=True)
class Line:
    check: Check
    numbers: Markup | None
    outcome: Markup | str


@dataclass(frozen=True)
class RuleBlock:
    worst: Check
    applies: str
    symbols: Markup | None
    where: list[tuple[Markup, str]]
    lines: list[Line]
    rest: list[Check]


@dataclass
class Derivation:
    """One value; for a value of each load, one entry in `cases` for each load that is shown."""

    value: Value
    symbol: Markup
    formula: Markup | None = None
    reasons: str = ""
    cases: list[tuple[str, Markup | None, Markup]] = field(default_factory=list)  # load, numbers, result


class Calculation:
    def __init__(self, result: Result, system: System) -> None:
        self.result = result
        self.system = system
        self.titles = {name: value for load in (*result.loads, *result.items) for name, value in load.values.items()}
        self.derivations: dict[str, Derivation] = {}
        self._seen: set[tuple[str, str | None]] = set()
        self.blocks: dict[str, list[RuleBlock]] = {}
        reasons: dict[str, list[Check]] = {}
        for checks in overview.by_rule(result.checks).values():
            if evaluated := [check for check in checks if check.status != "not_applicable"]:
                self.blocks.setdefault(checks[0].family, []).append(self._block(evaluated))
            else:
                reason = overview.message(result, checks[-1], system).removeprefix("Does not apply: ")
                reasons.setdefault(("For each load: " if checks[-1].load else "") + reason, []).append(checks[0])
        self.not_applicable = [(checks, capitalized(reason)) for reason, checks in reasons.items()]
        for name in result.outline.derived:
            self._derive(name, None)

    def _printer(self, load: str | None) -> Printer:
        return Printer(values_for(self.result, load), self.system, self.titles)

    def _block(self, checks: list[Check]) -> RuleBlock:
        worst, printer = checks[0], self._printer(checks[0].load)
        applies = "; ".join(printer.wording.statements(worst.applies)) if worst.applies and worst.applies.value else ""
        is_formula = worst.require is not None and (
            has_figures(worst.require) or taken(worst.require).op in ("in", "not in")
        )
        symbols, where = None, []
        if worst.require and is_formula:
            symbols = printer.symbols(worst.require)
            names = (
                name for name in _printed_names(worst.require) if name in printer.values and printer.values[name].symbol
            )
            where = [(printer.name(name), printer.values[name].title) for name in dict.fromkeys(names)]
            applies = (
                "; ".join(filter(None, (applies.removeprefix("always"), printer.reasons(worst.require)))) or applies
            )
        return RuleBlock(
            worst, applies, symbols, where, [self._line(check) for check in checks[:MOST_LOADS]], checks[MOST_LOADS:]
        )

    def _line(self, check: Check) -> Line:
        printer = self._printer(check.load)
        for term in (check.applies, check.require):
            self._derive_behind(term, check.load)
        if check.require is None or check.require.value is None:
            return Line(check, None, "")
        outcome, numbers = printer.outcome(check.require), printer.numbers(check.require)
        has_working = any(part.op in ("*", "/", "+", "-", "**", "lookup") for part in walk(check.require))
        return Line(check, numbers if has_working and has_figures(check.require) else None, outcome)

    def _derive_behind(self, term: Term | None, load: str | None) -> None:
        for part in walk(term) if term else ():
            if part.op == "name":
                self._derive(part.name, load)
            elif part.list_name and part.op.startswith(("min", "max", "sum")):
                having = [
                    each
                    for each in (*self.result.loads, *self.result.items)
                    if isinstance(getattr(each.values.get(part.name), "value", None), float)
                ]
                having.sort(key=lambda each: each.values[part.name].value or 0.0, reverse=not part.op.startswith("min"))
                for each in having[:MOST_LOADS]:
                    self._derive(part.name, each.name)

    def _derive(self, name: str, load: str | None) -> None:
        """Record the value after the values that it is made from."""
        load = None if name in self.result.values else load
        printer = self._printer(load)
        value = printer.values.get(name)
        if value is None or (name, load) in self._seen:
            return
        self._seen.add((name, load))
        self._derive_behind(value.formula, load)
        for other in value.inputs if value.formula is None else ():
            self._derive(other, load)
        if _speaks_for_itself(value):
            return
        derivation = self.derivations.setdefault(
            name, Derivation(value, printer.name(name) if value.symbol else Markup())
        )
        numbers = None
        if value.formula:
            formula = taken(value.formula)
            derivation.reasons = derivation.reasons or printer.reasons(value.formula)
            if formula.op != "literal":
                derivation.formula = derivation.formula or printer.symbols(formula)
                numbers = printer.numbers(formula)
        elif value.method and not derivation.value.method:
            derivation.value = value
        shown = printer.value(Term("name", value.value if value.value is not None else float("inf"), value.unit))
        if len(derivation.cases) < MOST_LOADS:
            derivation.cases.append((load or "", None if numbers in (shown, derivation.formula) else numbers, shown))

    def of_origin(self, *origins: str) -> list[Derivation]:
        return [derivation for derivation in self.derivations.values() if derivation.value.origin in origins]


def _printed_names(term: Term) -> list[str]:
    term = taken(term)
    return [term.name] if term.op == "name" else [name for arg in term.args for name in _printed_names(arg)]


def _speaks_for_itself(value: Value) -> bool:
    """Words that a check's own sentence already gives in full."""
    if value.origin in ("input", "default"):
        return not isinstance(value.value, float)
    if isinstance(value.value, bool):
        return not (
            value.formula and has_figures(value.formula) and value.inputs and not value.inputs[0].startswith("load.")
        )
    return isinstance(value.value, str) and (
        value.origin == "parameter"
        or (
            (value.origin == "method" and not value.source and value.field != "") or not (value.method or value.formula)
        )
    )
