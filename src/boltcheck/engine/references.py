"""The checks of a rulebook that need all of it: references to rules and notes, circles, and methods' records."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from graphlib import CycleError, TopologicalSorter

from boltcheck.engine.definitions import Argument, Call, Definition, Formula, Method
from boltcheck.engine.namespace import Namespace
from boltcheck.engine.nodes import Node
from boltcheck.engine.packs import RuleFile
from boltcheck.engine.rulebook import NO_CUTS, Constraint, Cuts, Exhibit, Rule, Rulebook
from boltcheck.problems import Problem, quoted, suggest
from boltcheck.readers.documents import Location


def check_references(names: Namespace, files: Sequence[RuleFile]) -> None:
    """Raises InputError. Each step relies on the ones before it."""
    book = names.book
    for find in (_unknown_rules, _unknown_notes, _circles_of_rules, _circles_of_values, _misplaced_arguments):
        names.problems += find(names)
        names.problems.raise_any()
    for file in files:
        for kind, entry in file.content.kinds.items():
            names.problems += _unknown_outline(book, file, kind) if entry is book.kind_entry else ()
    names.problems.raise_any()


def _rule_problem(rule: Rule, key: str, message: str) -> Problem:
    return rule.file.document.problem(("rules", rule.index, key), message)


def _unknown_rules(names: Namespace) -> Iterator[Problem]:
    rules = names.book.rules
    for rule in rules.values():
        for other in rule.entry.needs:
            if other not in rules:
                yield _rule_problem(rule, "needs", f"there is no rule {quoted(other)}; {suggest(other, rules)}")
    for file, location, node in names.asking_rules:
        for other in (*node.names("passed"), *node.names("meets")):
            if other not in rules:
                yield file.document.problem(location, f"there is no rule {quoted(other)}; {suggest(other, rules)}")
            elif other in node.names("meets") and (item := rules[other].entry.for_each):
                message = f"meets() cannot ask about {other}, a rule for each {item}; use passed()"
                yield file.document.problem(location, message)


def _unknown_notes(names: Namespace) -> Iterator[Problem]:
    ids = [note.id for _, note in names.book.notes if note.id]
    for rule in names.book.rules.values():
        for note in rule.entry.replaces_note:
            if note not in ids:
                yield _rule_problem(rule, "replaces_note", f"there is no note {quoted(note)}; {suggest(note, ids)}")


def _nodes_of(definition: Definition) -> list[Node]:
    if isinstance(definition, Method):
        return [argument.node for argument in definition.call.arguments.values()]
    return [definition.expression] if isinstance(definition, Formula) else []


def _rules_asked_about(nodes: Sequence[Node]) -> list[str]:
    return [rule for node in nodes for question in ("meets", "passed") for rule in node.names(question)]


def _circles_of_rules(names: Namespace) -> Iterator[Problem]:
    book = names.book
    asked_by = {name: _rules_asked_about(_nodes_of(each)) for name, each in book.definitions.items()}
    graph = {}
    for rule in book.rules.values():
        through_values = [other for name in book.names_behind(rule.expressions()) for other in asked_by[name]]
        graph[rule.id] = [*rule.entry.needs, *_rules_asked_about(rule.expressions()), *through_values]
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        circle = error.args[1]
        yield _rule_problem(book.rules[circle[0]], "needs", f"{' → '.join(circle)} goes in a circle; break it")


def _circles_of_values(names: Namespace) -> Iterator[Problem]:
    """Formulas alone cannot go in a circle by now, but they can through a method or a default."""
    book = names.book
    graph: dict[tuple[str, Cuts], list[tuple[str, Cuts]]] = {}
    waiting = [(name, NO_CUTS) for name in book.definitions]
    for name, cuts in waiting:
        if (name, cuts) not in graph:
            graph[name, cuts] = [] if name in cuts else list(book.used_by(name, cuts))
            waiting += graph[name, cuts]
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        circle = [name for name, _ in reversed(error.args[1])]
        declared = [book.definitions[name] for name in circle]
        first = min(declared, key=lambda each: each.file is None or each.file.pack.shipped)
        assert first.file is not None
        section = "inputs" if first.name in first.file.content.inputs else "values"
        yield first.file.document.problem((section, first.name), f"{' → '.join(circle)} goes in a circle; break it")


def _misplaced_arguments(names: Namespace) -> Iterator[Problem]:
    book = names.book
    for definition in book.definitions.values():
        if isinstance(definition, Method) and definition.file:
            location = ("values", definition.key)
            yield from _call_problems(book, definition.call, definition.item, definition.file, location)
    holders: list[Constraint | Exhibit] = [*book.constraints, *book.exhibits]
    for holder in holders:
        if holder.call:
            item = getattr(holder.entry, "for_each", None) or ""
            yield from _call_problems(book, holder.call, item, holder.file, holder.location)


def _call_problems(book: Rulebook, call: Call, item: str, file: RuleFile, location: Location) -> Iterator[Problem]:
    for keyword, argument in call.arguments.items():
        if message := _argument_problem(book, argument, item):
            yield file.document.problem((*location, "with", keyword), message)


def _argument_problem(book: Rulebook, argument: Argument, item: str) -> str:
    if not argument.takes:
        other = argument.node.item
        return f"this uses the values of one {other}; add `for_each: {other}`" if other not in ("", item) else ""
    taken = frozenset(argument.takes.values())
    arrays = frozenset(name for name in taken if book.definitions[name].type.kind == "number")
    waiting = argument.node.names(into_lists=False)
    for name in waiting:
        definition = book.definitions[name]
        if name in taken:
            continue
        if isinstance(definition, Formula) and book.follows(name, taken):
            waiting += [used for used in definition.expression.names(into_lists=False) if used not in waiting]
        elif book.follows(name, arrays):
            return f"{name} is no formula, so it cannot be worked out for each sample; take it too"
        elif definition.item not in ("", item):
            return f"{name} belongs to one {definition.item}; take it too, or add `for_each: {definition.item}`"
    return ""


def _unknown_outline(book: Rulebook, file: RuleFile, kind: str) -> Iterator[Problem]:
    """A misspelt name would leave a gap on page one without a word."""
    entry = book.kind_entry
    fields = [".".join(each.path) for each in book.inputs() if each.is_field and not each.item]
    fields += [each.field for each in book.inputs() if each.name in book.taken_inputs]
    rules_and_families = [*book.rules, *book.families]
    checks: list[tuple[str, Iterable[str], str, Collection[str]]] = [
        ("described_by", entry.described_by, "a field of the spec", fields),
        ("families", entry.families, "known", book.families),
        ("symbols", entry.symbols, "known", book.definitions),
        ("margins", entry.margins, "a rule", rules_and_families),
        ("without_margin", entry.without_margin, "a rule or a family", rules_and_families),
        ("conditions", entry.conditions, "a rule or a family", rules_and_families),
        ("in_place_of_ours", entry.in_place_of_ours, "a field of the spec", fields),
    ]
    # Methods can add values and exhibits whose names no pack declares.
    if not any(isinstance(each, Method) and each.entry.publishes for each in book.definitions.values()):
        checks += [(key, names, "a known name", book.definitions) for key, names in book.outline_names.items()]
        shown = [name for callout in entry.schematic.callouts for name in callout.shows] if entry.schematic else []
        checks.append(("schematic", shown, "a field or a known name", [*fields, *book.definitions]))
    if not any(exhibit.call for exhibit in book.exhibits):
        exhibits = [exhibit.entry.id for exhibit in book.exhibits]
        checks.append(("whole_tables", entry.whole_tables, "an exhibit", exhibits))
        checks.append(("drawing", [entry.drawing] if entry.drawing else [], "an exhibit", exhibits))
    for shape in entry.schematic.shapes if entry.schematic else []:
        asked_about = [name for name in (shape.only_with, shape.only_without) if name and not _is_stated(name, fields)]
        checks.append(("schematic", asked_about, "a field or a section of the spec", fields))
    for key, names, what, known in checks:
        for name in names:
            if name not in known:
                yield file.document.problem(
                    ("kinds", kind, key), f"{quoted(name)} is not {what}; {suggest(name, known)}"
                )


def _is_stated(name: str, fields: Sequence[str]) -> bool:
    """Whether a spec can have something of this name: a field, a section, or a key inside a field."""
    return any(
        field.startswith(f"{name}.") or name == field or name.startswith((f"{field}.", f"{field}[")) for field in fields
    )
