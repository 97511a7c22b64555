"""Multiply each numeric formula of the packs in turn by 1.5, and show that `boltcheck rules test` then fails.

    python tools/mutate_formulas.py          # the shipped packs
    python tools/mutate_formulas.py DIR      # a company's pack

It lists each formula that no case notices, and exits 1 if there is one. The files are never changed: the compiled
formula is swapped in memory, and only the cases that rest on it are run, the quickest first.
"""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from boltcheck.api import Policy
from boltcheck.engine.definitions import Formula
from boltcheck.engine.nodes import Node, operation
from boltcheck.engine.rulebook import Rulebook
from boltcheck.engine.types import PLAIN
from boltcheck.library import Library, shipped_packs
from boltcheck.pack_tests import CaseGroup, case_groups

FACTOR = 1.5


@contextmanager
def multiplied(formula: Formula, books: Sequence[Rulebook]) -> Iterator[None]:
    """Meanwhile the formula gives 1.5 times its value, in each kind of spec that has it."""
    originals = [
        (book, own)
        for book in books
        if isinstance(own := book.definitions.get(formula.name), Formula) and place_of(own) == place_of(formula)
    ]
    for book, own in originals:
        product = operation("*", own.type, Node("literal", PLAIN, constant=FACTOR), own.expression)
        book.definitions[own.name] = replace(own, expression=product)
    try:
        yield
    finally:
        for book, own in originals:
            book.definitions[own.name] = own


def place_of(formula: Formula) -> str:
    """The file, the line and the name."""
    assert formula.file is not None
    document = formula.file.document
    return f"{document.name}:{document.line(('values', formula.key))}: {formula.key}"


def names_used(group: CaseGroup) -> set[str]:
    """The names that the group's cases can rest on. An example can rest on any."""
    if group.what == "example":
        return set(group.book.definitions)
    if group.what == "rule":
        return set(group.book.names_behind(group.book.rules[group.subject].expressions()))
    return set(group.book.names_behind([Node("name", PLAIN, name=group.subject)]))


def groups_that_can_notice(name: str, groups: Sequence[tuple[CaseGroup, set[str]]]) -> list[CaseGroup]:
    """The value's own cases, then those of the values and rules that use it, then the whole examples."""
    using = [group for group, names in groups if name in names]
    return sorted(using, key=lambda group: (group.what == "example", group.subject != name))


def fails(group: CaseGroup) -> bool:
    """Whether a case of the group does not come out as expected."""
    return any(outcome.problem for outcome in group.run())


def main(folders: Sequence[str]) -> int:
    """Returns the exit code."""
    policy = Policy.read(folders)
    library, packs = Library(policy.packs, with_cases=not policy.packs), policy.packs or shipped_packs()
    books = [*library.books(), *policy.library.books()]  # examples are checked with the latter
    groups = []
    for group in case_groups(library, packs):
        if fails(group):
            print(f"Not counted, since it fails already: the {group.what} {group.subject}")
        else:
            groups.append((group, names_used(group)))
    formulas = {
        place_of(each): each
        for book in library.books()
        for each in book.definitions.values()
        if isinstance(each, Formula) and each.type.kind == "number" and each.file and each.file.pack in packs
    }
    survivors = []
    for place, formula in formulas.items():
        with multiplied(formula, books):
            if not any(map(fails, groups_that_can_notice(formula.name, groups))):
                survivors.append(place)
                print(f"{place} can be multiplied by {FACTOR} and no case fails; add one under `tests`")
    print(f"{len(formulas) - len(survivors)} of {len(formulas)} formulas are held by a case")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
