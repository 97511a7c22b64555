"""Before any rule, a validated spec has its records set up, its constraints checked and its files read."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from boltcheck.engine.calls import run_call
from boltcheck.engine.definitions import Input
from boltcheck.engine.evaluate import value_of
from boltcheck.engine.nodes import Node
from boltcheck.engine.rulebook import Constraint, Rulebook
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unknown
from boltcheck.problems import Problem, Problems
from boltcheck.readers.at_hand import SpecAtHand, UnusualInput
from boltcheck.readers.documents import Location, dotted
from boltcheck.result.comparing import compare
from boltcheck.signatures import Fault
from boltcheck.steps import Stepwise
from boltcheck.units import System, format_number


def stated_at(stated: Any, path: tuple[str, ...]) -> Any:
    """The validated value of a field, or None if it or its section was left out."""
    for key in path:
        stated = stated.get(key) if stated is not None else None
    return stated if path else None


def _stated_items(listed: Input, stated: Mapping[str, Any]) -> Iterator[tuple[str, Mapping[str, Any], Location]]:
    named_by = listed.entry.named_by
    for index, fields in enumerate(stated_at(stated, listed.path) or ()):
        name = fields.get(named_by) if named_by else None
        yield name or f"{listed.entry.item} {index + 1}", fields, (*listed.path, index)


def scope_for(
    book: Rulebook,
    stated: Mapping[str, Any],
    spec: SpecAtHand,
    *,
    with_additions: bool,
    keeps_records: bool = True,
    system: System = "si",
) -> Scope:
    """The scope of a spec, with one for each record of its lists; those that packs add come first."""
    scope = Scope(book, stated, spec=spec, keeps_records=keeps_records)
    scope.system = system
    for item, listed in book.lists.items():
        own = list(_stated_items(listed, stated))
        taken = {name.casefold() for name, _, _ in own}
        if with_additions:
            for addition in book.additions:
                if addition.item != item or value_of(addition.when, scope) is not True:
                    continue
                name = addition.entry.name
                while name.casefold() in taken:
                    name += f" {addition.entry.suffix}"
                naming = {listed.entry.named_by: name} if listed.entry.named_by else {}
                added = scope.add_item(item, name, naming, tuple(addition.entry.at.split(".")))
                added.known = {name: value_of(node, scope) for name, node in addition.values.items()}
        for name, fields, at in own:
            scope.add_item(item, name, fields, at)
    return scope


def broken_constraints(scope: Scope, *, invalid: Collection[str]) -> Iterator[Problem]:
    """A constraint that cannot be decided holds, and so does one that rests on an `invalid` top-level field."""
    for constraint in scope.book.constraints:
        if _rests_on_taken_field(scope.book, constraint):
            continue
        if invalid and not _top_fields(scope.book, constraint).isdisjoint(invalid):
            continue
        for place in scope.items(constraint.entry.for_each) if constraint.entry.for_each else [scope]:
            yield from _faults(constraint, place)


def _rests_on_taken_field(book: Rulebook, constraint: Constraint) -> bool:
    """A spec could never fix a shipped constraint on a field that is now a company's."""
    if not book.taken_inputs:
        return False
    behind = book.names_behind([constraint.require] if constraint.require else [])
    return constraint.file.pack.shipped and not book.taken_inputs.isdisjoint(behind)


def _top_fields(book: Rulebook, constraint: Constraint) -> set[str]:
    behind = book.names_behind([constraint.require] if constraint.require else [], constraint.call)
    inputs = [each for each in map(book.definitions.__getitem__, behind) if isinstance(each, Input)]
    holders = [book.lists[each.item] if each.item else each for each in inputs]
    return {each.path[0] for each in holders if each.path}


def _faults(constraint: Constraint, scope: Scope) -> Iterator[Problem]:
    entry = constraint.entry
    faults = []
    if constraint.require and _is_false(constraint.require, scope):
        faults = [Fault("", scope.fill(entry.message or ""))]
    elif constraint.call and not isinstance(found := run_call(constraint.call, scope)[0], Unknown):
        faults = found
    for fault in faults:
        place = scope.place(f"{entry.field}.{fault.field}", entry.for_each or "")
        yield place.document.problem(place.at, fault.message)


def _is_false(condition: Node, scope: Scope) -> bool:
    """No message names the parts of a constraint, so an `or` can stop at the first that is not false."""
    parts = condition.args if condition.op == "or" else [condition]
    return all(value_of(part, scope) is False for part in parts)


def reading_files(scope: Scope) -> Stepwise[None]:
    """Work out every value that reads files. Raises InputError with all that is wrong in them."""
    problems = Problems()
    for definition in scope.book.file_readers:
        for place in scope.items(definition.item) if definition.item else [scope]:
            with problems.gathering():
                place.value(definition.name)
            yield
    problems.raise_any()


def unusual_inputs(book: Rulebook, stated: Mapping[str, Any], spec: SpecAtHand) -> Iterator[UnusualInput]:
    """Each number that the spec states outside the usual range of its input."""
    for definition in book.inputs_with_usual_range:
        assert definition.field_type.numbers is not None
        holders = _stated_items(book.lists[definition.item], stated) if definition.item else [("", stated, ())]
        for _, fields, at in holders:
            value = stated_at(fields, definition.path)
            if value is not None:
                for number in definition.field_type.numbers(value):
                    usual = next(u for u in definition.usual if (u.key, u.dimension) == (number.key, number.dimension))
                    if not (compare(">=", number.value, usual.low) and compare("<=", number.value, usual.high)):
                        location = (*at, *definition.path, *number.path)
                        typed = spec.document.typed(location)
                        shown = typed if isinstance(typed, str) else format_number(number.value)
                        yield UnusualInput(dotted(location), shown, usual.typed)
