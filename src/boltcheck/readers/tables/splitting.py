"""Cutting lines of text into cells."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence

from boltcheck.patterns import lazy_pattern
from boltcheck.problems import refusal
from boltcheck.readers.tables.cells import Row, sort_of
from boltcheck.readers.tables.clocks import DATE
from boltcheck.readers.tables.header_words import read_words

ONE_COLUMN = "\x1f"  # a separator that no text has
SPACES = " "
WIDE_SPACES = "  "  # two or more, so that a label may hold one
_BRACKETED = r"[\[(][^\])]{0,80}[\])]"
_MOST_WORDS = 6  # in a name, on average
_WORD = lazy_pattern(rf'"[^"]*"|\S+(?: (?:±|\+/-)(?:{_BRACKETED}|(?!\S)))?(?:\s+{_BRACKETED})?')
_SAMPLE = lazy_pattern(rf'"[^"]*"|(?:(?:{DATE}) )?\d+:\d\d\S*(?: [ap]m\b)?|{_BRACKETED}|\S+', re.IGNORECASE)
# Fixed-width output leaves no space between an exponent and the next number's minus sign.
_RUN_TOGETHER = lazy_pattern(r"(?:(?<=\d[eEdD][-+]\d\d)|(?<=\d[eEdD][-+]\d{3}))(?=-\.?\d)")
_WIDE_PART = lazy_pattern(r"\S+(?: \S+)*")


def split_lines(lines: Sequence[str], *, first_line: int, separator: str, file: str) -> list[Row]:
    """Raises InputError for a quote that is not closed."""
    if separator in (SPACES, WIDE_SPACES):
        split = _between_spaces if separator == SPACES else _between_wide_spaces
        return [Row(first_line + at, split(text) or [""], text) for at, text in enumerate(lines)]
    if not any('"' in text for text in lines):
        return [
            Row(first_line + at, [cell.strip() for cell in text.split(separator)], text)
            for at, text in enumerate(lines)
        ]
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
            if any(sort_of(text.split(separator)[0].strip()) in ("number", "clock") for text in swallowed):
                raise csv.Error("a quote here is not closed on its line, and hides the rows below")
            # Programs write a missing sample of a single column as "", to tell it from an empty line.
            is_gap = separator == ONE_COLUMN and lines[done] == '""'
            cells = ["missing"] if is_gap else [part.strip() for part in parts] or [""]
            rows.append(Row(first_line + done, cells, lines[done]))
            done = reader.line_num
    except csv.Error as error:
        raise refusal(file, first_line + done, "", f"{error}; fix the quotes") from None
    return rows


def _between_spaces(text: str) -> list[str]:
    if "-" in text:
        text = _RUN_TOGETHER.sub(" ", text)
    if not re.search(r'[":\[(]', text):
        return text.split()
    return [part.strip('"') for part in _SAMPLE.findall(text)]


def _between_wide_spaces(text: str) -> list[str]:
    return [part.strip('"') for part in _WIDE_PART.findall(text)]


def split_header(text: str, *, sample: str, width: int, is_name: Callable[[str], bool]) -> list[str] | None:
    """Cut a header over columns that are parted by spaces into `width` names, which may hold spaces themselves."""
    text = re.sub(r"^\s*(#+|//|!|%)", lambda mark: " " * len(mark[0]), text)
    return next((cells for cells in _header_cuts(text, sample, width, is_name) if len(cells) == width), None)


def _header_cuts(text: str, sample: str, width: int, is_name: Callable[[str], bool]) -> Iterator[list[str]]:
    words = [word.strip('"') for word in _WORD.findall(text)]
    if text.lstrip().startswith(("[", "(")):
        yield re.findall(rf"{_BRACKETED}|\S+", text)
    wide = list(_WIDE_PART.finditer(text))
    if not any(part[0].startswith(("[", "(")) for part in wide):
        yield [part[0].strip('"') for part in wide]
    if not any(map(_needs_a_name, words)):
        yield words
    if width < len(words) <= _MOST_WORDS * width:
        yield _joined(words, lambda name: is_name(name) or name.lower() == "date time")
    if re.search(r"[\])]\s", text):
        yield re.split(r"(?<=[\])])\s+(?![\[(])", text.strip())
    if 1 < len(wide) < width or (len(wide) == 1 and text.startswith("    ") and len(words) == 1):
        yield _aligned(wide, sample)


def _needs_a_name(word: str) -> bool:
    """As "half" and "x1000" do, which would be lost as the name of a column of their own."""
    words = read_words(word)
    return word.lower() == "half" or (not words.rest and bool(words.scale_text or "amplitude" in words.marks))


def _joined(words: list[str], is_name: Callable[[str], bool]) -> list[str]:
    """The words, with neighbours put together wherever they make a known name."""
    names: list[str] = []
    at = 0
    while at < len(words):
        length = next((n for n in (4, 3, 2) if at + n <= len(words) and is_name(" ".join(words[at : at + n]))), 1)
        names.append(" ".join(words[at : at + length]))
        at += length
    return names


def _aligned(parts: list[re.Match[str]], sample: str) -> list[str]:
    """Each part over the column that it overlaps, for a header with blanks; nothing if one overlaps none or two."""
    columns = [found.span() for found in _SAMPLE.finditer(sample)]
    cells = [""] * len(columns)
    for part in parts:
        below = [at for at, (start, end) in enumerate(columns) if start < part.end() and part.start() < end]
        if len(below) != 1 or cells[below[0]]:
            return []
        cells[below[0]] = part[0]
    return cells
