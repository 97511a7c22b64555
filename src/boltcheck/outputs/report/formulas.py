"""An evaluated expression as HTML: in symbols, in numbers with units, and as a result."""

import re
from collections.abc import Mapping

from markupsafe import Markup, escape

from boltcheck.problems import printable
from boltcheck.result import Term, Value
from boltcheck.result.comparing import COMPARISONS
from boltcheck.result.model import Outline, walk
from boltcheck.result.wording import SIGNS, Wording, deciding_terms, digits_for, format_value, mid_sentence, true_sign
from boltcheck.units import System
from boltcheck.units.display import WORKING_DIGITS

_ATOM = 9
_SYMBOL = re.compile(r"(?<![\w.])(\w)_([-\w∞]+(?:,\w+)?)")
_BINDING = {"or": 1, "and": 2, "not": 3, "in": 4, "not in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 6, "**": 8}
_BINDING |= dict.fromkeys(COMPARISONS, 4)
_WORDS = SIGNS | {"+": "+", "-": "−", "and": "and", "or": "or", "in": "∈", "not in": "∉"}
_SUCH_AS = {"log10": "log", "interpolate": "", "step": "", "lookup": ""}
_STATED = ("given", "passed", "meets")


def symbol(text: str) -> Markup:
    """σ_max as σ with a subscript."""
    base, _, subscript = printable(text).partition("_")
    return Markup("{}<sub>{}</sub>").format(base, subscript) if subscript else escape(base)


def subscripted(text: str) -> Markup:
    """A sentence of ours, with each symbol such as σ_max in it set as one."""
    return Markup(_SYMBOL.sub(r"\1<sub>\2</sub>", str(escape(printable(text)))))


def figure(text: str) -> Markup:
    """A formatted number with its unit, kept on one line and with a proper power of ten."""
    if not re.match(r"-?[\d∞]", text):
        return escape(text)
    kept = str(escape(text.replace("-", "−").replace(" ", "\u00a0")))
    return Markup(re.sub(r"(?<=\d)e(−?\d+)", r"×10<sup>\1</sup>", kept))


def taken(term: Term) -> Term:
    """The branch of a condition that was taken."""
    return taken(term.args[1]) if term.op == "if" else term


def _is_absent(term: Term) -> bool:
    """Whether this is the zero that stands in a sum for a part that the spec does not have."""
    return term.op == "if" and taken(term).op == "literal" and term.value == 0


def has_figures(term: Term) -> bool:
    """Whether the term compares numbers."""
    return any(part.op in COMPARISONS and isinstance(part.args[0].value, float) for part in walk(term))


class Printer:
    """Prints a formula in symbols or with its numbers."""

    def __init__(
        self, values: Mapping[str, Value], system: System, titles: Mapping[str, Value], outline: Outline | None = None
    ) -> None:
        """`titles` has the values of other loads too, which a sum over the loads names."""
        self.values = values
        self.titles = titles
        self.system = system
        self.wording = Wording(values, system, outline)

    def symbols(self, term: Term) -> Markup:
        """The formula in symbols."""
        return self._print(term, None)[0]

    def numbers(self, term: Term, *, flat: bool = False) -> Markup:
        """The formula with each name replaced by its value. If `flat`, fractions stay on the line."""
        return self._print(term, max(WORKING_DIGITS, digits_for(term, self.system)), flat=flat)[0]

    def value(self, term: Term, digits: int = WORKING_DIGITS) -> Markup:
        """The term's value with its unit."""
        value = self.wording.in_words(term.value)
        text = format_value(value, term.unit, self.system, digits) if value is not None else "not known"
        return figure(text) if isinstance(term.value, float) else escape(printable(text))

    def outcome(self, term: Term) -> Markup:
        """Each comparison with both sides worked out, and the sign that holds between them."""
        term = taken(term)
        if term.op in ("and", "or") and has_figures(term):
            return Markup("; ").join(self.outcome(arg) for arg in term.args if arg.value is not None)
        if term.op in COMPARISONS and has_figures(term):
            left, right = (self.value(side, digits_for(term, self.system)) for side in term.args)
            scale = printable(self.wording.scale(term))
            return Markup("{}{} {} {}{}").format(left, scale, true_sign(term), right, scale)
        return escape(printable("; ".join(self.wording.statements(term))))

    def condition(self, term: Term) -> Markup:
        """A condition that is met, in a few words that hold both the design's figure and the limit."""
        parts = []
        for part in deciding_terms(term):
            text = escape(printable(self.wording.statements(part)[0]))
            if part.op in ("in", "not in") and isinstance(options := part.args[1].value, list) and len(options) > 1:
                is_among = part.value == (part.op == "in")
                text += Markup(" ({} of: {})").format("one" if is_among else "none", self.value(part.args[1]))
            elif part.op in COMPARISONS and any(side.op in ("*", "/", "+", "-") for side in part.args):
                text += Markup(" ({})").format(self._print(part, WORKING_DIGITS, flat=True)[0])
            parts.append(text)
        return Markup("; ").join(dict.fromkeys(parts))

    def reasons(self, term: Term) -> list[str]:
        """Why the branches that were taken were taken. That an input is given shows in the formula itself."""
        conditions = (part.args[0] for part in walk(term) if part.op == "if" and part.args[0].value is not None)
        deciding = (part for condition in conditions for part in deciding_terms(condition) if part.op != "given")
        return list(dict.fromkeys(text for part in deciding for text in self.wording.statements(part)))

    def name(self, name: str) -> Markup:
        """The symbol of a value, or its title if it has none."""
        value = self.values.get(name) or self.titles.get(name)
        if value is None:
            return escape(name)
        return symbol(value.symbol) if value.symbol else escape(printable(mid_sentence(value.title)))

    def _print(self, term: Term, digits: int | None, *, flat: bool = False) -> tuple[Markup, int]:
        """The text, and how tightly it binds. With `digits`, names are replaced by their values."""
        term = taken(term)
        if (
            term.op in _STATED
            or term.op.startswith(("any ", "all "))
            or (term.op == "name" and isinstance(term.value, bool))
        ):
            return (
                escape(printable("; ".join(self.wording.statements(term))))
                if term.value is not None
                else self.name(term.name)
            ), 3
        if term.op == "constant":
            return figure(term.name), 7 if term.unit else _ATOM
        if isinstance(term.value, list):
            return Markup("{{{}}}").format(self.value(term)), _ATOM
        if term.op == "name" and (digits is None or term.value is None):
            return self.name(term.name), _ATOM
        if term.op in ("name", "literal"):
            text = self.value(
                term, digits if term.op == "name" and digits else 10 if digits is None else max(digits, 7)
            )
            return text, 5 if text.startswith("−") else 7 if term.unit or "×" in text else _ATOM
        if term.list_name:
            return self._over_loads(term, digits), _ATOM
        if term.op not in _BINDING:
            return self._call(term, digits), _ATOM
        return self._operation(term, digits, flat)

    def _part(self, term: Term, digits: int | None, least: int, *, flat: bool = False) -> Markup:
        if digits is not None and (cell := taken(term)).op == "row" and cell.value is not None:
            term = Term("name", cell.value, cell.unit)  # inside a formula, the figure that was read from the table
        text, binding = self._print(term, digits, flat=flat)
        return text if binding >= least else Markup("({})").format(text)

    def _operation(self, term: Term, digits: int | None, flat: bool) -> tuple[Markup, int]:
        op, binding, args = term.op, _BINDING[term.op], term.args
        if op == "+" and len(present := [arg for arg in args if not _is_absent(arg)]) == 1:
            return self._print(present[0], digits, flat=flat)
        if op == "neg":
            return "−" + self._part(args[0], digits, 7, flat=flat), 5
        if op == "not":
            return Markup("not ({})").format(self._print(args[0], digits)[0]), binding
        if op == "**":
            base, exponent = (self._part(args[0], digits, _ATOM, flat=True), self._part(args[1], digits, 0, flat=True))
            return Markup("{}<sup>{}</sup>").format(base, exponent), binding
        if op == "/" and not flat:
            above, below = (self._part(arg, digits, 0, flat=True) for arg in args)
            return Markup('<span class="frac"><span>{}</span><span>{}</span></span>').format(above, below), 8
        is_spaced = digits is not None and any(arg.op != "literal" for arg in args)
        sign = {"*": " · " if digits is None else " × ", "/": " / " if is_spaced else "/"}.get(op) or f" {_WORDS[op]} "
        right = {"-": 6, "/": 8}.get(op, binding)
        parts = [self._part(arg, digits, right if at else binding, flat=flat) for at, arg in enumerate(args)]
        return escape(sign).join(parts), binding

    def _call(self, term: Term, digits: int | None) -> Markup:
        args = [self._part(arg, digits, 0, flat=True) for arg in term.args]
        if term.op == "abs":
            return Markup("|{}|").format(args[0])
        if term.op == "row":
            return Markup("{} in {}({})").format(term.name.replace("_", " "), args[0], Markup(", ").join(args[1:]))
        if _SUCH_AS.get(term.op) == "":  # a table, read as a function
            return Markup("{}({})").format(*args)
        return Markup("{}({})").format(
            "√" if term.op == "sqrt" else _SUCH_AS.get(term.op, term.op), Markup(", ").join(args)
        )

    def _over_loads(self, term: Term, digits: int | None) -> Markup:
        function = term.op.split()[0]
        if digits is None:
            return Markup("{} of {} over the {}").format(function, self.name(term.name), term.list_name)
        if not term.args:
            return self.value(term, digits)
        figures = [self.value(arg, digits) for arg in term.args]
        return (
            Markup(" + ").join(figures)
            if function == "sum"
            else Markup("{}({})").format(function, Markup(", ").join(figures))
        )
