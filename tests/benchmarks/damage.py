"""Miner's sum on one curve against the bare NumPy expression."""

import sys

import numpy as np

from slabcheck.formulas.fatigue import CURVES

from timing import fastest, judge

ALPHA, STRENGTH = 0.38, 480.0
loads = np.random.default_rng(1).uniform(20, 180, 10_000_000)
counts = np.ones_like(loads)


def ours(size):
    return CURVES["abe", "dry"].daily_damage(loads[:size], counts[:size], 1.0, ALPHA, STRENGTH)[0]


def bare(size):
    return np.sum((loads[:size] * ((1 + ALPHA) / 2 / STRENGTH / 0.996)) ** (1 / 0.06417))


assert np.isclose(ours(10**6), bare(10**6), rtol=1e-9, atol=0)
t = fastest({"bare": lambda: bare(10**6), "ours": lambda: ours(10**6), "ten": lambda: ours(10**7)}, 15)
met = [
    judge(
        "1,000,000 axles / bare NumPy", t["ours"] / t["bare"], 2, f"{1e3 * t['ours']:.1f} ms / {1e3 * t['bare']:.1f} ms"
    ),
    judge("time an axle, 10,000,000 / 1,000,000", t["ten"] / t["ours"] / 10, 1.2, f"{1e3 * t['ten']:.0f} ms"),
]
sys.exit(not all(met))
