import datetime
import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from boltcheck.library import shipped_packs

from support import EXAMPLES, FLANGE, ROOT, SPECS, VERDICTS, WAIVER, flange

PACK = EXAMPLES / "company-pack"


@pytest.fixture
def report(cli, write):
    write("data/h.csv", "Größe\nrange [ksi],cycles\n1,100\n".encode("cp1252"))
    loads = [
        {"name": "test", "static": {"axial": "88 ksi"}},
        {"name": "waves", "histogram": "data/h.csv", "count": "1 / yr"},
    ]
    assert cli("check", write("a.yaml", flange(loads=loads)), "--json", "r.json", "--rules", PACK).code == 1
    return Path("r.json")


def edit(path, change):
    data = json.loads(path.read_text())
    change(data)
    path.write_text(json.dumps(data, indent=4))


def test_a_result_verifies_on_its_own_whatever_its_verdict(report, cli):
    Path("a.yaml").unlink(), Path("data/h.csv").unlink()
    edit(report, lambda _: None)
    run = cli("verify", report)
    assert run.code == 0 and "verdict is fail" in run.out and "signature" in run.out


def forge_pass(data):
    data["verdict"] = "pass"
    for check in data["checks"]:
        check["status"] = check["status"].replace("fail", "pass")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda data: data.update(verdict="pass"), "the checks give fail"),
        (forge_pass, "stress.membrane [test] status"),
        (lambda data: data["values"]["fatigue.damage"].update(value=1e-9), "fatigue.damage value"),
        (
            lambda data: data["audit"]["files"][0].update(
                content=data["audit"]["files"][0]["content"].replace("88", "80")
            ),
            "copy of a.yaml",
        ),
        (lambda data: data["audit"]["files"][-1].update(content="rules: []"), "rule pack company-pack"),
        (lambda data: data["audit"].update(files=[]), "lacks its spec"),
        (lambda data: data.update(overrides=[]), "overrides"),
        (lambda data: data["spec"].update(revision="C"), "spec revision"),
        (lambda data: data.update(approved="absent"), "approved"),
        (lambda data: data["checks"][0].update(utilization=10**400), "utilization"),
    ],
)
def test_altered_content(change, said, report, cli):
    edit(report, change)
    run = cli("verify", report)
    assert (
        run.code == 1
        and "was altered" in run.out
        and said in " ".join(run.out.split())
        and "Changed rule pack" not in run.out
    )


def test_a_changed_pack_or_version_is_not_called_altered(report, cli, monkeypatch, write):
    other = write("company-pack/a.yaml", (PACK / "subsea-bolting.yaml").read_text().replace("0.8", "0.7")).parent
    assert cli("verify", report, "--rules", PACK).code == 0
    runs = [cli("verify", report, "--rules", other)]
    with monkeypatch.context() as patch:
        patch.setattr("boltcheck.gate.verify.VERSION", "9.0")
        runs.append(cli("verify", report))
    monkeypatch.setattr(
        "boltcheck.gate.verify.shipped_packs", lambda: [replace(pack, files=pack.files[1:]) for pack in shipped_packs()]
    )
    runs.append(cli("verify", report))
    assert all(run.code == 1 and "Changed rule pack or version" in run.out and "altered" not in run.out for run in runs)
    assert "same verdict" in runs[1].out


def test_the_archived_inputs_can_be_held_against_it(report, cli, write):
    assert cli("verify", report, "--inputs", ".").code == 0
    write("data/h.csv", "range [ksi],cycles\n1,10\n")
    assert "not the one that was checked" in cli("verify", report, "--inputs", ".").out


def test_files_too_large_to_keep_are_looked_for(cli, monkeypatch):
    monkeypatch.setattr("boltcheck.readers.files.KEPT_BYTES", 20_000)
    cli("check", SPECS / "riser-year/flange.yaml", "--json", "r.json")
    assert "--inputs" in cli("verify", "r.json").out
    assert cli("verify", "r.json", "--inputs", SPECS / "riser-year").code == 0


def test_only_small_files_are_kept_when_not_all_can_be(cli, monkeypatch, write):
    monkeypatch.setattr("boltcheck.readers.files.KEPT_BYTES", 300_000)
    write("h.csv", "range [ksi],cycles\n1,10\n")
    loads = [
        {"name": name, form: f"{name}.csv", "count": "1 total"}
        for name, form in (("h", "histogram"), ("s*", "history"))
    ]
    write("a.yaml", flange(loads=loads))

    def kept_with(record):
        write(record, "axial [ksi]\n" + "75.5\n76.5\n" * 12_000)
        cli("check", "a.yaml", "--json", "r.json")
        assert cli("verify", "r.json", "--inputs", ".").code == 0
        return [each["name"] for each in json.loads(Path("r.json").read_text())["audit"]["files"] if each["content"]]

    assert kept_with("s1.csv") == ["a.yaml", "h.csv", "s1.csv"]
    assert kept_with("s2.csv") == ["a.yaml", "h.csv", "s1.csv", "s2.csv"]
    assert kept_with("s3.csv") == ["a.yaml", "h.csv"]


def test_a_waiver_is_judged_as_on_the_reports_date(cli, write, monkeypatch):
    cli(
        "check",
        write("a.yaml", flange(**VERDICTS["fail"])),
        "--waivers",
        write("w.yaml", {"waivers": [WAIVER]}),
        "--json",
        "r.json",
    )
    monkeypatch.setattr("boltcheck.audit.today", lambda: datetime.date(2100, 1, 1))
    run = cli("verify", "r.json")
    assert run.code == 0 and "pass_with_waivers" in run.out and "has since expired" in run.out


def test_every_example_verifies_as_one_submission(cli):
    cli("check", SPECS, "--json", "all.json", "--jobs", 1)
    assert cli("verify", "all.json").code == 0
    edit(Path("all.json"), lambda data: data.update(verdict="pass"))
    assert cli("verify", "all.json").code == 1


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda data: data.update(verdict=""), "verdict"),
        (lambda data: data.update(exit_code=0), "exit_code"),
        (lambda data: data.update(verdict="pass", exit_code=0, results=data["results"][:1]), "files that it lists"),
        (lambda data: data.update(checks=[]), "checks"),
    ],
)
def test_what_a_submission_says_of_itself(change, said, cli, write):
    write("s/a.yaml", FLANGE), write("s/flanges/b.yaml", flange(id="F-2", **VERDICTS["fail"]))
    cli("check", "s", "--json", "all.json", "--jobs", 1)
    assert cli("verify", "all.json", "--inputs", "s").code == 0
    edit(Path("all.json"), change)
    run = cli("verify", "all.json")
    assert run.code == 1 and "was altered" in run.out and said in " ".join(run.out.split())


def test_a_forged_pass_that_claims_to_be_old_is_still_called_altered(report, cli):
    edit(report, forge_pass)
    edit(report, lambda data: data["audit"].update(version="1.0.0"))
    run = cli("verify", report)
    assert run.code == 1 and "was altered" in run.out and "Confirmed" not in run.out


def test_a_new_file_that_a_glob_matches_is_found(write):
    record = "time [s],axial [ksi]\n0,73\n1,74\n2,73\n3,74\n4,73\n"
    write("s/seas/calm.csv", record)
    write("s/a.yaml", flange(loads=[{"name": "waves", "history": {"file": "seas/*.csv"}, "count": "1 / yr"}]))
    subprocess.run(["boltcheck", "check", "s/a.yaml", "--json", "r.json"])
    verify = ["boltcheck", "verify", "r.json", "--inputs", "s"]
    assert subprocess.run(verify).returncode == 0
    write("s/seas/STORM.CSV", record.replace("74", "95"))
    done = subprocess.run(verify, capture_output=True, text=True)
    assert done.returncode == 1 and "STORM.CSV matches seas/*.csv" in done.stdout and "altered" not in done.stdout


def with_windows_line_ends(path):
    path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))


def test_a_clone_with_windows_line_ends_verifies_the_same_report(report):
    for folder in ("src", "rules"):
        shutil.copytree(ROOT / folder, f"clone/{folder}", ignore=shutil.ignore_patterns("*.ttf"))
    shutil.copytree(PACK, "pack")
    for path in (Path("a.yaml"), *Path("clone/rules").rglob("*.*"), *Path("pack").iterdir()):
        with_windows_line_ends(path)
    done = subprocess.run(
        [sys.executable, "-m", "boltcheck", "verify", report, "--rules", "pack", "--inputs", "."],
        env=os.environ | {"PYTHONPATH": "clone/src"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0 and "only in its line ends" in done.stdout


def test_packs_and_waivers_can_be_required_or_forbidden(report, cli, write):
    waivers = write("w.yaml", {"waivers": [WAIVER]})
    cli("check", write("b.yaml", flange(**VERDICTS["fail"])), "--waivers", waivers, "--json", "waived.json")
    with_windows_line_ends(waivers)
    wider = write("wider.yaml", {"waivers": [WAIVER | {"utilization": 1.2}]})
    for arguments, code, said in [
        (["waived.json", "--waivers", waivers, "--no-rules"], 0, "pass_with_waivers"),
        (["waived.json", "--waivers", wider], 1, "not the recorded one"),
        (["waived.json", "--no-waivers"], 1, "waives stress.membrane"),
        (["waived.json", "--waivers", waivers, "--no-waivers"], 2, "not both"),
        ([report, "--no-waivers"], 0, "verdict is fail"),
        ([report, "--waivers", waivers], 1, "without the waiver file"),
        ([report, "--no-rules"], 1, "made with company-pack"),
        ([report, "--inputs", "nowhere"], 2, "no such folder"),
    ]:
        run = cli("verify", *arguments)
        assert run.code == code and said in " ".join((run.out + run.err).split()), arguments


@pytest.mark.parametrize(
    "content", [b"", b"%PDF-1.7 junk", b"[]", b'{"format": 2}', b'{"verdict": "fail", "verdict": "pass"}', b"id: a"]
)
def test_what_is_no_report_is_bad_input(content, cli, write):
    assert cli("verify", write("r.json", content)).code == 2


def test_diff_puts_regressions_first(cli, write):
    write("old.yaml", flange(bolt__max_yield="125 ksi"))
    loads = [{"name": "lift", "static": {"axial": "75 ksi"}}, *flange(**VERDICTS["fail"])["loads"]]
    write("new.yaml", flange(loads=loads, revision="C", fatigue__design_life="240 months"))
    cli("check", "old.yaml", "--json", "old.json")
    run = cli("diff", "old.json", "new.yaml")
    assert (run.code, run.out) == cli("diff", "old.yaml", "new.yaml")[:2] and run.code == 1
    assert run.out.splitlines()[2:4] == ["Regressions:", "  stress.membrane [hydrotest]: pass 0.964 → fail 1.010"]
    assert (
        "loads[hydrotest].static.axial: 84 ksi → 88 ksi" in run.out
        and "scope.max_yield: review 1.042 → pass 1.000" in run.out
    )
    assert "design_life" not in run.out and "loads[shut-in]" not in run.out
    assert cli("diff", write("a.yaml", FLANGE), "a.yaml")[:2] == (
        0,
        "PASS F-1 rev B  →  PASS F-1 rev B\nNo differences.\n",
    )
