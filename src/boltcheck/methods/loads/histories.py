"""Reading a history: its columns, and the checks that it is one signal with no samples lost."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from boltcheck.inputs.loads import COMPONENTS
from boltcheck.mechanics.rainflow import Floats
from boltcheck.problems import InputError, quoted
from boltcheck.readers.tables import ExpectedColumn, InputTable, Layout
from boltcheck.readers.tables.table import Labels
from boltcheck.units import TIME

_ALIASES = {
    "axial": ("axial stress", "axial force", "bolt stress", "bolt force", "bolt load", "stress"),
    "bending": ("bending stress", "bolt bending", "bolt bending stress", "bending 1"),
    "tension": ("effective tension", "riser tension"),
    "moment": ("bending moment", "moment 1"),
    "moment_2": ("bending moment 2",),
    "pressure": ("internal pressure",),
}
LOAD_COLUMNS = {
    name: ExpectedColumn(name, dimensions, _ALIASES.get(name, ())) for name, dimensions in COMPONENTS.items()
}
_TIME_NAMES = ("t", "elapsed time", "simulation time", "running time", "timestamp", "date time")
_STEADY_SHARE = 0.99  # of its time steps must be alike before a record counts as evenly sampled


@cache
def history_layout(*, timed: bool) -> Layout:
    """A record that is `timed` needs its length, since it occurs for a share of the time."""
    time = ExpectedColumn("time", (TIME,), _TIME_NAMES, kind="time", optional_unit=not timed)
    required = (tuple(COMPONENTS), ("time",)) if timed else (tuple(COMPONENTS),)
    return Layout((*LOAD_COLUMNS.values(), time), required, lost_loads="any", is_signal=True, allows_npy=True)


def check_history(table: InputTable, *, timed: bool) -> InputTable:
    """Raises InputError unless the table is one whole signal. The pauses between blocks are taken out of its time."""
    if table.length < 2:
        raise table.refusal(0, "", "a history needs two samples or more; write one state as `static`")
    if "time" not in table:
        _refuse_repeating_labels(table)
        return table
    time = table.numbers["time"]
    if timed and time.doubt:
        raise table.refusal(0, "time", f"{time.doubt}; write them as year-month-day hours:minutes:seconds")
    steps = np.diff(time.values)
    if steps.min() <= 0:
        _refuse_time_that_does_not_rise(table, steps)
    usual = _usual_step(steps)
    pauses = np.array(table.blocks[1:], dtype=int) - 1
    if len(pauses):
        steps[pauses] = np.minimum(steps[pauses], np.median(steps))
        time.values = np.append(0, np.cumsum(steps))
    if usual and steps.max() > 1.5 * usual:
        ignore = table.source.hint("ignore", time.header or "time")
        message = f"samples are missing above this row; fill the gap, split the record, or give {ignore}"
        raise table.refusal(int((steps > 1.5 * usual).argmax()) + 1, "time", message)
    return table


def _usual_step(steps: Floats) -> float:
    """The time step of an evenly sampled record, and zero for any other."""
    sample = np.sort(steps[:: max(1, len(steps) // 1000)])
    usual = float(sample[len(sample) // 2])
    is_steady = np.count_nonzero(np.abs(sample - usual) < usual / 100) >= _STEADY_SHARE * len(sample)
    return usual if is_steady else 0.0


def _refuse_time_that_does_not_rise(table: InputTable, steps: Floats) -> None:
    changes = {name: np.diff(labels.codes) != 0 for name, labels in table.other_labels.items()}
    if (steps < 0).any():
        row = int((steps < 0).argmax())
        for name, changed in changes.items():
            if changed[row]:
                raise _several_signals(table, row + 1, name, "time runs backwards here")
        message = (
            "time runs backwards here; put the rows in order, or if the file holds several signals, pick one with "
            f"{table.source.hint('where')} or {table.source.hint('last_row')}"
        )
        raise table.refusal(row + 1, "time", message)
    for name, changed in changes.items():
        at_one_time = changed & (steps == 0)
        if at_one_time.any() and _returns(table.other_labels[name]):
            raise _several_signals(table, int(at_one_time.argmax()) + 1, name, "this time is repeated")
    if not steps.any():
        raise table.refusal(
            0, "time", f"time stands still; fix the column, or list it in {table.source.hint('ignore')}"
        )


def _named(labels: Labels) -> NDArray[np.int32]:
    """The codes of the rows that have a label."""
    blank = labels.texts.index("") if "" in labels.texts else -1
    return labels.codes.compress(labels.codes != blank)


def _returns(labels: Labels) -> bool:
    """Whether a label comes back after another."""
    codes = _named(labels)
    return bool(np.count_nonzero(np.diff(codes)) >= len(np.unique(codes)) > 1)


def _refuse_repeating_labels(table: InputTable) -> None:
    for name, labels in table.other_labels.items():
        codes = _named(labels)
        if len(codes) > len(np.unique(codes)) > 1:
            row = int((labels.codes != labels.codes[0]).argmax())
            raise _several_signals(table, row, name, "the file has no time")


def _several_signals(table: InputTable, row: int, name: str, cause: str) -> InputError:
    labels = table.other_labels[name]
    texts = [labels.texts[code] for code in np.unique(_named(labels)).tolist()]
    shown = ", ".join(map(quoted, texts[:10])) + (f" and {len(texts) - 10} more" if len(texts) > 10 else "")
    where, ignore = table.source.hint("where", {name: texts[0]}), table.source.hint("ignore", name)
    message = (
        f"{cause}, and this column has {shown}, so the file may hold several signals. Give each a load of its own "
        f"with {where}; or give {ignore} if it is one signal"
    )
    return table.refusal(row, name, message)
