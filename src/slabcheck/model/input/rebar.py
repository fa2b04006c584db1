"""A slab's bars and tendons."""

from typing import Annotated, NamedTuple

from .fields import InputTable, notation, number


class Naming(NamedTuple):
    """The words of one layer, which fill the braces in the keys of `Layer`."""

    en: str
    ja: str
    subscript: str
    default_depth: str
    bars_help: str = "Such as D16@125, φ16@100 or D13D16@125."
    other_ja: tuple[str, ...] = ()


class Layer(InputTable):
    """The bars in one direction, at one section."""

    bars: str | None = notation("spaced", en="{en}", ja="{ja}", help="{bars_help}", headers=("{ja}配筋",))
    area_mm2: float | None = number(
        en="Area of {en}",
        ja="{ja}量",
        symbol="A_s{subscript}",
        plausible=(200, 15_000),
        specimen=(30, 15_000),
        help="In a metre, in place of bars.",
        headers=("{ja}断面積",),
        instead_of=("bars",),
    )
    depth_mm: float | None = number(
        en="Depth of {en}",
        ja="{ja}有効高さ",
        symbol="d_{subscript}",
        plausible=(50, 1000),
        specimen=(15, 1500),
        help="From the compression face. Default: {default_depth}.",
        headers=("{ja}有効高",),
    )
    compression: str | None = notation(
        "compression",
        en="Compression bars ({layer})",
        ja="{ja}圧縮側",
        help='Bars, or "none". Default: half the tension area.',
        headers=("{ja}圧縮鉄筋",),
    )
    compression_area_mm2: float | None = number(
        en="Compression area ({layer})",
        ja="{ja}圧縮鉄筋量",
        symbol="A′_s{subscript}",
        plausible=(50, 15_000),
        specimen=(15, 15_000),
        zero=True,
        help="In a metre, in place of compression.",
        instead_of=("compression",),
    )
    compression_depth_mm: float | None = number(
        en="Compression depth ({layer})",
        ja="{ja}圧縮鉄筋位置",
        symbol="d′_{subscript}",
        plausible=(15, 500),
        specimen=(5, 700),
        help="From the compression face. Default: thickness − depth.",
    )


MAIN = Naming(en="main bars", ja="主鉄筋", subscript="x", default_depth="thickness − cover − φ/2")
DISTRIBUTION = Naming(
    en="distribution bars", ja="配力鉄筋", subscript="y", default_depth="against the main bars", other_ja=("配力筋",)
)
SUPPORT = Naming(
    en="support bars",
    ja="支点上鉄筋",
    subscript="s",
    default_depth="the cover of the main bars",
    bars_help="Default: the main bars, mirrored.",
    other_ja=("支点部鉄筋",),
)
OVERHANG = Naming(
    en="overhang bars",
    ja="張出し部鉄筋",
    subscript="o",
    default_depth="the thickness at the root − cover − φ/2",
    bars_help="The top bars over a deck's outer girder. Default: the support bars.",
    other_ja=("張出部鉄筋", "張出し部主鉄筋", "張出部主鉄筋"),
)
RIGHT_OVERHANG = Naming(
    en="right overhang bars",
    ja="右側張出し部鉄筋",
    subscript="r",
    default_depth=OVERHANG.default_depth,
    bars_help="The top bars over a deck's right outer girder. Default: the left overhang's.",
    other_ja=tuple(f"右側{name}" for name in OVERHANG.other_ja),
)


class Rebar(InputTable):
    """A slab's layers of bars."""

    main: Annotated[Layer | None, MAIN] = None
    distribution: Annotated[Layer | None, DISTRIBUTION] = None
    support: Annotated[Layer | None, SUPPORT] = None
    overhang: Annotated[Layer | None, OVERHANG] = None
    right_overhang: Annotated[Layer | None, RIGHT_OVERHANG] = None


class Prestress(InputTable):
    """The tendons across a prestressed slab."""

    force_kn: float | None = number(
        en="Force in one tendon",
        ja="緊張力",
        symbol="P_e",
        plausible=(5, 10_000),
        help="The effective force, after all losses.",
        headers=("プレストレス力",),
    )
    area_mm2: float | None = number(en="Area of one tendon", ja="PC鋼材断面積", symbol="A_p", plausible=(10, 10_000))
    spacing_mm: float | None = number(en="Spacing of tendons", ja="PC鋼材間隔", symbol="s_p", plausible=(60, 5000))
    depth_mm: float | None = number(
        en="Depth of tendons",
        ja="PC鋼材有効高さ",
        symbol="d_p",
        plausible=(30, 1500),
        specimen=(15, 1500),
        help="From the top, at mid-span.",
    )
    support_depth_mm: float | None = number(
        en="Depth of tendons over the girders",
        ja="支点上のPC鋼材位置",
        symbol="d_ps",
        plausible=(30, 1500),
        specimen=(15, 1500),
        help="From the top, over the girders and at an overhang's root. Default: depth_mm.",
        headers=("支点上PC鋼材位置", "支点部PC鋼材位置"),
    )
    tensile_mpa: float | None = number(
        en="Tensile strength of the tendon",
        ja="PC鋼材の引張強度",
        symbol="σ_pu",
        plausible=(700, 2500),
        help="Without it, the tendon's stress and the ultimate moment are not checked.",
        headers=("PC鋼材引張強度", "PC鋼材引張強さ"),
    )
