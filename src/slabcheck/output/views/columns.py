"""Shows how tables were read: in full for `slabcheck columns`, and in brief for whoever signs the result."""

from collections.abc import Iterator, Sequence

from ...model.sources import ColumnAccount, ColumnOutcome, TableAccount
from ...model.text import Lang, Text
from ..layout.blocks import Block, Paragraph, Row, Table, Tone
from ..layout.widths import shortened

OUTCOMES: dict[ColumnOutcome, Text] = {
    "read": Text("read", "読込み"),
    "guessed": Text("guessed", "推定"),
    "unreadable": Text("unreadable", "読込み不可"),
    "unread": Text("not read", "未読"),
    "carried": Text("carried", "引継ぎ"),
}
_TONES: dict[ColumnOutcome, Tone] = {"guessed": "warning", "unread": "warning", "unreadable": "bad", "carried": "faint"}
_TITLE = Text("{}: {}, header on line {}, rows: {:,}", "{}: {}、見出しは {} 行目、データ {:,} 行")
_KINDS = {"cases": Text("cases", "ケースの表"), "axles": Text("weighed axles", "軸重の表")}
_HEADER, _OUTCOME, _KEY = Text("Header", "見出し"), Text("Outcome", "扱い"), Text("Key", "キー")
_READ, _NOT_READ = Text("Read: {}", "読み込んだ列: {}"), Text("Not read: {}", "読んでいない列: {}")
_MORE = Text(", and {:,} more", " ほか {:,} 列")
_MOST_NAMES = 12
_CELLS_WIDTH = 16


def title(source: TableAccount, lang: Lang) -> str:
    file = f"{source.file} [{source.sheet}]" if source.sheet and source.sheet not in source.file else source.file
    return _TITLE.fill(file, _KINDS[source.kind], source.header_line, source.rows)(lang)


def _header(column: ColumnAccount, lang: Lang) -> str:
    return column.header or Text("column {}", "{} 列目").fill(column.number)(lang)


def brief_lines(source: TableAccount, lang: Lang) -> Iterator[str]:
    """Say which column became which key, what is in doubt, and what was left."""
    comma = Text(", ", "、")(lang)
    if read := [
        f"{_header(c, lang)} → {c.key}" if c.header != c.key else c.header
        for c in source.columns
        if c.outcome == "read"
    ]:
        yield _READ.fill(comma.join(read))(lang)
    for column in source.columns:
        if column.outcome not in ("read", "carried"):
            yield f"{_header(column, lang)} ({OUTCOMES[column.outcome](lang)}): {column.reason}"
    if left := [_header(column, lang) for column in source.columns if column.outcome == "carried"]:
        more = _MORE.fill(len(left) - _MOST_NAMES)(lang) if len(left) > _MOST_NAMES else ""
        yield _NOT_READ.fill(comma.join(left[:_MOST_NAMES]) + more)(lang)
    yield from source.notes


def brief_blocks(sources: Sequence[TableAccount], lang: Lang) -> Iterator[Block]:
    """The account of a run's tables. `sources` must be in the same language."""
    for source in sources:
        yield Paragraph(title(source, lang), "strong")
        yield from (Paragraph(line, lead="- ") for line in brief_lines(source, lang))


def _cut(cells: Sequence[str]) -> str:
    """Join a column's first cells, cut to a width that leaves the keys whole at 80 columns."""
    return shortened(", ".join(cells), _CELLS_WIDTH)


def full_blocks(source: TableAccount, first_cells: Sequence[Sequence[str]], lang: Lang) -> Iterator[Block]:
    """Every column with its outcome and first cells, then the reasons, each with the columns that share it."""
    rows = [
        Row(
            [
                str(column.number),
                column.header,
                OUTCOMES[column.outcome](lang),
                column.key or "",
                _cut(cells),
            ],
            _TONES.get(column.outcome, ""),
        )
        for column, cells in zip(source.columns, first_cells, strict=True)
    ]
    headings = ["", *(text(lang) for text in (_HEADER, _OUTCOME, _KEY, Text("First cells", "先頭のセル")))]
    yield Table(title(source, lang), headings, rows, labels=2, words=(2, 3, 4))
    reasons: dict[str, list[int]] = {}
    for column in source.columns:
        reasons.setdefault(column.reason, []).append(column.number)
    for reason, numbers in reasons.items():
        yield Paragraph(f"{_ranges(numbers)}: {reason}", lead="- ")
    yield from (Paragraph(note, lead="- ") for note in source.notes)


def _ranges(numbers: Sequence[int]) -> str:
    """Write 1, 2, 3, 5 as 1-3, 5."""
    starts = [number for number in numbers if number - 1 not in numbers]
    ends = [number for number in numbers if number + 1 not in numbers]
    return ", ".join(str(start) if start == end else f"{start}-{end}" for start, end in zip(starts, ends, strict=True))
