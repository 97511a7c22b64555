"""Checking static loads in the place of a spec's own, many in one check."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from boltcheck.engine.sizing_format import CapacityEntry
from boltcheck.result import Check
from boltcheck.search.scan import Sample
from boltcheck.search.trials import Trial, Trials, Variant, sample_of
from boltcheck.search.variables import number_text

_NAME = "trial load"


class Point(NamedTuple):
    """A static load, in the units that are shown."""

    x: float
    y: float
    level: float


class Probes:
    """A point passes if its own checks do, and it brings no other check to block that the least load does not."""

    def __init__(self, trials: Trials, entry: CapacityEntry, least: Point) -> None:
        self.trials, self.entry = trials, entry
        self.samples: dict[Point, Sample] = {}
        self.blocked_by: dict[Point, Check | None] = {}  # None where the load is refused as input
        self.at_least_load = self._run([least])
        blocking = [check for check in self.at_least_load.checks if check.blocks]
        self.blocks_any_load = [check for check in blocking if _is_of_a_probe(check)]
        # No load at all may count as a load that was left out, so the least one stands for it.
        self._keep(Point(0, 0, 0), list(filter(_is_of_a_probe, self.at_least_load.checks)), self.at_least_load)
        self._standing = {(check.id, check.load) for check in blocking}

    def _run(self, points: Sequence[Point]) -> Trial:
        entry, (item, _, field) = self.entry, self.entry.probe.partition(".")
        listed, axes = self.trials.book.lists[item], (entry.x, entry.y, entry.level)
        records = []
        for number, point in enumerate(points, start=1):
            texts = (
                number_text(value, getattr(axis, self.trials.system)) for axis, value in zip(axes, point, strict=True)
            )
            state = {axis.component: text for axis, text in zip(axes, texts, strict=True)}
            records.append({listed.entry.named_by: f"{_NAME} {number}", field: state})
        return self.trials.run(Variant({listed.path: records}))

    def check(self, points: Sequence[Point]) -> None:
        """Put the outcome of each point into `samples`."""
        points = [point for point in dict.fromkeys(points) if point not in self.samples]
        if not points:
            return
        trial = self._run(points)
        by_load: dict[str | None, list[Check]] = defaultdict(list)
        for check in trial.checks:
            if _is_of_a_probe(check) or (check.id, check.load) not in self._standing:
                by_load[check.load if _is_of_a_probe(check) else None].append(check)
        shared = by_load[None]
        is_in_doubt = bool(trial.problems) or any(check.blocks for check in shared)
        doubtful = []
        for number, point in enumerate(points, start=1):
            own = by_load[f"{_NAME} {number}"]
            if len(points) == 1:
                self._keep(point, [*(check for check in shared if check.blocks or not check.load), *own], trial)
            elif is_in_doubt and not any(check.blocks for check in own):
                doubtful.append(point)
            else:
                self._keep(point, own, trial)
        # A rule on all the loads together does not say which of them it objects to.
        for group in [doubtful] if len(doubtful) < len(points) else [[point] for point in doubtful]:
            self.check(group)

    def _keep(self, point: Point, checks: Sequence[Check], trial: Trial) -> None:
        if trial.problems:
            self.samples[point], self.blocked_by[point] = trial.sample(), None
            return
        blockers = Trial(trial.variant, trial.verdict, checks).blockers
        self.samples[point] = sample_of(checks, blockers, passes=not blockers, by_load=False)
        self.blocked_by[point] = next(iter(blockers), None)


def _is_of_a_probe(check: Check) -> bool:
    return (check.load or "").startswith(_NAME)
