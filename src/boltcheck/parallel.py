"""Doing the same work for many files on several cores, while the results keep their order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from boltcheck.cores import core_count

T = TypeVar("T")

_MOST_THREADS = 4  # the libraries free the interpreter for only part of the work, so more would just wait
_AHEAD = 3  # small jobs in hand for each thread, so that none waits for its next


def results_in_order(jobs: Iterable[Callable[[], T]], *, are_small: bool) -> Iterator[Callable[[], T]]:
    """For each job, a call that gives its result or raises its error. Few jobs are in hand, so memory stays flat."""
    threads = min(core_count(), _MOST_THREADS)
    with ThreadPoolExecutor(threads) as pool:
        running: deque[Future[T]] = deque()
        for job in jobs:
            running.append(pool.submit(job))
            if len(running) > (_AHEAD * threads if are_small else threads):
                yield running.popleft().result
        while running:
            yield running.popleft().result
