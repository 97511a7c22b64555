"""Tables and charts of a rotary shouldered connection."""

from collections.abc import Iterator, Sequence

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.facts.case import Exhibit
from boltcheck.facts.rotary.cycles import PARTS, root_cycles, root_of, worst_point
from boltcheck.facts.shared import MOST_MARKS, ranked, series, share
from boltcheck.mechanics.dang_van import mesoscopic_path
from boltcheck.result import Axis, Column, Figure, Table
from boltcheck.result.exhibits import Style

_LIFE_LINES: tuple[tuple[float, Style], ...] = ((1e4, "thin"), (1e5, "dotted"), (1e6, "dashed"), (np.inf, "line"))


def exhibits(scope: Scope) -> Iterator[Exhibit]:
    if "fatigue.damage" not in scope.records:
        return
    loads = ranked(scope, "load.equivalent_stress")
    if closed_form := [load for load in loads if load["load.is_closed_form"]]:
        yield _root_table(closed_form)
        yield _root_chart(scope, closed_form)
    yield _damage_table(scope, loads)
    yield _dang_van_chart(scope, loads)


def _damage_table(scope: Scope, loads: Sequence[Scope]) -> Table:
    rows = [
        [
            load.name,
            *load.all_of("load.worst_point", "load.equivalent_stress", "load.cycles", "load.life", "load.damage"),
            share(load["load.damage"], scope["fatigue.damage"]),
        ]
        for load in loads
    ]
    titles = ("Cycles n", "Life N", "Damage")
    columns = [
        Column("Load"),
        Column("Worst point"),
        Column("Equivalent stress", "MPa"),
        *map(Column, titles),
        Column("Share", "%"),
    ]
    return Table("damage_by_load", "fatigue", "Damage by load", columns, rows, "Without the design factor.")


def _dang_van_chart(scope: Scope, loads: Sequence[Scope]) -> Figure:
    paths = []
    for load in loads[:MOST_MARKS]:
        stress = worst_point(load).stress
        # Points between the steps lie inside the path's hull, so they do not move its centre.
        steps = np.arange(len(stress))
        between = np.linspace(0, steps[-1], min(4 * steps[-1] + 1, 401))
        drawn = np.stack([np.interp(between, steps, component) for component in stress.T], axis=1)
        shear, pressure = mesoscopic_path(np.concatenate([drawn, stress])[None])
        paths.append(series(load.name, "path", pressure[0, : len(drawn)], shear[0, : len(drawn)]))
    slope, limit, coefficient, exponent = scope.all_of(
        "dang_van.slope", "material.torsion_limit", "material.life_coefficient", "material.life_exponent"
    )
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
    return Figure("dang_van", "fatigue", "Dang Van diagram", x_axis, y_axis, lines + paths, caption)


def _root_table(loads: Sequence[Scope]) -> Table:
    rows: list[list[float | str | None]] = []
    for load in loads:
        cycles = root_cycles(load)
        for cycle in cycles:
            root = f"{cycle.part}, f = {cycle.friction:g}" if len(cycles) > len(PARTS) else cycle.part
            rows.append([load.name, root, *cycle.elastic, *cycle.local, cycle.point.equivalent])
    titles = ("Elastic trough", "Elastic peak", "Local trough", "Local peak", "Equivalent stress")
    caption = (
        "Elastic stress = K_t [(S_TJ / S) (1 + ℱ) Σ_o + (Γ + ℱ S_TJ / S) Σ_o* + (c + ℱ_up) Q "
        "/ S], with c = 1 for the pin and 0 "
        "for the box, and Q = Q_up max(0, 1 − (Σ_o + Σ_o*) / Σ_up). Local stresses follow by Neuber's rule, "
        "with no hoop strain."
    )
    columns = [Column("Load"), Column("Root"), *(Column(title, "MPa") for title in titles)]
    return Table("root_stress", "stress", "Axial stress at the thread roots", columns, rows, caption)


def _root_chart(scope: Scope, loads: Sequence[Scope]) -> Figure:
    opening, area = scope.all_of("rotary.opening_stress", "rotary.area")
    highest = max(load["load.high_stress"] for load in loads)
    tension = np.array([min(0, *(load["load.low_stress"] for load in loads)), opening, 1.25 * max(opening, highest)])
    stress = {part: root_of(scope, part, bent=False).stress(tension, np.zeros(3)) for part in PARTS}
    drawn = [
        series("Pin, last engaged thread", "line", tension * area, stress["pin"]),
        series("Box, first engaged thread", "dashed", tension * area, stress["box"]),
        series("The shoulder opens, by Eq. 4", "open", [opening * area] * 2, [stress[part][1] for part in PARTS]),
    ]
    for load in loads[:MOST_MARKS]:
        peaks = [cycle.elastic[1] for cycle in root_cycles(load)]
        drawn.append(series(load.name, "mark", [load["load.high_stress"] * area] * len(peaks), peaks))
    caption = (
        "The lines are for tension alone, at the highest friction. "
        "Each load is drawn at its peak, with any bending in its stress."
    )
    x_axis, y_axis = Axis("Tension on the joint", "N"), Axis("Elastic root stress", "MPa")
    return Figure("root_stress", "stress", "Root stress against load", x_axis, y_axis, drawn, caption)
