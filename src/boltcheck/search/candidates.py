"""The values that are tried for a choice: the packs' list, or else all that the field's type knows."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from boltcheck.engine.definitions import Input, TableDefinition
from boltcheck.engine.sizing_format import VariableEntry
from boltcheck.inputs.curves import TESTED_CURVES
from boltcheck.inputs.threads import Thread, parse_thread
from boltcheck.search.trials import Trials


def candidates_for(declared: Input, stated: Any, entry: VariableEntry, trials: Trials) -> list[str]:
    """Each as it would be typed. There are none for free text or a table."""
    catalogues = trials.catalogues
    if entry.candidates:
        return entry.candidates
    if entry.candidates_from:
        name, _, column = entry.candidates_from.rpartition(".")
        definition = trials.book.definitions[name]
        assert isinstance(definition, TableDefinition)
        return list(dict.fromkeys(str(row[column]) for row in definition.table.rows))
    if isinstance(stated, Thread):
        return [thread_like(stated, each) for each in _series_of(stated, trials.guide.thread_series)]
    if declared.type.kind == "flag":
        return ["true", "false"]
    if declared.entry.type in (["curve"], ["curve_name"]):
        return [TESTED_CURVES, *catalogues["curves"]]
    return list(catalogues["materials"] if declared.entry.type == ["material"] else declared.type.choices)


def is_same_size(text: str, thread: Thread) -> bool:
    """Whether a designation has the diameter and the pitch of a thread."""
    try:
        other = parse_thread(text)
    except ValueError:
        return False
    pairs = ((other.diameter, thread.diameter), (other.pitch or 0.0, thread.pitch or 0.0))
    return all(math.isclose(*pair, rel_tol=1e-3) for pair in pairs)


def listed_size(text: str, series: Mapping[str, Sequence[str]]) -> str:
    """A size such as 1.875-8 as the series write it, if one has it."""
    thread = parse_thread(text)
    return next((size for sizes in series.values() for size in sizes if is_same_size(size, thread)), text)


def _series_of(thread: Thread, series: Mapping[str, Sequence[str]]) -> Sequence[str]:
    """The first series that has this thread, or else the first in its system of units."""
    alike = [sizes for sizes in series.values() if sizes and sizes[0].startswith("M") == thread.is_metric]
    own = (sizes for sizes in alike if any(is_same_size(size, thread) for size in sizes))
    return next(own, alike[0] if alike else ())


def thread_like(present: Thread, size: str) -> str:
    """A size such as `2-8 UN` or `M20x2.5`, with the form and the class of the present thread."""
    start, _, series = size.partition("UN")
    if size.startswith("M") != present.is_metric:
        return size
    if not present.is_metric:
        size = f"{start.strip()} {present.form}{series}" if present.form else start.strip()
    return f"{size}-{present.fit}" if present.fit else size
