"""Writing outputs whole or not at all, and never leaving an old verdict under a new run's name."""

import os
import secrets
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from boltcheck.problems import InputError, Problem

STDOUT = "-"


class OutputError(InputError):
    """An output cannot be made. The input was sound, so an older output must not be left to stand."""


def _failure(path: Path | str, error: OSError, what: str = "cannot be written") -> OutputError:
    return OutputError(
        [Problem(str(path), None, "", f"{what} ({error.strerror}); check the folder, its permissions and free space")]
    )


def _is_stream(target: Path | str) -> bool:
    return str(target) == STDOUT or (os.path.exists(target) and not os.path.isfile(target))


def write_output(target: Path | str, content: bytes | Iterable[bytes], *, durable: bool = True) -> None:
    """Write to a file, a device or "-". `durable` also waits for the disk."""
    pieces = [content] if isinstance(content, bytes) else content
    try:
        if str(target) == STDOUT:
            sys.stdout.buffer.writelines(pieces)
            sys.stdout.buffer.flush()
        elif _is_stream(target):
            with open(target, "wb") as stream:
                stream.writelines(pieces)
        else:
            _replace(Path(os.path.realpath(target)), pieces, durable)
    except OSError as error:
        raise _failure(target, error) from None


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
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _failure(folder, error, "cannot be made") from None


def remove_old(targets: Iterable[Path | str]) -> None:
    for target in targets:
        try:
            if not _is_stream(target):
                Path(os.path.realpath(target)).unlink(missing_ok=True)
        except OSError as error:
            raise _failure(target, error, "is from an earlier run and cannot be replaced") from None


@contextmanager
def old_set_aside(targets: Iterable[Path | str]) -> Iterator[None]:
    """Hide earlier outputs while new ones are made. Only bad input brings them back, untouched."""
    moved: list[tuple[Path, Path]] = []
    try:
        for target in targets:
            path = Path(os.path.realpath(target))
            if str(target) != STDOUT and path.is_file():
                aside = path.with_name(f".{path.name[:200]}.earlier")
                try:
                    path.replace(aside)
                except OSError as error:
                    raise _failure(target, error, "is from an earlier run and cannot be replaced") from None
                moved.append((aside, path))
        yield
    except InputError as error:
        for aside, path in moved if not isinstance(error, OutputError) else ():
            aside.replace(path)
        raise
    finally:
        for aside, _ in moved:
            aside.unlink(missing_ok=True)
