"""What was done with a table, in a few lines."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Literal

from ...model.text import Text, joined

Reason = Literal["title", "section", "header", "total", "note", "hidden", "empty", "short"]

_MOST_LINES = 5
_MOST_NAMES = 100
_PASSED: dict[Reason, Text] = {
    "title": Text("above the header", "見出しより上"),
    "section": Text("section or blank", "区切り・未記入"),
    "header": Text("header", "見出し"),
    "total": Text("total", "集計"),
    "note": Text("note", "注"),
}


def listed(names: Iterable[str]) -> str:
    found = list(names)
    return ", ".join(found[:_MOST_NAMES]) + (", …" if len(found) > _MOST_NAMES else "")


class Account:
    def __init__(self) -> None:
        self._counts: Counter[Reason] = Counter()
        self._lines: dict[Reason, list[int]] = defaultdict(list)
        self.empty_cells: Counter[str] = Counter()
        """By header."""
        self.bad_cells: Counter[str] = Counter()
        """By header, those that refused no row, as nothing needs them."""
        self.notes: dict[Text, None] = {}

    def add(self, reason: Reason, line: int) -> None:
        self._counts[reason] += 1
        if self._counts[reason] <= _MOST_LINES:
            self._lines[reason].append(line)

    def _where(self, reason: Reason) -> Text:
        lines = ", ".join(map(str, self._lines[reason])) + (", …" if self._counts[reason] > _MOST_LINES else "")
        return Text("lines {}" if self._counts[reason] > 1 else "line {}", "{} 行目").fill(lines)

    def _rows(self, count: int, kind: str = "") -> Text:
        return Text(f"{count:,} {kind}row{'s' * (count > 1)}", f"{count:,} 行")

    def texts(self) -> Iterator[Text]:
        yield from self.notes
        if passed := [reason for reason in _PASSED if self._counts[reason]]:
            parts = (Text("{} ({})", "{} ({})").fill(self._where(reason), _PASSED[reason]) for reason in passed)
            count = self._rows(sum(self._counts[reason] for reason in passed))
            yield Text("Passed over {}: {}", "{}を読み飛ばしました: {}").fill(count, joined(parts, Text("; ", "、")))
        if count_ := self._counts["hidden"]:
            text = Text("Read {} like the others: {}", "非表示の {}も読みました: {}")
            yield text.fill(self._rows(count_, "hidden "), self._where("hidden"))
        if count_ := self._counts["empty"]:
            text = Text(
                "Computed from the defaults alone, having no value: {}, {}", "値がなく、既定値だけで計算した {}: {}"
            )
            yield text.fill(self._rows(count_), self._where("empty"))
        if count_ := self._counts["short"]:
            text = Text("Found {} shorter than the header: {}", "見出しより短い行が {}あります: {}")
            yield text.fill(self._rows(count_), self._where("short"))
        for cells, text in (
            (self.empty_cells, Text("Empty cells, left to any defaults: {}", "空欄のセル (既定値があれば使用): {}")),
            (
                self.bad_cells,
                Text("Cells not understood, and not needed here: {}", "読めないが、この計算には不要なセル: {}"),
            ),
        ):
            if +cells:
                yield text.fill(listed(f"{header} ×{count:,}" for header, count in (+cells).items()))
