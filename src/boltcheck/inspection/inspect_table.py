"""Inspecting a file without being told what kind of table it holds."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from boltcheck.inspection.forms import any_layout
from boltcheck.inspection.proposal import Proposer
from boltcheck.inspection.record import Inspection
from boltcheck.inspection.survey import survey
from boltcheck.problems import InputError, Problem, quoted, refusal, suggest
from boltcheck.readers.files import read_named
from boltcheck.readers.tables import MAX_BYTES, FlagSource, TableReader
from boltcheck.readers.tables.matching import Matcher
from boltcheck.readers.tables.table import POINTER
from boltcheck.readers.text import decode

_FIRST_LINES = 15
_FIRST_BYTES = 20_000


def inspect_file(path: Path | str, options: Mapping[str, Any] | None = None) -> Inspection:
    """`options` are those of a table in a spec. Raises InputError if the file cannot be opened."""
    return inspect_bytes(read_named(Path(path), MAX_BYTES), Path(path).as_posix(), options)


def inspect_bytes(data: bytes, name: str, options: Mapping[str, Any] | None = None) -> Inspection:
    """The same for a file in memory. What is wrong with its content is in the record's `problems`."""
    given = {key: value for key, value in (options or {}).items() if value or (key == "header_row" and value == 0)}
    source = FlagSource.model_construct(**given)
    layout, known = any_layout()
    for quantity in (*source.columns, *source.units):
        if quantity not in known:
            raise refusal(name, None, "", f"no table has a column {quoted(quantity)}; {suggest(quantity, known)}")
    try:
        located = TableReader(source, layout).locate(data, Matcher(layout, source, name))
        table = survey(located, source, name)
    except InputError as error:
        return Inspection(name, None, None, error.problems, _first_lines(data, name))
    proposal, problems = Proposer(data, name, run=located.run, table=table, given=given).propose()
    return Inspection(name, table, proposal, list(map(_without_pointer, problems)))


def _without_pointer(problem: Problem) -> Problem:
    return replace(problem, message=problem.message.rpartition(POINTER)[0] or problem.message)


def _first_lines(data: bytes, name: str) -> list[str]:
    try:
        return [line[:200] for line in decode(data[:_FIRST_BYTES], name)[0].splitlines()[:_FIRST_LINES]]
    except InputError:  # not text
        return []
