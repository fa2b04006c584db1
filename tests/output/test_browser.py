"""The book in a real browser. Set SLABCHECK_BROWSER to one that is not on PATH; then these tests cannot be skipped."""

import os
import re
import shutil

import pytest
from books import html_of
from playwright.sync_api import sync_playwright

import slabcheck

from support import ROOT, deck, specimen, write

BROWSER = os.environ.get("SLABCHECK_BROWSER") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "msedge"))), None
)
pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not BROWSER, reason="no Chromium on PATH, so the book was not tested in a browser"),
]

PRINTED_WIDTH = round(175 / 25.4 * 96)
STICKING_OUT = """() => [...document.querySelectorAll("math, table, svg, p, li")]
    .filter(e => e.getBoundingClientRect().right > document.body.getBoundingClientRect().right + 1)
    .map(e => e.textContent)"""
STACKED = """() => [...document.querySelectorAll("mfrac")]
    .map(e => e.children[0].getBoundingClientRect().bottom <= e.children[1].getBoundingClientRect().top)"""
BROKEN_WORDS = """() => {
    const broken = [], words = /[A-Za-z0-9.]+|[ァ-ヶー]+|[一-龠]+/g;
    for (const label of document.querySelectorAll(".label, .number, .source")) {
        const texts = document.createTreeWalker(label, NodeFilter.SHOW_TEXT);
        while (texts.nextNode()) for (const word of texts.currentNode.data.matchAll(words)) {
            const range = new Range();
            range.setStart(texts.currentNode, word.index);
            range.setEnd(texts.currentNode, word.index + word[0].length);
            const tops = [...range.getClientRects()].map(box => box.top);
            if (Math.max(...tops) - Math.min(...tops) > 5) broken.push(word[0]);
        }
    }
    return broken;
}"""
TYPE_SIZES = """() => ["body", "td", "math"]
    .map(tag => getComputedStyle(document.querySelector(`${tag}:not(header *)`)).fontSize)
    .map(size => Math.round(parseFloat(size) * 7.5) / 10)"""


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
    path = write("book.html", html_of(slab, specimen("peer-section"), lang=lang, full=True, drawn=True)).resolve()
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


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize(
    ("source", "most"),
    [(ROOT / "tests/released/format-1-deck.toml", 14), (specimen("girder-deck"), 27)],
    ids=["starter", "deck"],
)
def test_the_book_is_short_and_breaks_no_label_inside_a_word(browser, source, most, lang):
    page = browser.new_page(viewport={"width": PRINTED_WIDTH, "height": 900}, offline=True)
    page.emulate_media(media="print")
    page.set_content(slabcheck.report(slabcheck.load(source), lang=lang))
    assert page.evaluate(TYPE_SIZES) == [9.5, 9.5, 10]
    assert (page.evaluate(BROKEN_WORDS), page.evaluate(STICKING_OUT)) == ([], [])
    assert 5 < len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) <= most
