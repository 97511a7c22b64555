"""However a run ends, it does end, and it leaves no earlier pass standing."""

import csv
import json
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree

import psutil
import pytest

from boltcheck.gate import pool
from boltcheck.gate.processes import Processes, WorkerLost

from signalling import send_signals
from support import FLANGE, VERDICTS, flange

NAMED = ["--json", "r.json", "--junit", "r.xml", "--sarif", "r.sarif"]
# The command as it runs on Windows and macOS, where a worker starts afresh.
SPAWNING = [
    sys.executable, "-c",
    "from boltcheck import cli; from boltcheck.gate import processes; processes.CAN_FORK = False; cli.run()",
]  # fmt: skip
SPECS = 50


def command(*arguments, **more):
    return subprocess.run(["boltcheck", "check", *arguments], capture_output=True, text=True, timeout=120, **more)


def verdicts():
    return {path.name: json.loads(path.read_text())["verdict"] for path in Path("out").rglob("*.json")}


def summary():
    return list(csv.DictReader(Path("out/summary.csv").read_text("utf-8-sig").splitlines()))


def assert_recorded(text, code):
    record = json.loads(Path("r.json").read_text())
    assert (record["verdict"], record["exit_code"]) == ("incomplete", code) and text in json.dumps(record)
    assert text in ElementTree.parse("r.xml").find("*/testcase/error").text
    (run,) = json.loads(Path("r.sarif").read_text())["runs"]
    assert run["invocations"] == [{"executionSuccessful": False, "exitCode": code}]
    assert text in run["results"][0]["message"]["text"]


def test_specs_in_the_output_folder_are_checked(write):
    write("s/a.yaml", FLANGE), write("s/flanges/b.yaml", flange(id="2", **VERDICTS["fail"]))
    for _ in range(2):
        run = command("s", "--out", "s/flanges", "--sarif", "s/r.sarif.json")
        assert (run.returncode, run.stderr) == (1, "") and "2 specs" in run.stdout


def test_a_run_on_other_specs_from_another_folder_leaves_no_earlier_result(cli, write):
    write("one/deep/a.yaml", FLANGE), write("two/b.yaml", flange(**VERDICTS["fail"]))
    assert cli("check", "one", "--out", "out", "--junit", "out/all.xml").code == 0
    Path("out/summary.csv").unlink()
    assert command(".", "--out", "../out", cwd="two").returncode == 1
    assert verdicts() == {"b.json": "fail"} and not Path("out/all.xml").exists()


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["in", "--waivers", "broken/w.yaml"], "broken/w.yaml"),
        (["in", "--rules", "broken"], "broken/w.yaml"),
        (["empty"], "no spec was found"),
        (["in", "--jobs", "0"], "--jobs"),
        (["--pdfz", "in"], "--pdfz"),
        (["in", "--html", "r.html"], "take one spec"),
        (["in", "--rules"], "--rules"),
    ],
)
def test_a_submission_that_ends_early_records_why(arguments, said, cli, write):
    write("in/a.yaml", FLANGE), write("broken/w.yaml", "waivers: ["), os.mkdir("empty")
    assert cli("check", "in", "--out", "out", *NAMED).code == 0
    run = command("--out", "out", *NAMED, *arguments)
    assert run.returncode == 2 and said in run.stderr
    assert_recorded(said, 2)
    (row,) = summary()
    assert verdicts() == {} and said in row["remarks"] and "BAD INPUT" in Path("out/summary.html").read_text()


@pytest.mark.parametrize("more", [[], ["--out", "out"]])
def test_a_named_report_survives_bad_input_and_is_said_to_be_old(more, cli, write):
    os.mkdir("out")
    arguments = ["a.yaml", *NAMED, "--html", "out/r.html", *more]
    write("a.yaml", FLANGE)
    assert cli("check", *arguments).code == 0
    report = Path("out/r.html").read_bytes()
    write("a.yaml", flange(preload__min="67"))
    run = command(*arguments)
    assert run.returncode == 2 and "out/r.html is from an earlier run" in run.stderr
    assert Path("out/r.html").read_bytes() == report
    assert_recorded("has no unit", 2)
    write("a.yaml", flange(**VERDICTS["fail"]))
    assert cli("check", *arguments).code == 1 and Path("out/r.html").read_bytes() != report


def test_a_report_that_cannot_follow_a_new_verdict_goes(cli, write, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    run = cli("check", write("a.yaml", flange(**VERDICTS["fail"])), "--pdf", write("r.pdf", "%PDF-1.7 pass"))
    assert (run.code, os.listdir()) == (2, ["a.yaml"]) and "earlier run" not in run.err


def test_an_interrupt_during_the_search_for_specs_is_recorded(cli, write, monkeypatch):
    write("in/a.yaml", FLANGE)
    assert cli("check", "in", "--out", "out", *NAMED).code == 0
    monkeypatch.setattr("boltcheck.cli.check.find_files", lambda _paths: signal.raise_signal(signal.SIGINT))
    assert (cli("check", "in", "--out", "out", *NAMED).code, verdicts()) == (130, {})
    assert_recorded("interrupted", 130)


@pytest.fixture
def under_way(cli, write):
    """A run on failing specs that has written its first result, over the outputs of a run that passed."""

    @contextmanager
    def start(program=("boltcheck",)):
        assert cli("check", write("earlier.yaml", FLANGE), "--out", "out", *NAMED).code == 0
        for number in range(SPECS):
            write(f"in/{number:03}.yaml", flange(id=f"F{number}", **VERDICTS["fail"]))
        arguments = [*program, "check", "in", "--out", "out", *NAMED, "--jobs", "2"]
        with psutil.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as run:
            try:
                while run.poll() is None and not Path("out/000.json").exists():
                    time.sleep(0.002)
                yield run
            finally:
                if run.poll() is None:
                    run.kill()

    return start


@pytest.mark.parametrize(
    ("program", "how"), [(["boltcheck"], signal.SIGKILL), (["boltcheck"], signal.SIGTERM), (SPAWNING, signal.SIGKILL)]
)
def test_a_killed_worker_costs_at_most_the_spec_in_hand(program, how, under_way):
    with under_way(program) as run:
        workers = [child for child in run.children() if "resource_tracker" not in " ".join(child.cmdline())]
        assert len(workers) == 2
        workers[0].send_signal(how)
        errors = run.communicate(timeout=120)[1]
    lost = [row["file"] for row in summary() if row["verdict"] != "fail"]
    assert len(summary()) == len(verdicts()) == SPECS and len(lost) <= 1  # none, if the worker was between specs
    assert run.returncode == (70 if lost else 1) and [line.split(":")[0] for line in errors.splitlines()] == lost


def test_a_spec_that_kills_its_worker_is_named(write):
    for name in "abc":
        write(f"in/{name}.yaml", flange(id=name))
    program = """
import os
from boltcheck import cli
from boltcheck.gate import outcome
real = outcome.checking_file
outcome.checking_file = lambda path, policy: os.kill(os.getpid(), 9) if path.name == "a.yaml" else real(path, policy)
cli.run()
"""
    arguments = [sys.executable, "-c", program, "check", "in", "--out", "out", "--jobs", "2"]
    run = subprocess.run(arguments, capture_output=True, text=True, timeout=120)
    assert run.returncode == 70 and run.stderr.startswith("in/a.yaml: not checked") and "was killed" in run.stderr
    assert verdicts() == {"a.json": "incomplete", "b.json": "pass", "c.json": "pass"}


def test_a_batch_that_kills_its_worker_loses_only_the_item_to_blame():
    def lost(_item, error):
        return type(error)

    items = [0] * 40 + [signal.SIGKILL] + [0] * 7
    with Processes(1, fork=False) as workers:
        answers = list(pool.run_in_order(send_signals, items, workers, lost, largest_batch=3))
        assert answers == [WorkerLost if item else None for item in items]


def test_a_worker_that_dies_while_idle_costs_nothing():
    with Processes(1, fork=False) as workers:
        idle = psutil.Process(workers.submit(os.getpid).result())
        idle.kill()
        while idle.status() != psutil.STATUS_ZOMBIE or idle.num_threads() > 1:
            time.sleep(0.002)
        assert workers.submit(abs, -1).result() == 1


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGTERM])
def test_a_stopped_run_leaves_no_earlier_pass_and_frees_the_folder(how, under_way, cli):
    with under_way() as run:
        run.suspend()
        second = cli("check", "earlier.yaml", "--out", "out")
        assert second.code == 2 and "another run is writing to this folder" in second.err
        run.send_signal(how)
        run.resume()
        errors = run.communicate(timeout=60)[1]  # returns only when the workers have gone too
    assert set(verdicts().values()) == {"fail"} and "Traceback" not in errors
    if how == signal.SIGKILL:
        assert not any(map(os.path.exists, ["out/summary.csv", *NAMED[1::2]]))
    else:
        assert run.returncode == 130 and [row["verdict"] for row in summary()] == ["interrupted"]
        assert_recorded("interrupted", 130)
    assert (cli("check", "earlier.yaml", "--out", "out").code, verdicts()) == (0, {"earlier.json": "pass"})


def test_windows_gets_at_most_61_workers(monkeypatch):
    monkeypatch.setattr(pool, "core_count", lambda: 128)
    assert pool.worker_count(None) == 128
    monkeypatch.setattr(sys, "platform", "win32")
    assert [pool.worker_count(jobs) for jobs in (None, 62, 4)] == [61, 61, 4]
