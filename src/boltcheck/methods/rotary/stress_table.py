"""Reading a table of FE stresses: its columns, and the rows of each point."""

import re
from collections import defaultdict
from itertools import pairwise

from boltcheck.readers.tables import ExpectedColumn, InputTable, Layout
from boltcheck.units import STRESS

MAX_ROWS = 2_000_000
_INDICES = {"xx": "11", "yy": "22", "zz": "33", "xy": "12", "yz": "23", "xz": "13"}
COMPONENTS = tuple(f"s{axes}" for axes in _INDICES)
_NUMBERING = ("", " id", " label", " number", " no", " nr", " name")
# Together these name a point.
_PLACES = {
    "part": ("part instance", "part instance name", "instance"),
    "element": ("elem", "eid", "el"),
    "integration_point": ("ipoint", "int pt", "intpt", "int", "ip", "gauss", "gauss point", "gp"),
    "section_point": ("layer",),
    "node": (
        "point",
        "nid",
        "grid",
        "knoten",
        "noeud",
        "location",
        "position",
        "id",
        "label",
        "hot spot",
        "root",
        "thread",
    ),
}
_NAME_OF_PLACE = r"[ne]\W?\d+|.*(node|nid|grid|elem|root|thread|hot.?spot|point|location|probe).*"
_COORDINATES = ("x", "y", "z", "distance")
# Together these name a step.
_MOMENTS = {"step": ("load step", "load case", "subcase"), "frame": ("increment", "substep"), "time": ("step time",)}


def _aliases(axes: str) -> tuple[str, ...]:
    ends = {axes, axes[::-1], _INDICES[axes], _INDICES[axes][::-1], axes[0] if axes[0] == axes[1] else axes}
    starts = ("s", "ss", "sig", "sigma", "σ", "stress", "t", "tau", "τ")
    return tuple(start + end for start in starts for end in sorted(ends))


def _label(name: str, aliases: tuple[str, ...]) -> ExpectedColumn:
    return ExpectedColumn(
        name, aliases=tuple(each + end for each in (name, *aliases) for end in _NUMBERING), kind="label"
    )


LAYOUT = Layout(
    (
        *(ExpectedColumn(f"s{axes}", (STRESS,), _aliases(axes)) for axes in _INDICES),
        *(_label(name, aliases) for name, aliases in (_PLACES | _MOMENTS).items()),
        *(
            _label(name, (f"{name} location", f"{name} coordinate", f"coord {name}", f"true {name}"))
            for name in _COORDINATES
        ),
    ),
    tuple((name,) for name in COMPONENTS),
    lost_loads="any",
    # The six components hold the whole stress, so whatever follows from them adds nothing.
    harmless=r"mises|tresca|princ|seqv|sint|^s\W?[123]\b|press|equiv|strain|peeq|^[lp]?e\W*[lp]?e?\d\d|angle|theta",
    is_signal=True,
    has_steps=True,
)


def points_of(table: InputTable) -> dict[int, list[tuple[str, list[int]]]]:
    """Each point's name and rows, grouped by its number of steps. Raises InputError if a point has only one."""
    if table.length > MAX_ROWS:
        raise table.refusal(MAX_ROWS, "", f"more than {MAX_ROWS:,} rows; export only the thread roots")
    rows: dict[str, list[int]] = defaultdict(list)
    for row, name in enumerate(_point_names(table)):
        rows[name].append(row)
    moments = [table.labels[name] for name in _MOMENTS if name in table]
    is_told_by_blocks = len(table.blocks) > 1
    groups = defaultdict(list)
    for name, own in rows.items():
        is_one_moment = moments and all(len({column[row] for row in own}) == 1 for column in moments)
        if len(own) < 2 or (is_one_moment and not is_told_by_blocks):
            message = f"{name} has only one step, which is no cycle; export two or more frames into one file"
            raise table.refusal(own[0], "", message)
        groups[len(own)].append((name, own))
    return groups


def _point_names(table: InputTable) -> list[str]:
    places = [name for name in _PLACES if name in table]
    for name in places:
        if "" in table.labels[name] and any(table.labels[name]):
            row = table.labels[name].index("")
            raise table.refusal(row, name, f"this cell is empty; name the {name.replace('_', ' ')} on every row")
    # Coordinates may move with the load, so they name a point only if nothing else tells points or steps.
    if not places and not any(name in table for name in _MOMENTS):
        places = [name for name in _COORDINATES if name in table]
        if not places:
            _refuse_labels_of_places(table)
    if places:
        columns = ([f"{name.replace('_', ' ')} {text}" for text in table.labels[name]] for name in places)
        return list(map(", ".join, zip(*columns, strict=True)))
    lengths = {end - start for start, end in pairwise([*table.blocks, table.length])}
    if table.has_header or len(table.blocks) == 1:
        return ["the file's point"] * table.length
    if len(lengths) > 1:
        message = f"the steps differ in their number of rows; give {table.source.hint('columns', {'node': 'NUMBER'})}"
        raise table.refusal(table.blocks[1], "", message)
    return [f"row {row % min(lengths) + 1} of each step" for row in range(table.length)]


def _refuse_labels_of_places(table: InputTable) -> None:
    """Rows such as "Root 1" and "Root 2" under a header such as "Name" would be taken for the steps of one point."""
    for header, labels in table.other_labels.items():
        if len(labels.texts) > 1 and all(re.fullmatch(_NAME_OF_PLACE, text, re.IGNORECASE) for text in labels.texts):
            as_points, as_steps = (table.source.hint("columns", {name: header}) for name in ("node", "step"))
            message = f"these rows may be points or steps; give {as_points} if they are points, or else {as_steps}"
            raise table.refusal(0, header, message)
