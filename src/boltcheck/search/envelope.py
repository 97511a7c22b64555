"""`boltcheck capacity`: the static loads that pass, as two of them against each other at several levels of a third."""

import math
from collections.abc import Sequence
from itertools import pairwise

from boltcheck.classes import immutable
from boltcheck.engine.sizing_format import CapacityAxis, CapacityEntry
from boltcheck.problems import InputError, quoted, refusal
from boltcheck.result.sizing import BAD_INPUT, Capacity, Contour, EdgePoint, LoadAxis, MarkedLoad, Reason
from boltcheck.search.obstacles import exit_code_of, lacking
from boltcheck.search.probes import Point, Probes
from boltcheck.search.scan import Grid, Line
from boltcheck.search.trials import Trials, number_in
from boltcheck.units import parse_quantity, parse_unit, to_result

MOST_LEVELS = 6
_USUAL_LEVELS = 4
_STEPS = 5  # along the y axis, before corners are looked for
_CORNER_ROUNDS = 2
_STRIDE = 2  # loads of one ray in one check, since each check has a cost of its own
_FIRST_SCAN = tuple(4.0**power for power in range(-10, 1))  # times the greatest usual load
_LATER_SCAN = (0.5, 1.02, 1.5, 3, 10, 30)  # times the limit of that load alone
_LEAST_LOAD = 1e-9  # times the greatest usual load
_NEGLIGIBLE = 0.005  # of the limit; a point so near the y axis adds nothing to the one on it
_NO_RULE = "the range of the inputs"


@immutable
class _Ray:
    """From `start`, one of the three loads grows."""

    start: Point
    along: str

    def at(self, value: float) -> Point:
        return self.start._replace(**{self.along: value})


@immutable
class _End:
    """The last point of a ray that passes, and the rule that ends it."""

    point: Point
    rule: str


def find_capacity(trials: Trials, levels: Sequence[str] = ()) -> Capacity:
    """`levels` are the third load's, as typed. Raises InputError if this spec can have no envelope."""
    entry, name = trials.guide.capacity, trials.document.name
    if entry is None:
        message = f"the kind {trials.book.kind} has no envelope of loads; `boltcheck size` finds the limit of one load"
        raise refusal(name, trials.document.line(("kind",)), "kind", message)
    search, verdict = _Envelope(trials, entry), trials.as_it_stands.verdict
    assert verdict != BAD_INPUT
    asked, obstacles = search.parse_levels(levels), search.obstacles()
    marks, notes = search.marks()
    contours = [] if search.probes.blocks_any_load else search.contours(asked, marks, notes)
    if trials.used_waivers:
        notes.append(f"The envelope rests on a waiver, for {', '.join(sorted(trials.used_waivers))}.")
    rules = dict.fromkeys(point.rule for contour in contours for point in contour.points)
    titles = {rule.id: rule.entry.title for rule in trials.book.rules.values()}
    return Capacity(
        spec=trials.info, verdict=verdict, system=trials.system,
        exit_code=exit_code_of(obstacles) if obstacles or not contours else 0,
        title=entry.title, caption=" ".join(entry.caption.split()), family=entry.family,
        x=search.axes["x"], y=search.axes["y"], level=search.axes["level"], contours=contours, loads=marks,
        rules={rule: titles.get(rule, "A larger load cannot be checked") for rule in rules},
        obstacles=obstacles, notes=notes,
    )  # fmt: skip


class _Envelope:
    def __init__(self, trials: Trials, entry: CapacityEntry) -> None:
        self.trials, self.entry = trials, entry
        self.entries: dict[str, CapacityAxis] = {"x": entry.x, "y": entry.y, "level": entry.level}
        self.axes: dict[str, LoadAxis] = {}
        self.greatest: dict[str, float] = {}
        self.limits: dict[str, float] = {}  # of each load alone
        for key, axis in self.entries.items():
            self._add_axis(key, axis)
        least = Point(*(float(f"{_LEAST_LOAD * self.greatest[key]:.1g}") for key in Point._fields))
        self.probes = Probes(trials, entry, least)

    def _add_axis(self, key: str, axis: CapacityAxis) -> None:
        trials, (item, _, field) = self.trials, self.entry.probe.partition(".")
        shown = getattr(axis, trials.system)
        try:
            unit = parse_unit(shown)
            probe = next(each for each in trials.book.inputs() if (each.item, each.path) == (item, (field,)))
            usual = next(each for each in probe.usual if (each.key, each.dimension) == (axis.component, unit.dimension))
        except (ValueError, StopIteration):
            message = (
                f"{self.entry.probe} has no usual range for {quoted(axis.component)} in {shown}; fix the rule pack"
            )
            raise refusal(trials.document.name, None, "sizing.capacity", message) from None
        size, result_unit = to_result(unit.factor, unit.dimension)
        self.axes[key] = LoadAxis(axis.title, result_unit, shown, size)
        self.greatest[key] = usual.high / unit.factor

    def parse_levels(self, texts: Sequence[str]) -> list[float]:
        unit = parse_unit(self.axes["level"].shown_unit)
        try:
            if len(texts) > MOST_LEVELS:
                raise ValueError(f"{len(texts)} are too many for one chart; give up to {MOST_LEVELS}")
            return [float(f"{parse_quantity(text, unit.dimension).value / unit.factor:.6g}") for text in texts]
        except ValueError as error:
            raise refusal(self.trials.document.name, None, self.entry.level.component, str(error)) from None

    def obstacles(self) -> list[Reason]:
        """What blocks the design under the least load. Raises InputError if such a load cannot be checked at all."""
        trial, document = self.probes.at_least_load, self.trials.document
        loads = ", ".join(axis.component for axis in self.entries.values())
        opening = f"the envelope needs a joint that takes {loads} together"
        if trial.problems:
            raise refusal(document.name, None, "", f"{opening}, but {trial.problems[0].message}")
        if missing := lacking([trial.reason(check, self.trials.system) for check in self.probes.blocks_any_load]):
            raise InputError(document.problem(tuple(name.split(".")), f"is missing, and {opening}") for name in missing)
        worst = {check.id: check for check in reversed(trial.blockers) if check.id not in self.entry.leaves_out}
        return [trial.reason(check, self.trials.system) for check in reversed(worst.values())]

    def marks(self) -> tuple[list[MarkedLoad], list[str]]:
        """The design's own loads; and a note on those that have no place in the chart."""
        trial, listed = self.trials.as_it_stands, self.trials.book.lists[self.entry.probe.partition(".")[0]]
        own = [record.get(listed.entry.named_by) for record in self.trials.stated.get(listed.path[0], ())]
        marks, unplaced = [], []
        for name, values in trial.record_values.items():
            x, y, level = (number_in(values, axis.marked_at) for axis in self.entries.values())
            if x or y or level:
                marks.append(MarkedLoad(name, abs(x or 0.0), y or 0.0, level or 0.0))
            elif name in own:
                unplaced.append(name)
        more = f" and {len(unplaced) - 5} more" if len(unplaced) > 5 else ""
        note = f"Not marked, since they have no place on these axes: {', '.join(unplaced[:5])}{more}."
        return marks, [note] if unplaced else []

    def contours(self, asked: Sequence[float], marks: Sequence[MarkedLoad], notes: list[str]) -> list[Contour]:
        alone = self._ends([_Ray(Point(0, 0, 0), key) for key in Point._fields])
        self.limits = {ray.along: getattr(end.point, ray.along) for ray, end in alone.items()}
        levels = sorted(set(asked or self._usual_levels(marks)))
        tops = {
            ray.start.level: end for ray, end in self._ends([_Ray(Point(0, 0, each), "y") for each in levels]).items()
        }
        if beyond := [f"{level:g} {self.axes['level'].shown_unit}" for level in levels if level not in tops]:
            notes.append(f"No load passes at a {self.entry.level.title.lower()} of {' or '.join(beyond)}.")
        grid = self._grid("y")
        heights = {
            (level, top.point.y if step == _STEPS else grid.nearest(top.point.y * step / _STEPS))
            for level, top in tops.items()
            for step in range(_STEPS + 1)
        }
        sides: list[_End] = []
        for _ in self.trials.progress(range(1 + _CORNER_ROUNDS), "Finding the edges"):
            sides += self._ends([_Ray(Point(0, y, level), "x") for level, y in sorted(heights)]).values()
            sides.sort(key=lambda end: (end.point.level, -end.point.y))
            corners = [(upper.point, lower.point) for upper, lower in pairwise(sides) if upper.rule != lower.rule]
            middles = (
                (upper.level, grid.between(lower.y, upper.y)) for upper, lower in corners if upper.level == lower.level
            )
            heights = {(level, y) for level, y in middles if y is not None}
        return [self._contour(top, [end for end in sides if end.point.level == level]) for level, top in tops.items()]

    def _usual_levels(self, marks: Sequence[MarkedLoad]) -> list[float]:
        """Round steps from zero towards the limit; and the design's own highest level, in the place of its nearest."""
        limit = self.limits.get("level", 0.0)
        if not limit:
            return [0.0]
        power = 10 ** math.floor(math.log10(limit / _USUAL_LEVELS))
        step = max(
            each * power for each in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8) if each * power <= limit / _USUAL_LEVELS * 1.001
        )
        levels = [float(f"{step * number:.6g}") for number in range(_USUAL_LEVELS)]
        own = float(f"{max((mark.level for mark in marks), default=0.0) / self.axes['level'].shown_size:.4g}")
        if 0 < own < limit:
            levels = [level for level in levels if not level or abs(level - own) > step / 2] + [own]
        return levels

    def _grid(self, along: str) -> Grid:
        size = self.limits.get(along) or _FIRST_SCAN[0] * self.greatest[along]
        return Grid(10.0 ** (math.floor(math.log10(size)) - 4))

    def _ends(self, rays: Sequence[_Ray]) -> dict[_Ray, _End]:
        """Each ray up to the first load that does not pass. All take their steps together, in one check."""
        lines = {}
        for ray in rays:
            limit, greatest, grid = self.limits.get(ray.along), self.greatest[ray.along], self._grid(ray.along)
            if limit:
                # The level takes its share of the limit, which brings the scan nearer to the edge.
                left = min(max(1 - ray.start.level / (self.limits.get("level") or math.inf), 0.1), 1)
                scan = [left * limit * each for each in _LATER_SCAN]
            else:
                scan = [greatest * each for each in _FIRST_SCAN]
            lines[ray] = Line(
                [0.0, *(grid.nearest(min(value, greatest)) for value in scan)],
                grid,
                stop_at="block",
                stride=_STRIDE if limit else 2 * _STRIDE,
            )
        waiting = list(rays)
        while wanted := [(ray, value) for ray in waiting for value in lines[ray].wanted()]:
            self.probes.check([ray.at(value) for ray, value in wanted])
            for ray, value in wanted:
                lines[ray].samples[value] = self.probes.samples[ray.at(value)]
            waiting = list(dict.fromkeys(ray for ray, _ in wanted))
        ends = {}
        for ray, line in lines.items():
            if line.samples[0.0].passes:
                first = line.stretches()[0]
                check = None if first.above is None else self.probes.blocked_by[ray.at(first.above)]
                ends[ray] = _End(ray.at(first.high), check.id if check else _NO_RULE)
        return ends

    def _contour(self, top: _End, sides: Sequence[_End]) -> Contour:
        least_x = _NEGLIGIBLE * self.limits.get("x", 0.0)
        ends = [top, *(end for end in sides if end.point.y < top.point.y or end.point.x > least_x)]
        x, y, level = (self.axes[key].shown_size for key in Point._fields)
        points = [EdgePoint(end.point.x * x, end.point.y * y, end.rule) for end in ends]
        return Contour(top.point.level * level, points)
