"""The facts of a bolted connection that are fields of its spec, or entries of the grade catalogue."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from boltcheck.engine.definitions import Traced
from boltcheck.engine.rulebook import source_of
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, TEXT, Unavailable, name_type, number, one_of
from boltcheck.facts.bolted import curve_checks, material
from boltcheck.facts.case import Facts, unwrapped
from boltcheck.facts.shared import life_inputs, thread_inputs
from boltcheck.spec.bolt import COATINGS, CRACK_SHAPES
from boltcheck.spec.bolted import BASES, TESTED_CURVES
from boltcheck.spec.curves import AREAS, PROCESSES
from boltcheck.spec.fields import citation_in, name_key
from boltcheck.spec.grades import SCALES, Grade, GradeSize, find_grade, standard_nut, standard_quality
from boltcheck.spec.threads import FORMS
from boltcheck.units import EXPANSION, FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, STRESS, Dimension, Quantity

_STRESS, _LENGTH = number(STRESS), number(LENGTH)


def declare(facts: Facts, catalogues: Mapping[str, Mapping[str, Any]]) -> None:
    life_inputs(facts)
    facts.input("design_basis", one_of(*BASES), "Design basis")
    facts.input("riser_loads", FLAG, "It carries riser loads", negative="It carries no riser loads")
    facts.input("nut.grade", name_type(standard_nut), "Nut grade")
    facts.input("shakedown.required_factor", PLAIN, "Shakedown factor asked for in the spec", "η_spec")
    curve_names = {name_key(name): name for name in (TESTED_CURVES, *catalogues["curves"])}
    facts.input(
        "fatigue.curve",
        name_type(lambda text: curve_names.get(name_key(text), text)),
        "S-N curve",
        pick=lambda curve: curve.name or f"file {curve.file}",
        default="tested_curves",
    )
    facts.input("fatigue.partial_factor", PLAIN, "Partial factor", "γ_Mf", default="curve.partial_factor")
    facts.input("fatigue.partial_factor_source", TEXT, "Source of the partial factor", pick=citation_in)
    thread_inputs(facts, "bolt")
    _bolt(facts, catalogues["grades"])
    material.declare(facts, grades=catalogues["grades"], alloys=catalogues["alloys"])
    curve_checks.declare(facts)
    _preload(facts)
    _joint(facts)


def _bolt(facts: Facts, grades: Mapping[str, Grade]) -> None:
    @facts.method("bolt.thread_form", one_of(*FORMS), "Thread form", field="bolt.thread", how="From the designation")
    def _(scope: Scope) -> str:
        return _stated(scope.subject.spec.bolt.thread.form, "the thread form (such as UNR) in bolt.thread")

    @facts.method("bolt.thread_class", name_type(str), "Thread class", field="bolt.thread", how="From the designation")
    def _(scope: Scope) -> str:
        return _stated(scope.subject.spec.bolt.thread.fit, "the thread class (such as 2A) in bolt.thread")

    grade_name = name_type(lru_cache(lambda text: find_grade(text, grades) or text), choices=tuple(grades))
    facts.input("bolt.grade", grade_name, "Bolt grade")
    facts.input("bolt.thread_process", one_of(*PROCESSES), "Thread process")
    facts.input("bolt.quality", name_type(standard_quality), "Quality level")
    facts.input("bolt.coating", one_of(*COATINGS), "Coating")
    facts.input("bolt.k_iscc", number(INTENSITY), "Measured threshold", "K_measured")
    facts.input("bolt.k_iscc_source", TEXT, "Source of the measured threshold", pick=citation_in)
    facts.input("bolt.modulus", _STRESS, "Modulus of the bolt", "E")
    facts.input("bolt.reduction_of_area", PLAIN, "Reduction of area", "ψ")
    facts.input("bolt.crack", one_of(*CRACK_SHAPES), "Crack shape", pick=lambda crack: crack.shape)
    facts.input("bolt.crack.depth", _LENGTH, "Crack depth", "h")
    facts.input("bolt.crack.length", _LENGTH, "Crack length", "l_crack")
    facts.input(
        "bolt.smys",
        _STRESS,
        "Specified minimum yield strength",
        "SMYS",
        field="bolt.yield_strength",
        default="grade.smys",
    )
    facts.input("bolt.tensile_strength", _STRESS, "Minimum tensile strength", "σ_u", default="grade.tensile_strength")
    facts.input("bolt.max_yield", _STRESS, "Highest yield strength", "σ_y,max", default="grade.max_yield")
    facts.input(
        "bolt.hardness",
        PLAIN,
        "Highest hardness",
        "H",
        field="bolt.max_hardness",
        pick=lambda h: h.value,
        default="grade.hardness",
    )
    facts.input(
        "bolt.hardness_scale", one_of(*SCALES), "Hardness scale",
        field="bolt.max_hardness", pick=lambda h: h.scale, default="grade.hardness_scale",
    )  # fmt: skip

    def listed(
        name: str, type: Any, title: str, pick: Callable[[Grade, GradeSize], Any], cited: str = "source"
    ) -> None:
        @facts.method(f"grade.{name}", type, f"{title} of the grade", how="From the grade catalogue")
        def _(scope: Scope) -> Traced:
            grade_name, diameter = scope.all_of("bolt.grade", "bolt.diameter")
            grade = scope.subject.catalogues["grades"].get(grade_name)
            size = grade and grade.for_size(diameter)
            value = pick(grade, size) if size else None
            if value is None:
                raise Unavailable(f"the catalogue has no {title.lower()} for this grade and size")
            return Traced(unwrapped(value), source=source_of(getattr(grade, cited) or grade.source))

    listed("smys", _STRESS, "Minimum yield strength", lambda _, size: size.yield_strength)
    listed("tensile_strength", _STRESS, "Minimum tensile strength", lambda _, size: size.tensile_strength)
    listed("max_yield", _STRESS, "Highest yield strength", lambda grade, _: grade.max_yield, "max_yield_source")
    listed("hardness", PLAIN, "Highest hardness", lambda _, size: size.max_hardness.value, "hardness_source")
    listed("hardness_scale", TEXT, "Hardness scale", lambda _, size: size.max_hardness.scale, "hardness_source")


def _stated(value: str | None, what: str) -> str:
    if value is None:
        raise Unavailable(missing=(what,))
    return value


def _preload(facts: Facts) -> None:
    def only(dimension: Dimension) -> Callable[[Quantity], Quantity | None]:
        return lambda quantity: quantity if quantity.dimension == dimension else None

    for end, word in (("min", "Lowest"), ("max", "Highest")):
        for way, dimension, symbol in (("fraction", NUMBER, "p"), ("stress", STRESS, "σ"), ("force", FORCE, "F")):
            facts.input(
                f"preload.{end}_{way}", number(dimension), f"{word} preload, given as a {way}", f"{symbol}_{end}",
                field=f"preload.{end}", pick=only(dimension),
            )  # fmt: skip
    facts.input("preload.area", one_of(*AREAS), "The preload's area", assumed="root")
    facts.input("preload.torque", number(MOMENT), "Make-up torque", "T")
    facts.input("preload.friction", PLAIN, "Friction coefficient", "f")
    facts.input("preload.scatter", PLAIN, "Scatter of the preload", "s")


def _joint(facts: Facts) -> None:
    facts.input("joint.bolt_count", PLAIN, "Number of bolts", "n_b")
    facts.input("joint.bolt_circle", _LENGTH, "Bolt circle diameter", "D_bc")
    facts.input("joint.seal_diameter", _LENGTH, "Seal diameter", "G")
    facts.input("joint.given_load_factor", PLAIN, "Given load factor", "Φ_given", field="joint.load_factor")
    facts.input("joint.bending_ratio", PLAIN, "Bending ratio", "β")
    facts.input("joint.grip_length", _LENGTH, "Grip length", "l")
    facts.input("joint.shank_length", _LENGTH, "Shank length in the grip", "l_d")
    facts.input("joint.thread_length", _LENGTH, "Thread length in the grip", "l_t")
    facts.input("joint.flange_modulus", _STRESS, "Modulus of the flanges", "E_m")
    facts.input("joint.flange_expansion", number(EXPANSION), "Thermal expansion of the flanges", "α_m")
    facts.input("joint.bolt_expansion", number(EXPANSION), "Thermal expansion of the bolt", "α_b")
