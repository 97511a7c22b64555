"""How a kind of spec declares the sketch on page one. docs/report.md describes each key."""

import re
from typing import Annotated, Self, get_args

from pydantic import Field, model_validator

from boltcheck.readers.fields import OneOrMore, Positive, Prose, Text, choice
from boltcheck.readers.model import Model, conflict, no_items
from boltcheck.result.schematic import ShapeStyle

_NUMBER = r"\s*-?\d{1,4}(?:\.\d{1,3})?(?![\d.])\s*,?"
# Each command with its own count of numbers, so that no renderer can trip over a path.
_COMMANDS = {"Zz": 0, "HhVv": 1, "MmLl": 2, "Qq": 4, "Cc": 6}
_COMMAND = re.compile(r"\s*(?:{})".format("|".join(f"[{c}](?:{_NUMBER}){{{n}}}" for c, n in _COMMANDS.items())))
Point = tuple[Positive, Positive]


class ShapeEntry(Model):
    """An outline, as the data of an SVG path."""

    style: Annotated[str, choice(*get_args(ShapeStyle))] = "part"
    path: Prose
    only_with: Text = ""  # a field or a section that the spec must have
    only_without: Text = ""

    @model_validator(mode="after")
    def _is_a_path(self) -> Self:
        if not self.path.lstrip().startswith(("M", "m")) or _COMMAND.sub("", self.path).strip():
            raise conflict("path", "is not a path; start with M, and put one of M L H V Q C Z before each step")
        return self


class CalloutEntry(Model):
    """A label, with the fields or values to print under it."""

    text: Text
    at: Point
    to: Point | None = None
    shows: Annotated[list[Text], OneOrMore] = Field(default_factory=no_items)


class SchematicEntry(Model):
    """A sketch of the connection, 280 wide and 160 high, with y downwards."""

    shapes: Annotated[list[ShapeEntry], Field(min_length=1)]
    callouts: list[CalloutEntry] = Field(default_factory=no_items)
