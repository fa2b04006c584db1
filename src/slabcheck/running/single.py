"""One analysis of a batch, with what is said of each case as a whole: its unused keys, and its defaults."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from pkgutil import resolve_name

import numpy as np

from ..analyses.materials import SPECIMEN
from ..analyses.slab.bars import DISTRIBUTION_BARS, MAIN_BARS
from ..engine.declare import Analysis
from ..engine.evaluator import Evaluator
from ..engine.outcome import BatchOutcome, CheckResult
from ..engine.remarks import CaseMessage, Message
from ..engine.usage import UnusedKeys, keys_behind
from ..model.cases import Cases
from ..model.columns import Mask
from ..model.keys import alternatives, key_of, position_of
from ..model.text import Text, joined, plain

# These are imported when asked for, as each command starts faster without the others.
# A key that a command does not use is looked for in this order, so the quickest to import comes first.
_ANALYSES = {
    "impact": "slabcheck.analyses.impact:ANALYSIS",
    "design": "slabcheck.analyses.design:ANALYSIS",
    "punching": "slabcheck.analyses.punching:ANALYSIS",
    "fatigue": "slabcheck.analyses.fatigue:ANALYSIS",
    "sn": "slabcheck.analyses.fatigue.sn:ANALYSIS",
    "pier": "slabcheck.analyses.pier:ANALYSIS",
}
_OF_THE_STRUCTURE = ("standard", "slab.", "deck.", "pier.")
"""The defaults of other tables are the standard's own values, not guesses about this structure."""
_OF_THE_TEST = ("slab.", "pier.", "wheel.")
_COMPRESSION_KEYS = (MAIN_BARS.compression_keys, DISTRIBUTION_BARS.compression_keys)

UNUSED = Text("Not used: {}, as {}.", "{} は使っていない ({}ため)。")
DEFAULTS = Text("The verdict takes these defaults: {}.", "判定に用いた仮定値: {}。")
SPECIMEN_DEFAULTS_CODE = "specimen_defaults"
SPECIMEN_DEFAULTS = Text("The results take these defaults: {}.", "計算に用いた仮定値: {}。")
_HALF_IN_COMPRESSION = Text("compression bars of half the tension area", "圧縮鉄筋量は引張鉄筋量の 1/2")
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


def _default(path: str) -> Text:
    value = key_of(path).default
    return plain(f'{path} = "{value}"' if isinstance(value, str) else f"{path} = {value:g}")


def _defaults_taken(cases: Cases, behind: Mapping[str, Mask], starts: tuple[str, ...]) -> dict[Text, Mask]:
    """Of the keys `behind` some results that begin with `starts`, find the defaults, each with its cases."""
    return {
        _default(path): behind[path] & ~cases.has(path, *alternatives(path))
        for path in sorted(behind, key=position_of)
        if path.startswith(starts) and key_of(path).default is not None
    }


def _listing(code: str, sentence: Text, taken: Mapping[Text, Mask], beside_verdict: bool) -> Iterator[CaseMessage]:
    """Make the note that lists each case's defaults, if there are any."""

    def words(row: int) -> list[Text]:
        return [sentence.fill(joined((default for default, rows in taken.items() if rows[row]), _COMMA))]

    if taken:
        yield CaseMessage(code, np.any(list(taken.values()), axis=0), words, beside_verdict)


def _verdict_defaults(evaluator: Evaluator, checks: Sequence[CheckResult]) -> Iterator[CaseMessage]:
    sides = ((side, check.made) for check in checks for side in check.criterion.names)
    picking = (pair for check in checks for pair in check.criterion.when.reads(evaluator, check.made))
    behind = keys_behind(evaluator, [*sides, *picking])
    return _listing("defaults", DEFAULTS, _defaults_taken(evaluator.cases, behind, _OF_THE_STRUCTURE), True)


def _specimen_defaults(evaluator: Evaluator, listed: Sequence[Mapping[str, Mask]]) -> Iterator[CaseMessage]:
    """`listed` has the results of each analysis, with their cases."""
    specimens, cases = SPECIMEN(evaluator), evaluator.cases
    if specimens.any():
        behind = keys_behind(evaluator, ((id, rows & specimens) for ids in listed for id, rows in ids.items()))
        taken = _defaults_taken(cases, behind, _OF_THE_TEST)
        halved = [behind[keys[0]] & ~cases.has(*keys) for keys in _COMPRESSION_KEYS if keys[0] in behind]
        taken |= {_HALF_IN_COMPRESSION: np.any(halved, axis=0)} if halved else {}
        yield from _listing(SPECIMEN_DEFAULTS_CODE, SPECIMEN_DEFAULTS, taken, False)


def add_case_warnings(outcome: BatchOutcome, messages: Sequence[CaseMessage]) -> None:
    """Give each warning to the first analysis that has results for its case."""
    unwarned = np.ones(outcome.cases.size, bool)
    for answer in outcome.answers:
        answer.case_warnings = [*(message.among(answer.good & unwarned) for message in messages), *answer.case_warnings]
        unwarned = unwarned & ~answer.good


def with_case_remarks(outcome: BatchOutcome, more: Sequence[CaseMessage] = ()) -> BatchOutcome:
    """Add what is said once for a case, by its first analysis; or for a verdict, by the first that has one."""
    of_reading = [Message(code, doubt.text).among(doubt.rows) for code, doubt in outcome.cases.warnings.items()]
    add_case_warnings(outcome, [*of_reading, _unused(outcome), *more])
    # The answers must not come to hold their outcome: a batch is then freed at once, not when garbage is collected.
    evaluator, checks, listed = outcome.evaluator, outcome.checks, [answer.listed for answer in outcome.answers]
    of_verdicts = cache(lambda: list(_verdict_defaults(evaluator, checks)))
    of_specimens = cache(lambda: list(_specimen_defaults(evaluator, listed)))

    def notes(first_answered: Mask, first_checked: Mask) -> list[CaseMessage]:
        of_tests = [said.among(first_answered) for said in of_specimens()]
        return of_tests + [said.among(first_checked) for said in of_verdicts()]

    unanswered = unchecked = np.ones(outcome.cases.size, bool)
    for answer in outcome.answers:
        answer.case_notes = partial(notes, answer.good & unanswered, answer.checked & unchecked)
        unanswered, unchecked = unanswered & ~answer.good, unchecked & ~answer.checked
    return outcome


def analyse(cases: Cases, analysis: Analysis, strict: bool) -> BatchOutcome:
    return with_case_remarks(BatchOutcome.of(cases, analysis, strict))
