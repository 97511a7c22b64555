"""The catalogues that packs can fill, and the model of each one's entries."""

from collections.abc import Mapping
from typing import Any

from boltcheck.inputs.alloys import Alloy
from boltcheck.inputs.curves import CatalogueCurve, TestedCurve
from boltcheck.inputs.grades import CoarsePitches, Grade
from boltcheck.inputs.materials import MaterialEntry
from boltcheck.readers.model import Model

Catalogues = Mapping[str, Mapping[str, Any]]

ENTRY_MODELS: dict[str, type[Model]] = {
    "grades": Grade,
    "alloys": Alloy,
    "coarse_pitches": CoarsePitches,
    "tested_curves": TestedCurve,
    "curves": CatalogueCurve,
    "materials": MaterialEntry,
}
SHIPPED_ONLY = ("tested_curves",)
