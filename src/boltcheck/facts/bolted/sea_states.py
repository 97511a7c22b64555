"""The records of a history load, from one file, a glob or a scatter table, and how often each occurs."""

import posixpath
import re
from dataclasses import dataclass

import numpy as np

from boltcheck.facts.case import Case
from boltcheck.mechanics.rainflow import Floats
from boltcheck.problems import quoted
from boltcheck.spec.bolted import BoltedSpec
from boltcheck.spec.documents import Location
from boltcheck.spec.fields import Count, parse_count
from boltcheck.spec.files import FileError, tidy_name
from boltcheck.spec.loads import Load
from boltcheck.spec.tables import Layout, Table, TableSource, Wanted
from boltcheck.units import NUMBER, parse_number

MAX_SEA_STATES = 20_000
SCATTER_LAYOUT = Layout(
    (
        Wanted("file", aliases=("file name", "history", "record", "path"), kind="label"),
        Wanted("share", (NUMBER,), ("share of time", "probability"), "number", optional_unit=True),
        Wanted("count", aliases=("occurrences", "repeats"), kind="label"),
    ),
    (("file",), ("share", "count")),
    lost_loads="by_unit",
)


@dataclass(frozen=True)
class SeaState:
    """One record, and how often it occurs: a count, or a share of the design life."""

    file: str | None
    count: Count | None
    share: float | None


def list_sea_states(case: Case[BoltedSpec], load: Load, at: Location) -> list[SeaState]:
    assert load.history is not None
    load_share = load.share_of_time.value if load.share_of_time else None
    if load.history.scatter:
        states = _scatter(case, load, load.history.scatter, (*at, "history", "scatter"))
    elif load.history.file:
        try:
            names = case.files.matching(load.history.file)
        except FileError as error:
            raise case.document.refusal((*at, "history", "file"), str(error)) from None
        states = [SeaState(name, load.count, load_share and load_share / len(names)) for name in names]
    else:
        states = [SeaState(None, load.count, load_share)]
    if len(states) > MAX_SEA_STATES:
        raise case.document.refusal((*at, "history"), f"more than {MAX_SEA_STATES:,} records; join some of them")
    return states


def _scatter(case: Case[BoltedSpec], load: Load, source: TableSource, at: Location) -> list[SeaState]:
    table = case.read(source, SCATTER_LAYOUT, at)
    files = [_listed_file(case, table, row, source) for row in range(table.length)]
    if "share" in table and "count" in table:
        raise table.refusal(0, "count", "the table has shares and counts; list one of them in `ignore`")
    if "count" in table:
        if load.share_of_time:
            raise case.document.refusal((*at[:-2], "share_of_time"), "the scatter table has counts; remove this")
        states = [SeaState(file, _scatter_count(table, row, load.count), None) for row, file in enumerate(files)]
    else:
        if load.count:
            raise case.document.refusal((*at[:-2], "count"), "the scatter table has shares of time; remove this")
        whole = load.share_of_time.value if load.share_of_time else 1.0
        states = [SeaState(file, None, whole * part) for file, part in zip(files, _shares(table).tolist(), strict=True)]
    occurring = [state for state in states if state.share or state.count]
    if not occurring:
        raise table.refusal(0, "", "no sea state ever occurs; check the shares or counts")
    return occurring


def _shares(table: Table) -> Floats:
    shares = table["share"]
    table.refuse_where(shares < 0, "share", "this is negative; give zero or more")
    if table.is_workbook and table.numbers["share"].unit and shares.sum() <= 0.0101:
        message = "cells formatted as % hold fractions, but the header says %; take it out, or type the cells as text"
        raise table.refusal(0, "share", message)
    table.refuse_where(
        np.cumsum(shares) > 1 + 1e-6,
        "share",
        "the shares pass 100 % here; mend them, or write `share [%]` in the header",
    )
    return shares


def _scatter_count(table: Table, row: int, whole: Count | None) -> Count | None:
    text = f"{table.labels['count'][row]} {table.label_units['count']}".strip()
    try:
        if re.fullmatch(r"0([.,]0*)?(\s.*|/.*)?", text):
            return None
        if whole is None:
            return parse_count(text)
        number = parse_number(text, is_count=True)
        if number < 0:
            raise ValueError(f"{quoted(text)} is negative; give zero or more")
    except ValueError as error:
        raise table.refusal(row, "count", str(error)) from None
    return Count(number * whole.number, whole.per_year)


def _listed_file(case: Case[BoltedSpec], table: Table, row: int, source: TableSource) -> str:
    """A record's name may be relative to the scatter table or to the spec, if that leaves no doubt."""
    name = table.labels["file"][row]
    beside = tidy_name(posixpath.join(posixpath.dirname(tidy_name(source.file or ".")), tidy_name(name)))
    found = [path for path in dict.fromkeys((beside, tidy_name(name))) if case.files.exists(path)]
    if len(found) > 1:
        raise table.refusal(row, "file", f"{quoted(name)} is both beside this table and beside the spec; rename one")
    if not found and not case.files.exists(posixpath.basename(beside)):
        raise table.refusal(row, "file", f"there is no file {quoted(name)}; check the name")
    return found[0] if found else beside
