"""A PLM submission hook: python examples/plm_hook.py SUBMISSION RESULTS [boltcheck options]

It prints one line of JSON for the workflow, and exits 0 only if the submission may go on.
The rule packs and waivers are the hook's options, so that a submission cannot bring its own.
"""

import csv
import json
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

ACTIONS = {0: "release", 3: "send to an engineer"}
TIME_LIMIT = 3600  # seconds
TIME_TO_STOP = 30


def run(command: list[str]) -> tuple[int, list[str]]:
    """Return the command's exit code and its errors."""
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, errors="replace"
    ) as process:
        try:
            errors = process.communicate(timeout=TIME_LIMIT)[1]
            return process.returncode, errors.splitlines()
        except subprocess.TimeoutExpired:
            process.terminate()  # not a kill, so that the results record that the run was cut short
            with suppress(subprocess.TimeoutExpired):
                process.communicate(timeout=TIME_TO_STOP)
            process.kill()
            return 70, ["boltcheck passed its time limit"]


def written_at(path: Path) -> int | None:
    return path.stat().st_mtime_ns if path.is_file() else None


def main(submission: str, results: str, *options: str) -> int:
    # The results folder is boltcheck's to clear. A run that is refused touches nothing, and leaves an earlier summary.
    summary = Path(results, "summary.csv")
    before = written_at(summary)
    code, errors = run([sys.executable, "-m", "boltcheck", "check", submission, "--out", results, "--pdfs", *options])
    is_new = written_at(summary) not in (None, before)
    rows = list(csv.DictReader(summary.read_text("utf-8-sig").splitlines())) if is_new else []
    blocked = {row["file"]: row["blocking"] or row["remarks"] for row in rows if row["exit_code"] != "0"}
    # Any other code, a crash or a kill included, rejects.
    print(json.dumps({"action": ACTIONS.get(code, "reject"), "blocked": blocked, "errors": errors}))
    return 0 if code == 0 else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
