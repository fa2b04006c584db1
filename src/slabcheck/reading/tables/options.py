"""All the tables of one run, with the options that are about them. An option that applies to nothing is named."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from ...model.cases import Cases
from ...model.faults import Fault, InputError, Place, usage
from ...model.text import Lang, Text
from .axle_headers import axle_column
from .axles import KEY, AxleFiles
from .cases import CaseTable
from .headers import case_column
from .mapping import OPTION, Mapped, checked, no_such_column
from .sources.kinds import is_workbook
from .table import Part

_NO_BOOK = Text(
    "No workbook is read here. Give one with --cases, or remove this.",
    "読み込むブックがありません。--cases で指定するか、このオプションを除いてください。",
)
_AXLES = {KEY, "traffic.axles"}


class Tables:
    def __init__(
        self,
        table: Path | None,
        sheet: str | None,
        columns: Mapping[str, Mapping[str, str]],
        given: Sequence[str],
        remarks: list[Fault],
    ) -> None:
        """`columns` are by their origin, the later winning. `given` are the keys that the files and options give."""
        self.path, self._given, self._remarks = table, given, remarks
        self._mappings = checked(Mapped(*pair, origin) for origin, pairs in columns.items() for pair in pairs.items())
        self._matched: set[Mapped] = set()
        # A sheet is of the table of cases, unless only an axle file can have one.
        of_axles = KEY in given and not (table and is_workbook(table))
        self._sheet, self._axle_sheet = None if of_axles else sheet, sheet if of_axles else None
        self._axles = AxleFiles(self._mappings, self._axle_sheet, remarks)
        if table is None and self._sheet is not None:
            raise usage("--sheet", _NO_BOOK)
        if table is None:
            self._refuse_unmatched(KEY in given)

    def _refuse_unmatched(self, axles: bool) -> None:
        """A file's `[columns]` may serve several tables, but an option is for this run."""
        left = [mapped for mapped in self._mappings if mapped.origin == OPTION and mapped not in self._matched]
        if left := [mapped for mapped in left if not (axles and mapped.suits(axle_column))]:
            raise InputError(*map(no_such_column, left))

    def _remark(self, remark: Fault) -> None:
        if remark not in self._remarks:
            self._remarks.append(remark)

    def open(self, path: Path, lang: Lang) -> CaseTable:
        mappings = [mapped for mapped in self._mappings if mapped.suits(case_column)]
        table = CaseTable(path, mappings, self._sheet, self._given, lang)
        self._matched |= table.matched
        self._refuse_unmatched(KEY in self._given or KEY in table.keys)
        return table

    def parts(self, table: CaseTable, defaults: Sequence[str], axles: bool, wear: bool, water: bool) -> Iterator[Part]:
        def tell(ended: bool) -> None:
            for text in table.notes(defaults, ended):
                self._remark(Fault(Place(table.file), text))

        tell(ended=False)
        age = wear or (axles and bool(_AXLES & {*self._given, *table.keys}))
        needed = {"traffic.opened_year": age, "slab.environment": water or axles}
        for part in table.parts([path for path in needed if not needed[path]]):
            if part.last:
                tell(ended=True)
            yield part

    def weigh(self, cases: Cases) -> None:
        self._axles.weigh(cases)

    def finish(self) -> None:
        for mapped in self._mappings:
            if mapped not in self._matched | self._axles.matched:
                self._remark(no_such_column(mapped))
        if self._axle_sheet is not None and not self._axles.known:
            self._remark(Fault(Place("--sheet"), _NO_BOOK))
