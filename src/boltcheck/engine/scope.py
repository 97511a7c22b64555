"""Named values for one spec or one of its records: each worked out once, when first asked for, and recorded."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from boltcheck.engine.calls import Trace, run_call
from boltcheck.engine.definitions import (
    BuiltIn,
    Computed,
    Definition,
    Formula,
    Input,
    Method,
    Parameter,
    Part,
    TableDefinition,
    unwrapped,
)
from boltcheck.engine.evaluate import Evaluated, evaluate, names_in, value_of
from boltcheck.engine.recording import described, recorded
from boltcheck.engine.rulebook import PLACEHOLDER, Rulebook
from boltcheck.engine.types import Unknown
from boltcheck.problems import InputError
from boltcheck.readers.at_hand import Place, SpecAtHand
from boltcheck.readers.documents import Location, dotted
from boltcheck.result import Source, Term, Value
from boltcheck.result.model import Origin
from boltcheck.result.wording import format_value
from boltcheck.signatures import Missing, Traced, Unavailable
from boltcheck.units import System
from boltcheck.units.display import WORKING_DIGITS

_ObjectOrigin = tuple[Source | None, tuple[str, ...]]  # an object's source, and the values that it was made from
_NO_ORIGIN: _ObjectOrigin = (None, ())


def _none_passed(_rule: str) -> bool:
    return False


class Scope:
    """`stated` holds the validated fields of the spec, or of the record, as nested mappings.

    A scope of which nothing goes into a result need not keep records, and is quicker without.
    """

    def __init__(
        self,
        book: Rulebook,
        stated: Mapping[str, Any],
        *,
        spec: SpecAtHand | None = None,
        parent: "Scope | None" = None,
        name: str = "",
        at: Location = (),
        keeps_records: bool = True,
    ) -> None:
        self.book, self.stated, self.spec = book, stated, spec
        self.parent, self.name, self.at = parent, name, at
        self._field_prefix = f"{dotted(at)}." if at else ""
        self.keeps_records: bool = parent.keeps_records if parent else keeps_records
        self.system: System = "si"
        self.known: dict[str, Any] = {}
        self.records: dict[str, Value] = {}
        self.members: dict[str, list[Scope]] = {}  # by what one record is called
        self.rule_passed: Callable[[str], bool] = _none_passed
        self.trace: Trace = parent.trace if parent else Trace()
        # A result holds no objects, so what each was made from passes on to its parts.
        self.objects: dict[str, _ObjectOrigin] = {}
        self.evaluated_names: dict[str, Evaluated] = {}
        self._errors: dict[str, InputError] = {}

    @property
    def root(self) -> "Scope":
        """The scope of the whole spec."""
        return self.parent or self

    def release(self) -> None:
        """Break the cycles between scopes, so that a large input is freed as soon as its check is done."""
        for scope in (*(member for members in self.members.values() for member in members), self):
            scope.members, scope.known, scope.objects, scope.rule_passed = {}, {}, {}, _none_passed
            scope.evaluated_names = {}

    def add_item(self, item: str, name: str, stated: Mapping[str, Any], at: Location) -> "Scope":
        """Add the scope of one record of a list."""
        member = type(self)(self.book, stated, spec=self.spec, parent=self, name=name, at=at)
        self.members.setdefault(item, []).append(member)
        return member

    def items(self, item: str, *, earlier_only: bool = False) -> Sequence["Scope"]:
        """The records of a list; or those before this one."""
        members = self.root.members.get(item, [])
        return members[: members.index(self)] if earlier_only else members

    def lacks_list(self, item: str) -> Unknown | None:
        """What is missing if the spec leaves out a company's list. Only `[]` says that there is no such record."""
        listed = self.book.lists[item]
        if self.items(item) or (listed.file and listed.file.pack.shipped):
            return None
        value = self.root.value(listed.name)
        return value if isinstance(value, Unknown) else None

    def passed(self, rule: str) -> bool:
        """Whether every check of the rule passed."""
        return self.root.rule_passed(rule)

    def meets(self, rule: str) -> Any:
        """Whether the rule's requirement holds; or an Unknown."""
        return value_of(self.book.rules[rule].require, self.root)

    def is_worked_out(self, name: str) -> bool:
        """Whether the result holds the value already."""
        return name in self.home_of(self.book.definitions[name]).records

    def place(self, field: str, item: str) -> Place:
        """Where a field of the spec or of this record stands."""
        assert self.spec is not None
        return Place(self.spec.document, (*(self.at if item else ()), *filter(None, field.split("."))))

    def home_of(self, definition: Definition) -> "Scope":
        """The scope that keeps the value."""
        return self if definition.item else self.parent or self

    def value(self, name: str) -> Any:
        """The named value, or an Unknown. Raises InputError if it rests on a file that cannot be read."""
        if name in self.known:
            return self.known[name]
        definition = self.book.definitions[name]
        if self.parent and not definition.item:
            return self.parent.value(name)
        self.known[name] = value = self.work_out(definition)
        if name in self.book.shown_with and name in self.records:
            self._show_with(name)
        return value

    def named(self, name: str) -> Evaluated:
        """The value, with the term that stands for it."""
        definition = self.book.definitions[name]
        if self.parent and not definition.item:
            evaluated = self.parent.evaluated_names.get(name) or self.parent.named(name)
        else:
            value = self.value(name)
            shown, unit = recorded(value, definition.type)
            evaluated = value, Term("name", shown, unit, name)
        self.evaluated_names[name] = evaluated
        return evaluated

    def shown_inputs(self, names: Iterable[str]) -> list[str]:
        """The names, each object among them replaced by what it was made from."""
        inputs, definitions = [], self.book.definitions
        for name in names:
            definition = definitions.get(name)
            if definition is None or definition.type.is_shown:
                inputs.append(name)
            elif name in (objects := self.home_of(definition).objects):
                inputs += objects[name][1]
        return inputs

    def fill(self, text: str) -> str:
        """The text with each {name} replaced by its value, in the units that the spec is written in."""
        if "{" not in text:
            return _on_one_line(text)
        system = self.root.system

        def shown(found: Any) -> str:
            value = self.value(found[1])
            if isinstance(value, Unknown):
                return "(not known)"
            return format_value(*recorded(value, self.book.definitions[found[1]].type), system, WORKING_DIGITS)

        return " ".join(PLACEHOLDER.sub(shown, text).split())

    def work_out(self, definition: Definition) -> Any:
        """The value, which is recorded too unless it is an object."""
        if type(definition) is Formula:
            return self._calculate(definition)
        if type(definition) is Part:
            return self._part(definition)
        if type(definition) is Input:
            return self._read(definition)
        if type(definition) is Method:
            return self._compute(definition)
        if type(definition) is Parameter:
            self.record(definition, definition.value, "parameter")
            return definition.value
        if type(definition) is TableDefinition:
            self.record(definition, definition.table, "parameter")
            return definition.table
        assert isinstance(definition, BuiltIn)
        return self.spec if definition.type.python is SpecAtHand else definition.value

    def _calculate(self, definition: Formula) -> Any:
        if not self.keeps_records:
            value = value_of(definition.expression, self)
            return value if type(value) is Unknown else definition.type.plain(value)
        value, term = evaluate(definition.expression, self)
        if type(value) is Unknown:
            return value
        inputs = definition.fixed_inputs
        return self._keep(definition, value, "formula", names_in(term) if inputs is None else inputs, term)

    def _read(self, definition: Input) -> Any:
        value: Any = self.stated if definition.path else None
        for key in definition.path:
            value = value.get(key) if value is not None else None
        if value is not None:
            value = definition.field_type.value_of(value)
            for attribute in definition.attributes:
                value = unwrapped(getattr(value, attribute)) if value is not None else None
        field = self._field_prefix + definition.field if definition.item else definition.field
        if value is not None:
            return self._keep(definition, value, "input", field=field)
        value = self.value(definition.default_from) if definition.default_from else definition.default
        if type(value) is Unknown and isinstance(self.book.definitions[definition.default_from], Input):
            return value  # the field that it falls back on is the one to give
        if value is None or type(value) is Unknown:
            return _missing(field)
        if isinstance(value, str):
            value = definition.type.spelt(value)
        inputs = (definition.default_from,) if definition.default_from else ()
        return self._keep(definition, value, "default", inputs, field=field)

    def _compute(self, definition: Method) -> Any:
        if definition.name in self._errors:
            raise self._errors[definition.name]
        try:
            outcome, used = run_call(definition.call, self)
        except InputError as error:
            self._errors[definition.name] = error
            raise
        inputs = tuple(dict.fromkeys(used))
        if type(outcome) is Traced:
            return self._keep_computed(definition, inputs, *outcome)
        return self._keep_computed(definition, inputs, outcome)

    def _part(self, definition: Part) -> Any:
        whole = definition.whole
        value = self.known[whole] if whole in self.known else self.value(whole)
        if type(value) is Unknown:
            return value
        try:
            for attribute in definition.attributes:
                value = getattr(value, attribute)
                if value is None:
                    return definition.absence
        except Unavailable as error:
            return Unknown(error.missing, error.reasons)
        source, inputs = self.objects.get(whole, _NO_ORIGIN)
        if type(value) is Traced:
            return self._keep_computed(definition, inputs, *value)
        return self._keep_computed(definition, inputs, unwrapped(value), "", source if definition.entry.how else None)

    def _keep_computed(
        self,
        definition: Computed,
        inputs: tuple[str, ...],
        value: Any,
        description: str = "",
        source: Source | None = None,
        field: str = "",
    ) -> Any:
        """What follows `inputs` are the parts of a `Traced`."""
        if type(value) is Unknown:
            return value
        if value is None:
            return definition.absence
        if isinstance(value, float) and math.isnan(value):
            return Unknown(reasons=(f"{definition.name} has no result for these inputs",))
        entry = definition.entry
        how = description or (entry.how and self._how(entry.how))
        return self._keep(definition, value, "method", inputs, None, how, field or entry.field, source)

    def _how(self, text: str) -> str:
        """Nothing, if the sentence names a value that is not known."""
        if "{" not in text:
            return _on_one_line(text)
        if any(isinstance(self.value(name), Unknown) for name in PLACEHOLDER.findall(text)):
            return ""
        return self.fill(text)

    def _keep(
        self,
        definition: Definition,
        value: Any,
        origin: Origin,
        inputs: tuple[str, ...] = (),
        formula: Term | None = None,
        how: str = "",
        field: str = "",
        source: Source | None = None,
    ) -> Any:
        value = definition.type.plain(value)
        if not self.keeps_records:
            return value
        if definition.type.is_shown:
            self.records[definition.name] = described(definition, value, origin, formula, how, inputs, field, source)
        else:
            self.objects[definition.name] = source, tuple(dict.fromkeys(self.shown_inputs(inputs)))
        return value

    def _show_with(self, name: str) -> None:
        """Work out the values that the report derives with this one, as far as they can be had."""
        shown = [other for other in self.book.shown_with[name] if type(self.value(other)) is not Unknown]
        record = self.records[name]
        record.inputs = tuple(dict.fromkeys((*record.inputs, *shown)))

    def record(self, definition: Definition, value: Any, origin: Origin) -> None:
        """Put a value into the result."""
        if self.keeps_records:
            self.records[definition.name] = described(definition, value, origin)

    def assuming(self, assumed: Mapping[str, Any]) -> "Scope":
        """A scope for asking what would follow if these names had these values."""
        return _Assuming(self, assumed)


class _Assuming(Scope):
    """Works out afresh what follows from the assumed names, records none of it, and takes the rest from its base."""

    def __init__(self, base: Scope, assumed: Mapping[str, Any]) -> None:
        super().__init__(base.book, base.stated, spec=base.spec, at=base.at, keeps_records=False)
        self.base, self.changed = base, frozenset(assumed)
        self.trace, self.known = base.trace, dict(assumed)
        self.members, self.rule_passed = base.root.members, base.root.rule_passed

    def value(self, name: str) -> Any:
        if name not in self.known:
            if not self.book.follows(name, self.changed):
                return self.base.value(name)
            definition = self.book.definitions[name]
            self.stated = self.base.home_of(definition).stated
            self.known[name] = self.work_out(definition)
        return self.known[name]

    def shown_inputs(self, names: Iterable[str]) -> list[str]:
        return self.base.shown_inputs(name for name in names if not self.book.follows(name, self.changed))


@lru_cache(maxsize=1024)
def _on_one_line(text: str) -> str:
    return " ".join(text.split())


@lru_cache(maxsize=1024)
def _missing(field: str) -> Unknown:
    return Unknown((Missing(field, field),))
