import numpy as np
import pytest
from pytest import approx

from slabcheck.formulas.plate import patch_moments, plate_moments, wheel_moments


def moments(span, left, right, length, nu):
    return patch_moments(*(np.array([float(value)]) for value in (span, left, right, length)), nu)


def navier(span, left, right, length, nu):
    """The double sine series of a plate eight times as long as wide, under a central strip of unit pressure."""
    b, m, n = 8 * span, np.arange(1, 400, 2)[:, None], np.arange(1, 3200, 2)
    p, q = m * np.pi / span, n * np.pi / b
    load = 8 / (np.pi**2 * m * n) * (np.cos(p * left) - np.cos(p * right)) * np.sin(q * length / 2)
    w = load * np.sin(p * span / 2) / (p**2 + q**2) ** 2
    return [(w * (p**2 + nu * q**2)).sum(), (w * (q**2 + nu * p**2)).sum()]


def test_a_uniformly_loaded_strip_bends_as_a_cylinder():
    """The textbook case: Mx = qL²/8 and My = ν·Mx."""
    assert moments(3, 0, 3, 300, 0.3) == approx([9 / 8, 0.3 * 9 / 8])


@pytest.mark.parametrize("patch", [(2, 0.6, 1.4, 0.49), (4, 0, 0.7, 0.57), (3, 1.8, 2.6, 0.53)])
def test_a_patch_agrees_with_naviers_double_series(patch):
    assert moments(*patch, 1 / 6) == approx(navier(*patch, 1 / 6), rel=2e-4)


@pytest.mark.parametrize("span", [0.5, 2, 4, 8])
def test_the_series_has_converged(span):
    where = np.array([float(span)]), np.array([0, 0.4, 0.875])
    exact = wheel_moments(*where, terms=2000)
    assert wheel_moments(*where) == approx(exact, rel=1e-5, abs=1e-9)
    assert wheel_moments(*where, terms=1) != approx(exact, rel=1e-5, abs=1e-9)


def test_the_worst_wheel_position():
    worst = 100 * plate_moments(np.array([2.0, 3, 4, 6]))[2:]
    assert worst == approx(np.array([[20.77, 28.69, 35.00, 49.61], [16.09, 23.80, 29.58, 43.70]]), abs=0.006)


def test_no_position_is_worse_than_the_worst():
    spans = np.linspace(0.6, 8, 38)
    scanned = wheel_moments(spans, np.linspace(0, 2.75, 551)).max(axis=-1)
    assert plate_moments(spans)[2:] == approx(scanned, rel=2e-4)
