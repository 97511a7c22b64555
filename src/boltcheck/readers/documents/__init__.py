"""Reading YAML, JSON and TOML into one tree of text with line numbers."""

import re
from pathlib import PurePath

from boltcheck.problems import refusal
from boltcheck.readers.documents.json_file import read_json
from boltcheck.readers.documents.toml_file import read_toml
from boltcheck.readers.documents.tree import Document, Location, dotted, location_of, normal_key
from boltcheck.readers.documents.yaml_file import read_yaml
from boltcheck.readers.files import MEGABYTE
from boltcheck.readers.text import decode

__all__ = ["MAX_BYTES", "SUFFIXES", "Document", "Location", "dotted", "location_of", "normal_key", "parse_document"]

MAX_BYTES = 1 * MEGABYTE
_READERS = {".yaml": read_yaml, ".yml": read_yaml, ".json": read_json, ".toml": read_toml}
SUFFIXES = tuple(_READERS)


def parse_document(data: bytes, name: str) -> Document:
    """The mapping in a file. The name's ending gives the format; any other ending is read as YAML."""
    if len(data) > MAX_BYTES:
        limit = f"past the limit of {MAX_BYTES / MEGABYTE:g} MB; put long tables in a data file"
        raise refusal(name, None, "", f"the file has {len(data):,} bytes, {limit}")
    text, _ = decode(data, name)
    # Text pasted from a web page or a message brings no-break spaces, and a code fence around it.
    text = text.replace("\u00a0", " ")
    if "```" in text:
        text = re.sub(r"\A\s*?```\w*(?=\n)|(?<=\n)```\s*\Z", "", text)
    document = Document(name)
    _READERS.get(PurePath(name).suffix.lower(), read_yaml)(text, document)
    if document.data is None:
        raise document.stop(1, "the file is empty; `boltcheck init` writes a spec to start from")
    if not isinstance(document.data, dict):
        raise document.stop(1, "expected `key: value` entries; `boltcheck init` writes a spec to start from")
    return document
