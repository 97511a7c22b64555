"""Writing a fitted design curve as a file that a spec can use."""

import json
import math
from dataclasses import dataclass

from boltcheck.fit.data_file import FIT_KIND, Fitted, fitting_scope
from boltcheck.inputs.threads import Thread, parse_thread, with_pitch
from boltcheck.library import library_of
from boltcheck.methods.fatigue_tests.conditions import amplitudes_of, means_at_ratio
from boltcheck.methods.fatigue_tests.series import LINE_METHODS
from boltcheck.methods.fatigue_tests.specimens import Specimens
from boltcheck.problems import printable, refusal
from boltcheck.units import STRESS, format_number


@dataclass(frozen=True)
class Tested:
    """What was tested, which becomes the curve's limits of validity."""

    thread: str | None = None
    area: str | None = None
    environment: str | None = None
    thread_process: str | None = None
    source: str | None = None
    ratio: float | None = None  # R, the lowest stress of a cycle over the highest


def _thread(text: str) -> Thread:
    try:
        return with_pitch(parse_thread(text), library_of().catalogues(FIT_KIND)["coarse_pitches"])
    except ValueError as error:
        raise refusal("--thread", None, "", str(error)) from None


def _root_area(thread: Thread) -> float:
    scope = fitting_scope()
    scope.known = {"bolt.diameter": thread.diameter, "bolt.pitch": thread.pitch, "bolt.is_metric": thread.is_metric}
    return float(scope.value("bolt.root_area"))


def lowest_mean(specimens: Specimens, *, ratio: float | None) -> float | None:
    """The lowest mean of any specimen, in the unit of the levels; None if nothing gives it.

    A column of means is taken as it is. Otherwise the means follow from the stress ratios, and if both a column and
    `ratio` give those, the lower mean stands.
    """
    if specimens.means is not None:
        return float(specimens.means.min())
    if ratio is not None and not ratio < 1:
        raise refusal("--ratio", None, "", "is not below 1; give the lowest stress of the cycle over the highest")
    if specimens.ratios is not None and (steady := specimens.ratios == 1).any():
        raise specimens.refusal("a stress ratio of 1 is no cycle; fix it", int(steady.argmax()))
    stated = [ratios for ratios in (specimens.ratios, ratio) if ratios is not None]
    amplitudes = amplitudes_of(specimens)
    return min((float(means_at_ratio(amplitudes=amplitudes, ratios=ratios).min()) for ratios in stated), default=None)


def _mean_stress(specimens: Specimens, *, ratio: float | None, area: float) -> tuple[str, list[str]]:
    """The curve file's line on mean stress, and what the user should know about it."""
    mean = lowest_mean(specimens, ratio=ratio)
    if mean is None:
        return "  # max_mean_stress: missing; give the lowest mean stress of the tests", [
            "The mean stress of the tests is missing, so a check with this curve asks for review: "
            "give --ratio, or a `mean` or `ratio` column."
        ]
    if mean <= 0:
        return "  # max_mean_stress: none, since a test had no tensile mean stress", [
            "A test had no tensile mean stress, so the curve covers no preloaded bolt and a check asks for review."
        ]
    notices = []
    if specimens.means is None:
        notices.append(
            f"From the stress ratio, the lowest mean stress of the tests is {format_number(mean / area)} MPa. "
            "A check of a bolt with a higher preload asks for review."
        )
    elif ratio is not None:
        notices.append("--ratio is not used, since the data has a `mean` column.")
    return f"  max_mean_stress: {mean / area:.12g} MPa", notices


def curve_file(fitted: Fitted, tested: Tested) -> tuple[str, list[str]]:
    """The text of a curve file, and what the user should know about it."""
    result, specimens = fitted.result, fitted.specimens
    if result.method not in LINE_METHODS:
        raise refusal(
            "--curve", None, "", f"the method {result.method} gives no design line; use {' or '.join(LINE_METHODS)}"
        )
    thread = _thread(tested.thread) if tested.thread else None
    is_stress = specimens.dimension == STRESS
    if not is_stress and not thread:
        raise refusal("--curve", None, "", "the levels are forces; give --thread, so that they can become stresses")
    area = _root_area(thread) if thread and not is_stress else 1.0
    m, levels = fitted.evaluation.number("curve.m"), specimens.levels[specimens.failed] / area
    diameter = f"{thread.diameter:.12g} mm" if thread else None
    covers = {
        "environments": (f"[{tested.environment}]" if tested.environment else None, "[air]", "--environment"),
        "thread_processes": (
            f"[{tested.thread_process}]" if tested.thread_process else None,
            "[cut]",
            "--thread-process",
        ),
        "min_diameter": (diameter, "24 mm", "--thread"),
        "max_diameter": (diameter, "24 mm", "--thread"),
    }
    mean_line, notices = _mean_stress(specimens, ratio=tested.ratio, area=area)
    lines = [
        "# A design S-N curve: log N = log_a - m log(level). Use it with `fatigue: {curve: {file: ...}}`.",
        *(f"# Of this fit: {printable(warning)}" for warning in result.warnings),
        "format: 1",
        "kind: sn_curve",
        f"title: {_quoted(f'Design curve fitted to {result.file}'[:200])}",
        f"source: {_quoted(tested.source)}" if tested.source else "# source: the test report",
        f"measure: {result.measure}",
        f"area: {(tested.area or 'root') if is_stress else 'root'}",
        "unit: MPa",
        "lines: "
        f"[{{m: {m:.12g}, log_a: {fitted.evaluation.number('curve.design_log_a') - m * math.log10(area):.12g}}}]",
        "covers:",
        *(f"  {key}: {value}" if value else f"  # {key}: {example}" for key, (value, example, _) in covers.items()),
        f"  min_level: {levels.min():.12g} MPa",
        f"  max_level: {levels.max():.12g} MPa",
        mean_line,
        f"data: {{file: {_quoted(result.file)}, method: {result.method}, specimens: {result.specimens},",
        f"       sha256: {_quoted(result.sha256)}}}",
    ]
    if is_stress and not tested.area:
        notices.append("The stresses are taken to be on the root area, which is the safe side. Give --area to say.")
    if unstated := list(dict.fromkeys(option for value, _, option in covers.values() if not value)):
        notices.append(
            f"A check with this curve is incomplete until it says what was tested: give {', '.join(unstated)}."
        )
    if not tested.source:
        notices.append("A check with this curve asks for review until it cites its test report: give --source.")
    return "\n".join(lines) + "\n", notices


def _quoted(text: str) -> str:
    return json.dumps(printable(text), ensure_ascii=False)
