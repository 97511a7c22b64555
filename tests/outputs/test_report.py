import io
import re
import subprocess
from functools import cache
from html.parser import HTMLParser
from itertools import combinations
from pathlib import Path

import click
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfReader

import boltcheck
from boltcheck import ReportOptions, render_html, render_pdf
from boltcheck.outputs import terminal
from boltcheck.outputs.report.charts import NARROW, WIDE, lay_out
from boltcheck.outputs.report.formulas import Printer
from boltcheck.result import Axis, Figure, Series
from boltcheck.result.wording import format_utilization

from support import EXAMPLES, FLANGE, SPECS, VERDICTS, WAIVER, check, flange, worst

HOSTILE = '<img src="file:///nowhere/x.png"><script>alert(1)</script>{{ 7*7 }}{% raw %}</style>"&'


class Text(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.parts, self.tags = [], []
        self.feed(html.partition("</style>")[2])

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.parts.append(data)

    def __str__(self):
        return " ".join("".join(self.parts).split())


@cache
def pages(content, most=None):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages[:most]]


@pytest.mark.parametrize("verdict", [*VERDICTS, "pass_with_waivers"])
def test_layout_and_wording(verdict, snapshot, write, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    waivers = write("waivers.yaml", {"waivers": [WAIVER]}) if verdict not in VERDICTS else None
    result = boltcheck.check(flange(**VERDICTS.get(verdict, VERDICTS["fail"])), waivers=waivers)
    assert result.verdict == verdict
    assert click.unstyle(terminal.summary(result)) == snapshot
    # Hashes and drawing coordinates have tests of their own. After section 3, one verdict stands for all.
    html = re.sub(r"[0-9a-f]{16,64}|(?<= d=\")[^\"]+", "…", render_html(result).partition("</style>")[2])
    assert (
        html
        if verdict == "pass"
        else html.partition('<h2 id="inputs">')[0]
        + "".join(re.findall(r'<div class="rule blocks".*?</div>', html, re.DOTALL))
    ) == snapshot


@pytest.fixture(scope="module")
def failing():
    result = boltcheck.check(SPECS / "overloaded-flange.yaml")
    return result, render_pdf(result)


def test_page_one_answers_the_question(failing):
    first = pages(failing[1].content)[0]
    families = ("Applicability", "Preload", "Stress", "Fatigue", "Stress corrosion", "Shakedown")
    for words in (
        "RSR-FLG-014",
        "FAIL",
        "The joint stays closed at the lowest preload joint.separation [storm]",
        "Bolt circle",
        "What this verdict rests on",
        "Remedy",
        *families,
        "Prepared",
        "Checked",
        "Approved",
    ):
        assert words.replace(" ", "") in first.replace(" ", "")  # versions of pypdf find different spaces


def test_every_page_says_what_it_is(failing):
    texts = pages(failing[1].content)
    assert len(texts) <= 14 and failing[1].warnings == []
    for number, text in enumerate(texts, start=1):
        assert all(words in text for words in ("RSR-FLG-014 rev A", "FAIL", f"page {number} of {len(texts)}"))


def test_the_contents_have_the_right_page_numbers(failing):
    reader = PdfReader(io.BytesIO(failing[1].content))
    marks = {
        mark.title: reader.get_destination_page_number(mark) + 1
        for mark in reader.outline
        if not isinstance(mark, list)
    }
    Path("r.pdf").write_bytes(failing[1].content)
    laid_out = subprocess.run(
        ["pdftotext", "-layout", "-l", "2", "r.pdf", "-"], capture_output=True, text=True, check=True
    ).stdout
    listed = dict(re.findall(r"(?:^| {2})(\d [A-Z].+?) {3,}(\d+)(?= {2}|$)", laid_out, re.MULTILINE))
    assert len(listed) >= 8 and all(int(listed[title]) == page for title, page in marks.items() if title[0].isdigit())


def test_the_structure_of_pdf_a_3b(failing):
    result, pdf = failing
    reader = PdfReader(io.BytesIO(pdf.content))
    root = reader.root_object
    metadata = root["/Metadata"].get_data().decode()
    assert re.search(r'part(="|>)3', metadata) and re.search(r'conformance(="|>)B', metadata)
    assert root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1" and reader.trailer["/ID"] and not reader.is_encrypted
    assert {file.get_object()["/AFRelationship"] for file in root["/AF"]} == {"/Data", "/Source", "/Supplement"}
    assert reader.attachments["overloaded-flange.yaml"] == [(SPECS / "overloaded-flange.yaml").read_bytes()]
    assert reader.attachments["result.json"] == [boltcheck.dump_result(result)]
    for font in reader.pages[0]["/Resources"]["/Font"].values():
        assert "/FontFile2" in font.get_object()["/DescendantFonts"][0]["/FontDescriptor"]
    assert result.audit.sha256["overloaded-flange.yaml"] in "".join(pages(pdf.content))


def test_the_same_inputs_give_the_same_bytes(monkeypatch, write):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    for seed in "12":
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        if seed == "2":  # a machine with no fonts at all
            monkeypatch.setenv("FONTCONFIG_FILE", str(write("fonts.conf", "<fontconfig/>").resolve()))
        subprocess.run(["boltcheck", "check", write(f"{seed}/a.yaml", FLANGE), "--pdf", f"{seed}.pdf"], check=True)
    assert Path("1.pdf").read_bytes() == Path("2.pdf").read_bytes()


def test_formulas_in_symbols_numbers_and_result():
    text = str(Text(render_html(check())))
    for words in (
        "σax ≤ km · σy,L", "84 ksi ≤ 0.83 × 105 ksi → 84 ksi ≤ 87.15 ksi", "API TR 21TR2, 4.2 (2) [primary]",
        "dr = D − 0.8 · Td − 1.24491 · P = 2 in − 0.8 × 0.0077612 in − 1.24491 × 0.125 in = 1.8382 in",
        "105 ksi (default)",
    ):  # fmt: skip
        assert words in text
    assert "579.2 MPa ≤ 600.9 MPa" in str(Text(render_html(check(), ReportOptions("si"))))


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("1 - (2 - 3)", "1 − (2 − 3)"),
        ("(1 + 2) * 3", "(1 + 2) · 3"),
        ("sqrt(1 / (2 * 3))", "√(1/(2 · 3))"),
        ("sqrt(1 / (2 / 3))", "√(1/(2/3))"),
        ("(-2) ** 2", "(−2)2"),
        ("2 * (1 + 1 if true else 3)", "2 · (1 + 1)"),
        ("1 - -2", "1 − (−2)"),
    ],
)
def test_brackets_keep_the_meaning(formula, printed, write):
    result = boltcheck.check(
        FLANGE, rules=write("pack/a.yaml", {"values": {"x": {"title": "X", "formula": formula, "report": True}}}).parent
    )
    assert str(Text(f"</style>{Printer(result.values, 'si', {}).symbols(result.values['x'].formula)}")) == printed


@given(st.floats(-9, -2), st.sampled_from([-1, 1]), st.sampled_from(["si", "us"]))
def test_rounding_never_contradicts_a_verdict(power, sign, system):
    result = check(loads__0__static__axial=f"{87.15 * (1 + sign * 1.5 * 10**power)!r} ksi")
    governing = worst(result, "stress.membrane")
    left, printed, right = re.findall(
        r"[\d.]+|[≤>]", str(Printer({}, system, {}).outcome(governing.require)).replace("&gt;", ">")
    )
    is_met = governing.status == "pass"
    assert (float(left) <= float(right), printed == "≤", float(format_utilization(governing.utilization)) <= 1) == (
        is_met,
    ) * 3


def test_users_text_stays_text(write):
    spec = flange(
        id=HOSTILE[:58],
        title=HOSTILE,
        notes=HOSTILE + "\x1b[2J\u202e",
        prepared_by=HOSTILE,
        loads__1__name=HOSTILE,
        bolt__quality=HOSTILE,
    )
    waivers = write(
        "w.yaml",
        {
            "waivers": [
                WAIVER | {"connection": spec["id"], "rule": "scope.quality", "reason": HOSTILE, "approver": HOSTILE}
            ]
        },
    )
    result = boltcheck.check(spec, waivers=waivers)
    html = render_html(result)
    assert HOSTILE in str(Text(html)) and "\x1b" not in html and "\u202e" not in html
    assert not [tag for tag, attributes in Text(html).tags if tag in ("img", "script", "link") or "src" in attributes]
    pdf = render_pdf(result)
    assert "{{ 7*7 }}" in pages(pdf.content, most=1)[0] and pdf.warnings == []
    assert "\x1b[2J" not in terminal.summary(check(id="a\x1b[2J", loads__0__name="b\x1b[2J"))


def test_rendering_reads_no_file_and_warns_of_a_missing_glyph(write):
    Image.new("RGB", (9, 9)).save("secret.png")
    write("own/sections/sign-off.html", f'<img src="{Path("secret.png").resolve().as_uri()}">')
    pdf = render_pdf(check(title="\U0010fffd"), ReportOptions(templates=Path("own")))
    assert not any(page.images for page in PdfReader(io.BytesIO(pdf.content)).pages)
    assert any("U+10FFFD" in warning for warning in pdf.warnings) and any(
        "disallowed" in warning for warning in pdf.warnings
    )


def test_paper_logo_and_templates(cli, write):
    Image.new("RGB", (300, 100), "navy").save("logo.png")
    options = ["--paper", "Letter", "--logo", "logo.png", "--templates", EXAMPLES / "report-templates"]
    assert cli("check", write("a.yaml", FLANGE), "--pdf", "r.pdf", "--html", "r.html", *options).code == 0
    page = PdfReader("r.pdf").pages[0]
    assert (page.mediabox.width, page.mediabox.height, len(page.images)) == (612, 792, 1)
    assert "Uncontrolled when printed" in page.extract_text() and "data:image/png;base64" in Path("r.html").read_text()


def test_a_logo_cannot_draw_outside_its_box():
    logo = b"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 45 16">
    <rect x="-500" y="-500" width="1000" height="1000" fill="#0f0"/></svg>"""
    only_page_one = Path("own/report.html")
    only_page_one.parent.mkdir()
    only_page_one.write_text('<style>{% include "report.css" %}</style>{% include "sections/summary.html" %}')
    pdf = render_pdf(check(), ReportOptions(logo=logo, templates=only_page_one.parent))
    drawn = subprocess.run(["pdftoppm", "-r", "25.4", "-l", "1", "-png"], input=pdf.content, capture_output=True)
    green = {colour: count for count, colour in Image.open(io.BytesIO(drawn.stdout)).getcolors(10**5)}[0, 255, 0]
    assert green == pytest.approx(45 * 16, rel=0.2)  # square millimetres


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("own/sections/signoff.html", "x", "did you mean 'sections/sign-off.html'"),
        ("own/sections/audit.html", "\n{% if %}", "audit.html:2"),
        ("own/sections/audit.html", "\n\n{{ nothing.at_all }}", "audit.html:3"),
        ("own/sections/audit.html", "{{ spec.__class__.__mro__ }}", "unsafe"),
    ],
)
def test_broken_templates(name, content, said, cli, write):
    write(name, content)
    run = cli("check", write("a.yaml", FLANGE), "--html", "r.html", "--templates", "own")
    assert (run.code, Path("r.html").exists()) == (2, False) and said in run.err


def test_five_hundred_loads_and_many_waivers_still_make_a_readable_report(write):
    loads = [
        {
            "name": f"case {n}",
            "cycle": {"from": {"axial": "73 ksi"}, "to": {"axial": f"{74 + n / 30} ksi", "bending": "20 ksi"}},
            "count": "1e3 / yr",
        }
        for n in range(500)
    ]
    long = "A long text that goes on. " * 7
    spec = flange(
        loads=loads,
        title=long,
        project=long,
        prepared_by=long,
        bolt__max_hardness="40 HRC",
        bolt__coating="zinc_electroplated",
        nut__grade="2H",
    )
    waivers = write(
        "w.yaml",
        {"waivers": [WAIVER | {"reason": long * 9, "approver": long, "load": f"case {n}"} for n in range(400, 406)]},
    )
    result = boltcheck.check(spec, rules=EXAMPLES / "company-pack", waivers=waivers)
    content = render_pdf(result, ReportOptions(paper="letter")).content
    reader, (first,) = PdfReader(io.BytesIO(content)), pages(content, most=1)
    assert len(reader.pages) <= 20 and all(words in first for words in ("case 499", "Approved", "Waivers"))
    assert b"case 250" in reader.attachments["result.json"][0]


@given(st.floats(-12, 12), st.floats(0, 14), st.booleans(), st.booleans(), st.sampled_from([NARROW, WIDE]))
def test_tick_labels_never_collide(power, spread, log, zero, width):
    values = [10**power, 10 ** (power + spread)]
    axis = Axis("A", log=log, zero=zero)
    chart = lay_out(Figure("f", "f", "F", axis, axis, [Series("s", "line", values, values)]), "si", width)
    for scale, room in ((chart.x, lambda text: 5.8 * len(text)), (chart.y, lambda _: 10)):
        labels = [(scale.place(value), room(text)) for value, text in scale.ticks if text]
        assert len(labels) >= 2 and all(abs(a[0] - b[0]) >= (a[1] + b[1]) / 2 for a, b in combinations(labels, 2))
    assert all(
        chart.x.start <= x <= chart.x.end and chart.y.end <= y <= chart.y.start for x, y in chart.series[0].points
    )
    assert max(len(text) for _, text in chart.y.ticks) * 5.8 <= chart.x.start - 16
