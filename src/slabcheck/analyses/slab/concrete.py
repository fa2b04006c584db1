"""A slab's concrete, and the partial factors."""

from ...engine.declare import Quantity
from ...engine.rules import constant, formula, given
from ...formulas.number import ratio
from ...model.text import Text
from .. import sources, topics
from ..materials import DESIGN_BASIS, FC

USUAL_FACTOR = 1.3
_BY_BASIS = (
    constant(USUAL_FACTOR, Text("for design", "設計用"), DESIGN_BASIS),
    constant(1, Text("for measured values", "実測値用")),
)

CONCRETE_FACTOR = Quantity(
    id="concrete_factor",
    symbol="γ_c",
    label=Text("Material factor of concrete", "コンクリートの材料係数"),
    source=[sources.KIDA.equation("7, 8")],
    rules=[given("factors.concrete"), *_BY_BASIS],
)
MEMBER_FACTOR = Quantity(
    id="member_factor",
    symbol="γ_b",
    label=Text("Member factor", "部材係数"),
    source=[sources.KIDA.equation("7, 8")],
    topic=topics.MATERIALS,
    rules=[given("factors.member"), *_BY_BASIS],
)
DESIGN_STRENGTH = Quantity(
    id="design_strength_mpa",
    symbol="f_cd",
    label=Text("Design strength of concrete", "コンクリートの設計圧縮強度"),
    source=[sources.KIDA.equation("7")],
    topic=topics.MATERIALS,
    rules=[formula(ratio, FC, CONCRETE_FACTOR)],
    worse="less",
)
