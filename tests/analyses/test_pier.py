import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import slabcheck
from slabcheck.formulas import fibre

from strategies import piers
from support import by_case, cli, codes, deck, failed, one, pier, specimen, values, write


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


def resultants(source, point):
    """The force (kN) and the moment (kN·m) of a plane of strain, by thin strips."""
    length, column, fc = (source[key] for key in ("pier.length_mm", "pier.column.length_mm", "concrete.strength_mpa"))
    parts = [
        (0, column, "column.width"),
        (column, length - column, "wall.thickness"),
        (length - column, length, "column.width"),
    ]
    strips = (np.arange(4000) + 0.5) / 4000
    y = np.concatenate([start + (end - start) * strips for start, end, _ in parts])
    areas = np.repeat([(end - start) * source[f"pier.{key}_mm"] / 4000 for start, end, key in parts], 4000)

    def strain(depth):
        return point["concrete_strain"] - point["curvature_per_m"] * depth / 1000

    u = np.clip(strain(y) / 0.002, 0, 1)
    forces = list(zip(y, min(0.85, 1 - 0.003 * fc) * fc * u * (2 - u) * areas, strict=True))
    count = int(source["pier.wall.vertical"].split("-")[0])
    bars = [(column + (length - 2 * column) * (k + 0.5) / count, "1-φ9") for k in range(count)]
    bars += [(at, row["bars"]) for row in source["pier.column.rows"] for at in (row["at_mm"], length - row["at_mm"])]
    fy = int(source["steel.grade"][2:])
    for at, text in bars:
        number, diameter = map(int, text.split("-φ"))
        forces.append((at, number * np.pi * diameter**2 / 4 * np.clip(200_000 * strain(at), -fy, fy)))
    depths, forces = np.transpose(forces)
    return forces.sum() / 1e3, forces @ (length / 2 - depths) / 1e6


@settings(max_examples=15)
@given(piers())
def test_every_point_is_in_equilibrium(source):
    result = one("pier", source)
    curve, found = result.tables["moment_curvature"], result.values
    for point in curve[::11]:
        assert resultants(source, point) == approx((source["pier.axial_load_kn"], point["moment_knm"]), abs=0.02)
    assert curve[-1]["concrete_strain"] == approx(min(0.0035, (155 - source["concrete.strength_mpa"]) / 30_000))
    assert curve[-1]["moment_knm"] == approx(found["ultimate_moment_knm"])
    assert sum(row["force_kn"] for row in result.tables["forces"]) == approx(source["pier.axial_load_kn"], abs=1e-3)


@settings(max_examples=15)
@given(piers())
def test_at_first_yield_the_outermost_bar_just_yields(source):
    found = values("pier", source)
    depth = source["pier.length_mm"] - min(row["at_mm"] for row in source["pier.column.rows"])
    top = found["yield_curvature_per_m"] * depth / 1000 - int(source["steel.grade"][2:]) / 200_000
    point = {"concrete_strain": top, "curvature_per_m": found["yield_curvature_per_m"]}
    assert resultants(source, point) == approx((source["pier.axial_load_kn"], found["yield_moment_knm"]), abs=0.02)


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
        (
            {"pier.wall.horizontal": "D6@300", "pier.column.hoops": "D6@400", "steel.grade": "SD490"},
            {"flexure_before_shear"},
        ),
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


def test_the_shear_span_ratio_is_held_with_a_warning():
    at_three, beyond = (one("pier", pier({"pier.shear_span_mm": span})) for span in (3000, 4000))
    assert beyond.values["shear_1_kn"] == at_three.values["shear_1_kn"]
    assert codes(beyond) - codes(at_three) == {"shear_span_held"}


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
