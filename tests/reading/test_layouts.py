"""One table, laid out in many ways, gives the same cases, a warning, or a refusal that names its place."""

import csv
import io
import random
from collections import Counter
from pathlib import Path

import pytest
from ledgers import Shown, read, xlsx

from slabcheck.reading import limits

from support import cli, write

PATHS = ("name", "slab.span_m", "slab.thickness_mm", "slab.pavement_mm", "rebar.main.bars", "slab.environment")
SLABS = [
    ("桜橋", 2.4, 170, 50, "D16@125", "wet"),
    ("梅橋", 2.4, 210, 75, "D16@125", "dry"),
    ("松橋", 3.0, 210, 75, "D19@150", "dry"),
    ("竹橋", 2.75, 230, 80, "D22@150", "wet"),
]
WIDE = str.maketrans({chr(code): chr(code + 0xFEE0) for code in range(0x21, 0x7F)})
OTHER_ROWS = ["【北部】", "国道1号", "※ 竣工図による", "注) 単位に注意", "小計", "合計"]


def measure(draw, at, names, own, other, factor):
    """A column as its group, name, unit and cells."""
    unit, scale = draw.choice([(own, 1), (other, factor)])
    return [(*draw.choice(names), unit, [round(slab[at] * scale, 6) for slab in SLABS])]


MISSPELT = {
    "支間": "支問",
    "床版支間": "床版支問",
    "床版厚": "床盤厚",
    "版厚": "版圧",
    "厚さ": "圧さ",
    "厚": "圧",
    "舗装厚": "舗装圧",
}
MISSPELT |= {"主鉄筋": "主鉄金", "径": "経", "間隔": "間隙", "漏水": "漏水状態"}
UNKNOWN_GROUPS = ["既設部", "当初", "参考", "拡幅側", "実測"]
OF_OTHER_MEMBERS = [
    [("主桁", "設計基準強度", "N/mm2", [40] * 4)],
    [("PC桁", "かぶり", "mm", [35] * 4), ("PC桁", "主鉄筋", "", ["D22@100"] * 4)],
    [("橋台", "鉄筋材質", "", ["SD295"] * 4)],
    [("橋脚", "壁厚", "mm", [900] * 4)],
    [("伸縮装置", "漏水", "", ["有"] * 4)],
    [("歩道", "舗装厚", "mm", [30] * 4)],
    [("補修履歴", "増厚量", "mm", [50] * 4), ("補修履歴", "床版厚", "mm", [260] * 4)],
]


def spoil(draw, groups, kind):
    """Make one slip in the header of a column that is read, or add the columns of other members."""
    if kind == "member":
        return groups + draw.sample(OF_OTHER_MEMBERS, 2)
    columns = draw.choice(groups[1:4] if kind == "unit" else groups[1:])
    at = draw.randrange(len(columns))
    group, name, unit, cells = columns[at]
    columns[at] = {
        "spelling": (group, MISSPELT[name], unit, cells),
        "unit": (group, name, "", cells),
        "group": (
            draw.choice(UNKNOWN_GROUPS),
            name if group in ("形状", "諸元", "配筋", "点検") else group + name,
            unit,
            cells,
        ),
    }[kind]
    return groups


def columns(draw, slip=None):
    bars = [slab[4].split("@") for slab in SLABS]
    groups = [
        [("", draw.choice(["橋名", "施設名", "name"]), "", [slab[0] for slab in SLABS])],
        measure(draw, 1, [("", "支間"), ("床版", "支間"), ("形状", "床版支間")], "m", "mm", 1000),
        measure(draw, 2, [("", "床版厚"), ("床版", "厚さ"), ("諸元", "版厚")], "mm", "cm", 0.1),
        measure(draw, 3, [("", "舗装厚"), ("舗装", "厚")], "mm", "cm", 0.1),
        draw.choice(
            [
                [(draw.choice(["", "配筋"]), "主鉄筋", "", [draw.choice(["@", "-", "ctc"]).join(b) for b in bars])],
                [("主鉄筋", "径", "", [b[0] for b in bars]), ("主鉄筋", "間隔", "mm", [int(b[1]) for b in bars])],
            ]
        ),
        [(draw.choice(["", "点検"]), "漏水", "", ["有" if slab[5] == "wet" else "無" for slab in SLABS])],
    ]
    groups = spoil(draw, groups, slip) if slip else groups
    others = [
        [("", "No.", "", [1, 2, 3, 4])],
        [("", "橋長", "m", [9, 11, 8, 10])],
        [("主桁", "支間", "m", [8, 10, 7, 9])],
        [("点検", "年度", "", [2020] * 4), ("点検", "判定", "", ["Ⅰ", "Ⅱ", "Ⅱ", "Ⅲ"])],
        [("", "備考", "", ["", "かぶり", "", "合計"])],
    ]
    groups += draw.sample(others, draw.randrange(len(others)))
    draw.shuffle(groups)
    return [column for group in groups for column in group]


def header(draw, table, merging):
    """Its rows, and its merges as (top, left, bottom, right)."""
    banded, unit_row, high = (draw.random() < share for share in (0.7, 0.4, 0.7))
    rows, merges = [[""] * len(table) for _ in range(1 + banded + unit_row)], []
    for at, (group, name, unit, _) in enumerate(table):
        if unit and unit_row:
            rows[-1][at] = draw.choice(["({})", "{}", "[{}]"]).format(unit)
        elif unit:
            name += draw.choice(["({})", "（{}）", "\n({})", " [{}]"]).format(unit)
        if not banded:
            rows[0][at] = name if group in ("形状", "諸元", "配筋", "点検") else group + name
        elif not group:
            rows[0 if high or merging else 1][at] = name
            merges.append((0, at, 1 + (unit_row and not unit), at))
        elif at and table[at - 1][0] == group:
            rows[1][at], merges[-1] = name, (0, merges[-1][1], 0, at)
        else:
            rows[0][at], rows[1][at] = group, name
            merges.append((0, at, 0, at))
    return rows, [merge for merge in merges if merge[:2] != merge[2:]]


def laid_out(draw, slip=None):
    table, workbook = columns(draw, slip), draw.random() < 0.5
    merging = workbook and draw.random() < 0.7
    head, merges = header(draw, table, merging)
    rows = draw.choice([[], [["令和8年度 床版台帳"]], [["床版一覧", "", "道路課"], []]])
    merges = [(top + len(rows), left, bottom + len(rows), right) for top, left, bottom, right in merges]
    rows = rows + head
    for k in range(len(SLABS)):
        if draw.random() < 0.3:
            rows += draw.choice([[[]], [[draw.choice(OTHER_ROWS)]], head if k else []])
        row = []
        for _, _, unit, cells in table:
            cell, style = cells[k], draw.random()
            if k and cell == cells[k - 1] and style < 0.4:
                cell = draw.choice(["〃", "同上"])
            elif unit and style < 0.6:
                cell = Shown(cell, f'General"{unit}"') if workbook else draw.choice([cell, f"{cell} {unit}"])
            elif style > 0.9:
                cell = str(cell).translate(WIDE)
            row.append(cell)
        rows.append(row)
    rows += draw.choice([[], [["合計", *(9 if unit else "" for _, _, unit, _ in table[1:])]], [["※ 空欄は不明"]]])
    if workbook:
        return xlsx(*rows, merges=merges if merging else ())
    text = io.StringIO()
    csv.writer(text, delimiter=draw.choice(",\t;")).writerows(rows)
    return write("cases.csv", text.getvalue(), draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp932"]))


CLEAN = [dict(zip(PATHS, slab, strict=True)) for slab in SLABS]


def outcomes(seed, count, slip=None):
    """How many layouts were read as the clean table, warned of, or refused. None may be another table in silence."""
    draw, found = random.Random(seed), Counter()
    for layout in range(count):
        table = laid_out(draw, slip)
        reading = read(table)
        assert all(fault.startswith(f"{table}:") and fault.split(":")[1].isdigit() for fault in reading.faults)
        outcome = "refused" if reading.faults else "warned" if reading.warnings else "same"
        assert outcome != "same" or reading.rows == CLEAN, f"layout {layout}"
        found[outcome] += 1
    return found


@pytest.mark.parametrize("seed", range(3))
def test_an_ordinary_layout_gives_the_same_cases(seed, monkeypatch):
    monkeypatch.setattr(limits, "BATCH", 3)
    found = outcomes(seed, 75)
    assert found["refused"] <= 3
    assert found["same"] >= 60


@pytest.mark.parametrize("slip", ["spelling", "unit", "group"])
def test_a_slip_in_a_header_is_never_read_in_silence(slip):
    assert outcomes(slip, 50, slip)["same"] == 0


def test_the_columns_of_other_members_change_nothing():
    assert outcomes("member", 50, "member")["same"] >= 35


def test_the_map_that_is_written_reads_a_table_as_before_and_without_warnings():
    draw = random.Random(0)
    for layout in range(25):
        table = laid_out(draw, draw.choice(["group", "member"]))
        assert cli("columns", table, "-o", "map.toml").exit_code == 0
        before, after = read(table), read(table, "map.toml")
        assert (after.rows, after.warnings) == (before.rows, []), f"layout {layout}"
        Path("map.toml").unlink()
