"""Many records of riser loads, end to end, beside the script that a user would write instead."""

import json
import subprocess
import sys

from measure import BOLTCHECK, ROOT, apart, compared, row, run

# The studs are of a size that API TR 21TR2 tested, so that the script needs only one of its curves.
SPEC = """\
id: BENCH-1
design_basis: API 17D
environment: seawater_cp
bolt: {thread: 2-8 UNR-2A, grade: ASTM A320 L7, thread_process: cut, quality: API 20E BSL-3, coating: none}
nut: {grade: ASTM A194 7L}
preload: {min: 67 %, max: 73 %}
joint: {bolt_count: 24, bolt_circle: 925 mm, seal_diameter: 560 mm, load_factor: 0.15, bending_ratio: 0.3}
loads:
  - {name: waves, count: 1 total, history: "seas/*.csv"}
"""


def write_sea_states(folder, first, last, rows):
    """Narrow-band tension and moment, sampled at 10 Hz with waves of about 8 s."""
    import numpy as np
    from scipy.signal import lfilter

    folder.mkdir(exist_ok=True)
    for number in range(first, last):
        noise = np.random.default_rng(number).standard_normal((2, rows))
        tension, moment = lfilter([1], [1, -2 * 0.99 * np.cos(0.08), 0.99**2], noise)
        columns = (np.arange(rows) / 10, 900 + tension, 3 * moment)
        lines = map("{:.1f},{:.3f},{:.3f}\n".format, *(column.tolist() for column in columns))
        (folder / f"{number:05}.csv").write_text("time [s],tension [kN],moment [kNm]\n" + "".join(lines))


def check_command(folder):
    (folder / "spec.yaml").write_text(SPEC)
    return (BOLTCHECK, "check", folder / "spec.yaml", "--json", folder / "result.json")


def long_sea_states(folder):
    check, script = check_command(folder), (sys.executable, ROOT / "benchmarks/peer_script.py", folder / "seas")
    apart(write_sea_states, folder / "seas", 0, 200, 36_000)
    ours, theirs, share = compared(check, script, rounds=15)
    damage = json.loads((folder / "result.json").read_text())["values"]["fatigue.damage"]["value"]
    assert abs(damage / float(subprocess.check_output(script)) - 1) < 1e-3
    ratio = 1 / share
    measured = f"{ours.seconds:.2f} s; pandas and pyLife {theirs.seconds:.2f} s, {ratio:.2f} ×, with the same damage"
    row("200 sea states of 36,000 rows", measured, "1.2 × as fast", ratio >= 1.2)
    apart(write_sea_states, folder / "seas", 200, 600, 36_000)
    more = run(*check)
    measured = f"{ours.megabytes:.0f} MB and {more.megabytes:.0f} MB"
    row("Memory for 200 and 600 of them", measured, "flat", more.megabytes < 1.15 * ours.megabytes)


def short_sea_states(folder):
    apart(write_sea_states, folder / "seas", 0, 20_000, 300)
    cost = run(*check_command(folder))
    row("20,000 sea states of 300 rows", f"{cost.seconds:.0f} s; {cost.megabytes:.0f} MB", "60 s", cost.seconds < 60)
