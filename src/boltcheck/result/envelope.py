"""A capacity envelope as the chart and the table of a report."""

from collections.abc import Iterator
from itertools import groupby

from boltcheck.result.drawing import marks, series
from boltcheck.result.exhibits import CAPACITY_ID, Axis, Column, Figure, Series, Style, Table
from boltcheck.result.sizing import Capacity, Contour, EdgePoint, LoadAxis
from boltcheck.units import format_number

_RULE_STYLES: tuple[Style, ...] = ("line", "dashed", "dotted", "thin")


def shown_load(value: float, axis: LoadAxis) -> str:
    """A load with its unit."""
    return f"{format_number(value / axis.shown_size, 6)} {axis.shown_unit}"


def edges(contour: Contour) -> Iterator[tuple[str, list[EdgePoint]]]:
    """The parts of a contour, each with the rule that governs it. Each ends where the next begins."""
    points = contour.points
    for rule, group in groupby(range(len(points) - 1), key=lambda at: points[at].rule):
        places = list(group)
        yield rule, points[places[0] : places[-1] + 2]


def warning(capacity: Capacity) -> str:
    """What keeps even a load inside the envelope from passing; nothing if nothing does."""
    rules = ", ".join(reason.rule for reason in capacity.obstacles)
    return rules and f"No load passes until these rules are met, which block even the least load: {rules}."


def as_figure(capacity: Capacity) -> Figure:
    """The kind of line tells the rule, and the caption lists the levels."""
    rules, unlabelled = list(capacity.rules), set(capacity.rules)
    drawn: list[Series] = []
    for contour in capacity.contours:
        for rule, points in edges(contour):
            label = rule if rule in unlabelled else ""
            unlabelled.discard(rule)
            style = _RULE_STYLES[rules.index(rule) % len(_RULE_STYLES)]
            drawn.append(series(label, style, [point.x for point in points], [point.y for point in points]))
    loads = [(f"{each.name}, {shown_load(each.level, capacity.level)}", each.x, each.y) for each in capacity.loads]
    levels = ", ".join(shown_load(contour.level, capacity.level) for contour in capacity.contours)
    order = f"From the outside in, the lines are for a {capacity.level.title.lower()} of {levels}."
    caption = " ".join(filter(None, [warning(capacity), order, capacity.caption, *capacity.notes]))
    x, y = (Axis(axis.title, axis.unit) for axis in (capacity.x, capacity.y))
    return Figure(CAPACITY_ID, capacity.family, capacity.title, x, y, drawn + marks(loads), caption)


def as_table(capacity: Capacity) -> Table:
    """Where each contour meets the axes, and where its governing rule changes.

    The cells are texts, since a change of units would round a limit away from the value that was checked.
    """
    axes = (capacity.level, capacity.y, capacity.x)
    rows: list[list[float | str | None]] = []
    for contour in capacity.contours:
        corners = [(points[0], rule) for rule, points in edges(contour)]
        last = contour.points[-1]
        rows += [
            [*map(shown_load, (contour.level, point.y, point.x), axes), rule]
            for point, rule in [*corners, (last, last.rule)]
        ]
    columns = [Column(axis.title) for axis in axes]
    caption = warning(capacity) or "Each row is a load on the edge of the envelope, with the rule that ends it there."
    return Table(
        CAPACITY_ID, capacity.family, f"{capacity.title}: its corners", [*columns, Column("Rule")], rows, caption
    )
