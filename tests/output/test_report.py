"""The printed working is true: a calculator that knows nothing of our code gets the same numbers from the page."""

import pytest
from books import html_of
from hypothesis import given, settings

import slabcheck

from calculator import evaluate, having, listed, misses, misses_in_rows, number_in, parse, rows_of, text_of
from strategies import axles, decks, piers, steps
from support import SPECIMENS, deck, specimen


def printed_results(page):
    """By case number and id. A row's cell counts only for the cases that the row names."""
    printed = {}
    for element in page.iterfind(".//*[@data-results]"):
        value = number_in(element) if element.tag == "td" else evaluate(having(element, "value")[-1])
        for number, id in (pair.split(":") for pair in element.get("data-results").split()):
            assert printed.setdefault(int(number), {}).setdefault(id, value) == pytest.approx(value, rel=6e-5)
    for table in (table for table in having(page, "uses") if text_of(table.find(".//th")) == "Case"):
        for row in table.find("tbody"):
            tagged = {int(pair.split(":")[0]) for cell in row for pair in cell.get("data-results", "").split()}
            assert tagged <= set(listed(text_of(row[0])))
    return printed


def assert_working_is_true(source, full=True, **options):
    page = parse(html_of(source, full=full, **options))
    missed = [found for equation in having(page, "equation") if (found := misses(equation)) is not None]
    assert len(missed) > 5
    assert max([*missed, *misses_in_rows(page)]) <= 1

    cases, checks = {}, {}
    for result in slabcheck.run("check", slabcheck.load(source, **options)).results:
        cases.setdefault(result.case, {}).update(result.values)
        checks.setdefault(result.case, []).extend(result.checks)
    printed = printed_results(page)
    for number, values in enumerate(cases.values(), 1):
        expected = values if full else {id: values[id] for id in printed[number]}
        assert printed[number] == pytest.approx(expected, rel=5.1e-5, abs=0)

    lines = {number: [] for number in range(1, len(cases) + 1)}
    for row in (row for table in having(page, "checks") for row in rows_of(table)):
        for number in listed(row.get("Case", "1")):
            lines[number] += [(float(row["Ratio"]), row["Verdict"])] * len(row.get("Section", "").split(", "))
    for own, made in zip(lines.values(), checks.values(), strict=True):
        assert sorted(ratio for ratio, _ in own) == pytest.approx(
            sorted(c.utilisation for c in made), rel=0.05, abs=0.0051
        )
        assert sum(verdict == "NG" for _, verdict in own) == sum(not check.ok for check in made)
    return page


@pytest.mark.slow
@pytest.mark.parametrize("path", SPECIMENS, ids=lambda path: path.stem)
def test_every_result_is_worked_and_its_printed_numbers_give_it(path):
    assert_working_is_true(path)


@pytest.mark.parametrize("name", ["bridge-deck", "girder-deck", "old-deck"])
def test_the_short_book_has_every_check_and_true_working(name):
    page = assert_working_is_true(specimen(name), full=False)
    assert len(list(misses_in_rows(page))) > 10


def test_the_short_book_works_both_sides_of_every_bending_check():
    printed = printed_results(parse(html_of(specimen("girder-deck"))))
    for number, result in enumerate(slabcheck.run("design", slabcheck.load(specimen("girder-deck"))).results, 1):
        # The rest are the detailing rules' own figures, and the thickness and strength that were given.
        known = [*printed[number].values(), 24, 30, 100, 300, 230]
        for side in (side for check in result.checks for side in (check.demand, check.limit)):
            assert pytest.approx(side, rel=5.1e-5) in known


@pytest.mark.slow
@settings(max_examples=12)
@given(decks(), steps, axles)
def test_the_working_is_true_of_any_slab(slab, steps, axles):
    assert_working_is_true(slab | {"test.steps": steps, "traffic.axles": axles}, vary={"standard": ["2012", "2017"]})


@settings(max_examples=5)
@given(piers())
def test_the_working_is_true_of_any_pier(source):
    assert_working_is_true(source, vary={"concrete.strength_mpa": [27, 33.3]})


@pytest.mark.slow
def test_the_working_is_true_of_a_sweep_over_branches():
    vary = {"deck.overhang_m": [0.7, 1.13, 1.9], "deck.spacing_m": [2.1, 3.37]}
    assert_working_is_true(specimen("girder-deck"), full=False, vary=vary)


def test_the_calculator_would_notice_a_wrong_constant():
    page = parse(html_of(deck(), full=True).replace("<mn>0.688</mn>", "<mn>0.689</mn>"))
    assert max(misses(equation) or 0 for equation in having(page, "equation")) > 10


def test_the_calculator_would_notice_a_wrong_number_in_a_row():
    # The distribution bars' depth, which no worked stress has.
    html = html_of(deck())
    assert max(misses_in_rows(parse(html))) <= 1
    assert max(misses_in_rows(parse(html.replace(">156.15</td>", ">156.25</td>")))) > 10
