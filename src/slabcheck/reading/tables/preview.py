"""Looks at a table without running anything: what each column would be read as, and the map that would keep that."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...model.faults import BadValue, InputError
from ...model.sources import TableAccount
from ...model.text import Lang
from .. import limits
from ..values.typed import fold, printable
from .account import listed
from .axles import AXLE_TABLE
from .cases import OTHER_SHEETS, case_table_kind
from .cells.files import open_sheets
from .layout.header_rows import KnownName, Vocabulary
from .layout.sheet_choice import ChosenSheet, choose_sheet
from .layout.words import is_value
from .meaning.axle_columns import names_a_track
from .meaning.decision import Decision, giving
from .meaning.mapping import CARRY, OPTION, UNDECIDED, no_such_column
from .meaning.vocabulary import vocabulary_of
from .reader import NO_HEADER_ROW, TableKind, TableReader, faults_of
from .run_tables import RunTables

_FIRST_CELLS = 3
_ANY_WORDS = Vocabulary(
    lambda header: KnownName(str(header.at), 1) if header.names and not is_value(header.names[-1]) else None,
    lambda _: False,
)
"""Finds the header of a table in which no name is known: the row with the most words."""


class TablePreview(NamedTuple):
    """The lists have an item for each column of the account."""

    account: TableAccount
    first_cells: list[list[str]]
    mappings: list[tuple[str, str]]
    """The header and the key of its entry in `[columns]`."""


def _find(path: Path, tables: RunTables) -> tuple[TableKind, ChosenSheet]:
    """Take a file for the kind of table of which it has most names. A load alone is more likely an axle's."""
    cases, sources, found = case_table_kind(tables.given), open_sheets(path), []
    for kind in (AXLE_TABLE, cases):
        mappings = [mapping for mapping in tables.mappings if mapping.suits(kind.matcher)]
        if chosen := choose_sheet(sources, vocabulary_of(kind.matcher, mappings), tables.any_sheet):
            matches = filter(None, map(kind.matcher, chosen.layout.headers))
            is_case = kind is cases and any(match.meaning.part is None for match in matches)
            found.append(((is_case, chosen.layout.score), kind, chosen))
    if found:
        return max(found, key=lambda one: one[0])[1:]
    if chosen := choose_sheet(sources, _ANY_WORDS, tables.any_sheet):
        return cases, chosen
    raise BadValue(NO_HEADER_ROW.fill(cases.example))


def _key_to_map(found: Decision, decisions: Sequence[Decision], kind: TableKind) -> str:
    """Give the entry that keeps a column as it would be read now. No entry can mend a bad header."""
    # Mapped to be carried, a column of lanes would no longer be warned of, in this file or the next.
    if found.bad_header or (kind is AXLE_TABLE and names_a_track(found)):
        return UNDECIDED
    if found.path is None or found.meaning is None:
        return CARRY
    meaning = found.meaning
    rivals = [rival.outcome for rival in giving(decisions, found.path, meaning.part)]
    if found.outcome == "guessed" and kind is not AXLE_TABLE and "read" in rivals:
        return CARRY
    own_unit, name = meaning.cell_key.unit, meaning.name
    # Without a unit here or in the header, each cell must still name its own.
    return name.removesuffix(f"_{own_unit}") + (f"_{meaning.unit}" if meaning.unit else "") if own_unit else name


def preview(path: Path, tables: RunTables, lang: Lang) -> TablePreview:
    """Read a table's layout and decide on its columns. Raises `InputError`."""
    with faults_of(printable(path)):
        kind, (layout, others) = _find(path, tables)
    reader = TableReader(printable(path), layout, kind, [m for m in tables.mappings if m.suits(kind.matcher)])
    if unmatched := [m for m in tables.mappings if m.origin == OPTION and m not in reader.matched]:
        raise InputError(*map(no_such_column, unmatched))
    keeper, cells = reader.account, dict[int, dict[str, None]]()
    if others:
        keeper.remarks[OTHER_SHEETS.fill(f"[{layout.source.sheet}]", listed(f"[{one.sheet}]" for one in others))] = None
    try:
        for batch in reader.batches(limits.BATCH):
            for at, shown in enumerate(batch.shown):
                first = cells.setdefault(at, {})
                first.update(dict.fromkeys(filter(str.strip, shown)) if len(first) < _FIRST_CELLS else {})
    except InputError as error:
        keeper.remarks.update(dict.fromkeys(fault.text for fault in error.faults))
    columns = keeper.columns()
    titles = Counter(fold(found.header.title) for found in columns)
    headers = [d.header.title if titles[fold(d.header.title)] == 1 else f"column {d.header.at + 1}" for d in columns]
    return TablePreview(
        keeper.account(lang),
        [list(cells.get(found.header.at, ()))[:_FIRST_CELLS] for found in columns],
        list(zip(headers, (_key_to_map(found, columns, kind) for found in columns), strict=True)),
    )
