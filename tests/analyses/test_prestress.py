"""Prestressed decks in bending."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import slabcheck
from slabcheck.formulas.prestress import SECONDARY_FACTORS

from support import cli, cli_json, codes, deck, failed, one, pc_deck, unlike_sides, values, write

TENDONS = {"force_kn": 500, "area_mm2": 500, "tensile_mpa": 1850, "spacing_mm": 500, "depth_mm": 210}


def strip(changes=None):
    slab = {"slab.span_m": 5, "slab.thickness_mm": 300, "concrete.strength_mpa": 40, "steel.grade": "SD345"}
    slab |= {"rebar.main.bars": "D13@250", "rebar.distribution.bars": "D22@100"}
    return deck(slab | {f"prestress.{name}": value for name, value in TENDONS.items()} | (changes or {}))


def secondary_factors(spans):
    """Over F·ē, at the inner supports and at mid-span, from the reactions that keep a simple beam on its supports."""
    x = (np.arange(2000 * spans) + 0.5) / 2000
    unit = [np.where(x < a, x * (spans - a), a * (spans - x)) / spans for a in range(1, spans)]
    e = 4 * (x % 1) * (1 - x % 1) * 70 - 25
    flexibility = np.array([[(first * second).mean() for second in unit] for first in unit])
    reactions = np.linalg.solve(flexibility, [(own * e).mean() for own in unit])
    secondary = reactions @ np.array(unit) / e.mean()
    return np.interp(np.arange(1, spans), x, secondary), np.interp(np.arange(spans) + 0.5, x, secondary)


@pytest.mark.parametrize("spans", range(2, 11))
def test_secondary_factors_against_a_continuous_beam(spans):
    for place, solved in zip(("support", "span"), secondary_factors(spans), strict=True):
        least, greatest = SECONDARY_FACTORS[place, min(spans, 4)]
        assert least - 0.006 <= solved.min() <= solved.max() <= greatest + 0.006
        if spans < 4:
            assert (least, greatest) == approx((solved.min(), solved.max()), abs=0.002)


@pytest.mark.parametrize("spans", [2, 3, 6])
def test_a_concentric_tendon_has_no_moment(spans):
    found = values("design", strip({"slab.support": "continuous", "slab.spans": spans, "prestress.depth_mm": 150}))
    assert {value for id, value in found.items() if id.endswith(("secondary_knm", "prestress_knm"))} == {0}
    # F/T = 1000/300, and Z = 15 × 10⁶.
    assert found["main_bottom_total_mpa"] == approx(10 / 3 - found["main_total_knm"] / 15)
    assert found["support_top_total_mpa"] == approx(10 / 3 - found["support_total_knm"] / 15)


def test_each_face_takes_its_worse_secondary_moment():
    # F = 1000; e = 60 and −40, so ē = 26.667; w = 7.35; L = 5, and three spans.
    found = values("design", strip({"slab.support": "continuous", "prestress.support_depth_mm": 110}))
    dead, Fe = 7.35 * 2.5, 80 / 3
    assert found["main_top_dead_mpa"] == approx(10 / 3 + (dead - 60 + 0.6 * Fe) / 15)
    assert found["main_bottom_dead_mpa"] == approx(10 / 3 - (dead - 60 + 1.2 * Fe) / 15)
    assert found["support_top_dead_mpa"] == approx(10 / 3 + (-dead + 40 + 1.2 * Fe) / 15)
    assert found["support_bottom_reversed_mpa"] == approx(10 / 3 - (-dead / 2 + 40 + 1.2 * Fe) / 15)
    # Beyond 4 m: (0.15 × 5 + 0.125) × 100 × K.
    assert found["support_live_knm"] == approx(87.5 * (1.125 + 1 / 26))
    assert found["main_pc_demand_knm"] == approx(1.3 * dead + 2.5 * found["main_live_knm"] + 1.2 * Fe)


def tendon_law(strain, strength):
    return np.interp(strain, [-1, 0.84 * strength / 200_000, 0.015], [-200_000, 0.84 * strength, 0.93 * strength])


@given(
    spacing=st.integers(60, 1500),
    bars=st.sampled_from(["D13@300", "D22@100", "D32@100"]),
    force=st.integers(100, 900),
    fc=st.integers(30, 60),
    depth=st.integers(70, 230),
)
def test_equilibrium_at_the_ultimate_point(spacing, bars, force, fc, depth):
    changes = {"slab.support": "continuous", "rebar.main.bars": bars, "concrete.strength_mpa": fc}
    changes |= {"prestress.spacing_mm": spacing, "prestress.force_kn": min(force, 0.17 * fc * spacing)}
    source = strip(changes | {"prestress.depth_mm": depth})
    found, Ap, effective = values("design", source), 500_000 / spacing, 2 * source["prestress.force_kn"]
    for part, dp in (("main", depth), ("support", 300 - depth)):
        x, As, d = (found[f"{part}_{name}"] for name in ("pc_axis_mm", "area_mm2", "depth_mm"))
        in_bars = As * np.clip(700 * (d - x) / x, -345, 345)
        in_tendon = Ap * tendon_law(effective / 200_000 + 0.0035 * (dp - x) / x, 1850)
        assert in_bars + in_tendon == approx(0.85 * fc * 0.8 * x * 1000)
        assert found[f"{part}_pc_ultimate_knm"] == approx((in_bars * (d - 0.4 * x) + in_tendon * (dp - 0.4 * x)) / 1e6)


def test_the_overhangs_relieve_the_span_of_two_girders_and_lift_it():
    right = {f"deck.right.{name}": value for name, value in (("footway_width_mm", 1000), ("footway_depth_mm", 200))}
    found = values("design", pc_deck(right))
    overhangs = found["overhang_dead_knm"] + found["right_overhang_dead_knm"]
    assert found["dead_knm"] == approx((24.5 * 0.32 + 22.5 * 0.08) * 4.5 - overhangs / 2)
    # L′ = 2.4 − 0.6 − 0.25 = 1.55.
    assert found["overhang_live_knm"] == approx((0.6 * 1.55 - 0.22) * 100 * 1.002)
    wheels = found["overhang_live_knm"] + found["right_overhang_live_knm"]
    lifted = found["dead_knm"] - 0.7 / 6 * wheels - found["right_overhang_footway_knm"] / 2
    assert found["main_top_reversed_mpa"] == approx(1200 / 320 + (lifted - 1.2 * 35) * 6000 / 320**2)


def test_under_a_footway_the_spans_top_takes_the_lighter_surfacing():
    pc = {key: value for key, value in pc_deck().items() if key.startswith(("prestress.", "concrete.", "slab.thick"))}
    under, beside = (values("design", unlike_sides(pc | {"deck.right.footway_width_mm": w})) for w in (2500, 1000))
    for id in ("main_top_dead_mpa", "main_top_total_mpa", "main_top_reversed_mpa", "support_bottom_reversed_mpa"):
        assert under[id] == approx(beside[id])
    assert under["main_bottom_total_mpa"] < beside["main_bottom_total_mpa"]


@pytest.mark.parametrize(
    ("key", "values_", "helped", "hurt"),
    [
        ("prestress.force_kn", (400, 500), "main_bottom_total", "tendon_stress"),
        ("prestress.spacing_mm", (500, 400), "main_pc_ultimate", "main_compression"),
        ("prestress.depth_mm", (200, 220), "main_bottom_total", "main_top_dead"),
        ("slab.pavement_mm", (50, 100), "main_top_dead", "main_bottom_total"),
    ],
)
def test_the_direction_of_each_key(key, values_, helped, hurt):
    before, after = ({c.id: c.utilisation for c in one("design", strip({key: value})).checks} for value in values_)
    assert after[helped] < before[helped]
    assert after[hurt] > before[hurt]


def test_tension_is_allowed_only_under_live_load_and_is_named():
    slab = strip({"prestress.spacing_mm": 600})
    stress = values("design", slab)["main_bottom_total_mpa"]
    assert failed(one("design", slab)) == {"main_bottom_total"}
    result = one("design", slab | {"limits.tension_mpa": -stress})
    ratios = {check.id: check.utilisation for check in result.checks}
    assert (ratios["main_bottom_total"], result.verdict, codes(result)) == (approx(1), "ok", {"limit_raised"})
    assert "main_top_dead" in failed(one("design", strip({"prestress.depth_mm": 235, "limits.tension_mpa": 2})))


def test_along_the_traffic_it_stays_reinforced():
    result = one("design", pc_deck({"limits.concrete_mpa": 14}))
    limits = {check.id: check.limit for check in result.checks}
    assert (limits["main_compression"], limits["distribution_concrete_stress"]) == (14, 10)
    assert not {"main_steel_stress", "main_limit1", "overhang_collision_steel_stress"} & limits.keys()
    assert (limits["main_spacing_max"], result.values["min_thickness_mm"]) == (300, 315)


def test_without_the_tendons_strength_the_verdict_is_partial():
    result = one("design", strip({"prestress.tensile_mpa": None}))
    assert (result.status, result.verdict, result.sections["main"]) == ("ok", "partial", "partial")
    assert "prestress.tensile_mpa" in result.warnings[0].message


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"concrete.strength_mpa": 27}, "concrete.strength_mpa"),
        ({"prestress.depth_mm": 245}, "prestress.depth_mm"),
        ({"slab.support": "continuous", "prestress.support_depth_mm": 55}, "prestress.support_depth_mm"),
        ({"repair.overlay_mm": 50}, "repair.overlay_mm"),
        ({"slab.support": "cantilever", "slab.span_m": 1, "slab.overhang_m": 1.5}, "slab.support"),
        ({"slab.span_m": 9}, "slab.span_m"),
    ],
)
def test_where_bending_is_refused_check_goes_on_to_a_partial_verdict(changes, key):
    (error,) = one("design", strip(changes)).errors
    run = slabcheck.run("check", slabcheck.load(strip(changes)))
    said = [w.message for result in run.results for w in result.warnings if w.code == "bending_not_checked"]
    assert (error.key, run.exit_code, {result.verdict for result in run.results}) == (key, 0, {"partial"})
    assert said == [f"Bending is not checked. {error.message}"]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"prestress.support_depth_mm": 300}, "prestress.support_depth_mm"),
        ({"prestress.force_kn": 950}, "prestress.tensile_mpa"),
        ({"limits.tension_mpa": 2.7}, "limits.tension_mpa"),
    ],
)
def test_bad_input_names_its_key(changes, key):
    done = cli("check", write("pc.toml", strip(changes)))
    assert (done.exit_code, key in done.stderr) == (2, True)


def test_size_is_refused_and_the_other_commands_take_a_pc_deck():
    assert "--vary prestress.spacing_mm" in slabcheck.size(slabcheck.load(pc_deck())).results[0].errors[0].message
    between = {key: value for key, value in pc_deck().items() if not key.startswith(("deck.", "rebar.overhang"))}
    for command, id in (("punching", "takeda_kn"), ("fatigue", "takeda_wear_rate")):
        assert values(command, pc_deck())[id] == approx(values(command, between | {"slab.span_m": 6})[id])
    (ranked,) = cli_json("rank", write("pc.toml", pc_deck({"traffic.age_years": 20})))["results"]
    bending = [
        check.utilisation
        for check in one("design", pc_deck()).checks
        if check.topic in ("stresses", "resistance") and check.part
    ]
    assert (ranked["rank"], ranked["values"]["bending_ratio"]) == (1, approx(max(bending)))
