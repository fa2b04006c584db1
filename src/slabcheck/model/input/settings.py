"""Factors, limits, and the forms of formulas."""

from typing import Literal

from .fields import InputTable, choice, number


class Factors(InputTable):
    """Partial factors."""

    concrete: float | None = number(
        en="Material factor of concrete",
        ja="材料係数",
        symbol="γ_c",
        plausible=(1, 3),
        help="Default: 1.3; 1 if measured.",
    )
    member: float | None = number(
        en="Member factor",
        ja="部材係数",
        symbol="γ_b",
        plausible=(1, 3),
        help="Default: 1.3; 1 if measured. A pier has no default: there it divides the lateral capacity.",
    )
    dead: float | None = number(
        en="Factor on dead load",
        ja="死荷重の荷重係数",
        symbol="γ_D",
        plausible=(1, 2),
        help="Of the 2017 edition. Default: its value†.",
        headers=("死荷重係数",),
    )
    live: float | None = number(
        en="Factor on live load",
        ja="活荷重の荷重係数",
        symbol="γ_L",
        plausible=(1, 3),
        help="Of the 2017 edition. Default: its value†.",
        headers=("活荷重係数",),
    )
    xi1: float | None = number(
        en="Investigation and analysis factor",
        ja="調査・解析係数",
        symbol="ξ_1",
        plausible=(0.5, 1),
        help="Of the 2017 edition. Default: its value†.",
    )
    xi2: float | None = number(
        en="Member and structure factor",
        ja="部材・構造係数",
        symbol="ξ_2",
        plausible=(0.5, 1),
        help="Of the 2017 edition. Default: its value†.",
    )
    phi_y: float | None = number(
        en="Resistance factor at yield",
        ja="降伏曲げモーメントの抵抗係数",
        symbol="Φ_y",
        plausible=(0.5, 1),
        help="Of the 2017 edition. Default: its value†.",
    )
    phi_u: float | None = number(
        en="Resistance factor at failure",
        ja="破壊抵抗曲げモーメントの抵抗係数",
        symbol="Φ_u",
        plausible=(0.5, 1),
        help="Of the 2017 edition. Default: its value†.",
    )


class Limits(InputTable):
    """Stresses that are allowed."""

    steel_mpa: float | None = number(
        en="Allowable stress of steel",
        ja="鉄筋の許容応力度",
        symbol="σ_sa",
        plausible=(50, 500),
        help="Default: 140, or 120† by the 2017 edition. JRA advises 120 between girders.",
    )
    concrete_mpa: float | None = number(
        en="Allowable stress of concrete",
        ja="コンクリートの許容応力度",
        symbol="σ_ca",
        plausible=(2, 40),
        help="Default: a third of the strength, up to 10†. On a PC slab it replaces the compression limit.",
    )
    tension_mpa: float | None = number(
        en="Tension allowed under live load",
        ja="活荷重時の引張応力度の制限値",
        symbol="σ_ta",
        plausible=(0.1, 10),
        zero=True,
        help="Of a PC slab's concrete. Default: 0†. More makes it a partly prestressed slab.",
        headers=("許容曲げ引張応力度",),
    )
    dead_steel_mpa: float | None = number(
        en="Limit of steel under dead load",
        ja="死荷重時の鉄筋応力度の制限値",
        symbol="σ_sd",
        plausible=(30, 500),
        help="Against corrosion, in the 2017 edition. Default: its value†.",
    )


class Options(InputTable):
    """Which checks count, and other forms of some formulas."""

    checks: Literal["all", "standard"] = choice(
        en="Checks in the verdict",
        ja="照査の範囲",
        spellings={"all": ("すべて",), "standard": ("道示のみ",)},
        default="all",
        help="standard leaves Kida's moments and punching out of the verdict and the short book.",
    )
    jsce: Literal["standard", "kida"] = choice(
        en="Form of the JSCE formula",
        ja="土木学会式の形",
        default="standard",
        help="kida drops the caps and γc, as that paper did.",
    )
    moments: Literal["dynamic", "bands"] = choice(
        en="Moments near a joint",
        ja="伸縮装置付近の曲げモーメント",
        default="dynamic",
        help="bands is Minakuchi's equation 8.",
        headers=("継手付近のモーメント",),
    )
    prestress: Literal["2012", "2007"] = choice(
        en="Edition of the prestress factor", ja="プレストレス係数の版", default="2012", help="Of the JSCE standard."
    )
    beam_width: Literal["matsui", "printed"] = choice(
        en="Beam width in Takeda's formula", ja="はり幅の式", default="matsui", help="printed is B + dy, a misprint."
    )
