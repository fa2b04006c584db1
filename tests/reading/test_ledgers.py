"""An office's own table: every filled cell is read, carried through or named."""

import pytest
from ledgers import csv_file, designed, read, xlsx

from slabcheck.model.faults import InputError
from slabcheck.reading import limits
from slabcheck.reading.inputs import Inputs

from support import cli, cli_rows, deck, write

A = {"name": "A", "slab.span_m": 2.4, "slab.thickness_mm": 170}
HEAD = "橋名,支間(m),床版厚(mm)"


def rows(text, *files, **options):
    found = read(csv_file(text), *files, **options)
    assert not found.faults
    return found.rows


def refusal(text, **options):
    return " ".join(read(csv_file(text), **options).faults)


@pytest.mark.parametrize(
    "text",
    [
        "橋名,床版厚(mm),形状, / ,,支間(m),橋面積(m2) / A,170,2.4,80",
        "橋名,床版, / ,支間(m),厚(cm) / A,2.4,17",
        ",床版, / 橋名,支間,厚さ / ,m,mm / A,2.4,170",
        "橋名,支間,床版厚 / ,L,t / (漢字),(m),(mm) / A,2.4,170",
        f"{HEAD} / ,L,t / A,2.4,170",
        "name,slab, / ,span_m,thickness_cm / A,2.4,17",
        f"name,slab.span_m,slab.thickness_mm / {HEAD} / A,2.4,170",
        "橋名,床版, / ,寸法, / ,支間(m),厚さ(mm) / A,2.4,170",
        f"{HEAD} / ,,(設計) / A,2.4,170",
        "橋名,支間,床版厚 / A,2.4m,17cm",
        "橋名,支間(m)※1,床版厚※(mm) / A,2.4,170",
        f"{HEAD},備考 / 1,2,3,4 / A,2.4,170,",
        "施設名,橋長(m),最大支間長(m),径間数,交通量(台/日),床版支間(m),スラブ厚(mm) / A,35,9,3,9000,2.4,170",
        "橋名,支間(m),床版支間(m),床版厚(mm) / A,9,2.4,170",
        "橋名,主桁,,床版, / ,支間(m),本数,支間(m),全厚(mm) / A,9,4,2.4,170",
        f"工事名,補修工事 / No.,{HEAD} / 1,A,2.4,170",
        "橋名,床版厚(mm),形状 / ふりがな,,支間(m) / A,170,2.4",
        "路線名,,床版厚(mm),2020 / ,橋名,,判定,支間(m) / 1,A,170,Ⅱ,2.4",
        "橋名,支間,床版厚 / 単位,m,mm / A,2.4,170",
        f"施設名,{HEAD} / 市道1号,A,2.4,170",
        f"{HEAD},主桁本数,主桁間隔(m),適用示方書,地覆幅,zone,上面増厚,増厚量(mm) / A,2.4,170,4,2.4,S39,600,3,有,50",
    ],
)
def test_headers(text):
    assert rows(text) == [A]


def test_a_girders_span_is_not_the_slabs():
    assert rows("橋名,主桁, / ,支間(m),本数 / A,9,4") == [{"name": "A"}]
    assert rows("橋名,主桁, / ,本数,支間(m) / A,4,9") == [{"name": "A"}]
    # With 橋名 in the lower row, a blank over 支間 may mean that it has no group.
    found = read(csv_file(",主桁, / 橋名,本数,支間(m) / A,4,9"))
    assert found.rows == [{"name": "A"}]
    assert found.warnings[0].startswith("unread_column: Column 主桁 支間(m): It may belong to 主桁.")


def test_girders_make_a_deck_only_where_nothing_gives_the_span():
    text = "橋名,主桁本数,主桁間隔(m) / A,4,2.4"
    assert rows(text) == [{"name": "A", "deck.girders": 4, "deck.spacing_m": 2.4}]
    assert rows(text, {"slab.span_m": 2}) == [{"name": "A", "slab.span_m": 2}]


@pytest.mark.parametrize(
    "text",
    [
        "主鉄筋, / 径,間隔(mm) / D16,125",
        "主鉄筋径,主鉄筋ピッチ(cm) / Ｄ１６,12.5",
        "主鉄筋径,間隔 / 16,@125",
        "主鉄筋,主鉄筋間隔(mm) / D16,125",
        "主鉄筋,主鉄筋間隔(mm) / D16@125,125",
        "rebar.main.size,rebar.main.spacing_mm / D16,125",
        "主筋 / D16-125",
    ],
)
def test_bars(text):
    assert rows(text) == [{"rebar.main.bars": "D16@125"}]


def test_the_words_of_old_ledgers():
    text = "σck(kgf/cm2),芯かぶり(cm),漏水,鉄筋種別,主鉄筋,架設年次(和暦)"
    text += " / 240,4,有,SR24,16φ@125,S43 / 〃,同上,無,〃,〃,〃"
    first, second = rows(text)
    assert first == second | {"slab.environment": "wet"}
    assert second == {
        "concrete.strength_mpa": pytest.approx(23.536, abs=1e-3),
        "slab.centre_cover_mm": 40,
        "slab.environment": "dry",
        "steel.grade": "SR24",
        "rebar.main.bars": "φ16@125",
        "traffic.opened_year": 1968,
    }


def test_a_ditto_mark_reaches_into_the_next_batch(monkeypatch):
    monkeypatch.setattr(limits, "BATCH", 2)
    assert rows(f"{HEAD} / A,2.4,170" + " / 〃,〃,同上" * 4) == [A] * 5


def test_a_newer_name_fills_in_only_where_the_older_is_empty():
    assert rows("芯かぶり(mm),かぶり(mm) / 40,30 / 45,") == [{"slab.cover_mm": 30}, {"slab.centre_cover_mm": 45}]


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("橋名,床版厚(mm), / ,支間部,支点部 / A,170,250", "支間部 gives slab.thickness_mm too"),
        ("床版の区分,主鉄筋, / ,上側,下側 / 片持版,D19@125,D13@250", "On a cantilever the top bars are in tension"),
        ("橋名,主鉄筋径 / A,D16", "both a size and a spacing"),
        ("主鉄筋径,間隔 / D16,", "cases.csv:2: 主鉄筋径: Bars need both"),
        ("橋名,かぶり(mm) / ,(鉄筋中心まで) / A,40", "head it 芯かぶり"),
        ("橋名,厚さ(mm) / A,170", "looks like 床版厚"),
        ("橋名,σck / A,24", "one unit"),
        ("橋名,床版厚 / A,17cm / B,170", 'cases.csv:3: 床版厚: "170" has no unit'),
        ("橋名,舗装厚(mm) / A, / B,〃", "no value above"),
        ("橋名,舗装厚(mm) / A,#REF!", "shows the error #REF!"),
        (f"{HEAD} / A,2.4,170 / 橋名,支間(m),床版厚(cm) / B,2.4,170", "cases.csv:3: Another header begins here"),
        ("支間,舗装厚 / (m),(mm) / 2.4,50 / (m),(cm) / 2.4,15", "cases.csv:4: Another header begins here"),
    ],
)
def test_what_is_not_understood_is_refused(text, why):
    assert why in refusal(text)


@pytest.mark.parametrize("cell", ["不明", "―", "－", "N/A", "n.a.", "?", "(未確認)", "図面なし"])
def test_an_unknown_cell_is_a_marked_fault_and_takes_no_default(cell):
    (cases,) = Inputs([deck()], csv_file(f"橋名,床版厚(mm),主鉄筋 / A,{cell},D16@0")).batches()
    assert [(fault.unknown, fault.path) for fault in cases.faults(0)] == [(True, "slab.thickness_mm"), (False, None)]
    assert cases.value("slab.thickness_mm", 0) is None


def test_a_ledgers_year_and_leaks_refuse_a_row_only_where_they_are_needed():
    table = csv_file(f"{HEAD},架設年次,漏水 / A,2.4,170,不明,一部 / A,2.4,170,9999,有 / A,2.4,170,S43,有")
    assert len(read(table).faults) == 3
    lenient = read(table, needed=False)
    assert not lenient.faults
    assert "not needed here: 架設年次 ×2, 漏水 ×1" in lenient.notes


@pytest.mark.parametrize("command", ["check", "punching", "fatigue"])
def test_an_unknown_leak_is_never_computed_as_dry(command):
    done = cli(command, write("deck.toml", deck()), "--cases", csv_file("橋名,漏水 / A,不明"))
    assert done.exit_code == 2
    assert "cases.csv:2: 漏水" in done.stderr


def test_an_unknown_leak_stops_sizing_but_not_a_bending_design():
    given = (write("deck.toml", deck()), "--cases", csv_file("橋名,漏水 / A,不明"))
    assert cli("design", *given).exit_code == 0
    assert "cases.csv:2: 漏水" in cli("design", *given, "--size").stderr


def test_grades_of_damage_are_no_environment():
    found = read(csv_file(f"{HEAD},漏水 / A,2.4,170,c"))
    assert (found.rows, found.carried) == ([A], {"漏水": ["c"]})
    assert found.warnings[0].startswith("unread_column: Column 漏水: Its cells are grades of damage")


@pytest.mark.parametrize(
    ("other", "reason"),
    [
        ("【北部】,,", "section"),
        ("国道1号,,", "section"),
        ("県北,,", "section"),
        ("記入例,2.0,200", "note"),
        ("令和8年4月1日現在", "note"),
        ("=======,,", "section"),
        (HEAD, "header"),
        ("橋名 ,支間（ｍ）,床版厚(mm)", "header"),
        ("合計,4.8,340", "total"),
        ("北部 小計(2橋),4.8,", "total"),
        ("Total,4.8,340", "total"),
        ("※ 床版厚は竣工図による", "note"),
        ("注1) 支間は,桁の間隔,", "note"),
    ],
)
def test_rows_that_are_no_cases_are_passed_over_and_named(other, reason):
    found = read(csv_file(f"{HEAD} / A,2.4,170 / {other} / A,2.4,170"))
    assert (found.rows, found.faults) == ([A, A], [])
    assert f"Passed over 1 row: line 3 ({reason}" in found.notes


def test_a_row_without_the_number_that_the_others_have_is_a_section_or_a_total():
    assert rows(f"No.,{HEAD} / 1,A,2.4,170 / ,県北,, / 2,A,2.4,170 / 3,,, / ,平均,2.4,170") == [A, A]


@pytest.mark.parametrize("name", ["a", "baseline", "max", "※A", "平均", "設計", "specimen"])
def test_a_case_may_have_any_name(name):
    assert rows(f"{HEAD} / {name},2.4,170") == [A | {"name": name}]
    if name != "※A":
        assert rows(f"{HEAD.replace('橋名', '名称')} / {name},, / A,2.4,170") == [{"name": name}, A]


def test_a_row_cut_short_is_warned_of():
    (cases,) = Inputs(table=csv_file(f"{HEAD} / A,2.4,170 / B,2.4 / C,2.4,")).batches()
    assert cases.warnings["short_row"].rows.tolist() == [False, True, False]


def test_the_notes_say_what_came_from_where():
    table = csv_file("橋名,床版厚(mm),slab.span_m,,路線 / A,,2.4,x,1 / B,,,,2")
    assert read(table, {"slab.thickness_mm": 200, "steel.grade": "SD295"}).notes.splitlines() == [
        "cases.csv: Columns read: 橋名 → name, 床版厚(mm) → slab.thickness_mm",
        "cases.csv: Not in the table, so the same for every row: steel.grade",
        "cases.csv: Columns that are not keys, and are only carried through: 路線",
        "cases.csv: Columns with no header, carried through: 4",
        "cases.csv: Computed from the defaults alone, having no value: 1 row, line 3",
        "cases.csv: Empty cells, left to any defaults: 床版厚(mm) ×2, slab.span_m ×1",
    ]


def test_a_table_of_keys_has_no_notes():
    assert read(csv_file("name,slab.span_mm / A,2400")).notes == ""


def test_a_column_that_was_only_carried_through_still_is():
    table = csv_file("施設名,支間(m),σck(N/mm2),漏水,厚さ / A,2.4,24,有,21")
    (row,) = cli_rows("design", write("deck.toml", deck()), "--cases", table, "--column", "厚さ=slab.thickness_cm")
    assert [row.get(header) for header in ("施設名", "支間(m)", "σck(N/mm2)", "漏水", "厚さ")] == [
        *("A", None, "24", "有", "21")
    ]


def test_the_users_own_columns_are_kept_whole_with_their_dittos_spelt_out():
    (cases,) = Inputs(table=csv_file("No.,床版, / ,支間(m),厚(mm) / 01,2.4,170 / 02,〃,180")).batches()
    own = cases.take(cases.stack[0][1] + 1).labels.own
    assert [(header, cells[0]) for header, cells in own.items()] == [
        ("No.", "02"),
        ("床版 支間(m)", "2.4"),
        ("床版 厚(mm)", "180"),
    ]


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("名,L,T", {"名": "name", "L": "slab.span_m", "T": "slab.thickness_cm"}),
        ("名,L(m),T(cm)", {"名": "橋名", "l": "slab.span", "Ｔ(cm)": "slab.thickness_mm"}),
        ("橋名,支間(m),床版圧(cm)", {"床版圧(cm)": "slab.thickness_mm"}),
        ("橋名,支間(m),", {"column 3": "床版厚(cm)"}),
        ("橋名,寸法, / ,横,縦 / ,m,cm", {"寸法 横": "slab.span_m", "縦": "slab.thickness_mm"}),
    ],
)
def test_a_mapping(header, columns):
    assert rows(f"{header} / A,2.4,17", columns=columns) == [A]


def test_a_mapping_wins_over_a_file_and_over_a_known_header():
    file = write("deck.toml", '[columns]\n"T" = "slab.pavement_mm"\n"舗装圧(mm)" = "carry"\n"無い" = "note"\n')
    found = read(csv_file(f"{HEAD},T,舗装圧(mm) / A,2.4,230,170,1"), file, columns={"T": "slab.thickness_mm"})
    assert (found.rows, found.faults) == ([A], [])
    assert "deck.toml: 無い: No table that was read has this column" in found.notes


def test_an_option_that_applies_to_nothing_is_refused():
    text = f"{HEAD},T(cm),x,x / A,2.4,170,1,1,1"
    assert "--column: U: No table" in refusal(text, columns={"U": "note"})
    assert "one unit" in refusal(text, columns={"T(cm)": "slab.pavement_m"})
    assert "column 5, column 6" in refusal(text, columns={"x": "note"})
    assert "no workbook" in refusal(text, sheet="入力")
    for options, why in (
        ({"sheet": "入力"}, "No workbook"),
        ({"columns": {"T": "note"}}, "No table"),
        ({"columns": {"T": "slab.spam_m"}}, "slab.span_m?"),
    ):
        with pytest.raises(InputError, match=why):
            Inputs([deck()], **options)


@pytest.mark.parametrize(
    ("text", "outcome"),
    [
        ("荷重(kN),走行回数 / 100,2000000", None),
        ("load_kn,cycles / 100,2e6", None),
        ("荷重(kN),走行回数(万回) / 100,200", None),
        ("荷重(kN),破壊回数(回) / 100,200万回", None),
        ("荷重(kN),走行回数(×10^4回) / 100,2×10⁶", None),
        ("荷重(kN),走行回数 / 100,>2000000", "unbroken"),
        ("荷重(kN),走行回数 / 100,200万回以上", "unbroken"),
        ("荷重(kN),走行回数,備考 / 100,2000000,未破壊のため終了", "unbroken"),
        ("荷重(kN),走行回数,試験結果 / 100,2000000,未破壊", "unbroken"),
        ("荷重(kN),走行回数,破壊の有無 / 100,2000000,無", "unbroken"),
        ("load_kn,passes,runout / 100,2000000,no", "failed"),
    ],
)
def test_a_flat_table_of_fatigue_tests(text, outcome):
    (row,) = rows(text)
    assert (row["test.steps"], row.get("test.outcome")) == (({"load_kn": 100, "passes": 2e6},), outcome)


def test_a_test_needs_its_load_and_its_passes():
    assert "both a load and its passes" in refusal("荷重(kN),走行回数 / 100,")
    assert rows("橋名,荷重,回数 / A,TL-20,300") == rows("橋名,荷重(t),n / A,20,15") == [{"name": "A"}]


def test_rows_that_give_no_number_are_no_header_and_no_note():
    found = rows("name,slab.environment,備考 / #1,wet, / b,,漏水 / ※c,dry,支間")
    assert [row["name"] for row in found] == ["#1", "b", "※c"]
    assert rows("橋名 / 国道1号") == [{"name": "国道1号"}]


def test_a_two_row_header_does_not_give_a_thin_slab_the_default_thickness():
    table = xlsx(["橋名", "床版厚(mm)", "形状"], [None, None, "支間(m)", "舗装厚(mm)"], ["A", 170, 2.0, 50])
    (result,) = designed(table)
    assert (result.status, result.values["main_depth_mm"]) == ("ng", pytest.approx(170 - 30 - 15.9 / 2))


def test_made_up_names_are_japanese_when_asked():
    inputs = Inputs(table=csv_file("支間(m), / 2.4,x"))
    inputs.lang = "ja"
    (cases,) = inputs.batches()
    assert (cases.labels.names, list(cases.labels.carried)) == (["2 行目"], ["2 列目"])


def test_a_line_without_end_is_refused_unread():
    done = cli("design", "--cases", write("cases.csv", "1," * limits.LINE_CHARACTERS))
    assert done.exit_code == 2
    assert "over the limit of 1,000,000 characters" in done.stderr


def test_excels_empty_rows_and_columns_count_towards_no_limit(monkeypatch):
    monkeypatch.setattr(limits, "CASES", 10)
    assert rows(" / ".join(row + "," * 16381 for row in (HEAD, "A,2.4,170", *[",,"] * 100))) == [A]
    assert "1,000 columns" in refusal(HEAD + "," * 2000 + "x / A,2.4,170")
