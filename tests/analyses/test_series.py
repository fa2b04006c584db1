"""A laboratory's series: run-outs, group means, the fit, defaults and a vibrating wheel."""

import math
import tomllib
from pathlib import Path

import pytest
from pytest import approx

import slabcheck

from support import cli, cli_json, codes, deck, one, pier, values, write

SLAB = deck({"basis": "measured", "traffic.trucks_per_day": None})


def steps(*pairs, **more):
    return {"test.steps": [{"load_kn": load, "passes": passes} for load, passes in pairs]} | more


def run(command, *cases, base=SLAB):
    return slabcheck.run(command, slabcheck.load(base | {"case": list(cases)}))


def fit(*cases, base=SLAB | {"test.max_load_kn": 400}, **options):
    return slabcheck.fit(slabcheck.load(base | {"case": list(cases)}), **options).fit


STOPPED = {"test.outcome": "unbroken"}


def test_a_mean_is_over_the_members_that_have_the_value():
    tests = [steps((100, 1000)), steps((100, 3000)), steps((100, 9e6)) | STOPPED]
    tests += [steps((100, 5)) | {"test.outcome": "planned"}, {"test.max_load_kn": 300}]
    found = run("fatigue", *tests, base=SLAB | {"group": "G"})
    (group,) = found.groups
    assert (group.count, group.values["equivalent_passes"], group.counts["equivalent_passes"]) == (5, 2000, 2)
    assert (group.values["measured_s"], group.counts["measured_s"]) == (approx(1 / 3), 1)
    assert {id: own.count for id, own in found.statistics.items()} == {"abe_life_to_test": 2, "stepped_to_test": 2}


@pytest.mark.parametrize(("command", "base"), [("punching", SLAB), ("pier", pier({"basis": "measured"}))])
def test_a_static_test_that_was_stopped_has_no_ratio_and_enters_no_mean(command, base):
    found = run(command, {"test.max_load_kn": 300}, {"test.max_load_kn": 500} | STOPPED, base=base | {"group": "G"})
    assert found.groups[0].values["test_kn"] == 300
    assert {own.count for own in found.statistics.values()} == {1}
    assert "unused_key" not in codes(found.results[1])


@pytest.mark.parametrize("loading", [steps((100, 1000)), {"test.programme": "pwri", "slab.thickness_mm": 290}])
def test_predicting_that_a_run_out_survives_is_no_warning(loading):
    heavy = SLAB | {"rebar.main.bars": "D25@100", "rebar.distribution.bars": "D22@100"} | loading
    assert "outlives_programme" in codes(one("fatigue", heavy))
    assert "outlives_programme" not in codes(one("fatigue", heavy | STOPPED))


def on_slope(m, *early, last):
    """A test that fails, by Miner's rule, on N = (500/P)^m."""
    used = sum(passes / (500 / load) ** m for load, passes in early)
    return steps(*early, (last, round((1 - used) * (500 / last) ** m)))


@pytest.mark.parametrize("reference", [72, 100, 300])
@pytest.mark.parametrize("m", [8, 16])
def test_a_free_fit_finds_the_slope_that_the_steps_were_made_on(m, reference):
    tests = [on_slope(m, last=200), on_slope(m, (120, 40_000), last=160), on_slope(m, (100, 90_000), last=130)]
    found = fit(*tests, base=SLAB | {"test.max_load_kn": 400, "wheel.load_kn": reference})
    assert (found.exponent, found.intercept) == approx((m, 1.25), rel=1e-3)
    assert [point["load_kn"] for point in found.points] == [200, 160, 130]


def test_a_given_exponent_converts_the_steps_of_a_free_fit():
    own = steps((120, 40_000), (160, 5000)) | {"test.exponent": 10}
    found = fit(on_slope(8, last=200), on_slope(8, last=130), on_slope(8, last=100), own)
    assert found.points[-1]["passes"] == approx(40_000 * 0.75**10 + 5000)


DRY = [on_slope(10, last=load) for load in (130, 160, 200)]


def test_pooling_wet_with_dry_warns_and_fails_a_strict_run():
    wet = steps((160, 9000)) | {"slab.environment": "wet"}
    assert fit(*DRY).warnings == []
    assert [warning.code for warning in fit(*DRY, wet).warnings] == ["fit_wet_and_dry"]
    write("series.toml", {"basis": "measured", "test.max_load_kn": 400, "case": [*DRY, wet]})
    assert [cli("sn", "series.toml", "--fit", *strict).exit_code for strict in ((), ("--strict",))] == [0, 1]


def test_a_fit_says_when_it_changes_the_strength_or_leaves_a_test_out():
    measured = [test | {"test.max_load_kn": 400} for test in DRY]
    changed = fit(*measured, on_slope(10, last=180), base=SLAB)
    assert (changed.s_id, "only 3 of the 4 have Pmax" in changed.notes[0].message) == ("abe_s", True)
    short = fit(*measured, on_slope(10, last=180) | {"name": "X9"}, base={"basis": "measured"})
    assert (len(short.points), "no Pmax: X9" in short.warnings[0].message) == (3, True)


def test_the_vibration_factor_by_the_binomial_series():
    """The mean of sin^2j is C(2j, j)/4^j, and that of an odd power is 0."""
    for Kv, m in ((20, 12.7), (30, 12.7), (40, 18.3), (0, 12.7)):
        choose = [math.prod((m - i) / (i + 1) for i in range(2 * j)) for j in range(30)]
        expected = sum(c * (Kv / 100) ** (2 * j) * math.comb(2 * j, j) / 4**j for j, c in enumerate(choose))
        found = values("fatigue", SLAB | steps((100, 1000)) | {"impact.amplitude_percent": Kv, "test.exponent": m})
        assert found["vibration_factor"] == approx(expected, rel=1e-9)
        assert found["equivalent_passes"] == 1000
        assert found["abe_life_to_test"] == approx(found["abe_life_passes"] / (1000 * expected))


def test_a_fit_counts_the_vibration_at_its_own_slope():
    """At m = 2 the factor is 1 + Kv²/2."""
    (point,) = fit(steps((100, 1000)) | {"impact.amplitude_percent": 40}, slope=2).points
    assert point["passes"] == approx(1080)


@pytest.mark.parametrize("change", [{"impact.step_mm": 10}, {"impact.amplitude_percent": 20, "basis": "design"}])
def test_a_vibration_that_is_not_counted_warns(change):
    result = one("sn", SLAB | steps((100, 1000)) | change)
    assert ("vibration_ignored" in codes(result), "vibration_factor" in result.values) == (True, False)


@pytest.mark.parametrize("command", ["punching", "fatigue", "sn"])
@pytest.mark.parametrize(
    ("change", "warns"),
    [
        ({"slab.thickness_mm": 150}, True),
        ({"slab.span_m": 1.4}, True),
        ({"slab.span_m": 1.4, "wheel.width_mm": 300}, True),
        ({"slab.span_m": 1.4, "wheel.width_mm": 500, "wheel.length_mm": 200}, False),
        ({"slab.span_m": 1.4, "basis": "design"}, False),
        ({"slab.thickness_mm": 160}, False),
    ],
)
def test_a_small_slab_with_the_full_size_wheel_warns(command, change, warns):
    assert ("full_size_wheel" in codes(one(command, SLAB | {"test.max_load_kn": 230} | change))) == warns


def test_a_specimen_names_the_defaults_that_move_its_result():
    def said(source):
        return "".join(note.message for note in one("punching", source).notes if note.code == "specimen_defaults")

    specimen = SLAB | {"test.max_load_kn": 230}
    for words in ("wheel.width_mm = 500", "slab.edges", "slab.cover_mm = 30", "compression bars"):
        assert words in said(specimen)
    assert "wheel.load_kn" not in said(specimen)
    assert "wheel.width_mm" not in said(specimen | {"wheel.width_mm": 300})
    assert said(SLAB) == ""


def test_the_starter_is_one_series_in_both_languages_and_runs_clean():
    starters = []
    for lang in ("en", "ja"):
        cli("init", f"{lang}.toml", "--test", "--lang", lang)
        text = Path(f"{lang}.toml").read_text("utf-8")
        starters.append(tomllib.loads(text) | {"name": ""})
    assert starters[0] == starters[1]
    for command in ("check", "punching", "fatigue", "sn"):
        found = cli_json(command, "ja.toml", "--strict")
        assert found["exit_code"] == 0
        assert "specimen_defaults" not in {note["code"] for own in found["results"] for note in own["notes"]}


def test_a_wet_run_out_without_a_section_uses_its_environment():
    test = {"basis": "measured", "test.max_load_kn": 250, "slab.environment": "wet"} | steps((100, 1000)) | STOPPED
    assert codes(one("sn", test)) == set()
    assert "Matsui" not in cli("sn", write("wet.toml", test)).stdout
