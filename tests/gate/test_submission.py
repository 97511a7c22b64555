import csv
import gc
import json
import os
import resource
import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import boltcheck
from boltcheck.facts.case import Case
from boltcheck.gate import outcome

from support import FLANGE, SPECS, VERDICTS, WAIVER, flange


@pytest.fixture
def mixed(write):
    for verdict, changes in VERDICTS.items():
        write(f"in/{verdict}.yaml", flange(id=verdict, **changes))
    write("in/deep/bad.yaml", flange(id="bad", preload__min="67"))
    return "in"


def summary(folder="out"):
    return list(csv.DictReader(Path(folder, "summary.csv").read_text("utf-8-sig").splitlines()))


def verdicts(folder="out"):
    return {path.name: json.loads(path.read_text())["verdict"] for path in Path(folder).rglob("*.json")}


def test_one_bad_spec_does_not_stop_the_rest(mixed, cli):
    run = cli("check", mixed, "--out", "out", "--json", "-", "--jobs", 1)
    assert run.code == 2 and "in/deep/bad.yaml:" in run.err
    assert verdicts() == {f"{verdict}.json": verdict for verdict in VERDICTS} | {"bad.json": "incomplete"}
    assert [row["verdict"] for row in summary()] == ["fail", "incomplete", "pass", "review", "bad input"]
    everything = json.loads(run.out)
    assert (everything["format"], everything["verdict"], len(everything["results"])) == (1, "fail", 5)
    assert "BAD INPUT" in Path("out/summary.html").read_text()


@pytest.mark.parametrize(
    ("names", "code"),
    [
        (["pass", "pass"], 0),
        (["pass", "review"], 3),
        (["incomplete", "fail"], 1),
        (["fail", "deep/bad"], 2),
        (["pass", "absent"], 2),
    ],
)
def test_the_exit_code_is_the_worst(names, code, mixed, cli):
    assert cli("check", *(f"in/{name}.yaml" for name in names), "--jobs", 1).code == code


def test_results_are_the_same_for_any_jobs(mixed):
    for jobs in "13":
        subprocess.run(
            ["boltcheck", "check", mixed, "--out", jobs, "--junit", f"{jobs}.xml", "--jobs", jobs], capture_output=True
        )
    one, three = ({path.relative_to(jobs): path.read_bytes() for path in Path(jobs).rglob("*.*")} for jobs in "13")
    assert one == three and len(one) == 7 and Path("1.xml").read_bytes() == Path("3.xml").read_bytes()


def test_any_executor_will_do(mixed):
    with ThreadPoolExecutor(3) as executor:
        submission = boltcheck.check_many(mixed, executor=executor)
    assert (submission.exit_code, bool(submission)) == (2, False)
    assert [each.result and each.result.spec.id for each in submission.outcomes if each.exit_code in (0, 2)] == [
        "pass",
        None,
    ]


def test_no_spec_is_an_error(cli, write):
    write("in/waivers.yaml", {"kind": "waivers", "waivers": []})
    run = cli("check", "in", "--jobs", 1)
    assert run.code == 2 and "no spec was found" in run.err


def test_twins_are_both_refused_but_revisions_are_not(cli, write):
    write("in/a.yaml", FLANGE), write("in/b.yaml", flange(id="f-1")), write("in/c.yaml", flange(revision="C"))
    run = cli("check", "in", "--out", "out", "--jobs", 1)
    assert run.code == 2 and "in/a.yaml:2: id: in/b.yaml has the same id and revision" in run.err
    assert verdicts() == {"a.json": "incomplete", "b.json": "incomplete", "c.json": "pass"}


def test_other_files_are_told_apart_by_kind_and_listed(cli, write):
    write("in/a.YAML", FLANGE), write("in/curve.yaml", {"kind": "sn_curve"}), write("in/b.yaml.bak", FLANGE)
    for _ in range(2):  # the second run meets the first one's results
        run = cli("check", "in", "--out", "in", "--jobs", 1)
        assert run.code == 0 and "curve.yaml (an S-N curve)" in run.out and "b.yaml.bak" in run.out
    for content in ({"name": "something else"}, flange(id="F-2", kind="waivers"), flange(id="F-2", kind="boltd")):
        write("in/.other.yaml", content)
        assert cli("check", "in", "--jobs", 1).code == 2


def test_names_that_clash_get_files_of_their_own(cli, write):
    paths = [
        write("x/a.yaml", FLANGE),
        write("y/a.yaml", flange(id="2")),
        write("x/a.json", json.dumps(flange(id="3"))),
    ]
    assert cli("check", *paths, "--out", "out", "--jobs", 1).code == 0
    assert sorted(verdicts()) == ["a.json.json", "a.yaml-2.json", "a.yaml.json"]
    assert cli("check", "x/a.json", "--out", "x").code == 2 and json.loads(paths[2].read_text())["id"] == "3"


def test_a_formula_stays_text_in_the_csv_and_markup_in_the_page(cli, write):
    cli("check", write("in/a.yaml", flange(id="=1+1<script>", revision="@B")).parent, "--out", "out", "--jobs", 1)
    assert (summary()[0]["id"], summary()[0]["revision"]) == ("'=1+1<script>", "'@B")
    assert "<script>" not in Path("out/summary.html").read_text()


def test_a_waiver_for_no_connection_is_reported(mixed, cli, write):
    waivers = write("w.yaml", {"waivers": [WAIVER]})
    for target in (mixed, "in/pass.yaml"):
        assert "stress.membrane for F-1" in cli("check", target, "--waivers", waivers, "--jobs", 1).out


def test_a_spec_that_goes_bad_leaves_no_stale_pass(cli, write):
    assert cli("check", write("a.yaml", FLANGE), "--out", "out", "--pdfs").code == 0 and Path("out/a.pdf").exists()
    assert cli("check", write("a.yaml", "id: ["), "--out", "out").code == 2
    assert verdicts() == {"a.json": "incomplete"} and not Path("out/a.pdf").exists()


def test_a_renamed_or_removed_spec_leaves_no_stale_pass(cli, write):
    write("in/a.yaml", FLANGE), write("in/gone.yaml", flange(id="2")), write("out/mine.json", '{"verdict": "mine"}')
    assert cli("check", "in", "--out", "out", "--jobs", 1).code == 0
    Path("in/gone.yaml").unlink()
    write("in/a.toml", "id = [")
    assert cli("check", "in", "--out", "out", "--jobs", 1).code == 2
    assert verdicts() == {"a.yaml.json": "pass", "a.toml.json": "incomplete", "mine.json": "mine"}


def test_a_broken_pack_leaves_no_stale_pass(cli, write):
    assert cli("check", write("in/a.yaml", FLANGE).parent, "--out", "out", "--jobs", 1).code == 0
    assert cli("check", "in", "--out", "out", "--rules", write("pack/a.yaml", "rules: [").parent).code == 2
    assert os.listdir("out") == []


@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_killed_worker_is_an_error_and_the_run_goes_on(cli, write, monkeypatch):
    def check_or_die(path, policy, real=outcome.check_file):
        return os.kill(os.getpid(), signal.SIGKILL) if path.name == "00.yaml" else real(path, policy)

    for number in range(30):
        write(f"in/{number:02}.yaml", flange(id=f"F{number}"))
    assert cli("check", "in", "--out", "out", "--jobs", 2).code == 0
    monkeypatch.setattr(outcome, "check_file", check_or_die)
    assert cli("check", "in", "--out", "out", "--jobs", 2).code == 70
    assert (verdicts()["00.json"], verdicts()["29.json"], len(summary())) == ("incomplete", "pass", 30)


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGTERM])
def test_a_killed_run_leaves_no_partial_file_and_no_stale_pass(how, write):
    for number in range(400):
        write(f"in/{number:03}.yaml", flange(id=f"F{number}", **VERDICTS["fail"]))
        write(f"out/{number:03}.json", '{"verdict": "pass"}')
    write("out/summary.csv", "pass"), write("all.xml", "pass")
    run = subprocess.Popen(
        ["boltcheck", "check", "in", "--out", "out", "--junit", "all.xml", "--jobs", "2"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )
    while run.poll() is None and (Path("out/399.json").exists() or not Path("out/000.json").exists()):
        time.sleep(0.01)
    run.send_signal(how)
    errors = run.communicate(timeout=60)[1]  # returns only when the workers have gone too
    assert run.returncode not in (0, 1, 3) and b"Traceback" not in errors
    assert (
        set(verdicts().values()) == {"fail"} and not Path("out/summary.csv").exists() and not Path("all.xml").exists()
    )
    assert all(json.loads(path.read_text()) for path in Path("out").iterdir())


def test_a_disk_that_fills_up(mixed):
    subprocess.run(["boltcheck", "check", mixed, "--out", "out"], capture_output=True)
    run = subprocess.run(
        ["boltcheck", "check", mixed, "--out", "out"], capture_output=True, text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)),
    )  # fmt: skip
    assert run.returncode == 2 and "cannot be written" in run.stderr
    assert [path for path in Path("out").rglob("*") if path.is_file()] == []


def test_a_folder_that_cannot_be_made(mixed, cli, write):
    run = cli("check", mixed, "--out", write("taken", "a file") / "out", "--jobs", 1)
    assert run.code == 2 and "cannot be made" in run.err


def test_a_check_frees_its_inputs_without_waiting_for_the_collector():
    gc.collect()
    gc.disable()
    try:
        boltcheck.check(SPECS / "riser-year/flange.yaml")
        assert not [held for held in gc.get_objects() if isinstance(held, Case)]
    finally:
        gc.enable()
