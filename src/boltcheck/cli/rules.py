"""`boltcheck rules`"""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click

from boltcheck import describe
from boltcheck.api import Policy
from boltcheck.cli.options import PATH, rules_option
from boltcheck.engine.definitions import Definition, Parameter, TableDefinition
from boltcheck.engine.pack_format import FIRST_KIND
from boltcheck.library import Library, shipped_packs
from boltcheck.outputs.terminal import wrapped
from boltcheck.pack_tests import run_cases
from boltcheck.problems import printable, refusal, suggest
from boltcheck.resources import RULES

_TESTED = ("rule", "value", "example")


@click.group()
def rules() -> None:
    """List, show and test the rules."""


@rules.command("list")
@rules_option
def list_rules(packs: Sequence[Path]) -> None:
    """List every rule, with what it gives when it is not met."""
    kind = ""
    for rule, book in describe.all_rules(Policy.read(packs).library).values():
        if book.kind != kind:
            if kind:
                click.echo()
            click.echo(click.style(f"kind: {book.kind}", bold=True))
            kind = book.kind
        click.echo(printable(f"  {rule.id:<27} {rule.entry.otherwise:<11}{rule.entry.title}"))


@rules.command()
@click.argument("rule_id", metavar="ID")
@rules_option
def show(rule_id: str, packs: Sequence[Path]) -> None:
    """Show a rule with every input, limit, formula and method behind it."""
    known = describe.all_rules(Policy.read(packs).library)
    if rule_id not in known:
        raise refusal(rule_id, None, "", f"there is no such rule; {suggest(rule_id, known)}")
    details = describe.rule_details(*known[rule_id])
    click.echo(click.style(printable(f"{rule_id}: {details['title']}"), bold=True))
    for key in (
        "pack",
        "source",
        "note",
        "applies",
        "for_each",
        "needs",
        "require",
        "otherwise",
        "review",
        "review_when",
        "remedy",
        "replaces_note",
        "catalogues",
    ):
        if value := details[key]:
            text = wrapped(", ".join(value) if isinstance(value, list) else value, 14).lstrip()
            click.echo(f"  {key + ':':<11} {text}")
    for key in ("inputs", "parameters", "tables", "values", "methods"):
        if details[key]:
            click.echo(f"\n{key}:")
        for name, text in details[key].items():
            click.echo("  " + wrapped(f"{name} = {text}", 6).lstrip())


@rules.command()
@click.argument("kind", default=FIRST_KIND)
@rules_option
def names(kind: str, packs: Sequence[Path]) -> None:
    """List the names that a rule can use, and the notes that it can replace."""
    library = Policy.read(packs).library
    if kind not in library.kinds:
        raise refusal(kind, None, "", f"there is no such kind of spec; {suggest(kind, library.kinds)}")
    book = library.book(kind)
    for name, definition in sorted(book.definitions.items()):
        if definition.type.is_shown:
            click.echo(printable(f"{name:<32} {definition.title} {_what_it_holds(definition)}"))
    for _, note in book.notes:
        if note.id:
            click.echo(printable(f"{note.id:<32} A note, for replaces_note: {describe.one_line(note.text)}"))


def _what_it_holds(definition: Definition) -> str:
    if isinstance(definition, Parameter):
        return f"= {describe.typed_value(definition)}"
    if isinstance(definition, TableDefinition):
        return f"(a table of {', '.join(definition.table.columns)} by {', '.join(definition.table.keys)})"
    return f"({definition.type.describe()})"


@rules.command()
@click.argument("folder", metavar="[DIR]", required=False, type=PATH)
@rules_option
def test(folder: Path | None, packs: Sequence[Path]) -> int:
    """Run the cases of each rule and value, and the examples: those of the pack in DIR, or the shipped ones.

    A rule fails unless it has a case that passes and one that does not.
    """
    is_shipped = folder is not None and folder.resolve().is_relative_to(RULES)
    policy = Policy.read([*packs, *([folder] if folder and not is_shipped else [])])
    # The shipped cases sit exactly on the shipped limits, which a company pack may move.
    outcomes = list(run_cases(Library(policy.packs, with_cases=not policy.packs), policy.packs or shipped_packs()))
    failures = [outcome.problem for _, outcome in outcomes if outcome.problem]
    for problem in failures:
        click.echo(str(problem))
    counts = Counter(what for what, _ in {(what, outcome.subject) for what, outcome in outcomes})
    tested = [f"{counts[what]} {what}{'s' * (counts[what] != 1)}" for what in _TESTED if counts[what] or what == "rule"]
    click.echo(f"{', '.join(tested)}; cases: {len(outcomes) - len(failures)} as expected, {len(failures)} not")
    return 1 if failures else 0
