"""Evaluating a formula on arrays: the same tree that is printed, with numpy in the place of each operation."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from boltcheck.classes import immutable
from boltcheck.engine.definitions import Formula
from boltcheck.engine.evaluate import Context, evaluate, names_in
from boltcheck.engine.nodes import Node
from boltcheck.engine.operations import unknown_among
from boltcheck.engine.rulebook import Rulebook
from boltcheck.engine.types import Unknown
from boltcheck.result.comparing import TOLERANCE
from boltcheck.signatures import ArrayFunction, Steps


@immutable
class _Varying:
    """A part of the formula that differs from sample to sample. The mapping has the arrays, and keeps shared parts."""

    at: Callable[[dict[str, Any]], Any]


def array_function(
    node: Node, *, arrays: Mapping[str, str], book: Rulebook, scope: Context
) -> tuple[ArrayFunction, list[str]]:
    """The formula as a function, and the other names that it rests on. Raises Unavailable if one of those is unknown.

    `arrays` has the keyword under which each varying name is supplied.
    """
    binder = _Binder(arrays, book, scope)
    bound = binder.bind(node)
    if isinstance(bound, Unknown):
        raise bound.error()

    def function(**given: Any) -> Any:
        with np.errstate(all="ignore"):
            return np.atleast_1d(bound.at(given) if isinstance(bound, _Varying) else bound)

    return function, binder.used


class _Binder:
    """Works out once whatever does not vary, and takes only the branches that the spec takes."""

    def __init__(self, arrays: Mapping[str, str], book: Rulebook, scope: Context) -> None:
        self.book, self.scope = book, scope
        self.varying = frozenset(arrays)
        self.named: dict[str, Any] = {name: _supplied(keyword) for name, keyword in arrays.items()}
        self.used: list[str] = []

    def bind(self, node: Node) -> Any:
        """A value, an Unknown, or a `_Varying`."""
        if node.op == "name" and self.book.follows(node.name, self.varying):
            return self._name(node.name)
        if not node.args or node.over or node.op == "worked_out":
            value, term = evaluate(node, self.scope)
            self.used += names_in(term)
            return value
        if node.op == "given":
            before = len(self.used)
            is_given = not isinstance(self.bind(node.args[0]), Unknown)
            del self.used[before:]
            return is_given
        if node.op == "if" and not isinstance(condition := self.bind(node.args[0]), _Varying):
            return condition if isinstance(condition, Unknown) else self.bind(node.args[1 if condition else 2])
        return self._operation(node, [self.bind(arg) for arg in node.args])

    def _name(self, name: str) -> Any:
        if name not in self.named:
            definition = self.book.definitions[name]
            assert isinstance(definition, Formula)
            bound = self.bind(definition.expression)
            self.named[name] = _shared(name, bound) if isinstance(bound, _Varying) else bound
        return self.named[name]

    def _operation(self, node: Node, args: Sequence[Any]) -> Any:
        if node.operation and _Varying not in map(type, args):
            return node.operation(args)
        if (unknown := unknown_among(args)) is not None:
            return unknown
        if node.op not in _OPERATIONS:
            return Unknown(reasons=(f"{node.op}() cannot be worked out for each sample",))
        if node.op == "+" and any(isinstance(arg, float) and arg == 0 for arg in args):  # an absent term costs nothing
            return next(arg for arg in args if isinstance(arg, _Varying))
        operate = _OPERATIONS[node.op]
        return _Varying(lambda arrays: operate(*[arg.at(arrays) if isinstance(arg, _Varying) else arg for arg in args]))


def _supplied(keyword: str) -> _Varying:
    return _Varying(lambda arrays: arrays[keyword])


def _shared(name: str, part: _Varying) -> _Varying:
    key = f"value of {name}"

    def at(arrays: dict[str, Any]) -> Any:
        if key not in arrays:
            arrays[key] = part.at(arrays)
        return arrays[key]

    return _Varying(at)


def _at_most(left: Any, right: Any) -> Any:
    """With the tolerance that single numbers are compared with."""
    return np.less_equal(left, right + TOLERANCE * np.abs(np.where(np.isfinite(right), right, 0)))


def _step(rows: Steps, x: Any) -> Any:
    keys, entries = np.array(rows).T
    if len(rows) == 1 and np.isinf(keys[0]):
        return entries[0]
    return np.append(entries, np.nan)[np.searchsorted(keys + TOLERANCE * np.abs(keys), x)]


def _interpolate(rows: Steps, x: Any) -> Any:
    keys, entries = np.array(rows).T
    return np.where(_at_most(keys[0], x) & _at_most(x, keys[-1]), np.interp(x, keys, entries), np.nan)


def _power(base: Any, exponent: Any) -> Any:
    is_of_ten = isinstance(base, float) and base == 10
    return np.exp(exponent * np.log(base)) if is_of_ten else np.power(base, exponent)  # exp is several times quicker


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": _power,
    "neg": np.negative,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "sqrt": np.sqrt,
    "ln": np.log,
    "log10": np.log10,
    "exp": np.exp,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "floor": lambda x: np.floor(x + TOLERANCE * np.abs(x)),
    "ceil": lambda x: np.ceil(x - TOLERANCE * np.abs(x)),
    "<=": _at_most,
    ">=": lambda left, right: _at_most(right, left),
    "<": lambda left, right: ~_at_most(right, left),
    ">": lambda left, right: ~_at_most(left, right),
    "==": lambda left, right: _at_most(left, right) & _at_most(right, left),
    "!=": lambda left, right: ~(_at_most(left, right) & _at_most(right, left)),
    "not": np.logical_not,
    "and": lambda *values: reduce(np.logical_and, values),
    "or": lambda *values: reduce(np.logical_or, values),
    "if": np.where,
    "step": _step,
    "interpolate": _interpolate,
    "polynomial": lambda rows, x: sum(coefficient * np.power(x, power) for power, coefficient in rows),
}
