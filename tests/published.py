"""Published figures beside ours. The tests hold each to its tolerance, and docs/published-figures.md prints them."""

import csv
import math
from functools import cache
from statistics import mean
from typing import NamedTuple

from published_vdi import example_figures
from scipy.integrate import quad

import boltcheck
from boltcheck.engine.scope import Scope
from boltcheck.fit import Reading, fit_file
from boltcheck.library import library_of

from support import JOINT, KSI, LBF, ROOT, check, cycle, value

SPECIMENS = ROOT / "rules/api-tr-21tr2/specimens.csv"


class Figure(NamedTuple):
    what: str
    published: float
    ours: float
    tolerance: float


def specimens():
    return list(csv.DictReader(SPECIMENS.read_text().splitlines()))


def refit(table):
    result = fit_file(SPECIMENS, "sn", Reading(where={"table": str(table)}), lost=1).result
    names = ("m", "log_a_in_data_unit", "std_dev", "t", "design_log_a_in_data_unit")
    return [result.values[f"curve.{name}"].value for name in names]


def curves():
    """API TR 21TR2: the six curves whose constants the draft prints, refitted from its specimen tables"""
    printed = {
        ("Figure 3", 13): (3.84, 10.637, 0.103, 2.201, 10.410),
        ("Figure 4", 15): (2.923, 9.088, 0.052, 2.228, 8.973),
        ("Figure 5", 17): (2.878, 8.915, 0.053, 2.228, 8.796),
        ("Figure 6", 14): (2.956, 8.874, 0.101, 2.110, 8.662),
        ("Figure 7", 16): (2.170, 7.761, 0.031, 2.571, 7.680),
        ("Figure 16", 28): (3.27, 9.629, 0.140, 2.179, 9.323),
    }
    for (figure, table), constants in printed.items():
        for name, published, ours in zip(
            ("m", "mean log a", "SD", "t", "design log a"), constants, refit(table), strict=True
        ):
            yield Figure(
                f"{figure}, {name}", published, ours, 0.005 if published in (3.84, 3.27) or table == 28 else 0.0006
            )


def root_sections():
    """API TR 21TR2, Table 10"""
    for size, diameter, area in ((1, 0.8390, 0.5528), (2, 1.8382, 2.6538), (3, 2.8376, 6.3239)):
        result = check(bolt__thread=f"{size}-8 UNR-2A", bolt__grade="L43")
        yield Figure(f"{size} in, root diameter [in]", diameter, value(result, "bolt.root_diameter") / 25.4, 5e-5)
        yield Figure(f"{size} in, root area [in²]", area, value(result, "bolt.root_area") / 25.4**2, 1e-4)


def knock_down_factors():
    """API TR 21TR2, Tables 19 and 30: mean life in seawater over that in air.

    The starred 0.06 has no failure in air behind it
    """
    printed = {
        ("I", "1", "35"): 0.42,
        ("I", "1", "25"): 0.20,
        ("I", "1", "17"): 0.21,
        ("I", "2", "35"): 0.68,
        ("I", "2", "17"): 0.40,
        ("I", "3", "35"): 0.85,
        ("I", "3", "17"): 0.50,
        ("II", "1", "52.6"): 0.73,
        ("II", "1", "34.7"): 0.40,
        ("II", "3", "52.6"): 0.97,
        ("II", "3", "34.7"): 0.83,
        ("II", "3", "17.9"): 0.43,
    }
    for key, factor in printed.items():
        failed = [
            row
            for row in specimens()
            if (row["phase"], row["diameter_in"], row["range_ksi"]) == key and row["outcome"] == "failure"
        ]
        wet, dry = (
            mean(float(row["cycles"]) for row in failed if row["environment"] == place)
            for place in ("seawater_cp", "air")
        )
        yield Figure("Phase {}, {} in, {} ksi".format(*key), factor, wet / dry, 0.011)


def make_up_torques():
    """API 6A's make-up torques, as others quote them: the bolt force that ours gives for each"""
    for thread, force, friction, torque in (
        ("1-8", 31802, 0.07, 279),
        ("1-8", 31802, 0.13, 474),
        ("2-8", 145458, 0.07, 2297),
        ("2-8", 145458, 0.13, 4061),
    ):
        result = check(
            bolt__thread=thread, preload={"torque": f"{torque} ft*lbf", "friction": friction, "scatter": "0 %"}
        )
        yield Figure(
            f"{thread}, f = {friction}, {torque} ft·lbf [lbf]",
            force,
            value(result, "preload.force_from_torque") / LBF,
            force * 0.002,
        )


def joint_stiffness():
    """The textbook joint: ⅝-11, grip 1.5 in, half of it threaded, steel on cast iron"""
    grip = {"grip_length": "1.5 in", "shank_length": "0.75 in", "thread_length": "0.75 in", "flange_modulus": "14 Mpsi"}
    result = check(
        bolt__thread="5/8-11",
        bolt__modulus="30 Mpsi",
        joint=JOINT | grip,
        joint__load_factor=None,
        loads=[{"name": "pull", "static": {"tension": "1 kip"}}],
    )
    yield Figure("Bolt [Mlbf/in]", 5.21, value(result, "joint.bolt_stiffness") * 25.4 / LBF / 1e6, 0.006)
    yield Figure("Flanges [Mlbf/in]", 8.95, value(result, "joint.flange_stiffness") * 25.4 / LBF / 1e6, 0.006)
    yield Figure("Load factor", 0.368, value(result, "joint.load_factor"), 0.0006)


def screws():
    """Hasiuk's three screws at 85 ksi, K in ksi√in.

    He prints the values for f = 0.22. Those for his Table II, which boltcheck uses, are worked by hand.
    Both take his rounded diameters
    """
    for size, diameter, root, printed, by_table in (
        ("½", 0.5, 0.41, 23, 24.5),
        ("⅝", 0.62, 0.52, 26, 26.9),
        ("¾", 0.75, 0.64, 29, 29.2),
    ):
        for how, factor, expected, tolerance in (
            ("f = 0.22", {"scc.notch_factor": 0.22}, printed, 0.5),
            ("Table II", {}, by_table, 0.06),
        ):
            scope = Scope(library_of().book("bolted"), {})
            scope.known = {
                "stress.max_surface": 85 * KSI,
                "bolt.diameter": diameter * 25.4,
                "bolt.root_diameter": root * 25.4,
            } | factor
            yield Figure(
                f"{size} in, with {how}", expected, scope.value("scc.k_applied") / (KSI * 25.4**0.5), tolerance
            )


def _band(power, top):
    """The integral of y^power over the unit circle from -1 to `top`."""
    return quad(lambda y: 2 * y**power * math.sqrt(1 - y * y), -1, top)[0]


def shakedown_tables():
    """Bazaras, Tables 1 and 2 as shipped, against Eqs. 34 and 38 integrated over the cracked section"""
    book = library_of().book("bolted").definitions
    for depth in (0, 0.05, 0.1, 0.15, 0.2):
        top = 1 - depth
        half_area, half_moment = (_band(power, top) - _band(power, 0) for power in (0, 1))
        centroid = -_band(1, top) / _band(0, top)
        sections = {
            "one": (_band(2, top) - _band(0, top) * centroid**2, half_moment + centroid * half_area, 0.01),
            "two": (2 * (_band(2, top) - _band(2, 0)), half_moment, 0.001),
        }
        for side, (inertia, moment, tolerance) in sections.items():
            a, b = (dict(book[f"{side}_sided_{name}"].value)[depth] for name in ("axial", "bending"))
            yield Figure(f"{side}-sided, k = {depth}, a", a, math.pi / (2 * half_area), tolerance)
            yield Figure(
                f"{side}-sided, k = {depth}, b",
                b,
                4 / 3 * moment / (inertia * half_area),
                tolerance * b if side == "one" else tolerance,
            )


def low_cycle():
    """Check values of the low-cycle curves, worked out apart from the product"""
    for trough, life in ((40, 1012), (50, 715)):
        result = check(environment="air", fatigue__curve="asme-bolting", loads=cycle(trough, trough + 50, "1 total"))
        yield Figure(f"ASME at 100 ksi, peak {trough + 50} ksi [cycles]", life, 1 / value(result, "fatigue.damage"), 1)
    steel = {
        "thread": "M52x4",
        "thread_process": "cut",
        "yield_strength": "800 MPa",
        "tensile_strength": "910 MPa",
        "reduction_of_area": "50 %",
    }
    result = check(
        design_basis="general",
        environment="air",
        bolt=steel,
        fatigue__curve="pnae",
        preload={"min": "1 ksi", "max": "1 ksi"},
        loads=cycle(0, 300, "1 total", "MPa"),
    )
    yield Figure("PNAE at 600 MPa, r = 0 [cycles]", 688, 1 / value(result, "fatigue.damage"), 1)


ISO_TABLE_2 = (169, 178, 271, 129, 405, 115, 280, 305)
ISO_TABLE_3 = "3900x 3500o 3900x 3500o 3900o 4300x 3900o 4300x 3900x 3500o 3900o 4300o 4700x 4300x 3900x"


def iso_3800():
    """ISO 3800, Tables 2 and 3.

    The standard reads its lives off a drawn line.
    Its staircase figures are misprinted, so the results of its own formulas stand in for them
    """

    def evaluated(purpose, method, rows):
        spec = {
            "kind": "fatigue_test",
            "id": "T",
            "purpose": purpose,
            "method": method,
            "fastener": {"thread": "M10"},
            "results": {"rows": rows},
        }
        return boltcheck.check(spec)

    lives = evaluated(
        "design",
        "finite-life",
        [{"amplitude": "150 MPa", "cycles": 1000 * life, "outcome": "x"} for life in ISO_TABLE_2],
    )
    for percent, printed in ((10, 110e3), (50, 213e3), (90, 415e3)):
        yield Figure(f"Table 2, life at {percent} %", printed, value(lives, f"life.n{percent}"), 0.06 * printed)
    stairs = evaluated(
        "strength", "staircase", [{"amplitude": f"{test[:-1]} N", "outcome": test[-1]} for test in ISO_TABLE_3.split()]
    )
    yield Figure("Table 3, median [N]", 3986, value(stairs, "strength.median"), 0.5)
    yield Figure("Table 3, standard deviation [N]", 336, value(stairs, "strength.std_dev"), 0.5)


def vdi_2230():
    """VDI 2230's examples and Table A1, as others quote them, and the example of FED-STD-H28/2B"""
    return [Figure(*figure) for figure in example_figures()]


GROUPS = (
    curves,
    root_sections,
    knock_down_factors,
    make_up_torques,
    joint_stiffness,
    screws,
    shakedown_tables,
    low_cycle,
    iso_3800,
    vdi_2230,
)

# Ferjani et al., Tables 2 and 3: make-up torque in N·m, peak tension in kN, cycles to failure.
TOOL_JOINT_TESTS = [
    (433, 138, 113677),
    (433, 138, 90066),
    (433, 120, 271328),
    (433, 120, 258030),
    (433, 113, 454372),
    (433, 113, 409882),
    (433, 100, 718460),
    (433, 100, 855261),
    (433, 88, 1516831),
    (433, 88, 1759682),
    (133, 105, 91492),
    (133, 97, 199827),
    (133, 94, 981140),
    (133, 88, 1801615),
]


def tool_joint(torque, tension, friction=0.1):
    """The paper's quarter-scale joint. The box is given the pin's section, as in its equations."""
    root = {
        "outer_radius": "15.8 mm",
        "inner_radius": "10.4 mm",
        "kt_tension": 5.57,
        "kt_bending": 5.57,
        "load_share": 0,
        "make_up_share": 0,
    }
    joint = {
        "outer_radius": "20 mm",
        "inner_radius": "10.4 mm",
        "thread_radius": "14.3 mm",
        "make_up_torque": f"{torque} Nm",
        "friction": friction,
        "lead": "1.5875 mm",
        "thread_angle": "55 deg",
        "shoulder_radius": "17.9 mm",
    }
    return {
        "kind": "rotary_shouldered", "id": "TJ", "environment": "air", "material": {"grade": "42CrMo4"},
        "joint": joint | {"pin": root, "box": dict(root)},
        "loads": [{"name": "test", "tension_cycle": {"from": "0 kN", "to": f"{tension} kN"}, "count": "1 total"}],
    }  # fmt: skip


@cache
def predicted_lives(torque, tension, friction=0.1):
    """At the pin, where the specimens broke, and at the box."""
    result = boltcheck.check(tool_joint(torque, tension, friction))
    (table,) = (table for table in result.tables if table.id == "root_stress")
    return [(678 / (row[-1] - 260)) ** (1 / 0.15) if row[-1] > 260 else math.inf for row in table.rows]
