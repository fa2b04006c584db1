import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import slabcheck
from slabcheck.formulas import fibre

from strategies import piers
from strips import jsce_law, resultants
from support import by_case, cli, codes, deck, failed, one, pier, specimen, values, write

WEAK_IN_SHEAR = {"pier.wall.horizontal": "D6@300", "pier.column.hoops": "D6@400", "steel.grade": "SD490"}


@pytest.mark.parametrize(
    ("id", "printed"),
    [
        ("shear_1_kn", [352.93, 400.67, 407.98, 437.96]),
        ("shear_2_kn", [352.89, 396.18, 423.62, 439.35]),
        ("flexure_1_kn", [309.23, 309.24, 309.31, 309.30]),
        ("flexure_2_kn", [257.88] * 4),
    ],
)
def test_gaos_table_4(id, printed):
    assert [result.values[id] for result in by_case("pier", "gao-pier").values()] == approx(printed, rel=1e-4)


def test_gaos_variances_and_his_marginal_pier():
    run = slabcheck.run("pier", slabcheck.load(specimen("gao-pier")))
    assert [run.statistics[f"shear_{k}_to_test"].variance for k in (1, 2)] == approx([0.0048, 0.0062], abs=6e-5)
    assert [codes(result) for result in run.results] == [{"low_shear_margin"}, set(), set(), set()]


def test_the_section_that_three_other_programs_agree_on():
    assert values("pier", specimen("peer-section"))["ultimate_moment_knm"] == approx(569.075, abs=0.01)


@settings(max_examples=15)
@given(piers())
def test_every_point_is_in_equilibrium(source):
    result = one("pier", source)
    curve, found = result.tables["moment_curvature"], result.values
    for point in curve[::11]:
        summed = resultants(source, jsce_law(source), point["concrete_strain"], point["curvature_per_m"])
        assert summed == approx((source["pier.axial_load_kn"], point["moment_knm"]), abs=0.02)
    assert curve[-1]["concrete_strain"] == approx(min(0.0035, (155 - source["concrete.strength_mpa"]) / 30_000))
    assert curve[-1]["moment_knm"] == approx(found["ultimate_moment_knm"])
    assert sum(row["force_kn"] for row in result.tables["forces"]) == approx(source["pier.axial_load_kn"], abs=1e-3)


@settings(max_examples=15)
@given(piers())
def test_at_first_yield_the_outermost_bar_just_yields(source):
    found = values("pier", source)
    depth = source["pier.length_mm"] - min(row["at_mm"] for row in source["pier.column.rows"])
    top = found["yield_curvature_per_m"] * depth / 1000 - int(source["steel.grade"][2:]) / 200_000
    summed = resultants(source, jsce_law(source), top, found["yield_curvature_per_m"])
    assert summed == approx((source["pier.axial_load_kn"], found["yield_moment_knm"]), abs=0.02)


def scaled(value, key, factor):
    if isinstance(value, list):
        return [{name: scaled(item, name, factor) for name, item in row.items()} for row in value]
    if isinstance(value, str):
        return re.sub(r"(?<=[φ@])\d+", lambda number: str(factor * int(number[0])), value)
    return value * {"mm": factor, "kn": factor**2}.get(key.rpartition("_")[2], 1)


@given(piers(), st.sampled_from([2, 10]))
def test_similar_piers_scale(source, factor):
    small, large = values("pier", source), values("pier", {k: scaled(v, k, factor) for k, v in source.items()})
    powers = {"mm": 1, "mm2": 2, "kn": 2, "knm": 3, "m": -1}
    assert large == approx(
        {id: v * factor ** powers.get(id.rpartition("_")[2], 0) for id, v in small.items()}, rel=1e-5
    )


@given(piers(), st.data())
def test_the_order_of_the_bars_does_not_matter(source, data):
    shuffled = source | {"pier.column.rows": data.draw(st.permutations(source["pier.column.rows"]))}
    assert values("pier", shuffled) == approx(values("pier", source))


@given(piers(), st.floats(-1.2, 1.2))
def test_no_capacity_is_negative_under_any_axial_load(source, share):
    still = values("pier", source)
    load = share * still["squash_load_kn" if share > 0 else "tension_capacity_kn"]
    result = one("pier", source | {"pier.axial_load_kn": load})
    assert result.errors or abs(share) < 1
    assert {error.key for error in result.errors} <= {"pier.axial_load_kn"}
    assert all(value > 0 for id, value in result.values.items() if id.endswith(("_kn", "_knm")))


def test_a_point_that_does_not_converge_is_an_error(monkeypatch):
    monkeypatch.setattr(fibre, "_ITERATIONS", 2)
    result = one("pier", pier())
    assert (result.status, result.values) == ("error", {})
    assert "equilibrium" in result.errors[0].message


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, set()),
        (WEAK_IN_SHEAR, {"flexure_before_shear"}),
        ({"pier.lateral_load_kn": 250}, set()),
        ({"pier.lateral_load_kn": 300}, {"lateral_load"}),
    ],
)
def test_the_checks(change, expected):
    """Formula 4 gives (0.9 × 460.3 + 0.4 × 123.0 + 76.3)/1.9 = 284 kN."""
    assert failed(one("pier", pier(change))) == expected


def test_under_a_heavy_axial_load_the_capacity_is_held_to_plane_sections():
    result = one("pier", pier({"pier.axial_load_kn": 4500, "pier.lateral_load_kn": 400}))
    assert (
        result.values["flexure_1_kn"] > 400 > result.values["lateral_capacity_kn"] == result.values["flexure_fibre_kn"]
    )
    assert "lateral_load" in failed(result)
    assert {"axial_range", "closed_form_high"} <= codes(result)


@pytest.mark.parametrize(
    ("span", "tau", "warned"),
    [(500, 3.41897, True), (1000, 3.41897, False), (3000, 2.09015, False), (6000, 1.52212, True)],
)
def test_the_shear_span_ratio_is_held_from_below_only(span, tau, warned):
    """at = 1334.26 and A = 150,000, so τ0 = 0.068 × 0.88951^0.23 × 53/√(a/l + 0.12) + 0.104."""
    result = one("pier", pier({"pier.shear_span_mm": span}))
    assert result.values["concrete_shear_mpa"] == approx(tau, rel=1e-5)
    assert ("shear_span_held" in codes(result)) == warned


@pytest.mark.parametrize(("thickness", "warned"), [(50, False), (49, True)])
def test_a_wall_much_thinner_than_gaos_warns(thickness, warned):
    """te = 100 + tw/2, which is 2.5 times a wall of 50."""
    source = pier({"basis": "measured", "pier.wall.thickness_mm": thickness})
    assert ("thin_wall" in codes(one("pier", source))) == warned


@pytest.mark.parametrize(
    ("change", "least"),
    [
        (WEAK_IN_SHEAR, "shear_1_kn"),
        ({}, "flexure_fibre_kn"),
        ({"pier.axial_load_kn": 0, "pier.column.rows": [{"bars": "3-D10", "at_mm": 30}]}, "flexure_1_kn"),
    ],
)
def test_the_lateral_capacity_is_the_least_of_three_over_the_member_factor(change, least):
    found = values("pier", pier(change))
    three = [found[id] for id in ("shear_1_kn", "flexure_1_kn", "flexure_fibre_kn")]
    assert found["lateral_capacity_kn"] == found[least] == min(three)
    factored = values("pier", pier(change | {"factors.member": 1.25}))
    assert factored == found | {"lateral_capacity_kn": approx(0.8 * found[least])}


MEASURED, TESTED, LOADED = {"basis": "measured"}, {"test.max_load_kn": 300}, {"pier.lateral_load_kn": 5000}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (MEASURED, {"flexure_before_shear"}),
        (TESTED, {"flexure_before_shear"}),
        (MEASURED | TESTED, set()),
        (MEASURED | TESTED | LOADED, {"lateral_load"}),
        (MEASURED | LOADED, {"flexure_before_shear", "lateral_load"}),
    ],
)
def test_only_a_specimen_is_spared_and_a_lateral_load_is_always_checked(change, expected):
    assert failed(one("pier", pier(WEAK_IN_SHEAR | change))) == expected


def notes(change, code):
    return [note.message for note in one("check", pier(change)).notes if note.code == code]


@pytest.mark.parametrize(
    ("change", "count"),
    [
        ({}, 1),
        (LOADED | {"factors.member": 1}, 1),
        (LOADED | {"factors.member": 1.3}, 0),
        ({"factors.member": 1.3}, 1),
        (MEASURED | TESTED, 0),
        (MEASURED | TESTED | LOADED, 1),
    ],
)
def test_a_verdict_that_no_factor_enters_says_that_it_has_no_margin(change, count):
    assert len(notes(change, "no_safety_margin")) == count


def test_a_verdict_says_what_was_not_checked():
    (unloaded,), (loaded,) = notes({}, "not_covered"), notes(LOADED, "not_covered")
    assert "pier.lateral_load_kn" in unloaded
    assert "lateral" not in loaded
    assert notes(MEASURED | TESTED, "not_covered") == []


def test_a_verdict_names_the_defaults_that_could_turn_it():
    said = " ".join(notes({}, "defaults"))
    assert "pier.wall.layers" in said
    assert "pier.column.hoop_legs" in said
    assert notes({"pier.wall.layers": 1, "pier.column.hoop_legs": 2}, "defaults") == []


@pytest.mark.parametrize(
    ("command", "source", "cause"),
    [
        ("pier", pier({"pier.axial_load_kn": 6000}), "would crush"),
        ("pier", pier({"pier.axial_load_kn": -1100}), "tension beyond"),
        ("pier", pier({"pier.column.length_mm": 200}), "outside their column"),
        ("pier", pier({"pier.column.length_mm": 500}), "leave no wall"),
        ("pier", pier({"pier.column.hoops": None}), "pier.column.hoops is needed"),
        ("pier", pier({"slab.span_m": 2}), "not both"),
        ("pier", deck(), "This file is a slab"),
        *((command, pier(), "This file is a pier") for command in ("punching", "design", "impact", "fatigue", "sn")),
    ],
)
def test_bad_input_gets_one_clear_message(command, source, cause):
    done = cli(command, write("input.toml", source))
    assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr
