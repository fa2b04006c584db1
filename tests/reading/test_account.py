"""The account of a table travels with every kind of result."""

import re
from pathlib import Path

import pytest
from ledgers import csv_file
from python_calamine import CalamineWorkbook

import slabcheck

from support import cli, cli_json, deck, write


@pytest.fixture
def given():
    csv_file("車種,軸重(kN) / 大型,100", "axles.csv")
    file = write("deck.toml", deck({"traffic.axle_file": "axles.csv", "traffic.axle_file_days": 1}))
    return file, "--cases", csv_file("橋名,路線,既設部 / ,,床版厚(mm) / A,県道,210")


def test_json_and_the_api(given):
    sources = cli_json("fatigue", *given)["sources"]
    assert [(source["file"], source["kind"]) for source in sources] == [("cases.csv", "cases"), ("axles.csv", "axles")]
    assert [column["outcome"] for column in sources[0]["columns"]] == ["read", "carried", "guessed"]
    inputs = slabcheck.load(given[0], cases=given[2])
    assert slabcheck.run("fatigue", inputs).model_dump()["sources"] == sources
    assert [source.kind for source in slabcheck.rank(inputs).sources] == ["cases"]
    assert "既設部」の意味" in slabcheck.run("design", inputs, lang="ja").sources[0].columns[2].reason
    assert slabcheck.run("design", slabcheck.load(deck())).sources == []


@pytest.mark.parametrize(("command", "output"), [("report", "a.html"), ("report", "a.xlsx"), ("check", "a.xlsx")])
def test_the_book_and_both_workbooks(given, command, output):
    cli(command, *given, "-o", output)
    if output.endswith(".html"):
        text = re.sub("<[^>]*>", "", Path(output).read_text("utf-8"))
    else:
        book = CalamineWorkbook.from_path(output)
        text = str([book.get_sheet_by_name(name).to_python() for name in book.sheet_names])
    for said in ("Read: 橋名 → name", "既設部 床版厚(mm) (guessed)", "Not read: 路線", "axles.csv: weighed axles"):
        assert said in text
