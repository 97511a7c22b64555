"""Searching along one number of a spec."""

from collections.abc import Collection, Sequence
from typing import Literal

from boltcheck.readers.at_hand import Progress, no_progress
from boltcheck.result.sizing import Edge, Range, Reason
from boltcheck.search.scan import Line, Stretch
from boltcheck.search.trials import Trial, Trials, equivalents
from boltcheck.search.variables import NumberVariable


class NumberSearch:
    """Keeps every trial, so that no value is checked twice. Values are in the unit that the spec has."""

    def __init__(self, trials: Trials, variable: NumberVariable, progress: Progress = no_progress) -> None:
        self.trials, self.variable, self.progress = trials, variable, progress
        self.tried: dict[float, Trial] = {}
        if variable.typed.number is not None:
            self.tried[variable.typed.number] = trials.as_it_stands

    def stretches(self, *, ignoring: Collection[str] = ()) -> list[Stretch]:
        """All the values that pass; or that would, but for the ignored rules."""
        return self._search(self.variable.scan(), stop_at=None, ignoring=ignoring)

    def nearest_pass(self, direction: str, *, ignoring: Collection[str] = ()) -> tuple[str, Trial] | None:
        """The passing value that is nearest to the present one: `up` from it, `down` or `either`."""
        current, found = self.variable.present or 0.0, []
        for sign in {"up": (1,), "down": (-1,), "either": (1, -1)}[direction]:
            outwards = sorted(
                (value for value in self.variable.scan() if sign * value >= sign * current), reverse=sign < 0
            )
            found += self._search(outwards, stop_at="pass", ignoring=ignoring)
        value = nearest_to(current, found)
        return None if value is None else (self.variable.shown(value), self.tried[value])

    def _search(
        self, scan: Sequence[float], *, stop_at: Literal["pass"] | None, ignoring: Collection[str]
    ) -> list[Stretch]:
        landmarks, entry = self.variable.landmarks(), self.variable.entry
        if self.trials.has_long_tables:
            scan = [value for value in scan if value in landmarks]
        line = Line(scan, self.variable.grid, landmarks=landmarks, stop_at=stop_at)
        while values := line.wanted():
            for value in self.progress(values, self.variable.name):
                if value not in self.tried:
                    self.tried[value] = self.trials.run(self.variable.variant(value), [entry.reported_as, *entry.shows])
                line.samples[value] = self.tried[value].sample(ignoring=ignoring)
        return line.stretches()

    def refusal(self) -> Reason | None:
        """Why the number cannot be varied, if the spec is bad input with every value but its own."""
        others = [trial for trial in self.tried.values() if trial is not self.trials.as_it_stands]
        if self.variable.typed.number is None or not others or not all(trial.problems for trial in others):
            return None
        return others[0].reason(None, self.trials.system)

    def reported(self, value: float) -> tuple[float, str]:
        """A tried value as `passing` gives it, and its unit."""
        named = self.tried[value].values.get(self.variable.entry.reported_as or "")
        if named and isinstance(named.value, float):
            return named.value, named.unit
        return self.variable.in_result_units(value)

    def ranges(self, stretches: Sequence[Stretch], *, ignoring: Collection[str] = ()) -> list[Range]:
        """The stretches, with what ends each."""
        return [
            Range(self._edge(each.low, each.below, ignoring), self._edge(each.high, each.above, ignoring))
            for each in stretches
        ]

    def _edge(self, value: float, beyond: float | None, ignoring: Collection[str]) -> Edge:
        trial, system, ended_by = self.tried[value], self.trials.system, None
        if beyond is not None:
            blocked = self.tried[beyond]
            ended_by = blocked.reason(
                next((each for each in blocked.blockers if each.id not in ignoring), None), system
            )
        shows = equivalents(trial.values, self.variable.entry.shows, system)
        changes = self.trials.changes(trial.variant)
        return Edge(self.reported(value)[0], self.variable.shown(value), ended_by, changes, shows)


def nearest_to(current: float, stretches: Sequence[Stretch]) -> float | None:
    """The passing value that takes the least change."""
    nearest = (min(max(current, each.low), each.high) for each in stretches)
    return min(nearest, key=lambda value: abs(value - current), default=None)
