"""The cells that judge a case. Each of them rests on `stop`, so that a stopped sheet shows no OK."""

from collections.abc import Sequence
from typing import NamedTuple

from ...engine.outcome import exceeds
from ...model.text import Lang, Text
from ..views.common import WORDS
from ..working.wording import without_keys
from . import words
from .functions import call, count, pick, position_of, span
from .guards import LiveMessage
from .judging import LiveCase, LiveCheck
from .notation import sentence
from .terms import Cell, Term, all_of, any_of, term, where

NOTHING = "—"


class GuardCells(NamedTuple):
    """`flag` is 1 or 0, and `words` are empty unless it is 1."""

    flag: Cell
    words: Cell


class CheckCells(NamedTuple):
    """A check's row. `counted` is its ratio where it may govern, else −1."""

    check: LiveCheck
    label: Cell
    demand: Cell
    limit: Cell
    ratio: Cell
    verdict: Cell
    counted: Cell


class VerdictCells:
    def __init__(self, live: LiveCase, fixed: Sequence[tuple[Text, Term]], lang: Lang) -> None:
        """`fixed` has the label of each fixed input, and whether it was changed."""
        self._live, self._lang = live, lang
        self.stop = Cell(0, symbol="stop")
        """The position of the first of `stops` that holds, or 0."""
        self._stopped = term(self.stop > 0)
        self.checks = [self._judge(check) for check in live.checks if check.sides]
        self.stops = self._stops(fixed)
        self.stop.args = (position_of([test.flag for test in self.stops], 1),)

        self.warnings = [self._test(message) for message in live.warnings]
        self.running: list[Cell] = []
        """How many of `warnings` hold, up to each."""
        for test in self.warnings:
            self.running.append(Cell.of(self.running[-1] + test.flag if self.running else test.flag))
        warned = (self.running[-1] if self.running else term(0)) + len(live.saved_warnings)
        self.warning_count = Cell.of(where(self._stopped, NOTHING, warned))

        reason = call("INDEX({},{})", "", span([test.words for test in self.stops]), self.stop)
        self.state = Cell.of(where(self._stopped, reason, where(live.edited, words.EDITED(lang), words.AS_SAVED(lang))))
        verdicts = [judged.verdict for judged in self.checks]
        failed = any_of([count(verdicts, "NG") > 0, live.strict and warned > 0])
        whole = where(failed, "NG", where(count(verdicts, "OK") > 0, "OK", WORDS["unchecked"](lang)))
        self.verdict = Cell.of(where(self._stopped, words.NO_VERDICT(lang), whole))
        self.governing, self.ratio = self._governing()

    def _judge(self, check: LiveCheck) -> CheckCells:
        assert check.sides
        demand, limit = map(Cell.of, check.sides)
        ratio = Cell.of(where(self._stopped | ~check.applies, NOTHING, demand / limit))
        failed = term(exceeds(demand / limit))
        verdict = where(check.applies, where(failed, "NG", "OK"), words.NOT_APPLIED(self._lang))
        counts = all_of([check.applies, failed if check.criterion.detailing else True])
        label = Cell(check.criterion.label(self._lang))
        cells = Cell.of(where(self._stopped, NOTHING, verdict)), Cell.of(where(counts, demand / limit, -1))
        return CheckCells(check, label, demand, limit, ratio, *cells)

    def _governing(self) -> tuple[Cell, Cell]:
        if not self.checks:
            return Cell.of(NOTHING), Cell.of(NOTHING)
        counted = [judged.counted for judged in self.checks]
        most = call("MAX({})", max(cell.value for cell in counted), span(counted))
        label = pick([judged.label for judged in self.checks], position_of(counted, most))
        shown = [where(self._stopped, NOTHING, where(most < 0, NOTHING, value)) for value in (label, most)]
        return Cell.of(shown[0]), Cell.of(shown[1])

    def _test(self, message: LiveMessage, before: Text = Text("", ""), after: Text = Text("", "")) -> GuardCells:
        """A test that cannot be computed counts as holding."""
        lang, flag = self._lang, where(message.when, 1, 0)
        text = without_keys(message.text(lang), lang, self._live.case.outcome.evaluator.quantities)
        said = sentence(before(lang) + text + after(lang), message.values)
        if said.op != "number":
            said = call("IFERROR({},{})", said.value, said, words.OUTSIDE(lang) + words.ERROR(lang))
        holds = Cell.of(flag if flag.constant else call("IFERROR({},1)", flag.value, flag))
        return GuardCells(holds, Cell.of(where(holds > 0, said, "")))

    def _stops(self, fixed: Sequence[tuple[Text, Term]]) -> list[GuardCells]:
        """The plainest cause comes first."""
        live = self._live
        editable = [entry for entry in live.entries if not entry.fixed]
        wrong = [LiveMessage(entry.wrong, Text("{}: {}", "{}: {}").fill(entry.label, entry.hint)) for entry in editable]
        changed = [LiveMessage(when, words.FIXED_MOVED.fill(label)) for label, when in fixed]
        steps = [step.cell for _, chapter in live.chapters for step in chapter]
        sides = [[judged.demand for judged in self.checks], [judged.limit for judged in self.checks]]
        formulas = [cells for cells in (steps, *sides) if cells]
        typed_over = any_of(
            call("SUMPRODUCT(--_xlfn.ISFORMULA({}))", len(cells), span(cells)) < len(cells) for cells in formulas
        )
        numbers = [cells for cells in (steps, [judged.counted for judged in self.checks]) if cells]
        undefined = any_of(call("COUNT({})", len(cells), span(cells)) < len(cells) for cells in numbers)
        return [
            *(self._test(message, words.OUTSIDE) for message in wrong),
            *(
                self._test(m, words.IS_STALE, words.AGAIN)
                for m in [*changed, LiveMessage(typed_over, words.OVERWRITTEN)]
            ),
            *(self._test(message, words.OUTSIDE) for message in live.refusals),
            *(self._test(message, words.IS_STALE, words.AGAIN) for message in live.stale),
            self._test(LiveMessage(undefined, words.ERROR), words.OUTSIDE),
        ]

    def warning_lines(self, spare: int) -> list[Term]:
        """The warnings that hold, from the top. There is room for `spare` more than held when it was saved."""
        if not self.running:
            return []
        held, said = self.running[-1], [test.words for test in self.warnings]
        slots = min(len(said), int(held.value) + spare)
        lines = []
        for slot in range(1, slots + 1):
            line = pick(said, position_of(self.running, slot))
            if slot == slots < len(said):
                more = where(held > slot, sentence(words.MORE(self._lang), [held - slot]), "")
                line = Term.combine("&", line, more)
            none = words.NO_WARNING(self._lang) if slot == 1 and not self._live.saved_warnings else ""
            lines.append(where(self._stopped, "", where(held < slot, none, line)))
        return lines
