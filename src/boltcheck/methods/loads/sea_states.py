"""The records of a history load, from one file, a glob or a scatter table, and how often each occurs."""

import posixpath
import re
from collections.abc import Sequence

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.loads.stated import StatedLoad
from boltcheck.problems import quoted
from boltcheck.readers.at_hand import Place, SpecAtHand
from boltcheck.readers.fields import Count, parse_count
from boltcheck.readers.files import FileError, Files, tidy_name
from boltcheck.readers.tables import ExpectedColumn, InputTable, Layout, TableSource
from boltcheck.signatures import method
from boltcheck.units import NUMBER, parse_number

MAX_SEA_STATES = 20_000
SCATTER_LAYOUT = Layout(
    (
        ExpectedColumn("file", aliases=("file name", "history", "record", "path"), kind="label"),
        ExpectedColumn("share", (NUMBER,), ("share of time", "probability"), "number", optional_unit=True),
        ExpectedColumn("count", aliases=("occurrences", "repeats"), kind="label"),
    ),
    (("file",), ("share", "count")),
    lost_loads="by_unit",
)


@immutable
class SeaState:
    """One record, and how often it occurs: a count, or a share of the design life."""

    file: str | None
    count: Count | None
    share: float | None


@immutable
class SeaStates:
    """The records of one load; none unless it is a history."""

    states: Sequence[SeaState]
    place: Place  # of the load
    is_scatter_table: bool = False

    @property
    def are_several(self) -> bool:
        """Whether service passes from one record to another."""
        return len(self.states) > 1

    @property
    def share(self) -> float:
        """The part of the design life that they cover by shares of time."""
        return sum(state.share or 0 for state in self.states)


@method
def of_load(*, load: StatedLoad, spec: SpecAtHand) -> SeaStates:
    """Raises InputError."""
    if load.history is None:
        return SeaStates([], load.place)
    place, share = load.place.below("history"), load.share_of_time
    if load.history.scatter:
        states = _scatter(load, load.history.scatter, spec)
    elif load.history.file:
        try:
            names = spec.files.matching(load.history.file)
        except FileError as error:
            raise place.below("file").refusal(str(error)) from None
        states = [SeaState(name, load.count, share and share / len(names)) for name in names]
    else:
        states = [SeaState(None, load.count, share)]
    if len(states) > MAX_SEA_STATES:
        raise place.refusal(f"more than {MAX_SEA_STATES:,} records; join some of them")
    return SeaStates(states, load.place, is_scatter_table=load.history.scatter is not None)


@method
def total_share(*, loads: Sequence[SeaStates]) -> float:
    """The shares of time of all loads. Raises InputError at the load with which they pass the whole."""
    total = 0.0
    for load in loads:
        total += load.share
        if total > 1 + 1e-6:
            message = f"the shares of time come to {100 * total:.4g} % with this load; keep them within 100 %"
            raise load.place.below("share_of_time").refusal(message)
    return total


@method
def has_scatter_shares(*, loads: Sequence[SeaStates]) -> bool:
    """Whether a scatter table gives shares of time."""
    return any(load.is_scatter_table and load.share for load in loads)


def _scatter(load: StatedLoad, source: TableSource, spec: SpecAtHand) -> list[SeaState]:
    table = spec.read_table(source, SCATTER_LAYOUT, load.place.below("history", "scatter"))
    if "share" in table and "count" in table:
        raise table.refusal(0, "count", "the table has shares and counts; list one of them in `ignore`")
    occurrences: list[tuple[Count | None, float | None]]
    if "count" in table:
        if load.share_of_time:
            raise load.place.below("share_of_time").refusal("the scatter table has counts; remove this")
        occurrences = [(_scatter_count(table, row, load.count), None) for row in range(table.length)]
    else:
        if load.count:
            raise load.place.below("count").refusal("the scatter table has shares of time; remove this")
        occurrences = [(None, (load.share_of_time or 1.0) * part) for part in _shares(table).tolist()]
    # The file of a sea state that never occurs is not looked for, since a stored report will not hold it.
    states = [
        SeaState(_listed_file(spec.files, table, row, source), count, share)
        for row, (count, share) in enumerate(occurrences)
        if count or share
    ]
    if not states:
        raise table.refusal(0, "", "no sea state ever occurs; check the shares or counts")
    return states


def _shares(table: InputTable) -> Floats:
    shares = table["share"]
    table.refuse_where(shares < 0, "share", "this is negative; give zero or more")
    if table.is_workbook and table.numbers["share"].unit and shares.sum() <= 0.0101:
        message = "cells formatted as % hold fractions, but the header says %; take it out, or type the cells as text"
        raise table.refusal(0, "share", message)
    table.refuse_where(
        np.cumsum(shares) > 1 + 1e-6,
        "share",
        "the shares pass 100 % here; fix them, or write `share [%]` in the header",
    )
    return shares


def _scatter_count(table: InputTable, row: int, whole: Count | None) -> Count | None:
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


def _listed_file(files: Files, table: InputTable, row: int, source: TableSource) -> str:
    """A record's name may be relative to the scatter table or to the spec, if that leaves no doubt."""
    name = table.labels["file"][row]
    beside = tidy_name(posixpath.join(posixpath.dirname(tidy_name(source.file or ".")), tidy_name(name)))
    found = [path for path in dict.fromkeys((beside, tidy_name(name))) if files.exists(path)]
    if len(found) > 1:
        raise table.refusal(row, "file", f"{quoted(name)} is both beside this table and beside the spec; rename one")
    if not found and not files.exists(posixpath.basename(beside)):
        raise table.refusal(row, "file", f"there is no file {quoted(name)}; check the name")
    return found[0] if found else beside
