"""The table of `--cases`: its rows as layers, the columns that go on to the output, and the notes on it."""

from collections.abc import Collection, Iterator, Sequence
from functools import partial
from pathlib import Path

from ...model.faults import Fault, InputError, Place
from ...model.keys import alternatives
from ...model.text import Lang, Text
from .. import limits
from ..values.names import normal
from ..values.typed import printable
from . import words
from .account import listed
from .case_plan import arrange_cases
from .headers import SIZE, SPACING, TEST_LOAD, TEST_PASSES, case_column, is_part, was_read
from .mapping import Mapped
from .plan import Use
from .table import Kind, Part, Table, find_table

COLUMN = Text("column {}", "{} 列目")
_EXAMPLE = "slab.span_m, 支間(m), 床版厚(cm)"
_READ = Text("Columns read: {}", "読み込んだ列: {}")
_DEFAULTS = Text("Not in the table, so the same for every row: {}", "表になく、全行で共通としたキー: {}")
_CARRIED = Text(
    "Columns that are not keys, and are only carried through: {}", "キーではないため出力に引き継ぐだけの列: {}"
)
_UNREAD = Text(
    "Only the sheet {} was read, not {}. --sheet chooses.",
    "シート {} だけを読みました。{} は読んでいません (--sheet で選べます)。",
)
_NO_ROWS = Text("There is no row under the header.", "見出しの下に行がありません。")


def _key(use: Use) -> str:
    if use.path in (TEST_LOAD, TEST_PASSES):
        return "test.steps"
    return use.path.removesuffix(SIZE).removesuffix(SPACING) if is_part(use.meaning.key) else use.path


def _distinct(names: dict[int, str]) -> dict[int, str]:
    found: dict[str, int] = {}
    for at, name in names.items():
        found[f"{name} ({at + 1})" if name in found else name] = at
    return {at: name for name, at in found.items()}


class CaseTable:
    """`given` are the keys that the files and the options give."""

    def __init__(
        self, path: Path, mappings: Sequence[Mapped], sheet: str | None, given: Collection[str], lang: Lang
    ) -> None:
        kind = Kind(case_column, partial(arrange_cases, given=given), _EXAMPLE, limits.CASES, named=True)
        self.grid, self._others = find_table(path, kind, mappings, sheet)
        self._table = Table(path, self.grid, kind, mappings, printable(path))
        self.file, self.length, self.matched = self._table.file, self._table.length, self._table.plan.matched
        self._uses, self._lang = dict(sorted(self._table.plan.uses.items())), lang
        self.keys = {_key(use) for use in self._uses.values()}
        self._unnamed: set[int] = set()
        """Columns with no header that have something in them."""

    def parts(self, unneeded: Collection[str]) -> Iterator[Part]:
        part = None
        for part in self._table.parts(unneeded):
            self._unnamed |= {at for at, cells in enumerate(part.cells) if not self._header(at) and any(cells)}
            yield part
        if part is None:
            raise InputError(Fault(Place(self.file, self.grid.line), _NO_ROWS))

    def _header(self, at: int, full: bool = False) -> str:
        if at >= len(self.grid.headings):
            return ""
        return self.grid.headings[at].full if full else self.grid.headings[at].short

    def _columns(self, part: Part, positions: list[int], full: bool) -> dict[str, Sequence[str]]:
        names = {at: self._header(at, full) or COLUMN.fill(at + 1)(self._lang) for at in positions}
        return {name: part.cells[at] for at, name in _distinct(names).items()}

    def carried(self, part: Part) -> dict[str, Sequence[str]]:
        """Every column but those that have been read since format 1 began, and dotted keys."""
        gone = {
            at
            for at, use in self._uses.items()
            if not use.mapped
            and use.meaning.established
            and (was_read(use.heading.short) or "." in use.title)
            and not use.path.startswith(("deck.", "repair.", "project."))
        }
        width = len(self.grid.headings)
        kept = [at for at in range(len(part.cells)) if at not in gone and (at < width or at in self._unnamed)]
        return self._columns(part, kept, full=False)

    def own(self, part: Part) -> dict[str, Sequence[str]]:
        kept = [at for at in range(len(part.cells)) if self._header(at) or at in self._unnamed]
        return self._columns(part, kept, full=True)

    def notes(self, defaults: Sequence[str], ended: bool) -> Iterator[Text]:
        """`defaults` are the keys that the files give. What is said of the rows waits for the last of them."""
        if self._others:
            yield _UNREAD.fill(f"[{self.grid.source.sheet}]", listed(f"[{other.sheet}]" for other in self._others))
        read: dict[str, list[str]] = {}
        for use in self._uses.values():
            if use.mapped or not normal(use.title).startswith(use.meaning.key.stem) or is_part(use.meaning.key):
                read.setdefault(_key(use), []).append(use.title)
        if read:
            yield _READ.fill(listed(f"{' + '.join(titles)} → {key}" for key, titles in read.items()))
        if common := [path for path in defaults if not self.keys & {path, *alternatives(path)}]:
            yield _DEFAULTS.fill(listed(common))
        if named := [words.one_line(h.full) for h in self.grid.headings if h.names and h.at not in self._uses]:
            yield _CARRIED.fill(listed(named))
        if ended:
            if unnamed := listed(str(at + 1) for at in sorted(self._unnamed - self._uses.keys())):
                yield Text(
                    "Columns with no header, carried through: {}", "見出しがなく、出力に引き継ぐ列: {} 列目"
                ).fill(unnamed)
            yield from self._table.account.texts()
