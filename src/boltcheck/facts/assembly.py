"""Putting a judged scope together as a result."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from boltcheck.engine.definitions import Formula
from boltcheck.engine.evaluate import evaluate
from boltcheck.engine.judge import fill
from boltcheck.engine.scope import Scope, described, names_in
from boltcheck.facts.case import Case
from boltcheck.result import Check, Figure, InputLine, Note, Override, SpecInfo, Table, Term, Value
from boltcheck.result.model import Scalar
from boltcheck.spec.documents import Location, dotted
from boltcheck.spec.fields import Count
from boltcheck.spec.model import Model
from boltcheck.spec.threads import Thread
from boltcheck.units import NUMBER, TIME, Quantity, System, to_result


def work_out_reported(scope: Scope) -> None:
    for definition in scope.book.definitions.values():
        if isinstance(definition, Formula) and definition.report:
            for place in scope.children if definition.per_load else [scope]:
                place.value(definition.name)


def notes(scope: Scope) -> list[Note]:
    """A note whose condition cannot be decided is left out; the check that lacks the input says so."""
    holding = [entry for when, entry in scope.book.notes if evaluate(when, scope)[0] is True]
    written = [
        Note("assumption" if entry.kind == "assumption" else "not_checked", fill(entry.text, scope))
        for entry in holding
    ]
    return written + [Note("file", reading) for reading in dict.fromkeys(scope.subject.readings)]


def overrides(scope: Scope) -> list[Override]:
    return [
        Override(now.name, pack, described(was, was.value, "parameter"), described(now, now.value, "parameter"))
        for pack, was, now in scope.book.overrides
    ]


def own_table(table: Table) -> Table:
    """The table with its own headings, since those may be constants that every check uses."""
    return replace(table, columns=[replace(column) for column in table.columns], values=list(table.values))


def own_figure(figure: Figure) -> Figure:
    """The figure with its own axes, for the same reason."""
    return replace(figure, x=replace(figure.x), y=replace(figure.y))


def locate(checks: Sequence[Check], scope: Scope) -> None:
    """Point each check that was looked into at the line of the spec that bears on it most."""
    document = scope.subject.document
    places = {place.name: place for place in scope.children}
    for check in checks:
        if check.missing:
            check.line = document.line(tuple(check.missing[0].split(" in ")[-1].split(".")))
        elif check.load is not None:
            check.line = document.line(places[check.load].subject.at)
        elif check.status != "not_applicable":
            names = names_in(check.require)
            formulas = [scope.records[name].formula for name in names if name in scope.records]
            asked_about = filter(None, map(_asked_about, [check.require, *formulas]))
            field = _first_field(names, scope.records) or next(asked_about, "")
            check.line = document.line(tuple(field.split(".")))


def _asked_about(term: Term | None) -> str:
    if term is None or term.op == "given":
        return term.name if term else ""
    return next(filter(None, map(_asked_about, term.args)), "")


def _first_field(names: Sequence[str], values: Mapping[str, Value]) -> str:
    for name in names:
        if value := values.get(name):
            if field := value.field or _first_field(value.inputs, values):
                return field
        elif name.startswith("load."):
            return "loads"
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


def inputs(scope: Scope) -> list[InputLine]:
    """Each field as typed and as understood, then each default that was used."""
    case: Case[Any] = scope.subject
    lines = []
    for at, value in _leaves(case.spec, ()):
        typed = case.document.typed(at) or case.document.typed(at[:-1])  # the second for a short form
        lines.append(InputLine(dotted(at), _inline(typed), *_understood(value), case.document.line(at)))
    defaults: dict[str, InputLine] = {}
    for value in scope.records.values():
        if value.origin == "default" and value.field in defaults:  # a hardness and its scale
            parts = sorted((defaults[value.field].value, value.value), key=lambda part: isinstance(part, str))
            defaults[value.field].value = " ".join(
                f"{part:g}" if isinstance(part, float) else str(part) for part in parts
            )
        elif value.origin == "default":
            defaults[value.field] = InputLine(value.field, None, value.value, value.unit)
    return sorted(lines, key=lambda each: each.line or 0) + list(defaults.values())


def spec_info(case: Case[Any], kind: str, file: str) -> SpecInfo:
    spec = case.spec
    votes = Counter(getattr(value, "system", None) for _, value in _leaves(spec, ()))
    units: System = "us" if votes["us"] > votes["si"] else "si"
    return SpecInfo(spec.id, spec.revision, kind, file, units, spec.title, spec.project, spec.prepared_by, spec.notes)
