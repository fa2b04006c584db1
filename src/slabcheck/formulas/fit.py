"""An S-N curve through tests, by least squares of log N on log S."""

from typing import Literal, NamedTuple

import numpy as np

from .number import Floats

LEAST_SPREAD = 1.1
"""The largest S over the smallest that a free slope needs. Closer than that, scatter hides the slope."""

# Student's t at 95 %, two-sided, by degrees of freedom.
_FREEDOM = (1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 60, 120)
_T95 = (12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.306, 2.228, 2.131, 2.086, 2.042, 2.000, 1.980)

Obstacle = Literal["none", "few", "narrow", "rising", "scattered"]


class Line(NamedTuple):
    """N = (C/S)^m. `scatter` is the standard deviation of log N, and `margin` the 95 % half-width of a free m."""

    m: float
    C: float
    scatter: float | None
    margin: float | None


def fit_line(S: Floats, N: Floats, m: float | None = None) -> Line | Obstacle:
    """Fit with a free slope, or with the exponent `m` fixed; or name what prevents it."""
    if not len(S):
        return "none"
    x, y = np.log10(S), np.log10(N)
    dx, dy = x - x.mean(), y - y.mean()
    free = m is None
    if m is None:
        if len(S) < 3:
            return "few"
        if S.max() / S.min() < LEAST_SPREAD:
            return "narrow"
        m = float(-(dx @ dy) / (dx @ dx))
        if m < 1:
            return "rising"
    freedom = len(S) - 1 - free
    scatter = float(np.sqrt(((dy + m * dx) ** 2).sum() / freedom)) if freedom else None
    margin = None
    if free and scatter is not None:
        margin = float(np.interp(freedom, _FREEDOM, _T95) * scatter / np.sqrt(dx @ dx))
        if margin >= m:
            return "scattered"
    return Line(m, float(10 ** (x.mean() + y.mean() / m)), scatter, margin)
