"""Cases tried with other bars or another thickness. A trial is a case like any other, judged by the analyses."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...analyses import design
from ...analyses.design.parts import BAR_LAYERS
from ...engine.declare import Analysis
from ...engine.evaluator import Evaluator
from ...engine.outcome import AnalysisResult, BatchOutcome
from ...formulas.number import Floats
from ...model.bars import Bars, Size
from ...model.cases import Cases, InputLayer, Labels
from ...model.columns import Column, Index
from ...model.keys import LAYERS
from ...reading.values.validation import validate
from ..single import analysis_of

SPACINGS = (100, 110, 120, 125, 130, 140, 150, 160, 170, 175, 180, 190, 200, 210, 220, 225, 230, 240, 250, 275, 300)
THICKNESS = "slab.thickness_mm"
DEPTHS = tuple(f"rebar.{layer}.depth_mm" for layer in LAYERS)
_ROWS_AT_ONCE = 20_000
_BENDING = replace(design.ANALYSIS, results=(), warnings=(), notes=(), omissions=())


class Trials:
    """A choice is a row of positions in `bars`, one for each of `BAR_LAYERS`."""

    def __init__(self, cases: Cases, sizes: Sequence[Size], spacings: Sequence[float]) -> None:
        self.cases, self.sizes, self.spacings = cases, sizes, spacings
        self.bars = [Bars((size,), float(spacing)) for size in sizes for spacing in spacings]
        self.evaluator = Evaluator(cases, {})
        self.present = np.array([layer.when(self.evaluator) for layer in BAR_LAYERS]).T
        """Which layers each case has."""
        self.thickness = self.evaluator[THICKNESS]
        self._resolved = InputLayer(cases.size, cases.columns, cases.place)

    @cached_property
    def _all_analyses(self) -> list[Analysis]:
        """The analyses of `check` that bars can fail, or make warn."""
        has_life = self.cases.has("traffic.design_life_years", "traffic.axles", "traffic.axle_file").any()
        return [analysis_of(name) for name in ("design", "punching", *["fatigue"] * bool(has_life))]

    def layer(self, rows: Index, choices: Index, thickness: Floats) -> tuple[InputLayer, Index]:
        """Depths that the user gave keep their cover. A message about a value points to the key that it replaced."""
        columns = {
            layer.path: Column(present, np.where(present, choice, -1), self.bars)
            for layer, choice, present in zip(BAR_LAYERS, choices.T, self.present[rows].T, strict=True)
            if present.any()
        }
        changed = ~np.isnan(thickness) & (thickness != self.thickness[rows])
        if changed.any():
            columns[THICKNESS] = Column(changed, np.where(changed, thickness, np.nan))
            for path in (path for path in DEPTHS if path in self.cases.columns):
                gain = thickness - self.thickness[rows]
                depth = np.where(changed, self.cases.columns[path].data[rows] + gain, np.nan)
                columns[path] = Column(~np.isnan(depth), depth)
        layer = InputLayer(len(rows), columns, lambda path, row: self.cases.place(path, int(rows[row])))
        return layer, np.arange(len(rows))

    def judged(self, rows: Index, choices: Index, thickness: Floats, whole: bool = False) -> Iterator[BatchOutcome]:
        """By bending; or, if `whole`, by all that `check` does. The trials come a batch at a time."""
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            some = slice(start, start + _ROWS_AT_ONCE)
            unnamed = [""] * len(rows[some])
            stack = [(self._resolved, rows[some]), self.layer(rows[some], choices[some], thickness[some])]
            cases = Cases(stack, Labels(unnamed, unnamed))
            analyses, every = self._all_analyses if whole else [_BENDING], np.ones(cases.size, bool)
            quantities = {id: quantity for analysis in analyses for id, quantity in analysis.quantities.items()}
            evaluator = Evaluator(validate(cases) if whole else cases, quantities)
            yield BatchOutcome(evaluator, [AnalysisResult(evaluator, analysis, every, False) for analysis in analyses])

    def with_key(self, rows: Index, path: str, values: Floats) -> "Trials":
        """These cases, each with a value for one more key."""
        layer = InputLayer(len(rows), {path: Column(np.ones(len(rows), bool), values)}, self.cases.place)
        unnamed = [""] * len(rows)
        cases = Cases([(self._resolved, rows), (layer, np.arange(len(rows)))], Labels(unnamed, unnamed))
        return Trials(cases, self.sizes, self.spacings)

    def named(self, row: int, choice: Sequence[int]) -> Mapping[str, str]:
        layers = zip(BAR_LAYERS, choice, self.present[row], strict=True)
        return {layer.id: str(self.bars[position]) for layer, position, present in layers if present}
