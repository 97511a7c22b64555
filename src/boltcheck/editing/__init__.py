"""Changing fields in the text of a spec, while its comments, layout, encoding and line ends stay as they are."""

from pathlib import PurePath

import yaml

from boltcheck.editing.changes import REMOVED, Changes, differences, with_changes
from boltcheck.editing.toml_text import edited_toml
from boltcheck.editing.yaml_text import YamlText
from boltcheck.problems import InputError, refusal
from boltcheck.readers.documents import dotted, parse_document
from boltcheck.readers.text import detect_encoding

__all__ = ["REMOVED", "Changes", "edited", "with_changes"]

_MOST_ROUNDS = 40


def edited(data: bytes, name: str, changes: Changes) -> bytes:
    """The file with these fields set or removed. Raises InputError if it cannot be made to read back as just that.

    It is read back after each round of edits, since a YAML anchor carries a change to places that must not have it.
    """
    found = parse_document(data, name).data
    codec, suffix = detect_encoding(data)[0], PurePath(name).suffix.lower()
    errors = "surrogateescape" if codec == "cp1252" else "strict"
    text = data.decode(codec, errors)
    try:
        wanted = with_changes(found, changes)
        for _ in range(_MOST_ROUNDS):
            steps = _next_steps(dict(differences(found, wanted)))
            if not steps:
                return data
            if suffix == ".toml":
                text = edited_toml(text, steps)
            else:
                text = YamlText(text, is_json=suffix == ".json").edited(steps, with_changes(found, steps))
            data = text.encode(codec, errors)
            found = parse_document(data, name).data
    except (InputError, ValueError, LookupError, yaml.YAMLError):
        pass
    fields = ", ".join(map(dotted, changes))
    raise refusal(name, None, fields, "this cannot be changed without disturbing the rest of the file; edit it by hand")


def _next_steps(remaining: Changes) -> Changes:
    """Removals come last and one at a time, since each takes a comma or a line that its neighbours may need."""
    settings = {location: value for location, value in remaining.items() if value is not REMOVED}
    return settings or dict(list(remaining.items())[:1])
