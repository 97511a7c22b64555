"""Laying out a figure. Every label has a place of its own in a margin or the legend, so none can collide."""

import math
from dataclasses import replace
from itertools import count

from boltcheck.classes import immutable
from boltcheck.result import Axis, Figure, Series
from boltcheck.units import System, convert, format_number

WIDE, NARROW = 680, 335
_LEFT, _RIGHT, _TOP, _BELOW = 58, 18, 8, 36
_TALLEST_DRAWING = 380
_LEGEND_ROW, _LEGEND_COLUMN, _LETTER = 13, 167, 5.4
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LINES = ("line", "thin", "dashed", "dotted", "path")


@immutable
class Scale:
    """An axis as it is drawn."""

    title: str
    low: float
    high: float
    log: bool
    start: float
    end: float
    ticks: list[tuple[float, str]]  # value, label; a minor tick has none

    def place(self, value: float) -> float:
        """Where a value lies on the page."""
        part = (
            math.log(value / self.low) / math.log(self.high / self.low)
            if self.log
            else (value - self.low) / (self.high - self.low)
        )
        return round(self.start + part * (self.end - self.start), 1)


@immutable
class Drawn:
    """A series as it is drawn."""

    style: str
    points: list[tuple[float, float]]
    variant: int  # tells the design's own series apart, by shape as well as colour
    label: str
    key: tuple[float, float] | None  # its place in the legend

    @property
    def is_line(self) -> bool:
        """Whether its points are joined."""
        return self.style in _LINES


@immutable
class Chart:
    """A figure that is laid out for the template."""

    figure: Figure
    width: int
    height: int
    x: Scale
    y: Scale
    series: list[Drawn]


def _linear_ticks(low: float, high: float, most: int) -> tuple[list[tuple[float, str]], int]:
    """The ticks, and the power of ten that is taken out of their labels to keep them short."""
    size = max(abs(low), abs(high)) or 1
    if high - low < size / 100:
        low, high = low - size / 100, high + size / 100
    power = 10 ** math.floor(math.log10((high - low) / most))
    step = next(each * power for each in (1, 2, 5, 10) if (high - low) / (each * power) <= most)
    values = [step * at for at in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]
    taken_out = 0 if 0.05 <= size < 1e5 else 3 * math.floor(math.log10(size) / 3)
    return [(value, format_number(value / 10**taken_out, 6)) for value in values], taken_out


def _log_ticks(low: float, high: float, most: int) -> list[tuple[float, str]]:
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high * 1.001))
    if last - first > 3 or high > 1e4 or low < 0.01:
        every = math.ceil((last - first) / most)
        return [
            (10.0**power, "" if (power - first) % every else "10" + str(power).translate(_RAISED))
            for power in range(first, last + 1)
        ]
    sizes = (1, 1.5, 2, 3, 4, 5, 7) if high / low < 5 else (1, 2, 5)
    values = [size * 10.0**power for power in range(first - 1, last + 1) for size in sizes]
    values = [
        v
        for v, above, below in zip(values[1:], values[2:], values, strict=False)
        if above > low / 1.02 and below < high * 1.02
    ]
    every = math.ceil(len(values) / (most + 2))
    return [(value, "" if at % every else format_number(value)) for at, value in enumerate(values)]


def _scale(axis: Axis, values: list[float], unit: str, start: float, end: float, spacing: float) -> Scale:
    values = values or [1.0]
    most = max(3, int(abs(end - start) / spacing))
    if axis.log:
        ticks = _log_ticks(min(values), max(values), most)
    else:
        margin = 0 if axis.zero else (max(values) - min(values)) / 30
        values = [*values, 0.0] if axis.zero else values
        ticks, power = _linear_ticks(min(values) - margin, max(values) + margin, most)
        unit = f"10{str(power).translate(_RAISED)} {unit}".strip() if power else unit
    return Scale(
        f"{axis.title} [{unit}]" if unit else axis.title, ticks[0][0], ticks[-1][0], axis.log, start, end, ticks
    )


def _to_scale(x: Scale, y: Scale) -> tuple[Scale, Scale]:
    """Both axes at the largest scale at which the drawing fits its width and is not too tall."""
    scale = min((x.end - x.start) / (x.high - x.low), _TALLEST_DRAWING / (y.high - y.low))
    across, up = scale * (x.high - x.low), scale * (y.high - y.low)
    return replace(x, end=x.start + across), replace(y, start=y.end + up)


def _converted(series: Series, figure: Figure, system: System) -> list[tuple[float, float]]:
    x, y = series.x, series.y
    if series.style == "bar":  # as the outline of its bars
        x, y = [edge for edge in x for _ in "lr"], [0.0, *(height for height in y for _ in "lr"), 0.0]

    def fits(value: float, axis: Axis) -> bool:
        return abs(value) < 1e100 and (value > 1e-100 or not axis.log)

    return [
        (convert(a, figure.x.unit, system)[0], convert(b, figure.y.unit, system)[0])
        for a, b in zip(x, y, strict=True)
        if fits(a, figure.x) and fits(b, figure.y)
    ]


def lay_out(figure: Figure, system: System, width: int = WIDE) -> Chart:
    """Convert a figure to the report's units, and place its axes, series and legend."""
    title_length = round(_LETTER * (len(figure.y.title) + 8))  # with its unit
    bottom = _TOP + max(200 if width == WIDE and figure.y.log else 150, title_length)
    points = [_converted(series, figure, system) for series in figure.series]
    x_unit, y_unit = (convert(1, axis.unit, system)[1] for axis in (figure.x, figure.y))
    x = _scale(figure.x, [point[0] for own in points for point in own], x_unit, _LEFT, width - _RIGHT, 52)
    y = _scale(figure.y, [point[1] for own in points for point in own], y_unit, bottom, _TOP, 28)
    if figure.to_scale:
        x, y = _to_scale(x, y)
        bottom = round(y.start)
    drawn, variants = [], count()
    row = column = 0
    for series, own in zip(figure.series, points, strict=True):
        key = None
        label = series.label if len(series.label) <= 38 else series.label[:37] + "…"
        if label and own:
            # Wide letters and scripts get the room they need.
            letters = sum(
                2.0 if ord(letter) > 0x2E7F or letter in "WM@" else 1.35 if letter.isupper() else 1 for letter in label
            )
            span = min(math.ceil((letters * _LETTER + 28) / _LEGEND_COLUMN), width // _LEGEND_COLUMN)
            if (column + span) * _LEGEND_COLUMN > width:
                row, column = row + 1, 0
            key = (4 + column * _LEGEND_COLUMN, bottom + _BELOW + 8 + row * _LEGEND_ROW)
            column += span
        variant = next(variants) if series.style in ("mark", "path") else 0
        style = "bar" if series.style == "area" else series.style  # both are drawn as a filled outline
        drawn.append(Drawn(style, [(x.place(a), y.place(b)) for a, b in own], variant, label, key))
    return Chart(figure, width, bottom + _BELOW + 4 + (row + 1) * _LEGEND_ROW, x, y, drawn)
