"""The working. A formula's numbers are put in the first time that it is used; its other uses are rows of a table."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence

from ...engine.sources import citations, credited
from ...engine.working import DIGITS, Step, WorkingLine
from ...model.text import Lang, Text, joined
from ..layout.numbers import LONGEST_LIFE, significant
from ..views.verdicts import LISTED, is_beyond_meaning
from ..working.explain import LONG_SUM
from ..working.notation import Notation, conditions, long_sum
from .document import BESIDE, ROOM, Block, BookTable, Calculation, Equation, Number, Span, Symbol, width_of
from .readings import in_words, lookup_table, rounding_of, table_read
from .rows import table_of
from .scope import BookCase, BookCases, Location, SectionOfCase, location_of, scopes
from .uses import FormulaUse, behind, by_formula, use_of

_SHORT = 48
"""The characters of a whole equation, with its source, that fit beside its label."""
_WIDEST = 1.15 * ROOM
"""A table that is wider even in small type is no use, and its rows are worked in full."""

Names = Callable[[BookCase], Iterable[str | float]]


def _equation(step: Step, line: WorkingLine, lang: Lang) -> Equation:
    expr, own, value = line.expression, line is step.lines[-1], significant(line.value, DIGITS)
    unit = step.unit(lang) if own else ""
    if own and is_beyond_meaning(line.value, step.unit):
        unit += f" (> {LONGEST_LIFE})"
    if expr is None:
        return Equation(Symbol(line.symbol), None, None, Number(value), unit, [], step.how(lang), True)
    rounding, terms = rounding_of(expr), long_sum(expr)
    note = LONG_SUM.fill(terms)(lang) if terms else ""
    if rounding:
        expr, note = rounding.exact, in_words(rounding, unit, lang)
        line = line._replace(expression=expr, value=float(expr.value))
    result, digits = significant(line.value, DIGITS), line.digits
    formula, substituted = Notation().text(expr), Notation(digits).text(expr)
    return Equation(
        Symbol(line.symbol),
        None if formula in (result, line.symbol) else expr,
        None if substituted in (formula, result) else digits,
        Number(value),
        unit,
        # A table shows which of its rows applies.
        [] if table_read(expr) else conditions(expr),
        note,
        not terms,
        (Number(result), rounding.step) if rounding else None,
    )


def _is_short(equations: Sequence[Equation], source: str) -> bool:
    line = equations[0]
    sides = [] if line.formula is None else [Notation(digits).text(line.formula) for digits in {None, line.digits}]
    held = [Notation().text(condition) for condition in line.conditions]
    length = len("".join([*sides, *held, line.value.text]).replace(" ", "").replace("_", ""))
    return (
        len(equations) == 1
        and not line.rounded_from
        and 1.3 * length + 0.8 * width_of([line.unit, line.note, source]) <= _SHORT
    )


class WorkedEquations:
    """Lays out the working. It knows what is worked already, so that each value stands only where first needed."""

    def __init__(self, book_cases: BookCases) -> None:
        self.book_cases, self.lang = book_cases, book_cases.lang
        self.uses: list[FormulaUse] = []
        """All that the book prints."""
        self._left = {case.number: set[str](case.results()) for case in book_cases.computed}
        self._numbers: dict[Hashable, int | None] = {}
        self._count = 0

    def work(self, cases: Sequence[BookCase], names: Names, by_section: bool = False) -> Iterator[Block]:
        """Write the working of these values for each case, and of whatever they rest on."""
        found = (
            use_of(case, quantity, by_section)
            for case in cases
            for name in names(case)
            for quantity in behind(case, name, self._left[case.number])
        )
        every = [use for use in found if use]
        self.uses += every
        run: list[list[FormulaUse]] = []
        worked: list[Block] = []
        for uses in by_formula(every):
            alike: dict[Hashable, list[FormulaUse]] = {}
            for use in uses:
                alike.setdefault(use.numbers, []).append(use)
            first, new = next(iter(alike.values())), uses[0].form not in self._numbers
            calculations = [self._calculation(first, uses, cases)] if new else []
            if len(alike) > new:
                if not (all(use.fits_a_row for use in uses) and self._fits([uses], _WIDEST)):
                    calculations += [self._calculation(same, uses, cases) for same in list(alike.values())[new:]]
                elif run and not self._joins(run, uses):
                    yield from (*worked, self._table(run))
                    run, worked = [uses], []
                else:
                    run.append(uses)
            worked += calculations
        yield from worked
        if run:
            yield self._table(run)

    def shown_elsewhere(self, case: BookCase, names: Iterable[str]) -> None:
        """These values stand in a table of their own, and need no working."""
        self._left[case.number].difference_update(names)

    def _rows(self, run: Sequence[Sequence[FormulaUse]]) -> BookTable | None:
        return table_of([(self._numbers[use.form], use) for uses in run for use in uses], self.book_cases)

    def _fits(self, run: Sequence[Sequence[FormulaUse]], room: float) -> bool:
        table = self._rows(run)
        return table is not None and table.least_width <= room

    def _joins(self, run: Sequence[Sequence[FormulaUse]], uses: Sequence[FormulaUse]) -> bool:
        """Whether a formula's uses go in the same table as those before: it must fit, and not be mostly empty."""
        places = {use.place for earlier in run for use in earlier}
        kin = any(use.place in places for use in uses) or any(earlier[0].kind == uses[0].kind for earlier in run)
        return kin and self._fits([*run, uses], ROOM)

    def _table(self, run: Sequence[Sequence[FormulaUse]]) -> BookTable:
        table, title = self._rows(run), list[Span]()
        assert table
        for use in {uses[0].symbol: uses[0] for uses in reversed(run)}.values():
            label = (use.step.quantity.generic.label if use.place.location else use.step.quantity.label)(self.lang)
            title[:0] = [f"{label} ", Symbol(use.symbol), *[Text("; ", "、")(self.lang)] * bool(title)]
        return table._replace(title=title)

    def _heading(self, uses: Sequence[FormulaUse], cases: Sequence[BookCase]) -> tuple[str, str]:
        """A label, and the cases and sections of its value. A label names one section, so several are listed."""
        quantity, found = uses[0].step.quantity, scopes(use.place for use in uses)
        several = any(use.place.location not in (location_of(quantity), None) for use in uses)
        with_bars = {SectionOfCase(case.number, Location(own.part)) for case in cases for own in case.parts if own.bars}
        if several and with_bars == {use.place for use in uses}:
            return quantity.generic.label(self.lang), Text("all sections", "全断面")(self.lang)
        whose = (
            (self.book_cases.named(scope.cases, cases if len(found) == 1 else ()), scope.sections(self.lang) * several)
            for scope in found
        )
        label = (quantity.generic.label if several else quantity.label)(self.lang)
        return label, "; ".join(": ".join(filter(None, pair)) for pair in whose)

    def _calculation(
        self, uses: Sequence[FormulaUse], every: Sequence[FormulaUse], cases: Sequence[BookCase]
    ) -> Calculation:
        """Of `uses`, which have the same numbers. It stands for `every` use of the formula, so it cites them all."""
        step, form, number = uses[0].step, uses[0].form, None
        equations = [_equation(step, line, self.lang) for line in step.lines]
        if form not in self._numbers:
            if step.lines[-1].expression is not None:
                number = self._count = self._count + 1
            self._numbers[form] = number
        cited = (
            text
            for use in every
            for text in citations(
                credited(use.step.source), use.case.result.outcome.evaluator.clauses(use.case.result.row)
            )
        )
        source = joined(dict.fromkeys(cited), LISTED)(self.lang)
        read = table_read(step.lines[-1].expression) if step.lines[-1].expression is not None else None
        label, scope = self._heading(uses, cases)
        return Calculation(
            label,
            scope,
            source,
            number,
            equations,
            _is_short(equations, source) and width_of([label]) + 0.9 * width_of([scope]) <= BESIDE,
            [(use.place.case, use.quantity.id) for use in uses if use.quantity.listed],
            lookup_table(read, step.lines[-1].symbol, step.unit(self.lang)) if read else None,
        )
