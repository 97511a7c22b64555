"""Running work on an executor: in order, with a bounded amount in flight, and past a worker's death."""

import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from typing import TypeVar

from boltcheck.cores import core_count
from boltcheck.gate.processes import Processes

T = TypeVar("T")
R = TypeVar("R")

_IN_FLIGHT = 4  # batches for each worker
_WORKERS_ASSUMED = 16  # of an executor that is not ours
_MOST_ON_WINDOWS = 61  # Python's own limit for a process pool there


def worker_count(jobs: int | None) -> int:
    """Return how many workers to start for `--jobs`, which is all cores unless given."""
    wanted = jobs or core_count()
    return min(wanted, _MOST_ON_WINDOWS) if sys.platform == "win32" else wanted


def _each(function: Callable[[T], R], batch: Sequence[T]) -> list[R | Exception]:
    return [function(item) for item in batch]


def _submit(executor: Executor, function: Callable[[T], R], batch: Sequence[T]) -> Future[list[R | Exception]]:
    if isinstance(executor, Processes):
        return executor.submit_each(function, batch)
    try:
        return executor.submit(_each, function, batch)
    except BrokenExecutor as error:
        future: Future[list[R | Exception]] = Future()
        future.set_exception(error)
        return future


def run_in_order(
    function: Callable[[T], R], items: Sequence[T], executor: Executor | None,
    lost: Callable[[T, BaseException], R], largest_batch: int,
) -> Iterator[R]:  # fmt: skip
    """Yield the result of each item. `lost` gives the result of one whose worker died."""
    if executor is None:
        yield from map(function, items)
        return
    window = _IN_FLIGHT * (executor.workers if isinstance(executor, Processes) else _WORKERS_ASSUMED)
    size = max(1, min(largest_batch, len(items) // (4 * window)))
    pending: deque[tuple[Sequence[T], Future[list[R | Exception]]]] = deque()

    def collect(batch: Sequence[T], future: Future[list[R | Exception]]) -> Iterator[R]:
        try:
            answers = future.result()
        except (Exception, CancelledError) as error:
            if len(batch) == 1:
                yield lost(batch[0], error)
                return
            # Another's executor does not say which item was to blame, so each gets a try of its own.
            for item in batch:
                yield from collect([item], _submit(executor, function, [item]))
            return
        for item, answer in zip(batch, answers, strict=True):
            yield lost(item, answer) if isinstance(answer, Exception) else answer

    for start in range(0, len(items), size):
        batch = items[start : start + size]
        pending.append((batch, _submit(executor, function, batch)))
        if len(pending) >= window:
            yield from collect(*pending.popleft())
    while pending:
        yield from collect(*pending.popleft())
