"""What each column of a table is read as, once it is known what kind of table is wanted."""

from collections.abc import Sequence
from dataclasses import dataclass

from boltcheck.inputs.loads import COMPONENTS
from boltcheck.inspection.forms import HISTORY, MEANINGS, SPECIMENS, any_layout
from boltcheck.methods.loads.histograms import histogram_layout
from boltcheck.methods.rotary import stress_table
from boltcheck.problems import InputError
from boltcheck.readers.tables import Layout, TableReader, TableSource, parse_table
from boltcheck.readers.tables.captions import Caption
from boltcheck.readers.tables.matching import Matcher

_LAYOUTS = {"history": HISTORY, "stress_cycle": stress_table.LAYOUT, "fatigue_tests": SPECIMENS}
_FORM_OF_TYPE = {"histogram": "histogram", "history": "history", "test_results": "fatigue_tests"}
_MEANINGS = MEANINGS | {"range": "from trough to peak", "amplitude": "half the range"}
_LONGEST_NAME = 60


@dataclass(frozen=True)
class Role:
    """A quantity that a column can be read as."""

    name: str
    meaning: str
    has_unit: bool


@dataclass(frozen=True)
class ColumnUse:
    """`names` are what a spec can or does call the column, the best first. `role` is empty if it is not read."""

    names: list[str]
    role: str


@dataclass(frozen=True)
class Roles:
    """`reading` is the account that a check would give, and is empty if the reader refuses the table."""

    offered: list[Role]
    columns: list[ColumnUse]
    reading: str


def form_of(key: str, types: Sequence[str]) -> str:
    """The kind of table that an input with this key and type takes; `other` if its columns are not known here."""
    by_type = next((_FORM_OF_TYPE[name] for name in types if name in _FORM_OF_TYPE), "")
    return by_type or (key if key in _LAYOUTS else "other")


def roles_in(data: bytes, name: str, source: TableSource, *, form: str, of: str) -> Roles | None:
    """None if no table is found. `of` is the load that a histogram counts. An unknown form has no roles to offer."""
    any_table = any_layout()[0]  # as the survey finds it, so that both number the same columns
    try:
        run = TableReader(source, any_table).locate(data, Matcher(any_table, source, name)).run
    except InputError:
        return None
    captions = run.captions()
    layout = histogram_layout(of if of in COMPONENTS else "axial") if form == "histogram" else _LAYOUTS.get(form)
    if layout is None:
        return Roles([], [ColumnUse(_names_of(each, captions, source), "") for each in captions], "")
    try:
        matches = Matcher(layout, source, name).match(captions, run.first_line)
    except InputError:  # the check says which columns are in doubt
        matches = []
    roles = {match.index: match.wanted.name for match in matches}
    return Roles(
        offered=[Role(each.name, _MEANINGS.get(each.name, ""), bool(each.dimensions)) for each in layout.columns],
        columns=[ColumnUse(_names_of(each, captions, source), roles.get(each.index, "")) for each in captions],
        reading=_reading(data, name, source, layout) if form != "histogram" or of in COMPONENTS else "",
    )


def _names_of(caption: Caption, captions: Sequence[Caption], source: TableSource) -> list[str]:
    header = caption.shown
    is_own = [each for each in captions if each.is_called(header)] == [caption]
    is_usable = caption.text and is_own and header.isprintable() and len(header) < _LONGEST_NAME
    in_spec = filter(caption.is_called, (*source.columns.values(), *source.ignore, *source.where))
    return list(dict.fromkeys([header if is_usable else str(caption.index + 1), *in_spec]))


def _reading(data: bytes, name: str, source: TableSource, layout: Layout) -> str:
    try:
        return parse_table(data, name, source, layout).description
    except InputError:
        return ""
