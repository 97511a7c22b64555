"""Compiling the packs for one kind of spec. Every name, type, dimension and reference is checked here."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from boltcheck.engine import annotations, declare_values
from boltcheck.engine.declare_exhibits import compile_exhibit
from boltcheck.engine.declare_inputs import FieldTypes, InputDeclarer
from boltcheck.engine.definitions import BuiltIn, Call, Computed, Input, Method, Parameter
from boltcheck.engine.name_clashes import declared_names, own_names
from boltcheck.engine.namespace import Namespace
from boltcheck.engine.nodes import ExpressionError, Node
from boltcheck.engine.pack_format import AddedItem, ConstraintEntry, KindEntry, NoteEntry, Qualifier, RuleEntry
from boltcheck.engine.packs import RuleFile
from boltcheck.engine.references import check_references
from boltcheck.engine.rulebook import OTHER_FAMILY, OTHER_TITLE, Addition, Constraint, Rule, Rulebook
from boltcheck.problems import quoted, suggest
from boltcheck.signatures import Fault
from boltcheck.units import ABSOLUTE_TEMPERATURE

_RULE_ID = re.compile(r"[A-Za-z0-9][\w.-]*", re.ASCII)
_LATER_UNITS = ("deg",)  # a pack of the first release may have used these as names


def compile_rulebook(
    kind: str,
    kind_entry: KindEntry,
    files: Sequence[RuleFile],
    *,
    built_in: Iterable[BuiltIn],
    field_types: FieldTypes,
    is_trusted: bool,
) -> Rulebook:
    """Raises InputError with every problem in the packs.

    The shipped packs alone are trusted to have no circles or stray references, since `boltcheck rules test` looks.
    """
    book = Rulebook(kind, kind_entry, {definition.name: definition for definition in built_in})
    for file in files:
        for key, reference in file.content.documents.items():
            book.documents.setdefault(key, (reference.name, reference.title))
    _Compiler(book, [file for file in files if file.is_for(kind)], field_types).compile(is_trusted=is_trusted)
    return book


class _Compiler:
    def __init__(self, book: Rulebook, files: Sequence[RuleFile], field_types: FieldTypes) -> None:
        self.book, self.files = book, files
        book.own_names = own_names(files, built_in=(*book.definitions, *_LATER_UNITS))
        self.names = Namespace(book)
        self.inputs = InputDeclarer(self.names, field_types)

    def compile(self, *, is_trusted: bool) -> None:
        names, book = self.names, self.book
        self._declare_names()
        while names.waiting:
            names.compile_waiting(next(iter(names.waiting)))
        for definition in list(book.definitions.values()):
            if isinstance(definition, Input) and definition.default_from:
                self._check_default(definition)
            elif isinstance(definition, Computed) and not definition.entry.formula:
                self._complete(definition)
        for file in self.files:
            self._add_rules_and_notes(file)
        for file in self.files:
            self._add_the_rest(file)
        self._note_clashes()
        names.problems.raise_any()
        if not is_trusted:
            check_references(names, self.files)
        parameters = {name for name, definition in book.definitions.items() if isinstance(definition, Parameter)}
        book.unused_parameters = parameters - names.uses.keys()
        self._follow_the_kind()
        order = list(book.families)
        book.rules = dict(sorted(book.rules.items(), key=lambda item: (order.index(item[1].family), item[1].is_guard)))

    def _follow_the_kind(self) -> None:
        """Shared files give way to the kind in the order of the families and in their symbols."""
        book, entry = self.book, self.book.kind_entry
        book.families = {name: book.families[name] for name in entry.families if name in book.families} | book.families
        for name, symbol in entry.symbols.items():
            if name in book.definitions:
                book.definitions[name] = replace(book.definitions[name], symbol=symbol)

    def _declare_names(self) -> None:
        names = self.names
        for file in self.files:
            self.book.families |= file.content.families
            for key, table in file.content.tables.items():
                with names.at(file, "tables", key, breaks=key):
                    declare_values.add_table(names, file, key, table)
        self.inputs.declare(self.files)
        for file in self.files:
            for key, parameter in file.content.parameters.items():
                with names.at(file, "parameters", key, breaks=key):
                    declare_values.add_parameter(names, file, names.kept_name(key), parameter)
        for file in self.files:
            for key, value in file.content.values.items():
                with names.at(file, "values", key):
                    declare_values.declare_value(names, file, key, value)

    def _check_default(self, definition: Input) -> None:
        assert definition.file is not None
        key = next(key for key, entry in definition.file.content.inputs.items() if entry is definition.entry)
        with self.names.at(definition.file, "inputs", key, "default_from"):
            default = self.names.definition(definition.entry.default_from or "")
            if definition.type.dimension == ABSOLUTE_TEMPERATURE and self.names.as_temperature(default.name):
                default = self.book.definitions[default.name]
            if not annotations.fits(default.type, replace(definition.type, choices=())):
                raise ValueError(f"this input is {definition.type.describe()}, not {default.type.describe()}")
            if default.item not in ("", definition.item):
                raise ValueError(f"{default.name} belongs to one {default.item}, and this input does not")

    def _complete(self, definition: Computed) -> None:
        """What a method or a part refers to may lead back to it, so it is compiled once every name has its type."""
        names, entry = self.names, definition.entry
        assert definition.file is not None
        with names.at(definition.file, "values", definition.key):
            if isinstance(definition, Method):
                location = ("values", definition.key)
                declare_values.bind_arguments(names, definition.call, entry, location, aside=tuple(entry.aside))
            if entry.publishes:
                annotations.attribute_type(definition.type, (entry.publishes,))
            if entry.how or entry.shows:
                changes = {
                    "how": names.sentence(entry.how, item=definition.item),
                    "shows": [names.shown_name(name, item=definition.item) for name in entry.shows],
                }
                if (checked := entry.changed(**changes)) is not entry:
                    self.book.definitions[definition.name] = replace(definition, entry=checked)

    def _add_rules_and_notes(self, file: RuleFile) -> None:
        for index, entry in enumerate(file.content.rules):
            self._add_rule(file, index, entry)
        for index, note in enumerate(file.content.notes):
            with self.names.at(file, "notes", index):
                checked = note.changed(text=self.names.sentence(note.text, item=""))
                self.book.notes.append((self.names.condition(note.when, item=""), checked))

    def _add_the_rest(self, file: RuleFile) -> None:
        for index, constraint in enumerate(file.content.constraints):
            with self.names.at(file, "constraints", index):
                self.book.constraints.append(self._constraint(index, constraint))
        for key in file.content.tests:
            with self.names.at(file, "tests", key):
                self.names.definition(key)
        for index, addition in enumerate(file.content.added_items):
            with self.names.at(file, "added_items", index):
                self.book.additions.append(self._addition(addition))
        for index, exhibit in enumerate(file.content.exhibits):
            with self.names.at(file, "exhibits", index):
                self.book.exhibits.append(compile_exhibit(self.names, index, exhibit))

    def _add_rule(self, file: RuleFile, index: int, entry: RuleEntry) -> None:
        names, item = self.names, entry.for_each or ""
        nodes: dict[str, Node] = {}
        with names.at(file, "rules", index, "for_each"):
            names.item(entry.for_each)
        for key in ("applies", "require"):
            with names.at(file, "rules", index, key):
                nodes[key] = self._rule_condition(getattr(entry, key), item)
        changes: dict[str, object] = {}
        if entry.near_miss:
            with names.at(file, "rules", index, "near_miss"):
                nodes["near_miss"] = self._rule_condition(entry.near_miss.when, item)
                changes["near_miss"] = self._with_checked_remedy(entry.near_miss, item)
        doubts: list[tuple[Node, Qualifier]] = []
        for at, doubt in enumerate(entry.doubts):
            place = ("doubt", at) if len(entry.doubts) > 1 else ("doubt",)
            with names.at(file, "rules", index, *place):
                doubts.append((self._rule_condition(doubt.when, item), self._with_checked_remedy(doubt, item)))
        changes["doubts"] = [doubt for _, doubt in doubts]
        with names.at(file, "rules", index, "remedy"):
            changes["remedy"] = names.sentence(entry.remedy, item=item)
        with names.at(file, "rules", index, "report"):
            changes["report"] = [names.shown_name(name, item=item) for name in entry.report]
        with names.at(file, "rules", index, "id"):
            if not _RULE_ID.fullmatch(entry.id):
                raise ValueError("this cannot be an id; write it like acme.bolt_size")
            if entry.id in self.book.rules:
                raise ValueError("a rule has this id already; rules cannot be replaced, so choose another")
            family, source = self._family(entry), names.cite(entry.source)
            if source and {"applies", "require"} <= nodes.keys():
                self.book.rules[entry.id] = Rule(
                    entry=entry.changed(**changes),
                    file=file,
                    index=index,
                    family=family,
                    source=source,
                    applies=nodes["applies"],
                    require=nodes["require"],
                    near_miss=nodes.get("near_miss"),
                    doubts=tuple(when for when, _ in doubts),
                )

    def _rule_condition(self, text: str, item: str) -> Node:
        node = self.names.condition(text, item=item)
        if "worked_out" in text and node.names("worked_out"):
            raise ExpressionError("worked_out() is for exhibits; use given() here")
        return node

    def _with_checked_remedy(self, qualifier: Qualifier, item: str) -> Qualifier:
        if qualifier.remedy is None:
            return qualifier
        return qualifier.changed(remedy=self.names.sentence(qualifier.remedy, item=item))

    def _family(self, entry: RuleEntry) -> str:
        families = self.book.families
        if entry.family and entry.family not in (*families, OTHER_FAMILY):
            raise ValueError(f"the family {quoted(entry.family)} is not known; {suggest(entry.family, families)}")
        family = entry.family or entry.id.partition(".")[0]
        if family not in families:
            family = OTHER_FAMILY
            families.setdefault(family, OTHER_TITLE)
        return family

    def _constraint(self, index: int, entry: ConstraintEntry) -> Constraint:
        names = self.names
        item = names.item(entry.for_each)
        self._check_field(entry.field, item)
        if entry.require:
            checked = entry.changed(message=names.sentence(entry.message or "", item=item))
            return Constraint(checked, names.condition(entry.require, item=item), None, *names.places[-1])
        call = Call(entry.method or "", annotations.find_method(entry.method or "", "methods"))
        result = annotations.result_of(call.function)
        if result.key is None or result.key.python is not Fault:
            raise ValueError(f"{call.name} does not give the faults of a spec; name a method that does")
        declare_values.bind_arguments(names, call, entry, ("constraints", index))
        return Constraint(entry, None, call, *names.places[-1])

    def _check_field(self, field: str, item: str) -> None:
        if not field or (item, tuple(field.split("."))) in self.inputs.fields:
            return
        paths = [path for own_item, path in self.inputs.fields if own_item == item]
        known = dict.fromkeys(".".join(path[:length]) for path in paths for length in range(1, len(path) + 1))
        is_taken = self.inputs.taken_fields and self.names.places[-1][0].pack.shipped
        if field not in known and not is_taken and not self.names.broken - {""}:
            raise ValueError(f"{quoted(field)} is not a field of the spec; {suggest(field, known)}")

    def _addition(self, entry: AddedItem) -> Addition:
        names = self.names
        item = next((item for item, name in names.lists.items() if name == entry.to), None)
        if item is None:
            raise ValueError(f"{quoted(entry.to)} is not a list; {suggest(entry.to, names.lists.values())}")
        self._check_field(entry.at, "")
        values = {}
        for name, text in entry.values.items():
            definition, node = names.definition(name), names.expression(text, item="")
            if definition.item != item or not annotations.fits(node.type, definition.type):
                raise ValueError(f"{name} is not {node.type.describe()} of each {item}; fix `set`")
            values[definition.name] = node
        return Addition(entry, item, names.condition(entry.when, item=""), values)

    def _note_clashes(self) -> None:
        """A report says where a company's name or field is not the one that boltcheck's manual describes."""
        texts = [
            f"The pack {file.pack.name} and boltcheck both define {name}. The pack's is {self.book.own_names[name]} "
            "here, and overrides nothing."
            for file in self.files
            if not file.pack.shipped
            for name in declared_names(file.content)
            if name in self.book.own_names
        ]
        texts += [
            f"The pack {file.pack.name} and boltcheck both have the field {field}. It is the pack's here, so "
            "boltcheck's own rules take it as not given."
            for file, field in self.inputs.taken_fields
        ]
        for text in texts:
            with self.names.at(self.files[0]):
                self.book.notes.append((self.names.condition("true", item=""), NoteEntry.model_construct(text=text)))
