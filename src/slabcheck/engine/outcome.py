"""What analyses found for a batch of cases, as columns."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ..formulas.number import Floats, Num
from ..model.cases import Cases
from ..model.columns import Mask
from ..model.faults import Fault
from ..model.results import Status
from ..model.text import Text, joined
from ..model.units import unit_label
from .declare import Analysis, Criterion, Remark
from .evaluator import UNDEFINED, Evaluator

STATUSES: tuple[Status, ...] = ("ok", "ng", "error")
OK, NG, ERROR = range(3)

BESIDE_VERDICT = ("defaults", "mirrored_bars", "steel_advice", "not_covered", "no_safety_margin")
"""The codes of the notes that say what a verdict rests on. They stand beside it wherever it is shown."""

TOLERANCE = 1e-9
"""A demand may pass its limit by this share: 210 − 172.05 − 7.95 is 30, whatever binary arithmetic makes of it."""

_SKIPPED = Text("Not checked: {}. {}", "照査していません: {}。{}")


_Key = TypeVar("_Key")


def _merged(pairs: Iterable[tuple[_Key, Mask]]) -> dict[_Key, Mask]:
    merged: dict[_Key, Mask] = {}
    for key, cases in pairs:
        merged[key] = merged[key] | cases if key in merged else cases
    return merged


def exceeds(utilisation: Num) -> Num:
    return utilisation > 1 + TOLERANCE


class CheckResult(NamedTuple):
    criterion: Criterion
    made: Mask
    demand: Floats
    limit: Floats
    utilisation: Floats
    failed: Mask

    @property
    def unit(self) -> Text:
        return unit_label(next(side for side in self.criterion.sides if isinstance(side, str)))


class CaseMessage(NamedTuple):
    """A warning or a note whose words are made for each case that has it."""

    code: str
    cases: Mask
    words: Callable[[int], list[Text]]

    def among(self, cases: Mask) -> "CaseMessage":
        return self._replace(cases=self.cases & cases)


def _said_of(said: Iterable[CaseMessage], row: int) -> list[tuple[str, Text]]:
    return [(code, text) for code, cases, words in said if cases[row] for text in words(row)]


def _governing(check: Sequence[CheckResult], size: int) -> NDArray[np.intp]:
    """The position of each case's most used check, or −1. A detailing rule counts only where it fails."""
    counted = [np.where(v.failed if v.criterion.detailing else v.made, v.utilisation, -1) for v in check]
    positions: NDArray[np.intp] = np.argmax([np.full(size, -0.5), *counted], axis=0)
    return positions - 1


class AnalysisResult:
    """One analysis of the cases in `ran`."""

    def __init__(self, evaluator: Evaluator, analysis: Analysis, ran: Mask, strict: bool) -> None:
        self.evaluator, self.analysis, self.ran, self._strict = evaluator, analysis, ran, strict
        self.case_warnings: Sequence[CaseMessage] = ()
        """What is about the case and no one analysis. It is set before any status is read."""
        self.case_notes: Callable[[], Sequence[CaseMessage]] = tuple
        self._refusals = self._refuse()
        self.good = ran & ~evaluator.cases.invalid
        for cases in self._refusals.values():
            self.good = self.good & ~cases
        self._wanted: dict[str, Mask] = {}
        for ids, when in analysis.results:
            if (cases := self.good & when(evaluator)).any():
                self._wanted |= {str(id): self._wanted.get(id, False) | cases for id in ids}
        self._skipped: list[tuple[Criterion, Mask]] = []
        self.checks = [check for criterion in analysis.criteria if (check := self._judge(criterion))]
        checked = [(side, v.made) for v in self.checks for side in v.criterion.sides if isinstance(side, str)]
        self.used = evaluator.used_by(_merged([*self._wanted.items(), *checked]))
        self._warnings = self._warn()

    @cached_property
    def status(self) -> NDArray[np.intp]:
        failed = [v.failed for v in self.checks] + (list(self.warning_codes.values()) if self._strict else [])
        return np.where(self.ran & ~self.good, ERROR, np.any([np.zeros_like(self.ran), *failed], axis=0) * NG)

    @cached_property
    def checked(self) -> Mask:
        """The cases on which any check was made."""
        made: Mask = np.any([np.zeros_like(self.ran), *(check.made for check in self.checks)], axis=0)
        return made

    def _refuse(self) -> dict[Remark, Mask]:
        evaluator = self.evaluator
        open_, found = self.ran & ~evaluator.cases.unreadable, {}
        for refusal in self.analysis.refuses:
            found[refusal] = open_ & refusal.when(evaluator)
            open_ = open_ & ~found[refusal]
        for ids, when in self.analysis.needs:
            if (cases := open_ & when(evaluator)).any():
                for reason, lacking in (pair for id in ids for pair in evaluator.reasons(id).items()):
                    found[reason] = found.get(reason, False) | (cases & lacking)
        return {reason: cases for reason, cases in found.items() if cases.any()}

    def _judge(self, criterion: Criterion) -> CheckResult | None:
        cases = self.good & criterion.when(self.evaluator)
        if not cases.any():
            return None
        demand, limit = (
            self.evaluator[s] if isinstance(s, str) else np.full(len(cases), float(s)) for s in criterion.sides
        )
        utilisation = demand / limit
        made = cases & ~np.isnan(utilisation)
        if (cases & ~made).any():
            self._skipped.append((criterion, cases & ~made))
        failed = made & exceeds(utilisation)
        return CheckResult(
            criterion, made, demand, limit, np.where(failed, utilisation, np.minimum(utilisation, 1)), failed
        )

    def _warn(self) -> dict[Remark, Mask]:
        quantities = self.evaluator.quantities
        scopes = [(warning, self.good) for warning in self.analysis.warnings]
        scopes += [
            (w, cases) for name, cases in self.used.items() if name in quantities for w in quantities[name].warnings
        ]
        found = _merged((warning, scope & warning.when(self.evaluator)) for warning, scope in scopes)
        # Sorted, as the order of computing depends on the other cases of the batch.
        order = sorted(found, key=lambda warning: (warning not in self.analysis.warnings, warning.code, warning.text))
        return {warning: found[warning] for warning in order if found[warning].any()}

    @cached_property
    def listed(self) -> dict[str, Mask]:
        """The result ids, with the cases that have each."""
        quantities = self.evaluator.quantities
        return {name: cases for name, cases in self.used.items() if name in quantities and quantities[name].listed}

    @cached_property
    def warning_codes(self) -> dict[str, Mask]:
        pairs = [(warning.code, cases) for warning, cases in self._warnings.items()]
        pairs += [(said.code, said.cases) for said in self.case_warnings if said.cases.any()]
        return _merged(pairs + [("check_skipped", cases) for _, cases in self._skipped])

    @cached_property
    def governing(self) -> NDArray[np.intp]:
        return _governing(self.checks, len(self.ran))

    @cached_property
    def _notes(self) -> dict[Remark, Mask]:
        return {note: self.good & note.when(self.evaluator) for note in self.analysis.notes}

    @cached_property
    def note_codes(self) -> dict[str, Mask]:
        pairs = [(said.code, said.cases) for said in self.case_notes()]
        pairs += [(note.code, cases) for note, cases in self._notes.items()]
        return _merged((code, cases) for code, cases in pairs if cases.any())

    def _why(self, names: Sequence[str | float], row: int) -> Text:
        reasons = (pair for name in names if isinstance(name, str) for pair in self.evaluator.reasons(name).items())
        return joined(sorted({self.evaluator.words(reason, row) for reason, cases in reasons if cases[row]}))

    def omitted(self, row: int) -> dict[str, Text]:
        lacking = (id for id, cases in self._wanted.items() if cases[row] and np.isnan(self.evaluator[id][row]))
        return {id: self._why([id], row) for id in lacking}

    def warnings(self, row: int) -> list[tuple[str, Text]]:
        found = _said_of(self.case_warnings, row)
        found += [(w.code, self.evaluator.words(w, row)) for w, cases in self._warnings.items() if cases[row]]
        skipped: dict[Text, list[Text]] = {}
        for criterion, cases in self._skipped:
            if cases[row]:
                skipped.setdefault(self._why(criterion.sides, row), []).append(criterion.label)
        lists = ((joined(labels, Text("; ", "、")), why) for why, labels in skipped.items())
        return found + [("check_skipped", _SKIPPED.fill(*parts)) for parts in lists]

    def notes(self, row: int) -> list[tuple[str, Text]]:
        own = [(note.code, self.evaluator.words(note, row)) for note, cases in self._notes.items() if cases[row]]
        return _said_of(self.case_notes(), row) + own

    def faults(self, row: int) -> list[Fault]:
        if self.good[row] or not self.ran[row]:
            return []
        cases = self.evaluator.cases
        faults = cases.faults(row)
        refusals = [refusal for refusal, refused in self._refusals.items() if refused[row]]
        for refusal in [refusal for refusal in refusals if refusal != UNDEFINED] or refusals:
            column = cases.columns.get(refusal.code)
            # A key with a bad value has its own fault already.
            if not (column and column.given[row] and column.value(row) is None):
                faults.append(Fault(cases.place(refusal.code, row), self.evaluator.words(refusal, row)))
        return sorted(faults, key=lambda fault: (fault.place.file, fault.place.line or 0))


class BatchOutcome:
    """Every analysis that ran on a batch."""

    def __init__(self, evaluator: Evaluator, answers: Sequence[AnalysisResult]) -> None:
        self.evaluator, self.cases, self.answers = evaluator, evaluator.cases, answers
        self.checks = [check for answer in answers for check in answer.checks]

    @classmethod
    def of(cls, cases: Cases, analysis: Analysis, strict: bool = False) -> "BatchOutcome":
        evaluator = Evaluator(cases, analysis.quantities)
        return cls(evaluator, [AnalysisResult(evaluator, analysis, np.ones(cases.size, bool), strict)])

    @cached_property
    def status(self) -> NDArray[np.intp]:
        worst: NDArray[np.intp] = np.max([answer.status for answer in self.answers], axis=0)
        return worst

    @cached_property
    def values(self) -> dict[str, Floats]:
        """An id means the same in every analysis, so a case has one value for it."""
        listed = _merged(pair for answer in self.answers for pair in answer.listed.items())
        return {id: np.where(cases, self.evaluator[id], np.nan) for id, cases in listed.items()}

    @cached_property
    def warning_codes(self) -> dict[str, Mask]:
        return _merged(pair for answer in self.answers for pair in answer.warning_codes.items())

    @cached_property
    def governing(self) -> NDArray[np.intp]:
        return _governing(self.checks, self.cases.size)

    @cached_property
    def utilisation(self) -> Floats:
        """Of the governing check; NaN where none was made."""
        table = np.array([*(check.utilisation for check in self.checks), np.full(self.cases.size, np.nan)])
        return table[self.governing, np.arange(self.cases.size)]

    def faults(self, row: int) -> list[Fault]:
        return list(dict.fromkeys(fault for answer in self.answers for fault in answer.faults(row)))

    def warnings(self, row: int) -> list[tuple[str, Text]]:
        return list(dict.fromkeys(warning for answer in self.answers for warning in answer.warnings(row)))

    def keep_first_warnings(self, firsts: dict[str, Text]) -> None:
        """For each code that `firsts` lacks, add the words of the first case that has it."""
        for code, cases in self.warning_codes.items():
            if code not in firsts:
                firsts[code] = dict(self.warnings(int(cases.argmax())))[code]
