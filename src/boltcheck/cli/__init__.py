"""The command line."""

import atexit
import gc
import os
import signal
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

import click

from boltcheck.problems import InputError, printable
from boltcheck.version import VERSION

# Each is imported only when it is run, which keeps a cold start short.
_COMMANDS = {
    "check": "check", "init": "start", "schema": "start", "rules": "rules", "inspect": "inspect",
    "fit": "fit",
    "transfer": "transfer", "verify": "audit", "diff": "audit", "sign": "audit", "serve": "serve",
    "size": "size", "capacity": "capacity",
}  # fmt: skip
_EXIT_INTERRUPTED = 130
_WORDS_FOR_FRAMES = 2**16  # a power of two, so that the block is twice as large


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return (
            getattr(import_module(f"boltcheck.cli.{_COMMANDS[cmd_name]}"), cmd_name) if cmd_name in _COMMANDS else None
        )


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(VERSION, prog_name="boltcheck")
def group() -> None:
    """Design verification of threaded connections. Start with `boltcheck init`.

    Exit codes: 0 pass, 1 fail, 3 review or incomplete, 2 bad input, 70 internal error.
    """


def main(arguments: list[str] | None = None) -> int:
    """Run one command and return its exit code. No error escapes as a traceback."""
    try:
        return int(group.main(arguments, "boltcheck", standalone_mode=False) or 0)
    except Exception as error:
        code = _exit_code_for(error)
        # Click puts its Abort in the place of an interrupt.
        for note in getattr(error.__cause__ if isinstance(error, click.Abort) else error, "__notes__", ()):
            click.echo(note, err=True)
        return code
    except SystemExit as leaving:  # click's answer to a closed pipe is 1, which here means a failed design
        return 2 if leaving.code else 0


def _exit_code_for(error: Exception) -> int:
    from boltcheck.result.status import EXIT_BAD_INPUT, EXIT_INTERNAL

    if isinstance(error, click.Abort):
        click.echo("Interrupted; nothing was decided.", err=True)
        return _EXIT_INTERRUPTED
    if isinstance(error, click.ClickException):
        error.show()
    elif isinstance(error, InputError | OSError):
        click.echo(str(error), err=True)
    else:
        if os.environ.get("BOLTCHECK_DEBUG"):
            traceback.print_exception(error)
        advice = "Nothing was decided. Set BOLTCHECK_DEBUG=1 for details, and please report it."
        click.echo(printable(f"boltcheck: internal error: {type(error).__name__}: {error}. {advice}"), err=True)
        return EXIT_INTERNAL
    return EXIT_BAD_INPUT


def run() -> NoReturn:
    """Set up the process, run the command line and exit."""
    # A run is short and makes many small objects; collecting them at the usual pace costs a fifth of its time.
    gc.set_threshold(1_000_000, 20, 100)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny, and --jobs uses the cores
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them means opening every installed package
    for name in ("babel", "dask", "mip", "uncertainties"):  # pint would load each that is installed, to no purpose here
        sys.modules.setdefault(name, None)  # type: ignore[arg-type]
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):  # each ends a run as Ctrl-C does, so that the outputs record it
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    codes: list[int] = []
    atexit.register(_leave_at_once, codes)  # first, so that it runs after every other handler
    codes.append(_with_room_for_frames(main))
    sys.exit(codes[0])


def _with_room_for_frames(function: Callable[[], int]) -> int:
    """Call the function below a frame so large that Python takes one big block of memory for it and all the others.

    It takes small blocks otherwise, and gives one back to the system whenever a call returns across its edge.
    """

    def call() -> int:
        return function()

    call.__code__ = call.__code__.replace(co_stacksize=_WORDS_FOR_FRAMES)
    return call()


def _leave_at_once(codes: list[int]) -> None:
    """Python would now free every object one by one, which takes longer than a check."""
    with suppress(OSError, ValueError, AttributeError):  # Python itself reports a stream that cannot take the rest
        sys.stdout.flush()
        sys.stderr.flush()
        if codes:
            os._exit(codes[0])
