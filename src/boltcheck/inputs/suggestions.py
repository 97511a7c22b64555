"""The units and the names that a form can offer for a field. A spec may use any other that its reader knows."""

from boltcheck.engine.definitions import Input, TableDefinition
from boltcheck.engine.rulebook import Rulebook
from boltcheck.inputs.catalogues import Catalogues
from boltcheck.inputs.curves import TESTED_CURVES
from boltcheck.inputs.grades import SCALES, Hardness, standard_quality
from boltcheck.readers.fields import Count, Scalar
from boltcheck.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension
from boltcheck.units.dimensions import PRESENTATIONS

_FURTHER_UNITS = {
    NUMBER: ("%",),
    FORCE: ("N", "MN", "lbf"),
    LENGTH: ("µm", "m"),
    STRESS: ("GPa", "bar", "psi"),
    MOMENT: ("kN·m", "in·lbf", "kip·ft"),
}
_COUNT_UNITS = ("/ yr", "total", "/ month", "/ week", "/ day", "/ h")


def units_for(python: object, scalar: Scalar, declared: Input | None) -> list[str]:
    """The units for a field that `scalar` reads as `python`, the likeliest first; none if it takes no unit."""
    if python is Count:
        return list(_COUNT_UNITS)
    if python is Hardness:
        return list(SCALES)
    if declared and declared.entry.type == ["angle"]:
        return ["deg"]
    return list(dict.fromkeys(unit for dimension in scalar.dimensions for unit in _units_of(dimension) if unit))


def _units_of(dimension: Dimension) -> tuple[str, ...]:
    shown = PRESENTATIONS.get(dimension)
    return (shown.si, shown.us, *_FURTHER_UNITS.get(dimension, ())) if shown else (dimension.base_unit(),)


def names_for(declared: Input, book: Rulebook, catalogues: Catalogues) -> list[str]:
    """The names in the catalogue or the tables that an input is looked up in, if there are any."""
    if declared.entry.type == ["material"]:
        return list(catalogues["materials"])
    if declared.entry.type in (["curve"], ["curve_name"]):
        return [TESTED_CURVES, *catalogues["curves"]]
    if declared.entry.type == ["quality_level"]:
        return [standard_quality(f"BSL-{level}") for level in (1, 2, 3)]
    remarks = getattr(declared.field_type.annotation, "__metadata__", ())
    examples = [name for remark in remarks for name in getattr(remark, "examples", None) or ()]
    return examples or list(declared.type.choices) or _names_in_tables(declared, book)


def _names_in_tables(declared: Input, book: Rulebook) -> list[str]:
    """The keys of tables that the input's type knows, as it shows by restoring their capitals."""
    if declared.type.spelling is None:
        return []
    tables = (each.table for each in book.definitions.values() if isinstance(each, TableDefinition))
    keys = (row[key] for table in tables for row in table.rows for key in table.keys)
    names = dict.fromkeys(key for key in keys if isinstance(key, str))
    return [name for name in names if name != name.lower() and declared.type.spelt(name.lower()) == name]
