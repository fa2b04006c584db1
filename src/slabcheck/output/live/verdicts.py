"""The cells that judge a case. Each of them rests on `stop`, so that a stopped sheet shows no OK.

A cell cannot watch one that rests on it, so the formulas are guarded in layers. `stop` watches the calculation and the
checks' sides. `overwritten` watches `stop` and the rows' verdicts, and the case's verdict rests on both. The state line
watches that verdict, and the summary sheet watches them all.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ...engine.outcome import exceeds
from ...engine.placement import Part
from ...formulas.number import Num
from ...model.text import Lang, Text
from ..views.verdicts import WORDS
from ..working.wording import without_keys
from . import words
from .functions import call, pick, position_of, span, typed_over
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
    value: Cell
    bound: Cell
    ratio: Cell
    verdict: Cell
    counted: Cell


def _greatest(cells: Sequence[Cell]) -> Term:
    """The greatest of some cells that stand under one another."""
    return call("MAX({})", max(cell.value for cell in cells), span(cells))


class VerdictCells:
    """The verdicts of a case, its parts and its checks, and the guards that take them away."""

    def __init__(
        self, live: LiveCase, fixed: Sequence[tuple[Text, Term]], watchers: Sequence[Cell], lang: Lang
    ) -> None:
        """`fixed` has the label of each fixed input, and whether it was changed. `watchers` are the cells that tell."""
        self._live, self._lang = live, lang
        self.stop = Cell(0, symbol="stop")
        """The position of the first of `stops` that holds, or 0."""
        self._stopped = term(self.stop > 0)
        # The checks of a part stand together, so that its verdict is over one range of cells.
        order = list(dict.fromkeys(check.criterion.part for check in live.checks))
        made = sorted((check for check in live.checks if check.sides), key=lambda own: order.index(own.criterion.part))
        self.checks = [self._judge(check) for check in made]
        self.stops = self._stops(fixed, watchers)
        self.stop.args = (position_of([test.flag for test in self.stops], 1),)

        self.warnings = [self._test(message) for message in live.warnings]
        self.running: list[Cell] = []
        """How many of `warnings` hold, up to each."""
        for test in self.warnings:
            self.running.append(Cell.of(self.running[-1] + test.flag if self.running else test.flag))
        warned = (self.running[-1] if self.running else term(0)) + len(live.saved_warnings)
        parts = dict.fromkeys(check.criterion.part for check in live.checks if check.criterion.part)
        self.parts = {part: self._judge_part(part) for part in parts}
        guards = [cell for test in (*self.stops, *self.warnings) for cell in test]
        shown = [cell for own in self.checks for cell in (own.ratio, own.verdict)]
        self.overwritten = Cell.of(typed_over([self.stop, *guards, *self.running, *shown, *self.parts.values()]))
        self._void = term(self._stopped | self.overwritten)

        self.warning_count = Cell.of(where(self._void, NOTHING, warned))
        incomplete = any(warning.incomplete for warning in live.case.warnings)
        whole = self._verdict(self.checks, incomplete, live.strict and warned > 0)
        self.verdict = Cell.of(where(self._void, words.NO_VERDICT(lang), whole))
        self.governing, self.ratio = self._governing()
        self.headline = [self.overwritten, self.verdict, self.governing, self.ratio, self.warning_count]
        reason = call("INDEX({},{})", "", span([test.words for test in self.stops]), self.stop)
        state = where(self._stopped, reason, where(live.edited, words.EDITED(lang), words.AS_SAVED(lang)))
        self.state = Cell.of(where(typed_over(self.headline) | self.overwritten, words.TYPED_OVER(lang), state))

    def _verdict(self, checks: Sequence[CheckCells], incomplete: Num, warned: Num = False) -> Term:
        """The engine's rule, from the hidden ratios and never from the words that are shown."""
        said = {verdict: word(self._lang) for verdict, word in WORDS.items()}
        counted = [own.counted for own in checks]
        failed = any_of([exceeds(_greatest(counted)) if counted else False, warned])
        made = any_of(own.check.applies for own in checks)
        return where(
            failed, said["ng"], where(made, where(incomplete, said["partial"], said["ok"]), said["not_checked"])
        )

    def _judge_part(self, part: Part) -> Cell:
        every = [check for check in self._live.checks if check.criterion.part is part]
        made = [own for own in self.checks if own.check.criterion.part is part]
        verdict = self._verdict(made, any_of(check.applies for check in every if not check.sides))
        verdict = where(any_of(check.applies for check in every), verdict, words.NOT_APPLIED(self._lang))
        return Cell.of(where(self._stopped, NOTHING, verdict))

    def _judge(self, check: LiveCheck) -> CheckCells:
        assert check.sides
        value, bound = map(Cell.of, check.printed)
        criterion = check.criterion
        demand, limit = check.sides if criterion.shown_as else (bound, value) if criterion.minimum else (value, bound)
        ratio = Cell.of(where(self._stopped | ~check.applies, NOTHING, demand / limit))
        failed = term(exceeds(demand / limit))
        verdict = where(check.applies, where(failed, "NG", "OK"), words.NOT_APPLIED(self._lang))
        counts = all_of([check.applies, failed if criterion.detailing else True])
        label = Cell(criterion.label(self._lang))
        cells = Cell.of(where(self._stopped, NOTHING, verdict)), Cell.of(where(counts, demand / limit, -1))
        return CheckCells(check, label, value, bound, ratio, *cells)

    def _governing(self) -> tuple[Cell, Cell]:
        if not self.checks:
            return Cell.of(NOTHING), Cell.of(NOTHING)
        counted = [judged.counted for judged in self.checks]
        most = _greatest(counted)
        label = pick([judged.label for judged in self.checks], position_of(counted, most))
        shown = [where(self._void, NOTHING, where(most < 0, NOTHING, value)) for value in (label, most)]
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

    def _stops(self, fixed: Sequence[tuple[Text, Term]], watchers: Sequence[Cell]) -> list[GuardCells]:
        """The plainest cause comes first."""
        live = self._live
        editable = [entry for entry in live.entries if not entry.fixed]
        wrong = [LiveMessage(entry.wrong, Text("{}: {}", "{}: {}").fill(entry.label, entry.hint)) for entry in editable]
        changed = [LiveMessage(when, words.FIXED_MOVED.fill(label)) for label, when in fixed]
        steps = [step.cell for _, chapter in live.chapters for step in chapter]
        sides = [cell for own in self.checks for cell in (own.value, own.bound, own.counted)]
        changed.append(LiveMessage(typed_over([*steps, *sides, *watchers, live.edited]), words.OVERWRITTEN))
        numbers = [cells for cells in (steps, [judged.counted for judged in self.checks]) if cells]
        undefined = any_of(call("COUNT({})", len(cells), span(cells)) < len(cells) for cells in numbers)
        return [
            *(self._test(message, words.OUTSIDE) for message in wrong),
            *(self._test(message, words.IS_STALE, words.AGAIN) for message in changed),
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
