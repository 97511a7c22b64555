"""The `--out` folder, in which boltcheck removes or replaces only what it wrote and nobody has changed since."""

import hashlib
import os
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path

from boltcheck.gate.manifest import MANIFEST, Manifest
from boltcheck.gate.own_files import (
    SUMMARY_CSV,
    SUMMARY_HTML,
    VERDICT_KINDS,
    listed_in_summary,
    looks_untouched,
    own_kind,
)
from boltcheck.gate.targets import clash, file_identity
from boltcheck.outputs.files import is_stream, make_folder, remove_old, write_output
from boltcheck.parallel import results_in_order


def _sha256(path: Path) -> str:
    """The hash of an ordinary file. A link or an unreadable file has none, so it never counts as ours."""
    if path.is_symlink() or not path.is_file():
        return ""
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return ""


def _is_below(name: str) -> bool:
    path = Path(name)
    return not path.anchor and ".." not in path.parts and "\0" not in name


def _folders_of(names: Iterable[str]) -> list[Path]:
    return [Path(folder) for folder in dict.fromkeys(map(os.path.dirname, names))]


class OutFolder:
    """One run's use of the folder: `survey` it, `clear` it, `write` to it, and `close` it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.earlier: dict[str, str] = {}  # the hashes of the earlier outputs that are unchanged, by name
        self._changed: dict[str, str] = {}
        self._manifest: Manifest | None = None

    def name_of(self, target: Path | str) -> str | None:
        """Return the name below this folder of an output that the user named, or None if it goes elsewhere."""
        place, top = Path(os.path.realpath(target)), os.path.realpath(self.path)
        return place.relative_to(top).as_posix() if place.is_relative_to(top) and not is_stream(target) else None

    def folders_for(self, planned: Iterable[str]) -> list[Path]:
        """Return the folders that outputs of these names go into."""
        return [self.path / folder for folder in _folders_of(planned)]

    def survey(self, planned: Sequence[str]) -> None:
        """Find the earlier outputs, and raise Clash if anything else is in the way. This changes nothing."""
        if self._manifest is None and os.path.lexists(self.path / MANIFEST):
            self._manifest = Manifest(self.path, create=False)
        recorded = self._manifest.read() if self._manifest else {}
        on_record = [name for name in recorded if _is_below(name) and os.path.lexists(self.path / name)]
        hashes = results_in_order((partial(_sha256, self.path / name) for name in on_record), are_small=True)
        for name, hash_now in zip(on_record, hashes, strict=True):
            sha256 = recorded[name]
            (self.earlier if sha256 and hash_now() == sha256 else self._changed)[name] = sha256
        self._adopt_unrecorded(planned, recorded)

        ours = {file_identity(self.path / name) for name in self.earlier}
        there = [path for name in planned if os.path.lexists(path := self.path / name)]
        if in_the_way := [path for path in there if path.is_symlink() or file_identity(path) not in ours]:
            raise clash(
                in_the_way,
                "an output would replace this, but boltcheck did not write it, or it was changed or signed since; "
                "move it, or choose another folder",
            )
        folders = dict.fromkeys(
            self.path / above for folder in _folders_of(planned) for above in (folder, *folder.parents)
        )
        if no_folders := [path for path in folders if os.path.lexists(path) and not path.is_dir()]:
            raise clash(no_folders, "a folder cannot be made here, since a file has this name; move it")

    def _adopt_unrecorded(self, planned: Sequence[str], recorded: dict[str, str]) -> None:
        """A folder may have no manifest: an older version wrote it, or it was copied without its hidden files."""
        summaries = [self.path / name for name in (SUMMARY_HTML, SUMMARY_CSV) if name not in recorded]
        listed = [name for summary in summaries for name in listed_in_summary(summary)]
        changed = {file_identity(self.path / name) for name in self._changed}
        for name in dict.fromkeys([*planned, *filter(_is_below, listed)]):
            if name in recorded or not os.path.isfile(path := self.path / name) or file_identity(path) in changed:
                continue
            if looks_untouched(path):
                self.earlier[name] = _sha256(path)
            elif name in listed:
                self._changed[name] = ""

    def clear(self, *, keep: Iterable[str | None]) -> None:
        """Lock the folder, and remove the earlier outputs, except for those in `keep`."""
        if self._manifest is None:
            make_folder(self.path)
            self._manifest = Manifest(self.path, create=True)
        kept = {name: self.earlier[name] for name in keep if name in self.earlier}
        remove_old(self.path / name for name in self.earlier if name not in kept)
        self._manifest.start_again(self._changed | kept)

    def left_standing(self, planned: Sequence[str]) -> list[str]:
        """Return a warning for each file here that may show an earlier verdict, but is not boltcheck's to remove."""
        warnings = {
            self.path / name: "was changed or signed since an earlier run wrote it, so it was left alone"
            for name in self._changed
        }
        for folder in self.folders_for(planned):
            for path in sorted(folder.glob("*")):
                if path.suffix.lower() in (".json", ".xml", ".sarif") and own_kind(path) in VERDICT_KINDS:
                    warnings.setdefault(
                        path, "is not from this run, and not on this folder's record; it was left alone"
                    )
        return [f"{path} {warning}" for path, warning in warnings.items()]

    def write(self, name: str, content: bytes | Iterable[bytes], *, durable: bool = True) -> None:
        """Write an output, and put it on record."""
        write_output(self.path / name, self._recording(name, content), durable=durable)

    def _recording(self, name: str, content: bytes | Iterable[bytes]) -> Iterator[bytes]:
        assert self._manifest is not None, "the folder is cleared first"
        digest = hashlib.sha256()
        for piece in [content] if isinstance(content, bytes) else content:
            digest.update(piece)
            yield piece
        self._manifest.add(name, digest.hexdigest())

    def close(self) -> None:
        """Let the next run in."""
        if self._manifest:
            self._manifest.close()
