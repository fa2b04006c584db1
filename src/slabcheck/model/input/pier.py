"""A wall pier: two columns, and the wall between them."""

from typing import Annotated

from .fields import InputTable, items, notation, number


class Row(InputTable):
    """One row of a column's bars."""

    bars: Annotated[str, notation("counted", en="Bars", ja="鉄筋", required=True)]
    at_mm: Annotated[
        float,
        number(
            en="Distance from the pier's end face",
            ja="端面からの距離",
            symbol="y",
            plausible=(1, 10_000),
            required=True,
        ),
    ]


class Column(InputTable):
    """Each of the two columns."""

    length_mm: float | None = number(
        en="Length of a column", ja="柱の長さ", symbol="l_c", plausible=(50, 15_000), help="Along the pier."
    )
    width_mm: float | None = number(en="Width of a column", ja="柱の幅", symbol="B_c", plausible=(50, 15_000))
    rows: list[Row] | None = items(
        en="Bars of a column",
        ja="柱の軸方向鉄筋",
        help="Counted bars such as 3-D16, and their distance from the pier's end face.",
    )
    hoops: str | None = notation("spaced", en="Hoops", ja="帯鉄筋")
    hoop_legs: int = number(en="Legs of a hoop", ja="帯鉄筋の脚数", symbol="n_h", plausible=(1, 100), default=2)


class Wall(InputTable):
    """The wall between the columns."""

    thickness_mm: float | None = number(
        en="Thickness of the wall", ja="壁厚", symbol="t_w", plausible=(100, 10_000), specimen=(20, 10_000)
    )
    vertical: str | None = notation(
        "bars", en="Vertical bars of the wall", ja="壁の縦筋", help="Of one layer, counted or spaced."
    )
    horizontal: str | None = notation("spaced", en="Horizontal bars of the wall", ja="壁の横筋", help="Of one layer.")
    layers: int = number(
        en="Layers of wall bars",
        ja="壁筋の層数",
        symbol="n_w",
        plausible=(1, 20),
        default=1,
        help="Multiplies the vertical and the horizontal bars.",
    )


class Pier(InputTable):
    """A pier's size and loads."""

    length_mm: float | None = number(
        en="Length of the pier", ja="橋脚全長", symbol="l", plausible=(200, 60_000), help="Over both columns."
    )
    shear_span_mm: float | None = number(en="Shear span", ja="せん断スパン", symbol="a", plausible=(200, 200_000))
    axial_load_kn: float | None = number(
        en="Axial load",
        ja="軸力",
        symbol="N",
        plausible=(-1e7, 1e7),
        help="Compression is positive.",
        headers=("軸方向力",),
    )
    lateral_load_kn: float | None = number(
        en="Lateral load", ja="水平力", symbol="H", plausible=(0, 1e7), headers=("水平荷重",)
    )
    column: Column | None = None
    wall: Wall | None = None
