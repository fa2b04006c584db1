"""Axle files: no count is ignored, and no sheet or column is dropped in silence."""

import pytest
from ledgers import book, csv_file, xlsx

from slabcheck.reading.inputs import Inputs
from slabcheck.running.column_warnings import KeysInUse

HEAD = ["軸重(kN)", "軸数"]


def weighed(file, **options):
    """The count of each load, or else the faults; and the notes."""
    inputs = Inputs([{"traffic.axle_file": str(file)}], **options)
    (cases,) = inputs.batches()
    found = cases.value("traffic.axle_file", 0)
    faults = " ".join(fault.describe("en") for fault in cases.faults(0))
    notes = " ".join(remark.describe("en") for remark in inputs.remarks)
    return faults or dict(zip(found.loads.tolist(), found.counts.tolist(), strict=True)), notes


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"軸重(kN),{count} / 60,1 / 100,2"
            for count in ("frequency", "Freq.", "軸数(軸)", "度数", "通過回数(回)", "axles")
        ),
        "調査結果 / 軸重,頻度 / (kN),(回) / 60,1 / 100,2 / 合計,3 / ※ 上り線",
        "区分,軸重(kN),軸数 / 【上り】 / 大型,60,1 / 小計,60,1 / 大型,100,2 / 平均,80,1.5",
        "time,weight_kn,axle1_kn,axle2_kn,axle3_kn / 1,260,60,100,100",
        "軸数,総重量(kN),第1軸(kN),第2軸(kN),第3軸(kN) / 2,160,60,100,- / 1,100,100,,",
        "No.,軸重(kN),, / ,1,2,3 / 7,60,100,100",
        "No.,軸重(kN), / ,前軸,後軸 / 7,60,100 / 8,100,0",
        "車両番号,軸数,軸番号,軸重(kN) / 1,3,1,60 / 1,3,2,100 / 1,3,3,100",
    ],
)
def test_as_surveys_are_kept(text):
    assert weighed(csv_file(text))[0] == {60: 1, 100: 2}


def test_vehicles_may_be_counted():
    assert weighed(csv_file("軸重1(kN),軸重2(kN),台数 / 60,100,5"))[0] == {60: 5, 100: 5}


@pytest.mark.parametrize("header", ["n", "実測数", "台数", "per_day", "軸数(軸/日)", "割合(%)", ""])
def test_a_histogram_is_never_counted_once_a_bin(header):
    file = csv_file(f"軸重(kN),{header} / 60,3000 / 100,15")
    name = header or "column 2"
    assert f'--column "{name}=count"' in weighed(file)[0]
    if "%" not in header:
        assert weighed(file, columns={name: "count"})[0] == {60: 3000, 100: 15}
    assert weighed(file, columns={name: "carry"})[0] == {60: 1, 100: 1}


def test_nor_is_one_by_class_and_the_counts_of_lanes_add_up():
    file = csv_file("車種,軸重(kN),上り,下り / 大型,60,30,20 / 特大,60,4,")
    assert '--column "下り=count"' in weighed(file)[0]
    assert weighed(file, columns={"上り": "count", "下り": "count"})[0] == {60: 54}


def test_a_column_that_is_not_read_is_named():
    assert weighed(csv_file("load_kn,x / 60,3 / 60,4")) == (
        {60: 2},
        "cases.csv: Loads read from load_kn, each counted once. Not read: x",
    )
    assert weighed(csv_file("load_kn,count / 60,3")) == ({60: 3}, "")


def test_columns_mapped_to_loads_are_a_vehicles_axles():
    assert weighed(csv_file("F,R / 60,100"), columns={"F": "load_kn", "R": "load_kn"})[0] == {60: 1, 100: 1}


@pytest.mark.parametrize("cell", ["不明", "x", "9000"])
def test_a_bad_axle_of_a_vehicle(cell):
    assert "cases.csv:2: axle2_kn" in weighed(csv_file(f"axle1_kn,axle2_kn / 60,{cell}"))[0]


def test_sheets_numbered_alike_are_added_up_and_a_total_is_not():
    file = book({"1日目": [HEAD, [60, 3]], "2日目": [HEAD, [60, 1], [100, 2]], "合計": [HEAD, [60, 4], [100, 2]]})
    counts, notes = weighed(file)
    assert counts == {60: 4, 100: 2}
    assert "added up: [1日目], [2日目]" in notes
    assert "not [合計]" in notes


def test_other_sheets_are_the_users_to_choose():
    file = book({"上り": [HEAD, [60, 3]], "下り": [HEAD, [100, 2]]})
    assert "Choose one with --sheet" in weighed(file)[0]
    assert weighed(file, sheet="下り")[0] == {100: 2}


def test_a_sheet_that_no_command_reads_is_named():
    inputs = Inputs([{"traffic.axle_file": xlsx(HEAD, [60, 3])}], sheet="台帳")
    list(inputs.batches(KeysInUse("design").needed))
    assert "--sheet: No workbook is read" in inputs.remarks[0].describe("en")


def test_a_windows_path_in_double_quotes():
    faults, _ = weighed("data\traffic.csv")
    assert "data\\traffic.csv: In double quotes a backslash" in faults
