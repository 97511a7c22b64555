"""`boltcheck serve`"""

import ipaddress
import os
import signal
import socket
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

import click

from boltcheck.api import Policy
from boltcheck.cli.options import PATH, read_secret, rules_option, waivers_option
from boltcheck.gate.pool import worker_count
from boltcheck.problems import refusal

TOKEN_VARIABLE = "BOLTCHECK_TOKEN"
_SHORTEST_TOKEN = 16


def is_loopback(host: str) -> bool:
    """Whether only this machine can reach the address."""
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def token_for(host: str, token_file: Path | None) -> str | None:
    """The token that requests must carry, from the file or the environment."""
    given = read_secret(token_file) if token_file else os.environ.get(TOKEN_VARIABLE, "")
    token = given.strip()
    if (token or token_file) and (len(token) < _SHORTEST_TOKEN or not token.isascii() or not token.isprintable()):
        raise refusal(
            str(token_file or TOKEN_VARIABLE),
            None,
            "",
            f"this token is too weak; use {_SHORTEST_TOKEN} or more ASCII characters",
        )
    if not token and not is_loopback(host):
        raise refusal(
            f"--host {host}",
            None,
            "",
            f"listening beyond this machine needs a bearer token; set {TOKEN_VARIABLE} or give --token-file",
        )
    return token or None


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="Any but a loopback address needs a token.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes a free one.")
@click.option("--token-file", type=PATH, metavar="FILE", help=f"Holds the bearer token. Otherwise {TOKEN_VARIABLE}.")
@rules_option
@waivers_option
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="Checks run at once. [default: all cores]")
@click.option(
    "--queue", type=click.IntRange(0), metavar="N", default=16, show_default=True, help="Requests that may wait."
)
@click.option(
    "--time-limit", type=click.FloatRange(0, 86400, min_open=True), metavar="SECONDS", default=60.0, show_default=True
)
@click.option(
    "--max-upload", type=click.IntRange(1), metavar="MB", default=50, show_default=True, help="For one request."
)
def serve(
    host: str, port: int, token_file: Path | None, packs: Sequence[Path], waivers: Path | None,
    jobs: int | None, queue: int, time_limit: float, max_upload: int,
) -> None:  # fmt: skip
    """Serve the HTTP API and the review page."""
    token = token_for(host, token_file)
    if not all(map(find_spec, ("fastapi", "uvicorn", "python_multipart"))):
        raise refusal(
            "serve", None, "", 'this needs the extra "serve"; run pip install ".[serve]" in the boltcheck folder'
        )
    import uvicorn

    from boltcheck.service.app import Settings, create_app

    settings = Settings(
        Policy.read(packs, waivers), token, worker_count(jobs), queue, time_limit, max_upload * 1_000_000
    )
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise refusal(
            f"{host}:{port}", None, "", f"cannot listen here ({error.strerror}); give another --host or --port"
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    click.echo(
        f"boltcheck is at http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/  (Ctrl-C stops it)"
    )
    if hangup := getattr(signal, "SIGHUP", None):  # as an interrupt, it would end the server with a traceback
        signal.signal(hangup, signal.SIG_IGN if signal.getsignal(hangup) == signal.SIG_IGN else signal.SIG_DFL)
    try:
        uvicorn.Server(uvicorn.Config(create_app(settings), log_level="warning")).run([listener])
    except KeyboardInterrupt:
        click.echo("Stopped.")
