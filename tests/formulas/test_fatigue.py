import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from slabcheck.formulas.fatigue import CURVES
from slabcheck.formulas.fit import fit_line
from slabcheck.formulas.stepped import strength_kept

AT_A_MILLION = {
    ("abe", "dry"): 0.996 * 10**-0.38502,
    ("matsui", "dry"): 1.52 * 10**-0.4701,
    ("matsui", "wet"): 1.23 * 10**-0.4701,
    ("pwri", "dry"): 0.956 * 10**-0.327,
    ("takeda", "dry"): 0.658,
    ("takeda", "wet"): 0.634,
}


@pytest.mark.parametrize("name", CURVES)
def test_a_curve_answers_both_ways_and_never_under_one_pass(name):
    assert CURVES[name].ratio(1e6) == approx(AT_A_MILLION[name])
    assert CURVES[name].life(AT_A_MILLION[name]) == approx(1e6)
    assert CURVES[name].life(1.9) == 1


def test_a_damage_sum_over_many_blocks_is_miners():
    loads = np.random.default_rng(1).uniform(10, 200, 100_003)
    lives = 10 ** ((1 - loads / 2 * 1.4 / 400) / 0.057)
    damage = CURVES["takeda", "dry"].daily_damage(loads, np.ones_like(loads), 7, 0.4, 400)
    assert damage == approx([(1 / lives).sum() / 7], rel=1e-12)


@pytest.mark.parametrize(
    ("S", "used", "kept"),
    [(0.6, 0, 1), (0.6, 0.475, 0.9875), (0.6, 0.95, 0.975), (0.6, 1, 0.6), (0.2, 0.95, 1), (0.97, 0.95, 0.97)],
)
def test_strength_falls_along_two_lines(S, used, kept):
    assert strength_kept(S, 1000 * used, 1000) == approx(kept)


@given(st.floats(5, 25), st.floats(0.8, 1.6), st.booleans())
def test_a_fit_recovers_a_known_curve(m, C, fixed):
    S = np.array([0.3, 0.4, 0.45, 0.6])
    line = fit_line(S, (C / S) ** m, m if fixed else None)
    assert (line.m, line.C, line.scatter) == approx((m, C, 0), abs=1e-9)


def test_a_fit_to_scattered_points_is_numpys():
    S, N = np.array([0.3, 0.35, 0.4, 0.5, 0.6]), np.array([9e8, 6e7, 4e7, 8e5, 2e5])
    (slope, constant), covariance = np.polyfit(np.log10(S), np.log10(N), 1, cov=True)
    residuals = np.log10(N) - slope * np.log10(S) - constant
    expected = -slope, 10 ** (constant / -slope), residuals.std(ddof=2), 3.182 * covariance[0, 0] ** 0.5
    assert tuple(fit_line(S, N)) == approx(expected)


@pytest.mark.parametrize(
    ("S", "N", "obstacle"),
    [
        ([], [], "none"),
        ([0.3, 0.5], [1e8, 1e5], "few"),
        ([0.30, 0.31, 0.32], [3e8, 2e8, 1e8], "narrow"),
        ([0.3, 0.4, 0.5], [1e5, 1e6, 1e7], "rising"),
        ([0.3, 0.4, 0.5], [1e8, 1e4, 1e7], "scattered"),
    ],
)
def test_points_that_determine_no_slope(S, N, obstacle):
    assert fit_line(np.array(S), np.array(N)) == obstacle
