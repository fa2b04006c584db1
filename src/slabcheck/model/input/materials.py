"""Concrete and steel."""

from typing import Literal

from pydantic import Field

from ..bars import STEEL_MODULUS
from .fields import InputTable, choice, number

Grade = Literal["SD295", "SD345", "SD390", "SD490", "SR235", "SR24", "SD24", "SD30", "SD35", "SD40", "SD50"]


class Concrete(InputTable):
    """The concrete of a slab or a pier."""

    strength_mpa: float | None = number(
        en="Concrete strength",
        ja="設計基準強度",
        symbol="f_c",
        plausible=(10, 100),
        specimen=(5, 150),
        headers=("圧縮強度", "コンクリート強度", "コンクリート圧縮強度", "コンクリート設計基準強度", "σck"),
    )
    modulus_mpa: float | None = number(
        en="Modulus of concrete",
        ja="コンクリートのヤング係数",
        symbol="E_c",
        plausible=(8000, 60_000),
        help="Default: by the strength.",
        headers=("コンクリートヤング係数",),
    )


class BarSteel(InputTable):
    """The steel of one size of bar."""

    grade: Grade | None = choice(
        en="Steel grade",
        ja="鉄筋の種類",
        spellings={"SD295": ("SD295A", "SD295B"), "SD30": ("SD30A", "SD30B")},
        help="Gives the strengths that are not given†. Those with two digits are the old grades, named in kgf/mm².",
        headers=("鉄筋種別", "鉄筋材質", "鉄筋規格", "鋼種"),
    )
    yield_mpa: float | None = number(
        en="Yield strength", ja="降伏強度", symbol="f_y", plausible=(150, 1300), headers=("降伏点", "鉄筋降伏強度")
    )
    tensile_mpa: float | None = number(
        en="Tensile strength", ja="引張強度", symbol="f_u", plausible=(250, 1600), headers=("引張強さ", "鉄筋引張強度")
    )
    modulus_mpa: float = number(
        en="Modulus of steel",
        ja="鉄筋のヤング係数",
        symbol="E_s",
        plausible=(140_000, 250_000),
        default=STEEL_MODULUS,
        headers=("鉄筋ヤング係数",),
    )


class Steel(BarSteel):
    """The steel of all bars."""

    sizes: dict[str, BarSteel] | None = Field(default=None, description="Other values for a size of bar, such as D16.")
