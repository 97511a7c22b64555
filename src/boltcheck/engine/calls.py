"""Calling a method with the arguments that a pack has bound, and noting which values it used."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import partial
from typing import Any, Protocol, Self

from boltcheck.classes import immutable
from boltcheck.engine.arrays import array_function
from boltcheck.engine.data_tables import DataTable
from boltcheck.engine.definitions import Argument, Call
from boltcheck.engine.evaluate import Context, evaluate, names_in, value_of
from boltcheck.engine.operations import unknown_among
from boltcheck.engine.rulebook import Rulebook
from boltcheck.engine.types import Unknown
from boltcheck.signatures import ArrayFunction, Unavailable


class Trace:
    """The names that each running method has asked for; the innermost method comes last."""

    def __init__(self) -> None:
        self.running: list[list[str]] = []

    def add(self, names: Iterable[str]) -> None:
        """Count these among the inputs of the running method."""
        if self.running:
            self.running[-1].extend(names)


class Caller(Context, Protocol):
    """The scope that a method is called in."""

    book: Rulebook
    trace: Trace

    def shown_inputs(self, names: Iterable[str]) -> list[str]:
        """The names, each object among them replaced by what it was made from."""

    def assuming(self, assumed: Mapping[str, Any]) -> "Caller":
        """A scope in which these names have these values."""


def run_call(call: Call, scope: Caller) -> tuple[Any, list[str]]:
    """What the method gives, or an Unknown, and the names that it used. Raises InputError for a bad file."""
    used: list[str] = []
    scope.trace.running.append(used)  # what is asked for from here on does not count for the method around this one
    try:
        keywords: dict[str, Any] = {}
        for keyword, argument in call.arguments.items():
            if argument.takes is not None:
                keywords[keyword] = BoundFormula(argument, scope)
            elif argument.is_on_demand:
                keywords[keyword] = partial(_demanded, argument, scope)
            else:
                keywords[keyword] = _value(argument, scope)
        if (unknown := unknown_among(keywords.values())) is not None:
            return unknown, []
        try:
            return call.function(**keywords), used
        except Unavailable as error:
            return Unknown(error.missing, error.reasons), []
    finally:
        scope.trace.running.pop()


def _value(argument: Argument, scope: Caller) -> Any:
    node = argument.node
    names: Sequence[str]
    if node.op == "name":
        value, names = scope.value(node.name), (node.name,)
    elif node.op == "series":
        value, names = value_of(node, scope), (node.name,) if node.name and node.args[0].type.is_shown else ()
    else:
        value, term = evaluate(node, scope)
        names = names_in(term)
    if type(value) is Unknown:
        return None if argument.is_optional else value
    if names and not argument.is_aside:
        scope.trace.add(scope.shown_inputs(names))
    return value.for_methods if type(value) is DataTable else value


def _demanded(argument: Argument, scope: Caller) -> Any:
    value = _value(argument, scope)
    if isinstance(value, Unknown):
        raise value.error()
    return value


@immutable
class BoundFormula:
    """The `PackFormula` that a method gets."""

    argument: Argument
    scope: Caller
    assumed: Mapping[str, Any] = field(default_factory=dict)  # by keyword

    def assuming(self, **values: Any) -> Self:
        """The same formula with one value for each of these keywords."""
        return type(self)(self.argument, self.scope, {**self.assumed, **values})

    def _scope(self) -> Caller:
        takes = self.argument.takes or {}
        not_given = Unknown(reasons=(f"the method gives {self.argument.text} too few of its values",))
        return self.scope.assuming({name: self.assumed.get(keyword, not_given) for keyword, name in takes.items()})

    def value(self) -> Any:
        """The formula's one value. Raises Unavailable."""
        return _demanded(replace(self.argument, is_optional=False), self._scope())

    def function_of(self, *keywords: str) -> ArrayFunction:
        """The formula for arrays of these keywords. Raises Unavailable."""
        scope, takes = self._scope(), self.argument.takes or {}
        arrays = {takes[keyword]: keyword for keyword in keywords}
        function, used = array_function(self.argument.node, arrays=arrays, book=scope.book, scope=scope)
        if not self.argument.is_aside:
            scope.trace.add(scope.shown_inputs(used))
        return function
