import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import slabcheck

from strategies import axles, decks, steps
from support import by_case, codes, deck, failed, one, specimen, values, write

HISTOGRAM = [{"load_kn": 100, "per_day": 2000}, {"load_kn": 200, "per_day": 10}]


def test_abes_table_4():
    """The paper's last sum, 279,219,925, is a slip."""
    found = [result.values["equivalent_passes"] for result in by_case("fatigue", "abe-fatigue").values()]
    assert found == approx([265_273_230, 276_995_501, 274_760_560, 279_230_443], abs=2)


@pytest.mark.parametrize(
    ("name", "case", "expected"),
    [
        ("abe-fatigue", "R.RC-F-A1", {"abe_life_passes": 213_830_000, "matsui_life_passes": 199_638_000}),
        ("abe-fatigue", "R.RC-F-A1", {"pwri_life_passes": 172_744_000, "takeda_life_passes": 6.39313e10}),
        ("abe-fatigue", "R.RC-F-A1", {"stepped_failure_passes": 107_179, "observed_failure_passes": 124_501}),
        ("pc-slab", "dry", {"stepped_failure_passes": 374_014, "stepped_failure_load_kn": 333}),
        ("pc-slab", "wet", {"stepped_failure_passes": 162_736, "stepped_failure_load_kn": 235}),
        ("bridge-deck", "mid-bridge", {"abe_life_years": 3_715_960, "matsui_life_years": 1_547_250}),
        ("bridge-deck", "near the joint", {"pwri_life_years": 3_650_920, "takeda_life_years": 21_531_500}),
        ("bridge-deck", "too light", {"shortest_life_years": 4606.54}),
    ],
)
def test_lives_recomputed_by_a_separate_program(name, case, expected):
    found = by_case("fatigue", name)[case].values
    assert {id: found[id] for id in expected} == approx(expected, rel=2e-5)


def test_only_the_curves_that_apply_answer():
    lives = {f"{name}_life_passes" for name in ("abe", "matsui", "pwri", "takeda")}
    assert lives & set(one("fatigue", deck({"slab.environment": "wet"})).omitted) == {
        "abe_life_passes",
        "pwri_life_passes",
    }
    assert lives & set(by_case("fatigue", "pc-slab")["dry"].values) == {"takeda_life_passes"}


def test_a_wheel_heavier_than_the_strength():
    result = one("fatigue", deck({"wheel.load_kn": 500, "test.steps": [{"load_kn": 500, "passes": 10}]}))
    assert "s_above_one" in codes(result)
    assert result.values["takeda_life_passes"] == result.values["stepped_failure_passes"] == 1


def test_a_slab_that_outlives_the_programme_says_so():
    assert "outlives_programme" in codes(one("fatigue", deck({"test.steps": [{"load_kn": 100, "passes": 1000}]})))
    assert "outlives_programme" not in codes(one("fatigue", deck({"test.programme": "pwri"})))


@given(decks(), st.integers(60, 400), st.integers(1, 10**9))
def test_a_single_step_is_the_plain_life(slab, load, passes):
    found = values("fatigue", slab | {"wheel.load_kn": load, "test.steps": [{"load_kn": load, "passes": passes}]})
    assert found["stepped_failure_passes"] == approx(max(1, 10 ** ((1 - load / found["takeda_kn"]) / 0.057)))


@given(decks(), steps, st.data())
def test_splitting_a_step_changes_nothing(slab, whole, data):
    at = data.draw(st.integers(0, len(whole) - 1))
    first = data.draw(st.integers(1, whole[at]["passes"] - 1))
    halves = [whole[at] | {"passes": passes} for passes in (first, whole[at]["passes"] - first)]
    split = [*whole[:at], *halves, *whole[at + 1 :]]
    assert values("fatigue", slab | {"test.steps": split}) == approx(values("fatigue", slab | {"test.steps": whole}))


@given(decks(), steps, axles)
def test_a_wet_slab_never_outlives_the_same_slab_dry(slab, steps, axles):
    slab = slab | {"test.steps": steps, "traffic.axles": axles}
    dry, wet = values("fatigue", slab), values("fatigue", slab | {"slab.environment": "wet"})
    lives = [id for id in wet if "life_" in id and id in dry] + ["stepped_failure_passes"]
    assert "shortest_life_years" in lives
    assert [id for id in lives if wet[id] > dry[id]] == []


def test_a_wet_slab_is_held_to_its_dry_life_on_a_curve_without_a_wet_form():
    slab = deck({"slab.thickness_mm": 160, "slab.edges": "four-simple", "rebar.distribution.bars": "D19@100"})
    slab |= {"rebar.main.bars": "D19@100", "traffic.axles": [{"load_kn": 300, "per_day": 10}]}
    dry, wet = values("fatigue", slab), one("fatigue", slab | {"slab.environment": "wet"})
    assert wet.values["matsui_life_years"] > wet.values["shortest_life_years"] == dry["shortest_life_years"]
    assert "dry_bound" in {note.code for note in wet.notes}


@given(axles, st.integers(1, 3))
def test_a_histogram_and_its_axle_list_agree(histogram, days):
    loads = [axle["load_kn"] for axle in histogram for _ in range(days * axle["per_day"])]
    write("axles.csv", "\n".join(map(str, ["load_kn", 0, *loads])))
    weighed = values("fatigue", deck({"traffic.axle_file": "axles.csv", "traffic.axle_file_days": days}))
    assert weighed == approx(values("fatigue", deck({"traffic.axles": histogram})), rel=1e-10, abs=0)


def test_service_life_by_hand():
    change = {"traffic.axles": HISTOGRAM, "traffic.design_life_years": 100, "traffic.age_years": 40}
    result = one("fatigue", deck(change | {"slab.thickness_mm": 170}))
    wheels = [load / 2 * (1 + 20 / 52) / result.values["matsui_beam_kn"] for load in (100, 200)]
    damage = [count / (1.52 / S) ** (1 / 0.07835) for count, S in zip((2000, 10), wheels, strict=True)]
    assert result.values["matsui_life_years"] == approx(1 / (365 * sum(damage)))
    assert result.tables["damage"][1]["matsui_percent"] == approx(100 * damage[1] / sum(damage))
    shortest = min(value for id, value in result.values.items() if id.endswith("_life_years") and "remaining" not in id)
    assert result.values["remaining_life_years"] == approx(shortest - 40)


def test_a_worn_out_slab_fails_its_design_life():
    change = {"traffic.axles": HISTOGRAM, "traffic.design_life_years": 100, "traffic.age_years": 60}
    result = one("fatigue", deck(change | {"slab.thickness_mm": 150, "slab.environment": "wet"}))
    assert (failed(result), result.values["remaining_life_years"]) == ({"service_life"}, 0)
    assert "life_used_up" in codes(result)


def test_a_design_life_without_traffic_is_not_passed_in_silence():
    assert "check_skipped" in codes(one("fatigue", deck({"traffic.design_life_years": 100})))


def test_abes_table_6():
    """By hand, the curve is at 0.2869 after 265 million passes, and at 0.2859 after 279 million."""
    results = [result.values for result in by_case("sn", "abe-fatigue").values()]
    assert [found["measured_s"] for found in results] == approx([0.281, 0.281, 0.271, 0.271], abs=0.0005)
    assert [results[k]["abe_curve_s"] for k in (0, 3)] == approx([0.2869, 0.2859], abs=0.0001)
    assert [found["abe_in_band"] for found in results] == [1, 1, 1, 1]
    assert [found["measured_in_band"] for found in results] == [1, 1, 0, 0]


def test_sn_answers_both_ways():
    assert slabcheck.sn(s=0.43).results[0].values["takeda_life_passes"] == approx(1e10)
    assert slabcheck.sn(passes=1e10, wet=True).results[0].values["takeda_s"] == approx(0.39)


def test_abes_four_tests_give_no_slope_but_a_curve_at_a_fixed_one():
    inputs = slabcheck.load(specimen("abe-fatigue"))
    assert "too little to determine a slope" in slabcheck.fit(inputs).fit.omitted
    # The geometric means of S and N are 0.27607 and 274.01 million.
    assert slabcheck.fit(inputs, slope=12.7).fit.intercept == approx(0.27607 * 274.01e6 ** (1 / 12.7), rel=1e-4)


def test_a_fit_leaves_out_planned_steps():
    def test(load, outcome="failed"):
        passes = round((300 / load) ** 10) if outcome == "failed" else 5
        return {"test.steps": [{"load_kn": load, "passes": passes}], "test.outcome": outcome}

    cases = [test(60), test(75), test(100), test(50, "planned")]
    fit = slabcheck.fit(slabcheck.load({"basis": "measured", "test.max_load_kn": 250, "case": cases})).fit
    assert (len(fit.points), fit.exponent, fit.intercept) == approx((3, 10, 1.2))


STOPPED = {70: (2e6, 2e6, 1.4e6), 85: (9e5, 2e6, 2.5e5), 100: (4e4, 1.1e5, 6e4)}
"""Passes by load. Tests were stopped at two million."""


def fitted(tests, **options):
    return slabcheck.fit(slabcheck.load({"basis": "measured", "test.max_load_kn": 250, "case": tests}), **options).fit


@pytest.mark.parametrize(("slope", "expected"), [(None, (11.3264, 1.08877, 0.39308)), (12.7, (12.7, 0.96328, 0.41677))])
def test_run_outs_enter_by_maximum_likelihood(slope, expected):
    """The figures are those of SciPy's Nelder-Mead on the censored normal likelihood."""
    tests = [
        {"test.steps": [{"load_kn": load, "passes": n}], "test.outcome": "unbroken" if n == 2e6 else "failed"}
        for load, lives in STOPPED.items()
        for n in lives
    ]
    fit = fitted(tests, slope=slope)
    assert (fit.exponent, fit.intercept, fit.scatter_log_n) == approx(expected, rel=1e-4)
    assert (fit.runouts, len(fit.points)) == (3, 9)


def test_run_outs_alone_give_no_curve():
    stopped = {"test.steps": [{"load_kn": 70, "passes": 2e6}], "test.outcome": "unbroken"}
    assert fitted([stopped] * 3, slope=12.7).omitted


@pytest.mark.parametrize(("own", "exponent"), [({}, 18.3), ({"test.exponent": 10}, 10)])
def test_a_fixed_slope_also_converts_a_stepped_test(own, exponent):
    steps = [{"load_kn": 80, "passes": 20_000}, {"load_kn": 120, "passes": 5000}]
    (point,) = fitted([{"test.steps": steps} | own], slope=18.3).points
    assert point["passes"] == approx(0.8**exponent * 20_000 + 1.2**exponent * 5000)
