"""`boltcheck verify`, `diff` and `sign`"""

import datetime
import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import click

from boltcheck.api import Policy, check_file
from boltcheck.cli.options import PATH, F, read_secret, rules_option, units_option, waivers_option
from boltcheck.gate import signature
from boltcheck.gate.diff import compare_results
from boltcheck.gate.stored import is_stored, open_stored
from boltcheck.gate.targets import refuse_overwriting
from boltcheck.gate.verification import Reference, Verification
from boltcheck.gate.verify import verify_stored
from boltcheck.outputs.files import STDOUT, write_output
from boltcheck.outputs.overview import connection
from boltcheck.outputs.terminal import label, wrapped
from boltcheck.problems import Problems, printable, refusal
from boltcheck.readers.documents import MAX_BYTES
from boltcheck.readers.files import read_named
from boltcheck.result import Result
from boltcheck.units import System

PASSWORD_VARIABLE = "BOLTCHECK_KEY_PASSWORD"
_HEADINGS = {
    "altered": "Content that was altered",
    "archive": "Not what you hold or allow",
    "signature": "Signature",
    "changed": "Changed rule pack or version",
    "unchecked": "Could not be checked",
}
_PROOF = (
    "This shows that the report follows from its recorded inputs under its recorded rules. It does not show who made "
    "it, that the inputs describe the real part, or that it was not replaced as a whole. Only a signature checked with "
    "--trust shows who issued this very file."
)
_REFERENCE_OPTIONS = (
    click.option(
        "--inputs", type=PATH, metavar="DIR", help="Hold the spec and data files in this folder against the report too."
    ),
    click.option(
        "--rules", "packs", type=PATH, metavar="DIR", multiple=True, help="Require that just these packs were used."
    ),
    click.option("--no-rules", is_flag=True, help="Require that no company pack was used."),
    click.option("--waivers", type=PATH, metavar="FILE", help="Require that this waiver file was used."),
    click.option("--no-waivers", is_flag=True, help="Require that no check was waived."),
    click.option("--templates", type=PATH, metavar="DIR", help="The templates that the PDF was made with."),
)


def _reference_options(command: F) -> F:
    for option in reversed(_REFERENCE_OPTIONS):
        command = option(command)
    return command


def _reference(given: dict[str, Any]) -> Reference:
    if given["packs"] and given["no_rules"]:
        raise click.UsageError("Give --rules or --no-rules, not both.")
    if given["waivers"] and given["no_waivers"]:
        raise click.UsageError("Give --waivers or --no-waivers, not both.")
    for folder in filter(None, (given["inputs"], given["templates"])):
        if not folder.is_dir():
            raise refusal(str(folder), None, "", "there is no such folder; check the path")
    return Reference(
        inputs=given["inputs"],
        packs=Policy.read(given["packs"]).packs if given["packs"] or given["no_rules"] else None,
        templates=given["templates"],
        waivers=given["waivers"] and read_named(given["waivers"], MAX_BYTES),
        forbids_waivers=given["no_waivers"],
    )


def _print_verification(report: Path, found: Verification, *, err: bool = False) -> None:
    word, colour = ("NOT VERIFIED", "red") if found.differences else ("VERIFIED", "green")
    click.echo(f"{click.style(word, fg=colour, bold=True)}  {printable(str(report))}", err=err)
    for cause, heading in _HEADINGS.items():
        if lines := [wrapped(text, 2) for kind, text in found.differences if kind == cause]:
            click.echo("\n".join([f"\n{heading}:", *lines]), err=err)
    click.echo("\n" + "\n".join(map(wrapped, found.notes + [_PROOF] * (not found.differences))), err=err)


@click.command()
@click.argument("report", type=PATH)
@_reference_options
@click.option("--trust", type=PATH, metavar="CERT", multiple=True, help="Require a signature that leads to this root.")
@click.option(
    "--as-of", type=click.DateTime(["%Y-%m-%d"]), metavar="DATE", help="Judge the certificates as on this day."
)
def verify(report: Path, trust: Sequence[Path], as_of: datetime.datetime | None, **given: Any) -> int:
    """Check a PDF or JSON report's hashes, run its recorded inputs again, and compare.

    Exits 0 if all agree, whatever the report's verdict, and 1 with the differences if not.
    """
    reference, stored = _reference(given), open_stored(report)
    found = verify_stored(stored, reference)
    signature.check_signatures(stored, trust, as_of and as_of.replace(hour=23, minute=59, tzinfo=datetime.UTC), found)
    _print_verification(report, found)
    return 1 if found.differences else 0


def _result_of(path: Path, policy: Policy) -> Result:
    if not is_stored(path):
        return check_file(path, policy)
    stored = open_stored(path)
    if len(stored.results) > 1:
        raise refusal(str(path), None, "", "this holds several results; give one, such as a file that --out wrote")
    return stored.result()


@click.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@rules_option
@waivers_option
@units_option
def diff(old: Path, new: Path, packs: Sequence[Path], waivers: Path | None, units: System | None) -> int:
    """Compare two revisions, each a spec, a JSON result or a PDF report.

    Exits 1 if a status got worse, and 0 if none did.
    """
    policy, problems, results = Policy.read(packs, waivers), Problems(), []
    for path in (old, new):
        with problems.gathering():
            results.append(_result_of(path, policy))
    problems.raise_any()
    found = compare_results(results[0], results[1], units or results[1].spec.units)
    click.echo("  →  ".join(f"{label(result.verdict)} {connection(result.spec)}" for result in results))
    for heading, lines in found.sections.items():
        if lines:
            click.echo("\n".join([f"\n{heading}:", *(f"  {printable(line)[:400]}" for line in lines)]))
    if not any(found.sections.values()):
        click.echo("No differences.")
    return 1 if found.has_regression else 0


@click.command()
@click.argument("pdf", type=PATH)
@click.option(
    "--key", type=PATH, metavar="FILE", required=True, help="A PKCS#12 file with the key and its certificate."
)
@click.option(
    "--password-file",
    type=PATH,
    metavar="FILE",
    help=f"Holds the password. Otherwise {PASSWORD_VARIABLE}, or a prompt.",
)
@click.option("--out", type=PATH, metavar="FILE", help="Where to write the signed report. [default: in place]")
@click.option("--reason", help="Why it is signed, such as Approved.")
@_reference_options
def sign(pdf: Path, key: Path, password_file: Path | None, out: Path | None, reason: str | None, **given: Any) -> int:
    """Verify a PDF report, and add a PAdES signature to it.

    Exits 1, and signs nothing, if it is not verified.
    """
    reference, stored, target = _reference(given), open_stored(pdf), out or pdf
    if not stored.is_pdf:
        raise refusal(str(pdf), None, "", "only a PDF can be signed; give the report's PDF")
    result = stored.result()
    refuse_overwriting([target], [key, *filter(None, [password_file]), *_files_behind(result, pdf, given)])
    signer = signature.load_signer(key, _password(password_file))
    found = verify_stored(stored, reference)
    signature.check_signatures(stored, (), None, found)
    to_stderr = str(target) == STDOUT
    if found.differences:
        _print_verification(pdf, found, err=to_stderr)
        click.echo("Nothing was signed.", err=to_stderr)
        return 1
    write_output(target, signature.sign_pdf(stored.content, str(pdf), signer, reason))
    click.echo(printable(f"Signed {target}: {result.spec.id}, verdict {result.verdict}."), err=to_stderr)
    return 0


def _files_behind(result: Result, report: Path, given: dict[str, Any]) -> Iterator[Path]:
    """The files that a report rests on, wherever verifying it may look for them."""
    for folder in filter(None, (given["inputs"], report.parent)):
        yield from (folder / copy.name for copy in result.audit.files if "\0" not in copy.name)
    for folder in filter(None, (*given["packs"], given["templates"])):
        yield from (path for path in folder.rglob("*") if path.suffix.lower() != ".pdf")
    if given["waivers"]:
        yield given["waivers"]


def _password(file: Path | None) -> str:
    if file:
        return read_secret(file).rstrip("\r\n")
    if PASSWORD_VARIABLE in os.environ or not sys.stdin.isatty():
        return os.environ.get(PASSWORD_VARIABLE, "")
    return str(click.prompt("Password of the key", hide_input=True, default="", show_default=False, err=True))
