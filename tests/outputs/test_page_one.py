"""Page one and the terminal: figures with their limits, words for choices, and what the verdict rests on."""

import io

import click
import pytest
from pypdf import PdfReader
from report_text import page_one_of, text_of

import boltcheck
from boltcheck import ReportOptions, render_html, render_pdf
from boltcheck.outputs import basis, overview, terminal
from boltcheck.outputs.report import measuring
from boltcheck.outputs.report.fonts import TYPEFACES
from boltcheck.outputs.report.sketch import sketch_of
from boltcheck.result import Axis, Figure, Series

from support import FLANGE, JOINT, SPECS, check, cycle, value

PIN = {
    "applies_to": "pin",
    "kinds": {"pin": {"title": "Check of a shear pin"}},
    "sections": {"pin": {"title": "The pin"}},
    "families": {"shear": "Shear", "wear": "Wear"},
    "documents": {"acme": {"name": "ACME 7", "title": "Pins"}},
    "inputs": {
        "pin.force": {"type": "force", "title": "Force on the pin", "symbol": "F", "required": True},
        "pin.area": {"type": "area", "title": "Area of the pin", "symbol": "A", "default": "100 mm^2"},
        "pin.fit": {"type": "choice", "title": "Fit", "choices": ["press_fit", "loose_fit"]},
    },
    "parameters": {
        "allowed": {
            "title": "Allowed shear stress",
            "value": "200 MPa",
            "source": {"document": "acme", "provenance": "unconfirmed"},
        }
    },
    "values": {"shear": {"title": "Shear stress", "symbol": "τ", "formula": "pin.force / pin.area"}},
    "rules": [
        {"id": "shear.stress", "title": "The pin holds", "require": "shear <= allowed"},
        {"id": "wear.fit", "title": "It does not fret", "applies": 'pin.fit == "loose_fit"', "require": "false"},
    ],
    "notes": [{"rests_on": "Model", "text": "The pin is in single shear."}],
}
PIN_SPEC = {"kind": "pin", "id": "P-1", "pin": {"force": "15 kN", "fit": "press_fit"}}


@pytest.fixture
def pin_pack(write):
    def made(**kind):
        cited = {"source": {"document": "acme", "provenance": "primary"}, "remedy": "Use a larger pin."}
        rules = [rule | cited for rule in PIN["rules"]]
        return write("pack/pin.yaml", PIN | {"rules": rules, "kinds": {"pin": PIN["kinds"]["pin"] | kind}}).parent

    return made


def rests_on(result):
    return {each.heading: each.text() for each in basis.reliances(result, result.spec.units)}


def test_checks_stand_by_title_with_their_figures_and_limits():
    result = check()
    first, printed = page_one_of(result), " ".join(click.unstyle(terminal.summary(result)).split())
    # 0.83 × 105 ksi is 87.15 ksi, and two thirds of 105 ksi are 70 ksi.
    assert "Axial bolt stress stays within the allowable (hydrotest) 84 ksi ≤ 87.15 ksi 0.964 PASS" in first
    assert "The lowest preload is high enough 70.35 ksi ≥ 70 ksi 0.995 PASS" in first
    assert "allowable (stress.membrane) hydrotest: 84 ksi, limit ≤ 87.15 ksi, utilization 0.964" in printed
    assert "seawater with cathodic protection" in first and "seawater_cp" not in first
    assert all("against the design life of 20 yr" in text for text in (first, printed))


def test_a_condition_has_no_utilization_whether_it_is_met_or_not():
    assert "resist hydrogen embrittlement 32 HRC ≤ 35 HRC PASS" in page_one_of(check())
    result = check(bolt__max_yield="128 ksi")
    assert "The steel is no stronger than in the tests 128 ksi ≤ 120 ksi REVIEW" in page_one_of(result)
    assert "1.067" not in text_of(render_html(result)) + terminal.summary(result)


def test_the_json_keeps_its_utilizations_and_its_spelling():
    checks = {each.id: each for each in check().checks}
    assert checks["scope.diameter"].utilization == pytest.approx(2 / 3)
    assert "seawater_cp" in checks["scope.environment"].message


def test_a_life_just_short_of_the_design_life_is_not_rounded_up_to_it():
    result = check()
    result.values["fatigue.allowable_life"].value = 19.99996
    assert overview.headlines(result, "si") == ["Allowable life: 19.99996 yr, against the design life of 20 yr"]


# The 2 in seawater specimens failed down to 17 ksi, and the slope is 2.17 (API TR 21TR2, Table 16 and Figure 7).
@pytest.mark.parametrize(
    ("ranges", "percent"),
    [((5,), 100), ((17,), 0), ((10, 20), 19)],  # 1 / (1 + 2 ** 2.17) is 18.2 %
)
def test_the_share_of_the_damage_from_the_extrapolated_curve(ranges, percent):
    result = check(loads=[cycle(66, 66 + each)[0] | {"name": f"range {each}"} for each in ranges])
    assert value(result, "fatigue.extrapolated_percent") == percent
    assert (f"{percent} % of the fatigue damage" in page_one_of(result)) == (percent > 0)


def test_a_refitted_curve_is_named_only_where_it_is_used():
    assert "refit" in rests_on(check(bolt__thread="2 1/4-8 UNR-2A"))["S-N curve"]
    assert "refit" not in rests_on(check())["S-N curve"]


def test_own_figures_defaults_and_what_was_not_assessed():
    loads = [{"name": "test", "static": {"pressure": "10 MPa"}}]
    found = rests_on(check(joint=JOINT, loads=loads, environment="air", riser_loads=False, fatigue=None))
    assert "load factor (0.2)" in found["Your own figures"]
    assert "minimum yield strength (723.9 MPa)" in found["Defaults"]
    assert found["Not assessed"].startswith("Fatigue; stress corrosion")
    assert "S-N curve" not in found


def test_a_long_list_says_how_much_it_leaves_out():
    reliance = basis.Reliance("Defaults", ["first", "second", "third"])
    assert (reliance.text(), reliance.text(most=10)) == ("First; second; third.", "First; and 2 more.")


def test_a_kind_that_declares_nothing_for_the_report(pin_pack):
    result = boltcheck.check(PIN_SPEC, rules=pin_pack())
    first = page_one_of(result)
    for words in (
        "Check of a shear pin",
        "Force on the pin 15 kN",
        "press fit",
        "The pin holds 150 MPa ≤ 200 MPa 0.750",
    ):
        assert words in first
    assert rests_on(result) == {
        "Model": "The pin is in single shear.",
        "Defaults": "Area of the pin (100 mm²).",
        "Not confirmed": "Allowed shear stress (200 MPa).",
        "Not assessed": "Wear.",
    }


def test_a_kind_draws_its_own_schematic(pin_pack):
    callouts = [
        {"text": "<b>Load", "at": [150, 20], "to": [60, 40], "shows": ["pin.force", "shear"]},
        {"text": "Left out", "at": [150, 90], "shows": "revision"},
    ]
    rules = pin_pack(schematic={"shapes": [{"path": "M20 20h80v40h-80z"}], "callouts": callouts})
    result = boltcheck.check(PIN_SPEC, rules=rules)
    assert 'd="M20 20h80v40h-80z"' in render_html(result)
    assert "<b>Load 15 kN 150 MPa Schematic, not to scale" in page_one_of(result)


@pytest.mark.parametrize("path", ['M0 0"/><script>', "M0 0L5", "L1 1", "M0 0h1e999"])
def test_a_path_that_is_none_is_refused(pin_pack, path):
    with pytest.raises(boltcheck.InputError, match=r"pin\.yaml:\d+.*is not a path"):
        boltcheck.check(PIN_SPEC, rules=pin_pack(schematic={"shapes": [{"path": path}]}))


def test_a_part_is_drawn_only_if_the_spec_has_it(pin_pack):
    shapes = [{"path": "M1 1h1", "only_with": "pin"}, {"path": "M2 2h2", "only_without": "pin.fit"}]
    shapes += [{"path": "M3 3h3", "only_with": "pin.area"}, {"path": "M4 4h4", "only_without": "pin.area"}]
    result = boltcheck.check(PIN_SPEC, rules=pin_pack(schematic={"shapes": shapes}))
    assert [shape.path for shape in sketch_of(result, "si").shapes] == ["M1 1h1", "M4 4h4"]


@pytest.mark.parametrize("key", ["only_with", "only_without"])
def test_a_part_cannot_depend_on_a_field_that_there_is_not(pin_pack, key):
    with pytest.raises(boltcheck.InputError, match=r"pin\.yaml:\d+.*'pin\.aera' is not a field.*'pin\.area'"):
        boltcheck.check(PIN_SPEC, rules=pin_pack(schematic={"shapes": [{"path": "M1 1h1", key: "pin.aera"}]}))


def test_an_exhibit_takes_the_place_of_the_schematic_at_one_scale():
    result, axis = check(), Axis("Length", "mm")
    outline = Series("Ring", "line", [100, 120, 120, 100, 100], [0, 0, 10, 10, 0])
    result.outline.drawing = "section"
    result.figures.append(Figure("section", "stress", "Section", axis, axis, [outline]))
    sketch = sketch_of(result, "si")
    assert sketch.is_to_scale and sketch.shapes[0].path == "M6.0 115.0L146.0 115.0L146.0 45.0L6.0 45.0L6.0 115.0"


def test_texts_are_measured_as_the_font_sets_them():
    from PIL import ImageFont

    font = ImageFont.truetype(TYPEFACES / "DejaVuSans.ttf", 1000)
    for text in (
        "Axial bolt stress stays within the allowable",
        "ASTM A320 L7",
        "Highest stress 660.2 MPa > 600.9 MPa.",
    ):
        assert 0.98 <= measuring.width(text) / (font.getlength(text) / 1000) <= 1.08


@pytest.mark.parametrize("spec", [FLANGE, SPECS / "overloaded-flange.yaml", SPECS / "seawater-test-campaign.yaml"])
def test_page_one_is_one_page_on_the_shorter_paper(spec, write):
    styles = '<style>{% include "report.css" %}{% include "print.css" %}</style>'
    own = write("own/report.html", styles + '{% include "sections/summary.html" %}').parent
    pdf = render_pdf(boltcheck.check(spec), ReportOptions(paper="letter", templates=own))
    (page,) = PdfReader(io.BytesIO(pdf.content)).pages
    assert "not to scale" in page.extract_text()
