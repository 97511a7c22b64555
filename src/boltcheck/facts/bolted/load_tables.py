"""Reading the tables of a bolted spec: histograms, histories and the transfer table."""

from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NoReturn

import numpy as np

from boltcheck.facts.bolted.histograms import Bins, bins_of, histogram_layout
from boltcheck.facts.bolted.histories import LOAD_COLUMNS, check_history, history_layout
from boltcheck.facts.bolted.sea_states import SeaState
from boltcheck.facts.case import Case
from boltcheck.facts.parallel import results_in_order
from boltcheck.mechanics.rainflow import Floats
from boltcheck.problems import InputError
from boltcheck.spec.bolted import BoltedSpec
from boltcheck.spec.documents import Location
from boltcheck.spec.fields import Count
from boltcheck.spec.loads import Histogram, Load
from boltcheck.spec.tables import Layout, Table, TableSource, read_file, read_inline, reader_for

TRANSFER_INPUTS = ("moment", "tension", "pressure")
_WORTH_A_THREAD = 100_000  # bytes
_TRANSFER = Layout(
    tuple(LOAD_COLUMNS[name] for name in (*TRANSFER_INPUTS, "axial", "bending")),
    (TRANSFER_INPUTS, ("axial",)),
    lost_loads="any",
)


def read_histogram(case: Case[BoltedSpec], source: Histogram, count: Count, at: Location) -> Bins:
    return bins_of(case.read(source, histogram_layout(source.of), at), of=source.of, count=count)


def read_histories(
    case: Case[BoltedSpec], load: Load, at: Location, states: Sequence[SeaState]
) -> Generator[Callable[[], Table], None, None]:
    """For each record, a call that gives its table or raises InputError. Long files are parsed ahead, in threads."""
    assert load.history is not None
    timed = states[0].share is not None
    reader = reader_for(load.history, history_layout(timed=timed), case.document, at)

    def parse(data: bytes, file: str) -> Table:
        return check_history(reader.read(data, case.files.shown(file)), timed=timed)

    def job(file: str | None) -> Callable[[], Table]:
        if file is None:
            return lambda: check_history(read_inline(case.document, at, reader), timed=timed)
        try:
            return partial(parse, read_file(file, case.files, case.document, at), file)
        except InputError as error:
            return partial(_raise, error)

    def tables() -> Generator[Callable[[], Table], None, None]:
        jobs = (job(state.file) for state in states)
        yield next(jobs)  # alone, so that the others can use its layout
        first = case.files.records.get(states[0].file or "")
        yield from results_in_order(jobs) if first and first.size > _WORTH_A_THREAD else jobs

    return tables()


def _raise(error: InputError) -> NoReturn:
    raise error


@dataclass(frozen=True)
class Transfer:
    input: str
    table: Table
    order: list[int]

    def column(self, name: str) -> Floats:
        return self.table[name][self.order]


def read_transfer(case: Case[BoltedSpec], source: TableSource) -> Transfer:
    table = case.read(source, _TRANSFER, ("joint", "transfer"))
    inputs = [name for name in TRANSFER_INPUTS if name in table]
    if len(inputs) > 1:
        raise table.refusal(0, inputs[1], f"a transfer table has one input; list {' or '.join(inputs)} in `ignore`")
    if table.length < 2:
        raise table.refusal(0, "", "a transfer table needs two rows or more; add some")
    order = np.argsort(table[inputs[0]], kind="stable")
    repeated = np.diff(table[inputs[0]][order]) == 0
    if repeated.any():
        raise table.refusal(int(order[repeated.argmax() + 1]), inputs[0], "this value has two rows; keep one")
    return Transfer(inputs[0], table, order.tolist())
