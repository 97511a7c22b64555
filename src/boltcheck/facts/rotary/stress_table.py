"""Reading a table of FE stresses: its columns, and the rows of each point."""

from collections import defaultdict

from boltcheck.spec.tables import Layout, Table, Wanted
from boltcheck.units import STRESS

MAX_ROWS = 2_000_000
_INDICES = {"xx": "11", "yy": "22", "zz": "33", "xy": "12", "yz": "23", "xz": "13"}
COMPONENTS = tuple(f"s{axes}" for axes in _INDICES)


def _aliases(axes: str) -> tuple[str, ...]:
    ends = {axes, axes[::-1], _INDICES[axes], _INDICES[axes][::-1], axes[0] if axes[0] == axes[1] else axes}
    return tuple(start + end for start in ("s", "ss", "sigma", "σ", "t", "tau", "τ") for end in sorted(ends))


LAYOUT = Layout(
    (
        *(Wanted(f"s{axes}", (STRESS,), _aliases(axes)) for axes in _INDICES),
        Wanted("node", aliases=("node id", "node label", "node number", "point"), kind="label"),
    ),
    tuple((name,) for name in COMPONENTS),
)


def points_of(table: Table) -> dict[int, list[tuple[str, list[int]]]]:
    """Each point's name and rows, grouped by its number of steps."""
    if table.length > MAX_ROWS:
        raise table.refusal(MAX_ROWS, "", f"more than {MAX_ROWS:,} rows; export only the thread roots")
    rows: dict[str, list[int]] = defaultdict(list)
    for row, node in enumerate(table.labels.get("node", ["the file's point"] * table.length)):
        if not node:
            raise table.refusal(row, "node", "this cell is empty; name the node on every row")
        rows[node].append(row)
    groups = defaultdict(list)
    for node, own in rows.items():
        name = f"node {node}" if "node" in table else node
        if len(own) < 2:
            raise table.refusal(own[0], "", f"{name} has only one step, which is no cycle; give two or more")
        groups[len(own)].append((name, own))
    return groups
