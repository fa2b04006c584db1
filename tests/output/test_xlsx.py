"""Workbooks of results, read back by other libraries; and `--columns`."""

import csv
import hashlib
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from slabcheck.cli import delivery
from slabcheck.engine.outcome import BatchOutcome
from slabcheck.output.writers.xlsx import sheets
from slabcheck.reading import limits

from office import converted, needs_office
from support import SPECIMENS, cli, cli_json, cli_rows, deck, specimen, write, write_table

LEDGER = [
    {"番号": "0012", "橋名": "桜橋", "床版厚(cm)": "21.0", "主鉄筋": "D16@110"},
    {"番号": "1013", "橋名": "梅橋", "床版厚(cm)": "21", "主鉄筋": "D16@150"},
    {"番号": "1014", "橋名": "松橋", "床版厚(cm)": "2100", "主鉄筋": "D16@110"},
]


def ledger(rows=LEDGER):
    return write("deck.toml", deck()), "--cases", write_table("台帳.csv", rows)


def saved(*args):
    cli(*args, "-o", "out.xlsx")
    return openpyxl.load_workbook("out.xlsx")


def records(sheet, header=1):
    names, *rows = sheet.iter_rows(min_row=header, values_only=True)
    return [dict(zip(names, row, strict=True)) for row in rows]


def test_the_first_sheet_is_the_users_table_with_the_answer():
    book = saved("check", *ledger(), "--lang", "ja")
    assert book.sheetnames == ["照査結果", "全計算値", "警告・エラー", "実行記録"]
    sheet = book.active
    assert [cell.value for cell in sheet[1]][:6] == ["番号", "橋名", "床版厚(cm)", "主鉄筋", "判定", "決定項目"]
    assert [[cell.value for cell in row[:5]] for row in sheet[2:4]] == [
        ["0012", "桜橋", 21, "D16@110", "OK"],
        ["1013", "梅橋", 21, "D16@150", "NG"],
        ["1014", "松橋", 2100, "D16@110", "エラー"],
    ]
    assert (sheet["C2"].number_format, sheet["C3"].number_format) == ("0.0", "0")
    assert [sheet[name].fill.fill_type for name in ("E2", "E3")] == [None, "solid"]
    assert (sheet.sheet_view.pane.ySplit, sheet.auto_filter.ref) == (1, sheet.dimensions)
    assert any(cell.value.endswith("(N/mm²)") for cell in sheet[1])
    (error,) = (row for row in records(book["警告・エラー"]) if row["種別"] == "エラー")
    assert (error["ケース"], error["コード・キー"]) == ("松橋", "床版厚(cm)")
    record = [text for _, text in book["実行記録"].values]
    assert hashlib.sha256(Path("台帳.csv").read_bytes()).hexdigest() in record
    assert "slabcheck check deck.toml --cases 台帳.csv --lang ja -o out.xlsx" in record


@pytest.mark.slow
@pytest.mark.parametrize("command", ["check", "punching", "design", "impact", "fatigue", "sn", "pier"])
def test_every_command_saves_every_value_of_json(monkeypatch, command):
    """In small batches, so that later ones bring new columns."""
    monkeypatch.setattr(limits, "BATCH", 16)
    merged = {}
    for result in cli_json(command, *SPECIMENS)["results"]:
        merged.setdefault((result["file"], result["case"]), {}).update(result["values"])
    book = saved(command, *SPECIMENS)
    for row in records(book["All values"], header=2):
        expected = merged.pop((row.pop("file"), row.pop("case")))
        assert {id: value for id, value in row.items() if value is not None} == pytest.approx(expected, rel=1e-14)
    assert not merged
    assert any(isinstance(value, float) for row in records(book.active) for value in row.values())


def test_a_failure_keeps_the_digits_that_show_it_and_a_specimen_is_not_checked():
    sheet = saved("check", specimen("kida-design"), specimen("abe-static")).active
    rows = {row["Case"]: row for row in records(sheet)}
    assert (rows["code"]["Value"], rows["code"]["Limit"]) == (pytest.approx(140.4, abs=0.05), 140)
    assert sheet.cell(2, list(rows["code"]).index("Ratio") + 1).number_format == "0.000"
    assert rows["R.RC-R-A1"]["Verdict"] == "not checked"


def test_sizing_gives_the_bars_and_a_pier_its_curve():
    args = "design", write("deck.toml", deck()), "--size"
    (row,) = records(saved(*args).active)
    assert row["Main bars"] == cli_json(*args)["results"][0]["tables"]["candidates"][0]["main"]
    curve = records(saved("pier", specimen("peer-section"), "--curve")["Moment-curvature"])
    assert (len(curve), curve[-1]["Moment (kN·m)"]) == (100, pytest.approx(569.075, abs=0.01))


TYPED = ["=1+1", "+SUM(A1)", "@cmd", "{=A1}", "http://example.com", "<r><t>x</t></r>", "_x0041_", "1E5", "1-2", "a\nb"]


def typed_workbook():
    rows = [{"name": text, "slab.span_m": 2, "=memo": text, "id": "12345678901234567890"} for text in TYPED]
    return saved("impact", "--cases", write_table("cases.csv", rows))


def test_text_stays_text():
    sheet = typed_workbook().active
    assert {(cell.data_type, cell.hyperlink) for name in "ACD" for cell in sheet[name]} == {("s", None)}
    header, *rows = CalamineWorkbook.from_path("out.xlsx").get_sheet_by_index(0).to_python()
    assert (header[2], [row[2] for row in rows], rows[0][3]) == ("=memo", TYPED, "12345678901234567890")


@needs_office
def test_libreoffice_shows_the_same():
    typed_workbook()
    (path,) = converted(["out.xlsx"], "csv")
    with path.open(encoding="latin-1", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["=memo"] for row in rows] == TYPED
    assert float(list(rows[0].values())[5]) == pytest.approx(20 / (50 + 2))


def test_too_many_rows_are_refused_before_computing(monkeypatch):
    monkeypatch.setattr(BatchOutcome, "__init__", None)
    args = "--vary", "slab.span_m=2:3:0.001", "--vary", "wheel.load_kn=50:149:0.3"
    done = cli("impact", specimen("kida-design"), *args, "-o", write("old.xlsx", "old"))
    assert (done.exit_code, "1,048,574" in done.stderr, Path("old.xlsx").read_text()) == (2, True, "old")
    monkeypatch.setattr(delivery, "_WORKBOOK_CASES", 2)
    assert "Excel" in cli("check", *ledger(), "-o", "out.xlsx").stderr


def test_messages_past_the_last_row_go_on_in_another_sheet(monkeypatch):
    monkeypatch.setattr(sheets, "ROWS", 3)
    source = write("deck.toml", deck({"slab.span_m": 2000, "slab.thickness_mm": 2, "concrete.strength_mpa": 3000}))
    book = saved("design", source)
    assert [len(records(book[name])) for name in ("Messages", "Messages (2)")] == [2, 1]


@pytest.mark.parametrize(
    "options",
    [
        "--format xlsx",
        "--format xlsx -o out.csv",
        "--format csv -o out.xlsx",
        "-o out.xls",
        "-o out.xlsx --explain",
        "--columns dynamic_factor",
        "--columns dynamic_factr -o out.csv",
        "--columns dynamic_factr -o out.xlsx",
    ],
)
def test_what_cannot_be_written_is_refused(options):
    done = cli("impact", "--span-m", "2", *options.split())
    assert (done.exit_code, done.stdout, list(Path().iterdir())) == (2, "", [])
    assert ("dynamic_factor" in done.stderr) == ("factr" in options)


def test_columns_trims_csv_and_xlsx():
    wanted = ["min_thickness_mm", "shear_1_kn", "main_steel_stress_mpa"]
    whole, rows = cli_rows("check", *ledger()), cli_rows("check", *ledger(), "--columns", ",".join([*wanted, "failed"]))
    assert list(rows[0]) == ["file", "case", "status", *wanted, "failed", "verdict", "番号"]
    assert rows == [{name: row.get(name, "") for name in rows[0]} for row in whole]
    assert list(cli_rows("check", *ledger(), "--columns", "case,governing")[1])[3:] == ["governing", "verdict", "番号"]
    assert "a value for: shear_1_kn." in cli("check", *ledger(), "--columns", ",".join(wanted), "-o", "o.csv").stderr
    book = saved("check", *ledger(), "--columns", ",".join(wanted))
    assert list(records(book["All values"], header=2)[0]) == ["file", "case", *wanted]
    assert float(whole[1]["min_thickness_mm"]) in records(book.active)[1].values()


@pytest.mark.parametrize("command", ["check", "rank", "report"])
def test_no_theme_overrides_the_japanese_font(command):
    cli(command, specimen("bridge-deck"), "-o", "out.xlsx", "--lang", "ja")
    with zipfile.ZipFile("out.xlsx") as package:
        styles = package.read("xl/styles.xml").decode()
    assert (set(re.findall('<name val="(.*?)"', styles)), "<scheme" in styles) == ({"Yu Gothic"}, False)
