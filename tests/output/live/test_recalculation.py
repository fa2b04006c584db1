"""The workbook in LibreOffice, with its saved values removed: after any edit it agrees with the product, or stops."""

import contextlib
import random
import re
import tomllib

import pytest

from slabcheck.model.keys import key_of

from office import needs_office
from recalculated import (
    ID,
    MARK,
    RATIO,
    SYMBOL,
    VALUE,
    Edit,
    Seen,
    after,
    assert_agrees,
    assert_shows_no_verdict,
    editable,
    opened,
    product,
    recalculate,
    rows_of,
    warnings_in,
    warnings_of,
    written,
)
from support import ROOT, SPECIMENS, deck, pc_deck, pier, unlike_sides, whole_deck

pytestmark = needs_office

THICKNESS, SPAN, FC = "slab.thickness_mm", "slab.span_m", "concrete.strength_mpa"
MAIN, DISTRIBUTION = "rebar.main.bars", "rebar.distribution.bars"
AXLES = [{"load_kn": 60, "per_day": 2500}, {"load_kn": 140, "per_day": 200}]
STEPS = [{"load_kn": 120, "passes": 20_000}, {"load_kn": 160, "passes": 5000}]

PLAIN = deck()
BUSY = deck(
    {
        "slab.support": "continuous",
        "impact.step_mm": 20,
        "traffic.axles": AXLES,
        "traffic.design_life_years": 100,
        "rebar.support.bars": "D13D16@100",
        "rebar.main.compression": "D13@200",
    }
)
CANTILEVER = deck({"slab.support": "cantilever", SPAN: 0.5, "slab.overhang_m": 1.2, THICKNESS: 280})
WET = BUSY | {"slab.environment": "wet", "steel.grade": "SR235", MAIN: "φ16@100", "options.moments": "bands"}
BY_AREA = deck({MAIN: None, "rebar.main.area_mm2": 1800, "rebar.main.depth_mm": 170, "steel.grade": None}) | {
    "rebar.distribution.depth_mm": 155,
    "steel.yield_mpa": 345,
    "steel.tensile_mpa": 490,
}
PRESTRESSED = deck(
    {"prestress.force_kn": 300, "prestress.area_mm2": 300, "prestress.spacing_mm": 500, "prestress.depth_mm": 105}
)
SPECIMEN = deck({"basis": "measured", "test.steps": STEPS, "test.max_load_kn": 400, "traffic.trucks_per_day": None})
PIER = pier({"pier.lateral_load_kn": 200})
WHOLE = deck({SPAN: None, THICKNESS: 230, "steel.grade": "SD345", "rebar.overhang.bars": "D22@150"}) | {
    "standard": "2017",
    "deck.girders": 4,
    "deck.spacing_m": 2.6,
    "deck.overhang_m": 1.2,
    "deck.flange_mm": 400,
    "deck.haunch_mm": 80,
    "deck.kerb_width_mm": 600,
    "deck.kerb_height_mm": 330,
    "deck.collision_kn_m": 13,
    "deck.collision_height_m": 1.0,
}
GIRDER_END = WHOLE | {"standard": "2012", "slab.zone": "end", "deck.girders": 2}
REPAIRED = WET | {
    "traffic.opened_year": 1975,
    "repair.overlay_mm": 60,
    "repair.milled_mm": 10,
    "repair.environment": "dry",
    "repair.step_mm": 5,
}

FOLLOWED = {
    "a wheel off the overhang": Edit(WHOLE, {"deck.overhang_m": 0.9, "deck.spacing_m": 3.1}),
    "two girders for four": Edit(WHOLE, {"deck.girders": 2, MAIN: "D25@150"}),
    "five girders for two": Edit(GIRDER_END, {"deck.girders": 5, "deck.haunch_mm": 120}),
    "a repaired slab": Edit(REPAIRED, {THICKNESS: 180, "repair.overlay_mm": 40, "impact.step_mm": 25}),
    "thinner": Edit(PLAIN, {THICKNESS: 180}),
    "thicker, past 300": Edit(BUSY, {THICKNESS: 320}),
    "a span past 2.5": Edit(BUSY, {SPAN: 3.2}),
    "a span past 4": Edit(BUSY, {SPAN: 4.6, THICKNESS: 290}),
    "weak concrete": Edit(BUSY, {FC: 18}),
    "between two rows of a table": Edit(PLAIN, {FC: 44}),
    "past the end of a table": Edit(PLAIN, {FC: 72}),
    "other bars": Edit(BUSY, {MAIN: "D22@125", DISTRIBUTION: "φ13@250", "rebar.support.bars": "D16D19@90"}),
    "so much steel that it stays elastic": Edit(BUSY, {MAIN: "D29@100", FC: 21}),
    "a step under the threshold": Edit(BUSY, {"impact.step_mm": 5}),
    "another band": Edit(WET, {"impact.step_mm": 28}),
    "two spans, and many trucks": Edit(BUSY, {"slab.spans": 2, "traffic.trucks_per_day": 2500}),
    "defaults": Edit(PLAIN, {"slab.cover_mm": 25, "wheel.load_kn": 130, "slab.pavement_mm": 80}),
    "heavier axles": Edit(WET, {"traffic.axles": [{"load_kn": 200, "per_day": 900}, {"load_kn": 260, "per_day": 40}]}),
    "a short cantilever": Edit(CANTILEVER, {SPAN: 0.2}),
    "a given area and strength": Edit(BY_AREA, {"rebar.main.area_mm2": 1200, "steel.yield_mpa": 390}),
    "prestress": Edit(PRESTRESSED, {"prestress.force_kn": 450, THICKNESS: 240}),
    "the load on a pier": Edit(PIER, {"pier.lateral_load_kn": 900}),
    "a specimen's strength in the test": Edit(SPECIMEN, {"test.max_load_kn": 350}),
    "a warning under --strict": Edit(PLAIN, {FC: 55}, strict=True),
    "axles under --strict": Edit(WET, {THICKNESS: 150, FC: 21}, strict=True),
    "no warning under --strict": Edit(PLAIN, {THICKNESS: 220}, strict=True),
}
STOPPED = {
    "text": (Edit(PLAIN, {THICKNESS: "thick"}), "Thickness: Give a number from 100 to 1,000."),
    "an empty cell": (Edit(PLAIN, {"slab.pavement_mm": None}), "Pavement: Give a number"),
    "metres for millimetres": (Edit(PLAIN, {THICKNESS: 0.21}), "Thickness: Give a number"),
    "half a span": (Edit(BUSY, {"slab.spans": 2.5}), "whole number"),
    "no such bar": (Edit(PLAIN, {MAIN: "D17@110"}), "Choose a size"),
    "bars far apart": (Edit(PLAIN, {MAIN: "D16@1200"}), "up to 1000"),
    "a rule between keys": (Edit(PLAIN, {MAIN: "D51@100"}), "20270 mm² is over 6 %"),
    "a given depth outside the slab": (Edit(BY_AREA, {THICKNESS: 165}), "170 mm is not within the 165 mm slab"),
    "a quantity's refusal": (Edit(PLAIN, {SPAN: 8.5}), "The span, 8.5 m, is beyond 8 m"),
    "an analysis's refusal": (Edit(CANTILEVER | {"slab.overhang_m": 2}, {SPAN: 1.6}), "up to a span of 1.5 m"),
    "a value that comes back": (Edit(deck({FC: 90}), {FC: 40}), "had no value, and may now have one"),
    "a choice": (Edit(BUSY, {"slab.support": "simple"}), "“Support” is fixed, and was changed"),
    "a formula typed over": (Edit(PLAIN, {"main_depth_mm": 200}), "A formula was overwritten"),
    "other rules under --strict": (Edit(WHOLE, {"deck.girders": 2}, strict=True), "cannot be tested here"),
    "a pier's section": (Edit(PIER, {FC: 30}), "is fixed, and what it rests on has changed"),
    "a stepped test": (Edit(SPECIMEN, {THICKNESS: 200}), "is fixed, and what it rests on has changed"),
    "a long list of axles": (Edit(BUSY | {"traffic.axles": AXLES * 40}, {THICKNESS: 200}), "Damage in a day"),
}
MIXED_LISTS = ("pier.column.rows", "test.vibration")
BASES = (PLAIN, BUSY, CANTILEVER, WET, BY_AREA, PRESTRESSED, SPECIMEN, PIER, WHOLE, GIRDER_END, REPAIRED)


def _typed(chance, key, cells, saved):
    if key_of(key).kind == "list":
        return [{name: 1.2 * number for name, number in item.items()} for item in saved[key]]
    if isinstance(cells[0].value, str):
        sizes = sorted(chance.sample((13, 16, 19, 22, 25), len(cells) - 1))
        return "".join(f"D{size}" for size in sizes) + f"@{chance.choice((75, 100, 150, 250))}"
    low, high = key_of(key).plausible
    value = cells[0].value * chance.uniform(0.6, 1.5) if cells[0].value else chance.uniform(low, (9 * low + high) / 10)
    return round(value) if key_of(key).whole else round(value, 3)


def random_edits(bases, each, seed=0):
    """Of any yellow cells, so that a new key is tried as soon as it is declared."""
    chance, edits = random.Random(seed), []
    for saved, sheet in zip(bases, opened(written(*bases)).worksheets[1:], strict=False):
        cells = {key: found for key, found in editable(sheet).items() if key not in MIXED_LISTS}
        for _ in range(each):
            keys = chance.sample(sorted(cells), 3)
            edits.append(Edit(saved, {key: _typed(chance, key, cells[key], saved) for key in keys}))
    return edits


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    edits = FOLLOWED | {name: edit for name, (edit, _) in STOPPED.items()} | dict(enumerate(random_edits(BASES, 1)))
    with contextlib.chdir(tmp_path_factory.mktemp("edited")):
        return dict(zip(edits, zip(edits.values(), after(list(edits.values())), strict=True), strict=True))


@pytest.mark.parametrize("name", FOLLOWED)
def test_an_edit_is_followed(seen, name):
    edit, sheet = seen[name]
    assert_agrees(sheet, product(edit))
    assert sheet.state.startswith("The input was changed")


def test_the_edits_move_the_verdicts(seen):
    names = ("thinner", "the load on a pier", "a warning under --strict", "no warning under --strict")
    assert [product(seen[name][0]._replace(changes={})).status for name in names] == ["ok"] * 4
    assert [seen[name][1].verdict for name in names] == ["NG", "NG", "NG", "OK"]
    assert seen["a specimen's strength in the test"][1].verdict == "not checked"
    # By hand: 180 − 30 − 15.9/2, and 1.125 + 0.6/26.
    assert seen["thinner"][1].value("main_depth_mm") == pytest.approx(142.05)
    assert seen["a span past 4"][1].value("span_factor") == pytest.approx(1.1480769)


@pytest.mark.parametrize(
    "name", ["a span past 4", "weak concrete", "past the end of a table", "two girders for four", "heavier axles"]
)
def test_warnings_come_alive(seen, name):
    edit, sheet = seen[name]
    assert set(warnings_in(sheet)) == set(warnings_of(product(edit))) > set(warnings_of(product(Edit(edit.saved, {}))))


@pytest.mark.parametrize("name", STOPPED)
def test_an_edit_that_cannot_be_followed_stops_the_sheet(seen, name):
    assert_shows_no_verdict(seen[name][1])
    assert STOPPED[name][1] in seen[name][1].state


def test_random_edits_agree_or_stop(seen):
    tried = [pair for name, pair in seen.items() if isinstance(name, int)]
    for edit, sheet in tried:
        if sheet.stopped:
            assert_shows_no_verdict(sheet)
        else:
            assert_agrees(sheet, product(edit))
    assert sum(not sheet.stopped for _, sheet in tried) > len(tried) / 2


def test_every_saved_value_is_what_the_formulas_give():
    """For each case of the starters, and the first of each specimen file."""
    starters = [ROOT / f"src/slabcheck/cli/starters/{name}.ja.toml" for name in ("deck", "pier")]
    files = [tomllib.loads(path.read_text(encoding="utf-8")) for path in SPECIMENS]
    firsts = [file | {"case": file["case"][:1]} if "case" in file else file for file in files]
    books = [written(*starters, lang="ja"), written(*firsts, *BASES)]
    for data, again in zip(books, recalculate([opened(data) for data in books]), strict=True):
        for sheet in opened(data, values=True):
            saved, computed = ([cell for row in s.values for cell in row] for s in (sheet, again[sheet.title]))
            assert computed == [pytest.approx(cell, rel=1e-9) if type(cell) is float else cell for cell in saved]
            assert not [cell for cell in saved if str(cell).startswith(("#", "Stale", "Out of range"))]


def test_typing_over_any_formula_that_a_verdict_rests_on_is_found():
    """Each kind of cell in turn, on a deck that fails by a minimum and by a stress."""
    failing = whole_deck({"slab.thickness_mm": 200})
    cells = {
        "a limit": ("main_steel_stress", VALUE, 999),
        "a stress": ("main_steel_stress", SYMBOL, 1),
        "a least thickness": ("min_thickness", VALUE, 100),
        "a thickness": ("min_thickness", SYMBOL, 300),
        "a ratio": ("min_thickness", RATIO, 0.5),
        "a hidden ratio": ("min_thickness", ID + 1, -1),
        "a check's verdict": ("min_thickness", MARK, "OK"),
        "a section's verdict": ("main", MARK, "OK"),
        "a value": ("main_total_knm", VALUE, 1),
        "the watch on an input": ("slab.thickness_mm", ID + 1, 0),
    }
    places = {"the stop": "I1", "the verdict": "F3", "the ratio": "E3", "the second guard": "I4"}
    book = opened(written(*(failing | {"name": f"case {k}"} for k in range(len(cells) + len(places) + 2))))
    summary, *sheets, _ = book.worksheets
    for sheet, (id, column, typed) in zip(sheets, cells.values(), strict=False):
        rows_of(sheet, id)[0][column].value = typed
    for sheet, place in zip(sheets[len(cells) :], places.values(), strict=False):
        sheet[place] = "OK" if place == "F3" else 0
    lines = [row for row in summary.iter_rows() if re.match(r"\d+\. case", str(row[0].value))]
    lines[-2][1].value = "OK"
    assert all(sheet.protection.sheet for sheet in book.worksheets)

    (book,) = recalculate([book])
    *typed_over, on_summary, untouched = (
        row for row in book.worksheets[0].values if re.match(r"\d+\. case", str(row[0]))
    )
    for name, line, sheet in zip([*cells, *places], typed_over, book.worksheets[1:], strict=False):
        assert (line[1], "overwritten" in line[5], "overwritten" in Seen(sheet).state) == ("no verdict", True, True), (
            name
        )
    assert "overwritten" in on_summary[5]
    assert (untouched[1], untouched[5]) == ("NG", "The input is as saved.")


def test_unlike_sides_and_prestress_follow_their_edits():
    edits = [
        Edit(unlike_sides(), {"deck.right.footway_depth_mm": 300, "deck.wind_height_m": 4.0}),
        Edit(unlike_sides({"standard": "2012"}), {"deck.right.overhang_m": 2.2, "deck.kerb_height_mm": 250}),
        Edit(pc_deck({"options.checks": "standard"}), {"prestress.spacing_mm": 400, "prestress.depth_mm": 180}),
        Edit(
            pc_deck({"deck.girders": 4, "standard": "2012"}), {"prestress.support_depth_mm": 110, "deck.spacing_m": 5.0}
        ),
    ]
    for edit, seen in zip(edits, after(edits), strict=True):
        assert_agrees(seen, product(edit))
