"""A slab, and its repair."""

from typing import Literal

from .fields import InputTable, choice, number


class Slab(InputTable):
    """A slab's size and supports."""

    span_m: float | None = number(
        en="Span",
        ja="床版支間",
        symbol="L",
        plausible=(0.05, 12),
        help="Across the traffic. On a cantilever, from the support to the wheel.",
        headers=("支間", "床版支間長", "設計支間"),
    )
    thickness_mm: float | None = number(
        en="Thickness",
        ja="床版厚",
        symbol="t",
        plausible=(100, 1000),
        specimen=(30, 1500),
        headers=("床版厚さ", "版厚", "床板厚", "全厚"),
    )
    length_m: float | None = number(
        en="Length",
        ja="床版長",
        symbol="L_y",
        plausible=(0.1, 1000),
        help="Along the traffic. Default: long.",
        headers=("床版長さ",),
    )
    cover_mm: float = number(
        en="Clear cover",
        ja="かぶり",
        symbol="c_0",
        plausible=(10, 150),
        specimen=(3, 150),
        default=30,
        headers=("純かぶり", "かぶり厚", "被り"),
    )
    centre_cover_mm: float | None = number(
        en="Cover to the bars' centre",
        ja="芯かぶり",
        symbol="c_c",
        plausible=(15, 175),
        specimen=(5, 175),
        help="To the centre of the main bars, in place of the clear cover.",
        headers=("芯被り", "心かぶり", "芯かぶり厚", "鉄筋中心かぶり"),
        instead_of=("cover_mm",),
    )
    support: Literal["simple", "continuous", "cantilever"] = choice(
        en="Support",
        ja="床版の区分",
        spellings={
            "simple": ("単純版", "単純"),
            "continuous": ("連続版", "連続"),
            "cantilever": ("片持版", "片持ち版", "片持", "片持ち", "張出し"),
        },
        default="simple",
        headers=("床版区分", "支持形式"),
    )
    spans: int = number(
        en="Number of slab spans", ja="床版支間数", plausible=(2, 100), default=3, help="Of a continuous slab."
    )
    overhang_m: float | None = number(
        en="Overhang",
        ja="張出し長",
        symbol="L_o",
        plausible=(0.1, 6),
        help="Of a cantilever.",
        headers=("張出長", "張り出し長"),
    )
    pavement_mm: float = number(
        en="Pavement", ja="舗装厚", symbol="t_p", plausible=(10, 500), zero=True, default=0, headers=("舗装厚さ",)
    )
    dead_load_kn_m2: float | None = number(
        en="Dead load",
        ja="死荷重",
        symbol="w",
        plausible=(2, 60),
        help="All of it, with the slab's own weight. Default: slab and pavement.",
    )
    extra_dead_moment_knm: float = number(
        en="Extra dead moment",
        ja="付加死荷重モーメント",
        symbol="M_e",
        plausible=(0, 500),
        default=0,
        help="Of a kerb or a parapet, on a cantilever.",
    )
    edges: Literal["two-simple-two-elastic", "two-simple-two-free", "four-simple"] = choice(
        en="Edges",
        ja="支持条件",
        spellings={
            "two-simple-two-elastic": ("二辺単純二辺弾性", "2辺単純2辺弾性"),
            "two-simple-two-free": ("二辺単純二辺自由", "2辺単純2辺自由"),
            "four-simple": ("四辺単純", "4辺単純"),
        },
        default="two-simple-two-elastic",
        help="For Takeda's formula.",
    )
    environment: Literal["dry", "wet"] = choice(
        en="Environment", ja="環境条件", spellings={"dry": ("乾燥",), "wet": ("湿潤",)}, default="dry"
    )
    zone: Literal["ordinary", "end"] = choice(
        en="Zone",
        ja="床版の部位",
        spellings={"ordinary": ("一般部", "一般", "中間部", "標準部"), "end": ("桁端部", "桁端", "けた端部", "端部")},
        default="ordinary",
        help="end is a girder end with no cross-beam.",
        headers=("床版部位", "照査部位"),
    )
    salt_class: Literal["III", "II", "I", "S"] | None = choice(
        en="Salt class",
        ja="塩害対策区分",
        spellings={"III": ("3",), "II": ("2",), "I": ("1",)},
        help="It raises the least cover from 30 mm, to 50 for III and 70 for the others†.",
        headers=("塩害区分",),
    )
    girder_factor: float = number(
        en="Girder factor",
        ja="付加曲げモーメントの係数",
        symbol="k_2",
        plausible=(1, 2),
        default=1,
        help="Multiplies the minimum thickness, where the girders deflect unequally†.",
        headers=("付加曲げ係数",),
    )


class Repair(InputTable):
    """Work done now, at the slab's present age. The results then describe the repaired slab."""

    environment: Literal["dry"] | None = choice(
        en="Environment after the repair",
        ja="補修後の環境条件",
        spellings={"dry": ("乾燥", "防水", "床版防水")},
        help="dry is waterproofing.",
        headers=("補修後環境条件",),
    )
    step_mm: float | None = number(
        en="Step after the repair",
        ja="補修後の段差",
        symbol="h_r",
        plausible=(0.5, 90),
        zero=True,
        help="At the joint. 0 is level.",
        headers=("補修後段差", "補修後段差量"),
    )
    overlay_mm: float = number(
        en="Overlay",
        ja="増厚量",
        symbol="t_ov",
        plausible=(10, 200),
        zero=True,
        default=0,
        help="New concrete on top. The old bars stay where they are.",
        headers=("増厚", "上面増厚", "上面増厚量"),
    )
    milled_mm: float = number(
        en="Milled depth",
        ja="切削深さ",
        symbol="t_mi",
        plausible=(2, 150),
        zero=True,
        default=0,
        help="Old concrete taken off the top.",
        headers=("切削厚", "切削量"),
    )
