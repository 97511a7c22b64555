"""The packs as they are compiled for one kind of spec, and what each of their names depends on."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from boltcheck.classes import immutable
from boltcheck.engine.definitions import Call, Computed, Definition, Formula, Input, Method, Parameter, Part
from boltcheck.engine.nodes import Node
from boltcheck.engine.pack_format import (
    AddedItem,
    ConstraintEntry,
    ExhibitEntry,
    KindEntry,
    NoteEntry,
    RuleEntry,
    SectionEntry,
)
from boltcheck.engine.packs import RuleFile
from boltcheck.readers.documents import Location
from boltcheck.result import Source

PLACEHOLDER = re.compile(r"\{([a-z_][a-z0-9_.]*)\}")
OTHER_FAMILY, OTHER_TITLE = "other", "Company rules"  # for what names no family of its own
Cuts = frozenset[str]  # names that a method supplies itself, so that nothing behind them counts
NO_CUTS: Cuts = frozenset()


@immutable(kw_only=True)
class Rule:
    """A rule with its expressions."""

    entry: RuleEntry
    file: RuleFile
    index: int
    family: str
    source: Source
    applies: Node
    require: Node
    near_miss: Node | None
    doubts: tuple[Node, ...]

    @property
    def id(self) -> str:
        """The id by which waivers and programs know it."""
        return self.entry.id

    @property
    def is_guard(self) -> bool:
        """Whether it guards the range of a method, and so has no margin of strength."""
        return self.entry.otherwise != "fail"

    def expressions(self) -> list[Node]:
        """All its conditions."""
        return [node for node in (self.applies, self.require, self.near_miss, *self.doubts) if node]


@immutable
class Constraint:
    """A condition across fields, or a method that finds what is wrong with them."""

    entry: ConstraintEntry
    require: Node | None
    call: Call | None
    file: RuleFile
    location: Location


@immutable
class Addition:
    """A record that a pack adds to a list."""

    entry: AddedItem
    item: str
    when: Node
    values: Mapping[str, Node]


@immutable
class Exhibit:
    """A table or a chart of the report. `nodes` has each of its expressions, by its text."""

    entry: ExhibitEntry
    nodes: Mapping[str, Node]
    call: Call | None
    file: RuleFile
    location: Location


@dataclass(eq=False)
class Rulebook:
    """Everything that the check of one kind of spec needs."""

    kind: str
    kind_entry: KindEntry
    definitions: dict[str, Definition] = field(default_factory=dict)
    sections: dict[str, SectionEntry] = field(default_factory=dict)
    lists: dict[str, Input] = field(default_factory=dict)  # by what one of its records is called
    additions: list[Addition] = field(default_factory=list)
    constraints: list[Constraint] = field(default_factory=list)
    rules: dict[str, Rule] = field(default_factory=dict)
    notes: list[tuple[Node, NoteEntry]] = field(default_factory=list)
    exhibits: list[Exhibit] = field(default_factory=list)
    overrides: list[tuple[str, Parameter, Parameter]] = field(default_factory=list)  # pack, was, now
    unused_parameters: set[str] = field(default_factory=set)  # they override nothing, and no expression uses them
    own_names: dict[str, str] = field(default_factory=dict)  # a company's names that a later release has taken too
    families: dict[str, str] = field(default_factory=dict)
    documents: dict[str, tuple[str, str]] = field(default_factory=dict)
    _names_in: dict[tuple[int, bool], tuple[Node, list[str]]] = field(default_factory=dict)
    _used_by: dict[tuple[str, Cuts, bool], list[tuple[str, Cuts]]] = field(default_factory=dict)
    _follows: dict[tuple[str, frozenset[str], Cuts], bool] = field(default_factory=dict)

    def inputs(self) -> list[Input]:
        """The inputs, in the order of their declaration."""
        return [definition for definition in self.definitions.values() if isinstance(definition, Input)]

    @cached_property
    def inputs_with_usual_range(self) -> list[Input]:
        """The fields that are held against a usual range."""
        return [definition for definition in self.inputs() if definition.usual and definition.is_field]

    @cached_property
    def taken_inputs(self) -> frozenset[str]:
        """The shipped inputs whose fields a company pack has taken."""
        return frozenset(definition.name for definition in self.inputs() if not definition.path)

    @cached_property
    def file_readers(self) -> list[Computed]:
        """The values that read files."""
        return [each for each in self.definitions.values() if isinstance(each, Computed) and each.entry.reads_files]

    @cached_property
    def shown_with(self) -> dict[str, list[str]]:
        """For a value, the others that the report derives with it."""
        computed = (each for each in self.definitions.values() if isinstance(each, Computed))
        return {each.name: each.entry.shows for each in computed if each.entry.shows}

    @cached_property
    def always_reported(self) -> list[Definition]:
        """The values that a result holds even if no rule uses them, and those that a company puts on page one."""
        outlined = {name for names in self.outline_names.values() for name in names}
        return [
            each
            for each in self.definitions.values()
            if (isinstance(each, Computed) and each.entry.report)
            or (each.name in outlined and each.file and not each.file.pack.shipped)
        ]

    @property
    def outline_names(self) -> dict[str, list[str]]:
        """The values that the kind names for its report, by the key that names them."""
        entry = self.kind_entry
        return {
            "headlines": entry.headlines,
            "derived": entry.derived,
            "main_values": entry.main_values,
            "against": [*entry.against, *entry.against.values()],
            "scales": [*entry.scales, *entry.scales.values()],
        }

    def used_by(self, name: str, cuts: Cuts = NO_CUTS, *, into_lists: bool = True) -> Sequence[tuple[str, Cuts]]:
        """The names that a name is directly made from, each with the names that are cut off behind it."""
        key = (name, cuts, into_lists)
        if key not in self._used_by:
            self._used_by[key] = list(self._find_used_by(name, cuts, into_lists=into_lists))
        return self._used_by[key]

    def _find_used_by(self, name: str, cuts: Cuts, *, into_lists: bool) -> Iterator[tuple[str, Cuts]]:
        definition = self.definitions[name]
        if isinstance(definition, Formula):
            yield from ((used, cuts) for used in self.names_in(definition.expression, into_lists=into_lists))
        elif isinstance(definition, Method):
            yield from self.used_by_call(definition.call, cuts, into_lists=into_lists)
        elif isinstance(definition, Part):
            yield definition.whole, cuts
        elif isinstance(definition, Input) and definition.default_from:
            yield definition.default_from, cuts

    def used_by_call(self, call: Call, cuts: Cuts = NO_CUTS, *, into_lists: bool = True) -> Iterator[tuple[str, Cuts]]:
        """The same for a method's arguments."""
        for argument in call.arguments.values():
            more = cuts.union(argument.takes.values()) if argument.takes else cuts
            yield from ((used, more) for used in self.names_in(argument.node, into_lists=into_lists))

    def names_in(self, node: Node, *, into_lists: bool = True) -> Sequence[str]:
        """The names in an expression, with those in the requirement of each rule that it asks about by meets()."""
        key = (id(node), into_lists)
        if key not in self._names_in:
            names = node.names(into_lists=into_lists)
            for rule in node.names("meets", into_lists=into_lists):
                if rule in self.rules:
                    names += self.rules[rule].require.names(into_lists=into_lists)
            self._names_in[key] = node, names  # the node is held, so that no other can get its id
        return self._names_in[key][1]

    def names_behind(self, nodes: Iterable[Node] = (), call: Call | None = None) -> list[str]:
        """Every name that the expressions or the call use, directly or through formulas, methods and defaults."""
        waiting = [(name, NO_CUTS) for node in nodes for name in self.names_in(node)]
        waiting += self.used_by_call(call) if call else ()
        seen: dict[tuple[str, Cuts], None] = {}
        for name, cuts in waiting:
            if name not in cuts and (name, cuts) not in seen:
                seen[name, cuts] = None
                waiting += self.used_by(name, cuts)
        return list(dict.fromkeys(name for name, _ in seen))

    def follows(self, name: str, changed: frozenset[str], cuts: Cuts = NO_CUTS) -> bool:
        """Whether a value would be another if the `changed` names were. What is summed over a list stays as it is."""
        if name in cuts:
            return False
        key = (name, changed, cuts)
        if key not in self._follows:
            self._follows[key] = name in changed or any(
                self.follows(used, changed, more) for used, more in self.used_by(name, cuts, into_lists=False)
            )
        return self._follows[key]
