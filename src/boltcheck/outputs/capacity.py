"""A capacity envelope for the terminal, and as SVG, HTML, CSV and JSON."""

import csv
import io
from collections.abc import Iterator
from dataclasses import replace
from textwrap import shorten, wrap
from typing import Any

from boltcheck.classes import immutable
from boltcheck.outputs import overview
from boltcheck.outputs.sizing import heading, reason_lines
from boltcheck.outputs.terminal import wrapped
from boltcheck.problems import printable
from boltcheck.result import Axis, Figure, Series
from boltcheck.result.envelope import edges, shown_load, warning
from boltcheck.result.sizing import Capacity, EdgePoint, MarkedLoad, dump_search
from boltcheck.units import format_number
from boltcheck.version import VERSION

MEDIA_TYPES = {"json": "application/json", "svg": "image/svg+xml", "html": "text/html", "csv": "text/csv"}
_MOST_MARKS = 12  # loads that are numbered and listed; the others are plain dots
_TOP, _BOTTOM, _RIGHT = 58, 370, 500
_CAPTION_LETTERS = 145
_DASHES = ("none", "7 3", "1.5 3", "9 3 1.5 3", "3 3", "12 5")
_COLOURS = ("#1d3c5a", "#b3420e", "#0b6e6e", "#6a3d9a", "#8a6d00", "#a3195b")


@immutable
class _Stroke:
    points: list[tuple[float, float]]
    colour: str
    dashes: str


def render_capacity(capacity: Capacity, format: str) -> bytes:
    """The envelope as the content of a file: json, svg, html or csv."""
    if format not in MEDIA_TYPES:
        raise ValueError(f"the format must be one of {', '.join(MEDIA_TYPES)}")
    if format == "json":
        return dump_search(capacity)
    if format == "csv":
        return _csv(capacity)
    from boltcheck.outputs.report.environment import render

    return render(f"capacity.{format}", **_drawing(capacity)).encode()


def _numbers(capacity: Capacity, level: float, point: EdgePoint | MarkedLoad) -> list[str]:
    pairs = ((level, capacity.level), (point.y, capacity.y), (point.x, capacity.x))
    return [format_number(value / axis.shown_size, 6) for value, axis in pairs]


def _headers(capacity: Capacity) -> list[str]:
    return [f"{axis.title} [{axis.shown_unit}]" for axis in (capacity.level, capacity.y, capacity.x)]


def _rows(capacity: Capacity) -> list[list[str]]:
    return [[*_numbers(capacity, each.level, point), point.rule] for each in capacity.contours for point in each.points]


def _csv(capacity: Capacity) -> bytes:
    """The last column is empty unless rules block every load, so that such a file cannot be taken for a capacity."""
    text = io.StringIO()
    writer = csv.writer(text)
    headers = [_as_text(header.replace("·", " ")) for header in _headers(capacity)]
    writer.writerow([*headers, "Governing rule", "Also blocked by"])
    blocked = " ".join(reason.rule for reason in capacity.obstacles)
    writer.writerows([*row[:-1], _as_text(row[-1]), _as_text(blocked)] for row in _rows(capacity))
    return text.getvalue().encode()


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return "'" * cell.startswith(("=", "+", "-", "@")) + printable(cell)


def _drawing(capacity: Capacity) -> dict[str, Any]:
    from boltcheck.outputs.report.charts import lay_out

    places: list[EdgePoint | MarkedLoad] = [point for contour in capacity.contours for point in contour.points]
    places += capacity.loads
    across, up = (
        [each.x / capacity.x.shown_size for each in places],
        [each.y / capacity.y.shown_size for each in places],
    )
    x_axis, y_axis = (Axis(f"{axis.title} [{axis.shown_unit}]") for axis in (capacity.x, capacity.y))
    # A little room, so that no edge lies on the frame.
    reach = Series("", "point", [1.03 * value for value in across], [1.03 * value for value in up])
    chart = lay_out(Figure("", "", "", x_axis, y_axis, [reach]), capacity.system)
    x, y = replace(chart.x, end=_RIGHT), replace(chart.y, start=_BOTTOM, end=_TOP)

    def placed(point: EdgePoint | MarkedLoad) -> tuple[float, float]:
        return x.place(point.x / capacity.x.shown_size), y.place(point.y / capacity.y.shown_size)

    dashes = {rule: _DASHES[at % len(_DASHES)] for at, rule in enumerate(capacity.rules)}
    colours = {contour.level: _COLOURS[at % len(_COLOURS)] for at, contour in enumerate(capacity.contours)}
    strokes = [
        _Stroke(list(map(placed, points)), colours[contour.level], dashes[rule])
        for contour in capacity.contours
        for rule, points in edges(contour)
    ]
    named = [(each, f"{each.name}, {shown_load(each.level, capacity.level)}") for each in capacity.loads[:_MOST_MARKS]]
    return {
        "capacity": capacity,
        "version": VERSION,
        "connection": overview.connection(capacity.spec),
        "x": x,
        "y": y,
        "strokes": strokes,
        "dots": [(placed(point), colours[each.level]) for each in capacity.contours for point in each.points],
        "levels": [(shown_load(level, capacity.level), colour) for level, colour in colours.items()],
        "rules": [(_cut(rule), each) for rule, each in dashes.items()],
        "marks": [(placed(each), _cut(each.name, 18) + text.removeprefix(each.name)) for each, text in named],
        "other_marks": list(map(placed, capacity.loads[_MOST_MARKS:])),
        "warning": wrap(warning(capacity), _CAPTION_LETTERS - 20),
        "caption": wrap(shorten(" ".join([capacity.caption, *capacity.notes]), 1500), _CAPTION_LETTERS),
        "headers": _headers(capacity),
        "rows": _rows(capacity),
        "load_rows": [[each.name, *_numbers(capacity, each.level, each)] for each in capacity.loads],
    }


def _cut(text: str, most: int = 28) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def summary(capacity: Capacity) -> str:
    """The limits on the two axes at each level."""
    return "\n".join(_lines(capacity))


def _lines(capacity: Capacity) -> Iterator[str]:
    yield heading(capacity.spec, capacity.verdict)
    if capacity.obstacles:
        yield wrapped(warning(capacity))
    for reason in capacity.obstacles:
        yield from reason_lines(reason)
    if capacity.contours:
        yield f"\n{printable(capacity.title)}"
        rows = [[capacity.level.title, f"{capacity.y.title} alone", "", f"{capacity.x.title} alone", ""]]
        for contour in capacity.contours:
            first, last = contour.points[0], contour.points[-1]
            level, y, x = (contour.level, capacity.level), (first.y, capacity.y), (last.x, capacity.x)
            rows.append([shown_load(*level), shown_load(*y), first.rule, shown_load(*x), last.rule])
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            yield "  " + printable("  ".join(map(str.ljust, row, widths))).rstrip()
    for text in (capacity.caption, *capacity.notes):
        yield "\n" + wrapped(text)
