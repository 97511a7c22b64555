"""Evaluating a file of fatigue tests, as `boltcheck fit` does."""

from boltcheck.fit.data_file import Fitted, Reading, fit_file
from boltcheck.fit.design_curve import Tested, curve_file

__all__ = ["Fitted", "Reading", "Tested", "curve_file", "fit_file"]
