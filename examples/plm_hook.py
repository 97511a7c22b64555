"""A PLM submission hook: python examples/plm_hook.py SUBMISSION RESULTS [boltcheck options]

It prints one line of JSON for the workflow, and exits 0 only if the submission may go on.
The rule packs and waivers are the hook's options, so that a submission cannot bring its own.
"""

import csv
import json
import subprocess
import sys
from pathlib import Path

ACTIONS = {0: "release", 3: "send to an engineer"}
TIME_LIMIT = 3600


def main(submission: str, results: str, *options: str) -> int:
    command = [sys.executable, "-m", "boltcheck", "check", submission, "--out", results, "--pdfs", *options]
    summary = Path(results, "summary.csv")
    summary.unlink(missing_ok=True)
    try:
        run = subprocess.run(command, capture_output=True, text=True, timeout=TIME_LIMIT)
        code, errors = run.returncode, run.stderr.splitlines()
    except subprocess.TimeoutExpired:
        code, errors = 70, ["boltcheck passed its time limit"]
    rows = list(csv.DictReader(summary.read_text("utf-8-sig").splitlines())) if summary.exists() else []
    blocked = {row["file"]: row["blocking"] or row["remarks"] for row in rows if row["exit_code"] != "0"}
    # Any other code, a crash or a kill included, rejects.
    print(json.dumps({"action": ACTIONS.get(code, "reject"), "blocked": blocked, "errors": errors}))
    return 0 if code == 0 else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
