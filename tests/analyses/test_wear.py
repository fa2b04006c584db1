"""Wear from the truck count, and repairs."""

from datetime import date

import pytest
from hypothesis import given, settings
from pytest import approx

from strategies import decks
from support import cli, codes, deck, failed, one, values, whole_deck, write

AXLES = [{"load_kn": 100, "per_day": 700}, {"load_kn": 150, "per_day": 400}]
OLD = deck({"slab.environment": "wet", "impact.step_mm": 20, "traffic.age_years": 40, "traffic.axles": AXLES})
OVERLAY = {"repair.overlay_mm": 60, "repair.milled_mm": 10}


def test_wear_by_hand():
    found = values("fatigue", OLD | {"wheel.load_kn": 80})
    load = 100 * (1 + 0.05 * 30**0.675)
    matsui = 0.4 * ((1.52 / 0.3) / (1.23 * found["matsui_beam_kn"] / load)) ** (1 / 0.07835)
    takeda = 0.4 * 10 ** (0.7 / 0.057 - (1 - load / found["takeda_kn"]) / 0.061)
    assert (found["matsui_wear_rate"], found["takeda_wear_rate"]) == approx((matsui, takeda))
    assert found["matsui_wear_years"] == approx(40 * matsui)


def test_one_survey_is_scaled_by_the_trucks():
    scaled = values("fatigue", OLD | {"traffic.counted_trucks_per_day": 1000})
    assert scaled["matsui_life_years"] == approx(values("fatigue", OLD)["matsui_life_years"] * 1000 / 400)


def test_a_survey_scaled_to_no_trucks_checks_no_life_and_says_so():
    none = {"traffic.counted_trucks_per_day": 1000, "traffic.trucks_per_day": 0, "traffic.design_life_years": 50}
    result = one("fatigue", OLD | none)
    assert (result.checks, "check_skipped" in codes(result), result.values["matsui_wear_years"]) == ([], True, 0)


def test_the_age_from_the_year_of_opening():
    result = one("fatigue", deck({"traffic.opened_year": "昭和43年"}))
    assert result.values["age_years"] == date.today().year - 1968
    assert f"counted to {date.today().year}" in str(result.notes)
    assert one("fatigue", deck({"traffic.opened_year": date.today().year + 1})).errors[0].key == "traffic.opened_year"


def test_without_an_age_there_is_no_wear_so_far():
    assert {"matsui_wear_rate", "matsui_wear_years"} & set(values("fatigue", deck())) == {"matsui_wear_rate"}


@settings(max_examples=15)
@given(decks())
def test_a_repair_that_changes_nothing_has_a_gain_of_one(slab):
    slab |= {"traffic.axles": AXLES, "traffic.age_years": 30, "traffic.design_life_years": 20}
    repaired = slab | {"repair.overlay_mm": 10, "repair.milled_mm": 10, "repair.environment": "dry"}
    before, after = one("fatigue", slab), one("fatigue", repaired)
    assert (after.values["matsui_repair_gain"], after.values["takeda_repair_gain"]) == approx((1, 1))
    assert after.values["remaining_life_years"] == approx(before.values["remaining_life_years"])
    assert after.checks[0].limit == approx(before.checks[0].limit)
    plain = values("design", slab)
    assert {id: value for id, value in values("design", repaired).items() if id in plain} == approx(plain)


def test_waterproofing_keeps_the_damage_so_far():
    wet, dry = values("fatigue", OLD), values("fatigue", OLD | {"slab.environment": "dry"})
    result = one("fatigue", OLD | {"repair.environment": "dry", "traffic.design_life_years": 100})
    before = {
        curve: wet.get(f"{curve}_life_years") or dry[f"{curve}_life_years"]
        for curve in ("abe", "matsui", "pwri", "takeda")
    }
    left = min(max(0, 1 - 40 / life) * dry[f"{curve}_life_years"] for curve, life in before.items())
    assert left > 0
    assert (result.values["remaining_life_years"], result.checks[0].limit) == approx((left, 40 + left))
    assert result.values["matsui_repair_gain"] == approx((1.52 / 1.23) ** (1 / 0.07835))
    assert result.values["matsui_wear_years"] == approx(wet["matsui_wear_years"])
    assert codes(result) == set()


def test_no_repair_revives_a_life_that_ran_out():
    spent = OLD | {"traffic.axles": [{"load_kn": 280, "per_day": 3000}], "traffic.design_life_years": 30}
    result = one("fatigue", spent | {"repair.environment": "dry"})
    assert (failed(result), result.values["remaining_life_years"]) == ({"service_life"}, 0)
    assert "life_used_up" in codes(result)


def test_a_repair_without_an_age_warns():
    assert "no_age" in codes(one("fatigue", deck({"traffic.axles": AXLES} | OVERLAY)))


def test_a_level_joint():
    found = values("design", OLD | {"repair.step_mm": 5})
    assert found["dynamic_factor"] == approx(20 / 52)


@pytest.mark.parametrize("given_depths", [False, True])
def test_under_an_overlay_the_old_bars_stay_where_they_are(given_depths):
    depths = {"rebar.main.depth_mm": 172.05, "rebar.main.compression_depth_mm": 37.95, "slab.dead_load_kn_m2": 5.145}
    found = values("design", deck({"slab.support": "continuous"} | OVERLAY | (depths if given_depths else {})))
    expected = {
        "main_depth_mm": 222.05,
        "main_compression_depth_mm": 87.95,
        "distribution_depth_mm": 206.15,
        "distribution_compression_depth_mm": 103.85,
        "support_depth_mm": 172.05,
        "support_compression_depth_mm": 37.95,
        "support_cover_mm": 80,
        "dead_load_kn_m2": 24.5 * 0.26,
    }
    assert {id: found[id] for id in expected} == approx(expected)


def test_top_bars_gain_no_depth_on_a_cantilever_or_an_overhang():
    cantilever = deck({"slab.support": "cantilever", "slab.span_m": 0.3, "slab.overhang_m": 1.0})
    for slab, layer in ((cantilever, "main"), (whole_deck(), "overhang"), (whole_deck(), "support")):
        before, after = values("design", slab), values("design", slab | OVERLAY)
        for id in (f"{layer}_depth_mm", f"{layer}_compression_depth_mm"):
            assert after[id] == approx(before[id])
        assert after[f"{layer}_steel_stress_mpa"] > before[f"{layer}_steel_stress_mpa"]


@pytest.mark.parametrize("command", ["design", "punching", "fatigue", "check"])
@pytest.mark.parametrize("slab", [deck(), whole_deck()], ids=["plain", "whole"])
def test_milling_down_to_the_top_bars_is_refused(command, slab):
    def milled(depth):
        return cli(command, write("deck.toml", slab | {"repair.overlay_mm": 60, "repair.milled_mm": depth}))

    assert (milled(30).exit_code, "repair.milled_mm" in milled(30).stderr, milled(29).exit_code < 2) == (2, True, True)


def test_repairs_stand_beside_the_slab_as_it_is():
    printed = cli("fatigue", write("deck.toml", OLD | {"repair.environment": "dry"})).stdout
    as_it_is = values("fatigue", OLD)["remaining_life_years"]
    assert "waterproofing 14.9" in " ".join(printed.split())
    assert f"{as_it_is:.1f} years" in printed
