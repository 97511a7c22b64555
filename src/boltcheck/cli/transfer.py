"""`boltcheck transfer`"""

import math
import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click
import numpy as np

from boltcheck.cli.options import PATH, F, rules_option, units_option
from boltcheck.engine.types import Unknown
from boltcheck.judging import Policy, preparing_scope
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.flanges.transfer_table import INPUTS, MOST_ROWS, csv_lines, usual_lines
from boltcheck.methods.loads.response import Response
from boltcheck.outputs.files import STDOUT, write_output
from boltcheck.problems import printable, refusal
from boltcheck.readers.at_hand import SpecAtHand
from boltcheck.readers.documents import MAX_BYTES, parse_document
from boltcheck.readers.files import FolderFiles, read_named
from boltcheck.result.model import LOAD
from boltcheck.signatures import Unavailable
from boltcheck.steps import finished
from boltcheck.units import System, parse_quantity


def _values(_context: click.Context, option: click.Parameter, texts: Sequence[str]) -> Floats:
    dimension = INPUTS[option.name or ""]
    try:
        return np.unique([0.0 if text.strip() == "0" else parse_quantity(text, dimension).value for text in texts])
    except ValueError as error:
        raise click.BadParameter(printable(str(error))) from None


def _input_option(name: str, example: str) -> Callable[[F], F]:
    text = f"A {name} of the grid, such as '{example}'; repeat it for each."
    return click.option(f"--{name}", metavar="VALUE", multiple=True, callback=_values, help=text)


@click.command()
@click.argument("spec", type=PATH)
@click.option("--out", "-o", metavar="FILE", default=STDOUT, help="The CSV file to write. [default: standard output]")
@click.option(
    "--preload",
    "end",
    type=click.Choice(["highest", "lowest"]),
    default="highest",
    show_default=True,
    help="The end of the preload range.",
)
@_input_option("pressure", "10000 psi")
@_input_option("tension", "900 kN")
@_input_option("moment", "-250 kip*ft")
@units_option
@rules_option
def transfer(spec: Path, out: str, end: str, units: System | None, packs: Sequence[Path], **chosen: Any) -> None:
    """Write the flange model of SPEC as a transfer table, to hold against an FE model of your own.

    It gives the stud's axial and bending stress, without the model's factors, on a grid of pressure, tension and
    moment. An input that you give no values for covers the spec's loads and the opening of the joint.
    """
    document = parse_document(read_named(spec, MAX_BYTES), str(spec))
    files = FolderFiles(spec.parent)
    scope = finished(preparing_scope(SpecAtHand(document, files), Policy.read(packs).library))
    system = scope.system
    if "flange.is_modelled" not in scope.book.definitions or scope.value("flange.is_modelled") is not True:
        message = "this command needs a 6BX flange, or one with its dimensions; give one, such as API 6BX 13-5/8 10K"
        raise document.refusal(("joint", "flange"), message)
    inputs = [spec, *(spec.parent / name for name in files.records)]
    if os.path.exists(out) and any(path.exists() and path.samefile(out) for path in inputs):
        raise refusal(out, None, "", "this is an input of the spec and was left alone; give another name")
    responses = [load.value("load.response") for load in scope.items(LOAD)]
    try:
        joint = scope.value("flange.joint")
        if isinstance(joint, Unknown):
            raise joint.error()
        known = [response for response in responses if isinstance(response, Response)]
        usual = usual_lines(joint, known, end=end, system=units or system)
        lines = {name: chosen[name] if len(chosen[name]) else usual[name] for name in INPUTS}
        if math.prod(map(len, lines.values())) > MOST_ROWS:
            raise click.UsageError(f"The grid has more than {MOST_ROWS:,} rows; give fewer values.")
        text = "".join(f"{line}\n" for line in csv_lines(joint, lines, end=end, system=units or system))
    except Unavailable as error:
        causes = [*(f"{each.name} is missing" for each in error.missing), *error.reasons]
        raise document.refusal(("joint", "flange"), f"the model cannot be solved: {'; '.join(causes)}") from None
    write_output(out, text.encode())
