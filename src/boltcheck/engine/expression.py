"""Expressions: a small part of Python's syntax, compiled to a tree whose types and dimensions are checked."""

import ast
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, Protocol

from boltcheck.engine.types import FLAG, PLAIN, Type, number
from boltcheck.problems import quoted, suggest
from boltcheck.units import NUMBER, parse_unit

MAX_LENGTH = 2000
MAX_DEPTH = 40
UNIT_NAMES = {"mm": "mm", "inch": "in", "MPa": "MPa", "ksi": "ksi", "kN": "kN", "kip": "kip", "yr": "yr"}
CONSTANTS = {"pi": ("π", math.pi), "unbounded": ("∞", math.inf)}
FUNCTIONS = (
    "abs",
    "min",
    "max",
    "sqrt",
    "ln",
    "log10",
    "cos",
    "interpolate",
    "step",
    "lookup",
    "given",
    "passed",
    "meets",
)
AGGREGATES = ("min", "max", "sum", "any", "all")

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip


class ExpressionError(ValueError):
    pass


@dataclass(frozen=True, slots=True)
class Node:
    op: str
    type: Type
    args: tuple["Node", ...] = ()
    name: str = ""
    constant: Any = None
    per_load: bool = False

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def names(self, op: str = "name") -> list[str]:
        return list(dict.fromkeys(node.name for node in self.walk() if node.op == op))


class Names(Protocol):
    def resolve(self, name: str) -> tuple[Type, bool]:
        """The type of a name, and whether it belongs to one load. Raises ExpressionError if it is unknown."""

    def field_of(self, name: str) -> str:
        """What a spec's writer calls it."""


def compile_expression(text: str, names: Names) -> Node:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"longer than {MAX_LENGTH} characters; move parts of it to `values`")
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError(
            f"{quoted(text)} is not an expression; check its brackets, compare with ==, "
            "and put a value with a unit in `parameters`"
        ) from None
    return _Compiler(names).node(tree.body)


def require_type(node: Node, kind: str, role: str) -> None:
    if node.type.kind != kind:
        wanted = {"flag": "true or false", "text": "text"}.get(kind, f"a {kind}")
        raise ExpressionError(f"{role} must be {wanted}, not {node.type.describe()}; mend the expression")


def _make(op: str, type: Type, *args: Node, name: str = "") -> Node:
    return Node(op, type, args, name, per_load=any(arg.per_load for arg in args))


def _common(nodes: list[Node], role: str) -> Type:
    """The one type of `nodes`. A literal zero fits any dimension."""
    typed = [node.type for node in nodes if node.constant != 0.0 or node.type.kind != "number"] or [PLAIN]
    for other in [*typed[1:], *(node.type for node in nodes if node.type.kind != typed[0].kind)]:
        if (other.kind, other.dimension) != (typed[0].kind, typed[0].dimension):
            raise ExpressionError(f"{role} mixes {typed[0].describe()} with {other.describe()}; check the units")
    known = all(type.choices for type in typed)
    choices = tuple(dict.fromkeys(text for type in typed for text in type.choices)) if known else ()
    spelling = next((type.spelling for type in typed if type.spelling), None)
    return Type(typed[0].kind, typed[0].dimension, choices, typed[0].key, spelling)


def _constant_number(node: Node) -> float | None:
    if node.op == "literal" and node.type.kind == "number":
        return float(node.constant)
    parts = [_constant_number(arg) for arg in node.args]
    if node.op == "neg" and parts[0] is not None:
        return -parts[0]
    if node.op == "/" and parts[0] is not None and parts[1]:
        return parts[0] / parts[1]
    return None


def _check_spelling(subject: Node, options: Node) -> None:
    """A misspelt text would never match, and the rule would never apply."""
    if subject.type.choices and subject.op != "literal" and (options.op == "literal" or options.type.kind == "list"):
        for text in options.type.choices:
            if subject.type.spelt(text) not in subject.type.choices:
                raise ExpressionError(
                    f"{subject.name or 'this'} is never {quoted(text)}; {suggest(text, subject.type.choices)}"
                )


class _Compiler:
    def __init__(self, names: Names) -> None:
        self.names = names
        self.depth = 0

    def node(self, tree: ast.AST) -> Node:
        build: Callable[[Any], Node] | None = getattr(self, "_" + type(tree).__name__.lower(), None)
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ExpressionError("nested too deeply; move parts of it to `values`")
        if build is None:
            raise _not_allowed(tree)
        node = build(tree)
        self.depth -= 1
        return node

    def typed(self, tree: ast.AST, kind: str, role: str) -> Node:
        node = self.node(tree)
        require_type(node, kind, role)
        return node

    def _constant(self, tree: ast.Constant) -> Node:
        if isinstance(tree.value, bool):
            return Node("literal", FLAG, constant=tree.value)
        if isinstance(tree.value, int | float) and abs(tree.value) < 1e300:
            return Node("literal", PLAIN, constant=float(tree.value))
        if isinstance(tree.value, str):
            return Node("literal", Type("text", choices=(tree.value,)), constant=tree.value)
        raise _not_allowed(tree)

    def _list(self, tree: ast.List | ast.Tuple) -> Node:
        items = [self.node(item) for item in tree.elts]
        if not items or any(item.op != "literal" or item.type.kind != "text" for item in items):
            raise ExpressionError("a list holds one or more texts in quotes; mend it")
        texts = [item.constant for item in items]
        return Node("literal", Type("list", choices=tuple(texts)), constant=texts)

    _tuple = _list

    def _name(self, tree: ast.Name | ast.Attribute) -> Node:
        name = _dotted(tree)
        if name in ("true", "false"):
            return Node("literal", FLAG, constant=name == "true")
        if name in CONSTANTS:
            return Node("constant", PLAIN, name=CONSTANTS[name][0], constant=CONSTANTS[name][1])
        if name in UNIT_NAMES:
            unit = parse_unit(UNIT_NAMES[name])
            return Node("constant", number(unit.dimension), name=f"1 {UNIT_NAMES[name]}", constant=unit.factor)
        type, per_load = self.names.resolve(name)
        return Node("name", type, name=name, per_load=per_load)

    _attribute = _name

    def _unaryop(self, tree: ast.UnaryOp) -> Node:
        if isinstance(tree.op, ast.Not):
            return _make("not", FLAG, self.typed(tree.operand, "flag", "what follows `not`"))
        if not isinstance(tree.op, ast.USub):
            raise _not_allowed(tree)
        operand = self.typed(tree.operand, "number", "what follows a minus")
        return _make("neg", operand.type, operand)

    def _boolop(self, tree: ast.BoolOp) -> Node:
        op = "and" if isinstance(tree.op, ast.And) else "or"
        return _make(op, FLAG, *(self.typed(value, "flag", f"each side of `{op}`") for value in tree.values))

    def _ifexp(self, tree: ast.IfExp) -> Node:
        branches = [self.node(tree.body), self.node(tree.orelse)]
        type = _common(branches, "`if ... else`")
        return _make("if", type, self.typed(tree.test, "flag", "what follows `if`"), *branches)

    def _binop(self, tree: ast.BinOp) -> Node:
        op = _OPERATORS.get(type(tree.op))
        if op is None:
            raise _not_allowed(tree)
        left, right = (self.typed(side, "number", f"each side of {op}") for side in (tree.left, tree.right))
        first, second = left.type.dimension, right.type.dimension
        if op in ("+", "-"):
            return _make(op, _common([left, right], quoted(ast.unparse(tree))), left, right)
        if op in ("*", "/"):
            return _make(op, number(first.times(second.power(1 if op == "*" else -1))), left, right)
        exponent = _constant_number(right)
        if second != NUMBER or (first != NUMBER and exponent is None):
            raise ExpressionError("an exponent has no unit, and is a literal if the base has one; mend it")
        return _make(op, number(first.power(exponent or 0)), left, right)

    def _compare(self, tree: ast.Compare) -> Node:
        sides = [self.node(side) for side in (tree.left, *tree.comparators)]
        links = []
        for operator, left, right in zip(tree.ops, sides, sides[1:], strict=False):
            op = _OPERATORS.get(type(operator))
            if op is None:
                raise _not_allowed(tree)
            if op in ("in", "not in"):
                require_type(left, "text", "what precedes `in`")
                require_type(right, "list", "what follows `in`")
            elif _common([left, right], quoted(ast.unparse(tree))).kind not in ("text", "flag") or op not in (
                "==",
                "!=",
            ):
                require_type(left, "number", f"each side of {op}")
            _check_spelling(left, right)
            if right.type.kind == "text":
                _check_spelling(right, left)
            links.append(_make(op, FLAG, left, right))
        return links[0] if len(links) == 1 else _make("and", FLAG, *links)

    def _call(self, tree: ast.Call) -> Node:
        name = tree.func.id if isinstance(tree.func, ast.Name) else ""
        if tree.keywords or not name:
            raise _not_allowed(tree)
        if len(tree.args) == 1 and isinstance(tree.args[0], ast.GeneratorExp) and name in AGGREGATES:
            return self.aggregate(name, tree.args[0])
        if name not in FUNCTIONS:
            raise ExpressionError(f"{quoted(name)} is not a function; {suggest(name, FUNCTIONS)}")
        args = [self.node(arg) for arg in tree.args]
        wanted = 2 if name in ("min", "max", "interpolate", "step", "lookup") else 1
        if len(args) < wanted or (len(args) > wanted and name not in ("min", "max")):
            raise ExpressionError(f"{name}() takes {wanted} argument{'s' * (wanted > 1)}; mend the call")
        if name in ("given", "passed", "meets"):
            return _question(name, args[0], self.names)
        if name in ("interpolate", "step", "lookup"):
            return _table_call(name, *args)
        for arg in args:
            require_type(arg, "number", f"what {name}() is given")
        type = _common(args, f"{name}()")
        if name in ("ln", "log10", "cos") and type.dimension != NUMBER:
            raise ExpressionError(f"{name}() needs a plain number; divide by a unit, such as ksi")
        return _make(name, number(type.dimension.power(0.5)) if name == "sqrt" else type, *args)

    def aggregate(self, name: str, tree: ast.GeneratorExp) -> Node:
        loop = tree.generators[0]
        if len(tree.generators) > 1 or (ast.unparse(loop.target), ast.unparse(loop.iter)) != ("load", "loads"):
            raise ExpressionError(f"write {name}(... for load in loads)")
        item = self.typed(tree.elt, "flag" if name in ("any", "all") else "number", f"what {name}() is given")
        filters = [self.typed(test, "flag", "what follows `if`") for test in loop.ifs]
        return Node(f"{name} over loads", item.type, (item, *filters), ast.unparse(tree.elt))


def _question(name: str, argument: Node, names: Names) -> Node:
    if name == "given" and argument.op == "name":
        return _make("given", FLAG, argument, name=names.field_of(argument.name))
    if name != "given" and argument.op == "literal" and argument.type.kind == "text":
        return Node(name, FLAG, name=argument.constant)
    raise ExpressionError('write given(a.name), passed("a.rule.id") or meets("a.rule.id")')


def _table_call(name: str, table: Node, key: Node) -> Node:
    require_type(table, "table", f"the first argument of {name}()")
    require_type(key, "text" if name == "lookup" else "number", f"the second argument of {name}()")
    _common([Node("name", table.type.key or PLAIN), key], f"{name}()")
    return _make(name, number(table.type.dimension), table, key)


def _dotted(tree: ast.AST) -> str:
    parts = []
    while isinstance(tree, ast.Attribute):
        parts.append(tree.attr)
        tree = tree.value
    if not isinstance(tree, ast.Name):
        raise _not_allowed(tree)
    return ".".join([tree.id, *reversed(parts)])


def _not_allowed(tree: ast.AST) -> ExpressionError:
    return ExpressionError(
        f"{quoted(ast.unparse(tree))} is not allowed in a rule; use names, numbers, + - * / **, comparisons, "
        f"and, or, not, if-else and {', '.join(FUNCTIONS)}"
    )
