"""Reading the records of a history load, long ones ahead of their turn."""

from collections.abc import Callable, Generator
from functools import partial
from typing import NoReturn

from boltcheck.methods.loads.histories import check_history, history_layout
from boltcheck.methods.loads.parallel import results_in_order
from boltcheck.methods.loads.sea_states import SeaStates
from boltcheck.methods.loads.stated import StatedLoad
from boltcheck.problems import InputError
from boltcheck.readers.at_hand import SpecAtHand
from boltcheck.readers.tables import InputTable, read_file, read_inline, reader_for

_WORTH_A_THREAD = 100_000  # bytes
_SMALL = 5_000_000  # bytes of a file, up to which several more may wait in memory


def read_records(
    load: StatedLoad, sea_states: SeaStates, spec: SpecAtHand
) -> Generator[Callable[[], InputTable], None, None]:
    """For each record, a call that gives its table or raises InputError.

    Only the parsing is done in threads. The files are fetched in this one, so that their record keeps its order.
    """
    assert load.history is not None
    states, at = sea_states.states, (*load.place.at, "history")
    timed = states[0].share is not None
    reader = reader_for(load.history, history_layout(timed=timed), spec.document, at)

    def parse(data: bytes, file: str) -> InputTable:
        key = repr((at, file, timed))
        return spec.parsed(key, lambda: check_history(reader.read(data, spec.files.shown(file)), timed=timed))

    def job(file: str | None) -> Callable[[], InputTable]:
        if file is None:
            return lambda: check_history(read_inline(spec.document, at, reader), timed=timed)
        try:
            return partial(parse, read_file(file, spec.files, spec.document, at), file)
        except InputError as error:
            return partial(_raise, error)

    def tables() -> Generator[Callable[[], InputTable], None, None]:
        jobs = (job(state.file) for state in states)
        yield next(jobs)  # alone, so that the others can use its layout
        first = spec.files.records.get(states[0].file or "")
        size = first.size if first else 0
        yield from results_in_order(jobs, are_small=size < _SMALL) if size > _WORTH_A_THREAD else jobs

    return tables()


def _raise(error: InputError) -> NoReturn:
    raise error
