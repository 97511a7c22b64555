"""Checking one spec: files → inputs → values → rules → result."""

import datetime
import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PurePath
from typing import Any

from boltcheck import assembly, audit
from boltcheck.engine import preparing
from boltcheck.engine.exhibits import exhibits_of
from boltcheck.engine.judge import Judge
from boltcheck.engine.pack_format import FIRST_KIND
from boltcheck.engine.packs import PackSource, read_pack
from boltcheck.engine.scope import Scope
from boltcheck.engine.waivers import Waiver, WaiverDesk, parse_waivers
from boltcheck.library import Library, library_of
from boltcheck.problems import Problems, printable, refusal
from boltcheck.readers.at_hand import Progress, SpecAtHand, no_progress
from boltcheck.readers.documents import MAX_BYTES, Document, parse_document
from boltcheck.readers.fields import parse_choice
from boltcheck.readers.files import Files, FolderFiles, read_named
from boltcheck.result import Figure, Load, Result, Table
from boltcheck.result.model import FORMAT, LOAD
from boltcheck.units import System

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Policy:
    """What the gate brings to a check, as bytes that can be sent to another process or machine."""

    packs: tuple[PackSource, ...] = ()
    waivers: tuple[str, bytes] | None = None  # the file's name and content

    @classmethod
    def read(cls, rules: PathLike | Iterable[PathLike] | None = None, waivers: PathLike | None = None) -> "Policy":
        """Raises InputError for a broken pack or waiver file."""
        folders = [rules] if isinstance(rules, str | os.PathLike) else list(rules or ())
        problems, packs, content = Problems(), [], None
        for folder in folders:
            with problems.gathering():
                packs.append(read_pack(Path(folder)))
        with problems.gathering():
            content = (str(waivers), read_named(Path(waivers), MAX_BYTES)) if waivers is not None else None
        problems.raise_any()
        policy = cls(tuple(packs), content)
        _waivers_of(policy)
        return policy

    @property
    def library(self) -> Library:
        return library_of(self.packs)

    def unused_waivers(self, connections: Iterable[tuple[str, str | None]]) -> list[str]:
        """The waivers for none of these ids and revisions; each result accounts for the others."""
        checked = list(connections)
        return [
            f"{waiver.rule} for {waiver.connection}" + (f" rev {waiver.revision}" if waiver.revision else "")
            for waiver in _waivers_of(self)
            if not any(waiver.is_for(*connection) for connection in checked)
        ]


@lru_cache(maxsize=8)
def _waivers_of(policy: Policy) -> list[Waiver]:
    library = policy.library  # raises InputError for a broken pack, with waivers or without
    return parse_waivers(policy.waivers[1], policy.waivers[0], library.rule_ids()) if policy.waivers else []


def check(
    spec: PathLike | Mapping[str, Any],
    *,
    rules: PathLike | Iterable[PathLike] | None = None,
    waivers: PathLike | None = None,
) -> Result:
    """Check a spec file, or a mapping of the same shape whose paths are relative to the working folder.

    `rules` are folders of company packs. Raises InputError, with every problem found, for bad input.
    """
    policy = Policy.read(rules, waivers)
    if not isinstance(spec, Mapping):
        return check_file(Path(spec), policy)
    try:
        text = json.dumps(spec, indent=1, default=_plain)
    except (TypeError, ValueError, RecursionError) as error:
        raise refusal("spec.json", None, "", f"this mapping cannot be a spec ({error}); use plain values") from None
    return check_document(text.encode(), "spec.json", FolderFiles(Path()), policy)


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return dict(value)
    return value.tolist() if hasattr(value, "tolist") else str(value)


def check_file(path: Path, policy: Policy, progress: Progress = no_progress) -> Result:
    return check_document(read_named(path, MAX_BYTES), str(path), FolderFiles(path.parent), policy, progress)


def kind_of(document: Document, library: Library) -> str:
    """Raises InputError for a kind that no pack declares."""
    typed = document.typed(("kind",))
    try:
        return FIRST_KIND if typed is None else parse_choice(str(typed), {kind: kind for kind in library.kinds})
    except ValueError as error:
        raise document.refusal(("kind",), str(error)) from None


def prepared_scope(spec: SpecAtHand, library: Library) -> tuple[Scope, System]:
    """The scope of a spec that is valid and whose files can be read, and the units that it is written in.

    Raises InputError with every problem found.
    """
    kind = kind_of(spec.document, library)
    book, validated = library.book(kind), library.spec_model(kind).validate(spec.document)
    stated, units = validated.stated, assembly.system_of(validated.stated)
    # Constraints get a scope of their own, so that what only they ask for stays out of the result.
    trial = preparing.scope_for(book, stated, spec, with_additions=False)
    problems = [*validated.problems, *preparing.broken_constraints(trial, invalid=validated.invalid, system=units)]
    trial.release()
    Problems(sorted(problems, key=lambda problem: problem.line or 0)).raise_any()
    spec.unusual_inputs = list(preparing.unusual_inputs(book, stated, spec))
    scope = preparing.scope_for(book, stated, spec, with_additions=True)
    preparing.read_files(scope)
    return scope, units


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
    document, library = parse_document(data, name), policy.library
    spec = SpecAtHand(document, files, progress)
    scope, units = prepared_scope(spec, library)
    book, file = scope.book, printable(PurePath(name).name)
    info = assembly.spec_info(scope.stated, kind=book.kind, file=file, units=units)

    waivers = [waiver for waiver in _waivers_of(policy) if waiver.is_for(info.id, info.revision)]
    date = as_of or _date_for(waivers)
    desk = WaiverDesk(waivers, date)
    checks = Judge(scope, desk.consider).all_checks()
    assembly.locate(checks, scope, document)
    assembly.work_out_reported(scope)
    exhibits, notes = list(exhibits_of(scope)), assembly.notes(checks, scope, spec)

    waiver_file = policy.waivers and audit.record_of(
        audit.WAIVERS_PREFIX + printable(PurePath(policy.waivers[0]).name), policy.waivers[1]
    )
    result = Result(
        format=FORMAT,
        kind="result",
        verdict=assembly.verdict(checks, book),
        spec=info,
        audit=audit.audit_record(date, audit.record_of(file, data), files.records.values(), library.packs, waiver_file),
        checks=checks,
        values=scope.records,
        loads=[Load(load.name, load.records) for load in scope.items(LOAD)],
        inputs=assembly.inputs(scope, document),
        notes=notes,
        overrides=assembly.overrides(book),
        waivers=desk.account(),
        tables=[exhibit for exhibit in exhibits if isinstance(exhibit, Table)],
        figures=[exhibit for exhibit in exhibits if isinstance(exhibit, Figure)],
        families=dict(book.families),
        documents=dict(book.documents),
        items=[Load(each.name, each.records) for item in book.lists if item != LOAD for each in scope.items(item)],
        outline=assembly.outline(book),
    )
    scope.release()
    return result


def _date_for(waivers: list[Waiver]) -> datetime.date:
    """SOURCE_DATE_EPOCH dates the report, but cannot bring an expired waiver back."""
    date, today = audit.report_date(), audit.today()
    return today if any(date <= waiver.expires < today for waiver in waivers) else date
