"""What a file in a rule pack may hold. docs/extending.md describes each key."""

from typing import Annotated, Any, Self, get_args

from pydantic import BeforeValidator, Field, model_validator

from boltcheck.engine.schematic_format import SchematicEntry
from boltcheck.engine.sizing_format import SizingEntry
from boltcheck.readers.fields import FORMAT, Flag, Format, OneOrMore, Positive, Prose, Text, choice
from boltcheck.readers.model import Model, WhenGiven, conflict, no_items, no_keys
from boltcheck.readers.source import Citation, Provenance
from boltcheck.result.exhibits import Style
from boltcheck.result.status import STATUSES, VERDICTS

ALL_KINDS = "all"
FIRST_KIND = "bolted"  # a spec or a pack file that names no kind is of this one, as in the first release
Names = Annotated[list[Text], OneOrMore]
_DEFAULT_TOLERANCE = 0.001


def _exactly_one(entry: Model, *keys: str) -> None:
    if sum(getattr(entry, key) is not None for key in keys) != 1:
        raise conflict("", f"give exactly one of {', '.join(keys)}")


class Reference(Model):
    """A document that rules cite."""

    name: Text
    title: Prose


class StarterEntry(Model):
    """A commented spec that `boltcheck init` writes."""

    title: Text
    file: Text


class KindEntry(Model):
    """A kind of spec."""

    title: Text
    starter: Prose | None = None  # a file of the pack, or the text itself; offered under the kind's name
    starters: dict[str, StarterEntry] = Field(default_factory=no_keys)
    described_by: Names = Field(default_factory=no_items)  # fields that say on page one what the connection is
    headlines: Names = Field(default_factory=no_items)  # values on page one
    derived: Names = Field(default_factory=no_items)  # further values that the report derives though no rule uses them
    families: Names = Field(default_factory=no_items)  # the order of the report's sections; any others follow
    symbols: dict[str, Text] = Field(default_factory=no_keys)  # the standard's own symbols for names that kinds share
    main_values: Names = Field(default_factory=no_items)  # values that page one lists after `described_by`
    against: dict[str, Text] = Field(default_factory=no_keys)  # for a headline, the value that it has to reach
    margins: Names = Field(default_factory=no_items)  # guards whose utilization is a margin all the same
    without_margin: Names = Field(default_factory=no_items)  # rules or families that are shown with no utilization
    conditions: Names = Field(default_factory=no_items)  # rules or families that are listed with the guards when met
    scales: dict[str, Text] = Field(default_factory=no_keys)  # for a bare number, the value that names its scale
    in_place_of_ours: Names = Field(default_factory=no_items)  # fields that replace a figure of the packs
    in_words: dict[str, Text] = Field(default_factory=no_keys)  # choices as people say them
    whole_tables: Names = Field(default_factory=no_items)  # exhibits that are printed at greater length
    drawing: Text | None = None  # an exhibit that takes the schematic's place, where a result has it
    schematic: SchematicEntry | None = None
    schema_name: Text | None = None


class SectionEntry(Model):
    """A mapping in the spec that holds inputs."""

    title: Text
    description: Prose | None = None
    required: Flag = False
    schema_name: Text | None = None


class InputEntry(Model):
    """A field of the spec; or, with `part`, a part of one."""

    title: Text
    type: Names | None = None
    part: Text | None = None
    field: Text | None = None  # if the spec does not call it by its name
    reported_as: Text | None = None  # the field that messages name, if it is not the input's own
    symbol: Text = ""
    negative: Text = ""
    description: Prose | None = None
    required: Flag = False
    default: Text | None = None
    default_from: Text | None = None
    usual: Any = None
    choices: Names = Field(default_factory=no_items)
    choices_from: Text | None = None  # a table's key, as table.key
    also: dict[str, Text] = Field(default_factory=no_keys)  # other spellings of the choices
    sign: Annotated[str, choice("any", "positive", "not_negative")] | None = None
    at_least: Text | None = None
    at_most: Text | None = None
    below: Text | None = None
    blank_allowed: Flag = False
    item: Text | None = None  # what expressions call one record of a list
    named_by: Text | None = None  # the field that names each record of a list
    schema_name: Text | None = None

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if self.type is None and self.part is None:
            raise conflict("type", "is missing; give one, such as length, stress, temperature, number, flag or text")
        if self.default is not None and self.default_from is not None:
            raise conflict("default", "give default or default_from, not both")
        if self.required and (self.default is not None or self.default_from is not None):
            raise conflict("required", "an input with a default is not required; remove one")
        if (self.type == ["list"]) != (self.item is not None):
            raise conflict("item", "a list needs `item`, the name of one of its records, and nothing else has one")
        return self


class AddedItem(Model):
    """A record that a pack puts at the start of a list, as make-up is put among the loads."""

    to: Text
    name: Text
    suffix: Text  # added to the name while a record of the spec has it too
    at: Text  # the field of the spec that its checks point to
    when: Prose = "true"
    values: dict[str, Prose] = Field(default_factory=no_keys, alias="set")


class ParameterEntry(Model):
    """A limit or a constant."""

    value: Any  # a number with its unit, a text, a list of texts, or a table as a mapping
    source: Provenance
    title: Text | None = None
    symbol: Text = ""
    type: Annotated[str, choice("temperature")] | None = None  # without it, degrees are a difference


class ColumnEntry(Model):
    """A key or a column of a table. Its type alone will do."""

    type: Text
    header: Text | None = None  # if the file does not call it by its name
    unit: Text | None = None  # if neither the header nor the cells give one
    match: Annotated[str, choice("up_to", "from", "exact", "interpolate")] | None = None

    @model_validator(mode="before")
    @classmethod
    def _type_alone(cls, data: Any) -> Any:
        return {"type": data} if isinstance(data, str) else data


class TableEntry(Model):
    """Rows of figures that formulas look up."""

    keys: Annotated[dict[str, ColumnEntry], Field(min_length=1)]
    columns: Annotated[dict[str, ColumnEntry], Field(min_length=1)]
    source: Provenance
    title: Text | None = None
    file: Text | None = None
    rows: list[Any] | None = None
    interpolate: Flag = False

    @model_validator(mode="after")
    def _has_rows(self) -> Self:
        _exactly_one(self, "file", "rows")
        return self


class ValueCase(Model):
    """What a value comes to for given inputs."""

    name: Text | None = None
    given: dict[str, Any] = Field(default_factory=no_keys)
    expect: Text
    tolerance: Positive = _DEFAULT_TOLERANCE


class Binding(Model):
    """A Python method, and an expression for each of its arguments."""

    method: Text | None = None
    arguments: dict[str, Any] = Field(default_factory=no_keys, alias="with")


class Absence(Model):
    """What to say when a part has no value."""

    reason: Prose | None = None
    missing: Text | None = None
    in_spec: Flag = True


class ValueEntry(Binding):
    """A named value: from a formula, from another formula with other names, from a method, or a part of an object."""

    title: Text
    formula: Prose | None = None
    same_as: Text | None = None
    part: Text | None = None
    symbol: Text = ""
    negative: Text = ""
    source: Citation | None = None
    report: Flag = False  # worked out even if no rule uses it
    tests: Annotated[list[ValueCase], WhenGiven()] = Field(default_factory=no_items)
    # The rest is for methods and parts.
    for_each: Text | None = None
    how: Prose = ""
    field: Text = ""  # of the spec, if the value comes mainly from one
    absent: Absence | None = None
    aside: Names = Field(default_factory=no_items)  # arguments that the report does not count among its inputs
    shows: Names = Field(default_factory=no_items)  # values that the report derives with it
    reads_files: Flag = False  # worked out before any rule, so that bad input is found whether it is used or not
    publishes: Text | None = None  # a part that holds further values for the result, by name

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        if self.formula is None and not (self.same_as or self.method or self.part):
            raise conflict("formula", "is missing; add it")
        _exactly_one(self, "formula", "same_as", "method", "part")
        if self.arguments and not (self.method or self.same_as):
            raise conflict("with", "belongs to `method` or `same_as`; remove it")
        return self


class ConstraintEntry(Binding):
    """A condition across fields without which the spec is bad input."""

    require: Prose | None = None
    message: Prose | None = None
    field: Text = ""
    for_each: Text | None = None

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        _exactly_one(self, "require", "method")
        if self.require and not self.message:
            raise conflict("message", "is missing; say what is wrong and how to fix it")
        return self


class Qualifier(Model):
    """A condition under which a rule's outcome is review."""

    when: Prose
    because: Prose
    remedy: Prose | None = None  # if the rule's own would not help


def _one_or_more_mappings(given: Any) -> Any:
    return [given] if isinstance(given, dict) else given


class RuleCase(Model):
    """The status that a rule gives for given values."""

    name: Text | None = None
    given: dict[str, Any] = Field(default_factory=no_keys)
    expect: Annotated[str, choice(*STATUSES)]


class RuleEntry(Model):
    """A requirement, and what it means if it is not met."""

    id: Text
    title: Text
    source: Citation
    family: Text | None = None
    applies: Prose = "true"
    for_each: Text | None = None
    needs: Names = Field(default_factory=no_items)
    require: Prose
    otherwise: Annotated[str, choice("fail", "review", "incomplete")] = "fail"
    near_miss: Qualifier | None = None  # not met, but a matter for review
    # Met, but still a matter for review.
    doubts: Annotated[list[Qualifier], BeforeValidator(_one_or_more_mappings)] = Field(
        default_factory=no_items, alias="doubt"
    )
    remedy: Prose
    report: Names = Field(default_factory=no_items)
    replaces_note: Names = Field(default_factory=no_items)
    tests: Annotated[list[RuleCase], WhenGiven()] = Field(default_factory=no_items)

    @property
    def doubt(self) -> Qualifier | None:
        """All the doubts as one, for a description of the rule."""
        if len(self.doubts) <= 1:
            return next(iter(self.doubts), None)
        return Qualifier.model_construct(
            when=" or ".join(f"({each.when.strip()})" for each in self.doubts),
            because=" ".join(each.because.strip() for each in self.doubts),
        )


class NoteEntry(Model):
    """An assumption, or something that was not checked."""

    id: Text | None = None
    kind: Annotated[str, choice("assumption", "not_checked")] = "assumption"
    rests_on: Text | None = None  # its heading under "What this verdict rests on", if it belongs on page one
    when: Prose = "true"
    text: Prose


class Repeated(Model):
    """Something that is drawn for each record of a list."""

    for_each: Text | None = None
    where: Prose = "true"
    order_by: Prose | None = None  # the largest first


class ExhibitColumn(Model):
    """A column of a table in the report. Its cell is blank where `when` does not hold."""

    title: Text
    value: Prose
    when: Prose = "true"
    unit: Annotated[str, choice("%")] | None = None


class ExhibitTable(Repeated):
    """A table in the report, with a row for each record."""

    columns: Annotated[list[ExhibitColumn], Field(min_length=1)]


class AxisEntry(Model):
    """An axis of a chart. Its unit follows from the points."""

    title: Text
    log: Flag = False
    zero: Flag = True


class SeriesEntry(Repeated):
    """A line or some points; for each record of a list, a mark with its name."""

    label: Text = ""
    style: Annotated[str, choice(*get_args(Style))] = "line"
    points: Annotated[list[tuple[Prose, Prose]], Field(min_length=1)]


class ChartEntry(Model):
    """A chart in the report."""

    x: AxisEntry
    y: AxisEntry
    series: Annotated[list[SeriesEntry], Field(min_length=1)]


class ExhibitEntry(Binding):
    """A table, a list of values or a chart for the report; or a method that gives some."""

    id: Text
    family: Text | None = None
    title: Text = ""
    caption: Prose = ""
    when: Prose = "true"
    values: Names | None = None
    table: ExhibitTable | None = None
    chart: ChartEntry | None = None

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        _exactly_one(self, "values", "table", "chart", "method")
        if not self.method and not self.title:
            raise conflict("title", "is missing; add it")
        return self


class ExpectedValue(Model):
    """A value of an example. The value alone will do."""

    value: Text
    tolerance: Positive | None = None
    note: Prose | None = None

    @model_validator(mode="before")
    @classmethod
    def _value_alone(cls, data: Any) -> Any:
        return {"value": data} if isinstance(data, str) else data


class Expectation(Model):
    """What an example's result must hold."""

    verdict: Annotated[str, choice(*VERDICTS)] | None = None
    checks: dict[str, Annotated[str, choice(*STATUSES)]] = Field(default_factory=no_keys)
    values: dict[str, ExpectedValue] = Field(default_factory=no_keys)

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        if not (self.verdict or self.checks or self.values):
            raise conflict("", "expects nothing; give a verdict, checks or values")
        return self


class ExampleEntry(Model):
    """A whole spec with its expected result."""

    name: Text
    spec: dict[str, Any] | None = None
    file: Text | None = None
    expect: Expectation
    tolerance: Positive = _DEFAULT_TOLERANCE
    source: Citation | None = None

    @model_validator(mode="after")
    def _has_a_spec(self) -> Self:
        _exactly_one(self, "spec", "file")
        return self


class PackFile(Model):
    """One file of a pack."""

    format: Format = FORMAT
    kind: Annotated[str, choice("rules")] = "rules"
    applies_to: Annotated[list[Text], Field(min_length=1), OneOrMore] | None = None
    documents: dict[str, Reference] = Field(default_factory=no_keys)
    families: dict[str, Text] = Field(default_factory=no_keys)
    kinds: dict[str, KindEntry] = Field(default_factory=no_keys)
    sections: dict[str, SectionEntry] = Field(default_factory=no_keys)
    inputs: dict[str, InputEntry] = Field(default_factory=no_keys)
    added_items: list[AddedItem] = Field(default_factory=no_items)
    constraints: list[ConstraintEntry] = Field(default_factory=no_items)
    parameters: dict[str, ParameterEntry] = Field(default_factory=no_keys)
    tables: dict[str, TableEntry] = Field(default_factory=no_keys)
    values: dict[str, ValueEntry] = Field(default_factory=no_keys)
    rules: list[RuleEntry] = Field(default_factory=no_items)
    notes: list[NoteEntry] = Field(default_factory=no_items)
    exhibits: list[ExhibitEntry] = Field(default_factory=no_items)
    # Cases of values that other files declare.
    tests: Annotated[dict[str, list[ValueCase]], WhenGiven()] = Field(default_factory=no_keys)
    examples: Annotated[list[ExampleEntry], WhenGiven()] = Field(default_factory=no_items)
    sizing: SizingEntry | None = None
    # Entries that field types and methods interpret, by catalogue and name: grades, curves and so on.
    catalogues: dict[str, dict[str, Any]] = Field(default_factory=no_keys)
