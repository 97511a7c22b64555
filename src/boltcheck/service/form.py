"""The description of a form for each kind of spec, from the inputs that its packs declare.

It follows the model that validates the spec, so the form has every field that a spec may have, and no other.
"""

import types
import typing
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import field, replace
from typing import Annotated, Any, Literal

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from boltcheck import describe
from boltcheck.classes import immutable
from boltcheck.engine.pack_format import FIRST_KIND
from boltcheck.inputs.suggestions import names_for, units_for
from boltcheck.inspection.roles import form_of
from boltcheck.judging import kind_of
from boltcheck.library import Library
from boltcheck.problems import InputError
from boltcheck.readers.documents import parse_document
from boltcheck.readers.fields import Scalar
from boltcheck.readers.tables import TableSource
from boltcheck.units import parse_unit

Control = Literal[
    "text", "choice", "flag", "quantity", "file", "group", "table", "list", "either", "grid", "pairs", "texts", "other"
]  # fmt: skip
Path = tuple[str, ...]  # without the indices of lists

_NOT_FIELDS = (("kind",), ("format",))  # the page fills these in itself


@immutable
class OfferedUnit:
    """A unit, and the system that it belongs to, if it belongs to one."""

    name: str
    system: str | None


@immutable
class FormField:
    """A field, or a section with its fields. An `either` has two: one value, and a section to give in its place."""

    key: str
    title: str
    control: Control = "other"
    help: str = ""
    required: bool = False
    common: bool = False  # it is shown even while it is empty
    default: str | None = None
    usual: str = ""
    choices: list[str] = field(default_factory=list)  # for a text, these are only suggestions
    labels: dict[str, str] = field(default_factory=dict)  # of the choices, as people say them
    examples: list[str] = field(default_factory=list)
    units: list[OfferedUnit] = field(default_factory=list)
    fields: list["FormField"] = field(default_factory=list)
    short_key: str = ""  # the field that a section stands for when it is written as one text
    is_lean: bool = False  # once it has a value, it shows only the fields that have one
    form: str = ""  # the kind of table, as `boltcheck inspect` names it
    item: str = ""  # what one record of a list is called
    named_by: str = ""


@immutable
class KindForm:
    """The form of one kind of spec."""

    name: str
    title: str
    is_default: bool
    has_capacity: bool
    fields: list[FormField]


def forms(library: Library) -> list[KindForm]:
    """The form of each kind, the default one first."""
    starters: dict[str, list[set[Path]]] = {kind: [] for kind in library.kinds}
    for starter in describe.starters(library).values():
        with suppress(InputError):  # a company's broken starter shows its errors when it is opened
            document = parse_document(starter.text.encode(), "starter.yaml")
            paths = {tuple(key for key in at if isinstance(key, str)) for at in document.lines}
            starters[kind_of(document, library)].append(paths)
    return [
        KindForm(
            name=kind,
            title=library.kinds[kind][0].title,
            is_default=kind == FIRST_KIND,
            has_capacity=any(file.content.sizing and file.content.sizing.capacity for file in library.files(kind)),
            fields=_Describer(library, kind, starters[kind]).top_fields(),
        )
        for kind in sorted(library.kinds, key=lambda kind: kind != FIRST_KIND)
    ]


class _Describer:
    """The starters tell which fields are common; a company's own inputs always are."""

    def __init__(self, library: Library, kind: str, starters: Sequence[set[Path]]) -> None:
        book = self.book = library.book(kind)
        self.model = library.spec_model(kind).model
        self.catalogues = library.catalogues(kind)
        self.inputs = {
            (*(book.lists[each.item].path if each.item else ()), *each.path): each
            for each in book.inputs()
            if each.is_field
        }
        own = [path for path, each in self.inputs.items() if each.file and not each.file.pack.shipped]
        self.company_paths = {path[:length] for path in own for length in range(1, len(path) + 1)}
        self.in_any_starter = set().union(*starters)
        self.in_most_starters = {
            path for path in self.in_any_starter if 2 * sum(path in each for each in starters) > len(starters)
        }

    def top_fields(self) -> list[FormField]:
        return self._fields(self.model, ())

    def _fields(self, model: type[BaseModel], above: Path) -> list[FormField]:
        paths = {(*above, info.alias or name): info for name, info in model.model_fields.items()}
        return [self._field(path, info) for path, info in paths.items() if path not in _NOT_FIELDS]

    def _field(self, path: Path, info: FieldInfo) -> FormField:
        declared = self.inputs.get(path)
        plain = FormField(
            key=path[-1],
            title=info.title or path[-1].replace("_", " ").capitalize(),
            help=describe.one_line(info.description or ""),
            required=info.is_required(),
            default=_default_text(info.default),
            usual=" or ".join(each.typed for each in declared.usual if not each.key) if declared else "",
        )
        ways = [self._control(plain, path, *way) for way in _alternatives(info.annotation, info.metadata)]
        ways.sort(key=lambda way: bool(way.fields))
        if len(ways) == 2 and ways[1].control == "group" and not ways[0].fields:
            described = replace(plain, control="either", fields=ways)
        else:
            described = ways[0] if len(ways) == 1 else plain
        return replace(described, common=self._is_common(path, described))

    def _is_common(self, path: Path, described: FormField) -> bool:
        if described.control not in ("group", "table"):
            return described.control == "list" or path in self.in_any_starter or path in self.company_paths
        # The sections of a record are often alternatives, as a static state and a cycle are.
        return len(path) == 1 and (path in self.in_most_starters or path in self.company_paths)

    def _control(self, plain: FormField, path: Path, python: Any, scalar: Scalar | None) -> FormField:
        declared = self.inputs.get(path)
        if scalar:
            return self._single_value(plain, path, python, scalar)
        if declared and declared.entry.item:
            fields = self._fields(typing.get_args(python)[0], path)
            item, named_by = declared.entry.item, declared.entry.named_by or ""
            return replace(plain, control="list", fields=fields, item=item, named_by=named_by)
        if isinstance(python, type) and issubclass(python, BaseModel):
            return self._section(plain, path, python)
        holds = typing.get_args(python)[-1:]
        holds_texts = any(inner for each in holds for _, inner in _alternatives(each))
        if typing.get_origin(python) is list:
            return replace(plain, control="texts" if holds_texts else "grid")
        return replace(plain, control="pairs" if typing.get_origin(python) is dict and holds_texts else "other")

    def _single_value(self, plain: FormField, path: Path, python: Any, scalar: Scalar) -> FormField:
        declared = self.inputs.get(path)
        if "enum" in scalar.schema:
            choices, in_words = list(scalar.schema["enum"]), self.book.kind_entry.in_words
            labels = {name: in_words.get(name, name.replace("_", " ")) for name in choices}
            return replace(plain, control="choice", choices=choices, labels=labels)
        if python is bool:
            return replace(plain, control="flag")
        if units := units_for(python, scalar, declared):
            return replace(plain, control="quantity", units=[OfferedUnit(name, _system_of(name)) for name in units])
        names = names_for(declared, self.book, self.catalogues) if declared else []
        return replace(plain, control="text", choices=names, examples=list(scalar.schema.get("examples", ())))

    def _section(self, plain: FormField, path: Path, model: type[BaseModel]) -> FormField:
        declared, fields = self.inputs.get(path), self._fields(model, path)
        types_named = declared.entry.type or [] if declared else []
        if issubclass(model, TableSource):
            fields = sorted(map(_table_option, fields), key=lambda option: not option.common)
            return replace(
                plain, control="table", fields=fields, short_key="file", form=form_of(plain.key, types_named)
            )
        extra = model.model_config.get("json_schema_extra")
        if isinstance(extra, dict) and extra.get("x-short-form"):
            names = names_for(declared, self.book, self.catalogues) if declared else []
            first = replace(fields[0], choices=names, common=True)
            return replace(plain, control="group", fields=[first, *fields[1:]], short_key=first.key)
        is_in_a_value = any(path[:length] in self.inputs for length in range(2, len(path) + 1))
        if is_in_a_value:  # such as a state of a load, whose fields are the same wherever it stands
            used = {each[-1] for each in self.in_any_starter if each[0] == path[0]}
            fields = [replace(each, common=each.key in used and not each.fields) for each in fields]
        return replace(plain, control="group", fields=fields, is_lean=is_in_a_value)


def _table_option(option: FormField) -> FormField:
    """A table shows its file, and any choice that only its own kind of table has."""
    if option.key == "file":
        return replace(option, control="file", common=True, help="A CSV file, a spreadsheet or a program's export.")
    return replace(option, common=option.control == "choice" and option.key not in TableSource.model_fields)


def _alternatives(annotation: Any, metadata: Sequence[Any] = ()) -> Iterator[tuple[Any, Scalar | None]]:
    """Each type but None that a field may have, with what reads it if it is one value."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is Annotated:
        yield from _alternatives(arguments[0], (*arguments[1:], *metadata))
    elif origin in (typing.Union, types.UnionType):
        for argument in arguments:
            yield from _alternatives(argument, metadata)
    elif annotation is not type(None):
        yield annotation, next((each for each in metadata if isinstance(each, Scalar)), None)


def _default_text(default: Any) -> str | None:
    if isinstance(default, bool):
        return str(default).lower()
    return default if isinstance(default, str) else None


def _system_of(unit: str) -> str | None:
    try:
        return parse_unit(unit).system
    except ValueError:  # a hardness scale, or a count in all
        return None
