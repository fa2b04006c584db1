"""Tables of weighed axles: an axle, a bin of a histogram or a vehicle to a row."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...formulas.number import Floats
from ...model.cases import Cases
from ...model.faults import Fault, InputError, Place
from ...model.keys import AXLE_COUNT, AXLE_LOAD
from ...model.text import Text
from ...model.traffic import AxleFile
from .. import limits
from ..values.ranges import implausible, why_implausible
from ..values.typed import escaped, fold
from . import words
from .account import listed
from .axle_headers import axle_column, is_count
from .axle_plan import EXAMPLE, arrange_axles, counts_in
from .grid import Grid, grid_of
from .mapping import Mapped, with_mappings
from .plan import title
from .sources.rows import Source
from .table import Kind, Part, Table, find_table, placed

KEY = "traffic.axle_file"
_KIND = Kind(axle_column, arrange_axles, EXAMPLE, limits.AXLE_ROWS, named=False)
_MOST_FAULTS = 20
_EMPTY = Text("The cell is empty. Fill it, or remove the row.", "空欄です。値を入れるか、行を除いてください。")
_SEVERAL = Text(
    "Several sheets hold axles: {}. Choose one with --sheet. To add them up, name them alike, as Day 1, Day 2.",
    "軸重のシートが複数あります: {}。--sheet で選ぶか、合算するなら 1日目、2日目 のように同じ形の名前にしてください。",
)


def _is_no_axle(fault: Fault) -> bool:
    """A dash, where a vehicle has fewer axles than the table has columns."""
    return fault.unknown and not is_count(fault.path or "") and bool(re.match('"[-─－―—ー]+"', fault.text.en))


def _faults(part: Part, loads: list[str], titles: dict[str, str]) -> list[Fault]:
    layer = part.layer
    faults = [f for found in layer.faults.values() for f in found if len(loads) == 1 or not _is_no_axle(f)]
    refused = {fault.place.line for fault in faults}
    for key, paths in ((AXLE_LOAD, loads), (AXLE_COUNT, list(filter(is_count, layer.columns)))):
        for path in paths:
            column = layer.columns[path]
            for row in np.flatnonzero(implausible(key, column.data))[:_MOST_FAULTS].tolist():
                place = layer.place(path, row)
                faults.append(Fault(place, why_implausible(key, column.value(row), place.unit)))
        if paths:
            empty = ~np.any([layer.columns[path].known for path in paths], axis=0)
            rows = [row for row in np.flatnonzero(empty).tolist() if part.lines[row] not in refused]
            faults += [
                Fault(layer.place("", row)._replace(key=titles[paths[0]]), _EMPTY) for row in rows[:_MOST_FAULTS]
            ]
    return sorted(faults, key=lambda fault: fault.place.line or 0)[:_MOST_FAULTS]


def _pattern(source: Source) -> str:
    """A sheet's name without its number, date or day of the week."""
    return re.sub(r"[0-9]+|[月火水木金土日]曜日?|\([月火水木金土日]\)", "#", fold(source.sheet or ""))


def _is_survey(source: Source) -> bool:
    name = _pattern(source)
    return source.visible and not words.EXAMPLE_SHEET.search(name) and not words.TOTAL_SHEET.search(name)


def _tally(loads: Sequence[Floats], counts: Sequence[Floats]) -> tuple[Floats, Floats]:
    distinct, index = np.unique(np.concatenate([np.zeros(0), *loads]), return_inverse=True)
    return distinct, np.bincount(index, np.concatenate([np.zeros(0), *counts]), len(distinct)).astype(float)


class AxleFiles:
    """Reads each file once in a run."""

    def __init__(self, mappings: Sequence[Mapped], sheet: str | None, remarks: list[Fault]) -> None:
        self._mappings = [mapped for mapped in mappings if mapped.suits(axle_column)]
        self._sheet, self._remarks = sheet, remarks
        self.known: dict[Path, AxleFile | InputError] = {}
        self.matched: set[Mapped] = set()

    def _note(self, file: str, text: Text) -> None:
        if (remark := Fault(Place(file), text)) not in self._remarks:
            self._remarks.append(remark)

    def _grids(self, path: Path) -> Iterator[tuple[str, Grid]]:
        """Sheets that are numbered alike are one survey. Of any others, only the user can tell."""
        file, (best, others) = escaped(path), find_table(path, _KIND, self._mappings, self._sheet)
        sheets = [best.source, *others]
        read = sorted(filter(_is_survey, sheets), key=lambda source: source.sheet or "") or [best.source]
        names = listed(f"[{source.sheet}]" for source in read)
        if len(read) > 1 and (len(set(map(_pattern, read))) > 1 or _pattern(read[0]) == "sheet#"):
            raise InputError(Fault(Place(file), _SEVERAL.fill(names)))
        if len(read) > 1:
            self._note(file, Text("These sheets were added up: {}", "次のシートを合算しました: {}").fill(names))
        if left := listed(f"[{source.sheet}]" for source in sheets if source not in read):
            self._note(
                file, Text("Only {} was read, not {}.", "{} だけを読みました。{} は読んでいません。").fill(names, left)
            )
        for source in read:
            name = f"{file} [{source.sheet}]" if len(read) > 1 else file
            with placed(name):
                grid = best if source is best.source else grid_of(source, with_mappings(axle_column, self._mappings))
            if grid:
                yield name, grid

    def _weighed(self, path: Path, name: str, grid: Grid) -> Iterator[tuple[Floats, Floats]]:
        table = Table(path, grid, _KIND, self._mappings, name)
        self.matched |= table.plan.matched
        uses, unread = [use for _, use in sorted(table.plan.uses.items())], dict[int, None]()
        loads = list(dict.fromkeys(use.path for use in uses if not is_count(use.path)))
        for part in table.parts():
            if faults := _faults(part, loads, {use.path: use.title for use in uses}):
                raise InputError(*faults)
            columns = part.layer.columns
            counted = [column.data for path, column in columns.items() if is_count(path)]
            counts = np.nansum(counted or [np.ones(part.layer.size)], axis=0)
            if short := part.layer.warnings.get("short_row"):
                for row in np.flatnonzero(short.rows).tolist():
                    table.account.add("short", part.lines[row])
            unread |= {at: None for at, cells in enumerate(part.cells) if at not in table.plan.uses and any(cells)}
            yield _tally([np.nan_to_num(columns[load].data) for load in loads], [counts] * len(loads))
        headers = {heading.at: title(heading) for heading in grid.headings}
        if unread or len(loads) > 1:
            text = Text("Loads read from {}, {}.", "軸重は {} から読み、{}。")
            by = " + ".join(use.title for use in counts_in(table.plan))
            how = (
                Text("counted by {}", "軸数は {} によりました").fill(by)
                if by
                else Text("each counted once", "各 1 軸と数えました")
            )
            text = text.fill(listed(use.title for use in uses if use.path in loads), how)
            if unread:
                others = listed(headers.get(at, f"column {at + 1}") for at in sorted(unread))
                text = Text("{} Not read: {}", "{}読んでいない列: {}").fill(text, others)
            self._note(escaped(path), text)
        table.account.empty_cells.clear()
        for text in table.account.texts():
            self._note(name, text)

    def read(self, path: Path) -> AxleFile:
        """Each distinct load above zero, with how often it was weighed."""
        found = [pair for name, grid in self._grids(path) for pair in self._weighed(path, name, grid)]
        loads, counts = _tally([loads for loads, _ in found], [counts for _, counts in found])
        kept = (loads > 0) & (counts > 0)
        if not kept.any():
            text = Text("No axle has a load above zero.", "荷重が 0 を超える軸がありません。")
            raise InputError(Fault(Place(escaped(path)), text))
        return AxleFile(path, loads[kept], counts[kept])

    def weigh(self, cases: Cases) -> None:
        """Read the files that these cases name. A bad one refuses its cases."""
        column, known = cases.column(KEY), self.known
        if not column.values:
            return
        positions, data = dict[Path, int](), np.full(cases.size, -1)
        for named, rows in column.groups(~cases.unreadable):
            if named.path not in known:
                try:
                    known[named.path] = self.read(named.path)
                except InputError as error:
                    known[named.path] = error
            found = known[named.path]
            if isinstance(found, AxleFile):
                data[rows] = positions.setdefault(named.path, len(positions))
                continue
            for row in rows.tolist():
                for fault in found.faults:
                    whole = Fault(cases.place(KEY, row), Text("{}: {}", "{}: {}").fill(fault.place.file, fault.text))
                    # A cell of an axle file that is unknown is bad input, and no key that the case lacks.
                    cases.refuse(row, Fault(fault.place, fault.text) if fault.place.line else whole)
        cases.columns[KEY] = column._replace(data=data, values=[known[path] for path in positions])
