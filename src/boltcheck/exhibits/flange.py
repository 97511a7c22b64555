"""The tables and charts with which a reviewer can follow the flange model."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from boltcheck.exhibits.joint import by_axial_stress
from boltcheck.inputs.flanges import DIMENSIONS
from boltcheck.methods.flanges.joint import FlangedJoint, converging
from boltcheck.methods.loads.response import FlangeState, Response
from boltcheck.result import Axis, Column, Figure, Series, Table
from boltcheck.result.drawing import MOST_MARKS, MOST_ROWS, marks, series
from boltcheck.result.exhibits import Style
from boltcheck.signatures import method
from boltcheck.units import MOMENT, to_result

if TYPE_CHECKING:
    from boltcheck.mechanics.flange import FlangeLoads

FAMILY = "stress"
_POINTS = 15  # of a curve
_PAST_OPENING = 1.15  # how far a curve goes beyond the opening point at the highest preload
_STYLES: dict[str, Style] = {"highest": "line", "lowest": "dashed"}
_PER_MOMENT, _MOMENT_UNIT = to_result(1.0, MOMENT)
_SOURCES = {"primary": "catalogue", "secondary": "catalogue, second-hand", "unconfirmed": "catalogue, unconfirmed"}
Named = Sequence[tuple[str, Response]]


def _loads_of(state: FlangeState) -> "FlangeLoads":
    from boltcheck.mechanics.flange import FlangeLoads

    return FlangeLoads(
        pressure=state.pressure, tension=state.tension, moment=state.moment, thermal_shortening=state.thermal_shortening
    )


@method
def dimension_table(*, joint: FlangedJoint) -> Iterator[Table]:
    """Each dimension of the model, and where it comes from."""
    dimensions, geometry = joint.shape.dimensions, joint.shape.geometry()

    def source(name: str) -> str:
        if name in dimensions.stated:
            return "the spec"
        if name == "nut_width":
            return "a heavy hex nut"
        is_hub = name in ("hub_small_diameter", "hub_length")
        return _SOURCES[dimensions.listed["hub_provenance" if is_hub else "provenance"]]

    rows: list[list[float | str | None]] = [
        [name.replace("_", " ").capitalize(), getattr(geometry, name), source(name)]
        for name in DIMENSIONS
        if name != "stud_count"
    ]
    caption = (
        f"There are {geometry.stud_count} studs. Hold these against the drawing, and give any that differ under "
        "joint.flange."
    )
    columns = [Column("Dimension"), Column("Size", "mm"), Column("From")]
    yield Table("flange_dimensions", FAMILY, "Dimensions of the flange", columns, rows, caption)


@method
def state_table(*, names: Sequence[str], responses: Sequence[Response]) -> Iterator[Table]:
    """The state behind each load's highest axial stress, with the model's own stresses."""
    rows: list[list[float | str | None]] = [
        [name, end, state.pressure, state.tension, _PER_MOMENT * state.moment, state.membrane, state.bending]
        for name, response in by_axial_stress(names, responses)[: MOST_ROWS // 2]
        for end, state in response.flange_states.items()
    ]
    columns = [
        Column("Load"),
        Column("Preload"),
        Column("Pressure", "MPa"),
        Column("Tension", "N"),
        Column("Moment", _MOMENT_UNIT),
        Column("Membrane", "MPa"),
        Column("Bending", "MPa"),
    ]
    caption = (
        "Each load's state with the highest membrane stress, in the worst stud and without the factors. Bending is at "
        "the nut, and is positive where it stretches the side towards the bore."
    )
    yield Table("flange_states", FAMILY, "From joint loads to stud stress", columns, rows, caption)


@method
def section_drawing(*, joint: FlangedJoint) -> Iterator[Figure]:
    """The section to scale, with the stud and the part of the face that bears at make-up."""
    from boltcheck.mechanics.flange import FlangeLoads, free_body, section

    drawn = section(joint.shape.geometry())
    with converging():
        made_up = free_body(joint.model(), FlangeLoads(), preload=joint.highest_preload)
    bearing = made_up.face_radii[made_up.contact_forces[0] > 0]
    back, groove = joint.shape.dimensions["total_thickness"], joint.shape.dimensions.groove_outer_diameter
    is_outside = bearing > (groove - joint.shape.dimensions["groove_width"]) / 2
    lands = {"Contact at make-up": bearing[is_outside], "Contact inside the groove": bearing[~is_outside]}

    def outline(label: str, style: Style, corners: Sequence[tuple[float, float]]) -> Series:
        return series(label, style, *np.transpose([*corners, corners[0]]))

    parts = [
        outline("Flange, hub and pipe", "area", drawn.flange),
        outline("Band of bolt holes", "dotted", drawn.hole),
        outline("Stud, at its root", "line", drawn.stud),
        *(series(label, "path", (radii.min(), radii.max()), (0, 0)) for label, radii in lands.items() if len(radii)),
        series("Seat of the nut", "path", drawn.nut_seat, (back, back)),
    ]
    caption = "To scale. The other flange is its mirror image in the mating plane, and the ring is left out."
    x, y = Axis("Radius", "mm", zero=False), Axis("Height above the mating plane", "mm")
    yield Figure("flange_section", FAMILY, "The section as it was modelled", x, y, parts, caption, to_scale=True)


@method
def contact_chart(*, joint: FlangedJoint, names: Sequence[str], responses: Sequence[Response]) -> Iterator[Figure]:
    """How the clamping force is spread over the face, at the stud that is nearest to opening."""
    from boltcheck.mechanics.flange import free_body

    geometry, drawn = joint.shape.geometry(), []
    for name, response in by_axial_stress(names, responses)[:MOST_MARKS]:
        with converging():
            body = free_body(joint.model(), _loads_of(response.flange_states["lowest"]), preload=joint.lowest_preload)
        order = np.argsort(body.face_radii)
        per_stud = body.contact_forces[0, order] / (body.station_shares[0] * geometry.stud_count)
        drawn.append(series(name, "path", body.face_radii[order], per_stud.cumsum()))
    caption = (
        "At the lowest preload, beside the stud on the tension side. The faces bear where a line rises, and have "
        "parted where it stays at zero."
    )
    x, y = Axis("Radius", "mm", zero=False), Axis("Contact force per stud, summed", "N")
    yield Figure("flange_contact", FAMILY, "Contact from the bore outwards", x, y, drawn, caption)


@method
def stress_charts(*, joint: FlangedJoint, names: Sequence[str], responses: Sequence[Response]) -> Iterator[Figure]:
    """The factored axial stress against pressure and against moment, with the opening points and the loads."""
    from boltcheck.mechanics.flange import FlangeLoads

    loads = by_axial_stress(names, responses)
    states = [(name, max(each.flange_states.values(), key=lambda state: state.membrane)) for name, each in loads]
    bent = [(name, state) for name, state in states if state.moment]
    pressed = [(name, state) for name, state in states if not state.moment]
    held = bent[0] if bent else None
    if held:
        steady = FlangeLoads(pressure=held[1].pressure, tension=held[1].tension)
        beside = f'the pressure and tension of "{held[0]}"'
    else:
        rating = joint.shape.dimensions.rating
        steady, beside = FlangeLoads(pressure=rating or 0.0), "the rated pressure" if rating else "no other load"
    with converging():
        yield _stress_chart(joint, "pressure", FlangeLoads(), pressed, "Pressure alone")
        yield _stress_chart(joint, "moment", steady, bent, f"The stud on the tension side, with {beside}")


def _stress_chart(
    joint: FlangedJoint, varied: str, held: "FlangeLoads", states: Sequence[tuple[str, FlangeState]], opening_words: str
) -> Figure:
    from boltcheck.mechanics.flange import opening_moment, opening_pressure

    model = joint.model()
    find_opening, scale, unit = (
        (opening_pressure, 1.0, "MPa") if varied == "pressure" else (opening_moment, _PER_MOMENT, _MOMENT_UNIT)
    )
    openings = {end: find_opening(model, preload=joint.preloads[end], held=held) for end in _STYLES}
    opens = {end: load for end, load in openings.items() if 0 < load < math.inf}
    own = [getattr(state, varied) for _, state in states]
    steps = np.linspace(min([0.0, *own]), max([0.0, *own, *(_PAST_OPENING * load for load in opens.values())]), _POINTS)
    drawn, at_opening = [], []
    for end, style in _STYLES.items():
        x = np.union1d(steps, [opens[end]] if end in opens else [])
        stud = next(model.stresses(replace(held, **{varied: x}), preload=joint.preloads[end]))
        axial = joint.membrane_factor * stud.membrane
        drawn.append(series(f"At the {end} preload", style, scale * x, axial))
        if end in opens:
            at_opening.append((scale * opens[end], np.interp(opens[end], x, axial)))
    if at_opening:
        drawn.append(series("The joint opens", "open", *np.transpose(at_opening)))
    drawn += marks(
        [(name, scale * getattr(state, varied), joint.membrane_factor * state.membrane) for name, state in states]
    )
    caption = f"{opening_words}. Each load is drawn at its highest stress, with all that acts in it."
    x_axis, y_axis = Axis(varied.capitalize(), unit), Axis("Axial stress, factored", "MPa", zero=False)
    return Figure(f"flange_{varied}", FAMILY, f"Stud stress against {varied}", x_axis, y_axis, drawn, caption)


@method
def free_body_tables(*, joint: FlangedJoint, names: Sequence[str], responses: Sequence[Response]) -> Iterator[Table]:
    """The balance of one flange in each load's governing state, and the studs round the circle under a moment."""
    from boltcheck.mechanics.flange import free_body

    model = joint.model()
    with converging():
        bodies = [
            (name, free_body(model, _loads_of(response.flange_states["highest"]), preload=joint.highest_preload))
            for name, response in by_axial_stress(names, responses)[:MOST_MARKS]
        ]
    geometry = joint.shape.geometry()
    stud_area = geometry.stud_count * geometry.stud_root_area
    rows: list[list[float | str | None]] = [
        [name, body.stud_force / stud_area, body.stud_force, body.contact_force, body.thrust, body.tension]
        for name, body in bodies
    ]
    forces = [Column(title, "N") for title in ("Studs", "Contact", "Thrust", "Tension")]
    caption = (
        "At the highest preload, without the factors. Studs = contact + thrust + tension. The studs' force is their "
        f"mean membrane stress × {geometry.stud_count} × the root area, and the thrust is the pressure × π/4 × the "
        "square of the groove's outer diameter."
    )
    columns = [Column("Load"), Column("Mean membrane", "MPa"), *forces]
    yield Table("flange_forces", FAMILY, "Free body of one flange: forces", columns, rows, caption)

    rows = [
        [name, *(_PER_MOMENT * each for each in (b.stud_moment, b.stud_bending_moment, b.contact_moment, b.moment))]
        for name, b in bodies
        if b.moment
    ]
    titles = ("Studs' forces", "Studs' bending", "Contact", "Applied")
    caption = "About the axis of the applied moment. The first two together equal the last two."
    if rows:
        columns = [Column("Load"), *(Column(title, _MOMENT_UNIT) for title in titles)]
        yield Table("flange_moments", FAMILY, "Free body of one flange: moments", columns, rows, caption)
