"""Fitting a file of fatigue tests."""

import hashlib
import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

from boltcheck.engine.scope import Scope
from boltcheck.library import library_of
from boltcheck.methods.fatigue_tests.evaluation import Evaluation
from boltcheck.methods.fatigue_tests.series import evaluate_tests
from boltcheck.methods.fatigue_tests.specimens import Specimens, specimen_layout, specimens_in
from boltcheck.problems import printable, quoted, refusal, suggest
from boltcheck.readers.files import MEGABYTE, read_named
from boltcheck.readers.tables import FlagSource, parse_table
from boltcheck.result.fit import FitResult
from boltcheck.units import parse_unit
from boltcheck.version import VERSION

FIT_KIND = "fatigue_test"  # `fit` does for a bare table what a spec of this kind does
MAX_BYTES = 10 * MEGABYTE


@dataclass(frozen=True)
class Reading:
    """What the file does not say about itself."""

    level: str | None = None  # range or amplitude, for a column named only "stress"
    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    where: Mapping[str, str] = field(default_factory=dict)
    sheet: str | None = None
    decimal: str | None = None
    separator: str | None = None
    header_row: int | None = None
    first_row: int | None = None
    last_row: int | None = None
    ignore: Sequence[str] = ()
    ignore_others: bool = False
    run_out: float | None = None  # for a file with no outcomes: the cycles of a run-out, or infinity if all failed

    def source(self) -> FlagSource:
        """The options of the table reader."""
        options = {name: value for name, value in asdict(self).items() if name in FlagSource.model_fields}
        return FlagSource.model_construct(**options)


@dataclass(frozen=True)
class Fitted:
    """The result of a fit, with the evaluation and the specimens behind it."""

    result: FitResult
    evaluation: Evaluation
    specimens: Specimens


def fitting_scope() -> Scope:
    """A scope with no spec, which has the limits and the formulas for fatigue tests."""
    return Scope(library_of().book(FIT_KIND), {})


def fit_file(path: Path, method: str = "sn", reading: Reading | None = None, *, lost: int = 2) -> Fitted:
    """Raises InputError, saying what more is needed, if the data cannot carry the method."""
    reading, data = reading or Reading(), read_named(path, MAX_BYTES)
    layout = specimen_layout(reading.level, "give --level range or --level amplitude")
    known = [column.name for column in layout.columns]
    for name in {*reading.columns, *reading.units} - set(known):
        raise refusal(str(path), None, "", f"{quoted(name)} is not a column of test results; {suggest(name, known)}")
    specimens = specimens_in(parse_table(data, str(path), reading.source(), layout), run_out=reading.run_out)
    evaluation = evaluate_tests(specimens, method, fitting_scope().value("test.fit_limits"), lost=lost)
    excluded = specimens.outcomes.count("excluded")
    left_out = [f"{excluded} excluded"] if excluded else []
    if reading.run_out is not None:
        is_finite = reading.run_out < math.inf
        left_out.append(f"run-outs from {reading.run_out:g} cycles" if is_finite else "all taken as failed")
    result = FitResult(
        format=1,
        kind="fit",
        version=VERSION,
        method=method,
        file=printable(path.name),
        sha256=hashlib.sha256(data).hexdigest(),
        reading="; ".join([specimens.table.description, *left_out]),
        measure=specimens.measure,
        units="us" if parse_unit(specimens.table.numbers[specimens.measure].unit).system == "us" else "si",
        specimens=len(specimens),
        values=evaluation.values,
        warnings=evaluation.warnings,
        figures=evaluation.figures,
    )
    return Fitted(result, evaluation, specimens)
