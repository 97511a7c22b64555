"""Evaluated expressions as sentences. Figures get as many digits as it takes to agree with the outcome."""

import math
from collections import ChainMap
from collections.abc import Mapping
from functools import lru_cache

from boltcheck.result.comparing import COMPARISONS, TOLERANCE, compare, magnitude
from boltcheck.result.model import Check, Outline, Result, Scalar, Term, Value
from boltcheck.units import System, convert, format_number, format_quantity
from boltcheck.units.display import DIGITS

SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
MIRRORED = str.maketrans("<≤>≥", ">≥<≤")
_CONNECTIVES = ("and", "or", "not", "if")
_MOST_DIGITS = 12
_NO_OUTLINE = Outline()
_NO_VALUES: Mapping[str, Value] = {}


def true_sign(term: Term) -> str:
    """The sign that holds between the two sides of a comparison."""
    return SIGNS[term.op if term.value else _OPPOSITE[term.op]]


def digits_for(term: Term, system: System) -> int:
    """The fewest digits with which the rounded sides of a comparison still compare as the exact ones do."""
    sides = [magnitude(arg) for arg in term.args] if term.op in COMPARISONS else [None]
    if None in sides:
        return max((digits_for(arg, system) for arg in term.args), default=DIGITS)
    unit = term.args[0].unit or term.args[1].unit
    shown = [convert(side or 0.0, unit, system)[0] for side in sides]
    for digits in range(DIGITS, _MOST_DIGITS):
        left, right = (float(format_number(side, digits)) if math.isfinite(side) else side for side in shown)
        if compare(term.op, left, right, 0.0) == term.value:
            return digits
    return _MOST_DIGITS


def format_utilization(utilization: float | None) -> str:
    """Three decimals, or more where that would round a utilization above 1 down to 1."""
    if utilization is None:
        return "–"
    if utilization >= 1000:
        return format_number(utilization)
    decimals = 3
    while utilization > 1 + TOLERANCE and round(utilization, decimals) <= 1:
        decimals += 1
    return f"{utilization:.{decimals}f}"


def format_value(value: Scalar, unit: str, system: System, digits: int = DIGITS) -> str:
    """A value with its unit, as a sentence shows it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return format_quantity(value, unit, system, digits)
    if isinstance(value, list):
        return ", ".join(value)
    return "∞" if value is None else value


def values_for(result: Result, load: str | None) -> Mapping[str, Value]:
    """The values that a check of `load` can name."""
    own = [item.values for item in (*result.loads, *result.items) if item.name == load]
    return ChainMap(*own, result.values)


@lru_cache(maxsize=1024)
def capitalized(text: str) -> str:
    """With a capital first letter, unless it starts with the name of a field."""
    first = text.partition(" ")[0]
    return text if "." in first or "_" in first else text[:1].upper() + text[1:]


@lru_cache(maxsize=1024)
def mid_sentence(title: str) -> str:
    """A title with a small first letter, unless it starts with an abbreviation or a name, as Young's modulus does."""
    if title.partition(" ")[0].endswith("'s"):
        return title
    return title[0].lower() + title[1:] if title[1:2].islower() or title[1:2] == " " else title


def is_constant(term: Term) -> bool:
    """Whether this is a bare `true` or `false`, of which there is nothing to say."""
    return is_constant(term.args[1]) if term.op == "if" else term.op == "literal"


def deciding_terms(term: Term) -> list[Term]:
    """The comparisons and flags that give a yes-or-no term its value."""
    if term.op not in _CONNECTIVES:
        return [term]
    if term.op in ("not", "if"):
        return deciding_terms(term.args[0 if term.op == "not" else 1])
    deciding = [arg for arg in term.args if arg.value == term.value]
    if term.value:  # one reason is enough for `or`; and that an input is given shows in what is said of it
        deciding = deciding[:1] if term.op == "or" else [a for a in deciding if a.op != "given"] or deciding
    if len(deciding) == 1:
        return deciding_terms(deciding[0])
    deciding = [arg for arg in deciding if not is_constant(arg)] or deciding
    return [part for arg in deciding for part in deciding_terms(arg)]


class Wording:
    """With an outline, choices are put into words and scales are named. Without, they are as a spec spells them."""

    def __init__(
        self,
        values: Mapping[str, Value],
        system: System,
        outline: Outline | None = None,
        *,
        outer: Mapping[str, Value] = _NO_VALUES,
    ) -> None:
        """Where `values` are those of one load, `outer` has those of the whole spec."""
        self.values, self.outer = values, outer
        self.system = system
        self.outline = outline or _NO_OUTLINE

    def message(self, check: Check) -> str:
        """What was found, in one or two sentences."""
        found = self.finding(check)
        if found and check.status == "not_applicable":
            found = "does not apply: " + found
        sentence = capitalized(found) + "." if found else ""
        return f"{sentence} {check.remark}".strip()

    def finding(self, check: Check) -> str:
        """Why the check came out as it did, or why it does not apply. Nothing if no formula was evaluated."""
        term = check.applies if check.status == "not_applicable" else check.require
        if term is None or term.value is None:
            return ""
        return "; ".join(self.statements(term)) if term.op in _CONNECTIVES else self._statement(term)

    def statements(self, term: Term) -> list[str]:
        """The true statements that give a yes-or-no term its value."""
        return list(dict.fromkeys(map(self._statement, deciding_terms(term))))

    def sides(self, comparison: Term) -> tuple[Term, Term, bool]:
        """The design's side of a comparison, the limit's side, and whether the rule has them the other way round."""
        left, right = comparison.args
        if self._is_limit(left) and not self._is_limit(right):
            return right, left, True
        return left, right, False

    def scale(self, comparison: Term) -> str:
        """The scale that both sides of a comparison of bare numbers are on, with a space before it."""
        for side in comparison.args:
            if side.name in self.outline.scales and (scale := self._value(self.outline.scales[side.name])):
                return f" {scale.value}"
        return ""

    def in_words(self, value: Scalar) -> Scalar:
        """A choice, or a list of them, as people say it. Any other value is left as it is."""
        words = self.outline.words
        if isinstance(value, list):
            return [words.get(each, each) for each in value]
        return words.get(value, value) if isinstance(value, str) else value

    def _value(self, name: str) -> Value | None:
        return self.values.get(name) or self.outer.get(name)

    def _statement(self, term: Term) -> str:
        if term.op == "name" and (value := self._value(term.name)):
            return mid_sentence(value.title if term.value else value.negative or f"not so: {value.title}")
        if term.op == "given":
            return f"{term.name} is {'given' if term.value else 'not given'}"
        if term.op == "passed":
            return f"{term.name} {'passed' if term.value else 'gave no pass'}"
        if term.op == "meets":
            return f"{term.name} {'is' if term.value else 'is not'} met"
        if term.list_name:
            how_many = ("no", "some") if term.op.startswith("any") else ("not every", "every")
            return f"{term.name} holds for {how_many[bool(term.value)]} {term.list_name.removesuffix('s')}"
        if term.op in COMPARISONS and isinstance(term.args[0].value, float):
            design, limit, is_mirrored = self.sides(term)
            sign = true_sign(term).translate(MIRRORED) if is_mirrored else true_sign(term)
            digits, scale = digits_for(term, self.system), self.scale(term)
            return f"{self._side(design, digits)}{scale} {sign} {self._figure(limit, digits)}{scale}"
        if term.op in ("==", "!=", "in", "not in"):
            return self._membership(term)
        return "always" if term.value else "never"

    def _membership(self, term: Term) -> str:
        subject, options = term.args
        is_among = term.value == (term.op in ("==", "in"))
        text = f"{self._title(subject)} is {self._figure(subject)}".strip()
        if is_among or term.op in ("!=", "not in"):
            return text
        allowed = self.in_words(options.value)
        return f"{text}, not {' or '.join(allowed) if isinstance(allowed, list) else allowed}"

    def _title(self, term: Term) -> str:
        value = self._value(term.name)
        return mid_sentence(value.title) if value else ""

    def _is_limit(self, term: Term) -> bool:
        value = self._value(term.name) if term.op == "name" else None
        return value is not None and value.origin == "parameter"

    def _side(self, term: Term, digits: int) -> str:
        if term.op == "*" and all(arg.op == "name" for arg in term.args):
            return f"{' × '.join(map(self._title, term.args))} = {self._figure(term, digits)}"
        title = self._title(term) if term.op == "name" and not self._is_limit(term) else ""
        return f"{title} {self._figure(term, digits)}".strip()

    def _figure(self, term: Term, digits: int = DIGITS) -> str:
        return format_value(self.in_words(term.value), term.unit, self.system, digits)
