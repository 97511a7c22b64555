"""A concentric bolted flange without prying: from the loads on the joint to the force in one bolt."""

import math

import numpy as np

from boltcheck.mechanics.rainflow import Floats


def end_force(pressure: Floats, seal_diameter: float) -> Floats:
    return pressure * (math.pi * seal_diameter**2 / 4)


def moment_share(moment: Floats, bolt_count: float, bolt_circle: float) -> Floats:
    """The load on the bolt farthest from the bending axis."""
    return moment * (4 / (bolt_count * bolt_circle))


def bolt_force(preload: Floats, load: Floats, load_factor: float) -> Floats:
    """Once the joint has opened, the bolt takes the whole load; and it cannot push."""
    return np.maximum(np.maximum(preload + load_factor * load, load), 0.0)
