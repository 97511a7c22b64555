"""Reading fatigue test results."""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats
from boltcheck.problems import InputError, quoted
from boltcheck.readers.fields import name_key, parse_flag
from boltcheck.readers.tables import ExpectedColumn, InputTable, Layout
from boltcheck.result import Axis
from boltcheck.units import FORCE, STRESS, Dimension, format_number, parse_unit

MAX_SPECIMENS = 10_000
_UNSAID = ("stress", "force", "load", "level", "s")
_QUALIFIERS = ("stress", "force", "load", "nominal", "axial", "of")
_SPELLINGS = {
    "failure": "failure failed fail f x broken broke break fracture fractured cracked bruch",
    "run-out": (
        "runout ro o survived survivor unbroken notbroken nofailure nonfailure "
        "nofracture suspended censored durchläufer"
    ),
    "excluded": "excluded exclude invalid discarded void",
}
_OUTCOMES = {word: outcome for outcome, words in _SPELLINGS.items() for word in words.split()}


def names_an_outcome(text: str) -> bool:
    """Whether a label says, in more than a letter or two, that a specimen failed or survived."""
    return len(text) > 2 and _OUTCOMES.get(name_key(text)) in ("failure", "run-out")


def specimen_layout(measure: str | None, how_to_declare: str) -> Layout:
    """`measure` declares what a column named only "stress" or "force" holds."""

    def level(name: str) -> ExpectedColumn:
        return ExpectedColumn(
            name, (STRESS, FORCE), qualifiers=_QUALIFIERS, fallbacks=_UNSAID if name == measure else ()
        )

    columns = (
        level("range"),
        level("amplitude"),
        level("mean"),
        ExpectedColumn(
            "ratio", aliases=("r", "stress ratio", "load ratio", "r ratio"), kind="survey", may_be_blank=True
        ),
        ExpectedColumn(
            "cycles",
            aliases=("cycles to failure", "life", "number of cycles", "nf"),
            kind="count",
            fallbacks=("n",),
            may_be_blank=True,
            may_be_run_out=True,
        ),
        ExpectedColumn(
            "outcome", aliases=("result", "status", "event"), kind="label", fallbacks=("comment", "comments", "remark")
        ),
        ExpectedColumn("failed", aliases=("failure", "fracture", "broken"), kind="label"),
        ExpectedColumn("runout", kind="label"),
        ExpectedColumn("specimen", aliases=("specimen id", "id"), kind="label"),
    )
    question = f"is this a range or an amplitude, which is half a range? Name the column so, or {how_to_declare}"
    return Layout(columns, ((measure,) if measure else ("range", "amplitude"),), dict.fromkeys(_UNSAID, question))


@immutable
class Specimens:
    """The valid tests, in test order."""

    table: InputTable
    measure: str
    rows: NDArray[np.intp]
    outcomes: list[str]  # of every row of the table

    @property
    def levels(self) -> Floats:
        """The amplitude or the range of each specimen."""
        return self.table[self.measure][self.rows]

    @property
    def cycles(self) -> Floats:
        """The cycles of each specimen; NaN where they are not given."""
        return self.table["cycles"][self.rows] if "cycles" in self.table else np.full(len(self.rows), np.nan)

    @property
    def means(self) -> Floats | None:
        """The mean of each specimen, if the table has that column."""
        return self.table["mean"][self.rows] if "mean" in self.table else None

    @property
    def ratios(self) -> Floats | None:
        """Each specimen's stress ratio R, if the table gives one for all of them."""
        if "ratio" not in self.table or np.isnan(self.table["ratio"][self.rows]).any():
            return None
        return self.table["ratio"][self.rows]

    @property
    def failed(self) -> NDArray[np.bool_]:
        """Which specimens failed."""
        return np.array([self.outcomes[row] == "failure" for row in self.rows], dtype=bool)

    @property
    def dimension(self) -> Dimension:
        """Whether the levels are stresses or forces."""
        return self.table.numbers[self.measure].dimension

    @property
    def unit(self) -> str:
        """The unit of the levels in a result."""
        return "MPa" if self.dimension == STRESS else "N"

    def __len__(self) -> int:
        return len(self.rows)

    def where(self, keep: NDArray[np.bool_] | slice) -> "Specimens":
        """Some of the specimens."""
        return replace(self, rows=self.rows[keep])

    def axis(self, *, log: bool = False) -> Axis:
        """A chart's axis for the levels."""
        return Axis(f"{'Stress' if self.dimension == STRESS else 'Load'} {self.measure}", self.unit, log, zero=False)

    def shown(self, level: float) -> str:
        """A level in the file's own unit."""
        unit = self.table.numbers[self.measure].unit
        return f"{format_number(level / parse_unit(unit).factor)} {unit}"

    def refusal(self, message: str, at: int = 0) -> InputError:
        """An error that points to the row of one specimen."""
        return self.table.refusal(int(self.rows[at]) if len(self) else 0, "", message)

    def need_cycles(self) -> None:
        """Raises InputError unless every specimen has its cycles."""
        if not (self.cycles > 0).all():
            at = int((~(self.cycles > 0)).argmax())
            raise self.refusal("this specimen has no `cycles` above zero; give them, or mark it excluded", at)


def specimens_in(table: InputTable, *, run_out: float | None = None) -> Specimens:
    """For a table with no outcomes, `run_out` is the number of cycles from which a specimen counts as unbroken."""
    if table.length > MAX_SPECIMENS:
        raise table.refusal(MAX_SPECIMENS, "", f"more than {MAX_SPECIMENS:,} specimens; check the file")
    if "range" in table and "amplitude" in table:
        raise table.refusal(0, "amplitude", "the file has a range and an amplitude; remove or ignore one")
    measure = "range" if "range" in table else "amplitude"
    if "mean" in table and table.numbers["mean"].dimension != table.numbers[measure].dimension:
        raise table.refusal(0, "mean", f"give the mean and the {measure} both as stresses or both as forces")
    outcomes = _outcomes(table, run_out)
    valid = np.array([outcome in ("failure", "run-out") for outcome in outcomes])
    table.refuse_where(valid & (table[measure] <= 0), measure, "this is not above zero; fix it")
    if "cycles" in table:
        table.refuse_where(table["cycles"] < 0, "cycles", "this is negative; fix it")
    if not valid.any():
        raise table.refusal(0, "", "no specimen is left once the excluded rows are taken out; check them")
    return Specimens(table, measure, np.flatnonzero(valid), outcomes)


def _outcomes(table: InputTable, run_out: float | None) -> list[str]:
    marked = table.numbers["cycles"].is_run_out if "cycles" in table else None
    has_column = any(name in table and any(table.labels[name]) for name in ("failed", "runout", "outcome"))
    if has_column and run_out is not None:
        ignore = table.source.hint("ignore")
        raise table.refusal(0, "outcome", f"the file gives each outcome; leave the flag out, or {ignore} that column")
    if has_column:
        outcomes = [_outcome(table, row) for row in range(table.length)]
        if marked is not None:
            message = "cycles written with > are a run-out, but the outcome is a failure; fix one"
            table.refuse_where(marked & (np.array(outcomes) == "failure"), "cycles", message)
        return outcomes
    if "cycles" not in table or (run_out is None and marked is None):
        flags = ", or give --run-out CYCLES for the end of the test, or --all-failed" * table.source.speaks_flags
        raise table.refusal(0, "outcome", f"no column says which specimens failed; add one named outcome{flags}")
    if marked is not None and run_out == math.inf:
        table.refuse_where(marked, "cycles", "cycles written with > are a run-out; leave --all-failed out")
    is_run_out = table["cycles"] >= (run_out or math.inf) * (1 - 1e-9)
    return ["run-out" if each else "failure" for each in (is_run_out if marked is None else is_run_out | marked)]


def _outcome(table: InputTable, row: int) -> str:
    column = next(name for name in ("failed", "runout", "outcome") if name in table and any(table.labels[name]))
    text = table.labels[column][row]
    if name_key(table.labels.get("outcome", table.labels[column])[row]) in _SPELLINGS["excluded"].split():
        return "excluded"
    try:
        if column == "outcome":
            return _OUTCOMES[name_key(text)]
        return "failure" if parse_flag(text) == (column == "failed") else "run-out"
    except (KeyError, ValueError):
        words = "failure, run-out or excluded" if column == "outcome" else "yes or no"
        raise table.refusal(row, column, f"{quoted(text)} is not understood; write {words}") from None
