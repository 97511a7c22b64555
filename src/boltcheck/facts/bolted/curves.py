"""The S-N curve that a spec asks for, from the catalogue or from a file, and what it covers."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from boltcheck.engine.definitions import Traced
from boltcheck.engine.rulebook import source_of
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, TEXT, Type, Unavailable, number, one_of
from boltcheck.facts.bolted.tested_curves import BOTH, PHASES, phase_curve
from boltcheck.facts.case import Case, Facts, unwrapped
from boltcheck.mechanics.low_cycle import Polynomial, StrainLife
from boltcheck.mechanics.sn_curves import Curve, Line, PowerLaw
from boltcheck.problems import quoted, suggest
from boltcheck.spec.bolted import TESTED_CURVES, BoltedSpec
from boltcheck.spec.curves import AREAS, MEASURES, CatalogueCurve, CurveFile, CurveShape
from boltcheck.spec.documents import MAX_BYTES, parse_document
from boltcheck.spec.fields import citation_in
from boltcheck.spec.files import FileError
from boltcheck.spec.model import validate
from boltcheck.units import LENGTH, STRESS, format_number, parse_unit

CHOSEN = "chosen"
WITHOUT_CUT_OFF = "chosen, without its cut-off"
_OF_THE_CURVE = ("curve.", "fatigue.on_", "fatigue.partial_", "asme.", "pnae.")
ASME_VARIANTS = ("lower_stress", "higher_stress")
_PNAE_ARGUMENTS = {
    "modulus": "pnae.modulus",
    "yield_strength": "bolt.smys",
    "tensile_strength": "bolt.tensile_strength",
    "exponent": "pnae.exponent",
    "endurance": "pnae.endurance",
    "ductility": "pnae.ductility",
    "concentration": "pnae_concentration",
    "plastic_concentration": "pnae_plastic_concentration",
    "stress_margin": "pnae_stress_margin",
    "cycle_margin": "pnae_cycle_margin",
    "plastic_cycle_margin": "pnae_plastic_cycle_margin",
    "end": "low_cycle_end",
}


def curve_file(scope: Scope) -> CurveFile | None:
    case: Case[BoltedSpec] = scope.root.subject
    name = case.spec.fatigue.curve.file if case.spec.fatigue and case.spec.fatigue.curve else None

    def read(name: str) -> CurveFile:
        try:
            data = case.files.read(name, MAX_BYTES)
        except FileError as error:
            raise case.document.refusal(("fatigue", "curve", "file"), str(error)) from None
        return validate(CurveFile, parse_document(data, case.files.shown(name)))

    return case.once("curve file", scope, lambda: read(name)) if name else None


def shape_of(scope: Scope) -> CurveShape:
    name = scope["fatigue.curve"]
    if scope["fatigue.on_tested_curves"]:
        raise Unavailable("the curves of API TR 21TR2 have rules of their own")
    catalogue = scope.root.subject.catalogues["curves"]
    shape: CurveShape | None = catalogue.get(name) or curve_file(scope)
    if shape is None:
        hint = suggest(name, [TESTED_CURVES, *catalogue]).rstrip("?")
        raise Unavailable(f"a pack sets tested_curves to {quoted(name)}, which is no curve; {hint}")
    return shape


def lines_of(scope: Scope) -> tuple[Line, ...]:
    shape = shape_of(scope)
    entries = shape.lines_for(scope["environment"])
    if not entries:
        raise Unavailable("the curve has no usable line for this environment; check its `lines_in`")
    lines: list[Line] = []
    for entry in entries:
        until = entry.until or math.inf
        if entry.log_a is not None:
            lines.append(Line(entry.m, entry.log_a, until))
        elif entry.level and entry.at:
            level = entry.level.value / parse_unit(shape.unit).factor
            lines.append(Line(entry.m, math.log10(entry.at) + entry.m * math.log10(level), until))
        else:
            lines.append(lines[-1].continued(entry.m, until))
    return tuple(lines)


def chosen_curves(scope: Scope) -> dict[str, Curve]:
    """The spec's curve if it is not 21TR2's; for ASME both of its curves, since the stresses choose later."""
    shape, method = shape_of(scope), scope["curve.method"]
    unit = parse_unit(shape.unit).factor
    if method == "pnae":
        values = scope.all_of(*_PNAE_ARGUMENTS.values())
        return {CHOSEN: StrainLife(**dict(zip(_PNAE_ARGUMENTS, values, strict=True)))}
    if method == "asme":
        assert isinstance(shape, CatalogueCurve)
        if not all(shape.coefficients.get(name) for name in ASME_VARIANTS):
            raise Unavailable(f"the curve lacks the `coefficients` {' and '.join(ASME_VARIANTS)}")
        factor, end = scope.all_of("asme.amplitude_factor", "low_cycle_end")
        return {name: Polynomial(tuple(shape.coefficients[name]), factor / unit, end) for name in ASME_VARIANTS}
    scope["curve.definition"]
    lines, scale = lines_of(scope), scope["curve.level_factor"] / unit
    curves: dict[str, Curve] = {CHOSEN: PowerLaw(lines, scale)}
    if isinstance(shape, CurveFile) and math.isfinite(lines[-1].until):
        curves[WITHOUT_CUT_OFF] = PowerLaw((*lines[:-1], replace(lines[-1], until=math.inf)), scale)
    return curves


def chosen_key(scope: Scope) -> str:
    """Which of the tallied curves gives the design's damage."""
    if scope["fatigue.on_tested_curves"]:
        return str(scope["fatigue.phase"])
    return ASME_VARIANTS[not scope["asme.is_lower_stress"]] if scope["curve.method"] == "asme" else CHOSEN


def chosen_curve(scope: Scope) -> Curve:
    def make() -> Curve:
        key = chosen_key(scope)
        return phase_curve(scope, key) if scope["fatigue.on_tested_curves"] else chosen_curves(scope)[key]

    curve: Curve = scope.root.subject.once(f"curve {scope['fatigue.curve']}", scope, make)
    return curve


def curves_to_tally(scope: Scope) -> dict[str, Curve]:
    """Every curve that a rule may ask about. A record is counted once and not kept, so they come first."""
    curves: dict[str, Curve] = {}
    with suppress(Unavailable):
        for phase in ["I"] if scope["fatigue.high_preload"] else [*PHASES, BOTH]:
            curves[phase] = phase_curve(scope, phase)
    with suppress(Unavailable):
        curves |= chosen_curves(scope)
    return curves


def covering_curves(scope: Scope) -> dict[str, Scope]:
    """The catalogue's curves whose own scope rules this bolt meets, each with a scope that uses it."""

    def find() -> dict[str, Scope]:
        variants = scope.variants("fatigue.curve", scope.root.subject.catalogues["curves"], _OF_THE_CURVE)
        return {each["fatigue.curve"]: each for each in variants if each.value("curve.covers_bolt") is True}

    found: dict[str, Scope] = scope.root.subject.once("covering curves", scope, find)
    return found


def declare(facts: Facts) -> None:
    def part(name: str, type: Type, title: str, symbol: str, pick: Callable[[Any], Any], **details: Any) -> None:
        @facts.method(
            f"curve.{name}", type, title, symbol, how="From the curve's definition", field="fatigue.curve", **details
        )
        def _(scope: Scope) -> Traced:
            shape = shape_of(scope)
            value = pick(shape)
            if value is None:
                raise Unavailable(missing=(f"covers.{name} in the curve file",))
            source = source_of(shape.source) if isinstance(shape, CatalogueCurve) else None
            return Traced(unwrapped(value), source=source)

    def covered(name: str, type: Type, title: str, symbol: str = "", **details: Any) -> None:
        part(name, type, title, symbol, lambda shape: getattr(shape.covers, name), **details)

    part(
        "method", one_of("power_law", "asme", "pnae"), "Kind of curve", "", lambda s: getattr(s, "method", "power_law")
    )
    part("area", one_of(*AREAS), "Area that the curve is stated on", "", lambda shape: shape.area)
    part("measure", one_of(*MEASURES), "Measure that the curve is stated in", "", lambda shape: shape.measure)
    part("partial_factor", PLAIN, "The curve's partial factor", "γ_Mf,0", lambda shape: shape.partial_factor)
    part(
        "size_above",
        number(LENGTH),
        "Diameter above which size counts",
        "D_ref",
        lambda s: s.size_effect and s.size_effect.above,
    )
    part("size_exponent", PLAIN, "Size exponent", "q", lambda s: s.size_effect and s.size_effect.exponent)
    part(
        "is_file",
        FLAG,
        "The curve is the user's own",
        "",
        lambda s: isinstance(s, CurveFile),
        negative="The curve is from the catalogue",
    )
    part(
        "cites_source",
        FLAG,
        "The curve cites its source",
        "",
        lambda s: not isinstance(s, CurveFile) or citation_in(s.source) is not None,
        negative="The curve file cites no source",
    )
    covered("environments", Type("list"), "Environments that the curve covers")
    covered("thread_processes", Type("list"), "Thread processes that the curve covers")
    covered("sour", FLAG, "The curve covers sour service", negative="The curve does not cover sour service")
    covered("low_alloy_steel_only", FLAG, "The curve is for low-alloy steel", negative="The curve names no alloy")
    covered(
        "rolled_last_only",
        FLAG,
        "The curve is for threads that are rolled last",
        negative="The curve does not need the thread to be rolled last",
    )
    covered("max_yield_in_water", number(STRESS), "Highest SMYS that the curve covers in water", "σ_y,wet")
    covered("any_size", FLAG, "The curve has no limit on size", negative="The curve is for certain sizes")
    covered("min_diameter", number(LENGTH), "Smallest diameter that the curve covers", "D_min")
    covered("max_diameter", number(LENGTH), "Largest diameter that the curve covers", "D_max")
    covered("min_level", number(STRESS), "Lowest level that the curve covers", "S_min")
    covered("max_level", number(STRESS), "Highest level that the curve covers", "S_max")
    covered("max_mean_stress", number(STRESS), "Highest mean stress that the curve covers", "σ_m,max")
    covered("min_tensile_strength", number(STRESS), "Lowest tensile strength that the curve covers", "σ_u,min")
    covered("max_tensile_strength", number(STRESS), "Highest tensile strength that the curve covers", "σ_u,max")

    @facts.method("curve.definition", TEXT, "The curve", how="From the curve's definition")
    def _(scope: Scope) -> Traced:
        shape = shape_of(scope)
        lines = (
            f"log N = {line.log_a:.3f} − {format_number(line.m)} log S"
            + (f" up to {format_number(line.until)} cycles" if math.isfinite(line.until) else "")
            for line in lines_of(scope)
        )
        text = f"{', then '.join(lines)}; S is the {shape.measure} in {shape.unit}"
        if isinstance(shape, CurveFile):
            data = f" Fitted to {shape.data.file}, SHA-256 {shape.data.sha256}." if shape.data else ""
            return Traced(text, f"{shape.title}. Source: {shape.source or 'none cited'}.{data}")
        return Traced(text, shape.title, source_of(shape.source) if isinstance(shape, CatalogueCurve) else None)

    @facts.method("fatigue.covering_curves", TEXT, "Other curves that cover the bolt", how="By their own scope rules")
    def _(scope: Scope) -> str:
        names = ", ".join(covering_curves(scope))
        own = "a curve from your own tests (`boltcheck fit --curve`)"
        return (
            f"Or set fatigue.curve to one that covers this bolt: {names}; or use {own}."
            if names
            else f"No other curve in the catalogue covers this bolt; {own} may."
        )
