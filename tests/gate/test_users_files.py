"""No run removes or replaces a file that is the user's."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pyarrow
import pyarrow.parquet
import pypdf
import pytest
import yaml

from boltcheck.gate.own_files import looks_untouched
from boltcheck.gate.targets import refuse_overwriting

from support import EXAMPLES, FLANGE, ROOT, VERDICTS, WAIVER, flange, refused

HISTORY = "axial [ksi]\n75\n76\n75\n"
MANIFEST = Path("out/.boltcheck-manifest")


def command(*arguments):
    return subprocess.run(
        ["boltcheck", "check", *arguments, "--jobs", "1"], capture_output=True, text=True, timeout=120
    )


def everything():
    return {path: path.is_file() and (path.read_bytes(), path.stat().st_mtime_ns) for path in Path().rglob("*")}


def with_history(history, **changes):
    return flange(loads=[{"name": "waves", "history": history, "count": "1 total"}], **changes)


def test_the_input_folder_as_out_keeps_the_users_report_and_table(write):
    write("s/a.yaml", FLANGE), write("s/a.pdf", "mine")
    first, second = command("s", "--out", "s"), command("s", "--out", "s")
    assert (first.returncode, Path("s/a.pdf").read_text()) == (0, "mine")
    assert (second.returncode, second.stdout, second.stderr) == (0, first.stdout, "")
    write("s/summary.csv", HISTORY)
    before, run = everything(), command("s", "--out", "s", "--pdfs", "--junit", "j.xml")
    assert (run.returncode, everything()) == (2, before)
    assert "s/a.pdf: an output would replace" in run.stderr and "s/summary.csv: an output" in run.stderr


@pytest.mark.parametrize("has_manifest", [True, False])
def test_a_signed_report_stays_while_an_untouched_one_goes(has_manifest, cli, write):
    write("in/a.yaml", FLANGE)
    assert cli("check", "in", "--out", "out", "--pdfs").code == 0
    if not has_manifest:
        MANIFEST.unlink()
    shutil.copytree("out", "untouched")
    for how in ({"incremental": False}, {"incremental": True}):  # saved anew, and appended to as by a signature
        writer = pypdf.PdfWriter("untouched/a.pdf", **how)
        writer.add_metadata({"/Subject": "Approved"})
        writer.write("out/a.pdf")
        before = everything()
        assert (cli("check", "in", "--out", "out", "--pdfs").code, everything()) == (2, before)
    for run in (command("in", "--out", "out"), command("in", "--out", "out")):
        assert run.returncode == 0 and "out/a.pdf was changed or signed" in run.stderr
    assert Path("out/a.pdf").read_bytes() == before[Path("out/a.pdf")][0]
    assert cli("check", "in", "--out", "untouched").code == 0 and not Path("untouched/a.pdf").exists()


def test_a_folder_with_no_manifest_loses_only_what_its_summary_lists(cli, write):
    write("in/-a.yaml", FLANGE), write("in/deep/b c.yaml", flange(id="2")), write("in/bad.yaml", "[")
    cli("check", "in", "--out", "out", "--junit", "out/j.xml", "--jobs", 1)
    MANIFEST.unlink()
    shutil.copy("out/-a.json", "out/approved.json")
    run = cli("check", write("c.yaml", flange(**VERDICTS["fail"])), "--out", "out", "--junit", "out/j.xml")
    assert run.code == 1 and "approved.json is not from this run" in run.err
    assert sorted(path.name for path in Path("out").rglob("*.json")) == ["approved.json", "c.json"]


def test_a_released_result_is_known_for_ours_until_it_is_saved_again(write):
    released = ROOT / "tests/released/format-1/result.json"
    assert looks_untouched(released)
    assert not looks_untouched(write("a.json", json.dumps(json.loads(released.read_text()))))


def test_a_result_is_known_for_ours_however_its_release_wrote_an_exponent(write):
    released = (ROOT / "tests/released/format-1/result.json").read_text()
    for spelling in ("1e16", "1e+16"):
        text, count = re.subn(r'"utilization":[\d.]+', f'"utilization":{spelling}', released, count=1)
        assert count and looks_untouched(write("a.json", text))


@pytest.fixture
def inputs(write):
    write("s/direct.yaml", with_history({"file": "data/one record.csv"}, id="1", fatigue__curve={"file": "../c.yaml"}))
    write("s/glob.yaml", with_history({"file": "records/**/*.csv"}, id="2"))
    write("s/scatter.yaml", with_history({"scatter": {"file": "data/states.csv"}}, id="3", preload__min="no unit"))
    write("s/book.yaml", with_history({"scatter": {"file": "data/states.xlsx"}}, id="4"))
    write("s/columns.yaml", with_history({"scatter": {"file": "data/states.parquet"}}, id="5"))
    write("s/broken.yaml", "id: [\nloads:\n  - history: {file: data\\in broken.csv, x: 1}\n")
    write("s/data/states.csv", "file;count\nlisted 1,5.csv;1\ndata/link.csv;1\n".encode("utf-16"))
    book = openpyxl.Workbook()
    book.active.append(["file", "count"]), book.active.append(["in & book.csv", 1]), book.save("s/data/states.xlsx")
    pyarrow.parquet.write_table(pyarrow.table({"file": ["in columns.csv"], "count": [1]}), "s/data/states.parquet")
    for name in ("one record", "listed 1,5", "in & book", "in columns", "in broken", "../records/a/B", "../../far"):
        write(os.path.normpath(f"s/data/{name}.csv"), HISTORY)
    os.symlink("../../far.csv", "s/data/link.csv"), os.link("s/data/one record.csv", "hard"), os.symlink("s", "alias")
    write("c.yaml", {"kind": "sn_curve"}), write("w.yaml", {"waivers": [WAIVER]}), write("logo.svg", "<svg/>")
    shutil.copytree(EXAMPLES / "company-pack", "pack"), shutil.copytree(EXAMPLES / "report-templates", "templates")
    return ["--rules", "pack", "--waivers", "w.yaml", "--logo", "logo.svg", "--templates", "templates"]


def test_no_output_replaces_an_input(inputs, cli):
    before = everything()
    for target in (
        "s/data/one record.csv", "hard", "alias/data/one record.csv", "s/records/a/B.csv", "s/data/states.csv",
        "s/data/listed 1,5.csv", "far.csv", "s/data/in & book.csv", "s/data/in columns.csv", "s/data/in broken.csv",
        "c.yaml", "w.yaml", "W.YAML", "logo.svg", "pack/subsea-bolting.yaml", "pack/new.json",
        "templates/sections/sign-off.html", "s/broken.yaml",
    ):  # fmt: skip
        run = cli("check", "s", *inputs, "--junit", target, "--out", "out", "--jobs", 1)
        assert (run.code, everything()) == (2, before) and run.err.startswith(f"{target}: this "), target


@pytest.mark.parametrize(
    "arguments",
    [
        ["s/scatter.yaml", "--html", "far.csv"],
        ["s", "--junit", "s/data/one record.csv", "--waivers", "absent.yaml"],
        ["s", "--junit", "s/data/one record.csv", "--paper", "a5"],
        ["s/direct.yaml", "--rules", "pack", "--json", "pack/subsea-bolting.yaml"],
    ],
)
def test_an_input_is_safe_however_the_command_ends(arguments, inputs):
    before = everything()
    assert (command(*arguments).returncode, everything()) == (2, before)


@pytest.mark.parametrize(
    "options",
    [
        "--out out --json out/a.json", "--out out --junit out/SUMMARY.csv", "--out new --json new",
        "--out out --json out/.boltcheck-manifest", "--json r --sarif ./R", "--out linked", "--out blocked",
        "--out out --junit out/mine.xml", "--out pack/results --rules pack",
    ],
)  # fmt: skip
def test_outputs_that_clash_touch_nothing(options, cli, write):
    write("in/a.yaml", FLANGE), write("in/deep/b.yaml", flange(id="2")), write("out/mine.xml", "mine")
    write("blocked/deep", "a file"), os.mkdir("linked"), os.symlink("../nowhere", "linked/a.json")
    shutil.copytree(EXAMPLES / "company-pack", "pack")
    before, run = everything(), cli("check", "in", *options.split(), "--jobs", 1)
    assert (run.code, everything()) == (2, before) and "no file was touched" in run.err


def test_a_named_file_that_is_no_input_is_replaced(cli, write):
    write("s/a.yaml", with_history({"file": "h.csv"})), write("s/h.csv", HISTORY)
    write("s/old.xml", "old"), write("out/reserved.json", "")
    cli("check", "s", "--junit", "s/old.xml", "--out", "out", "--json", "out/reserved.json")
    assert "<testsuites" in Path("s/old.xml").read_text()
    assert json.loads(Path("out/reserved.json").read_text())["files"] == ["s/a.yaml"]


def test_the_guard_sees_through_links_and_case(write):
    write("key.p12", "secret"), os.link("key.p12", "hard"), os.symlink("key.p12", "soft")
    for name in ("hard", "soft", "KEY.P12"):
        assert f"{name}: this is an input (as key.p12)" in refused(refuse_overwriting, [name], ["key.p12"])
    write("spec", yaml.safe_dump(FLANGE)).rename("a.yaml"), os.symlink("a.yaml", "report")
    assert "is a spec" in refused(refuse_overwriting, ["report"], [])


def test_a_redirected_standard_output_gets_the_result(write):
    with open("log", "w") as log:
        subprocess.run(["boltcheck", "check", write("a.yaml", FLANGE), "--json", "/dev/stdout"], stdout=log, check=True)
    assert '"verdict":"pass"' in Path("log").read_text()
