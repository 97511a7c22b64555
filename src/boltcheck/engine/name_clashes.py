"""Keeping a company pack working when a later release takes a name or a rule id that the pack already had.

The company's rule keeps its id, since waivers and programs refer to it, and the shipped rule runs beside it under a
prefix. A shipped value keeps its name, since Python refers to it, and the company's gets the prefix. A note says which.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from importlib.resources import files

from boltcheck.engine.pack_format import NoteEntry, PackFile, Qualifier, RuleEntry
from boltcheck.engine.packs import Part
from boltcheck.result.status import STATUSES

SHIPPED_RULE_PREFIX = "boltcheck."
COMPANY_NAME_PREFIX = "own."

_NAME = re.compile(r"""(?<![\w."'])[a-z_][\w.]*""")
_PLACEHOLDER = re.compile(r"(?<=\{)[a-z_][\w.]*(?=\})")
_QUOTED_RULE = re.compile(r"""((?:passed|meets)\s*\(\s*["'])([^"']+)""")


@cache
def _first_release() -> frozenset[str]:
    lines = files(__package__).joinpath("first_release.txt").read_text(encoding="utf-8").splitlines()
    return frozenset(name for line in lines if not line.startswith("#") for name in line.split())


def with_rule_ids_apart(parts: Sequence[Part]) -> list[Part]:
    """The parts, with each later shipped rule renamed whose id a company rule has."""
    shipped, company = (
        {rule.id for part in parts if part.pack.shipped == is_shipped for rule in part.content.rules}
        for is_shipped in (True, False)
    )
    if not shipped & company:
        return list(parts)
    new_ids = {rule_id: SHIPPED_RULE_PREFIX + rule_id for rule_id in (shipped & company) - _first_release()}
    apart = []
    for part in parts:
        if part.pack.shipped:
            apart.append(replace(part, content=_renamed(part.content, names={}, rule_ids=new_ids)))
            continue
        notes = [
            f"The pack {part.pack.name} and boltcheck both have a rule {rule.id}. The latter is {new_ids[rule.id]}."
            for rule in part.content.rules
            if rule.id in new_ids
        ]
        apart.append(replace(part, content=_with_notes(part.content, notes)))
    return apart


def with_names_apart(parts: Sequence[Part], *, facts: Collection[str]) -> list[Part]:
    """The parts, with each company value or parameter renamed whose name a later release has taken.

    A parameter that no company pack uses is an override, as ever: such a pack would not have opened before.
    """
    shipped, defined, used = set(facts), set[str](), set[str]()
    for part in parts:
        names = part.content.parameters.keys() | part.content.values.keys()
        if part.pack.shipped:
            shipped |= names
        else:
            defined |= names
            used |= {*part.content.values, *_names_used(part.content)}
    if not shipped & defined:
        return list(parts)
    new_names = {name: COMPANY_NAME_PREFIX + name for name in (shipped & defined & used) - _first_release()}
    apart = []
    for part in parts:
        if part.pack.shipped:
            apart.append(part)
            continue
        notes = [
            f"The pack {part.pack.name} and boltcheck both define {name}. The pack's is {new_names[name]} here, "
            "and overrides nothing."
            for name in (*part.content.parameters, *part.content.values)
            if name in new_names
        ]
        apart.append(replace(part, content=_with_notes(_renamed(part.content, names=new_names, rule_ids={}), notes)))
    return apart


def _names_used(content: PackFile) -> Iterator[str]:
    expressions = [value.formula for value in content.values.values()] + [note.when for note in content.notes]
    sentences = [note.text for note in content.notes]
    for rule in content.rules:
        expressions += [rule.applies, rule.require, *rule.report]
        expressions += [qualifier.when for qualifier in (rule.near_miss, rule.doubt) if qualifier]
        sentences.append(rule.remedy)
    yield from _NAME.findall(" ".join(expressions))
    yield from _PLACEHOLDER.findall(" ".join(sentences))


def _with_notes(content: PackFile, texts: Sequence[str]) -> PackFile:
    notes = [NoteEntry.model_construct(text=text) for text in texts]
    return content.model_copy(update={"notes": [*content.notes, *notes]})


def _renamed(content: PackFile, *, names: Mapping[str, str], rule_ids: Mapping[str, str]) -> PackFile:
    def new_name(found: re.Match[str]) -> str:
        return names.get(found[0], found[0])

    def expression(text: str) -> str:
        text = _QUOTED_RULE.sub(lambda found: found[1] + rule_ids.get(found[2], found[2]), text)
        return _NAME.sub(new_name, text)

    def sentence(text: str) -> str:
        return _PLACEHOLDER.sub(new_name, text)

    def rule(entry: RuleEntry) -> RuleEntry:
        cases = []
        for case in entry.tests:
            given = {(rule_ids if text in STATUSES else names).get(key, key): text for key, text in case.given.items()}
            cases.append(case.model_copy(update={"given": given}))
        changes = {
            "id": rule_ids.get(entry.id, entry.id),
            "needs": [rule_ids.get(other, other) for other in entry.needs],
            "applies": expression(entry.applies),
            "require": expression(entry.require),
            "near_miss": _qualifier(entry.near_miss, expression),
            "doubt": _qualifier(entry.doubt, expression),
            "remedy": sentence(entry.remedy),
            "report": [names.get(name, name) for name in entry.report],
            "tests": cases,
        }
        return entry.model_copy(update=changes)

    changes = {
        "parameters": {names.get(name, name): entry for name, entry in content.parameters.items()},
        "values": {
            names.get(name, name): entry.model_copy(update={"formula": expression(entry.formula)})
            for name, entry in content.values.items()
        },
        "rules": [rule(entry) for entry in content.rules],
        "notes": [
            note.model_copy(update={"when": expression(note.when), "text": sentence(note.text)})
            for note in content.notes
        ],
    }
    return content.model_copy(update=changes)


def _qualifier(qualifier: Qualifier | None, expression: Callable[[str], str]) -> Qualifier | None:
    return qualifier.model_copy(update={"when": expression(qualifier.when)}) if qualifier else None
