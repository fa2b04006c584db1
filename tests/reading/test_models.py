"""The models of the input: what they refuse, and what is drawn from them."""

import datetime
import json
from pathlib import Path

import jsonschema
import pytest
from pydantic import ValidationError
from pytest import approx

import slabcheck
from slabcheck import Model
from slabcheck.model.bars import GRADES
from slabcheck.model.keys import KEYS, MODELS
from slabcheck.reading.toml.document import from_tree, read_document
from slabcheck.reading.values.ranges import implausible

from support import DECK_TOML, ROOT, cli, deck, one, values, write, write_table

NUMBERS = [key for key in KEYS.values() if key.kind == "number" and key.path != "format"]


def read(tree):
    return from_tree(tree, "input", Path()).base


def kida(**more):
    return Model(
        slab=Model.Slab(span_m=2, thickness_mm=210),
        concrete=Model.Concrete(strength_mpa=30),
        steel=Model.Steel(grade="SD295"),
        rebar=Model.Rebar(main=Model.Layer(bars="D16@110"), distribution=Model.Layer(bars="D16@125")),
        traffic=Model.Traffic(trucks_per_day=400),
        **more,
    )


def test_a_model_gives_what_its_file_gives():
    assert values("design", kida()) == values("design", deck())


def test_the_manuals_model_runs(capsys):
    exec((ROOT / "docs/api.md").read_text("utf-8").split("```python")[-1].partition("```")[0], {})
    assert "[('as drawn', 'ok'), ('longer', 'ng')]" in capsys.readouterr().out


def test_a_case_of_a_model_replaces_only_what_it_sets():
    model = kida(case=[Model.Case(slab=Model.Slab(span_m=1.9))])
    model.slab.cover_mm = 35
    assert values("design", model) == values("design", deck({"slab.span_m": 1.9, "slab.cover_mm": 35}))


def test_every_table_is_reached_from_the_top_model():
    assert [path for path, table in MODELS.items() if path and getattr(Model, table.__name__, None) is not table] == []


@pytest.mark.parametrize(
    "wrong",
    [
        {"span_m": 2000},
        {"span_m": "long"},
        {"span_m": True},
        {"span_m": float("nan")},
        {"spans": 2.5},
        {"pavement_mm": 5},
        {"support": "fixed"},
        {"spam_m": 2},
    ],
    ids=str,
)
def test_a_model_refuses_as_it_is_built(wrong):
    with pytest.raises(ValidationError, match=next(iter(wrong))):
        Model.Slab(**wrong)


@pytest.mark.parametrize("key", NUMBERS, ids=lambda key: key.path)
def test_the_models_and_the_columns_agree_at_the_ends_of_each_range(key):
    assert key.widest[0] <= key.plausible[0] < key.plausible[1] <= key.widest[1]
    for number in {0, *(end + step for end in (*key.plausible, *key.widest) for step in (-1, -1e-3, 0, 1e-3, 1))}:
        entries = read({key.path: number})
        verdict = entries.outside.get(key.path)
        found = (verdict.bad_for_design, verdict.bad_for_specimen) if verdict else (False, False)
        assert (entries.faults, found) == ([], (implausible(key, number), implausible(key, number, True))), number


@pytest.mark.parametrize("route", ["case", "set", "row"])
@pytest.mark.parametrize(
    ("file", "later", "refused"),
    [
        ({"slab.thickness_mm": 90}, {"note": "as it is"}, True),
        ({"slab.thickness_mm": 90}, {"basis": "measured"}, False),
        ({"slab.thickness_mm": 90, "basis": "measured"}, {"basis": "design"}, True),
        ({"slab.thickness_mm": 21}, {"basis": "measured"}, True),
        ({"slab.thickness_mm": 21}, {"slab.thickness_cm": 21}, False),
        ({"basis": "measured"}, {"slab.thickness_mm": 90}, False),
        ({}, {"slab.thickness_mm": 90}, True),
        ({"impact.step_mm": 500}, {"impact.amplitude_percent": 20}, False),
    ],
)
def test_a_range_is_held_to_the_value_and_the_basis_that_a_case_ends_with(route, file, later, refused):
    source = deck({"slab.cover_mm": 10, **file} | ({"case": [later]} if route == "case" else {}))
    options = {"case": {}, "set": {"set": later}, "row": {"cases": write_table("cases.csv", [{"name": "a"} | later])}}
    (result,) = slabcheck.run("punching", slabcheck.load(source, **options[route])).results
    assert ["not plausible" in error.message for error in result.errors] == [True] * refused


@pytest.mark.parametrize(
    ("key", "wrong", "why"),
    [
        ("slab.span_m", True, "not a number"),
        ("slab.span_m", [2], "not a number"),
        ("slab.spans", 2.5, "not a whole number"),
        ("slab.support", 1.5, "not text"),
        ("slab.support", "fixed", "simple, continuous, cantilever"),
        ("name", datetime.date(2026, 4, 1), "not text"),
        ("repair.environment", "wet", "one of: dry"),
        ("traffic.opened_year", 43, "1,868 to 2,200"),
        *(("traffic.opened_year", year, "not a year") for year in ("S65", "H0", "1968(S44)", "1968-69", "43年")),
    ],
)
def test_a_refusal_is_in_our_own_words(key, wrong, why):
    (error,) = one("design", deck({key: wrong})).errors
    assert (error.key, why in error.message) == (key, True)


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        *(("standard", typed, "2017") for typed in (2017, "Ｈ２９", "平成29年")),
        ("slab.zone", "桁端部", "end"),
        ("project.date", datetime.date(2026, 4, 1), "2026-04-01"),
        ("deck.parapet_tf_m", 1, approx(9.80665)),
        ("deck.parapet_kn_m", "8 kN/m", 8),
        *(
            ("traffic.opened_year", typed, 1968)
            for typed in (1968, "1968年", "1968年度", "S43", "Ｓ．４３", "昭和43年3月", "1968(S43)", "1968/4/1")
        ),
        ("traffic.opened_year", datetime.date(1968, 4, 1), 1968),
        ("traffic.opened_year", "平成元年", 1989),
        ("traffic.opened_year", "H5", 1993),
        ("traffic.opened_year", "R2", 2020),
    ],
)
def test_as_typed(key, typed, value):
    assert list(read({key: typed}).values.values()) == [value]


@pytest.mark.parametrize("typed", ["8 m", "8 kN·m", "8 kN"])
def test_a_line_load_is_no_length_moment_or_force(typed):
    (fault,) = read({"deck.parapet_kn_m": typed}).faults
    assert "not a number" in fault.text.en


def test_each_grade_has_strengths_and_an_old_one_is_named_by_its_yield():
    assert set(KEYS["steel.grade"].choices) == set(GRADES)
    for grade in (grade for grade in GRADES if len(grade) == 4):
        assert GRADES[grade]["yield_mpa"] == approx(int(grade[2:]) * 9.80665, abs=3)


def test_no_japanese_name_means_two_keys():
    names = [name for key in KEYS.values() for name in (key.label.ja, *key.headers)]
    assert [name for name in names if names.count(name) > 1] == []


def test_the_headers_under_columns_are_kept_as_written():
    document = read_document(write("deck.toml", f'{DECK_TOML}[columns]\n"No. 版厚 (ＣＭ)" = "slab.thickness_cm"\n'))
    assert (document.columns, document.base.faults) == ({"No. 版厚 (ＣＭ)": "slab.thickness_cm"}, [])


@pytest.mark.parametrize(
    ("tree", "valid"),
    [
        ({"standard": 2017, "columns": {"版厚": "slab.thickness_cm"}, "traffic": {"opened_year": "S43"}}, True),
        ({"slab": {"thickness_cm": 21}, "traffic": {"axles": [{"load_tf": 10, "per_day": 5}]}}, True),
        ({"slab": {"thickness_cm": 210}}, False),
        ({"traffic": {"axles": [{"per_day": 5}]}}, False),
        ({"case": [{"columns": {}}]}, False),
    ],
)
def test_the_schema_follows_the_models(tree, valid):
    assert jsonschema.Draft202012Validator(json.loads(cli("schema").stdout)).is_valid(tree) == valid


@pytest.mark.parametrize("key", ["slab.length_m", "steel.grade", "rebar.support.bars", "note", "traffic.opened_year"])
def test_none_in_a_mapping_is_refused(key):
    assert [error.key for error in one("design", deck() | {key: None}).errors] == [key]
