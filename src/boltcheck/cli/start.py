"""`boltcheck init` and `boltcheck schema`"""

import json
import os

import click

from boltcheck import describe
from boltcheck.outputs.files import STDOUT, write_output
from boltcheck.problems import printable, refusal


@click.command()
@click.argument("file", default="connection.yaml")
@click.option("--example", type=click.Choice(describe.STARTERS), default=describe.STARTERS[0], show_default=True)
def init(file: str, example: str) -> None:
    """Write a commented spec to start from. FILE is connection.yaml unless given; - is standard output."""
    if file != STDOUT and os.path.lexists(file):
        raise refusal(file, None, "", "this exists already and was left alone; give another name")
    if file.lower().endswith((".json", ".toml")):
        raise refusal(file, None, "", "the commented spec is YAML; end the name in .yaml")
    write_output(file, describe.starter(example).encode())
    if file != STDOUT:
        click.echo(printable(f"Wrote {file}. Edit it, then run: boltcheck check {file} --pdf report.pdf"))


@click.command()
@click.argument("of", required=False, type=click.Choice(describe.SCHEMAS))
def schema(of: str | None) -> None:
    """Print the JSON Schema of specs, for editors; or that of one kind of spec, or of the result."""
    write_output(STDOUT, json.dumps(describe.schema(of), indent=1, ensure_ascii=False).encode() + b"\n")
