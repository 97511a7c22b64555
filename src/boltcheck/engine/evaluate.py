"""Evaluating a compiled expression: its value, and the record from which its formula is printed."""

import math
import operator
from collections.abc import Callable, Sequence
from functools import reduce
from itertools import pairwise
from typing import Any, Protocol

from boltcheck.engine.expression import Node
from boltcheck.engine.types import Type, Unknown
from boltcheck.result import Term
from boltcheck.result.comparing import COMPARISONS, compare
from boltcheck.result.model import Scalar
from boltcheck.spec.fields import name_key
from boltcheck.units import to_result

Evaluated = tuple[Any, Term]
Rows = Sequence[tuple[Any, float]]

_MOST_SHOWN = 6  # terms of a sum or a maximum over loads that are printed one by one


class Context(Protocol):
    def value(self, name: str) -> Any:
        """The named value, or an Unknown."""

    def named(self, name: str) -> Evaluated:
        """The same, with the term that stands for it."""

    def passed(self, rule: str) -> bool: ...

    def meets(self, rule: str) -> Any:
        """Whether the rule's requirement holds, whether or not the rule applies; or an Unknown."""

    def loads(self) -> Sequence["Context"]: ...


def recorded(value: Any, type: Type) -> tuple[Scalar, str]:
    """A value and its unit as a result holds them."""
    if value is True or value is False:
        return value, ""
    if isinstance(value, Unknown):
        return None, ""
    if type.kind == "number":
        return to_result(float(value), type.dimension)
    if type.kind == "list":
        return list(value), ""  # a copy, since the rulebook and its catalogues serve every later check
    return (None if type.kind == "table" else value), ""


def evaluate(node: Node, context: Context) -> Evaluated:
    op = node.op
    if op == "name":
        return context.named(node.name)
    terms: Sequence[Term] = ()
    if op in _STRICT:
        # `and` and `or` take no short cut: a rule that does not apply names every condition that it misses.
        values, terms = zip(*[evaluate(arg, context) for arg in node.args], strict=True)
        value = _decide(values, op == "or") if op in ("and", "or") else _apply(node, values)
    elif op in ("literal", "constant"):
        value = node.constant
    elif op == "given":
        value = not isinstance(context.value(node.args[0].name), Unknown)
    elif op == "if":
        value, terms = _choice(node, context)
    elif op in ("passed", "meets"):
        value = context.passed(node.name) if op == "passed" else context.meets(node.name)
    else:
        value, terms = _aggregate(node, context)
    shown, unit = recorded(value, node.type)
    return value, Term(op, shown, unit, node.name, tuple(terms))


def unknown_among(values: Sequence[Any]) -> Unknown | None:
    if Unknown not in map(type, values):
        return None
    unknown: Unknown = reduce(operator.or_, (value for value in values if isinstance(value, Unknown)))
    return unknown


def _decide(values: Sequence[Any], deciding: bool) -> Any:
    """One false decides `and` and one true decides `or`, whatever is unknown beside it."""
    if deciding in values:
        return deciding
    unknown = unknown_among(values)
    return (not deciding) if unknown is None else unknown


def _choice(node: Node, context: Context) -> tuple[Any, list[Term]]:
    condition, condition_term = evaluate(node.args[0], context)
    if isinstance(condition, Unknown):
        return condition, [condition_term, Term("literal")]
    value, term = evaluate(node.args[1 if condition else 2], context)
    return value, [condition_term, term]


def _aggregate(node: Node, context: Context) -> tuple[Any, list[Term]]:
    values, terms, tests = [], [], node.args[1:]
    for load in context.loads():
        wanted = _decide([evaluate(test, load)[0] for test in tests], deciding=False) if tests else True
        if wanted is not False:
            value, term = evaluate(node.args[0], load) if wanted is True else (wanted, Term("literal"))
            values.append(value)
            terms.append(Term("literal", term.value, term.unit))
    function = node.op.split()[0]
    if function in ("any", "all"):
        return _decide(values, function == "any"), []
    if (unknown := unknown_among(values)) is not None:
        return unknown, []
    if function == "sum":
        return math.fsum(values), terms if len(terms) <= _MOST_SHOWN else []
    if not values:
        return Unknown(reasons=(f"no load has {node.name}",)), []
    return (min if function == "min" else max)(values), terms if len(terms) <= _MOST_SHOWN else []


def _apply(node: Node, values: Sequence[Any]) -> Any:
    if (unknown := unknown_among(values)) is not None:
        return unknown
    if node.op in COMPARISONS and node.args[0].type.kind == "number":
        if math.isinf(values[0]) and values[0] == values[1]:
            return Unknown(reasons=("two unbounded values cannot be compared",))
        return compare(node.op, *values)
    if name_type := next((arg.type for arg in node.args if arg.type.spelling), None):
        values = [_as_names(value, arg.type, name_type) for value, arg in zip(values, node.args, strict=True)]
    try:
        value = _OPERATIONS[node.op](*values)
    except LookupError:
        return Unknown(reasons=(f"{node.args[1].name or 'the value'} is outside the table {node.args[0].name}",))
    except (ArithmeticError, ValueError):
        value = math.nan
    if isinstance(value, float) and math.isnan(value):
        return Unknown(reasons=(f"`{node.op}` has no result for these values",))
    return value


def _as_names(value: Any, type: Type, name_type: Type) -> Any:
    """A text, a list or a table's keys in the one form in which two ways of writing a name are equal."""

    def key(text: str) -> str:
        return name_key(name_type.spelt(text))

    if type.kind == "table":
        return [(key(text) if isinstance(text, str) else text, entry) for text, entry in value]
    return [key(text) for text in value] if type.kind == "list" else key(value)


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


_OPERATIONS: dict[str, Callable[..., Any]] = {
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
    "cos": math.cos,
    "interpolate": _interpolate,
    "step": _step,
    "lookup": lambda rows, key: dict(rows)[key],
}
_STRICT = frozenset((*_OPERATIONS, *COMPARISONS, "and", "or"))
