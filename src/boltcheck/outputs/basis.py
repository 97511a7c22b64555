"""What a verdict rests on: whatever is behind its governing checks, and was not read in a standard or in the spec."""

from collections.abc import Iterable, Iterator

from boltcheck.classes import immutable
from boltcheck.outputs import overview
from boltcheck.result import Check, Result, Term, Value
from boltcheck.result.model import walk
from boltcheck.result.wording import capitalized, format_value, mid_sentence
from boltcheck.units import System


@immutable
class Reliance:
    """One heading of "What this verdict rests on". Its items are whole sentences, or else phrases."""

    heading: str
    items: list[str]
    are_sentences: bool = False

    def text(self, *, most: int | None = None) -> str:
        """The items in a row. Past `most` letters, those that are left are counted."""
        shown = self.items[: self._fitting(most)]
        left = len(self.items) - len(shown)
        if self.are_sentences:
            return " ".join(shown) + (f" And {left} more." if left else "")
        return capitalized("; ".join(shown)) + (f"; and {left} more." if left else ".")

    def _fitting(self, most: int | None) -> int:
        letters = 0
        for count, item in enumerate(self.items):
            letters += len(item) + 2
            if count and most is not None and letters > most:
                return count
        return len(self.items)


def reliances(result: Result, system: System) -> list[Reliance]:
    """Everything that a reviewer should know before trusting the verdict, under its heading."""
    worst = [checks[0] for checks in overview.by_rule(result.checks).values()]
    governing = [check for check in worst if check.require and not overview.is_met_condition(result, check)]
    behind = _values_behind(result, governing)
    defaults = [value for value in behind.values() if value.origin == "default"]
    assumed = [value for value in defaults if not _follows_from_the_spec(value, behind)]
    overridden = {override.parameter for override in result.overrides}
    sourced = {name: value for name, value in behind.items() if value.source and name not in overridden}
    said_already = {name for value in defaults for name in value.inputs}

    def phrases(values: Iterable[Value]) -> list[str]:
        return list(dict.fromkeys(_phrase(value, result, system) for value in values))

    unconfirmed = phrases(value for value in sourced.values() if _provenance(value) == "unconfirmed")
    unconfirmed += [f"the rule {check.id}" for check in governing if check.source.provenance == "unconfirmed"]
    own = (
        value
        for name, value in sourced.items()
        if value.origin == "parameter" and _provenance(value) == "project" and name not in said_already
    )
    supplied = [
        f"{mid_sentence(line.title or line.field)} ({line.typed})" for line in result.inputs if line.replaces_ours
    ]
    families = overview.standings(result, system)
    found = [
        *_from_notes(result),
        Reliance("Your own figures", supplied),
        Reliance("Defaults", phrases(each for each in assumed if not _is_zero(each))),
        Reliance("Taken as zero", [mid_sentence(each.title) for each in assumed if _is_zero(each)]),
        Reliance("Not confirmed", unconfirmed),
        Reliance("Not from a standard", phrases(own)),
        Reliance("Not assessed", [mid_sentence(family.title) for family in families if not family.is_assessed]),
    ]
    return [reliance for reliance in found if reliance.items]


def not_checked(result: Result) -> list[Reliance]:
    """What the packs say that they leave to other checks, if they say anything."""
    texts = [note.text for note in result.notes if note.kind == "not_checked" and not note.rests_on]
    return [Reliance("Not checked", texts, are_sentences=True)] if texts else []


def _follows_from_the_spec(default: Value, values: dict[str, Value]) -> bool:
    """Whether a default is only another input, or plain arithmetic on inputs, and so assumes nothing of its own."""
    stand_in = values.get(default.inputs[0]) if default.inputs else None
    if stand_in is None:
        return False
    sources = [values.get(name) for name in stand_in.inputs]
    is_arithmetic = stand_in.origin == "formula" and not stand_in.source and bool(sources)
    return _is_stated(stand_in) or (is_arithmetic and all(each and _is_stated(each) for each in sources))


def _is_stated(value: Value) -> bool:
    return value.origin in ("input", "default")


def _is_zero(value: Value) -> bool:
    return isinstance(value.value, float) and value.value == 0 and value.unit != "°C"


def _provenance(value: Value) -> str | None:
    return value.source.provenance if value.source else None


def _from_notes(result: Result) -> list[Reliance]:
    texts: dict[str, list[str]] = {}
    for note in result.notes:
        if note.rests_on:
            texts.setdefault(note.rests_on, []).append(note.text)
    return [Reliance(heading, own, are_sentences=True) for heading, own in texts.items()]


def _phrase(value: Value, result: Result, system: System) -> str:
    title = mid_sentence(value.title)
    if isinstance(value.value, bool):
        return title if value.value else mid_sentence(value.negative or f"Not so: {value.title}")
    if isinstance(value.value, float):
        return f"{title} ({overview.shown(value, system)})"
    if isinstance(value.value, str) and value.origin == "default":
        return f"{title} ({format_value(result.outline.words.get(value.value, value.value), '', system)})"
    return title


def _names_in(term: Term | None) -> Iterator[str]:
    if term:
        for part in walk(term):
            if part.op == "name" or part.list_name:
                yield part.name


def _values_behind(result: Result, checks: list[Check]) -> dict[str, Value]:
    """Every value that the checks' requirements follow from, the nearest first. One of a record stands for all."""
    records = {record.name: record.values for record in (*result.loads, *result.items)}
    waiting = [(name, check.load) for check in checks for name in _names_in(check.require)]
    seen: set[tuple[str, str | None]] = set()
    found: dict[str, Value] = {}
    for name, record in waiting:
        home = None if name in result.values else record
        if (name, home) in seen:
            continue
        seen.add((name, home))
        value = result.values.get(name) or records.get(home or "", {}).get(name)
        if value is None:
            if home is None:  # a sum or the like, over the records
                waiting += [(name, each) for each, values in records.items() if name in values]
            continue
        if name not in found or value.origin == "default":
            found[name] = value
        waiting += [(other, home) for other in (*value.inputs, *_names_in(value.formula))]
    return found
