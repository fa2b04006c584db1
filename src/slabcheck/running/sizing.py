"""`design --size`: the lightest bars that pass. Candidates are cases like any other, judged by `design` itself."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..analyses import design
from ..engine import conditions
from ..engine.answer import OK, Outcome
from ..engine.conditions import Values, known
from ..engine.declare import Quantity, Remark, Wanted, taken
from ..formulas.number import Floats
from ..model.bars import DEFORMED, Bars, Size
from ..model.cases import Cases, Layer
from ..model.columns import Column, Index
from ..model.faults import Place
from ..model.keys import KEYS, key_of
from ..model.results import Rows
from ..model.text import Text, joined
from ..reading.values.validation import validate
from .single import analyse

T = "slab.thickness_mm"
PARTS = ("main", "distribution", "support")
SIZES = tuple(DEFORMED[name] for name in ("D13", "D16", "D19", "D22", "D25"))
SPACINGS = (100, 110, 120, 125, 130, 140, 150, 160, 170, 175, 180, 190, 200, 210, 220, 225, 230, 240, 250, 275, 300)
_SHOWN = 5
_THICKNESSES_AT_ONCE = 8
_UNFIT = 1e9

Choice = dict[str, Bars]


class Sizing(NamedTuple):
    """The bars that pass, lightest first; or the nearest, what stops them, and a thickness that would do."""

    bars: Choice
    candidates: Rows
    stopped_by: Text | None = None
    thickness: float = np.nan


def _laid(cases: Cases, rows: Index, values: dict[str, dict[int, Any]]) -> Cases:
    """These cases with some values replaced. A message about one points to the key that it replaced."""

    def place(path: str, row: int) -> Place:
        return cases.place(path, int(rows[row]))

    columns = {path: Column.of(len(rows), found, key_of(path).kind == "number") for path, found in values.items()}
    return validate(cases.take(rows, (Layer(len(rows), columns, place), np.arange(len(rows)))))


def _bars(choices: Sequence[Choice]) -> dict[str, dict[int, Any]]:
    return {
        f"rebar.{layer}.bars": {row: choice[layer] for row, choice in enumerate(choices) if layer in choice}
        for layer in PARTS
    }


class _Search:
    """One case's search.

    A layer's checks depend on its own bars and on the size of the main bars, so one grid of each main size with each
    candidate covers every combination. What is offered is then checked whole.
    """

    def __init__(self, cases: Cases, row: int, sizes: Sequence[Size]) -> None:
        self.cases, self.row, self.sizes = cases, row, len(sizes)
        self.layers = [
            layer for layer in PARTS if layer != "support" or cases.value("slab.support", row) == "continuous"
        ]
        bars = [Bars((size,), float(spacing)) for size in sizes for spacing in SPACINGS]
        self.grid = [
            dict.fromkeys(self.layers, other) | {"main": bars[size * len(SPACINGS) + k % len(SPACINGS)]}
            for size in range(len(sizes))
            for k, other in enumerate(bars)
        ]

    def judge(self, choices: Sequence[Choice], thicknesses: Sequence[float] = ()) -> Outcome:
        """With `thicknesses`, every choice at each. Depths that the user gave keep their cover."""
        values = _bars(list(choices) * max(1, len(thicknesses)))
        if thicknesses:
            added = np.repeat(thicknesses, len(choices)) - self.cases.value(T, self.row)
            for path in (T, *(f"rebar.{layer}.depth_mm" for layer in PARTS)):
                if (value := self.cases.value(path, self.row)) is not None:
                    values[path] = dict(enumerate((value + added).tolist()))
        rows = np.full(len(choices) * max(1, len(thicknesses)), self.row)
        return Outcome.of(_laid(self.cases, rows, values), design.ANALYSIS)

    def excess(self, outcome: Outcome) -> Floats:
        """How far each layer's checks fail, shaped (layer, thickness, main size, candidate).

        It is a sum, so that a failure which no bars mend does not hide those that heavier bars would.
        """
        over = np.tile(np.where(outcome.answers[0].good, 0, _UNFIT), (len(self.layers), 1))
        for verdicts in outcome.verdicts:
            layer = verdicts.criterion.id.partition("_")[0]
            at = self.layers.index(layer) if layer in self.layers else 0
            over[at] += np.where(verdicts.failed, verdicts.utilisation - 1, 0)
        return over.reshape(len(self.layers), -1, self.sizes, len(self.grid) // self.sizes)

    def ranked(self, excess: Floats, size: int, layer: str) -> dict[Bars, float]:
        """A layer's candidates: those that pass, lightest first, then those that fail by least."""
        start, found = size * excess.shape[-1], dict[Bars, float]()
        for k, over in enumerate(excess[self.layers.index(layer), 0, size].tolist()):
            bars = self.grid[start + k][layer]
            found[bars] = min(over, found.get(bars, _UNFIT))
        order = sorted(found, key=lambda bars: (found[bars], bars.bar_area / bars.spacing, -bars.spacing))
        return {bars: found[bars] for bars in order}

    def shortlist(self, excess: Floats, size: int) -> Iterator[tuple[list[float], Choice]]:
        """The best combinations for one size of main bar, with how far their layers fail.

        Over a support, the main bars run on where they pass.
        """
        main, other, *supports = (self.ranked(excess, size, layer) for layer in self.layers)
        for first, second in product(list(main)[:_SHOWN], list(other)[:_SHOWN]):
            choice, overs = {"main": first, "distribution": second}, [main[first], other[second]]
            for support in supports:
                choice["support"] = next(iter(support)) if support[first] else first
                overs.append(support[choice["support"]])
            yield sorted(overs, reverse=True), choice

    def least_thickness(self) -> float:
        steps = np.arange(self.cases.value(T, self.row) // 10 * 10 + 10, KEYS[T].plausible[1] + 1, 10).tolist()
        for start in range(0, len(steps), _THICKNESSES_AT_ONCE):
            block = steps[start : start + _THICKNESSES_AT_ONCE]
            passing = (self.excess(self.judge(self.grid, block)) == 0).any(axis=3).all(axis=0).any(axis=1)
            if passing.any():
                return float(block[int(passing.argmax())])
        return np.nan

    def run(self) -> Sizing:
        excess = self.excess(self.judge(self.grid))
        listed = (entry for size in range(self.sizes) for entry in self.shortlist(excess, size))
        choices = [choice for _, choice in sorted(listed, key=lambda entry: entry[0])]
        outcome = self.judge(choices)
        weight, passing = outcome.sheet["steel_kg_m2"], np.flatnonzero(outcome.status == OK)
        if len(passing):
            best = passing[np.argsort(weight[passing].round(6), kind="stable")][:_SHOWN].tolist()
            rows: Rows = [
                {layer: str(bars) for layer, bars in choices[k].items()}
                | {"steel_kg_m2": float(weight[k]), "utilisation": float(outcome.utilisation[k])}
                for k in best
            ]
            return Sizing(choices[best[0]], rows)
        if not outcome.answers[0].good[0]:
            return Sizing(choices[0], [])
        failed = [verdicts.criterion for verdicts in outcome.verdicts if verdicts.failed[0]]
        hopeless = any(criterion.id.endswith("_cover") for criterion in failed)
        labels = joined((criterion.label for criterion in failed), Text("; ", "、"))
        return Sizing(choices[0], [], labels, np.nan if hopeless else self.least_thickness())


def _no_bars(stopped_by: Text, thickness: float, rows: list[int]) -> Remark:
    mend = Text("No greater thickness mends that.", "床版を厚くしても解消しません。")
    if not np.isnan(thickness):
        mend = Text(
            "The least thickness that would do is {:g} mm.", "床版厚を {:g} mm 以上にすれば配筋できます。"
        ).fill(thickness)
    text = Text(
        "No bars pass. The nearest are shown, and are stopped by: {}. {}",
        "成立する配筋がありません。最も近い配筋を示します。不成立: {}。{}",
    )
    return Remark(
        "no_bars_pass", conditions.found(lambda v: np.isin(np.arange(v.cases.size), rows)), text.fill(stopped_by, mend)
    )


def size(cases: Cases, sizes: Sequence[Size], strict: bool) -> Outcome:
    """The design of each case with the bars that were found for it."""
    everyone = np.arange(cases.size)
    trial = dict.fromkeys(("main", "distribution"), Bars((sizes[0],), float(SPACINGS[-1])))
    sound = Outcome.of(_laid(cases, everyone, _bars([trial] * cases.size)), design.ANALYSIS).answers[0].good
    found = [_Search(cases, row, sizes).run() if sound[row] else Sizing(trial, []) for row in everyone.tolist()]
    sized = _laid(cases, everyone, _bars([sizing.bars for sizing in found]))

    def thicknesses(_: Values) -> Floats:
        return np.array([sizing.thickness for sizing in found])

    least = Quantity(
        id="least_thickness_mm",
        symbol="t_req",
        label=Text("Least thickness at which bars pass", "配筋が成立する最小の床版厚"),
        rules=[taken(thicknesses, how=Text("by search, in steps of 10 mm", "10 mm 刻みの探索による"))],
    )
    stops = [_no_bars(s.stopped_by, s.thickness, [row]) for row, s in enumerate(found) if s.stopped_by]
    analysis = replace(
        design.ANALYSIS,
        results=(*design.ANALYSIS.results, Wanted((least,), known(least))),
        warnings=(*stops, *design.ANALYSIS.warnings),
        tables={"candidates": lambda _, row: found[row].candidates},
    )
    return analyse(sized, analysis, strict)
