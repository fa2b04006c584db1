"""A whole deck: its girders, and the overhang on each side with what stands on it."""

from typing import Annotated, Literal, NamedTuple

from .fields import InputTable, choice, number


class SideNaming(NamedTuple):
    """The words that tell a side's keys from those of the other side."""

    en: str
    ja: str


class Girders(InputTable):
    """What both sides of a deck share."""

    girders: int | None = number(
        en="Number of girders",
        ja="主桁本数",
        symbol="n_g",
        plausible=(2, 50),
        help="The slab is simple on two, and continuous on more.",
        headers=("主桁数", "桁本数"),
    )
    spacing_m: float | None = number(
        en="Spacing of girders",
        ja="主桁間隔",
        symbol="s_g",
        plausible=(0.5, 12),
        help="Centre to centre. It is the slab's span.",
        headers=("桁間隔", "主桁中心間隔"),
    )
    flange_mm: float = number(
        en="Width of the top flange",
        ja="上フランジ幅",
        symbol="b_f",
        plausible=(100, 3000),
        zero=True,
        default=0,
        headers=("フランジ幅", "主桁上フランジ幅"),
    )
    haunch_mm: float = number(
        en="Haunch",
        ja="ハンチ高",
        symbol="h_h",
        plausible=(10, 500),
        zero=True,
        default=0,
        help="From the slab's soffit down to the flange.",
        headers=("ハンチ高さ", "ハンチ厚", "ハンチ"),
    )


class DeckSide(InputTable):
    """One overhang, with its kerb, footway, parapet and barrier."""

    overhang_m: float | None = number(
        en="Overhang of the deck",
        ja="床版張出し幅",
        symbol="b_o",
        plausible=(0.1, 6),
        help="From the outer girder's centre line to the slab's edge.",
        headers=("床版張出幅", "張出し幅", "張出幅", "張り出し幅"),
    )
    kerb_width_mm: float | None = number(
        en="Width of the kerb",
        ja="地覆幅",
        symbol="b_k",
        plausible=(100, 3000),
        zero=True,
        help="From the slab's edge inward. 0 says that there is none.",
    )
    kerb_height_mm: float | None = number(
        en="Height of the kerb",
        ja="地覆高",
        symbol="h_k",
        plausible=(50, 1500),
        zero=True,
        help="Above the slab's top.",
        headers=("地覆高さ",),
    )
    footway_width_mm: float | None = number(
        en="Width of the footway",
        ja="歩道幅員",
        symbol="b_s",
        plausible=(500, 10_000),
        zero=True,
        help="From the kerb's inner face to the carriageway. 0 says that there is none.",
        headers=("歩道幅",),
    )
    footway_depth_mm: float | None = number(
        en="Depth of the footway",
        ja="歩道部の高さ",
        symbol="h_s",
        plausible=(20, 800),
        help="Its fill and paving, above the slab's top.",
        headers=("歩道高", "歩道高さ", "歩道厚", "歩道舗装厚"),
    )
    railing_height_m: float = number(
        en="Height of the railing",
        ja="歩道の高欄高さ",
        symbol="h_p",
        plausible=(0.5, 3),
        default=1.1,
        help="Above the footway.",
        headers=("歩道高欄高", "歩道高欄高さ"),
    )
    parapet_kn_m: float | None = number(
        en="Weight of the parapet",
        ja="高欄重量",
        symbol="w_r",
        plausible=(0.1, 40),
        zero=True,
        help="0 says that there is none.",
        headers=("高欄荷重", "高欄自重", "壁高欄重量", "防護柵重量"),
    )
    parapet_offset_mm: float | None = number(
        en="Position of the parapet",
        ja="高欄重心位置",
        symbol="e_r",
        plausible=(20, 3000),
        zero=True,
        help="Of its centre, from the slab's edge.",
        headers=("高欄位置", "防護柵位置"),
    )
    collision_kn_m: float | None = number(
        en="Collision load",
        ja="衝突荷重",
        symbol="H_c",
        plausible=(1, 300),
        zero=True,
        help="Horizontal. It depends on the barrier; 0 says that there is none.",
    )
    collision_height_m: float | None = number(
        en="Height of the collision load",
        ja="衝突荷重の作用高さ",
        symbol="h_c",
        plausible=(0.1, 3),
        zero=True,
        help="Above the pavement.",
        headers=("衝突荷重作用高さ", "衝突荷重作用高", "衝突高さ"),
    )
    parapet_class: Literal["SC", "SB", "SA", "SS"] | None = choice(
        en="Class of the parapet",
        ja="剛性防護柵の種別",
        spellings={name: (f"{name}種",) for name in ("SC", "SB", "SA", "SS")},
        help="Of a Florida-shaped wall. It gives the collision load and its height†, in place of those two keys.",
        headers=("剛性防護柵種別", "壁高欄種別"),
        instead_of=("collision_kn_m", "collision_height_m"),
    )
    noise_barrier_kn_m: float | None = number(
        en="Weight of the noise barrier",
        ja="遮音壁重量",
        symbol="w_n",
        plausible=(0.1, 20),
        zero=True,
        help="It stands where the parapet does, and needs wind_height_m.",
        headers=("遮音壁荷重", "遮音壁自重"),
    )
    wind_height_m: float | None = number(
        en="Height that takes wind",
        ja="風荷重の載荷高さ",
        symbol="H_w",
        plausible=(0.3, 12),
        zero=True,
        help="From the slab's top to the top of the wall or barrier. 0 says that there is none.",
        headers=("風荷重載荷高さ", "風荷重高さ", "受風高さ", "受風高"),
    )


class Deck(DeckSide, Girders):
    """A whole cross-section. It describes the left side, and both if they are alike."""

    right: Annotated[DeckSide | None, SideNaming(en="right", ja="右側")] = None
