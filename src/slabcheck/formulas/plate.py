"""An infinite isotropic strip on two simple supports under a row of wheels (Minakuchi 1 to 4). Lengths are in m.

The sine series across the span is integrated in closed form along the strip. Its slowly converging part is the moment
of a beam, which is summed exactly; what remains decays exponentially.
"""

import numpy as np

from .number import Floats

POISSON = 1 / 6
TERMS = 20
_AXLE, _PITCH = 1.75, 2.75
_SEARCH = np.linspace(0, _PITCH / 2, 29)
_SPANS_AT_ONCE = 32


def patch_moments(L: Floats, left: Floats, right: Floats, length: Floats, nu: float, terms: int = TERMS) -> Floats:
    """Mx and My at mid-span, under the middle of a unit pressure from x = `left` to `right`, `length` along the strip.

    The last axis of `left` and `right` runs over patches, which are added. The first axis of the result is (Mx, My).
    """

    def beam(x: Floats) -> Floats:
        return np.where(x <= L / 2, x**2, L**2 / 2 - (L - x) ** 2) / 4

    n = np.arange(1, 2 * terms, 2)
    wave = n * np.pi / L[..., None]
    load = (np.cos(wave * left[..., None]) - np.cos(wave * right[..., None])).sum(axis=-2, keepdims=True)
    u = wave * length[..., None] / 2
    decaying = 2 / (L[..., None] * wave**3) * (-1.0) ** (n // 2) * np.exp(-u) * load
    whole = (beam(right) - beam(left)).sum(axis=-1)
    mx = whole - (decaying * (1 + (1 - nu) * u / 2)).sum(axis=(-1, -2))
    my = nu * whole - (decaying * (nu - (1 - nu) * u / 2)).sum(axis=(-1, -2))
    return np.stack([mx, my])


def wheel_moments(spans: Floats, shift: Floats, terms: int = TERMS) -> Floats:
    """Moments per unit wheel load, shaped (2, span, shift), with an axle's centre `shift` from mid-span."""
    L = spans[:, None, None]
    t = 0.040 * L + 0.110
    width, length = 0.6 + t, 0.3 + t
    reach = int((spans.max() / 2 + 3) / _PITCH)
    axles = _PITCH * np.arange(-reach, reach + 1)
    centres = L / 2 + shift[..., None] + np.concatenate([axles - _AXLE / 2, axles + _AXLE / 2])
    left, right = np.clip(centres - width / 2, 0, L), np.clip(centres + width / 2, 0, L)
    loaded = (right > left).any(axis=(0, 1))
    moments = patch_moments(L, left[..., loaded], right[..., loaded], length, POISSON, terms)
    return moments / (width * length)[..., 0]


def _solve(spans: Floats) -> Floats:
    centred = wheel_moments(spans, np.array([_AXLE / 2]))[..., 0]
    grid = wheel_moments(spans, _SEARCH)
    # The moments are symmetric about both ends of the search, and a parabola finds the peak between two points.
    padded = np.pad(grid, ((0, 0), (0, 0), (1, 1)), mode="reflect")
    best = grid.argmax(axis=-1)
    before, at, after = (np.take_along_axis(padded, best[..., None] + k, -1)[..., 0] for k in range(3))
    peak = _SEARCH[best] + _SEARCH[1] * (after - before) / np.maximum(2 * (2 * at - before - after), 1e-12)
    refined = wheel_moments(spans, peak.T)
    worst = np.maximum(np.stack([refined[0, :, 0], refined[1, :, 1]]), np.maximum(at, centred))
    return np.concatenate([centred, worst])


_solved: dict[float, Floats] = {}


def plate_moments(spans: Floats) -> Floats:
    """Per unit wheel load: Mx and My with a wheel at mid-span, then each with the wheels at their worst place.

    A span counts to the nearest millimetre, so a whole inventory has only a few thousand to solve.
    """
    distinct, index = np.unique(np.round(spans, 3), return_inverse=True)
    new = np.array([span for span in distinct.tolist() if span not in _solved])
    for start in range(0, len(new), _SPANS_AT_ONCE):
        block = new[start : start + _SPANS_AT_ONCE]
        _solved.update(zip(block.tolist(), _solve(block).T, strict=True))
    return np.array([_solved[span] for span in distinct.tolist()]).T[:, index]
