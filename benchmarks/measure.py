"""Timing and memory of commands. Things that are compared are run in turn, so that a busy machine slows all alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
BOLTCHECK = str(Path(sys.executable).with_name("boltcheck"))


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process


def run(*command: object) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        raise RuntimeError(f"{command} exited {process.returncode}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1000)


def apart(function: Callable[..., object], *arguments: object) -> object:
    """In a process of its own, since a child's peak memory starts from its parent's."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(function, *arguments).result()


def best_runs(*commands: tuple[object, ...], rounds: int = 5) -> list[Cost]:
    return [min(costs) for costs in zip(*([run(*each) for each in commands] for _ in range(rounds)), strict=True)]


class Comparison(NamedTuple):
    cost: Cost  # of the median run
    yardstick: Cost  # likewise
    ratio: float  # the median over the rounds, of the command's time over that of the yardstick beside it


def compared(
    command: tuple[object, ...], yardstick: tuple[object, ...], *, rounds: int, repeats: int = 1
) -> Comparison:
    """A short run finds a quiet moment more often than a long one, so their best times would not compare fairly."""
    costs, yardsticks, ratios = [], [], []
    for _ in range(rounds):
        beside = [run(*yardstick) for _ in range(repeats)]
        costs.append(run(*command))
        yardsticks += beside
        ratios.append(costs[-1].seconds / statistics.mean(each.seconds for each in beside))
    return Comparison(statistics.median_low(costs), statistics.median_low(yardsticks), statistics.median(ratios))


def best_calls(*functions: Callable[[], object], rounds: int = 7) -> list[float]:
    def timed(function: Callable[[], object]) -> float:
        start = time.perf_counter()
        function()
        return time.perf_counter() - start

    return [min(times) for times in zip(*([timed(each) for each in functions] for _ in range(rounds)), strict=True)]


def row(what: str, measured: str, target: str, is_met: bool) -> None:
    print(f"| {what} | {measured} | {target} | {'yes' if is_met else '**no**'} |", flush=True)
