"""The section of a flange, divided into nine-node elements.

The mesh is one grid. Its columns run from the bore to the rim, and its rows from the mating plane to the end of the
pipe. Cells are left out for the groove, for the step beside the raised face, and for the air outside the hub.
"""

import math

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import immutable
from boltcheck.mechanics.flange.geometry import FlangeGeometry
from boltcheck.mechanics.rainflow import Floats

Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

# Elements across each part of the section. The flange pivots on the outer land, whose contact shrinks towards its
# edge as the load rises. The stud's stiffness jumps as each node lets go, so few elements there misstate small ranges.
_GROOVE, _OUTER_LAND, _OVERHANG, _HOLES, _RIM = 1, 12, 3, 2, 2
_INNER_LAND, _WIDEST_INNER_LAND, _INNER_LAND_PER_THICKNESS = 2, 6, 12
_BODY, _HUB, _PIPE, _LONGEST_HUB = 4, 3, 3, 16
_GRADING = 1.5
# A groove as deep as the raised face is high, within this share, gets no sliver of a row between the two.
_SAME_HEIGHT = 1e-3


@immutable
class Mesh:
    """Nodes and elements. An edge is three nodes in a row, with the metal on its left (radius across, height up)."""

    nodes: Floats  # the radius and height of each
    elements: Indices  # nine nodes each, in three rows from the lowest, each row from the innermost
    cells: Indices  # the row and column of each element in the grid

    def lower_edges(self, chosen: Flags) -> Indices:
        """The nodes along the lower edge of each chosen element."""
        return self.elements[chosen][:, [0, 1, 2]]

    def outer_edges(self, chosen: Flags) -> Indices:
        """The nodes along the outer edge of each chosen element."""
        return self.elements[chosen][:, [2, 5, 8]]

    def upper_edges(self, chosen: Flags) -> Indices:
        """The nodes along the upper edge of each chosen element."""
        return self.elements[chosen][:, [8, 7, 6]]

    def inner_edges(self, chosen: Flags) -> Indices:
        """The nodes along the inner edge of each chosen element."""
        return self.elements[chosen][:, [6, 3, 0]]


@immutable(kw_only=True)
class FlangeMesh:
    """A mesh, with the parts of it that are loaded, softened or in contact."""

    mesh: Mesh
    in_hole_band: Flags  # for each element
    wetted: Indices  # the edges of the bore, the groove, and the face between them
    pipe_end: Indices  # edges
    back: Indices  # the edges of the back of the flange, outside the hub
    face: Indices  # the edges that can touch the other flange


def grid_mesh(radii: Floats, heights: Floats, solid: Flags) -> Mesh:
    """The mesh of a grid, given the radius of each corner, the height of each line, and which cells are metal.

    Nodes are numbered row by row from the top, which keeps the stiffness matrix banded and puts the face last.
    """
    corners = np.stack(np.broadcast_arrays(radii, heights[:, None]), axis=-1)
    points = np.zeros((2 * corners.shape[0] - 1, 2 * corners.shape[1] - 1, 2))
    points[::2, ::2] = corners
    points[1::2, ::2] = (corners[1:] + corners[:-1]) / 2
    points[:, 1::2] = (points[:, 2::2] + points[:, :-2:2]) / 2
    cells = np.argwhere(solid)
    rows = 2 * cells[:, :1] + np.repeat(np.arange(3), 3)
    columns = 2 * cells[:, 1:] + np.tile(np.arange(3), 3)
    from_top = (len(points) - 1 - rows) * points.shape[1] + columns
    used, elements = np.unique(from_top, return_inverse=True)
    return Mesh(points[::-1].reshape(-1, 2)[used], elements.reshape(-1, 9), cells)


def flange_mesh(flange: FlangeGeometry, *, refinement: int = 1) -> FlangeMesh:
    """The mesh of a flange. `refinement` multiplies the number of elements in each direction."""
    face_radii = _face_radii(flange, refinement)
    part_ends = np.cumsum([_inner_land_columns(flange), _GROOVE, _OUTER_LAND, _OVERHANG, _HOLES]) * refinement
    groove_start, groove_end, face_end, holes_start, holes_end = part_ends
    body_heights = _body_heights(flange, refinement)
    body_rows = len(body_heights) - 1
    step_rows = np.abs(body_heights - flange.raised_face_height).argmin()
    groove_rows = np.abs(body_heights - flange.groove_depth).argmin()

    # The grid line nearest to the hub's edge leans over, so as to meet it at the back of the flange.
    hub_end = 1 + np.abs(face_radii[1:holes_start] - flange.hub_large_diameter / 2).argmin()
    back_radii = face_radii.copy()
    back_radii[hub_end] = flange.hub_large_diameter / 2
    leans_from = body_heights[max(step_rows, groove_rows)]
    body_radii = []
    for height in body_heights:
        lean = max(height - leans_from, 0) / (flange.total_thickness - leans_from)
        body_radii.append((1 - lean) * _round_the_groove(flange, face_radii, height) + lean * back_radii)
    neck_heights, neck_radii = _neck(flange, back_radii, refinement)

    heights = np.concatenate([body_heights, neck_heights])
    solid = np.ones((len(heights) - 1, len(face_radii) - 1), dtype=bool)
    solid[:groove_rows, groove_start:groove_end] = False
    solid[:step_rows, face_end:] = False
    solid[body_rows:, hub_end:] = False
    mesh = grid_mesh(np.vstack([body_radii, neck_radii]), heights, solid)

    row, column = mesh.cells.T
    wetted = [
        mesh.inner_edges(column == 0),
        mesh.lower_edges((row == 0) & (column < groove_start)),
        mesh.outer_edges((row < groove_rows) & (column == groove_start - 1)),
        mesh.lower_edges((row == groove_rows) & (column >= groove_start) & (column < groove_end)),
        mesh.inner_edges((row < groove_rows) & (column == groove_end)),
    ]
    return FlangeMesh(
        mesh=mesh,
        in_hole_band=(column >= holes_start) & (column < holes_end),
        wetted=np.vstack(wetted),
        pipe_end=mesh.upper_edges(row == row.max()),
        back=mesh.upper_edges((row == body_rows - 1) & (column >= hub_end)),
        face=mesh.lower_edges(row == 0),
    )


def _steps(count: int) -> Floats:
    """Even steps from just after 0 up to 1."""
    return np.arange(1, count + 1, dtype=np.float64) / count


def _inner_land_columns(flange: FlangeGeometry) -> int:
    """The face inside the groove is narrow on a standard flange, but a small bore widens it."""
    width = (flange.groove_inner_diameter - flange.bore) / 2
    columns = math.ceil(_INNER_LAND_PER_THICKNESS * width / flange.total_thickness)
    return min(max(columns, _INNER_LAND), _WIDEST_INNER_LAND)


def _face_radii(flange: FlangeGeometry, refinement: int) -> Floats:
    parts = [
        (flange.groove_inner_diameter, _steps(_inner_land_columns(flange) * refinement)),
        (flange.groove_outer_diameter, _steps(_GROOVE * refinement)),
        (flange.raised_face_diameter, 1 - (1 - _steps(_OUTER_LAND * refinement)) ** 2),
        (flange.bolt_circle - flange.hole_diameter, _steps(_OVERHANG * refinement) ** 2),
        (flange.bolt_circle + flange.hole_diameter, _steps(_HOLES * refinement)),
        (flange.outer_diameter, _steps(_RIM * refinement)),
    ]
    diameters = [flange.bore]
    for end, shares in parts:
        start = diameters[-1]
        diameters.extend(start + shares * (end - start))
    return np.array([diameter / 2 for diameter in diameters])


def _body_heights(flange: FlangeGeometry, refinement: int) -> Floats:
    lower, upper = sorted((flange.raised_face_height, flange.groove_depth))
    heights = [0.0]
    if upper - lower > _SAME_HEIGHT * upper:
        heights.extend(lower * _steps(refinement))
    start = heights[-1]
    heights.extend(start + (upper - start) * _steps(refinement))
    heights.extend(upper + (flange.total_thickness - upper) * _steps(_BODY * refinement))
    return np.array(heights)


def _round_the_groove(flange: FlangeGeometry, face_radii: Floats, height: float) -> Floats:
    """The radii of the grid lines at a height, moved so as to follow the groove's sloping walls."""
    run = flange.groove_wall_run * min(height / flange.groove_depth, 1)
    diameters = [flange.bore, flange.groove_inner_diameter, flange.groove_outer_diameter, flange.raised_face_diameter]
    moved: Floats = face_radii + np.interp(2 * face_radii, diameters, [0, run, -run, 0])
    return moved


def _neck(flange: FlangeGeometry, back_radii: Floats, refinement: int) -> tuple[Floats, Floats]:
    """The heights and radii of the grid lines in the hub and the pipe."""
    # Bending dies away from the flange and from the hub's end, so the rows are closest there. A long hub gets more.
    hub_rows = min(_HUB + int(_PIPE * flange.hub_length / flange.pipe_length), _LONGEST_HUB)
    along_hub, along_pipe = _steps(hub_rows * refinement) ** _GRADING, _steps(_PIPE * refinement) ** _GRADING
    above_back = np.append(flange.hub_length * along_hub, flange.hub_length + flange.pipe_length * along_pipe)
    hub_wall = (flange.hub_large_diameter - flange.bore) / 2
    walls = np.interp(above_back, [0, flange.hub_length], [hub_wall, flange.pipe_wall])
    radii = flange.bore / 2 + np.outer(walls / hub_wall, back_radii - flange.bore / 2)
    return flange.total_thickness + above_back, radii
