"""The flags that say how a table is read, which `fit` and `inspect` share."""

from collections.abc import Mapping, Sequence
from typing import Any

import click

from boltcheck.cli.options import F
from boltcheck.readers.tables.options import DECIMAL_MARKS, SEPARATORS

_LINE = click.IntRange(min=1, max=10**9)
_LINE_NAMES = ("header_row", "first_row", "last_row")
_PLAIN_NAMES = ("where", "ignore", "ignore_others", "sheet", "separator", "decimal", *_LINE_NAMES)


def _pairs(_context: click.Context, _option: click.Parameter, given: Sequence[str]) -> dict[str, str]:
    if not all("=" in text for text in given):
        raise click.BadParameter("write it as NAME=VALUE")
    return {name.strip(): value.strip() for name, _, value in (text.partition("=") for text in given)}


def _pair_option(name: str, metavar: str, text: str) -> Any:
    return click.option(name, multiple=True, callback=_pairs, metavar=metavar, help=text)


_OPTIONS = (
    _pair_option("--column", "NAME=HEADER", "Say which column holds what; or give its number."),
    _pair_option("--unit", "NAME=UNIT", "A unit that the file does not state."),
    _pair_option("--where", "HEADER=TEXT", "Use only the rows with this text."),
    click.option("--ignore", multiple=True, metavar="HEADER", help="A column not to use."),
    click.option("--ignore-others", is_flag=True, help="The columns that are not used hold no load."),
    click.option("--sheet", help="The workbook's sheet."),
    click.option(
        "--separator", type=click.Choice(list(SEPARATORS), case_sensitive=False), help="What parts the cells."
    ),
    click.option("--decimal", type=click.Choice(list(DECIMAL_MARKS), case_sensitive=False), help="The decimal mark."),
    click.option(
        "--header-row", type=click.IntRange(min=0, max=10**9), metavar="LINE", help="The line of names; 0 for none."
    ),
    click.option("--first-row", type=_LINE, metavar="LINE", help="The first line of data."),
    click.option("--last-row", type=_LINE, metavar="LINE", help="The last line of data."),
)


def table_options(command: F) -> F:
    """Add the flags to a command."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def table_reading(given: Mapping[str, Any]) -> dict[str, Any]:
    """The flags' values, under the names that a spec gives them."""
    lines = [given[name] for name in _LINE_NAMES if given[name]]
    if lines != sorted(lines) or (given["header_row"] and given["header_row"] in lines[1:]):
        raise click.UsageError("--header-row, --first-row and --last-row must follow each other down the file.")
    return {name: given[name] for name in _PLAIN_NAMES} | {
        "columns": {name.lower(): header for name, header in given["column"].items()},
        "units": {name.lower(): unit for name, unit in given["unit"].items()},
    }
