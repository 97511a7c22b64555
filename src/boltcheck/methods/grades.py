"""What the catalogues say of a bolt's grade: its strengths, its family, and the sizes that it is made in."""

from collections.abc import Mapping

from boltcheck.classes import immutable
from boltcheck.inputs.alloys import LOW_ALLOY_STEEL, Alloy, Family, alloys_named_in, families_allowed, family_by_name
from boltcheck.inputs.grades import Grade
from boltcheck.inputs.threads import Thread
from boltcheck.problems import nearest, quoted
from boltcheck.readers.source import source_of
from boltcheck.signatures import Fault, Length, Stress, Traced, Unavailable, method
from boltcheck.units import System, format_quantity

_SLACK = 1 + 1e-9


@immutable
class ListedGrade:
    """The catalogue's figures for one grade and size, each with its source."""

    yield_strength: Traced[Stress]
    tensile_strength: Traced[Stress]
    max_yield: Traced[Stress] | None
    hardness: Traced[float]
    hardness_scale: Traced[str]


@method
def listed_grade(*, name: str, diameter: Length, grades: Mapping[str, Grade]) -> ListedGrade:
    """Look a grade up for a size."""
    grade = grades.get(name)
    size = grade.for_size(diameter) if grade else None
    if grade is None or size is None:
        raise Unavailable("the catalogue does not have this grade in this size")
    source, of_hardness = source_of(grade.source), source_of(grade.hardness_source or grade.source)
    of_max_yield = source_of(grade.max_yield_source or grade.source)
    return ListedGrade(
        yield_strength=Traced(size.yield_strength.value, source=source),
        tensile_strength=Traced(size.tensile_strength.value, source=source),
        max_yield=Traced(grade.max_yield.value, source=of_max_yield) if grade.max_yield else None,
        hardness=Traced(size.max_hardness.value, source=of_hardness),
        hardness_scale=Traced(size.max_hardness.scale, source=of_hardness),
    )


@method
def family_is_assumed(*, name: str, grades: Mapping[str, Grade], alloys: Mapping[str, Alloy], is_stated: bool) -> bool:
    """Whether this is a company's grade of which neither its entry, nor its name, nor the spec tells the family."""
    return not is_stated and name in grades and not grades[name].family and not alloys_named_in(name, alloys=alloys)


@method
def family(*, name: str, grades: Mapping[str, Grade], alloys: Mapping[str, Alloy]) -> Family | None:
    """The family from the grade's entry, or else from its name."""
    if name in grades and grades[name].family:
        return grades[name].family
    if family_is_assumed(name=name, grades=grades, alloys=alloys, is_stated=False):
        return LOW_ALLOY_STEEL
    return family_by_name(name, alloys=alloys)


@method
def largest_diameter(*, name: str, grades: Mapping[str, Grade]) -> Traced[Length]:
    """The largest size that a grade of the catalogue is made in."""
    if name not in grades:
        raise Unavailable("the grade is not in the catalogue")
    largest = max((size.up_to.value for size in grades[name].sizes), default=0.0)
    return Traced(largest, source=source_of(grades[name].source))


@method
def made_in_size(*, diameter: Length, grades: Mapping[str, Grade], otherwise: str) -> str:
    """The grades that cover this diameter."""
    return ", ".join(name for name, grade in grades.items() if grade.for_size(diameter)) or otherwise


@method
def strength_faults(
    *,
    name: str | None,
    thread: Thread,
    yield_strength: Stress | None,
    tensile_strength: Stress | None,
    max_yield: Stress | None,
    grades: Mapping[str, Grade],
) -> list[Fault]:
    """The strengths must be known, from the spec or the catalogue, and a spec may only lower the catalogue's."""
    if yield_strength is None or tensile_strength is None:
        remedy = _where_to_find_strengths(name, thread, grades)
        return [Fault("grade", f"{remedy}, or give yield_strength and tensile_strength")]
    listed = grades[name].for_size(thread.diameter) if name and name in grades else None
    system: System = "us" if (listed.yield_strength.system if listed else thread.system) == "us" else "si"
    faults = []
    for field, given in (("yield_strength", yield_strength), ("tensile_strength", tensile_strength)):
        if listed and given > (limit := getattr(listed, field).value) * _SLACK:
            faults.append(Fault(field, f"is above the {_shown(limit, system)} of {name}; a spec may only lower it"))
    if yield_strength > tensile_strength:
        faults.append(Fault("yield_strength", "is above the tensile strength; check both"))
    if max_yield is not None and max_yield * _SLACK < yield_strength:
        message = f"is below the minimum yield strength of {_shown(yield_strength, system)}; check it"
        faults.append(Fault("max_yield", message))
    return faults


def _where_to_find_strengths(name: str | None, thread: Thread, grades: Mapping[str, Grade]) -> str:
    if name is None:
        return "is missing; name a grade"
    if name not in grades:
        close = nearest(name, grades)
        advice = f"did you mean '{close}'?" if close else f"it has {', '.join(grades)}."
        return f"{quoted(name)} is not in the catalogue; {advice} Name a grade"
    covering = made_in_size(diameter=thread.diameter, grades=grades, otherwise="a smaller bolt")
    return f"{name} is not made in this size; use {covering}"


def _shown(stress: float, system: System) -> str:
    return format_quantity(stress, "MPa", system, 7)


@method
def family_faults(*, name: str, stated: str, grades: Mapping[str, Grade], alloys: Mapping[str, Alloy]) -> list[Fault]:
    """A stated family must not contradict the grade's entry or its name."""
    allowed = families_allowed(name, listed_family=grades[name].family if name in grades else None, alloys=alloys)
    message = f"contradicts the grade {quoted(name)}, which is {' or '.join(allowed)}; fix either"
    return [] if stated in allowed else [Fault("family", message)]
