"""What a pier is judged by: which failure comes first, and the lateral load that it carries."""

from ...engine.conditions import above, below, has, holds, lacks
from ...engine.declare import Criterion, Quantity
from ...engine.remarks import Omission, remark
from ...engine.rules import formula
from ...formulas import pier as f
from ...formulas.number import least, ratio
from ...model.text import Text
from .. import sources, topics
from ..materials import STRUCTURE
from .closed import FLEXURE_1, SHEAR_1
from .fibre import FLEXURE_FIBRE
from .keys import HORIZONTAL_BARS, LATERAL_LOAD, MEMBER_FACTOR

SHEAR_MARGIN = Quantity(
    id="shear_margin",
    symbol="m_s",
    label=Text("Shear margin", "せん断余裕度"),
    source=[sources.GAO.section("5.2")],
    rules=[formula(ratio, SHEAR_1, FLEXURE_1)],
    warnings=[
        remark(
            "low_shear_margin",
            below("shear_margin", 1.2),
            "The shear margin, {:.3f}, is under 1.2. Gao's No.1, at 1.14, came close to failing in shear.",
            "せん断余裕度 {:.3f} は 1.2 未満である。高らの No.1 (1.14) はせん断破壊に近い性状であった。",
            "shear_margin",
        ),
        # Formula 4 assumes that the tension bars yield. Under a heavy axial load it can be many times too high.
        remark(
            "closed_form_high",
            holds(lambda closed, plane: closed > 1.15 * plane, FLEXURE_1, FLEXURE_FIBRE),
            "Formula 4 gives {:.0f} kN, over 15 % above the {:.0f} kN of plane sections. "
            "It may overrate this pier, and the failure mode rests on it.",
            "式(4)の {:.0f} kN は平面保持による {:.0f} kN を 15 % 以上上回り、過大評価のおそれがある。"
            "破壊形態の判定はこの値による。",
            FLEXURE_1,
            FLEXURE_FIBRE,
        ),
    ],
    worse="less",
)
FLEXURE_FIRST = Quantity(
    id="flexure_first",
    symbol="F",
    label=Text("Failure mode (1 is flexure, 0 shear)", "破壊形態 (1 は曲げ破壊型、0 はせん断破壊型)"),
    source=[sources.GAO.section("5.2")],
    rules=[formula(f.flexure_first, SHEAR_MARGIN)],
    worse="less",
)
LATERAL_CAPACITY = Quantity(
    id="lateral_capacity_kn",
    symbol="Q_u",
    label=Text("Lateral capacity", "水平耐力"),
    source=[sources.GAO.equation("1, 3, 4")],
    rules=[
        formula(f.factored_capacity, SHEAR_1, FLEXURE_1, FLEXURE_FIBRE, MEMBER_FACTOR, when=has(MEMBER_FACTOR)),
        formula(least, SHEAR_1, FLEXURE_1, FLEXURE_FIBRE),
    ],
    worse="less",
)

CRITERIA = (
    Criterion(
        id="flexure_before_shear",
        label=Text("Flexure before shear", "曲げ破壊先行"),
        demand=FLEXURE_1,
        limit=SHEAR_1,
        keys=(HORIZONTAL_BARS,),
        topic=topics.PIER,
        source=[sources.GAO.section("5.2")],
        when=STRUCTURE,
    ),
    Criterion(
        id="lateral_load",
        label=Text("Lateral load", "水平力"),
        demand=LATERAL_LOAD,
        limit=LATERAL_CAPACITY,
        keys=(LATERAL_LOAD,),
        topic=topics.PIER,
        source=[sources.GAO.equation("1, 3, 4")],
        when=has(LATERAL_LOAD),
    ),
)

_FACTORED = has(MEMBER_FACTOR) & above(MEMBER_FACTOR, 1)
_JUDGED = STRUCTURE | has(LATERAL_LOAD)
OMISSIONS = (
    Omission(
        "lateral_load",
        Text("the lateral load (give pier.lateral_load_kn)", "水平力 (pier.lateral_load_kn の入力がない)"),
        STRUCTURE,
        checked=has(LATERAL_LOAD),
    ),
    Omission("across_the_wall", Text("loads across the wall", "壁の面外方向"), _JUDGED),
    Omission("ductility", Text("ductility", "変形性能"), _JUDGED),
    Omission("top_beam_and_foundation", Text("the top beam and the foundation", "横梁と基礎"), _JUDGED),
)
NOTES = (
    remark(
        "no_safety_margin",
        _JUDGED & ~_FACTORED,
        "The verdict has no safety margin unless factors.member is given, above 1. A third of published wall tests "
        "failed below the calculated capacity.",
        "部材係数 factors.member (1 より大) を与えない限り、判定に安全余裕はない。"
        "既往の壁の実験の約 3 分の 1 は、計算耐力未満で破壊している。",
        beside_verdict=True,
    ),
    remark(
        "no_safety_margin",
        STRUCTURE & lacks(LATERAL_LOAD) & _FACTORED,
        "The verdict has no safety margin: factors.member enters only the check of a lateral load.",
        "部材係数 factors.member は水平力の照査にだけ用いるため、この判定に安全余裕はない。",
        beside_verdict=True,
    ),
    remark(
        "no_partial_factors",
        has("pier"),
        "The lateral capacity is the least of Qsu,1, Qmu,1 and Qmu,f, over any factors.member, and is not JRA's. "
        "No other partial factor applies. The mode compares formulas 1 and 4, as Gao recommends.",
        "水平耐力は Qsu,1、Qmu,1、Qmu,f の最小値 (factors.member があればそれで除した値) で、"
        "道示の地震時保有水平耐力ではない。他の安全係数は含まない。"
        "破壊形態は、高らが推奨する式(1)と式(4)で判定する。",
    ),
)
