"""Each form of load, taken through its route to a response."""

import math
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unavailable
from boltcheck.facts.bolted import load_tables
from boltcheck.facts.bolted.curves import curves_to_tally
from boltcheck.facts.bolted.load_tables import Transfer
from boltcheck.facts.bolted.response import Response, count_record
from boltcheck.facts.bolted.routes import (
    BoltLevel,
    JointModel,
    Loading,
    Refuse,
    Route,
    TransferTable,
    angles,
    as_stress,
    second_axis,
    turned,
)
from boltcheck.facts.bolted.sea_states import SeaState, list_sea_states
from boltcheck.facts.case import Case, occurrences
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.transfer import TransferCurve
from boltcheck.problems import InputError, Problems
from boltcheck.spec.bolted import BoltedSpec
from boltcheck.spec.documents import Location
from boltcheck.spec.loads import AT_PRELOAD_ON_JOINT, BOLT_LEVEL, COMPONENTS, JOINT_LEVEL, MIXED_LEVELS, Load, State
from boltcheck.spec.tables import Table

_MOST_PROBLEMS = 50


@dataclass(frozen=True)
class LoadEntry:
    """A load of the spec; or, with no load, make-up."""

    load: Load | None
    at: Location


def transfer_of(scope: Scope) -> Transfer | None:
    case: Case[BoltedSpec] = scope.root.subject
    source = case.spec.joint.transfer if case.spec.joint else None
    return case.once("transfer", scope, lambda: load_tables.read_transfer(case, source)) if source else None


def transfer_curve_of(scope: Scope) -> TransferCurve | None:
    """The transfer table in stresses on the root area."""
    transfer = transfer_of(scope)
    if transfer is None:
        return None
    x = transfer.column(transfer.input)
    axial, bending = (
        as_stress(name, transfer.column(name), transfer.table.numbers[name].dimension, scope)
        if name in transfer.table
        else np.zeros_like(x)
        for name in ("axial", "bending")
    )
    return TransferCurve(x=x, axial=axial, bending=bending, is_moment=transfer.input == "moment")


def states_of(scope: Scope) -> list[SeaState]:
    case, entry = scope.root.subject, scope.subject
    states: list[SeaState] = case.once(f"states {entry.at}", scope, lambda: list_sea_states(case, entry.load, entry.at))
    return states


def response_of(scope: Scope) -> Response:
    """Raises Unavailable if an input is missing, and InputError if one is bad."""
    response: Response = scope.root.subject.once(f"response {scope.subject.at}", scope, lambda: _Analysis(scope).run())
    return response


class _Analysis:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.case: Case[BoltedSpec] = scope.root.subject
        self.entry: LoadEntry = scope.subject
        load = self.entry.load
        with scope.noting():
            self.response = Response(curves_to_tally(scope) if load and not load.static else {})
        self.base = self._loading(load.base) if load and load.base else {}

    def run(self) -> Response:
        load = self.entry.load
        if load is None:
            self.response.has_level = False
            self._static({"axial": np.array([self.scope["preload.max"]])})
        elif load.static:
            self._static(self._with_base(self._loading(load.static)))
        elif load.cycle:
            low, high = (self._with_base(self._loading(state)) for state in (load.cycle.start, load.cycle.to))
            self._swings(low, high, np.ones(1), self._refuse_here)
        elif load.histogram:
            self._histogram(load)
        else:
            self._histories(load)
        return self.response

    def _refuse_here(self, _row: int, message: str) -> InputError:
        assert self.entry.load is not None
        return self.case.document.refusal((*self.entry.at, self.entry.load.form), message)

    def _loading(self, state: State) -> dict[str, Floats]:
        return {
            name: as_stress(name, np.array([quantity.value]), quantity.dimension, self.scope)
            for name, quantity in state.components().items()
        }

    def _with_base(self, loading: Loading) -> dict[str, Floats]:
        summed = {name: values + self.base[name] for name, values in loading.items() if name in self.base}
        return {**self.base, **loading, **summed}

    def _route(self, refuse: Refuse, *loadings: Loading) -> Route:
        response = self.response
        response.stated.update(*loadings)
        # A column counts even where it is zero, so that a calm record takes the same route as the rest.
        response.acting.update(name for loading in loadings for name, v in loading.items() if len(v) > 1 or v.any())
        route = self._choose_route(response.stated, response.acting, refuse)
        response.route = route.name
        return route

    def _choose_route(self, stated: set[str], acting: set[str], refuse: Refuse) -> Route:
        if stated & BOLT_LEVEL.keys():
            if acting & JOINT_LEVEL.keys():
                raise refuse(0, f"this {MIXED_LEVELS}")
            if "axial" not in stated:
                raise refuse(0, "there is no axial stress; add a column for it, or `base: {axial: ...}`")
            return BoltLevel(self._preload_shifts())
        if self.entry.load and self.entry.load.at_preload:
            raise self.case.document.refusal((*self.entry.at, "at_preload"), AT_PRELOAD_ON_JOINT)
        transfer, joint = transfer_of(self.scope), self.case.spec.joint
        if transfer and acting <= {transfer.input} and (curve := transfer_curve_of(self.scope)):
            return TransferTable(curve, transfer.input, refuse)
        if transfer and joint and not joint.bolt_count:
            others = ", ".join(sorted(acting - {transfer.input}))
            raise refuse(0, f"the transfer table takes {transfer.input} alone, not {others}; describe the joint too")
        return JointModel(self.scope, set(acting))

    def _preload_shifts(self) -> tuple[float, float] | None:
        """Stresses that were built on the highest preload need no shift, whatever their model had."""
        if not (self.entry.load and self.entry.load.at_preload and self.response.has_level):
            return None
        model, lowest, highest = self.scope.all_of("load.model_preload", "preload.min", "preload.max")
        return lowest - model, highest - model

    def _static(self, loading: Loading) -> None:
        self.response.add_loading(self._route(self._refuse_here, loading), loading)

    def _repeats(self, count: Callable[[], float]) -> float:
        """The stresses can be checked even if the design life is missing."""
        try:
            with self.scope.noting():
                return count()
        except Unavailable as error:
            self.response.uncounted = error
            return 1.0

    def _swings(self, low: Loading, high: Loading, counts: Floats, refuse: Refuse) -> None:
        assert self.entry.load is not None
        count, route = self.entry.load.count, self._route(refuse, low, high)
        assert count is not None
        counts = counts * self._repeats(lambda: occurrences(count, self.scope))
        for loading in (low, high):
            self.response.add_loading(route, loading)
        pair = second_axis(low) or second_axis(high)
        directions = angles(pair)
        if pair:  # the direction of the swing itself, which lies between the even steps
            first, second = (float(np.ravel(high.get(name, 0.0) - low.get(name, 0.0))[0]) for name in pair)
            directions.append(math.atan2(second, first))
        for angle in directions:
            for states in route.passing(turned(low, pair, angle), turned(high, pair, angle)):
                self.response.add_swings(f"{states[0].label} {angle}", states, counts)
                for state in states if isinstance(route, TransferTable) else ():
                    self.response.add_state(state, None)
        if isinstance(route, TransferTable):
            self.response.turns = route.turns_within(low, high)

    def _histogram(self, load: Load) -> None:
        assert load.histogram is not None and load.count is not None
        of = load.histogram.of
        bins = load_tables.read_histogram(self.case, load.histogram, load.count, (*self.entry.at, "histogram"))
        ranges = as_stress(of, bins.ranges, bins.dimension, self.scope)
        if bins.means is not None:
            troughs = as_stress(of, bins.means, bins.dimension, self.scope) - ranges / 2
        elif of == "pressure":  # it does not swing below zero, nor below a base that is negative already
            troughs = np.maximum(-ranges / 2, -np.maximum(self.base.get(of, 0.0), 0.0))
        else:
            troughs = np.zeros_like(ranges) if of in BOLT_LEVEL else -ranges / 2
        self.response.has_mean = bins.means is not None or of in self.base
        self.response.histogram_unit = next(c.unit for name, c in bins.table.numbers.items() if name != "cycles")
        if of in BOLT_LEVEL and "axial" not in self.base and (of != "axial" or bins.means is None):
            self.base["axial"] = np.array([self.scope["preload.max"]])
            self.response.has_level = False
        low, high = self._with_base({of: troughs}), self._with_base({of: troughs + ranges})
        self._swings(low, high, bins.counts, lambda row, text: bins.table.refusal(bins.rows[row], of, text))

    def _histories(self, load: Load) -> None:
        """Files are read and counted in threads. Whatever touches the scope or the files' record stays in this one."""
        problems = Problems()
        states = states_of(self.scope)
        tables = load_tables.read_histories(self.case, load, (*self.entry.at, "history"), states)

        def counting_jobs() -> Iterator[Callable[[], Response]]:
            for state in self.case.progress(states, load.name) if len(states) > 1 else states:
                with problems.gathering():
                    table = next(tables)()
                    self.case.note(table, state.file or f"Line {self.case.document.line((*self.entry.at, 'history'))}")
                    yield self._counting_job(load, state, table)
                if len(problems) >= _MOST_PROBLEMS:
                    break

        with closing(tables):
            for counted in counting_jobs():
                with problems.gathering():
                    self.response.merge(counted())
        problems.raise_any()

    def _counting_job(self, load: Load, state: SeaState, table: Table) -> Callable[[], Response]:
        loading = self._with_base(
            {
                name: as_stress(name, c.values, c.dimension, self.scope)
                for name, c in table.numbers.items()
                if name in COMPONENTS
            }
        )

        def refuse(row: int, message: str) -> InputError:
            return table.refusal(row, "", message)

        def count() -> float:
            if state.count:
                return occurrences(state.count, self.scope)
            return float(state.share * self.scope["fatigue.design_life"] / (table["time"][-1] - table["time"][0]))

        if self.response.stated and loading.keys() != self.response.stated:
            raise refuse(0, "this record has other columns than the ones before it; make it a load of its own")
        route, repeats = self._route(refuse, loading), self._repeats(count)
        with self.scope.noting():
            find_trough = self.scope.get("fatigue.high_preload") is not True
        return partial(
            count_record,
            name=state.file or load.name,
            route=route,
            loading=loading,
            repeats=repeats,
            curves=self.response.curves,
            find_trough=find_trough,
        )
