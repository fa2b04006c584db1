"""What analyses found for a batch of cases, as columns."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..formulas.number import Floats, Num
from ..model.cases import Cases
from ..model.columns import Mask, union, union_by_key
from ..model.faults import Fault
from ..model.outcomes import Status, Verdict
from ..model.text import Text, joined
from .declare import Analysis, Criterion
from .evaluator import UNDEFINED, Evaluator
from .placement import Part
from .remarks import CaseMessage, Message, Omission, Remark, not_checked

STATUSES: tuple[Status, ...] = ("ok", "ng", "error")
OK, NG, ERROR = range(3)
VERDICTS: tuple[Verdict, ...] = (*STATUSES, "partial", "not_checked")
PARTIAL, NOT_CHECKED = 3, 4
"""A verdict is the status, but that it tells these two from OK."""
CHECK_SKIPPED, NOT_COVERED = "check_skipped", "not_covered"
"""The codes of the warning that a check could not be made, and of the note that lists the omissions."""

TOLERANCE = 1e-9
"""A demand may pass its limit by this share: 210 − 172.05 − 7.95 is 30, whatever binary arithmetic makes of it."""
_SKIPPED = Text("Not checked: {}. {}", "照査していない: {}。{}")


def exceeds(utilisation: Num) -> Num:
    return utilisation > 1 + TOLERANCE


class CheckResult(NamedTuple):
    """One check over a batch. It was `made` for some of the cases, and `failed` for some of those."""

    criterion: Criterion
    made: Mask
    demand: Floats
    limit: Floats
    utilisation: Floats
    failed: Mask


def _governing(checks: Sequence[CheckResult], size: int) -> NDArray[np.intp]:
    """The position of each case's most used check, or −1. A detailing rule counts only where it fails."""
    counted = [np.where(c.failed if c.criterion.detailing else c.made, c.utilisation, -np.inf) for c in checks]
    positions: NDArray[np.intp] = np.argmax([np.full(size, -np.inf), *counted], axis=0)
    return positions - 1


def _verdict(status: NDArray[np.intp], checked: Mask, incomplete: Mask) -> NDArray[np.intp]:
    """The one rule for the verdict of a case and of a part, as positions in `VERDICTS`."""
    return np.where(status != OK, status, np.where(~checked, NOT_CHECKED, np.where(incomplete, PARTIAL, OK)))


class AnalysisResult:
    """One analysis of the cases in `ran`. Those that are `good` had no bad input."""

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
        self.skipped: list[tuple[Criterion, Mask]] = []
        """The checks that apply to some cases, and could not be made for them."""
        self.checks = [check for criterion in analysis.criteria if (check := self._judge(criterion))]
        checked = [(side, v.made) for v in self.checks for side in v.criterion.names]
        self.used = evaluator.used_by(union_by_key([*self._wanted.items(), *checked]))
        self._warnings, self._asides = self._warn()

    @cached_property
    def status(self) -> NDArray[np.intp]:
        failed = [v.failed for v in self.checks] + (list(self.warning_codes.values()) if self._strict else [])
        return np.where(self.ran & ~self.good, ERROR, union(failed, len(self.ran)) * NG)

    @cached_property
    def checked(self) -> Mask:
        """The cases on which any check was made."""
        return union((check.made for check in self.checks), len(self.ran))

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
            self.skipped.append((criterion, cases & ~made))
        failed = made & exceeds(utilisation)
        return CheckResult(
            criterion, made, demand, limit, np.where(failed, utilisation, np.minimum(utilisation, 1)), failed
        )

    def _warn(self) -> tuple[dict[Remark, Mask], dict[Remark, Mask]]:
        """The warnings; and those that are only notes, as the case leaves this analysis out of its verdict."""
        quantities, aside = self.evaluator.quantities, self.analysis.aside(self.evaluator)
        used = [(quantities[name], cases) for name, cases in self.used.items() if name in quantities]
        own = self._holding((warning, self.good) for warning in self.analysis.warnings)
        inherited = self._holding((warning, cases) for quantity, cases in used for warning in quantity.warnings)
        warnings = union_by_key([*own.items(), *((warning, cases & ~aside) for warning, cases in inherited.items())])
        asides = {warning: cases & aside for warning, cases in inherited.items()}
        return {w: cases for w, cases in warnings.items() if cases.any()}, asides if aside.any() else {}

    def _holding(self, scopes: Iterable[tuple[Remark, Mask]]) -> dict[Remark, Mask]:
        found = union_by_key((remark, scope & remark.when(self.evaluator)) for remark, scope in scopes)
        # Sorted, as the order of computing depends on the other cases of the batch.
        order = sorted(found, key=lambda remark: (remark.code, remark.text))
        return {remark: found[remark] for remark in order if found[remark].any()}

    @cached_property
    def incomplete(self) -> Mask:
        """The cases on which a check that the structure needs was not made."""
        masks = [cases for _, cases in self.skipped]
        masks += [cases for warning, cases in self._warnings.items() if warning.incomplete]
        masks += [message.cases for message in self.case_warnings if message.incomplete]
        return union(masks, len(self.ran))

    @cached_property
    def listed(self) -> dict[str, Mask]:
        """The result ids, with the cases that have each."""
        quantities = self.evaluator.quantities
        return {name: cases for name, cases in self.used.items() if name in quantities and quantities[name].listed}

    @cached_property
    def warning_codes(self) -> dict[str, Mask]:
        pairs = [(warning.code, cases) for warning, cases in self._warnings.items()]
        pairs += [(said.code, said.cases) for said in self.case_warnings if said.cases.any()]
        return union_by_key(pairs + [(CHECK_SKIPPED, cases) for _, cases in self.skipped])

    @cached_property
    def governing(self) -> NDArray[np.intp]:
        return _governing(self.checks, len(self.ran))

    @cached_property
    def _notes(self) -> dict[Remark, Mask]:
        own = union_by_key((note, self.good & note.when(self.evaluator)) for note in self.analysis.notes)
        return {note: cases for note, cases in (own | self._asides).items() if cases.any()}

    @cached_property
    def _omissions(self) -> list[tuple[Omission, Mask, Mask]]:
        """Each, with the cases that leave it out, and those that check it."""
        found = []
        for omission in self.analysis.omissions:
            checked = self.good & omission.checked(self.evaluator)
            found.append((omission, self.good & omission.scope(self.evaluator) & ~checked, checked))
        return found

    @cached_property
    def note_codes(self) -> dict[str, Mask]:
        pairs = [(message.code, message.cases) for message in self.case_notes()]
        pairs += [(note.code, cases) for note, cases in self._notes.items()]
        return union_by_key((code, cases) for code, cases in pairs if cases.any())

    def _why(self, names: Sequence[str | float], row: int) -> Text:
        reasons = (pair for name in names if isinstance(name, str) for pair in self.evaluator.reasons(name).items())
        return joined(sorted({self.evaluator.words(reason, row) for reason, cases in reasons if cases[row]}))

    @cached_property
    def _without_value(self) -> dict[str, Mask]:
        lacking = {id: cases & np.isnan(self.evaluator[id]) for id, cases in self._wanted.items()}
        return {id: cases for id, cases in lacking.items() if cases.any()}

    def omitted(self, row: int) -> dict[str, Text]:
        return {id: self._why([id], row) for id, cases in self._without_value.items() if cases[row]}

    def _messages(self, made: Iterable[CaseMessage], declared: dict[Remark, Mask], row: int) -> list[Message]:
        messages = [message for said in made for message in said.of(row)]
        for remark in (remark for remark, cases in declared.items() if cases[row]):
            text = self.evaluator.words(remark, row)
            messages.append(Message(remark.code, text, remark.beside_verdict, remark.incomplete))
        return messages

    def warnings(self, row: int) -> list[Message]:
        skipped: dict[Text, list[Text]] = {}
        for criterion, cases in self.skipped:
            if cases[row]:
                skipped.setdefault(self._why(criterion.sides, row), []).append(criterion.label)
        texts = (_SKIPPED.fill(joined(labels, Text("; ", "、")), why) for why, labels in skipped.items())
        own = self._messages(self.case_warnings, self._warnings, row)
        return own + [Message(CHECK_SKIPPED, text, incomplete=True) for text in texts]

    def notes(self, row: int) -> list[Message]:
        """One case's notes. Its omissions are left out, as an output gathers those for its whole run."""
        return self._messages(self.case_notes(), self._notes, row)

    def omissions(self, row: int) -> list[Omission]:
        return [omission for omission, left_out, _ in self._omissions if left_out[row]]

    def covered(self, row: int) -> list[Omission]:
        """The things that this case checks, and that others may leave out."""
        return [omission for omission, _, checked in self._omissions if checked[row]]

    def notes_with_omissions(self, row: int) -> list[Message]:
        omissions = self.omissions(row)
        return self.notes(row) + ([Message(NOT_COVERED, not_checked(omissions), True)] if omissions else [])

    def remarks(self) -> dict[Remark, Mask]:
        """The declared warnings and notes that some case has."""
        return union_by_key([*self._warnings.items(), *self._notes.items()])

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
    def verdict(self) -> NDArray[np.intp]:
        """Each case's verdict, as a position in `VERDICTS`. Every output shows this one."""
        checked = union((answer.checked for answer in self.answers), self.cases.size)
        return _verdict(self.status, checked, union((answer.incomplete for answer in self.answers), self.cases.size))

    @cached_property
    def part_verdicts(self) -> dict[Part, NDArray[np.intp]]:
        """The same for each part, over the checks that name it; −1 for a case that has no such part."""
        size, verdicts = self.cases.size, {}
        skips = [pair for answer in self.answers for pair in answer.skipped]
        for part in dict.fromkeys(check.criterion.part for check in self.checks if check.criterion.part):
            own = [check for check in self.checks if check.criterion.part is part]
            made, failed = union((check.made for check in own), size), union((check.failed for check in own), size)
            skipped = union((cases for criterion, cases in skips if criterion.part is part), size)
            verdicts[part] = np.where(made | skipped, _verdict(np.where(failed, NG, OK), made, skipped), -1)
        return verdicts

    @cached_property
    def values(self) -> dict[str, Floats]:
        """An id means the same in every analysis, so a case has one value for it."""
        listed = union_by_key(pair for answer in self.answers for pair in answer.listed.items())
        return {id: np.where(cases, self.evaluator[id], np.nan) for id, cases in listed.items()}

    @cached_property
    def warning_codes(self) -> dict[str, Mask]:
        return union_by_key(pair for answer in self.answers for pair in answer.warning_codes.items())

    @cached_property
    def governing(self) -> NDArray[np.intp]:
        return _governing(self.checks, self.cases.size)

    @cached_property
    def utilisation(self) -> Floats:
        """The ratio of each case's governing check; NaN where no check was made."""
        table = np.array([*(check.utilisation for check in self.checks), np.full(self.cases.size, np.nan)])
        return table[self.governing, np.arange(self.cases.size)]

    def faults(self, row: int) -> list[Fault]:
        return list(dict.fromkeys(fault for answer in self.answers for fault in answer.faults(row)))

    def warnings(self, row: int) -> list[Message]:
        return list(dict.fromkeys(warning for answer in self.answers for warning in answer.warnings(row)))

    def keep_first_warnings(self, firsts: dict[str, Text]) -> None:
        """For each code that `firsts` lacks, add the words of the first case that has it."""
        for code, cases in self.warning_codes.items():
            if code not in firsts:
                firsts[code] = next(w.text for w in self.warnings(int(cases.argmax())) if w.code == code)
