"""A laboratory's sheet: specimens with several load steps, and run-outs."""

import openpyxl
import pytest
from ledgers import csv_file, read, xlsx

from slabcheck.reading import limits

from support import cli, cli_json, deck, write

HEAD = "供試体,荷重(kN),走行回数"
A, B = [(140, 40000), (180, 40000), (220, 9000)], [(140, 40000), (180, 40000), (220, 15000)]


def specimens(table):
    """Each case's name and steps; and the codes of the warnings."""
    found = read(csv_file(table) if " / " in table else table)
    assert not found.faults
    cases = [(row.get("name"), [(s["load_kn"], s["passes"]) for s in row["test.steps"]]) for row in found.rows]
    return cases, [warning.partition(":")[0] for warning in found.warnings]


@pytest.mark.parametrize(
    "text",
    [
        f"{HEAD} / A,140,40000 / A,180,40000 / A,220,9000 / B,140,40000 / B,180,40000 / B,220,15000",
        f"{HEAD} / A,140,40000 / ,180,〃 / ,220,9000 / B,140,40000 / 〃,180,40000 / 〃,220,15000",
        "供試体,輪荷重(kN),走行回数(万回) / A,140,4 / ,180,4 / ,220,0.9 / B,140,4 / ,180,4 / ,220,1.5",
        f"{HEAD} / A,140,40000 / ,180,40000 / ,220,9000 / 合計,,89000 / B,140,40000 / ,180,40000 / ,220,15000",
        "供試体,140kN,180kN,220kN,260kN / A,40000,40000,9000,- / B,40000,40000,15000,",
        "供試体,走行回数,,,合計 / ,140kN,180kN,220kN, / A,40000,40000,9000,89000 / B,40000,40000,15000,95000",
        "供試体,荷重(kN),, / ,140,180,220 / A,40000,40000,9000 / B,40000,40000,15000",
        "供試体,140 kN,,180 kN,,220 kN, / ,n,Neq,n,Neq,n,Neq"
        " / A,40000,1e6,40000,2e7,9000,5e7 / B,40000,1,40000,2,15000,3",
        "供試体,第1段階,,第2段階,,第3段階, / ,荷重(kN),回数,荷重(kN),回数,荷重(kN),回数"
        " / A,140,40000,180,40000,220,9000 / B,140,40000,180,40000,220,15000",
    ],
)
def test_steps(text, monkeypatch):
    monkeypatch.setattr(limits, "BATCH", 2)
    assert specimens(text) == ([("A", A), ("B", B)], [])


def test_a_name_merged_down_its_steps():
    rows = [[name, *step] for name, steps in (("A", A), ("B", B)) for step in steps]
    table = xlsx(HEAD.split(","), *rows, merges=["A2:A4", "A5:A7"])
    assert specimens(table) == ([("A", A), ("B", B)], [])
    assert "Read 6 rows as the steps of 2 specimens." in read(table).notes


@pytest.mark.parametrize("header", ["段階", "step", "載荷段階", "ステップNo."])
def test_numbered_steps_need_not_rise(header):
    text = f"{HEAD},{header} / A,200,500,1 / A,150,9000,2 / A,150,700,第1段階"
    assert specimens(text) == ([("A", [(200, 500), (150, 9000)]), ("A", [(150, 700)])], [])


@pytest.mark.parametrize(
    "text",
    [
        f"{HEAD} / A,160,780000 / A,200,41000 / A,240,3500",
        f"{HEAD} / A,140,40000 / A,180,9000",
        f"{HEAD},床版厚(mm) / A,140,40000,150 / A,180,40000,160 / A,220,9000,170",
        f"{HEAD},破壊の有無 / A,140,40000,有 / A,180,40000,有 / A,220,9000,有",
    ],
)
def test_other_rows_of_one_name_stay_separate_tests_with_a_warning(text):
    cases, warnings = specimens(text)
    assert all(len(steps) == 1 for _, steps in cases)
    assert warnings == ["unclear_steps"] * len(cases)


def test_passes_that_may_be_totals():
    assert specimens(f"{HEAD},段階 / A,140,40000,1 / ,180,80000,2 / ,220,89000,3")[1] == ["unclear_steps"]
    assert "each step alone" in read(csv_file("供試体,荷重(kN),走行回数(累計) / A,140,40000")).faults[0]


def test_a_specimen_takes_its_other_cells_from_any_of_its_rows():
    text = "供試体,輪荷重(kN),走行回数,床版厚(mm),備考,破壊の有無"
    text += " / A,140,40000,150,ひび割れ,無 / ,180,40000,,,無 / ,220,9000,,陥没,"
    found = read(csv_file(text))
    assert {key: value for key, value in found.rows[0].items() if key != "test.steps"} == {
        "name": "A",
        "slab.thickness_mm": 150,
    }
    assert found.carried["備考"] == ["ひび割れ; 陥没"]


def test_a_bad_step_refuses_its_specimen():
    found = read(csv_file(f"{HEAD},段階 / A,140,40000,1 / ,180,x,2 / B,100,500,1"))
    assert ["test.steps" in row for row in found.rows] == [False, True]
    assert found.faults[0].startswith("cases.csv:3: 走行回数")


def test_a_bad_test_stops_no_other():
    done = cli("fatigue", write("deck.toml", deck()), "--cases", csv_file(f"{HEAD} / A,x,500 / B,100,500"))
    assert done.exit_code == 2
    assert "1 with bad input" in done.stdout


def outcome(header, cell):
    found = read(csv_file(f'{HEAD},{header} / A,100,2000000,"{cell}"'))
    assert not found.faults
    return "unclear" if found.warnings else found.rows[0].get("test.outcome", "failed")


@pytest.mark.parametrize(
    ("remarks", "expected"),
    [
        (
            "破壊に至らず|200万回で未破壊|破壊せず、試験終了|打切り(装置故障)|"
            "未破壊のため終了|Run-out|no failure at 2e6 cycles",
            "unbroken",
        ),
        ("非破壊検査実施|押抜きせん断破壊|水張り|40,000回で破壊|punching failure|非破壊試験の後に載荷", "failed"),
        ("破壊寸前|鉄筋破断|試験中断|未破壊、静的載荷で破壊に近い。破壊|almost failed", "unclear"),
    ],
)
def test_a_remark_counts_by_whole_clauses(remarks, expected):
    assert {remark: outcome("備考", remark) for remark in remarks.split("|")} == dict.fromkeys(
        remarks.split("|"), expected
    )


@pytest.mark.parametrize(
    ("header", "failed", "unbroken"),
    [
        ("fracture", "True", "False"),
        ("censored", "0", "1"),
        ("破壊の有無", "○", "×"),
        ("run-out", "no", "yes"),
        ("試験結果", "押抜きせん断破壊", "破壊に至らず"),
        ("結果", "押抜き破壊", "破壊せず"),
        ("破壊モード", "曲げ", "未破壊"),
    ],
)
def test_a_column_of_outcomes(header, failed, unbroken):
    assert (outcome(header, failed), outcome(header, unbroken)) == ("failed", "unbroken")


def test_a_mode_of_failure_makes_no_specimen_of_a_structure():
    assert read(csv_file("名称,破壊形態 / P1,曲げ破壊型")).rows == [{"name": "P1"}]


@pytest.mark.parametrize("command", ["sn", "punching", "fatigue"])
def test_a_wheel_load_with_no_unit_refuses_the_steps_that_it_gives(command):
    table = csv_file("供試体,輪荷重,走行回数 / A,100,20000 / B,120,5000")
    results = cli_json(command, write("deck.toml", deck()), "--cases", table)["results"]
    assert [[error["key"] for error in result["errors"]] for result in results] == [["輪荷重"]] * 2


def test_a_specimens_own_cells_have_no_ditto_marks():
    table = csv_file(f"{HEAD},段階,場所 / A,140,40000,1,東京 / A,180,9000,2,〃 / B,140,500,1,〃")
    cli("fatigue", write("deck.toml", deck()), "--cases", table, "-o", "out.xlsx")
    header, *rows = openpyxl.load_workbook("out.xlsx").active.values
    assert [row[header.index("場所")] for row in rows] == ["東京", "東京"]
