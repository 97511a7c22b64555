"""S-N curves as data: the catalogue's entries, and a user's curve file."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from boltcheck import signatures
from boltcheck.problems import quoted
from boltcheck.readers.documents import normal_key
from boltcheck.readers.fields import (
    FORMAT,
    Flag,
    Format,
    Length,
    Number,
    OneOrMore,
    Positive,
    Prose,
    Scalar,
    Stress,
    Text,
    Whole,
    choice,
    citation_in,
)
from boltcheck.readers.model import SHORT_FORM, Model, conflict, no_keys
from boltcheck.readers.source import Provenance
from boltcheck.units import STRESS, parse_unit

TESTED_CURVES = "api-21tr2"
ENVIRONMENTS = ("air", "seawater_cp", "seawater")
Environment = Annotated[str, choice(*ENVIRONMENTS, also={"seawater with cp": "seawater_cp"})]
PROCESSES = ("cut", "rolled_before_heat_treatment", "rolled_after_heat_treatment")
FORMULAS = ("power_law", "asme", "pnae")
AREAS = ("root", "tensile_stress")
MEASURES = ("range", "amplitude")
ThreadProcess = Annotated[str, choice(*PROCESSES, also={"machined": "cut"})]
Area = Annotated[str, choice(*AREAS)]


def _stress_unit(text: str) -> str:
    if parse_unit(text).dimension != STRESS:
        raise ValueError(f"{quoted(text)} is not a unit of stress; give MPa or ksi")
    return text


StressUnit = Annotated[str, Scalar(_stress_unit)]


class TestedCurve(Model):
    """A design line for one phase, size and environment of API TR 21TR2."""

    __test__ = False
    phase: Annotated[str, choice("I", "II")]
    diameter: Length
    environment: Environment
    unit: StressUnit
    m: Positive
    mean_log_a: Number
    std_dev: Positive
    t: Positive
    design_log_a: Number
    failures: Whole
    refit: Flag = False
    incomplete_at_low_ranges: Flag = False
    slope_from_one_specimen: Flag = False
    source: Provenance


class LineEntry(Model):
    """Placed by `log_a`, or by a point; with neither it continues the line before it."""

    m: Positive
    log_a: Annotated[Number, Field(lt=300, gt=-300)] | None = None
    level: Stress | None = None
    at: Positive | None = None
    until: Positive | None = Field(None, description="Cycles at which the next line takes over, or the cut-off")


def _fault_in(lines: list[LineEntry]) -> str | None:
    if lines[0].log_a is None and not (lines[0].level and lines[0].at):
        return "the first line is not placed; give `log_a`, or `level` and `at`"
    ends = [line.until for line in lines[:-1]]
    if None in ends or ends != sorted(end or 0 for end in ends):
        return "each line but the last needs `until`, in rising order; fix them"
    return None


class SizeEffect(Model):
    """Above this diameter, the stress is raised by the ratio of the diameters to this power."""

    above: Length
    exponent: Positive


class Coverage(Model):
    """The bolts and the service that the tests behind a curve stand for."""

    environments: Annotated[list[Environment], OneOrMore] | None = None
    thread_processes: Annotated[list[ThreadProcess], OneOrMore] | None = None
    sour: Flag = Field(False, description="The tests were made with H2S")
    low_alloy_steel_only: Flag = False
    rolled_last_only: Flag = Field(False, description="Rolled after heat treatment, and not hot-dip galvanized")
    max_yield_in_water: Stress | None = Field(None, description="Specified minimum")
    any_size: Flag = False
    min_diameter: Length | None = None
    max_diameter: Length | None = None
    min_level: Stress | None = Field(None, description="In the curve's own measure and area")
    max_level: Stress | None = None
    max_mean_stress: Stress | None = Field(None, description="On the curve's own area")
    min_tensile_strength: Stress | None = None
    max_tensile_strength: Stress | None = None


class CurveShape(Model):
    """What a curve of the catalogue and a curve file have in common."""

    title: Text
    measure: Annotated[str, choice(*MEASURES)]
    area: Area
    unit: StressUnit
    lines: Annotated[list[LineEntry], Field(min_length=1)] | None = None
    lines_in: dict[str, Annotated[list[LineEntry], Field(min_length=1)]] | None = None  # by environment
    size_effect: SizeEffect | None = None
    partial_factor: Positive | None = None
    covers: Coverage

    @property
    def kind_of_formula(self) -> Annotated[str, choice(*FORMULAS)]:
        """Which of the pack's formulas gives the life."""
        return getattr(self, "method", FORMULAS[0])

    @property
    def unit_stress(self) -> signatures.Stress:
        """The unit that the curve's constants are for."""
        return parse_unit(self.unit).factor

    @property
    def is_file(self) -> bool:
        """Whether this is a user's own curve."""
        return isinstance(self, CurveFile)

    @property
    def cites_source(self) -> bool:
        """A curve of the catalogue always does."""
        return not isinstance(self, CurveFile) or citation_in(self.source) is not None

    def lines_for(self, environment: str) -> list[LineEntry] | None:
        """The environment's own lines, or else the general ones. None if there are none that can be trusted."""
        by_environment = {normal_key(key): lines for key, lines in (self.lines_in or {}).items()}
        if environment in by_environment:
            own = by_environment[environment]
            return None if _fault_in(own) else own
        # A misspelt environment may be this one, and the general lines are then not the ones that were meant.
        return self.lines if by_environment.keys() <= set(ENVIRONMENTS) else None

    @model_validator(mode="after")
    def _lines_are_placed(self) -> Self:
        for lines in [self.lines] if self.lines else (self.lines_in or {}).values():
            if fault := _fault_in(lines):
                raise conflict("lines", fault)
        return self


class CatalogueCurve(CurveShape):
    """A curve that a pack lists."""

    method: Annotated[str, choice(*FORMULAS)] = "power_law"
    source: Provenance
    coefficients: dict[str, list[Number]] = Field(default_factory=no_keys)


class FitRecord(Model):
    """The test results that a curve file was fitted to."""

    file: Prose
    sha256: Text
    method: Text
    specimens: Whole


class CurveFile(CurveShape):
    """A user's own curve."""

    format: Format = FORMAT
    kind: Annotated[str, choice("sn_curve")] = "sn_curve"
    source: Prose | None = Field(None, description="The test report or standard that the curve comes from")
    data: FitRecord | None = None

    @model_validator(mode="after")
    def _has_lines(self) -> Self:
        if not self.lines and not self.lines_in:
            raise conflict("lines", "is missing; give m and log_a")
        return self


class CurveChoice(Model):
    """A curve from the catalogue, or a curve file."""

    model_config = SHORT_FORM

    name: Text | None = Field(None, description="From the catalogue; `curve: NAME` says the same")
    file: Prose | None = Field(None, description="A curve file, such as `boltcheck fit --curve` writes")

    @property
    def label(self) -> str:
        """What rules and reports call the curve."""
        return self.name or f"file {self.file}"

    @model_validator(mode="before")
    @classmethod
    def _bare_name(cls, data: Any) -> Any:
        return {"name": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _one(self) -> Self:
        if (self.name is None) == (self.file is None):
            raise conflict("", "give a curve's name, or {file: curve.yaml}")
        return self
