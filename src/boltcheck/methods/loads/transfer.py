"""Reading a transfer table: the bolt's stresses against up to three loads on the joint, from the user's FE model."""

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import immutable
from boltcheck.mechanics.envelope import Span
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.transfer import Reach, TransferCurve
from boltcheck.mechanics.transfer_grid import TransferGrid
from boltcheck.methods.loads.grid_route import GridTable
from boltcheck.methods.loads.histories import LOAD_COLUMNS
from boltcheck.methods.loads.routes import Refuse, Route, TransferTable
from boltcheck.methods.loads.section import RootSection
from boltcheck.readers.at_hand import Place, SpecAtHand
from boltcheck.readers.tables import InputTable, Layout, TableSource
from boltcheck.signatures import Area, OnDemand, SectionModulus, Stress, method

TRANSFER_INPUTS = ("moment", "tension", "pressure")
_LAYOUT = Layout(
    tuple(LOAD_COLUMNS[name] for name in (*TRANSFER_INPUTS, "axial", "bending")),
    (TRANSFER_INPUTS, ("axial",)),
    lost_loads="any",
)


@immutable
class Transfer:
    """The table in stresses on the root area."""

    grid: TransferGrid
    has_bending_column: bool

    @property
    def inputs(self) -> tuple[str, ...]:
        """The loads that it takes."""
        return tuple(self.grid.lines)

    @cached_property
    def curve(self) -> TransferCurve | None:
        """A table of one input, whose turns are known exactly."""
        if len(self.inputs) > 1:
            return None
        ((name, x),) = self.grid.lines.items()
        return TransferCurve(x=x, axial=self.grid.axial, bending=self.grid.bending, is_moment=name == "moment")

    @property
    def at_rest(self) -> Stress:
        """The axial stress at no load."""
        return (self.curve or self.grid).at_rest

    @property
    def has_bending(self) -> bool:
        """Whether the bolt bends anywhere in the table."""
        return bool(self.grid.bending.any())

    def route(self, refuse: Refuse) -> Route:
        """The way through the table, which refuses a load beyond it."""
        return TransferTable(self.curve, self.inputs[0], refuse) if self.curve else GridTable(self.grid, refuse)

    def reach(self, spans: Mapping[str, Span]) -> Reach:
        """What the table gives over an interval of each of its inputs."""
        span = spans[self.inputs[0]]
        return self.curve.reach(lowest=span.lowest, highest=span.highest) if self.curve else self.grid.reach(spans)


@method
def read_transfer(
    *,
    source: TableSource | None,
    spec: SpecAtHand,
    place: Place,
    root_area: OnDemand[Area],
    section_modulus: OnDemand[SectionModulus],
) -> Transfer | None:
    """Read the joint's transfer table, if it has one. Raises InputError."""
    if source is None:
        return None
    table = spec.read_table(source, _LAYOUT, place)
    if table.length < 2:
        raise table.refusal(0, "", "a transfer table needs two rows or more; add some")
    lines = {name: np.unique(table[name]) for name in TRANSFER_INPUTS if name in table}
    order = _grid_order(table, lines)
    section = RootSection(root_area, section_modulus)
    axial, bending = (
        section.as_stress(name, table[name][order], table.numbers[name].dimension)
        if name in table
        else np.zeros(table.length)
        for name in ("axial", "bending")
    )
    shape = [len(values) for values in lines.values()]
    return Transfer(TransferGrid(lines, axial.reshape(shape), bending.reshape(shape)), "bending" in table)


def _grid_order(table: InputTable, lines: Mapping[str, Floats]) -> NDArray[np.intp]:
    """The rows in the order of the grid. Raises InputError unless each combination of the inputs has one row."""
    names = list(lines)
    for name, values in lines.items():
        if len(values) == 1 and len(names) > 1:
            message = f"every row has the same {name}; add rows at another, or list the column in `ignore`"
            raise table.refusal(0, name, message)
    places = np.array([np.searchsorted(values, table[name]) for name, values in lines.items()])
    order: NDArray[np.intp] = np.lexsort(places[::-1])
    if (repeated := ~np.diff(places[:, order]).any(axis=0)).any():
        message = "this value has two rows; keep one" if len(names) == 1 else "these loads have two rows; keep one"
        raise table.refusal(int(order[repeated.argmax() + 1]), names[0], message)
    if table.length < math.prod(map(len, lines.values())):
        # The value that has the least of its rows is the likeliest slip.
        shares = [np.bincount(place)[place] * len(values) for place, values in zip(places, lines.values(), strict=True)]
        column, row = np.unravel_index(np.argmin(shares), places.shape)
        counts = " × ".join(f"{len(values)} of {name}" for name, values in lines.items())
        message = (
            f"the table is not a full grid, and this value lacks rows: its values are {counts}, in {table.length} "
            "rows. Give a row for every combination, or list a column in `ignore`"
        )
        raise table.refusal(int(row), names[column], message)
    return order
