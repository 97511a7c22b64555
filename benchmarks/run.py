"""Print the table of docs/benchmarks.md: python benchmarks/run.py [NAME ...]"""

import http.client
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from flanges import flanges
from measure import BOLTCHECK, ROOT, apart, best_calls, best_runs, compared, row, run
from sea_states import long_sea_states, short_sea_states
from search import searches

USUAL = ROOT / "specs/subsea-flange.yaml"


def spec_with(folder, load):
    text = USUAL.read_text().partition("loads:\n")[0] + f"loads:\n  - {{name: a, count: 1 total, {load}}}\n"
    (folder / "spec.yaml").write_text(text)
    return (BOLTCHECK, "check", folder / "spec.yaml", "--json", folder / "result.json")


def cold(folder):
    imports = (sys.executable, "-c", "import numpy, pint, yaml, click, pydantic")
    check, _, ratio = compared((BOLTCHECK, "check", USUAL, "--json", folder / "r.json"), imports, rounds=31)
    row(
        "Cold `check --json`",
        f"{check.seconds:.2f} s, {ratio:.2f} × the imports",
        "2 × importing numpy, pint, yaml, click, pydantic",
        ratio <= 2,
    )
    verdict = (BOLTCHECK, "check", USUAL)
    pdf, _, ratio = compared((*verdict, "--pdf", folder / "r.pdf"), verdict, rounds=9, repeats=3)
    row("Cold `check --pdf`", f"{pdf.seconds:.1f} s, {ratio:.1f} cold verdicts", "5 cold verdicts", ratio <= 5)


def _rainflow():
    import numpy as np
    from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder
    from scipy.signal import lfilter

    from boltcheck import rainflow

    noise = np.random.default_rng(1).standard_normal(10**7)
    narrow = lfilter([1], [1, -2 * 0.99 * np.cos(0.3), 0.99**2], noise)
    for name, signal in (("white noise", noise), ("narrow band", narrow)):
        ours, theirs = best_calls(
            lambda s=signal: rainflow(s), lambda s=signal: FourPointDetector(recorder=LoopValueRecorder()).process(s)
        )
        row(
            f"Rainflow, 1e7 samples of {name}",
            f"{ours:.3f} s; pyLife {theirs:.3f} s, {theirs / ours:.1f} ×",
            "1.5 × as fast",
            theirs / ours >= 1.5,
        )
    signals = [np.abs(np.arange(size) - size / 2 + 0.25) * (-1.0) ** np.arange(size) for size in (10**6, 10**7)]
    small, large = best_calls(*(lambda s=signal: rainflow(s) for signal in signals), rounds=2)
    row(
        "Rainflow, decaying then growing", f"{small:.2f} s for 1e6, {large:.1f} s for 1e7", "linear", large < 15 * small
    )


def rainflow(_folder):
    apart(_rainflow)


def _write_history(path, rows, decimals):
    import numpy as np

    stress = 520 + np.random.default_rng(1).standard_normal(rows)
    with open(path, "w") as stream:
        stream.write("axial [MPa]\n")
        stream.writelines(map(f"{{:.{decimals}f}}\n".format, stress.tolist()))


def history(folder):
    check, costs = spec_with(folder, "history: h.csv"), []
    for decimals in (3, 4):
        apart(_write_history, folder / "h.csv", 10**7, decimals)
        costs += best_runs(check, rounds=2)
    measured = "; ".join(f"{cost.seconds:.1f} s, {cost.megabytes:.0f} MB" for cost in costs)
    is_met = costs[0].seconds < 1.5 * costs[1].seconds and costs[1].megabytes < 1000
    row("One column of 1e7 rows, with three and with four decimals", measured, "alike; 1 GB", is_met)


def _write_stray_cell(path):
    import openpyxl

    book = openpyxl.Workbook()
    for cells in (["range [MPa]", "cycles"], [20, 500], [60, 2]):
        book.active.append(cells)
    book.create_sheet("Notes")["A1"], book["Notes"]["ALL9999"] = "Notes", 1
    book.save(path)


def workbook(folder):
    apart(_write_stray_cell, folder / "h.xlsx")
    (cost,) = best_runs(spec_with(folder, "histogram: h.xlsx"), rounds=3)
    measured = f"{cost.seconds:.1f} s, {cost.megabytes:.0f} MB"
    row("A workbook with a cell at ALL9999 on another sheet", measured, "as without it", cost.megabytes < 100)


def _write_points(path):
    import numpy as np

    stress = 60 * np.random.default_rng(1).standard_normal((320_000, 6))
    table = np.column_stack([np.arange(10_000).repeat(32), stress])
    header = "node," + ",".join(f"s{axes} [MPa]" for axes in ("xx", "yy", "zz", "xy", "yz", "xz"))
    np.savetxt(path, table, ["%d"] + ["%.3f"] * 6, ",", header=header, comments="")


def dang_van(folder):
    apart(_write_points, folder / "roots.csv")
    (folder / "spec.yaml").write_text((ROOT / "specs/tool-joint-fe.yaml").read_text().replace("data/tool-joint-", ""))
    (cost,) = best_runs((BOLTCHECK, "check", folder / "spec.yaml", "--json", folder / "r.json"), rounds=2)
    row("Dang Van, 10,000 random paths of 32 steps, end to end", f"{cost.seconds:.1f} s", "10 s", cost.seconds <= 10)


def _fleet(folder, size):
    (folder / f"{size}/data").mkdir(parents=True)
    (folder / f"{size}/data/waves.csv").write_bytes((USUAL.parent / "data/waves.csv").read_bytes())
    for number in range(size):
        text = USUAL.read_text().replace("WH-FLG-001", f"F{number}").replace("84 ksi", f"{80 + number / size:.5f} ksi")
        (folder / f"{size}/{number}.yaml").write_text(text)
    return (BOLTCHECK, "check", folder / f"{size}", "--out", folder / f"out{size}")


def fleet(folder):
    single = (BOLTCHECK, "check", USUAL, "--json", folder / "r.json")
    thousand, _, ratio = compared(_fleet(folder, 1000), single, rounds=5, repeats=12)
    row(
        "1,000 specs to JSON",
        f"{thousand.seconds:.1f} s, {ratio:.1f} cold runs; {thousand.megabytes:.0f} MB",
        "12 cold runs",
        ratio <= 12,
    )
    large = run(*_fleet(folder, 10_000))
    is_met = large.seconds < 12 * thousand.seconds and large.megabytes < 1.5 * thousand.megabytes
    row(
        "10,000 specs to JSON",
        f"{large.seconds:.0f} s; {large.megabytes:.0f} MB",
        "about ten times that; flat memory",
        is_met,
    )


def service(_folder):
    parts = (("spec", USUAL), ("files", USUAL.parent / "data/waves.csv"))
    body = "".join(
        f'--b\r\nContent-Disposition: form-data; name="{name}"; filename="{path.name}"\r\n\r\n{path.read_text()}\r\n'
        for name, path in parts
    )
    with subprocess.Popen([BOLTCHECK, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            connection = http.client.HTTPConnection(
                "127.0.0.1", int(re.search(r":(\d+)/", server.stdout.readline())[1])
            )
            times = []
            for _ in range(110):
                start = time.perf_counter()
                connection.request(
                    "POST",
                    "/v1/check",
                    f"{body}--b--\r\n".encode(),
                    {"Content-Type": "multipart/form-data; boundary=b"},
                )
                assert b'"verdict":"pass"' in connection.getresponse().read()
                times.append(1000 * (time.perf_counter() - start))
        finally:
            server.terminate()
    median = statistics.median(times[10:])
    row("Warm JSON check over HTTP, median of 100", f"{median:.0f} ms", "50 ms", median <= 50)


if __name__ == "__main__":
    parts = [cold, rainflow, long_sea_states, short_sea_states, history, workbook, dang_van]
    parts += [flanges, searches, fleet, service]
    benchmarks = {each.__name__: each for each in parts}
    print("| What | Measured | Target | Met |\n|---|---|---|---|", flush=True)
    for name in sys.argv[1:] or benchmarks:
        with tempfile.TemporaryDirectory() as scratch:
            benchmarks[name](Path(scratch))
