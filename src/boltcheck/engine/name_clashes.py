"""Keeping a company pack working when a later release takes a name or a rule id that the pack already had.

The company's rule keeps its id, since waivers and programs refer to it, and the shipped rule runs beside it under a
prefix. A shipped value keeps its name, since results and other packs refer to it, and the company's gets the prefix.
A note says which.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from importlib.resources import files
from typing import Any, cast

from boltcheck.engine.pack_format import NoteEntry, PackFile
from boltcheck.engine.packs import RuleFile
from boltcheck.patterns import lazy_pattern
from boltcheck.readers.model import Model
from boltcheck.result.status import STATUSES

SHIPPED_RULE_PREFIX = "boltcheck."
COMPANY_NAME_PREFIX = "own."

_NAME = lazy_pattern(r"""(?<![\w."'])[a-z_][\w.]*""")
_QUOTED_RULE = lazy_pattern(r"""((?:passed|meets)\s*\(\s*["'])([^"']+)""")


@cache
def first_release() -> frozenset[str]:
    """The names, fields and rule ids that no company pack can have had."""
    lines = files(__package__).joinpath("first_release.txt").read_text(encoding="utf-8").splitlines()
    return frozenset(name for line in lines if not line.startswith("#") for name in line.split())


def with_rule_ids_apart(rule_files: Sequence[RuleFile]) -> list[RuleFile]:
    """The files, with each later shipped rule renamed whose id a company rule has."""
    shipped = {rule.id for file in rule_files if file.pack.shipped for rule in file.content.rules}
    company = {rule.id for file in rule_files if not file.pack.shipped for rule in file.content.rules}
    if not shipped & company:
        return list(rule_files)
    new_ids = {rule_id: SHIPPED_RULE_PREFIX + rule_id for rule_id in (shipped & company) - first_release()}
    apart = []
    for file in rule_files:
        if file.pack.shipped:
            apart.append(replace(file, content=_with_rule_ids(file.content, new_ids)))
            continue
        notes = [
            f"The pack {file.pack.name} and boltcheck both have a rule {rule.id}. The latter is {new_ids[rule.id]}."
            for rule in file.content.rules
            if rule.id in new_ids
        ]
        apart.append(with_notes(file, notes))
    return apart


def _with_rule_ids(content: PackFile, new_ids: Mapping[str, str]) -> PackFile:
    def asked(text: str) -> str:
        return _QUOTED_RULE.sub(lambda found: found[1] + new_ids.get(found[2], found[2]), text)

    def renamed(entry: Any) -> Any:
        if isinstance(entry, Model):
            return entry.model_copy(update={key: renamed(getattr(entry, key)) for key in entry.model_fields_set})
        if isinstance(entry, dict):
            return {new_ids.get(key, key) if value in STATUSES else key: renamed(value) for key, value in entry.items()}
        return (
            list(map(renamed, entry)) if isinstance(entry, list) else asked(entry) if isinstance(entry, str) else entry
        )

    content = cast(PackFile, renamed(content))
    rules = [
        rule.model_copy(
            update={"id": new_ids.get(rule.id, rule.id), "needs": [new_ids.get(other, other) for other in rule.needs]}
        )
        for rule in content.rules
    ]
    return content.model_copy(update={"rules": rules})


def declared_names(content: PackFile) -> list[str]:
    """The names that a file gives to inputs, parameters, tables and values."""
    return [*content.inputs, *content.parameters, *content.tables, *content.values]


def own_names(rule_files: Sequence[RuleFile], *, built_in: Collection[str]) -> dict[str, str]:
    """The name under which each company name is kept that a later release has taken.

    A parameter that no company pack uses is an override, as ever: such a pack would not have opened before.
    """
    company = [file.content for file in rule_files if not file.pack.shipped]
    if not company:
        return {}
    shipped = {name for file in rule_files if file.pack.shipped for name in declared_names(file.content)}
    declared = {name for content in company for name in declared_names(content)}
    used = {name for content in company for name in (*content.inputs, *content.tables, *content.values)}
    used.update(name for content in company for name in _names_used(content))
    return {
        name: COMPANY_NAME_PREFIX + name for name in ((shipped | set(built_in)) & declared & used) - first_release()
    }


def _names_used(entry: Any) -> Iterator[str]:
    """Every word that could be a name, wherever a pack can use one."""
    if isinstance(entry, Model):
        for key in entry.model_fields_set - {"tests", "examples", "parameters", "catalogues", "source", "title", "id"}:
            yield from _names_used(getattr(entry, key))
    elif isinstance(entry, dict | list | tuple):
        for part in entry.values() if isinstance(entry, dict) else entry:
            yield from _names_used(part)
    elif isinstance(entry, str):
        yield from _NAME.findall(entry)


def with_notes(file: RuleFile, texts: Sequence[str]) -> RuleFile:
    """The file with notes that every report of its kinds will carry."""
    notes = [NoteEntry.model_construct(text=text) for text in texts]
    return replace(file, content=file.content.model_copy(update={"notes": [*file.content.notes, *notes]}))
