"""The types that expressions are checked with when a pack is loaded."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from boltcheck.units import NUMBER, Dimension


@dataclass(frozen=True)
class Type:
    kind: Literal["number", "flag", "text", "list", "table"]
    dimension: Dimension = NUMBER
    choices: tuple[str, ...] = ()  # all that a text can be, if known; or what a list or a table's keys hold
    key: "Type | None" = None  # what a table is looked up by
    # For a text that is a name: turns it as someone wrote it into the name that the spec would hold.
    spelling: Callable[[str], str] | None = field(default=None, compare=False)

    def spelt(self, text: str) -> str:
        """The text as a spec would hold it, such as "ASTM A194 2H" for the nut "2H"."""
        return self.spelling(text) if self.spelling else text

    def describe(self) -> str:
        words = {"flag": "true or false", "text": "text", "list": "a list", "table": "a table"}
        return words.get(self.kind) or self.dimension.describe()


FLAG = Type("flag")
TEXT = Type("text")
PLAIN = Type("number")


def number(dimension: Dimension) -> Type:
    return Type("number", dimension)


def one_of(*choices: str) -> Type:
    return Type("text", choices=choices, spelling=str)


def name_type(spelling: Callable[[str], str], *, choices: tuple[str, ...] = ()) -> Type:
    """A name that can be written in several ways. Rules compare it as the spec's reader does."""
    return Type("text", choices=choices, spelling=spelling)


@dataclass(frozen=True)
class Unknown:
    """Stands in for a value that cannot be had. Whatever is computed from it is unknown too."""

    missing: tuple[str, ...] = ()  # spec fields
    reasons: tuple[str, ...] = ()

    def __or__(self, other: "Unknown") -> "Unknown":
        return Unknown(
            tuple(dict.fromkeys(self.missing + other.missing)), tuple(dict.fromkeys(self.reasons + other.reasons))
        )

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")


class Unavailable(Exception):
    """Raised by a fact that cannot be had."""

    def __init__(self, *reasons: str, missing: tuple[str, ...] = ()) -> None:
        super().__init__(*reasons, *missing)
        self.unknown = Unknown(missing, reasons)
