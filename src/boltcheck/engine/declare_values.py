"""Compiling a pack's `parameters`, `tables` and `values`, and binding methods."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from boltcheck.engine import annotations
from boltcheck.engine.annotations import Accepted, accepted, fits
from boltcheck.engine.data_tables import DataTable
from boltcheck.engine.definitions import Argument, Call, Formula, Method, Parameter, Part, TableDefinition
from boltcheck.engine.namespace import Namespace
from boltcheck.engine.nodes import ExpressionError, Node, operation
from boltcheck.engine.pack_format import Binding, ParameterEntry, TableEntry, ValueEntry
from boltcheck.engine.packs import RuleFile
from boltcheck.engine.parameters import read_value
from boltcheck.engine.types import Type
from boltcheck.problems import quoted, suggest
from boltcheck.units import ABSOLUTE_TEMPERATURE


def _title_from(name: str) -> str:
    return name.replace("_", " ").capitalize()


def add_parameter(names: Namespace, file: RuleFile, name: str, entry: ParameterEntry) -> None:
    """A company's parameter may override a shipped one. Raises ValueError."""
    book = names.book
    old = book.definitions.get(name)
    is_temperature = entry.type is not None or (old is not None and old.type.dimension == ABSOLUTE_TEMPERATURE)
    value, type = read_value(entry.value, is_temperature=is_temperature)
    new = Parameter(
        name=name, type=type, title=entry.title or _title_from(name), symbol=entry.symbol,
        source=names.cite(entry.source), file=file, value=value, typed=entry.value,
    )  # fmt: skip
    if not isinstance(old, Parameter):
        names.claim(name)
    elif file.pack.shipped or not (old.file and old.file.pack.shipped):
        raise ValueError(f"this is set in {old.file.document.name if old.file else 'another file'} too; keep one")
    elif (old.type.kind, old.type.dimension, old.type.key) != (type.kind, type.dimension, type.key):
        raise ValueError(f"this must be {old.type.describe()} like the one it overrides; check the unit")
    else:
        new = replace(new, title=entry.title or old.title, symbol=entry.symbol or old.symbol)
        book.overrides.append((file.pack.name, old, new))
        names.uses[name] = 1
    book.definitions[name] = new


def add_table(names: Namespace, file: RuleFile, key: str, entry: TableEntry) -> None:
    """A company's rows are read now, so that a broken one is found at load. Raises ValueError or InputError."""
    name = names.kept_name(key)
    names.claim(name)
    table = DataTable(key, entry, file)
    if not file.is_trusted:
        len(table.rows)
    names.book.definitions[name] = TableDefinition(
        name=name, type=Type("rows"), title=entry.title or _title_from(key.rpartition(".")[2]),
        source=names.cite(entry.source), file=file, table=table,
    )  # fmt: skip


def declare_value(names: Namespace, file: RuleFile, key: str, entry: ValueEntry) -> None:
    """Claim the name. The value is compiled when it is first used."""
    name = names.kept_name(key)
    names.claim(name)
    names.waiting[name] = partial(_add_value, names, file, key, name, entry)


def _add_value(names: Namespace, file: RuleFile, key: str, name: str, entry: ValueEntry) -> None:
    origin = next(word for word in ("formula", "same_as", "method", "part") if getattr(entry, word) is not None)
    with names.at(file, "values", key, origin, breaks=name):
        common: dict[str, Any] = {
            "name": name, "key": key, "entry": entry, "file": file, "title": entry.title, "symbol": entry.symbol,
            "negative": entry.negative, "source": names.cite(entry.source),
        }  # fmt: skip
        definition: Formula | Method | Part
        if entry.method:
            call = Call(entry.method, annotations.find_method(entry.method, "methods"))
            type = annotations.result_of(call.function)
            definition = Method(type=type, item=names.item(entry.for_each), call=call, **common)
        elif entry.part:
            whole, attributes = names.whole_and_part(entry.part)
            type = annotations.attribute_type(whole.type, attributes)
            definition = Part(type=type, item=whole.item, whole=whole.name, attributes=attributes, **common)
        else:
            node, text = (names.expression(entry.formula), entry.formula) if entry.formula else _same_as(names, entry)
            if "worked_out" in text and node.names("worked_out"):
                raise ExpressionError("worked_out() is for exhibits; use given() here")
            definition = Formula(type=node.type, item=node.item, expression=node, text=text, **common)
        names.book.definitions[name] = definition


def _same_as(names: Namespace, entry: ValueEntry) -> tuple[Node, str]:
    """Another value's formula, with other names in the place of some of its own."""
    original = names.definition(entry.same_as or "")
    if not isinstance(original, Formula):
        raise ExpressionError(f"{original.name} has no formula; name a value that has one")
    replacements = {}
    for name, text in entry.arguments.items():
        old, new = names.resolve(name), names.expression(_as_text(text))
        if not fits(new.type, replace(old.type, choices=())) and new.constant != 0.0:
            raise ExpressionError(f"{name} is {old.type.describe()}, not {new.type.describe()}; check the units")
        replacements[old.name] = new
    replacer = _Replacer(names, replacements)
    node = replacer.replaced(original.expression)
    if unused := replacements.keys() - replacer.used:
        raise ExpressionError(f"{original.name} does not use {min(unused)}; remove it from `with`")
    pairs = ", ".join(f"{text} for {name}" for name, text in entry.arguments.items())
    return node, f"{original.name}, with {pairs}"


class _Replacer:
    """A formula that leads to a replaced name is written out in the place of its own name."""

    def __init__(self, names: Namespace, replacements: Mapping[str, Node]) -> None:
        self.names = names
        self.replacements = replacements
        self.used: set[str] = set()

    def replaced(self, node: Node) -> Node:
        if node.op == "name" and node.name in self.replacements:
            self.used.add(node.name)
            return self.replacements[node.name]
        if node.op == "name":
            definition = self.names.book.definitions[node.name]
            if not isinstance(definition, Formula):
                return node
            written_out = self.replaced(definition.expression)
            return node if written_out is definition.expression else written_out
        args = [self.replaced(arg) for arg in node.args]
        if all(new is old for new, old in zip(args, node.args, strict=True)):
            return node
        if node.op == "given":
            if args[0].op != "name":
                return Node("literal", node.type, constant=True)
            return operation("given", node.type, args[0], name=self.names.field_of(args[0].name))
        if node.over:
            return replace(node, args=tuple(args), name=args[0].name or node.name)
        return operation(node.op, node.type, *args, name=node.name, constant=node.constant)


def _as_text(given: Any) -> str:
    if not isinstance(given, str):
        raise ExpressionError("expected an expression; put one with brackets or a colon in quotes")
    return given


def bind_arguments(
    names: Namespace, call: Call, entry: Binding, location: tuple[str | int, ...], *, aside: tuple[str, ...] = ()
) -> None:
    """Compile each argument of a method, and hold it against the method's annotation."""
    file = names.places[-1][0]
    keywords = annotations.keywords_of(call.function)
    for keyword, given in entry.arguments.items():
        with names.at(file, *location, "with", keyword):
            if keyword not in keywords:
                raise ExpressionError(f"{call.name} has no argument {quoted(keyword)}; {suggest(keyword, keywords)}")
            call.arguments[keyword] = _argument(names, given, keywords[keyword][0], is_aside=keyword in aside)
    if unbound := [name for name, (_, is_required) in keywords.items() if is_required and name not in entry.arguments]:
        raise ExpressionError(f"{call.name} also needs {', '.join(unbound)}; add each under `with`")
    if stray := set(aside) - entry.arguments.keys():
        raise ExpressionError(f"{quoted(min(stray))} is in `aside` but not in `with`; fix it")


def _argument(names: Namespace, given: Any, wanted: Accepted, *, is_aside: bool) -> Argument:
    takes = None
    if wanted.takes:
        if not isinstance(given, dict) or given.keys() != {"formula", "takes"} or not isinstance(given["takes"], dict):
            raise ExpressionError("this argument is a formula; write it as {formula: ..., takes: {keyword: name}}")
        takes = _taken_names(names, given["takes"], wanted.takes.keywords)
        given = given["formula"]
    node = names.expression(_as_text(given))
    if not fits(node.type, wanted.type):
        raise ExpressionError(f"this argument is {wanted.type.describe()}, not {node.type.describe()}; fix it")
    return Argument(node, given, wanted.is_optional, wanted.is_on_demand, is_aside=is_aside, takes=takes)


def _taken_names(names: Namespace, takes: Mapping[str, Any], keywords: Mapping[str, Any]) -> dict[str, str]:
    if takes.keys() != keywords.keys():
        raise ExpressionError(f"the method supplies {', '.join(keywords)}; give `takes` a name for each")
    taken = {}
    for keyword, name in takes.items():
        definition, supplied = names.definition(_as_text(name)), accepted(keywords[keyword]).type
        if (definition.type.kind, definition.type.dimension) != (supplied.kind, supplied.dimension):
            raise ExpressionError(f"{keyword} is {supplied.describe()}, but {name} is {definition.type.describe()}")
        taken[keyword] = definition.name
    return taken
