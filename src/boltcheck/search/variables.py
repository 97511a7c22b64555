"""What can be varied in a spec: numbers, factors on its loads and choices, from the inputs that its packs declare."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from boltcheck.classes import immutable
from boltcheck.engine.definitions import Input, StatedNumber
from boltcheck.engine.preparing import stated_at
from boltcheck.engine.sizing_format import VariableEntry
from boltcheck.inputs.threads import Thread
from boltcheck.readers.documents import Location, dotted
from boltcheck.search.candidates import candidates_for
from boltcheck.search.scan import Grid, landmarks_among, scan_values
from boltcheck.search.trials import Trials, Variant
from boltcheck.units import (
    ABSOLUTE_TEMPERATURE,
    NUMBER,
    Dimension,
    convert,
    parse_quantity,
    parse_unit,
    split_number,
    to_result,
)

FACTORS = (0.01, 100.0)  # the least and the greatest factor that is tried on loads
_UNDECLARED_REACH = 1000  # a number with no usual range is tried up to so many times its value, and down as far
_SCALED_DIGITS = 6


def number_text(number: float, unit: str, digits: int = 12) -> str:
    """A number as a spec takes it."""
    rounded = float(f"{number:.{digits}g}")
    text = f"{rounded:.12g}"
    if unit.startswith(("/", "per", "total", "cycle", "time")) and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
        text += "0"  # in a count, 1.234 could be read as 1234
    return f"{text} {unit}".strip()


@immutable
class TypedNumber:
    """A number of the spec, in the unit that it is typed in. `number` is None if the spec leaves it out."""

    at: Location
    number: float | None
    unit: str
    dimension: Dimension
    size: float  # of the unit, in N, mm, MPa and yr
    zero: float = 0.0  # of a temperature scale, in °C

    def times(self, factor: float, digits: int) -> str:
        """The text of a multiple of it."""
        return number_text((self.number or 0.0) * factor, self.unit, digits)


@immutable(kw_only=True)
class Variable:
    """`name` is what --vary calls it, and `key` what the packs do: loads.storm.count and load.count."""

    name: str
    key: str
    title: str
    entry: VariableEntry
    current: str | None
    other_names: tuple[str, ...] = ()
    record: str = ""  # the name of the load or other record that it belongs to


@immutable(kw_only=True)
class NumberVariable(Variable):
    """One number; with `followers`, several that keep their proportions."""

    typed: TypedNumber
    usual: tuple[float, float] | None  # in the typed unit
    is_whole: bool = False
    followers: tuple[TypedNumber, ...] = ()
    default: float | None = None  # what stands in, if the spec leaves the number out

    @property
    def present(self) -> float | None:
        """The number that the spec is checked with as it stands."""
        return self.default if self.typed.number is None else self.typed.number

    @property
    def fields_named(self) -> str:
        """The field or fields that its values are those of."""
        return " / ".join(dotted(each.at) for each in (self.typed, *self.followers)) if self.entry.moves else self.name

    def _texts(self, number: float) -> dict[Location, str]:
        factor, digits = number / (self.typed.number or 1), self.grid.digits
        followers = {each.at: each.times(factor, digits if factor != 1 else 12) for each in self.followers}
        return {self.typed.at: number_text(number, self.typed.unit), **followers}

    def variant(self, number: float) -> Variant:
        """The spec with this number."""
        return Variant() if number == self.typed.number else Variant(self._texts(number))

    def shown(self, number: float) -> str:
        """The number with its unit, and those that follow it."""
        return " / ".join(self._texts(number).values())

    def in_result_units(self, number: float) -> tuple[float, str]:
        """The number as a result would hold it, and that unit."""
        value, unit = to_result(number * self.typed.size + self.typed.zero, self.typed.dimension)
        return float(f"{value:.12g}"), unit

    @property
    def reach(self) -> tuple[float, float]:
        """The lowest and the highest value of the scan."""
        if self.usual:
            return self.usual
        size = abs(self.typed.number or 1.0)
        is_positive = (self.typed.number or 0) > 0 and self.typed.dimension != ABSOLUTE_TEMPERATURE
        return size / _UNDECLARED_REACH if is_positive else -size * _UNDECLARED_REACH, size * _UNDECLARED_REACH

    @property
    def grid(self) -> Grid:
        """The round values that it can take."""
        low, high = self.reach
        smallest = low if low > 0 else min(abs(self.typed.number or math.inf), max(-low, high)) / 10
        return Grid(1.0 if self.is_whole else 10.0 ** (math.floor(math.log10(smallest)) - 3))

    def scan(self) -> list[float]:
        """The first values to try. They go one step past each end of the usual range, to show what ends there."""
        grid, (low, high) = self.grid, self.reach
        first, last = grid.above(grid.below(low)), grid.below(grid.above(high))
        beyond = grid.below(first), grid.above(last)
        values = scan_values(current=self.present, low=first, high=last, grid=grid)
        return sorted({*values, first, last, *(beyond if self.usual else ())})

    def landmarks(self) -> set[float]:
        """Those of the scan that are tried first."""
        scan, (low, high) = self.scan(), self.reach
        inside = [value for value in scan if low <= value <= high] or scan
        present = {*scan} & {self.present or 0.0}
        return {scan[0], scan[-1], *present, *landmarks_among(inside, current=self.present)}


@immutable(kw_only=True)
class FactorVariable(NumberVariable):
    """A factor on the `followers`, and on the loads in `tables`."""

    tables: tuple[Location, ...]

    def variant(self, number: float) -> Variant:
        """The changes to the spec that this factor makes."""
        if number == 1:
            return Variant()
        fields = {each.at: each.times(number, _SCALED_DIGITS) for each in self.followers if each.number}
        return Variant(fields, dict.fromkeys(self.tables, number))

    def shown(self, number: float) -> str:
        """The factor as it is printed."""
        return f"{number:.12g} ×"

    def scan(self) -> list[float]:
        """The factors that are tried first."""
        return scan_values(current=1.0, low=FACTORS[0], high=FACTORS[1], grid=self.grid)


@immutable(kw_only=True)
class ChoiceVariable(Variable):
    """A field that takes one of several values."""

    at: Location
    declared: Input
    stated: Any  # its validated value, or None


@immutable
class _Holder:
    """The top of the spec, or one record of a list."""

    stated: Mapping[str, Any]
    at: Location = ()
    names: tuple[str, ...] = ("",)  # how --vary may start: loads.storm and loads[3]
    record: str = ""


def variables_of(trials: Trials) -> list[Variable]:
    """Everything that --vary can name in this spec."""
    fields: list[Variable] = []
    for declared in trials.book.inputs():
        if declared.is_field and not declared.entry.item:
            for holder in _holders(trials, declared.item):
                fields += _field_variables(trials, declared, holder)
    groups: list[Variable] = []
    for name, entry in trials.guide.variables.items():
        if entry.moves:
            groups += _moving_together(name, entry, fields)
        elif entry.scales:
            groups += _factors(trials, name, entry, fields)
    return [*groups, *fields]


def _holders(trials: Trials, item: str) -> Iterator[_Holder]:
    if not item:
        yield _Holder(trials.stated)
        return
    listed = trials.book.lists[item]
    for index, stated in enumerate(stated_at(trials.stated, listed.path) or ()):
        name = stated.get(listed.entry.named_by or "") or str(index + 1)
        names = (f"{listed.field}.{name}", f"{listed.field}[{index + 1}]")
        yield _Holder(stated, (*listed.path, index), names, name)


def _field_variables(trials: Trials, declared: Input, holder: _Holder) -> Iterator[Variable]:
    key = ".".join(filter(None, (declared.item, *declared.path)))
    entry, at = trials.guide.about(key), (*holder.at, *declared.path)
    stated = stated_at(holder.stated, declared.path)

    in_result = trials.as_it_stands.values.get(declared.name)
    default = in_result.value if in_result and in_result.origin == "default" else None

    def common(*below: str) -> dict[str, Any]:
        name, *others = (".".join(filter(None, (start, *declared.path, *below))) for start in holder.names)
        words = (entry.title or declared.title, " ".join(below).replace("_", " "), holder.record)
        typed = trials.document.typed((*at, *below))
        return {
            "name": name,
            "key": key,
            "title": ", ".join(filter(None, words)),
            "entry": entry,
            "current": typed if isinstance(typed, str) else None,
            "other_names": tuple(others) if below else (*others, *entry.also),
            "record": holder.record,
        }

    is_choice = bool(candidates_for(declared, stated, entry, trials))
    if is_choice:
        details = common()
        details["current"] = details["current"] or (stated and (getattr(stated, "name", None) or "the spec's own"))
        yield ChoiceVariable(**details, at=at, declared=declared, stated=stated)
    for number, is_stated in _numbers_in(declared, stated):
        if not number.path and (is_choice or isinstance(stated, Thread)):
            continue
        details = common(*number.path)
        if is_stated and details["current"] is None:  # a short form that has no field for this number
            continue
        typed = _typed_number(declared, (*at, *number.path), number, details["current"], trials)
        ranges = [each for each in declared.usual if (each.key, each.dimension) == (number.key, number.dimension)]
        low, high = ((end - typed.zero) / typed.size for end in (ranges[0].low, ranges[0].high)) if ranges else (0, 0)
        is_whole = declared.entry.type == ["whole_number"]
        variable = NumberVariable(**details, typed=typed, usual=(low, high) if ranges else None, is_whole=is_whole)
        if stated is None and isinstance(default, float):
            size = to_result(typed.size, typed.dimension)[0]
            rounded = variable.grid.nearest((default - typed.zero) / size)
            variable = replace(variable, default=rounded, current=f"{variable.shown(rounded)} by default")
        yield variable


def _numbers_in(declared: Input, stated: Any) -> Iterator[tuple[StatedNumber, bool]]:
    """The numbers that a field states, and those that it could state as well."""
    field_type = declared.field_type
    if field_type.numbers is None:
        return
    if stated is None:
        if "" in field_type.dimensions:
            yield StatedNumber(0.0, field_type.dimensions[""][0]), False
        return
    numbers = list(field_type.numbers(stated))
    yield from ((number, True) for number in numbers)
    paths = {number.path for number in numbers}
    for above in dict.fromkeys(number.path[:-1] for number in numbers if number.path[-1:] == (number.key,)):
        for key, dimensions in field_type.dimensions.items():
            if (*above, key) not in paths:
                yield StatedNumber(0.0, dimensions[0], key, (*above, key)), False


def _typed_number(declared: Input, at: Location, stated: StatedNumber, text: str | None, trials: Trials) -> TypedNumber:
    number: float | None = None
    if text is None:
        unit = convert(1.0, to_result(1.0, stated.dimension)[1], trials.info.units)[1]
        types = declared.entry.type or []
        unit = unit or ("%" if "percentage" in types else "deg" if "angle" in types else "")
    else:
        try:
            number, unit = split_number(text)
        except ValueError:  # the scale comes first, as in HRC 32
            number, unit = stated.value, stated.key
    if stated.dimension == ABSOLUTE_TEMPERATURE:
        size, freezing = parse_unit(unit).factor, 32  # every scale converts this without rounding
        zero = parse_quantity(f"{freezing} {unit}", ABSOLUTE_TEMPERATURE).value - freezing * size
        return TypedNumber(at, number, unit, stated.dimension, size, zero)
    size = stated.value / number if number else parse_unit(unit).factor
    return TypedNumber(at, number, unit, stated.dimension, size)


def _stated_numbers(fields: Sequence[Variable], keys: Sequence[str]) -> list[NumberVariable]:
    numbers = [each for each in fields if isinstance(each, NumberVariable) and each.typed.number is not None]
    return [each for key in keys for each in numbers if each.key == key]


def _moving_together(name: str, entry: VariableEntry, fields: Sequence[Variable]) -> Iterator[Variable]:
    """If the spec states none of the fields, one that has a default is varied."""
    numbers = [each for key in entry.moves for each in fields if isinstance(each, NumberVariable) and each.key == key]
    moved = [each for each in numbers if each.typed.number] or [each for each in numbers if each.default][:1]
    if moved:
        yield replace(
            moved[0], name=name, key=name, title=entry.title or name, entry=entry, other_names=tuple(entry.also),
            followers=tuple(each.typed for each in moved[1:]), current=" / ".join(each.current or "" for each in moved),
        )  # fmt: skip


def _factors(trials: Trials, name: str, entry: VariableEntry, fields: Sequence[Variable]) -> Iterator[Variable]:
    """One for the whole list, and one for each of its records."""
    item, title = entry.scales[0].partition(".")[0], entry.title or name
    holders = list(_holders(trials, item if item in trials.book.lists else ""))
    numbers = [each.typed for each in _stated_numbers(fields, entry.scales)]
    paths = [tuple(key.removeprefix(f"{item}.").split(".")) for key in entry.scales if key.startswith(f"{item}.")]
    table_paths = [
        each.path for each in trials.book.inputs() if each.item and each.path in paths and not each.field_type.numbers
    ]
    scopes = [(holders, (name, *entry.also), "")]
    scopes += [([holder], holder.names, holder.record) for holder in holders if holder.record]
    for scaled, names, record in scopes:
        places = {holder.at for holder in scaled}
        depth = len(scaled[0].at) if scaled else 0
        followers = tuple(each for each in numbers if each.at[:depth] in places)
        tables = tuple((*each.at, *path) for each in scaled for path in table_paths if stated_at(each.stated, path))
        if tables or any(each.number for each in followers):
            yield FactorVariable(
                name=names[0], key=name, title=f"{title}, {record}" if record else title, entry=entry, record=record,
                current="1 ×", other_names=tuple(names[1:]),
                typed=TypedNumber((), 1.0, "", NUMBER, 1.0), usual=FACTORS, followers=followers, tables=tables,
            )  # fmt: skip
