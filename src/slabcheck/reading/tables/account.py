"""Keeps the account of a table: what became of each column, and of the rows and cells that were out of the ordinary."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from ...model.sources import ColumnAccount, TableAccount
from ...model.text import Lang, Text, joined
from ...model.units import UNITS
from .layout.data_rows import PassedRow
from .layout.sheet_choice import SheetLayout
from .meaning.decision import Decision

OddRow = Literal["hidden", "struck", "empty", "short"]
"""The kinds of row that are read, and named."""

_MOST_LINES = 5
_MOST_NAMES = 100
_PASSED: dict[PassedRow, Text] = {
    "title": Text("above the header", "見出しより上"),
    "section": Text("section or blank", "区切り・未記入"),
    "header": Text("header", "見出し"),
    "total": Text("total", "集計"),
    "note": Text("note", "注"),
}
_ODD: dict[OddRow, Text] = {
    "hidden": Text("Read {0:,} hidden {1} like the others: {2}", "非表示の {0:,} 行も読みました: {2}"),
    "struck": Text("Read {0:,} struck-out {1} like the others: {2}", "取り消し線のある {0:,} 行も読みました: {2}"),
    "empty": Text(
        "Computed from the defaults alone, having no value: {0:,} {1}, {2}",
        "値がなく、既定値だけで計算した {0:,} 行: {2}",
    ),
    "short": Text("Found {0:,} {1} shorter than the header: {2}", "見出しより短い行が {0:,} 行あります: {2}"),
}
_PASSED_OVER = Text("Passed over {0:,} {1}: {2}", "{0:,} 行を読み飛ばしました: {2}")
_EMPTY_CELLS = Text("Empty cells, left to any defaults: {}", "空欄のセル (既定値があれば使用): {}")
_UNUSED_CELLS = Text("Cells not understood, and not needed here: {}", "読めないが、この計算には不要なセル: {}")
_JOINED = Text("Read {0:,} rows as the steps of {1:,} {2}.", "{0:,} 行を、{1:,} 体の供試体の載荷段階として読みました。")


def listed(names: Iterable[str]) -> str:
    """Join names for a message, cutting a very long list."""
    found = list(names)
    return ", ".join(found[:_MOST_NAMES]) + (", …" if len(found) > _MOST_NAMES else "")


def _plural(count: int, noun: str = "row") -> str:
    return noun + "s" * (count > 1)


def _counted(text: Text, cells: Counter[str]) -> list[Text]:
    return [text.fill(listed(f"{header} ×{count:,}" for header, count in (+cells).items()))] if +cells else []


class AccountKeeper:
    """Collects the account while a table is read."""

    def __init__(
        self, file: str, kind: Literal["cases", "axles"], layout: SheetLayout, decisions: Sequence[Decision]
    ) -> None:
        self.file, self.decisions, self._kind = file, list(decisions), kind
        self._sheet, self._header_line = layout.source.sheet, layout.header_rows[0].line
        self._counts: Counter[PassedRow | OddRow] = Counter()
        self._lines: dict[PassedRow | OddRow, list[int]] = defaultdict(list)
        self.rows = self.joined_rows = self.specimens = 0
        self.unnamed: set[int] = set()
        """The columns with no header that have something in them."""
        self.empty_cells: Counter[str] = Counter()
        """By header."""
        self.unused_bad_cells: Counter[str] = Counter()
        """By header, those that refused no row, as the command does not use their key."""
        self.remarks: dict[Text, None] = {}

    def add_row(self, kind: PassedRow | OddRow, line: int) -> None:
        self._counts[kind] += 1
        if self._counts[kind] <= _MOST_LINES:
            self._lines[kind].append(line)

    def _where(self, kind: PassedRow | OddRow) -> Text:
        lines = ", ".join(map(str, self._lines[kind])) + (", …" if self._counts[kind] > _MOST_LINES else "")
        return Text("lines {}" if self._counts[kind] > 1 else "line {}", "{} 行目").fill(lines)

    def row_notes(self) -> Iterator[Text]:
        """Yield the notes that are whole once the last row has been read."""
        yield from self.remarks
        if passed := [kind for kind in _PASSED if self._counts[kind]]:
            parts = (Text("{} ({})", "{} ({})").fill(self._where(kind), _PASSED[kind]) for kind in passed)
            count = sum(self._counts[kind] for kind in passed)
            yield _PASSED_OVER.fill(count, _plural(count), joined(parts, Text("; ", "、")))
        for kind, text in _ODD.items():
            if count := self._counts[kind]:
                yield text.fill(count, _plural(count), self._where(kind))
        if self.specimens:
            yield _JOINED.fill(self.joined_rows, self.specimens, _plural(self.specimens, "specimen"))
        yield from _counted(_EMPTY_CELLS, self.empty_cells)

    def notes(self) -> list[Text]:
        """Return every note, once the last case has been run."""
        return [*self.row_notes(), *_counted(_UNUSED_CELLS, self.unused_bad_cells)]

    def columns(self) -> list[Decision]:
        """The decisions on the columns that have a header or something in them."""
        return [
            found for found in self.decisions if found.header.names or found.path or found.header.at in self.unnamed
        ]

    def account(self, lang: Lang) -> TableAccount:
        columns = [
            ColumnAccount(
                number=found.header.at + 1,
                header=" ".join(found.header.full.split()),
                outcome=found.outcome,
                key=found.meaning.key.path if found.meaning and found.outcome != "carried" else None,
                unit=UNITS[found.meaning.unit].label(lang)
                if found.path and found.meaning and found.meaning.unit
                else None,
                mapped=found.mapped,
                reason=found.reason(lang),
            )
            for found in self.columns()
        ]
        notes = [note(lang) for note in self.notes()]
        return TableAccount(
            file=self.file,
            sheet=self._sheet,
            kind=self._kind,
            header_line=self._header_line,
            rows=self.rows,
            columns=columns,
            notes=notes,
        )
