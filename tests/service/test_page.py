"""The page in real Chromium. Each test leaves its last screenshot in its temporary folder."""

import io
import json
import os
import shutil
from contextlib import contextmanager
from pathlib import Path

import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect, sync_playwright

from support import JOINT, SPECS, flange, subsea_life

CHROMIUM = (
    os.environ.get("CHROMIUM")
    or shutil.which("chromium")
    or shutil.which("chromium-browser")
    or shutil.which("google-chrome")
)
pytestmark = pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="Chromium is not installed")
expect.set_options(timeout=60_000)

DROP = """(files) => {
  const transfer = new DataTransfer();
  for (const [name, bytes] of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
  window.dispatchEvent(new DragEvent("drop", { dataTransfer: transfer, cancelable: true }));
}"""
MARKUP = "<img src=x onerror=alert(1)>"
TOKEN = "a-token-of-some-length"
PIN_PACK = f"""
format: 1
kind: rules
applies_to: acme_pin
kinds: {{acme_pin: {{title: Shear pin}}}}
families: {{pin: Pin}}
documents: {{acme-9: {{name: ACME-9, title: Pins}}}}
inputs:
  pin.force: {{type: force, title: Shear force, required: true, description: "{MARKUP}", usual: [1 N, 1 MN]}}
  pin.area: {{type: area, title: Shear area, required: true}}
  pin.finish: {{type: choice, title: Finish, choices: [ground, turned]}}
parameters:
  pin_stress: {{value: 100 MPa, source: {{document: acme-9, provenance: project}}}}
rules:
  - id: pin.shear
    family: pin
    title: The pin holds
    source: {{document: acme-9}}
    require: pin.force / pin.area <= pin_stress
    remedy: Use a thicker pin.
"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        flags = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=flags)


@contextmanager
def visit(browser, address):
    page = browser.new_page(viewport={"width": 1500, "height": 900})
    page.set_default_timeout(60_000)
    asked, errors = [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(address)
    yield page
    page.screenshot(path="page.png")
    assert page.locator("img").count() == 0  # users' markup has stayed text
    page.close()
    assert errors == [] and all(url.removeprefix("blob:").startswith((address, "data:")) for url in asked)


@pytest.fixture
def page(browser, server):
    with visit(browser, server) as opened:
        yield opened


def box(page, field):
    return page.locator(f'[id="field:{field}"]')


def notes(page, field):
    return page.locator(f'[id="notes:{field}"]')


def drop(page, files):
    page.evaluate(DROP, [[name, list(content)] for name, content in files.items()])


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return Path(download.value.path()).read_bytes()


def test_a_newcomer_gets_from_an_empty_page_and_a_spreadsheet_to_a_pdf(page):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [["Riser analysis"], [], ["Time [s]", "Gauge A", f"{MARKUP} [kN]"]]:
        book.active.append(row)
    for step in range(200):  # 100 cycles of 5 ksi
        book.active.append([step, 73 + 5 * (step % 2), step % 7])
    book.save(saved)
    box(page, "id").wait_for()
    drop(page, {"storm.xlsx": saved.getvalue()})
    expect(page.locator("#offer")).to_contain_text("200 rows of data, on lines 4 to 203")
    expect(page.get_by_role("img", name="Gauge A, row by row, from 73 to 78")).to_be_visible()
    page.keyboard.press("Enter")  # the likeliest use has the focus
    page.get_by_label("Read Gauge A as").select_option("axial")
    page.get_by_label("Unit of Gauge A").fill("ksi")
    page.get_by_label(f"Read {MARKUP} [kN] as").select_option("left out")
    for field, text in {"loads[1].count": "3", "id": "NEW-1", "bolt.thread": "2-8 UNR-2A", "bolt.grade": "L7"}.items():
        box(page, field).fill(text)
    box(page, "environment").select_option("seawater_cp")
    box(page, "design_basis").select_option("API 17D")

    expect(page.locator("#verdict")).to_have_text("INCOMPLETE")
    expect(notes(page, "preload.min")).to_have_text("A check needs this.")
    page.locator("#problems").get_by_text("Quality level").click()
    page.keyboard.type("BSL-3")
    box(page, "bolt.thread_process").select_option("cut")
    box(page, "bolt.coating").select_option("none")
    typed = {"bolt.max_yield": "120 ksi", "bolt.max_hardness": "32", "nut.grade": "7L", "preload.min": "67"}
    for field, text in (
        typed | {"preload.max": "73", "fatigue.design_life": "20", "fatigue.design_factor": "10"}
    ).items():
        box(page, field).fill(text)

    expect(page.locator("#verdict")).to_have_text("PASS")
    expect(page.locator("#text")).to_be_hidden()
    damage = json.loads(downloaded(page, "Download JSON"))["values"]["fatigue.damage"]["value"]
    assert damage == pytest.approx(100 * 3 * 20 / subsea_life(5), rel=0.02)  # make-up adds a little
    first_page = pypdf.PdfReader(io.BytesIO(downloaded(page, "Download PDF"))).pages[0].extract_text()
    assert "NEW-1" in first_page and "PASS" in first_page


def test_the_form_and_the_text_stay_in_step(page):
    page.click("#example")
    page.click("[data-starter=bolted]")
    expect(page.locator("#verdict")).to_have_text("PASS")
    before, reviews = page.input_value("#spec"), []
    page.on("request", lambda request: "/review" in request.url and reviews.append(request))
    box(page, "bolt.max_hardness").fill("")
    # No verdict stays on show beside a spec that it was not given for.
    assert page.inner_text("#verdict") != "PASS" and page.is_disabled("#pdf")
    expect(notes(page, "bolt.max_hardness")).to_contain_text("has no value")
    reviews.clear()
    page.keyboard.insert_text("40")
    expect(page.locator("#verdict")).to_have_text("FAIL")
    assert len(reviews) == 1 and page.input_value("#spec") == before.replace("32 HRC", "40 HRC")

    page.locator("#form-tab").press("ArrowRight")
    page.fill("#spec", before.replace("min: 67 %", f"min: {MARKUP}").replace("20 yr", "25 years"))
    expect(page.locator("#verdict")).to_have_text("NOT CHECKED")
    page.locator("#problems").get_by_text("is not a number").click()
    selected = page.locator("#spec").evaluate("box => box.value.slice(box.selectionStart, box.selectionEnd)")
    assert selected == f"  min: {MARKUP}" and page.locator("#gutter .marked").count() == 1
    page.click("#form-tab")
    expect(notes(page, "preload.min")).to_contain_text(f"'{MARKUP}' is not a number")
    assert [box(page, f"fatigue.design_life{part}").input_value() for part in ("", ":unit")] == ["25", "years"]


def test_a_dropped_spec_is_fixed_with_what_would_pass(page):
    spec = (SPECS / "subsea-flange.yaml").read_text().replace("design_life: 20 yr", "design_life: 100 yr")
    drop(page, {"flange.yaml": spec.encode()})
    expect(page.locator("#problems")).to_contain_text("was not sent with the spec")
    page.set_input_files("#picker", SPECS / "data/waves.csv")
    expect(page.locator("#verdict")).to_have_text("FAIL")
    expect(page.frame_locator("#report").locator("body")).to_contain_text("WH-FLG-001")

    page.click("#search-tab")
    page.select_option("#vary", "fatigue.design_life")
    page.click("#find")
    expect(page.locator("#sizing")).to_contain_text("The design passes with fatigue.design_life")
    page.locator("#sizing").get_by_role("button", name="Use").last.click()
    expect(page.locator("#verdict")).to_have_text("PASS")
    life = box(page, "fatigue.design_life").input_value()
    assert page.input_value("#spec") == spec.replace("100 yr", f"{life} yr") and 20 < float(life) < 100
    page.click("#undo")
    expect(page.locator("#verdict")).to_have_text("FAIL")
    assert page.input_value("#spec") == spec

    pressed = flange(joint=JOINT, riser_loads=False, loads=[{"name": "hydrotest", "static": {"pressure": "300 bar"}}])
    drop(page, {"joint.json": json.dumps(pressed).encode()})
    expect(page.frame_locator("#report").locator("body")).to_contain_text("joint.json")
    page.click("#capacity-tab")
    expect(page.frame_locator("#chart").locator("svg").first).to_contain_text("hydrotest")
    box(page, "revision").fill("C")
    expect(page.locator("#chart")).to_be_hidden()


def test_a_companys_own_kind_has_a_form(browser, start_server, write):
    pack = write("acme/pins.yaml", PIN_PACK).parent
    with start_server("--rules", pack, "--jobs", 1, token=TOKEN) as address, visit(browser, address) as page:
        expect(page.locator("#notice")).to_contain_text("token")
        page.fill("#token", TOKEN)
        page.keyboard.press("Enter")
        page.get_by_label("What is checked").select_option(label="Shear pin")
        expect(page.locator('[id="help:pin.force"]')).to_contain_text(MARKUP)
        box(page, "id").fill("P-1")
        box(page, "pin.force").focus()
        for key in ["1", "1", "Tab", "Tab", "1", "0", "0", "Tab", "Tab", "t"]:  # past each unit, to the finish
            page.keyboard.press(key)
        expect(page.locator("#problems")).to_contain_text("The pin holds (utilization 1.100)")
        assert (
            downloaded(page, "Save spec").decode().endswith("pin:\n  force: 11 kN\n  area: 100 mm²\n  finish: turned\n")
        )
