"""Tables as text: CSV, TSV and columns apart by spaces. Long runs of plain numbers go through numpy."""

import csv
import re
import warnings
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from boltcheck.problems import InputError, refusal
from boltcheck.spec.tables import cells
from boltcheck.spec.tables.body import Body
from boltcheck.spec.tables.cells import Row
from boltcheck.spec.tables.headers import Matcher
from boltcheck.spec.tables.layout import HEAD_ROWS, MAX_COLUMNS, SEPARATORS, Table
from boltcheck.spec.text import decode, detect_encoding

_CHUNK = 1 << 18
_LONGEST_LINE = 100_000
_ONE_COLUMN = "\x1f"  # a separator that no text has
_SPACED = re.compile(r'"[^"]*"|\S+(?:\s+[\[(][^\])]*[\])])?')
_NAMES = {sign: f"{name}-separated" for name, sign in SEPARATORS.items()} | {_ONE_COLUMN: "one column"}


def read_delimited(data: bytes, matcher: Matcher) -> Table:
    file = matcher.file
    codec, encoding = detect_encoding(data)
    has_lone_return = b"\r" in data and data.count(b"\r") != data.count(b"\r\n")
    if codec == "utf-8-sig" and not has_lone_return:
        data, codec = data[3:], "utf-8"
    elif codec not in ("utf-8", "cp1252") or has_lone_return:
        data, codec = decode(data, file)[0].encode(), "utf-8"
    chunks = _chunks(data, codec, file)
    first = next(chunks, [""])
    separator = _separator(first[:HEAD_ROWS], matcher)
    # Quotes may span lines, so a chunk that has any is not cut in two.
    head = first if any('"' in text for text in first[HEAD_ROWS - 1 :]) else first[:HEAD_ROWS]
    rows = _split(head, 1, separator, file)
    heading = matcher.heading(rows[:HEAD_ROWS])
    if heading.width > MAX_COLUMNS:
        raise refusal(file, 1, "", f"more than {MAX_COLUMNS} columns; put one sample on each row")
    body = Body(file, heading, matcher.source, separator, data.count(b"\n") + 1)
    if len(head) < len(first):
        body.learn(rows[heading.start :])
        if body.reader.mark is None and any("," in text or "." in text for text in head[heading.start :]):
            body.learn(_split(first[len(head) :], 1, separator, file))
    body.add_rows(rows[heading.start :])
    line = 1 + len(head)
    for lines in chain([first[len(head) :]], chunks):
        if lines and not _add_plain(lines, line, body, separator):
            body.add_rows(_split(lines, line, separator, file))
        line += len(lines)
    return body.table(f"{encoding} text, {_NAMES[separator]}")


def _chunks(data: bytes, codec: str, file: str) -> Iterator[list[str]]:
    start = 0
    while start < len(data):
        end = data.find(b"\n", start + _CHUNK) + 1 or len(data)
        if end - start > _CHUNK + _LONGEST_LINE:
            raise refusal(file, None, "", f"a line has over {_LONGEST_LINE:,} characters; put one sample on each row")
        text = data[start:end].decode(codec, "replace")
        if start == 0:
            text = decode(text.encode(), file)[0]  # refuses a binary file
        elif "\r" in text:
            text = text.replace("\r\n", "\n")
        yield text.rstrip("\x1a").removesuffix("\n").split("\n")
        start = end


def _add_plain(lines: list[str], line: int, body: Body, separator: str) -> bool:
    """The quick way, for a chunk in which every line is a full row of plain numbers."""
    plain = lines
    if body.reader.mark != ".":
        text = "\n".join(lines)
        if "." in text or (separator != "," and "," in text and body.reader.mark is None):
            return False
        plain = text.replace(",", ".").split("\n") if separator != "," else lines
    used = [column.index for column in body.numeric]
    # A field for every column makes numpy check each row's length; the unused ones may hold any text.
    types = dict.fromkeys(used, "f8") | {column.index: "O" for column in body.textual}
    fields = [(f"c{at}", types.get(at, "U1")) for at in range(body.heading.width)]
    delimiter = None if separator == " " else separator
    try:
        with warnings.catch_warnings(action="ignore"):
            block = np.loadtxt(plain, dtype=fields, delimiter=delimiter, comments=None, quotechar='"', ndmin=1)
    except ValueError:
        return False
    if len(block) != len(lines):
        return False
    if 0 not in used:  # a row that starts with text may be a comment or a total
        starts = {text.split(delimiter, 1)[0].strip('" ') for text in lines if not text[:1].isdigit()}
        if any(cells.is_comment([start]) or cells.is_total([start]) for start in starts):
            return False
    labels = [[text.strip() for text in block[f"c{column.index}"].tolist()] for column in body.textual]
    if plain is not lines and any("." in text for column in labels for text in column):
        return False  # it was a comma
    return body.add_block(np.stack([block[f"c{at}"] for at in used], axis=1), line, labels)


def _split(lines: list[str], line: int, separator: str, file: str) -> list[Row]:
    if separator == " ":
        return [Row(line + at, _spaced(text)) for at, text in enumerate(lines)]
    rows = []
    # A quote in a comment must not open a cell.
    reader = csv.reader(
        (text.replace('"', "'") + "\n" if text.startswith("#") else text + "\n" for text in lines),
        delimiter=separator,
        skipinitialspace=True,
    )
    done = 0
    try:
        for parts in reader:
            swallowed = lines[done + 1 : reader.line_num]
            if any(cells.is_number(text.split(separator)[0]) for text in swallowed):
                raise csv.Error("a quote here is not closed on its line, and hides the rows below")
            # Programs write a missing sample of a single column as "", to tell it from an empty line.
            is_gap = separator == _ONE_COLUMN and lines[done] == '""'
            rows.append(Row(line + done, ["missing"] if is_gap else [part.strip() for part in parts] or [""]))
            done = reader.line_num
    except csv.Error as error:
        raise refusal(file, line + done, "", f"{error}; mend the quotes") from None
    return rows


def _spaced(text: str) -> list[str]:
    text = text.strip()
    if text[:1].isdigit() or text[:1] in "+-.":
        return text.split() or [""]
    mark = "#" if text.startswith("#") and not cells.is_fault(text.split()[0]) else ""
    text = text.removeprefix(mark).strip()
    wide = re.split(r"\s{2,}", text)
    is_names = len(wide) > 1 and not any(part[:1] in "[(" or cells.is_number(part.split()[-1]) for part in wide)
    parts = wide if is_names else [part.strip('"') for part in _SPACED.findall(text)] or [""]
    return [mark + parts[0], *parts[1:]]


def _separator(head: list[str], matcher: Matcher) -> str:
    if matcher.source.separator:
        return SEPARATORS[matcher.source.separator]
    if declared := re.fullmatch(r'"?sep=([;,|\t])"?\s*', head[0], re.IGNORECASE):
        return declared[1]
    text = "\n".join(head)
    candidates = [sign for sign in SEPARATORS.values() if sign in text] + [_ONE_COLUMN]
    fits = {sign: _fit(head, sign, matcher) for sign in candidates}
    best = max(candidates, key=fits.__getitem__)
    if best == " " and not fits[best].splits:
        return _ONE_COLUMN
    is_told = fits[best].named > 0 or max(matcher.by_number.values(), default=0) > 0
    if best in ", " and not is_told and fits[_ONE_COLUMN].numeric >= fits[best].numeric > 0:
        if matcher.source.decimal == "comma":
            return _ONE_COLUMN
        line = next(at + 1 for at, row in enumerate(head) if cells.is_number(row))
        message = "with no header, this could be one column or several; add a header, or give `separator` or `decimal`"
        raise refusal(matcher.file, line, "", message)
    return best


class _Fit(NamedTuple):
    """How well a separator suits a file; the more the better, in this order."""

    has_data: bool
    named: int  # columns that the header names
    full: int  # rows as wide as the header
    numeric: int  # rows of numbers alone
    splits: bool


def _fit(head: list[str], separator: str, matcher: Matcher) -> _Fit:
    try:
        rows = _split(head, 1, separator, matcher.file)
    except InputError:  # told when the file is read, if this is its separator
        rows = _split([text.replace('"', "") for text in head], 1, separator, matcher.file)
    index = matcher.header_index(rows)
    below = rows[0 if index is None else index + 1 :]
    data = [row for row in below if any(str(cell).lstrip("+-−.")[:1].isdigit() for cell in row.cells)]
    numeric = sum(all(cells.is_number(cell) or cell == "" for cell in row.cells) for row in data)
    has_data = any(any(map(cells.is_number, row.cells)) for row in data)
    splits = any(sum(map(cells.is_number, row.cells)) > 1 for row in data) or (
        index is not None and matcher.score(rows[index]) > 1
    )
    if index is None:
        return _Fit(has_data, 0, sum(any(map(cells.is_number, row.cells)) for row in data), numeric, splits)
    full = sum(len(row.cells) == len(rows[index].cells) for row in data)
    return _Fit(has_data, matcher.score(rows[index]), full, numeric, splits)
