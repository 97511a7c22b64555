"""Keeping the page's form and its text in step: the form's edits are made in the text, and the text is read again."""

import re
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, StrictInt, StrictStr, TypeAdapter, ValidationError

from boltcheck.editing import REMOVED, edited
from boltcheck.problems import InputError, refusal
from boltcheck.readers.documents import dotted, parse_document
from boltcheck.readers.documents.tree import MAX_DEPTH
from boltcheck.readers.fields import FORMAT
from boltcheck.readers.text import decode

EDITS_FILE = "edits.json"
MAX_EDITS = 50

_FIRST_ENTRY = {"json": f'{{\n  "format": {FORMAT}\n}}\n', "toml": f"format = {FORMAT}\n"}
_BLANK_LINE = re.compile(r"\s*(#.*)?")


class Edit(BaseModel):
    """A field's new value, as texts in mappings and lists; null removes the field."""

    model_config = ConfigDict(extra="forbid")

    path: Annotated[list[StrictStr | StrictInt], Field(min_length=1, max_length=MAX_DEPTH)]
    value: Any


_EDITS = TypeAdapter(Annotated[list[Edit], Field(max_length=MAX_EDITS)])


def with_edits(spec: bytes, name: str, edits_json: bytes) -> dict[str, Any]:
    """The edited text with its data, which is None if it cannot be read, and the line of each field.

    Raises InputError if an edit cannot be made.
    """
    edits = _parsed(edits_json)
    text = decode(spec, name)[0] if edits else spec.decode(errors="replace")
    if all(map(_BLANK_LINE.fullmatch, text.split("\n"))):
        if not edits:
            return {"text": text, "data": {}, "lines": {}}
        first_entry = _FIRST_ENTRY.get(name.rpartition(".")[2].lower(), f"format: {FORMAT}\n")
        spec = (text.rstrip() + "\n" + first_entry).lstrip().encode()
    for edit in edits:
        spec = edited(spec, name, {tuple(edit.path): REMOVED if edit.value is None else edit.value})
    text = spec.decode(errors="replace")
    try:
        document = parse_document(spec, name)
    except InputError:  # the check says why
        return {"text": text, "data": None, "lines": {}}
    return {"text": text, "data": document.data, "lines": {dotted(at): line for at, line in document.lines.items()}}


def _parsed(edits_json: bytes) -> list[Edit]:
    advice = f"send a list of at most {MAX_EDITS} edits, each with a `path` and a `value` made of texts"
    try:
        edits = _EDITS.validate_json(edits_json)
    except ValidationError:
        raise refusal(EDITS_FILE, None, "", advice) from None
    if not all(_is_made_of_texts(edit.value) for edit in edits):
        raise refusal(EDITS_FILE, None, "", advice)
    return edits


def _is_made_of_texts(value: Any) -> bool:
    if isinstance(value, dict | list):
        return all(map(_is_made_of_texts, value.values() if isinstance(value, dict) else value))
    return value is None or isinstance(value, str)
