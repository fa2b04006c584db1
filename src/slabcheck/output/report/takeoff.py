"""The chapter of a deck's quantities."""

from collections.abc import Iterator, Sequence

from ...analyses.design import takeoff
from ..views.page import NONE
from .document import Block, BookColumn, BookTable, paragraph, row
from .equations import WorkedEquations
from .scope import BookCase


def quantities(working: WorkedEquations, cases: Sequence[BookCase], full: bool) -> Iterator[Block]:
    """Their table; and in the `full` book, their working."""
    lang, book_cases = working.lang, working.book_cases
    decks = [case for case in cases if case.result.value(takeoff.CONCRETE)]
    totals = [total for total in takeoff.TOTALS if any(case.result.value(total) for case in decks)]
    alike: dict[tuple[str, ...], list[int]] = {}
    for case in decks:
        values = (case.result.value(total) for total in totals)
        alike.setdefault(tuple(NONE if value is None else f"{value:.4g}" for value in values), []).append(case.number)
    if decks:
        yield from working.work(decks if full else [], lambda _: totals, True)
        columns = [BookColumn([f"{total.label(lang)}\n{total.unit(lang)}"]) for total in totals]
        rows = [row(*book_cases.cell(numbers), *cells) for cells, numbers in alike.items()]
        yield BookTable([*book_cases.column, *columns], rows, role="quantities")
        yield paragraph(takeoff.ASSUMPTIONS(lang), "faint")
