"""The tables and charts of a fatigue test."""

from collections.abc import Iterator

import numpy as np

from boltcheck.methods.fatigue_tests.evaluation import FAMILY, Evaluation
from boltcheck.methods.fatigue_tests.specimens import Specimens
from boltcheck.result import Column, Figure, Table
from boltcheck.signatures import method


@method
def specimen_tables(*, specimens: Specimens) -> Iterator[Table]:
    """Every specimen in test order, and the excluded ones again."""
    table = specimens.table
    levels = [name for name in (specimens.measure, "mean") if name in table]
    cycles = table["cycles"] if "cycles" in table else np.full(table.length, np.nan)
    rows: list[list[float | str | None]] = [
        [
            table.labels["specimen"][row] if "specimen" in table else str(row + 1),
            *(float(table[name][row]) for name in levels),
            "" if np.isnan(cycles[row]) else float(cycles[row]),
            outcome,
        ]
        for row, outcome in enumerate(specimens.outcomes)
    ]
    columns = [
        Column("Specimen"),
        *(Column(name.capitalize(), specimens.unit) for name in levels),
        Column("Cycles"),
        Column("Outcome"),
    ]
    yield Table("specimens", FAMILY, "Specimens, in test order", columns, rows)
    if excluded := [row[:-1] for row in rows if row[-1] == "excluded"]:
        caption = "No check and no evaluation counts these."
        yield Table("excluded_specimens", FAMILY, "Excluded specimens", columns[:-1], excluded, caption)


@method
def evaluation(*, evaluation: Evaluation, by: str) -> Iterator[Table | Figure]:
    """The values that the method gave, with its warnings and its charts."""
    title = f"Evaluation by the method {by}"
    yield Table("evaluation", FAMILY, title, [], [], " ".join(evaluation.warnings), list(evaluation.values))
    yield from evaluation.figures
