"""The types that expressions are checked with when a pack is loaded."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal

from boltcheck.classes import immutable
from boltcheck.signatures import Missing, Unavailable
from boltcheck.units import NUMBER, Dimension
from boltcheck.units.display import result_unit

_WORDS = {"flag": "true or false", "text": "text", "list": "a list", "table": "a table", "rows": "a table of rows"}
_PLAIN = {"flag": bool, "number": float}


def _as_it_is(value: Any) -> Any:
    return value


@immutable(slots=True)
class Type:
    """A `table` has one key, and `rows` is a table with named columns. Only methods take an `object` or a `series`."""

    kind: Literal["number", "flag", "text", "list", "table", "rows", "object", "series"]
    dimension: Dimension = NUMBER
    choices: tuple[str, ...] = ()  # all that a text can be, if known; or what a list or a table's keys hold
    key: "Type | None" = None  # what a table is looked up by, or what a series holds
    # For a text that is a name: turns it as someone wrote it into the name that the spec would hold.
    spelling: Callable[[str], str] | None = field(default=None, compare=False)
    python: Any = None  # the class of an object
    is_shown: bool = field(init=False, compare=False)  # whether a result holds values of this type
    # The size and the name of the unit in which a result holds a number of this type.
    result_unit: tuple[float, str] = field(init=False, compare=False)
    # Turns numpy's flag or number into Python's own, since those are neither `True` nor JSON.
    plain: Callable[[Any], Any] = field(init=False, compare=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "is_shown", self.kind not in ("object", "series"))
        object.__setattr__(self, "result_unit", result_unit(self.dimension))
        object.__setattr__(self, "plain", _PLAIN.get(self.kind, _as_it_is))

    def spelt(self, text: str) -> str:
        """The text as a spec would hold it, such as "ASTM A194 2H" for the nut "2H"."""
        return self.spelling(text) if self.spelling else text

    def describe(self) -> str:
        """The type in words, for a message."""
        if self.kind == "series" and self.key:
            return f"one for each item of a list, each {self.key.describe()}"
        if self.kind == "object":
            return f"the object {getattr(self.python, '__name__', self.python)}"
        return _WORDS.get(self.kind) or self.dimension.describe()


FLAG = Type("flag")
TEXT = Type("text")
PLAIN = Type("number")


@lru_cache(maxsize=1024)
def number(dimension: Dimension) -> Type:
    """A number of this dimension."""
    return Type("number", dimension)


def one_of(*choices: str) -> Type:
    """A text that is one of these."""
    return Type("text", choices=choices, spelling=str)


def name_type(spelling: Callable[[str], str], *, choices: tuple[str, ...] = ()) -> Type:
    """A name that can be written in several ways. Rules compare it as the spec's reader does."""
    return Type("text", choices=choices, spelling=spelling)


def object_of(python: Any) -> Type:
    """An instance of a Python class, which packs can pass to methods and take parts of."""
    return Type("object", python=python)


@dataclass(slots=True, eq=False)
class Unknown:
    """Stands in for a value that cannot be had. Whatever is computed from it is unknown too."""

    missing: tuple[Missing, ...] = ()
    reasons: tuple[str, ...] = ()

    def __or__(self, other: "Unknown") -> "Unknown":
        return Unknown(
            tuple(dict.fromkeys(self.missing + other.missing)), tuple(dict.fromkeys(self.reasons + other.reasons))
        )

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")

    def error(self) -> Unavailable:
        """The same, as a method would raise it."""
        return Unavailable(*self.reasons, missing=self.missing)
