"""The workbook as it is written, read without a spreadsheet program."""

import re

import pytest

from slabcheck import InputError

from recalculated import MARK, SOURCE, SYMBOL, UNIT, VALUE, Seen, editable, opened, rows_of, written
from support import ROOT, deck, pier, values

STARTERS = [ROOT / f"src/slabcheck/cli/starters/{name}.ja.toml" for name in ("deck", "pier")]


def cells(book):
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value is not None]


def test_a_value_is_a_formula_on_the_cells_that_it_rests_on():
    data = written(deck())
    sheet, saved = opened(data).worksheets[1], opened(data, values=True).worksheets[1]
    (row,), ((thickness,), (pavement,)) = (
        rows_of(sheet, "dead_load_kn_m2"),
        (editable(sheet)[key] for key in ("slab.thickness_mm", "slab.pavement_mm")),
    )
    assert row[VALUE].value == f"=(24.5*{thickness.coordinate}+22.5*{pavement.coordinate})/1000"
    assert [row[k].value for k in (0, SYMBOL, UNIT)] == ["Dead load", "w", "kN/m²"]
    assert row[SOURCE].value.startswith("JRA")
    assert saved[row[VALUE].coordinate].value == pytest.approx(24.5 * 0.21)


def test_the_saved_values_are_the_results():
    seen = Seen(opened(written(deck()), values=True).worksheets[1])
    for command in ("design", "punching", "fatigue"):
        results = values(command, deck())
        assert {id: seen.value(id) for id in results} == pytest.approx(results, rel=1e-12)
    assert (seen.verdict, seen.state) == ("OK", "The input is as saved.")


def test_choices_and_solved_values_are_marked_as_fixed():
    sheet = opened(written(pier()), values=True).worksheets[1]
    marks = {id: rows_of(sheet, id)[0][MARK].value for id in ("steel.grade", "ultimate_moment_knm", "shear_1_kn")}
    assert marks == {"steel.grade": "fixed", "ultimate_moment_knm": "fixed", "shear_1_kn": None}


def test_a_solved_value_that_no_check_needs_is_left_out_and_named():
    specimen = deck({"basis": "measured", "test.max_load_kn": 400})
    designed, tested = opened(written(deck(), specimen), values=True).worksheets[1:3]
    assert not rows_of(designed, "main_plate_knm")
    assert any("Not recalculated" in row[0] and "Plate moment" in row[0] for row in Seen(designed).section("Notes"))
    assert rows_of(tested, "main_plate_knm")[0][MARK].value == "fixed"


def test_what_was_not_checked_is_never_ok():
    by_area = deck({"rebar.main.bars": None, "rebar.main.area_mm2": 1800, "rebar.main.depth_mm": 170})
    book = opened(written({"slab.span_m": 2.0}, by_area | {"rebar.distribution.depth_mm": 155}), values=True)
    assert Seen(book.worksheets[1]).verdict == book.worksheets[0]["B4"].value == "not checked"
    assert rows_of(book.worksheets[-2], "main_spacing_max")[0][MARK].value == "not checked"


def test_a_case_with_bad_input_has_its_fault_and_no_sheet():
    book = opened(written(deck({"name": "bad", "slab.thickness_mm": 21}), deck({"name": "good"})), values=True)
    assert book.sheetnames == ["Summary", "2 good", "Bars"]
    row = next(row for row in book["Summary"].values if row[0] and row[0].startswith("1. "))
    assert row[1] == "ERROR"
    assert "slab.thickness_mm" in row[2]


@pytest.mark.parametrize(
    "text", ["=7*6", "{=A1}", "<r><t>x</t></r>", "http://example.com/", "'a'!\"[:]*?/\\" * 9, "𠮷田橋"]
)
def test_a_users_text_stays_text(text):
    book = opened(written(deck({"name": text, "note": text, "project.title": text})))
    holding = [cell for cell in cells(book) if text in str(cell.value)]
    assert len(holding) == 4
    assert {cell.data_type for cell in holding} == {"s"}
    assert all(cell.hyperlink.target is None for cell in holding if cell.hyperlink)
    assert len(book.sheetnames[1]) <= 31


def test_too_many_cases_are_refused():
    with pytest.raises(InputError, match="at most 50 cases"):
        written(deck() | {"case": [{"name": str(number)} for number in range(51)]})


def test_every_formula_is_within_what_excel_takes():
    axles = [{"load_kn": 20 + 3 * k, "per_day": 10} for k in range(60)]
    book = opened(written(deck({"traffic.axles": axles, "traffic.design_life_years": 100}), *STARTERS))
    assert len(editable(book.worksheets[1])["traffic.axles"]) == 120
    for formula in (cell.value for cell in cells(book) if cell.data_type == "f"):
        texts = re.findall(r'"((?:[^"]|"")*)"', formula)
        assert len(formula) <= 8192
        assert max(map(len, texts), default=0) <= 255
        assert set(re.findall(r"([\w.]+)\(", re.sub(r'"[^"]*"', "", formula))) <= {
            *("IF", "IFERROR", "AND", "OR", "NOT", "MIN", "MAX", "ABS", "ROUND", "INT", "SQRT", "LOG10", "PI", "NA"),
            *("INDEX", "MATCH", "VLOOKUP", "COUNT", "COUNTIF", "SUMPRODUCT", "EXACT", "ISNUMBER", "_xlfn.ISFORMULA"),
        }


def test_no_number_format_can_hide_a_minus_sign():
    assert not [cell.number_format for cell in cells(opened(written(deck()))) if ";" in cell.number_format]


def test_the_japanese_workbook_shows_no_english():
    book = opened(written(*STARTERS, lang="ja"), values=True)
    shown = [cell.value for cell in cells(book) if cell.column <= SOURCE + 1 and cell.column != SYMBOL + 1]
    prose = " ".join(text for text in shown if isinstance(text, str) and "SHA-256" not in text)
    assert set(re.findall(r"[a-z]{4,}", prose)) <= {"slabcheck", "fvmc", "deck", "pier"}, "A symbol, and two files."
