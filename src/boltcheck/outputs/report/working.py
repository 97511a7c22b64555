"""The working of each family: what it starts from, and every step from there to the figures that its rules compare."""

import math
from collections.abc import Iterator
from dataclasses import field

from markupsafe import Markup

from boltcheck.classes import mutable
from boltcheck.outputs.report.formulas import Printer, has_figures, taken
from boltcheck.result import Result, Term, Value
from boltcheck.result.model import walk
from boltcheck.result.wording import values_for
from boltcheck.units import System

MOST_LOADS = 6  # of one rule in the body; the attachment has them all
_MOST_OF_MANY = 3  # loads that are worked for one rule or sum, where there are more than MOST_LOADS

Case = tuple[str, Markup | None, Markup]  # the load, the formula in numbers, and the result


@mutable
class Derivation:
    """One way in which a value came about, with a case for each load that went this way."""

    name: str
    value: Value
    symbol: Markup
    formula: Markup | None = None
    branches: list[str] = field(default_factory=list)  # what chose this formula, as far as it holds for every case
    cases: list[Case] = field(default_factory=list)

    @property
    def distinct_cases(self) -> list[Case]:
        """The cases, with the loads that have the very same figures named together."""
        loads: dict[tuple[Markup | None, Markup], list[str]] = {}
        for load, numbers, outcome in self.cases:
            loads.setdefault((numbers, outcome), []).append(load)
        return [(", ".join(names), numbers, outcome) for (numbers, outcome), names in loads.items()]

    @property
    def reasons(self) -> str:
        """Why this formula was taken."""
        return "; ".join(self.branches)


@mutable
class Working:
    """`given` holds the inputs, and the results of other families, that the steps and the rules start from."""

    given: dict[str, Derivation] = field(default_factory=dict)
    own: dict[str, list[Derivation]] = field(default_factory=dict)
    made_from: dict[str, dict[str, None]] = field(default_factory=dict)

    @property
    def limits(self) -> list[Derivation]:
        """The limits and coefficients that are first used here."""
        return [ways[0] for ways in self.own.values() if ways[0].value.origin == "parameter"]

    @property
    def steps(self) -> list[list[Derivation]]:
        """Each calculated value with the ways in which it came about, after all the values that it is made from."""
        ordered: dict[str, None] = {}
        entered: set[str] = set()

        def enter(name: str) -> None:
            if name not in entered:
                entered.add(name)
                for other in self.made_from.get(name, ()):
                    enter(other)
                ordered[name] = None

        for name in self.own:
            enter(name)
        steps = (self.own[name] for name in ordered if name in self.own)
        return [ways for ways in steps if ways[0].value.origin != "parameter"]


def loads_to_work(count: int) -> int:
    """How many of a rule's loads are worked in full, the worst first."""
    return count if count <= MOST_LOADS else _MOST_OF_MANY


class Deriver:
    """Puts each value into the first working that needs it. A later one only quotes it."""

    def __init__(self, result: Result, system: System) -> None:
        self.result, self.system = result, system
        self.records = (*result.loads, *result.items)
        self.titles = {name: value for record in self.records for name, value in record.values.items()}
        self.homes: dict[tuple[str, str | None], Working] = {}
        self._printers: dict[str | None, Printer] = {}

    def printer(self, load: str | None) -> Printer:
        """What prints the formulas of one load, or of the whole spec."""
        if load not in self._printers:
            values = values_for(self.result, load)
            self._printers[load] = Printer(values, self.system, self.titles, self.result.outline)
        return self._printers[load]

    def derive_behind(self, term: Term | None, load: str | None, working: Working, *, quoting: bool = True) -> None:
        """Derive every value that a term names. Without `quoting`, those that are derived already are passed over."""
        for name, record in self._named(term, load):
            if quoting or not self._is_derived(name, record):
                self.derive(name, record, working)

    def _is_derived(self, name: str, load: str | None) -> bool:
        return (name, None if name in self.result.values else load) in self.homes

    def _named(self, term: Term | None, load: str | None) -> Iterator[tuple[str, str | None]]:
        if term:
            for part in walk(term):
                if part.op == "name":
                    yield part.name, load
                elif part.list_name:
                    yield from self._in_records(part.name, smallest_first=part.op.startswith("min"))

    def _in_records(self, name: str, *, smallest_first: bool) -> Iterator[tuple[str, str]]:
        sizes = {
            record.name: size
            for record in self.records
            if name in record.values and isinstance(size := record.values[name].value, float)
        }
        ranked = sorted(sizes, key=sizes.__getitem__, reverse=not smallest_first)
        return ((name, record) for record in ranked[: loads_to_work(len(ranked))])

    def derive(self, name: str, load: str | None, working: Working) -> None:
        """Record a value, and the values that it is made from."""
        load = None if name in self.result.values else load
        value = self.printer(load).values.get(name)
        home = self.homes.get((name, load))
        if value is None or home is working:
            return
        is_stated = value.origin in ("input", "default")
        if home is not None or is_stated:
            self._quote(name, value, load, working)
        if home is not None or (is_stated and not isinstance(value.value, float)):
            return
        self.homes[name, load] = working
        sources = list(self._named(value.formula, load)) if value.formula else [(each, load) for each in value.inputs]
        for other, record in sources:
            working.made_from.setdefault(name, {})[other] = None
            # A method's arguments are in no printed formula, so there is no need to quote them again.
            if value.formula or not self._is_derived(other, record):
                self.derive(other, record, working)
        if not is_stated and not self._speaks_for_itself(value):
            self._record(name, value, load, working)

    def _shown(self, value: Value, load: str | None) -> Markup:
        return self.printer(load).value(Term("name", math.inf if value.value is None else value.value, value.unit))

    def _symbol(self, name: str, value: Value, load: str | None) -> Markup:
        return self.printer(load).name(name) if value.symbol else Markup()

    def _quote(self, name: str, value: Value, load: str | None, working: Working) -> None:
        if isinstance(value.value, float):
            quoted = working.given.setdefault(name, Derivation(name, value, self._symbol(name, value, load)))
            case = (load or "", None, self._shown(value, load))
            if case not in quoted.cases:
                quoted.cases.append(case)

    def _record(self, name: str, value: Value, load: str | None, working: Working) -> None:
        printer, shown = self.printer(load), self._shown(value, load)
        way = Derivation(name, value, self._symbol(name, value, load))
        numbers = None
        if value.formula:
            way.branches, formula = printer.reasons(value.formula), taken(value.formula)
            if formula.op != "literal":
                way.formula, numbers = printer.symbols(formula), printer.numbers(formula, flat=bool(load))
        ways = working.own.setdefault(name, [])
        same = next((each for each in ways if (each.formula, each.value.method) == (way.formula, value.method)), None)
        if same is None:
            ways.append(way)
        else:
            same.branches = [each for each in same.branches if each in way.branches]
        (same or way).cases.append((load or "", None if numbers in (shown, way.formula) else numbers, shown))

    def _speaks_for_itself(self, value: Value) -> bool:
        """Whether these are words that a check's own sentence already gives in full."""
        if isinstance(value.value, bool):
            is_of_the_spec = bool(value.inputs) and value.inputs[0] in self.result.values
            return not (value.formula and has_figures(value.formula) and is_of_the_spec)
        if not isinstance(value.value, str) or value.origin == "parameter":
            return False
        repeats_a_field = value.origin == "method" and not value.source and value.field != ""
        return repeats_a_field or not (value.method or value.formula)
