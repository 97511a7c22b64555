"""The review page in real Chromium. Each test leaves its last screenshot in its temporary folder."""

import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from support import SPECS

CHROMIUM = (
    os.environ.get("CHROMIUM")
    or shutil.which("chromium")
    or shutil.which("chromium-browser")
    or shutil.which("google-chrome")
)
pytestmark = pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="Chromium is not installed")
expect.set_options(timeout=60_000)

DROP = """async (files) => {
  const transfer = new DataTransfer();
  for (const [name, text] of files) transfer.items.add(new File([text], name));
  window.dispatchEvent(new DragEvent("drop", { dataTransfer: transfer, cancelable: true }));
}"""


@pytest.fixture
def page(server):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-gpu", "--disable-quic"])
        page = browser.new_page(viewport={"width": 1500, "height": 900})
        asked, errors = [], []
        page.on("request", lambda request: asked.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(server)
        yield page
        page.screenshot(path="page.png")
        browser.close()
    assert errors == [] and all(url.removeprefix("blob:").startswith((server, "data:")) for url in asked)


def edit(page, old, new):
    page.fill("#spec", page.input_value("#spec").replace(old, new))


def test_from_an_example_to_the_pdf(page):
    page.select_option("#example", "bolted")
    expect(page.locator("#verdict")).to_have_text("PASS")
    edit(page, "84 ksi", "90 ksi")
    expect(page.locator("#verdict")).to_have_text("Changed")
    expect(page.locator("#report")).to_be_hidden()
    expect(page.locator("#pdf")).to_be_disabled()
    page.keyboard.press("Control+Enter")
    expect(page.locator("#verdict")).to_have_text("FAIL")
    expect(page.frame_locator("#report").locator(".verdict b")).to_have_text("FAIL")
    with page.expect_download(timeout=60_000) as download:
        page.click("#pdf")
    assert download.value.suggested_filename == "bolted.pdf" and Path(download.value.path()).read_bytes().startswith(
        b"%PDF"
    )


def test_errors_show_at_their_lines(page):
    page.select_option("#example", "bolted")
    expect(page.locator("#verdict")).to_have_text("PASS")
    edit(page, "min: 67 %", "min: <b>67</b>")
    edit(page, "thread_process", "thread_proces")
    page.click("#check")
    expect(page.locator("#verdict")).to_have_text("NOT CHECKED")
    lines = page.input_value("#spec").splitlines()
    marked = [
        lines[int(number) - 1].split(":")[0].strip() for number in page.locator("#gutter .marked").all_inner_texts()
    ]
    assert marked == ["thread_proces", "min"]
    page.get_by_text("'<b>67</b>' is not a number").click()
    assert (
        page.evaluate(
            "(() => { const e = document.activeElement; return e.value.slice(e.selectionStart, e.selectionEnd); })()"
        )
        == "  min: <b>67</b>"
    )


def test_dropping_a_spec_and_then_its_file(page):
    page.evaluate(DROP, [["subsea-flange.yaml", (SPECS / "subsea-flange.yaml").read_text()]])
    expect(page.locator("#problems")).to_contain_text("was not sent with the spec")
    page.set_input_files("#picker", SPECS / "data/waves.csv")
    expect(page.locator("#verdict")).to_have_text("PASS")
    expect(page.frame_locator("#report").locator("h1")).to_have_text("WH-FLG-001")
