"""The flange model written out as a transfer table, so that a reviewer can hold it against another FE model."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from boltcheck.mechanics.envelope import Span
from boltcheck.mechanics.flange import FlangeLoads, opening_moment, opening_pressure
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.flanges.joint import FlangedJoint, converging
from boltcheck.methods.loads.response import Response
from boltcheck.units import FORCE, MOMENT, STRESS, System, parse_unit

INPUTS = {"pressure": STRESS, "tension": FORCE, "moment": MOMENT}
MOST_ROWS = 20_000  # about as many milliseconds
_UNITS = {
    "si": {"pressure": "MPa", "tension": "kN", "moment": "kN*m", "axial": "MPa", "bending": "MPa"},
    "us": {"pressure": "psi", "tension": "kip", "moment": "kip*ft", "axial": "ksi", "bending": "ksi"},
}
_STEPS = {"pressure": 6, "tension": 6, "moment": 16}  # at most, before the ends are rounded outwards


def usual_lines(joint: FlangedJoint, responses: Sequence[Response], *, end: str, system: System) -> dict[str, Floats]:
    """Round values of each input that cover every load, and reach to where that input alone opens the joint.

    A flange that has a rating is taken to its hydrotest instead. Raises Unavailable.
    """
    model, preload = joint.model(), joint.preloads[end]
    with converging():
        pressure = joint.shape.dimensions.rating or opening_pressure(model, preload=preload)
        moment = max([opening_moment(model, preload=preload), *(each.resultant_moment for each in responses)])
    clamp_force = preload * model.flange.stud_count * model.flange.stud_root_area
    spans = {"pressure": Span(0, pressure), "tension": Span(0, clamp_force), "moment": Span(-moment, moment)}
    for response in responses:
        spans = {name: span.joined(response.spans.get(name, Span())) for name, span in spans.items()}
    return {name: _round_values(spans[name], _STEPS[name], _UNITS[system][name]) for name in INPUTS}


def _round_values(span: Span, most_steps: int, unit: str) -> Floats:
    factor = parse_unit(unit).factor
    low, high = span.lowest / factor, span.highest / factor
    least = (high - low) / most_steps
    power = 10.0 ** math.floor(math.log10(least))
    step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power >= least * (1 - 1e-9))
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return np.asarray(factor * step * np.arange(first, last + 1), dtype=float)


def csv_lines(joint: FlangedJoint, lines: Mapping[str, Floats], *, end: str, system: System) -> Iterator[str]:
    """The table, with a row for each combination of the inputs. An input that is only zero has no column.

    Raises Unavailable.
    """
    columns = dict(zip(lines, (each.ravel() for each in np.meshgrid(*lines.values(), indexing="ij")), strict=True))
    with converging():
        stud = next(joint.model().stresses(FlangeLoads(**columns), preload=joint.preloads[end]))
    columns = {name: values for name, values in columns.items() if values.any()}
    columns |= {"axial": stud.membrane, "bending": stud.bending}
    units = _UNITS[system]
    preload = joint.preloads[end] / parse_unit(units["axial"]).factor
    yield f"# boltcheck's flange model without its factors at the {end} preload of {preload:.5g} {units['axial']}."
    yield "# Stresses are on the root area of the stud that a positive moment stretches."
    yield "# Bending is at the nut and is positive where it stretches the side towards the bore."
    yield ",".join(f"{name} [{units[name]}]" for name in columns)
    for row in zip(*(values / parse_unit(units[name]).factor for name, values in columns.items()), strict=True):
        yield ",".join(f"{value + 0.0:.8g}" for value in row)
