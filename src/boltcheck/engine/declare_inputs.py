"""Compiling a pack's `inputs` and `sections`."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from boltcheck.engine.annotations import attribute_type
from boltcheck.engine.definitions import FieldType, Input, UsualRange
from boltcheck.engine.name_clashes import first_release
from boltcheck.engine.namespace import Namespace
from boltcheck.engine.pack_format import InputEntry
from boltcheck.engine.packs import RuleFile
from boltcheck.engine.types import object_of
from boltcheck.problems import quoted, suggest
from boltcheck.readers.fields import name_key
from boltcheck.units import NUMBER, Dimension, parse_quantity, split_number

FieldTypes = Callable[[InputEntry], FieldType]  # raises ValueError for a type that it does not know
_FIELD = re.compile(r"[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)*")
_RESERVED_FIELDS = ("kind",)


class InputDeclarer:
    """Adds each input to the namespace, and sees that no two claim one field of the spec."""

    def __init__(self, names: Namespace, field_types: FieldTypes) -> None:
        self.names = names
        self.field_types = field_types
        self.fields: dict[tuple[str, tuple[str, ...]], str] = {}  # the input of each record and path
        self.company_items: set[str] = set()
        self.taken_fields: list[tuple[RuleFile, str]] = []  # by a company pack, before a release took them too

    def declare(self, files: Sequence[RuleFile]) -> None:
        """Fields come first, since parts are taken from them."""
        names = self.names
        entries = [(file, key, entry) for file in files for key, entry in file.content.inputs.items()]
        for file, key, entry in entries:
            with names.at(file, "inputs", key, "item"):
                if entry.item:
                    names.claim(entry.item)
                    names.lists[entry.item] = key
                    self.company_items.update(() if file.pack.shipped else (entry.item,))
        for file in files:
            for key, section in file.content.sections.items():
                with names.at(file, "sections", key):
                    self._add_section(file, key, section)
        for file, key, entry in sorted(entries, key=lambda each: each[2].part is not None):
            with names.at(file, "inputs", key):
                name = names.kept_name(key)
                names.claim(name)
                with names.at(file, "inputs", key, breaks=name):
                    declared = self._part(entry) if entry.part else self._field(file, key, name, entry)
                    names.book.definitions[name] = self._with_details(declared(name=name, file=file, entry=entry))
        for item, listed in list(names.book.lists.items()):
            assert listed.file is not None
            with names.at(listed.file, "inputs", names.lists[item]):
                names.book.lists[item] = names.book.definitions[listed.name] = self._with_naming_field(listed, item)

    def _with_naming_field(self, listed: Input, item: str) -> Input:
        """A record is named by its field `name`, unless the list says otherwise."""
        fields = [each for each in self.names.book.inputs() if each.is_field and each.item == item]
        texts = [each.path[0] for each in fields if len(each.path) == 1 and each.type.kind == "text"]
        if any(name.startswith(f"{item}.") for name in self.names.broken):
            return listed
        if not fields:
            raise ValueError(f"its records have no fields; declare each as an input, such as {item}.name")
        named_by = listed.entry.named_by
        if named_by and named_by not in texts:
            raise ValueError(f"`named_by` must be a field of text in each {item}; {suggest(named_by, texts)}")
        if named_by or "name" not in texts:
            return listed
        return replace(listed, entry=listed.entry.changed(named_by="name"))

    def _add_section(self, file: RuleFile, key: str, section: Any) -> None:
        sections = self.names.book.sections
        if key in sections and not file.pack.shipped and f"field:{key}" not in first_release():
            return  # a later release has taken the name too; both hold their inputs side by side
        if key in sections:
            raise ValueError("this section is declared already; just add inputs to it")
        sections[key] = section

    def _field(self, file: RuleFile, key: str, name: str, entry: InputEntry) -> Callable[..., Input]:
        first, _, rest = key.partition(".")
        # A later release may have a section with the name that a company gave the records of its list.
        is_record = first in self.names.lists and not (file.pack.shipped and first in self.company_items)
        item = first if is_record and rest else ""
        field = entry.field or (rest if item else key)
        if not _FIELD.fullmatch(field) or (not item and field in _RESERVED_FIELDS):
            raise ValueError(f"{quoted(field)} cannot be a field; use small letters, digits and underscores")
        if entry.item and item:
            raise ValueError("a list cannot stand inside a record of another list; move it out")
        path = tuple(field.split("."))
        self._claim_field(file, item, path, name)
        field_type = FieldType(list, object_of(list)) if entry.item else self.field_types(self._with_choices(entry))
        return partial(
            Input, title=entry.title, type=field_type.type, item=item, path=path,
            field=entry.reported_as or field, field_type=field_type,
        )  # fmt: skip

    def _claim_field(self, file: RuleFile, item: str, path: tuple[str, ...], name: str) -> None:
        definitions = self.names.book.definitions
        for (other_item, other_path), other in list(self.fields.items()):
            if other_path[0] != path[0]:
                continue
            shared = min(len(path), len(other_path))
            if other_item != item or path[:shared] != other_path[:shared] or other not in definitions:
                continue
            holder = definitions[other]
            assert isinstance(holder, Input) and holder.file
            is_later = "field:" + ".".join(filter(None, (item, *other_path))) not in first_release()
            if file.pack.shipped or not holder.file.pack.shipped or not is_later:
                raise ValueError(f"the field {'.'.join(other_path)} is declared already, by {other}; choose another")
            self._give_up(holder)
            del self.fields[other_item, other_path]
            if (file, taken := ".".join(other_path[:shared])) not in self.taken_fields:
                self.taken_fields.append((file, taken))
        self.fields[item, path] = name

    def _give_up(self, shipped: Input) -> None:
        """The company's specs know nothing of a later section, so they need not give the rest of it either."""
        book, section = self.names.book, shipped.path[:-1]
        key = ".".join(filter(None, (shipped.item, *section)))
        if section and f"field:{key}" not in first_release():
            for other in book.inputs():
                is_beside = other.item == shipped.item and other.path[: len(section)] == section
                if is_beside and other.file and other.file.pack.shipped and other.entry.required:
                    book.definitions[other.name] = replace(other, is_excused=True)
        book.definitions[shipped.name] = replace(shipped, path=())

    def _with_choices(self, entry: InputEntry) -> InputEntry:
        if entry.choices_from:
            entry = entry.changed(choices=self._texts_of_column(entry.choices_from))
        first: dict[str, str] = {}
        for choice in entry.choices:
            if first.setdefault(name_key(choice), choice) != choice:
                raise ValueError(
                    f"{quoted(first[name_key(choice)])} and {quoted(choice)} are one choice, since case and "
                    "punctuation do not count; rename one"
                )
        return entry

    def _texts_of_column(self, column_name: str) -> list[str]:
        definition, attributes = self.names.whole_and_part(column_name)
        table = self.names.data_table(definition.name)
        texts = [name for name, column in (table.keys | table.columns).items() if column.type.kind == "text"]
        if ".".join(attributes) not in texts:
            raise ValueError(f"{definition.name} has no such column of text; {suggest('.'.join(attributes), texts)}")
        return list(dict.fromkeys(filter(None, (row[attributes[0]] for row in table.rows))))

    def _part(self, entry: InputEntry) -> Callable[..., Input]:
        whole, attributes = self.names.whole_and_part(entry.part or "")
        if not isinstance(whole, Input):
            raise ValueError(f"{whole.name} is not an input; a part of it belongs in `values`")
        if entry.required or entry.field or entry.usual:
            raise ValueError(f"a part has no field of its own; put `required`, `field` and `usual` on {whole.name}")
        type = attribute_type(whole.type, attributes)
        if entry.type:  # for a name, which rules compare as the spec's reader does
            named = self.field_types(entry).type
            if (named.kind, named.dimension) != (type.kind, type.dimension):
                raise ValueError(f"this part is {type.describe()}, not {named.describe()}; remove `type`")
            type = named
        return partial(
            Input, title=entry.title, type=type, item=whole.item, path=whole.path,
            field=entry.reported_as or whole.field, field_type=whole.field_type,
            attributes=(*whole.attributes, *attributes),
        )  # fmt: skip

    def _with_details(self, declared: Input) -> Input:
        entry = declared.entry
        if entry.type in (["percentage"], ["angle"]) and isinstance(entry.usual, list):
            for end in entry.usual:
                if isinstance(end, str) and not split_number(end)[1]:
                    raise ValueError(f"{quoted(end)} in `usual` has no unit; write it as the spec would")
        declared = replace(
            declared,
            symbol=entry.symbol,
            negative=entry.negative,
            default_from=self.names.kept_name(entry.default_from or ""),
            default=None if entry.default is None else _default(declared),
            usual=tuple(_usual_ranges(entry.usual, declared.field_type.dimensions)) if entry.usual else (),
        )
        if entry.item:
            self.names.book.lists[entry.item] = declared
        return declared


def _default(declared: Input) -> Any:
    if declared.attributes or declared.entry.item:
        raise ValueError("only a field with one value can have a `default`; use `default_from`")
    field_type = declared.field_type
    return field_type.value_of(field_type.read(declared.entry.default, what="the default"))


def _usual_ranges(usual: Any, dimensions: Mapping[str, tuple[Dimension, ...]]) -> Iterator[UsualRange]:
    """`usual` is [low, high], or a pair for each dimension; a field of several numbers has a mapping of those."""
    if not dimensions:
        raise ValueError("only numbers have a usual range; remove `usual`")
    by_key = usual if isinstance(usual, dict) else {"": usual}
    if by_key.keys() != dimensions.keys():
        wanted = "[low, high]" if "" in dimensions else f"a range for each of {', '.join(dimensions)}"
        raise ValueError(f"give `usual` as {wanted}")
    for key, pairs in by_key.items():
        pairs = [pairs] if isinstance(pairs, list) and pairs and isinstance(pairs[0], str) else pairs
        ranges = [_usual_range(pair, key, dimensions[key]) for pair in (pairs if isinstance(pairs, list) else [pairs])]
        if sorted(each.dimension for each in ranges) != sorted(dimensions[key]):
            raise ValueError(f"`usual` needs one range for each of {', '.join(d.describe() for d in dimensions[key])}")
        yield from ranges


def _usual_range(pair: Any, key: str, dimensions: tuple[Dimension, ...]) -> UsualRange:
    if not isinstance(pair, list) or len(pair) != 2 or not all(isinstance(end, str) for end in pair):
        raise ValueError("write a usual range as [low, high], each with its unit")
    low, high = (parse_quantity(end) if dimensions == (NUMBER,) else parse_quantity(end, *dimensions) for end in pair)
    if low.dimension != high.dimension or low.value >= high.value:
        raise ValueError(f"the usual range from {pair[0]} to {pair[1]} does not rise; fix it")
    return UsualRange(key, low.dimension, low.value, high.value, f"{pair[0]} to {pair[1]}")
