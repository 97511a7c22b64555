"""The pydantic model of one kind of spec, built from the inputs that its packs declare."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property, partial
from typing import Annotated, Any

from pydantic import AfterValidator, Field, ValidationError, create_model

from boltcheck.classes import immutable
from boltcheck.engine.definitions import Input
from boltcheck.engine.pack_format import FIRST_KIND, SectionEntry
from boltcheck.engine.rulebook import Rulebook
from boltcheck.problems import InputError, Problem
from boltcheck.readers.documents import Document, location_of, normal_key
from boltcheck.readers.fields import choice
from boltcheck.readers.model import Conflict, Model, WhenGiven, keys_of, validate

MAX_ITEMS = 2000
_PREFIX = "field_"  # so that a field may be called `from`, `copy` or `json`
_Fields = dict[str, tuple[Any, Any]]


class _Section(Model):
    """The base of the models that are built here, whose values go on as plain mappings."""


@immutable
class ValidatedSpec:
    """The fields that were given and are valid, and what is wrong with the others."""

    stated: dict[str, Any]
    problems: Sequence[Problem] = ()
    invalid: frozenset[str] = frozenset()  # top-level fields that are wrong, or that a misspelt key may have meant


class SpecModel:
    """Validates specs of one kind."""

    def __init__(self, book: Rulebook, *, is_lazy: bool = False) -> None:
        """A lazy model sets up a section or a field of several keys only once a spec has it."""
        self.book, self.is_lazy = book, is_lazy
        self._may_be_blank = frozenset(each.path[-1] for each in book.inputs() if each.entry.blank_allowed)

    @cached_property
    def _top_fields(self) -> _Fields:
        kind = self.book.kind
        fields = self._fields([each for each in self.book.inputs() if each.is_field and not each.item], (), "")
        default = kind if kind == FIRST_KIND else ...
        description = f"The kind of spec; {FIRST_KIND} unless given."
        fields[_PREFIX + "kind"] = (Annotated[str, choice(kind)], Field(default, alias="kind", description=description))
        return fields

    @cached_property
    def model(self) -> type[Model]:
        """The model, from which the JSON Schema follows too."""
        entry = self.book.kind_entry
        return self._model(entry.schema_name or _camel_case(f"{self.book.kind} spec"), self._top_fields, entry.title)

    @cached_property
    def _lenient_model(self) -> type[Model]:
        """The same with no top-level field required."""
        fields = {name: (type, Field(None, alias=field.alias)) for name, (type, field) in self._top_fields.items()}
        return self._model("Lenient", fields, "")

    @cached_property
    def _lazy_model(self) -> type[Model]:
        """It accepts what `model` does, but cannot say which keys a section has."""
        return SpecModel(self.book, is_lazy=True).model

    def validate(self, document: Document) -> ValidatedSpec:
        """The sections that are valid are kept, so that their constraints can be reported with the rest."""
        if not document.problems:
            with suppress(ValidationError):
                return ValidatedSpec(_plain(self._lazy_model.model_validate(document.data)))
        try:
            return ValidatedSpec(_plain(validate(self.model, document)))
        except InputError as error:
            problems = error.problems
        known = set(keys_of(self.model))
        given = (
            {normal_key(key): value for key, value in document.data.items()} if isinstance(document.data, dict) else {}
        )
        invalid = {str(location_of(problem.field)[0]) for problem in problems if problem.field}
        if not given or not invalid <= known:
            invalid |= known - given.keys()
        valid = {key: value for key, value in given.items() if key not in invalid and value != ""}
        try:
            stated = _plain(validate(self._lenient_model, Document(document.name, valid)))
        except InputError:  # there were more problems than are listed
            stated, invalid = {}, known
        return ValidatedSpec(stated, problems, frozenset(invalid))

    def _model(self, name: str, fields: _Fields, description: str | None) -> type[Model]:
        model: type[Model] = create_model(name, __base__=_Section, __doc__=description, **fields)  # type: ignore[call-overload]
        model.may_be_blank = self._may_be_blank
        return model

    def _fields(self, inputs: Sequence[Input], above: tuple[str, ...], item: str) -> _Fields:
        """The fields of the section at `above`: single values, then sections, then lists, each as they are declared."""
        sections = list(self.book.sections)

        def rank(each: Input) -> int:
            if len(each.path) == len(above) + 1:
                return len(sections) + 1 if each.entry.item else -1
            key = ".".join(filter(None, (item, *each.path[: len(above) + 1])))
            return sections.index(key) if key in sections else len(sections)

        fields: _Fields = {}
        for key in dict.fromkeys(each.path[len(above)] for each in sorted(inputs, key=rank)):
            path = (*above, key)
            below = [each for each in inputs if each.path[: len(path)] == path]
            fields[_PREFIX + key] = self._field(below[0]) if below[0].path == path else self._section(below, path, item)
        return fields

    def _section(self, inputs: Sequence[Input], path: tuple[str, ...], item: str) -> tuple[Any, Any]:
        key = ".".join(filter(None, (item, *path)))
        entry = self.book.sections.get(key) or SectionEntry.model_construct(
            title=path[-1].replace("_", " ").capitalize(), required=any(each.is_required for each in inputs)
        )

        def make_model() -> type[Model]:
            return self._model(
                entry.schema_name or _camel_case(key), self._fields(inputs, path, item), entry.description
            )

        details: dict[str, Any] = {"alias": path[-1], "title": entry.title, "description": entry.description}
        if entry.required:
            return make_model(), Field(**details)
        return Annotated[Any, WhenGiven(make_model)] if self.is_lazy else make_model() | None, Field(None, **details)

    def _field(self, declared: Input) -> tuple[Any, Any]:
        entry = declared.entry
        details: dict[str, Any] = {"alias": declared.path[-1], "title": entry.title, "description": entry.description}
        if declared.usual:
            details["json_schema_extra"] = {"x-usual": entry.usual}
        if entry.item:
            return self._list(declared), Field(min_length=1, **details) if entry.required else Field([], **details)
        annotation = declared.field_type.annotation
        if declared.is_required:
            return annotation, Field(**details)
        if entry.default is not None:
            return annotation, Field(declared.default if declared.type.kind == "flag" else entry.default, **details)
        if self.is_lazy and isinstance(declared.type.python, type) and issubclass(declared.type.python, Model):
            return Annotated[Any, WhenGiven(lambda: annotation)], Field(None, **details)
        return annotation | None, Field(None, **details)

    def _list(self, declared: Input) -> Any:
        item = declared.entry.item or ""
        inputs = [each for each in self.book.inputs() if each.is_field and each.item == item]
        model = self._model(declared.entry.schema_name or _camel_case(item), self._fields(inputs, (), item), None)
        return Annotated[list[model], AfterValidator(partial(_checked_items, declared))]  # type: ignore[valid-type]


def _checked_items(declared: Input, items: list[Any]) -> list[Any]:
    """Checks and waivers refer to a record by its name."""
    if len(items) > MAX_ITEMS:
        raise ValueError(f"more than {MAX_ITEMS:,} {declared.path[-1]}; gather some of them in a table")
    named_by = declared.entry.named_by or ""
    first: dict[str, int] = {}
    repeats = [
        ((index, named_by), f"{declared.entry.item} {first[name.casefold()] + 1} has this name too; give each its own")
        for index, name in enumerate(getattr(item, _PREFIX + named_by, None) for item in items)
        if name and first.setdefault(name.casefold(), index) != index
    ]
    if repeats:
        raise Conflict(*repeats)
    return items


def _camel_case(name: str) -> str:
    return "".join(word.capitalize() for word in name.replace(".", " ").replace("_", " ").split())


def _plain(value: Any) -> Any:
    if isinstance(value, _Section):
        given = value.model_fields_set
        return {name.removeprefix(_PREFIX): _plain(field) for name, field in vars(value).items() if name in given}
    return [_plain(each) for each in value] if isinstance(value, list) else value
