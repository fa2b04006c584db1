"""Data, told from the other rows under a header: sections, repeated headers, totals and notes."""

import re
from collections.abc import Iterator
from operator import itemgetter

from ...model.faults import BadValue
from ...model.text import Text
from ..values.typed import fold, unit_named
from . import words
from .account import Account, Reason
from .cells import can_read
from .heading import Heading, is_unit, weigh
from .plan import Plan
from .sources.rows import Row

_MAY_BE_LABEL = re.compile("[計平最準央数※注例]|[TtSsAaMm](?i:otal|um|verage|ean|ax|in)").search
_NEW_HEADER = Text(
    "Another header begins here, unlike that of line {}. The rows from here on were not read. "
    "Give each table a sheet or a file of its own.",
    "ここから {} 行目とは別の見出しが始まるため、以降の行は読んでいません。表ごとにシートかファイルを分けてください。",
)


def _folded(row: Row) -> dict[int, str]:
    return {at: fold(cell) for at, cell in row.own().items()}


class Sieve:
    """A row that has a number under a key, and no odd label, is data. Only the others are looked at closely."""

    def __init__(self, plan: Plan, account: Account, named: bool) -> None:
        """`named` says that a row is something even if it gives no value, as a case is and an axle is not."""
        self._plan, self._account, self._named = plan, account, named
        self._width = len(plan.grid.headings)
        self._values = sorted(at for at, use in plan.uses.items() if use.meaning.key.kind != "text")
        self._values += [h.at for h in plan.grid.headings if h.twin_of in self._values]
        self._names = [use.heading.at for use in plan.giving("name")]
        self._repeats = [_folded(row) for row in (*plan.grid.titles, *plan.grid.header)]
        self._last_named = max((h.at for h in plan.grid.headings if h.names), default=0)
        self._after_total = False
        data = [row.own() for row in plan.grid.sample if self._has_values(row) and not self._labels_a_sum(row)]
        # Rows of data are often numbered, and the title of a section or a mean is not.
        first = set(range(min(self._values, default=0))) - set(self._names)
        self._always = first.intersection(*data) if len(data) > 1 else set()
        self._bridges = len(data) > 1 and all(any("橋" in own.get(at, "") for at in self._names) for own in data)

    @staticmethod
    def _labels_a_sum(row: Row) -> bool:
        return any(
            sums.fullmatch(words.bare(cell)) for cell in row.cells[:4] for sums in (words.TOTAL, words.STATISTIC)
        )

    def _has_values(self, row: Row) -> bool:
        return any(words.is_value(row.cells[at]) for at in self._values if at < len(row.cells))

    def rows(self) -> Iterator[Row]:
        """The rows of data, each at least as long as the header."""
        width, account = self._width, self._account
        values = self._values or [0]
        # Given one position, itemgetter would return a cell in place of a tuple.
        labels = itemgetter(0, 0, *[*range(1, min(self._values, default=0)), *self._names])
        repeated = {"\0".join(labels([*row.cells, *[""] * width])) for row in self._plan.grid.header}
        for position, row in enumerate(self._plan.grid.rows):
            cells, short = row.cells, False
            if len(cells) < width:
                short = not row.whole and len(cells) <= self._last_named and not row.fault
                cells += [""] * (width - len(cells))
            label = "\0".join(labels(cells))
            for at in values:
                if numbered := cells[at][:1].isdigit() or "@" in cells[at]:
                    break
            if (numbered and position and label not in repeated and not _MAY_BE_LABEL(label)) or row.fault:
                self._after_total = False
            elif reason := self._reason(row, first=not position):
                self._after_total = reason == "total"
                account.add(reason, row.line)
                continue
            if row.hidden:
                account.add("hidden", row.line)
            yield row._replace(short=True) if short else row

    def _reason(self, row: Row, first: bool) -> Reason | None:
        own = _folded(row)
        if not own:
            return "section"
        if any(own == other or (len(own) > 1 and own.items() <= other.items()) for other in self._repeats):
            return "header"
        if first and len(own) > 3 and [cell.strip("()") for cell in own.values()] == _numbers(len(own)):
            return "header"
        if self._is_total(row, own):
            return "total"
        at, label = next(iter(own.items()))
        if words.EXAMPLE_ROW.fullmatch(words.bare(label)):
            return "note"
        # A merge from above gives a row values, but one from the row's own label does not.
        filled = [k for k in self._values if row.cells[k].strip() and row.merged.get(k) != (row.line, at) and k != at]
        if words.NOTE.match(label) and not words.is_value(label) and not words.is_unknown(label):
            return None if any(self._is_value(k, row.cells[k]) for k in filled) else "note"
        if not self._has_values(row):
            self._refuse_new_header(row)
        if filled or (at in self._values and words.is_value(label)):
            return None
        if len(own) == 1 and self._is_section(row, at, label):
            return "section"
        if self._named and self._values and at not in self._values:
            self._account.add("empty", row.line)
        return None

    def _is_value(self, at: int, cell: str) -> bool:
        use = self._plan.uses.get(at)
        return words.is_value(cell) or bool(use and can_read(use.meaning, [cell]))

    def _is_total(self, row: Row, own: dict[int, str]) -> bool:
        name = next((words.bare(own[at]) for at in self._names if at in own), "")
        labels = [name] if name and not words.is_value(name) else []
        reach = max(min(own), min(self._values, default=0))
        labels = labels or [words.bare(cell) for at, cell in own.items() if at <= reach]
        if any(map(words.TOTAL.fullmatch, labels)):
            return True
        if not any(map(words.STATISTIC.fullmatch, labels)):
            return False
        # A case may well be named "max", and then is filled in as the others are.
        return not self._named or self._after_total or (bool(self._names) and not name) or bool(self._always - set(own))

    def _is_section(self, row: Row, at: int, label: str) -> bool:
        if words.RULE.fullmatch(label) and at not in self._values:
            return True
        if words.is_unknown(label):
            return False
        if any(row.merged.get(k) == (row.line, at) and self._plan.grid.headings[k].twin_of != at for k in self._values):
            return True
        if not self._values:
            return label != words.bare(label)
        if at in self._values:
            # Where it is all that a row has to give, it is a bad value.
            return label != words.bare(label) or (len(self._plan.uses) > 1 and bool(words.SECTION.fullmatch(label)))
        if words.SECTION.fullmatch(label):
            return True
        if at in self._names:
            of_bridges = "橋" in self._plan.uses[at].title and not label.isascii()
            return "橋" not in label and (self._bridges or of_bridges or bool(self._always))
        return bool(self._names)

    def _refuse_new_header(self, row: Row) -> None:
        """The rows under it would be read by the wrong names, or in the wrong units."""
        for at, cell in row.own().items():
            use = self._plan.uses.get(at)
            if use and use.meaning.key.kind not in ("text", "choice"):
                units = unit_named(words.bare(cell).strip("()")) and all(map(is_unit, row.own().values()))
                if units or weigh(Heading(at, row.line, (cell,)), self._plan.recognise):
                    raise BadValue(_NEW_HEADER.fill(self._plan.grid.line), row.line)


def _numbers(count: int) -> list[str]:
    return [str(number) for number in range(1, count + 1)]
