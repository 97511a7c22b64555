"""Named values for one spec or one of its loads: each worked out once, when first asked for, and recorded."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from boltcheck.engine.definitions import Definition, Formula, Input, Method, Parameter, Traced
from boltcheck.engine.evaluate import Evaluated, evaluate, recorded, unknown_among
from boltcheck.engine.rulebook import Rulebook
from boltcheck.engine.types import Unavailable, Unknown
from boltcheck.result import Source, Term, Value
from boltcheck.result.model import Origin


def _none_passed(_rule: str) -> bool:
    return False


class Scope:
    def __init__(self, book: Rulebook, subject: Any, *, parent: "Scope | None" = None, name: str = "") -> None:
        self.book = book
        self.subject = subject  # what the facts read: the whole case, or one load
        self.name = name
        self.parent = parent
        self.known: dict[str, Any] = {}
        self.records: dict[str, Value] = {}
        self._named: dict[str, Evaluated] = {}
        self.children: list[Scope] = []
        self.rule_passed: Callable[[str], bool] = _none_passed
        self.asked: list[list[str]] = parent.asked if parent else []  # by each method that is running

    @property
    def root(self) -> "Scope":
        return self.parent or self

    def release(self) -> None:
        """Breaks the cycles between scopes, so that a large input is freed as soon as its check is done."""
        self.children, self.known, self.rule_passed = [], {}, _none_passed

    def add_load(self, name: str, subject: Any) -> "Scope":
        self.children.append(type(self)(self.book, subject, parent=self, name=name))
        return self.children[-1]

    def loads(self) -> Sequence["Scope"]:
        return self.root.children

    def passed(self, rule: str) -> bool:
        return self.root.rule_passed(rule)

    def meets(self, rule: str) -> Any:
        return evaluate(self.book.rules[rule].require, self.root)[0]

    def value(self, name: str) -> Any:
        """The named value, or an Unknown."""
        if name in self.known:
            return self.known[name]
        definition = self.book.definitions[name]
        home = self if definition.per_load else self.parent or self
        if name not in home.known:
            home.known[name] = home.work_out(definition)
        return home.known[name]

    def named(self, name: str) -> Evaluated:
        if name not in self._named:
            value = self.value(name)
            self._named[name] = value, Term("name", *recorded(value, self.book.definitions[name].type), name)
        return self._named[name]

    def __getitem__(self, name: str) -> Any:
        """For facts: the named value, noted as an input of the fact. Raises Unavailable."""
        return self.all_of(name)[0]

    def all_of(self, *names: str) -> list[Any]:
        """The same for several, so that all that are missing get named."""
        values = [self.value(name) for name in names]
        if (unknown := unknown_among(values)) is not None:
            raise Unavailable(*unknown.reasons, missing=unknown.missing)
        self.credit(names)
        return values

    def credit(self, names: Iterable[str]) -> None:
        """Note these as inputs of the running fact."""
        if self.asked:
            self.asked[-1].extend(names)

    def get(self, name: str) -> Any:
        """For facts: the named value, or None."""
        return None if isinstance(self.value(name), Unknown) else self[name]

    @contextmanager
    def noting(self) -> Iterator[list[str]]:
        """The names asked for meanwhile, which then do not count as inputs of the running fact."""
        self.asked.append([])
        try:
            yield self.asked[-1]
        finally:
            self.asked.pop()

    def variants(self, name: str, options: Iterable[str], stale: tuple[str, ...]) -> Iterator["Scope"]:
        """Scopes without loads, for asking "what if `name` were this". Names that start with `stale` are redone."""
        kept = {key: value for key, value in self.root.known.items() if not key.startswith(stale)}
        for option in options:
            other = Scope(self.book, self.root.subject)
            other.known = kept | {name: option}
            yield other

    def work_out(self, definition: Definition) -> Any:
        if isinstance(definition, Parameter):
            self.record(definition, definition.value, "parameter")
            return definition.value
        if isinstance(definition, Formula):
            value, term = evaluate(definition.expression, self)
            self.record(definition, value, "formula", names_in(term)).formula = term
            return value
        if isinstance(definition, Input):
            return self._read(definition)
        assert isinstance(definition, Method)
        return self._compute(definition)

    def _read(self, definition: Input) -> Any:
        value = definition.read(self.subject)
        if value is not None:
            self.record(definition, value, "input", field=definition.field)
            return value
        value = self.value(definition.default) if definition.default else definition.assumed
        if value is None or isinstance(value, Unknown):
            return Unknown(missing=(definition.field,))
        if isinstance(value, str):
            value = definition.type.spelt(value)
        inputs = [definition.default] if definition.default else []
        self.record(definition, value, "default", field=definition.field, inputs=inputs)
        return value

    def _compute(self, definition: Method) -> Any:
        try:
            with self.noting() as asked:
                outcome = definition.compute(self)
        except Unavailable as error:
            return error.unknown
        traced = outcome if isinstance(outcome, Traced) else Traced(outcome)
        if isinstance(traced.value, float) and math.isnan(traced.value):
            return Unknown(reasons=(f"{definition.name} has no result for these inputs",))
        value = _plain(traced.value, definition)
        record = self.record(definition, value, "method", asked, definition.field)
        record.method = traced.description or definition.description
        if traced.source:
            record.source = copy_of(traced.source)
        return value

    def record(
        self, definition: Definition, value: Any, origin: Origin, inputs: Iterable[str] = (), field: str = ""
    ) -> Value:
        record = described(definition, value, origin)
        record.inputs, record.field = tuple(dict.fromkeys(inputs)), field
        if not isinstance(value, Unknown):
            self.records[definition.name] = record
        return record


def described(definition: Definition, value: Any, origin: Origin) -> Value:
    shown, unit = recorded(value, definition.type)
    if isinstance(definition, Parameter) and isinstance(definition.typed, dict):
        shown = [f"{key} → {entry}".replace(" ", "\u00a0") for key, entry in definition.typed.items()]
    record = Value(shown, unit, definition.title, origin, definition.symbol, definition.negative)
    record.source = copy_of(definition.source) if definition.source else None
    return record


def copy_of(source: Source) -> Source:
    """A result gets its own, so that changing it cannot reach the cached rulebook."""
    return Source(source.document, source.clause, source.provenance, source.note)


def _plain(value: Any, definition: Definition) -> Any:
    """Python's own bool and float, since numpy's are neither `True` nor JSON."""
    kind = definition.type.kind
    return bool(value) if kind == "flag" else float(value) if kind == "number" else value


def names_in(term: Term | None) -> list[str]:
    """The names that an evaluated expression used."""
    if term is None:
        return []
    if term.op == "name" or term.op.endswith(" over loads"):
        return [term.name]
    names: list[str] = []
    for arg in term.args:
        names += names_in(arg)
    return names
