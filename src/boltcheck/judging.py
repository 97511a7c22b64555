"""From a spec to the checks of its rules: the part that a check and a search for what would pass have in common."""

import datetime
import os
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PurePath

from boltcheck import assembly, audit
from boltcheck.engine import preparing
from boltcheck.engine.judge import Judge
from boltcheck.engine.pack_format import FIRST_KIND
from boltcheck.engine.packs import PackSource, read_pack
from boltcheck.engine.scope import Scope
from boltcheck.engine.waivers import Waiver, WaiverDesk, parse_waivers
from boltcheck.library import Library, library_of
from boltcheck.problems import Problems, printable
from boltcheck.readers.at_hand import SpecAtHand
from boltcheck.readers.documents import MAX_BYTES, Document
from boltcheck.readers.fields import parse_choice
from boltcheck.readers.files import read_named
from boltcheck.result import Check, SpecInfo, Verdict
from boltcheck.steps import Stepwise

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Policy:
    """What the gate brings to a check, as bytes that can be sent to another process or machine."""

    packs: tuple[PackSource, ...] = ()
    waivers: tuple[str, bytes] | None = None  # the file's name and content
    with_capacity: bool = False  # each result gets the envelope of its spec, if that has one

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
        """The shipped packs together with this policy's own."""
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


def kind_of(document: Document, library: Library) -> str:
    """Raises InputError for a kind that no pack declares."""
    typed = document.typed(("kind",))
    try:
        return FIRST_KIND if typed is None else parse_choice(str(typed), {kind: kind for kind in library.kinds})
    except ValueError as error:
        raise document.refusal(("kind",), str(error)) from None


def preparing_scope(spec: SpecAtHand, library: Library) -> Stepwise[Scope]:
    """The scope of a spec that is valid and whose files can be read.

    Raises InputError with every problem found.
    """
    kind = kind_of(spec.document, library)
    book, validated = library.book(kind), library.spec_model(kind).validate(spec.document)
    stated, units = validated.stated, assembly.system_of(validated.stated)
    yield
    # Constraints get a scope of their own, so that what only they ask for stays out of the result.
    trial = preparing.scope_for(book, stated, spec, system=units, with_additions=False, keeps_records=False)
    problems = [*validated.problems, *preparing.broken_constraints(trial, invalid=validated.invalid)]
    trial.release()
    Problems(sorted(problems, key=lambda problem: problem.line or 0)).raise_any()
    yield
    spec.unusual_inputs = list(preparing.unusual_inputs(book, stated, spec))
    scope = preparing.scope_for(book, stated, spec, system=units, with_additions=True)
    yield
    yield from preparing.reading_files(scope)
    return scope


@dataclass(frozen=True)
class Judged:
    """A spec with every rule evaluated. Whoever has finished with it releases its scope."""

    scope: Scope
    info: SpecInfo
    checks: list[Check]
    verdict: Verdict
    date: datetime.date
    desk: WaiverDesk


def judging(spec: SpecAtHand, policy: Policy, *, as_of: datetime.date | None = None) -> Stepwise[Judged]:
    """Evaluate every rule, in the order of the rulebook. Raises InputError with every problem found."""
    scope = yield from preparing_scope(spec, policy.library)
    file = printable(PurePath(spec.document.name).name)
    info = assembly.spec_info(scope.stated, kind=scope.book.kind, file=file, units=scope.system)
    waivers = [waiver for waiver in _waivers_of(policy) if waiver.is_for(info.id, info.revision)]
    date = as_of or _date_for(waivers)
    desk = WaiverDesk(waivers, date)
    judge, checks = Judge(scope, desk.consider), []
    for rule in scope.book.rules:
        checks += judge.checks(rule)
        yield
    return Judged(scope, info, checks, assembly.verdict(checks, scope.book), date, desk)


def _date_for(waivers: list[Waiver]) -> datetime.date:
    """SOURCE_DATE_EPOCH dates the report, but cannot bring an expired waiver back."""
    date, today = audit.report_date(), audit.today()
    return today if any(date <= waiver.expires < today for waiver in waivers) else date
