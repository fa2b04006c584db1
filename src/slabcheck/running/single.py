"""One analysis of a batch, with what is said of each case as a whole: its unused keys, and its defaults."""

from collections.abc import Iterator, Sequence
from functools import cache
from pkgutil import resolve_name

import numpy as np

from ..engine.declare import Analysis
from ..engine.evaluator import Evaluator
from ..engine.outcome import BatchOutcome, CheckResult
from ..engine.remarks import CaseMessage
from ..engine.usage import UnusedKeys, keys_behind
from ..model.cases import Cases, ReadingWarning
from ..model.columns import Mask
from ..model.keys import alternatives, key_of, position_of
from ..model.text import Text, joined, plain

# These are imported when asked for, as each command starts faster without the others.
_ANALYSES = {
    "design": "slabcheck.analyses.design:ANALYSIS",
    "punching": "slabcheck.analyses.punching:ANALYSIS",
    "fatigue": "slabcheck.analyses.fatigue:ANALYSIS",
    "impact": "slabcheck.analyses.impact:ANALYSIS",
    "sn": "slabcheck.analyses.fatigue.sn:ANALYSIS",
    "pier": "slabcheck.analyses.pier:ANALYSIS",
}
_OF_THE_STRUCTURE = ("standard", "slab.", "deck.", "pier.")
"""The defaults of other tables are the standard's own values, not guesses about this structure."""

UNUSED = Text("Not used: {}, as {}.", "{} は使っていない ({}ため)。")
DEFAULTS = Text("The verdict takes these defaults: {}.", "判定に用いた仮定値: {}。")
_COMMA = Text(", ", "、")


def analysis_of(command: str) -> Analysis:
    analysis: Analysis = resolve_name(_ANALYSES[command])
    return analysis


def _unused(outcome: BatchOutcome) -> CaseMessage:
    ran = [(answer.analysis, answer.good) for answer in outcome.answers]
    unused = UnusedKeys(outcome.evaluator, ran, map(analysis_of, _ANALYSES))

    def words(row: int) -> list[Text]:
        return [
            UNUSED.fill(joined(map(plain, paths), _COMMA), joined(facts[:2], Text(" and ", "、また ")))
            for facts, paths in unused.why(row).items()
        ]

    return CaseMessage("unused_key", unused.cases, words)


def _from_reading(code: str, doubt: ReadingWarning) -> CaseMessage:
    return CaseMessage(code, doubt.rows, lambda _: [doubt.text])


def _default(path: str) -> Text:
    value = key_of(path).default
    return plain(f'{path} = "{value}"' if isinstance(value, str) else f"{path} = {value:g}")


def _defaults(evaluator: Evaluator, check: Sequence[CheckResult]) -> Iterator[CaseMessage]:
    cases = evaluator.cases
    sides = ((side, v.made) for v in check for side in v.criterion.names)
    picking = (pair for v in check for pair in v.criterion.when.reads(evaluator, v.made))
    behind = keys_behind(evaluator, [*sides, *picking])
    taken = {
        path: behind[path] & ~cases.has(path, *alternatives(path))
        for path in sorted(behind, key=position_of)
        if path.startswith(_OF_THE_STRUCTURE) and key_of(path).default is not None
    }

    def words(row: int) -> list[Text]:
        return [DEFAULTS.fill(joined((_default(path) for path, rows in taken.items() if rows[row]), _COMMA))]

    if taken:
        yield CaseMessage("defaults", np.any(list(taken.values()), axis=0), words, beside_verdict=True)


def with_case_remarks(outcome: BatchOutcome, more: Sequence[CaseMessage] = ()) -> BatchOutcome:
    """Each is said once for a case: a warning by its first analysis, the defaults by the first that has a verdict."""
    warnings = [*(_from_reading(*pair) for pair in outcome.cases.warnings.items()), _unused(outcome), *more]
    # The answers must not come to hold their outcome: a batch is then freed at once, not when garbage is collected.
    evaluator, check = outcome.evaluator, outcome.checks
    defaults = cache(lambda: list(_defaults(evaluator, check)))
    unwarned = unnoted = np.ones(outcome.cases.size, bool)
    for answer in outcome.answers:
        answer.case_warnings = [said.among(answer.good & unwarned) for said in warnings]
        noted: Mask = answer.checked & unnoted
        answer.case_notes = lambda noted=noted: [said.among(noted) for said in defaults()]  # type: ignore[misc]
        unwarned, unnoted = unwarned & ~answer.good, unnoted & ~answer.checked
    return outcome


def analyse(cases: Cases, analysis: Analysis, strict: bool) -> BatchOutcome:
    return with_case_remarks(BatchOutcome.of(cases, analysis, strict))
