"""Reading the records of a history load, long ones ahead of their turn."""

from collections.abc import Callable, Generator, Iterator
from functools import partial

from boltcheck.methods.loads.histories import check_history, history_layout
from boltcheck.methods.loads.sea_states import SeaStates
from boltcheck.methods.loads.stated import StatedLoad
from boltcheck.parallel import results_in_order
from boltcheck.readers.at_hand import SpecAtHand
from boltcheck.readers.files import FetchedFile
from boltcheck.readers.tables import MAX_BYTES, InputTable, locating_file_errors, read_inline, reader_for

_Parsed = tuple[FetchedFile, InputTable]
_WORTH_A_THREAD = 100_000  # bytes
_SMALL = 5_000_000  # bytes of a file, up to which several more may wait in memory


def read_records(
    load: StatedLoad, sea_states: SeaStates, spec: SpecAtHand
) -> Generator[Callable[[], InputTable], None, None]:
    """For each record, a call that gives its table or raises InputError.

    Threads fetch and parse the files. They are recorded in this one, so that their record keeps its order.
    """
    assert load.history is not None
    states, at = sea_states.states, (*load.place.at, "history")
    timed = states[0].share is not None
    reader = reader_for(load.history, history_layout(timed=timed), spec.document, at)

    def parse(file: str) -> _Parsed:
        with locating_file_errors(spec.document, at):
            fetched = spec.files.fetch(file, MAX_BYTES)
        shown, key = spec.files.shown(file), repr((at, file, timed))
        return fetched, spec.parsed(key, lambda: check_history(reader.read(fetched.data, shown), timed=timed))

    def recorded(parsed: Callable[[], _Parsed]) -> InputTable:
        fetched, table = parsed()
        with locating_file_errors(spec.document, at):
            spec.files.record(fetched)
        return table

    def tables() -> Generator[Callable[[], InputTable], None, None]:
        files = [state.file for state in states if state.file is not None]
        if not files:
            yield lambda: check_history(read_inline(spec.document, at, reader), timed=timed)
            return
        jobs: Iterator[Callable[[], _Parsed]] = (partial(parse, file) for file in files)
        yield partial(recorded, next(jobs))  # alone, so that the others can use its layout
        first = spec.files.records.get(files[0])
        if first and first.size > _WORTH_A_THREAD:
            jobs = results_in_order(jobs, are_small=first.size < _SMALL)
        yield from (partial(recorded, job) for job in jobs)

    return tables()
