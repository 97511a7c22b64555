"""The named values that expressions can use, as they are once their packs are compiled."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import field
from functools import cached_property
from typing import Any

from pydantic import TypeAdapter, ValidationError

from boltcheck.classes import immutable, mutable
from boltcheck.engine.data_tables import DataTable
from boltcheck.engine.nodes import Node
from boltcheck.engine.pack_format import InputEntry, ValueEntry
from boltcheck.engine.packs import RuleFile
from boltcheck.engine.types import Type, Unknown
from boltcheck.readers.fields import Scalar
from boltcheck.result import Source
from boltcheck.signatures import Missing
from boltcheck.units import Dimension, Quantity


@immutable(kw_only=True)
class Definition:
    """What every name has."""

    name: str
    type: Type
    title: str
    symbol: str = ""
    negative: str = ""
    source: Source | None = None
    item: str = ""  # the record, such as `load`, that it belongs to; nothing for the whole spec
    file: RuleFile | None = None


@immutable(kw_only=True)
class BuiltIn(Definition):
    """The spec at hand, or a catalogue."""

    value: Any = None


@immutable(kw_only=True)
class Parameter(Definition):
    """A limit or a constant."""

    value: Any
    typed: Any  # as the pack has it


@immutable(kw_only=True)
class TableDefinition(Definition):
    """One of a pack's `tables`."""

    table: DataTable


@immutable
class StatedNumber:
    """A number in a field. Where a field has several, `key` tells them apart and `path` leads to each."""

    value: float
    dimension: Dimension
    key: str = ""
    path: tuple[str, ...] = ()


def unwrapped(value: Any) -> Any:
    """A quantity's number in N, mm, MPa and yr; anything else as it is."""
    return value.value if isinstance(value, Quantity) else value


@immutable
class FieldType:
    """How a field is validated, and what it is to expressions."""

    annotation: Any  # for pydantic
    type: Type
    value_of: Callable[[Any], Any] = unwrapped
    numbers: Callable[[Any], Iterable[StatedNumber]] | None = None
    # The dimensions that each of those numbers can have, by its key.
    dimensions: Mapping[str, tuple[Dimension, ...]] = field(default_factory=dict)

    def read(self, typed: Any, *, what: str) -> Any:
        """A value that a pack gives for such a field, as a spec would hold it. Raises ValueError."""
        remarks: Sequence[Any] = getattr(self.annotation, "__metadata__", ())
        if len(remarks) == 1 and isinstance(remarks[0], Scalar):  # pydantic takes long to set up
            return remarks[0](typed)
        try:
            return TypeAdapter(self.annotation).validate_python(typed)
        except ValidationError as error:
            message = error.errors()[0]["msg"].removeprefix("Value error, ")
            raise ValueError(f"{what} is not valid: {message}") from None


@immutable
class UsualRange:
    """The range outside which a number is likelier a slip than a design."""

    key: str
    dimension: Dimension
    low: float
    high: float
    typed: str


@immutable(kw_only=True)
class Input(Definition):
    """A field of the spec, or a part of one. If it is absent, the value `default_from` stands in, or `default`."""

    entry: InputEntry
    path: tuple[str, ...]  # from the top of the spec, or of its record; empty if a company pack has taken the field
    field: str  # as messages name it
    field_type: FieldType
    attributes: tuple[str, ...] = ()  # of a part
    default_from: str = ""
    default: Any = None
    usual: tuple[UsualRange, ...] = ()
    is_excused: bool = False  # from being required, since a company pack has taken a field beside it

    @property
    def is_required(self) -> bool:
        """Whether a spec that has its section must give it."""
        return self.entry.required and not self.is_excused

    @property
    def is_field(self) -> bool:
        """False for a part of a field."""
        return bool(self.path) and not self.attributes


@immutable(kw_only=True)
class Computed(Definition):
    """One of a pack's `values`."""

    entry: ValueEntry
    key: str  # under which its file has it

    @cached_property
    def absence(self) -> Unknown:
        """What stands in for the value where a method gives none."""
        absent = self.entry.absent
        if absent and absent.missing:
            return Unknown(missing=(Missing(absent.missing, self.entry.field, absent.in_spec),))
        holder = f"this {self.item} has" if self.item else "there is"
        return Unknown(reasons=((absent and absent.reason) or f"{holder} no {self.title.lower()}",))


@immutable(kw_only=True)
class Formula(Computed):
    """A value from an expression."""

    expression: Node
    text: str

    @cached_property
    def fixed_inputs(self) -> tuple[str, ...] | None:
        """The names that its record cites; None if they depend on which branch of an `if` is taken."""
        return self.expression.cited_names()


@immutable
class Argument:
    """What a pack binds to one keyword of a method."""

    node: Node
    text: str
    is_optional: bool = False  # it is None if it cannot be had
    is_on_demand: bool = False
    is_aside: bool = False
    takes: Mapping[str, str] | None = None  # for a formula: the name that each of the method's keywords supplies


@mutable
class Call:
    """A method with its arguments. Those are compiled after every name has its type, since they may lead back."""

    name: str
    function: Callable[..., Any]
    arguments: dict[str, Argument] = field(default_factory=dict)


@immutable(kw_only=True)
class Method(Computed):
    """A value that is worked out in Python."""

    call: Call


@immutable(kw_only=True)
class Part(Computed):
    """An attribute of an object that a method gave."""

    whole: str
    attributes: tuple[str, ...]
