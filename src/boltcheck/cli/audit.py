"""`boltcheck verify`, `diff` and `sign`"""

import datetime
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from boltcheck.api import Policy, check_file
from boltcheck.cli.options import PATH, read_secret, rules_option, units_option, waivers_option
from boltcheck.gate import signature
from boltcheck.gate.diff import compare_results
from boltcheck.gate.stored import is_stored, open_stored
from boltcheck.gate.verify import Reference, verify_stored
from boltcheck.outputs.files import write_output
from boltcheck.outputs.overview import connection
from boltcheck.outputs.terminal import label, wrapped
from boltcheck.problems import Problems, printable, refusal
from boltcheck.result import Result
from boltcheck.units import System

PASSWORD_VARIABLE = "BOLTCHECK_KEY_PASSWORD"
_HEADINGS = {
    "altered": "Content that was altered",
    "signature": "Signature",
    "changed": "Changed rule pack or version",
    "unchecked": "Could not be checked",
}
_PROOF = (
    "This shows that the report follows from its recorded inputs under its recorded rules. It does not show who made "
    "it, that the inputs describe the real part, or that it was not replaced as a whole. Only a signature checked with "
    "--trust shows who issued this very file."
)


@click.command()
@click.argument("report", type=PATH)
@click.option(
    "--inputs", type=PATH, metavar="DIR", help="Hold the spec and data files in this folder against the report too."
)
@click.option(
    "--rules", "packs", type=PATH, metavar="DIR", multiple=True, help="Require that this company pack was used."
)
@click.option("--templates", type=PATH, metavar="DIR", help="The templates that the PDF was made with.")
@click.option("--trust", type=PATH, metavar="CERT", multiple=True, help="Require a signature that leads to this root.")
@click.option(
    "--as-of", type=click.DateTime(["%Y-%m-%d"]), metavar="DATE", help="Judge the certificates as on this day."
)
def verify(report: Path, trust: Sequence[Path], as_of: datetime.datetime | None, **given: Any) -> int:
    """Check a PDF or JSON report's hashes, run its recorded inputs again, and compare.

    Exits 0 if all agree, whatever the report's verdict, and 1 with the differences if not.
    """
    stored = open_stored(report)
    packs = Policy.read(given["packs"]).packs if given["packs"] else None
    found = verify_stored(stored, Reference(given["inputs"], packs, given["templates"]))
    is_signed = stored.pages is not None and stored.pages.is_signed
    if trust and not is_signed:
        found.add("signature", "the report is not signed")
    elif trust or (is_signed and signature.is_available()):
        signature.check_signatures(
            stored.content, trust, as_of and as_of.replace(hour=23, minute=59, tzinfo=datetime.UTC), found
        )
    elif is_signed:
        found.notes.append('The signature was not checked: that needs the extra "sign".')
    word, colour = ("NOT VERIFIED", "red") if found.differences else ("VERIFIED", "green")
    click.echo(f"{click.style(word, fg=colour, bold=True)}  {printable(str(report))}")
    for cause, heading in _HEADINGS.items():
        if lines := [wrapped(text, 2) for kind, text in found.differences if kind == cause]:
            click.echo("\n".join([f"\n{heading}:", *lines]))
    click.echo("\n" + "\n".join(map(wrapped, found.notes + [_PROOF] * (not found.differences))))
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
def sign(pdf: Path, key: Path, password_file: Path | None, out: Path | None, reason: str | None) -> None:
    """Add a PAdES signature to a PDF report."""
    stored = open_stored(pdf)
    if stored.pages is None:
        raise refusal(str(pdf), None, "", "only a PDF can be signed; give the report's PDF")
    if password_file:
        password = read_secret(password_file).rstrip("\r\n")
    elif PASSWORD_VARIABLE in os.environ or not sys.stdin.isatty():
        password = os.environ.get(PASSWORD_VARIABLE, "")
    else:
        password = click.prompt("Password of the key", hide_input=True, default="", show_default=False, err=True)
    result = stored.result()
    write_output(out or pdf, signature.sign_pdf(stored.content, str(pdf), key, password, reason))
    click.echo(printable(f"Signed {out or pdf}: {result.spec.id}, verdict {result.verdict}."))
