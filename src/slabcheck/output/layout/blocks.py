"""What a view is made of. The terminal, Markdown and the calculation book each draw these their own way."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

Tone = Literal["", "bad", "strong", "faint", "warning"]


class Row(NamedTuple):
    cells: Sequence[str]
    tone: Tone = ""


class Table(NamedTuple):
    title: str
    headings: Sequence[str]
    rows: Sequence[Row]
    labels: int = 1
    """The leading columns that name a row. They are repeated where a wide table is split."""
    words: Sequence[int] = ()
    """Other columns that hold words, which may wrap. Numbers never do."""

    def holds_words(self, column: int) -> bool:
        return column < self.labels or column in self.words


class Paragraph(NamedTuple):
    text: str
    tone: Tone = ""
    lead: str = ""
    """Stands before the text, which hangs under itself."""


class Verbatim(NamedTuple):
    text: str


Block: TypeAlias = Table | Paragraph | Verbatim
