import errno
import json
import os
import pty
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml

from boltcheck import describe
from boltcheck.library import library_of

from support import FLANGE, SPECS, VERDICTS, flange


@pytest.mark.parametrize(("verdict", "code"), [("pass", 0), ("fail", 1), ("review", 3), ("incomplete", 3)])
def test_exit_codes_and_the_first_line(verdict, code, cli, write):
    run = cli("check", write("a.yaml", flange(**VERDICTS[verdict])))
    assert (run.code, run.out.split()[0]) == (code, verdict.upper())
    run = cli("check", "a.yaml", "--json", "-")
    assert (run.code, json.loads(run.out)["verdict"], run.err.split()[0]) == (code, verdict, verdict.upper())


@pytest.mark.parametrize("example", describe.starters(library_of()))
def test_init_writes_a_spec_that_passes_and_fits_the_schema(example, cli):
    assert cli("init", "--example", example).code == cli("check", "connection.yaml").code == 0
    jsonschema.validate(yaml.safe_load(Path("connection.yaml").read_text()), json.loads(cli("schema").out))
    assert cli("init").code == 2


def test_the_schema_knows_a_misspelt_key():
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(flange(prelaod={}), describe.schema(library_of()))


@pytest.mark.parametrize(("name", "arguments"), [("spec", []), ("result", ["result"])])
def test_the_kept_schemas_are_current(name, arguments, cli):
    assert json.loads((SPECS / f"{name}.schema.json").read_text()) == json.loads(cli("schema", *arguments).out)


def test_rules_list_show_and_names(cli):
    assert "shakedown.ratcheting" in cli("rules", "list").out
    assert "membrane_ratio = 0.83 (API 6A [secondary])" in cli("rules", "show", "stress.membrane").out
    assert "did you mean" in cli("rules", "show", "stress.membran").err
    assert "bolt.root_area" in cli("rules", "names").out


def test_bad_input_is_recorded_in_a_file_but_not_on_standard_output(cli, write):
    run = cli(
        "check", write("a.yaml", flange(preload__min="67")), "--json", "r.json", "--html", "r.html", "--junit", "-"
    )
    assert (run.code, run.out, sorted(os.listdir())) == (2, "", ["a.yaml", "r.json"])
    assert [each["text"] for each in json.loads(Path("r.json").read_text())["problems"]] == run.err.splitlines()


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["a.yaml", "--json", "a.yaml"],
        ["--json", "b.yaml", "a.yaml"],
        ["a.yaml", "--json", "-", "--junit", "-"],
        ["a.yaml", "--html", "x", "--json", "x"],
        ["a.yaml", "b.yaml", "--pdf", "r.pdf"],
        ["a.yaml", "--pdfs"],
        ["a.yaml", "--jobs", "0"],
        ["a.yaml", "--json", "no/folder/r.json"],
        ["a.yaml", "--json", "."],
        ["a.yaml", "--logo", "b.yaml"],
        ["a.yaml", "--rules", "nowhere"],
        ["a.yaml", "--json", "/dev/full"],
        ["--json", "c.json", "a.yaml"],
        ["d.yaml", "--html", "h.csv"],
    ],
)
def test_bad_usage_is_exit_2_and_harms_no_input(arguments, cli, write):
    inputs = [write(name, FLANGE) for name in ("a.yaml", "b.yaml")] + [
        write("c.json", json.dumps(FLANGE)),
        write("h.csv", "range [ksi],cycles\n1,1\n"),
    ]
    write("d.yaml", flange(loads=[{"name": "a", "histogram": "h.csv", "count": "1 / yr"}]))
    before = [path.read_bytes() for path in inputs]
    assert cli("check", *arguments).code == 2
    assert [path.read_bytes() for path in inputs] == before


def test_an_internal_error_is_70_without_a_traceback(cli, write, monkeypatch):
    monkeypatch.setattr("boltcheck.assembly.verdict_of", lambda _: 1 / 0)
    write("r.json", '{"verdict": "pass"}')
    run = cli("check", write("a.yaml", FLANGE), "--json", "r.json")
    record = json.loads(Path("r.json").read_text())
    assert (run.code, record["exit_code"], record["verdict"]) == (70, 70, "incomplete") and "Traceback" not in run.err


@pytest.mark.parametrize("nameless", [True, False])
def test_a_full_disk_leaves_no_partial_file_and_no_stale_pass(nameless, cli, write, monkeypatch):
    def full(_descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    assert cli("check", write("a.yaml", FLANGE), "--json", "r.json").code == 0
    monkeypatch.setattr(os, "fsync", full)
    if not nameless:
        monkeypatch.delattr(os, "O_TMPFILE")
    run = cli("check", "a.yaml", "--json", "r.json")
    assert (run.code, os.listdir()) == (2, ["a.yaml"]) and "No space left" in run.err


def test_without_pango_the_other_outputs_still_work(cli, write, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    run = cli("check", write("a.yaml", FLANGE), "--pdf", "r.pdf", "--json", "r.json", "--html", "r.html")
    assert (run.code, sorted(os.listdir())) == (2, ["a.yaml", "r.html", "r.json"])
    assert "apt-get install libpango" in run.err and run.out.startswith("PASS")


def test_a_terminal_that_knows_only_ascii(write):
    run = subprocess.run(
        ["boltcheck", "check", write("a.yaml", flange(id="Größe ≤ 3"))],
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "cp437"},
    )
    assert (run.returncode, run.stderr) == (0, b"")


def test_a_progress_bar_on_a_terminal_only():
    command = ["boltcheck", "check", SPECS / "riser-year/flange.yaml"]
    ours, theirs = pty.openpty()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=theirs, check=True, env=os.environ | {"TERM": "xterm"})
    assert b"waves" in os.read(ours, 100_000)
    assert subprocess.run(command, capture_output=True).stderr == b""


def test_rules_that_lack_the_same_inputs_are_listed_together(cli, write):
    out = cli("check", write("a.yaml", flange(loads=[{"name": "test", "static": {"pressure": "5 ksi"}}]))).out
    together = " ".join(out.split()).partition("Waiting for the same: ")[2]
    assert out.count("joint.seal_diameter") <= 4 and "shakedown.ratcheting" in together
