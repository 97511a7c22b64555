"""The stress in the studs of two like weld-neck flanges whose faces touch, by a small finite-element model.

Units are N, mm and MPa. No result carries a factor of safety. The ring gasket is left out, the material is elastic,
and shear and torsion are not carried. The files follow the order of the calculation:

    geometry       the dimensions, what makes them impossible, and the section's outline
    mesh           nine-node elements over that section
    elements       their stiffness and loads in each Fourier term round the circle
    studs          the studs as smeared springs on the nuts' seats
    condensation   the flexibility of the face and the seats, at 13 stations on the half circle
    contact        one-way contact between the faces
    loads, model   states of load, and the exact solution of each
    stations       from the stations to the stud at any angle
    interpolation  long histories
    opening        the load at which the joint opens
    free_body      the contact along the face, and the balance of forces
    threads        one thread for the linear algebra

Whatever solves the contact raises ContactNotConverged rather than give a doubtful number.
"""

from boltcheck.mechanics.flange.contact import ContactNotConverged
from boltcheck.mechanics.flange.free_body import FreeBody, free_body
from boltcheck.mechanics.flange.geometry import (
    FlangeGeometry,
    GeometryProblem,
    Proportions,
    Section,
    geometry_problems,
    proportions,
    section,
)
from boltcheck.mechanics.flange.interpolation import StressTable
from boltcheck.mechanics.flange.loads import FlangeLoads
from boltcheck.mechanics.flange.model import FlangeModel, flange_model
from boltcheck.mechanics.flange.opening import (
    Opening,
    first_opening,
    opening_candidates,
    opening_moment,
    opening_pressure,
)
from boltcheck.mechanics.flange.stations import BOTH_SIDES, StudStress
from boltcheck.mechanics.flange.threads import one_thread

__all__ = [
    "BOTH_SIDES",
    "ContactNotConverged",
    "FlangeGeometry",
    "FlangeLoads",
    "FlangeModel",
    "FreeBody",
    "GeometryProblem",
    "Opening",
    "Proportions",
    "Section",
    "StressTable",
    "StudStress",
    "first_opening",
    "flange_model",
    "free_body",
    "geometry_problems",
    "one_thread",
    "opening_candidates",
    "opening_moment",
    "opening_pressure",
    "proportions",
    "section",
]
