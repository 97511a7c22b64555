"""The table and the charts that lead from the loads on a joint to the stress in its bolt."""

from collections.abc import Iterator, Sequence

import numpy as np

from boltcheck.inputs.loads import JOINT_LEVEL
from boltcheck.methods.loads.joint_model import JointFormulas
from boltcheck.methods.loads.response import Response
from boltcheck.methods.loads.transfer import Transfer
from boltcheck.result import Axis, Column, Figure, Table
from boltcheck.result.drawing import MOST_ROWS, marks, series
from boltcheck.result.exhibits import Style
from boltcheck.signatures import Area, method
from boltcheck.units import to_result

_MARGIN = 1.15  # of the chart beyond its last point of interest


def by_axial_stress(names: Sequence[str], responses: Sequence[Response]) -> list[tuple[str, Response]]:
    """Each load's name with its response, the highest axial stress first."""
    return sorted(zip(names, responses, strict=True), key=lambda load: -load[1].extremes.max_axial)


@method
def stress_table(*, names: Sequence[str], responses: Sequence[Response]) -> Iterator[Table]:
    """Each load's extremes at both ends of the preload range."""
    rows: list[list[float | str | None]] = [
        [
            name,
            end,
            found.min_joint_load,
            found.max_joint_load,
            found.min_axial,
            found.max_axial,
            found.max_bending,
        ]
        for name, response in by_axial_stress(names, responses)[:MOST_ROWS]
        for end, found in response.at_preload.items()
    ]
    columns = [
        Column("Load"),
        Column("Preload"),
        Column("Lowest P", "N"),
        Column("Highest P", "N"),
        Column("Lowest axial", "MPa"),
        Column("Highest axial", "MPa"),
        Column("Highest bending", "MPa"),
    ]
    caption = "P is the load on one bolt. The derivations work the model out for the governing state of each load."
    yield Table("joint", "stress", "From joint loads to bolt stress", columns, rows, caption)


@method
def diagram(
    *, names: Sequence[str], responses: Sequence[Response], formulas: JointFormulas, root_area: Area, load_factor: float
) -> Iterator[Figure]:
    """The bolt's force against its load, which is straight until it goes slack or the joint opens."""
    loads = by_axial_stress(names, responses)
    axial = formulas.axial.function_of("bolt_load", "preload_force")
    opening = formulas.opening.function_of("bolt_load", "preload_force")
    ends: tuple[tuple[str, Style, float], ...] = (
        ("At the highest preload", "line", formulas.highest_preload() * root_area),
        ("At the lowest preload", "dashed", formulas.lowest_preload() * root_area),
    )

    def opens_at(preload: float) -> float:
        at_rest, loaded = opening(bolt_load=np.array([0.0, 1e6]), preload_force=np.array([preload]))
        return float(1e6 * at_rest / (at_rest - loaded))

    lowest = min(0.0, *(response.extremes.min_joint_load for _, response in loads))
    highest = _MARGIN * max(opens_at(ends[0][2]), *(response.extremes.max_joint_load for _, response in loads))
    drawn = []
    for label, style, preload in ends:
        x = np.array([lowest, max(lowest, -preload / load_factor), opens_at(preload), highest])
        drawn.append(series(label, style, x, root_area * axial(bolt_load=x, preload_force=np.array([preload]))))
    drawn.append(series("The joint opens", "open", x[2], x[2]))
    drawn += marks([(name, r.extremes.max_joint_load, r.extremes.max_axial * root_area) for name, r in loads])
    x_axis, y_axis = Axis("Load on the worst bolt P", "N"), Axis("Bolt force", "N", zero=False)
    yield Figure(
        "joint_diagram", "stress", "Joint diagram", x_axis, y_axis, drawn, "Each load is drawn at its highest."
    )


@method
def transfer_curve(*, transfer: Transfer) -> Iterator[Figure]:
    """The user's transfer table against each of its inputs, with any others as near to zero as it has them."""
    for name, x in transfer.grid.lines.items():
        axial, bending = transfer.grid.stresses({name: x})
        scale, unit = to_result(1.0, JOINT_LEVEL[name][0])
        drawn = [series("Axial", "line", scale * x, axial)]
        if transfer.has_bending_column:
            drawn.append(series("Axial + bending", "dashed", scale * x, axial + bending))
            drawn.append(series("Axial − bending", "dotted", scale * x, axial - bending))
        x_axis, y_axis = Axis(f"{name.capitalize()} on the joint", unit), Axis("Bolt stress", "MPa", zero=False)
        if transfer.curve:
            yield Figure("transfer", "stress", "Transfer curve", x_axis, y_axis, drawn)
        else:
            caption = "The other inputs are zero, or as near to it as the table goes."
            yield Figure(f"transfer_{name}", "stress", f"Transfer table against {name}", x_axis, y_axis, drawn, caption)
