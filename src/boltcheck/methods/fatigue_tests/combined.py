"""The combined method with 14 specimens (ISO 3800, 7.4)."""

from dataclasses import replace

import numpy as np

from boltcheck.mechanics.regression import least_squares
from boltcheck.methods.fatigue_tests.evaluation import (
    FAMILY,
    ONLY_RUN_OUTS,
    Evaluation,
    specimen_points,
    staircase_step,
)
from boltcheck.methods.fatigue_tests.life import RISING
from boltcheck.methods.fatigue_tests.limits import FitLimits
from boltcheck.methods.fatigue_tests.specimens import Specimens
from boltcheck.result import Axis, Figure, Source
from boltcheck.result.drawing import series
from boltcheck.result.exhibits import Style


def combined(specimens: Specimens, limits: FitLimits) -> Evaluation:
    """Evaluate by the combined method, with an inclined line and a short staircase."""
    specimens.need_cycles()
    inclined, stairs = _split(specimens, int(limits.combined_levels), int(limits.combined_repeats))
    fit = least_squares(inclined.levels, np.log10(inclined.cycles))
    if fit.slope >= 0:
        raise specimens.refusal(RISING)
    scatter = fit.std_dev() / -fit.slope
    step = staircase_step(stairs) if len(stairs) > 1 else scatter
    following = float(stairs.levels[-1] + (-step if stairs.failed[-1] else step))
    if (lacking := int(limits.combined_staircase) - len(stairs)) > 0:
        message = (
            f"the staircase needs {lacking} more specimens; the next level to test is {specimens.shown(following)}"
        )
        raise specimens.refusal(message, -1)
    median, score = float(np.mean([*stairs.levels[1:], following])), limits.combined_score

    result = Evaluation(Source("iso-3800", "7.4", "primary"), specimens_used=len(inclined) + len(stairs))
    result.add("combined.alpha", fit.intercept, "α of log N = α + β × level")
    result.add("combined.beta", fit.slope, f"β, per {specimens.unit}")
    result.add("combined.std_dev", fit.std_dev(), "Standard deviation of log N")
    result.add_strengths(median + score * scatter * np.array([-1, 0, 1]), specimens)
    result.add("strength.std_dev", scatter, "Standard deviation of the strength", specimens.unit)
    result.add("combined.next_level", following, "Level at which a further specimen would be tested", specimens.unit)
    drawn = []
    styles: tuple[tuple[int, Style], ...] = ((-1, "dashed"), (0, "line"), (1, "dotted"))
    for sign, style in styles:
        levels = np.append(
            np.linspace(inclined.levels.max(), median + sign * score * scatter, 15), median + sign * score * scatter
        )
        cycles = 10 ** (fit.at(levels) + sign * score * fit.std_dev())
        cycles[-1] = max(cycles[-1], specimens.cycles.max())
        drawn.append(series(f"{50 + 40 * sign} % probability of failure", style, cycles, levels))
    drawn += specimen_points(specimens, specimens.cycles)
    result.figures.append(Figure("fit", FAMILY, "Wöhler curve", Axis("Cycles", log=True), specimens.axis(), drawn))
    return result


def _split(specimens: Specimens, levels: int, repeats: int) -> tuple[Specimens, Specimens]:
    """The failures of the inclined part, and the staircase, which starts from the highest run-out before it."""
    all_levels, failed = specimens.levels, specimens.failed
    start: int | None = None
    broken: dict[float, list[int]] = {}
    for at, level in enumerate(all_levels.tolist()):
        if failed[at]:
            broken.setdefault(level, []).append(at)
        elif start is None or level > all_levels[start]:
            start = at
        full = sorted(
            level
            for level in broken
            if start is not None and level > all_levels[start] and len(broken[level]) >= repeats
        )
        if start is not None and len(full) >= levels:
            inclined = [row for level in full[:levels] for row in broken[level][:repeats]]
            stairs = [start, *range(at + 1, len(specimens))]
            return replace(specimens, rows=specimens.rows[inclined]), replace(specimens, rows=specimens.rows[stairs])
    if not broken:
        raise specimens.refusal(ONLY_RUN_OUTS, -1)
    distinct = np.unique(all_levels)
    if len(distinct) == 1:
        raise specimens.refusal("one level gives no slope; test the next specimen one step lower", -1)
    step = float(np.diff(distinct).min())
    if start is None:
        following = float(distinct[0] - step)
    else:
        wanted = all_levels[start] + step * np.arange(1, levels + 1)
        counts = [int((np.abs(all_levels[failed] - level) < step / 4).sum()) for level in wanted]
        following = float(wanted[int(np.argmin(counts))])
    need = f"a run-out, and {repeats} failures at each of the {levels} levels above it"
    raise specimens.refusal(
        f"too few specimens: the inclined part needs {need}; the next level to test is {specimens.shown(following)}", -1
    )
