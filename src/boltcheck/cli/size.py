"""`boltcheck size`"""

from pathlib import Path

import click

from boltcheck.api import Policy, check_document
from boltcheck.cli.options import PATH, output_option, progress, rules_option, units_option, waivers_option
from boltcheck.gate.discovery import Entry, identify
from boltcheck.gate.targets import GateInputs, clash, file_identity, refuse_mentioned, refuse_overwriting
from boltcheck.outputs import sizing
from boltcheck.outputs.files import STDOUT, is_stream, remove_old, write_output
from boltcheck.problems import printable, refusal
from boltcheck.readers.documents import MAX_BYTES
from boltcheck.readers.files import FolderFiles, read_named
from boltcheck.result.sizing import dump_search
from boltcheck.search.saving import changed_spec
from boltcheck.search.sizing import Answer, find_passing
from boltcheck.search.trials import Trials
from boltcheck.units import System


def claim_outputs(outputs: list[str], spec: Path, gate_inputs: GateInputs) -> None:
    """Refuse an output that is an input. Earlier outputs go at once, so that a run that stops leaves none standing."""
    refuse_overwriting(outputs, [spec, *gate_inputs.files()])
    refuse_mentioned(outputs, [spec])
    gate_inputs.refuse_joining(outputs)
    remove_old(outputs)


@click.command()
@click.argument("spec", type=PATH)
@click.option(
    "--vary", metavar="FIELD", help="A number, a choice, preload, loads or loads.NAME. [default: the remedies]"
)
@click.option("--among", metavar="VALUE", multiple=True, help="A candidate for a choice, instead of the usual ones.")
@click.option("--write", "write_file", metavar="FILE", help="Save the spec with the first passing change.")
@output_option("json", "Write the answer as JSON")
@rules_option
@waivers_option
@units_option
def size(
    spec: Path,
    vary: str | None,
    among: tuple[str, ...],
    write_file: str | None,
    json_file: str | None,
    packs: tuple[Path, ...],
    waivers: Path | None,
    units: System | None,
) -> int:
    """Find what would pass: the values of one field, or the smallest single changes.

    Exits 0 if something passes. Otherwise it exits 1, or 3 if only review or missing inputs stand in the way.
    """
    gate_inputs = GateInputs(packs, waivers)
    if write_file is not None:
        _refuse_unsafe_copy(write_file, spec, json_file, gate_inputs)
    claim_outputs([json_file] if json_file is not None else [], spec, gate_inputs)
    data, policy = read_named(spec, MAX_BYTES), Policy.read(packs, waivers)
    trials = Trials(data, str(spec), FolderFiles(spec.parent), policy, system=units, progress=progress)
    answer, to_stderr = find_passing(trials, vary, among), STDOUT in (json_file, write_file)
    click.echo(sizing.summary(answer.sizing), err=to_stderr)
    if json_file is not None:
        write_output(json_file, dump_search(answer.sizing))
    if write_file is not None:
        click.echo("\n" + printable(_save(answer, trials, data, write_file)), err=to_stderr)
    return answer.sizing.exit_code


def _refuse_unsafe_copy(target: str, spec: Path, json_file: str | None, gate_inputs: GateInputs) -> None:
    """The copy may replace an earlier one, which is a spec of the same id and revision, but no other file."""
    if is_stream(target):
        refuse_overwriting(filter(None, (target, json_file)), [])
        return
    if _language(Path(target)) != _language(spec):
        raise clash([target], f"the copy is {_language(spec)}, like the spec; give it the ending {spec.suffix}")
    if not Path(target).parent.is_dir():
        raise clash([target], "there is no such folder; make it first")
    if file_identity(target) in (file_identity(spec), json_file and file_identity(json_file)):
        raise clash([target], "this is the spec itself or another output; give the copy a name of its own")
    own, found = (identify(Entry(str(path), str(path))).identity for path in (spec, target))
    if Path(target).exists() and (found is None or found != own):
        raise clash([target], "this file is there already, and is no copy of this spec; choose another name")
    gate_inputs.refuse_joining([target])


def _language(path: Path) -> str:
    return {".json": "JSON", ".toml": "TOML"}.get(path.suffix.lower(), "YAML")


def _save(answer: Answer, trials: Trials, data: bytes, target: str) -> str:
    if answer.proposal is None:
        return f"Nothing passes, so {target} was not written."
    name = trials.document.name
    folder = Path(name if is_stream(target) else target).parent
    content = changed_spec(trials, data, answer.proposal, target_folder=folder)
    if not check_document(content, name, FolderFiles(folder), trials.policy).passed:
        raise refusal(target, None, "", "the changed spec does not pass from this folder; save it beside the spec")
    write_output(target, content)
    if not answer.sizing.proposal:
        return f"Wrote {target} with no value changed, since the design passes as it stands."
    return f"Wrote {target} with {sizing.changes_text(answer.sizing.proposal)}. It passes."
