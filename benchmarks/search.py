"""The time of `size` and `capacity` beyond start-up, which is taken as the time of one `check` of the same spec."""

from measure import BOLTCHECK, ROOT, best_runs, row

FLANGE = ROOT / "rules/bolting/starters/flange.yaml"
CASES = [
    ("`size --vary fatigue.design_life`, with a histogram", ROOT / "specs/subsea-flange.yaml", "design_life", 2),
    ("`size --vary preload`, for a named flange", FLANGE, "preload", 2),
    ("`size --vary joint.flange`", FLANGE, "flange", 2),
    ("`capacity` of a named flange", FLANGE, None, 5),
]


def searches(_folder):
    for what, spec, field, target in CASES:
        command = ("size", spec, "--vary", field) if field else ("capacity", spec)
        search, start_up = best_runs((BOLTCHECK, *command), (BOLTCHECK, "check", spec), rounds=3)
        seconds = search.seconds - start_up.seconds
        row(f"{what}, beyond start-up", f"{seconds:.1f} s", f"{target} s", seconds < target)
