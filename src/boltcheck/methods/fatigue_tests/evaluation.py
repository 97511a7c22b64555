"""What the evaluation of a test series gives, and the pieces that its methods share."""

from dataclasses import field
from typing import Any

import numpy as np

from boltcheck.classes import mutable
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.fatigue_tests.limits import FitLimits
from boltcheck.methods.fatigue_tests.specimens import Specimens
from boltcheck.result import Figure, Series, Source, Value
from boltcheck.result.drawing import series

FAMILY = "results"
ONLY_RUN_OUTS = "there are only run-outs; test at higher levels until specimens fail"
_EVEN = 0.02  # steps within this share of each other are one step, rounded


@mutable
class Evaluation:
    """What a method makes of the specimens."""

    source: Source
    values: dict[str, Value] = field(default_factory=dict)
    figures: list[Figure] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    specimens_used: int | None = None  # by a method that leaves some aside

    @property
    def has_values(self) -> bool:
        """Whether the method could be carried out."""
        return bool(self.values)

    @property
    def lacks_std_dev(self) -> bool:
        """Whether a staircase was too narrow to give one."""
        return any(name.replace("staircase.spread", "strength.std_dev") not in self.values for name in self.values)

    @property
    def has_doubtful_slope(self) -> bool:
        """Whether the slope's confidence interval reaches zero."""
        return "curve.m_low" in self.values and self.number("curve.m_low") <= 0

    def add(self, name: str, value: Any, title: str, unit: str = "") -> None:
        """Add a value under its name."""
        self.values[name] = Value(float(value), unit, title, "method", source=self.source)

    def number(self, name: str) -> float:
        """The number that has this name."""
        value = self.values[name].value
        assert isinstance(value, float)
        return value

    def add_strengths(self, strengths: Floats, specimens: Specimens) -> None:
        """At 10, 50 and 90 % probability of failure."""
        if strengths[0] <= 0:
            raise specimens.refusal("the results scatter too widely to place a strength; test more specimens")
        for name, percent, strength in zip(("p10", "median", "p90"), (10, 50, 90), strengths, strict=True):
            self.add(
                f"strength.{name}", strength, f"Fatigue strength at {percent} % probability of failure", specimens.unit
            )


def need_specimens(specimens: Specimens, limits: FitLimits, what: str = "specimens") -> None:
    """Raises InputError if there are too few specimens."""
    least = int(limits.least_specimens)
    if len(specimens) < least:
        raise specimens.refusal(
            f"too few {what}: {len(specimens)}, and at least {least} are needed; test {least - len(specimens)} more"
        )


def need_both_outcomes(specimens: Specimens) -> None:
    """Raises InputError unless some specimens failed and some ran out."""
    if not specimens.failed.any():
        raise specimens.refusal(ONLY_RUN_OUTS)
    if specimens.failed.all():
        raise specimens.refusal("there is no run-out; test at lower levels until specimens run out")


def staircase_step(specimens: Specimens) -> float:
    """The one step of an up-and-down sequence."""
    steps = np.diff(specimens.levels)
    for at, (step, failed) in enumerate(zip(steps, specimens.failed, strict=False), start=1):
        if step == 0 or (step < 0) != failed:
            order = "down after a failure" if failed else "up after a run-out"
            raise specimens.refusal(
                f"the staircase is broken here: the level must go one step {order}; give the tests in order", at
            )
        if abs(abs(step / steps[0]) - 1) > _EVEN:
            sizes = f"{specimens.shown(abs(step))} here and {specimens.shown(abs(steps[0]))} at first"
            raise specimens.refusal(f"the staircase's steps are uneven, {sizes}; test with one step", at)
    return float(np.abs(steps).mean())


def specimen_points(specimens: Specimens, x: Floats) -> list[Series]:
    """The failures and the run-outs, as points of a chart."""
    failed, levels = specimens.failed, specimens.levels
    points = [
        series("Failures", "point", x[failed], levels[failed]),
        series("Run-outs", "runout", x[~failed], levels[~failed]),
    ]
    return [each for each in points if each.x]
