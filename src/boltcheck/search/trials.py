"""Checking changed copies of one spec. Each trial evaluates every rule, as `check` does."""

import datetime
import math
from collections import ChainMap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from pathlib import PurePath
from typing import Any

from boltcheck import assembly
from boltcheck.classes import immutable
from boltcheck.editing import Changes, with_changes
from boltcheck.engine import preparing
from boltcheck.engine.scope import Scope
from boltcheck.judging import Policy, judging, kind_of
from boltcheck.problems import InputError, Problem, printable
from boltcheck.readers.at_hand import Progress, no_progress
from boltcheck.readers.documents import Document, Location, dotted, parse_document
from boltcheck.readers.files import Files
from boltcheck.result import Check, Value, Verdict
from boltcheck.result.sizing import BAD_INPUT, BadInput, Change, Equivalent, Reason
from boltcheck.result.status import EXIT_CODES
from boltcheck.result.wording import Wording, format_value
from boltcheck.search.guide import guide_of
from boltcheck.search.kept_files import KeptFiles, TrialSpec
from boltcheck.search.scan import Sample
from boltcheck.steps import finished
from boltcheck.units import System

LONG_TABLES = 5000  # rows in all; with more, each check is slow, and only the landmarks of a scan are tried


@immutable
class Variant:
    """How a trial differs from the spec: fields as they would be typed, and factors on the loads in tables."""

    fields: Changes = field(default_factory=dict)
    table_factors: Mapping[Location, float] = field(default_factory=dict)

    def joined(self, other: "Variant") -> "Variant":
        """Both changes."""
        return Variant({**self.fields, **other.fields}, {**self.table_factors, **other.table_factors})


@immutable
class Trial:
    """One check of a variant. If the variant is bad input, it has `problems` and no checks."""

    variant: Variant
    verdict: Verdict | BadInput
    checks: Sequence[Check] = ()  # those that apply
    problems: Sequence[Problem] = ()
    values: Mapping[str, Value] = field(default_factory=dict)
    record_values: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)  # by the record's name

    @property
    def passes(self) -> bool:
        """Neither `review` nor `incomplete` is a pass."""
        return self.verdict != BAD_INPUT and EXIT_CODES[self.verdict] == 0

    @property
    def blockers(self) -> list[Check]:
        """The checks that block, the worst first; but not those that only wait for another rule."""
        blocking = [check for check in self.checks if check.blocks]
        causes = [check for check in blocking if check.status != "incomplete" or check.require or check.missing]
        return sorted(causes or blocking, key=lambda check: check.severity, reverse=True)

    @property
    def blocking_rules(self) -> set[str]:
        """The id of every rule that blocks."""
        return {check.id for check in self.checks if check.blocks}

    @property
    def governing(self) -> Check | None:
        """The worst check that blocks; or, in a pass, the check with the least margin of strength."""
        fullest = max(self.checks, key=lambda check: (not check.is_guard, check.severity), default=None)
        return next(iter(self.blockers), fullest)

    def governing_among(self, others: Iterable["Trial"]) -> Check | None:
        """The same; but in a pass, only a check that comes out otherwise in one of the other trials."""
        own = {(check.id, check.load): check for check in self.checks if not check.is_guard}
        theirs = ((own.get((check.id, check.load)), check) for trial in others for check in trial.checks)
        moved = [mine for mine, check in theirs if mine and not _is_alike(mine.utilization, check.utilization)]
        return max(moved, key=lambda check: check.severity) if self.passes and moved else self.governing

    @property
    def shortfall(self) -> tuple[bool, int, float]:
        """How far it is from a pass, for ordering trials."""
        blockers = self.blockers
        worst = max((check.utilization or 0.0 for check in blockers), default=0.0)
        return self.verdict == BAD_INPUT, len(self.blocking_rules), worst

    def sample(self, *, ignoring: Iterable[str] = ()) -> Sample:
        """What a search along a number needs, as if the ignored rules were met."""
        if self.problems:
            return Sample(False, frozenset(problem.field for problem in self.problems))
        ignored = set(ignoring)
        blockers = [check for check in self.blockers if check.id not in ignored]
        blockers = blockers or [check for check in self.checks if check.blocks and check.id not in ignored]
        return sample_of(self.checks, blockers, passes=self.blocking_rules <= ignored if ignored else self.passes)

    def reason(self, check: Check | None, system: System) -> Reason:
        """A check in words; or, for none, why the variant was refused."""
        if check is None:
            refused = "; ".join(
                f"{problem.field}: {problem.message}".removeprefix(": ") for problem in self.problems[:2]
            )
            status: Any = BAD_INPUT if self.problems else "incomplete"
            return Reason("", None, status, None, "The spec can be checked", refused or "No rule applies.")
        values = ChainMap(dict(self.record_values.get(check.load or "", {})), dict(self.values))
        message = Wording(values, system).message(check)
        return Reason(
            check.id, check.load, check.status, check.utilization, check.title, message, check.remedy,
            list(check.missing),
        )  # fmt: skip


def _is_alike(one: float | None, other: float | None) -> bool:
    return one is None or other is None or math.isclose(one, other, rel_tol=1e-3)


def sample_of(checks: Sequence[Check], blockers: Iterable[Check], *, passes: bool, by_load: bool = True) -> Sample:
    """Checks as a search sees them."""

    def key(check: Check) -> tuple[str, str | None]:
        return check.id, check.load if by_load else None

    utilizations = {key(check): check.utilization for check in checks if check.utilization is not None}
    blocking = frozenset(map(key, blockers))
    waiting = frozenset(key(check) for check in checks if check.status == "incomplete") - blocking
    return Sample(passes, blocking, utilizations, waiting)


def number_in(values: Mapping[str, Value], name: str | None) -> float | None:
    """The named number, if it could be had."""
    value = values[name].value if name and name in values else None
    return value if isinstance(value, float) else None


def equivalents(values: Mapping[str, Value], names: Iterable[str], system: System) -> list[Equivalent]:
    """Those of the named numbers that could be had."""
    found = ((name, values[name]) for name in names if name in values)
    return [
        Equivalent(name, each.title, each.value, each.unit, format_value(each.value, each.unit, system))
        for name, each in found
        if isinstance(each.value, float)
    ]


class Trials:
    """One spec, and the means to check variants of it. Raises InputError if the spec itself is bad input."""

    def __init__(
        self,
        data: bytes,
        name: str,
        files: Files,
        policy: Policy,
        *,
        system: System | None = None,
        progress: Progress = no_progress,
        as_of: datetime.date | None = None,
    ) -> None:
        self.document, self.files, self.policy = parse_document(data, name), KeptFiles(files), policy
        self.progress, self.as_of = progress, as_of
        self.count = 0
        self.used_waivers: set[str] = set()
        kind = kind_of(self.document, policy.library)
        self.book, self.guide = policy.library.book(kind), guide_of(policy.library, kind)
        self.catalogues = policy.library.catalogues(kind)
        self.as_it_stands = self._judged(Variant(), self._names_in_guide())
        self.stated = policy.library.spec_model(kind).validate(self.document).stated
        self.has_long_tables = sum(table.length for table in self.files.tables.values()) > LONG_TABLES
        units = assembly.system_of(self.stated)
        self.system = system or units
        self.info = assembly.spec_info(self.stated, kind=kind, file=printable(PurePath(name).name), units=units)

    def _names_in_guide(self) -> list[str]:
        guide = self.guide
        names = [*(remedy.unless for remedy in guide.remedies), *(note.when for note in guide.notes)]
        for entry in guide.variables.values():
            names += [entry.reported_as, entry.weight, *entry.shows, *entry.within, *entry.keeps.values()]
        if guide.capacity:
            names += [axis.marked_at for axis in (guide.capacity.x, guide.capacity.y, guide.capacity.level)]
        return [name for name in names if name]

    def holds(self, flag: str) -> bool:
        """Whether a yes-or-no value of the packs' guide is true of the spec as it stands."""
        return flag in self.as_it_stands.values and self.as_it_stands.values[flag].value is True

    def notes_on(self, variable: str) -> list[str]:
        """What the packs tell the reader of an answer on this variable."""
        notes = (note for note in self.guide.notes if variable in note.on)
        return [" ".join(note.text.split()) for note in notes if note.when is None or self.holds(note.when)]

    def run(self, variant: Variant, wanted: Iterable[str | None] = ()) -> Trial:
        """Check a variant, and work out the `wanted` values too."""
        try:
            return self._judged(variant, wanted)
        except InputError as error:
            problems = [replace(each, field=self._in_words(each.field)) for each in error.problems]
            return Trial(variant, BAD_INPUT, problems=problems)

    def values_of(self, variant: Variant, wanted: Iterable[str | None]) -> Mapping[str, Value]:
        """Some values of a variant, without a check. Those that cannot be had are left out."""
        spec = self._spec(variant)
        validated = self.policy.library.spec_model(self.book.kind).validate(spec.document)
        if validated.problems:
            return {}
        scope = preparing.scope_for(self.book, validated.stated, spec, with_additions=False)
        try:
            _work_out(scope, wanted)
        except InputError:
            return {}
        finally:
            scope.release()
        return scope.records

    def changes(self, variant: Variant) -> list[Change]:
        """The fields that a variant changes."""
        typed = ((at, self.document.typed(at), now) for at, now in variant.fields.items())
        return [
            Change(dotted(at), was if isinstance(was, str) else None, now, self._in_words(dotted(at)))
            for at, was, now in typed
            if was != now
        ]

    def _in_words(self, path: str) -> str:
        """A field of a named record goes by that name, so that nobody has to count the records."""
        record, _, below = path.partition("].")
        name = self._record_names.get(f"{record}]")
        return f'{below} of "{name}"' if name and below else path

    @cached_property
    def _record_names(self) -> dict[str, str | None]:
        return {
            dotted((*listed.path, index)): record.get(listed.entry.named_by or "")
            for listed in self.book.lists.values()
            for index, record in enumerate(preparing.stated_at(self.stated, listed.path) or ())
        }

    def _spec(self, variant: Variant) -> TrialSpec:
        original = self.document
        document = Document(
            original.name, with_changes(original.data, variant.fields), original.lines, original.problems
        )
        return TrialSpec(document, self.files, table_factors=variant.table_factors)

    def _judged(self, variant: Variant, wanted: Iterable[str | None]) -> Trial:
        self.count += 1
        judged = finished(judging(self._spec(variant), self.policy, as_of=self.as_of))
        scope = judged.scope
        _work_out(scope, wanted)
        record_values = {member.name: member.records for members in scope.members.values() for member in members}
        scope.release()
        checks = [check for check in judged.checks if check.status != "not_applicable"]
        if judged.verdict == "pass_with_waivers":
            self.used_waivers.update(check.id for check in checks if check.status == "waived")
        return Trial(variant, judged.verdict, checks, values=scope.records, record_values=record_values)


def _work_out(scope: Scope, names: Iterable[str | None]) -> None:
    for name in filter(None, names):
        item = scope.book.definitions[name].item
        for place in scope.items(item) if item else [scope]:
            place.value(name)
