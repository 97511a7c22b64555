"""Guarding the places that outputs go to: no input is written over, and no earlier verdict is left standing."""

import csv
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from boltcheck.gate.discovery import Entry, identify, own_kind
from boltcheck.outputs.files import STDOUT, remove_old
from boltcheck.problems import refusal
from boltcheck.spec.documents import SUFFIXES

SUMMARY_HTML, SUMMARY_CSV = "summary.html", "summary.csv"


def refuse_overwriting(outputs: Iterable[Path | str], inputs: Iterable[Path | str]) -> None:
    taken = dict.fromkeys(map(os.path.realpath, inputs), "is an input")
    for output in map(str, outputs):
        key = STDOUT if output == STDOUT else os.path.realpath(output)
        # `check --json a.yaml b.yaml` names no such input, but would still write over the spec a.yaml.
        if output.lower().endswith(SUFFIXES) and os.path.isfile(output) and identify(Entry(output, output)).identity:
            taken[key] = "is a spec"
        if key in taken:
            raise refusal(output, None, "", f"this {taken[key]}, and cannot take an output; choose another name")
        if key != os.devnull:
            taken[key] = "takes another output"


def clear_earlier_run(out: Path, paths: Sequence[Path]) -> None:
    """Remove the last summary, and the results it lists for `paths`, whose specs may have gone since."""
    if not out.is_dir():
        return
    try:
        with open(out / SUMMARY_CSV, encoding="utf-8-sig", errors="replace", newline="") as stream:
            rows = [(row.get("file") or "", row.get("result") or "") for row in csv.DictReader(stream)]
    except (OSError, csv.Error):
        rows = []
    remove_old([out / SUMMARY_HTML, out / SUMMARY_CSV])
    checked = {Path(os.path.abspath(path)) for path in paths}
    for spec, name in rows:
        place, result = Path(os.path.abspath(spec)), out / name
        is_ours = result.resolve().is_relative_to(out.resolve()) and own_kind(str(result))
        if is_ours and not checked.isdisjoint((place, *place.parents)):
            remove_old([result, result.with_suffix(".pdf")])
