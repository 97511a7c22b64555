"""Finding the files that a spec may read, without checking it.

Any text in the spec, or in a file that it names, is taken for a possible file name. That finds too much rather than
too little, needs no knowledge of the fields, and works for a spec that is bad input.
"""

import glob
import io
import os
import posixpath
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from boltcheck.problems import InputError
from boltcheck.readers.documents import SUFFIXES, parse_document
from boltcheck.readers.files import MEGABYTE, FileError, FolderFiles, read_limited, tidy_name
from boltcheck.readers.text import detect_encoding

_LARGEST_LIST = 10 * MEGABYTE  # a larger file holds samples, not the names of other files
_LONGEST_NAME = 1000
_WORD = re.compile(r"[^\W\d_eETZ]")  # a letter that is no part of a number or a time
# The ways in which a line may hold a name: in quotes, in a cell, as a document's value, or between spaces.
_SEPARATORS = ('"', "'", "\t", ";", ",", r"\|", r":\s|\s#|=|^\s*-\s", r":\s|[,{}\[\]=#]", r"[\s,;:{}]+")


def files_mentioned(spec: Path, *, through_lists: bool = True) -> Iterator[Path]:
    """Yield each file that the spec names or matches by a glob, and then each file that those name in turn."""
    files = FolderFiles(spec.parent)
    texts = _texts_in(spec)
    for pattern in filter(glob.has_magic, texts):
        with suppress(FileError, OSError, ValueError):
            yield from (spec.parent / name for name in files.matching(pattern))
    for named in _existing(texts, spec.parent):
        yield named
        if through_lists:
            listed = _texts_in(named)
            for folder in {named.parent, spec.parent}:
                yield from _existing(listed, folder)


def _existing(names: Iterable[str], folder: Path) -> Iterator[Path]:
    listings: dict[str, set[str]] = {}  # far quicker than asking the system about every cell of a table
    for name in names:
        below, last = posixpath.split(name)
        if below not in listings:
            try:
                listings[below] = set(map(str.casefold, os.listdir(folder / below)))
            except (OSError, ValueError):
                listings[below] = set()
        if last.casefold() in listings[below] and os.path.isfile(folder / name):
            yield folder / name


def _texts_in(path: Path) -> set[str]:
    try:
        data = read_limited(path, _LARGEST_LIST)
    except FileError:
        return set()
    if data.startswith((b"PK\x03\x04", b"PAR1")):
        texts = _cells(data)
    else:
        texts = list(_pieces(data.decode(detect_encoding(data)[0], "replace")))
        if path.suffix.lower() in SUFFIXES:
            with suppress(InputError):
                texts += _scalars(parse_document(data, path.name).data)
    return {tidy_name(text) for text in texts if len(text) < _LONGEST_NAME}


def _pieces(text: str) -> Iterator[str]:
    for line in filter(_WORD.search, text.splitlines()):
        for separator in _SEPARATORS:
            yield from (piece.strip().strip("\"'") for piece in re.split(separator, line))


def _scalars(tree: Any) -> Iterator[str]:
    if isinstance(tree, str):
        yield tree
    elif isinstance(tree, dict | list):
        for branch in tree.values() if isinstance(tree, dict) else tree:
            yield from _scalars(branch)


def _cells(data: bytes) -> list[str]:
    """The text in a Parquet file or a workbook."""
    try:
        if data.startswith(b"PAR1"):
            from pyarrow import parquet

            columns = parquet.ParquetFile(io.BytesIO(data)).read().columns
            return [text for column in columns if "string" in str(column.type) for text in _scalars(column.to_pylist())]
        return _workbook_texts(data)
    except Exception:  # the libraries have errors of many kinds, and the check itself will report the file
        return []


def _workbook_texts(data: bytes) -> list[str]:
    import html
    import zipfile

    archive = zipfile.ZipFile(io.BytesIO(data))
    texts = []
    for member in archive.infolist():
        if member.filename.endswith(".xml") and member.file_size <= _LARGEST_LIST:
            # A cell's text is a shared string, an inline string, or the stored value of a formula.
            for _tag, content in re.findall(rb"<((?:\w+:)?(?:si|is|v))>(.*?)</\1>", archive.read(member), re.DOTALL):
                texts.append(html.unescape(re.sub(rb"<[^>]*>", b"", content).decode(errors="replace")))
    return texts
