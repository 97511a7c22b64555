"""What the packs declare for the report, as a result carries it: the kind's outline, and each input in words."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import cast

from boltcheck.classes import immutable
from boltcheck.engine.definitions import Input
from boltcheck.engine.rulebook import Rulebook
from boltcheck.engine.schematic_format import SchematicEntry
from boltcheck.result import InputLine
from boltcheck.result.model import Outline
from boltcheck.result.schematic import Callout, Schematic, Shape, ShapeStyle

_RECORD = re.compile(r"\[\d+\]")


@immutable
class _Field:
    title: str
    has_choices: bool
    replaces_ours: bool


def outline(book: Rulebook) -> Outline:
    """What the kind of spec puts first in a report. It shares nothing with the rulebook."""
    entry = book.kind_entry
    return Outline(
        title=entry.title,
        described_by=list(entry.described_by),
        headlines=list(entry.headlines),
        derived=list(entry.derived),
        main_values=list(entry.main_values),
        against=dict(entry.against),
        margins=list(entry.margins),
        without_margin=list(entry.without_margin),
        conditions=list(entry.conditions),
        scales=dict(entry.scales),
        whole_tables=list(entry.whole_tables),
        words=_choices_in_words(book) | entry.in_words,
        drawing=entry.drawing or "",
        schematic=_schematic(entry.schematic) if entry.schematic else None,
    )


@lru_cache(maxsize=16)
def _choices_in_words(book: Rulebook) -> dict[str, str]:
    choices = (choice for each in book.inputs() for choice in each.entry.choices if "_" in choice)
    return {choice: choice.replace("_", " ") for choice in choices}


def _schematic(entry: SchematicEntry) -> Schematic:
    return Schematic(
        shapes=[
            Shape(cast(ShapeStyle, shape.style), " ".join(shape.path.split()), shape.only_with, shape.only_without)
            for shape in entry.shapes
        ],
        callouts=[Callout(each.text, each.at, each.to, list(each.shows)) for each in entry.callouts],
    )


def _has_our_figure(declared: Input, book: Rulebook) -> bool:
    """Whether the packs have a figure for an input. One that falls back on another input has none."""
    fallback = book.definitions.get(declared.default_from)
    return declared.type.kind == "number" and fallback is not None and not isinstance(fallback, Input)


@lru_cache(maxsize=16)
def _fields(book: Rulebook) -> dict[str, _Field]:
    """Each declared field by its path, with no numbers of records in it."""
    inputs = [each for each in book.inputs() if each.path]
    ours = {(each.item, each.path) for each in inputs if _has_our_figure(each, book)}
    fields = {}
    for each in inputs:
        if each.is_field:
            path = ".".join((*(book.lists[each.item].path if each.item else ()), *each.path))
            replaces_ours = not each.item and (
                (each.item, each.path) in ours or path in book.kind_entry.in_place_of_ours
            )
            fields[path] = _Field(each.title, bool(each.entry.choices), replaces_ours)
    return fields


def put_into_words(lines: Iterable[InputLine], book: Rulebook) -> None:
    """Give each input its title and its group, and each choice its words."""
    fields, words = _fields(book), book.kind_entry.in_words
    for line in lines:
        path = _RECORD.sub("", line.field)
        if declared := fields.get(path):
            line.title, line.replaces_ours = declared.title, declared.replaces_ours and line.typed is not None
            if isinstance(line.value, str) and (declared.has_choices or line.typed is None):
                said = words.get(line.value) or line.value.replace("_", " ")
                line.words = said if said != line.value else ""
        elif path == line.field:
            line.title = _title_inside(path, fields)
        line.group = _group(line.field, book, fields)


def _title_inside(path: str, fields: Mapping[str, _Field]) -> str:
    """For a key inside a field that has several, such as the file of a table."""
    keys = path.split(".")
    for length in range(len(keys) - 1, 0, -1):
        if whole := fields.get(".".join(keys[:length])):
            inner = " ".join(keys[length:]).replace("_", " ")
            return whole.title if inner == "name" else f"{whole.title}, {inner}"
    return ""


def _group(field: str, book: Rulebook, fields: Mapping[str, _Field]) -> str:
    """The title of the list that a field is in, or else of the nearest section around it."""
    path, is_in_list, _ = field.partition("[")
    if is_in_list and path in fields:
        return fields[path].title
    while path := path.rpartition(".")[0]:
        if path in book.sections:
            return book.sections[path].title
    return ""
