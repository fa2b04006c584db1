"""All the tables of one run, with the options that are about them. An option that applies to nothing is named."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from ...model.cases import Cases
from ...model.columns import Mask
from ...model.faults import BadValue, Fault, InputError, Place, usage
from ...model.text import Lang, Text
from ..files.named import existing_files
from .account import AccountKeeper
from .axles import KEY, AxleFiles
from .cases import CaseBatch, CaseTable
from .cells.files import is_workbook, open_sheets
from .meaning.axle_columns import match_axle_header
from .meaning.case_names import match_case_header
from .meaning.mapping import OPTION, ColumnMapping, checked_mappings, no_such_column

_NO_BOOK = Text(
    "No workbook is read here. Give one with --cases, or remove this.",
    "読み込むブックがありません。--cases で指定するか、このオプションを除いてください。",
)


class RunTables:
    """The table of cases, if there is one, and the axle files."""

    def __init__(
        self,
        table: Path | None,
        sheet: str | None,
        columns: Mapping[str, Mapping[str, str]],
        given: Sequence[str],
        remarks: list[Fault],
    ) -> None:
        """`columns` are by their origin, the later winning. `given` are the keys that the files and options give."""
        self.given, self.any_sheet, self._remarks = given, sheet, remarks
        pairs = (ColumnMapping(*pair, origin) for origin, pairs in columns.items() for pair in pairs.items())
        self.mappings = checked_mappings(pairs, (match_case_header, match_axle_header))
        self._matched: set[ColumnMapping] = set()
        # A sheet is of the table of cases, unless only an axle file can have one.
        of_axles = KEY in given and not (table and is_workbook(table))
        self._sheet, self._axle_sheet = None if of_axles else sheet, sheet if of_axles else None
        self._axles = AxleFiles(self.mappings, self._axle_sheet)
        self._table: CaseTable | None = None
        self.accounts: dict[AccountKeeper, None] = {}
        """Of the tables that the run has read, in order."""
        if table is None and self._sheet is not None:
            raise usage("--sheet", _NO_BOOK)
        if table is None:
            self._refuse_unmatched(KEY in given)

    def _refuse_unmatched(self, axles: bool) -> None:
        """A file's `[columns]` may serve several tables, but an option is for this run."""
        left = [mapping for mapping in self.mappings if mapping.origin == OPTION and mapping not in self._matched]
        if left := [mapping for mapping in left if not (axles and mapping.suits(match_axle_header))]:
            raise InputError(*map(no_such_column, left))

    def _note(self, file: str, texts: Iterable[Text]) -> None:
        for remark in (Fault(Place(file), text) for text in texts):
            if remark not in self._remarks:
                self._remarks.append(remark)

    def open(self, path: Path, paths: set[Path]) -> int:
        """Open the table of cases, and estimate its rows. `paths` is given every file that its cells name."""
        mappings = [mapping for mapping in self.mappings if mapping.suits(match_case_header)]
        self._table = table = CaseTable(path, mappings, self._sheet, self.given, paths)
        self._matched |= table.reader.matched
        self._refuse_unmatched(KEY in self.given or KEY in table.keys)
        self.accounts[table.account] = None
        return table.reader.length

    def batches(self, defaults: Sequence[str], lang: Lang) -> Iterator[CaseBatch]:
        """Yield the cases of the open table. `defaults` are the keys that the files give."""
        assert self._table is not None
        self._note(self._table.file, self._table.column_notes(defaults))
        for batch in self._table.batches(lang):
            if batch.is_last:
                self._note(self._table.file, self._table.row_notes())
            yield batch

    def keys_in_question(self, cases: Cases) -> list[str]:
        """List the keys for which it matters whether the command uses them."""
        bad = [path for layer, _ in cases.stack for path in layer.bad_cells]
        return [*bad, KEY] if cases.column(KEY).values else bad

    def settle(self, cases: Cases, used: Mapping[str, Mask]) -> None:
        """Refuse the cases that use a bad cell, and read the axle files if any case uses them."""
        if self._table:
            self._table.refuse_bad_cells(cases, used)
        if cases.column(KEY).values and used[KEY].any():
            for account in self._axles.weigh(cases):
                self.accounts[account] = None
                self._note(account.file, account.notes())

    def finish(self) -> None:
        """Add the notes that only the end of a run can tell."""
        if self._table:
            self._note(self._table.file, self._table.account.notes())
        for mapping in self.mappings:
            if (
                mapping not in self._matched | self._axles.matched
                and (remark := no_such_column(mapping)) not in self._remarks
            ):
                self._remarks.append(remark)
        if self._axle_sheet is not None and not self._axles.known:
            self._note("--sheet", [_NO_BOOK])


def files_named_in(table: Path) -> set[Path]:
    """Find the files that any cell of a table names. This serves a table that could not be read to its end."""
    cells: set[str] = set()
    with suppress(BadValue):
        for source in open_sheets(table):
            with suppress(BadValue):
                cells.update(cell for row in source.open().rows for cell in row.cells if _has_suffix(cell))
    return existing_files(table.parent, cells)


def _has_suffix(cell: str) -> bool:
    _, dot, suffix = cell.strip().rpartition(".")
    return bool(dot) and suffix.isalpha()
