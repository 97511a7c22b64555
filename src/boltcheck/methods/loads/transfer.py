"""Reading a transfer table: the bolt's stresses against one load on the joint, from the user's FE model."""

from dataclasses import dataclass

import numpy as np

from boltcheck.mechanics.transfer import TransferCurve
from boltcheck.methods.loads.histories import LOAD_COLUMNS
from boltcheck.methods.loads.section import RootSection
from boltcheck.readers.at_hand import Place, SpecAtHand
from boltcheck.readers.tables import Layout, TableSource
from boltcheck.signatures import Area, OnDemand, SectionModulus, Stress, method

TRANSFER_INPUTS = ("moment", "tension", "pressure")
_LAYOUT = Layout(
    tuple(LOAD_COLUMNS[name] for name in (*TRANSFER_INPUTS, "axial", "bending")),
    (TRANSFER_INPUTS, ("axial",)),
    lost_loads="any",
)


@dataclass(frozen=True)
class Transfer:
    """The table in stresses on the root area. `input` is the load that it takes."""

    input: str
    curve: TransferCurve
    has_bending_column: bool

    @property
    def at_rest(self) -> Stress:
        """The axial stress at no load."""
        return self.curve.at_rest

    @property
    def has_bending(self) -> bool:
        """Whether the bolt bends anywhere in the table."""
        return bool(self.curve.bending.any())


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
    inputs = [name for name in TRANSFER_INPUTS if name in table]
    if len(inputs) > 1:
        raise table.refusal(0, inputs[1], f"a transfer table has one input; list {' or '.join(inputs)} in `ignore`")
    if table.length < 2:
        raise table.refusal(0, "", "a transfer table needs two rows or more; add some")
    order = np.argsort(table[inputs[0]], kind="stable")
    x = table[inputs[0]][order]
    if (repeated := np.diff(x) == 0).any():
        raise table.refusal(int(order[repeated.argmax() + 1]), inputs[0], "this value has two rows; keep one")
    section = RootSection(root_area, section_modulus)
    axial, bending = (
        section.as_stress(name, table[name][order], table.numbers[name].dimension)
        if name in table
        else np.zeros_like(x)
        for name in ("axial", "bending")
    )
    curve = TransferCurve(x=x, axial=axial, bending=bending, is_moment=inputs[0] == "moment")
    return Transfer(inputs[0], curve, has_bending_column="bending" in table)
