"""The sections, drawn to scale. Cases that look alike share a drawing."""

from collections.abc import Iterator

from ...model.text import Text
from ..figures.deck import drawings_of
from ..figures.drafting import Drawing
from .document import Block, Figure, paragraph
from .scope import BookCases

_MOST = 16
_CUT = Text("The other {:,} drawings are in the full book (--full).", "残りの図 {:,} 点は、詳細版 (--full) に載せる。")


def drawings(book_cases: BookCases, full: bool) -> Iterator[Block]:
    cases: dict[Drawing, list[int]] = {}
    for case in book_cases.computed:
        for drawing in drawings_of(case.result, book_cases.lang):
            cases.setdefault(drawing, []).append(case.number)
    for drawing, numbers in list(cases.items())[: None if full else _MOST]:
        yield Figure(drawing.picture, book_cases.tagged(drawing.title, numbers, book_cases.cases))
    if len(cases) > _MOST and not full:
        yield paragraph(_CUT.fill(len(cases) - _MOST)(book_cases.lang))
