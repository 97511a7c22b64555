"""The bolt, its nut and its preload."""

from dataclasses import replace
from typing import Annotated, Any, Self

from pydantic import AfterValidator, Field, ValidationInfo, field_validator, model_validator

from boltcheck.problems import quoted, suggest
from boltcheck.spec.alloys import Family, families_allowed
from boltcheck.spec.curves import Area, ThreadProcess
from boltcheck.spec.fields import Length, Moment, Percentage, Prose, Scalar, Stress, Text, choice, number, quantity
from boltcheck.spec.grades import Grade, HardnessField, find_grade, standard_nut, standard_quality
from boltcheck.spec.model import Conflict, Model, conflict
from boltcheck.spec.threads import Thread, parse_thread
from boltcheck.units import FORCE, INTENSITY, NUMBER, STRESS, Quantity, format_quantity

COATINGS = ("none", "zinc_electroplated", "zinc_nickel", "hot_dip_galvanized", "phosphate", "polymer")
CRACK_SHAPES = ("one_sided", "two_sided")
PRELOAD_REVERSED = "is above preload.max; swap or mend them"
_SLACK = 1 + 1e-9


def catalogue(info: ValidationInfo, name: str) -> dict[str, Any]:
    entries: dict[str, Any] = (info.context or {}).get("catalogues", {}).get(name, {})
    return entries


def with_pitch(thread: Thread, coarse_pitches: dict[str, Any]) -> Thread:
    """A metric size alone has the coarse pitch."""
    size = f"M{thread.diameter:g}"
    for series in coarse_pitches.values() if thread.pitch is None else ():
        if size in series.pitches:
            return replace(thread, pitch=series.pitches[size].value)
    if thread.pitch is None:
        raise ValueError(f"no coarse pitch is known for {size}; add the pitch, like {size}x4")
    return thread


ThreadField = Annotated[
    Thread,
    Scalar(parse_thread, type="string", examples=["1 1/2-8 UNR-2A", "M52x4"]),
    AfterValidator(lambda thread, info: with_pitch(thread, catalogue(info, "coarse_pitches"))),
]


class Crack(Model):
    shape: Annotated[str, choice(*CRACK_SHAPES)]
    depth: Length
    length: Length | None = None


class Bolt(Model):
    thread: ThreadField
    grade: Text | None = Field(None, description="From the catalogue; or give yield_strength and tensile_strength")
    family: Family | None = Field(None, description="Of the alloy; needed if the grade's name does not tell it")
    yield_strength: Stress | None = Field(None, description="Specified minimum")
    tensile_strength: Stress | None = Field(None, description="Specified minimum")
    thread_process: ThreadProcess | None = None
    quality: Annotated[Text, AfterValidator(standard_quality)] | None = Field(None, description="API 20E BSL-3")
    coating: Annotated[str, choice(*COATINGS, also={"hot dip galvanised": "hot_dip_galvanized"})] | None = None
    max_yield: Stress | None = Field(None, description="The purchase limit, or the certificate's value")
    max_hardness: HardnessField | None = Field(None, description="Likewise; HRC, HBW or HV")
    k_iscc: Annotated[Quantity, quantity(INTENSITY)] | None = Field(None, description="Measured threshold")
    k_iscc_source: Prose | None = Field(None, description="The test report behind k_iscc")
    crack: Crack | None = None
    modulus: Stress | None = Field(None, description="Young's modulus; for joint stiffness and low-cycle curves")
    reduction_of_area: Percentage | None = Field(None, description="For the PNAE curve")

    @field_validator("grade")
    @classmethod
    def _catalogue_name(cls, text: str, info: ValidationInfo) -> str:
        return find_grade(text, catalogue(info, "grades")) or text

    @model_validator(mode="after")
    def _strengths_are_known(self, info: ValidationInfo) -> Self:
        grades: dict[str, Grade] = catalogue(info, "grades")
        grade = grades.get(self.grade or "")
        listed = grade.for_size(self.thread.diameter) if grade else None
        least_yield = self.yield_strength or (listed and listed.yield_strength)
        least_tensile = self.tensile_strength or (listed and listed.tensile_strength)
        if not least_yield or not least_tensile:
            raise conflict("grade", self._no_strengths(grades) + ", or give yield_strength and tensile_strength")
        findings = [
            ((name,), f"is above the {_shown(limit)} of {self.grade}; a spec may only lower it")
            for name in ("yield_strength", "tensile_strength")
            if listed
            and (given := getattr(self, name))
            and given.value > (limit := getattr(listed, name)).value * _SLACK
        ]
        if least_yield.value > least_tensile.value:
            findings.append((("yield_strength",), "is above the tensile strength; check both"))
        if self.max_yield and self.max_yield.value * _SLACK < least_yield.value:
            findings.append((("max_yield",), f"is below the minimum yield strength of {_shown(least_yield)}; check it"))
        if self.reduction_of_area and not 0 < self.reduction_of_area.value < 1:
            findings.append((("reduction_of_area",), "is not between 0 and 100 %; check it"))
        if self.family and self.grade:
            alloys = catalogue(info, "alloys")
            allowed = families_allowed(self.grade, listed_family=grade.family if grade else None, alloys=alloys)
            if self.family not in allowed:
                message = f"contradicts the grade {quoted(self.grade)}, which is {' or '.join(allowed)}; mend either"
                findings.append((("family",), message))
        if findings:
            raise Conflict(*findings)
        return self

    def _no_strengths(self, grades: dict[str, Grade]) -> str:
        if self.grade is None:
            return "is missing; name a grade"
        if self.grade not in grades:
            return f"{quoted(self.grade)} is not in the catalogue; {suggest(self.grade, grades)} Name a grade"
        covering = [name for name, grade in grades.items() if grade.for_size(self.thread.diameter)]
        return f"{self.grade} is not made in this size; use {', '.join(covering) or 'a smaller bolt'}"


def _shown(stress: Quantity) -> str:
    return format_quantity(stress.value, "MPa", "us" if stress.system == "us" else "si", 7)


class Nut(Model):
    grade: Annotated[Text, AfterValidator(standard_nut)] | None = None


_Level = Annotated[Quantity, quantity(NUMBER, STRESS, FORCE, sign="not_negative")]


class Preload(Model):
    min: _Level | None = Field(None, description="% of the minimum yield strength, a stress or a force")
    max: _Level | None = None
    area: Area = Field("root", description="The area that a percentage or a stress is on")
    torque: Moment | None = Field(None, description="Instead of min and max")
    friction: Annotated[float, number(below=1)] | None = None
    scatter: Percentage | None = Field(None, description="Of the bolt force, up and down")

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.min or self.max) and (self.torque or self.friction or self.scatter):
            raise conflict("", "give min and max, or torque, friction and scatter; not both")
        if self.scatter and self.scatter.value >= 1:
            raise conflict("scatter", "is 100 % or more; check it")
        if (
            self.min
            and self.max
            and self.min.dimension == self.max.dimension
            and self.min.value > self.max.value * _SLACK
        ):
            raise conflict("min", PRELOAD_REVERSED)
        return self
