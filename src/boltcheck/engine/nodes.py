"""The tree that an expression is compiled to. It gives the dimension, the value and the printed formula alike."""

from collections.abc import Iterator
from dataclasses import field
from typing import Any

from boltcheck.classes import immutable
from boltcheck.engine.operations import Operation, operation_of
from boltcheck.engine.types import Type


class ExpressionError(ValueError):
    """An expression or a declaration cannot be compiled. The text says why, and how to fix it."""


@immutable(slots=True)
class Node:
    """One operation, name or literal."""

    op: str
    type: Type
    args: tuple["Node", ...] = ()
    name: str = ""
    constant: Any = None
    item: str = ""  # the record, such as `load`, that its value belongs to; nothing for the whole spec
    over: str = ""  # the record that it goes through, if it is a sum or the like
    # What gives its value from those of all its arguments; None for a name, a literal, an `if` and the like.
    operation: Operation | None = field(default=None, init=False, compare=False, repr=False)

    def __post_init__(self) -> None:
        if self.args:
            object.__setattr__(self, "operation", operation_of(self))

    def walk(self, *, into_lists: bool = True) -> Iterator["Node"]:
        """This node and all below it."""
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            if into_lists or not node.over:
                waiting += node.args[::-1]

    def names(self, op: str = "name", *, into_lists: bool = True) -> list[str]:
        """The names that the tree uses; with another `op`, the rules that it asks about."""
        return list(dict.fromkeys(node.name for node in self.walk(into_lists=into_lists) if node.op == op))

    def cited_names(self) -> tuple[str, ...] | None:
        """The names in its printed formula; None if it has an `if`, of which only one branch is printed."""
        if self.op == "name" or " over " in self.op:
            return (self.name,)
        cited = [arg.cited_names() for arg in self.args] if self.operation else []
        if self.op == "if" or None in cited:
            return None
        return tuple(dict.fromkeys(name for names in cited for name in names or ()))


def operation(op: str, type: Type, *args: Node, name: str = "", constant: Any = None) -> Node:
    """A node that belongs to a record if one of its arguments does."""
    item = ""
    for arg in args:
        if item and arg.item not in ("", item):
            items = " and one ".join(sorted({each.item for each in args if each.item}))
            raise ExpressionError(f"this mixes the values of one {items}; sum over one of them")
        item = item or arg.item
    return Node(op, type, args, name, constant, item)


def require_type(node: Node, kind: str, role: str) -> None:
    """Raises ExpressionError unless the node is of this kind."""
    if node.type.kind != kind:
        wanted = {"flag": "true or false", "text": "text", "rows": "one of the `tables`"}.get(kind, f"a {kind}")
        raise ExpressionError(f"{role} must be {wanted}, not {node.type.describe()}; fix the expression")
