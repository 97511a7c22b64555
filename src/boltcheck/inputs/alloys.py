"""Families of alloys, and the family that the name of a grade points to."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Annotated

from pydantic import Field

from boltcheck.readers.fields import OneOrMore, Text, choice
from boltcheck.readers.model import Model, no_items
from boltcheck.readers.source import Provenance

LOW_ALLOY_STEEL = "low_alloy_steel"
FAMILIES = (LOW_ALLOY_STEEL, "stainless_steel", "duplex_steel", "nickel_alloy", "other")
Family = Annotated[str, choice(*FAMILIES)]

_WORD_START = r"(?<![^\W_])(?<!\d[.,])"
_WORD_END = r"(?![^\W_]|[.,]\d|\s*(?:mpa|ksi|n/mm|hv|hb|mm))"  # the 660 of "660 MPa" names no alloy


class Alloy(Model):
    """Well-known names of one family."""

    family: Family
    also: Annotated[list[Family], OneOrMore] = Field(default_factory=no_items)  # other families that a spec may state
    names: Annotated[list[Text], OneOrMore]
    source: Provenance


@lru_cache(maxsize=256)
def _any_of(names: tuple[str, ...]) -> re.Pattern[str]:
    """Finds any of the names as a whole word, however its letters and digits are spaced: K-500, K500 or K 500."""
    spellings = (r"[\W_]?".join(re.findall(r"\d+|[^\W\d_]+", name.casefold())) for name in names)
    return re.compile(f"{_WORD_START}(?:{'|'.join(filter(None, spellings)) or '(?!)'}){_WORD_END}")


def alloys_named_in(grade_name: str, *, alloys: Mapping[str, Alloy]) -> list[Alloy]:
    """The entries that have a name among the words of `grade_name`. A490 does not name A4."""
    words = re.sub(r"(?<=[a-z]{3})(?=\d)", " ", grade_name.casefold())  # Inconel718, AISI4140
    return [alloy for alloy in alloys.values() if _any_of(tuple(alloy.names)).search(words)]


def family_by_name(grade_name: str, *, alloys: Mapping[str, Alloy]) -> str | None:
    """The family that the name points to. None if it names no alloy, or both a low-alloy steel and another."""
    families = [alloy.family for alloy in alloys_named_in(grade_name, alloys=alloys)]
    if not families or (LOW_ALLOY_STEEL in families and len(set(families)) > 1):
        return None
    return families[0]


def families_allowed(grade_name: str, *, listed_family: str | None, alloys: Mapping[str, Alloy]) -> list[str]:
    """The families that a spec may state for this grade. `listed_family` is what the grade catalogue says of it."""
    if listed_family:
        return [listed_family]
    named = alloys_named_in(grade_name, alloys=alloys)
    return list(dict.fromkeys(family for alloy in named for family in (alloy.family, *alloy.also))) or list(FAMILIES)
