"""The book as a document, in one language and no format. `html` and `word` each draw it."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias

from rich.cells import cell_len

from ...engine.expression import Expr
from ...model.text import Lang
from ..figures.canvas import Picture
from ..layout import blocks
from ..layout.blocks import Tone
from ..layout.unruled import split

ROOM = 88
"""The figures that fit across the page."""
BESIDE = 31
"""Those of a label that leaves room for a short equation beside it."""
BETWEEN_WORDS = re.compile("(?<=[の・と、])(?=[^ぁ-ん])|(?<=[るた])(?=[一-龠ァ-ヶ])")
"""Japanese has no spaces, so a label may break after a particle."""
_BROAD = "mMNW·×≤≥−@"


class Symbol(NamedTuple):
    """Such as σ_ck: what follows the underscore is a subscript."""

    name: str

    @property
    def parts(self) -> tuple[str, str]:
        base, _, below = self.name.partition("_")
        return base, below


class Number(NamedTuple):
    """A number's text, as `significant` writes it."""

    text: str

    @property
    def parts(self) -> tuple[str, str]:
        """What stands on the line, and the power of ten, if any."""
        mantissa, _, exponent = self.text.replace("-", "−").partition("e")
        return (f"{mantissa}×10" if exponent else mantissa), exponent


Span: TypeAlias = str | Symbol | Number
"""A string is plain text, whoever wrote it."""
Words: TypeAlias = Sequence[Span]
Results: TypeAlias = Sequence[tuple[int, str]]
"""The cases, by number, and the result ids that a printed value is. They are not shown."""


class BookHeading(NamedTuple):
    level: int
    text: str


class BookParagraph(NamedTuple):
    words: Words
    tone: Tone = ""
    bullet: bool = False
    leads: bool = False
    """It stays on the page of what follows."""


class BookColumn(NamedTuple):
    """A label is ours, and breaks only between words. Text may be a user's, and break anywhere. A number never does."""

    heading: Words
    kind: Literal["label", "text", "number"] = "number"


class BookCell(NamedTuple):
    words: Words
    results: Results = ()


class BookRow(NamedTuple):
    cells: Sequence[BookCell]
    tone: Tone = ""


class BookTable(NamedTuple):
    columns: Sequence[BookColumn]
    rows: Sequence[BookRow]
    title: Words = ()
    shared: Sequence[tuple[Symbol, Number, str]] = ()
    """Values, with their units, that are the same in every row and so have no column."""
    role: str = ""
    """What a program that reads the page may look for."""

    @property
    def widths(self) -> list[float]:
        """The width that each column needs, if no line is wrapped."""
        return [
            max(width_of(words) for words in (column.heading, *(row.cells[k].words for row in self.rows))) + 1.6
            for k, column in enumerate(self.columns)
        ]

    @property
    def least_width(self) -> float:
        kinds = (column.kind for column in self.columns)
        return sum(w if kind == "number" else min(w, 13) for w, kind in zip(self.widths, kinds, strict=True))


class Equation(NamedTuple):
    """symbol = formula = the formula with its numbers, to `digits` figures, = value."""

    symbol: Symbol
    formula: Expr | None
    digits: int | None
    """None where putting the numbers in would only repeat the formula or the value."""
    value: Number
    unit: str
    conditions: Sequence[Expr]
    note: str
    whole: bool
    """False where a long sum is not written out."""
    rounded_from: tuple[Number, float] | None = None
    """What the formula gives, and the step to which `value` rounds that."""


class Calculation(NamedTuple):
    label: str
    scope: str
    """The cases and sections that these numbers belong to, where that is not plain."""
    source: str
    number: int | None
    equations: Sequence[Equation]
    short: bool
    """It fits on a line beside its label."""
    results: Results
    lookup: BookTable | None = None
    """The table that its value is read from."""


class Figure(NamedTuple):
    picture: Picture
    caption: str


Block: TypeAlias = BookHeading | BookParagraph | BookTable | Calculation | Figure


class Cover(NamedTuple):
    """The first page, and the heading of the contents."""

    title: str
    names: Sequence[str]
    """The project and the bridge."""
    facts: Sequence[tuple[str, str]]
    signatures: Sequence[str]
    contents: str
    """The heading of the contents."""


class Book(NamedTuple):
    lang: Lang
    cover: Cover
    blocks: Sequence[Block]

    def numbered(self) -> Iterator[tuple[str, Block]]:
        """Each block, with its number, such as 4.2, if it is a heading."""
        counts = [0, 0]
        for block in self.blocks:
            if isinstance(block, BookHeading):
                counts = [counts[0] + 1, 0] if block.level == 1 else [counts[0], counts[1] + 1]
            yield (".".join(map(str, counts[: block.level])) if isinstance(block, BookHeading) else ""), block

    @property
    def contents(self) -> list[tuple[str, BookHeading]]:
        return [(number, block) for number, block in self.numbered() if isinstance(block, BookHeading)]


def _line_width(line: str) -> float:
    return 0.9 * cell_len(line) + 0.1 * sum(map(str.isdigit, line)) + 0.7 * sum(map(line.count, _BROAD))


def width_of(words: Words) -> float:
    """The width of the longest line, in digits."""
    lines = [0.0]
    for span in words:
        if isinstance(span, str):
            first, *others = map(_line_width, span.split("\n"))
            lines[-1] += first
            lines += others
        else:
            lines[-1] += len(span.parts[0]) + 0.7 * len(span.parts[1])
    return max(lines)


def row(*cells: str | list[Span], tone: Tone = "") -> BookRow:
    return BookRow([BookCell([cell] if isinstance(cell, str) else cell) for cell in cells], tone)


def paragraph(text: str, tone: Tone = "") -> BookParagraph:
    return BookParagraph([text], tone)


def headed(level: int, title: str, body: Iterator[Block] | Sequence[Block]) -> list[Block]:
    """A heading only if anything stands under it."""
    found = list(body)
    return [BookHeading(level, title), *found] if found else []


def from_view(view: Iterator[blocks.Block]) -> Iterator[Block]:
    """The tables that the terminal also prints."""
    for block in view:
        if not isinstance(block, blocks.Table):
            yield paragraph(block.text)
            continue
        for part in split(block, 100):
            columns = [
                BookColumn([text], "text" if part.holds_words(k) else "number") for k, text in enumerate(part.headings)
            ]
            yield BookTable(
                columns, [row(*line.cells, tone=line.tone) for line in part.rows], [part.title] if part.title else []
            )
