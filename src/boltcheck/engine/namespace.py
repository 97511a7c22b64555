"""The names of one kind of spec while its packs are compiled, and the problems found so far."""

import re
from collections.abc import Callable
from dataclasses import replace

from boltcheck.classes import immutable
from boltcheck.engine.data_tables import DataTable
from boltcheck.engine.definitions import Definition, Parameter, TableDefinition
from boltcheck.engine.expression import CONSTANTS, UNIT_NAMES, compile_expression
from boltcheck.engine.nodes import ExpressionError, Node, require_type
from boltcheck.engine.packs import RuleFile
from boltcheck.engine.parameters import read_value
from boltcheck.engine.rulebook import PLACEHOLDER, Rulebook
from boltcheck.engine.types import number
from boltcheck.problems import InputError, Problems, quoted, suggest
from boltcheck.readers.documents import Location
from boltcheck.readers.source import Citation, source_of
from boltcheck.result import Source
from boltcheck.units import TEMPERATURE

_NAME = re.compile(r"[a-z_][a-z0-9_]*(\.[a-z_][a-z0-9_]*)*")
_IN_KELVIN = re.compile(r"(k|kelvin)\s*$", re.IGNORECASE)
_MAX_CHAIN = 40  # values that use values that use values


class AlreadyReported(ExpressionError):
    """The cause has a problem of its own."""


class Namespace:
    """A name is compiled when it is first used, so the order of the declarations does not matter."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.lists: dict[str, str] = {}
        self.problems = Problems()
        self.waiting: dict[str, Callable[[], None]] = {}  # each adds its definition
        self.open: list[str] = []
        self.broken: set[str] = set()
        self.uses: dict[str, int] = {}
        self.places: list[tuple[RuleFile, Location]] = []  # the innermost is being compiled
        self._compiled: dict[str, Node] = {}  # the shipped packs repeat many of their expressions
        self.asking_rules: list[tuple[RuleFile, Location, Node]] = []

    def at(self, file: RuleFile, *location: str | int, breaks: str = "") -> "_Place":
        """Whatever is wrong meanwhile becomes a problem at this place, and leaves the name `breaks` unusable."""
        return _Place(self, file, location, breaks)

    def kept_name(self, name: str) -> str:
        """The name under which the file that is being compiled finds what it calls `name`."""
        return name if self.places[-1][0].pack.shipped else self.book.own_names.get(name, name)

    def has_own(self, name: str) -> bool:
        """Whether this file's pack has taken the name for itself."""
        return self.kept_name(name) != name

    def claim(self, name: str) -> None:
        """Raises ValueError unless the name is well formed and free."""
        if name in self.lists and not self.places[-1][0].pack.shipped:
            raise ValueError(f"the records of {self.lists[name]} have this name; choose another")
        if not _NAME.fullmatch(name) or name in (*UNIT_NAMES, *CONSTANTS, "true", "false"):
            raise ValueError("this cannot be a name; use small letters, digits and underscores")
        if name in self.book.definitions or name in self.waiting:
            raise ValueError("this name is taken; choose another. Only parameters can be overridden")

    def cite(self, citation: Citation | None) -> Source | None:
        """A company pack may cite its own documents by name without declaring them."""
        if citation and self.places[-1][0].pack.shipped and citation.document not in self.book.documents:
            raise ValueError(f"the document {quoted(citation.document)} is not declared; add it to `documents`")
        return source_of(citation) if citation else None

    def compile_waiting(self, name: str) -> None:
        """Add the definition of a name that was declared."""
        self.open.append(name)
        self.waiting.pop(name)()
        self.open.pop()

    def definition(self, name: str) -> Definition:
        """Raises ExpressionError if the name is unknown."""
        name = self.kept_name(name)
        if name in self.open:
            raise ExpressionError(f"{' → '.join([*self.open, name])} goes in a circle; break it")
        if name in self.waiting:
            if len(self.open) >= _MAX_CHAIN:
                raise ExpressionError(f"more than {_MAX_CHAIN} values depend on each other in a row; merge some")
            self.compile_waiting(name)
        if name in self.broken:
            raise AlreadyReported
        if name not in self.book.definitions:
            known = [*self.book.definitions, *self.waiting]
            raise ExpressionError(f"unknown name {quoted(name)}; {suggest(name, known)}")
        self.uses[name] = self.uses.get(name, 0) + 1
        return self.book.definitions[name]

    def whole_and_part(self, text: str) -> tuple[Definition, tuple[str, ...]]:
        """For `bolt.thread.pitch`, the definition of `bolt.thread` and the attribute `pitch`."""
        words = text.split(".")
        for length in range(len(words) - 1, 0, -1):
            name = self.kept_name(".".join(words[:length]))
            if name in self.book.definitions or name in self.waiting or name in self.broken:
                return self.definition(".".join(words[:length])), tuple(words[length:])
        raise ExpressionError(f"{quoted(text)} is no part of a known name; write it as name.part")

    def resolve(self, name: str) -> Node:
        """The node for a name."""
        definition = self.definition(name)
        return Node("name", definition.type, name=definition.name, item=definition.item)

    def field_of(self, name: str) -> str:
        """What a spec's writer calls it."""
        definition = self.book.definitions[name]
        return getattr(definition, "field", "") or getattr(getattr(definition, "entry", None), "field", "") or name

    def data_table(self, name: str) -> DataTable:
        """The table that has this name."""
        definition = self.book.definitions[name]
        if not isinstance(definition, TableDefinition):
            raise ExpressionError(f"{name} is not one of the `tables`; name the table itself")
        return definition.table

    def could_be_temperature(self, node: Node) -> bool:
        """Whether it is a company's parameter in °C or °F. One in K is a difference unless it says otherwise."""
        definition = self.book.definitions[node.name] if node.op == "name" else None
        if not isinstance(definition, Parameter) or not definition.file or definition.file.pack.shipped:
            return False
        is_override = any(new.name == definition.name for _, _, new in self.book.overrides)
        is_degrees = definition.type == number(TEMPERATURE) and not _IN_KELVIN.search(definition.typed)
        return is_degrees and not is_override

    def as_temperature(self, name: str) -> Node | None:
        """A company's parameter in degrees, read again as a temperature, if nothing has used it as a difference."""
        definition = self.book.definitions[name]
        if not self.could_be_temperature(Node("name", definition.type, name=name)) or self.uses[name] > 1:
            return None
        assert isinstance(definition, Parameter)
        value, type = read_value(definition.typed, is_temperature=True)
        self.book.definitions[name] = replace(definition, value=value, type=type)
        return Node("name", type, name=name)

    def expression(self, text: str, *, item: str | None = None) -> Node:
        """With `item`, it may use the values of that record alone; with '', those of no record."""
        is_trusted = self.places[-1][0].is_trusted
        node = (is_trusted and self._compiled.get(text)) or compile_expression(text, self)
        if is_trusted:
            self._compiled[text] = node
        if "passed" in text or "meets" in text:
            self.asking_rules.append((*self.places[-1], node))
        if item is not None and node.item not in ("", item):
            raise ExpressionError(f"this uses the values of one {node.item}; add `for_each: {node.item}`")
        return node

    def condition(self, text: str, *, item: str) -> Node:
        """An expression that is true or false."""
        node = self.expression(text, item=item)
        require_type(node, "flag", "this")
        return node

    def item(self, for_each: str | None) -> str:
        """The record that `for_each` names, or '' for the whole spec."""
        if for_each and for_each not in self.lists:
            advice = suggest(for_each, self.lists) if self.lists else "this kind of spec has no list"
            raise ExpressionError(f"{quoted(for_each)} is not a record of a list; {advice}")
        return for_each or ""

    def shown_name(self, name: str, *, item: str) -> str:
        """A name whose value a sentence or a report shows."""
        definition = self.definition(name)
        if definition.item not in ("", item):
            raise ValueError(f"{name} belongs to one {definition.item}; add `for_each: {definition.item}`")
        if not definition.type.is_shown:
            raise ValueError(f"{name} is {definition.type.describe()}, which cannot be shown; name one of its parts")
        return definition.name

    def sentence(self, text: str, *, item: str) -> str:
        """The text, with each {name} in it checked."""
        return PLACEHOLDER.sub(lambda found: f"{{{self.shown_name(found[1], item=item)}}}", text)


@immutable(slots=True)
class _Place:
    names: Namespace
    file: RuleFile
    location: Location
    breaks: str

    def __enter__(self) -> None:
        self.names.places.append((self.file, self.location))

    def __exit__(self, _type: object, error: BaseException | None, _traceback: object) -> bool:
        names = self.names
        names.places.pop()
        if not isinstance(error, (ValueError, InputError)):
            return False
        names.broken.add(self.breaks)
        if isinstance(error, InputError):
            names.problems += error.problems
        elif not isinstance(error, AlreadyReported):
            names.problems.append(self.file.document.problem(self.location, str(error)))
        return True
