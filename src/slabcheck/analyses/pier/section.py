"""A pier's section: its areas and its bars."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from ...engine.conditions import Values, found, has
from ...engine.declare import Quantity, Series, formula, reading
from ...formulas import pier as f
from ...formulas.number import Floats, difference, product, ratio
from ...model.columns import Column, Index, Mask
from ...model.steel import of_size
from ...model.text import Text
from ..materials import bar_figure, from_bars, no_steel, of, steel_of

N, ROWS = "pier.axial_load_kn", "pier.column.rows"
D, SPAN, LC, BC = "pier.length_mm", "pier.shear_span_mm", "pier.column.length_mm", "pier.column.width_mm"
TW, LAYERS, VERTICAL = "pier.wall.thickness_mm", "pier.wall.layers", "pier.wall.vertical"


def column_rows(values: Values) -> Column:
    return values.cases.column(ROWS)


def _steel(values: Values) -> Callable[[str, str], Floats]:
    return cache(partial(of_size, values.cases))


def row_steel(values: Values, name: str, rows: Sequence[Mapping[str, Any]], cases: Index) -> Floats:
    """The strength or the modulus, shaped (case, row of bars)."""
    return np.array([values.once(_steel)(name, row["bars"].sizes[0].name)[cases] for row in rows]).T


def _of_rows(symbol: str, name: str) -> Series:
    return Series(
        symbol, column_rows, lambda rows, *_: np.array([getattr(row["bars"], name) for row in rows]), reading(ROWS)
    )


def _row_yields(rows: Any, values: Values, cases: Any) -> Any:
    return row_steel(values, "yield_mpa", rows, cases)


def _counted(values: Values) -> Mask:
    return values.cases.column(VERTICAL).map(lambda bars: bars.number) > 0


class Spaced(NamedTuple):
    bar: Quantity
    spacing: Quantity
    fy: Quantity


def _spaced(prefix: str, x: str, what: Text, path: str) -> Spaced:
    return Spaced(
        bar_figure(f"{prefix}_bar_mm2", f"a_{x}", of(Text("Area of one bar", "1本の断面積"), what), path, "bar_area"),
        bar_figure(f"{prefix}_spacing_mm", f"s_{x}", of(Text("Spacing", "間隔"), what), path, "spacing"),
        steel_of("yield", prefix, x, what, path),
    )


_NUMBERS, _AREAS = _of_rows("n_j", "number"), _of_rows("a_j", "bar_area")
_NO_COLUMN_STEEL = no_steel("yield", "column_bar_force_kn", has(ROWS))
_WALL_BARS = Text("vertical bars of the wall", "壁の縦筋")
WALL_LENGTH = Quantity(
    id="wall_length_mm",
    symbol="l_w",
    label=Text("Length of the wall", "壁の長さ"),
    rules=[formula(f.wall_length, D, LC)],
)
AC = Quantity(
    id="column_area_mm2",
    symbol="A_c",
    label=Text("Area of one column", "単柱の断面積"),
    source="Gao 1",
    rules=[formula(product, LC, BC)],
)
AW = Quantity(
    id="wall_area_mm2",
    symbol="A_w",
    label=Text("Area of the wall", "壁の断面積"),
    source="Gao 1",
    rules=[formula(product, WALL_LENGTH, TW)],
)
AREA = Quantity(
    id="gross_area_mm2",
    symbol="A",
    label=Text("Gross area", "全断面積"),
    source="Gao 1",
    rules=[formula(f.gross_area, AC, AW)],
)
EQUIVALENT_THICKNESS = Quantity(
    id="equivalent_thickness_mm",
    symbol="t_e",
    label=Text("Equivalent thickness", "等価厚さ"),
    source="Gao 1",
    rules=[formula(ratio, AREA, D)],
)
JE = Quantity(
    id="lever_arm_mm",
    symbol="j_e",
    label=Text("Distance between the columns' centres", "柱の中心間距離"),
    source="Gao 1",
    rules=[formula(difference, D, LC)],
)
COLUMN_BAR_AREA = Quantity(
    id="column_bar_area_mm2",
    symbol="a_t",
    label=Text("Bars of one column", "単柱の軸方向鉄筋量"),
    source="Gao 1",
    rules=[formula(f.bar_area, _NUMBERS, _AREAS)],
)
COLUMN_BAR_FORCE = Quantity(
    id="column_bar_force_kn",
    symbol="T_c",
    label=Text("Yield force of one column's bars", "単柱の軸方向鉄筋の降伏力"),
    source="Gao 4",
    rules=[formula(f.bar_force, _NUMBERS, _AREAS, Series("f_yj", column_rows, _row_yields, reading()))],
    unless=[_NO_COLUMN_STEEL],
)
HOOPS = _spaced("hoop", "h", Text("hoops", "帯鉄筋"), "pier.column.hoops")
HORIZONTAL = _spaced("horizontal", "H", Text("horizontal bars of the wall", "壁の横筋"), "pier.wall.horizontal")
WALL = _spaced("wall", "v", _WALL_BARS, VERTICAL)
WALL_MODULUS = steel_of("modulus", "wall", "v", _WALL_BARS, VERTICAL)
WALL_BAR_COUNT = Quantity(
    id="wall_bar_count",
    symbol="n_v",
    label=Text("Vertical bars in a layer", "壁の縦筋の本数(1層)"),
    rules=[
        from_bars(VERTICAL, lambda bars: bars.number, found(_counted, VERTICAL)),
        formula(ratio, WALL_LENGTH, WALL.spacing),
    ],
    listed=False,
)
WALL_BAR_AREA = Quantity(
    id="wall_bar_area_mm2",
    symbol="a_w",
    label=Text("Vertical bars of the wall", "壁の縦筋量"),
    source="Gao 4",
    rules=[formula(f.wall_bar_area, LAYERS, WALL_BAR_COUNT, WALL.bar)],
)
