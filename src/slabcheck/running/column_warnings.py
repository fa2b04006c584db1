"""Which keys a command uses. A table's bad cell is an error, and its doubtful column a warning, only for those."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..engine.declare import Analysis
from ..engine.evaluator import Evaluator
from ..engine.outcome import BatchOutcome
from ..engine.remarks import CaseMessage
from ..engine.usage import UnusedKeys, keys_behind
from ..model.cases import Cases, ColumnWarning
from ..model.columns import Mask
from ..model.keys import key_of
from ..model.outcomes import Command
from .single import add_case_warnings, analysis_of

_AXLES = ("traffic.axles", "traffic.axle_file")
_YEAR = "traffic.opened_year"


class KeysInUse(NamedTuple):
    """Traces a command's declarations back to the keys, without computing its results."""

    command: Command
    sizing: bool = False
    by: str | None = None
    """The id that `rank` orders by, if not wear."""

    def _analyses(self, cases: Cases) -> tuple[Evaluator, list[tuple[Analysis, Mask]]]:
        if self.command not in ("check", "rank"):
            analysis = analysis_of(self.command)
            return Evaluator(cases, analysis.quantities), [(analysis, np.ones(cases.size, bool))]
        from . import check, rankable

        evaluator, analyses = Evaluator(cases, rankable.QUANTITIES), list(check.ANALYSES)
        if self.command == "rank" and not self.by:
            design = analysis_of("design")
            bending = [criterion for criterion in design.criteria if not criterion.detailing]
            analyses = [replace(design, results=(), needs=(), criteria=bending)]
        return evaluator, [(analysis, analysis.applies(evaluator)) for analysis in analyses]

    def _among_given(self, cases: Cases, paths: Sequence[str]) -> dict[str, Mask]:
        """Find where each of these keys is given and used."""
        if self.sizing:
            # The bars and the thickness are still to be found, and what the trials rest on depends on them.
            return {path: cases.column(path).given for path in paths}
        evaluator, analyses = self._analyses(cases)
        # A key that only a warning looks at changes no result, and to trace a warning may need the results.
        ran = [(replace(one, results=(*one.results, *one.needs), warnings=()), rows) for one, rows in analyses]
        unused, computed = UnusedKeys(evaluator, ran, ()).keys, np.any([rows for _, rows in ran], axis=0)
        if self.command == "rank":
            from .rankable import CAUSES, WEARS

            wear = keys_behind(evaluator, [(id, np.ones(cases.size, bool)) for id in (*WEARS, *CAUSES)])
        else:
            # A case to which nothing applies is an error, and any of its keys may be the cause.
            wear, computed = {}, np.ones(cases.size, bool)
        used = {
            path: computed & ~unused.get(path, np.zeros(cases.size, bool)) | wear.get(path, False) for path in paths
        }
        return {path: used[path] & cases.column(path).given & (not key_of(path).descriptive) for path in paths}

    def used(self, cases: Cases, paths: Sequence[str]) -> dict[str, Mask]:
        """Find the cases whose results rest on each key, or would if they gave it."""
        with np.errstate(all="ignore"):
            used = self._among_given(cases, paths)
            for path in paths:
                if not cases.column(path).given.all():
                    used[path] |= self._among_given(cases.supposing(path), [path])[path]
        if self.command == "rank":
            # It sorts by what is said of the bridge, but can do without it.
            used |= {path: np.ones(cases.size, bool) for path in paths if path.startswith("bridge.")}
        return used

    def needed(self, cases: Cases, paths: Sequence[str]) -> dict[str, Mask]:
        """Find the cases that cannot do without each key that they give."""
        with np.errstate(all="ignore"):
            needed = self._among_given(cases, paths)
        if _YEAR in needed and (self.command == "check" or self.sizing):
            # Ledgers lack many years. Without axles these commands need one only for wear, which is no verdict.
            needed[_YEAR] = needed[_YEAR] & cases.has(*_AXLES)
        return needed


def _message(warning: ColumnWarning, cases: Mask) -> CaseMessage:
    return CaseMessage(warning.code, cases, lambda row: [warning.words(row)])


def add_column_warnings(outcome: BatchOutcome, uses: KeysInUse) -> None:
    """Put each column's warning on the cases that rest on its key, once for each case."""
    warnings = [warning for warning in outcome.cases.column_warnings if warning.rows.any()]
    if not warnings:
        return
    used = uses.used(outcome.cases, list(dict.fromkeys(warning.path for warning in warnings)))
    add_case_warnings(outcome, [_message(warning, warning.rows & used[warning.path]) for warning in warnings])
