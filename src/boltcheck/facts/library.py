"""The rule packs in force, with their catalogues, compiled for each kind of spec."""

from collections.abc import Sequence
from functools import cache, lru_cache
from importlib import import_module
from typing import Any

from boltcheck.engine.name_clashes import with_names_apart, with_rule_ids_apart
from boltcheck.engine.packs import PackSource, Part, parse_pack, read_pack
from boltcheck.engine.rulebook import Rulebook, compile_rulebook
from boltcheck.facts.case import Kind
from boltcheck.problems import Problem, Problems, quoted, refusal, suggest
from boltcheck.resources import RULES
from boltcheck.spec.alloys import Alloy
from boltcheck.spec.curves import CatalogueCurve, TestedCurve
from boltcheck.spec.fields import name_key
from boltcheck.spec.grades import CoarsePitches, Grade
from boltcheck.spec.materials import MaterialEntry
from boltcheck.spec.model import Model, validate

# Imported when first used, so that a check pays only for its own kind.
KINDS = {
    "bolted": "boltcheck.facts.bolted",
    "rotary_shouldered": "boltcheck.facts.rotary",
    "fatigue_test": "boltcheck.facts.campaign",
}
_CATALOGUES: dict[str, type[Model]] = {
    "grades": Grade,
    "alloys": Alloy,
    "coarse_pitches": CoarsePitches,
    "tested_curves": TestedCurve,
    "curves": CatalogueCurve,
    "materials": MaterialEntry,
}
_SHIPPED_ONLY = ("tested_curves",)


def kind_named(name: str) -> Kind:
    kind: Kind = import_module(KINDS[name]).KIND
    return kind


@cache
def shipped_packs() -> tuple[PackSource, ...]:
    folders = sorted((path for path in RULES.iterdir() if path.is_dir()), key=lambda p: (p.name != "common", p.name))
    return tuple(read_pack(folder, shipped=True) for folder in folders)


@cache
def _shipped_parts() -> list[Part]:
    return [part for pack in shipped_packs() for part in parse_pack(pack)]


class Library:
    def __init__(self, company: Sequence[PackSource] = ()) -> None:
        """Raises InputError for a broken company pack."""
        self.packs = (*shipped_packs(), *company)
        self.parts = list(_shipped_parts())
        self.catalogues: dict[str, dict[str, Any]] = {name: {} for name in _CATALOGUES}
        self.data = {name: data for pack in shipped_packs() for name, data in pack.files if name.endswith(".csv")}
        self._books: dict[str, Rulebook] = {}
        problems = Problems()
        for at, pack in enumerate(company):
            with problems.gathering():
                if pack.name in (other.name for other in company[:at]):
                    raise refusal(pack.folder, None, "", "another pack's folder has this name; rename one")
                self.parts += parse_pack(pack)
        self.parts = with_rule_ids_apart(self.parts)
        for part in self.parts:
            self._add_catalogues(part, problems)
        for part in self.parts[len(_shipped_parts()) :]:
            for kind in part.content.applies_to:
                with problems.gathering():
                    if kind not in KINDS:
                        raise part.document.refusal(
                            ("applies_to",), f"{quoted(kind)} is not a kind; {suggest(kind, KINDS)}"
                        )
                    self.book(kind)
        problems.raise_any()
        for part in self.parts[len(_shipped_parts()) :]:
            problems += self._idle_parameters(part)
        problems.raise_any()

    def _idle_parameters(self, part: Part) -> list[Problem]:
        """A misspelt override would otherwise leave the shipped limit in force without a word."""
        shipped = [name for other in _shipped_parts() for name in other.content.parameters]
        return [
            part.document.problem(
                ("parameters", name),
                "this overrides nothing and no rule uses it; "
                + ("name its kind of spec in `applies_to`" if name in shipped else suggest(name, shipped)),
            )
            for name in part.content.parameters
            if all(name in self.book(kind).idle for kind in part.content.applies_to)
        ]

    def _add_catalogues(self, part: Part, problems: Problems) -> None:
        for catalogue, entries in part.content.catalogues.items():
            open_to_it = [name for name in _CATALOGUES if part.pack.shipped or name not in _SHIPPED_ONLY]
            for name, entry in entries.items():
                at = ("catalogues", catalogue, name)
                with problems.gathering():
                    if catalogue not in open_to_it:
                        raise part.document.refusal(at[:2], f"no such catalogue; {suggest(catalogue, open_to_it)}")
                    if name_key(name) in map(name_key, self.catalogues[catalogue]):
                        raise part.document.refusal(
                            at, "this name is taken, and entries cannot be replaced; choose another"
                        )
                    self.catalogues[catalogue][name] = validate(_CATALOGUES[catalogue], part.document, at, entry)

    def book(self, kind: str) -> Rulebook:
        if kind not in self._books:
            facts = kind_named(kind).facts(self.catalogues)
            self._books[kind] = compile_rulebook(kind, with_names_apart(self.parts, facts=facts), facts)
        return self._books[kind]

    def books(self) -> list[Rulebook]:
        return [self.book(kind) for kind in KINDS]

    def rule_ids(self) -> list[str]:
        return list(dict.fromkeys(rule.id for part in self.parts for rule in part.content.rules))


@lru_cache(maxsize=8)
def library_of(company: tuple[PackSource, ...] = ()) -> Library:
    return Library(company)
