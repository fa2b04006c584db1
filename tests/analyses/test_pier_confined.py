"""JRA's flexural method."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from slabcheck.formulas import fibre

from strategies import piers
from strips import cover, jra_law, resultants
from support import by_case, cli, cli_rows, codes, one, pier, specimen, values

ROWS = "pier.column.rows"


def gao(**options):
    return [result.values for result in by_case("pier", "gao-pier", **options).values()]


def test_gaos_qmu0():
    assert [found["flexure_jra_kn"] for found in gao()] == approx([281.4, 286.0, 286.0, 286.0], rel=0.015)


def test_ten_millimetres_more_cover_lowers_gaos_piers_by_two_per_cent():
    rows = [{"bars": "3-D16", "at_mm": 50}, {"bars": "2-D10", "at_mm": 125}, {"bars": "3-D16", "at_mm": 200}]
    pairs = zip(gao(set={ROWS: rows}), gao(), strict=True)
    assert [deep["flexure_jra_kn"] / usual["flexure_jra_kn"] for deep, usual in pairs] == approx([0.98] * 4, abs=0.005)


def test_the_confined_concrete_of_gaos_first_two_piers_by_hand():
    """No.1: ρ = 4 × 31.67/(120 × 120), with fy held from 409 at 345. No.2: ρ is held from 0.0264 at 0.018."""
    first, second, *_ = gao()
    ids = ("hoop_volume_ratio", "confined_strength_mpa", "confined_limit_strain")
    assert [first[id] for id in ids] == approx([0.0087972, 37.3066, 0.007271], rel=1e-4)
    assert [second[id] for id in ids] == approx([0.018, 39.9196, 0.0132607], rel=1e-4)


@st.composite
def confined_piers(draw):
    """With a core to confine, and up to three times the usual axial load, so that the wall too can soften."""
    source = draw(piers())
    return source | {
        ROWS: [*source[ROWS], {"bars": "2-φ13", "at_mm": draw(st.integers(25, 60))}],
        "pier.column.hoop_legs": draw(st.integers(2, 4)),
        "pier.axial_load_kn": source["pier.axial_load_kn"] * draw(st.integers(1, 3)),
        "concrete.modulus_mpa": 6000 * source["concrete.strength_mpa"] ** 0.5,
    }


@settings(max_examples=25)
@given(confined_piers())
def test_the_confined_section_against_a_sum_over_thin_strips(source):
    result, load, (law, limit) = one("pier", source), source["pier.axial_load_kn"], jra_law(source)
    curve, found = result.tables["moment_curvature"], result.values
    for point in curve[::11]:
        summed = resultants(source, law, point["jra_concrete_strain"], point["jra_curvature_per_m"], cover(source))
        assert summed == approx((load, point["jra_moment_knm"]), abs=0.05)
    curvature, moment = found["confined_curvature_per_m"], found["confined_moment_knm"]
    assert resultants(source, law, limit, curvature, cover(source)) == approx((load, moment), abs=0.05)
    assert (curve[-1]["jra_moment_knm"], curve[-1]["jra_load_kn"]) == approx((moment, found["flexure_jra_kn"]))
    between = source["pier.length_mm"] - 2 * cover(source)
    assert found["confined_steel_strain"] == approx(curvature * between / 1000 - limit)
    totals = [sum(row[id] for row in result.tables["jra_forces"]) for id in ("force_kn", "moment_knm")]
    assert totals == approx([load, moment], abs=1e-3)


def test_of_two_curvatures_that_carry_a_heavy_load_the_sharper_is_taken():
    """Unbent at its limit strain, this section carries less than the load, so a flatter plane balances it too."""
    source = {
        "pier.axial_load_kn": 3900,
        ROWS: [{"bars": "2-φ13", "at_mm": 30}, {"bars": "2-φ13", "at_mm": 220}],
        "pier.column.hoops": "φ6@60",
        "pier.column.hoop_legs": 2,
        "pier.wall.vertical": "4-φ9",
        "concrete.modulus_mpa": 30_000,
    }
    source = pier(source)
    (law, limit), curvature = jra_law(source), values("pier", source)["confined_curvature_per_m"]
    unbent, at, *sharper = (resultants(source, law, limit, k * curvature, 30)[0] for k in (0, *np.arange(1, 4, 0.1)))
    assert unbent < at == approx(3900, abs=0.05)
    assert max(sharper) < 3900


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"pier.column.hoop_legs": 1}, "one leg"),
        ({ROWS: [{"bars": "6-D16", "at_mm": 125}]}, "no core"),
        ({"concrete.modulus_mpa": 11_000}, "cannot reach"),
        ({"pier.axial_load_kn": -700}, "no state of equilibrium"),
        ({"pier.axial_load_kn": 5200}, "no state of equilibrium"),
    ],
)
def test_where_it_has_no_value_the_reason_is_given_and_the_rest_stands(change, reason):
    result = one("pier", pier(change))
    assert reason in result.omitted["flexure_jra_kn"]
    assert "lateral_capacity_kn" in result.values
    assert not {"confined_moment_knm", "confined_curvature_per_m", "confined_steel_strain"} & set(result.values)
    assert "jra_moment_knm" not in result.tables["moment_curvature"][0]


def test_a_confined_point_out_of_equilibrium_gives_no_value(monkeypatch):
    balance = fibre._balance

    def failing(section, load, top, *rest):
        if section.lost and len(top) > 1:
            raise fibre.NoEquilibrium
        return balance(section, load, top, *rest)

    monkeypatch.setattr(fibre, "_balance", failing)
    assert "equilibrium" in one("pier", pier()).omitted["flexure_jra_kn"]


def test_a_modulus_beyond_its_table_warns():
    weak = {"concrete.strength_mpa": 18}
    assert "modulus_held" in codes(one("pier", pier(weak)))
    assert "modulus_held" not in codes(one("pier", pier(weak | {"concrete.modulus_mpa": 22_000})))


def test_the_curve_shows_it_and_the_limit_that_is_left_out_is_named():
    rows = cli_rows("pier", specimen("gao-pier"), "--curve")
    assert float(rows[99]["jra_load_kn"]) == approx(284.785, abs=0.001)
    said = " ".join(cli("pier", specimen("gao-pier"), "--curve").stdout.split())
    assert "Moment and curvature, No.1, with JRA's confined concrete" in said
    assert "strain of the tension bars is left out" in said
