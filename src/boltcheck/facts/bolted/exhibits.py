"""Tables and charts of a bolted connection, other than its fatigue."""

from collections.abc import Iterator, Sequence

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.facts.bolted.analysis import response_of, transfer_of
from boltcheck.facts.bolted.fatigue_exhibits import fatigue_exhibits
from boltcheck.facts.bolted.routes import as_stress
from boltcheck.facts.case import Exhibit
from boltcheck.facts.shared import MOST_ROWS, marks, ranked, series
from boltcheck.mechanics.joint import bolt_force
from boltcheck.result import Axis, Column, Figure, Table
from boltcheck.units import INTENSITY, to_result


def exhibits(scope: Scope) -> Iterator[Exhibit]:
    loads = ranked(scope, "load.max_axial")
    if loads:
        yield _stress_table(loads)
    if through_joint := [load for load in loads if response_of(load).at_preload]:
        yield _joint_table(through_joint)
        yield _joint_diagram(scope, through_joint)
    yield from _transfer_curve(scope)
    yield from fatigue_exhibits(scope)
    if {"scc.k_applied", "scc.k_threshold"} <= scope.records.keys():
        yield _scc_chart(scope)
    if bent := ranked(scope, "load.shakedown_factor", lowest_first=True):
        yield _shakedown_chart(scope, bent)


def _stress_table(loads: Sequence[Scope]) -> Table:
    names = {
        "min_axial": "Lowest axial",
        "max_axial": "Highest axial",
        "max_bending": "Highest bending",
        "max_surface": "Highest surface",
    }
    rows = [
        [load.name, load["load.form"].replace("_", "-"), *(load[f"load.{name}"] for name in names),
         load["load.max_range"] if load["load.is_cyclic"] else ""]
        for load in loads
    ]  # fmt: skip
    columns = [
        Column("Load"),
        Column("Form"),
        *(Column(title, "MPa") for title in names.values()),
        Column("Largest range", "MPa"),
    ]
    caption = (
        "On the root area, preload included. Surface is axial + |bending|. Make-up is the bolt at the highest preload."
    )
    return Table("stresses", "stress", "Bolt stress in each load", columns, rows, caption)


def _joint_table(loads: Sequence[Scope]) -> Table:
    rows: list[list[float | str | None]] = [
        [load.name, "lowest" if end == "preload.min" else "highest", found.min_joint_load, found.max_joint_load,
         found.min_axial, found.max_axial, found.max_bending]
        for load in loads[:MOST_ROWS]
        for end, found in response_of(load).at_preload.items()
    ]  # fmt: skip
    columns = [
        Column("Load"), Column("Preload"), Column("Lowest P", "N"), Column("Highest P", "N"),
        Column("Lowest axial", "MPa"), Column("Highest axial", "MPa"), Column("Highest bending", "MPa"),
    ]  # fmt: skip
    caption = (
        "P = (tension + pressure · π G² / 4) / n ± 4 moment / (n D) is the load on one of "
        "n bolts on a circle of diameter D. "
        "The bolt's force is the largest of preload + Φ P, P and 0. Bending is β × (axial − preload)."
    )
    return Table("joint", "stress", "From joint loads to bolt stress", columns, rows, caption)


def _joint_diagram(scope: Scope, loads: Sequence[Scope]) -> Figure:
    factor, area = scope["joint.load_factor"], scope["bolt.root_area"]
    extremes = [response_of(load).extremes for load in loads]
    lowest = min(0.0, *(found.min_joint_load for found in extremes))
    highest = 1.15 * max(scope["preload.max"] * area / (1 - factor), *(found.max_joint_load for found in extremes))
    drawn = []
    for end, label in (("preload.max", "At the highest preload"), ("preload.min", "At the lowest preload")):
        preload = np.array([scope[end] * area])
        x = np.array([lowest, max(lowest, -preload[0] / factor), preload[0] / (1 - factor), highest])
        drawn.append(series(label, "line" if end == "preload.max" else "dashed", x, bolt_force(preload, x, factor)))
    drawn.append(series("The joint opens", "open", x[2], x[2]))
    points = [
        (load.name, found.max_joint_load, found.max_axial * area) for load, found in zip(loads, extremes, strict=True)
    ]
    x_axis, y_axis = Axis("Load on the worst bolt P", "N"), Axis("Bolt force", "N", zero=False)
    return Figure(
        "joint_diagram",
        "stress",
        "Joint diagram",
        x_axis,
        y_axis,
        drawn + marks(points),
        "Each load is drawn at its highest.",
    )


def _transfer_curve(scope: Scope) -> Iterator[Figure]:
    if transfer := transfer_of(scope):
        x, unit = to_result(1.0, transfer.table.numbers[transfer.input].dimension)
        stress = {
            name: as_stress(name, transfer.column(name), column.dimension, scope)
            for name, column in transfer.table.numbers.items()
            if name != transfer.input
        }
        inputs = x * transfer.column(transfer.input)
        drawn = [series("Axial", "line", inputs, stress["axial"])]
        if "bending" in stress:
            drawn.append(series("Axial + bending", "dashed", inputs, stress["axial"] + stress["bending"]))
            drawn.append(series("Axial − bending", "dotted", inputs, stress["axial"] - stress["bending"]))
        x_axis = Axis(f"{transfer.input.capitalize()} on the joint", unit)
        yield Figure("transfer", "stress", "Transfer curve", x_axis, Axis("Bolt stress", "MPa", zero=False), drawn)


def _scc_chart(scope: Scope) -> Figure:
    stress, allowed = scope["stress.max_surface"], scope["scc.allowable_stress"]
    applied, threshold = (to_result(scope[name], INTENSITY)[0] for name in ("scc.k_applied", "scc.k_threshold"))
    end = 1.15 * max(stress, allowed)
    drawn = [
        series("K of this thread", "line", [0, end], [0, threshold * end / allowed]),
        series("Threshold", "dashed", [0, end], [threshold, threshold]),
        series("Highest stress under the threshold", "open", allowed, threshold),
        series("This design", "mark", stress, applied),
    ]
    y_axis = Axis("Stress intensity K", to_result(1, INTENSITY)[1])
    return Figure(
        "scc", "scc", "Stress intensity against stress", Axis("Surface stress on the root area", "MPa"), y_axis, drawn
    )


def _shakedown_chart(scope: Scope, loads: Sequence[Scope]) -> Figure:
    a, b, required = scope.all_of("shakedown.axial_coefficient", "shakedown.bending_coefficient", "shakedown.required")
    drawn = [
        series("Ratcheting starts, η = 1", "line", [0, 1 / a], [1 / b, 0]),
        series(f"Required, η = {required:g}", "dashed", [0, 1 / a / required], [1 / b / required, 0]),
    ]
    points = [(load.name, load["load.axial_ratio"], load["load.moment_ratio"]) for load in loads]
    caption = "n is the axial force over the yield force, and m the moment over the fully plastic moment."
    x_axis, y_axis = Axis("Axial ratio n"), Axis("Moment ratio m")
    return Figure("shakedown", "shakedown", "Shakedown diagram", x_axis, y_axis, drawn + marks(points), caption)
