"""The sketch of a connection on page one, as plain data. Its coordinates are those of SVG, with y downwards."""

from dataclasses import field
from typing import Literal

from boltcheck.result.parts import result_part

WIDTH, HEIGHT = 280, 160
ShapeStyle = Literal["part", "fastener", "void", "solid", "line", "axis"]


@result_part
class Shape:
    """An outline, as the data of an SVG path. It may depend on whether the spec has a field or a section."""

    style: ShapeStyle
    path: str
    only_with: str = ""
    only_without: str = ""


@result_part
class Callout:
    """A label that starts at `at`, with a leader to the point `to`.

    `shows` names fields or values to print under it. If the result has none of them, the label is left out.
    """

    text: str
    at: tuple[float, float]
    to: tuple[float, float] | None = None
    shows: list[str] = field(default_factory=list)


@result_part
class Schematic:
    """A sketch that is not to scale."""

    shapes: list[Shape]
    callouts: list[Callout]
