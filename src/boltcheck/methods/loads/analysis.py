"""Each form of load, taken through its route to a response."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from typing import TYPE_CHECKING

import numpy as np

from boltcheck.classes import immutable
from boltcheck.inputs.loads import BOLT_LEVEL, COMPONENTS, JOINT_LEVEL, MIXED_LEVELS, Histogram, State
from boltcheck.mechanics.envelope import Span
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.flanges.joint import FlangedJoint, converging
from boltcheck.methods.lives import CountingCurves
from boltcheck.methods.loads.counting import Counting, StressCounting, TableCounting
from boltcheck.methods.loads.histograms import bins_of, histogram_layout
from boltcheck.methods.loads.joint_counting import JointCounting
from boltcheck.methods.loads.joint_model import JointFormulas, JointModel
from boltcheck.methods.loads.records import read_records
from boltcheck.methods.loads.response import Response
from boltcheck.methods.loads.routes import BoltLevel, Loading, Refuse
from boltcheck.methods.loads.sea_states import SeaState, SeaStates
from boltcheck.methods.loads.section import RootSection
from boltcheck.methods.loads.stated import AT_PRELOAD_ON_JOINT, StatedLoad, occurrences
from boltcheck.methods.loads.transfer import Transfer
from boltcheck.problems import InputError, Problems
from boltcheck.readers.at_hand import SpecAtHand
from boltcheck.readers.tables import InputTable
from boltcheck.signatures import Area, OnDemand, SectionModulus, Stress, Time, Unavailable, all_available, method

if TYPE_CHECKING:
    from boltcheck.methods.loads.flange_route import FlangeRoute

_MOST_PROBLEMS = 50
_FEW_RECORDS = 5


@method
@immutable(kw_only=True)
class Connection:
    """What the analysis may need of the connection. A load asks only for what its own route takes."""

    root_area: OnDemand[Area]
    section_modulus: OnDemand[SectionModulus]
    lowest_preload: OnDemand[Stress]
    highest_preload: OnDemand[Stress]
    is_high_preload: OnDemand[bool | None]
    design_life: OnDemand[Time]
    curves: OnDemand[CountingCurves]
    joint: OnDemand[JointFormulas]
    transfer: OnDemand[Transfer | None]
    describes_joint: OnDemand[bool]
    flange: OnDemand[FlangedJoint]
    has_flange_model: bool


@immutable
class AnalysedLoad:
    """What a load puts on the joint is known even where its stresses are not, so that it can be held to a rating."""

    gathered: Response
    unavailable: Unavailable | None

    @property
    def response(self) -> Response:
        """What the load does to the bolt. Raises Unavailable."""
        if self.unavailable:
            raise _copy_of(self.unavailable)
        return self.gathered

    @property
    def has_pressure(self) -> bool:
        """Whether a pressure acts, and is not just an explicit zero."""
        return "pressure" in self.gathered.acting

    @property
    def max_pressure(self) -> Stress:
        """The highest pressure of any state."""
        return self.gathered.spans.get("pressure", Span()).highest


@method
def waits_for(*, load: AnalysedLoad, fields: Sequence[str]) -> bool:
    """Whether the load's stresses cannot be had for want of one of these fields."""
    return bool(load.unavailable and any(each.field in fields for each in load.unavailable.missing))


def _copy_of(error: Unavailable) -> Unavailable:
    """The error without its traceback, which would keep a whole record in memory."""
    return Unavailable(*error.reasons, missing=error.missing)


@method
def analysed(
    *,
    load: StatedLoad,
    connection: Connection,
    sea_states: OnDemand[SeaStates],
    model_preload: OnDemand[Stress],
    spec: SpecAtHand,
) -> AnalysedLoad:
    """Take one load through its route. Raises InputError for a table that cannot be read."""
    analysis = _Analysis(load, connection, model_preload)
    if load.static:
        analysis.static(analysis.with_base(analysis.loading(load.static)))
    elif load.cycle:
        low, high = (analysis.with_base(analysis.loading(state)) for state in (load.cycle.start, load.cycle.to))
        with analysis.solving():
            analysis.swings(low, high, np.ones(1), analysis.refuse_here)
    elif load.histogram:
        analysis.histogram(load.histogram, spec)
    elif load.history:
        analysis.histories(sea_states(), spec)
    else:
        analysis.make_up()
    analysis.finish()
    return AnalysedLoad(analysis.response, analysis.unavailable)


class _Analysis:
    def __init__(self, load: StatedLoad, connection: Connection, model_preload: OnDemand[Stress]) -> None:
        self.load, self.connection, self.model_preload = load, connection, model_preload
        self.section = RootSection(connection.root_area, connection.section_modulus)
        self.response = Response({})
        self.unavailable: Unavailable | None = None
        if load.cycle or load.histogram or load.history:
            with self.solving():
                self.response.curves = connection.curves().by_key
        self.base = self.loading(load.base) if load.base else {}
        self.joint_routes: dict[frozenset[str], JointCounting] = {}
        self.flange_route: FlangeRoute | None = None
        self.record_count = 0

    @contextmanager
    def solving(self) -> Iterator[None]:
        """If the stresses cannot be had, keep the reason and go on, so that every record's loads are still seen."""
        try:
            with ExitStack() as stack:
                if self.connection.has_flange_model:
                    from boltcheck.mechanics.flange import one_thread

                    stack.enter_context(one_thread())
                    stack.enter_context(converging())
                yield
        except Unavailable as error:
            self.unavailable = self.unavailable or _copy_of(error)

    def refuse_here(self, _row: int, message: str) -> InputError:
        return self.load.place.below(self.load.form).refusal(message)

    def loading(self, state: State) -> dict[str, Floats]:
        return {
            name: self.section.as_stress(name, np.array([quantity.value]), quantity.dimension)
            for name, quantity in state.components().items()
        }

    def with_base(self, loading: Loading) -> dict[str, Floats]:
        summed = {name: values + self.base[name] for name, values in loading.items() if name in self.base}
        return {**self.base, **loading, **summed}

    def _route(self, refuse: Refuse, *loadings: Loading) -> Counting:
        response = self.response
        response.stated.update(*loadings)
        # A column counts even where it is zero, so that a calm record takes the same route as the rest.
        response.acting.update(name for loading in loadings for name, v in loading.items() if len(v) > 1 or v.any())
        for loading in loadings:
            response.add_spans(loading)
        if self.unavailable:
            raise _copy_of(self.unavailable)
        route = self._choose_route(response.stated, frozenset(response.acting), refuse)
        response.route = route.name
        if route.name == "transfer" and self.connection.has_flange_model:  # a table does not tell of opening
            for loading in loadings:
                self._flange_route().watch_opening(loading)
        return route

    def _choose_route(self, stated: set[str], acting: frozenset[str], refuse: Refuse) -> Counting:
        if stated & BOLT_LEVEL.keys():
            if acting & JOINT_LEVEL.keys():
                raise refuse(0, f"this {MIXED_LEVELS}")
            if "axial" not in stated:
                raise refuse(0, "there is no axial stress; add a column for it, or `base: {axial: ...}`")
            return StressCounting(BoltLevel(self._preload_shifts()), self.response)
        if self.load.states_model_preload:
            raise self.load.place.below("at_preload").refusal(AT_PRELOAD_ON_JOINT)
        transfer = None if self.load.is_added else self.connection.transfer()
        if transfer and acting <= set(transfer.inputs):
            return TableCounting(transfer.route(refuse), self.response)
        if self.connection.has_flange_model:
            return self._flange_route()
        if transfer and not self.connection.describes_joint():
            inputs, others = " and ".join(transfer.inputs), ", ".join(sorted(acting - set(transfer.inputs)))
            raise refuse(0, f"the transfer table takes {inputs} alone, not {others}; describe the joint too")
        if acting not in self.joint_routes:
            self.joint_routes[acting] = JointCounting(JointModel(self.connection.joint(), acting), self.response)
        return self.joint_routes[acting]

    def finish(self) -> None:
        for route in (*self.joint_routes.values(), self.flange_route):
            if route and not self.unavailable:
                with self.solving():
                    route.finish()

    def _flange_route(self) -> "FlangeRoute":
        from boltcheck.methods.loads.flange_route import FlangeRoute

        if self.flange_route is None:
            joint = self.connection.flange()
            self.flange_route = FlangeRoute(joint, self.response, has_many_records=self.record_count > _FEW_RECORDS)
        return self.flange_route

    def _preload_shifts(self) -> tuple[float, float] | None:
        """Stresses that were built on the highest preload need no shift, whatever their model had."""
        if not (self.load.states_model_preload and self.response.has_level):
            return None
        connection = self.connection
        model, lowest, highest = all_available(
            self.model_preload, connection.lowest_preload, connection.highest_preload
        )
        return lowest - model, highest - model

    def static(self, loading: Loading) -> None:
        with self.solving():
            self._route(self.refuse_here, loading).add_states(loading)

    def make_up(self) -> None:
        """A flange rolls as it is made up, which bends its studs."""
        self.response.has_level = False
        if self.connection.has_flange_model:
            self.static({})
        else:
            self.static({"axial": np.array([self.connection.highest_preload()])})

    def _repeats(self, count: Callable[[], float]) -> float:
        """The stresses can be checked even if the design life is missing."""
        try:
            return count()
        except Unavailable as error:
            self.response.uncounted = error
            return 1.0

    def swings(self, low: Loading, high: Loading, counts: Floats, refuse: Refuse) -> None:
        count, route = self.load.count, self._route(refuse, low, high)
        assert count is not None
        counts = counts * self._repeats(lambda: occurrences(count, self.connection.design_life))
        self.response.varying.update(name for name in {*low, *high} if np.any(low.get(name, 0) != high.get(name, 0)))
        route.add_swings(low, high, counts)

    def histogram(self, source: Histogram, spec: SpecAtHand) -> None:
        assert self.load.count is not None
        of = source.of
        table = spec.read_table(source, histogram_layout(of), self.load.place.below("histogram"))
        bins = bins_of(table, of=of, count=self.load.count)
        ranges = self.section.as_stress(of, bins.ranges, bins.dimension)
        if bins.means is not None:
            troughs = self.section.as_stress(of, bins.means, bins.dimension) - ranges / 2
        elif of == "pressure":  # it does not swing below zero, nor below a base that is negative already
            troughs = np.maximum(-ranges / 2, -np.maximum(self.base.get(of, 0.0), 0.0))
        else:
            troughs = np.zeros_like(ranges) if of in BOLT_LEVEL else -ranges / 2
        self.response.has_mean = bins.means is not None or of in self.base
        self.response.histogram_unit = next(column.unit for name, column in table.numbers.items() if name != "cycles")
        if of in BOLT_LEVEL and "axial" not in self.base and (of != "axial" or bins.means is None):
            self.base["axial"] = np.array([self.connection.highest_preload()])
            self.response.has_level = False
        low, high = self.with_base({of: troughs}), self.with_base({of: troughs + ranges})
        with self.solving():
            self.swings(low, high, bins.counts, lambda row, text: table.refusal(bins.rows[row], of, text))

    def histories(self, sea_states: SeaStates, spec: SpecAtHand) -> None:
        problems, states = Problems(), sea_states.states
        self.record_count = len(states)
        with closing(read_records(self.load, sea_states, spec)) as tables:
            for state in spec.progress(states, self.load.name) if len(states) > 1 else states:
                with problems.gathering():
                    table = next(tables)()
                    spec.note(table, state.file, self.load.place.below("history"))
                    with self.solving():
                        self._record(state, table)
                if len(problems) >= _MOST_PROBLEMS:
                    break
        problems.raise_any()

    def _record(self, state: SeaState, table: InputTable) -> None:
        loading = self.with_base(
            {
                name: self.section.as_stress(name, column.values, column.dimension)
                for name, column in table.numbers.items()
                if name in COMPONENTS
            }
        )

        def refuse(row: int, message: str) -> InputError:
            return table.refusal(row, "", message)

        def count() -> float:
            if state.count:
                return occurrences(state.count, self.connection.design_life)
            return float((state.share or 0) * self.connection.design_life() / (table["time"][-1] - table["time"][0]))

        if self.response.stated and loading.keys() != self.response.stated:
            raise refuse(0, "this record has other columns than the ones before it; make it a load of its own")
        route, repeats = self._route(refuse, loading), self._repeats(count)
        find_trough = not self.connection.is_high_preload()
        self.response.varying.update(name for name, span in self.response.spans.items() if span.lowest < span.highest)
        self.response.records.append((state.file or self.load.name, repeats))
        route.add_record(loading, repeats, refuse, find_trough=find_trough)
