"""The loads on a flanged joint."""

from dataclasses import fields

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.flange.mesh import Indices
from boltcheck.mechanics.rainflow import Floats


@immutable(kw_only=True)
class FlangeLoads:
    """States of load. Each component is a row of samples, or one value that holds for them all.

    Angles round the flange start at the stud that a positive `moment` stretches. A positive `moment_2` stretches the
    stud at π/2.
    """

    pressure: Floats | float = 0.0  # in the bore
    tension: Floats | float = 0.0  # on top of the pressure's thrust
    moment: Floats | float = 0.0
    moment_2: Floats | float = 0.0
    # How much more the two flanges have grown with temperature than the stud between its nuts. Positive tightens.
    thermal_shortening: Floats | float = 0.0

    def as_rows(self) -> Floats:
        """The five components, in the order above, as rows of equal length."""
        components = [np.atleast_1d(getattr(self, field.name)) for field in fields(self)]
        rows = np.array(np.broadcast_arrays(*components), dtype=float)
        if rows.ndim != 2 or not rows.size or not np.isfinite(rows).all():
            raise ValueError("each load on a flange must be a finite number, or a row of them")
        return rows

    @classmethod
    def from_rows(cls, rows: Floats) -> "FlangeLoads":
        """The reverse of `as_rows`."""
        pressure, tension, moment, moment_2, thermal = rows
        return cls(pressure=pressure, tension=tension, moment=moment, moment_2=moment_2, thermal_shortening=thermal)

    def take(self, samples: Indices | list[int]) -> "FlangeLoads":
        """The states at some of the samples."""
        return self.from_rows(self.as_rows()[:, samples])
