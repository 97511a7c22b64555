"""Every word, row and column of a table is applied, accounted for, or refused."""

import io
import re

import openpyxl
import pytest
import xlwt
import yaml
from odf import opendocument, table
from odf.text import P

from boltcheck.result.serial import dump_result

from support import LBF, refused, value
from table_support import TENSOR, TENSOR_UNITS, asks_about_columns, check_table, cubes, tensor_figures

BINS = "\n20,500\n60,2\n"
BIN_CUBES = 500 * 20**3 + 2 * 60**3
PLAIN = "range [MPa],cycles" + BINS
ONE_CYCLE = "0,500\n1,560\n2,500\n"


@pytest.fixture
def histogram(tmp_path):
    return lambda content, **options: check_table(tmp_path, "histogram", content, **options)


@pytest.fixture
def history(tmp_path):
    return lambda content, **options: check_table(tmp_path, "history", content, **options)


def hints(message):
    """The options that a refusal suggests."""
    return [yaml.safe_load(hint) for hint in re.findall(r"`(\w+: [^`]+)`", message)]


@pytest.mark.parametrize(
    ("header", "factor"),
    [
        ("range [MPa],cycles [10^6]", 1e6),
        ("range [MPa],cycles x1000", 1e3),
        ("range [MPa],cycles (millions)", 1e6),
        ("range [MPa],millions of cycles", 1e6),
        ("range [MPa],kilocycles", 1e3),
        ("range [MPa],half cycles", 0.5),
        ("range [MPa],1/2 cycles", 0.5),
        ("range/2 [MPa],CyclesX1000", 8000),
        ("amplitude [MPa],cycles", 8),
        ("stress +/- [MPa],cycles", 8),
        ("range [10^6 Pa],cycles", 1),
        ("range [1000 kPa],cycles (mill.)", 1e6),
        ("range (10 kHz) [MPa],cycles (100 year storm)", 1),
    ],
)
@pytest.mark.parametrize("count_by", [{}, {"cycles": 2}])
def test_the_words_of_a_header_are_applied_however_its_column_is_chosen(histogram, header, factor, count_by):
    assert cubes(histogram(header + BINS, columns=count_by)) == pytest.approx(BIN_CUBES * factor)


@pytest.mark.parametrize(
    ("header", "options", "said"),
    [
        ("range [MPa],cumulative cycles", {"columns": {"cycles": 2}}, "cumulative"),
        ("range [MPa],CumCycles", {"columns": {"cycles": 2}}, "cumulative"),
        ("range [MPa],cycles >= range", {"columns": {"cycles": 2}}, "cumulative"),
        ("range [MPa],cycles (10e6)", {}, "not understood"),
        ("range [MPa],cycles to failure", {"columns": {"cycles": 2}}, "not applied"),
        ("range [MPa],cycles\n5,1\n# cycles are x1000", {}, "this remark says"),
        ("range [MPa],log N", {"columns": {"cycles": 2}}, "logarithms"),
        ("amplitude [MPa],cycles", {"columns": {"range": 1}}, "half a range"),
        ("range [MPa],cycles", {"columns": {"amplitude": 1}}, "twice an amplitude"),
        ("range [mPa],cycles", {"units": {"range": "MPa"}}, "mPa"),
        ("Cycles in thousands\nrange [MPa],cycles", {}, "in thousands"),
    ],
)
def test_a_header_that_contradicts_its_use_is_refused(histogram, header, options, said):
    message = refused(histogram, header + BINS, **options)
    assert said in message
    assert "boltcheck inspect" in message


@pytest.mark.parametrize(
    ("content", "rows", "columns", "expected"),
    [
        ("range [MPa] \\ mean [MPa],450,500,550\n20,100,300,100\n60,,2,0\n", "range", "mean", BIN_CUBES),
        ("[MPa];20;60\n450;100;0\n500;400;2\nTotal;500;2\n", "mean", "range", BIN_CUBES),
        ("MPa\t450\t500\tTotal\n10\t100\t400\t500\n30\t0\t2\t2\n", "amplitude", "mean", BIN_CUBES),
        ("MPa,400-450,450-500\n0-20,100,400\n40-60,0,2\n", "range", "mean", BIN_CUBES),
        ("MPa,500,520,560\n500,0,200,1\n520,300,0,0\n560,1,0,0\n", "from", "to", BIN_CUBES),
        ("Stresses [MPa]\n    450  500\n20  100  400\n60    0    2\n", "range", "mean", BIN_CUBES),
    ],
)
def test_a_matrix_is_read_only_when_the_spec_says_which_way(histogram, content, rows, columns, expected):
    units = {rows: "MPa", columns: "MPa"}
    assert cubes(histogram(content, matrix={"rows": rows, "columns": columns}, units=units)) == pytest.approx(expected)
    assert "matrix" in refused(histogram, content, columns={"range": 1, "cycles": 2}, units={"range": "MPa"})


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("from [MPa],to [MPa],cycles\n0,20,500\n20,60,2\n", BIN_CUBES),
        ("from [MPa],to [MPa],cycles\n520,500,500\n500,560,2\n", BIN_CUBES),
        ("from [MPa],to [MPa],cycles\n500,520,500\n490,550,2\n", BIN_CUBES),
        ("from [MPa],to [MPa],range [MPa],cycles\n400,420,20,500\n500,560,60,2\n", BIN_CUBES),
    ],
)
def test_from_and_to_are_told_apart(histogram, content, expected):
    assert cubes(histogram(content)) == pytest.approx(expected)


def test_from_and_to_are_asked_about_if_nothing_tells(histogram):
    content = "from [MPa],to [MPa],cycles\n400,420,500\n500,560,2\n"
    edges, turning_points = hints(refused(histogram, content))
    assert cubes(histogram(content, **edges)) == pytest.approx(500 * 420**3 + 2 * 560**3)
    assert cubes(histogram(content, **turning_points)) == pytest.approx(BIN_CUBES)


def test_a_numeric_column_is_used_ignored_or_asked_about(history):
    content = "time [s],axial [MPa],Gauge 2,stroke [mm]\n0,500,7.5,1\n1,560,3.5,3\n2,500,9.5,2\n"
    assert asks_about_columns(history(content))
    assert asks_about_columns(history(content, columns={"axial": 2}))
    assert not asks_about_columns(history(content, ignore=["Gauge 2"]))
    settled = history(content, ignore_others=True)
    assert not asks_about_columns(settled)
    assert "the spec says hold no load: Gauge 2" in dump_result(settled).decode()


@pytest.mark.parametrize(
    "rows",
    [
        "time [s],Bolt,axial [MPa]\n0,B1,500\n0,B2,400\n1,B1,560\n1,B2,410\n2,B1,500\n2,B2,400\n",
        "time [s],Bolt,axial [MPa]\n0,B1,500\n1,B1,560\n2,B1,500\n0,B2,400\n1,B2,410\n2,B2,400\n",
        "t,Arc length [m],axial [MPa]\n0,1.5,500\n0,2,400\n1,1.5,560\n1,2,410\n2,1.5,500\n2,2,400\n",
        "Bolt,axial [MPa]\nB1,500\nB2,400\nB1,560\nB2,410\nB1,500\nB2,400\n",
        "time [s],Bolt,axial [MPa]\n0,1,500\n0,2,400\n1,1,560\n1,2,410\n2,1,500\n2,2,400\n",
    ],
)
def test_several_signals_are_refused_until_one_is_picked(history, rows):
    assert cubes(history(rows, **hints(refused(history, rows))[0])) == pytest.approx(60**3)
    assert "no row fits" in refused(history, rows, where={"2" if rows[0] == "t" else "1": "B7"})


def test_labels_never_refuse_a_histogram(histogram):
    content = "sea,range [MPa],cycles\ncalm,20,250\nstorm,60,2\ncalm,20,250\n"
    assert cubes(histogram(content)) == pytest.approx(BIN_CUBES)
    assert cubes(histogram(content, where={"sea": "storm"})) == pytest.approx(2 * 60**3)


@pytest.mark.parametrize(
    "names",
    [
        "element,ip\n1,1\n1,2",
        "node,step\n1,1\n2,1",
        "Hot spot,Frame\nA,1\nB,1",
        "Node name,x\nA,1.5\nB,2.5",
        "True distance [mm]\n0.5\n1.5",
    ],
)
def test_one_frame_is_no_cycle(names, tmp_path):
    header, first, second = names.split("\n")
    content = f"{header},{','.join(TENSOR)}\n{first},1,2,300,0,0,0\n{second},1,2,400,0,0,0\n"
    assert "only one step" in refused(check_table, tmp_path, "stress_cycle", content, units=TENSOR_UNITS)


@pytest.mark.parametrize("labels", [("Root 1", "Root 2"), ("N101", "N102"), ("first_thread", "last_thread")])
def test_rows_that_are_named_like_points_are_not_taken_for_steps(labels, tmp_path):
    content = f"Name,{','.join(TENSOR)}\n{labels[0]},1,2,300,0,0,0\n{labels[1]},1,2,400,0,0,0\n"
    given = (check_table, tmp_path, "stress_cycle", content)
    assert "points or steps" in refused(*given, units=TENSOR_UNITS)
    assert "only one step" in refused(*given, units=TENSOR_UNITS, columns={"node": "Name"})
    as_steps = check_table(*given[1:], units=TENSOR_UNITS, columns={"step": "Name"})
    renamed = content.replace(labels[0], "make-up").replace(labels[1], "bent")
    assert tensor_figures(as_steps) == tensor_figures(
        check_table(tmp_path, "stress_cycle", renamed, units=TENSOR_UNITS)
    )


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("NODE SX SY SZ SXY SYZ SXZ", "NODE SZ SY SX SXY SYZ SXZ"),
        ("NODE SX SY SZ SXY SYZ SXZ", "NODE EPELX EPELY EPELZ EPELXY EPELYZ EPELXZ"),
        (
            "NODE SX SY SZ SXY SYZ SXZ\n- MPa MPa MPa MPa MPa MPa",
            "NODE SX SY SZ SXY SYZ SXZ\n- ksi ksi ksi ksi ksi ksi",
        ),
        ("stresses for set ROOT", "strains for set ROOT"),
    ],
)
def test_a_listing_of_something_else_is_no_step(first, second, tmp_path):
    content = f"{first}\n7 1 2 300 0 0 0\n8 1 2 310 0 0 0\n\nThe next page\n{second}\n7 3 2 1 0 0 0\n8 3 2 1 0 0 0\n"
    columns = dict(zip(("node", *TENSOR), "1234567", strict=True))
    message = refused(check_table, tmp_path, "stress_cycle", content, columns=columns, units=TENSOR_UNITS)
    assert "a second table" in message


def test_a_first_block_of_one_row_is_not_taken_for_a_title(tmp_path):
    blocks = (f"Step {step}\nnode {' '.join(TENSOR)}\n7 0 0 {szz} 0 0 0\n" for step, szz in enumerate((100, 400, 300)))
    result = check_table(tmp_path, "stress_cycle", "".join(blocks), units=TENSOR_UNITS)
    assert value(result, "load.component_range", "L") == 300


@pytest.mark.parametrize(
    "times",
    [
        ("23:59:55", "00:00:00", "00:00:05"),
        ("2024-02-29T23:59:55", "2024-03-01T00:00:00", "2024-03-01T00:00:05"),
        ("1/15/2024 11:59:55 AM", "1/15/2024 12:00:00 PM", "1/15/2024 12:00:05 PM"),
        ("15.01.2024 10:15:00:000", "15.01.2024 10:15:05:000", "15.01.2024 10:15:10:000"),
        ("0 days 23:59:55", "1 days 00:00:00", "1 days 00:00:05"),
    ],
)
def test_clock_times_must_rise_and_give_the_length(history, times):
    content = "when,axial [MPa]\n{},500\n{},560\n{},500\n"
    whole_year = history(content.format(*times), load={"share_of_time": "100 %"})
    assert cubes(whole_year) == pytest.approx(60**3 * 365.25 * 86400 / 10, rel=1e-3)
    assert "backwards" in refused(history, content.format(times[0], times[2], times[1]))


def test_line_numbers_pick_one_of_two_tables(histogram):
    content = PLAIN + "\nrange [ksi],cycles\n1,1000\n2,10\n"
    first = hints(refused(histogram, content))[0]
    ksi = 1000 * LBF / 25.4**2
    assert cubes(histogram(content, **first)) == pytest.approx(BIN_CUBES)
    assert cubes(histogram(content, header_row=5)) == pytest.approx(1080 * ksi**3)
    assert cubes(histogram(content, header_row=1, first_row=3, last_row=3)) == pytest.approx(2 * 60**3)


def test_numbers_above_a_header_are_neither_dropped_nor_read(history):
    content = "3,700\n4,100\ntime [s],Stud [MPa]\n" + ONE_CYCLE
    (header_row,) = hints(refused(history, content, columns={"axial": 2}))
    assert cubes(history(content, columns={"axial": 2}, **header_row)) == pytest.approx(60**3)


def test_a_scale_among_the_settings_is_not_passed_over(history):
    assert "may still have to be applied" in refused(history, "time [s],axial [MPa]\nScale,1000\n" + ONE_CYCLE)


@pytest.mark.parametrize("name", ["Low frequency range", "Lower flange range", "Range from FE", "Mill stud range"])
def test_a_word_that_changes_nothing_is_no_obstacle(histogram, name):
    assert cubes(histogram(f"{name} [MPa],cycles{BINS}", columns={"range": 1})) == pytest.approx(BIN_CUBES)


@pytest.mark.parametrize(
    "content",
    ["axial [MPa]\nx500\n560\n510\n", "t,axial [MPa]\nO.00,500\n1,560\n2,510\n", "axial [MPa]\n5\n------\n7\n"],
)
def test_a_damaged_sample_is_not_taken_for_part_of_the_layout(history, content):
    assert re.search("is not a number|lost sample", refused(history, content))


@pytest.mark.parametrize("name", ["Stress amplitude", "Stress range", "RMS stress"])
def test_a_measure_of_a_signal_is_not_the_signal(history, name):
    content = f"time [s],{name} [MPa]\n{ONE_CYCLE}"
    assert "not the load itself" in refused(history, content, columns={"axial": 2})
    result = history(content, columns={"axial": 2}, units={"axial": "MPa"}, header_row=0, first_row=2)
    assert cubes(result) == pytest.approx(60**3)


def test_the_cycles_of_another_sea_state_are_asked_about(histogram):
    assert asks_about_columns(histogram("range [MPa],Hs 1 m,Hs 3 m\n20,500,30\n60,2,4\n", columns={"cycles": 2}))


@pytest.mark.parametrize("row", [0, 1])
@pytest.mark.parametrize("lost", ["NaN", "", "OVER"])
def test_a_lost_sample_beside_a_clock_time_is_named(history, row, lost):
    rows = "".join(f"10:15:0{at},{lost if at == row else 500 + at},ok\n" for at in range(4))
    assert f"t.csv:{row + 2}: axial:" in refused(history, "time,axial [MPa],note\n" + rows)


def test_a_word_is_not_cut_from_its_name_to_fit_the_columns(histogram):
    assert refused(histogram, "range [MPa] Remark Million cycles\n20 Hs 3 500\n60 Hs 3 2\n")


def test_statistics_are_known_beside_a_column_of_labels(histogram):
    content = "Bin Sea range[MPa] cycles\n1 calm 20 500\n2 storm 60 2\nMax storm 60 500\n"
    assert cubes(histogram(content)) == pytest.approx(BIN_CUBES)


def test_nastran_leaves_out_the_e(history):
    assert cubes(history("axial [MPa]\n5.+2\n5.6+2\n5000.-1\n")) == pytest.approx(60**3)


def test_an_opendocument_spreadsheet_is_read(histogram):
    book = opendocument.OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(sheet := table.Table(name="Waves"))
    for cells in (("range [MPa]", "cycles"), (20, 500), (60, 2)):
        sheet.addElement(row := table.TableRow())
        for cell in cells:
            kind = {"valuetype": "string"} if isinstance(cell, str) else {"valuetype": "float", "value": cell}
            row.addElement(element := table.TableCell(**kind))
            element.addElement(P(text=str(cell)))
        row.addElement(table.TableCell(numbercolumnsrepeated=16000))
    book.write(stream := io.BytesIO())
    assert cubes(histogram(stream.getvalue())) == pytest.approx(BIN_CUBES)


def test_a_workbook_of_excel_97_is_read(histogram):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Waves")
    for line, cells in enumerate([("range [MPa]", "cycles"), (20, 500), (60, 2)], start=2):
        for column, cell in enumerate(cells, start=1):
            sheet.write(line, column, cell)
    book.save(stream := io.BytesIO())
    assert cubes(histogram(stream.getvalue())) == pytest.approx(BIN_CUBES)


def test_hidden_sheets_and_stray_cells(histogram):
    book = openpyxl.Workbook()
    book.active.title, book.active.sheet_state, book.active["XFD1000000"] = "Old", "hidden", 1
    book.active["A1"] = "Notes"
    waves = book.create_sheet("Waves")
    for cells in (("range [MPa]", "cycles"), (20, 500), (60, 2)):
        waves.append(cells)
    book.active = 1
    book.save(stream := io.BytesIO())
    assert "'Old' (hidden), 'Waves'" in refused(histogram, stream.getvalue(), sheet=1)
    assert cubes(histogram(stream.getvalue(), sheet="Waves")) == pytest.approx(BIN_CUBES)
    assert cubes(histogram(stream.getvalue())) == pytest.approx(BIN_CUBES)


def test_a_hint_lists_every_column_and_guesses_none(history):
    message = refused(history, ",".join(f"c{n}" for n in range(45)) + "\n" + ("1," * 44 + "1\n") * 2)
    assert "40 'c39' and 5 more" in message
    assert {header for hint in hints(message) for header in hint["columns"].values()} == {"HEADER"}


def test_the_hint_for_an_amplitude_gives_the_right_answer(histogram):
    content = "range +/- [MPa],cycles" + BINS
    assert cubes(histogram(content, **hints(refused(histogram, content))[0])) == pytest.approx(8 * BIN_CUBES)
