import re
import tomllib
from itertools import product
from pathlib import Path

import pytest
from hypothesis import given, settings
from pytest import approx

import slabcheck
from slabcheck.running.sizing.trials import SPACINGS

from strategies import decks, whole_decks
from support import cli, cli_json, codes, deck, failed, one, specimen, unlike_sides, whole_deck, write

BARE = {"rebar.main.bars": None, "rebar.distribution.bars": None}


def sized(source, **options):
    (result,) = slabcheck.size(slabcheck.load(source), **options).results
    return result


def with_bars(slab, candidate):
    layers = {"main", "distribution", "support", "overhang"} & set(candidate)
    thickness = {"slab.thickness_mm": candidate["thickness_mm"]} if "thickness_mm" in candidate else {}
    return slab | thickness | {f"rebar.{layer}.bars": candidate[layer] for layer in layers}


def passes_check(slab):
    return slabcheck.run("check", slabcheck.load(slab)).exit_code == 0


def test_kidas_spacings():
    run = slabcheck.size(slabcheck.load(specimen("kida-design")), bars=["D16"])
    assert [result.tables["candidates"][0]["main"] for result in run.results[2:]] == ["D16@110", "D16@100"]


def test_the_first_is_the_lightest_of_every_combination():
    sizes = ["D13", "D16", "D19"]
    bars = [f"{size}@{spacing}" for size, spacing in product(sizes, SPACINGS)]
    inputs = slabcheck.load(deck(), vary={"rebar.main.bars": bars, "rebar.distribution.bars": bars})
    passing = [r.values["steel_kg_m2"] for r in slabcheck.run("design", inputs).results if r.status == "ok"]
    candidates = sized(deck(BARE), bars=sizes).tables["candidates"]
    assert [row["steel_kg_m2"] for row in candidates] == approx(sorted(passing)[:5])


def test_the_weight_by_hand():
    assert one("design", deck()).values["steel_kg_m2"] == approx(1.5 * 198.6 * (1 / 110 + 1 / 125) * 7.85)


@pytest.mark.slow
@settings(max_examples=15)
@given(decks())
def test_every_sized_slab_passes_its_own_check(slab):
    """Where none is offered, the thickness that is named has bars, and 10 mm less has none."""
    slab = slab | {"slab.cover_mm": max(30, slab.get("slab.cover_mm", 30))}
    result = sized(slab)
    if "candidates" not in result.tables:
        least = result.values["least_thickness_mm"]
        assert result.status == sized(slab | {"slab.thickness_mm": least - 10}).status == "ng"
        slab = slab | {"slab.thickness_mm": least}
    for candidate in sized(slab).tables["candidates"]:
        assert passes_check(with_bars(slab, candidate))


def test_where_no_bars_pass_it_names_the_check_and_the_thickness():
    result = sized(deck(BARE | {"slab.thickness_mm": 190}))
    assert (result.status, result.values["least_thickness_mm"]) == ("ng", 210)
    assert (codes(result), failed(result)) == ({"no_bars_pass"}, {"min_thickness"})
    assert "stopped by: Main: min. thickness." in result.warnings[0].message


def test_too_little_cover_is_mended_by_no_thickness():
    result = sized(deck(BARE | {"slab.cover_mm": 25}))
    assert "No greater thickness" in result.warnings[0].message
    assert (failed(result), "least_thickness_mm" in result.values) == ({"main_cover"}, False)


@pytest.mark.slow
@settings(max_examples=12)
@given(whole_decks())
def test_every_sized_deck_passes_at_the_least_thickness_with_one_spacing(slab):
    slab = {key: value for key, value in slab.items() if key != "slab.thickness_mm" and not key.startswith("rebar")}
    result = sized(slab)
    for candidate in result.tables["candidates"]:
        assert passes_check(with_bars(slab, candidate))
        tops = [candidate[layer] for layer in ("main", "support", "overhang") if layer in candidate]
        assert len(tops) == (2 if slab["deck.girders"] == 2 else 3)
        assert len({bars.split("@")[1] for bars in tops}) == 1
    thinner = result.values["least_thickness_mm"] - 10
    usual = sized(slab | {"slab.thickness_mm": thinner}, bars=["D13", "D16", "D19", "D22"])
    assert usual.status == "ng" or thinner < 160


def test_d25_is_offered_only_where_no_usual_size_passes():
    end = whole_deck({"slab.zone": "end", "deck.overhang_m": 1.25})
    assert "D25" not in str(sized(whole_deck()).tables["candidates"])
    assert sized(end | {"concrete.strength_mpa": 30}).tables["candidates"][0]["overhang"].startswith("D25")


def test_bars_that_pass_in_bending_but_not_in_fatigue_are_not_offered():
    worn = deck({"slab.environment": "wet", "traffic.axles": [{"load_kn": 170, "per_day": 3000}]})
    for_bending = sized(deck()).tables["candidates"][0]
    worn["traffic.design_life_years"] = 100
    assert not passes_check(with_bars(worn, for_bending))
    assert passes_check(with_bars(worn, sized(worn).tables["candidates"][0]))


def test_where_fatigue_stops_every_choice_the_design_is_ng():
    traffic = {"traffic.axles": [{"load_kn": 400, "per_day": 3000}], "traffic.design_life_years": 100}
    result = sized(deck(traffic))
    assert (result.status, failed(result), "candidates" in result.tables) == ("ng", {"service_life"}, False)
    assert result.values["least_thickness_mm"] > 210


def test_the_advice_on_120_comes_with_sized_bars_too():
    assert "steel_advice" in {note.code for note in sized(deck(BARE)).notes}


def test_a_depth_without_its_thickness_is_refused():
    result = sized(deck({"slab.thickness_mm": None, "rebar.main.depth_mm": 172}))
    assert [error.key for error in result.errors] == ["slab.thickness_mm"]


USUAL = ("D13", "D16", "D19", "D22")


def bridge(changes=None):
    cases = [{"name": "ordinary"}, {"name": "end", "slab.zone": "end"}, {"name": "joint", "impact.step_mm": 20}]
    return unlike_sides({"name": "若葉橋", "slab.thickness_mm": None, **(changes or {})}) | {"case": cases}


def test_one_bridge_has_one_thickness_and_its_saved_file_passes_under_its_name():
    done = cli("design", write("bridge.toml", bridge({"deck.haunch_mm": 20})), "--size", "--write", "sized.toml")
    saved = tomllib.loads(Path("sized.toml").read_text("utf-8"))
    assert (done.exit_code, saved["name"], [case["name"] for case in saved["case"]]) == (
        0,
        "若葉橋",
        ["ordinary", "end", "joint"],
    )
    assert not any("thickness_mm" in case.get("slab", {}) for case in saved["case"])
    results = [result for result in cli_json("check", "sized.toml")["results"] if result["command"] == "design"]
    assert {result["verdict"] for result in results} == {"ok"}
    assert all("right_overhang" in result["sections"] for result in results)
    assert ["tip_top" in result["sections"] for result in results] == [False, True, False]

    # It says what haunch would do at the least thickness, 230 mm, and that is so.
    assert saved["slab"]["thickness_mm"] > 230
    haunch = int(re.search(r"With a haunch of (\d+) mm, a thickness of 230 mm", " ".join(done.stdout.split()))[1])
    for tried, expected in ((haunch, True), (haunch - 10, False)):
        run = slabcheck.size(slabcheck.load(bridge({"deck.haunch_mm": tried, "slab.thickness_mm": 230})), bars=USUAL)
        assert (run.exit_code == 0) == expected


def test_it_prefers_bars_that_raise_no_warning():
    # The lightest bars have under 0.8 % of main steel, where the life on Takeda's curve runs backwards.
    served = deck({"slab.thickness_mm": 250, "traffic.axles": [{"load_kn": 150, "per_day": 100}]})
    lightest, offered = (sized(own).tables["candidates"][0] for own in (deck({"slab.thickness_mm": 250}), served))
    assert "takeda_backwards" in codes(one("fatigue", with_bars(served, lightest)))
    assert slabcheck.run("check", slabcheck.load(with_bars(served, offered)), strict=True).exit_code == 0


def test_spacings_limits_the_spacings():
    path = write("deck.toml", whole_deck())
    (result,) = cli_json("design", path, "--size", "--spacings", "125mm、100")["results"]
    bars = [row[layer] for row in result["tables"]["candidates"] for layer in ("main", "distribution", "overhang")]
    assert {own.partition("@")[2] for own in bars} == {"100", "125"}
    assert slabcheck.size(slabcheck.load(path), spacings=[100, 125]).results[0].tables == result["tables"]
    for options in (("--size", "--spacings", "12.5"), ("--size", "--spacings", "wide"), ("--spacings", "125")):
        done = cli("design", path, *options)
        assert (done.exit_code, "--spacings" in done.stderr) == (2, True)
