"""The modulus of a pier's concrete."""

from ...engine.conditions import lacks, outside
from ...engine.declare import Quantity, formula, given, remark
from ...formulas import section as f
from ...model.text import Text
from ..materials import FC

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
