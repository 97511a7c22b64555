"""`boltcheck rules`"""

from collections.abc import Sequence
from pathlib import Path

import click

from boltcheck import describe
from boltcheck.api import Policy
from boltcheck.cli.options import PATH, rules_option
from boltcheck.engine.definitions import Parameter
from boltcheck.engine.rule_tests import run_rule_cases
from boltcheck.facts.library import KINDS, shipped_packs
from boltcheck.outputs.terminal import wrapped
from boltcheck.problems import printable, refusal, suggest
from boltcheck.resources import RULES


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
            click.echo(click.style("\n" * bool(kind) + f"kind: {book.kind}", bold=True))
            kind = book.kind
        click.echo(printable(f"  {rule.id:<27} {rule.entry.otherwise:<11}{rule.entry.title}"))


@rules.command()
@click.argument("rule_id", metavar="ID")
@rules_option
def show(rule_id: str, packs: Sequence[Path]) -> None:
    """Show a rule with the formulas and limits behind it."""
    known = describe.all_rules(Policy.read(packs).library)
    if rule_id not in known:
        raise refusal(rule_id, None, "", f"there is no such rule; {suggest(rule_id, known)}")
    details = describe.rule_details(*known[rule_id])
    click.echo(click.style(printable(f"{rule_id}: {details['title']}"), bold=True))
    for key in ("pack", "source", "note", "applies", "for_each", "needs", "require", "otherwise", "review", "remedy"):
        if value := details[key]:
            click.echo(
                f"  {key + ':':<11}{wrapped(', '.join(value) if isinstance(value, list) else value, 13).lstrip()}"
            )
    for key in ("parameters", "values"):
        click.echo(f"\n{key}:\n" * bool(details[key]), nl=False)
        for name, text in details[key].items():
            click.echo("  " + wrapped(f"{name} = {text}", 6).lstrip())


@rules.command()
@click.argument("kind", type=click.Choice(list(KINDS)), default="bolted")
@rules_option
def names(kind: str, packs: Sequence[Path]) -> None:
    """List the names that a rule can use."""
    for name, definition in sorted(Policy.read(packs).library.book(kind).definitions.items()):
        what = (
            f"= {describe.typed_value(definition)}"
            if isinstance(definition, Parameter)
            else f"({definition.type.describe()})"
        )
        click.echo(printable(f"{name:<32} {definition.title} {what}"))


@rules.command()
@click.argument("folder", metavar="[DIR]", required=False, type=PATH)
@rules_option
def test(folder: Path | None, packs: Sequence[Path]) -> int:
    """Run each rule's own cases: those of the pack in DIR, or the shipped ones.

    A rule fails unless it has a case that passes and one that does not.
    """
    is_shipped = folder is not None and folder.resolve().is_relative_to(RULES)
    policy = Policy.read([*packs, *([folder] if folder and not is_shipped else [])])
    # The shipped cases sit exactly on the shipped limits, which a company pack may move.
    tested = policy.packs or shipped_packs()
    outcomes = [
        outcome
        for rule, book in describe.all_rules(policy.library).values()
        if rule.part.pack in tested
        for outcome in run_rule_cases(book, rule)
    ]
    failures = [outcome.problem for outcome in outcomes if outcome.problem]
    for problem in failures:
        click.echo(str(problem))
    count = len({outcome.rule for outcome in outcomes})
    click.echo(
        f"{count} rule{'s' * (count != 1)}; cases: {len(outcomes) - len(failures)} as expected, {len(failures)} not"
    )
    return 1 if failures else 0
