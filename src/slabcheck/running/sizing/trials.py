"""Cases tried with other bars or another thickness. A trial is a case like any other, judged by the analyses."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...analyses import design
from ...analyses.design.parts import LAYERED
from ...engine.conditions import has
from ...engine.declare import Analysis
from ...engine.evaluator import Evaluator
from ...engine.outcome import AnalysisResult, BatchOutcome
from ...formulas.number import Floats
from ...model.bars import Bars, Size
from ...model.cases import Cases, InputLayer, Labels
from ...model.columns import Column, Index
from ...reading.values.validation import validate
from ..single import analysis_of

SPACINGS = (100, 110, 120, 125, 130, 140, 150, 160, 170, 175, 180, 190, 200, 210, 220, 225, 230, 240, 250, 275, 300)
THICKNESS = "slab.thickness_mm"
DEPTHS = tuple(f"rebar.{layer}.depth_mm" for layer in LAYERED)
_ROWS_AT_ONCE = 20_000


def _verdicts_only(analysis: Analysis) -> Analysis:
    return replace(analysis, results=(), warnings=(), notes=())


_BENDING = _verdicts_only(design.ANALYSIS)


class Trials:
    """A choice is a row of positions in `bars`, one for each of `LAYERED`."""

    def __init__(self, cases: Cases, sizes: Sequence[Size]) -> None:
        self.cases, self.sizes = cases, sizes
        self.bars = [Bars((size,), float(spacing)) for size in sizes for spacing in SPACINGS]
        evaluator = Evaluator(cases, {})
        self.present = np.array([part.when(evaluator) for part in LAYERED.values()]).T
        """Which layers each case has."""
        self.thickness = evaluator[THICKNESS]
        self._resolved = InputLayer(cases.size, cases.columns, cases.place)
        self._has_life = bool(has("traffic.design_life_years")(evaluator).any())

    @cached_property
    def others(self) -> list[Analysis]:
        """What else `check` holds a slab to."""
        return [_verdicts_only(analysis_of(name)) for name in ("punching", *["fatigue"] * self._has_life)]

    def layer(self, rows: Index, choices: Index, thickness: Floats) -> tuple[InputLayer, Index]:
        """Depths that the user gave keep their cover. A message about a value points to the key that it replaced."""
        columns = {
            part.bars.path: Column(present, np.where(present, choice, -1), self.bars)
            for part, choice, present in zip(LAYERED.values(), choices.T, self.present[rows].T, strict=True)
        }
        changed = ~np.isnan(thickness) & (thickness != self.thickness[rows])
        if changed.any():
            columns[THICKNESS] = Column(changed, np.where(changed, thickness, np.nan))
            for path in (path for path in DEPTHS if path in self.cases.columns):
                depth = np.where(
                    changed, self.cases.columns[path].data[rows] + thickness - self.thickness[rows], np.nan
                )
                columns[path] = Column(~np.isnan(depth), depth)
        return InputLayer(len(rows), columns, lambda path, row: self.cases.place(path, int(rows[row]))), np.arange(
            len(rows)
        )

    def judged(self, rows: Index, choices: Index, thickness: Floats, whole: bool = False) -> Iterator[BatchOutcome]:
        """By bending; or, if `whole`, by all that `check` does. The trials come a batch at a time."""
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            some = slice(start, start + _ROWS_AT_ONCE)
            unnamed = [""] * len(rows[some])
            stack = [(self._resolved, rows[some]), self.layer(rows[some], choices[some], thickness[some])]
            cases = Cases(stack, Labels(unnamed, unnamed))
            evaluator = Evaluator(validate(cases) if whole else cases, _BENDING.quantities)
            analyses = (_BENDING, *self.others) if whole else (_BENDING,)
            yield BatchOutcome(
                evaluator,
                [AnalysisResult(evaluator, analysis, np.ones(cases.size, bool), False) for analysis in analyses],
            )

    def named(self, row: int, choice: Sequence[int]) -> Mapping[str, str]:
        layers = zip(LAYERED, choice, self.present[row], strict=True)
        return {layer: str(self.bars[position]) for layer, position, present in layers if present}
