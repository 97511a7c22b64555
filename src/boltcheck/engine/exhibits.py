"""Making the tables and charts that packs declare, from the values of a finished check."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, cast

from boltcheck.engine.calls import run_call
from boltcheck.engine.evaluate import value_of
from boltcheck.engine.nodes import Node
from boltcheck.engine.pack_format import AxisEntry, ChartEntry, ExhibitTable, Repeated, SeriesEntry
from boltcheck.engine.recording import recorded
from boltcheck.engine.rulebook import Exhibit
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unknown
from boltcheck.result import Axis, Column, Figure, Series, Table
from boltcheck.result.drawing import marks, series
from boltcheck.result.exhibits import Style
from boltcheck.signatures import Unavailable


def made_for(exhibit: Exhibit, scope: Scope) -> Iterator[Table | Figure]:
    """Nothing unless its condition holds. One that lacks a value is left out; the check that lacks it says so."""
    entry = exhibit.entry
    if value_of(exhibit.nodes[entry.when], scope) is not True:
        return
    if exhibit.call:
        made = run_call(exhibit.call, scope)[0]
        with suppress(Unavailable):
            yield from map(_own_copy, () if isinstance(made, Unknown) else made)
    elif entry.chart:
        yield from _chart(exhibit, entry.chart, scope)
    elif entry.table:
        yield from _table(exhibit, entry.table, scope)
    elif names := [name for name in entry.values or () if not isinstance(scope.value(name), Unknown)]:
        yield Table(entry.id, entry.family or "", entry.title, [], [], scope.fill(entry.caption), names)


def _own_copy(made: Table | Figure) -> Table | Figure:
    """Its headings and axes may be constants that every check uses."""
    if isinstance(made, Figure):
        return replace(made, x=replace(made.x), y=replace(made.y))
    return replace(made, columns=[replace(column) for column in made.columns], values=list(made.values))


def _places(exhibit: Exhibit, entry: Repeated, scope: Scope) -> Sequence[Scope]:
    places = scope.items(entry.for_each) if entry.for_each else [scope]
    places = [place for place in places if value_of(exhibit.nodes[entry.where], place) is True]
    if not entry.order_by:
        return places
    sizes = [value_of(exhibit.nodes[entry.order_by], place) for place in places]
    sized = [(size, place) for size, place in zip(sizes, places, strict=True) if not isinstance(size, Unknown)]
    return [place for _, place in sorted(sized, key=lambda pair: -pair[0])]


def _unit(node: Node) -> str:
    return node.type.result_unit[1] if node.type.kind == "number" else ""


def _cell(value: Any, node: Node) -> float | str:
    shown = recorded(value, node.type)[0]
    if isinstance(shown, bool):
        return "yes" if shown else "no"
    return shown if isinstance(shown, float | str) else ""


def _table(exhibit: Exhibit, table: ExhibitTable, scope: Scope) -> Iterator[Table]:
    entry, nodes = exhibit.entry, exhibit.nodes
    rows: list[list[float | str | None]] = [
        [
            _cell(value_of(nodes[column.value], place), nodes[column.value])
            if value_of(nodes[column.when], place) is True
            else ""
            for column in table.columns
        ]
        for place in _places(exhibit, table, scope)
    ]
    columns = [Column(column.title, column.unit or _unit(nodes[column.value])) for column in table.columns]
    if rows:
        yield Table(entry.id, entry.family or "", entry.title, columns, rows, scope.fill(entry.caption))


def _chart(exhibit: Exhibit, chart: ChartEntry, scope: Scope) -> Iterator[Figure]:
    def axis(entry: AxisEntry, at: int) -> Axis:
        along = [exhibit.nodes[point[at]] for each in chart.series for point in each.points]
        unit = next((_unit(node) for node in along if node.constant != 0.0), "")
        return Axis(entry.title, unit, entry.log, entry.zero)

    drawn = [line for entry in chart.series for line in _series(exhibit, entry, scope)]
    entry = exhibit.entry
    if drawn:
        x, y = axis(chart.x, 0), axis(chart.y, 1)
        yield Figure(entry.id, entry.family or "", entry.title, x, y, drawn, scope.fill(entry.caption))


def _series(exhibit: Exhibit, entry: SeriesEntry, scope: Scope) -> list[Series]:
    named = []
    for place in _places(exhibit, entry, scope):
        x, y = (
            [_cell(value_of(exhibit.nodes[point[at]], place), exhibit.nodes[point[at]]) for point in entry.points]
            for at in (0, 1)
        )
        if all(isinstance(each, float) and abs(each) < float("inf") for each in (*x, *y)):
            named.append((place.name, x, y))
    if entry.for_each:
        return marks(named, others=f"other {scope.book.lists[entry.for_each].name}")
    return [series(scope.fill(entry.label), cast(Style, entry.style), x, y) for _, x, y in named]
