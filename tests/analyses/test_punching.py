"""Expected values are the papers', or were worked out from the formulas by a separate program."""

import math

import pytest
from pytest import approx

import slabcheck

from support import by_case, codes, deck, failed, one, specimen, values

PRESTRESS = {
    "prestress.force_kn": 242,
    "prestress.area_mm2": 312.9,
    "prestress.spacing_mm": 250,
    "prestress.depth_mm": 100,
}


def test_abes_table_5():
    run = slabcheck.run("punching", slabcheck.load(specimen("abe-static")))
    assert [r.values["abe_max_to_test"] for r in run.results] == approx([0.99, 0.95, 0.93, 0.93], abs=0.005)
    assert [group.values["test_kn"] for group in run.groups] == approx([255.8, 265.9], abs=0.051)
    assert run.groups[1].to_baseline["test_kn"] == approx(1.04, abs=0.005)
    assert not any(result.checks for result in run.results)


@pytest.mark.parametrize(
    ("id", "printed"),
    [("design_load_kn", [138.46, 149.70]), ("jra_kn", [314.3, 314.3]), ("abe_static_kn", [316.9, 321.8])],
)
def test_kidas_table_3(id, printed):
    results = by_case("punching", "kida-punching")
    assert [results[case].values[id] for case in ("Kv20", "Kv30")] == approx(printed, rel=0.002)


@pytest.mark.parametrize(
    ("name", "case", "expected"),
    [
        ("abe-static", "R.RC-R-A1", {"jsce_kn": 308.829, "jra_kn": 185.676, "abe_static_kn": 239.013}),
        ("abe-static", "R.RC-R-A1", {"abe_running_kn": 182.054, "abe_max_kn": 247.522, "matsui_beam_kn": 211.745}),
        ("abe-static", "R.RC-R-A1", {"takeda_shear_kn": 93.7319, "takeda_kn": 187.464}),
        ("kida-punching", "Kv20", {"jsce_kn": 455.131, "abe_running_kn": 272.745}),
        ("minakuchi-vibration", "S-D10-V20-1", {"abe_max_kn": 118.69}),
        ("pc-slab", "dry", {"prestress_factor": 1.7079, "takeda_shear_kn": 221.2, "jsce_beam_shear_kn": 112.256}),
        ("pc-slab", "wet", {"takeda_shear_kn": 152.628}),
        ("pc-slab", "2007", {"prestress_factor": 1.77456, "takeda_shear_kn": 229.835}),
        ("bridge-deck", "near the joint", {"design_load_kn": 150.909, "jsce_kn": 534.225, "abe_running_kn": 322.449}),
    ],
)
def test_recomputed_capacities(name, case, expected):
    found = by_case("punching", name)[case].values
    assert {id: found[id] for id in expected} == approx(expected, rel=5e-5)


def test_jsce_as_kida_printed_it():
    assert by_case("punching", "kida-punching")["Kv20 as printed"].values["jsce_kn"] == approx(542.8, rel=0.002)


@pytest.mark.parametrize(("fc", "tau"), [(18, 0.85 * 18 / 21), (21, 0.85), (35, 1.10), (60, 1.5), (75, 1.5)])
def test_jra_by_hand(fc, tau):
    result = one("punching", deck({"concrete.strength_mpa": fc}))
    assert result.values["jra_kn"] == approx(tau * (1400 + math.pi * 164.1) * 164.1 / 1000)
    assert ("jra_range" in codes(result)) == (fc in (18, 75))


@pytest.mark.parametrize(
    ("change", "share"),
    [
        ({"slab.environment": "wet"}, 0.69),
        ({"slab.edges": "four-simple"}, 1.5),
        ({"slab.edges": "two-simple-two-free"}, 0.64),
        ({"options.beam_width": "printed"}, (200 + 156.15) / (200 + 2 * 156.15)),
    ],
)
def test_takedas_factors(change, share):
    assert values("punching", deck(change))["takeda_kn"] == approx(share * values("punching", deck())["takeda_kn"])


def test_fatigue_strengths_take_no_partial_factor():
    design, measured = values("punching", deck()), values("punching", deck({"basis": "measured"}))
    assert all(design[id] == measured[id] for id in ("abe_max_kn", "matsui_beam_kn", "takeda_kn", "jra_kn"))
    assert design["jsce_kn"] == approx(measured["jsce_kn"] / 1.3**1.5)


def test_a_heavy_wheel_fails_the_capacities_that_it_exceeds():
    """210 × 1.385 = 291 kN: over Abe's running 278, under his static 322 and JRA's 314."""
    result = one("punching", deck({"wheel.load_kn": 210}))
    assert (result.status, failed(result), len(result.checks)) == ("ng", {"punching_abe_running"}, 4)
    assert result.governing == "punching_abe_running"


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, set()),
        ({"slab.thickness_mm": 310}, {"abe_range"}),
        ({"concrete.strength_mpa": 55}, {"matsui_range"}),
        ({"slab.span_m": 4.2}, {"long_span"}),
        ({"impact.amplitude_percent": 45}, {"large_amplitude"}),
        ({"rebar.distribution.bars": "D22@100"}, {"takeda_range"}),
        ({"slab.support": "cantilever", "slab.span_m": 1.4}, {"cantilever"}),
        (PRESTRESS, {"prestress_ignored"}),
    ],
)
def test_a_formula_outside_its_range_says_so(change, expected):
    assert codes(one("punching", deck(change))) == expected


@pytest.mark.parametrize(
    ("change", "id", "why"),
    [
        ({"slab.span_m": 1.2, "basis": "measured", "test.max_load_kn": 400}, "abe_max_kn", "500 mm"),
        ({"concrete.strength_mpa": 85}, "matsui_beam_kn", "above fc = 80"),
        ({"steel.grade": None, "steel.yield_mpa": 295}, "abe_static_kn", "steel.tensile_mpa"),
    ],
)
def test_a_method_without_a_value_says_why_and_the_others_answer(change, id, why):
    result = one("punching", deck(change))
    assert why in result.omitted[id]
    assert id not in result.values
    assert {"jsce_kn", "takeda_kn"} <= set(result.values)


def test_a_check_that_cannot_be_made_is_a_warning():
    source = deck({"steel.grade": None, "steel.yield_mpa": 295})
    assert "check_skipped" in codes(one("punching", source))
    assert one("punching", source, strict=True).status == "ng"
