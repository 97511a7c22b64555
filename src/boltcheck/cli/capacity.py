"""`boltcheck capacity`"""

from pathlib import Path

import click

from boltcheck.api import Policy
from boltcheck.cli.options import PATH, output_option, progress, rules_option, units_option, waivers_option
from boltcheck.cli.size import claim_outputs
from boltcheck.gate.targets import GateInputs
from boltcheck.outputs.capacity import render_capacity, summary
from boltcheck.outputs.files import STDOUT, write_output
from boltcheck.readers.documents import MAX_BYTES
from boltcheck.readers.files import FolderFiles, read_named
from boltcheck.search.envelope import find_capacity
from boltcheck.search.trials import Trials
from boltcheck.units import System


@click.command()
@click.argument("spec", type=PATH)
@click.option("--tension", "tensions", metavar="FORCE", multiple=True, help="Draw the envelope at this tension.")
@output_option("html", "Write the chart and its points as one HTML file")
@output_option("svg", "Write the chart")
@output_option("csv", "Write the points")
@output_option("json", "Write the envelope as JSON")
@rules_option
@waivers_option
@units_option
def capacity(
    spec: Path,
    tensions: tuple[str, ...],
    packs: tuple[Path, ...],
    waivers: Path | None,
    units: System | None,
    **files: str | None,
) -> int:
    """Draw the static loads that the studs can take: pressure against bending moment, at several tensions.

    Exits 0 if the loads inside the envelope pass, whatever the verdict on the design's own loads.
    """
    targets = {name.removesuffix("_file"): target for name, target in files.items() if target is not None}
    claim_outputs(list(targets.values()), spec, GateInputs(packs, waivers))
    data, policy = read_named(spec, MAX_BYTES), Policy.read(packs, waivers)
    trials = Trials(data, str(spec), FolderFiles(spec.parent), policy, system=units, progress=progress)
    found = find_capacity(trials, tensions)
    click.echo(summary(found), err=STDOUT in targets.values())
    for format, target in targets.items():
        write_output(target, render_capacity(found, format))
    return found.exit_code
