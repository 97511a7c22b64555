"""Checking the names by which a kind lays out page one, so that a misspelt one is not passed over."""

from collections.abc import Collection, Iterable, Iterator

from boltcheck.engine.packs import RuleFile
from boltcheck.engine.rulebook import Rulebook
from boltcheck.problems import Problem, quoted, suggest


def unknown_page_one_names(book: Rulebook, file: RuleFile) -> Iterator[Problem]:
    """A problem for each field, value, rule or family that the kind in `file` names and the rulebook lacks."""
    entry, values = book.kind_entry, book.definitions.keys()
    fields = [".".join(each.path) for each in book.inputs() if each.is_field and not each.item]
    rules = [*book.rules, *book.families]
    shown = [name for callout in entry.schematic.callouts for name in callout.shows] if entry.schematic else []
    wanted: list[tuple[str, Iterable[str], str, Collection[str]]] = [
        ("main_values", entry.main_values, "a value", values),
        ("against", entry.against, "one of the headlines", entry.headlines),
        ("against", entry.against.values(), "a value", values),
        ("scales", (*entry.scales, *entry.scales.values()), "a value", values),
        ("margins", entry.margins, "a rule or a family", rules),
        ("without_margin", entry.without_margin, "a rule or a family", rules),
        ("conditions", entry.conditions, "a rule or a family", rules),
        ("in_place_of_ours", entry.in_place_of_ours, "a field of the spec", fields),
        ("schematic", shown, "a field or a value", [*fields, *values]),
    ]
    for key, names, what, known in wanted:
        for name in names:
            if name not in known:
                message = f"{quoted(name)} is not {what}; {suggest(name, known)}"
                yield file.document.problem(("kinds", book.kind, key), message)
