"""`boltcheck inspect`"""

from pathlib import Path
from typing import Any

import click

from boltcheck.cli.options import PATH, output_option
from boltcheck.cli.table_options import table_options, table_reading
from boltcheck.gate.targets import refuse_overwriting
from boltcheck.inspection import inspect_file
from boltcheck.inspection.as_text import inspection_text
from boltcheck.outputs.files import STDOUT, write_output
from boltcheck.problems import InputError


@click.command()
@click.argument("file", type=PATH)
@output_option("json", "Write the findings as JSON")
@table_options
def inspect(file: Path, json_file: str | None, **given: Any) -> None:
    """Show how a table is read, and the lines to paste into a spec.

    Exits 0 if FILE holds a table, even one that a check would refuse, and 2 if none is found.
    """
    refuse_overwriting([json_file] if json_file else [], [file])
    inspection = inspect_file(file, table_reading(given))
    click.echo(inspection_text(inspection), err=json_file == STDOUT)
    if json_file:
        write_output(json_file, inspection.to_json())
    if inspection.table is None:
        raise InputError(inspection.problems)
