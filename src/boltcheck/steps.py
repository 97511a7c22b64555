"""Work that can pause between its steps, so that several pieces of it can take turns.

A check runs through more code than the processor's cache holds. When several checks take each step in turn, the code
of that step is still at hand for all but the first, which saves about a quarter of the time. They share no values.
"""

import time
from collections.abc import Generator, Iterable
from typing import TypeVar

T = TypeVar("T")

# A bare `yield` ends a step. It must not stand in a `with` that changes the process, such as numpy's `errstate`.
Stepwise = Generator[None, None, T]

_LONG_STEP = 0.02  # seconds


def finished(steps: Stepwise[T]) -> T:
    """Take all the steps that are left, and return their outcome."""
    while True:
        try:
            next(steps)
        except StopIteration as end:
            outcome: T = end.value
            return outcome


def in_turns(pieces: Iterable[Stepwise[T]]) -> list[T]:
    """Return the outcome of each piece of work, in order.

    A piece with a long step is finished at once. It has nothing to gain from waiting, and may hold much memory.
    """
    waiting = dict(enumerate(pieces))
    outcomes: dict[int, T] = {}
    while waiting:
        for number, steps in list(waiting.items()):
            start = time.perf_counter()
            try:
                next(steps)
                if time.perf_counter() - start < _LONG_STEP:
                    continue
                outcomes[number] = finished(steps)
            except StopIteration as end:
                outcomes[number] = end.value
            del waiting[number]
    return [outcomes[number] for number in sorted(outcomes)]
