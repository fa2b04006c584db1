"""JSON, CSV, JUnit, annotations and the schema."""

import csv
import json
import tomllib
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

import slabcheck
from slabcheck.reading import limits

from support import DECK_TOML, ROOT, SPECIMENS, cli, cli_json, cli_rows, deck, specimen, write, write_table


def test_json_is_what_the_api_returns_and_its_ids_have_no_language():
    path = specimen("abe-fatigue")
    english, japanese = (cli_json("check", path, "--lang", lang) for lang in ("en", "ja"))
    assert english == slabcheck.run("check", slabcheck.load(path)).model_dump()
    assert [r["values"] for r in english["results"]] == [r["values"] for r in japanese["results"]]
    assert english["results"][0]["notes"] != japanese["results"][0]["notes"]


def test_csv_has_every_value_of_json_unrounded(monkeypatch):
    """In small batches, so that later ones bring new columns."""
    monkeypatch.setattr(limits, "BATCH", 4)
    merged = {}
    for result in cli_json("check", *SPECIMENS)["results"]:
        merged.setdefault((result["file"], result["case"]), {}).update(result["values"])
    rows = cli_rows("check", *SPECIMENS)
    ids = list(rows[0])[3 : list(rows[0]).index("utilisation")]
    assert list(rows[0])[:3] == ["file", "case", "status"]
    assert {(r["file"], r["case"]): {id: float(r[id]) for id in ids if r[id]} for r in rows} == merged


def test_a_csv_file_opens_in_japanese_excel_without_formulas():
    typed = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "＝1", "-1.5", "橋\n二行"]
    table = write_table("cases.csv", [{"name": text, "slab.span_m": 2, "=memo": text} for text in typed])
    cli("impact", "--cases", table, "-o", "out.csv")
    assert Path("out.csv").read_bytes().startswith(b"\xef\xbb\xbffile,")
    with Path("out.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    expected = [f"'{text}" for text in typed[:5]] + typed[5:]
    assert [row["case"] for row in rows] == [row["'=memo"] for row in rows] == expected


def test_a_piers_curve_as_data():
    rows = cli_rows("pier", specimen("peer-section"), "--curve")
    assert (len(rows), float(rows[-1]["moment_knm"])) == (100, pytest.approx(569.075, abs=0.01))


def test_junit():
    write("good.toml", deck({"name": 'a<&>\x07"b'}))
    write("weak.toml", DECK_TOML.replace("D16@110", "D16@150"))
    write("wrong.toml", DECK_TOML.replace("210", "21"))
    suite = ElementTree.fromstring(cli("check", ".", "--format", "junit").stdout_bytes).find("testsuite")
    assert [suite.get(name) for name in ("tests", "failures", "errors")] == ["3", "1", "1"]
    good, weak, wrong = suite
    assert (good.get("name"), good.find("failure"), good.find("error")) == ('a<&>\\x07"b', None, None)
    assert weak.find("failure").get("message").startswith("Main: steel stress")
    assert wrong.find("error").get("message").startswith("wrong.toml:5: slab.thickness_mm")


def test_annotations_stand_on_the_right_line():
    write("weak.toml", DECK_TOML.replace("D16@110", "D16@130").replace("橋A", "50%,\\n::x"))
    write("wrong.toml", DECK_TOML.replace("210", "21"))
    write("thin.toml", DECK_TOML + "[[case]]\nname = 'thin'\ntraffic.trucks_per_day = 500\nslab.thickness_mm = 215\n")
    *lines, _ = cli("check", ".", "--format", "github").stdout.splitlines()
    assert {line.split("::")[1] for line in lines} == {
        "error file=thin.toml,line=24,title=thin%3A NG",
        "error file=weak.toml,line=14,title=50%25%2C%0A%3A%3Ax%3A NG",
        "error file=wrong.toml,line=5,title=slab.thickness_mm",
    }


def test_the_schema_accepts_every_bundled_file_and_no_mistake():
    schema = json.loads(cli("schema").stdout)
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for path in (*SPECIMENS, *(ROOT / "src").rglob("*.toml")):
        validator.validate(tomllib.loads(path.read_text("utf-8")))
    for slab in ({"thicknes_mm": 210}, {"span_m": 2000}, {"support": "fixed"}):
        assert not validator.is_valid({"slab": slab})
    tables = [schema, *schema["$defs"].values()]
    assert all(field["description"] for table in tables for field in table["properties"].values())
