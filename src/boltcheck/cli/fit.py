"""`boltcheck fit`"""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from boltcheck.cli.options import PATH, output_option, units_option, warn
from boltcheck.cli.table_options import table_options, table_reading
from boltcheck.fit import Reading, Tested, curve_file, fit_file
from boltcheck.gate.targets import refuse_overwriting
from boltcheck.inputs.curves import AREAS, ENVIRONMENTS, MEASURES, PROCESSES
from boltcheck.inputs.specimens import EVALUATIONS
from boltcheck.outputs import terminal
from boltcheck.outputs.files import STDOUT, write_output
from boltcheck.result.serial import dump_result
from boltcheck.units import parse_number


def _cycles(_context: click.Context, _option: click.Parameter, given: str | None) -> float | None:
    try:
        cycles = None if given is None else parse_number(given, is_count=True)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None
    if cycles is not None and cycles < 1:
        raise click.BadParameter("give the number of cycles at which the tests were stopped, such as 1e7")
    return cycles


def _choice(names: Sequence[str]) -> click.Choice[str]:
    return click.Choice(names, case_sensitive=False)


@click.command()
@click.argument("data", type=PATH)
@click.option("--method", type=_choice(EVALUATIONS), default="sn", show_default=True)
@output_option("json", "Write the values as JSON")
@output_option("plot", "Write the plot as SVG")
@output_option("curve", "Write a design curve that a spec can use")
@click.option(
    "--divisor",
    type=_choice(["n-2", "n-1"]),
    default="n-2",
    help="Of the standard deviation: n-2 as in ASTM E739 (the default), n-1 as in API TR 21TR2.",
)
@click.option("--level", type=_choice(MEASURES), help='What a column named only "stress" or "force" holds.')
@table_options
@click.option("--all-failed", is_flag=True, help="DATA has no outcomes, and every specimen broke.")
@click.option(
    "--run-out", callback=_cycles, metavar="CYCLES", help="DATA has no outcomes, and specimens from here on survived."
)
@click.option("--thread", help="For --curve: the tested thread, such as M24x3.")
@click.option("--area", type=_choice(AREAS), help="For --curve: the area that the stresses are on.")
@click.option("--environment", type=_choice(ENVIRONMENTS), help="For --curve: the tested environment.")
@click.option(
    "--thread-process", type=_choice(PROCESSES), metavar="PROCESS", help=f"For --curve: {', '.join(PROCESSES)}."
)
@click.option(
    "--ratio",
    type=click.FloatRange(min=-1e6, max=1, max_open=True),
    metavar="R",
    help="For --curve: the lowest stress of the test cycle over the highest, if DATA has no mean.",
)
@click.option("--source", help="For --curve: the test report.")
@units_option
def fit(data: Path, method: str, divisor: str, **given: Any) -> None:
    """Evaluate fatigue tests by ASTM E739 or ISO 3800.

    DATA has a `range` or `amplitude` column with its unit, `cycles` and `outcome`, in test order.
    """
    targets = {name: given[f"{name}_file"] for name in ("json", "plot", "curve") if given[f"{name}_file"]}
    refuse_overwriting(targets.values(), [data])
    if divisor == "n-1" and method != "sn":
        raise click.UsageError("--divisor is for the method sn.")
    if targets.get("plot", "").lower().endswith((".png", ".pdf", ".jpg")):
        raise click.UsageError("--plot writes SVG; end the name in .svg.")
    if given["all_failed"] and given["run_out"]:
        raise click.UsageError("Give --all-failed or --run-out, not both.")
    run_out = math.inf if given["all_failed"] else given["run_out"]
    reading = Reading(level=given["level"], run_out=run_out, **table_reading(given))
    fitted = fit_file(data, method, reading, lost=1 if divisor == "n-1" else 2)
    contents, notices = {"json": dump_result(fitted.result)}, list[str]()
    if "plot" in targets:
        from boltcheck.outputs.report.html import render_plot

        contents["plot"] = render_plot(fitted.result, given["units"]).encode()
    if "curve" in targets:
        text, notices = curve_file(
            fitted,
            Tested(*(given[name] for name in ("thread", "area", "environment", "thread_process", "source", "ratio"))),
        )
        contents["curve"] = text.encode()
    click.echo(terminal.fit_summary(fitted.result, given["units"]), err=STDOUT in targets.values())
    for name, target in targets.items():
        write_output(target, contents[name])
    for notice in notices:
        warn(notice)
