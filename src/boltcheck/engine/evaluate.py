"""Evaluating a compiled expression: its value, and the record from which its formula is printed."""

import math
import operator
from collections.abc import Callable, Sequence
from functools import reduce
from itertools import pairwise
from typing import Any, Protocol

from boltcheck.engine.data_tables import DataTable
from boltcheck.engine.nodes import Node
from boltcheck.engine.types import Type, Unknown
from boltcheck.readers.at_hand import Place
from boltcheck.readers.fields import name_key
from boltcheck.result import Term
from boltcheck.result.comparing import COMPARISONS, compare
from boltcheck.result.model import Scalar

Evaluated = tuple[Any, Term]
Rows = Sequence[tuple[Any, float]]

_MOST_SHOWN = 6  # terms of a sum or a maximum over loads that are printed one by one


class Context(Protocol):
    """What an expression is evaluated in: a whole spec, or one record of a list."""

    def value(self, name: str) -> Any:
        """The named value, or an Unknown."""

    def named(self, name: str) -> Evaluated:
        """The same, with the term that stands for it."""

    def passed(self, rule: str) -> bool:
        """Whether every check of the rule passed."""

    def meets(self, rule: str) -> Any:
        """Whether the rule's requirement holds, whether or not the rule applies; or an Unknown."""

    def is_worked_out(self, name: str) -> bool:
        """Whether the result holds the value already."""

    def place(self, field: str, item: str) -> Place:
        """Where a field stands in the spec."""

    def items(self, item: str, *, earlier_only: bool = False) -> Sequence["Context"]:
        """The records of a list; or those before this one."""

    def lacks_list(self, item: str) -> Unknown | None:
        """What is missing, if the spec does not say which records there are."""


def recorded(value: Any, type: Type) -> tuple[Scalar, str]:
    """A value and its unit as a result holds them."""
    if value is True or value is False:
        return value, ""
    if isinstance(value, Unknown):
        return None, ""
    if type.kind == "number":
        size, unit = type.result_unit
        return float(value) / size, unit
    if type.kind == "list":
        return list(value), ""  # a copy, since the rulebook and its catalogues serve every later check
    return (value if type.kind == "text" else None), ""


def evaluate(node: Node, context: Context) -> Evaluated:
    """The value of a node, or an Unknown, and the term from which it is printed."""
    op = node.op
    if op == "name":
        return context.named(node.name)
    terms: list[Term] = []
    if op in _STRICT:
        # `and` and `or` take no short cut: a rule that does not apply names every condition that it misses.
        values = []
        for arg in node.args:
            value, term = context.named(arg.name) if arg.op == "name" else evaluate(arg, context)
            values.append(value)
            terms.append(term)
        value = apply(node, values)
    elif op in ("literal", "constant"):
        value = node.constant
    elif op == "given":
        value = not isinstance(context.value(node.args[0].name), Unknown)
    elif op == "if":
        value, terms = _choice(node, context)
    elif node.over:
        value, terms = _aggregate(node, context)
    else:
        value = _ask(node, context)
    shown, unit = recorded(value, node.type)
    return value, Term(op, shown, unit, node.name, tuple(terms))


def value_of(node: Node, context: Context) -> Any:
    """The value alone, which is quicker to find."""
    op = node.op
    if op == "name":
        return context.value(node.name)
    if op in _STRICT:
        return apply(node, [value_of(arg, context) for arg in node.args])
    if op == "literal":
        return node.constant
    if op == "given":
        return not isinstance(context.value(node.args[0].name), Unknown)
    return evaluate(node, context)[0]


def _ask(node: Node, context: Context) -> Any:
    if node.op == "place":
        return context.place(node.name, node.item)
    if node.op == "worked_out":
        return context.is_worked_out(node.args[0].name)
    return context.passed(node.name) if node.op == "passed" else context.meets(node.name)


def unknown_among(values: Sequence[Any]) -> Unknown | None:
    """All that is unknown among the values, as one."""
    if Unknown not in map(type, values):
        return None
    unknown: Unknown = reduce(operator.or_, [value for value in values if isinstance(value, Unknown)])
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
    if (missing := context.lacks_list(node.over)) is not None:
        return missing, []
    values, terms, tests = [], [], node.args[1:]
    for item in context.items(node.over, earlier_only=bool(node.item)):
        wanted = _decide([value_of(test, item) for test in tests], deciding=False) if tests else True
        if wanted is not False:
            value, term = evaluate(node.args[0], item) if wanted is True else (wanted, Term("literal"))
            values.append(value)
            terms.append(Term("literal", term.value, term.unit))
    function = node.constant
    if function in ("any", "all"):
        return _decide(values, function == "any"), []
    if (unknown := unknown_among(values)) is not None:
        return unknown, []
    if function == "series":
        return values, []
    if function == "sum":
        return math.fsum(values), terms if len(terms) <= _MOST_SHOWN else []
    if not values:
        return Unknown(reasons=(f"no {node.over} has {node.name}",)), []
    return (min if function == "min" else max)(values), terms if len(terms) <= _MOST_SHOWN else []


def apply(node: Node, values: Sequence[Any]) -> Any:
    """An operation or a function on the values of its arguments."""
    if node.op in ("and", "or"):
        return _decide(values, node.op == "or")
    if Unknown in map(type, values):
        return unknown_among(values)
    if node.op == "row":
        return _row(node, values[0], values[1:])
    if node.op in COMPARISONS and node.args[0].type.kind == "number":
        if math.isinf(values[0]) and values[0] == values[1]:
            return Unknown(reasons=("two unbounded values cannot be compared",))
        return compare(node.op, *values)
    if node.op in _ON_TEXTS and (name_type := next((arg.type for arg in node.args if arg.type.spelling), None)):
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


def _row(node: Node, table: DataTable, keys: Sequence[Any]) -> Any:
    value = table.look_up(keys, [arg.type for arg in node.args[1:]], node.name)
    if value is not None:
        return value
    names = " and ".join(arg.name for arg in node.args[1:] if arg.op == "name") or "these values"
    return Unknown(reasons=(f"the table {node.args[0].name} has no {node.name} for {names}",))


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


def _whole(round_off: Callable[[float], int]) -> Callable[[float], float]:
    """A number that is whole but for its last digits, such as 0.3 / 0.1, stays that whole number."""
    return lambda x: float(round(x) if compare("==", x, round(x)) else round_off(x))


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
_STRICT = frozenset((*_OPERATIONS, *COMPARISONS, "and", "or", "row"))


def names_in(term: Term | None) -> list[str]:
    """The names that an evaluated expression used."""
    if term is None:
        return []
    if term.op == "name" or " over " in term.op:
        return [term.name]
    names: list[str] = []
    for arg in term.args:
        names += names_in(arg)
    return names
