"""An evaluated expression as HTML: in symbols, in numbers with units, and as a result."""

import re
from collections.abc import Iterator, Mapping

from markupsafe import Markup, escape

from boltcheck.problems import printable
from boltcheck.result import Term, Value
from boltcheck.result.comparing import COMPARISONS
from boltcheck.result.wording import SIGNS, Wording, digits_for, format_value, true_sign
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
    return taken(term.args[1]) if term.op == "if" else term


def walk(term: Term) -> Iterator[Term]:
    yield term
    for arg in term.args:
        yield from walk(arg)


def has_figures(term: Term) -> bool:
    return any(part.op in COMPARISONS and isinstance(part.args[0].value, float) for part in walk(term))


class Printer:
    def __init__(self, values: Mapping[str, Value], system: System, titles: Mapping[str, Value]) -> None:
        """`titles` has the values of other loads too, which a sum over the loads names."""
        self.values = values
        self.titles = titles
        self.system = system
        self.wording = Wording(values, system)

    def symbols(self, term: Term) -> Markup:
        return self._print(term, None)[0]

    def numbers(self, term: Term) -> Markup:
        return self._print(term, max(WORKING_DIGITS, digits_for(term, self.system)))[0]

    def value(self, term: Term, digits: int = WORKING_DIGITS) -> Markup:
        text = format_value(term.value, term.unit, self.system, digits) if term.value is not None else "not known"
        return figure(text) if isinstance(term.value, float) else escape(printable(text))

    def outcome(self, term: Term) -> Markup:
        """Each comparison with both sides worked out, and the sign that holds between them."""
        term = taken(term)
        if term.op in ("and", "or") and has_figures(term):
            return Markup("; ").join(self.outcome(arg) for arg in term.args if arg.value is not None)
        if term.op in COMPARISONS and has_figures(term):
            left, right = (self.value(side, digits_for(term, self.system)) for side in term.args)
            return Markup("{} {} {}").format(left, true_sign(term), right)
        return escape(printable("; ".join(self.wording.statements(term))))

    def reasons(self, term: Term) -> str:
        """Why the branches that were taken were taken. That an input is given shows in the formula itself."""
        conditions = (part.args[0] for part in walk(term) if part.op == "if" and part.args[0].value is not None)
        statements = (text for condition in conditions for text in self.wording.statements(condition))
        return "; ".join(dict.fromkeys(text for text in statements if not text.endswith(" given")))

    def name(self, name: str) -> Markup:
        value = self.values.get(name) or self.titles.get(name)
        if value is None:
            return escape(name)
        return symbol(value.symbol) if value.symbol else escape(printable(value.title[0].lower() + value.title[1:]))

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
            return escape("{" + printable(", ".join(term.value)) + "}"), _ATOM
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
        text, binding = self._print(term, digits, flat=flat)
        return text if binding >= least else Markup("({})").format(text)

    def _operation(self, term: Term, digits: int | None, flat: bool) -> tuple[Markup, int]:
        op, binding, args = term.op, _BINDING[term.op], term.args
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
        sign = {"*": " · " if digits is None else " × ", "/": "/"}.get(op) or f" {_WORDS[op]} "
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
