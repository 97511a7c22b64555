"""Options and helpers that several commands share."""

import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from boltcheck.problems import printable
from boltcheck.readers.files import read_named

F = TypeVar("F", bound=Callable[..., Any])

PATH = click.Path(path_type=Path, readable=False)

rules_option = click.option(
    "--rules", "packs", type=PATH, metavar="DIR", multiple=True, help="Add a company rule pack."
)
waivers_option = click.option("--waivers", type=PATH, metavar="FILE", help="Waivers, given by the gate.")
units_option = click.option(
    "--units", type=click.Choice(["si", "us"], case_sensitive=False), help="Units to show. [default: follow the input]"
)


def output_option(name: str, text: str) -> Callable[[F], F]:
    """An option that names the file of one output."""
    return click.option(f"--{name}", f"{name}_file", metavar="FILE", help=f"{text}; - is standard output.")


def read_secret(path: Path) -> str:
    """Read a token or a password from a file."""
    return read_named(path, 10_000).decode("utf-8-sig", "replace")


def warn(text: str) -> None:
    """Print a warning on standard error."""
    click.echo(f"warning: {printable(text)}", err=True)


def progress(items: Sequence[Any], label: str) -> Iterable[Any]:
    """A bar on a terminal, and nothing in a log."""
    if not sys.stderr.isatty() or len(items) < 2:
        return items
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import track

    return track(items, escape(printable(label)), console=Console(stderr=True), transient=True)
