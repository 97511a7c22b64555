"""Checking one spec: files → inputs → values → rules → result. And asking of it what would pass."""

import datetime
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any

from boltcheck import assembly, audit
from boltcheck.engine import presentation
from boltcheck.engine.exhibits import made_for
from boltcheck.judging import PathLike, Policy, judging
from boltcheck.problems import InputError, printable, refusal
from boltcheck.readers.at_hand import Progress, SpecAtHand, no_progress
from boltcheck.readers.documents import MAX_BYTES, parse_document
from boltcheck.readers.files import Files, FolderFiles, read_named
from boltcheck.result import Figure, Load, Result, Table
from boltcheck.result.model import FORMAT, LOAD
from boltcheck.steps import Stepwise, finished
from boltcheck.units import System

if TYPE_CHECKING:
    from boltcheck.result.sizing import Capacity, Sizing
    from boltcheck.search.trials import Trials

__all__ = [
    "PathLike",
    "Policy",
    "capacity",
    "check",
    "check_document",
    "check_file",
    "checking_file",
    "size",
]


def check(
    spec: PathLike | Mapping[str, Any],
    *,
    rules: PathLike | Iterable[PathLike] | None = None,
    waivers: PathLike | None = None,
    capacity: bool = False,
) -> Result:
    """Check a spec file, or a mapping of the same shape whose paths are relative to the working folder.

    `rules` are folders of company packs, and `capacity` adds the envelope of loads to the result's figures.
    Raises InputError, with every problem found, for bad input.
    """
    policy = replace(Policy.read(rules, waivers), with_capacity=capacity)
    return check_document(*_source_of(spec), policy)


def _source_of(spec: PathLike | Mapping[str, Any]) -> tuple[bytes, str, Files]:
    """The spec's content and name, and the files beside it."""
    if not isinstance(spec, Mapping):
        path = Path(spec)
        return read_named(path, MAX_BYTES), str(path), FolderFiles(path.parent)
    try:
        text = json.dumps(spec, indent=1, default=_plain)
    except (TypeError, ValueError, RecursionError) as error:
        raise refusal("spec.json", None, "", f"this mapping cannot be a spec ({error}); use plain values") from None
    return text.encode(), "spec.json", FolderFiles(Path())


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return dict(value)
    return value.tolist() if hasattr(value, "tolist") else str(value)


def check_file(path: Path, policy: Policy, progress: Progress = no_progress) -> Result:
    """Check the spec in a file, whose data files lie beside it. Raises InputError."""
    return finished(checking_file(path, policy, progress))


def checking_file(path: Path, policy: Policy, progress: Progress = no_progress) -> Stepwise[Result]:
    """The same in steps, for a submission."""
    source = _source_of(path)
    yield
    return (yield from _checking(*source, policy, progress, as_of=None))


def check_document(
    data: bytes,
    name: str,
    files: Files,
    policy: Policy,
    progress: Progress = no_progress,
    *,
    as_of: datetime.date | None = None,
) -> Result:
    """Check a spec held in memory. `as_of` is for running a stored check again; a gate never gives it."""
    return finished(_checking(data, name, files, policy, progress, as_of=as_of))


def _checking(
    data: bytes, name: str, files: Files, policy: Policy, progress: Progress, *, as_of: datetime.date | None
) -> Stepwise[Result]:
    document, library = parse_document(data, name), policy.library
    spec = SpecAtHand(document, files, progress)
    yield
    judged = yield from judging(spec, policy, as_of=as_of)
    scope, checks, book = judged.scope, judged.checks, judged.scope.book
    assembly.locate(checks, scope, document)
    assembly.work_out_reported(scope)
    exhibits: list[Table | Figure] = []
    for exhibit in book.exhibits:
        yield
        for made in made_for(exhibit, scope):
            exhibits.append(made)
            yield
    notes = assembly.notes(checks, scope, spec)
    yield

    waiver_file = policy.waivers and audit.record_of(
        audit.WAIVERS_PREFIX + printable(PurePath(policy.waivers[0]).name), policy.waivers[1]
    )
    result = Result(
        format=FORMAT,
        kind="result",
        verdict=judged.verdict,
        spec=judged.info,
        audit=audit.audit_record(
            judged.date, audit.record_of(judged.info.file, data), files.records.values(), library.packs, waiver_file
        ),
        checks=checks,
        values=scope.records,
        loads=[Load(load.name, load.records) for load in scope.items(LOAD)],
        inputs=assembly.inputs(scope, document),
        notes=notes,
        overrides=assembly.overrides(book),
        waivers=judged.desk.account(),
        tables=[exhibit for exhibit in exhibits if isinstance(exhibit, Table)],
        figures=[exhibit for exhibit in exhibits if isinstance(exhibit, Figure)],
        families=dict(book.families),
        documents=dict(book.documents),
        items=[Load(each.name, each.records) for item in book.lists if item != LOAD for each in scope.items(item)],
        outline=presentation.outline(book),
    )
    scope.release()
    if policy.with_capacity:
        _add_capacity(result, _trials(data, name, files, policy, progress=progress, as_of=as_of))
    return result


def _add_capacity(result: Result, trials: "Trials") -> None:
    from boltcheck.result.envelope import as_figure, as_table
    from boltcheck.search.envelope import find_capacity

    try:
        found = find_capacity(trials)
    except InputError:  # this spec has no envelope, and its verdict stands without one
        return
    if found.contours:
        result.figures.append(as_figure(found))
        result.tables.append(as_table(found))


def size(
    spec: PathLike | Mapping[str, Any],
    vary: str | None = None,
    *,
    among: Sequence[str] = (),
    rules: PathLike | Iterable[PathLike] | None = None,
    waivers: PathLike | None = None,
    units: System | None = None,
) -> "Sizing":
    """Find what would pass: the values of the field `vary`, or without one the smallest of the usual remedies.

    `among` replaces the candidates of a choice. Raises InputError for bad input.
    """
    from boltcheck.search.sizing import find_passing

    return find_passing(_trials(*_source_of(spec), Policy.read(rules, waivers), system=units), vary, among).sizing


def capacity(
    spec: PathLike | Mapping[str, Any],
    *,
    tensions: Sequence[str] = (),
    rules: PathLike | Iterable[PathLike] | None = None,
    waivers: PathLike | None = None,
    units: System | None = None,
) -> "Capacity":
    """Find the envelope of the static loads that pass, at `tensions` such as "500 kN" or at some round ones.

    Raises InputError for bad input, and for a spec that can have no envelope.
    """
    from boltcheck.search.envelope import find_capacity

    return find_capacity(_trials(*_source_of(spec), Policy.read(rules, waivers), system=units), tensions)


def _trials(data: bytes, name: str, files: Files, policy: Policy, **options: Any) -> "Trials":
    from boltcheck.search.trials import Trials  # only here, since a plain check has no use for it

    return Trials(data, name, files, policy, **options)
