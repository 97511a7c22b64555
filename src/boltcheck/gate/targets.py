"""Guarding the places that outputs go to, so that no input is written over."""

import os
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import islice
from pathlib import Path

from boltcheck.classes import immutable
from boltcheck.engine.packs import PACK_ENDINGS
from boltcheck.gate.discovery import Entry, identify
from boltcheck.gate.mentions import files_mentioned
from boltcheck.gate.own_files import own_kind
from boltcheck.outputs.files import STDOUT
from boltcheck.problems import InputError, Problem
from boltcheck.readers.documents import SUFFIXES
from boltcheck.resources import RULES, TEMPLATES

_TEMPLATE_ENDINGS = (".html", ".css", ".svg")
_MOST_CLASHES = 30
_MOST_SEARCHED = 20_000  # files of a pack or template folder; far more than either may have


class Clash(InputError):
    """An output has no safe place to go. It is raised before anything is touched."""


def clash(paths: Sequence[Path | str], message: str) -> Clash:
    """Return the error for outputs that cannot go to `paths`."""
    problems = [Problem(str(path), None, "", message) for path in paths[:_MOST_CLASHES]]
    if rest := paths[_MOST_CLASHES:]:
        problems.append(Problem(str(rest[0]), None, "", f"the same holds for this file and {len(rest) - 1} more"))
    return Clash(problems)


def file_identity(path: Path | str) -> tuple[int, int] | str:
    """Return what is the same for every name of one file: its number on the disk, or else its real path."""
    try:
        status = os.stat(path)
        if status.st_ino:  # some network drives number no file
            return status.st_dev, status.st_ino
    except OSError:
        pass
    return os.path.normcase(os.path.realpath(path))


def _real_path(path: Path | str, real_folder: Callable[[str], str]) -> str:
    """As `os.path.realpath`. Hundreds of files share a few folders, so `real_folder` should have a cache."""
    folder, name = os.path.split(path)
    is_plain = name not in ("", ".", "..") and not os.path.islink(path)
    return os.path.join(real_folder(folder), name) if is_plain else os.path.realpath(path)


def _keys(path: Path | str, real_folder: Callable[[str], str]) -> set[object]:
    # Case is ignored on every system, so that a command does not become harmful when it moves to Windows or macOS.
    return {file_identity(path), unicodedata.normalize("NFC", _real_path(path, real_folder)).casefold()}


def refuse_overwriting(outputs: Iterable[Path | str], inputs: Iterable[Path | str]) -> None:
    """Raise InputError if an output is an input, a spec or another output, by any link or in any case of letters."""
    written = [str(output) for output in outputs if str(output) != os.devnull]
    if not written:
        return
    real_folder = cache(os.path.realpath)
    taken = {key: ("is an input", str(path)) for path in inputs for key in _keys(path, real_folder)}
    for output in written:
        keys: set[object] = {STDOUT} if output == STDOUT else _keys(output, real_folder)
        for key in keys & taken.keys():
            what, name = taken[key]
            alias = "" if name == output else f" (as {name})"
            raise clash([output], f"this {what}{alias}, and cannot take an output; choose another name")
        # `check --json a.yaml b.yaml` names no such input, but would still write over the spec a.yaml.
        if _is_spec(output, real_folder):
            raise clash([output], "this is a spec, and cannot take an output; choose another name")
        taken |= dict.fromkeys(keys, ("takes another output", output))


def _is_spec(path: str, real_folder: Callable[[str], str]) -> bool:
    if not os.path.isfile(path):
        return False
    real = _real_path(path, real_folder)
    return real.lower().endswith(SUFFIXES) and identify(Entry(real, path)).identity is not None


def refuse_mentioned(outputs: Iterable[Path | str], specs: Iterable[Path]) -> None:
    """Raise InputError if an output is a file that one of the specs may read, such as a load table or a curve."""
    # Only a file that is there and is no earlier output can be lost, so most runs need no search.
    at_risk = {
        file_identity(output): output
        for output in outputs
        if str(output) != STDOUT and os.path.isfile(output) and not own_kind(output)
    }
    has_content = any(map(os.path.getsize, at_risk.values()))
    if at_risk:
        for spec in specs:
            for path in files_mentioned(spec, through_lists=has_content):
                if output := at_risk.get(file_identity(path)):
                    raise clash([output], f"this is an input of {spec}, and cannot take an output; choose another name")


@immutable
class GateInputs:
    """What a run reads besides the specs and their files."""

    packs: Sequence[Path] = ()
    waivers: Path | None = None
    logo: Path | None = None
    templates: Path | None = None

    def _folders(self) -> list[tuple[Path, tuple[str, ...]]]:
        packs = [(folder, PACK_ENDINGS) for folder in (RULES, *self.packs)]
        return packs + [(folder, _TEMPLATE_ENDINGS) for folder in (TEMPLATES, self.templates) if folder]

    def files(self) -> list[Path | str]:
        """Return the waiver file, the logo, and the files of the packs and templates."""
        found: list[Path | str] = [path for path in (self.waivers, self.logo) if path]
        for folder, endings in self._folders():
            within = islice(((place, name) for place, _, names in os.walk(folder) for name in names), _MOST_SEARCHED)
            # A template may include a part of any type, if its name starts with _.
            found += [
                os.path.join(place, name) for place, name in within if name.lower().endswith(endings) or name[0] == "_"
            ]
        return found

    def refuse_joining(self, outputs: Sequence[Path | str]) -> None:
        """Raise InputError for an output that the next run would read as a rule file or a template."""
        real_folder = cache(os.path.realpath)
        places = [(output, _real_path(output, real_folder)) for output in outputs]
        for folder, endings in self._folders():
            top = os.path.join(os.path.realpath(folder), "")
            for output, place in places:
                is_read = place.startswith(top) and Path(place).suffix.lower() in endings
                if is_read and not any(part.startswith(".") for part in Path(place).relative_to(top).parts):
                    raise clash([output], f"this would be read as a part of {folder}; put it outside that folder")
