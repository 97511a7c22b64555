"""The dimensions of a weld-neck flange, what makes them impossible, and the section that is modelled."""

import math
from dataclasses import fields

from boltcheck.classes import immutable

PIPE_DECAY_LENGTHS = 3  # of √(r t), over which the bending that the hub puts into the pipe dies away


@immutable(kw_only=True)
class FlangeGeometry:
    """One of two like flanges, with its studs. Lengths are in mm, and heights are measured from the mating plane."""

    bore: float
    outer_diameter: float
    total_thickness: float  # with the raised face
    raised_face_diameter: float
    raised_face_height: float
    bolt_circle: float
    stud_count: int
    stud_diameter: float
    stud_root_diameter: float  # of the section on which every stud stress is stated
    nut_width: float  # across the flats
    hole_diameter: float
    groove_outer_diameter: float  # at the raised face, as are its width and depth
    groove_width: float
    groove_depth: float
    groove_wall_angle: float  # in degrees from the flange's axis
    hub_large_diameter: float
    hub_small_diameter: float  # also the outside of the pipe
    hub_length: float

    @property
    def groove_inner_diameter(self) -> float:
        """The diameter of the ring groove's inner edge."""
        return self.groove_outer_diameter - 2 * self.groove_width

    @property
    def groove_wall_run(self) -> float:
        """How far each wall of the groove leans in, from the face to the bottom."""
        return self.groove_depth * math.tan(math.radians(self.groove_wall_angle))

    @property
    def pipe_wall(self) -> float:
        """The thickness of the wall behind the hub."""
        return (self.hub_small_diameter - self.bore) / 2

    @property
    def pipe_length(self) -> float:
        """The length of pipe that is modelled beyond the hub."""
        mean_radius = (self.hub_small_diameter + self.bore) / 4
        return PIPE_DECAY_LENGTHS * math.sqrt(mean_radius * self.pipe_wall)

    @property
    def thrust_area(self) -> float:
        """Pressure reaches the outer edge of the groove, so it parts the flanges over this area."""
        return math.pi * self.groove_outer_diameter**2 / 4

    @property
    def stud_root_area(self) -> float:
        """The root area of one stud."""
        return math.pi * self.stud_root_diameter**2 / 4

    @property
    def stud_spacing(self) -> float:
        """The straight distance between the centres of neighbouring studs."""
        return self.bolt_circle * math.sin(math.pi / self.stud_count)


@immutable
class GeometryProblem:
    """Why the dimensions make no flange. `field` is the likeliest culprit, and `others` are those it conflicts with."""

    field: str
    reason: str
    others: tuple[str, ...] = ()


def geometry_problems(flange: FlangeGeometry) -> list[GeometryProblem]:
    """Every reason why these dimensions make no flange that can be modelled; none, if they make one."""
    return _impossible_values(flange) or [*_face_problems(flange), *_hub_problems(flange), *_bolting_problems(flange)]


def _impossible_values(flange: FlangeGeometry) -> list[GeometryProblem]:
    problems = []
    for field in fields(flange):
        value = getattr(flange, field.name)
        if field.name == "stud_count":
            if not (3 <= value < math.inf and value == int(value)):
                problems.append(GeometryProblem(field.name, "a flange needs a whole number of studs, at least three"))
        elif field.name == "groove_wall_angle":
            if not 0 <= value < 90:
                problems.append(GeometryProblem(field.name, "the groove's walls must lean by 0° to less than 90°"))
        elif not 0 < value < math.inf:
            problems.append(GeometryProblem(field.name, "this dimension must be a length greater than zero"))
    return problems


def _face_problems(flange: FlangeGeometry) -> list[GeometryProblem]:
    problems = []
    if flange.groove_inner_diameter <= flange.bore:
        reason = "the ring groove breaks into the bore; its outer diameter less twice its width must exceed the bore"
        problems.append(GeometryProblem("groove_outer_diameter", reason, ("groove_width", "bore")))
    if flange.groove_outer_diameter >= flange.raised_face_diameter:
        reason = "the ring groove runs off the raised face, which leaves no face outside the groove to bear on"
        problems.append(GeometryProblem("groove_outer_diameter", reason, ("raised_face_diameter",)))
    if 2 * flange.groove_wall_run >= flange.groove_width:
        reason = "the ring groove is too deep for its width: its sloping walls meet before they reach the bottom"
        problems.append(GeometryProblem("groove_depth", reason, ("groove_width", "groove_wall_angle")))
    if flange.groove_depth >= flange.total_thickness:
        reason = "the ring groove is as deep as the flange is thick, or deeper"
        problems.append(GeometryProblem("groove_depth", reason, ("total_thickness",)))
    if flange.raised_face_height >= flange.total_thickness:
        reason = "the raised face takes up the whole of the total thickness, which includes it"
        problems.append(GeometryProblem("raised_face_height", reason, ("total_thickness",)))
    if flange.raised_face_diameter >= flange.bolt_circle - flange.hole_diameter:
        reason = "the bolt holes cut into the raised face, which must lie wholly inside them"
        problems.append(GeometryProblem("raised_face_diameter", reason, ("bolt_circle", "hole_diameter")))
    return problems


def _hub_problems(flange: FlangeGeometry) -> list[GeometryProblem]:
    problems = []
    if flange.hub_small_diameter <= flange.bore:
        reason = "the hub has no wall at its small end, whose diameter must exceed the bore"
        problems.append(GeometryProblem("hub_small_diameter", reason, ("bore",)))
    if flange.hub_large_diameter < flange.hub_small_diameter:
        reason = "the hub is narrower at the flange than at the pipe; its two diameters may be swapped"
        problems.append(GeometryProblem("hub_large_diameter", reason, ("hub_small_diameter",)))
    if flange.hub_large_diameter >= flange.bolt_circle - flange.hole_diameter:
        reason = "the bolt holes pass through the hub"
        problems.append(GeometryProblem("hub_large_diameter", reason, ("bolt_circle", "hole_diameter")))
    elif flange.hub_large_diameter > flange.bolt_circle - flange.nut_width:
        reason = "the nuts foul the hub, so they cannot seat on the back of the flange"
        problems.append(GeometryProblem("hub_large_diameter", reason, ("bolt_circle", "nut_width")))
    return problems


def _bolting_problems(flange: FlangeGeometry) -> list[GeometryProblem]:
    problems = []
    if flange.bolt_circle + flange.hole_diameter >= flange.outer_diameter:
        reason = "the bolt holes break through the rim of the flange"
        problems.append(GeometryProblem("bolt_circle", reason, ("outer_diameter", "hole_diameter")))
    elif flange.bolt_circle + flange.nut_width > flange.outer_diameter:
        reason = "the nuts overhang the rim of the flange"
        problems.append(GeometryProblem("bolt_circle", reason, ("outer_diameter", "nut_width")))
    if flange.hole_diameter >= flange.stud_spacing:
        reason = "neighbouring bolt holes run into each other on this bolt circle"
        problems.append(GeometryProblem("stud_count", reason, ("bolt_circle", "hole_diameter")))
    elif flange.nut_width > flange.stud_spacing:
        reason = "neighbouring nuts overlap on this bolt circle"
        problems.append(GeometryProblem("stud_count", reason, ("bolt_circle", "nut_width")))
    if flange.hole_diameter < flange.stud_diameter:
        reason = "the studs are too large to pass through the bolt holes"
        problems.append(GeometryProblem("hole_diameter", reason, ("stud_diameter",)))
    if flange.hole_diameter >= flange.nut_width:
        reason = "the bolt holes are as wide as the nuts or wider, which leaves the nuts nothing to bear on"
        problems.append(GeometryProblem("hole_diameter", reason, ("nut_width",)))
    if flange.stud_root_diameter > flange.stud_diameter:
        reason = "the root of the stud's thread is larger than the stud"
        problems.append(GeometryProblem("stud_root_diameter", reason, ("stud_diameter",)))
    return problems


@immutable(kw_only=True)
class Proportions:
    """The ratios that govern how a flange rolls, and how fairly its studs can be smeared round the circle."""

    thickness_to_bolt_circle: float
    thickness_to_stud: float  # the stud's slenderness
    lever_to_thickness: float  # the overhang from the edge of the raised face to the bolt circle
    spacing_to_thickness: float  # a thin flange scallops between studs that are far apart
    hole_share: float  # of the bolt circle's length
    land_to_thickness: float  # the width of the face that bears outside the groove
    groove_depth_to_thickness: float
    rim_to_stud: float  # the metal outside the bolt circle
    hub_wall_to_thickness: float  # at the hub's large end
    pipe_wall_to_bore: float
    hub_length_to_decay_length: float  # over √(r t) of the pipe


def proportions(flange: FlangeGeometry) -> Proportions:
    """The shape of a flange without its size, for dimensions that have no problems."""
    thickness = flange.total_thickness
    return Proportions(
        thickness_to_bolt_circle=thickness / flange.bolt_circle,
        thickness_to_stud=thickness / flange.stud_diameter,
        lever_to_thickness=(flange.bolt_circle - flange.raised_face_diameter) / 2 / thickness,
        spacing_to_thickness=flange.stud_spacing / thickness,
        hole_share=flange.stud_count * flange.hole_diameter / (math.pi * flange.bolt_circle),
        land_to_thickness=(flange.raised_face_diameter - flange.groove_outer_diameter) / 2 / thickness,
        groove_depth_to_thickness=flange.groove_depth / thickness,
        rim_to_stud=(flange.outer_diameter - flange.bolt_circle) / 2 / flange.stud_diameter,
        hub_wall_to_thickness=(flange.hub_large_diameter - flange.bore) / 2 / thickness,
        pipe_wall_to_bore=flange.pipe_wall / flange.bore,
        hub_length_to_decay_length=flange.hub_length * PIPE_DECAY_LENGTHS / flange.pipe_length,
    )


Outline = tuple[tuple[float, float], ...]  # the (radius, height) of each corner of a closed polygon


@immutable(kw_only=True)
class Section:
    """The section as it is modelled, for a drawing to scale. The other flange is its mirror image in height 0."""

    flange: Outline
    hole: Outline  # the band that the bolt holes soften
    stud: Outline  # on its root diameter, from the mating plane to the back of the flange
    nut_seat: tuple[float, float]  # the radii between which the nut bears on the back of the flange


def section(flange: FlangeGeometry) -> Section:
    """The outline of the flange, its hub and the pipe, and the place of the stud."""
    back, step, centre = flange.total_thickness, flange.raised_face_height, flange.bolt_circle / 2
    hub_end = back + flange.hub_length
    groove_inner, groove_outer = flange.groove_inner_diameter / 2, flange.groove_outer_diameter / 2

    def on_bolt_circle(width: float, bottom: float) -> Outline:
        inner, outer = centre - width / 2, centre + width / 2
        return (inner, bottom), (outer, bottom), (outer, back), (inner, back)

    outline = (
        (flange.bore / 2, 0.0),
        (groove_inner, 0.0),
        (groove_inner + flange.groove_wall_run, flange.groove_depth),
        (groove_outer - flange.groove_wall_run, flange.groove_depth),
        (groove_outer, 0.0),
        (flange.raised_face_diameter / 2, 0.0),
        (flange.raised_face_diameter / 2, step),
        (flange.outer_diameter / 2, step),
        (flange.outer_diameter / 2, back),
        (flange.hub_large_diameter / 2, back),
        (flange.hub_small_diameter / 2, hub_end),
        (flange.hub_small_diameter / 2, hub_end + flange.pipe_length),
        (flange.bore / 2, hub_end + flange.pipe_length),
    )
    return Section(
        flange=outline,
        hole=on_bolt_circle(flange.hole_diameter, step),
        stud=on_bolt_circle(flange.stud_root_diameter, 0.0),
        nut_seat=(centre - flange.nut_width / 2, centre + flange.nut_width / 2),
    )
