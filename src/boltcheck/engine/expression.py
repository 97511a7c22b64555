"""Expressions: a small part of Python's syntax, compiled to a tree whose types and dimensions are checked."""

import ast
import keyword
import math
import re
from collections.abc import Callable
from typing import Any, Protocol

from boltcheck.engine.data_tables import DataTable
from boltcheck.engine.nodes import ExpressionError, Node, operation, require_type
from boltcheck.engine.types import FLAG, PLAIN, Type, number, object_of
from boltcheck.problems import quoted, suggest
from boltcheck.readers.at_hand import Place
from boltcheck.units import ABSOLUTE_TEMPERATURE, NUMBER, TEMPERATURE, parse_unit

MAX_LENGTH = 2000
MAX_DEPTH = 40
UNIT_NAMES = {name: name for name in ("mm", "MPa", "ksi", "N", "kN", "kip", "yr", "deg")} | {"inch": "in"}
CONSTANTS = {"pi": ("π", math.pi), "unbounded": ("∞", math.inf)}
PLAIN_FUNCTIONS = ("ln", "log10", "exp", "sin", "cos", "tan", "atan", "floor", "ceil")
TABLE_FUNCTIONS = ("interpolate", "step", "lookup", "polynomial")
QUESTIONS = ("given", "passed", "meets", "worked_out")
FUNCTIONS = ("abs", "min", "max", "sqrt", *PLAIN_FUNCTIONS, *TABLE_FUNCTIONS, "row", "sum_before", *QUESTIONS, "place")
AGGREGATES = ("min", "max", "sum", "any", "all")

_ONE_NAME = re.compile(r"[a-z_]\w*(\.[a-z_]\w*)*", re.ASCII)
_KEYWORDS = frozenset(keyword.kwlist)
_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip


class Names(Protocol):
    """What the compiler asks about the names in an expression."""

    lists: dict[str, str]  # the name of each list of records, by what one record is called

    def has_own(self, name: str) -> bool:
        """Whether the pack that is being compiled has taken a name for itself that is also a unit's."""

    def resolve(self, name: str) -> Node:
        """The node for a name. Raises ExpressionError if it is unknown."""

    def field_of(self, name: str) -> str:
        """What a spec's writer calls it."""

    def data_table(self, name: str) -> DataTable:
        """The table that has this name."""

    def could_be_temperature(self, node: Node) -> bool:
        """Whether it is a company's parameter in °C or °F that does not say whether it is a difference."""

    def as_temperature(self, name: str) -> Node | None:
        """A company's parameter in degrees, read again as a temperature; None if it must stay a difference."""


def compile_expression(text: str, names: Names) -> Node:
    """Raises ExpressionError."""
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"longer than {MAX_LENGTH} characters; move parts of it to `values`")
    if _ONE_NAME.fullmatch(text) and _KEYWORDS.isdisjoint(text.split(".")):
        return _Compiler(names).named(text)  # a third of all expressions are one name, which needs no parser
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError(
            f"{quoted(text)} is not an expression; check its brackets, compare with ==, "
            "and put a value with a unit in `parameters`"
        ) from None
    return _Compiler(names).node(tree.body)


def _common(nodes: list[Node], role: str) -> Type:
    """The one type of `nodes`. A literal zero fits any dimension but a temperature, whose zero depends on its unit."""
    if nodes[0].type is nodes[-1].type and len(nodes) <= 2 and nodes[0].type.kind == "number":
        return number(nodes[0].type.dimension)
    typed = [node.type for node in nodes if node.constant != 0.0 or node.type.kind != "number"] or [PLAIN]
    first = typed[0]
    for node in nodes:
        other = node.type
        is_zero = other.kind == first.kind and node.constant == 0.0 and first.dimension != ABSOLUTE_TEMPERATURE
        if not is_zero and (other.kind, other.dimension, other.python) != (first.kind, first.dimension, first.python):
            is_degrees = {first.dimension, other.dimension} == {ABSOLUTE_TEMPERATURE, TEMPERATURE}
            remedy = "give `type: temperature` to the parameter that is one" if is_degrees else "check the units"
            raise ExpressionError(f"{role} mixes {first.describe()} with {other.describe()}; {remedy}")
    known = all(type.choices for type in typed)
    choices = tuple(dict.fromkeys(text for type in typed for text in type.choices)) if known else ()
    return Type(first.kind, first.dimension, choices, first.key, python=first.python)


def _is_temperature(node: Node) -> bool:
    return node.type.dimension == ABSOLUTE_TEMPERATURE


def _refuse_temperature(*nodes: Node) -> None:
    if any(map(_is_temperature, nodes)):
        raise ExpressionError(
            "a temperature can be compared, and moved by a difference; subtract another one first, "
            "and give it `type: temperature` if it is a parameter"
        )


def _with_temperature(op: str, left: Node, right: Node) -> Node:
    """Two temperatures give a difference, and a difference moves a temperature."""
    dimensions = (left.type.dimension, right.type.dimension)
    if op == "-" and dimensions == (ABSOLUTE_TEMPERATURE, ABSOLUTE_TEMPERATURE):
        return operation(op, number(TEMPERATURE), left, right)
    is_moved = op in ("+", "-") and dimensions == (ABSOLUTE_TEMPERATURE, TEMPERATURE)
    if not is_moved and (op, dimensions) != ("+", (TEMPERATURE, ABSOLUTE_TEMPERATURE)):
        _refuse_temperature(left, right)
    return operation(op, number(ABSOLUTE_TEMPERATURE), left, right)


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
        build = _BUILDERS.get(type(tree))
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ExpressionError("nested too deeply; move parts of it to `values`")
        if build is None:
            raise _not_allowed(tree)
        node = build(self, tree)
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
            raise ExpressionError("a list holds one or more texts in quotes; fix it")
        texts = [item.constant for item in items]
        return Node("literal", Type("list", choices=tuple(texts)), constant=texts)

    def _name(self, tree: ast.Name | ast.Attribute) -> Node:
        if isinstance(tree, ast.Attribute) and isinstance(tree.value, ast.Call):
            return self._row(tree.value, tree.attr)
        return self.named(_dotted(tree))

    def named(self, name: str) -> Node:
        if name in ("true", "false"):
            return Node("literal", FLAG, constant=name == "true")
        if name in CONSTANTS:
            return Node("constant", PLAIN, name=CONSTANTS[name][0], constant=CONSTANTS[name][1])
        if name in UNIT_NAMES and not self.names.has_own(name):
            unit = parse_unit(UNIT_NAMES[name])
            return Node("constant", number(unit.dimension), name=f"1 {UNIT_NAMES[name]}", constant=unit.factor)
        return self.names.resolve(name)

    def _alike(self, nodes: list[Node]) -> list[Node]:
        """Beside a temperature, a parameter such as -18 °C can only be one too."""
        if not any(map(_is_temperature, nodes)):
            return nodes
        # In `temperature - first <= second`, either parameter could be the temperature.
        moved = [part for node in nodes for part in node.walk() if part.op == "-" and _is_temperature(part)]
        if any(self.names.could_be_temperature(part.args[1]) for part in moved):
            return nodes
        return [
            (node.op == "name" and node.type.dimension == TEMPERATURE and self.names.as_temperature(node.name)) or node
            for node in nodes
        ]

    def _unaryop(self, tree: ast.UnaryOp) -> Node:
        if isinstance(tree.op, ast.Not):
            return operation("not", FLAG, self.typed(tree.operand, "flag", "what follows `not`"))
        if not isinstance(tree.op, ast.USub):
            raise _not_allowed(tree)
        operand = self.typed(tree.operand, "number", "what follows a minus")
        _refuse_temperature(operand)
        return operation("neg", operand.type, operand)

    def _boolop(self, tree: ast.BoolOp) -> Node:
        op = "and" if isinstance(tree.op, ast.And) else "or"
        return operation(op, FLAG, *(self.typed(value, "flag", f"each side of `{op}`") for value in tree.values))

    def _ifexp(self, tree: ast.IfExp) -> Node:
        branches = self._alike([self.node(tree.body), self.node(tree.orelse)])
        type = _common(branches, "`if ... else`")
        return operation("if", type, self.typed(tree.test, "flag", "what follows `if`"), *branches)

    def _binop(self, tree: ast.BinOp) -> Node:
        op = _OPERATORS.get(type(tree.op))
        if op is None:
            raise _not_allowed(tree)
        role = f"each side of {op}"
        left, right = self.typed(tree.left, "number", role), self.typed(tree.right, "number", role)
        if _is_temperature(left) or _is_temperature(right):
            return _with_temperature(op, left, right)
        first, second = left.type.dimension, right.type.dimension
        if op in ("+", "-"):
            return operation(op, self._common([left, right], tree), left, right)
        if op in ("*", "/"):
            return operation(op, number(first.times(second.power(1 if op == "*" else -1))), left, right)
        exponent = _constant_number(right)
        if second != NUMBER or (first != NUMBER and exponent is None):
            raise ExpressionError("an exponent has no unit, and is a literal if the base has one; fix it")
        return operation(op, number(first.power(exponent or 0)), left, right)

    def _compare(self, tree: ast.Compare) -> Node:
        sides = self._alike([self.node(side) for side in (tree.left, *tree.comparators)])
        links = []
        for operator, left, right in zip(tree.ops, sides, sides[1:], strict=False):
            op = _OPERATORS.get(type(operator))
            if op is None:
                raise _not_allowed(tree)
            if op in ("in", "not in"):
                require_type(left, "text", "what precedes `in`")
                require_type(right, "list", "what follows `in`")
            elif self._common([left, right], tree).kind not in ("text", "flag") or op not in ("==", "!="):
                require_type(left, "number", f"each side of {op}")
            _check_spelling(left, right)
            if right.type.kind == "text":
                _check_spelling(right, left)
            links.append(operation(op, FLAG, left, right))
        return links[0] if len(links) == 1 else operation("and", FLAG, *links)

    def _common(self, nodes: list[Node], tree: ast.AST) -> Type:
        try:
            return _common(nodes, "")
        except ExpressionError:  # writing the expression out takes time, so it waits for a fault
            return _common(nodes, quoted(ast.unparse(tree)))

    def _call(self, tree: ast.Call) -> Node:
        name = tree.func.id if isinstance(tree.func, ast.Name) else ""
        if tree.keywords or not name:
            raise _not_allowed(tree)
        if len(tree.args) == 1 and isinstance(tree.args[0], ast.GeneratorExp) and name in AGGREGATES:
            return self._aggregate(name, tree.args[0])
        if name not in FUNCTIONS:
            raise ExpressionError(f"{quoted(name)} is not a function; {suggest(name, FUNCTIONS)}")
        if name == "row":
            raise ExpressionError("name the column that is wanted of the row, as in row(table, key).column")
        wanted = 2 if name in ("min", "max", *TABLE_FUNCTIONS) else 1
        if len(tree.args) < wanted or (len(tree.args) > wanted and name not in ("min", "max")):
            raise ExpressionError(f"{name}() takes {wanted} argument{'s' * (wanted > 1)}; fix the call")
        if name == "place":
            return self._place(_dotted(tree.args[0]))
        args = self._alike([self.node(arg) for arg in tree.args])
        if name in QUESTIONS:
            return _question(name, args[0], self.names)
        if name in TABLE_FUNCTIONS:
            return _table_call(name, *args)
        for arg in args:
            require_type(arg, "number", f"what {name}() is given")
        type = _common(args, f"{name}()")
        if name not in ("min", "max"):
            _refuse_temperature(*args)
        if name == "sum_before":
            return self._sum_before(args[0], ast.unparse(tree.args[0]))
        if name in PLAIN_FUNCTIONS and type.dimension != NUMBER:
            raise ExpressionError(f"{name}() needs a plain number; divide by a unit, such as ksi")
        return operation(name, number(type.dimension.power(0.5)) if name == "sqrt" else type, *args)

    def _place(self, name: str) -> Node:
        """Where an input or a record stands in the spec, so that a method can point to it."""
        if name in self.names.lists:
            return Node("place", object_of(Place), item=name)
        named = self.names.resolve(name)
        return Node("place", object_of(Place), name=self.names.field_of(named.name), item=named.item)

    def _row(self, call: ast.Call, column: str) -> Node:
        if not isinstance(call.func, ast.Name) or call.func.id != "row" or call.keywords or not call.args:
            raise _not_allowed(call)
        named = self.typed(call.args[0], "rows", "the first argument of row()")
        if named.op != "name":
            raise ExpressionError("the first argument of row() must be a table's name; fix the call")
        table, keys = self.names.data_table(named.name), [self.node(arg) for arg in call.args[1:]]
        if len(keys) != len(table.keys):
            raise ExpressionError(f"row() needs the keys of {named.name}, which are {', '.join(table.keys)}")
        for at, (name, key) in enumerate(table.keys.items()):
            keys[at] = self._alike([Node("key", key.type), keys[at]])[1]
            _common([Node("key", key.type), keys[at]], f"the key {name} of {named.name}")
        if column not in table.columns:
            raise ExpressionError(f"{named.name} has no column {quoted(column)}; {suggest(column, table.columns)}")
        return operation("row", table.columns[column].type, named, *keys, name=column)

    def _loop(self, tree: ast.GeneratorExp | ast.ListComp) -> tuple[str, tuple[Node, ...]]:
        """What one record is called, and the nodes of the value and of each `if`."""
        loop = tree.generators[0]
        item = _as_text(loop.target)
        if len(tree.generators) > 1 or self.names.lists.get(item) != _as_text(loop.iter):
            loops = " or ".join(f"`for {each} in {name}`" for each, name in self.names.lists.items())
            raise ExpressionError(f"write {loops}" if loops else "this kind of spec has no list to go through")
        nodes = (self.node(tree.elt), *(self.typed(test, "flag", "what follows `if`") for test in loop.ifs))
        if other := next((node.item for node in nodes if node.item not in ("", item)), None):
            raise ExpressionError(f"this goes through each {item}, but uses the values of one {other}; fix it")
        return item, nodes

    def _aggregate(self, name: str, tree: ast.GeneratorExp) -> Node:
        item, nodes = self._loop(tree)
        require_type(nodes[0], "flag" if name in ("any", "all") else "number", f"what {name}() is given")
        if name == "sum":
            _refuse_temperature(nodes[0])
        shown = nodes[0].name if nodes[0].op == "name" else ast.unparse(tree.elt)
        return Node(f"{name} over {self.names.lists[item]}", nodes[0].type, nodes, shown, constant=name, over=item)

    def _sum_before(self, value: Node, shown: str) -> Node:
        if not value.item:
            raise ExpressionError("sum_before() needs a value of each record of a list; fix the call")
        op = f"sum over earlier {self.names.lists[value.item]}"
        return Node(op, value.type, (value,), shown, constant="sum", item=value.item, over=value.item)

    def _series(self, tree: ast.ListComp) -> Node:
        item, nodes = self._loop(tree)
        return Node("series", Type("series", key=nodes[0].type), nodes, nodes[0].name, constant="series", over=item)


_BUILDERS: dict[type[ast.AST], Callable[[_Compiler, Any], Node]] = {
    ast.Constant: _Compiler._constant,
    ast.List: _Compiler._list,
    ast.Tuple: _Compiler._list,
    ast.ListComp: _Compiler._series,
    ast.Name: _Compiler._name,
    ast.Attribute: _Compiler._name,
    ast.UnaryOp: _Compiler._unaryop,
    ast.BoolOp: _Compiler._boolop,
    ast.IfExp: _Compiler._ifexp,
    ast.BinOp: _Compiler._binop,
    ast.Compare: _Compiler._compare,
    ast.Call: _Compiler._call,
}


def _question(name: str, argument: Node, names: Names) -> Node:
    if name in ("given", "worked_out") and argument.op == "name":
        return operation(name, FLAG, argument, name=names.field_of(argument.name))
    if name in ("passed", "meets") and argument.op == "literal" and argument.type.kind == "text":
        return Node(name, FLAG, name=argument.constant)
    raise ExpressionError('write given(a.name), passed("a.rule.id") or meets("a.rule.id")')


def _table_call(name: str, table: Node, key: Node) -> Node:
    require_type(table, "table", f"the first argument of {name}()")
    require_type(key, "text" if name == "lookup" else "number", f"the second argument of {name}()")
    _common([Node("name", table.type.key or PLAIN), key], f"{name}()")
    if name == "polynomial" and key.type.dimension != NUMBER:
        raise ExpressionError("polynomial() needs a plain number; divide by a unit, such as ksi")
    return operation(name, number(table.type.dimension), table, key)


def _as_text(tree: ast.AST) -> str:
    return tree.id if isinstance(tree, ast.Name) else ast.unparse(tree)


def _dotted(tree: ast.AST) -> str:
    name = ""
    while isinstance(tree, ast.Attribute):
        name, tree = f".{tree.attr}{name}", tree.value
    if not isinstance(tree, ast.Name):
        raise _not_allowed(tree)
    return tree.id + name


def _not_allowed(tree: ast.AST) -> ExpressionError:
    return ExpressionError(
        f"{quoted(ast.unparse(tree))} is not allowed in a rule; use names, numbers, + - * / **, comparisons, "
        f"and, or, not, if-else and {', '.join(FUNCTIONS)}"
    )
