"""Workbooks of every kind give the cells that their user sees."""

import re
import shutil
from pathlib import Path

import pytest
from ledgers import Shown, book, read, rewritten, xlsb, xlsx

from slabcheck.reading import limits

from office import converted, needs_office

HEAD = ["橋名", "支間(m)", "床版厚(mm)"]
ROW = ["A", 2.4, 170]
A = {"name": "A", "slab.span_m": 2.4, "slab.thickness_mm": 170}

LEDGER = [
    ["橋名", "床版", None, "段差(mm)", "番号", "点検日"],
    [None, "支間(m)", "厚(mm)"],
    ["A", Shown(2.449, '0.0"m"'), 170, Shown(3, '0"cm"'), Shown(1002, "000-000"), Shown(45017, "yyyy/m/d")],
    ["B", 3, None, 5],
    ["C", 3, 200, "=NA()"],
]


def ledger():
    def change(sheet):
        sheet.set_row(3, options={"hidden": True})
        sheet.write_formula("D5", "=NA()", None, "#N/A")

    sheets = {"別表": [HEAD + ["段差(mm)"], ROW], "控え": [HEAD, ROW], "台帳": LEDGER}  # noqa: RUF005
    return book(sheets, active=2, hidden=["控え"], merges=["A1:A2", "B1:C1", "C3:C4"], change=change)


def assert_is_ledger(table):
    found = read(table)
    assert found.rows[:2] == [
        {"name": "A", "slab.span_m": 2.449, "slab.thickness_mm": 170, "impact.step_mm": 30},
        {"name": "B", "slab.span_m": 3, "slab.thickness_mm": 170, "impact.step_mm": 5},
    ]
    assert [fault.partition(":5: ")[2] for fault in found.faults] == [
        "段差(mm): The cell shows the error #N/A. Mend its formula."
    ]
    assert (found.carried["番号"][0], found.carried["点検日"][0]) == ("001-002", "2023-04-01")
    assert "Read 1 hidden row like the others: line 4" in found.notes


def strict(xml):
    xml = xml.replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
    return xml.replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")


def prefixed(xml):
    return re.sub(r"<(/?)(?=[a-z])", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")


def reordered(xml):
    return re.sub(r'<(c|row) r="(\w+)"([^>]*?)(/?)>', r"<\1\3\n r='\2'\4>", xml)


def unnumbered(xml):
    return re.sub(r'<(c|row) r="A?[0-9]+"', r"<\1", xml)


def test_xlsx():
    assert_is_ledger(ledger())
    assert_is_ledger(rewritten(ledger(), strict, ""))


@pytest.mark.parametrize("change", [prefixed, reordered, unnumbered])
def test_xlsx_as_other_programs_write_it(change):
    assert_is_ledger(rewritten(ledger(), change))


def binary_ledger():
    return xlsb(*LEDGER, merges=[(0, 1, 0, 0), (0, 0, 1, 2), (2, 3, 2, 2)], hidden=[3])


def test_xlsb():
    assert_is_ledger(binary_ledger())


@needs_office
def test_as_libreoffice_saves_them():
    (old,), (free, binary) = (
        converted([ledger()], "xls"),
        converted([ledger(), shutil.copy(binary_ledger(), "b.xlsb")], "ods"),
    )
    # Without a window it saves no active sheet, so that is put in as it would write it.
    active = '<config:config-item config:name="ActiveTable" config:type="string">台帳</config:config-item>'
    rewritten(free, lambda xml: xml.replace("</config:config-item>", f"</config:config-item>{active}", 1), "settings")
    for table in (old, free):
        assert_is_ledger(table)
        assert "not [別表], [控え]" in read(table).notes
    # That it reads our xlsb shows this to be the real format.
    assert read(binary).rows[:2] == read(free).rows[:2]


@pytest.mark.parametrize(
    ("cell", "shown", "thickness"),
    [
        (Shown(170.4, "0"), "170.4", 170.4),
        (Shown(170, "#,##0_);[Red](#,##0)"), "170", 170),
        (Shown(170, "0\\ \\m\\m"), "170 mm", 170),
        (Shown(17, 'General"㎝"'), "17㎝", 170),
        (Shown(170, '"t="0'), "t=170", 170),
        (Shown(170, '0"(推定)"'), "170(推定)", 170),
        (Shown(170, '0.00,"m"'), "0.17m", 170),
        (Shown(170, "0000"), "0170", 170),
        (Shown("17", '@"cm"'), "17cm", 170),
        (Shown(170, '0"in"'), "170in", None),
        (Shown(1.7, "0%"), "170%", None),
        (Shown(45017, '[$-411]ggge"年"'), "2023-04-01", None),
        (Shown(45017, 57), "2023-04-01", None),
    ],
)
def test_a_number_format(cell, shown, thickness):
    found = read(xlsx(["床版厚(mm)", "写し"], [cell, cell]))
    assert (found.carried["写し"], found.rows[0].get("slab.thickness_mm")) == ([shown], thickness)
    assert bool(found.faults) == (thickness is None)


def test_formats_that_make_bars_and_years():
    cells = [Shown(16, '"D"0'), Shown(125, '"@"0'), Shown(43, '"S"0'), Shown(4, '0"径間"'), Shown(17, '0"cm"')]
    (row,) = read(xlsx(["主鉄筋径", "間隔", "架設年次", "床版支間数", "床版厚"], cells)).rows
    assert row == {"traffic.opened_year": 1968, "slab.spans": 4, "slab.thickness_mm": 170, "rebar.main.bars": "D16@125"}


def test_a_line_break_in_a_header():
    table = xlsx(["橋名", "支間\r\n(m)", "床版厚\r\n(mm)"], ROW)
    assert read(table).rows == [A]


def test_a_formula_counts_only_once_calculated():
    def change(sheet):
        sheet.write_formula("B3", "=40+40", None, 80)
        sheet.write_array_formula("B4:B5", "{=C1:C2}")

    table = xlsx(["橋名", "舗装厚(mm)"], ["A", "=40+40"], ["B"], ["C"], ["D"], change=change)
    assert [fault[11] for fault in read(table).faults if "never calculated" in fault] == ["2", "4", "5"]
    saved_by_excel = rewritten(table, lambda xml: xml.replace(' fullCalcOnLoad="1"', ""), "xl/workbook")
    assert [row["slab.pavement_mm"] for row in read(saved_by_excel).rows] == [0, 80, 0, 0]


def test_a_merge_across_counts_for_each_key_but_a_section_for_none():
    rows = ["橋名", "配力筋", "主鉄筋"], ["北の方"], ["A", "D16@150"]
    found = read(xlsx(*rows, merges=["A2:C2", "B3:C3"]))
    assert found.rows == [{"name": "A", "rebar.distribution.bars": "D16@150", "rebar.main.bars": "D16@150"}]


def test_a_sheet_of_narrow_columns_merged_into_wide_ones():
    head = ["橋名", None, "支間(m)", None, "床版厚(mm)", None, "主鉄筋"]
    row = ["A", None, 2.4, None, None, 170, "D16", "@", 125]
    found = read(xlsx(head, row, merges=["A1:B1", "C1:D1", "E1:F1", "G1:I1", "A2:B2", "C2:D2"]))
    assert (found.rows, found.faults) == ([A | {"rebar.main.bars": "D16@125"}], [])


def test_a_remark_beside_the_table_is_carried_and_named():
    found = read(xlsx([None, *HEAD], [None, *ROW, None, "要確認"]))
    assert (found.rows, found.carried["column 6"]) == ([A], ["要確認"])
    assert "no header, carried through: 6" in found.notes


def test_which_sheet_is_read():
    def name(sheet=None, **options):
        sheets = {title: [HEAD, [title, 2.4, 170]] for title in ("記入例", "北", "南")}
        found = read(book(sheets, **options), sheet=sheet)
        return found.faults[0] if found.faults else found.rows[0]["name"]

    assert [name(active=at) for at in range(3)] == ["北", "北", "南"]
    assert name(hidden=["北"]) == "南"
    assert name("北", hidden=["北"]) == "北"
    assert "one of: 記入例, 北, 南" in name("西")


def test_formatted_empty_cells_count_towards_no_limit(monkeypatch):
    monkeypatch.setattr(limits, "CASES", 10)
    far = "".join(f'<row r="{line}"><c r="XFD{line}" s="0"/></row>' for line in (*range(3, 20_000), 1_048_576))
    assert read(rewritten(xlsx(HEAD, ROW), lambda xml: xml.replace("</sheetData>", far + "</sheetData>"))).rows == [A]


@pytest.mark.parametrize("far", ['<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>', '<row r="99999999999"/>'])
def test_a_far_cell_is_refused_before_it_is_allocated(far):
    table = rewritten(xlsx(HEAD, ROW), lambda xml: xml.replace("</sheetData>", far + "</sheetData>"))
    assert "Clear the far cells" in read(table).faults[0]


def test_a_workbook_cut_short():
    path = Path(xlsx(HEAD, ROW))
    path.write_bytes(path.read_bytes()[:-200])
    assert "cannot be read" in read(path).faults[0]
