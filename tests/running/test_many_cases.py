"""What must hold whichever way a case arrives, and however many come with it."""

import gc
import statistics

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import slabcheck
from slabcheck.engine.evaluator import Evaluator
from slabcheck.reading import limits

from strategies import decks, extreme_slabs
from support import cli, deck, one, pc_deck, specimen, write, write_table

SLIPS = [
    {},
    {},
    {"slab.thickness_mm": 21},
    {"rebar.main.bars": "D17@125"},
    {"concrete.strength_mpa": "strong"},
    {"rebar.main.depth_mm": 400},
    {"steel.tensile_mpa": 260, "steel.yield_mpa": 300},
    {"impact.step_mm": 10, "impact.amplitude_percent": 20},
]


def checked(*sources, **options):
    return slabcheck.run("check", slabcheck.load(*sources, **options)).results


def findings(results):
    return [(r.command, r.status, r.governing, r.warnings, r.omitted, len(r.errors)) for r in results]


def assert_same(results, others):
    assert findings(results) == findings(others)
    for result, other in zip(results, others, strict=True):
        assert result.values == approx(other.values, rel=1e-9, abs=0)


@given(decks())
def test_units_do_not_change_a_result(slab):
    other = dict(slab)
    for key, unit, size in [
        ("slab.span_m", "mm", 0.001),
        ("slab.thickness_mm", "cm", 10),
        ("slab.cover_mm", "m", 1000),
        ("concrete.strength_mpa", "kgf_cm2", 0.0980665),
        ("wheel.load_kn", "tf", 9.80665),
    ]:
        if key in other:
            other[f"{key.rpartition('_')[0]}_{unit}"] = other.pop(key) / size
    assert_same(checked(other), checked(slab))


@pytest.mark.slow
@settings(max_examples=15)
@given(st.lists(extreme_slabs(), min_size=2, max_size=6))
def test_a_case_alone_equals_the_same_case_among_many(slabs):
    assert_same(checked(*slabs), [result for slab in slabs for result in checked(slab)])


@settings(max_examples=15)
@given(st.lists(st.tuples(decks(), st.sampled_from(SLIPS)), min_size=2, max_size=6))
def test_files_and_rows_agree_on_values_warnings_and_refusals(drawn):
    slabs = [slab | slip for slab, slip in drawn]
    files = checked(*(write(f"{number}.toml", slab) for number, slab in enumerate(slabs)))
    rows = checked(cases=write_table("cases.csv", slabs))
    assert_same(rows, files)
    for row, file in zip(rows, files, strict=True):
        if row.errors and "says the same" not in row.errors[0].message:
            assert [(e.key, e.message) for e in row.errors] == [(e.key, e.message) for e in file.errors]


@pytest.mark.slow
@settings(max_examples=40)
@given(
    extreme_slabs(),
    st.sampled_from(["punching", "design", "impact", "fatigue", "sn", "check"]),
    st.sampled_from(["en", "ja"]),
)
def test_no_input_gives_nan_or_a_traceback(slab, command, lang):
    """The result types refuse a number that is not finite."""
    for result in slabcheck.run(command, slabcheck.load(slab), explain=True).results:
        assert bool(result.errors) == (result.status == "error") != bool(result.values)
        assert all(
            value >= 0 for id, value in result.values.items() if id.endswith(("_kn", "_knm", "_passes", "_years"))
        )
    assert not {"nan", "inf"} & set(cli(command, write("slab.toml", slab), "--lang", lang).stdout.split())


def test_the_size_of_a_batch_changes_nothing(monkeypatch):
    whole = slabcheck.run("check", slabcheck.load(specimen("minakuchi-vibration")))
    monkeypatch.setattr(limits, "BATCH", 3)
    parted = slabcheck.run("check", slabcheck.load(specimen("minakuchi-vibration")))
    assert_same(parted.results, whole.results)
    means = {(group.group, group.command): approx(group.values) for group in whole.groups}
    assert {(group.group, group.command): group.values for group in parted.groups} == means
    ratios = [r.values["jsce_to_test"] for r in whole.results if r.command == "punching"]
    mean, variance = statistics.mean(ratios), statistics.pvariance(ratios)
    expected = {"count": 8, "mean": mean, "variance": variance, "cov": variance**0.5 / mean}
    assert parted.statistics["jsce_to_test"].model_dump() == approx(expected)


@pytest.mark.parametrize(
    ("source", "commands"),
    [
        (deck(), ["impact", "design", "punching", "fatigue"]),
        (deck({"basis": "measured"}), ["impact", "design", "punching", "fatigue"]),
        (deck({"basis": "measured", "test.max_load_kn": 400}), ["impact", "punching", "fatigue"]),
        ({"slab.span_m": 2}, ["impact"]),
        (specimen("peer-section"), ["pier"]),
    ],
)
def test_check_runs_what_a_file_has_data_for(source, commands):
    results = checked(source)
    assert [result.command for result in results] == commands
    assert [result.values for result in results] == [one(command, source).values for command in commands]


@pytest.mark.parametrize("key", ["concrete.strength_mpa", "steel.grade", "rebar.distribution.bars", "slab.span_m"])
def test_check_does_not_pass_a_slab_that_lacks_a_part(key):
    (result,) = checked(deck({key: None}))
    assert (result.status, [error.key for error in result.errors]) == ("error", [key])


def test_check_says_what_it_left_out():
    prestressed = checked(specimen("pc-slab"), set={"basis": "design", "concrete.strength_mpa": 27})
    assert "bending_not_checked" in {warning.code for result in prestressed for warning in result.warnings}
    assert [warning.code for warning in checked({"slab.span_m": 2})[0].warnings] == ["nothing_checked"]
    assert "nothing to check" in checked({"name": "empty"})[0].errors[0].message


def test_a_baseline_that_names_no_group_is_an_error():
    run = slabcheck.run("punching", slabcheck.load(deck({"group": "B", "baseline": "A"})))
    assert (run.exit_code, run.errors[0].key) == (2, "baseline")


@pytest.mark.parametrize("command", ["check", "design", "punching", "fatigue", "impact", "sn", "rank"])
def test_a_batch_is_freed_without_waiting_for_the_garbage_collector(command):
    """The collector counts objects and not their size, so it would let the arrays of many batches pile up."""
    files = write("rc.toml", deck()), write("pc.toml", pc_deck({"concrete.strength_mpa": 27}))

    def evaluators():
        return sum(type(found) is Evaluator for found in gc.get_objects())

    gc.collect()
    before = evaluators()
    gc.disable()
    try:
        for file in files:
            cli(command, file, "--format", "csv")
        assert evaluators() == before
    finally:
        gc.enable()
