import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from strategies import decks
from support import by_case, codes, deck, failed, one, values

CANTILEVER = {"slab.support": "cantilever", "slab.span_m": 1.0, "slab.overhang_m": 1.6, "slab.thickness_mm": 320}


@pytest.mark.parametrize(
    ("id", "printed"),
    [
        ("dead_knm", [3.495] * 3),
        ("main_live_knm", [31.000, 31.015, 33.533]),
        ("main_total_knm", [34.495, 34.510, 37.028]),
        ("distribution_live_knm", [24.000, 24.092, 26.048]),
        ("main_area_mm2", [1655, 1655, 1805]),
        ("main_service_knm", [35.60, 35.60, 38.66]),
        ("main_ultimate_knm", [54.86, 54.86, 59.71]),
    ],
)
def test_kidas_tables_1_and_2(id, printed):
    results = by_case("design", "kida-design")
    assert [results[case].values[id] for case in ("code", "Kv20", "Kv30")] == approx(printed, rel=0.001)


def test_kidas_base_design_misses_its_limit():
    results = by_case("design", "kida-design")
    assert [result.status for result in results.values()] == ["ng", "ng", "ok", "ok"]
    assert failed(results["code"]) == {results["code"].governing} == {"main_steel_stress"}
    recomputed = {
        "main_steel_stress_mpa": 140.427,
        "main_concrete_stress_mpa": 6.55819,
        "distribution_steel_stress_mpa": 112.511,
        "main_ultimate_compatible_knm": 60.4369,
    }
    assert {id: results["code"].values[id] for id in recomputed} == approx(recomputed, rel=2e-5)


def test_the_moments_of_a_real_calculation_book():
    span, cantilever = by_case("design", "long-and-cantilever").values()
    found = span.values["main_live_knm"], span.values["distribution_live_knm"], cantilever.values["main_live_knm"]
    assert found == approx((69.99, 49.12, 64.56), abs=0.01)
    assert "long_span" in codes(span)


@pytest.mark.parametrize(("spans", "divisor"), [(2, 8), (3, 10)])
def test_a_continuous_slab_by_hand(spans, divisor):
    change = {"slab.support": "continuous", "slab.span_m": 3.1, "slab.spans": spans, "slab.pavement_mm": 80}
    found = values("design", deck(change))
    w, live = 24.5 * 0.21 + 22.5 * 0.08, 0.8 * 44.2 * 1.05
    assert found["main_total_knm"] == approx(w * 3.1**2 / 10 + live)
    assert found["support_total_knm"] == approx(w * 3.1**2 / divisor + live)
    assert found["distribution_live_knm"] == approx(0.8 * 35)


def test_support_bars_are_checked_on_their_own():
    result = one("design", deck({"slab.support": "continuous", "rebar.support.bars": "D13@200"}))
    assert result.values["support_depth_mm"] == approx(210 - 30 - 6.35)
    assert failed(result) == {"support_steel_stress", "support_service", "support_ultimate"}


def test_a_cantilever_by_hand():
    found = values("design", deck(CANTILEVER | {"slab.extra_dead_moment_knm": 5, "impact.amplitude_percent": 30}))
    rise = (1 + 0.05 * 30**0.675) / (1 + 20 / 51)
    assert found["dead_knm"] == approx(24.5 * 0.32 * 1.6**2 / 2 + 5)
    assert (found["main_live_knm"], found["distribution_live_knm"]) == approx((100 / 1.55 * rise, 28 * rise))


@pytest.mark.parametrize(
    ("change", "trucks", "expected"),
    [
        ({}, None, 190),
        ({}, 499, 210),
        ({}, 500, 220),
        ({}, 1000, 230),
        ({}, 2000, 240),
        ({"slab.span_m": 1.0}, 0, 180),
        ({"slab.span_m": 4.75}, 500, 350),  # 1.15 × 300 = 345, which rounds up.
        ({"slab.support": "continuous", "slab.span_m": 2.6}, 2500, 240),
        (CANTILEVER, None, 290),
        (CANTILEVER | {"slab.span_m": 0.2}, None, 216),
    ],
)
def test_minimum_thickness(change, trucks, expected):
    result = one("design", deck(change | {"traffic.trucks_per_day": trucks}))
    assert result.values["min_thickness_mm"] == expected
    assert ("no_truck_count" in codes(result)) == (trucks is None)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, set()),
        ({"rebar.main.bars": "D16@95"}, {"main_spacing_min"}),
        ({"rebar.main.bars": "D25@220"}, {"main_spacing_max"}),
        ({"rebar.distribution.bars": "D29@310"}, {"distribution_spacing_max"}),
        ({"slab.cover_mm": 29}, {"main_cover"}),
        ({"rebar.main.depth_mm": 172.05}, set()),
        ({"traffic.trucks_per_day": 500}, {"min_thickness"}),
        ({"limits.steel_mpa": 120}, {"main_steel_stress", "main_service"}),
        ({"limits.concrete_mpa": 6}, {"main_concrete_stress", "main_service", "distribution_service"}),
        ({"factors.member": 2.5}, {"main_ultimate", "distribution_ultimate"}),
    ],
)
def test_each_check_can_fail(change, expected):
    assert failed(one("design", deck(change))) == expected


def test_bars_given_as_an_area_leave_detailing_unchecked_and_say_so():
    change = {"rebar.main.bars": None, "rebar.main.area_mm2": 1805, "rebar.main.depth_mm": 172}
    result = one("design", deck(change | {"rebar.distribution.depth_mm": 156}))
    assert "check_skipped" in codes(result)
    assert "main_spacing_max" not in {check.id for check in result.checks}


def test_band_moments():
    found = values("design", deck({"options.moments": "bands", "impact.amplitude_percent": 35}))
    assert (found["main_live_knm"], found["distribution_live_knm"]) == approx((35, 28))


@pytest.mark.parametrize(
    ("change", "key", "cause"),
    [
        (CANTILEVER | {"slab.overhang_m": None}, "slab.overhang_m", "cantilever needs"),
        (CANTILEVER | {"slab.span_m": 1.55}, "slab.span_m", "up to a span of 1.5 m"),
        ({"slab.span_m": 9}, "slab.span_m", "beyond 8 m"),
        ({"options.moments": "bands", "impact.amplitude_percent": 45}, "options.moments", "bands end"),
        ({"slab.extra_dead_moment_knm": 3}, "slab.extra_dead_moment_knm", "Only a cantilever"),
        ({"test.prototype_span_m": 3}, "test.prototype_span_m", "scale model"),
    ],
)
def test_refusals_name_their_cause(change, key, cause):
    result = one("design", deck(change))
    assert [(error.key, cause in error.message) for error in result.errors] == [(key, True)]
    assert not result.values


@pytest.mark.slow
@given(decks(), st.floats(1, 40), st.floats(1, 40), st.sampled_from(["dynamic", "bands"]))
def test_raising_the_amplitude_never_lowers_a_design_moment(slab, first, second, rule):
    rising = [
        values("design", deck(slab | {"impact.amplitude_percent": amplitude, "options.moments": rule}))
        for amplitude in (None, *sorted([first, second]))
    ]
    for id in ("main_total_knm", "distribution_live_knm"):
        assert rising[0][id] <= rising[1][id] <= rising[2][id]
