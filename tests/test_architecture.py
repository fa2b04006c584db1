"""The manual's new load case is added to a copy of the source, and must then reach every output."""

import json
import re
import textwrap
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from support import ROOT, copy_of_the_source, run_the_copy, unlike_sides, whole_deck, write


def with_the_manuals_edits(package):
    page = (ROOT / "docs/architecture.md").read_text("utf-8")
    key, formula, load_case = map(textwrap.dedent, re.findall(r"(?s)```python\n(.*?) *```", page))
    for name, anchor, added in [
        ("model/input/deck.py", "    wind_height_m:", textwrap.indent(key, "    ")),
        ("formulas/overhang.py", "def wind_moment", formula),
    ]:
        text = (package / name).read_text("utf-8")
        (package / name).write_text(text.replace(anchor, added + anchor), "utf-8")
    with (package / "analyses/design/load_cases.py").open("a", encoding="utf-8") as file:
        file.write(load_case)


@pytest.mark.slow
def test_a_new_load_case_reaches_every_output():
    with_the_manuals_edits(copy_of_the_source())

    write("deck.toml", unlike_sides({"deck.right.pipe_kn_m": 50, "standard": "2012"}))
    (result,) = json.loads(run_the_copy("design", "deck.toml", "--format", "json"))["results"]
    # 1.7 m of overhang, less a quarter of the 400 mm flange.
    assert result["values"]["right_overhang_pipe_knm"] == approx(50 * 1.6)
    failing = {(check["part"], check["load_case"]) for check in result["checks"] if not check["ok"]}
    assert ("right_overhang", "pipe") in failing
    assert (result["sections"]["overhang"], result["sections"]["right_overhang"]) == ("ok", "ng")
    assert re.search(r"Pipe +kN·m/m .* -80.00", run_the_copy("design", "deck.toml"))
    run_the_copy("report", "deck.toml", "-o", "book.html")
    assert "Moment of the pipe" in Path("book.html").read_text("utf-8")
    run_the_copy("report", "deck.toml", "-o", "book.xlsx")
    assert any("Moment of the pipe" in str(row[0]) for row in openpyxl.load_workbook("book.xlsx").worksheets[1].values)

    write("sized.toml", whole_deck({"standard": "2012"}) | {"case": [{}, {"deck.pipe_kn_m": 40}]})
    results = json.loads(run_the_copy("design", "sized.toml", "--size", "--format", "json"))["results"]
    plain, loaded = (own["values"] for own in results)
    assert loaded["overhang_area_mm2"] > plain["overhang_area_mm2"]
    assert [own["verdict"] for own in results] == ["ok", "ok"]
