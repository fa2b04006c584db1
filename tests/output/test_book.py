"""What the book says, and in what order."""

import hashlib
import re
from pathlib import Path

import openpyxl
import pytest
from books import html_of

import slabcheck
from slabcheck.output.working.wording import without_keys
from slabcheck.running.check import ANALYSES, QUANTITIES

from calculator import having, parse, rows_of, text_of, visible
from support import SPECIMENS, cli, deck, pier, specimen, whole_deck, write

KEY_OR_ID = re.compile(r"(?a)\b[a-z]{2,}[._][a-z][a-z0-9_.]{2,}|\[[a-z]+\]|`")
NOT_ENGLISH = re.compile(r"slabcheck|SHA-256|--\w+|JIS|min|max|log|round|rad|PWRI|\b[A-Z][a-z]{1,3}\b")
"""Names, functions and symbols such as Qsu."""


def chapters(page):
    return [text_of(heading).partition(" ")[2] for heading in page.iter("h2")]


def chapter(page, title):
    """The words under a chapter's heading."""
    words, inside = [], False
    for element in page.find(".//main"):
        inside = text_of(element).endswith(title) if element.tag == "h2" else inside
        words += [text_of(element)] * inside
    return "\n".join(words)


def english_in(japanese):
    return re.findall("[A-Za-z]*[a-z]{3}[A-Za-z]*", NOT_ENGLISH.sub(" ", japanese))


def test_the_order_is_the_fields():
    assert chapters(parse(html_of(specimen("girder-deck")))) == [
        *("Summary", "Design conditions", "Cross-section and bars", "Slab thickness"),
        *("Slab between the girders", "Overhang", "Girder end"),
        *("Quantities for a metre of bridge", "Warnings and notes", "Sources and record"),
    ]


def test_the_cover_names_the_project_and_the_bridge_not_a_case():
    project = {"project.title": "橋梁詳細設計業務", "project.client": "A県", "project.date": "令和8年3月"}
    source = deck({"name": "青葉橋", **project}) | {"case": [{"name": "一般部"}]}
    cover = text_of(parse(html_of(source, lang="ja")).find(".//header"))
    assert all(words in cover for words in ("橋梁詳細設計業務", "青葉橋", "A県", "令和8年3月", "照査者"))
    assert "一般部" not in cover


def test_the_summary_has_a_row_a_section_and_hogging_is_negative():
    # w = 24.5 × 0.21; M = w × 2²/10 + 0.8 × (0.12 × 2 + 0.07) × 100 = 26.858, and 0.8 × 24 for the distribution bars.
    (table,) = having(parse(html_of(deck({"slab.support": "continuous", "rebar.support.bars": "D13@150"}))), "sections")
    assert [[row[name] for name in ("Section", "Bars", "M\nkN·m/m", "Verdict")] for row in rows_of(table)] == [
        ["Main", "D16@110", "26.86", "OK"],
        ["Distribution", "D16@125", "19.20", "OK"],
        ["Support", "D13@150", "−26.86", "NG"],
    ]


def test_conditions_stand_once_and_then_what_each_case_changes():
    cases = [{"name": "a"}, {"name": "b", "slab": {"thickness_mm": 240}}, {"name": "c", "impact": {"step_mm": 20}}]
    page = parse(html_of(deck({"slab.cover_mm": 35}) | {"case": cases}))
    (common,), (changes,) = having(page, "conditions"), having(page, "changes")
    stated = {row["Item"]: (row["Value"], row[""]) for row in rows_of(common)}
    assert (stated["Thickness"], stated["Clear cover"]) == (("210 mm", ""), ("35 mm", ""))
    assert (stated["Wheel load"], stated["Support"]) == (
        ("B live load (B活荷重), T load of 100 kN", "default"),
        ("simple", "default"),
    )
    assert [row["Changed"] for row in rows_of(changes)] == ["nothing", "Thickness: 240 mm", "Step at the joint: 20 mm"]


def test_a_formula_is_worked_once_and_a_mirrored_support_repeats_nothing():
    page = parse(html_of(deck({"slab.support": "continuous"})))
    labels = [text_of(having(found, "caption")[0]) for found in having(page, "calculation")]
    assert len([label for label in labels if label.startswith("Steel stress")]) == 1
    (stresses,) = (table for table in having(page, "uses") if "Steel stress" in text_of(table.find("caption")))
    assert [row["Section"] for row in rows_of(stresses)] == ["Main, Support", "Distribution"]


def test_a_design_has_the_standards_symbols_and_a_specimen_the_papers():
    assert "<mtext>ck</mtext>" in html_of(deck())
    assert "<mtext>sy</mtext>" in html_of(deck())
    assert "<mtext>ck</mtext>" not in html_of(specimen("abe-static"))
    assert "min(σ_ck/3, 10)" in cli("design", write("deck.toml", deck()), "--explain").stdout


def test_the_papers_formulas_are_worked_with_full_for_a_specimen_and_where_they_fail():
    def works_abe(*sources, **options):
        return ":abe_running_kn" in html_of(*sources, **options)

    assert not works_abe(deck())
    assert works_abe(deck(), full=True)
    assert works_abe(specimen("abe-static"))
    assert works_abe(deck({"wheel.load_kn": 250}))


def test_where_nothing_was_checked_the_book_never_says_ok():
    for source in ({"slab.span_m": 2}, specimen("abe-static")):
        words = visible(parse(html_of(source)))
        assert "not checked" in words
        assert "OK" not in words


def test_what_a_verdict_rests_on_stands_under_the_summary():
    summary = chapter(parse(html_of(deck({"slab.support": "continuous", "traffic.design_life_years": 100}))), "Summary")
    for words in ("“Clear cover” = 30 mm", "mirrored", "Girder ends", "wind", "The design life is not checked"):
        assert words in summary


def test_a_case_that_fails_only_by_a_warning_says_so():
    source = deck({"traffic.trucks_per_day": None})
    assert "A warning counts as NG" in chapter(parse(html_of(source, strict=True)), "Summary")
    assert "A warning counts as NG" not in html_of(source)


def test_a_repairs_gain_is_in_the_short_book():
    # Water multiplies the wear on Matsui's curve by (1.52/1.23)^(1/0.07835) = 14.9.
    words = chapter(parse(html_of(deck({"slab.environment": "wet", "repair.environment": "dry"}))), "Fatigue")
    assert re.search(r"Gain of the repair, Matsui\s+14\.9", words)


def test_a_rule_of_a_standard_is_credited_to_it_and_to_the_cases_edition():
    page = parse(html_of(deck()))
    captions = (text_of(caption) for caption in having(page, "caption"))
    sources = {label: caption for caption in captions for label in ("load by JRA", "steel stress") if label in caption}
    assert all("JRA" in caption and "Kida" not in caption for caption in sources.values())
    assert len(sources) == 2
    assert "2017" not in visible(page)


def test_the_short_book_has_no_note_on_a_wear_that_it_does_not_print():
    slab = deck({"traffic.trucks_per_day": 500, "traffic.design_life_years": 100})
    slab["traffic.axles"] = [{"load_kn": 100, "per_day": 100}]
    assert ["yardstick" in html_of(slab, full=full) for full in (False, True)] == [False, True]


def test_trucks_are_counted_in_one_direction():
    assert "1500 台/日/方向" in html_of(specimen("girder-deck"), lang="ja")


def test_the_record_and_the_rules_marked():
    html = html_of(specimen("girder-deck"))
    assert hashlib.sha256(specimen("girder-deck").read_bytes()).hexdigest() in html
    assert f"slabcheck {slabcheck.__version__}" in html
    assert "1.05 times the dead moment" in chapter(parse(html), "Sources and record")


@pytest.mark.slow
@pytest.mark.parametrize("path", SPECIMENS, ids=lambda path: path.stem)
def test_no_keys_ids_or_english(path):
    # The names and notes are the user's, and Kida's paper has only an English title.
    page = parse(html_of(path, lang="ja", full=True, set={"name": "橋", "note": "注"}))
    for element in (*having(page, "record"), page.find(".//header"), *page.iter("msub"), *page.iter("var")):
        element.clear()
    words = re.sub("Kida, Abe.*Bridge", "", visible(page))
    assert (KEY_OR_ID.findall(words), english_in(words)) == ([], [])


def test_no_remark_of_any_analysis_would_show_a_key():
    said = [remark for analysis in ANALYSES for remark in (*analysis.warnings, *analysis.notes)]
    said += [remark for quantity in QUANTITIES.values() for remark in quantity.warnings]
    en, ja = ([without_keys(remark.text(lang), lang, QUANTITIES) for remark in said] for lang in ("en", "ja"))
    assert [text for text in en + ja if KEY_OR_ID.search(text)] == []
    assert [text for text in ja if english_in(text)] == []


def test_an_unused_key_and_a_sweep_are_named_by_their_labels():
    words = visible(parse(html_of(deck({"slab.overhang_m": 1}), vary={"slab.thickness_mm": [210, 220]})))
    assert "“Overhang”" in words
    assert KEY_OR_ID.findall(words.partition("Replaced by options")[0]) == []


def test_slabs_and_piers_have_their_own_conditions():
    page = parse(html_of(deck(), pier()))
    slab, wall = ([row["Item"] for row in rows_of(table)] for table in having(page, "conditions"))
    assert ("Span" in slab, "Span" in wall, "Shear span" in slab, "Shear span" in wall) == (True, False, False, True)


def test_a_users_text_stays_text():
    text = "<script>alert(1)</script>\"'&{{ 7*7 }} slab.span_m"
    texts = dict.fromkeys(("name", "note", "group", "project.title", "project.client"), text)
    page = parse(slabcheck.report(slabcheck.load(deck(texts | {"test.programme": "pwri"}))))
    assert page.find(".//script") is None
    assert rows_of(having(page, "cases")[0])[0]["Case"] == text
    assert text in chapter(page, "Warnings and notes")


def test_the_command_writes_the_book_and_exits_by_its_verdicts():
    source = write("deck.toml", deck({"rebar.main.bars": "D16@150"}))
    assert cli("report", source, "-o", "book.HTML", "--lang", "ja", "--full").exit_code == 1
    assert all(words in Path("book.HTML").read_text("utf-8") for words in ("設計計算書", "竹田"))
    assert cli("report", source, "-o", "book.xlsx").exit_code == 1
    cells = (cell for sheet in openpyxl.load_workbook("book.xlsx") for row in sheet.iter_rows() for cell in row)
    assert sum(cell.data_type == "f" for cell in cells) > 50
    assert (cli("report", source, "-o", "book.pdf").exit_code, Path("book.pdf").exists()) == (2, False)


@pytest.mark.parametrize("name", ["book.html", "book.docx"])
def test_a_bad_file_has_no_book(name):
    write("bad.toml", deck({"slab.thickness_mm": 21}))
    assert (cli("report", "bad.toml", "-o", name).exit_code, Path(name).exists()) == (2, False)


def test_a_bad_case_has_its_fault_in_the_book():
    write("bad.toml", deck({"slab.thickness_mm": 21}))
    assert cli("report", "bad.toml", write("good.toml", {"slab.span_m": 2}), "-o", "book.html").exit_code == 2
    assert "thickness_cm = 21" in Path("book.html").read_text("utf-8")


def test_a_fault_and_a_chapter_name_all_of_their_cases():
    bad = {"slab.thickness_mm": 21, "case": [{"name": "a"}, {"name": "b"}]}
    page = parse(html_of(deck(bad), specimen("long-and-cantilever")))
    assert re.search(r"thickness_cm = 21.*\[cases 1, 2\]", chapter(page, "Summary"))
    assert "For case 3." in chapter(page, "Slab between the girders")
    assert "For case 4." in chapter(page, "Overhang")


def test_a_summary_row_that_fails_shows_its_check():
    rows = rows_of(having(parse(html_of(whole_deck({"slab.thickness_mm": 220}))), "sections")[0])
    # 1.20 × (30 × 2.6 + 110) = 225.6, which rounds to 230.
    assert re.search(r"thickness 220.0 < 230.0", rows[0]["Fails on"])


def test_a_lookup_is_a_table_with_its_row_marked_and_rounding_is_in_words():
    page = parse(html_of(whole_deck()))
    rows = [[text_of(cell) for cell in row] for table in having(page, "lookup") for row in table.iter("tr")]
    assert [row[1] for row in rows if "◀" in row[2] and "1500" in row[2]] == ["1.2"]
    words = visible(page)
    assert ("rounded to 10 mm" in words, "round(" in words) == (True, False)
    # No girder factor and no footway were given.
    assert not {"k2", "bs"} & {text_of(symbol) for symbol in page.iter("msub")}


def test_an_overhangs_dead_loads_are_a_table_of_load_arm_and_moment():
    tables = map(rows_of, having(parse(html_of(whole_deck())), "data"))
    rows = next(rows for rows in tables if "Dead load" in rows[0])
    figures = {row["Dead load"]: [float(cell) for cell in list(row.values())[1:] if cell] for row in rows}
    # The root is 1.2 − 0.4/4 = 1.1 m from the edge.
    assert figures["Slab"] == pytest.approx([24.5 * 0.23 * 1.1, 0.55, 24.5 * 0.23 * 1.1 * 0.55], rel=1e-4)
    assert figures["Parapet"] == pytest.approx([5.5, 0.975, 5.5 * 0.975], rel=1e-4)
    *loads, (total,) = figures.values()
    assert total == pytest.approx(sum(moment for *_, moment in loads), rel=1e-4)


@pytest.mark.parametrize("name", ["footway-deck", "pc-deck"])
def test_a_japanese_book_has_the_fields_words_and_style(name):
    words = visible(parse(html_of(specimen(name), lang="ja")))
    assert all(term in words for term in ("B活荷重 (T荷重 100 kN)", "耐荷性能", "耐久性能"))
    assert re.findall(".{0,20}(?:です|ます|ません|ください|既定)", words) == []
