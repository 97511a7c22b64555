"""Reading a rule pack: a folder of YAML, JSON or TOML files, and any CSV data that they rest on."""

import hashlib
import os
import posixpath
import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

from boltcheck.classes import immutable
from boltcheck.engine.pack_format import ALL_KINDS, FIRST_KIND, PackFile
from boltcheck.problems import InputError, Problems, quoted, refusal, suggest
from boltcheck.readers.documents import MAX_BYTES, SUFFIXES, Document, parse_document
from boltcheck.readers.documents.yaml_file import read_shipped_yaml
from boltcheck.readers.files import read_named
from boltcheck.readers.model import validate
from boltcheck.readers.text import decode

MAX_FILES = 200
PACK_ENDINGS = (*SUFFIXES, ".csv")


@immutable
class PackSource:
    """A pack's files as bytes. It can be sent to another process and kept in a result."""

    name: str
    files: tuple[tuple[str, bytes], ...]
    shipped: bool = False
    folder: str = ""  # where the user will find the files

    @cached_property
    def sha256(self) -> str:
        """The pack's hash, which is the same with Windows line ends and without."""
        return listing_sha256({name: with_unix_line_ends(data) for name, data in self.files})


def with_unix_line_ends(data: bytes) -> bytes:
    """Text with CR LF as LF. What has a zero byte, such as UTF-16 or a workbook, stays as it is, as it does in Git."""
    return data if b"\0" in data else data.replace(b"\r\n", b"\n")


def listing_sha256(files: Mapping[str, bytes]) -> str:
    """The hash of the files' `sha256sum` listing, in the order of their names."""
    listing = "".join(f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in sorted(files.items()))
    return hashlib.sha256(listing.encode()).hexdigest()


@immutable
class RuleFile:
    """One file of a pack, and the kinds of spec that it is for."""

    pack: PackSource
    name: str
    document: Document
    content: PackFile
    kinds: tuple[str, ...]
    is_trusted: bool = False  # a shipped file, read for a check and not to be tested

    def is_for(self, kind: str) -> bool:
        """Whether the file takes part in the check of this kind of spec."""
        return kind in self.kinds or ALL_KINDS in self.kinds

    def beside(self, name: str) -> tuple[str, bytes]:
        """The name within the pack and the content of a file that this one refers to. Raises ValueError."""
        files, path = dict(self.pack.files), _path_of(name, beside=self.name)
        if path not in files:
            raise ValueError(f"the pack has no file {quoted(name)}; {suggest(path, files)}")
        return path, files[path]

    def text_beside(self, name: str) -> str:
        """The text of such a file, in whichever encoding it has. Raises ValueError or InputError."""
        path, data = self.beside(name)
        return decode(data, str(Path(self.pack.folder, path)))[0]


def _path_of(name: str, *, beside: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(beside), name.replace("\\", "/")))


def read_pack(folder: Path, *, shipped: bool = False) -> PackSource:
    """Raises InputError if the folder is no pack."""
    if not folder.is_dir():
        raise refusal(str(folder), None, "", "there is no such folder; give the folder that holds the rule files")
    names = list(islice(_rule_files_in(folder), MAX_FILES + 1))
    if len(names) > MAX_FILES:
        raise refusal(str(folder), None, "", f"more than {MAX_FILES} rule files; check the folder")
    if not any(name.lower().endswith(SUFFIXES) for name in names):
        raise refusal(str(folder), None, "", f"no rule file ({', '.join(SUFFIXES)}) is here; check the folder")
    files = {name: read_named(folder / name, MAX_BYTES) for name in names}
    return pack_of(folder.resolve().name, files, shipped=shipped, folder=str(folder))


def _rule_files_in(folder: Path) -> Iterator[str]:
    """The name below the folder of each file that could belong to a pack. Hidden ones do not."""
    for place, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        below = Path(place).relative_to(folder).parts
        for name in files:
            if name.lower().endswith(PACK_ENDINGS) and not name.startswith("."):
                yield "/".join((*below, name))


def pack_of(name: str, files: Mapping[str, bytes], *, shipped: bool = False, folder: str = "") -> PackSource:
    """A pack from files in memory."""
    return PackSource(name, tuple(sorted(files.items())), shipped, folder or name)


def parse_pack(pack: PackSource) -> list[RuleFile]:
    """Every rule file of a company's pack; starters and example specs are none. Raises InputError."""
    documents: dict[str, Document] = {}
    errors: dict[str, InputError] = {}
    for name, data in pack.files:
        try:
            if name.lower().endswith(SUFFIXES):
                documents[name] = parse_document(data, str(Path(pack.folder, name)))
        except InputError as error:
            errors[name] = error
    specs = {
        _path_of(spec, beside=name) for name, document in documents.items() for spec in _specs_named(document.data)
    }
    problems = Problems(problem for name, error in errors.items() if name not in specs for problem in error.problems)
    contents = {}
    for name in documents.keys() - specs:
        with problems.gathering():
            contents[name] = validate(PackFile, documents[name])
    Problems(sorted(problems, key=lambda problem: problem.file)).raise_any()
    own_kinds = [kind for content in contents.values() for kind in content.kinds]
    return [
        RuleFile(pack, name, documents[name], content, tuple(content.applies_to or own_kinds or [FIRST_KIND]))
        for name, content in sorted(contents.items())
    ]


def _specs_named(data: Any) -> Iterator[str]:
    """The files that a rule file names as starters or examples, before it is known to be sound."""

    def entries(holder: Any, key: str) -> list[dict[str, Any]]:
        found = holder.get(key) if isinstance(holder, dict) else None
        found = list(found.values()) if isinstance(found, dict) else found
        return [entry for entry in found if isinstance(entry, dict)] if isinstance(found, list) else []

    kinds = entries(data, "kinds")
    holders = [*entries(data, "examples"), *(starter for kind in kinds for starter in entries(kind, "starters"))]
    names = [kind.get("starter") for kind in kinds] + [holder.get("file") for holder in holders]
    return (name for name in names if isinstance(name, str))


_APPLIES_TO = re.compile(rb"\napplies_to: \[?([\w, ]+)")
_CASES = re.compile(rb"\n( *)(?:tests|examples):.*(?:\n\1[ -].*|\n\r?(?=\n))*")


def parse_shipped(pack: PackSource, name: str, data: bytes, *, with_cases: bool) -> RuleFile:
    """A check needs no test cases, which are half of the text, nor line numbers. Both are left out of it."""
    path = str(Path(pack.folder, name))
    if with_cases:
        document = parse_document(data, path)
    else:
        document = Document(path, read_shipped_yaml(_CASES.sub(b"", data).decode()))
    content = validate(PackFile, document)
    kinds = tuple(content.applies_to or [FIRST_KIND])
    return RuleFile(pack, name, document, content, kinds, is_trusted=not with_cases)


def shipped_file_is_for(data: bytes, kind: str) -> bool:
    """Told from the text, so that a check does not parse the files of other kinds."""
    found = _APPLIES_TO.search(b"\n" + data)
    kinds = found[1].decode().replace(",", " ").split() if found else [FIRST_KIND]
    return kind in kinds or ALL_KINDS in kinds
