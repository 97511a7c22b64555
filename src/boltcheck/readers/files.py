"""The files that a spec refers to: on disk beside it, or handed over with it. Each one read is recorded."""

import glob
import hashlib
import os
import posixpath
import stat
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from boltcheck.classes import immutable
from boltcheck.problems import nearest, quoted, refusal

MEGABYTE = 1_000_000
KEPT_BYTES = 20 * MEGABYTE  # of all files together; the others are recorded by their hash alone
_SMALL = 100_000  # bytes of a file that is still worth keeping when not all of them can be


class FileError(ValueError):
    """A file cannot be had. The caller knows which line asked for it."""


@immutable
class FileRecord:
    """A file that a check has read. A large one is recorded without its content."""

    name: str
    sha256: str
    size: int
    content: bytes | None


class FetchedFile(NamedTuple):
    """A file that has been read, and is still to be recorded."""

    name: str
    sha256: str
    data: bytes


def read_limited(path: Path, limit: int) -> bytes:
    """The bytes of an ordinary file of at most `limit` bytes."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise FileError("is a folder; name a file")
        if not stat.S_ISREG(status.st_mode):
            raise FileError("is not an ordinary file; save it to disk first")
        _refuse_size(status.st_size, limit)
        return path.read_bytes()
    except FileNotFoundError:
        close = nearest(path.name, os.listdir(path.parent)[:2000]) if path.parent.is_dir() else None
        raise FileError("does not exist; " + (f"did you mean '{close}'?" if close else "check the path")) from None
    except OSError as error:
        raise FileError(f"cannot be read ({error.strerror}); check the path and its permissions") from None


def read_named(path: Path, limit: int) -> bytes:
    """The same for a file that the user named directly, which is then the place of the problem."""
    try:
        return read_limited(path, limit)
    except FileError as error:
        raise refusal(str(path), None, "", f"the file {error}") from None


def _refuse_size(size: int, limit: int) -> None:
    if size > limit:
        raise FileError(f"has {size:,} bytes, past the limit of {limit / MEGABYTE:g} MB; shorten or split it")


def tidy_name(name: str) -> str:
    """A file's name with forward slashes and no needless parts."""
    return posixpath.normpath(name.strip().replace("\\", "/"))


class Files(ABC):
    """The files that a spec can refer to. Each that is read is recorded."""

    def __init__(self) -> None:
        self.records: dict[str, FileRecord] = {}
        self._kept = 0
        self._keeps_all = True

    def read(self, name: str, limit: int) -> bytes:
        """The file's bytes. Raises FileError."""
        fetched = self.fetch(name, limit)
        self.record(fetched)
        return fetched.data

    def fetch(self, name: str, limit: int) -> FetchedFile:
        """The first half of `read`, which several threads may do at once. Raises FileError."""
        name = tidy_name(name)
        try:
            if "\0" in name:
                raise FileError("is not a valid file name; retype it")
            data = self._read(name, limit)
        except FileError as error:
            raise FileError(f"the file {quoted(name, 200)} {error}") from None
        return FetchedFile(name, hashlib.sha256(data).hexdigest(), data)

    def record(self, fetched: FetchedFile) -> None:
        """The second half. Raises FileError."""
        if fetched.name not in self.records:
            self._add_record(*fetched)
        elif self.records[fetched.name].sha256 != fetched.sha256:
            raise FileError(f"the file {quoted(fetched.name, 200)} changed during the check; run it again")

    def _add_record(self, name: str, sha256: str, data: bytes) -> None:
        if self._keeps_all and self._kept + len(data) > KEPT_BYTES:
            # The check can no longer be repeated from its result alone, so a part of the long records is of no use.
            self._keeps_all = False
            for large in [each for each in self.records.values() if each.size > _SMALL]:
                self.records[large.name] = replace(large, content=None)
                self._kept -= large.size
        keep = self._keeps_all or len(data) <= min(_SMALL, KEPT_BYTES - self._kept)
        self._kept += len(data) if keep else 0
        self.records[name] = FileRecord(name, sha256, len(data), data if keep else None)

    def matching(self, pattern: str) -> list[str]:
        """The names that a glob matches, in order; a plain name stands for itself."""
        pattern = tidy_name(pattern)
        if not glob.has_magic(pattern) or "\0" in pattern or self.exists(pattern):
            return [pattern]
        names = sorted(self._matching(pattern))
        if not names:
            raise FileError(f"no file matches {quoted(pattern, 200)}; paths are relative to the spec")
        return names

    @abstractmethod
    def shown(self, name: str) -> str:
        """The name under which the user will find the file."""

    @abstractmethod
    def _read(self, name: str, limit: int) -> bytes: ...

    @abstractmethod
    def exists(self, name: str) -> bool:
        """Whether there is a file of this name."""

    @abstractmethod
    def _matching(self, pattern: str) -> list[str]: ...


def _matches(name: str, pattern: str) -> bool:
    # Case is ignored, so that *.csv does not pass over STORM.CSV in silence.
    parts, patterns = name.lower().split("/"), pattern.lower().split("/")
    if "**" in patterns:
        return fnmatchcase("/".join(parts), pattern.lower().replace("**/", "*"))
    return len(parts) == len(patterns) and all(map(fnmatchcase, parts, patterns))


class FolderFiles(Files):
    """Files on disk, relative to the spec's folder."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.folder = folder

    def shown(self, name: str) -> str:
        """The file's path, as a message gives it."""
        return str(self.folder / tidy_name(name))

    def _read(self, name: str, limit: int) -> bytes:
        return read_limited(self.folder / name, limit)

    def exists(self, name: str) -> bool:
        """Whether the folder has this file."""
        return os.path.isfile(self.folder / name)

    def _matching(self, pattern: str) -> list[str]:
        folder, last = posixpath.split(pattern)
        found = glob.glob(posixpath.join(folder, "*"), root_dir=self.folder, recursive=True)
        names = (tidy_name(name) for name in found)
        return [name for name in names if _matches(posixpath.basename(name), last) and self.exists(name)]


class GivenFiles(Files):
    """Files held in memory, such as uploads. Nothing on disk can be reached through them."""

    def __init__(self, contents: Mapping[str, bytes]) -> None:
        super().__init__()
        self._contents = {tidy_name(name): data for name, data in contents.items()}
        self._asked_as: dict[str, str] = {}

    def shown(self, name: str) -> str:
        """The file's name, as a message gives it."""
        return tidy_name(name)

    def _read(self, name: str, limit: int) -> bytes:
        # A browser sends no folders, so data/waves.csv may arrive as waves.csv.
        is_below = not name.startswith(("/", "../"))
        key = posixpath.basename(name) if name not in self._contents and is_below else name
        if key not in self._contents:
            raise FileError("was not sent with the spec; add it")
        if self._asked_as.setdefault(key, name) != name:
            raise FileError(f"cannot be told from {quoted(self._asked_as[key])}; send each with its folder")
        _refuse_size(len(self._contents[key]), limit)
        return self._contents[key]

    def exists(self, name: str) -> bool:
        """Whether this file was given."""
        return name in self._contents

    def _matching(self, pattern: str) -> list[str]:
        exact = [name for name in self._contents if _matches(name, pattern)]
        folder, last = posixpath.split(pattern)
        if exact or glob.has_magic(folder):
            return exact
        return [posixpath.join(folder, name) for name in self._contents if _matches(name, last)]
