"""Finding the variable that --vary means."""

import difflib
import re
from collections.abc import Sequence

from boltcheck.problems import quoted
from boltcheck.readers.fields import name_key
from boltcheck.search.variables import NumberVariable, Variable

_MOST_NAMED = 5
_MOST_LISTED = 25


def _parts(name: str) -> list[str]:
    return [part for part in map(name_key, re.split(r"[.\[]", name)) if part]


def _is_short_for(short: Sequence[str], full: Sequence[str]) -> bool:
    """Whether it is the full name with some parts left out, as loads.storm.pressure lacks its `base`."""
    remaining = iter(full)
    return bool(short) and short[-1] == full[-1] and all(part in remaining for part in short)


def find_variable(text: str, variables: Sequence[Variable]) -> Variable:
    """Raises ValueError, with the nearest names, unless the text means exactly one."""
    typed = _parts(text[:400])
    spellings = [(each, [_parts(name) for name in (each.name, *each.other_names)]) for each in variables]
    found = [each for each in variables if each.name == text] or [each for each, own in spellings if typed in own]
    found = found or [each for each, own in spellings if any(_is_short_for(typed, parts) for parts in own)]
    stated = [each for each in found if each.current is not None]
    acting = [each for each in stated if not isinstance(each, NumberVariable) or each.typed.number]
    for meant in (found, stated, acting):
        if len(meant) == 1:
            return meant[0]
    if found:
        raise ValueError(f"{quoted(text)} could be several fields; use one of {_listed(stated or found, _MOST_LISTED)}")
    raise ValueError(f"{quoted(text)} is no number or choice of this spec; {_advice(text, variables)}")


def _advice(text: str, variables: Sequence[Variable]) -> str:
    wanted = text[:100].lower()

    def likeness(variable: Variable) -> float:
        name = variable.name.lower()
        ratios = [difflib.SequenceMatcher(None, wanted, own).ratio() for own in (name, name.rpartition(".")[2])]
        return max(*ratios, 0.7 * name.startswith(f"{wanted}.")) + 0.05 * (variable.current is not None)

    ranked = sorted(((likeness(each), each) for each in variables[:5000]), key=lambda pair: -pair[0])
    if near := [each for score, each in ranked[:_MOST_NAMED] if score >= max(0.6, ranked[0][0] - 0.15)]:
        return f"the nearest: {_listed(near, _MOST_NAMED)}"
    stated = [each for each in variables if each.current is not None]
    return f"use one of {_listed(stated, _MOST_LISTED)}"


def _listed(variables: Sequence[Variable], most: int) -> str:
    return ", ".join(each.name for each in variables[:most]) + (", ..." if len(variables) > most else "")
