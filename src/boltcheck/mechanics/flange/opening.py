"""The load at which the joint opens: at which the faces no longer press on each other at some stud."""

import math

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.flange.condensation import MOMENT, PRESSURE, SHORTENING
from boltcheck.mechanics.flange.loads import FlangeLoads
from boltcheck.mechanics.flange.mesh import Indices
from boltcheck.mechanics.flange.model import FlangeModel
from boltcheck.mechanics.rainflow import Floats

_PRECISION = 1e-6
_MOST_DOUBLINGS = 30  # a joint that is closed at a billion times its clamping force never opens
_MOST_SECANTS = 16
_BINS = 16


@immutable
class Opening:
    """The state that is nearest to opening the joint."""

    factor: float  # on its pressure, tension and moment together; infinite if no multiple of them opens the joint
    sample: int


def first_opening(model: FlangeModel, loads: FlangeLoads, *, preload: float) -> Opening:
    """The least factor on any of the states at which the joint opens. Preload and temperature are not factored."""
    actions = model.actions(loads, preload=preload)
    if actions.slack.any():
        return Opening(0.0, int(actions.slack.argmax()))
    first = Opening(math.inf, 0)
    solution = None
    for sample in _candidates(model, actions.vectors):
        held = actions.vectors[:, sample] * np.eye(4)[SHORTENING]
        growing = actions.vectors[:, sample] - held
        if math.isfinite(first.factor):
            solution = model.solve(held + first.factor * growing, solution)
            if solution.clamping.min() > 0:
                continue
        factor = _opening_multiple(model, held, growing)
        if factor < first.factor:
            first = Opening(factor, int(sample))
    return first


def opening_candidates(model: FlangeModel, loads: FlangeLoads, *, preload: float) -> Indices:
    """The few samples of a history that can be the first to open the joint, found without solving any.

    For a load of many records, gather these from each and give them all to `first_opening`.
    """
    actions = model.actions(loads, preload=preload)
    if actions.slack.any():
        return np.flatnonzero(actions.slack)[:1]
    return _candidates(model, actions.vectors)


def opening_pressure(model: FlangeModel, *, preload: float, held: FlangeLoads | None = None) -> float:
    """The pressure that opens the joint, with the other loads of one state `held`; zero if they open it alone."""
    return _opening_action(model, PRESSURE, preload, held or FlangeLoads())


def opening_moment(model: FlangeModel, *, preload: float, held: FlangeLoads | None = None) -> float:
    """The moment that opens the joint, with the other loads of one state `held`; zero if they open it alone."""
    return _opening_action(model, MOMENT, preload, held or FlangeLoads())


def _opening_action(model: FlangeModel, action: int, preload: float, held: FlangeLoads) -> float:
    actions = model.actions(held, preload=preload)
    (vector,) = actions.vectors.T
    growing = np.eye(4)[action]
    others = vector * (1 - growing)
    if actions.slack.any() or model.solve(others).clamping.min() <= 0:
        return 0.0
    return _opening_multiple(model, others, growing)


def _candidates(model: FlangeModel, vectors: Floats) -> Indices:
    """Among states of nearly the same pressure and moment, that with the most parting force opens first."""
    thrust, from_moment, parting = model.parting_forces(vectors / vectors[SHORTENING])
    samples = np.arange(len(parting))
    if len(samples) > _BINS**2:
        bins = _bin_of(thrust) * _BINS + _bin_of(from_moment)
        highest = np.full(_BINS**2, -np.inf)
        np.maximum.at(highest, bins, parting)
        leaders = np.flatnonzero(parting == highest[bins])
        samples = leaders[np.unique(bins[leaders], return_index=True)[1]]
    return samples[np.argsort(-parting[samples], kind="stable")]


def _bin_of(values: Floats) -> Indices:
    shares = (values - values.min()) / (np.ptp(values) or 1.0)
    bins: Indices = np.minimum(shares * _BINS, _BINS - 1).astype(np.intp)
    return bins


def _opening_multiple(model: FlangeModel, held: Floats, growing: Floats) -> float:
    """The greatest multiple of `growing` that leaves the joint closed, which it is under `held`."""
    thrust, from_moment, parting = model.parting_forces(growing)
    size = float(abs(thrust) + abs(from_moment) + abs(parting))
    if size == 0:
        return math.inf
    preload = float(held[SHORTENING]) / model.shortening_per_preload
    start = preload * model.flange.stud_count * model.flange.stud_root_area / size
    closed, opened, trial = 0.0, math.inf, start
    solution = None
    tried: dict[bool, list[tuple[float, float]]] = {True: [], False: []}  # each multiple and its clamping, by side
    while opened - closed > (tolerance := _PRECISION * max(closed, _PRECISION * start)):
        solution = model.solve(held + trial * growing, solution)
        clamping = float(solution.clamping.min())
        tried[clamping > 0].append((trial, clamping))
        closed, opened = (trial, opened) if clamping > 0 else (closed, trial)
        if closed >= start * 2**_MOST_DOUBLINGS:
            return math.inf
        trial = min(2 * trial, (closed + opened) / 2)
        # The clamping has a kink at opening, so a secant uses one side alone. Halving takes over if that is slow.
        estimate = _secant_zero(tried[clamping > 0])
        if closed < estimate < min(opened, 2 * trial) and len(tried[True]) + len(tried[False]) < _MOST_SECANTS:
            trial = min(max(estimate, closed + tolerance / 2), opened - tolerance / 2)
    return closed


def _secant_zero(points: list[tuple[float, float]]) -> float:
    """Where the line through the last two points reaches zero; NaN if there is no such line."""
    if len(points) < 2 or points[-1][1] == points[-2][1]:
        return math.nan
    (first, at_first), (last, at_last) = points[-2:]
    return last - at_last * (last - first) / (at_last - at_first)
