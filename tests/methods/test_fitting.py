import json
import math
from pathlib import Path

import numpy as np
import pytest
import yaml
from published import ISO_TABLE_2, ISO_TABLE_3
from scipy import optimize, stats

from boltcheck.fit import Reading, fit_file

from support import check, cycle, refused, value

STAIRCASE = [(int(test[:-1]), 1e6, test[-1] == "x") for test in ISO_TABLE_3.split()]


def data(rows, header="amplitude [MPa]"):
    lines = [
        f"{header},cycles,outcome",
        *(f"{level},{cycles:.0f},{'failure' if failed else 'run-out'}" for level, cycles, failed in rows),
    ]
    Path("tests.csv").write_text("\n".join(lines))
    return Path("tests.csv")


def fitted(rows, method, **more):
    return {name: entry.value for name, entry in fit_file(data(rows, **more), method).result.values.items()}


def lives(levels, each, stop=math.inf, seed=1):
    """log N = 12 - 3 log S, with a scatter of 0.15."""
    levels = np.repeat(levels, each)
    cycles = 10 ** (12 - 3 * np.log10(levels) + np.random.default_rng(seed).normal(0, 0.15, len(levels)))
    return [(level, min(life, stop), life < stop) for level, life in zip(levels, cycles, strict=True)]


def at_levels(levels, each):
    """A strength of 100 with a scatter of 8."""
    levels = np.repeat(levels, each)
    return list(
        zip(levels, [1e6] * len(levels), levels > np.random.default_rng(2).normal(100, 8, len(levels)), strict=True)
    )


def stairs(count, level, step, strengths):
    for _ in range(count):
        failed = level > strengths()
        yield level, 2e6 if failed else 5e6, failed
        level += -step if failed else step


def test_sn_recovers_its_parameters():
    found = fitted(lives([50, 100, 200], 200), "sn")
    assert [found[f"curve.{name}"] for name in ("m", "log_a", "std_dev")] == pytest.approx(
        [3, 12, 0.15], abs=0.015, rel=0.015
    )


def test_sn_agrees_with_scipy():
    rows = lives([50, 100, 200], 4)
    found = fitted(rows, "sn")
    x, y = np.log10([row[0] for row in rows]), np.log10([round(row[1]) for row in rows])
    line, t = stats.linregress(x, y), stats.t.ppf(0.975, 10)
    residual = ((y - line.intercept - line.slope * x) ** 2).sum()
    pure = sum(((y[x == level] - y[x == level].mean()) ** 2).sum() for level in set(x))
    assert found["curve.design_log_a"] == pytest.approx(line.intercept - t * math.sqrt(residual / 10))
    assert found["curve.m_high"] == pytest.approx(-line.slope + t * line.stderr)
    assert (found["curve.lack_of_fit"], found["curve.lack_of_fit_limit"]) == pytest.approx(
        ((residual - pure) / (pure / 9), stats.f.ppf(0.95, 1, 9))
    )


def test_censored_recovers_what_least_squares_misses():
    rows = lives([85, 100, 120, 150], 300, stop=1e6)
    found = fitted(rows, "censored")
    assert (found["curve.m"], found["curve.std_dev"]) == pytest.approx((3, 0.15), rel=0.04)
    assert fitted(rows, "sn")["curve.m"] < 2.4


def test_censored_agrees_with_a_plain_likelihood_search():
    rows = lives([85, 100, 150], 8, stop=1e6)
    x, y, failed = (
        np.log10([row[0] for row in rows]),
        np.log10([round(row[1]) for row in rows]),
        np.array([row[2] for row in rows]),
    )

    def cost(guess):
        spread = stats.norm(guess[0] - guess[1] * x, guess[2])
        return -np.where(failed, spread.logpdf(y), spread.logsf(y)).sum()

    best = optimize.minimize(cost, [12, 3, 0.15], method="Nelder-Mead", options={"xatol": 1e-7, "fatol": 1e-10}).x
    found = fitted(rows, "censored")
    assert [found[f"curve.{name}"] for name in ("log_a", "m", "std_dev")] == pytest.approx(best, rel=1e-5)


def test_finite_life():
    found = fitted([(150, 1000 * life, True) for life in ISO_TABLE_2], "finite-life")
    assert list(found.values()) == pytest.approx([115_300, 212_700, 392_200], abs=60)
    found = fitted(lives([100], 800), "finite-life")
    assert list(found.values()) == pytest.approx([1e6 * 10 ** (0.15 * z) for z in (-1.2816, 0, 1.2816)], rel=0.04)


def test_staircase():
    found = fitted(STAIRCASE, "staircase", header="amplitude [N]")
    assert [found[f"staircase.{name}"] for name in "cae"] == [7, 5, 7]
    random = np.random.default_rng(4)
    found = fitted(stairs(1500, 96, 8, lambda: random.normal(100, 8)), "staircase")
    assert (found["strength.median"], found["strength.std_dev"]) == pytest.approx((100, 8), abs=0.8)


def test_a_narrow_staircase_gives_no_standard_deviation():
    result = fit_file(data(stairs(16, 96, 8, lambda: 100)), "staircase").result
    assert result.values["strength.median"].value == 100
    assert "strength.std_dev" not in result.values and "0.3" in result.warnings[0]


@pytest.mark.parametrize(("method", "levels"), [("boundary", [92, 108]), ("arcsine", [92, 96, 100, 104, 108])])
def test_transition_methods_recover_their_parameters(method, levels):
    found = fitted(at_levels(levels, 10_000 // len(levels)), method)
    assert [found[f"strength.{name}"] for name in ("p10", "median", "p90")] == pytest.approx(
        [89.75, 100, 110.25], abs=1
    )


def test_the_boundary_method_suggests_its_second_level():
    # Two of eight fail at 4000: 4000 × (1 + 0.75 B), for B from 0.15 to 0.2.
    assert "between 4450 MPa and 4600 MPa" in refused(fitted, [(4000, 1e6, at < 2) for at in range(8)], "boundary")


def combined_test(random):
    """log N = 8 - 0.02 S with a scatter of 0.1, so of 5 in strength; the strength is 100."""
    inclined = [
        (level, 10 ** (8 - 0.02 * level + random.normal(0, 0.1)), True)
        for level in (150, 130, 110, 170, 110, 130, 150, 170)
    ]
    return [*inclined[:3], (90, 5e6, False), *inclined[3:], *stairs(5, 95, 5, lambda: random.normal(100, 5))]


def test_combined():
    random = np.random.default_rng(6)
    rows = combined_test(random)
    found = fitted(rows, "combined")
    following = rows[-1][0] + (-5 if rows[-1][2] else 5)
    assert (found["strength.median"], found["combined.next_level"]) == pytest.approx(
        ((sum(row[0] for row in rows[9:]) + following) / 6, following)
    )
    assert found["strength.median"] - found["strength.p10"] == pytest.approx(
        1.28 * found["combined.std_dev"] / -found["combined.beta"]
    )
    many = [fitted(combined_test(random), "combined") for _ in range(60)]
    means = [
        np.mean([each[name] for each in many])
        for name in ("combined.alpha", "combined.beta", "strength.median", "strength.std_dev")
    ]
    assert means[:3] == pytest.approx([8, -0.02, 100], rel=0.025) and means[3] == pytest.approx(5, rel=0.12)
    assert "next level to test is 170 MPa" in refused(fitted, rows[:4], "combined")
    assert f"next level to test is {rows[12][0]} MPa" in refused(fitted, rows[:12], "combined")


def test_several_means_give_a_haigh_diagram(write):
    lines = [
        f"{level - shift},{mean},{'x' if failed else 'o'}"
        for mean, shift in ((10000, 0), (20000, 500))
        for level, _, failed in STAIRCASE
    ]
    result = fit_file(write("t.csv", "\n".join(["amplitude [N],mean [N],outcome", *lines])), "staircase").result
    median = next(series for series in result.figures[0].series if series.label.startswith("50"))
    assert (result.figures[0].id, median.x, median.y) == ("haigh", [10000, 20000], pytest.approx([3985.71, 3485.71]))


@pytest.mark.parametrize(
    ("method", "rows", "said"),
    [
        ("sn", lives([50, 100], 2), "test 2 more"),
        ("sn", lives([100], 8), "one level"),
        ("censored", lives([100], 8), "one level"),
        *(
            (method, lives([50, 60], 4, stop=1e4), "run-outs")
            for method in ("sn", "censored", "finite-life", "staircase", "boundary", "arcsine", "combined")
        ),
        ("sn", [(1e4 / level, life, True) for level, life, _ in lives([50, 100], 4)], "slope does not fall"),
        ("censored", [(level, 1e12 / level**3, True) for level in (50, 100, 200) * 2], "does not converge"),
        ("finite-life", lives([100], 5), "too few"),
        ("staircase", STAIRCASE[:4], "too few"),
        ("staircase", STAIRCASE[:3] + STAIRCASE[4:], "tests.csv:5: the staircase is broken"),
        ("staircase", [*STAIRCASE[:12], (4800, 1, True)], "uneven"),
        ("staircase", lives([100], 8), "no run-out"),
        ("boundary", [(level, 1e6, level > 95) for level in (90, 110) * 4], "nothing failed at 90"),
        ("arcsine", at_levels([100], 12), "one level"),
        (
            "arcsine",
            [(200 - level, life, failed) for level, life, failed in at_levels([90, 110], 12)],
            "no more specimens fail",
        ),
    ],
)
def test_data_that_cannot_carry_the_method_get_a_message_and_no_number(method, rows, said, cli):
    run = cli("fit", data(rows), "--method", method, "--json", "fit.json")
    assert (run.code, run.out, Path("fit.json").exists()) == (2, "", False)
    assert said in run.err


def test_a_column_named_only_stress_must_be_declared(write):
    path = write(
        "t.csv",
        "Stress S [Mpa],Cycles N [-],Comment\n"
        + "".join(
            f"{level},{life:.0f},{'Failure' if failed else 'RunOut'}\n"
            for level, life, failed in lives([60, 100, 200], 4, 4e6)
        ),
    )
    assert "range or an amplitude" in refused(fit_file, path)
    assert fit_file(path, "sn", Reading(level="amplitude")).result.measure == "amplitude"


def test_outcomes_in_their_usual_spellings(write):
    words = ["Failed", "x", "broken", "F", "fracture", "failure", "run out", "o", "Excluded"]
    rows = [
        f"{level},{life:.0f},{word}" for (level, life, _), word in zip(lives([200, 100, 50], 3), words, strict=True)
    ]
    assert (
        fit_file(write("t.csv", "\n".join(["range (MPa),cycles,result", *rows]))).specimens.failed.tolist()
        == [True] * 6 + [False] * 2
    )
    assert "t.csv:2" in refused(fit_file, write("t.csv", "range (MPa),cycles,outcome\n1,1,1\n"))


ROOT_AREA, STRESS_AREA = (math.pi / 4 * (24 - factor * 3) ** 2 for factor in (1.226869, 0.938194))


@pytest.mark.parametrize(
    ("header", "factor", "area"),
    [
        ("range [MPa]", 1, "root"),
        ("amplitude [MPa]", 0.5, "root"),
        ("range [MPa]", ROOT_AREA / STRESS_AREA, "tensile_stress"),
        ("amplitude [psi]", 0.5 * ROOT_AREA / STRESS_AREA * 145.03773773, "tensile_stress"),
        ("amplitude [kN]", 0.5 * ROOT_AREA / 1000, "tensile_stress"),
    ],
)
def test_the_same_tests_give_the_same_life_however_they_are_stated(header, factor, area, cli):
    rows = lives([60, 120, 240], 4)
    tested = ["--thread", "M24", "--environment", "air", "--thread-process", "cut", "--source", 'Report "7": #1']
    tested += ["--ratio", "0.92"]  # a mean of 720 MPa at the lowest level
    run = cli(
        "fit",
        data([(level * factor, *rest) for level, *rest in rows], header),
        "--curve",
        "curve.yaml",
        "--json",
        "-",
        "--area",
        area,
        *tested,
    )
    assert (run.code, json.loads(run.out)["values"]["curve.failures"]["value"]) == (0, 12)
    bolt = {"thread": "M24", "grade": "8.8", "thread_process": "cut"}
    result = check(
        design_basis="general",
        environment="air",
        bolt=bolt,
        fatigue__curve={"file": "curve.yaml"},
        loads=cycle(450, 550, "1 total", "MPa"),
    )
    x, y = np.log10([row[0] for row in rows]), np.log10([round(row[1]) for row in rows])
    line = np.polyfit(x, y, 1)
    expected = 10 ** (np.polyval(line, 2) - stats.t.ppf(0.975, 10) * np.std(y - np.polyval(line, x), ddof=2))
    assert (result.verdict, 1 / value(result, "fatigue.damage")) == ("pass", pytest.approx(expected))


def test_a_curve_that_does_not_say_what_was_tested_cannot_pass(cli):
    run = cli("fit", data(lives([30, 120], 4)), "--curve", "curve.yaml", "--plot", "plot.svg")
    assert run.code == 0 and "--thread" in run.err and "S-N curve" in Path("plot.svg").read_text()
    assert check(fatigue__curve={"file": "curve.yaml"}).verdict == "incomplete"


def curve_from(cli, write, header, cell, *options):
    """Levels of 60, 120 and 240, with one more column. Gives the run and the mean stress of the curve file."""
    rows = [f"{level},{life:.0f},failure,{cell}" for level, life, _ in lives([60, 120, 240], 2)]
    level, extra = header.split(",")
    path = write("t.csv", "\n".join([f"{level},cycles,outcome,{extra}", *rows]))
    run = cli("fit", path, "--curve", "curve.yaml", "--thread", "M24", *options)
    mean = yaml.safe_load(Path("curve.yaml").read_text())["covers"].get("max_mean_stress") if run.code == 0 else None
    return run, mean and float(mean.removesuffix(" MPa"))


@pytest.mark.parametrize(
    ("header", "cell", "options", "mean"),
    [
        ("amplitude [MPa],R", 0.5, [], 180),  # from 120 to 240
        ("range [MPa],R", 0.5, [], 90),  # from 60 to 120
        ("range [MPa],lot", 7, ["--ratio", "0"], 30),
        ("range [kN],lot", 7, ["--ratio", "0.5"], 90_000 / ROOT_AREA),
        ("range [MPa],R", 0.5, ["--ratio", "0.8"], 90),
        ("range [MPa],mean [MPa]", 400, ["--ratio", "0.99"], 400),
    ],
)
def test_a_curve_covers_the_lowest_mean_stress_of_its_tests(header, cell, options, mean, cli, write):
    assert curve_from(cli, write, header, cell, *options)[1] == pytest.approx(mean)


@pytest.mark.parametrize(
    ("header", "cell", "options", "code", "said"),
    [
        ("range [MPa],lot", 7, [], 0, "mean stress of the tests is missing"),
        ("range [MPa],R", -1, [], 0, "no tensile mean stress"),
        ("range [MPa],R", 1, [], 2, "t.csv:2"),
        ("range [MPa],lot", 7, ["--ratio", "nan"], 2, "--ratio"),
    ],
)
def test_a_curve_without_a_mean_stress_says_so(header, cell, options, code, said, cli, write):
    run, mean = curve_from(cli, write, header, cell, *options)
    assert (run.code, mean) == (code, None) and said in run.err


def test_measured_loads_of_one_level_give_no_slope():
    assert "one level" in refused(fitted, lives([99.5, 100, 100.5], 3), "sn")


@pytest.mark.parametrize(("each", "is_rough"), [(9, True), (10, False)])
def test_the_outer_strengths_are_rough_below_twenty_specimens(each, is_rough):
    search = [(level, 1e6, False) for level in (50, 60, 70)]
    rows = [(level, 1e6, at < failures) for level, failures in ((90, 2), (110, 7)) for at in range(each)]
    result = fit_file(data(search + rows), "boundary").result
    assert ("rough" in result.values["strength.p10"].title) == is_rough
    assert "for 1,000,000 cycles" in result.values["strength.median"].title
    assert any("short of the usual 5,000,000" in warning for warning in result.warnings)


def test_a_fit_and_its_curve_file_tell_of_exclusions_and_repeats(cli, write):
    rows = [f"S{min(at, 4)},{level},{life:.0f},failure" for at, (level, life, _) in enumerate(lives([60, 120], 3))]
    path = write("t.csv", "\n".join(["specimen,range [MPa],cycles,outcome", *rows, *["X,60,10,excluded"] * 2]))
    run = cli("fit", path, "--curve", "curve.yaml")
    for text in (run.out, Path("curve.yaml").read_text()):
        assert "25 % of the specimens are excluded" in text and "S4" in text
