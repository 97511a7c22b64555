"""Running work on an executor: in order, with a bounded amount in flight, and past a worker's death."""

import sys
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from typing import Generic, TypeVar

from boltcheck.cores import core_count
from boltcheck.gate.processes import Processes

T = TypeVar("T")
R = TypeVar("R")

BatchFunction = Callable[[Sequence[T]], list[R]]  # gives one result for each item

_IN_FLIGHT = 2  # batches for each worker
_BATCH_SECONDS = 0.4
_SHARE = 4  # a batch is at most this part of what is left for one worker
_WORKERS_ASSUMED = 16  # of an executor that is not ours
_MOST_ON_WINDOWS = 61  # Python's own limit for a process pool there


def worker_count(jobs: int | None) -> int:
    """Return how many workers to start for `--jobs`, which is all cores unless given."""
    wanted = jobs or core_count()
    return min(wanted, _MOST_ON_WINDOWS) if sys.platform == "win32" else wanted


class _Batches(Generic[T]):
    """Cuts the items into batches, each by the time that the items before it took.

    Slow items thus go few at a time, which matters since their results are the large ones. The batches also shrink
    towards the end, so that no worker is left with much when the others are done.
    """

    def __init__(self, items: Sequence[T], *, workers: int, largest: int) -> None:
        self._items, self._workers, self._largest = items, workers, largest
        self._in_time = 1  # items that fit into the time for a batch

    def __iter__(self) -> Iterator[Sequence[T]]:
        start = 0
        while left := len(self._items) - start:
            size = max(1, min(self._in_time, self._largest, left // (_SHARE * self._workers)))
            yield self._items[start : start + size]
            start += size

    def learn_from(self, results: list[R], seconds: float) -> list[R]:
        """Note how long a batch took, and pass its results on."""
        self._in_time = int(len(results) * _BATCH_SECONDS / seconds) if seconds else self._largest
        return results


def _timed(function: BatchFunction[T, R], batch: Sequence[T]) -> tuple[list[R], float]:
    start = time.perf_counter()
    return function(batch), time.perf_counter() - start


def _submit(executor: Executor, function: BatchFunction[T, R], batch: Sequence[T]) -> Future[tuple[list[R], float]]:
    try:
        return executor.submit(_timed, function, batch)
    except BrokenExecutor as error:
        future: Future[tuple[list[R], float]] = Future()
        future.set_exception(error)
        return future


def run_in_order(
    function: BatchFunction[T, R], items: Sequence[T], executor: Executor | None,
    lost: Callable[[T, BaseException], R], largest_batch: int,
) -> Iterator[R]:  # fmt: skip
    """Yield the result of each item. `lost` gives the result of one whose worker died."""
    workers = 1 if executor is None else executor.workers if isinstance(executor, Processes) else _WORKERS_ASSUMED
    batches = _Batches(items, workers=workers, largest=largest_batch)
    if executor is None:
        for batch in batches:
            yield from batches.learn_from(*_timed(function, batch))
        return

    def collect(batch: Sequence[T], future: Future[tuple[list[R], float]]) -> list[R]:
        try:
            return batches.learn_from(*future.result())
        except (Exception, CancelledError) as error:
            if len(batch) == 1:
                return [lost(batch[0], error)]
        # Nothing says which item was to blame, so each gets a try of its own.
        return [collect([item], _submit(executor, function, [item]))[0] for item in batch]

    pending: deque[tuple[Sequence[T], Future[tuple[list[R], float]]]] = deque()
    for batch in batches:
        pending.append((batch, _submit(executor, function, batch)))
        if len(pending) >= _IN_FLIGHT * workers:
            yield from collect(*pending.popleft())
    while pending:
        yield from collect(*pending.popleft())
