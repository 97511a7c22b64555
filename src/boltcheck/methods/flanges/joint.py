"""A flanged joint as the packs describe it to the contact model: its shape, steel, preloads and factors."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.flanges.dimensions import Shape
from boltcheck.methods.loads.routes import ZERO, Loading
from boltcheck.signatures import Length, PackFormula, Stress, Takes, TemperatureDifference, Unavailable, method

if TYPE_CHECKING:
    from boltcheck.mechanics.flange import FlangeLoads, FlangeModel

_THERMAL = ("temperature_difference", "bolt_temperature_rise")


@method
@immutable(kw_only=True)
class FlangedJoint:
    """The factors are those that keep the model's stresses from falling below 3D results."""

    shape: Shape
    modulus: Stress
    stud_modulus: Stress
    poisson_ratio: float
    lowest_preload: Stress
    highest_preload: Stress
    membrane_factor: float
    surface_factor: float
    range_factor: float
    thermal_shortening: Annotated[
        PackFormula,
        Takes(Length, temperature_difference=TemperatureDifference, bolt_temperature_rise=TemperatureDifference),
    ]

    @property
    def preloads(self) -> dict[str, float]:
        """The two ends of the preload range, by name."""
        return {"lowest": self.lowest_preload, "highest": self.highest_preload}

    def model(self) -> "FlangeModel":
        """The contact model, which is built once for each flange. Raises Unavailable."""
        from boltcheck.mechanics.flange import flange_model, geometry_problems

        geometry = self.shape.geometry()
        if problems := geometry_problems(geometry):
            raise Unavailable(f"these studs do not fit the flange: {problems[0].reason}")
        if self.lowest_preload <= 0:
            raise Unavailable("the flange model needs a preload above zero")
        with converging():
            return flange_model(
                geometry, modulus=self.modulus, poisson_ratio=self.poisson_ratio, stud_modulus=self.stud_modulus
            )

    def loads(self, loading: Loading) -> "FlangeLoads":
        """A loading as the model takes it. Raises Unavailable if a temperature acts and an expansion is not known."""
        from boltcheck.mechanics.flange import FlangeLoads

        temperatures = {name: loading[name] for name in _THERMAL if np.any(loading.get(name, ZERO))}
        shortening = self.thermal_shortening.function_of(*temperatures)(**temperatures) if temperatures else ZERO
        return FlangeLoads(
            pressure=loading.get("pressure", ZERO),
            tension=loading.get("tension", ZERO),
            moment=loading.get("moment", ZERO),
            moment_2=loading.get("moment_2", ZERO),
            thermal_shortening=shortening,
        )

    def factored(self, membrane: Floats, bending: Floats) -> tuple[Floats, Floats]:
        """The axial stress, and the bending stress that brings it up to the factored surface stress."""
        axial = self.membrane_factor * membrane
        return axial, np.maximum(self.surface_factor * (membrane + np.abs(bending)) - axial, 0)


@contextmanager
def converging() -> Iterator[None]:
    """A contact solution that does not converge gives no number, and the rules that need one are incomplete."""
    from boltcheck.mechanics.flange import ContactNotConverged

    try:
        yield
    except ContactNotConverged as error:
        raise Unavailable(f"{error}; check the flange's dimensions and the size of the loads") from None
