"""The vocabulary in which a Python method tells the engine what it takes and what it gives.

A method is a function or a dataclass that is marked with `@method`. It takes keyword arguments, and a pack binds each
of them to an expression. The annotations are held against those expressions when the pack is loaded.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from typing import Annotated, Any, Generic, NamedTuple, Protocol, Self, TypeVar

import numpy as np
from numpy.typing import NDArray

from boltcheck import units
from boltcheck.classes import immutable
from boltcheck.result import Source
from boltcheck.units import Dimension

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)
C = TypeVar("C", bound=Callable[..., Any])

# Numbers are floats in N, mm, MPa and yr. A bare `float` has no unit.
Area = Annotated[float, units.AREA]
Force = Annotated[float, units.FORCE]
Length = Annotated[float, units.LENGTH]
Moment = Annotated[float, units.MOMENT]
SectionModulus = Annotated[float, units.SECTION_MODULUS]
Stress = Annotated[float, units.STRESS]
TemperatureDifference = Annotated[float, units.TEMPERATURE]
Time = Annotated[float, units.TIME]

IS_A_NAME = "a text that rules compare without regard to case, spaces and hyphens"
Name = Annotated[str, IS_A_NAME]

Steps = Sequence[tuple[float, float]]  # a table of one key, for step(), interpolate() and polynomial()
METHODS: set[Callable[..., Any]] = set()


def method(function: C) -> C:
    """Let packs bind this function or dataclass. Nothing else can be called from a pack."""
    METHODS.add(function)
    return function


class Missing(NamedTuple):
    """An input that a value lacks. `name` is what a message calls it, and `field` is where the spec would have it."""

    name: str
    field: str = ""
    is_in_spec: bool = True  # False for what a file that the spec names must give


class Unavailable(Exception):
    """Raised by a method whose value cannot be had. The rules that need the value are then incomplete."""

    def __init__(self, *reasons: str, missing: Sequence[Missing] = ()) -> None:
        super().__init__(*reasons, *(each.name for each in missing))
        self.reasons, self.missing = reasons, tuple(missing)


def all_available(*getters: Callable[[], Any]) -> list[Any]:
    """Call each one. If any value is unavailable, the error names everything that is missing."""
    values, errors = [], []
    for get in getters:
        try:
            values.append(get())
        except Unavailable as error:
            errors.append(error)
    if errors:
        reasons = dict.fromkeys(reason for error in errors for reason in error.reasons)
        raise Unavailable(*reasons, missing=list(dict.fromkeys(each for error in errors for each in error.missing)))
    return values


class Traced(NamedTuple, Generic[T_co]):
    """A value whose description, source or field in the spec depends on the case."""

    value: T_co
    description: str = ""
    source: Source | None = None
    field: str = ""


@immutable
class Fault:
    """What a constraint's method finds wrong with a spec. `field` is below the constraint's own."""

    field: str
    message: str


class OnDemand(Protocol[T_co]):
    """An argument that is worked out only if it is called, so that only then can it be missing."""

    def __call__(self) -> T_co:
        """Raises Unavailable."""


class ArrayFunction(Protocol):
    """A pack's formula as a function of arrays. Several threads may call it at once."""

    def __call__(self, **arrays: NDArray[np.float64]) -> NDArray[np.float64]:
        """The formula's value at each sample."""


class PackFormula(Protocol):
    """A pack's formula, in which the method supplies some of the names. Annotate it with `Takes`."""

    def assuming(self, **values: Any) -> Self:
        """The same formula with one value for each of these keywords."""

    def value(self) -> Any:
        """The formula's one value. Raises Unavailable."""

    def function_of(self, *keywords: str) -> ArrayFunction:
        """The formula for arrays of these keywords; any other is not given. Raises Unavailable."""


class Takes:
    """Annotates a `PackFormula` with what it gives, and with the keywords that the method may supply."""

    def __init__(self, gives: Any, /, **keywords: Any) -> None:
        self.gives = gives
        self.keywords: Mapping[str, Any] = keywords


@immutable
class Keyed:
    """Annotates `Steps` with the dimensions of its keys and its entries."""

    key: Dimension = units.NUMBER
    entry: Dimension = units.NUMBER


@immutable
class TableRows:
    """A pack's table as a method gets it: each row by the names of its keys and columns. A blank cell is None."""

    rows: Sequence[Mapping[str, Any]]
    _picked: dict[Any, Sequence[Mapping[str, Any]]] = field(default_factory=dict, compare=False, repr=False)

    def where(self, **cells: str) -> Sequence[Mapping[str, Any]]:
        """The rows that have exactly these texts in these columns."""
        wanted = tuple(cells.items())
        if wanted not in self._picked:
            self._picked[wanted] = [row for row in self.rows if all(row[name] == text for name, text in wanted)]
        return self._picked[wanted]
