"""Running work on an executor: in order, with a bounded amount in flight, and past a worker's death."""

import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from itertools import chain
from typing import TypeVar

from boltcheck.cores import core_count
from boltcheck.gate.processes import Processes

T = TypeVar("T")
R = TypeVar("R")

BatchFunction = Callable[[Sequence[T]], list[R]]  # gives one result for each item

_IN_FLIGHT = 2  # batches for each worker
_SHARE = 4  # a batch is at most this part of what is left for one worker
_WORKERS_ASSUMED = 16  # of an executor that is not ours
_MOST_ON_WINDOWS = 61  # Python's own limit for a process pool there


def worker_count(jobs: int | None) -> int:
    """Return how many workers to start for `--jobs`, which is all cores unless given."""
    wanted = jobs or core_count()
    return min(wanted, _MOST_ON_WINDOWS) if sys.platform == "win32" else wanted


def _submit(executor: Executor, function: BatchFunction[T, R], batch: Sequence[T]) -> Future[list[R]]:
    try:
        return executor.submit(function, batch)
    except BrokenExecutor as error:
        future: Future[list[R]] = Future()
        future.set_exception(error)
        return future


def _batches(items: Sequence[T], *, workers: int, largest: int) -> Iterator[Sequence[T]]:
    """They shrink towards the end, so that no worker is left with much when the others are done."""
    start = 0
    while start < len(items):
        size = max(1, min(largest, (len(items) - start) // (_SHARE * workers)))
        yield items[start : start + size]
        start += size


def run_in_order(
    function: BatchFunction[T, R], items: Sequence[T], executor: Executor | None,
    lost: Callable[[T, BaseException], R], largest_batch: int,
) -> Iterator[R]:  # fmt: skip
    """Yield the result of each item. `lost` gives the result of one whose worker died."""
    workers = 1 if executor is None else executor.workers if isinstance(executor, Processes) else _WORKERS_ASSUMED
    window = _IN_FLIGHT * workers
    batches = _batches(items, workers=workers, largest=largest_batch)
    if executor is None:
        yield from chain.from_iterable(map(function, batches))
        return

    def collect(batch: Sequence[T], future: Future[list[R]]) -> list[R]:
        try:
            return future.result()
        except (Exception, CancelledError) as error:
            if len(batch) == 1:
                return [lost(batch[0], error)]
        # Nothing says which item was to blame, so each gets a try of its own.
        return [collect([item], _submit(executor, function, [item]))[0] for item in batch]

    pending: deque[tuple[Sequence[T], Future[list[R]]]] = deque()
    for batch in batches:
        pending.append((batch, _submit(executor, function, batch)))
        if len(pending) >= window:
            yield from collect(*pending.popleft())
    while pending:
        yield from collect(*pending.popleft())
