import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from slabcheck.formulas import section

LAYERS = st.floats(300, 9000), st.floats(120, 300), st.floats(0, 1), st.floats(25, 70)


@given(*LAYERS, st.floats(6, 15))
def test_the_cracked_axis_solves_kidas_equation_4(As, d, share, d_, n):
    x = section.cracked_axis(As, d, share * As, d_, n)
    assert 1000 * x**2 / 2 + n * share * As * (x - d_) == approx(n * As * (d - x))


@given(*LAYERS, st.floats(235, 560), st.floats(15, 60))
def test_the_stress_block_balances_yielded_bars_with_elastic_compression_bars(As, d, share, d_, f, fc):
    a = section.stress_block(As, d, share * As, d_, f, 200_000, fc)
    assert 0.85 * fc * 1000 * a + share * As * 700 * (1 - 0.8 * d_ / a) == approx(As * f)


@given(*LAYERS, st.floats(235, 900), st.floats(10, 60))
def test_the_compatible_moment_agrees_with_bisection(As, d, share, d_, fy, fc):
    def forces(x):
        top, bottom = (np.clip(700 * (1 - depth / x), -fy, fy) for depth in (d_, d))
        return np.array([680 * fc * x, share * As * top, As * bottom])

    low, high = 1e-6, d
    for _ in range(60):
        x = (low + high) / 2
        low, high = (low, x) if forces(x).sum() > 0 else (x, high)
    bars = As, d, share * As, d_, fy, 200_000
    assert section.compatible_axis(*bars, fc) == approx(x)
    assert section.compatible_moment(x, *bars) == approx(-forces(x) @ [0.4 * x, d_, d] / 1e6)
