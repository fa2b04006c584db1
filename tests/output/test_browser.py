"""The book in a real browser. Set SLABCHECK_BROWSER to one that is not on PATH; then these tests cannot be skipped."""

import os
import re
import shutil

import pytest
from playwright.sync_api import sync_playwright

import slabcheck

from support import deck, specimen, write

BROWSER = os.environ.get("SLABCHECK_BROWSER") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "msedge"))), None
)
pytestmark = pytest.mark.skipif(not BROWSER, reason="no Chromium on PATH, so the book was not tested in a browser")

PRINTED_WIDTH = round(175 / 25.4 * 96)
STICKING_OUT = """() => [...document.querySelectorAll("math, table, svg, p, li")]
    .filter(e => e.getBoundingClientRect().right > document.body.getBoundingClientRect().right + 1)
    .map(e => e.textContent)"""
STACKED = """() => [...document.querySelectorAll("mfrac")]
    .map(e => e.children[0].getBoundingClientRect().bottom <= e.children[1].getBoundingClientRect().top)"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-gpu"]
        yield playwright.chromium.launch(executable_path=BROWSER, args=quiet)


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_book_needs_nothing_else_and_fits_a4(browser, lang):
    slab = deck({"name": "<b>橋</b>" * 30, "slab.support": "continuous", "test.programme": "pwri"})
    slab |= {"traffic.axles": [{"load_kn": 20 * k, "per_day": 100} for k in range(1, 11)]}
    slab |= {"test.vibration": [{"upper_kn": 60, "lower_kn": 40, "impact_factors": [0.4] * 30}]}
    path = write("book.html", slabcheck.report(slabcheck.load(slab, specimen("peer-section")), lang=lang)).resolve()
    page, requests, messages = browser.new_page(viewport={"width": PRINTED_WIDTH, "height": 900}, offline=True), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: messages.append(message.text))
    page.emulate_media(media="print")
    page.goto(path.as_uri())

    assert (requests, messages, page.locator("script").count()) == ([path.as_uri()], [], 0)
    assert page.locator("figure svg").count() == 8
    assert set(page.evaluate(STACKED)) == {True}
    assert page.evaluate(STICKING_OUT) == []
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", page.pdf(prefer_css_page_size=True))
    assert {(round(float(width) * 25.4 / 72), round(float(height) * 25.4 / 72)) for width, height in sizes} == {
        (210, 297)
    }
