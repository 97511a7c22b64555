"""`boltcheck inspect`, and the flags that it shares with `fit`."""

import json
import re
import shlex

import pytest
import yaml

from boltcheck.cli import main
from boltcheck.inspection import inspect_bytes

from support import refused
from table_support import asks_about_columns, check_spec, cubes, spec_for

ONE_CYCLE = "\n0.0,500.0\n1.0,560.0\n2.0,500.0\n"
BINS = "\n20,500\n60,2\n"
BIN_CUBES = 500 * 20**3 + 2 * 60**3
# log N = 12 - 3 log S, with a tenth of a decade to each side.
TESTS = [(level, f"{1e12 / level**3 * 10**side:.0f}") for level in (100, 150, 200) for side in (-0.1, 0.1)]
FAILURES = "".join(f"{level},{cycles}\n" for level, cycles in TESTS)


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def command(line, content=None, exits=0):
        if content is not None:
            (tmp_path / "t.csv").write_text(content)
        code = main(shlex.split(line))
        printed = capsys.readouterr()
        assert code == exits, printed.err
        return printed.out + printed.err

    return command


def pasted(folder, output, choose=None):
    """The check with the printed lines, and with the comment that starts with `choose` taken in."""
    lines = output[re.search(r"^(history|histogram):$", output, re.MULTILINE).start() :]
    ((form, source),) = yaml.safe_load(lines.replace(f"# {choose}", choose) if choose else lines).items()
    return check_spec(folder, spec_for(form, source))


def test_it_shows_the_layout_the_columns_and_a_plot(run):
    output = run("inspect t.csv", "Rig 4\nTime;Axial;Note\ns;MPa;\n0;500,5;a\n# pause\n1;560;b\n2;510;c\nMax;560;\n")
    for words in ("semicolon-separated, decimal comma", "lines 2, 3", "3 rows", "1 title, 1 comment, 1 statistic"):
        assert words in output
    assert re.search(r"2  Axial +MPa +500.5 to 560\n", output)
    assert f"560 |{' ' * 24}{'*' * 24}\n" in output


@pytest.mark.parametrize(
    ("content", "flags", "expected"),
    [
        ("Stress range [MPa],Cycles" + BINS, "", BIN_CUBES),
        ("Stress amplitude [MPa],kilocycles" + BINS, "", 8000 * BIN_CUBES),
        ("Time [s],Stud #1: stress [MPa]" + ONE_CYCLE, "", 60**3),
        (ONE_CYCLE, "--column axial=2 --unit axial=MPa", 60**3),
        ("Bolt,axial [MPa]\nA,500\nB,1\nA,560\nB,2\nA,500\n", "--where Bolt=A", 60**3),
    ],
)
def test_the_lines_give_the_right_answer(run, tmp_path, content, flags, expected):
    assert cubes(pasted(tmp_path, run(f"inspect t.csv {flags}", content))) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("content", "choose", "expected"),
    [
        ("Stress [MPa],Cycles" + BINS, "columns: {amplitude", 8 * BIN_CUBES),
        ("Stress [MPa],Cycles" + BINS, "columns: {range", BIN_CUBES),
        ("Force range [kN],Cycles" + BINS, None, None),
        ("Range [bar],Cycles" + BINS, None, None),
        ("Stress range,Cycles" + BINS, None, None),
        ("Time [s],Force [kN]" + ONE_CYCLE, None, None),
        ("Time [s],Gauge [MPa]" + ONE_CYCLE, "columns: {axial", 60**3),
        ("Stud A [MPa],Stud B [MPa]\n500,400\n560,410\n500,400\n", None, None),
        ("Bolt,axial [MPa]\nA,500\nB,1\nA,560\nB,2\nA,500\n", "where", 60**3),
        (",450,500,550\n20,100,300,100\n60,0,2,0\n", None, None),
    ],
)
def test_what_the_file_leaves_open_is_left_to_the_user(run, tmp_path, content, choose, expected):
    output = run("inspect t.csv", content)
    assert refused(pasted, tmp_path, output)
    if choose:
        assert cubes(pasted(tmp_path, output, choose)) == pytest.approx(expected)


def test_another_load_is_not_waved_through(run, tmp_path):
    output = run("inspect t.csv", "axial [MPa],Gauge [MPa]\n500,4\n560,9\n500,2\n")
    assert asks_about_columns(pasted(tmp_path, output))
    assert not asks_about_columns(pasted(tmp_path, output, "ignore_others"))


def test_a_column_that_rises_steadily_is_never_offered(run):
    assert set(re.findall(r"columns: \{\w+: (\d)", run("inspect t.csv", ONE_CYCLE))) == {"2"}


def test_a_list_of_channels_is_not_taken_for_the_table(run):
    content = "Channel,Range,Gain\n101,10,100\nScan control,on\n\nTime [s],Gauge [MPa]" + ONE_CYCLE
    assert "Header:   line 5" in run("inspect t.csv", content)


def test_a_file_that_a_check_refuses_is_still_shown(run):
    output = run("inspect t.csv", "time [s],axial [MPa]" + ONE_CYCLE + "3,NaN\n4,505\n")
    assert "500 to 560, 1 empty or unreadable" in output
    assert "t.csv:5: axial: 'NaN'" in output
    assert "   2  dear reader" in run("inspect t.csv", "Hello\ndear reader\n", exits=2)


@pytest.mark.parametrize("rest", [ONE_CYCLE, "\n"])
def test_the_users_text_stays_text(run, rest):
    output = run("inspect t.csv", "\x1b[2Jtime [s],Stud \x1b]0;x\x9b\u202e [MPa]" + rest, exits=2 * (rest == "\n"))
    assert not set(output) & set("\x1b\x9b\u202e")
    assert "\\x1b[2J" in output


def test_thinning_keeps_a_spike(run, tmp_path):
    content = "axial [MPa]\n" + "500\n" * 1234 + "900\n" + "500\n" * 2000
    (column,) = inspect_bytes(content.encode(), "t.csv").table.columns
    assert len(column.signal) == 240
    assert column.signal.count((500, 900)) == 1
    run("inspect t.csv --json t.json", content)
    assert json.loads((tmp_path / "t.json").read_text())["table"]["columns"][0]["highest"] == 900


def test_test_results_get_a_command(run):
    output = run("inspect t.csv", "range [MPa],cycles,outcome\n" + FAILURES.replace("\n", ",failure\n"))
    assert output.endswith("boltcheck fit t.csv\n")


@pytest.mark.parametrize(
    ("last", "flags", "specimens"),
    [
        ("", "--all-failed", 6),
        ("40,1e7\n", "--run-out 1e7", 7),
        ("40,>1e7\n", "", 7),
        ("40,5\n", "--all-failed --last-row 7", 6),
    ],
)
def test_fit_takes_a_table_with_no_outcomes(run, tmp_path, last, flags, specimens):
    run(f"fit t.csv --json f.json {flags}", "range [MPa],cycles\n" + FAILURES + last)
    result = json.loads((tmp_path / "f.json").read_text())
    assert result["specimens"] == specimens
    assert result["values"]["curve.m"]["value"] == pytest.approx(3, rel=1e-4)


@pytest.mark.parametrize(
    ("header", "flags"),
    [
        ("range [MPa],cycles", "--run-out CYCLES"),
        ("range,cycles", "--unit range=UNIT"),
        ("S1 [MPa],cycles", "--column range=HEADER"),
        ("stress [MPa],cycles", "--level amplitude"),
    ],
)
def test_the_hints_of_fit_are_flags(run, header, flags):
    message = run("fit t.csv", f"{header}\n{FAILURES}", exits=2)
    assert flags in message
    assert not re.search(r"`\w+: ", message)
