"""What can be said of a spec as a whole: its unusual numbers, and how its tables were read."""

from collections.abc import Sequence

from boltcheck.classes import immutable
from boltcheck.problems import quoted
from boltcheck.readers.at_hand import SpecAtHand
from boltcheck.readers.tables.finishing import listed
from boltcheck.signatures import Traced, method


@immutable
class Plausibility:
    """Whether each number lies in the usual range of its input, and those that do not."""

    are_usual: Traced[bool]
    unusual: str


@method
def plausibility(*, spec: SpecAtHand) -> Plausibility:
    """The check points to the first unusual number."""
    found = spec.unusual_inputs
    return Plausibility(
        are_usual=Traced(not found, field=found[0].field if found else ""),
        unusual=listed([f"{each.field} is {each.typed} (usually {each.usual})" for each in found]),
    )


@immutable
class TableAccount:
    """What the reading of a spec's tables left over."""

    tables_read: int
    has_unused_columns: bool
    unused_columns: str


@method
def table_account(*, spec: SpecAtHand) -> TableAccount:
    """Every table has been read by the time that a rule asks."""
    names = [f"{quoted(header)} in {table}" for header, table in spec.unused_columns.items()]
    return TableAccount(tables_read=len(spec.readings), has_unused_columns=bool(names), unused_columns=listed(names))


@method
def states_any(*, spec: SpecAtHand, fields: Sequence[str]) -> bool:
    """Whether the spec itself gives one of these fields, where `given()` would count a default too."""
    return any(map(spec.states, fields))
