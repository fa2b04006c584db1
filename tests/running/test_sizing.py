from itertools import product

from hypothesis import given, settings
from pytest import approx

import slabcheck
from slabcheck.running.sizing import SPACINGS

from strategies import decks
from support import codes, deck, failed, one, specimen

BARE = {"rebar.main.bars": None, "rebar.distribution.bars": None}


def sized(source, **options):
    (result,) = slabcheck.size(slabcheck.load(source), **options).results
    return result


def with_bars(slab, candidate):
    layers = {"main", "distribution", "support"} & set(candidate)
    return slab | {f"rebar.{layer}.bars": candidate[layer] for layer in layers}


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
        assert one("design", with_bars(slab, candidate)).status == "ok"


def test_where_no_bars_pass_it_names_the_check_and_the_thickness():
    result = sized(deck(BARE | {"slab.thickness_mm": 190}))
    assert (result.status, result.values["least_thickness_mm"]) == ("ng", 210)
    assert (codes(result), failed(result)) == ({"no_bars_pass"}, {"min_thickness"})
    assert "stopped by: Minimum thickness." in result.warnings[0].message


def test_too_little_cover_is_mended_by_no_thickness():
    result = sized(deck(BARE | {"slab.cover_mm": 25}))
    assert "No greater thickness" in result.warnings[0].message
    assert (failed(result), "least_thickness_mm" in result.values) == ({"main_cover"}, False)
