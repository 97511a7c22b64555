import math
from dataclasses import asdict, fields, replace

import numpy as np
import pytest
from flange_reference import FLANGES, INCH, STEEL

from boltcheck.mechanics.flange import (
    ContactNotConverged,
    FlangeGeometry,
    flange_model,
    geometry_problems,
    proportions,
    section,
)
from boltcheck.mechanics.flange.elements import AXIAL, FREEDOMS, pressure_forces
from boltcheck.mechanics.flange.mesh import flange_mesh

USUAL = FLANGES["13-5/8 10K"]


def changed(**inches):
    return replace(USUAL, **{name: value * INCH for name, value in inches.items()})


def area(corners):
    radii, heights = np.moveaxis(np.asarray(corners), -1, 0)
    return (radii * np.roll(heights, -1, axis=-1) - heights * np.roll(radii, -1, axis=-1)).sum(axis=-1) / 2


def test_every_6bx_flange_is_a_flange():
    assert len(FLANGES) == 41
    assert [name for name, flange in FLANGES.items() if geometry_problems(flange)] == []


@pytest.mark.parametrize(
    ("flange", "field", "words"),
    [
        (changed(groove_outer_diameter=20.38), "groove_outer_diameter", "off the raised face"),
        (changed(groove_outer_diameter=16), "groove_outer_diameter", "into the bore"),
        (changed(groove_depth=1.6), "groove_depth", "walls meet"),
        (changed(total_thickness=0.6), "groove_depth", "as deep as the flange"),
        (changed(raised_face_height=7), "raised_face_height", "total thickness"),
        (changed(raised_face_diameter=25), "raised_face_diameter", "holes cut into"),
        (changed(hub_small_diameter=13.66), "hub_small_diameter", "no wall"),
        (changed(hub_small_diameter=22), "hub_large_diameter", "swapped"),
        (changed(hub_large_diameter=25), "hub_large_diameter", "through the hub"),
        (changed(hub_large_diameter=24), "hub_large_diameter", "foul the hub"),
        (changed(outer_diameter=28), "bolt_circle", "through the rim"),
        (changed(outer_diameter=29), "bolt_circle", "overhang"),
        (replace(USUAL, stud_count=44), "stud_count", "holes run into"),
        (replace(USUAL, stud_count=32), "stud_count", "nuts overlap"),
        (replace(USUAL, stud_count=2), "stud_count", "at least three"),
        (changed(hole_diameter=1.8), "hole_diameter", "too large to pass"),
        (changed(hole_diameter=3), "hole_diameter", "nothing to bear on"),
        (changed(stud_root_diameter=2), "stud_root_diameter", "larger than the stud"),
    ],
)
def test_dimensions_that_make_no_flange_are_named(flange, field, words):
    (problem,) = geometry_problems(flange)
    assert problem.field == field
    assert words in problem.reason
    assert set(problem.others) <= asdict(flange).keys()
    with pytest.raises(ValueError, match=words):
        flange_model(flange, **STEEL)


@pytest.mark.parametrize("value", [-1, math.nan, math.inf])
def test_no_dimension_may_be_negative_or_not_a_number(value):
    for field in fields(FlangeGeometry):
        assert [problem.field for problem in geometry_problems(replace(USUAL, **{field.name: value}))] == [field.name]


def test_proportions_depend_on_shape_and_not_on_size():
    lengths = asdict(USUAL).keys() - {"stud_count", "groove_wall_angle"}
    larger = replace(USUAL, **{name: 3 * getattr(USUAL, name) for name in lengths})
    assert asdict(proportions(larger)) == pytest.approx(asdict(proportions(USUAL)))
    assert proportions(USUAL).lever_to_thickness == pytest.approx((26.5 - 20.38) / 2 / 6.62)


def test_the_mesh_fills_the_outline_and_takes_the_whole_thrust():
    odd = [changed(raised_face_height=0.63), changed(raised_face_height=1), changed(hub_small_diameter=21.75)]
    odd.append(changed(hub_large_diameter=15, hub_small_diameter=14.5))
    for flange in [*FLANGES.values(), *odd]:
        meshed = flange_mesh(flange)
        areas = area(meshed.mesh.nodes[meshed.mesh.elements[:, [0, 2, 8, 6]]])
        assert areas.min() > 0
        assert areas.sum() == pytest.approx(area(section(flange).flange), rel=1e-9)
        lift = 2 * np.pi * pressure_forces(meshed.mesh, meshed.wetted)[AXIAL::FREEDOMS].sum()
        assert lift == pytest.approx(np.pi * (flange.groove_outer_diameter**2 - flange.bore**2) / 4)


def test_a_wall_too_thin_to_solve_gives_no_number():
    with pytest.raises(ContactNotConverged):
        flange_model(changed(hub_small_diameter=13.66 + 1e-11), **STEEL)
