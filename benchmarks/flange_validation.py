"""Compare the flange model with 3D results: python benchmarks/flange_validation.py RESULTS.csv [PLOT.svg]

Prints a table of the factored model over 3D, and draws docs/flange-validation.svg unless another file is named.
tests/data/flange-3d-sample.csv shows the columns. The exit code is 1 if the model is below 3D anywhere.
"""

import argparse
import math
import os
import sys
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command does; more threads slow these small matrices

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests"))

from flange_reference import FACTORS, compare  # noqa: E402

QUANTITIES = {"membrane": "Membrane stress", "surface": "Surface stress", "range": "Stress range"}
WIDTH, HEIGHT, MARGIN, TOP = 250, 250, 55, 55  # of each panel


def spread(ratios):
    return f"{ratios.min():.3f} / {np.median(ratios):.3f} / {ratios.max():.3f}"


def print_table(comparisons):
    """Returns whether the factored model is safe everywhere."""
    print("The factored model over 3D: least / median / greatest. The last column is the greatest share of a load")
    print("that is open in 3D at which the factored model opens; above 1, the model would open late.\n")
    print("| Flange | States | Ranges | " + " | ".join(QUANTITIES.values()) + " | Opening |")
    print("|---" * 7 + "|")
    groups = {name: [comparison] for name, comparison in comparisons.items()}
    groups["All"] = list(comparisons.values())
    safe = True
    for name, group in groups.items():
        ratios = {quantity: np.concatenate([each.ratios(quantity) for each in group]) for quantity in QUANTITIES}
        opening = FACTORS["opening"] * max((factor for each in group for factor in each.opening_factors), default=0)
        cells = [name, len(ratios["membrane"]), len(ratios["range"]), *map(spread, ratios.values())]
        print("| " + " | ".join(map(str, cells)) + (f" | {opening:.3f} |" if opening else " | never open |"))
        safe = safe and opening <= 1 and all(values.min() >= 1 for values in ratios.values())
    return safe


def text(x, y, words, *, anchor="middle", extra=""):
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {extra}>{words}</text>'


def panel(quantity, stresses, ratios):
    """The ratios against the 3D stress, which is on a logarithmic scale for ranges."""
    if quantity == "range":
        places = np.log10(stresses)
        x_ticks = {power: f"{10.0**power:g}" for power in range(math.floor(places.min()), math.ceil(places.max()) + 1)}
    else:
        places = stresses
        x_ticks = {value: str(value) for value in range(int(places.min() // 20) * 20, int(places.max()) + 21, 20)}
    step = 0.1 if quantity == "range" else 0.01
    y_ticks = step * np.arange(math.ceil(min(ratios.min(), 1) / step) - 1, math.ceil(ratios.max() / step) + 1)

    def across(value):
        return np.interp(value, [min(x_ticks), max(x_ticks)], [0, WIDTH])

    def down(value):
        return np.interp(value, y_ticks[[0, -1]], [HEIGHT, 0])

    parts = [f'<rect y="{down(1):.1f}" width="{WIDTH}" height="{HEIGHT - down(1):.1f}" fill="#fbe9e7"/>']
    for value, label in x_ticks.items():
        parts += [f'<path d="M{across(value):.1f} 0V{HEIGHT}" stroke="#ddd"/>', text(across(value), HEIGHT + 16, label)]
    for value in y_ticks:
        parts.append(f'<path d="M0 {down(value):.1f}H{WIDTH}" stroke="#ddd"/>')
        parts.append(text(-6, down(value) + 4, f"{value:.2f}", anchor="end"))
    points = sorted({(round(x), round(y)) for x, y in zip(across(places), down(ratios), strict=True)})
    dots = "".join(f"M{x} {y}h.1" for x, y in points)
    return [
        *parts,
        f'<path d="{dots}" stroke="#1f5fa8" stroke-width="2.5" stroke-linecap="round"/>',
        f'<path d="M0 {down(1):.1f}H{WIDTH}" stroke="#b3261e"/>',
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="none" stroke="#555"/>',
        text(WIDTH - 6, HEIGHT - 6, "below 3D", anchor="end", extra='fill="#b3261e"'),
        text(WIDTH / 2, -10, f"{QUANTITIES[quantity]}, with its factor of {FACTORS[quantity]}"),
        text(WIDTH / 2, HEIGHT + 36, f"{QUANTITIES[quantity]} in 3D, ksi"),
    ]


def plot(comparisons):
    width, height = 3 * (WIDTH + MARGIN) + 35, TOP + HEIGHT + 50
    title = f"The flange model over 3D finite elements, on {len(comparisons)} API 6BX flanges"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="sans-serif" '
        'font-size="12">',
        f"<title>{title}</title>",
        f'<rect width="{width}" height="{height}" fill="white"/>',
        text(width / 2, 20, title, extra='font-size="14" font-weight="bold"'),
        text(-TOP - HEIGHT / 2, 20, "Model / 3D", extra='transform="rotate(-90)"'),
    ]
    for index, quantity in enumerate(QUANTITIES):
        stresses = np.array([pair[0] for each in comparisons.values() for pair in getattr(each, quantity)])
        ratios = np.concatenate([each.ratios(quantity) for each in comparisons.values()])
        left = 15 + MARGIN + index * (WIDTH + MARGIN)
        parts += [f'<g transform="translate({left} {TOP})">', *panel(quantity, stresses, ratios), "</g>"]
    return "\n".join([*parts, "</svg>\n"])


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("results", type=Path)
    parser.add_argument("plot", type=Path, nargs="?", default=ROOT / "docs/flange-validation.svg")
    arguments = parser.parse_args()
    try:
        comparisons = compare(arguments.results)
    except (OSError, ValueError) as error:
        parser.error(f"{arguments.results}: {error}")
    except KeyError as error:
        parser.error(f"{arguments.results}: there is no such column or 6BX flange as {error}")
    safe = print_table(comparisons)
    arguments.plot.write_text(plot(comparisons), encoding="utf-8")
    return 0 if safe else 1


if __name__ == "__main__":
    sys.exit(main())
