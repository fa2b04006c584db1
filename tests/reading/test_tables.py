"""Tables of cases and of axles, as spreadsheets save them."""

import openpyxl
import pytest
from ledgers import read

import slabcheck
from slabcheck.model import keys
from slabcheck.model.units import unit_label
from slabcheck.reading import limits
from slabcheck.reading.tables.layout.column_header import ColumnHeader
from slabcheck.reading.tables.meaning.case_names import match_case_header

from support import cli, cli_rows, deck, one, values, write

KEYS = ["name", "slab.span_m", "slab.thickness_mm", "concrete.strength_mpa", "steel.grade"]
KEYS += ["rebar.main.bars", "rebar.distribution.bars", "traffic.trucks_per_day"]
JAPANESE = [
    "橋名",
    "支間(m)",
    "床版厚（ｃｍ）",
    "設計基準強度(N/mm2)",
    "鉄筋の種類",
    "主鉄筋",
    "配力筋",
    "大型車交通量(台/日)",
]
ROW = ["髙ﾊｼ①", "2.25", "210", "30", "SD295", "D16@110", "D16@125", "1500"]
SAME = {"slab.span_m": 2.25, "traffic.trucks_per_day": 1500}


def text(*rows, between=",", end="\r\n"):
    return "".join(between.join(row) + end for row in rows)


def row(**cells):
    return [cells.get(key.rpartition(".")[2], cell) for key, cell in zip(KEYS, ROW, strict=True)]


def results(table, *files):
    return slabcheck.run("design", slabcheck.load(*files, cases=table)).results


def workbook(*rows, change=lambda sheet: None):
    book = openpyxl.Workbook()
    book.active.append(["表紙"])
    sheet = book.create_sheet("台帳")
    for cells in rows:
        sheet.append(cells)
    change(sheet)
    book.save("cases.xlsx")
    return "cases.xlsx"


def assert_as_clean(table, count=1):
    assert [(r.case, r.errors, r.values) for r in results(table)] == [
        (ROW[0], [], values("design", deck(SAME)))
    ] * count


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize("between", [",", "\t", ";"])
def test_any_encoding_and_separator(encoding, between):
    assert_as_clean(write("cases.csv", text(JAPANESE, row(thickness_mm="21"), between=between), encoding))


@pytest.mark.parametrize(
    "content",
    [
        text(KEYS, ROW, end="\r"),
        text([key.upper() for key in KEYS], [ROW[0], *(f" {cell.lower()} " for cell in ROW[1:])]),
        text(["床版台帳", "", ""], [], ["2026年度"], KEYS, [""] * 8, ROW, [], [""] * 8),
        text(KEYS, row(span_m="２．２５", thickness_mm='"210"', trucks_per_day='"1,500"')),
        text(KEYS, row(span_m="2,25", trucks_per_day="1.500"), between=";"),
        text([*KEYS, "備考"], [*ROW, '"two\r\nlines, quoted"']),
        text([*KEYS, "slab.cover_mm", "", ""], [*ROW, "", "", ""]),
        text(["橋名", '"支間\n"', "床版厚", *KEYS[3:]], ["", "(m)", "(mm)"], ROW),
        "sep=,\r\n" + text(KEYS, ROW),
    ],
)
def test_as_saved(content):
    assert_as_clean(write("cases.csv", content))


def test_a_workbook_with_a_cover_sheet_a_title_and_a_merged_cell():
    numbers = row(span_m=2.25, thickness_mm=21, strength_mpa=30, trucks_per_day=1500)
    second = row(span_m="２．２５", thickness_mm=21, strength_mpa=None)
    assert_as_clean(workbook(["台帳"], JAPANESE, numbers, second, change=lambda sheet: sheet.merge_cells("D3:D4")), 2)


def test_a_workbooks_text_numbers_follow_their_own_decimal_mark():
    assert_as_clean(workbook(KEYS, row(span_m="2,25", trucks_per_day="1.500"), row(span_m=2.25)), 2)


def test_a_formula_that_was_never_calculated_does_not_take_the_default():
    (result,) = results(workbook([*KEYS, "slab.cover_mm"], [*ROW, "=20+20"]))
    assert "NOT-CALCULATED" in result.errors[0].message


def test_every_japanese_name_is_the_header_of_its_own_key():
    for key in keys.KEYS.values():
        unit = f"({unit_label(key.path).ja})" if key.unit else ""
        names = [name for name in (key.label.ja, *key.headers) if "(" not in name]
        assert [match_case_header(ColumnHeader(0, 1, (name + unit,))).with_unit().key for name in names] == [key] * len(
            names
        )


def test_the_steel_of_one_size_of_bar_may_have_a_column():
    table = write("cases.csv", text(["steel.sizes.φ2.1.yield_mpa", "steel.sizes.D16.grade"], ["400", "SD345"]))
    assert read(table).rows == [{"steel.sizes.φ2.1.yield_mpa": 400, "steel.sizes.D16.grade": "SD345"}]
    assert "steel.sizes.d17.grade" in read(write("cases.csv", "name,steel.sizes.d17.grade\nA,SD345")).faults[0]


def test_an_empty_cell_takes_the_files_value():
    table = write("cases.csv", text(["name", "slab.thickness_mm"], ["a", ""], ["b", "250"]))
    assert [r.values["main_depth_mm"] for r in results(table, deck())] == [172.05, 212.05]


@pytest.mark.parametrize(
    ("bad", "key", "why"),
    [
        (row(thickness_mm="21"), "slab.thickness_mm", "thickness_cm"),
        (row(thickness_mm="-"), "slab.thickness_mm", "is unknown"),
        (row(thickness_mm=""), "slab.thickness_mm", "is needed"),
        (row(span_m="2,25"), None, "9 cells"),
    ],
)
def test_a_bad_row_is_reported_with_its_place_and_stops_no_other(bad, key, why):
    before, result, after = results(write("cases.csv", text(KEYS, row(name='"two\nlines"'), bad, ROW)))
    assert [(error.file, error.line, error.key) for error in result.errors] == [("cases.csv", 4, key)]
    assert why in result.errors[0].message
    assert before.values == after.values != {}


@pytest.mark.parametrize(
    ("content", "why"),
    [
        (text(KEYS, row(span_m="2", trucks_per_day="1.500"), between=";"), "ambiguous"),
        (text([*KEYS, "slab.covr_mm"], [*ROW, "40"]), "looks like slab.cover_mm"),
        (text([*KEYS, "舗装圧(mm)"], [*ROW, "80"]), "slab.pavement_mm"),
        (text([*KEYS, "かぶり"], [*ROW, "4"]), "one unit"),
        (text(KEYS, row(name='"open'), ROW), "quotes"),
        (text(KEYS), "no row"),
        (text(["a", "b"], ["1", "2"]), "No header row"),
        (b"\xd0\xcf\x11\xe0 and so on", "Save it as .xlsx"),
        (b"PK\x03\x04 cut short", "cannot be read"),
    ],
)
def test_a_table_that_is_refused(content, why):
    done = cli("design", "--cases", write("cases.csv", content))
    assert (done.exit_code, done.stdout) == (2, "")
    assert why in done.stderr


def test_too_many_rows_are_refused_before_any_work(monkeypatch):
    monkeypatch.setattr(limits, "CASES", 20_000)
    done = cli("check", "--cases", write("cases.csv", "slab.span_m\n" + "2\n" * (limits.CASES + 100)))
    assert done.exit_code == 2
    assert "over the limit of 20,000 rows" in done.stderr
    assert "1 case: 0 OK" in done.stdout


def test_other_columns_are_carried_through_and_named_once():
    table = write("cases.csv", text([*KEYS, "管理番号", "status"], [*ROW, "0012", "供用中"], [*ROW, "0013", ""]))
    assert [(r["管理番号"], r["input_status"]) for r in cli_rows("check", "--cases", table)] == [
        ("0012", "供用中"),
        ("0013", ""),
    ]
    assert cli("check", "--cases", table).stderr.count("管理番号") == 1


def weighed(content, encoding="utf-8"):
    write("site/axles.csv", content, encoding)
    return one(
        "fatigue", write("site/deck.toml", deck({"traffic.axle_file": "axles.csv", "traffic.axle_file_days": 2}))
    )


@pytest.mark.parametrize("content", ["truck,load_kg\n1,10000\n1,0\n2,10000\n", "軸重(t),軸数\r\n１０,2\r\n"])
def test_an_axle_file_lies_beside_its_deck_and_has_its_own_unit(content):
    histogram = values("fatigue", deck({"traffic.axles": [{"load_kn": 98.0665, "per_day": 1}]}))
    assert weighed(content, "cp932").values == histogram


@pytest.mark.parametrize("cell", ["-5", "heavy", "10000", ""])
def test_a_bad_axle_names_its_row(cell):
    (error,) = weighed(f"truck,load_kn\n1,100\n2,{cell}\n3,80\n").errors
    assert (error.file.replace("\\", "/"), error.line) == ("site/axles.csv", 3)
