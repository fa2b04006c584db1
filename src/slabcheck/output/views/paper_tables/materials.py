"""The papers' 材料特性値: the concrete, and the bars by size."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....analyses.materials import FC
from ....analyses.unchecked.materials import STEEL_GRADES
from ....model.bars import Bars, Size
from ....model.keys import SIZES
from ....model.steel import keys_of_size, of_size
from ....model.text import Text, plain
from ...cases.case_result import CaseResult
from ...layout.blocks import Block
from ...layout.numbers import fixed
from ..page import Page, alike
from ..table_columns import TableColumn, Value, result_column, spanned, table_of
from . import FilledTable
from .parts import SPECIMEN, footnote, having

_MPA, _GPA = plain("N/mm²"), plain("kN/mm²")
_MODULUS = Text("Modulus", "ヤング係数")
_CONCRETE_MODULUS = "concrete.modulus_mpa"
_NOT_MEASURED = Text(
    "A value in brackets was not given, and is the standard one ({}).", "括弧内は入力がなく、標準値 ({}) である。"
)


class _SteelFigure(NamedTuple):
    value: float
    given: bool


class _BarProperties(NamedTuple):
    """The bars of one size. Those that are given only by their area have no size."""

    size: Size | None
    grade: str | None
    yield_strength: _SteelFigure | None
    tensile_strength: _SteelFigure | None
    modulus: _SteelFigure | None


class _Materials(NamedTuple):
    """A row of the table: one size of bar, in the cases that are made of the same materials."""

    cases: Sequence[CaseResult]
    steel: _BarProperties


def _sizes(case: CaseResult) -> list[Size]:
    """Find the sizes of all the case's bars, thinnest first."""
    values = list(case.outcome.cases.given(case.row).values())
    in_lists = [
        part
        for value in values
        if isinstance(value, list | tuple)
        for item in value
        if isinstance(item, dict)
        for part in item.values()
    ]
    sizes = {size for bars in values + in_lists if isinstance(bars, Bars) for size in bars.sizes}
    return sorted(sizes, key=lambda size: size.diameter)


def _steel(case: CaseResult, bar: Size | None) -> _BarProperties:
    cases, row, size = case.outcome.cases, case.row, bar.name if bar else None

    def figure(name: str) -> _SteelFigure | None:
        value, keys = float(of_size(cases, name, size)[row]), keys_of_size(cases, name, size, ~cases.invalid)
        given = any(keys[path][row] for path in (f"steel.{name}", f"{SIZES}.{size}.{name}") if path in keys)
        return _SteelFigure(value, given) if value == value else None

    grade = case.given(f"{SIZES}.{size}.grade") or case.given("steel.grade")
    return _BarProperties(
        bar, str(grade) if grade else None, figure("yield_mpa"), figure("tensile_mpa"), figure("modulus_mpa")
    )


def _steels(case: CaseResult) -> tuple[_BarProperties, ...]:
    return tuple(_steel(case, size) for size in _sizes(case)) or (_steel(case, None),)


def _printed(figure: _SteelFigure | None, unit_size: float = 1) -> Value:
    if figure is None:
        return None
    text = fixed(figure.value / unit_size, 0)
    return text if figure.given else f"({text})"


_STEEL_COLUMNS: Sequence[TableColumn[_Materials]] = (
    TableColumn(Text("Size", "鉄筋径"), lambda row: row.steel.size.name if row.steel.size else None),
    TableColumn(Text("Grade", "種類"), lambda row: row.steel.grade),
    TableColumn(Text("Yield", "降伏強度"), lambda row: _printed(row.steel.yield_strength), unit=_MPA),
    TableColumn(Text("Tensile", "引張強度"), lambda row: _printed(row.steel.tensile_strength), unit=_MPA),
    TableColumn(_MODULUS, lambda row: _printed(row.steel.modulus, 1000), unit=_GPA),
)
_CONCRETE_COLUMNS = (
    result_column(FC, Text("Strength", "圧縮強度")),
    result_column(_CONCRETE_MODULUS, _MODULUS, lambda value: fixed(value / 1000, 1), _GPA),
)


def _of_first_case(column: TableColumn[CaseResult]) -> TableColumn[_Materials]:
    return TableColumn(
        column.heading,
        lambda row: column.value_of(row.cases[0]),
        column.form,
        column.unit,
        merged_within=lambda row: row.cases[0],
    )


def _tables(page: Page, cases: Sequence[CaseResult], rows: Sequence[_Materials]) -> Iterator[Block]:
    """Yield one table, as Abe and Minakuchi do; or two, as Gao does, where several mixes share several sizes."""
    steels = list(dict.fromkeys(row.steel for row in rows))
    one_of_each_size = len(steels) == len({steel.size for steel in steels})
    if one_of_each_size and len(rows) > len(steels) > 1:
        concrete = [page.name_column(SPECIMEN), *_CONCRETE_COLUMNS]
        yield from table_of(Text("Concrete", "コンクリートの材料特性"), cases, concrete, page.lang, ruled=True)
        steels.sort(key=lambda steel: steel.size.diameter if steel.size else 0)
        by_size = [_Materials(cases, steel) for steel in steels]
        yield from table_of(Text("Bars", "鉄筋の材料特性"), by_size, _STEEL_COLUMNS, page.lang, ruled=True)
        return
    columns = (
        TableColumn[_Materials](SPECIMEN, lambda row: page.shared_label(row.cases)).merged(lambda row: row.cases[0]),
        *spanned(Text("Concrete", "コンクリート"), *map(_of_first_case, _CONCRETE_COLUMNS)),
        *spanned(Text("Bars", "鉄筋"), *_STEEL_COLUMNS),
    )
    yield from table_of(Text("Materials", "材料特性値"), rows, columns, page.lang, ruled=True)


def tables(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    steels = {case: _steels(case) for case in having(cases, FC)}
    sharing = alike(steels, lambda case: (case.value(FC), case.value(_CONCRETE_MODULUS), steels[case]))
    rows = [_Materials(same, steel) for same in sharing for steel in steels[same[0]]]
    blocks = list(_tables(page, list(steels), rows))
    figures = (figure for row in rows for figure in row.steel if isinstance(figure, _SteelFigure))
    if not all(figure.given for figure in figures):
        blocks.append(footnote(_NOT_MEASURED.fill(rows[0].cases[0].cited([STEEL_GRADES])), page))
    return FilledTable(blocks, list(steels))
