"""Adding the states, swings and records of one load to its response, in the way that its route needs."""

import math
from collections.abc import Sequence
from typing import Protocol

import numpy as np

from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.loads.grid_route import GridTable
from boltcheck.methods.loads.response import Response
from boltcheck.methods.loads.routes import (
    Loading,
    Refuse,
    Route,
    RouteName,
    Stresses,
    TransferTable,
    angles,
    second_axis,
    turned,
)


class Counting(Protocol):
    """What the analysis of a load asks of every route."""

    @property
    def name(self) -> RouteName:
        """The route, as a result calls it."""

    def add_states(self, loading: Loading) -> None:
        """States that are not cycles."""

    def add_swings(self, low: Loading, high: Loading, counts: Floats) -> None:
        """Cycles between two states."""

    def add_record(self, loading: Loading, repeats: float, refuse: Refuse, *, find_trough: bool) -> None:
        """A history. Every record of a load is counted at the same spots, so that its damage adds up spot by spot."""


class StressCounting:
    """Counts the stresses that a route gives for each sample."""

    def __init__(self, route: Route, response: Response) -> None:
        self.route, self.response = route, response
        self.name: RouteName = route.name

    def add_states(self, loading: Loading) -> None:
        """Take in the extremes of the stresses that a loading gives."""
        for state in self.route.stresses(turned(loading, second_axis(loading), None)):
            self.response.extremes.add(state)

    def add_swings(self, low: Loading, high: Loading, counts: Floats) -> None:
        """Count the swings in each direction round the bolt."""
        self.add_states(low)
        self.add_states(high)
        pair = second_axis(low) or second_axis(high)
        directions = angles(pair)
        if pair:  # the direction of the swing itself, which lies between the even steps
            first, second = (float(np.ravel(high.get(name, 0.0) - low.get(name, 0.0))[0]) for name in pair)
            directions.append(math.atan2(second, first))
        for angle in directions:
            for states in self.route.passing(turned(low, pair, angle), turned(high, pair, angle)):
                self.response.add_swings(f"{states[0].label} {angle}", states, counts)
                self.passed_through(states)

    def add_record(self, loading: Loading, repeats: float, refuse: Refuse, *, find_trough: bool) -> None:
        """Count the stress of each fibre, in each direction round the bolt."""
        self.add_states(loading)
        pair, length = second_axis(loading), max(map(len, loading.values()))
        has_bending = self.name != "bolt" or bool(loading.keys() & {"bending", "bending_2"})
        for angle in angles(pair):
            for state in self.route.signals(turned(loading, pair, angle)):
                self.passed_through([state])
                for sign in self.route.fibres if has_bending else (0,):
                    surface = state.axial + sign * state.bending if sign else state.axial
                    surface = np.broadcast_to(surface, max(length, len(surface)))
                    spot = f"{state.label} {angle} {sign}"
                    self.response.add_signal(spot, state.axial, surface, repeats, find_trough=find_trough)

    def passed_through(self, states: Sequence[Stresses]) -> None:
        """The states on the way from one sample to the next. They hold no new extreme, unless a route turns round."""


class TableCounting(StressCounting):
    """A transfer table may turn round, so that a stress is highest between two samples."""

    route: TransferTable | GridTable

    def add_swings(self, low: Loading, high: Loading, counts: Floats) -> None:
        """Count the swings, and the turns within them."""
        super().add_swings(low, high, counts)
        self.response.turns = self.route.turns_within(low, high)

    def passed_through(self, states: Sequence[Stresses]) -> None:
        """Take in their extremes."""
        for state in states:
            self.response.extremes.add(state)
