"""`boltcheck init` and `boltcheck schema`"""

import json
import os
from collections.abc import Sequence
from pathlib import Path

import click

from boltcheck import describe
from boltcheck.api import Policy
from boltcheck.cli.options import rules_option
from boltcheck.outputs.files import STDOUT, write_output
from boltcheck.problems import printable, quoted, refusal


@click.command()
@click.argument("file", default="connection.yaml")
@click.option("--example", metavar="NAME", help="The starter to write; `--example list` lists them.")
@rules_option
def init(file: str, example: str | None, packs: Sequence[Path]) -> None:
    """Write a commented spec to start from. FILE is connection.yaml unless given; - is standard output."""
    starters = describe.starters(Policy.read(packs).library)
    if example == "list":
        click.echo("\n".join(printable(f"{name:<16}{starter.title}") for name, starter in starters.items()))
        return
    if example is not None and example not in starters:
        example = example.replace("_", "-")  # the name of a kind will do
    if example is not None and example not in starters:
        raise click.BadParameter(f"{quoted(example)} is not one of {', '.join(starters)}.", param_hint="--example")
    if file != STDOUT and os.path.lexists(file):
        raise refusal(file, None, "", "this exists already and was left alone; give another name")
    if file.lower().endswith((".json", ".toml")):
        raise refusal(file, None, "", "the commented spec is YAML; end the name in .yaml")
    write_output(file, starters[example or next(iter(starters))].text.encode())
    if file != STDOUT:
        rules = "".join(f" --rules {pack}" for pack in packs)
        click.echo(printable(f"Wrote {file}. Edit it, then run: boltcheck check {file}{rules} --pdf report.pdf"))


@click.command()
@click.argument("of", metavar="[KIND|result]", required=False)
@rules_option
def schema(of: str | None, packs: Sequence[Path]) -> None:
    """Print the JSON Schema of specs, for editors; or that of one kind of spec, or of the result."""
    library = Policy.read(packs).library
    try:
        found = describe.schema(library, of)
    except ValueError as error:
        raise click.UsageError(printable(str(error))) from None
    write_output(STDOUT, json.dumps(found, indent=1, ensure_ascii=False).encode() + b"\n")
