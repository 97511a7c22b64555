"""Compiling a pack's `exhibits`."""

from boltcheck.engine import annotations
from boltcheck.engine.declare_values import bind_arguments
from boltcheck.engine.definitions import Call
from boltcheck.engine.namespace import Namespace
from boltcheck.engine.nodes import ExpressionError, Node, require_type
from boltcheck.engine.pack_format import ChartEntry, ExhibitEntry, Repeated
from boltcheck.engine.rulebook import OTHER_FAMILY, OTHER_TITLE, Exhibit
from boltcheck.problems import quoted, suggest


def compile_exhibit(names: Namespace, index: int, entry: ExhibitEntry) -> Exhibit:
    """Raises ValueError."""
    nodes = {entry.when: names.condition(entry.when, item="")}
    if entry.family == OTHER_FAMILY or not (entry.family or entry.method):
        entry = entry.changed(family=OTHER_FAMILY)
        names.book.families.setdefault(OTHER_FAMILY, OTHER_TITLE)
    if entry.family and entry.family not in names.book.families:
        raise ValueError(
            f"the family {quoted(entry.family)} is not known; {suggest(entry.family, names.book.families)}"
        )
    call = None
    if entry.method:
        call = Call(entry.method, annotations.find_method(entry.method, "exhibits"))
        bind_arguments(names, call, entry, ("exhibits", index))
    elif entry.table:
        item = _repeated(names, entry.table, nodes)
        for column in entry.table.columns:
            nodes[column.when] = names.condition(column.when, item=item)
            nodes[column.value] = names.expression(column.value, item=item)
            if nodes[column.value].type.kind not in ("number", "text", "flag"):
                raise ExpressionError(f"the column {quoted(column.title)} must be a number, a text, or true or false")
    elif entry.chart:
        _chart(names, entry.chart, nodes)
    changes = {
        "caption": names.sentence(entry.caption, item=""),
        "values": entry.values and [names.shown_name(name, item="") for name in entry.values],
    }
    return Exhibit(entry.changed(**changes), nodes, call, *names.places[-1])


def _repeated(names: Namespace, entry: Repeated, nodes: dict[str, Node]) -> str:
    item = names.item(entry.for_each)
    nodes[entry.where] = names.condition(entry.where, item=item)
    if entry.order_by:
        nodes[entry.order_by] = names.expression(entry.order_by, item=item)
        require_type(nodes[entry.order_by], "number", "order_by")
    return item


def _chart(names: Namespace, chart: ChartEntry, nodes: dict[str, Node]) -> None:
    for series in chart.series:
        item = _repeated(names, series, nodes)
        names.sentence(series.label, item="")
        for text in (text for point in series.points for text in point):
            nodes[text] = names.expression(text, item=item)
            require_type(nodes[text], "number", "each coordinate of a point")
    for axis, title in enumerate((chart.x.title, chart.y.title)):
        along = (nodes[point[axis]] for series in chart.series for point in series.points)
        if len({node.type.dimension for node in along if node.constant != 0.0}) > 1:
            raise ExpressionError(f"the points along {quoted(title)} are of different dimensions; check the units")
