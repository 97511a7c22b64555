"""The report as one self-contained HTML file."""

from functools import partial
from typing import Any

from markupsafe import Markup, escape

from boltcheck.classes import immutable
from boltcheck.outputs import overview
from boltcheck.outputs.report import inputs
from boltcheck.outputs.report.calculation import Calculation
from boltcheck.outputs.report.charts import NARROW, WIDE, Chart, lay_out
from boltcheck.outputs.report.environment import is_overridden, render
from boltcheck.outputs.report.formulas import figure, symbol
from boltcheck.outputs.report.options import ReportOptions, logo_address
from boltcheck.outputs.report.page_one import page_one
from boltcheck.problems import printable
from boltcheck.result import Figure, Result, Table
from boltcheck.result.fit import FitResult
from boltcheck.result.status import MEANINGS
from boltcheck.units import System, convert, format_number

MOST_ROWS = 40  # of a table, or of the files in the audit record; the attachment has them all
_MOST_ROWS_OF_WHOLE_TABLE = 200


@immutable
class ShownTable:
    """A table in the report's units, cut to the rows that are shown."""

    table: Table
    headers: list[str]
    is_numeric: list[bool]
    rows: list[list[Markup]]
    left_out: int


def _cell(cell: float | str | None, unit: str, system: System) -> Markup:
    if isinstance(cell, str):
        return escape(printable(cell))
    if cell is None:
        return Markup("∞")
    return figure(f"{cell:.1f}" if unit == "%" else format_number(convert(cell, unit, system)[0]))


def _shown_table(table: Table, result: Result, system: System) -> ShownTable:
    if table.values:
        values = [result.values[name] for name in table.values]
        rows = [
            [escape(each.title) + " " + symbol(each.symbol), figure(overview.shown(each, system, 5))] for each in values
        ]
        return ShownTable(table, ["Quantity", "Value"], [False, True], rows, 0)
    is_whole = table.id in result.outline.whole_tables and len(table.rows) <= _MOST_ROWS_OF_WHOLE_TABLE
    most = len(table.rows) if is_whole else MOST_ROWS
    units = [convert(1, column.unit, system)[1] for column in table.columns]
    return ShownTable(
        table,
        [
            f"{column.title} [{unit}]" if unit else column.title
            for column, unit in zip(table.columns, units, strict=True)
        ],
        [any(not isinstance(row[at], str) for row in table.rows) for at in range(len(table.columns))],
        [
            [_cell(cell, column.unit, system) for cell, column in zip(row, table.columns, strict=True)]
            for row in table.rows[:most]
        ],
        max(0, len(table.rows) - most),
    )


def _charts(figures: list[Figure], system: System) -> list[list[Chart]]:
    """Rows of two, after one at full width if their number is odd."""
    wide = len(figures) % 2
    narrow = [lay_out(each, system, NARROW) for each in figures[wide:]]
    return [[lay_out(each, system, WIDE)] for each in figures[:wide]] + [
        narrow[at : at + 2] for at in range(0, len(narrow), 2)
    ]


def _sections(
    result: Result, calculation: Calculation, system: System, *, has_own_checks: bool
) -> list[dict[str, Any]]:
    """A section for each family that has something to show.

    `rules` leaves out the conditions that are met. A company's own `checks.html` finds every rule in `blocks`.
    """
    sections = [
        {
            "id": f"family-{number}",
            "family": family,
            "title": title,
            "is_worked": calculation.has_working(family),
            "rules": calculation.blocks.get(family, []),
            "blocks": calculation.blocks.get(family, [])
            + (calculation.condition_blocks(family) if has_own_checks else []),
            "tables": [_shown_table(table, result, system) for table in calculation.tables(family)],
            "charts": _charts([each for each in result.figures if each.family == family], system),
        }
        for number, (family, title) in enumerate(result.families.items())
    ]
    return [
        section
        for section in sections
        if section["blocks"] or section["tables"] or section["charts"] or section["is_worked"]
    ]


def _references(result: Result, calculation: Calculation) -> list[tuple[str, str]]:
    sources = [check.source for check in result.checks if check.status != "not_applicable"]
    sources += [derivation.value.source for derivation in calculation.derivations() if derivation.value.source]
    sources += [source for condition in calculation.conditions for source in condition.sources]
    return [result.documents.get(key, (key, "")) for key in dict.fromkeys(source.document for source in sources)]


def render_html(result: Result, options: ReportOptions | None = None, *, for_pdf: bool = False) -> str:
    """The report of a result, with its styles, drawings and logo inside it."""
    options = options or ReportOptions()
    system = options.units or result.spec.units
    calculation = Calculation(result, system)
    page = page_one(result, system, paper=options.paper, has_logo=bool(options.logo))
    record_tables = inputs.record_tables(result, calculation.worked_loads())
    has_own_checks = any(is_overridden(options.templates, name) for name in ("report.html", "sections/checks.html"))
    return render(
        "report.html",
        options.templates,
        result=result,
        spec=result.spec,
        system=system,
        paper=options.paper,
        for_pdf=for_pdf,
        logo=logo_address(options.logo) if options.logo else None,
        meaning=MEANINGS[result.verdict],
        page=page,
        headlines=page.headlines,
        described=[text for _, text in page.main_data],
        input_groups=inputs.groups(result),
        record_tables=record_tables,
        sections=_sections(result, calculation, system, has_own_checks=has_own_checks),
        calculation=calculation,
        most_rows=MOST_ROWS,
        references=_references(result, calculation),
        cited=partial(overview.cited, documents=result.documents),
        shown=partial(overview.shown, system=system, digits=6),
        understood=partial(inputs.understood, system=system),
        is_as_typed=partial(inputs.is_as_typed, system=system),
        # Companies' templates use these, though the shipped ones do not.
        blockers=page.blockers,
        families=overview.families(result),
        inputs=inputs.flat_list(result, record_tables),
        loads_left_out=sum(table.left_out for table in record_tables),
    )


def render_plot(result: FitResult, system: System | None = None) -> str:
    """A fit's charts as one SVG file."""
    return render("plot.svg", charts=[lay_out(each, system or result.units) for each in result.figures])
