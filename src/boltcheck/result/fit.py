"""The result of `boltcheck fit`. Numbers are in N and MPa, and levels in the measure of the input."""

from typing import Literal

from boltcheck.result.exhibits import Figure
from boltcheck.result.model import Value
from boltcheck.result.parts import result_part
from boltcheck.units import System


@result_part
class FitResult:
    """What `boltcheck fit` found."""

    format: Literal[1]
    kind: Literal["fit"]
    version: str
    method: str
    file: str
    sha256: str
    reading: str
    measure: str
    units: System
    specimens: int
    values: dict[str, Value]
    warnings: list[str]
    figures: list[Figure]
