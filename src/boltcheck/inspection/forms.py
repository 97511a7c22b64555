"""Telling from its header what kind of table a file holds, and what a column of loads may be."""

import re
from collections.abc import Sequence
from functools import cache

from boltcheck.inputs.loads import COMPONENTS
from boltcheck.methods.fatigue_tests.specimens import specimen_layout
from boltcheck.methods.loads.histograms import histogram_layout
from boltcheck.methods.loads.histories import history_layout
from boltcheck.methods.loads.sea_states import SCATTER_LAYOUT
from boltcheck.methods.rotary import stress_table
from boltcheck.readers.tables import Layout, TableSource
from boltcheck.readers.tables.captions import Caption
from boltcheck.readers.tables.header_words import NO_UNIT, unit_or_none
from boltcheck.readers.tables.matching import Matcher
from boltcheck.units import FORCE, MOMENT, STRESS

HISTORY = history_layout(timed=False)
SPECIMENS = specimen_layout(None, "give --level range or --level amplitude")
# Each kind of histogram knows other words, as in "Tension range".
HISTOGRAMS = Layout(tuple(column for of in COMPONENTS for column in histogram_layout(of).columns), ())
LEVELS = {"range", "amplitude", "to"}
MEANINGS = {
    "axial": "the whole stress or force in one bolt",
    "bending": "the bending in one bolt",
    "tension": "the tension on the whole joint",
    "moment": "the bending moment on the whole joint",
    "pressure": "the pressure inside the seal",
}


@cache
def any_layout() -> tuple[Layout, list[str]]:
    """A layout that finds every kind of table, and the quantities that the options may name."""
    tensor = [column for column in stress_table.LAYOUT.columns if column.name in stress_table.COMPONENTS]
    columns = (*HISTORY.columns, *HISTOGRAMS.columns, *tensor, *SCATTER_LAYOUT.columns[:2])
    # A range alone tells nothing, since a logger's list of channels has one too.
    required = (*COMPONENTS, *stress_table.COMPONENTS, "cycles", "file")
    layouts = (HISTORY, HISTOGRAMS, stress_table.LAYOUT, SPECIMENS, SCATTER_LAYOUT)
    known = (column.name for layout in layouts for column in layout.columns)
    return Layout(columns, (required,), allows_npy=True), list(dict.fromkeys(known))


def named_by(captions: Sequence[Caption], layout: Layout, source: TableSource) -> set[str]:
    """The layout's quantities that these columns hold, by their headers or by the options."""
    matcher = Matcher(layout, source, "")
    captions = [caption for caption in captions if caption.index not in matcher.ignored([caption])]
    numbered = {name for name, index in matcher.by_number.items() if any(each.index == index for each in captions)}
    return (matcher.named(captions) | numbered) & {column.name for column in layout.columns}


def quantities_of(header: str, unit_text: str, *, is_histogram: bool) -> list[str]:
    """What a column may hold. There is one answer only if the header and the unit leave no doubt."""

    def says(words: str) -> bool:
        return bool(re.search(words, header, re.IGNORECASE))

    unit = unit_or_none(unit_text) if unit_text else None
    dimension = unit.dimension if unit else STRESS if says("stress|σ|pressure") else None
    is_of_bolt = says(r"bolt|stud(?!y)")
    is_derived = says(r"mises|tresca|princ|equiv|shear|lateral|torq|tors|max|min|mean|avg|std|rms|preload|delta|dyn")
    if dimension == STRESS:
        if says("pressure") and not says("ext|contact|ambient"):
            return ["pressure"]
        is_in_pressure_unit = bool(re.match("bar|psi", unit_text)) and not says("stress")
        is_axial = (is_histogram and not is_in_pressure_unit) or is_of_bolt or says("axial")
        sure, possible = "bending" if says("bend") else "axial" if is_axial else "", ["axial", "bending", "pressure"]
    elif dimension == FORCE:
        is_axial = is_of_bolt or (is_histogram and says("axial"))
        sure, possible = "axial" if is_axial else "tension" if says("effective|riser") else "", ["axial", "tension"]
        sure = sure or ("tension" if is_histogram and says("tension") else "")
    elif dimension == MOMENT:
        sure, possible = ("bending" if is_of_bolt else "moment") if says("bend|moment") else "", ["moment", "bending"]
    else:
        return [] if unit_text not in NO_UNIT else ["axial", "tension", "moment"]
    return [sure] if sure and not is_derived else possible
