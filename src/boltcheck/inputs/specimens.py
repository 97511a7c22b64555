"""The table of a fatigue test's results, and the methods by which it can be evaluated."""

from typing import Annotated

from pydantic import Field

from boltcheck.inputs.curves import MEASURES
from boltcheck.readers.fields import choice
from boltcheck.readers.tables import TableSource

EVALUATIONS = ("sn", "censored", "finite-life", "staircase", "boundary", "arcsine", "combined")


class Results(TableSource):
    """A table with one row for each specimen."""

    level: Annotated[str, choice(*MEASURES)] | None = Field(None, description="What a column named only stress holds")
