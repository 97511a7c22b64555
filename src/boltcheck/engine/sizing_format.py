"""What a pack may say under `sizing`, for `boltcheck size` and `boltcheck capacity`. docs/sizing.md describes it."""

from typing import Annotated

from pydantic import Field

from boltcheck.readers.fields import Flag, OneOrMore, Positive, Prose, Text, choice
from boltcheck.readers.model import Model, no_items, no_keys

_Names = Annotated[list[Text], OneOrMore]


class VariableEntry(Model):
    """More about a field than its input says; or, with `moves` or `scales`, several fields that are varied as one."""

    title: Text | None = None
    also: _Names = Field(default_factory=no_items)  # short names for --vary
    moves: _Names = Field(default_factory=no_items)  # fields that keep their proportions; the first stated leads
    scales: _Names = Field(default_factory=no_items)  # fields of a list's records that one factor multiplies
    reported_as: Text | None = None  # the value that `passing` is given in
    shows: _Names = Field(default_factory=no_items)  # values to give with each answer
    # The rest is for choices.
    candidates: _Names = Field(default_factory=no_items)
    candidates_from: Text | None = None  # a column of a table, as table.column
    weight: Text | None = None  # the value by which the lightest comes first
    suits: Text | None = None  # a yes-or-no value that must hold of a candidate
    within: dict[str, Positive] = Field(default_factory=no_keys)  # values that stay so near those of the present choice
    brings: dict[str, Text] = Field(default_factory=no_keys)  # other fields, each set to a text with {values} in it
    keeps: dict[str, Text] = Field(default_factory=no_keys)  # variables, each moved so that a value stays as it is


class RemedyEntry(Model):
    """A change that is tried when no field is named."""

    vary: Text
    direction: Annotated[str, choice("up", "down", "either")] = "either"
    unless: Text | None = None  # a yes-or-no value
    each: Flag = False  # for a factor on a list: one record at a time


class SizingNote(Model):
    """Something that the reader must know of an answer."""

    on: _Names
    when: Text | None = None  # a yes-or-no value
    text: Prose


class CapacityAxis(Model):
    """One component of the probing load."""

    title: Text
    component: Text
    si: Text  # the unit that it is shown in
    us: Text
    marked_at: Text  # the value that places each of the design's loads


class CapacityEntry(Model):
    """The envelope of two loads, at several levels of a third."""

    title: Text
    caption: Prose
    family: Text
    probe: Text  # the field of a record that takes the components, such as load.static
    x: CapacityAxis
    y: CapacityAxis
    level: CapacityAxis
    leaves_out: _Names = Field(default_factory=no_items)  # rules that only ask for the design's own loads


class SizingEntry(Model):
    """All that one file says about searching."""

    variables: dict[str, VariableEntry] = Field(default_factory=no_keys)
    remedies: list[RemedyEntry] = Field(default_factory=no_items)
    never: _Names = Field(default_factory=no_items)  # variables that no pack's remedies may propose
    notes: list[SizingNote] = Field(default_factory=no_items)
    thread_series: dict[str, _Names] = Field(default_factory=no_keys)
    capacity: CapacityEntry | None = None
