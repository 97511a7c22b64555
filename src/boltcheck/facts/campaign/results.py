"""A campaign's specimens, their evaluation, and how the report shows them."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unavailable
from boltcheck.facts.case import Case, Exhibit
from boltcheck.facts.fitting import evaluate_tests
from boltcheck.facts.fitting.evaluation import FAMILY, Evaluation
from boltcheck.facts.fitting.specimens import Specimens, specimen_layout, specimens_in
from boltcheck.problems import InputError
from boltcheck.result import Column, Table
from boltcheck.spec.campaign import CampaignSpec


def specimens_of(scope: Scope) -> Specimens:
    case: Case[CampaignSpec] = scope.subject
    results = case.spec.results

    def read() -> Specimens:
        specimens = specimens_in(case.read(results, specimen_layout(results.level, "give `level`"), ("results",)))
        if specimens.means is not None and (case.spec.mean or case.spec.stress_ratio is not None):
            raise case.document.refusal(
                ("results",), "the results have a mean column; remove `mean` and `stress_ratio`"
            )
        return specimens

    return case.once("specimens", scope, read)


def evaluation_of(scope: Scope) -> Evaluation:
    def run() -> Evaluation:
        try:
            return evaluate_tests(specimens_of(scope), scope["test.method"], scope)
        except InputError as error:  # too little data is a finding of the report, not bad input
            raise Unavailable(
                *(f"at line {problem.line} of the results, {problem.message}" for problem in error.problems)
            ) from None

    evaluation: Evaluation = scope.subject.once("evaluation", scope, run)
    return evaluation


def exhibits(scope: Scope) -> Iterator[Exhibit]:
    specimens = specimens_of(scope)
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
    with suppress(Unavailable):
        evaluation = evaluation_of(scope)
        scope.records.update(evaluation.values)
        yield Table(
            "evaluation",
            FAMILY,
            f"Evaluation by the method {scope['test.method']}",
            [],
            [],
            " ".join(evaluation.warnings),
            list(evaluation.values),
        )
        yield from evaluation.figures
