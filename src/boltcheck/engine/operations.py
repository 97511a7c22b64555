"""What each operator and function of an expression does to the values of its arguments."""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from boltcheck.engine.types import Type, Unknown
from boltcheck.readers.fields import name_key
from boltcheck.result.comparing import COMPARISONS, compare

if TYPE_CHECKING:
    from boltcheck.engine.nodes import Node

Operation = Callable[[Sequence[Any]], Any]
Rows = Sequence[tuple[Any, float]]


def operation_of(node: "Node") -> Operation | None:
    """The function that gives a node's value from those of all its arguments; None if it does not take them all."""
    if node.op in ("and", "or"):
        return any_of if node.op == "or" else all_of
    if node.op == "row":
        return partial(_row, node)
    if node.op in COMPARISONS and node.args[0].type.kind == "number":
        return partial(_comparison, node.op)
    if node.op in _ON_TEXTS and (name_type := next((arg.type for arg in node.args if arg.type.spelling), None)):
        left, right = (_as_names(arg.type, name_type) for arg in node.args)
        return partial(_calculated, node, lambda one, other: _FUNCTIONS[node.op](left(one), right(other)))
    return partial(_calculated, node, _FUNCTIONS[node.op]) if node.op in _FUNCTIONS else None


def unknown_among(values: Iterable[Any]) -> Unknown | None:
    """All that is unknown among the values, as one."""
    unknown = None
    for value in values:
        if type(value) is Unknown and value is not unknown:
            unknown = value if unknown is None else unknown | value
    return unknown


def all_of(values: Sequence[Any]) -> Any:
    """One false decides `and`, whatever is unknown beside it."""
    if False in values:
        return False
    unknown = unknown_among(values)
    return True if unknown is None else unknown


def any_of(values: Sequence[Any]) -> Any:
    """One true decides `or`, whatever is unknown beside it."""
    if True in values:
        return True
    unknown = unknown_among(values)
    return False if unknown is None else unknown


def _comparison(op: str, values: Sequence[Any]) -> Any:
    left, right = values
    if type(left) is Unknown or type(right) is Unknown:
        return unknown_among(values)
    if left == right and math.isinf(left):
        return Unknown(reasons=("two unbounded values cannot be compared",))
    return compare(op, left, right)


def _calculated(node: "Node", function: Callable[..., Any], values: Sequence[Any]) -> Any:
    for value in values:
        if type(value) is Unknown:
            return unknown_among(values)
    try:
        value = function(*values)
    except LookupError:
        return Unknown(reasons=(f"{node.args[1].name or 'the value'} is outside the table {node.args[0].name}",))
    except (ArithmeticError, ValueError):
        value = math.nan
    if isinstance(value, float) and math.isnan(value):
        return Unknown(reasons=(f"`{node.op}` has no result for these values",))
    return value


def _row(node: "Node", values: Sequence[Any]) -> Any:
    if (unknown := unknown_among(values)) is not None:
        return unknown
    table, *keys = values
    value = table.look_up(keys, [arg.type for arg in node.args[1:]], node.name)
    if value is not None:
        return value
    names = " and ".join(arg.name for arg in node.args[1:] if arg.op == "name") or "these values"
    return Unknown(reasons=(f"the table {node.args[0].name} has no {node.name} for {names}",))


@lru_cache(maxsize=256)
def _key_by(spelling: Callable[[str], str]) -> Callable[[str], str]:
    return lru_cache(maxsize=1024)(lambda text: name_key(spelling(text)))


def _as_names(type: Type, name_type: Type) -> Callable[[Any], Any]:
    """What puts a text, a list or a table's keys into the one form in which two ways of writing a name are equal."""
    key = _key_by(name_type.spelling)
    if type.kind == "table":
        return lambda rows: [(key(text) if isinstance(text, str) else text, entry) for text, entry in rows]
    return partial(map, key) if type.kind == "list" else key


def _divide(above: float, below: float) -> float:
    return math.copysign(math.inf, above) if below == 0 and above != 0 else above / below


def _interpolate(rows: Rows, x: float) -> float:
    for (x0, y0), (x1, y1) in pairwise(rows):
        if compare(">=", x, x0) and compare("<=", x, x1):
            return float(y0 + (y1 - y0) * (x - x0) / (x1 - x0))
    raise LookupError(x)


def _step(rows: Rows, x: float) -> float:
    """The first row whose key is not below x."""
    for limit, y in rows:
        if compare("<=", x, limit):
            return y
    raise LookupError(x)


def _whole(round_off: Callable[[float], int]) -> Callable[[float], float]:
    """A number that is whole but for its last digits, such as 0.3 / 0.1, stays that whole number."""
    return lambda x: float(round(x) if compare("==", x, round(x)) else round_off(x))


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "**": math.pow,
    "neg": operator.neg,
    "not": operator.not_,
    "==": operator.eq,
    "!=": operator.ne,
    "in": lambda text, options: text in options,
    "not in": lambda text, options: text not in options,
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "ln": math.log,
    "log10": math.log10,
    "exp": math.exp,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
    "floor": _whole(math.floor),
    "ceil": _whole(math.ceil),
    "polynomial": lambda rows, x: math.fsum(coefficient * math.pow(x, power) for power, coefficient in rows),
    "interpolate": _interpolate,
    "step": _step,
    "lookup": lambda rows, key: dict(rows)[key],
}
_ON_TEXTS = frozenset(("==", "!=", "in", "not in", "lookup"))
