"""Comparison with a tolerance, and the utilization of a requirement."""

import math

from boltcheck.result.model import Term

TOLERANCE = 1e-9  # relative: a value exactly on its limit is on it in any units
ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")


def compare(op: str, left: float, right: float, tolerance: float = TOLERANCE) -> bool:
    """Compare two numbers. Those that differ only by rounding are equal."""
    if math.isclose(left, right, rel_tol=tolerance):
        return op in ("<=", ">=", "==")
    return left < right if op in ("<", "<=") else left > right if op in (">", ">=") else op == "!="


def magnitude(term: Term) -> float | None:
    """The term's value, if it is a number."""
    return term.value if isinstance(term.value, float) else None


def governing(term: Term) -> tuple[float, Term] | None:
    """Demand over capacity, and the comparison that gives it; None if the requirement is not a ratio."""
    if term.op == "if":
        return governing(term.args[1])
    if term.op in ("and", "or"):
        parts = [(governing(arg), arg) for arg in term.args]
        deciding = [ratio for ratio, arg in parts if arg.value == term.value]
        if None in deciding and term.value == (term.op == "or"):
            return None
        choose = max if term.op == "and" else min
        return choose((ratio for ratio in deciding if ratio), key=lambda ratio: ratio[0], default=None)
    if term.op not in ORDERINGS or term.args[0].unit == "°C":  # a ratio of temperatures would depend on their scale
        return None
    left, right = map(magnitude, term.args)
    demand, capacity = (left, right) if term.op in ("<", "<=") else (right, left)
    if demand is None or capacity is None:
        return None
    if capacity <= 0:
        return (math.inf, term) if demand > 0 else None
    return max(demand, 0.0) / capacity, term
