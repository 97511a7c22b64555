"""Finding the specs of a submission. Every file is accounted for: checked, refused, or listed as not a spec."""

import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import field
from pathlib import Path, PurePosixPath

from boltcheck.classes import mutable
from boltcheck.gate.own_files import own_kind
from boltcheck.problems import InputError, Problem
from boltcheck.readers.documents import MAX_BYTES, SUFFIXES, parse_document
from boltcheck.readers.fields import name_key
from boltcheck.readers.files import read_named

_INPUT_KINDS = {"sncurve": "an S-N curve", "waivers": "a waiver file", "rules": "a rule file"}
_OTHER_KINDS = _INPUT_KINDS | {
    "result": "a result",
    "results": "the results of a submission",
    "error": "a result",
    "fit": "the result of a fit",
    "sizing": "the answer of `size`",
    "capacity": "an envelope of loads",
    "sarif": "results as SARIF",
}
_VERSION_CONTROL = {".git", ".hg", ".svn"}


@mutable(slots=True)
class Entry:
    """A file that was named or found, and whether it is checked or skipped."""

    path: str
    name: str  # below the folder that it was found in
    is_named: bool = False  # given by name, so it must be a spec
    skipped: str = ""  # what it is, if not a spec
    identity: tuple[str, str] | None = None
    line: int = 1
    problems: list[Problem] = field(default_factory=list)

    @property
    def is_input(self) -> bool:
        """Whether this is one of the user's input files, which no output may replace."""
        return not self.skipped or self.skipped in _INPUT_KINDS.values()


def find_files(paths: Iterable[Path]) -> list[Entry]:
    """List every file in `paths`. An output folder among them is searched too, since it may hold specs."""
    entries: dict[str, Entry] = {}
    for path in paths:
        found = _walk(path) if path.is_dir() else [Entry(str(path), path.name, is_named=True)]
        for entry in found:
            # One file named twice is one spec; a link to a spec elsewhere may have its own data files.
            key = os.path.join(os.path.realpath(os.path.dirname(entry.path)), os.path.basename(entry.path))
            entries.setdefault(key, entry).is_named |= entry.is_named
    return list(entries.values())


def _walk(top: Path) -> Iterator[Entry]:
    seen, unreadable = {os.path.realpath(top)}, list[OSError]()
    for folder, folders, files in os.walk(top, onerror=unreadable.append, followlinks=True):
        for name in sorted(files):
            path = Path(folder, name)
            is_document = name.lower().endswith(SUFFIXES) and not name.startswith("._")
            yield Entry(
                str(path),
                path.relative_to(top).as_posix(),
                skipped="" if is_document else "not a YAML, JSON or TOML file",
            )
        listed, folders[:] = sorted(folders), []
        for name in listed:
            path, real = Path(folder, name), os.path.realpath(Path(folder, name))
            if name in _VERSION_CONTROL or real in seen:
                why = "a folder that is checked under another name" if real in seen else "a folder that holds no input"
                yield Entry(str(path), name, skipped=why)
            else:
                seen.add(real)
                folders.append(name)
    for error in unreadable:
        problem = Problem(
            str(error.filename), None, "", f"this folder cannot be read ({error.strerror}); check its permissions"
        )
        yield Entry(str(error.filename), Path(error.filename).name, problems=[problem])


def identify(entry: Entry) -> Entry:
    """Tell a spec from the other documents by its `kind`. One that cannot be read counts as a bad spec."""
    if entry.skipped or entry.problems:
        return entry
    try:
        kind = own_kind(entry.path)  # a result can be far larger than a spec may be, so it is not parsed
        if kind not in _OTHER_KINDS:
            document = parse_document(read_named(Path(entry.path), MAX_BYTES), entry.path)
            kind = name_key(str(document.typed(("kind",))))
            identifier, revision = (document.typed((key,)) or "" for key in ("id", "revision"))
            if identifier:  # only a spec has one, and a mistyped kind must not let it slip out of the gate
                kind = ""
                entry.identity = (
                    " ".join(str(identifier).split()).casefold(),
                    " ".join(str(revision).split()).casefold(),
                )
                entry.line = document.line(("id",))
            elif document.typed(("$schema",)) and document.typed(("$defs",)) and not entry.is_named:
                entry.skipped = "a JSON Schema"
        entry.skipped = entry.skipped or ("" if entry.is_named else _OTHER_KINDS.get(kind, ""))
    except InputError as error:
        entry.problems = error.problems
    return entry


def refuse_twins(entries: Sequence[Entry]) -> None:
    """Two specs with one id and revision: nobody could tell which one a verdict is about."""
    groups = defaultdict(list)
    for entry in entries:
        if entry.identity:
            groups[entry.identity].append(entry)
    for group in groups.values():
        if len(group) > 1:
            for entry in group:
                other = group[1] if entry is group[0] else group[0]
                entry.problems.append(
                    Problem(
                        entry.path, entry.line, "id", f"{other.path} has the same id and revision; change or remove one"
                    )
                )


def output_stems(entries: Sequence[Entry]) -> list[str]:
    """Each spec's name without its ending; with it, and then with a number, where names would clash."""
    bare = [
        str(PurePosixPath(entry.name).with_suffix("")) if PurePosixPath(entry.name).name else "spec"
        for entry in entries
    ]
    clashes = Counter(name.casefold() for name in bare)
    stems: list[str] = []
    taken: set[str] = set()
    for entry, name in zip(entries, bare, strict=True):
        first = stem = name if clashes[name.casefold()] == 1 else entry.name
        number = 1
        while stem.casefold() in taken:
            number += 1
            stem = f"{first}-{number}"
        taken.add(stem.casefold())
        stems.append(stem)
    return stems
