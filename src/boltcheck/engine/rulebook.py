"""Packs compiled for one kind of spec. Every name, type, dimension and reference is checked here."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter

from boltcheck.engine.definitions import Definition, Formula, Parameter
from boltcheck.engine.expression import CONSTANTS, UNIT_NAMES, ExpressionError, Node, compile_expression, require_type
from boltcheck.engine.pack_format import NoteEntry, ParameterEntry, Qualifier, RuleEntry
from boltcheck.engine.packs import Part
from boltcheck.engine.parameters import read_value
from boltcheck.engine.types import Type
from boltcheck.problems import InputError, Problems, quoted, suggest
from boltcheck.result import Source
from boltcheck.spec.documents import Location
from boltcheck.spec.source import Citation

PLACEHOLDER = re.compile(r"\{([a-z_][a-z0-9_.]*)\}")
OTHER_FAMILY = "other"
_NAME = re.compile(r"[a-z_][a-z0-9_]*(\.[a-z_][a-z0-9_]*)*")
_RULE_ID = re.compile(r"[A-Za-z0-9][\w.-]*", re.ASCII)
_MAX_CHAIN = 40  # values that use values that use values


@dataclass(frozen=True)
class Rule:
    entry: RuleEntry
    part: Part
    index: int
    family: str
    source: Source
    applies: Node
    require: Node
    near_miss: Node | None
    doubt: Node | None

    @property
    def id(self) -> str:
        return self.entry.id

    @property
    def is_guard(self) -> bool:
        return self.entry.otherwise != "fail"

    def expressions(self) -> list[Node]:
        return [node for node in (self.applies, self.require, self.near_miss, self.doubt) if node]


@dataclass
class Rulebook:
    kind: str
    definitions: dict[str, Definition]
    rules: dict[str, Rule] = field(default_factory=dict)
    notes: list[tuple[Node, NoteEntry]] = field(default_factory=list)
    overrides: list[tuple[str, Parameter, Parameter]] = field(default_factory=list)  # pack, was, now
    idle: set[str] = field(default_factory=set)  # parameters that override nothing and that no expression uses
    families: dict[str, str] = field(default_factory=dict)
    documents: dict[str, tuple[str, str]] = field(default_factory=dict)

    def names_behind(self, nodes: Iterable[Node]) -> list[str]:
        """Every name that the expressions use, directly or through formulas."""
        names = [name for node in nodes for name in node.names()]
        for name in names:
            if isinstance(definition := self.definitions[name], Formula):
                names += [used for used in definition.expression.names() if used not in names]
        return list(dict.fromkeys(names))


def compile_rulebook(kind: str, parts: Sequence[Part], facts: Mapping[str, Definition]) -> Rulebook:
    """Raises InputError with every problem in the packs."""
    return _Builder(kind, parts, facts).build()


def source_of(citation: Citation) -> Source:
    return Source(citation.document, citation.clause, citation.provenance, citation.note)


class _Reported(ExpressionError):
    """The cause has its own problem already."""


class _Builder:
    def __init__(self, kind: str, parts: Sequence[Part], facts: Mapping[str, Definition]) -> None:
        self.book = Rulebook(kind, dict(facts))
        self.parts = [part for part in parts if kind in part.content.applies_to]
        self.problems = Problems()
        self.waiting: dict[str, Part] = {}  # values not compiled yet
        self.open: list[str] = []
        self.broken: set[str] = set()
        self.used: set[str] = set()
        self.loose: list[tuple[Part, Location, Node]] = []
        self.defined_in: dict[str, Part] = {}
        for part in parts:
            for key, reference in part.content.documents.items():
                self.book.documents.setdefault(key, (reference.name, reference.title))

    def build(self) -> Rulebook:
        for part in self.parts:
            self.book.families |= part.content.families
            for name, parameter in part.content.parameters.items():
                with self.at(part, "parameters", name, broken=name):
                    self.add_parameter(part, name, parameter)
        for part in self.parts:
            for name in part.content.values:
                with self.at(part, "values", name):
                    self.claim(name)
                    self.waiting[name] = part
        while self.waiting:
            self.add_formula(next(iter(self.waiting)))
        for part in self.parts:
            for index, entry in enumerate(part.content.rules):
                self.add_rule(part, index, entry)
            for index, note in enumerate(part.content.notes):
                with self.at(part, "notes", index):
                    self.check_placeholders(note.text, per_load=False)
                    self.book.notes.append((self.condition(note.when, per_load=False), note))
                    self.loose.append((part, ("notes", index), self.book.notes[-1][0]))
        self.problems.raise_any()
        self.check_references()
        self.problems.raise_any()
        self.book.idle = self.defined_in.keys() - self.used
        order = list(self.book.families)
        self.book.rules = dict(
            sorted(self.book.rules.items(), key=lambda item: (order.index(item[1].family), item[1].is_guard))
        )
        return self.book

    @contextmanager
    def at(self, part: Part, *location: str | int, broken: str = "") -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            self.broken.add(broken)
            if not isinstance(error, _Reported):
                self.problems.append(part.document.problem(location, str(error)))

    def claim(self, name: str) -> None:
        if not _NAME.fullmatch(name) or name in (*UNIT_NAMES, *CONSTANTS, "true", "false", "load", "loads"):
            raise ValueError("this cannot be a name; use small letters, digits and underscores")
        if name in self.book.definitions or name in self.waiting:
            raise ValueError("this name is taken; choose another. Only parameters can be overridden")

    def cite(self, part: Part, citation: Citation | None) -> Source | None:
        # A company pack may cite its own documents by name without declaring them.
        if citation and part.pack.shipped and citation.document not in self.book.documents:
            raise ValueError(f"the document {quoted(citation.document)} is not declared; add it to `documents`")
        return source_of(citation) if citation else None

    def add_parameter(self, part: Part, name: str, entry: ParameterEntry) -> None:
        value, type = read_value(entry.value)
        new = Parameter(
            name=name, type=type, title=entry.title or name.replace("_", " ").capitalize(), symbol=entry.symbol,
            source=self.cite(part, entry.source), value=value, typed=entry.value,
        )  # fmt: skip
        old = self.book.definitions.get(name)
        if isinstance(old, Parameter) and not part.pack.shipped and self.defined_in[name].pack.shipped:
            if (old.type.kind, old.type.dimension, old.type.key) != (type.kind, type.dimension, type.key):
                raise ValueError(f"this must be {old.type.describe()} like the one it overrides; check the unit")
            new = replace(new, title=entry.title or old.title, symbol=entry.symbol or old.symbol)
            self.book.overrides.append((part.pack.name, old, new))
            self.used.add(name)
        elif isinstance(old, Parameter):
            raise ValueError(f"this is set in {self.defined_in[name].document.name} too; keep one")
        else:
            self.claim(name)
        self.book.definitions[name] = new
        self.defined_in[name] = part

    def add_formula(self, name: str) -> None:
        part = self.waiting.pop(name)
        entry = part.content.values[name]
        self.open.append(name)
        with self.at(part, "values", name, "formula", broken=name):
            if len(self.open) > _MAX_CHAIN:
                raise ValueError(f"more than {_MAX_CHAIN} values depend on each other in a row; merge some")
            node = compile_expression(entry.formula, self)
            self.loose.append((part, ("values", name), node))
            self.book.definitions[name] = Formula(
                name=name, type=node.type, title=entry.title, symbol=entry.symbol, negative=entry.negative,
                source=self.cite(part, entry.source), per_load=node.per_load,
                expression=node, text=entry.formula, report=entry.report,
            )  # fmt: skip
        self.open.pop()

    def resolve(self, name: str) -> tuple[Type, bool]:
        if name in self.open:
            raise ExpressionError(f"{' → '.join([*self.open, name])} goes in a circle; break it")
        if name in self.waiting:
            self.add_formula(name)
        if name in self.broken:
            raise _Reported
        if name not in self.book.definitions:
            raise ExpressionError(f"unknown name {quoted(name)}; {suggest(name, self.book.definitions)}")
        self.used.add(name)
        return self.book.definitions[name].type, self.book.definitions[name].per_load

    def field_of(self, name: str) -> str:
        return getattr(self.book.definitions[name], "field", "") or name

    def condition(self, text: str, *, per_load: bool) -> Node:
        node = compile_expression(text, self)
        require_type(node, "flag", "this")
        if node.per_load and not per_load:
            raise ExpressionError("this uses the values of one load; add `for_each: load`")
        return node

    def check_placeholders(self, text: str, *, per_load: bool) -> None:
        for name in PLACEHOLDER.findall(text):
            if self.resolve(name)[1] and not per_load:
                raise ValueError(f"{name} belongs to one load; add `for_each: load`")

    def add_rule(self, part: Part, index: int, entry: RuleEntry) -> None:
        per_load = entry.for_each is not None
        nodes: dict[str, Node] = {}
        for key in ("applies", "require", "near_miss", "doubt"):
            if text := getattr(entry, key):
                with self.at(part, "rules", index, key):
                    nodes[key] = self.condition(text.when if isinstance(text, Qualifier) else text, per_load=per_load)
        with self.at(part, "rules", index, "remedy"):
            self.check_placeholders(entry.remedy, per_load=per_load)
        with self.at(part, "rules", index, "report"):
            self.check_placeholders("".join(f"{{{name}}}" for name in entry.report), per_load=per_load)
        with self.at(part, "rules", index, "id"):
            if not _RULE_ID.fullmatch(entry.id):
                raise ValueError("this cannot be an id; write it like acme.bolt_size")
            if entry.id in self.book.rules:
                raise ValueError("a rule has this id already; rules cannot be replaced, so choose another")
            family, source = self.family(entry), self.cite(part, entry.source)
            if source and {"applies", "require"} <= nodes.keys():
                self.book.rules[entry.id] = Rule(
                    entry, part, index, family, source,
                    nodes["applies"], nodes["require"], nodes.get("near_miss"), nodes.get("doubt"),
                )  # fmt: skip

    def family(self, entry: RuleEntry) -> str:
        families = self.book.families
        if entry.family and entry.family not in families:
            raise ValueError(f"the family {quoted(entry.family)} is not known; {suggest(entry.family, families)}")
        family = entry.family or entry.id.partition(".")[0]
        if family not in families:
            family = OTHER_FAMILY
            families.setdefault(family, "Company rules")
        return family

    def check_references(self) -> None:
        rules = self.book.rules
        graph = {}
        for rule in rules.values():
            behind = (self.book.definitions[name] for name in self.book.names_behind(rule.expressions()))
            nodes = rule.expressions() + [value.expression for value in behind if isinstance(value, Formula)]
            met = [other for node in nodes for other in node.names("meets")]
            graph[rule.id] = [*rule.entry.needs, *met, *(other for node in nodes for other in node.names("passed"))]
            for other in graph[rule.id]:
                if other not in rules:
                    self.report(rule, f"there is no rule {quoted(other)}; {suggest(other, rules)}")
                elif other in met and rules[other].entry.for_each:
                    self.report(rule, f"meets() cannot ask about {other}, a rule for each load; use passed()")
        self.check_named_rules()
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            self.report(rules[error.args[1][0]], f"{' → '.join(error.args[1])} goes in a circle; break it")
            raise InputError(self.problems) from None

    def check_named_rules(self) -> None:
        """The same for values and notes, which no rule need use."""
        for part, location, node in self.loose:
            for other in (*node.names("passed"), *node.names("meets")):
                rule = self.book.rules.get(other)
                if rule is None or (rule.entry.for_each and other in node.names("meets")):
                    message = f"there is no rule {quoted(other)} for the whole spec; {suggest(other, self.book.rules)}"
                    self.problems.append(part.document.problem(location, message))

    def report(self, rule: Rule, message: str) -> None:
        location: Location = ("rules", rule.index, "needs")
        self.problems.append(rule.part.document.problem(location, message))
