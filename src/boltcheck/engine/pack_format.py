"""What a file in a rule pack may hold."""

from typing import Annotated, Any

from pydantic import Field

from boltcheck.result.status import STATUSES
from boltcheck.spec.fields import FORMAT, Flag, Format, OneOrMore, Prose, Text, choice
from boltcheck.spec.model import Model
from boltcheck.spec.source import Citation, Provenance

DEFAULT_KIND = "bolted"


class Reference(Model):
    name: Text
    title: Prose


class ParameterEntry(Model):
    value: Any  # a number with its unit, a text, a list of texts, or a table as a mapping
    source: Provenance
    title: Text | None = None
    symbol: Text = ""


class ValueEntry(Model):
    formula: Prose
    title: Text
    symbol: Text = ""
    negative: Text = ""
    source: Citation | None = None
    report: Flag = False  # worked out even if no rule uses it


class Qualifier(Model):
    when: Prose
    because: Prose


class RuleCase(Model):
    name: Text | None = None
    given: dict[str, Any] = Field(default_factory=dict)
    expect: Annotated[str, choice(*STATUSES)]


class RuleEntry(Model):
    id: Text
    title: Text
    source: Citation
    family: Text | None = None
    applies: Prose = "true"
    for_each: Annotated[str, choice("load")] | None = None
    needs: Annotated[list[Text], OneOrMore] = Field(default_factory=list)
    require: Prose
    otherwise: Annotated[str, choice("fail", "review", "incomplete")] = "fail"
    near_miss: Qualifier | None = None  # not met, but a matter for review
    doubt: Qualifier | None = None  # met, but still a matter for review
    remedy: Prose
    report: Annotated[list[Text], OneOrMore] = Field(default_factory=list)
    tests: list[RuleCase] = Field(default_factory=list)


class NoteEntry(Model):
    kind: Annotated[str, choice("assumption", "not_checked")] = "assumption"
    when: Prose = "true"
    text: Prose


class PackFile(Model):
    format: Format = FORMAT
    kind: Annotated[str, choice("rules")] = "rules"
    applies_to: Annotated[list[Text], Field(min_length=1), OneOrMore] = Field(default_factory=lambda: [DEFAULT_KIND])
    documents: dict[str, Reference] = Field(default_factory=dict)
    families: dict[str, Text] = Field(default_factory=dict)
    parameters: dict[str, ParameterEntry] = Field(default_factory=dict)
    values: dict[str, ValueEntry] = Field(default_factory=dict)
    rules: list[RuleEntry] = Field(default_factory=list)
    notes: list[NoteEntry] = Field(default_factory=list)
    # Entries that the facts interpret, by catalogue and name: grades, curves and so on.
    catalogues: dict[str, dict[str, Any]] = Field(default_factory=dict)
