"""The kind `rotary_shouldered`."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from boltcheck.engine.definitions import Traced
from boltcheck.engine.rulebook import source_of
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, TEXT, Type, Unavailable, number
from boltcheck.facts.case import Facts, Kind, occurrences, unwrapped
from boltcheck.facts.rotary.cycles import PARTS, LoadEntry, fe_cycle, root_cycles, worst_point
from boltcheck.facts.rotary.exhibits import exhibits
from boltcheck.facts.shared import life_inputs
from boltcheck.mechanics.dang_van import stress_factor
from boltcheck.problems import Problems
from boltcheck.result import Source
from boltcheck.spec.rotary import FrictionRange, RotaryLoad, RotarySpec
from boltcheck.units import FORCE, LENGTH, MOMENT, STRESS

_STRESS, _LENGTH = number(STRESS), number(LENGTH)
_CONSTANTS = {
    "modulus": (_STRESS, "Young's modulus", "E"),
    "poisson_ratio": (PLAIN, "Poisson's ratio", "ν"),
    "yield_strength": (_STRESS, "Yield strength", "σ_y"),
    "hardening_modulus": (_STRESS, "Hardening modulus", "H"),
    "torsion_limit": (_STRESS, "Fatigue limit in reversed torsion", "t_∞"),
    "bending_limit": (_STRESS, "Fatigue limit in reversed bending", "f_∞"),
    "life_coefficient": (_STRESS, "Coefficient of the life curve", "δ"),
    "life_exponent": (PLAIN, "Exponent of the life curve", "λ"),
}


def _facts(_catalogues: Mapping[str, Mapping[str, Any]]) -> Facts:
    facts = Facts()
    life_inputs(facts)
    facts.input(
        "fatigue.stress_reduction",
        FLAG,
        "The stresses are reduced",
        negative="The stresses are not reduced",
        assumed=False,
    )
    _material(facts)
    _joint(facts)
    _loads(facts)
    _load_extremes(facts)
    return facts


def _material(facts: Facts) -> None:
    facts.input("material.grade", TEXT, "Material")
    facts.input("material.source", TEXT, "Source of the material's constants")
    facts.input("material.tested_cycles", PLAIN, "Longest tested life", "N_test", default="longest_tested_life")

    def constant(name: str, type: Type, title: str, symbol: str) -> None:
        facts.input(f"material.{name}", type, title, symbol, default=f"listed.{name}")

        @facts.method(f"listed.{name}", type, f"{title} of the material", how="From the material catalogue")
        def _(scope: Scope) -> Traced:
            entry = scope.subject.catalogues["materials"][scope["material.grade"]]
            value = getattr(entry, name)
            if value is None:
                raise Unavailable(f"the catalogue has no {name} for this material")
            return Traced(unwrapped(value), source=source_of(entry.source))

    for name, details in _CONSTANTS.items():
        constant(name, *details)

    @facts.method(
        "material.is_own", FLAG, "The spec gives material constants", negative="The spec gives no material constant"
    )
    def _(scope: Scope) -> bool:
        return bool(scope.subject.spec.material.model_fields_set & {*_CONSTANTS, "tested_cycles"})

    facts.method(
        "material.has_one_limit",
        FLAG,
        "The spec replaces only one of the catalogue's two fatigue limits",
        negative="The two fatigue limits come from one place",
    )(_has_one_limit)


def _has_one_limit(scope: Scope) -> bool:
    material = scope.subject.spec.material
    return material.grade is not None and (material.torsion_limit is None) != (material.bending_limit is None)


def _highest_friction(friction: float | FrictionRange) -> float:
    return friction.max if isinstance(friction, FrictionRange) else friction


def _least_friction(friction: float | FrictionRange) -> float:
    return friction.min if isinstance(friction, FrictionRange) else friction


def _joint(facts: Facts) -> None:
    facts.input("joint.outer_radius", _LENGTH, "Outer radius of the tool joint", "R_E")
    facts.input("joint.inner_radius", _LENGTH, "Inner radius of the tool joint", "R_I")
    facts.input("joint.thread_radius", _LENGTH, "Mean radius of the threads", "R_up")
    facts.input("joint.make_up_torque", number(MOMENT), "Make-up torque", "C_up")
    facts.input("joint.friction", PLAIN, "Highest friction coefficient", "f", pick=_highest_friction)
    facts.input(
        "joint.least_friction",
        PLAIN,
        "Least friction coefficient",
        "f_min",
        field="joint.friction",
        pick=_least_friction,
    )
    facts.input("joint.lead", _LENGTH, "Lead of the thread", "p")
    facts.input("joint.thread_angle", PLAIN, "Thread angle, in radians", "α", default="default_thread_angle")
    facts.input(
        "joint.shoulder_radius", _LENGTH, "Mean radius of the shoulder", "R_s", default="rotary.usual_shoulder_radius"
    )
    for part in PARTS:
        for name, type, title, symbol in (
            ("outer_radius", _LENGTH, "Outer radius", "R_e"),
            ("inner_radius", _LENGTH, "Inner radius", "R_i"),
            ("kt_tension", PLAIN, "Stress concentration in tension", "K_t"),
            ("kt_bending", PLAIN, "Stress concentration in bending", "K_f"),
            ("load_share", PLAIN, "Thread's share of the load", "ℱ_T"),
            ("make_up_share", PLAIN, "Thread's share of the make-up", "ℱ_up"),
        ):
            facts.input(
                f"{part}.{name}", type, f"{title} at the {part}", f"{symbol},{part}", field=f"joint.{part}.{name}"
            )


def _tensions(load: RotaryLoad) -> list[float]:
    cycle = load.tension_cycle
    return [cycle.start.value, cycle.to.value] if cycle else [load.tension.value if load.tension else 0.0]


def _loads(facts: Facts) -> None:
    def stated(name: str, type: Type, title: str, symbol: str, pick: Callable[[RotaryLoad], Any], **more: Any) -> None:
        facts.method(f"load.{name}", type, title, symbol, how="From the load", **more)(
            lambda scope: pick(scope.subject.load)
        )

    stated("is_cyclic", FLAG, "The load is cyclic", "", lambda _: True)
    stated(
        "is_closed_form",
        FLAG,
        "The load takes the closed form",
        "",
        lambda load: not load.stress_cycle,
        negative="The load is from FE",
    )
    stated(
        "states_tension",
        FLAG,
        "The load states its tension",
        "",
        lambda load: load.tension is not None or load.tension_cycle is not None,
        negative="The load states no tension",
    )
    stated("low_tension", number(FORCE), "Lowest tension", "T_min", lambda load: min(_tensions(load)))
    stated("high_tension", number(FORCE), "Highest tension", "T_max", lambda load: max(_tensions(load)))
    stated(
        "moment",
        number(MOMENT),
        "Rotating moment",
        "M",
        lambda load: load.rotating_bending.value if load.rotating_bending else 0,
    )

    @facts.method("load.cycles", PLAIN, "Cycles in the design life", "n", how="From the load's count")
    def _(scope: Scope) -> float:
        return occurrences(scope.subject.load.count, scope)

    @facts.method(
        "load.equivalent_stress",
        _STRESS,
        "Equivalent stress (Dang Van)",
        "τ_eq",
        source=Source("ferjani-2011", "Eq. 27", "primary"),
    )
    def _(scope: Scope) -> Traced:
        point = worst_point(scope)
        how = (
            "The highest τ + a P over the cycle; τ is the Tresca shear of the deviator about "
            "the centre of its smallest hypersphere"
        )
        return Traced(point.equivalent, f"{how}, P the mean normal stress; at the worst point")

    @facts.method("load.worst_point", TEXT, "Worst point", how="The one with the highest equivalent stress")
    def _(scope: Scope) -> str:
        point = worst_point(scope)
        return f"{point.name} (of {point.among})" if point.name.startswith("node") else point.name

    @facts.method(
        "dang_van.worst_point", TEXT, "Governing point", how="That of the load with the highest equivalent stress"
    )
    def _(scope: Scope) -> str:
        worst = max(scope.children, key=lambda load: load["load.equivalent_stress"])
        return f"{worst['load.worst_point']}, in {worst.name}"

    @facts.method(
        "rotary.stress_factor",
        PLAIN,
        "Factor on stress that would use up the allowed damage",
        "s",
        how="The s for which Σ n ((s τ_eq − t_∞) / δ)^(1/λ) = 1 / DFF",
    )
    def _(scope: Scope) -> float:
        loads = [(load["load.equivalent_stress"], load["load.cycles"]) for load in scope.children]
        constants = scope.all_of("material.torsion_limit", "material.life_coefficient", "material.life_exponent")
        return stress_factor(loads, 1 / scope["fatigue.design_factor"], *constants)


def _elastic_range(scope: Scope) -> float:
    return max(cycle.elastic[1] - cycle.elastic[0] for cycle in root_cycles(scope))


def _section_stress(scope: Scope) -> float:
    return max(cycle.section_stress for cycle in root_cycles(scope))


def _load_extremes(facts: Facts) -> None:
    equations = Source("ferjani-2011", "Eqs. 12, 13, 21 and 23", "primary")
    worst_root = "The larger of the pin's and the box's, at the worse friction"
    facts.method(
        "load.elastic_range", _STRESS, "Elastic stress range at the root", "Δσ_e", how=worst_root, source=equations
    )(_elastic_range)
    facts.method(
        "load.section_stress",
        _STRESS,
        "Stress in the section under the thread",
        "σ_sec",
        how=f"The largest elastic root stress over K_t. {worst_root}",
        source=equations,
    )(_section_stress)
    whole_file = "Over every point and step of the stress file, without any reduction"
    facts.method("load.von_mises", _STRESS, "Highest von Mises stress", "σ_vM", how=whole_file)(
        lambda scope: fe_cycle(scope).highest_von_mises
    )
    facts.method("load.component_range", _STRESS, "Largest range of a stress component", "Δσ_ij", how=whole_file)(
        lambda scope: fe_cycle(scope).largest_range
    )


def _prepare(scope: Scope) -> None:
    problems = Problems()
    for index, load in enumerate(scope.subject.spec.loads):
        with problems.gathering(), suppress(Unavailable):
            worst_point(scope.add_load(load.name, LoadEntry(load, ("loads", index))))
    problems.raise_any()


KIND = Kind(RotarySpec, _facts, _prepare, exhibits)
