"""A flange's dimensions, from the catalogue and the spec, and what can be wrong with them."""

import math
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Any

from boltcheck.classes import immutable
from boltcheck.inputs.flanges import DIMENSIONS, NEEDED_DIMENSIONS, Flange
from boltcheck.signatures import Fault, Length, Stress, TableRows, method

if TYPE_CHECKING:
    from boltcheck.mechanics.flange import FlangeGeometry

_FACE_TO_FACE = "6BX"  # a 6B flange stands on its ring
_HUB = {"hub_small_diameter", "hub_length"}
_FIELDS = {name: name for name in DIMENSIONS} | {"stud_diameter": "bolt.thread"}  # of the spec, for each dimension
_PROPORTIONS = {
    "thickness_to_bolt_circle": "thickness over its bolt circle",
    "thickness_to_stud": "thickness over the stud's diameter",
    "lever_to_thickness": "overhang from the raised face to the bolt circle, over its thickness,",
    "spacing_to_thickness": "stud spacing over its thickness",
    "hole_share": "share of the bolt circle that is holes",
    "land_to_thickness": "face outside the groove, over its thickness,",
    "groove_depth_to_thickness": "groove depth over its thickness",
    "rim_to_stud": "rim outside the bolt circle, over the stud's diameter,",
    "hub_wall_to_thickness": "hub wall over its thickness",
    "pipe_wall_to_bore": "pipe wall over its bore",
    "hub_length_to_decay_length": "hub length over √(r t) of the pipe",
}


@immutable
class Dimensions:
    """What the spec states of a flange, over its row of the catalogue if it has a name."""

    stated: Mapping[str, float]
    listed: Mapping[str, Any]

    def __getitem__(self, name: str) -> float:
        return float(self.stated[name] if name in self.stated else self.listed[name])

    @property
    def is_modelled(self) -> bool:
        """Whether the faces touch, so that the contact model applies."""
        return not self.listed or self.listed["type"] == _FACE_TO_FACE

    @property
    def has_stated_dimensions(self) -> bool:
        """Whether the spec gives any dimension."""
        return bool(self.stated)

    @property
    def is_hub_confirmed(self) -> bool:
        """Whether the hub's small diameter and length come from the spec, or from a source that was at hand."""
        return self.stated.keys() >= _HUB or self.listed.get("hub_provenance") != "unconfirmed"

    @property
    def provenance(self) -> str | None:
        """How well the catalogue's row is confirmed."""
        return self.listed.get("provenance")

    @property
    def rating(self) -> Stress | None:
        """The rated working pressure of a named flange."""
        return self.listed.get("rating")

    @property
    def stud_diameter(self) -> Length | None:
        """The diameter of a named flange's studs."""
        return self.listed.get("stud_diameter")

    @property
    def threads_per_inch(self) -> float | None:
        """The threads per inch of a named flange's studs."""
        return self.listed.get("threads_per_inch")

    @property
    def stud_count(self) -> float:
        """The number of studs."""
        return self["stud_count"]

    @property
    def bolt_circle(self) -> Length:
        """The diameter of the bolt circle."""
        return self["bolt_circle"]

    @property
    def groove_outer_diameter(self) -> Length:
        """The diameter out to which pressure acts."""
        return self["groove_outer_diameter"]

    @property
    def clamped_thickness(self) -> Length | None:
        """From the mating plane to the nut. It is not known where the flange stands off on its ring."""
        return self["total_thickness"] if self.is_modelled else None


@method
def of_flange(*, flange: Flange, catalogue: TableRows) -> Dimensions:
    """The dimensions of the flange that the spec names or describes."""
    return Dimensions(flange.dimensions(), next((row for row in catalogue.rows if row["name"] == flange.name), {}))


@method
@immutable(kw_only=True)
class Shape:
    """A flange with studs of one size in it."""

    dimensions: Dimensions
    stud_diameter: Length
    stud_root_diameter: Length
    heavy_hex_width: Length
    groove_wall_angle: float  # in radians

    def geometry(self) -> "FlangeGeometry":
        """The same, as the contact model takes it."""
        from boltcheck.mechanics.flange import FlangeGeometry

        lengths = {name: self.dimensions[name] for name in NEEDED_DIMENSIONS if name != "stud_count"}
        return FlangeGeometry(
            **lengths,
            stud_count=int(self.dimensions.stud_count),
            stud_diameter=self.stud_diameter,
            stud_root_diameter=self.stud_root_diameter,
            nut_width=self.dimensions.stated.get("nut_width", self.heavy_hex_width),
            groove_wall_angle=math.degrees(self.groove_wall_angle),
        )


@method
def faults(
    *, dimensions: Dimensions, stud_diameter: Length, heavy_hex_width: Length, groove_wall_angle: float
) -> list[Fault]:
    """Why the stated dimensions make no flange. Each fault points to a dimension that the spec states, if it can."""
    if not dimensions.stated:
        return []
    if not dimensions.is_modelled:
        message = "a 6B flange stands on its ring, so its shape is not modelled; give the name alone"
        return [Fault(next(iter(dimensions.stated)), message)]
    from boltcheck.mechanics.flange import geometry_problems

    shape = Shape(
        dimensions=dimensions,
        stud_diameter=stud_diameter,
        stud_root_diameter=stud_diameter,
        heavy_hex_width=heavy_hex_width,
        groove_wall_angle=groove_wall_angle,
    )
    found = []
    for problem in geometry_problems(shape.geometry()):
        fields = (problem.field, *problem.others)
        to_check = dict.fromkeys(_FIELDS[name] for name in fields if name in _FIELDS)
        culprit = next((name for name in fields if name in dimensions.stated), "")
        found.append(Fault(culprit, f"{problem.reason}; check {', '.join(to_check)}"))
    return found


@immutable
class Likeness:
    """The proportion of a flange that lies furthest outside those of the catalogue."""

    departure: float  # the factor by which it does; 1 if it lies among them
    proportion: str


@method
def likeness(*, shape: Shape, catalogue: TableRows) -> Likeness:
    """The model was held against 3D results on the catalogue's flanges, so they bound the shapes it is known for."""
    from boltcheck.mechanics.flange import proportions

    def ratios(dimensions: Dimensions, stud_diameter: float) -> dict[str, float]:
        # No proportion depends on the thread's root, the nuts or the groove's walls.
        like = replace(shape, dimensions=dimensions, stud_diameter=stud_diameter)
        return asdict(proportions(like.geometry()))

    rows = [row for row in catalogue.rows if row["type"] == _FACE_TO_FACE]
    known = [ratios(Dimensions({}, row), row["stud_diameter"]) for row in rows]
    departures = {
        name: max(1.0, ratio / max(each[name] for each in known), min(each[name] for each in known) / ratio)
        for name, ratio in ratios(shape.dimensions, shape.stud_diameter).items()
    }
    furthest = max(departures, key=departures.__getitem__)
    return Likeness(departures[furthest], _PROPORTIONS[furthest])
