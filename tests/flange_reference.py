"""The 6BX catalogue as flange models, and their comparison with 3D finite-element results."""

import csv
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np
import yaml

from boltcheck.mechanics.flange import FlangeGeometry, FlangeLoads, first_opening, flange_model

INCH, LBF = 25.4, 4.4482216152605
PSI = LBF / INCH**2
KSI = 1000 * PSI
DATA = Path(__file__).parent / "data"
PACK = Path(__file__).parent.parent / "rules/flanges"
CATALOGUE = PACK / "api-flanges.csv"

_PARAMETERS = {
    name: entry["value"] for name, entry in yaml.safe_load((PACK / "model.yaml").read_bytes())["parameters"].items()
}
_MODULUS = float(_PARAMETERS["flange_steel_modulus"].removesuffix("psi")) * PSI
STEEL = {"modulus": _MODULUS, "stud_modulus": _MODULUS, "poisson_ratio": _PARAMETERS["flange_poisson_ratio"]}
FACTORS = {name: _PARAMETERS[f"flange_{name}_factor"] for name in ("range", "membrane", "surface", "opening")}
YIELD = 105 * KSI  # of which the 3D runs state their preload


def read_rows(path):
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _geometry(row):
    lengths = {column.removesuffix(" [in]"): float(cell) * INCH for column, cell in row.items() if "[in]" in column}
    return FlangeGeometry(
        **lengths,
        stud_count=int(row["stud_count"]),
        stud_root_diameter=lengths["stud_diameter"] - 1.3 * INCH / float(row["threads_per_inch"]),  # as in the 3D runs
        nut_width=1.5 * lengths["stud_diameter"] + INCH / 8,
        groove_wall_angle=_PARAMETERS["groove_wall_degrees"],
    )


ROWS = {row["name"].removeprefix("API 6BX "): row for row in read_rows(CATALOGUE) if row["type"] == "6BX"}
FLANGES = {name: _geometry(row) for name, row in ROWS.items()}


def model_of(name, **options):
    return flange_model(FLANGES[name], **STEEL, **options)


def rating_of(name):
    return int(name.split()[1].removesuffix("K")) * KSI


@dataclass
class Comparison:
    """For one flange: pairs of (3D, model) stresses in ksi, without factors."""

    membrane: list
    surface: list
    range: list
    opening_factors: list  # of the model, at each state that is open in 3D

    def ratios(self, quantity):
        """The factored model over 3D."""
        reference, model = np.transpose(getattr(self, quantity))
        return FACTORS[quantity] * model / reference


def range_pairs(states):
    """The rows between which a range is formed: ±M, and neighbours in pressure or in tension.

    Rows with a moment come from a coarser 3D mesh, so none is paired with a row without.
    """
    row_of = {state: row for row, state in enumerate(states)}
    pairs = [(row, row_of.get((p, t, -m))) for (p, t, m), row in row_of.items() if m > 0]
    for varied, held in ((0, 1), (1, 0)):
        lines = defaultdict(list)
        for state in sorted(row_of, key=lambda state: state[varied]):
            if state[2] == 0:
                lines[state[held]].append(row_of[state])
        pairs += [pair for line in lines.values() for pair in pairwise(line)]
    return [pair for pair in pairs if None not in pair]


def compare(path, **options):
    """The comparison for each flange in a file of 3D results."""
    runs = defaultdict(list)
    for row in read_rows(path):
        runs[row["flange"], float(row["preload_pct_of_105ksi"])].append(row)
    comparisons = {}
    for (name, percent), rows in runs.items():
        model, preload = model_of(name, **options), YIELD * percent / 100
        states = [tuple(float(row[key]) for key in ("pressure_psi", "tension_lbf", "moment_lbf_in")) for row in rows]
        pressure, tension, moment = np.transpose(states)
        loads = FlangeLoads(pressure=pressure * PSI, tension=tension * LBF, moment=moment * LBF * INCH)
        (stud,) = model.stresses(loads, preload=preload, angles=[0])
        membrane = np.column_stack([[float(row["membrane_ksi"]) for row in rows], stud.membrane / KSI])
        bending = np.column_stack([[float(row["bending_at_nut_ksi"]) for row in rows], stud.bending / KSI])

        comparison = comparisons.setdefault(name, Comparison([], [], [], []))
        comparison.membrane.extend(membrane)
        comparison.surface.extend(membrane + np.abs(bending))
        for first, second in range_pairs(states):
            comparison.range.append(abs(membrane[first] - membrane[second]) + abs(bending[first] - bending[second]))
        for index, row in enumerate(rows):
            if row["closed"] == "False":
                comparison.opening_factors.append(first_opening(model, loads.take([index]), preload=preload).factor)
    return comparisons
