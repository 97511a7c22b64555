"""What the packs in force say about searching, gathered from their files and checked against the rulebook."""

from collections.abc import Collection, Iterator
from dataclasses import field

from boltcheck.classes import mutable
from boltcheck.engine.definitions import TableDefinition
from boltcheck.engine.packs import RuleFile
from boltcheck.engine.rulebook import PLACEHOLDER, Rulebook
from boltcheck.engine.sizing_format import CapacityEntry, RemedyEntry, SizingNote, VariableEntry
from boltcheck.library import Library
from boltcheck.problems import Problem, Problems, quoted, suggest
from boltcheck.readers.documents import Location

_NOTHING_MORE = VariableEntry()


@mutable
class Guide:
    """A company's entry adds its keys to a shipped one, and its remedies come after the shipped ones."""

    variables: dict[str, VariableEntry] = field(default_factory=dict)
    remedies: list[RemedyEntry] = field(default_factory=list)
    never: set[str] = field(default_factory=set)
    notes: list[SizingNote] = field(default_factory=list)
    thread_series: dict[str, list[str]] = field(default_factory=dict)
    capacity: CapacityEntry | None = None

    def about(self, name: str) -> VariableEntry:
        """What the packs say of a variable, which may be nothing."""
        return self.variables.get(name, _NOTHING_MORE)


def guide_of(library: Library, kind: str) -> Guide:
    """Raises InputError if a pack names a field, a value or a rule that this kind of spec does not have."""
    guide, problems = Guide(), Problems()
    files = [(file, file.content.sizing) for file in library.files(kind) if file.content.sizing]
    for _, sizing in files:
        for name, entry in sizing.variables.items():
            given = {key: getattr(entry, key) for key in entry.model_fields_set}
            guide.variables[name] = guide.about(name).model_copy(update=given)
        guide.remedies += sizing.remedies
        guide.never.update(sizing.never)
        guide.notes += sizing.notes
        guide.thread_series |= sizing.thread_series
        guide.capacity = sizing.capacity or guide.capacity
    for file, _ in files:
        problems += _unknown_names(file, guide, library.book(kind))
    problems.raise_any()
    return guide


def field_names(book: Rulebook) -> list[str]:
    """Each field as a pack names it, such as joint.bolt_count or load.static."""
    return [".".join(filter(None, (each.item, *each.path))) for each in book.inputs() if each.is_field]


def _unknown_names(file: RuleFile, guide: Guide, book: Rulebook) -> Iterator[Problem]:
    sizing = file.content.sizing
    assert sizing is not None
    fields, values = field_names(book), book.definitions
    variables = [*fields, *(name for name, entry in guide.variables.items() if entry.moves or entry.scales)]
    tables = [each for each in values.values() if isinstance(each, TableDefinition)]
    columns = [f"{each.name}.{column}" for each in tables for column in (*each.table.keys, *each.table.columns)]

    def among(known: Collection[str], at: Location, *names: str | None) -> Iterator[Problem]:
        for name in names:
            if name is not None and name not in known:
                message = f"{quoted(name)} is not known for the kind {book.kind}; {suggest(name, known)}"
                yield file.document.problem(("sizing", *at), message)

    for name, entry in sizing.variables.items():
        at: Location = ("variables", name)
        yield from among(variables, at, name, *entry.keeps)
        yield from among(fields, at, *entry.moves, *entry.scales, *entry.brings)
        yield from among(values, at, entry.reported_as, entry.weight, entry.suits, *entry.shows, *entry.within)
        yield from among(values, at, *PLACEHOLDER.findall(" ".join(entry.brings.values())), *entry.keeps.values())
        yield from among(columns, at, entry.candidates_from)
    for index, remedy in enumerate(sizing.remedies):
        yield from among(variables, ("remedies", index), remedy.vary)
        yield from among(values, ("remedies", index), remedy.unless)
    yield from among(variables, ("never",), *sizing.never)
    for index, note in enumerate(sizing.notes):
        yield from among(variables, ("notes", index), *note.on)
        yield from among(values, ("notes", index), note.when)
    if capacity := sizing.capacity:
        yield from among(
            [name for name in fields if name.partition(".")[0] in book.lists], ("capacity",), capacity.probe
        )
        yield from among(values, ("capacity",), capacity.x.marked_at, capacity.y.marked_at, capacity.level.marked_at)
        yield from among(book.rules, ("capacity",), *capacity.leaves_out)
        yield from among(book.families, ("capacity",), capacity.family)
