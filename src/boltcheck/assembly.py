"""Putting a judged scope together as a result."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from boltcheck.engine import presentation
from boltcheck.engine.definitions import Computed
from boltcheck.engine.evaluate import names_in, value_of
from boltcheck.engine.pack_format import ALL_KINDS
from boltcheck.engine.recording import described
from boltcheck.engine.rulebook import Rulebook
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unknown
from boltcheck.inputs.threads import Thread
from boltcheck.readers.at_hand import SpecAtHand
from boltcheck.readers.documents import Document, Location, dotted, location_of
from boltcheck.readers.fields import Count
from boltcheck.readers.model import Model
from boltcheck.result import Check, InputLine, Note, Override, SpecInfo, Term, Verdict
from boltcheck.result.model import Scalar
from boltcheck.result.status import verdict_of
from boltcheck.units import NUMBER, TIME, Quantity, System, to_result


def verdict(checks: Sequence[Check], book: Rulebook) -> Verdict:
    """A rule that every kind of spec has can block a design, but its pass alone verifies nothing."""
    return verdict_of(
        check.status for check in checks if check.status != "pass" or ALL_KINDS not in book.rules[check.id].file.kinds
    )


def work_out_reported(scope: Scope) -> None:
    """Work out the values that a result holds even if no rule has used them."""
    for definition in scope.book.always_reported:
        for place in scope.items(definition.item) if definition.item else [scope]:
            value = place.value(definition.name)
            if isinstance(definition, Computed) and definition.entry.publishes and not isinstance(value, Unknown):
                place.records.update(getattr(value, definition.entry.publishes))


def notes(checks: Sequence[Check], scope: Scope, spec: SpecAtHand) -> list[Note]:
    """A note whose condition cannot be decided is left out; the check that lacks the input says so."""
    evaluated = {check.id for check in checks if check.status not in ("not_applicable", "incomplete")}
    replaced = {note for rule in evaluated for note in scope.book.rules[rule].entry.replaces_note}
    holding = [entry for when, entry in scope.book.notes if entry.id not in replaced and value_of(when, scope) is True]
    written = [
        Note(
            "assumption" if entry.kind == "assumption" else "not_checked", scope.fill(entry.text), entry.rests_on or ""
        )
        for entry in holding
    ]
    return written + [Note("file", reading) for reading in dict.fromkeys(spec.readings)]


def overrides(book: Rulebook) -> list[Override]:
    """The limits that company packs have moved."""
    return [
        Override(now.name, pack, described(was, was.value, "parameter"), described(now, now.value, "parameter"))
        for pack, was, now in book.overrides
    ]


def locate(checks: Sequence[Check], scope: Scope, document: Document) -> None:
    """Point each check that was looked into at the line of the spec that bears on it most."""
    places = {(item, place.name): place for item, members in scope.members.items() for place in members}
    for check in checks:
        if check.missing:  # it points to the first missing field already
            continue
        if check.load is not None:
            check.line = document.line(places[scope.book.rules[check.id].entry.for_each or "", check.load].at)
        elif check.status != "not_applicable":
            names = names_in(check.require)
            formulas = [scope.records[name].formula for name in names if name in scope.records]
            asked_about = filter(None, map(_asked_about, [check.require, *formulas]))
            check.line = document.line(location_of(_first_field(names, scope) or next(asked_about, "")))


def _asked_about(term: Term | None) -> str:
    if term is None or term.op == "given":
        return term.name if term else ""
    return next(filter(None, map(_asked_about, term.args)), "")


def _first_field(names: Sequence[str], scope: Scope) -> str:
    for name in names:
        if value := scope.records.get(name):
            if field := value.field or _first_field(value.inputs, scope):
                return field
        elif listed := scope.book.lists.get(name.partition(".")[0]):
            return listed.field
    return ""


def _leaves(value: Any, at: Location) -> Iterator[tuple[Location, Any]]:
    if isinstance(value, Model):
        for name, field in type(value).model_fields.items():
            if name in ("rows", "values") and (table := getattr(value, name)) is not None:
                yield (*at, name), _inline(table)
            elif name in value.model_fields_set:
                yield from _leaves(getattr(value, name), (*at, field.alias or name))
    elif isinstance(value, list | dict):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _leaves(item, (*at, key))
    else:
        yield at, value


def _inline(table: Any) -> str:
    if isinstance(table, dict):
        return ", ".join(f"{key} {_inline(cell)}" for key, cell in table.items())
    if isinstance(table, list):
        return ("; " if table and not isinstance(table[0], str) else ", ").join(map(_inline, table))
    return str(table)


def _understood(value: Any) -> tuple[Scalar, str]:
    if isinstance(value, Quantity):
        return (100 * value.value, "%") if value.dimension == NUMBER else to_result(value.value, value.dimension)
    if isinstance(value, Count):
        return to_result(value.number, TIME.power(-1)) if value.per_year else (value.number, "in all")
    if isinstance(value, Thread):
        return str(value), ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value), ""
    return (value if isinstance(value, bool) else str(value)), ""


def inputs(scope: Scope, document: Document) -> list[InputLine]:
    """Each field as typed and as understood, then each default that was used."""
    lines = []
    for at, value in _leaves(scope.stated, ()):
        typed = document.typed(at) or document.typed(at[:-1])  # the second for a short form
        lines.append(InputLine(dotted(at), _inline(typed), *_understood(value), document.line(at)))
    defaults: dict[str, InputLine] = {}
    stated_items = [each for items in scope.members.values() for each in items if isinstance(each.at[-1], int)]
    for value in (value for place in (scope, *stated_items) for value in place.records.values()):
        if value.origin == "default" and value.field in defaults:  # a hardness and its scale
            if defaults[value.field].value == value.value:  # both ends of a range
                continue
            parts = sorted((defaults[value.field].value, value.value), key=lambda part: isinstance(part, str))
            defaults[value.field].value = " ".join(
                f"{part:g}" if isinstance(part, float) else str(part) for part in parts
            )
        elif value.origin == "default":
            defaults[value.field] = InputLine(value.field, None, value.value, value.unit)
    lines = sorted(lines, key=lambda each: each.line or 0) + list(defaults.values())
    presentation.put_into_words(lines, scope.book)
    return lines


def system_of(stated: Mapping[str, Any]) -> System:
    """The units that most of a spec is written in."""
    votes = Counter(getattr(value, "system", None) for _, value in _leaves(stated, ()))
    return "us" if votes["us"] > votes["si"] else "si"


def spec_info(stated: Mapping[str, Any], *, kind: str, file: str, units: System) -> SpecInfo:
    """What identifies the connection."""
    optional = {key: stated.get(key) for key in ("revision", "title", "project", "prepared_by", "notes")}
    return SpecInfo(id=stated["id"], kind=kind, file=file, units=units, **optional)
