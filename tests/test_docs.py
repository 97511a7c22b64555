"""The manual is run as a reader would follow it, each page in a folder of its own."""

import os
import re
import runpy
import shlex
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

from boltcheck.describe import all_rules
from boltcheck.engine.definitions import Input
from boltcheck.inputs.loads import COMPONENTS
from boltcheck.library import library_of

from support import EXAMPLES, ROOT, SPECS

DOCS = ROOT / "docs"
GENERATOR = runpy.run_path(str(DOCS / "generate.py"))
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
# The README's commands are the ones that set up and run these tests.
WITH_EXAMPLES = [page for page in PAGES[1:] if "```" in page.read_text()]
INSTALLED_PAGE = "spec.md"  # every command of this one goes through the installed program


def blocks(text):
    return re.findall(r"^```(\w+)\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def start_server(command, port, stack):
    server = stack.enter_context(subprocess.Popen(f"exec {command}", shell=True))
    stack.callback(server.send_signal, signal.SIGINT)
    while server.poll() is None:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    pytest.fail(f"{command} ended")


def run_line(line, cli):
    """The exit code and the output. With `cli`, a plain boltcheck command runs in this process, to save its start."""
    if cli and line.startswith("boltcheck ") and not re.search(r"[|<>&;$*`]", line):
        run = cli(*shlex.split(line, comments=True)[1:])
        return run.code, run.out + run.err
    done = subprocess.run(line, shell=True, capture_output=True, text=True, env=os.environ | {"no_proxy": "*"})
    return done.returncode, done.stdout + done.stderr


def run_lines(script, port, stack, monkeypatch, cli):
    """Each command must exit 0, or as its comment says. Gives the last one's output."""
    output = ""
    for line in script.replace("\\\n", "").splitlines():
        if line.endswith("&"):
            start_server(line[:-1], port, stack)
        elif line.startswith("export "):
            monkeypatch.setenv(*line.removeprefix("export ").split("="))
        else:
            code, output = run_line(line, cli)
            assert code == int(line.partition("# exits ")[2] or 0), f"{line}\n{output}"
    return output


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.name)
def test_the_examples_of_a_page(page, monkeypatch, cli):
    shutil.copytree(SPECS, "specs")
    shutil.copytree(EXAMPLES, "examples")
    port, output = free_port(), ""
    text = re.sub(r"(--port |127\.0\.0\.1:)8000", rf"\g<1>{port}", page.read_text())
    with ExitStack() as stack:
        for language, content in blocks(text):
            if language == "sh":
                output = run_lines(content, port, stack, monkeypatch, None if page.name == INSTALLED_PAGE else cli)
            elif language == "text":
                assert content in output
            elif language == "python":
                assert subprocess.run([sys.executable, "-c", content]).returncode == 0
            else:
                name, _, rest = content.removeprefix("# ").partition("\n")
                Path(name).parent.mkdir(exist_ok=True)
                Path(name).write_text(rest)


def test_the_readme_has_the_test_command_of_ci_and_a_check_that_passes(cli):
    (_, check), (_, tests) = blocks((ROOT / "README.md").read_text())
    assert tests in (ROOT / ".ci/run").read_text()
    shutil.copytree(SPECS, "specs")
    assert cli(*check.partition("bin/boltcheck ")[2].split()).code == 0
    assert Path("report.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("name", GENERATOR["PAGES"])
def test_a_generated_page_is_current(name):
    assert (DOCS / name).read_text() == GENERATOR["page"](name), "run python docs/generate.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_coverage_tables_name_real_rules():
    coverage = (DOCS / "validation.md").read_text().partition("## The guards")[2]
    named = set(re.findall(r"`(\w+\.\w+)`", coverage))
    assert len(named) > 40 and named <= all_rules(library_of()).keys()


def test_validation_names_every_rule_that_asks_for_review():
    named = set(re.findall(r"`(\w+\.\w+)`", (DOCS / "validation.md").read_text()))
    guards = {name for name, (rule, _) in all_rules(library_of()).items() if rule.entry.otherwise == "review"}
    assert guards and not guards - named


def test_the_glossary_has_the_symbols_of_the_packs():
    (book,) = (book for book in library_of().books() if book.kind == "bolted")
    table = (DOCS / "glossary.md").read_text().partition("## Symbols")[2]
    listed = {
        name: symbol.replace("<sub>", "_").replace("</sub>", "")
        for symbol, name in re.findall(r"^\| (.+?) \|.*\| `([\w.]+)` \|$", table, re.MULTILINE)
    }
    assert len(listed) > 40 and listed == {name: book.definitions[name].symbol for name in listed}


def test_the_drawing_names_real_fields():
    (book,) = (book for book in library_of().books() if book.kind == "bolted")
    fields = {each.field for each in book.definitions.values() if isinstance(each, Input)}
    drawing = (DOCS / "joint.svg").read_text()
    hardware = set(re.findall(r'class="field"[^>]*>(\w+\.\w+)<', drawing))
    loads = set(re.findall(r'class="load"[^>]*>([a-z_2]+)<', drawing))
    assert hardware and not hardware - fields
    assert loads and loads <= COMPONENTS.keys()


def test_the_contents_list_every_page():
    listed = set(re.findall(r"\]\(([\w-]+\.md)\)", (DOCS / "README.md").read_text()))
    assert listed == {page.name for page in DOCS.glob("*.md")} - {"README.md"}
