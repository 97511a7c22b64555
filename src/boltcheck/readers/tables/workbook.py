"""Choosing the sheet of a workbook that holds the table."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from boltcheck.problems import InputError, quoted, refusal, suggest
from boltcheck.readers.fields import name_key
from boltcheck.readers.tables.cells import Row
from boltcheck.readers.tables.layout import HEAD_ROWS
from boltcheck.readers.tables.matching import Matcher
from boltcheck.readers.tables.search import best_of, candidates_in
from boltcheck.readers.tables.sheets.sheet import Sheet, open_archive


def choose_sheet(data: bytes, matcher: Matcher) -> tuple[str, list[Row]]:
    """The sheet's name in quotes, and its rows."""
    with _reading(matcher.file):
        sheets = _sheets(data, matcher.file)
        if matcher.source.sheet:
            sheets = [_asked_for(sheets, matcher)]
        rows = {sheet.name: sheet.rows() for sheet in sheets}
    name = _only_likely(rows, matcher) if len(rows) != 1 else sheets[0].name
    return quoted(name), rows[name]


@contextmanager
def _reading(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # zip, XML and the libraries each have their own kinds
        message = f"not a readable workbook ({error}); save it again as xlsx or CSV, with no password"
        raise refusal(file, None, "", message) from None


def _sheets(data: bytes, file: str) -> list[Sheet]:
    # Each format's library is loaded only for a file of that format.
    if not data.startswith(b"PK"):
        from boltcheck.readers.tables.sheets.xls import xls_sheets

        return xls_sheets(data)
    archive = open_archive(data, file)
    if "content.xml" in archive.namelist():
        from boltcheck.readers.tables.sheets.ods import ods_sheets

        return ods_sheets(archive, file)
    from boltcheck.readers.tables.sheets.xlsx import xlsx_sheets

    return xlsx_sheets(data, archive, file)


def _asked_for(sheets: Sequence[Sheet], matcher: Matcher) -> Sheet:
    asked = matcher.source.sheet or ""
    named = [sheet for sheet in sheets if sheet.name == asked]
    named = named or [sheet for sheet in sheets if name_key(sheet.name) == name_key(asked)]
    if len(named) == 1:
        return named[0]
    if named or not (asked.isascii() and asked.isdecimal() and 1 <= int(asked[:9]) <= len(sheets)):
        advice = suggest(asked, [sheet.name for sheet in sheets])
        raise refusal(matcher.file, None, "sheet", f"there is no sheet {quoted(asked)}; {advice}")
    # People count the tabs that they see.
    if any(sheet.is_hidden for sheet in sheets[: int(asked)]):
        names = ", ".join(quoted(sheet.name) + (" (hidden)" if sheet.is_hidden else "") for sheet in sheets)
        message = f"sheet {asked} is hidden, or comes after a hidden one; give it by name: {names}"
        raise refusal(matcher.file, None, "sheet", message)
    return sheets[int(asked) - 1]


def _only_likely(sheets: dict[str, list[Row]], matcher: Matcher) -> str:
    """The one sheet whose header has the columns; or some of them; or else the one that has numbers."""
    best = {name: best_of(candidates_in(rows[:HEAD_ROWS], None, matcher)) for name, rows in sheets.items()}
    filled = {name: candidate for name, candidate in best.items() if candidate}
    complete = [name for name, candidate in filled.items() if candidate.named and candidate.is_complete]
    named = [name for name, candidate in filled.items() if candidate.named]
    tables = [name for name, candidate in filled.items() if len(candidate.run.places) > 1 and not candidate.is_preamble]
    likely = complete or named or tables or list(filled) or list(sheets)[:1]
    if len(likely) != 1:
        names = ", ".join(map(quoted, likely)) or "no sheet"
        raise refusal(
            matcher.file, None, "sheet", f"the table could be on {names}; give {matcher.source.hint('sheet')}"
        )
    return likely[0]
