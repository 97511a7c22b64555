"""Fields that every kind of spec has."""

from typing import Annotated, ClassVar

from pydantic import Field

from boltcheck.spec.fields import FORMAT, Format, Positive, Prose, Text, Time, choice
from boltcheck.spec.model import Conflict, Model

MAX_LOADS = 2000
ENVIRONMENTS = ("air", "seawater_cp", "seawater")
Environment = Annotated[str, choice(*ENVIRONMENTS, also={"seawater with cp": "seawater_cp"})]


class Spec(Model):
    may_be_blank: ClassVar[frozenset[str]] = frozenset({"revision", "title", "project", "prepared_by", "notes"})

    format: Format = FORMAT
    id: Text = Field(description="The connection's number in your PLM system")
    revision: Text | None = None
    title: Text | None = None
    project: Text | None = None
    prepared_by: Text | None = None
    notes: Prose | None = None


class DesignLife(Model):
    design_life: Time | None = Field(None, description="Needed when a load is counted per year")
    design_factor: Positive | None = Field(None, description="On life; the rule pack has a default")


def check_load_names(names: list[str]) -> None:
    """Checks and waivers refer to a load by its name."""
    if len(names) > MAX_LOADS:
        raise ValueError(f"more than {MAX_LOADS:,} loads; gather cycles in a histogram")
    first: dict[str, int] = {}
    repeats = [
        ((index, "name"), f"load {first[name.casefold()] + 1} has this name too; give each its own")
        for index, name in enumerate(names)
        if first.setdefault(name.casefold(), index) != index
    ]
    if repeats:
        raise Conflict(*repeats)
