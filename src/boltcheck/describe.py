"""What the product says about itself: its rules, its schemas, and the specs to start from."""

from typing import Any

from boltcheck.classes import immutable
from boltcheck.engine.definitions import Definition, Formula, Input, Method, Parameter, Part, TableDefinition
from boltcheck.engine.rulebook import PLACEHOLDER, Rule, Rulebook
from boltcheck.inputs.blank_spec import blank_spec
from boltcheck.library import Library
from boltcheck.outputs.overview import cited
from boltcheck.problems import quoted, suggest
from boltcheck.result import Source
from boltcheck.result.serial import result_schema

RESULT_SCHEMA = "result"


@immutable
class Starter:
    """A commented spec to start from."""

    title: str
    text: str


def starters(library: Library) -> dict[str, Starter]:
    """The starters of every kind, by the name that `boltcheck init` knows them by."""
    found = {}
    for kind, (entry, file) in library.kinds.items():
        if entry.starter:
            text = entry.starter + "\n" if "\n" in entry.starter else file.text_beside(entry.starter)
            found[kind.replace("_", "-")] = Starter(entry.title, text)
        elif not entry.starters:
            found[kind.replace("_", "-")] = Starter(entry.title, blank_spec(library.book(kind)))
        for name, starter in entry.starters.items():
            found[name] = Starter(starter.title, file.text_beside(starter.file))
    return found


def schema(library: Library, name: str | None = None) -> dict[str, Any]:
    """The JSON Schema of a result, of one kind of spec, or of any spec. Raises ValueError for an unknown name."""
    from pydantic.json_schema import models_json_schema

    if name == RESULT_SCHEMA:
        return result_schema()
    if name and name not in library.kinds:
        raise ValueError(f"{quoted(name)} is not a kind of spec; {suggest(name, [*library.kinds, RESULT_SCHEMA])}")
    models = [library.spec_model(kind).model for kind in ([name] if name else library.kinds)]
    references, shared = models_json_schema([(model, "validation") for model in models])
    definitions = shared["$defs"]
    for reference in references.values():
        definitions[reference["$ref"].rpartition("/")[2]]["properties"]["$schema"] = {"type": "string"}
    for key, definition in definitions.items():
        if definition.pop("x-short-form", False):
            definitions[key] = {"anyOf": [{"type": "string"}, definition]}
    choices = {"anyOf": list(references.values())}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "boltcheck spec", **choices, **shared}


def one_line(text: str) -> str:
    """The text without its line breaks."""
    return " ".join(text.split())


def typed_value(parameter: Parameter) -> str:
    """A parameter's value as its pack has it."""
    typed = parameter.typed
    if isinstance(typed, dict):
        return ", ".join(f"{key}: {entry}" for key, entry in typed.items())
    return ", ".join(typed) if isinstance(typed, list) else str(typed)


def citation(source: Source, book: Rulebook) -> str:
    """A source with its provenance."""
    return cited(source, book.documents) + (f" [{source.provenance}]" if source.provenance else "")


def _remedy(rule: Rule, book: Rulebook) -> str:
    def fixed(found: Any) -> str:
        definition = book.definitions[found[1]]
        return typed_value(definition) if isinstance(definition, Parameter) else f"({definition.title}.)"

    return one_line(PLACEHOLDER.sub(fixed, rule.entry.remedy))


def _input_line(declared: Input, book: Rulebook) -> str:
    default = declared.entry.default or declared.default_from
    field = f"{book.lists[declared.item].field}[].{declared.field}" if declared.item else declared.field
    return f"{declared.title}, from the field {field}" + (f"; by default {default}" if default else "")


def _method_line(definition: Definition) -> str:
    if isinstance(definition, Part):
        return ".".join((definition.whole, *definition.attributes))
    assert isinstance(definition, Method)
    arguments = ", ".join(f"{keyword}={one_line(each.text)}" for keyword, each in definition.call.arguments.items())
    return f"{definition.call.name}({arguments})"


def rule_details(rule: Rule, book: Rulebook) -> dict[str, Any]:
    """A rule with everything that it depends on, through formulas, methods and defaults."""
    entry = rule.entry
    behind = [book.definitions[name] for name in book.names_behind(rule.expressions())]
    return {
        "id": rule.id, "kind": book.kind, "pack": rule.file.pack.name, "family": rule.family, "title": entry.title,
        "source": citation(rule.source, book), "note": rule.source.note,
        "applies": one_line(entry.applies), "for_each": entry.for_each, "needs": entry.needs,
        "require": one_line(entry.require), "otherwise": entry.otherwise,
        "review": [one_line(each.because) for each in (entry.near_miss, entry.doubt) if each],
        "review_when": [one_line(each.when) for each in (entry.near_miss, entry.doubt) if each],
        "remedy": _remedy(rule, book), "replaces_note": entry.replaces_note,
        "values": {each.name: one_line(each.text) for each in behind if isinstance(each, Formula)},
        "parameters": {
            each.name: f"{typed_value(each)} ({citation(each.source, book)})"
            for each in behind
            if isinstance(each, Parameter) and each.source
        },
        "inputs": {each.name: _input_line(each, book) for each in behind if isinstance(each, Input)},
        "methods": {each.name: _method_line(each) for each in behind if isinstance(each, Method | Part)},
        "tables": {
            each.name: f"{each.title} ({citation(each.source, book)})"
            for each in behind
            if isinstance(each, TableDefinition) and each.source
        },
        "catalogues": [each.name.removeprefix("catalogues.") for each in behind if each.name.startswith("catalogues.")],
    }  # fmt: skip


def all_rules(library: Library) -> dict[str, tuple[Rule, Rulebook]]:
    """Each rule once, even if several kinds of spec share it."""
    rules: dict[str, tuple[Rule, Rulebook]] = {}
    for book in library.books():
        for rule in book.rules.values():
            rules.setdefault(rule.id, (rule, book))
    return rules
