"""The design curves of API TR 21TR2 for one bolt, and the specimens behind them."""

import csv
import io
from dataclasses import dataclass
from functools import cache

from boltcheck.engine.definitions import Traced
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, Unavailable, number
from boltcheck.facts.case import Facts
from boltcheck.mechanics.sn_curves import Curve, Line, PowerLaw, Shortest, log_weights
from boltcheck.result import Source
from boltcheck.spec.curves import TestedCurve
from boltcheck.units import STRESS, format_quantity, parse_unit

PHASES = {"I": "phase_1", "II": "phase_2"}
BOTH = "I and II"


@dataclass(frozen=True)
class Specimen:
    phase: str
    diameter: float
    environment: str
    range: float
    cycles: float
    outcome: str


@dataclass(frozen=True)
class Share:
    """A tested curve's part in the curve for this bolt."""

    curve: TestedCurve
    size: float  # where it stands, which for a stand-in is not its own diameter
    weight: float

    @property
    def stands_in(self) -> bool:
        return self.size != self.curve.diameter.value


@cache
def _specimens(data: bytes) -> list[Specimen]:
    inch, ksi = parse_unit("in").factor, parse_unit("ksi").factor
    return [
        Specimen(
            row["phase"], float(row["diameter_in"]) * inch, row["environment"],
            float(row["range_ksi"]) * ksi, float(row["cycles"]), row["outcome"],
        )
        for row in csv.DictReader(io.StringIO(data.decode()))
    ]  # fmt: skip


def specimens_of(curve: TestedCurve, scope: Scope, outcome: str) -> list[Specimen]:
    wanted = (curve.phase, curve.diameter.value, curve.environment, outcome)
    specimens = _specimens(scope.root.subject.pack_data["specimens.csv"])
    return [s for s in specimens if (s.phase, s.diameter, s.environment, s.outcome) == wanted]


def shares(scope: Scope, phase: str) -> list[Share]:
    diameter, environment = scope.all_of("bolt.diameter", "tested.environment")
    catalogue = scope.root.subject.catalogues["tested_curves"].values()
    placed = {c.diameter.value: c for c in catalogue if (c.phase, c.environment) == (phase, environment)}
    with scope.noting():
        middle = scope["stand_in_diameter"]
    if larger := [size for size in placed if size >= middle]:
        placed.setdefault(middle, placed[min(larger)])
    sizes = sorted(placed)
    weights = log_weights(diameter, sizes)
    if not weights:
        raise Unavailable("API TR 21TR2 has no curve for this " + ("diameter" if placed else "environment"))
    return [Share(placed[sizes[index]], sizes[index], weight) for index, weight in weights.items()]


def phases_used(scope: Scope) -> list[str]:
    phase = scope["fatigue.phase"]
    return list(PHASES) if phase == BOTH else [phase]


def shares_used(scope: Scope) -> list[Share]:
    return [share for phase in phases_used(scope) for share in shares(scope, phase)]


def phase_curve(scope: Scope, phase: str) -> Curve:
    if phase == BOTH:
        return Shortest(tuple(phase_curve(scope, each) for each in PHASES))
    m, log_a = scope.all_of(f"tested.{PHASES[phase]}_m", f"tested.{PHASES[phase]}_log_a")
    return PowerLaw((Line(m, log_a),), 1 / parse_unit(shares(scope, phase)[0].curve.unit).factor)


def _blend(scope: Scope, phase: str, constant: str) -> Traced:
    parts = shares(scope, phase)

    def origin(part: Share) -> str:
        curve = part.curve
        size = format_quantity(curve.diameter.value, "mm", "us")
        standing = f" standing in at {format_quantity(part.size, 'mm', 'us')}" if part.stands_in else ""
        return f"{size} curve{standing}, {'our refit of ' if curve.refit else ''}{curve.source.clause}"

    if len(parts) == 1:
        how = f"The {origin(parts[0])}"
    else:
        terms = (f"{part.weight:.4f} × {getattr(part.curve, constant):g} ({origin(part)})" for part in parts)
        how = "Interpolated in log diameter: " + " + ".join(terms)
    is_ours = len(parts) > 1 or parts[0].stands_in or parts[0].curve.refit
    source = Source(
        parts[0].curve.source.document,
        None if is_ours else parts[0].curve.source.clause,
        "project" if is_ours else "primary",
    )
    return Traced(sum(part.weight * getattr(part.curve, constant) for part in parts), how, source)


def declare(facts: Facts) -> None:
    def constant(phase: str, name: str, attribute: str, title: str, symbol: str) -> None:
        declared = facts.method(
            f"tested.{PHASES[phase]}_{name}", PLAIN, f"{title} of the Phase {phase} design curve", f"{symbol}_{phase}"
        )
        declared(lambda scope: _blend(scope, phase, attribute))

    for phase in PHASES:
        constant(phase, "m", "m", "Slope", "m")
        constant(phase, "log_a", "design_log_a", "Intercept (range in ksi)", "log a")

    @facts.method("tested.is_refit", FLAG, "A refitted curve is used")
    def _(scope: Scope) -> bool:
        return any(part.curve.refit for part in shares_used(scope))

    @facts.method("tested.is_interpolated", FLAG, "The curve is interpolated")
    def _(scope: Scope) -> bool:
        return any(part.weight < 1 for part in shares_used(scope))

    @facts.method("tested.uses_large_air_curve", FLAG, "The Phase I curve for 2 or 3 in bolts in air is used")
    def uses_large_air_curve(scope: Scope) -> bool:
        return any(part.curve.incomplete_at_low_ranges for part in shares_used(scope))

    @facts.method("tested.rests_on_one_specimen", FLAG, "The Phase I curve for 2 in bolts in seawater is used")
    def rests_on_one_specimen(scope: Scope) -> bool:
        return any(part.curve.slope_from_one_specimen for part in shares_used(scope))

    @facts.method("tested.has_stand_in", FLAG, "A curve stands in for another size")
    def _(scope: Scope) -> bool:
        return any(part.stands_in for part in shares_used(scope))

    @facts.method(
        "tested.lowest_failure", number(STRESS), "Lowest range at which the curve's specimens failed", "Δσ_low",
        how="From the specimen tables; the highest of them where several curves are used",
        source=Source("api-tr-21tr2", "Tables 13 to 18, 26 to 29", "primary"),
    )  # fmt: skip
    def _(scope: Scope) -> float:
        return max(min(s.range for s in specimens_of(part.curve, scope, "failure")) for part in shares_used(scope))
