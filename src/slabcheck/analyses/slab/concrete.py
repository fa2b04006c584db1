"""A slab's concrete, and the partial factors."""

from ...engine.conditions import lacks, outside
from ...engine.declare import Quantity, constant, formula, given, remark
from ...formulas import section as f
from ...formulas.number import ratio
from ...model.text import Text
from ..materials import DESIGN_BASIS, FC

_BY_BASIS = (
    constant(1.3, Text("for design", "設計用"), DESIGN_BASIS),
    constant(1, Text("for measured values", "実測値用")),
)

CONCRETE_FACTOR = Quantity(
    id="concrete_factor",
    symbol="γ_c",
    label=Text("Material factor of concrete", "コンクリートの材料係数"),
    source="Kida 7, 8",
    rules=[given("factors.concrete"), *_BY_BASIS],
)
MEMBER_FACTOR = Quantity(
    id="member_factor",
    symbol="γ_b",
    label=Text("Member factor", "部材係数"),
    source="Kida 7, 8",
    rules=[given("factors.member"), *_BY_BASIS],
)
DESIGN_STRENGTH = Quantity(
    id="design_strength_mpa",
    symbol="f_cd",
    label=Text("Design strength of concrete", "コンクリートの設計圧縮強度"),
    source="Kida 7",
    rules=[formula(ratio, FC, CONCRETE_FACTOR)],
)
CONCRETE_MODULUS = Quantity(
    id="concrete_modulus_mpa",
    symbol="E_c",
    label=Text("Modulus of concrete", "コンクリートのヤング係数"),
    source="JRA†",
    rules=[given("concrete.modulus_mpa"), formula(f.concrete_modulus, FC)],
    warnings=[
        remark(
            "modulus_held",
            lacks("concrete.modulus_mpa") & outside(FC, f.MODULUS_STRENGTHS[0], f.MODULUS_STRENGTHS[-1]),
            "fc = {:g} N/mm² is outside the table of Ec (21 to 60), whose end value is used. "
            "Give concrete.modulus_mpa.",
            "fc = {:g} N/mm² はヤング係数の表 (21～60) の外で、端の値を使いました。"
            "concrete.modulus_mpa を与えてください。",
            FC,
        )
    ],
)
