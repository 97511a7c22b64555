"""Evaluating a compiled expression: its value, and the record from which its formula is printed."""

import math
from collections.abc import Sequence
from typing import Any, Protocol

from boltcheck.engine.nodes import Node
from boltcheck.engine.operations import all_of, any_of, unknown_among
from boltcheck.engine.recording import recorded
from boltcheck.engine.types import Unknown
from boltcheck.readers.at_hand import Place
from boltcheck.result import Term

Evaluated = tuple[Any, Term]

_MOST_SHOWN = 6  # terms of a sum or a maximum over loads that are printed one by one


class Context(Protocol):
    """What an expression is evaluated in: a whole spec, or one record of a list."""

    evaluated_names: dict[str, Evaluated]  # what `named` has given so far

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


def evaluate(node: Node, context: Context) -> Evaluated:
    """The value of a node, or an Unknown, and the term from which it is printed."""
    op = node.op
    terms: tuple[Term, ...] = ()
    if op == "name":
        return context.evaluated_names.get(node.name) or context.named(node.name)
    if operation := node.operation:
        # `and` and `or` take no short cut: a rule that does not apply names every condition that it misses.
        values, names = [], context.evaluated_names
        for arg in node.args:
            if arg.op == "name":
                value, term = names.get(arg.name) or context.named(arg.name)
            else:
                value, term = evaluate(arg, context)
            values.append(value)
            terms += (term,)
        value = operation(values)
    elif op == "literal" or op == "constant":
        value = node.constant
    elif op == "if":
        value, terms = _choice(node, context)
    elif node.over:
        value, terms = _aggregate(node, context)
    else:
        value = _ask(node, context)
    if value is True or value is False:
        return value, Term(op, value, "", node.name, terms)
    if type(value) is float:
        size, unit = node.type.result_unit
        return value, Term(op, value / size, unit, node.name, terms)
    shown, unit = recorded(value, node.type)
    return value, Term(op, shown, unit, node.name, terms)


def value_of(node: Node, context: Context) -> Any:
    """The value alone, which is quicker to find."""
    op = node.op
    if op == "name":
        return context.value(node.name)
    if operation := node.operation:
        values = []
        for arg in node.args:
            values.append(context.value(arg.name) if arg.op == "name" else value_of(arg, context))
        return operation(values)
    if op == "literal" or op == "constant":
        return node.constant
    if op == "if":
        condition = value_of(node.args[0], context)
        return condition if type(condition) is Unknown else value_of(node.args[1 if condition else 2], context)
    return _aggregate(node, context)[0] if node.over else _ask(node, context)


def _ask(node: Node, context: Context) -> Any:
    if node.op == "given":
        return type(context.value(node.args[0].name)) is not Unknown
    if node.op == "place":
        return context.place(node.name, node.item)
    if node.op == "worked_out":
        return context.is_worked_out(node.args[0].name)
    return context.passed(node.name) if node.op == "passed" else context.meets(node.name)


def _choice(node: Node, context: Context) -> tuple[Any, tuple[Term, ...]]:
    condition, condition_term = evaluate(node.args[0], context)
    if type(condition) is Unknown:
        return condition, (condition_term, Term("literal"))
    value, term = evaluate(node.args[1 if condition else 2], context)
    return value, (condition_term, term)


def _aggregate(node: Node, context: Context) -> tuple[Any, tuple[Term, ...]]:
    items = context.items(node.over, earlier_only=bool(node.item))
    if not items and (missing := context.lacks_list(node.over)) is not None:
        return missing, ()
    values = []
    each, *tests = node.args
    for item in items:
        wanted = all_of([value_of(test, item) for test in tests]) if tests else True
        if wanted is not False:
            values.append(value_of(each, item) if wanted is True else wanted)
    function = node.constant
    if function in ("any", "all"):
        return (any_of if function == "any" else all_of)(values), ()
    if (unknown := unknown_among(values)) is not None:
        return unknown, ()
    if function == "series":
        return values, ()
    shown = values if len(values) <= _MOST_SHOWN else []
    terms = tuple(Term("literal", *recorded(value, each.type)) for value in shown)
    if function == "sum":
        return math.fsum(values), terms
    if not values:
        return Unknown(reasons=(f"no {node.over} has {node.name}",)), ()
    return (min if function == "min" else max)(values), terms


def names_in(term: Term | None) -> tuple[str, ...]:
    """The names that an evaluated expression used, each once."""
    names: dict[str, None] = {}
    if term:
        _gather_names((term,), names)
    return tuple(names)


def _gather_names(terms: Sequence[Term], names: dict[str, None]) -> None:
    for term in terms:
        if term.op == "name" or " over " in term.op:
            names[term.name] = None
        elif term.args:
            _gather_names(term.args, names)
