"""The bolt's root section, on which all its stresses are taken."""

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats
from boltcheck.signatures import Area, OnDemand, SectionModulus
from boltcheck.units import FORCE, MOMENT, Dimension


@immutable
class RootSection:
    """Its figures count among a load's inputs only if the load is given as a force or a moment."""

    area: OnDemand[Area]
    modulus: OnDemand[SectionModulus]

    def as_stress(self, name: str, values: Floats, dimension: Dimension) -> Floats:
        """Bolt-level forces and moments become stresses; joint-level loads stay as they are."""
        if name == "axial" and dimension == FORCE:
            return values / self.area()
        if name.startswith("bending") and dimension == MOMENT:
            return values / self.modulus()
        return values
