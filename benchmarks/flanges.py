"""What a named flange adds to a check: python benchmarks/flanges.py

Each case is run as the command, with the flange's name and then with given factors in its place.
"""

import tempfile
from pathlib import Path

from measure import BOLTCHECK, ROOT, apart, best_runs, row

NAMED = "joint: {flange: API 6BX 13-5/8 10K}"
FACTORS = (
    "joint: {bolt_count: 20, bolt_circle: 26.5 in, seal_diameter: 17.033 in, load_factor: 0.2, bending_ratio: 0.6}"
)
SAMPLES = 10**6


def added_seconds(folder, text, rounds):
    """The time with the flange, and how much of it the flange adds."""
    assert NAMED in text
    (folder / "named.yaml").write_text(text)
    (folder / "factors.yaml").write_text(text.replace(NAMED, FACTORS))
    commands = [
        (BOLTCHECK, "check", folder / f"{name}.yaml", "--json", folder / "r.json") for name in ("named", "factors")
    ]
    named, factors = best_runs(*commands, rounds=rounds)
    return named.seconds, named.seconds - factors.seconds


def write_history(path):
    """Narrow-band pressure, tension and moment that are independent of each other."""
    import numpy as np
    from scipy.signal import lfilter

    waves = lfilter([1], [1, -2 * 0.99 * np.cos(0.08), 0.99**2], np.random.default_rng(1).standard_normal((3, SAMPLES)))
    loads = [6000, 200, 0] + [600, 40, 60] * (waves / waves.std(axis=1, keepdims=True)).T
    np.savetxt(
        path, loads, fmt="%.2f", delimiter=",", header="pressure [psi],tension [kip],moment [kip*ft]", comments=""
    )


def flanges(folder):
    text = (ROOT / "specs/api-flange.yaml").read_text()
    whole, cold = added_seconds(folder, text, rounds=7)
    row("A named flange in a cold check", f"{cold:.2f} s of {whole:.2f} s", "0.7 s", cold <= 0.7)
    apart(write_history, folder / "history.csv")
    text = text.partition("loads:\n")[0] + "loads:\n  - {name: a, count: 1 total, history: history.csv}\n"
    whole, added = added_seconds(folder, text, rounds=3)
    measured = f"{added - cold:.1f} s more, of {whole:.1f} s"
    row("That flange on 1e6 samples of pressure, tension and moment", measured, "3 s", added - cold <= 3)


if __name__ == "__main__":
    print("| What | Measured | Target | Met |\n|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        flanges(Path(scratch))
