import hashlib
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given, settings

import slabcheck
from slabcheck.output.report import chapter

from calculator import evaluate, having, misses, parse
from strategies import axles, decks, piers, steps
from support import SPECIMENS, cli, deck, specimen, write


@cache
def book(name, lang="en"):
    return slabcheck.report(slabcheck.load(specimen(name)), lang=lang)


def without_figures(source):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(chapter, "inline_svg", lambda *_: "")
        return slabcheck.report(slabcheck.load(source))


def assert_working_is_true(source):
    page = parse(without_figures(source))
    missed = [found for equation in having(page, "equation") if (found := misses(equation)) is not None]
    assert len(missed) > 5
    assert max(missed) <= 1

    cases = {}
    for result in slabcheck.run("check", slabcheck.load(source)).results:
        cases.setdefault(result.case, {}).update(result.values)
    for section, values in zip(having(page, "chapter")[:-1], cases.values(), strict=True):
        worked = (found for found in having(section, "calculation") if found.get("data-id"))
        printed = {found.get("data-id"): evaluate(having(found, "value")[-1]) for found in worked}
        assert printed == pytest.approx(values, rel=5.1e-5, abs=0)


@pytest.mark.parametrize("path", SPECIMENS, ids=lambda path: path.stem)
def test_every_result_is_worked_and_its_printed_numbers_give_it(path):
    assert_working_is_true(path)


@settings(max_examples=12)
@given(decks(), steps, axles)
def test_the_working_is_true_of_any_slab(slab, steps, axles):
    assert_working_is_true(slab | {"test.steps": steps, "traffic.axles": axles})


@settings(max_examples=5)
@given(piers())
def test_the_working_is_true_of_any_pier(source):
    assert_working_is_true(source)


def test_the_calculator_would_notice_a_wrong_constant():
    page = parse(without_figures(deck()).replace("<mn>0.688</mn>", "<mn>0.689</mn>"))
    assert max(misses(equation) or 0 for equation in having(page, "equation")) > 10


def test_the_order_of_a_chapter():
    headings = [found.text.partition(" ")[2] for found in having(parse(book("bridge-deck")), "chapter")[0].iter("h3")]
    main = ["Design conditions", "Section", "Loads and section forces", "Checks", "Fatigue", "Warnings and notes"]
    assert [heading for heading in headings if heading in main] == main


def test_the_record_and_the_defaults():
    html = book("bridge-deck")
    assert hashlib.sha256(specimen("bridge-deck").read_bytes()).hexdigest() in html
    assert f"slabcheck {slabcheck.__version__}" in html
    assert "Rules not checked against their standard" in html
    marks = {row.get("data-key"): having(row, "default")[0].text for row in parse(html).iterfind(".//tr[@data-key]")}
    assert (marks["wheel.load_kn"], marks["slab.spans"], marks["slab.cover_mm"]) == ("default", "default", None)


def test_a_users_text_stays_text():
    text = "<script>alert(1)</script>\"'&{{ 7*7 }}"
    page = parse(
        slabcheck.report(slabcheck.load(deck({"name": text, "note": text, "group": text, "test.programme": "pwri"})))
    )
    assert page.find(".//script") is None
    assert having(page, "chapter")[0].find("h2").text == f"1. {text}"


def test_the_command_writes_the_book_and_exits_by_its_verdicts():
    done = cli("report", write("deck.toml", deck({"rebar.main.bars": "D16@150"})), "-o", "book.html", "--lang", "ja")
    assert done.exit_code == 1
    assert "設計計算書" in Path("book.html").read_text("utf-8")


def test_a_bad_case_has_its_fault_in_the_book_and_a_bad_file_has_no_book():
    write("bad.toml", deck({"slab.thickness_mm": 21}))
    assert (cli("report", "bad.toml", "-o", "book.html").exit_code, Path("book.html").exists()) == (2, False)
    assert cli("report", "bad.toml", write("good.toml", {"slab.span_m": 2}), "-o", "book.html").exit_code == 2
    assert "thickness_cm = 21" in Path("book.html").read_text("utf-8")
