"""Running work on an executor: in order, with a bounded amount in flight, and past a worker's death."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor
from typing import Any, TypeVar

T = TypeVar("T")
R = TypeVar("R")

_IN_FLIGHT = 4  # batches for each worker
_WORKERS_ASSUMED = 16  # of an executor that is not ours


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def follow_parent() -> None:
    """Run in each worker: it leaves Ctrl-C to the parent, and does not outlive it."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait, daemon=True).start()
    gc.freeze()
    gc.set_threshold(50_000)


class Processes(Executor):
    """A process pool that starts afresh after one of its workers was killed."""

    def __init__(self, workers: int) -> None:
        self.workers = workers
        self._pool = self._start()

    def _start(self) -> ProcessPoolExecutor:
        # A forked worker has the compiled rule packs already.
        context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
        return ProcessPoolExecutor(self.workers, context, follow_parent)

    def submit(self, function: Callable[..., R], /, *args: Any, **kwargs: Any) -> Future[R]:
        try:
            return self._pool.submit(function, *args, **kwargs)
        except BrokenExecutor:
            self._pool.shutdown()
            self._pool = self._start()
            return self._pool.submit(function, *args, **kwargs)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = True) -> None:
        self._pool.shutdown(wait, cancel_futures=cancel_futures)


def _each(function: Callable[[T], R], batch: Sequence[T]) -> list[R]:
    return [function(item) for item in batch]


def run_in_order(
    function: Callable[[T], R], items: Sequence[T], executor: Executor | None,
    lost: Callable[[T, BaseException], R], largest_batch: int,
) -> Iterator[R]:  # fmt: skip
    """`lost` gives the result of an item whose worker died."""
    if executor is None:
        yield from map(function, items)
        return
    window = _IN_FLIGHT * (executor.workers if isinstance(executor, Processes) else _WORKERS_ASSUMED)
    size = max(1, min(largest_batch, len(items) // (4 * window)))
    pending: deque[tuple[Sequence[T], Future[list[R]]]] = deque()

    def collect() -> list[R]:
        batch, future = pending.popleft()
        try:
            return future.result()
        except (Exception, CancelledError) as error:
            return [lost(item, error) for item in batch]

    for start in range(0, len(items), size):
        batch = items[start : start + size]
        try:
            future = executor.submit(_each, function, batch)
        except BrokenExecutor as error:
            future = Future()
            future.set_exception(error)
        pending.append((batch, future))
        if len(pending) >= window:
            yield from collect()
    while pending:
        yield from collect()
