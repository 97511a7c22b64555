"""The record of what was written to an output folder. Locking it keeps a second run out of that folder."""

import errno
import json
import os
import sys
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from boltcheck.gate.targets import Clash, clash
from boltcheck.outputs.files import write_failure

MANIFEST = ".boltcheck-manifest"
_HEADER = b'{"format": 1, "kind": "manifest"}\n'

# The system drops either kind of lock when its process ends, so a killed run leaves no folder locked.
if sys.platform == "win32":
    import msvcrt

    def _set_lock(descriptor: int, *, held: bool) -> None:
        # Windows bars others from reading locked bytes, so the lock is on one far past the end.
        os.lseek(descriptor, 2**31 - 2, os.SEEK_SET)
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK if held else msvcrt.LK_UNLCK, 1)

else:
    import fcntl

    def _set_lock(descriptor: int, *, held: bool) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB if held else fcntl.LOCK_UN)


class Manifest:
    """A locked file with a line of JSON for each output: its name below the folder, and its SHA-256.

    A line is added before its output appears, so the record is whole even if the run is killed.
    """

    def __init__(self, folder: Path, *, create: bool) -> None:
        self.path = folder / MANIFEST
        if self.path.is_symlink():
            raise self._foreign()
        try:
            self._stream = self.path.open("x+b" if create else "r+b", buffering=0)
        except FileExistsError:
            raise self._busy() from None
        except OSError as error:
            raise write_failure(self.path, error) from None
        try:
            _set_lock(self._stream.fileno(), held=True)
        except OSError as error:
            if error.errno in (errno.EAGAIN, errno.EACCES):  # any other means a drive that has no locks
                self._stream.close()
                raise self._busy() from None

    def _busy(self) -> Clash:
        return clash([self.path.parent], "another run is writing to this folder; wait for it, or choose another folder")

    def _foreign(self) -> Clash:
        return clash([self.path], "this is not the record that boltcheck keeps under this name; move it away")

    def read(self) -> dict[str, str]:
        """Return each recorded name with its hash."""
        self._stream.seek(0)
        first, *lines = self._stream.readall().splitlines() or [b""]
        if not _HEADER.startswith(first):
            raise self._foreign()
        hashes = {}
        for line in lines:
            with suppress(ValueError, TypeError, KeyError):  # a full disk may have cut the line short
                entry = json.loads(line)
                hashes[str(entry["file"])] = str(entry["sha256"])
        return hashes

    def start_again(self, kept: Mapping[str, str]) -> None:
        """Forget every file but those in `kept`."""
        self._stream.truncate(0)
        self._append(_HEADER)
        for name, sha256 in kept.items():
            self.add(name, sha256)

    def add(self, name: str, sha256: str) -> None:
        """Record a file that is about to appear."""
        self._append(json.dumps({"file": name, "sha256": sha256}).encode() + b"\n")

    def _append(self, line: bytes) -> None:
        try:
            self._stream.seek(0, os.SEEK_END)
            while line:
                line = line[self._stream.write(line) :]
        except OSError as error:
            raise write_failure(self.path, error) from None

    def close(self) -> None:
        """Let the next run in."""
        with suppress(OSError):  # closing alone would leave the lock with any process that was forked meanwhile
            _set_lock(self._stream.fileno(), held=False)
        self._stream.close()
