"""The specimens of a fatigue test, their evaluation, and what rules can ask of them."""

from collections.abc import Sequence

import numpy as np

from boltcheck.classes import immutable
from boltcheck.inputs.specimens import Results
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.fatigue_tests import conditions
from boltcheck.methods.fatigue_tests.evaluation import Evaluation
from boltcheck.methods.fatigue_tests.limits import FitLimits
from boltcheck.methods.fatigue_tests.series import evaluate_tests, series_means
from boltcheck.methods.fatigue_tests.specimens import Specimens, specimen_layout, specimens_in
from boltcheck.problems import InputError
from boltcheck.readers.at_hand import Place, SpecAtHand
from boltcheck.signatures import Missing, Unavailable, method


@method
def read(*, source: Results, spec: SpecAtHand, place: Place, states_mean: bool) -> Specimens:
    """Raises InputError."""
    specimens = specimens_in(spec.read_table(source, specimen_layout(source.level, "give `level`"), place))
    if specimens.means is not None and states_mean:
        raise place.refusal("the results have a mean column; remove `mean` and `stress_ratio`")
    return specimens


@method
def evaluate(*, specimens: Specimens, by: str, limits: FitLimits) -> Evaluation:
    """Too little data is a finding of the report, not bad input."""
    try:
        return evaluate_tests(specimens, by, limits)
    except InputError as error:
        reasons = (f"at line {problem.line} of the results, {problem.message}" for problem in error.problems)
        raise Unavailable(*reasons) from None


@method
@immutable(kw_only=True)
class Counted:
    """Figures of the specimens that count, which are all but the excluded ones."""

    specimens: Specimens

    @property
    def number(self) -> int:
        """How many they are."""
        return len(self.specimens)

    @property
    def excluded_share(self) -> float:
        """The share of all tested specimens that does not count."""
        return conditions.excluded_share(self.specimens)

    @property
    def has_run_outs(self) -> bool:
        """Whether one was stopped unbroken."""
        return not self.specimens.failed.all()

    @property
    def has_ratios(self) -> bool:
        """Whether the results give each one's stress ratio."""
        return self.specimens.ratios is not None

    @property
    def repeats_a_name(self) -> bool:
        """Whether two have the same name."""
        return bool(conditions.repeated_names(self.specimens))

    @property
    def cut_off(self) -> float | None:
        """The fewest cycles of any run-out."""
        return conditions.cut_off(self.specimens)

    @property
    def shortest_life(self) -> float:
        """The fewest cycles of any failure."""
        return float(_known(self.specimens.cycles[self.specimens.failed]).min())

    @property
    def fewest_cycles(self) -> float:
        """The fewest cycles of any specimen."""
        return float(_known(self.specimens.cycles).min())

    @property
    def most_cycles(self) -> float:
        """The most cycles of any specimen."""
        return float(_known(self.specimens.cycles).max())


def _known(lives: Floats) -> Floats:
    if not len(lives) or np.isnan(lives).any():
        raise Unavailable("the results lack the cycles of a specimen" if len(lives) else "no specimen failed")
    return lives


@immutable
class Levels:
    """How many levels were tested, and the fewest specimens at any of them."""

    number: int
    fewest_specimens: int


@method
def levels(*, specimens: Specimens, tolerance: float) -> Levels:
    """Levels within the tolerance of each other are one."""
    counts = conditions.specimens_per_level(levels=specimens.levels, tolerance=tolerance)
    return Levels(number=len(counts), fewest_specimens=min(counts))


@method
def smallest_series(*, specimens: Specimens, by: str | None) -> int:
    """The boundary and arc sine methods do not use a level that has one specimen, so it does not count."""
    means = series_means(specimens)
    sizes = []
    for mean in np.unique(means):
        _, tested = np.unique(specimens.levels[means == mean], return_counts=True)
        sizes.append(int(tested[tested > 1].sum() if by in ("boundary", "arcsine") else tested.sum()))
    return min(sizes)


@method
def is_described(
    *, spec: SpecAtHand, fields: Sequence[str], states_class: bool, states_mean: bool, specimens: Specimens
) -> bool:
    """True, or else unavailable for want of each item that a test report needs."""
    missing = [Missing(field, field) for field in fields if not spec.states(field)]
    if not states_class:
        missing.append(Missing("the tolerance class in fastener.thread", "fastener.thread"))
    if not states_mean and specimens.means is None and specimens.ratios is None:
        missing.append(Missing("mean or stress_ratio"))
    if missing:
        raise Unavailable(missing=missing)
    return True
