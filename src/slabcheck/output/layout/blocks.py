"""What a view is made of. The terminal, Markdown and the calculation book each draw these their own way."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

Tone = Literal["", "bad", "strong", "faint", "warning"]
STYLES: dict[Tone, str] = {"": "", "bad": "bold red", "strong": "bold", "faint": "dim", "warning": "yellow"}
"""How a terminal shows each tone."""
Line: TypeAlias = list[tuple[str, str]]
"""One line on a terminal: pieces of text, each with its style in Rich's words."""
NONE = "-"
"""What a cell shows where there is no value."""


class _Merged(str):
    """A place that a neighbouring cell covers. A format that cannot merge cells prints it as the blank that it is."""


SAME_AS_ABOVE, SAME_AS_LEFT = _Merged(), _Merged()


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

    spans: Sequence[tuple[str, ...]] = ()
    """For each column, the headers above its heading, outermost first. Neighbours share a header that is the same."""
    ruled: bool = False
    """It is drawn as in a paper, with a rule round each column."""
    breaks: Sequence[int] = ()
    """The columns before which a table without rules is best split, if it has to be."""

    def holds_words(self, column: int) -> bool:
        return column < self.labels or column in self.words


class Paragraph(NamedTuple):
    text: str
    tone: Tone = ""
    lead: str = ""
    """Stands before the text, which hangs under itself."""


class Verbatim(NamedTuple):
    text: str
    colours: Sequence[tuple[str, int, int]] = ()
    """Each colour's name, with the start and the end of the characters that a terminal shows in it."""


Block: TypeAlias = Table | Paragraph | Verbatim
