"""A pier's section: its areas and its bars."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from ...engine.conditions import Values, custom_test, has
from ...engine.declare import Quantity
from ...engine.rules import Reads, Series, formula, reading
from ...formulas import pier as f
from ...formulas.number import Floats, difference, product, ratio
from ...model.cases import Cases
from ...model.columns import Column, Index, Mask
from ...model.steel import keys_of_size, of_size
from ...model.text import Text
from .. import sources
from ..materials import STEEL_FIGURES, by_grade, from_bar_size, from_bars, no_steel, of
from .keys import (
    COLUMN_LENGTH,
    COLUMN_WIDTH,
    HOOP_BARS,
    HORIZONTAL_BARS,
    LENGTH,
    ROWS,
    VERTICAL_BARS,
    WALL_LAYERS,
    WALL_THICKNESS,
)

BarRows: TypeAlias = Sequence[Mapping[str, Any]]

WALL_LENGTH = Quantity(
    id="wall_length_mm",
    symbol="l_w",
    label=Text("Length of the wall", "壁の内法長さ"),
    rules=[formula(f.wall_length, LENGTH, COLUMN_LENGTH)],
    worse="less",
)
COLUMN_AREA = Quantity(
    id="column_area_mm2",
    symbol="A_c",
    label=Text("Area of one column", "単柱の断面積"),
    source=[sources.GAO.equation("1")],
    rules=[formula(product, COLUMN_LENGTH, COLUMN_WIDTH)],
    worse="less",
)
WALL_AREA = Quantity(
    id="wall_area_mm2",
    symbol="A_w",
    label=Text("Area of the wall", "壁の断面積"),
    source=[sources.GAO.equation("1")],
    rules=[formula(product, WALL_LENGTH, WALL_THICKNESS)],
    worse="less",
)
GROSS_AREA = Quantity(
    id="gross_area_mm2",
    symbol="A",
    label=Text("Gross area", "全断面積"),
    source=[sources.GAO.equation("1")],
    rules=[formula(f.gross_area, COLUMN_AREA, WALL_AREA)],
    worse="less",
)
EQUIVALENT_THICKNESS = Quantity(
    id="equivalent_thickness_mm",
    symbol="t_e",
    label=Text("Equivalent thickness", "等価壁厚"),
    source=[sources.GAO.equation("1")],
    rules=[formula(ratio, GROSS_AREA, LENGTH)],
    worse="less",
)
LEVER_ARM = Quantity(
    id="lever_arm_mm",
    symbol="j_e",
    label=Text("Distance between the columns' centres", "柱の中心間距離"),
    source=[sources.GAO.equation("1")],
    rules=[formula(difference, LENGTH, COLUMN_LENGTH)],
    worse="less",
)


def column_rows(values: Values) -> Column:
    return values.cases.column(ROWS)


def _sizes(rows: BarRows) -> list[str]:
    return [row["bars"].sizes[0].name for row in rows]


def _steel(values: Values) -> Callable[[str, str], Floats]:
    return cache(partial(of_size, values.cases))


def row_steel(name: str, rows: BarRows, values: Values, cases: Index) -> Floats:
    """`yield_mpa` or `modulus_mpa`, shaped (case, row of bars)."""
    return np.array([values.once(_steel)(name, size)[cases] for size in _sizes(rows)]).T


def row_steel_keys(name: str) -> Reads:
    """The keys that `row_steel` takes its values from."""

    def reads(cases: Cases) -> dict[str, Mask]:
        having: dict[str, Mask] = {}
        for rows, owners in cases.column(ROWS).groups(cases.column(ROWS).known):
            for size in _sizes(rows):
                having.setdefault(size, np.zeros(cases.size, bool))[owners] = True
        keys: dict[str, Mask] = {}
        for size, mask in having.items():
            keys |= {key: keys.get(key, False) | read for key, read in keys_of_size(cases, name, size, mask).items()}
        return keys

    return reads


def _of_rows(symbol: str, name: str) -> Series:
    return Series(
        symbol, column_rows, lambda rows, *_: np.array([getattr(row["bars"], name) for row in rows]), reading(ROWS)
    )


_ROW_NUMBERS, _ROW_BAR_AREAS = _of_rows("n_j", "number"), _of_rows("a_j", "bar_area")
_ROW_YIELDS = Series("f_yj", column_rows, partial(row_steel, "yield_mpa"), row_steel_keys("yield_mpa"))

COLUMN_BAR_AREA = Quantity(
    id="column_bar_area_mm2",
    symbol="a_t",
    label=Text("Bars of one column", "単柱の軸方向鉄筋量"),
    source=[sources.GAO.equation("1")],
    rules=[formula(f.bar_area, _ROW_NUMBERS, _ROW_BAR_AREAS)],
    worse="less",
)
COLUMN_BAR_FORCE = Quantity(
    id="column_bar_force_kn",
    symbol="T_c",
    label=Text("Yield force of one column's bars", "単柱の軸方向鉄筋の降伏引張力"),
    source=[sources.GAO.equation("4")],
    rules=[formula(f.bar_force, _ROW_NUMBERS, _ROW_BAR_AREAS, _ROW_YIELDS)],
    unless=[no_steel("yield", "column_bar_force_kn", has(ROWS))],
    worse="less",
)


class Spaced(NamedTuple):
    bar: Quantity
    spacing: Quantity
    fy: Quantity


def _steel_of(name: str, prefix: str, x: str, what: Text, path: str) -> Quantity:
    id, (symbol, label) = f"{prefix}_{name}_mpa", STEEL_FIGURES[name]
    return Quantity(
        id=id,
        symbol=symbol + x,
        label=of(label, what),
        rules=[by_grade(name, path)],
        unless=[no_steel(name, id)],
        listed=name != "modulus",
        worse="less",
    )


def _spaced(prefix: str, x: str, what: Text, path: str) -> Spaced:
    bar = Quantity(
        id=f"{prefix}_bar_mm2",
        symbol=f"a_{x}",
        label=of(Text("Area of one bar", "1本の断面積"), what),
        rules=[from_bar_size(path, "bar_area")],
        listed=False,
    )
    spacing = Quantity(
        id=f"{prefix}_spacing_mm",
        symbol=f"s_{x}",
        label=of(Text("Spacing", "間隔"), what),
        rules=[from_bars(path, lambda bars: bars.spacing)],
        listed=False,
    )
    return Spaced(bar, spacing, _steel_of("yield", prefix, x, what, path))


_VERTICAL_WORDS = Text("vertical bars of the wall", "壁の縦筋")
_COUNTED = custom_test(
    lambda values: values.cases.column(VERTICAL_BARS).map(lambda bars: bars.number) > 0, VERTICAL_BARS
)

HOOPS = _spaced("hoop", "h", Text("hoops", "帯鉄筋"), HOOP_BARS)
HORIZONTAL = _spaced("horizontal", "H", Text("horizontal bars of the wall", "壁の横筋"), HORIZONTAL_BARS)
VERTICAL = _spaced("wall", "v", _VERTICAL_WORDS, VERTICAL_BARS)
VERTICAL_MODULUS = _steel_of("modulus", "wall", "v", _VERTICAL_WORDS, VERTICAL_BARS)
WALL_BAR_COUNT = Quantity(
    id="wall_bar_count",
    symbol="n_v",
    label=Text("Vertical bars in a layer", "壁の縦筋の本数(1層)"),
    rules=[
        from_bars(VERTICAL_BARS, lambda bars: bars.number, _COUNTED),
        formula(ratio, WALL_LENGTH, VERTICAL.spacing),
    ],
    listed=False,
)
WALL_BAR_AREA = Quantity(
    id="wall_bar_area_mm2",
    symbol="a_w",
    label=Text("Vertical bars of the wall", "壁の縦筋量"),
    source=[sources.GAO.equation("4")],
    rules=[formula(f.wall_bar_area, WALL_LAYERS, WALL_BAR_COUNT, VERTICAL.bar)],
    worse="less",
)
