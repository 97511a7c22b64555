"""The report as one self-contained HTML file."""

from dataclasses import dataclass
from functools import partial

from markupsafe import Markup, escape

from boltcheck.outputs import overview
from boltcheck.outputs.report.calculation import Calculation
from boltcheck.outputs.report.charts import NARROW, WIDE, Chart, lay_out
from boltcheck.outputs.report.environment import render
from boltcheck.outputs.report.formulas import figure
from boltcheck.outputs.report.options import ReportOptions, logo_address
from boltcheck.problems import printable
from boltcheck.result import Figure, InputLine, Result, Table
from boltcheck.result.fit import FitResult
from boltcheck.result.status import MEANINGS
from boltcheck.result.wording import format_value
from boltcheck.units import System, convert, format_number

MOST_ROWS = 40  # of a table, or of the files in the audit record; the attachment has them all
MOST_INPUT_LOADS = 15
_SHOWN_ELSEWHERE = ("format", "notes", "title")


@dataclass(frozen=True)
class ShownTable:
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
        rows = [
            [escape(result.values[name].title), figure(overview.shown(result.values[name], system, 5))]
            for name in table.values
        ]
        return ShownTable(table, ["Quantity", "Value"], [False, True], rows, 0)
    most = len(table.rows) if table.id == "specimens" and len(table.rows) <= 5 * MOST_ROWS else MOST_ROWS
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


def _inputs(result: Result) -> tuple[list[InputLine], int]:
    """The input lines to print, and how many loads are left to the attachment."""
    names = overview.load_names(result)
    rules = overview.by_rule(check for check in result.checks if check.load and check.status != "not_applicable")
    ranked = [checks[rank].load for rank in range(MOST_INPUT_LOADS) for checks in rules.values() if rank < len(checks)]
    by_damage = [row[0] for table in result.tables if table.id == "damage_by_load" for row in table.rows[:5]]
    wanted = [name for name in dict.fromkeys([*by_damage, *ranked, *names.values()]) if name in names.values()][
        :MOST_INPUT_LOADS
    ]
    left_out = {key for key, name in names.items() if name not in wanted}
    lines = [
        line
        for line in result.inputs
        if line.field.partition(".")[0] not in left_out and line.field not in _SHOWN_ELSEWHERE
    ]
    return lines, len(left_out)


def render_html(result: Result, options: ReportOptions | None = None, *, for_pdf: bool = False) -> str:
    options = options or ReportOptions()
    system = options.units or result.spec.units
    calculation = Calculation(result, system)
    sections = [
        {
            "id": f"family-{number}",
            "title": title,
            "blocks": calculation.blocks.get(family, []),
            "tables": [_shown_table(table, result, system) for table in result.tables if table.family == family],
            "charts": _charts([each for each in result.figures if each.family == family], system),
        }
        for number, (family, title) in enumerate(result.families.items())
    ]
    inputs, loads_left_out = _inputs(result)
    sources = [check.source for check in result.checks if check.status != "not_applicable"]
    sources += [derivation.value.source for derivation in calculation.derivations.values() if derivation.value.source]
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
        blockers=overview.blockers(result, system),
        families=overview.families(result),
        headlines=overview.headlines(result, system),
        described=[line.typed for line in result.inputs if line.field in result.outline.described_by and line.typed],
        inputs=inputs,
        loads_left_out=loads_left_out,
        sections=[section for section in sections if section["blocks"] or section["tables"]],
        calculation=calculation,
        most_rows=MOST_ROWS,
        references=[
            result.documents.get(key, (key, "")) for key in dict.fromkeys(source.document for source in sources)
        ],
        cited=partial(overview.cited, documents=result.documents),
        shown=partial(overview.shown, system=system, digits=6),
        understood=lambda line: format_value(line.value, line.unit, system, 6),
    )


def render_plot(result: FitResult, system: System | None = None) -> str:
    """A fit's charts as one SVG file."""
    return render("plot.svg", charts=[lay_out(each, system or result.units) for each in result.figures])
