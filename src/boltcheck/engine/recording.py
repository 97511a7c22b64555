"""Values as a result holds them. A result shares nothing with the rulebook, which serves every later check."""

from collections.abc import Callable, Iterable
from typing import Any

from msgspec.structs import replace

from boltcheck.engine.definitions import Definition, Parameter, TableDefinition
from boltcheck.engine.types import Type, Unknown
from boltcheck.result import Source, Term, Value
from boltcheck.result.model import Origin, Scalar
from boltcheck.units import format_number
from boltcheck.units.display import WORKING_DIGITS

copy_of: Callable[[Source], Source] = replace  # type: ignore[assignment]


def recorded(value: Any, of: Type) -> tuple[Scalar, str]:
    """A value and its unit as a result holds them."""
    if value is True or value is False:
        return value, ""
    if type(value) is Unknown:
        return None, ""
    if of.kind == "number":
        size, unit = of.result_unit
        return float(value) / size, unit
    if of.kind == "list":
        return list(value), ""
    return (value if of.kind == "text" else None), ""


def described(
    definition: Definition,
    value: Any,
    origin: Origin,
    formula: Term | None = None,
    how: str = "",
    inputs: tuple[str, ...] = (),
    field: str = "",
    source: Source | None = None,
) -> Value:
    """A value with its account. Its source is that of its definition, unless another is given."""
    of = definition.type
    shown: Scalar
    if type(value) is float:
        size, unit = of.result_unit
        shown = value / size
    elif of.kind in ("table", "rows"):
        shown, unit = _table_in_words(definition, value), ""
    else:
        shown, unit = recorded(value, of)
    source = source or definition.source
    return Value(
        shown, unit, definition.title, origin, definition.symbol, definition.negative,
        formula, how, inputs, field, source and copy_of(source),
    )  # fmt: skip


def _table_in_words(definition: Definition, value: Any) -> Scalar:
    """As a list, so that the report cites it among the limits."""
    if isinstance(definition, TableDefinition):
        return [f"a table by {' and '.join(definition.table.keys).replace('_', ' ')}"]
    if definition.type.kind == "rows":
        return None
    rows = definition.typed.items() if isinstance(definition, Parameter) else _formatted(value)
    return [f"{key} → {entry}".replace(" ", "\u00a0") for key, entry in rows]


def _formatted(rows: Iterable[tuple[float, float]]) -> list[tuple[str, str]]:
    return [(format_number(key, WORKING_DIGITS), format_number(entry, 10)) for key, entry in rows]
