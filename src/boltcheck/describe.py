"""What the product says about itself: its rules, its schemas, and the specs to start from."""

from typing import Any

from boltcheck.engine.definitions import Formula, Parameter
from boltcheck.engine.rulebook import PLACEHOLDER, Rule, Rulebook
from boltcheck.facts.library import KINDS, Library, kind_named
from boltcheck.outputs.overview import cited
from boltcheck.resources import TEMPLATES
from boltcheck.result import Source
from boltcheck.result.serial import result_schema

SCHEMAS = (*KINDS, "result")
STARTERS = ("bolted", "flange", "rotary", "fatigue-test")


def starter(name: str) -> str:
    return (TEMPLATES / "starters" / f"{name}.yaml").read_text(encoding="utf-8")


def schema(name: str | None = None) -> dict[str, Any]:
    """The JSON Schema of a result, of one kind of spec, or of any spec."""
    from pydantic.json_schema import models_json_schema

    if name == "result":
        return result_schema()
    models = [kind_named(kind).model for kind in ([name] if name else KINDS)]
    references, shared = models_json_schema([(model, "validation") for model in models])
    definitions = shared["$defs"]
    for model in models:
        definitions[model.__name__]["properties"]["$schema"] = {"type": "string"}
    for short in ("CurveChoice", "TableSource", "Histogram", "History", "Results"):  # a name or a file alone will do
        if short in definitions:
            definitions[short] = {"anyOf": [{"type": "string"}, definitions[short]]}
    choices = {"anyOf": list(references.values())}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "boltcheck spec", **choices, **shared}


def one_line(text: str) -> str:
    return " ".join(text.split())


def typed_value(parameter: Parameter) -> str:
    typed = parameter.typed
    if isinstance(typed, dict):
        return ", ".join(f"{key}: {entry}" for key, entry in typed.items())
    return ", ".join(typed) if isinstance(typed, list) else str(typed)


def citation(source: Source, book: Rulebook) -> str:
    return cited(source, book.documents) + (f" [{source.provenance}]" if source.provenance else "")


def _remedy(rule: Rule, book: Rulebook) -> str:
    def fixed(found: Any) -> str:
        definition = book.definitions[found[1]]
        return typed_value(definition) if isinstance(definition, Parameter) else f"({definition.title}.)"

    return one_line(PLACEHOLDER.sub(fixed, rule.entry.remedy))


def rule_details(rule: Rule, book: Rulebook) -> dict[str, Any]:
    entry = rule.entry
    behind = [book.definitions[name] for name in book.names_behind(rule.expressions())]
    return {
        "id": rule.id, "kind": book.kind, "pack": rule.part.pack.name, "family": rule.family, "title": entry.title,
        "source": citation(rule.source, book), "note": rule.source.note,
        "applies": one_line(entry.applies), "for_each": entry.for_each, "needs": entry.needs,
        "require": one_line(entry.require), "otherwise": entry.otherwise,
        "review": [one_line(each.because) for each in (entry.near_miss, entry.doubt) if each],
        "remedy": _remedy(rule, book),
        "values": {each.name: one_line(each.text) for each in behind if isinstance(each, Formula)},
        "parameters": {
            each.name: f"{typed_value(each)} ({citation(each.source, book)})"
            for each in behind
            if isinstance(each, Parameter) and each.source
        },
    }  # fmt: skip


def all_rules(library: Library) -> dict[str, tuple[Rule, Rulebook]]:
    """Each rule once, even if several kinds of spec share it."""
    rules: dict[str, tuple[Rule, Rulebook]] = {}
    for book in library.books():
        for rule in book.rules.values():
            rules.setdefault(rule.id, (rule, book))
    return rules
