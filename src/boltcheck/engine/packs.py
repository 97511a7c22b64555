"""Reading a rule pack: a folder of YAML, JSON or TOML files, and any CSV data that they rest on."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from boltcheck.engine.pack_format import PackFile
from boltcheck.problems import Problems, refusal
from boltcheck.spec.documents import MAX_BYTES, SUFFIXES, Document, parse_document
from boltcheck.spec.files import read_named
from boltcheck.spec.model import validate

MAX_FILES = 200


@dataclass(frozen=True)
class PackSource:
    """A pack's files as bytes. It can be sent to another process and kept in a result."""

    name: str
    files: tuple[tuple[str, bytes], ...]
    shipped: bool = False
    folder: str = ""  # where the user will find the files

    @property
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


@dataclass(frozen=True)
class Part:
    """One file of a pack."""

    pack: PackSource
    document: Document
    content: PackFile


def read_pack(folder: Path, *, shipped: bool = False) -> PackSource:
    if not folder.is_dir():
        raise refusal(str(folder), None, "", "there is no such folder; give the folder that holds the rule files")
    paths = []
    for path in folder.rglob("*"):
        hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if path.suffix.lower() in (*SUFFIXES, ".csv") and not hidden and not path.is_dir():
            paths.append(path)
        if len(paths) > MAX_FILES:
            raise refusal(str(folder), None, "", f"more than {MAX_FILES} rule files; check the folder")
    if not any(path.suffix.lower() in SUFFIXES for path in paths):
        raise refusal(str(folder), None, "", f"no rule file ({', '.join(SUFFIXES)}) is here; check the folder")
    files = {path.relative_to(folder).as_posix(): read_named(path, MAX_BYTES) for path in paths}
    return pack_of(folder.resolve().name, files, shipped=shipped, folder=str(folder))


def pack_of(name: str, files: Mapping[str, bytes], *, shipped: bool = False, folder: str = "") -> PackSource:
    return PackSource(name, tuple(sorted(files.items())), shipped, folder or name)


def parse_pack(pack: PackSource) -> list[Part]:
    parts = []
    problems = Problems()
    for name, data in pack.files:
        if not name.lower().endswith(SUFFIXES):
            continue
        with problems.gathering():
            document = parse_document(data, str(Path(pack.folder, name)))
            parts.append(Part(pack, document, validate(PackFile, document)))
    problems.raise_any()
    return parts
