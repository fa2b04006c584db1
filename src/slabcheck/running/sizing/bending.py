"""The combinations of bars that pass in bending, lightest first.

A layer's bending checks depend on its own bars and on the size of the main bars. So one grid of each main size with
each size and spacing of the other layers covers every combination.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...analyses.design.parts import BAR_LAYERS, TOP_DISTRIBUTION
from ...analyses.slab.bars import DISTRIBUTION_BARS, MAIN_BARS
from ...engine.outcome import BatchOutcome
from ...formulas.number import Floats
from ...model.columns import Index
from .trials import Trials

_UNFIT = 1e9
_POSITIONS = {layer.id: position for position, layer in enumerate(BAR_LAYERS) if layer is not TOP_DISTRIBUTION}
_TOP = BAR_LAYERS.index(TOP_DISTRIBUTION)


class Combinations(NamedTuple):
    """One case's choices that pass in bending, lightest first; or, if none is `passing`, the nearest."""

    choices: Index
    passing: bool


def _figures(outcome: BatchOutcome) -> Floats:
    """For each trial: how far each layer's checks fail, the steel of the two layers in the span, and 1 if the top
    distribution bars are under half of the bottom ones.

    The first is a sum, so that a failure which no bars mend does not hide those that heavier bars would.
    """
    over = np.tile(np.where(outcome.answers[0].good, 0, _UNFIT), (len(_POSITIONS), 1))
    for check in outcome.checks:
        part = check.criterion.part
        layer = _POSITIONS[(part.bars_from or part).id] if part else 0
        over[layer] += np.where(check.failed, check.utilisation - 1, 0)
    areas = [
        [outcome.evaluator[own.area], outcome.evaluator[own.compression_area]] for own in (MAIN_BARS, DISTRIBUTION_BARS)
    ]
    bottom, top = areas[1]
    return np.vstack([over, np.nan_to_num(np.sum(areas, axis=1)), 2 * top < bottom])


def _combinations(grid: Floats, sizes: Index) -> Combinations:
    """`grid` is shaped (figure, main size, other size, spacing, size of the top distribution bars).

    The top bars across the traffic share the main bars' spacing: they are the main bars where those do as well as any,
    or else the smallest that do. The top distribution bars share the bottom ones' spacing, and are the
    smallest that do.
    """
    top_size = np.lexsort((grid[-1], grid[1]), axis=-1)[..., 0]
    main, distribution, *tops, main_steel, distribution_steel, _ = np.take_along_axis(
        grid, top_size[None, ..., None], -1
    )[..., 0]
    count, spacings = len(sizes), main.shape[-1]
    size, spacing = np.divmod(np.arange(count * spacings), spacings)
    over, top_sizes = main.min(axis=1).ravel(), []
    for top in tops:
        by_size = top[size, :, spacing]
        least = by_size.min(axis=1)
        top_sizes.append(np.where(top[size, size, spacing] == least, size, by_size.argmin(axis=1)))
        over = over + least
    over = over[:, None] + distribution.reshape(count, -1)[size]
    first, second = np.nonzero(over == over.min())
    steel = main_steel.max(axis=1).ravel()[first] + distribution_steel.reshape(count, -1)[size[first], second]
    order = np.lexsort((-spacing[second], -spacing[first], steel.round(6)))
    first, second = first[order], second[order]
    picked = [(size[first], first), (size[second], second), *((top[first], first) for top in top_sizes)]
    picked.append((top_size.reshape(count, -1)[size[first], second], second))
    choices = np.array([sizes[which] * spacings + spacing[at] for which, at in picked]).T
    return Combinations(choices, True) if over.min() == 0 else Combinations(choices[:1], False)


def _on_grid(trials: Trials, rows: Index, thickness: Floats, sizes: Index, top_sizes: int) -> Iterator[Combinations]:
    shape = (len(sizes), len(sizes), len(trials.spacings), top_sizes)
    main, other, spacing, top = np.indices(shape).reshape(4, -1)
    grid = (sizes[np.array([main, *[other] * (len(_POSITIONS) - 1), top])] * len(trials.spacings) + spacing).T
    outcomes = trials.judged(rows.repeat(len(grid)), np.tile(grid, (len(rows), 1)), thickness.repeat(len(grid)))
    figures = np.hstack([_figures(outcome) for outcome in outcomes]).reshape(-1, len(rows), *shape)
    return (_combinations(figures[:, case], sizes) for case in range(len(rows)))


def in_bending(trials: Trials, rows: Index, thickness: Floats, sizes: Index) -> list[Combinations]:
    """Find the bars that pass in bending, for these cases at these thicknesses. `sizes` are positions."""
    found: dict[int, Combinations] = {}
    has_top = trials.present[rows, _TOP]
    for which, top_sizes in ((np.flatnonzero(~has_top), 1), (np.flatnonzero(has_top), len(sizes))):
        if len(which):
            found.update(
                zip(which.tolist(), _on_grid(trials, rows[which], thickness[which], sizes, top_sizes), strict=True)
            )
    return [found[case] for case in range(len(rows))]
