"""The types that a pack can give an input. docs/extending.md lists them."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Annotated

from pydantic import AfterValidator, Field

from boltcheck.engine.definitions import FieldType, StatedNumber
from boltcheck.engine.pack_format import InputEntry
from boltcheck.engine.types import FLAG, PLAIN, TEXT, name_type, object_of, one_of
from boltcheck.inputs import flanges, grades, loads, threads
from boltcheck.inputs.catalogues import Catalogues
from boltcheck.inputs.connections import standard_connection
from boltcheck.inputs.curves import TESTED_CURVES, CurveChoice
from boltcheck.inputs.friction import Friction, FrictionRange, as_range
from boltcheck.inputs.numbers import NUMBER_TYPES, number_type
from boltcheck.inputs.specimens import Results
from boltcheck.problems import quoted, suggest
from boltcheck.readers import fields
from boltcheck.readers.fields import Count, Flag, Format, Occurrences, Prose, Scalar, Text, name_key
from boltcheck.readers.tables import TableSource
from boltcheck.units import LENGTH, NUMBER

_Maker = Callable[[InputEntry, Catalogues], FieldType]
_PLAIN = (NUMBER,)


def field_type(entry: InputEntry, catalogues: Catalogues) -> FieldType:
    """Raises ValueError for an unknown type, or for options that do not suit it."""
    names = entry.type or []
    if unknown := [name for name in names if name not in (*NUMBER_TYPES, *_MAKERS, *_FIXED)]:
        raise ValueError(f"{quoted(unknown[0])} is not a type; {suggest(unknown[0], type_names())}")
    if bool(entry.choices) != (names in (["choice"], ["flange"])):
        raise ValueError("`type: choice` and `choices` go together; give both or neither")
    if set(names) <= set(NUMBER_TYPES):
        return number_type(entry)
    if len(names) > 1 or any(bound is not None for bound in (entry.sign, entry.at_least, entry.at_most, entry.below)):
        raise ValueError("only numbers can have several types, a sign or bounds; remove them")
    return _FIXED.get(names[0]) or _MAKERS[names[0]](entry, catalogues)


def type_names() -> list[str]:
    """Every type that an input can have."""
    return [*NUMBER_TYPES, *_FIXED, *_MAKERS, "list"]


def _choice(entry: InputEntry, _catalogues: Catalogues) -> FieldType:
    if stray := set(entry.also.values()) - set(entry.choices):
        raise ValueError(
            f"{quoted(min(stray))} in `also` is not among the choices; {suggest(min(stray), entry.choices)}"
        )
    return FieldType(Annotated[str, fields.choice(*entry.choices, also=entry.also)], one_of(*entry.choices))


def _thread(_entry: InputEntry, catalogues: Catalogues) -> FieldType:
    def parse(text: str) -> threads.Thread:
        return threads.with_pitch(threads.parse_thread(text), catalogues["coarse_pitches"])

    def numbers(thread: threads.Thread) -> Iterator[StatedNumber]:
        yield StatedNumber(thread.diameter, LENGTH, "diameter")
        yield StatedNumber(thread.pitch or 0.0, LENGTH, "pitch")

    annotation = Annotated[threads.Thread, Scalar(parse, type="string", examples=["1 1/2-8 UNR-2A", "M52x4"])]
    dimensions = {"diameter": (LENGTH,), "pitch": (LENGTH,)}
    return FieldType(annotation, object_of(threads.Thread), numbers=numbers, dimensions=dimensions)


def _name(spelling: Callable[[str], str], choices: tuple[str, ...] = ()) -> FieldType:
    return FieldType(Annotated[Text, AfterValidator(spelling)], name_type(spelling, choices=choices))


def _grade(_entry: InputEntry, catalogues: Catalogues) -> FieldType:
    known = catalogues["grades"]
    cached = lru_cache(lambda text: grades.find_grade(text, known) or text)
    return _name(lambda text: cached(text), tuple(known))  # pydantic reads the signature, which the cache hides


def _material(_entry: InputEntry, catalogues: Catalogues) -> FieldType:
    names = {other: name for name, entry in catalogues["materials"].items() for other in (name, *entry.also)}
    by_key = {name_key(other): name for other, name in names.items()}

    def listed(text: str) -> str:
        return str(names[fields.look_up(text, names, "material (leave `grade` out to give the constants)")])

    return replace(_name(listed), type=name_type(lambda text: by_key.get(name_key(text), text)))


def _curve_name(_entry: InputEntry, catalogues: Catalogues) -> FieldType:
    names = {name_key(name): name for name in (TESTED_CURVES, *catalogues["curves"])}
    return _name(lambda text: names.get(name_key(text), text))


def _curve(_entry: InputEntry, catalogues: Catalogues) -> FieldType:
    known = {TESTED_CURVES: None, **catalogues["curves"]}

    def listed(curve: CurveChoice) -> CurveChoice:
        return curve.model_copy(update={"name": fields.look_up(curve.name, known, "curve")}) if curve.name else curve

    return FieldType(Annotated[CurveChoice, AfterValidator(listed)], object_of(CurveChoice))


def _flange(entry: InputEntry, _catalogues: Catalogues) -> FieldType:
    """Its `choices` are the names of the catalogue."""
    dimensions = dict.fromkeys(flanges.DIMENSIONS, (LENGTH,)) | {"stud_count": _PLAIN}

    def listed(flange: flanges.Flange) -> flanges.Flange:
        return flange.model_copy(update={"name": flange.name and flanges.listed_flange(flange.name, entry.choices)})

    def numbers(flange: flanges.Flange) -> list[StatedNumber]:
        return [StatedNumber(value, dimensions[key][0], key, (key,)) for key, value in flange.dimensions().items()]

    annotation = Annotated[flanges.Flange, AfterValidator(listed), Field(examples=list(entry.choices))]
    return FieldType(annotation, object_of(flanges.Flange), numbers=numbers, dimensions=dimensions)


def _count_numbers(count: Count) -> list[StatedNumber]:
    return [StatedNumber(count.number, NUMBER, "per_year" if count.per_year else "total")]


def _hardness_numbers(hardness: grades.Hardness) -> list[StatedNumber]:
    return [StatedNumber(hardness.value, NUMBER, hardness.scale)]


def _friction_numbers(friction: FrictionRange | float) -> list[StatedNumber]:
    if isinstance(friction, FrictionRange):
        return [StatedNumber(friction.min, NUMBER, path=("min",)), StatedNumber(friction.max, NUMBER, path=("max",))]
    return [StatedNumber(friction, NUMBER)]


def _state_numbers(state: loads.State, *above: str) -> list[StatedNumber]:
    return [StatedNumber(each.value, each.dimension, name, (*above, name)) for name, each in state.components().items()]


def _cycle_numbers(cycle: loads.Cycle) -> list[StatedNumber]:
    return _state_numbers(cycle.start, "from") + _state_numbers(cycle.to, "to")


_MAKERS: dict[str, _Maker] = {
    "choice": _choice,
    "thread": _thread,
    "bolt_grade": _grade,
    "material": _material,
    "curve": _curve,
    "curve_name": _curve_name,
    "flange": _flange,
}
_FIXED = {
    "flag": FieldType(Flag, FLAG),
    "text": FieldType(Text, TEXT),
    "name": FieldType(Text, name_type(str)),
    "prose": FieldType(Prose, TEXT),
    "citation": FieldType(Prose, TEXT, value_of=fields.citation_in),
    "format": FieldType(Format, PLAIN),
    "nut_grade": _name(grades.standard_nut),
    "rotary_connection": _name(standard_connection),
    "quality_level": _name(grades.standard_quality),
    "count": FieldType(
        Occurrences, object_of(Count), numbers=_count_numbers, dimensions={"per_year": _PLAIN, "total": _PLAIN}
    ),
    "hardness": FieldType(
        grades.HardnessField,
        object_of(grades.Hardness),
        numbers=_hardness_numbers,
        dimensions=dict.fromkeys(grades.SCALES, _PLAIN),
    ),
    "friction": FieldType(Friction, object_of(FrictionRange), as_range, _friction_numbers, {"": _PLAIN}),
    "load_state": FieldType(loads.State, object_of(loads.State), numbers=_state_numbers, dimensions=loads.COMPONENTS),
    "load_cycle": FieldType(loads.Cycle, object_of(loads.Cycle), numbers=_cycle_numbers, dimensions=loads.COMPONENTS),
    "histogram": FieldType(loads.Histogram, object_of(loads.Histogram)),
    "history": FieldType(loads.History, object_of(loads.History)),
    "table": FieldType(TableSource, object_of(TableSource)),
    "test_results": FieldType(Results, object_of(Results)),
}
