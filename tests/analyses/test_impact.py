import pytest
from pytest import approx

import slabcheck

from support import by_case, codes, one, specimen, values


@pytest.mark.parametrize(
    ("given", "alpha"),
    [
        ({}, 20 / 52),
        ({"impact.amplitude_percent": 20}, 20 / 52),
        ({"impact.amplitude_percent": 20.5}, 20 / 52),  # Past the threshold of 20.4, but 0.05·Kv^0.675 is less.
        ({"impact.amplitude_percent": 30}, 0.496623),
        ({"impact.step_mm": 20}, 0.496623),
        ({"impact.step_mm": 5}, 20 / 52),
        ({"impact.step_mm": 30}, 0.60306),
    ],
)
def test_the_dynamic_factor(given, alpha):
    found = values("impact", {"slab.span_m": 2} | given)
    assert (found["dynamic_factor"], found["threshold_amplitude_percent"]) == approx((alpha, 20.4), rel=1e-5)


def test_the_moments_by_each_rule():
    found = by_case("impact", "minakuchi-moments")["L3.0"].values
    expected = {"code": (43, 34), "dynamic": (46.6946, 37.2659), "band": (46, 37), "plate": (27.3434, 22.1539)}
    for rule, pair in expected.items():
        assert (found[f"main_{rule}_knm"], found[f"distribution_{rule}_knm"]) == approx(pair, rel=2e-5)


def test_there_is_no_band_above_40_percent():
    result = one("impact", {"slab.span_m": 2, "impact.amplitude_percent": 41})
    assert set(result.omitted) == {"main_band_knm", "distribution_band_knm"}
    assert codes(result) == {"large_amplitude"}
    assert "near_joint" in {note.code for note in result.notes}


@pytest.mark.parametrize(("span", "code"), [(1.5, "span_outside_fit"), (4.5, "long_span"), (9, "long_span")])
def test_a_span_outside_the_range_says_so(span, code):
    result = one("impact", {"slab.span_m": span, "impact.step_mm": 20})
    assert code in codes(result)
    assert ("main_code_knm" in result.omitted) == (span > 8)


def test_minakuchis_table_3():
    run = slabcheck.run("impact", slabcheck.load(specimen("minakuchi-vibration")))
    printed = [0.380, 0.382, 0.491, 0.480, 0.231, 0.235, 0.336, 0.329]
    assert [result.values["measured_impact_factor"] for result in run.results] == approx(printed, abs=0.0006)
    assert [group.values["measured_to_code"] for group in run.groups[1:]] == approx([1.27, 0.61, 0.87], abs=0.006)
    assert [g.to_baseline["measured_impact_factor"] for g in run.groups[2:]] == approx([0.61, 0.69], abs=0.005)


def test_deflections_by_hand():
    runs = [
        {"upper_kn": 60, "lower_kn": 40, "static_mm": [1.0, 2.0], "dynamic_mm": [1.2, 2.8]},
        {"upper_kn": 130, "lower_kn": 70, "impact_factors": [0.6]},
    ]
    found = values("impact", {"slab.span_m": 2, "test.vibration": runs})
    assert (found["measured_impact_factor"], found["measured_amplitude_percent"]) == approx((0.4, 25))
