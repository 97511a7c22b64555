"""What the catalogues say of a bolt's grade besides its strengths: its family, and the sizes it is made in."""

from collections.abc import Mapping

from boltcheck.engine.definitions import Traced
from boltcheck.engine.rulebook import source_of
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, TEXT, Unavailable, number, one_of
from boltcheck.facts.case import Facts
from boltcheck.spec.alloys import FAMILIES, LOW_ALLOY_STEEL, Alloy, alloys_named_in, family_by_name
from boltcheck.spec.grades import Grade
from boltcheck.units import LENGTH


def family_is_assumed(*, grade_name: str, grades: Mapping[str, Grade], alloys: Mapping[str, Alloy]) -> bool:
    """Whether this is a company's grade of which neither its entry nor its name tells the family."""
    return grade_name in grades and not grades[grade_name].family and not alloys_named_in(grade_name, alloys=alloys)


def family_of_grade(*, grade_name: str, grades: Mapping[str, Grade], alloys: Mapping[str, Alloy]) -> str | None:
    """The family from the grade's entry, or else from its name. None if it is not known."""
    if grade_name in grades and grades[grade_name].family:
        return grades[grade_name].family
    if family_is_assumed(grade_name=grade_name, grades=grades, alloys=alloys):
        return LOW_ALLOY_STEEL
    return family_by_name(grade_name, alloys=alloys)


def grades_made_in(*, diameter: float, grades: Mapping[str, Grade]) -> list[str]:
    """The catalogue's grades that cover this diameter."""
    return [name for name, grade in grades.items() if grade.for_size(diameter)]


def declare(facts: Facts, *, grades: Mapping[str, Grade], alloys: Mapping[str, Alloy]) -> None:
    facts.input("bolt.family", one_of(*FAMILIES), "Family of the alloy", default="grade.family")
    facts.input("bolt.stated_hardness", TEXT, "Hardness that the spec states", field="bolt.max_hardness", pick=str)

    @facts.method("grade.family", one_of(*FAMILIES), "Family of the grade", how="From the catalogue, or from its name")
    def grade_family(scope: Scope) -> str:
        family = family_of_grade(grade_name=scope["bolt.grade"], grades=grades, alloys=alloys)
        if family is None:
            raise Unavailable("the grade's name does not tell its family")
        return family

    @facts.method("grade.family_is_assumed", FLAG, "The grade is only taken to be a low-alloy steel")
    def grade_family_is_assumed(scope: Scope) -> bool:
        is_stated = scope.subject.spec.bolt.family is not None
        return not is_stated and family_is_assumed(grade_name=scope["bolt.grade"], grades=grades, alloys=alloys)

    @facts.method(
        "grade.largest_diameter", number(LENGTH), "Largest size of the grade", "D_grade", how="From the grade catalogue"
    )
    def grade_largest_diameter(scope: Scope) -> Traced:
        grade = grades.get(scope["bolt.grade"])
        if grade is None:
            raise Unavailable("the grade is not in the catalogue")
        return Traced(max((size.up_to.value for size in grade.sizes), default=0.0), source=source_of(grade.source))

    @facts.method("grade.made_in_size", TEXT, "Grades that are made in this size", how="From the grade catalogue")
    def grade_made_in_size(scope: Scope) -> str:
        return ", ".join(grades_made_in(diameter=scope["bolt.diameter"], grades=grades)) or "the catalogue has none"
