"""One sheet of awkward cells gives the same result in every format of workbook."""

import re
import shutil

import pytest
from ledgers import Rich, Shown, Struck, csv_file, read, rewritten, xlsb, xlsx

from office import converted, needs_office
from support import write

REFUSED = None
TRUCKS = [
    (Rich(["900", ("2", "raised")]), "900²", REFUSED),
    (Rich(["10", ("3", "raised")]), "10³", 1000),
    (Rich(["2×10", ("3", "raised")]), "2×10³", 2000),
    (Rich([("800", "struck"), "900"]), "900", 900),
    (Rich(["9", ("8", "struck"), "0"]), "9 0", REFUSED),
    (Struck(800), "800", REFUSED),
    ("10^3", "10^3", 1000),
    ("10²", "10²", REFUSED),
    (Shown(900, '[=0]"－";0"台"'), "900台", 900),
    (Shown(0, '[=0]"－";0"台"'), "－", 0),
    (Shown(1200, '[>=1000]0.0,"千台";0"台"'), "1.2千台", 1200),
    (Shown(800, '[>=1000]0.0,"千台";0"台"'), "800台", 800),
    (Shown(900, '0"台";;"－"'), "900台", 900),
    (Shown(-5, '0"台";"▲"0"台"'), "-5台", REFUSED),
    (Shown(1022, '00"-"00'), "10-22", 1022),
    (Shown(2.5, '0.0"%"'), "2.5%", REFUSED),
    (Shown(0.25, "0%"), "25%", REFUSED),
    (Shown(1234.5, "#,##0"), "1234.5", 1234.5),
    (Shown(45017, "yyyy/m/d"), "2023-04-01", REFUSED),
    (True, "True", REFUSED),
]
SHEET = [
    ["橋名", "路線", "大型車交通量", "写し", "舗装厚(mm)"],
    *([f"第{number}橋", "県道", cell, cell, 50] for number, (cell, _, _) in enumerate(TRUCKS)),
    [Struck("撤去橋"), Struck("県道"), Struck(700), Struck(700), Struck(50)],
]


def assert_as_a_person_reads_it(table):
    found = read(table)
    assert found.carried["写し"] == [*(shown for _, shown, _ in TRUCKS), "700"]
    assert [row.get("traffic.trucks_per_day") for row in found.rows] == [*(value for _, _, value in TRUCKS), 700]
    refused = [line for line, (_, _, value) in enumerate(TRUCKS, 2) if value is REFUSED]
    assert [int(fault.split(":")[1]) for fault in found.faults] == refused
    assert "footnote mark" in found.faults[0]
    assert "struck out" in found.faults[2]
    assert [warning.partition(":")[0] for warning in found.warnings] == ["struck_row"]
    assert f"Read 1 struck-out row like the others: line {len(SHEET)}" in found.notes


def test_xlsx():
    assert_as_a_person_reads_it(xlsx(*SHEET))


def test_xlsx_with_its_text_in_the_cells():
    table, shared = xlsx(*SHEET), []
    rewritten(table, lambda xml: shared.extend(re.findall("<si>(.*?)</si>", xml)) or xml, "xl/sharedStrings")
    inline = re.compile('t="s"><v>([0-9]+)</v>')
    rewritten(table, lambda xml: inline.sub(lambda cell: f't="inlineStr"><is>{shared[int(cell[1])]}</is>', xml))
    assert_as_a_person_reads_it(table)


@pytest.mark.parametrize("short", [False, True])
def test_xlsb(short):
    assert_as_a_person_reads_it(xlsb(*SHEET, short=short))


@needs_office
def test_as_libreoffice_saves_it():
    # That LibreOffice finds the same cells in our xlsb shows it to be the real format.
    books = [xlsx(*SHEET), shutil.copy(xlsb(*SHEET), "binary.xlsb")]
    (old,), (free, binary) = converted(books[:1], "xls"), converted(books, "ods")
    for table in (old, free):
        assert_as_a_person_reads_it(table.relative_to(table.parents[1]))
    # It makes 0 of the boolean in the last of these cells.
    assert read(binary).carried["写し"][: len(TRUCKS) - 1] == [shown for _, shown, _ in TRUCKS[:-1]]


def test_a_raised_figure_in_a_header_or_in_bars():
    head = [
        "橋名",
        Rich(["床版厚", ("1", "raised"), "(mm)"]),
        Rich(["設計基準強度(N/mm", ("2", "raised"), ")"]),
        "主鉄筋",
    ]
    found = read(xlsx(head, ["A", 200, 24, Rich(["D16@90", ("1", "raised")])]))
    assert found.rows == [{"name": "A", "slab.thickness_mm": 200, "concrete.strength_mpa": 24}]
    assert "footnote mark" in found.faults[0]


@pytest.mark.parametrize("cell", ["0", "9999", "1899/12/30", "1900/1/0", "1900/1/1", "9999/12/31", "明治33年1月0日"])
def test_a_year_that_was_never_set_is_unknown(cell):
    assert "is unknown" in read(csv_file(f"橋名,架設年次 / A,{cell}")).faults[0]


def test_a_year_in_the_format_of_a_date():
    found = read(xlsx(["橋名", "架設年次"], *(["A", Shown(days, "yyyy/m/d")] for days in (0, 1, 1970, 25628))))
    assert [row.get("traffic.opened_year") for row in found.rows] == [None, None, 1970, 1970]
    assert ["is unknown" in fault for fault in found.faults] == [True, True]
    assert [warning.partition(":")[0] for warning in found.warnings] == ["year_as_date"]


@pytest.mark.parametrize("cell", ["1970頃", "1970(推定)", "197003", "19700301", "S45年頃", "約1970年"])
def test_a_year_as_ledgers_write_it(cell):
    assert read(csv_file(f"架設年次 / {cell}")).rows == [{"traffic.opened_year": 1970}]


@pytest.mark.parametrize(
    "rows", ['B,230," / C,160," / D,230,', 'B,",x / C,",y / D,230,', '",230,x / ",160,y', 'B,"," / D,230,']
)
def test_a_quote_typed_as_a_ditto_mark_names_its_line(rows):
    (fault,) = read(csv_file(f"橋名,床版厚(mm),備考 / A,230,補修 / {rows}")).faults
    assert fault.startswith("cases.csv:3: A quote mark")


def test_a_remark_of_several_lines_is_no_ditto_mark():
    assert not read(csv_file('橋名,床版厚(mm),備考 / A,230,"舗装, 防水, 高欄\n塗装, 支承, 排水\n以上"')).faults


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        ("<!DOCTYPE html><table><tr><td>橋名</td></tr></table>".encode("cp932"), "HTML"),
        ("\r\n<TABLE border=1>".encode("utf-16"), "HTML"),
        ('<?xml version="1.0"?><Workbook>'.encode("utf-8-sig"), "XML"),
    ],
)
def test_markup_under_the_name_of_a_workbook(content, kind):
    (fault,) = read(write("cases.xls", content)).faults
    assert kind in fault
    assert "save it as .xlsx" in fault
