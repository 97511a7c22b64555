import csv
import gc
import json
import resource
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest

import boltcheck
from boltcheck.gate import pool
from boltcheck.gate.pool import run_in_order
from boltcheck.readers.at_hand import SpecAtHand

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
    assert one == three and len(one) == 8 and Path("1.xml").read_bytes() == Path("3.xml").read_bytes()


def test_any_executor_will_do(mixed):
    with ThreadPoolExecutor(3) as executor:
        submission = boltcheck.check_many(mixed, executor=executor)
    assert (submission.exit_code, bool(submission)) == (2, False)
    assert [each.result and each.result.spec.id for each in submission.outcomes if each.exit_code in (0, 2)] == [
        "pass",
        None,
    ]


@pytest.mark.parametrize(("seconds_for_each", "largest_seen"), [(0.001, 32), (0.09, 4), (5, 1)])
def test_slow_items_go_in_small_batches(seconds_for_each, largest_seen, monkeypatch):
    sizes = []
    monkeypatch.setattr(pool, "time", SimpleNamespace(perf_counter=lambda: sum(sizes) * seconds_for_each))

    def copied(batch):
        sizes.append(len(batch))
        return list(batch)

    assert list(run_in_order(copied, range(500), None, lambda n, error: "lost", largest_batch=32)) == list(range(500))
    assert (sizes[0], max(sizes), sizes[-1]) == (1, largest_seen, 1)


def test_an_executor_that_loses_a_batch_loses_only_the_item_to_blame():
    def inverses(numbers):
        return [1 / n for n in numbers]

    with ThreadPoolExecutor(2) as executor:
        found = run_in_order(inverses, range(1000), executor, lambda n, error: "lost", largest_batch=8)
        assert list(found) == ["lost", *(1 / n for n in range(1, 1000))]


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
    for content in (
        {"name": "something else"},
        flange(id="F-2", kind="waivers"),
        flange(id="F-2", kind="boltd"),
        {"id": "F-2", "kind": "result"},
        flange(id="F-2") | {"$schema": "x", "$defs": {"a": 1}},
    ):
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
    cli("check", write("in/a.yaml", flange(id="=1+1<script>", revision="@B;-1")).parent, "--out", "out", "--jobs", 1)
    assert (summary()[0]["id"], summary()[0]["revision"]) == ("'=1+1<script>", "'@B;'-1")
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


def test_a_disk_that_fills_up(mixed, cli):
    cli("check", mixed, "--out", "out", "--jobs", 1)
    assert verdicts()
    run = subprocess.run(
        ["boltcheck", "check", mixed, "--out", "out"], capture_output=True, text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)),
    )  # fmt: skip
    assert run.returncode == 2 and "cannot be written" in run.stderr
    assert verdicts() == {} and [row["verdict"] for row in summary()] == ["bad input"]


def test_a_folder_that_cannot_be_made(mixed, cli, write):
    run = cli("check", mixed, "--out", write("taken", "a file") / "out", "--jobs", 1)
    assert run.code == 2 and "cannot be made" in run.err


def test_a_check_frees_its_inputs_without_waiting_for_the_collector():
    gc.freeze()  # hides what earlier tests have left
    gc.disable()
    try:
        boltcheck.check(SPECS / "riser-year/flange.yaml")
        assert not [held for held in gc.get_objects() if isinstance(held, SpecAtHand)]
    finally:
        gc.enable()
