"""The drawing on page one: an exhibit of the result if the kind names one, and otherwise the kind's schematic."""

from collections.abc import Iterator

from boltcheck.classes import immutable
from boltcheck.outputs import overview
from boltcheck.outputs.report import measuring
from boltcheck.problems import printable
from boltcheck.result import Figure, Result
from boltcheck.result.schematic import HEIGHT, WIDTH, Callout, Schematic, Shape, ShapeStyle
from boltcheck.units import System

_FONT_SIZE = 9
_MARGIN, _EXHIBIT_WIDTH, _LABEL_SPACING = 6, 140, 22
_SHAPES: dict[str, ShapeStyle] = {"area": "part", "line": "fastener", "dashed": "axis"}  # by a series' style
_POINTS = ("point", "open", "runout", "mark", "bar")  # these belong to the full exhibit in the body


@immutable
class Label:
    """A callout with the lines under it, and where its leader starts."""

    callout: Callout
    lines: list[str]
    leader_from: float


@immutable
class Sketch:
    """A drawing that is ready for its template."""

    shapes: list[Shape]
    labels: list[Label]
    is_to_scale: bool


def sketch_of(result: Result, system: System) -> Sketch | None:
    """The drawing of the connection, if its kind has one."""
    exhibit = next((each for each in result.figures if each.id == result.outline.drawing), None)
    to_scale = _from_exhibit(exhibit) if exhibit else None
    schematic = to_scale or result.outline.schematic
    if schematic is None:
        return None
    shapes = [
        shape
        for shape in schematic.shapes
        if (not shape.only_with or _states(result, shape.only_with)) and not _states(result, shape.only_without)
    ]
    return Sketch(shapes, list(_labels(schematic, result, system)), is_to_scale=to_scale is not None)


def _states(result: Result, field: str) -> bool:
    """Whether the spec gives this field, or anything in this section."""
    typed = (line.field for line in result.inputs if line.typed is not None)
    return any(each == field or each.startswith((f"{field}.", f"{field}[")) for each in typed)


def _from_exhibit(figure: Figure) -> Schematic | None:
    """The exhibit's outlines at one scale for both axes, each labelled at its rightmost point."""
    outlines = [each for each in figure.series if each.style not in _POINTS and len(each.x) == len(each.y) > 1]
    xs, ys = [x for each in outlines for x in each.x], [y for each in outlines for y in each.y]
    if not outlines or max(xs) == min(xs) or max(ys) == min(ys):
        return None
    scale = min(_EXHIBIT_WIDTH / (max(xs) - min(xs)), (HEIGHT - 2 * _MARGIN) / (max(ys) - min(ys)))
    left, middle = min(xs), (max(ys) + min(ys)) / 2
    shapes, ends = [], []
    for each in outlines:
        points = [
            (round(_MARGIN + scale * (x - left), 1), round(HEIGHT / 2 - scale * (y - middle), 1))
            for x, y in zip(each.x, each.y, strict=True)
        ]
        style = _SHAPES.get(each.style, "line") if points[0] == points[-1] else "line"
        shapes.append(Shape(style, "M" + "L".join(f"{x} {y}" for x, y in points)))
        if each.label:
            ends.append((max(points), each.label))
    ends = sorted(ends[: HEIGHT // _LABEL_SPACING - 1], key=lambda end: end[0][1])
    x = round(_MARGIN + scale * (max(xs) - left) + 18)
    top = (HEIGHT - _LABEL_SPACING * (len(ends) - 1)) / 2
    callouts = [
        Callout(_shortened(label, room=WIDTH - x), (x, top + _LABEL_SPACING * at), point)
        for at, (point, label) in enumerate(ends)
    ]
    return Schematic(shapes, callouts)


def _labels(schematic: Schematic, result: Result, system: System) -> Iterator[Label]:
    typed = {line.field: line.words or line.typed for line in result.inputs if line.typed}
    for callout in schematic.callouts:
        x = callout.at[0]
        texts = [
            typed[name] if name in typed else overview.shown(result.values[name], system)
            for name in callout.shows
            if name in typed or name in result.values
        ]
        points_right = callout.to is not None and callout.to[0] > x
        leader_from = x + _FONT_SIZE * measuring.width(callout.text) + 3 if points_right else x - 3
        if texts or not callout.shows:
            yield Label(callout, [_shortened(text, room=WIDTH - x) for text in texts], round(leader_from, 1))


def _shortened(text: str, *, room: float) -> str:
    shown = printable(text)[:60]
    while len(shown) > 2 and _FONT_SIZE * measuring.width(shown) > room:
        shown = shown[:-2] + "…"
    return shown
