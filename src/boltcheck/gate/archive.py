"""Holding a report against the auditor's own copies of the inputs, the company packs and the waivers."""

import hashlib
from collections.abc import Mapping, Sequence
from pathlib import Path

from boltcheck.engine.packs import PackSource, with_unix_line_ends
from boltcheck.gate.verification import Reference, Verification
from boltcheck.readers.files import FileError, FolderFiles, GivenFiles, read_limited
from boltcheck.readers.tables import MAX_BYTES
from boltcheck.result import Result

_MOST_NEW_FILES = 10


def archived_copy(folder: Path, name: str, sha256: str | None, found: Verification) -> bytes | None:
    """The file as it was checked, if the folder has it. Git may have changed its line ends since."""
    try:
        content = read_limited(folder / name, MAX_BYTES)
    except (FileError, ValueError):
        found.add("unchecked", f"{name} is not in {folder}; give the folder of the archived inputs with --inputs")
        return None
    if hashlib.sha256(content).hexdigest() == sha256:
        return content
    if b"\0" not in content:
        unix = with_unix_line_ends(content)
        for converted in (unix, unix.replace(b"\n", b"\r\n")):
            if hashlib.sha256(converted).hexdigest() == sha256:
                found.notes.append(f"The file {folder / name} differs from the one checked only in its line ends.")
                return converted
    found.add("archive", f"the file {folder / name} is not the one that was checked")
    return None


class RecordedFiles(GivenFiles):
    """A report's data files. Each glob of the spec is also tried on the archive, where it may now match more."""

    def __init__(self, contents: Mapping[str, bytes], archive: Path | None, found: Verification) -> None:
        super().__init__(contents)
        self._archive, self._found = archive, found

    def matching(self, pattern: str) -> list[str]:
        """The recorded files that match. A match that is new in the archive is noted as a difference."""
        names = super().matching(pattern)
        if self._archive is not None:
            try:
                new = sorted(set(FolderFiles(self._archive).matching(pattern)) - set(names))
            except FileError:  # each missing file has been reported already
                new = []
            for name in new[:_MOST_NEW_FILES]:
                self._found.add("archive", f"the file {self._archive / name} matches {pattern}, but was not checked")
            if rest := new[_MOST_NEW_FILES:]:
                self._found.add("archive", f"{len(rest)} more files match {pattern}, but were not checked")
        return names


def compare_packs(used: Sequence[PackSource], reference: Reference, found: Verification) -> None:
    """Note where the packs of a result are not those that the verifier requires."""
    required = reference.packs
    if required is None or sorted(pack.sha256 for pack in required) == sorted(pack.sha256 for pack in used):
        return
    names = ", ".join(pack.name for pack in used) or "none"
    if required:
        found.add("changed", f"the rule packs given with --rules are not the recorded ones ({names})")
    else:
        found.add("archive", f"--no-rules forbids a company pack, but the report was made with {names}")


def compare_waivers(result: Result, used: bytes | None, reference: Reference, found: Verification) -> None:
    """Note where the waivers of a result are not those that the verifier accepts."""
    waived = ", ".join(dict.fromkeys(check.id for check in result.checks if check.status == "waived"))
    if reference.forbids_waivers and waived:
        found.add("archive", f"--no-waivers forbids a waiver, but the report waives {waived}")
    if reference.waivers is None:
        return
    if used is None:
        found.add("archive", "the report was made without the waiver file given with --waivers")
    elif with_unix_line_ends(used) != with_unix_line_ends(reference.waivers):
        found.add("archive", "the waiver file given with --waivers is not the recorded one")
