"""The kind `rotary_shouldered`."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from boltcheck.engine.definitions import Traced
from boltcheck.engine.rulebook import source_of
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, TEXT, Type, Unavailable, number
from boltcheck.facts.case import Facts, Kind, occurrences, unwrapped
from boltcheck.facts.rotary.cycles import PARTS, LoadEntry, root_cycle, worst_point
from boltcheck.facts.rotary.exhibits import exhibits
from boltcheck.facts.shared import life_inputs
from boltcheck.mechanics.dang_van import stress_factor
from boltcheck.problems import Problems
from boltcheck.result import Source
from boltcheck.spec.rotary import RotaryLoad, RotarySpec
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
    return facts


def _material(facts: Facts) -> None:
    facts.input("material.grade", TEXT, "Material")
    facts.input("material.source", TEXT, "Source of the material's constants")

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
        return bool(scope.subject.spec.material.model_fields_set & _CONSTANTS.keys())


def _joint(facts: Facts) -> None:
    facts.input("joint.outer_radius", _LENGTH, "Outer radius of the tool joint", "R_E")
    facts.input("joint.inner_radius", _LENGTH, "Inner radius of the tool joint", "R_I")
    facts.input("joint.thread_radius", _LENGTH, "Mean radius of the threads", "R_up")
    facts.input("joint.make_up_torque", number(MOMENT), "Make-up torque", "C_up")
    facts.input("joint.friction", PLAIN, "Friction coefficient", "f")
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
        "load.elastic_range",
        _STRESS,
        "Elastic stress range at the root",
        "Δσ_e",
        how="The larger of the pin's and the box's",
        source=Source("ferjani-2011", "Eqs. 12, 13, 21 and 23", "primary"),
    )
    def _(scope: Scope) -> float:
        if scope.subject.load.stress_cycle:
            raise Unavailable("this load is from FE")
        return max(high - low for low, high in (root_cycle(scope, part).elastic for part in PARTS))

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


def _prepare(scope: Scope) -> None:
    problems = Problems()
    for index, load in enumerate(scope.subject.spec.loads):
        with problems.gathering(), suppress(Unavailable):
            worst_point(scope.add_load(load.name, LoadEntry(load, ("loads", index))))
    problems.raise_any()


KIND = Kind(RotarySpec, _facts, _prepare, exhibits)
