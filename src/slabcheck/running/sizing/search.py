"""The search for the lightest bars, and for the least thickness, over many cases at once.

A layer's bending checks depend on its own bars and on the size of the main bars. So one grid of each main size with
each candidate covers every combination. The lightest combinations are then checked whole.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...analyses.design import STEEL_WEIGHT
from ...analyses.design.parts import DISTRIBUTION, LAYERED, MAIN
from ...engine.outcome import OK, BatchOutcome
from ...formulas.number import Floats
from ...model.columns import Index, Mask
from ...model.keys import KEYS
from ...model.results import Rows
from .trials import SPACINGS, THICKNESS, Trials

SHOWN = 5
THINNEST, STEP = 160, 10
_UNFIT = 1e9
_ROUNDS = (0, 8, 64, 512, None)
"""Most slabs pass with their lightest combinations, so the heavier ones are tried only where those fail."""
_LAYER_OF = {name: position for position, name in enumerate(LAYERED)} | {"tip": 1}


class Sizing(NamedTuple):
    """The bars that pass, lightest first; or no candidates, and the choice that comes nearest."""

    choice: Index
    candidates: Rows


def _excess(outcome: BatchOutcome) -> Floats:
    """How far each layer's checks fail, then the steel of the two layers in the span.

    It is a sum, so that a failure which no bars mend does not hide those that heavier bars would.
    """
    over = np.tile(np.where(outcome.answers[0].good, 0, _UNFIT), (len(LAYERED), 1))
    for check in outcome.checks:
        layer = _LAYER_OF.get(check.criterion.id.partition("_")[0], 0)
        over[layer] += np.where(check.failed, check.utilisation - 1, 0)
    steel = [
        outcome.evaluator[part.bars.area] + outcome.evaluator[part.bars.compression_area]
        for part in (MAIN, DISTRIBUTION)
    ]
    return np.vstack([over, np.nan_to_num(steel)])


def _combinations(grid: Floats, sizes: Index) -> tuple[Index, bool]:
    """One case's choices that pass in bending, lightest first; or the one that fails by least, and False.

    `grid` is shaped (figure, main size, other size, spacing). The top bars share the main bars' spacing: they are the
    main bars where those do as well as any, or else the smallest that do.
    """
    main, distribution, *tops, main_steel, distribution_steel = grid
    count, spacings = len(sizes), len(SPACINGS)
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
    choices = np.array([sizes[which] * spacings + spacing[at] for which, at in picked]).T
    return (choices, True) if over.min() == 0 else (choices[:1], False)


def _in_bending(trials: Trials, rows: Index, thickness: Floats, sizes: Index) -> Iterator[tuple[Index, bool]]:
    shape = (len(sizes), len(sizes), len(SPACINGS))
    main, other, spacing = np.indices(shape).reshape(3, -1)
    grid = (sizes[np.array([main, *[other] * (len(LAYERED) - 1)])] * len(SPACINGS) + spacing).T
    outcomes = trials.judged(rows.repeat(len(grid)), np.tile(grid, (len(rows), 1)), thickness.repeat(len(grid)))
    figures = np.hstack([_excess(outcome) for outcome in outcomes]).reshape(-1, len(rows), *shape)
    return (_combinations(figures[:, case], sizes) for case in range(len(rows)))


def lightest(trials: Trials, rows: Index, thickness: Floats, sizes: Index) -> list[Sizing]:
    """For these cases at these thicknesses, among the sizes at these positions."""
    if not len(rows):
        return []
    listed = list(_in_bending(trials, rows, thickness, sizes))
    found, nearest = [Sizing(choices[0], []) for choices, _ in listed], np.full(len(rows), np.inf)
    for start, end in pairwise(_ROUNDS):
        tried = {
            case: choices[start:end]
            for case, (choices, passing) in enumerate(listed)
            if passing and len(found[case].candidates) < SHOWN and len(choices[start:end])
        }
        if not tried:
            break
        owners, choices = np.repeat(list(tried), list(map(len, tried.values()))), np.vstack(list(tried.values()))
        outcomes = trials.judged(rows[owners], choices, thickness[owners], whole=True)
        judged = np.hstack([[o.status == OK, o.utilisation, o.evaluator[STEEL_WEIGHT]] for o in outcomes]).T.tolist()
        for case, choice, (passes, used, weight) in zip(owners.tolist(), choices, judged, strict=True):
            candidates = found[case].candidates
            if not candidates and (passes or 1 < used < nearest[case]):
                found[case], nearest[case] = Sizing(choice, candidates), used
            if passes and len(candidates) < SHOWN:
                candidates.append({**trials.named(rows[case], choice), "steel_kg_m2": weight, "utilisation": used})
    return found


def _worth_trying(trials: Trials, rows: Index, steps: Floats, sizes: Index) -> Mask:
    """Whether any one size at the closest spacing passes in bending, shaped like `steps`: (case, thickness)."""
    choices = np.tile(sizes * len(SPACINGS), (len(LAYERED), steps.size)).T
    outcomes = trials.judged(rows.repeat(steps.shape[1] * len(sizes)), choices, steps.ravel().repeat(len(sizes)))
    passing = np.hstack([outcome.status == OK for outcome in outcomes]).reshape(*steps.shape, -1)
    worth: Mask = (steps <= KEYS[THICKNESS].plausible[1]) & passing.any(axis=2)
    return worth


def thinnest(trials: Trials, rows: Index, sizes: Index) -> dict[int, tuple[float, Sizing]]:
    """For those of the cases that have one, the least thickness above their own at which bars pass."""
    found: dict[int, tuple[float, Sizing]] = {}
    first = np.nan_to_num(trials.thickness // STEP * STEP + STEP, nan=THINNEST)
    for block in np.split(np.arange(0, KEYS[THICKNESS].plausible[1], STEP), [4, 20]):
        # np.setdiff1d would import numpy.ma, which slows a short run.
        rows = rows[[row not in found for row in rows.tolist()]]
        if not len(rows):
            break
        steps = first[rows, None] + block
        open_ = _worth_trying(trials, rows, steps, sizes)
        while len(waiting := np.flatnonzero(open_.any(axis=1))):
            step = open_[waiting].argmax(axis=1)
            open_[waiting, step] = False
            thickness = steps[waiting, step]
            for case, t, sizing in zip(
                waiting, thickness, lightest(trials, rows[waiting], thickness, sizes), strict=True
            ):
                if sizing.candidates:
                    found[int(rows[case])], open_[case] = (float(t), sizing), False
    return found
