"""Tables and charts of a rotary shouldered connection."""

from collections.abc import Iterator, Sequence

import numpy as np

from boltcheck.mechanics.dang_van import mesoscopic_path
from boltcheck.methods.rotary.cycles import RootCycles, WorstPoint
from boltcheck.result import Axis, Column, Figure, Table
from boltcheck.result.drawing import MOST_MARKS, series
from boltcheck.result.exhibits import Style
from boltcheck.signatures import Area, Stress, method

_LIFE_LINES: tuple[tuple[float, Style], ...] = ((1e4, "thin"), (1e5, "dotted"), (1e6, "dashed"), (np.inf, "line"))


@method
def dang_van_chart(
    *,
    names: Sequence[str],
    points: Sequence[WorstPoint],
    slope: float,
    limit: Stress,
    coefficient: Stress,
    exponent: float,
) -> Iterator[Figure]:
    """Each load's path at its worst point, among the lines of equal life."""
    paths = []
    for name, point in sorted(zip(names, points, strict=True), key=lambda load: -load[1].equivalent)[:MOST_MARKS]:
        stress = point.stress
        # Points between the steps lie inside the path's hull, so they do not move its centre.
        steps = np.arange(len(stress))
        between = np.linspace(0, steps[-1], min(4 * steps[-1] + 1, 401))
        drawn = np.stack([np.interp(between, steps, component) for component in stress.T], axis=1)
        shear, pressure = mesoscopic_path(np.concatenate([drawn, stress])[None])
        paths.append(series(name, "path", pressure[0, : len(drawn)], shear[0, : len(drawn)]))
    ends = np.array(
        [1.2 * min(0, *(min(path.x) for path in paths)), 1.2 * max(limit, *(max(path.x) for path in paths))]
    )
    lines = []
    for life, style in _LIFE_LINES:
        level = limit + coefficient * life**-exponent
        pressure = np.minimum(ends, level / slope)
        lines.append(
            series(
                f"{life:.0f} cycles" if life < np.inf else "Fatigue limit", style, pressure, level - slope * pressure
            )
        )
    x_axis, y_axis = Axis("Mean normal stress P", "MPa"), Axis("Mesoscopic shear τ", "MPa")
    caption = "Each load's path at its worst point. Its life is that of the highest line it touches."
    yield Figure("dang_van", "fatigue", "Dang Van diagram", x_axis, y_axis, lines + paths, caption)


@method
def root_stress(
    *,
    names: Sequence[str],
    loads: Sequence[RootCycles],
    low_stresses: Sequence[Stress],
    high_stresses: Sequence[Stress],
    area: Area,
) -> Iterator[Table | Figure]:
    """The closed form's stresses at both roots, as a table and against the tension."""
    ranked = sorted(zip(names, loads, high_stresses, strict=True), key=lambda load: -load[1].worst.equivalent)
    yield _root_table(ranked)
    yield _root_chart(ranked, area=area, lowest=min(0, *low_stresses))


def _root_table(loads: Sequence[tuple[str, RootCycles, float]]) -> Table:
    rows: list[list[float | str | None]] = []
    for name, load, _ in loads:
        has_one_friction = len({cycle.friction for cycle in load.cycles}) == 1
        for cycle in load.cycles:
            root = cycle.part if has_one_friction else f"{cycle.part}, f = {cycle.friction:g}"
            rows.append([name, root, *cycle.elastic, *cycle.local, cycle.point.equivalent])
    titles = ("Elastic trough", "Elastic peak", "Local trough", "Local peak", "Equivalent stress")
    caption = (
        "The elastic stresses are the extremes of σ_e,pin and σ_e,box over each load's cycle. Local stresses follow "
        "by Neuber's rule, with no hoop strain."
    )
    columns = [Column("Load"), Column("Root"), *(Column(title, "MPa") for title in titles)]
    return Table("root_stress", "stress", "Axial stress at the thread roots", columns, rows, caption)


def _root_chart(loads: Sequence[tuple[str, RootCycles, float]], *, area: float, lowest: float) -> Figure:
    pin, box = (loads[0][1].loosest_root(part) for part in ("pin", "box"))  # without bending, all loads have the same
    opening = pin.opening_stress
    tension = np.array([lowest, opening, 1.25 * max(opening, *(high for _, _, high in loads))])
    at_pin, at_box = (root.stress(tension=tension, bending=np.zeros(3)) for root in (pin, box))
    drawn = [
        series("Pin, last engaged thread", "line", tension * area, at_pin),
        series("Box, first engaged thread", "dashed", tension * area, at_box),
        series("The shoulder opens, by Eq. 4", "open", [opening * area] * 2, [at_pin[1], at_box[1]]),
    ]
    for name, load, high in loads[:MOST_MARKS]:
        peaks = [cycle.elastic[1] for cycle in load.cycles]
        drawn.append(series(name, "mark", [high * area] * len(peaks), peaks))
    caption = (
        "The lines are for tension alone, at the highest friction. "
        "Each load is drawn at its peak, with any bending in its stress."
    )
    x_axis, y_axis = Axis("Tension on the joint", "N"), Axis("Elastic root stress", "MPa")
    return Figure("root_stress", "stress", "Root stress against load", x_axis, y_axis, drawn, caption)
