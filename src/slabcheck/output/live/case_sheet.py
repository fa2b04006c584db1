"""A case's sheet: its verdict, which stays in view, then its input, checks, remarks and calculation."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...engine.remarks import not_checked
from ...engine.sources import Source
from ...engine.working import DIGITS
from ...model.text import Lang, Text, joined
from ..files.excel import ExcelBook
from ..layout.numbers import significant
from ..views.common import RESTS_ON
from ..views.omissions import coverage_of
from ..views.page import VERDICT
from ..views.verdicts import GOVERNING, LISTED, RATIO, UNIT, VALUE, WARNINGS, WORDS, limit_heading
from ..working.symbols import symbols_for
from ..working.wording import shown_value, without_keys
from . import words
from .calculation import CalculationRow
from .functions import call, moved, true_on_error
from .grid import BAD, CENTRE, EDITABLE, GREY, LEFT, NOTICE, RIGHT, RULED, STRUCK, TITLE, WRAPPED, FormulaSheet, figures
from .inputs import InputRow, SizeTable
from .judging import LiveCase, LiveCheck
from .notation import address
from .terms import Cell, NamedPart, Term, where
from .verdicts import CheckCells, VerdictCells

LABEL, SYMBOL, NUMBER, UNITS, SAVED, MARK, SOURCE, ID, HELPER = range(9)
"""The columns. The last two are hidden: the key or result id, and a value that another cell needs."""
_WIDTHS = (44, 11, 13, 9, 10, 11, 32)
_ALIGNED = {SYMBOL: CENTRE, NUMBER: RIGHT, UNITS: CENTRE, SAVED: RIGHT, MARK: CENTRE}
_AT_LEAST, _AT_MOST = Text('"min. "{}', '{}" 以上"'), Text('"max. "{}', '{}" 以下"')
_SPARE_WARNINGS = 4
_BOLD = {"bold": True}
THREE_DECIMALS = {"num_format": "0.000", "shrink": True}


class _Fixed(NamedTuple):
    """A fixed input as it is shown, the hidden cell that watches it, and whether it was changed."""

    entry: InputRow
    shown: Cell
    helper: Cell
    changed: Term

    @classmethod
    def of(cls, entry: InputRow, lang: Lang) -> "_Fixed":
        if isinstance(watch := entry.cell.moved, Cell):
            return cls(entry, entry.cell, watch, watch)
        value = entry.cell.value
        text = words.ROWS.fill(len(value))(lang) if entry.key.kind == "list" else shown_value(entry.key, value, lang)
        # A user's text goes into no formula, so it is compared with a copy.
        shown, copy = Cell(text), Cell(text)
        return cls(entry, shown, copy, ~call("EXACT({},{})", True, shown, copy))


class CaseSheet:
    def __init__(self, book: ExcelBook, name: str, title: str, live: LiveCase, sizes: SizeTable) -> None:
        self.grid, self.live, self.lang, self._sizes = (
            FormulaSheet(book, name, _WIDTHS, hidden=2),
            live,
            book.lang,
            sizes,
        )
        self._symbol = symbols_for(live.case.given("basis"))
        self._fixed = [_Fixed.of(entry, self.lang) for entry in live.entries if entry.fixed]
        changes = [(fixed.entry.label, fixed.changed) for fixed in self._fixed]
        watchers = [entry.cell.moved for entry in live.entries if isinstance(entry.cell.moved, Cell)]
        self.verdicts = VerdictCells(live, changes, watchers, self.lang)
        self.has_dagger = False
        """Whether it cites a rule that is marked †."""
        self._head(title)
        self._inputs()
        self._parts()
        self._checks()
        self._remarks()
        self._fixed_inputs()
        self._calculation()
        self.grid.sheet.print_area(0, 0, self.grid.row - 1, SOURCE)
        self._tests()
        self.grid.close()

    def _stopped(self) -> str:
        """The condition of the formats that mark a sheet with no verdict."""
        stop, overwritten = (
            address(cell, self.grid.name, True) for cell in (self.verdicts.stop, self.verdicts.overwritten)
        )
        return f"=OR({stop}>0,{overwritten})"

    def _cited(self, source: Source) -> str:
        self.has_dagger |= self.live.case.is_unconfirmed(source)
        return self.live.case.cited(source)(self.lang)

    def _head(self, title: str) -> None:
        grid, verdicts = self.grid, self.verdicts
        grid.put(LABEL, title, TITLE, across=len(_WIDTHS))
        grid.sheet.set_row(0, 22)
        grid.put(HELPER, verdicts.stop)
        grid.heading(GOVERNING, "", "", "", RATIO, VERDICT, WARNINGS, aligned=_ALIGNED)
        grid.put(LABEL, verdicts.governing, _BOLD, across=SAVED)
        grid.put(SAVED, verdicts.ratio, _BOLD, RIGHT, THREE_DECIMALS)
        grid.put(MARK, verdicts.verdict, _BOLD, CENTRE)
        grid.put(SOURCE, verdicts.warning_count, _BOLD, LEFT)
        grid.put(HELPER, self.live.edited)
        mark_verdicts(grid, grid.row, grid.row, MARK)
        grid.row += 1
        grid.make_room("\n", LABEL)
        grid.put(HELPER, verdicts.overwritten)
        here = (grid.row, grid.row), (LABEL, SOURCE)
        grid.highlight(*here, self._stopped(), BAD)
        grid.highlight(*here, f"={address(self.live.edited, grid.name, absolute=True)}", NOTICE)
        grid.paragraph(verdicts.state, GREY)
        grid.sheet.freeze_panes(grid.row, 0)
        grid.sheet.repeat_rows(0, grid.row - 1)

    def _inputs(self) -> None:
        grid, lang = self.grid, self.lang
        grid.heading(words.INPUTS, words.SYMBOL, words.VALUE, UNIT, words.SAVED, aligned=_ALIGNED)
        for entry in (entry for entry in self.live.entries if not entry.fixed):
            self._row(entry.label, entry.cell.symbol, entry.path)
            grid.put(NUMBER, entry.cell, EDITABLE, RIGHT)
            grid.put(UNITS, entry.unit, RULED, CENTRE)
            grid.put(SAVED, entry.cell.value, RULED, RIGHT, GREY)
            mark = where(moved(entry.cell), words.CHANGED(lang), words.DEFAULT(lang) if entry.default else "")
            grid.put(MARK, mark, RULED, CENTRE)
            grid.put(HELPER, moved(entry.cell))
            hint = where(true_on_error(entry.wrong), entry.hint(lang), "")
            grid.put(SOURCE, hint, RULED, {"font_color": BAD["font_color"], "shrink": True})
            if entry.is_size:
                sizes = {"validate": "list", "source": f"={self._sizes.columns('A')}"}
                grid.sheet.data_validation(grid.row, NUMBER, grid.row, NUMBER, sizes)
            grid.row += 1

    def _row(self, label: Text | Cell, symbol: str | None, id: str) -> None:
        self.grid.put(LABEL, label, RULED, WRAPPED)
        if symbol is not None:
            self.grid.symbol(SYMBOL, self._symbol(id, symbol), RULED, CENTRE)
        self.grid.put(ID, id)

    def _parts(self) -> None:
        grid, first = self.grid, self.grid.row + 2
        if not self.verdicts.parts:
            return
        grid.heading(words.SECTIONS, "", "", "", "", VERDICT, aligned=_ALIGNED)
        for part, verdict in self.verdicts.parts.items():
            self._row(part.title, None, part.id)
            grid.put(SYMBOL, "", RULED, across=MARK - SYMBOL)
            grid.put(MARK, verdict, RULED, CENTRE)
            grid.row += 1
        grid.highlight((first, grid.row - 1), (MARK, MARK), self._stopped(), STRUCK)
        mark_verdicts(grid, first, grid.row - 1, MARK)

    def _checks(self) -> None:
        grid, first = self.grid, self.grid.row + 2
        if not self.live.checks:
            return
        titles = words.CHECKS, VALUE, limit_heading(self.live.case), UNIT, RATIO, VERDICT, words.SOURCE
        grid.heading(*titles, aligned=_ALIGNED | {SYMBOL: RIGHT})
        for judged in self.verdicts.checks:
            self._check(judged.check, judged)
        for check in (check for check in self.live.checks if not check.sides):
            self._check(check, None)
        grid.highlight((first, grid.row - 1), (SYMBOL, MARK), self._stopped(), STRUCK)
        mark_verdicts(grid, first, grid.row - 1, MARK)

    def _check(self, check: LiveCheck, judged: CheckCells | None) -> None:
        grid, criterion = self.grid, check.criterion
        self._row(judged.label if judged else criterion.label, None, criterion.id)
        if judged is None:
            grid.put(SYMBOL, "", RULED, across=MARK - SYMBOL)
            grid.put(
                MARK, where(check.applies, WORDS["not_checked"](self.lang), words.NOT_APPLIED(self.lang)), RULED, CENTRE
            )
        else:
            bound = _AT_LEAST if criterion.at_least else _AT_MOST
            grid.put(SYMBOL, judged.value, RULED, figures(judged.value.value))
            grid.put(NUMBER, judged.bound, RULED, figures(judged.bound.value, bound(self.lang)))
            grid.put(UNITS, criterion.unit, RULED, CENTRE)
            grid.put(SAVED, judged.ratio, RULED, RIGHT, THREE_DECIMALS)
            grid.put(MARK, judged.verdict, RULED, CENTRE)
            grid.put(HELPER, judged.counted)
        grid.put(SOURCE, self._cited(criterion.source), RULED, GREY, WRAPPED)
        grid.row += 1

    def _said(self, title: Text, texts: Iterable[str]) -> None:
        if lines := list(dict.fromkeys(texts)):
            self.grid.heading(title)
            for line in lines:
                self.grid.paragraph(line)

    def _plain(self, texts: Iterable[Text]) -> Iterator[str]:
        quantities = self.live.case.outcome.evaluator.quantities
        return (without_keys(text(self.lang), self.lang, quantities) for text in texts)

    def _remarks(self) -> None:
        grid, live, case = self.grid, self.live, self.live.case
        omissions = coverage_of(case).omissions
        beside = [note.text for note in case.notes if note.beside_verdict] + [not_checked(omissions)] * bool(omissions)
        self._said(words.SAVED_RESTS_ON.fill(RESTS_ON), self._plain(beside))
        if lines := self.verdicts.warning_lines(_SPARE_WARNINGS):
            grid.heading(WARNINGS)
            for line in lines:
                # Any warning may come to stand on any line.
                grid.make_room("\n", LABEL)
                grid.paragraph(line, {"font_color": NOTICE["font_color"]})
        self._said(words.SAVED_WARNINGS, self._plain(live.saved_warnings))
        omitted: dict[Text, dict[Text, None]] = {}
        for id, why in (pair for answer in case.answers for pair in answer.omitted(case.row).items()):
            omitted.setdefault(why, {})[case.outcome.evaluator.quantities[id].label] = None
        between = Text("; ", LISTED.ja)
        others = [note.text for note in case.notes if not note.beside_verdict]
        others += [words.NO_VALUE.fill(joined(labels, between), why) for why, labels in omitted.items()]
        saved = ((id, significant(case.number(id), DIGITS)) for id in live.left_out)
        figured = [words.FIGURE.fill(id.label, number, id.unit) for id, number in saved]
        others += [words.LEFT_OUT.fill(joined(figured, between))] if figured else []
        own = [str(case.given("note"))] if case.given("note") else []
        self._said(words.SAVED_NOTES, [*own, *self._plain(others)])

    def _fixed_inputs(self) -> None:
        grid = self.grid
        grid.heading(words.FIXED_INPUTS)
        for entry, now, helper, _ in self._fixed:
            self._row(entry.label, entry.cell.symbol, entry.path)
            if isinstance(now.value, str):
                grid.put(NUMBER, now, RULED, WRAPPED, across=MARK - NUMBER)
            else:
                grid.put(NUMBER, now, RULED)
                grid.put(UNITS, entry.unit, RULED, CENTRE)
                grid.put(SAVED, "", RULED)
            grid.put(MARK, words.FIXED, RULED, CENTRE)
            grid.put(SOURCE, words.DEFAULT if entry.default else "", RULED, GREY)
            grid.put(HELPER, helper)
            grid.row += 1

    def _calculation(self) -> None:
        grid, first = self.grid, self.grid.row
        for title, steps in self.live.chapters:
            titles = words.CALCULATION.fill(title), words.SYMBOL, words.VALUE, UNIT, "", "", words.SOURCE
            grid.heading(*titles, aligned=_ALIGNED)
            for step in steps:
                self._step(step)
        here = f"C{first + 1}"
        grid.highlight((first, grid.row), (NUMBER, NUMBER), f"=AND({self._stopped()[1:]},ISNUMBER({here}))", STRUCK)

    def _step(self, step: CalculationRow) -> None:
        grid, lang, quantity, part = self.grid, self.lang, step.quantity, isinstance(step.cell, NamedPart)
        label = words.WITHOUT[step.without].fill(quantity.label) if step.without else quantity.label
        grid.put(
            LABEL,
            words.PART.fill(label, step.cell.symbol.replace("_", "")) if part else label,
            RULED,
            WRAPPED,
            GREY if part else {},
        )
        grid.symbol(SYMBOL, self._symbol("" if part else quantity.id, step.cell.symbol), RULED, CENTRE)
        grid.put(NUMBER, step.cell, RULED, figures(step.cell.value))
        grid.put(UNITS, "" if part else quantity.unit, RULED, CENTRE)
        grid.put(SAVED, "", RULED)
        mark: Term | str = words.FIXED(lang) if step.cell.args[0].constant else ""
        if not step.stale.never:
            mark = where(true_on_error(step.stale), words.STALE(lang), mark)
        grid.put(MARK, mark, RULED, CENTRE)
        sources = [] if part else [self._cited(step.source), step.how(lang) if step.how else ""]
        grid.put(SOURCE, Text("; ", "。")(lang).join(filter(None, sources)), RULED, GREY, WRAPPED)
        grid.put(ID, "" if part or step.without else quantity.id)
        grid.row += 1

    def _tests(self) -> None:
        """Hidden, as the head of the sheet and its warnings show what they find."""
        grid, verdicts, first = self.grid, self.verdicts, self.grid.row
        grid.heading(words.TESTS)
        for test, running in [
            *((test, None) for test in verdicts.stops),
            *zip(verdicts.warnings, verdicts.running, strict=True),
        ]:
            grid.put(LABEL, test.flag, LEFT)
            grid.put(SYMBOL, test.words)
            if running is not None:
                grid.put(HELPER, running)
            grid.row += 1
        for row in range(first, grid.row):
            grid.sheet.set_row(row, None, None, {"hidden": True})


def mark_verdicts(grid: FormulaSheet, first: int, last: int, column: int) -> None:
    here, lang = f"{chr(ord('A') + column)}{first + 1}", grid.lang
    for style, verdicts in (
        (BAD, (WORDS["ng"], WORDS["error"], words.NO_VERDICT)),
        (NOTICE, (WORDS["not_checked"], WORDS["partial"])),
    ):
        tests = ",".join(f'{here}="{verdict(lang)}"' for verdict in verdicts)
        grid.highlight((first, last), (column, column), f"=OR({tests})", style)
