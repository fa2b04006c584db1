"""A column's error or warning reaches the cases that rest on its key, and `slabcheck columns` shows each decision."""

import json
import tomllib
from pathlib import Path

import pytest
from ledgers import csv_file, read

import slabcheck
from slabcheck.model.keys import KEYS
from slabcheck.model.units import same_kind
from slabcheck.reading.inputs import Inputs

from support import cli, codes, deck, pier, whole_deck, write, write_table

AXLES = {"traffic.axles": [{"load_kn": 120, "per_day": 500}], "traffic.design_life_years": 50}
OLD = {"traffic.opened_year": 1970, "impact.step_mm": 10, "slab.pavement_mm": 50, "slab.environment": "dry"}
OTHER_VALUES = {
    "basis": "measured",
    "standard": "2012",
    "slab.environment": "wet",
    "steel.grade": "SD490",
    "rebar.main.bars": "D19@100",
    "rebar.distribution.bars": "D19@100",
    "rebar.overhang.bars": "D19@100",
    "traffic.opened_year": 1980,
    "deck.girders": 3,
    "pier.column.hoops": "D10@100",
    "pier.wall.vertical": "8-D10",
    "pier.wall.horizontal": "D10@100",
}


def results(command, file, table):
    return slabcheck.run(command, slabcheck.load(file, cases=table), year=2026).results


@pytest.mark.parametrize("command", ["punching", "design", "impact", "fatigue", "sn", "check", "rank", "pier"])
def test_a_bad_cell_is_an_error_wherever_its_key_could_change_a_value(command):
    for file in [pier()] if command == "pier" else [deck(OLD | AXLES | {"basis": "design"}), whole_deck(OLD | AXLES)]:
        others = {
            path: OTHER_VALUES.get(path) or value * 1.05 for path, value in file.items() if type(value) is not list
        }
        rows = [{"name": "as given"}, *({"name": f"other {path}", path: value} for path, value in others.items())]
        rows += [{"name": f"bad {path}", path: "x?"} for path in others]
        by_name = {}
        for result in results(command, file, write_table("cases.csv", rows)):
            by_name.setdefault(result.case, []).append(result)
        values = {
            name: [result.values | {"rank": 0, "takeda_rank": 0} for result in found] for name, found in by_name.items()
        }
        for path in others:
            errors = [error.key for result in by_name[f"bad {path}"] for error in result.errors]
            assert path in errors or values[f"bad {path}"] == values[f"other {path}"] == values["as given"], path


def test_every_key_is_guarded_against_a_lost_unit_a_wrong_one_and_a_typo():
    for path, key in KEYS.items():
        if key.unit and len(same_kind(key.unit)) > 1 and "(" not in key.label.ja:
            file = pier() if "pier." in path else whole_deck() if "deck." in path or "overhang." in path else deck()
            for header in (key.label.ja, f"{key.label.ja}(%)", f"{key.stem[:-1]}x_{key.unit}"):
                found = read(csv_file(f"name,{header} / A,{key.plausible[1]}"), file)
                assert any(header in said for said in (*found.faults, *found.warnings)), header


def test_an_unreadable_column_is_an_error_only_where_its_key_is_used():
    table = csv_file("橋名,大型車交通量(上下合計) / A,1800 / B,")
    assert [result.status for result in results("design", deck(), table)] == ["error", "ok"]
    done = cli("punching", write("deck.toml", deck()), "--cases", table, "--strict")
    assert done.exit_code == 0
    assert "not needed here: 大型車交通量(上下合計) ×1" in done.stderr
    assert cli("design", "deck.toml", "--cases", table, "--set", "traffic.trucks_per_day=400").exit_code == 0


def test_a_year_that_is_not_known_stops_a_check_only_beside_axles():
    table = csv_file("橋名,架設年次 / A,不明")
    assert {result.status for result in results("check", deck(), table)} == {"ok"}
    assert [result.status for result in results("check", deck(AXLES), table)] == ["error"]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("橋名,点検時 / ,大型車交通量 / A,400 / B,", "guessed_column"),
        ("橋名,推定大型車台数 / A,400 / B,", "unread_column"),
    ],
)
def test_a_warning_is_on_the_cases_that_rest_on_the_key(text, code):
    table, file = csv_file(text), write("deck.toml", deck())
    assert [codes(result) for result in results("design", file, table)] == [{code}, set()]
    assert [codes(result) for result in results("punching", file, table)] == [set(), set()]
    assert sum(code in codes(result) for result in results("check", file, table)) == 1
    assert [cli(*run, file, "--cases", table, "--strict").exit_code for run in (["design"], ["design", "--size"])] == [
        1,
        1,
    ]


def test_a_key_that_nothing_gives_is_warned_of_too():
    assert codes(results("design", deck(), csv_file("橋名,最大段差量(mm) / A,20"))[0]) == {"unread_column"}


def test_several_lanes_of_axles_warn():
    file = deck({"traffic.axle_file": "axles.csv", "traffic.axle_file_days": 1})
    for lanes, columns, warned in (("12", {}, True), ("11", {}, False), ("12", {"車線": "carry"}, False)):
        csv_file(f"車線,軸重(kN) / {lanes[0]},60 / {lanes[1]},60", "axles.csv")
        (result,) = slabcheck.run("fatigue", slabcheck.load(file, columns=columns)).results
        assert ("several_lanes" in codes(result)) == warned


def test_of_two_columns_that_differ_the_second_is_named():
    found = read(csv_file("σck(N/mm2),設計基準強度(N/mm2) / 21,24 / 24,24 / 27,"))
    assert [row["concrete.strength_mpa"] for row in found.rows] == [24, 24, 27]
    assert [warning.partition(":")[0] for warning in found.warnings] == ["unread_column"]


def test_an_old_name_that_its_group_makes_a_later_one_is_still_carried():
    assert list(read(csv_file(",床版,支点部 / 橋名,主鉄筋,主鉄筋 / A,D16@125,D19@125")).carried.values()) == [
        ["D19@125"]
    ]


def test_an_empty_last_column_and_a_repeated_unit_are_not_carried():
    assert list(read(csv_file("橋名,橋長(m),橋面積(m2),支間(m), / ,(m),(m2),m, / A,35,80,2.4,")).carried) == [
        "橋長(m)",
        "橋面積(m2)",
    ]


LEDGER = "台帳 / 橋名,橋長(m),既設部,舗装の標準厚(cm),かぶり / ,,床版厚(cm),, / A,35,23,7.5,30"


def test_the_account_of_a_table():
    inputs = Inputs([deck()], csv_file(LEDGER))
    for _ in range(2):
        list(inputs.batches())
    (source,) = inputs.sources
    assert (source.file, source.kind, source.rows) == ("cases.csv", "cases", 1)
    assert [(column.number, column.outcome, column.key, column.unit) for column in source.columns] == [
        (1, "read", "name", None),
        (2, "carried", None, None),
        (3, "guessed", "slab.thickness_mm", "cm"),
        (4, "unread", "slab.pavement_mm", None),
        (5, "unreadable", "slab.cover_mm", None),
    ]
    assert source.notes == ["Passed over 1 row: line 1 (above the header)"]
    assert "既設部」の意味" in inputs.sources_in("ja")[0].columns[2].reason


def test_the_command_shows_each_column_and_writes_a_map():
    done = cli("columns", csv_file(LEDGER), "-o", "map.toml")
    assert done.exit_code == 0
    assert "3 既設部 床版厚(cm) guessed slab.thickness_mm 23" in " ".join(done.stdout.split())
    written = Path("map.toml").read_text("utf-8")
    assert tomllib.loads(written)["columns"] == {
        "橋名": "name",
        "橋長(m)": "carry",
        "既設部 床版厚(cm)": "slab.thickness_cm",
        "舗装の標準厚(cm)": "carry",
        "かぶり": "?",
    }
    assert "one unit" in cli("design", write("deck.toml", deck()), "map.toml", "--cases", "cases.csv").stderr
    assert cli("columns", "cases.csv", "-o", "map.toml").exit_code == 2
    write("map.toml", written.replace('"?"\n', '"slab.cover_mm"\n'))
    done = cli("design", "deck.toml", "map.toml", "--cases", "cases.csv", "--strict", "--format", "json")
    assert (done.exit_code, [result["case"] for result in json.loads(done.stdout)["results"]]) == (0, ["A"])


@pytest.mark.parametrize(
    ("text", "kind", "keys"),
    [("一覧 / No,L,T / 1,2.4,170", "cases", [None] * 3), ("車種,load_kg / 大型,6000", "axles", [None, "load_kn"])],
)
def test_the_command_takes_unknown_headers_and_axles(text, kind, keys):
    shown = json.loads(cli("columns", csv_file(text), "--format", "json").stdout)
    assert (shown["kind"], [column["key"] for column in shown["columns"]]) == (kind, keys)
    assert shown["columns"][-1]["first_cells"] == [text.rpartition(",")[2]]
