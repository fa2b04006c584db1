"""`rank` on a ledger as an owner has it: types, years and grades, and no sections. Every ledger here is made up."""

import random

import openpyxl
import pytest
from rich.cells import cell_len

import slabcheck
from slabcheck.reading import limits

from office import converted, needs_office
from support import cli, cli_json, cli_rows, deck, ranked, write, write_table

LEDGER = """\
番号,施設名,架設年度_西暦,上部構造形式,上部工（使用材料）,上部工（構造形式）,点検記録_判定区分
001,溝橋,1930,③ＲＣ橋_ＲＣ溝橋（ＢＯＸカルバート）,RC橋,溝橋(カルバート),Ⅳ
002,古橋,1935,③ＲＣ橋_ＲＣ　Ｔ桁,RC橋,桁橋(T桁),Ⅱ
003,桜橋,1975,,鋼橋,桁橋(I桁),Ⅲ
004,梅橋,不明,①鋼橋(ボルト又は鋼溶継手)_Ｉ桁（合成）,鋼橋,桁橋(I桁(合成)),Ⅲ
005,松橋,1968,①鋼橋(ボルト又は鋼溶継手)_Ｈ形鋼（合成）,鋼橋,桁橋(H桁(合成)),Ⅲ
006,竹橋,1920,,,,
007,鋼床版橋,1980,①鋼橋(ボルト又は鋼溶継手)_箱桁（鋼床版）,鋼橋,桁橋(箱桁),Ⅲ
"""
SECTION = {
    "床版支間(m)": 2.6,
    "床版厚(mm)": 190,
    "設計基準強度(N/mm²)": 24,
    "鉄筋の種類": "SD295",
    "主鉄筋": "D16@125",
    "配力鉄筋": "D13@200",
    "大型車交通量(台/日/方向)": 900,
}


def ledger(text=LEDGER):
    return "--cases", write("ledger.csv", text)


def table(rows):
    return "--cases", write_table("ledger.csv", rows)


def warned(result):
    return [warning["code"] for warning in result["warnings"]]


def said(*args):
    return " ".join(cli("rank", *args).stdout.split())


@pytest.mark.parametrize("batch", [2, 100])
def test_the_decks_to_survey_go_by_grade_and_then_by_age(monkeypatch, batch):
    monkeypatch.setattr(limits, "BATCH", batch)
    expected = [
        ("松橋", "survey", 1, "rc"),
        ("桜橋", "survey", 2, "rc"),
        ("梅橋", "survey", 3, "rc"),
        ("古橋", "survey", 4, "rc"),
        ("竹橋", "survey", 5, "unknown"),
        ("溝橋", "other", None, "other"),
        ("鋼床版橋", "other", None, "other"),
    ]
    run = cli_json("rank", *ledger(), "--strict")
    assert [(r["case"], r["list"], r["survey_order"], r["deck_kind"]) for r in run["results"]] == expected
    assert run["exit_code"] == 0
    rows = cli_rows("rank", *ledger())
    assert [(r["case"], r["list"], int(r["survey_order"] or 0) or None, r["deck_kind"]) for r in rows] == expected
    assert {row["verdict"] for row in rows} == {result["verdict"] for result in run["results"]} == {"not_checked"}
    assert slabcheck.rank(slabcheck.load(cases="ledger.csv")).model_dump() == run


@pytest.mark.parametrize(("lang", "lack"), [("en", "slab.thickness_mm"), ("ja", "床版厚")])
def test_the_terminal_says_once_what_is_lacking_and_fits_two_screens(lang, lack):
    header, *lines = LEDGER.splitlines()
    shown = cli("rank", *ledger("\n".join([header, *lines * 100])), "--lang", lang).stdout
    assert len(shown.splitlines()) <= 50
    assert max(map(cell_len, shown.splitlines())) <= 80
    assert (shown.count(lack), "鋼床版橋" in shown, "200" in shown) == (1, False, True)


@pytest.mark.parametrize(
    "text",
    [
        "橋名,架設年,判定区分 / A,1970,Ⅰ / B,1970,IV / C,1970,３ / D,1970,Ⅱ(予防保全段階) / E,1970,未点検",
        "橋名,架設年,健全度Ⅰ,健全度Ⅱ,健全度Ⅲ,健全度Ⅳ / A,1970,○,,, / B,1970,,,,○ / C,1970,0,0,1,0 / "
        "D,1970,-,●,-,- / E,1970,,,,",
        "橋名,架設年,健全度,,, / ,,Ⅰ,Ⅱ,Ⅲ,Ⅳ / A,1970,○,,, / B,1970,,,,○ / C,1970,,,〇, / D,1970,,○,, / E,1970,,,,",
        "橋名,架設年,主桁 判定区分,健全性(Ⅰ～Ⅳ) / A,1970,Ⅳ,1 / B,1970,Ⅰ,4 / C,1970,Ⅰ,3 / D,1970,Ⅰ,2 / E,1970,Ⅳ,―",
    ],
)
def test_grades_as_ledgers_write_them(text):
    results = ranked(*ledger(text.replace(" / ", "\n")))
    assert (list(results), [code for result in results.values() for code in warned(result)]) == (list("BCDAE"), [])


def test_a_grade_on_another_scale_is_named_and_stops_nothing():
    args = table([deck({"name": "a", "traffic.age_years": 9, "健全度": "C1"}), {"name": "b", "健全度": "5"}])
    run = cli_json("rank", *args)
    assert (run["exit_code"], [warned(result) for result in run["results"]]) == (0, [["unclear_grade"]] * 2)
    assert "健全度=carry" in run["results"][0]["warnings"][0]["message"]
    assert cli("check", *table([deck({"name": "a", "健全度": "C1"}), deck({"健全度": "Ⅲ"})]), "--strict").exit_code == 0


def test_a_bridge_with_no_deck_never_takes_the_files_section():
    rows = [
        {"橋名": "culvert", "橋種": "RC橋", "構造形式": "ボックス", "床版厚(mm)": ""},
        {"橋名": "own", "橋種": "PC橋", "構造形式": "T桁", "床版厚(mm)": 180},
        {"橋名": "girder", "橋種": "RC橋", "構造形式": "T桁", "床版厚(mm)": ""},
    ]
    args = write("deck.toml", deck({"traffic.age_years": 40})), *table(rows), "--set", "rebar.main.bars=D16@125"
    own, girder, culvert = ranked(*args).values()
    assert [(r["rank"], warned(r)) for r in (own, girder, culvert)] == [(1, ["other_deck"]), (2, []), (None, [])]
    assert (culvert["list"], set(culvert["values"])) == ("other", {"age_years", "trucks_per_day"})
    assert ["presumed_rc" in {note["code"] for note in r["notes"]} for r in (own, girder)] == [False, True]
    assert ranked(*args, "--by", "jsce_kn")["culvert"]["rank"] is None


def test_a_stated_deck_wins_over_the_type():
    stated = {"rc": "RC床版", "pc": "PC床版", "steel": "鋼床版", "unclear": "プレキャスト", "blank": "―"}
    rows = [{"橋名": name, "橋種": "鋼橋", "床版材料": words} for name, words in stated.items()]
    args = write("deck.toml", deck({"traffic.age_years": 40})), *table(rows)
    results = ranked(*args)
    assert {name: (r["deck_kind"], r["list"], warned(r)) for name, r in results.items()} == {
        "rc": ("rc", "ranked", []),
        "pc": ("pc", "survey", []),
        "steel": ("other", "other", []),
        "unclear": ("rc", "ranked", ["unclear_deck"]),
        "blank": ("rc", "ranked", []),
    }
    assert "prestress.force_kn" in results["pc"]["lacks"]
    assert "takeda_wear_years" not in results["pc"]["values"]
    checked = {row["case"]: row["warnings"] for row in cli_rows("check", *args)}
    assert [name for name, codes in checked.items() if "other_deck" in codes] == ["pc", "steel"]


def graded(count, sections=True):
    draw = random.Random(2)
    rows = [
        {
            "name": f"deck {k}",
            "traffic.age_years": draw.choice([10, 20, 30, 60]),
            "traffic.trucks_per_day": draw.choice([100, 200, 300, 600]),
            "bridge.grade": ("I", "II", "III", "IV", "II")[k % 5],
        }
        for k in range(count)
    ]
    return rows, (*[write("deck.toml", deck())] * sections, *table(rows))


def chance(rows, value):
    """Every pair of a bad deck and a good one, counted."""
    bad = [value(row) for row in rows if row["bridge.grade"] in ("III", "IV")]
    good = [value(row) for row in rows if row["bridge.grade"] in ("I", "II")]
    return sum((a > b) + (a == b) / 2 for a in bad for b in good) / len(bad) / len(good)


def test_wear_and_age_are_held_against_the_grades():
    rows, args = graded(40)
    by_age = chance(rows, lambda row: row["traffic.age_years"])
    # On one section, wear is in proportion to age times trucks.
    by_wear = chance(rows, lambda row: row["traffic.age_years"] * row["traffic.trucks_per_day"])
    expected = {"count": 40, "bad": 16, "wear_auc": pytest.approx(by_wear), "age_auc": pytest.approx(by_age)}
    for options in ((), ("--reverse",), ("--by", "jsce_kn")):
        assert cli_json("rank", *args, *options)["grade_agreement"] == expected
    assert f"bad one {100 * by_wear:.0f} times in 100, and age alone {100 * by_age:.0f} times" in said(*args)
    assert cli_json("rank", *graded(40, sections=False)[1])["grade_agreement"] == expected | {"wear_auc": None}


def test_too_few_grades_give_no_figure():
    assert [cli_json("rank", *graded(count)[1])["grade_agreement"] is None for count in (29, 30)] == [True, False]
    for bad in (4, 5):
        rows = [{"name": k, "traffic.age_years": k, "bridge.grade": 3 if k < bad else 1} for k in range(40)]
        assert (cli_json("rank", *table(rows))["grade_agreement"] is None) == (bad == 4)


def test_one_section_for_all_gets_no_second_opinion():
    rows, args = graded(12)
    assert (cli_json("rank", *args)["agreement"], "Takeda" in said(*args)) == (None, False)
    assert "only that of age and traffic" in said(*args)
    args = args[0], *table([row | {"slab.thickness_mm": 200 + k} for k, row in enumerate(rows)])
    assert ("rank correlation" in said(*args), "age and traffic" in said(*args)) == (True, False)


def test_a_deck_that_is_weak_in_bending_does_not_hide_behind_a_low_wear():
    """The first has twice the span of the others, and next to no trucks. The last are as weak, and the most worn."""
    rows = [{"name": f"deck {k}", "traffic.age_years": 1 + k, "slab.span_m": 2 + k / 1000} for k in range(80)]
    for row in rows[-7:]:
        row |= {"slab.span_m": 3.9, "traffic.trucks_per_day": 4000}
    rows[0] |= {"slab.span_m": 4, "traffic.trucks_per_day": 1}
    args = write("deck.toml", deck()), *table(rows)
    results = ranked(*args)
    assert [name for name, result in results.items() if result["weak_in_bending"]] == ["deck 0"]
    assert (results["deck 0"]["rank"], results["deck 0"]["notes"][-1]["code"]) == (80, "weak_in_bending")
    assert [row["case"] for row in cli_rows("rank", *args) if row["weak_in_bending"]] == ["deck 0"]
    (line,) = (line for line in cli("rank", *args).stdout.splitlines() if "deck 0 " in line)
    assert (line[:2], "!" in line, "neither the span" in said(*args)) == ("80", True, True)


def test_the_weak_decks_are_shown_where_bending_and_wear_go_together():
    """Span and age rise together, but the five youngest decks have the last spans of the longest tenth."""
    rows = [{"name": f"deck {k}", "traffic.age_years": 1 + k / 20, "slab.span_m": 2 + k / 1000} for k in range(1400)]
    for low, high in zip(rows[:5], rows[1260:1265], strict=True):
        low["slab.span_m"], high["slab.span_m"] = high["slab.span_m"], low["slab.span_m"]
    lines = cli("rank", write("deck.toml", deck()), *table(rows)).stdout.splitlines()
    marked = [line.split()[2] for line in lines if "!" in line and " deck " in line and line[0] != "!"]
    assert marked == ["4", "3", "2", "1", "0"]


def first_sheet(path):
    book = openpyxl.load_workbook(path)
    header, *rows = book.active.iter_rows()
    return book, [dict(zip((cell.value for cell in header), row, strict=True)) for row in rows]


def is_yellow(cell):
    return cell.fill.fgColor.rgb == "FFFFEB9C"


def filled_in(path, name, sections):
    """Type each bridge's values into the workbook, and save it under another name."""
    book, rows = first_sheet(path)
    for row in rows:
        for header, value in sections.get(row[name].value, {}).items():
            row[header].value = value
    book.save("filled.xlsx")
    return "--cases", "filled.xlsx"


def wear_of(section, age):
    rows = [{"橋名": "alone", "供用年数": age} | section]
    return ranked("--cases", write_table("alone.csv", rows))["alone"]["values"]["matsui_wear_years"]


@pytest.mark.parametrize("width", [0, 40])
def test_the_workbook_is_filled_in_and_run_again(width):
    header, *lines = LEDGER.splitlines()
    text = "\n".join([header + "".join(f",項目{k}" for k in range(width)), *(line + ",x" * width for line in lines)])
    cli("rank", *ledger(text), "--year", 2020, "--lang", "ja", "-o", "first.xlsx")
    _, rows = first_sheet("first.xlsx")
    assert [header for header, cell in rows[0].items() if is_yellow(cell)] == list(SECTION)
    assert [header for header, cell in rows[2].items() if is_yellow(cell)] == ["架設年度_西暦", *SECTION]
    assert not any(map(is_yellow, rows[-1].values()))

    thin = SECTION | {"床版厚(mm)": 170}
    again = filled_in(
        "first.xlsx", "施設名", {"松橋": SECTION, "梅橋": thin | {"架設年度_西暦": 1970}, "古橋": SECTION}
    )
    run = cli_json("rank", *again, "--year", 2030, "--strict")
    assert (run["exit_code"], [r["case"] for r in run["results"]][:5]) == (0, ["梅橋", "古橋", "松橋", "桜橋", "竹橋"])
    # The ages in the workbook are those of 2020, and are not read back.
    wears = [wear_of(thin, 60), wear_of(SECTION, 95), wear_of(SECTION, 62)]
    assert [r["values"]["matsui_wear_years"] for r in run["results"][:3]] == wears
    assert "順位" not in run["results"][0]["carried"]
    checked = {row["case"]: row["verdict"] for row in cli_rows("check", *again)}
    assert [checked[name] for name in ("梅橋", "古橋", "松橋")] == ["ng"] * 3

    cli("rank", *again, "--year", 2030, "--lang", "ja", "-o", "second.xlsx")
    cli("rank", "--cases", "second.xlsx", "--year", 2030, "--lang", "ja", "-o", "third.xlsx")
    second, third = (list(openpyxl.load_workbook(f"{name}.xlsx").active.values) for name in ("second", "third"))
    assert (second == third, len(second)) == (True, 8)


def test_a_workbook_in_another_order_means_what_the_ledger_did():
    """Its rows are sorted and its header has one row, yet dittos and groups keep their meaning."""
    text = """\
基本情報,,床版諸元,,主桁,交通
橋名,架設年,支間(m),厚さ(cm),かぶり(mm),大型車交通量
新橋,2000,2.4,23,70,500
旧橋,1950,〃,17,70,〃
中橋,1970,2.6,〃,70,
"""
    defaults = write("deck.toml", deck({"traffic.trucks_per_day": None}))
    before = ranked(defaults, *ledger(text))
    assert [(name, result["rank"]) for name, result in before.items()] == [("旧橋", 1), ("新橋", 2), ("中橋", None)]
    cli("rank", defaults, *ledger(text), "-o", "out.xlsx")
    after = ranked(defaults, "--cases", "out.xlsx")
    assert [(name, r["values"], warned(r)) for name, r in after.items()] == [
        (name, r["values"], warned(r)) for name, r in before.items()
    ]


def test_a_pc_deck_gets_columns_for_its_tendons_in_english():
    args = write("deck.toml", deck({"traffic.age_years": 30})), *table([{"name": "a", "bridge.deck": "PC"}])
    cli("rank", *args, "-o", "out.xlsx")
    tendons = {"force_kn": 330, "area_mm2": 312.9, "spacing_mm": 500, "depth_mm": 105}
    again = filled_in("out.xlsx", "name", {"a": {f"prestress.{name}": value for name, value in tendons.items()}})
    result = ranked(args[0], *again)["a"]
    assert (result["rank"], result["ranked_by"]) == (1, "takeda_wear_years")


@pytest.mark.slow
@needs_office
def test_the_workbook_survives_libreoffice():
    cli("rank", *ledger(), "--lang", "ja", "-o", "first.xlsx")
    filled_in("first.xlsx", "施設名", {"桜橋": SECTION})
    (saved,) = converted(["filled.xlsx"], "xlsx")
    results = ranked("--cases", saved, "--year", 2025)
    assert (results["桜橋"]["values"]["matsui_wear_years"], len(results)) == (wear_of(SECTION, 50), 7)
