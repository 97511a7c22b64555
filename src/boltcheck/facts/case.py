"""What the facts of one spec are computed from, and the table in which a kind of spec declares them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from boltcheck.engine.definitions import Definition, Input, Method
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Type, Unavailable
from boltcheck.result import Figure, Source, Table
from boltcheck.spec import tables
from boltcheck.spec.common import Spec
from boltcheck.spec.documents import Document, Location
from boltcheck.spec.fields import Count
from boltcheck.spec.files import Files
from boltcheck.units import Quantity

S = TypeVar("S", bound=Spec)
T = TypeVar("T")
Compute = Callable[[Scope], Any]
Progress = Callable[[Sequence[Any], str], Iterable[Any]]
Exhibit = Table | Figure


def no_progress(items: Sequence[Any], _label: str) -> Iterable[Any]:
    return items


@dataclass
class Case(Generic[S]):
    spec: S
    document: Document
    files: Files
    catalogues: Mapping[str, Mapping[str, Any]]
    pack_data: Mapping[str, bytes]  # the CSV files of the shipped packs
    progress: Progress = no_progress
    readings: list[str] = field(default_factory=list)  # how each table was read
    unused_columns: dict[str, str] = field(default_factory=dict)  # each header, and the first table with it
    _memory: dict[str, Any] = field(default_factory=dict)

    def read(
        self, source: tables.TableSource, layout: tables.Layout, at: Location, file: str | None = None
    ) -> tables.Table:
        table = tables.read_table(source, layout, self.files, self.document, at, file)
        self.note(table, file or source.file or f"Line {self.document.line(at)}")
        return table

    def note(self, table: tables.Table, name: str) -> None:
        """Keep the account of how a table was read."""
        self.readings.append(f"{name}: {table.description}.")
        for header in table.unused:
            self.unused_columns.setdefault(header, name)

    def release(self) -> None:
        self._memory.clear()

    def once(self, key: str, scope: Scope, make: Callable[[], T]) -> T:
        """What several facts share. Each of them is credited with the values that it was made from."""
        if key not in self._memory:
            with scope.noting() as asked:
                try:
                    self._memory[key] = (make(), asked)
                except Unavailable as error:
                    self._memory[key] = (error, [])
        made, asked = self._memory[key]
        if isinstance(made, Unavailable):
            raise made
        scope.credit(asked)
        result: T = made
        return result


def occurrences(count: Count, scope: Scope) -> float:
    """How often over the design life."""
    return count.number * (scope["fatigue.design_life"] if count.per_year else 1)


def unwrapped(value: Any) -> Any:
    """A quantity's number in N, mm, MPa and yr; anything else as it is."""
    return value.value if isinstance(value, Quantity) else value


def follow(subject: Any, path: Sequence[str]) -> Any:
    """A field of a model as typed, or None if it or a model above it was left out."""
    for name in path:
        if name not in getattr(subject, "model_fields_set", ()):
            return None
        subject = getattr(subject, name)
    return subject


class Facts(dict[str, Definition]):
    def input(
        self, name: str, type: Type, title: str, symbol: str = "", *,
        field: str = "", pick: Callable[[Any], Any] | None = None, **details: Any,
    ) -> None:  # fmt: skip
        """A field of the spec, of the same name unless `field` is given. `pick` takes a part of it."""
        path = (field or name).split(".")

        def read(case: Case[Any]) -> Any:
            value = follow(case.spec, path)
            value = unwrapped(pick(value) if pick and value is not None else value)
            return float(value) if type.kind == "number" and value is not None else value

        self[name] = Input(name=name, type=type, title=title, symbol=symbol, field=field or name, read=read, **details)

    def method(
        self, name: str, type: Type, title: str, symbol: str = "", *,
        how: str = "", source: Source | None = None, **details: Any,
    ) -> Callable[[Compute], Compute]:  # fmt: skip
        """Declares the function below as a fact. Names that start with `load.` belong to one load."""

        def declare(compute: Compute) -> Compute:
            self[name] = Method(
                name=name, type=type, title=title, symbol=symbol, source=source,
                per_load=name.startswith("load."), compute=compute, description=how, **details,
            )  # fmt: skip
            return compute

        return declare


@dataclass(frozen=True)
class Kind:
    """A kind of spec."""

    model: type[Spec]
    facts: Callable[[Mapping[str, Mapping[str, Any]]], Mapping[str, Definition]]  # from the catalogues
    # Adds the loads to the scope and reads every file, raising InputError for bad input.
    prepare: Callable[[Scope], None]
    exhibits: Callable[[Scope], Iterable[Exhibit]]
