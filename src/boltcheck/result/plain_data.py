"""A result as plain mappings and lists, without the fields that have their default.

A result has thousands of terms, values, checks, sources and points, so those are written out. The tests hold them
against their classes.
"""

from collections.abc import Callable
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from typing import Any

from boltcheck.result.exhibits import Series
from boltcheck.result.model import Check, Source, Term, Value

_SCALARS = frozenset((str, float, int, bool, type(None)))


def plain_data(part: Any) -> Any:
    """Any part of a result. What it returns may share lists with the result."""
    if written_out := _WRITTEN_OUT.get(type(part)):
        return written_out(part)
    if isinstance(part, list | tuple):
        return [each if type(each) in _SCALARS else plain_data(each) for each in part]
    if isinstance(part, dict):
        return {key: each if type(each) in _SCALARS else plain_data(each) for key, each in part.items()}
    if not is_dataclass(part):
        return part
    data = {}
    for name, default in _defaults_of(part.__class__):
        each = getattr(part, name)
        if default is MISSING or each != default:
            data[name] = each if type(each) in _SCALARS else plain_data(each)
    return data


@cache
def _defaults_of(cls: type) -> list[tuple[str, Any]]:
    return [
        (each.name, each.default if each.default_factory is MISSING else each.default_factory()) for each in fields(cls)
    ]


def _source(source: Source) -> dict[str, Any]:
    data = {"document": source.document}
    if source.clause is not None:
        data["clause"] = source.clause
    if source.provenance is not None:
        data["provenance"] = source.provenance
    if source.note is not None:
        data["note"] = source.note
    return data


def _term(term: Term) -> dict[str, Any]:
    data: dict[str, Any] = {"op": term.op}
    if term.value is not None:
        data["value"] = term.value
    if term.unit:
        data["unit"] = term.unit
    if term.name:
        data["name"] = term.name
    if term.args:
        data["args"] = list(map(_term, term.args))
    return data


def _value(value: Value) -> dict[str, Any]:
    data: dict[str, Any] = {"value": value.value, "unit": value.unit, "title": value.title, "origin": value.origin}
    if value.symbol:
        data["symbol"] = value.symbol
    if value.negative:
        data["negative"] = value.negative
    if value.formula:
        data["formula"] = _term(value.formula)
    if value.method:
        data["method"] = value.method
    if value.inputs:
        data["inputs"] = value.inputs
    if value.field:
        data["field"] = value.field
    if value.source:
        data["source"] = _source(value.source)
    return data


def _check(check: Check) -> dict[str, Any]:
    data: dict[str, Any] = {
        "id": check.id,
        "load": check.load,
        "status": check.status,
        "utilization": check.utilization,
        "message": check.message,
        "title": check.title,
        "family": check.family,
        "source": _source(check.source),
    }
    if check.remedy:
        data["remedy"] = check.remedy
    if check.remark:
        data["remark"] = check.remark
    if check.is_guard:
        data["is_guard"] = check.is_guard
    if check.applies:
        data["applies"] = _term(check.applies)
    if check.require:
        data["require"] = _term(check.require)
    if check.missing:
        data["missing"] = check.missing
    if check.line != 1:
        data["line"] = check.line
    return data


def _series(series: Series) -> dict[str, Any]:
    return {"label": series.label, "style": series.style, "x": series.x, "y": series.y}


_WRITTEN_OUT: dict[type, Callable[[Any], dict[str, Any]]] = {
    Series: _series,
    Source: _source,
    Term: _term,
    Value: _value,
    Check: _check,
}
