"""The search for the lightest bars that pass every check, and for the least thickness or haunch, over many cases."""

import sys
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...analyses.design import STEEL_WEIGHT
from ...analyses.design.parts import BAR_LAYERS
from ...engine.outcome import OK
from ...formulas.number import Floats
from ...model.columns import Index, Mask
from ...model.keys import KEYS
from ...model.outcomes import Rows
from .bending import in_bending
from .trials import THICKNESS, Trials

SHOWN = 5
THINNEST, STEP = 160, 10
HAUNCH = "deck.haunch_mm"
_MOST_ADDED_HAUNCH = 100
_ROUNDS = (0, 8, 64, 192, 448, 832, 1344, 2048, sys.maxsize)
"""Most slabs pass with their lightest combinations, so the heavier ones are tried only where those fail or warn."""
_SAMPLES = 8
"""Of the heavier combinations, tried with the first round to learn which warnings other bars would avoid."""


class Sizing(NamedTuple):
    """The bars that pass, best first; or no candidates, and the choice that comes nearest."""

    choice: Index
    candidates: Rows


class _Trial(NamedTuple):
    """One combination, by its position among a case's, as `check` judges it."""

    position: int
    passes: bool
    warnings: int
    utilisation: float
    steel: float


def _tried(
    trials: Trials, rows: Index, thickness: Floats, choices: list[Index], positions: dict[int, Index]
) -> Iterator[tuple[int, _Trial]]:
    owners = np.repeat(list(positions), list(map(len, positions.values())))
    chosen = np.vstack([choices[case][own] for case, own in positions.items()])
    figures = [
        [
            o.status == OK,
            sum(o.warning_codes.values(), np.zeros(o.cases.size)),
            o.utilisation,
            o.evaluator[STEEL_WEIGHT],
        ]
        for o in trials.judged(rows[owners], chosen, thickness[owners], whole=True)
    ]
    flat = np.concatenate(list(positions.values())).tolist()
    for case, position, (passes, warnings, used, steel) in zip(
        owners.tolist(), flat, np.hstack(figures).T.tolist(), strict=True
    ):
        yield case, _Trial(position, bool(passes), int(warnings), used, steel)


def _best(tried: dict[int, _Trial]) -> list[_Trial]:
    """The trials that pass with the fewest warnings, lightest first."""
    passing = [trial for trial in tried.values() if trial.passes]
    fewest = min((trial.warnings for trial in passing), default=0)
    return sorted(trial for trial in passing if trial.warnings == fewest)


def lightest(trials: Trials, rows: Index, thickness: Floats, sizes: Index) -> list[Sizing]:
    """For these cases at these thicknesses, among the sizes at these positions. Bars that warn less come first."""
    listed = in_bending(trials, rows, thickness, sizes)
    choices, tried = [own.choices for own in listed], [dict[int, _Trial]() for _ in listed]
    for start, end in pairwise(_ROUNDS):
        positions = {}
        for case, own in enumerate(listed):
            settled = sum(trial.position < start for trial in _best(tried[case])) >= SHOWN
            if own.passing and not settled and start < len(own.choices):
                every = np.arange(len(own.choices))
                samples = every[end :: max(1, len(every) // _SAMPLES)] if start == 0 else every[:0]
                positions[case] = np.concatenate([every[start:end], samples])
        if not positions:
            break
        for case, trial in _tried(trials, rows, thickness, choices, positions):
            tried[case][trial.position] = trial

    found = []
    for case, judged in enumerate(tried):
        best = _best(judged)[:SHOWN]
        failing = sorted(
            (trial for trial in judged.values() if trial.utilisation > 1), key=lambda t: (t.utilisation, t.position)
        )
        candidates: Rows = [
            {
                **trials.named(rows[case], choices[case][t.position]),
                "steel_kg_m2": t.steel,
                "utilisation": t.utilisation,
            }
            for t in best
        ]
        found.append(Sizing(choices[case][next((trial.position for trial in best or failing), 0)], candidates))
    return found


def _worth_trying(trials: Trials, rows: Index, steps: Floats, sizes: Index) -> Mask:
    """Whether any one size at the closest spacing passes in bending, shaped like `steps`: (case, thickness)."""
    choices = np.tile(sizes * len(trials.spacings), (len(BAR_LAYERS), steps.size)).T
    outcomes = trials.judged(rows.repeat(steps.shape[1] * len(sizes)), choices, steps.ravel().repeat(len(sizes)))
    passing = np.hstack([outcome.status == OK for outcome in outcomes]).reshape(*steps.shape, -1)
    worth: Mask = (steps <= KEYS[THICKNESS].plausible[1]) & passing.any(axis=2)
    return worth


def _first_that_passes(
    trials: Trials, rows: Index, thickness: Floats, open_: Mask, sizes: Index
) -> dict[int, tuple[int, Sizing]]:
    """For each line of these (line, step) arrays, the first step that is `open_` and at which bars pass."""
    found = {}
    while len(waiting := np.flatnonzero(open_.any(axis=1))):
        steps = open_[waiting].argmax(axis=1)
        open_[waiting, steps] = False
        sizings = lightest(trials, rows[waiting, steps], thickness[waiting, steps], sizes)
        for line, step, sizing in zip(waiting.tolist(), steps.tolist(), sizings, strict=True):
            if sizing.candidates:
                found[line], open_[line] = (step, sizing), False
    return found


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
        same_rows, open_ = np.broadcast_to(rows[:, None], steps.shape), _worth_trying(trials, rows, steps, sizes)
        for line, (step, sizing) in _first_that_passes(trials, same_rows, steps, open_, sizes).items():
            found[int(rows[line])] = float(steps[line, step]), sizing
    return found


def least_haunch(trials: Trials, rows: Index, thickness: Floats, sizes: Index) -> dict[int, float]:
    """For those of the decks that have one, the least haunch, from their own up, at which bars pass at `thickness`."""
    if not len(rows):
        return {}
    haunches = trials.evaluator[HAUNCH][rows, None] + np.arange(0, _MOST_ADDED_HAUNCH + 1, STEP)
    deeper = trials.with_key(rows.repeat(haunches.shape[1]), HAUNCH, haunches.ravel())
    every, steps = np.arange(haunches.size), np.broadcast_to(thickness[:, None], haunches.shape)
    open_ = _worth_trying(deeper, every, steps.reshape(-1, 1), sizes).reshape(haunches.shape)
    found = _first_that_passes(deeper, every.reshape(haunches.shape), steps, open_, sizes)
    return {int(rows[line]): float(haunches[line, step]) for line, (step, _) in found.items()}
