import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.spatial.transform import Rotation

from boltcheck.mechanics.dang_van import equivalent_stress, von_mises
from boltcheck.mechanics.hypersphere import enclosing_centres
from boltcheck.mechanics.tool_joint import Root, Steel, groove_stress, neuber, shaken_down_cycle


def optimiser_centre(points):
    """Minimise r² - |c|² + |c|² under constraints that are linear in c and r² - |c|²."""
    limits = {"type": "ineq", "fun": lambda x: x[-1] + 2 * points @ x[:-1] - (points**2).sum(axis=1)}
    start = np.append(np.zeros(points.shape[1]), (points**2).sum(axis=1).max())
    return minimize(
        lambda x: x[-1] + x[:-1] @ x[:-1], start, constraints=limits, method="SLSQP", options={"ftol": 1e-14}
    ).x[:-1]


def paths(shape):
    random = np.random.default_rng(3)
    turn = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    flat = {
        "random": lambda: random.standard_normal((16, 5)),
        "line": lambda: random.standard_normal((16, 1)),
        "plane": lambda: random.standard_normal((16, 2)),
        "circle": lambda: np.stack([np.cos(turn), np.sin(turn)], axis=1),
        "arc": lambda: np.stack([np.cos(turn * 0.6), np.sin(turn * 0.6)], axis=1),
        "repeats": lambda: random.standard_normal((4, 5)).repeat(4, axis=0),
        "cube": lambda: random.integers(0, 2, (16, 5)).astype(float),
        "sphere": lambda: (points := random.standard_normal((16, 5))) / np.linalg.norm(points, axis=1, keepdims=True),
        "one point": lambda: np.zeros((16, 1)),
    }[shape]
    for _ in range(20):
        points = flat()
        yield points @ np.linalg.qr(random.standard_normal((5, 5)))[0][: points.shape[1]] + random.standard_normal(5)


@pytest.mark.parametrize(
    "shape", ["random", "line", "plane", "circle", "arc", "repeats", "cube", "sphere", "one point"]
)
def test_the_hypersphere_agrees_with_an_optimiser(shape):
    sets = np.array(list(paths(shape)))
    assert enclosing_centres(sets) == pytest.approx(np.array([optimiser_centre(points) for points in sets]), abs=2e-5)


def equivalent(*steps):
    return equivalent_stress(np.array([steps], dtype=float), 0.45)[0]


def test_the_two_fatigue_limits_give_the_same_equivalent_stress():
    assert equivalent([0, 0, 0, 260, 0, 0], [0, 0, 0, -260, 0, 0]) == pytest.approx(260)
    assert equivalent([400, 0, 0, 0, 0, 0], [-400, 0, 0, 0, 0, 0]) == pytest.approx(260)


def test_a_steady_torsion_changes_nothing():
    assert equivalent([400, 0, 0, 0, 0, 150], [-400, 0, 0, 0, 0, 150]) == pytest.approx(260)


def test_shear_and_pressure_are_added_at_the_same_instant():
    # The shear peaks when the pressure is zero, so "amplitude plus peak pressure" would give 245.
    assert equivalent([0, 0, 0, 200, 0, 0], [100, 100, 100, 0, 0, 0], [0, 0, 0, -200, 0, 0]) == pytest.approx(200)


def test_rotating_the_axes_changes_nothing():
    steps = 200 * np.random.default_rng(5).standard_normal((12, 6))
    turn = Rotation.random(rng=6).as_matrix()
    turned = turn @ steps[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]] @ turn.T
    assert equivalent(*turned[:, [0, 1, 2, 0, 1, 0], [0, 1, 2, 1, 2, 2]]) == pytest.approx(equivalent(*steps))


def test_the_extremes_include_the_opening_point():
    def stress(*, tension, bending):  # it falls with load until the shoulder opens
        return 5 * (1.1 * tension + 1.5 * np.maximum(400 - tension - bending, 0))

    falling = Root(stress=stress, opening_stress=400)
    assert falling.extremes(0, 500, 0) == pytest.approx((5 * 1.1 * 400, 5 * 1.5 * 400))


def test_neubers_rule():
    local = neuber(2000, 210_000, 835, 8333)
    assert local * (local / 210_000 + (local - 835) / 8333) == pytest.approx(2000**2 / 210_000)
    assert (neuber(800, 210_000, 835, 8333), neuber(-2000, 210_000, 835, 8333)) == (800, -local)


STEEL = Steel(modulus=210_000, poisson_ratio=0.3, yield_strength=835, hardening_modulus=8333)


def test_von_mises():
    stress = np.array([[100, 0, 0, 0, 0, 0], [0, 0, 0, 0, 100, 0], [50, 50, 50, 0, 0, 0], [0, 30, 100, 0, 0, 0]])
    assert von_mises(stress) == pytest.approx([100, 173.205, 0, 88.882], abs=1e-3)


def test_a_groove_is_elastic_until_its_von_mises_stress_reaches_yield():
    at_yield = 835 / 0.79**0.5
    assert groove_stress(elastic=900, steel=STEEL) == pytest.approx((900, 270))
    assert groove_stress(elastic=at_yield + 1e-6, steel=STEEL) == pytest.approx((at_yield, 0.3 * at_yield))


def test_a_yielding_groove_has_no_hoop_strain():
    axial, hoop = groove_stress(elastic=2200, steel=STEEL)
    equivalent = (axial**2 - axial * hoop + hoop**2) ** 0.5
    plastic = (equivalent - 835) / 8333
    assert (hoop - 0.3 * axial) / 210_000 + plastic * (hoop - axial / 2) / equivalent == pytest.approx(0, abs=1e-12)
    assert equivalent * (equivalent / 210_000 + plastic) == pytest.approx(0.79 * 2200**2 / 210_000)


def test_a_root_unloads_elastically_from_its_larger_end():
    axial, hoop = groove_stress(elastic=2000, steel=STEEL)
    pulled = shaken_down_cycle(low=1000, high=2000, steel=STEEL)
    pushed = shaken_down_cycle(low=-2000, high=-1000, steel=STEEL)
    assert (*pulled.axial, *pulled.hoop) == pytest.approx((axial - 1000, axial, hoop - 300, hoop))
    assert pushed.tensors() == pytest.approx(-pulled.tensors()[::-1])
