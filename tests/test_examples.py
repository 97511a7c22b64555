import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import boltcheck
from boltcheck import render_html

from support import EXAMPLES, ROOT, SPECS, status

VERDICTS = {
    "subsea-flange.yaml": "pass",
    "api-flange.yaml": "pass",
    "overloaded-flange.yaml": "fail",
    "surface-tree-flange.toml": "pass",
    "grade-8-cap-screw.json": "pass",
    "inspected-stud.yaml": "incomplete",
    "rolled-metric-bolt.yaml": "pass",
    "pressure-vessel-stud.yaml": "pass",
    "riser-year/flange.yaml": "pass",
    "hot-tensioned-stud.yaml": "pass",
    "tool-joint-nc50.yaml": "review",
    "tool-joint-fe.yaml": "pass",
    "tool-joint-closed-form.yaml": "review",
    "gearbox-cover.yaml": "pass",
    "seawater-test-campaign.yaml": "fail",
}


def run(*command):
    return subprocess.run([str(part) for part in command], capture_output=True, text=True)


@pytest.mark.parametrize("name", VERDICTS)
def test_each_spec_has_the_verdict_it_claims_and_a_whole_report(name):
    result = boltcheck.check(SPECS / name)
    html = render_html(result)
    assert result.verdict == VERDICTS[name]
    assert html.count('role="img"') > len(result.figures) and not re.search(r"\b(nan|None|undefined)\b", html)


def test_the_pressure_vessel_stud_uses_pnae_and_shakedown():
    result = boltcheck.check(SPECS / "pressure-vessel-stud.yaml")
    assert {
        status(result, rule)
        for rule in ("pnae.membrane", "curve.low_cycle_end", "fatigue.damage", "shakedown.ratcheting")
    } == {"pass"}


def test_the_riser_year_comes_from_its_seed():
    assert run(sys.executable, SPECS / "riser-year/generate.py", ".").returncode == 0
    assert {path.name: path.read_text() for path in Path().iterdir()} == {
        path.name: path.read_text() for path in SPECS.glob("riser-year/*.csv")
    }


def test_the_round_trip():
    done = run("sh", EXAMPLES / "round-trip/run.sh", "trip")
    assert done.returncode == 0 and "PASS  PRESS-TIE-024" in done.stdout


def test_the_python_api():
    lines = run(sys.executable, EXAMPLES / "python_api.py").stdout.splitlines()
    assert lines[0].startswith("API 6BX 21-1/4 5K: fail") and lines[-1].startswith("Allowable life")


@pytest.fixture
def connections():
    shutil.copytree(SPECS / "data", "connections/data")
    for name in ("subsea-flange.yaml", "tool-joint-fe.yaml"):
        shutil.copy(SPECS / name, "connections")
    return "connections"


def test_a_fleet_on_a_local_dask_cluster(connections):
    shutil.copy(SPECS / "inspected-stud.yaml", connections)
    done = run(sys.executable, EXAMPLES / "dask_fleet.py", connections, "out")
    assert done.returncode == 3 and "'pass': 2" in done.stdout and "'incomplete': 1" in done.stdout
    assert len(list(Path("out").rglob("*.json"))) == 3


def test_the_plm_hook(connections):
    Path(connections, "tool-joint-fe.yaml").unlink()  # one PDF is enough
    hook = (sys.executable, EXAMPLES / "plm_hook.py", connections, "results", "--rules", EXAMPLES / "company-pack")
    done = run(*hook)
    assert (done.returncode, json.loads(done.stdout)["blocked"]) == (
        1,
        {"connections/subsea-flange.yaml": "stress.membrane"},
    )
    done = run(*hook, "--waivers", EXAMPLES / "waivers.yaml")
    assert (done.returncode, json.loads(done.stdout)["action"]) == (0, "release") and Path(
        "results/subsea-flange.pdf"
    ).exists()


def test_the_plm_hook_leaves_no_earlier_pass_and_reports_none(connections):
    hook = (sys.executable, EXAMPLES / "plm_hook.py", connections, "results")
    assert run("boltcheck", "check", connections, "--out", "results").returncode == 0
    answer = json.loads(run(*hook, "--waivers", "absent.yaml").stdout)
    assert answer["action"] == "reject" and "absent.yaml" in answer["blocked"]["connections"]
    assert list(Path("results").glob("*.json")) == []
    Path("results/subsea-flange.pdf").write_text("the user's own")
    answer = json.loads(run(*hook).stdout)
    assert (answer["action"], answer["blocked"]) == ("reject", {}) and "subsea-flange.pdf" in answer["errors"][0]


def test_the_ci_job(connections):
    shutil.copytree(EXAMPLES / "company-pack", "gate/rules")
    shutil.copy(EXAMPLES / "waivers.yaml", "gate")
    job = yaml.safe_load((EXAMPLES / "ci/gitlab-ci.yml").read_text())["bolts"]
    assert (
        run("sh", "-ec", "\n".join(job["script"])).returncode == 0
        and Path(job["artifacts"]["reports"]["junit"]).exists()
    )
    shutil.copy(SPECS / "inspected-stud.yaml", connections)
    assert run("sh", "-ec", "\n".join(job["script"])).returncode == 3


def test_a_wheel_carries_its_rules_and_templates():
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", Path("dist").resolve()], cwd=ROOT, check=True
    )
    shutil.unpack_archive(next(Path("dist").iterdir()), ".", "zip")
    # The working folder comes first on the path, so this runs the unpacked wheel.
    assert run(sys.executable, "-c", "from boltcheck.resources import RULES; print(RULES)").stdout.strip() == str(
        Path("boltcheck/rules").resolve()
    )
    assert run(sys.executable, "-m", "boltcheck", "init").returncode == 0
    assert run(sys.executable, "-m", "boltcheck", "check", "connection.yaml", "--html", "r.html").returncode == 0
