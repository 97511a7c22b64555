"""Tables as people save them."""

import io

import numpy as np
import openpyxl
import pytest

from boltcheck.readers.tables import ExpectedColumn, Layout, TableSource, delimited, parse_table
from boltcheck.units import STRESS

from support import check, refused, subsea_life, value

LAYOUT = Layout(
    (ExpectedColumn("range", (STRESS,)), ExpectedColumn("mean", (STRESS,)), ExpectedColumn("cycles", kind="count")),
    (("range",), ("cycles",)),
    {"stress": "range or amplitude?"},
    lost_loads="any",
    allows_npy=True,
)
SINGLE = Layout((ExpectedColumn("axial", (STRESS,)),), (("axial",),), lost_loads="any", is_signal=True)
CLEAN = "range [MPa],cycles\n0.5,400000\n12.25,1500\n"
NUMBERED = {"columns": {"range": "1", "cycles": "2"}, "units": {"range": "MPa"}}


def read(content, layout=LAYOUT, **options):
    data = content if isinstance(content, bytes) else content.encode()
    return parse_table(data, "t.csv", TableSource.model_validate({"file": "t.csv", **options}), layout)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def array(values):
    np.save(stream := io.BytesIO(), values)
    return stream.getvalue()


ROWS = [["range [MPa]", "cycles"], [0.5, 400000], [12.25, 1500]]
SAVED = {
    "BOM": (CLEAN.encode("utf-8-sig"), {}),
    "UTF-16 and tabs": (CLEAN.replace(",", "\t").encode("utf-16"), {}),
    "code page": (
        ("Wellen für 1 Jahr\r\n" + CLEAN.replace("[MPa]", "[N/mm²]").replace("\n", "\r\n")).encode("cp1252"),
        {},
    ),
    "old Mac": (CLEAN.replace("\n", "\r"), {}),
    "German": ("Titel;\n\nRANGE (MPa);Cycles\n0,5;400.000\n12,25;1.500\nSumme;401.500\n", {}),
    "French": ("range [MPa];cycles\n0,5;400\u202f000\n12,25;1 500\n", {}),
    "quoted thousands": ('range [MPa],cycles\n0.5,"400,000"\n12.25,"1,500"\nTotal,"401,500"\n', {}),
    "quoted decimal commas": ('range [MPa],cycles\n"0,5",400000\n"12,25",1500\n', {}),
    "sep line": ("sep=;\n" + CLEAN.replace(",", ";"), {}),
    "units row": ("range,cycles\nMPa,-\n0.5,400000\n12.25,1500\n", {}),
    "dashes row": (CLEAN.replace("cycles\n", "cycles\n-,-\n"), {}),
    "preamble": (
        "Riser analysis, run 7\nSample rate,20\n# a comment\n" + CLEAN + "\n,\nSource: the riser report\n",
        {},
    ),
    "empty rows": (CLEAN.replace("\n", "\n\n"), {}),
    "Fortran": ("  range [MPa]   cycles\n  ---------   ------\n  5.0D-01   4.0D+05\n  1.225D+01   1.5D+03\n", {}),
    "numpy header": ("# range_MPa cycles\n5e-1 4e5\n1.225e1 1.5e3\n", {}),
    "other columns": ('bin,cycles,note,Range / MPa\n1,400000,calm,0.5\n2,1500,"rough, cold",12.25\n', {}),
    "wrapped header": ('"range\n[MPa]",cycles\n0.5,400000\n12.25,1500\n', {}),
    "units in cells": ("range,cycles\n0.5 MPa,400000\n12.25 MPa,1500\n", {}),
    "no header": ("0.5,400000\n12.25,1500\n", NUMBERED),
    "own names": ("dS (MPa),N_i\n0.5,400000\n12.25,1500\n", {"columns": {"range": "dS", "cycles": "N_i"}}),
    "workbook": (workbook(Notes=[["Made by", "riser team"]], Waves=[["Title"], [], *ROWS, ["Total", 401500]]), {}),
    "workbook by sheet": (workbook(A=[ROWS[0], [1, 1]], B=[[None, *row] for row in ROWS]), {"sheet": "b"}),
    "workbook with text": (workbook(A=[ROWS[0], ["0,5", "400000"], ["12,25", 1500]]), {}),
    "array": (array(np.array(ROWS[1:])), NUMBERED),
}


@pytest.mark.parametrize("saved", SAVED)
def test_a_table_reads_the_same_however_it_is_saved(saved):
    content, options = SAVED[saved]
    table = read(content, **options)
    assert (table["range"].tolist(), table["cycles"].tolist()) == ([0.5, 12.25], [400000, 1500])


def test_the_description_accounts_for_every_row_and_column():
    description = read("Waves;;\n\nrange [ksi];cycles;note\n0,5;4;a\n# x\n1;2;b\nTotal;6;\n").description
    for words in (
        "semicolon",
        "decimal comma",
        "2 rows",
        "in ksi",
        "1 title",
        "1 comment",
        "1 total",
        "not used: note",
    ):
        assert words in description


@pytest.mark.parametrize(
    ("content", "options", "said"),
    [
        (CLEAN + "NaN,3\n", {}, "t.csv:4: range: 'NaN'"),
        (CLEAN + "3,\n", {}, "t.csv:4: cycles: this cell is empty"),
        (CLEAN + "#DIV/0!,3\n", {}, "t.csv:4: range: '#DIV/0!'"),
        (CLEAN + "#N/A,#N/A\n", {}, "t.csv:4"),
        (CLEAN + ",401500\n", {}, "t.csv:4"),
        (CLEAN + "1e999,3\n", {}, "t.csv:4"),
        (CLEAN + "3,1,500\n", {}, "3 cells"),
        (CLEAN + "see below\n3,4\n", {}, "t.csv:4"),
        (CLEAN + "1O,3\n", {}, "t.csv:4"),
        ("NaN,3\n1.5,2\n", NUMBERED, "t.csv:1"),
        ('range [MPa],cycles,note\n1,2,"\n3,4,"\n5,6,\n', {}, "not closed"),
        ("range [MPa];cycles\n0,5;1\n1.5;2\n", {}, "decimal comma"),
        ("range [MPa]\tcycles\n1,250\t3\n", {}, "two readings"),
        ("range [MPa],cycles\n5,400.000\n", {}, "two readings"),
        ("range,cycles\n1,2\n", {}, "no unit"),
        (CLEAN, {"units": {"range": "ksi"}}, "make them agree"),
        ("range [mm],cycles\n1,2\n", {}, "not a unit that fits"),
        ("stress [MPa],cycles\n1,2\n", {}, "range or amplitude?"),
        ("range [MPa],range [ksi],cycles\n1,2,3\n", {}, "both fit"),
        ("range [MPa],cycles\n", {}, "no rows"),
        ("", {}, "empty"),
        (bytes(range(256)), {}, "binary"),
        ("1.5 2\n3.5\n", NUMBERED, "t.csv:2"),
        (workbook(A=[*ROWS, ["#DIV/0!", "#REF!"], [3, 4]]), {}, "t.csv:4: range: '#DIV/0!'"),
        (workbook(A=[*ROWS, ["=A2*2", "=B2"]]), {}, "never calculated"),
        (workbook(A=ROWS, B=ROWS), {}, "give `sheet`"),
        (workbook(A=ROWS), {"sheet": "Waves"}, "no sheet"),
        (workbook(A=[*ROWS, [True, 3]]), {}, "t.csv:4"),
        (b"PK\x03\x04junk", {}, "not a readable"),
        (array(np.array([[1, 2], [np.nan, 3]])), NUMBERED, "row 2"),
        (array(np.array([{}, {}])), NUMBERED, "not a readable"),
        (array(np.ones((50, 2)))[:-8], NUMBERED, "not a readable"),
    ],
    ids=lambda given: given if isinstance(given, str) and len(given) < 25 and given.isprintable() else "",
)
def test_doubtful_tables_are_refused(content, options, said):
    assert said in refused(read, content, **options)


def test_a_single_column():
    unit = {"units": {"axial": "MPa"}}
    assert read("   +0\n  +56\n  -30\n\n", SINGLE, **unit)["axial"].tolist() == [0, 56, -30]
    assert read("axial [MPa]\n520,5\n530\n", SINGLE)["axial"].tolist() == [520.5, 530]
    assert read("520,5\n530,25\n", SINGLE, decimal="comma", **unit)["axial"].tolist() == [520.5, 530.25]
    assert "one column or several" in refused(read, "520,5\n530,25\n", SINGLE, **unit)
    assert "t.csv:3" in refused(read, "axial [MPa]\n1\n\n2\n", SINGLE)
    assert "t.csv:2" in refused(read, 'axial [MPa]\n""\n1\n2\n', SINGLE)


@pytest.mark.parametrize(("separator", "mark"), [(",", "."), (";", ","), ("\t", "."), (" ", ".")])
def test_long_files_are_read_as_carefully_as_short_ones(separator, mark, monkeypatch):
    monkeypatch.setattr(delimited, "CHUNK", 9000)
    monkeypatch.setattr("boltcheck.readers.tables.reader.LIBRARY_BYTES", 0)
    rows = [f"{n}{mark}5{separator}{n}" for n in range(2000)]

    def with_row(text):
        return "\r\n".join([f"range[MPa]{separator}cycles", *rows[:1500], text, *rows[1500:]])

    for harmless in ("", "# a comment", f"Total{separator}5"):
        table = read(with_row(harmless))
        assert table["range"].tolist() == [n + 0.5 for n in range(2000)]
        assert table.lines.of(1999) == 2002
    for bad in (f"nan{separator}1", f"inf{separator}1", "7", separator.join("123")):
        assert "t.csv:1502" in refused(read, with_row(bad))


def test_too_many_rows_are_refused_before_they_are_parsed(monkeypatch):
    monkeypatch.setattr("boltcheck.readers.tables.layout.MAX_ROWS", 10)
    assert "split the record" in refused(read, CLEAN + "1,1\n" * 2000)


def test_a_table_that_was_read_before_is_read_again_if_its_bytes_or_options_differ(write):
    def damage(**options):
        load = {"name": "waves", "count": "1 total", "histogram": {"file": "h.csv", **options}}
        return value(check(loads=[load]), "fatigue.damage")

    write("h.csv", "range [ksi],cycles\n10,100\n20,100\n")
    whole = damage()
    assert damage() == whole == pytest.approx(100 / subsea_life(10) + 100 / subsea_life(20))
    assert damage(last_row=2) == pytest.approx(100 / subsea_life(10))
    write("h.csv", "range [ksi],cycles\n10,200\n20,200\n")
    assert damage() == pytest.approx(2 * whole)


def test_a_quoted_line_break_in_a_long_file_does_not_shift_the_lines_of_later_messages():
    rows = ["10.5,2,fine\n"] * 20_000
    rows[5_000], rows[15_000] = '10.5,2,"two\nlines"\n', "ten,2,fine\n"
    content = "range [MPa],cycles,remark\n" + "".join(rows)
    assert refused(parse_table, content.encode(), "t.csv", TableSource(file="t.csv"), LAYOUT).startswith("t.csv:15003:")
