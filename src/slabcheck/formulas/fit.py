"""An S-N curve through tests: log N on log S, with log-normal lives.

Failures alone are fitted by least squares. With run-outs, which are lives known only to be longer, the fit is by
maximum likelihood.
"""

import math
from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .number import Floats

LEAST_SPREAD = 1.1
"""The largest S over the smallest that a free slope needs. Closer than that, scatter hides the slope."""

_FIRST_GUESS = 12.7
_EXPONENTS = (1, 100)
"""The iteration of a slope stays within these."""

# Student's t at 95 %, two-sided, by degrees of freedom.
_FREEDOM = (1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 60, 120)
_T95 = (12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.306, 2.228, 2.131, 2.086, 2.042, 2.000, 1.980)

Obstacle = Literal["none", "few", "narrow", "rising", "scattered", "unsolved", "unsettled"]


class FittedLine(NamedTuple):
    """N = (C/S)^m. `scatter` is the standard deviation of log N, and `margin` the 95 % half-width of a free m."""

    m: float
    C: float
    scatter: float | None
    margin: float | None


class _Estimate(NamedTuple):
    """y = X·coefficients, with the standard deviation of y, and the standard error of the last coefficient."""

    coefficients: Floats
    scatter: float
    error: float


def _least_squares(X: Floats, y: Floats) -> _Estimate:
    coefficients = np.linalg.lstsq(X, y)[0].astype(float)
    scatter = math.sqrt(((y - X @ coefficients) ** 2).sum() / max(1, len(y) - X.shape[1]))
    return _Estimate(coefficients, scatter, scatter * math.sqrt(np.linalg.inv(X.T @ X)[-1, -1]))


def _hazard(z: float) -> float:
    """The normal density over its upper tail. Far out, where both underflow, it tends to z + 1/z."""
    return z + 1 / z if z > 30 else math.sqrt(2 / math.pi) * math.exp(-z * z / 2) / math.erfc(z / math.sqrt(2))


def _most_likely(X: Floats, y: Floats, runout: NDArray[np.bool_]) -> _Estimate | None:
    """Newton's method on p = (coefficients, 1)/scatter, in which the log-likelihood is concave (Olsen, 1978)."""
    start, failures = _least_squares(X, y), int((~runout).sum())
    p, A = np.append(start.coefficients, 1) / max(start.scatter, 0.1), np.column_stack([-X, y])
    for _ in range(200):
        z = A @ p
        pull = np.where(runout, [_hazard(value) for value in z], z)
        gradient, information = -A.T @ pull, A.T @ (A * np.where(runout, pull * (pull - z), 1)[:, None])
        gradient[-1] += failures / p[-1]
        information[-1, -1] += failures / p[-1] ** 2
        step = np.linalg.solve(information, gradient)
        decrement = math.sqrt(abs(gradient @ step))
        if decrement < 1e-7:
            by_p = np.zeros(len(p))
            by_p[-2:] = 1 / p[-1], -p[-2] / p[-1] ** 2
            return _Estimate(p[:-1] / p[-1], 1 / p[-1], math.sqrt(by_p @ np.linalg.solve(information, by_p)))
        # Damping keeps the scatter positive.
        p = p + step / (1 + decrement)
    return None


def _any_line(S: Floats, N: Floats, m: float | None, runout: NDArray[np.bool_]) -> tuple[_Estimate, int] | Obstacle:
    """Estimate the line, however poor it is, and count its degrees of freedom."""
    broke = S[~runout]
    if not len(broke):
        return "none"
    if m is None and len(broke) < 3:
        return "few"
    if m is None and broke.max() / broke.min() < LEAST_SPREAD:
        return "narrow"
    x, y, ones = np.log10(S), np.log10(N), np.ones(len(S))
    X, y = (np.column_stack([ones, -x]), y) if m is None else (ones[:, None], y + m * x)
    found: _Estimate | None = _least_squares(X[~runout], y[~runout])
    freedom = len(broke) - X.shape[1]
    # Failures exactly on a line that no run-out outlives leave the likelihood without a summit: that line stands.
    if found and runout.any() and (found.scatter > 1e-9 or (y - X @ found.coefficients > 1e-9).any()):
        found, freedom = _most_likely(X, y, runout), max(freedom, 1)
    return "unsolved" if found is None else (found, freedom)


def fit_line(
    S: Floats, N: Floats, m: float | None = None, runout: NDArray[np.bool_] | None = None
) -> FittedLine | Obstacle:
    """Fit with a free slope, or with the exponent `m` fixed; or name what prevents it."""
    estimated = _any_line(S, N, m, np.zeros(len(S), bool) if runout is None else runout)
    if isinstance(estimated, str):
        return estimated
    (found, freedom), margin = estimated, None
    if m is None:
        m, margin = float(found.coefficients[1]), float(np.interp(freedom, _FREEDOM, _T95) * found.error)
        if m < 1:
            return "rising"
        if margin >= m:
            return "scattered"
    return FittedLine(m, float(10 ** (found.coefficients[0] / m)), float(found.scatter) if freedom else None, margin)


def fit_with_own_slope(S: Floats, lives: Callable[[float], Floats], runout: NDArray[np.bool_]) -> FittedLine | Obstacle:
    """Fit a free slope to lives that themselves depend on the exponent, as the equivalent passes of steps do."""
    m = _FIRST_GUESS
    for _ in range(500):
        estimated = _any_line(S, lives(m), None, runout)
        if isinstance(estimated, str):
            return estimated
        found = float(np.clip(estimated[0].coefficients[1], *_EXPONENTS))
        if abs(found - m) < 1e-8:
            return fit_line(S, lives(found), None, runout) if found < _EXPONENTS[1] else "unsettled"
        # Half a step, as whole ones can swing about the answer for ever.
        m = (m + found) / 2
    return "unsettled"
