"""Writing outputs whole or not at all, and removing old ones."""

import os
import re
import secrets
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from boltcheck.problems import InputError, Problem

STDOUT = "-"
# These lead to an ordinary file when the shell redirects them, but that file is the shell's.
_DESCRIPTOR = re.compile(r"/dev/(stdout|stderr|fd/\d+)|/proc/self/fd/\d+")


class OutputError(InputError):
    """An output cannot be made. The input was sound, so an older output must not be left to stand."""


def write_failure(path: Path | str, error: OSError, what: str = "cannot be written") -> OutputError:
    """Return the error for a file or folder that the system refused."""
    return OutputError(
        [Problem(str(path), None, "", f"{what} ({error.strerror}); check the folder, its permissions and free space")]
    )


def is_stream(target: Path | str) -> bool:
    """Say whether an output goes to a device or a pipe, which keeps nothing from an earlier run."""
    if str(target) == STDOUT or _DESCRIPTOR.fullmatch(str(target)):
        return True
    return os.path.exists(target) and not os.path.isfile(target)


def write_output(target: Path | str, content: bytes | Iterable[bytes], *, durable: bool = True) -> None:
    """Write to a file, a device or "-". `durable` also waits for the disk."""
    pieces = [content] if isinstance(content, bytes) else content
    try:
        if str(target) == STDOUT:
            sys.stdout.buffer.writelines(pieces)
            sys.stdout.buffer.flush()
        elif is_stream(target):
            with open(target, "ab" if os.path.isfile(target) else "wb") as stream:
                stream.writelines(pieces)
        else:
            _replace(Path(os.path.realpath(target)), pieces, durable)
    except OSError as error:
        raise write_failure(target, error) from None


def _replace(path: Path, pieces: Iterable[bytes], durable: bool) -> None:
    temporary = path.with_name(f".{secrets.token_hex(8)}.tmp")
    nameless = _open_nameless(path.parent)
    try:
        with open(temporary if nameless is None else nameless, "xb" if nameless is None else "wb") as stream:
            stream.writelines(pieces)
            stream.flush()
            if durable:
                os.fsync(stream.fileno())
            if nameless is not None:
                os.link(f"/proc/self/fd/{nameless}", temporary, src_dir_fd=nameless)
        os.replace(temporary, path)
    except BaseException:
        with suppress(OSError):
            temporary.unlink()
        raise


def _open_nameless(folder: Path) -> int | None:
    """On Linux a file gets its name only when it is whole, so even a killed run leaves no part of one."""
    if not hasattr(os, "O_TMPFILE") or not os.path.isdir("/proc/self/fd"):
        return None
    try:
        return os.open(folder, os.O_TMPFILE | os.O_WRONLY, 0o666)
    except OSError:
        return None


def make_folder(folder: Path) -> None:
    """Make a folder for outputs. Raises InputError."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_failure(folder, error, "cannot be made") from None


def remove_old(targets: Iterable[Path | str]) -> None:
    """Remove the files that exist. One that cannot be removed does not save the rest."""
    problems = []
    for target in targets:
        try:
            if not is_stream(target) and os.path.isfile(target):
                with suppress(FileNotFoundError):
                    os.unlink(os.path.realpath(target) if os.path.islink(target) else target)
        except OSError as error:
            problems += write_failure(target, error, "is from an earlier run and cannot be replaced").problems
    if problems:
        raise OutputError(problems)
