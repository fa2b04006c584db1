"""The † rules of the bending design."""

from ...formulas import overhang
from ...model.text import Text, joined
from .groups import BOOK, JRA_2012, JRA_2017, hyogo, kinki, of_jra

# Moments.
DEAD_MOMENT = of_jra(
    "dead_moment",
    "The dead moment of a continuous slab is wL²/10. Over the support of two spans it is wL²/8.",
    "連続版の死荷重曲げモーメントは wL²/10 とする。2 径間の支点上は wL²/8 とする。",
)
CONTINUOUS_MOMENT = of_jra(
    "continuous_moment",
    "The live moment of a continuous slab is 0.8 of a simple slab's, in the span and over the support.",
    "連続版の活荷重曲げモーメントは、支間部・支点部とも単純版の 0.8 倍とする。",
)
CANTILEVER_MOMENT = of_jra(
    "cantilever_moment",
    "A cantilever's live moments across and along the traffic, up to a span of 1.5 m.",
    "片持版 (支間 1.5 m 以下) の主鉄筋方向と配力鉄筋方向の活荷重曲げモーメント。",
    joined([BOOK, Text("across the traffic", "主鉄筋方向")], Text(", ", "、")),
)
GIRDER_END = of_jra(
    "girder_end",
    "A girder end reaches half a span from the end, and on an overhang its length. The slab is thickened by the "
    "haunch there, and an overhang's live moment is doubled.",
    "桁端部の範囲は端から床版支間の 1/2、張出し部ではその長さとする。床版はハンチ高だけ増厚し、"
    "張出し部の活荷重曲げモーメントは 2 倍とする。",
    kinki("6-31"),
    joined([BOOK, Text("both for the thickening and its reach", "いずれも増厚とその範囲")], Text(", ", "、")),
)
GIRDER_END_TOP_BARS = of_jra(
    "girder_end_top_bars",
    "At a girder end, an overhang's top distribution bars take twice the live moment along the traffic.",
    "桁端部の張出し部の上側配力鉄筋は、配力鉄筋方向の活荷重曲げモーメントの 2 倍に対して設計する。",
)

# The overhang.
OVERHANG_ROOT = of_jra(
    "overhang_root",
    "An overhang is checked a quarter of the flange's width from the girder's centre line.",
    "張出し部の設計断面は、主桁中心から上フランジ幅の 1/4 の位置とする。",
    Text(
        "one 2017 calculation book differs: it measures from the centre line, which gave 6 % more moment",
        "平成29年版による設計計算書の一例は主桁中心から測っており、異なる (曲げモーメントは 6 % 大きい)",
    ),
    key="deck.flange_mm",
)
WHEEL_POSITION = of_jra(
    "wheel_position",
    "The wheel's centre stands 0.25 m from the kerb, or from the edge of a footway.",
    "輪荷重の中心は、地覆または歩道の端から 0.25 m の位置とする。",
    BOOK,
)
HAUNCH_SLOPE = of_jra(
    "haunch_slope", "A haunch adds to the thickness up to a slope of 1 in 3.", "ハンチは 1:3 の勾配までを有効とする。"
)
COLLISION_MOMENT = of_jra(
    "collision_moment",
    "A collision's moment is taken about the slab's mid-depth.",
    "衝突荷重による曲げモーメントは、床版厚の中心まわりで求める。",
)
PARAPET_CLASSES = of_jra(
    "parapet_classes",
    "The collision load (kN/m) of a Florida-shaped wall, and its height (m), by class.",
    "剛性防護柵 (フロリダ型) の種別ごとの衝突荷重 (kN/m) と作用高さ (m)。",
    kinki("6-9"),
    hyogo("3-29"),
    joined([BOOK, Text("for SC", "SC 種")], Text(", ", "、")),
    key="deck.collision_kn_m",
    numbers=overhang.PARAPET_CLASSES,
)
FOOTWAY_WEIGHT = of_jra(
    "footway_weight",
    "The unit weight of a footway's fill and paving (kN/m³).",
    "歩道の中詰めと舗装の単位重量 (kN/m³)。",
    numbers={"γ_s": overhang.FOOTWAY_WEIGHT},
)
FOOTWAY_LOAD = of_jra(
    "footway_load",
    "A footway carries a crowd of 5.0 kN/m², and its railing a thrust of 2.5 kN/m.",
    "歩道には群集荷重 5.0 kN/m² を、その高欄には水平推力 2.5 kN/m を載荷する。",
    joined([hyogo(), Text("on footbridges and barriers", "横断歩道橋と防護柵の項")], Text(", ", "、")),
)
WIND_LOAD = of_jra(
    "wind_load",
    "Wind on a wall or a barrier is 3.0 kN/m², and half of that together with the live load.",
    "壁高欄・遮音壁の風荷重は 3.0 kN/m² とし、活荷重載荷時はその 1/2 とする。",
    BOOK,
)

# Thickness and detailing.
BASE_THICKNESS = of_jra(
    "base_thickness",
    "The base thickness d0 of a simple, a continuous and a cantilever slab, to 1 mm and at least 160 mm.",
    "単純版・連続版・片持版の最小全厚の基準値 d0。1 mm 単位に丸め、160 mm 以上とする。",
)
MIN_THICKNESS = of_jra(
    "min_thickness",
    "The least thickness is k1·k2·d0, rounded to 10 mm and never under d0. k1 goes by the trucks a day.",
    "最小床版厚は k1·k2·d0 を 10 mm 単位に丸めた値とし、d0 以上とする。k1 は大型車交通量による。",
)
BAR_SPACING = of_jra(
    "bar_spacing",
    "Tension bars are 100 to 300 mm apart, and main bars no further apart than the slab is thick.",
    "引張鉄筋の間隔は 100～300 mm とし、主鉄筋の間隔は床版厚以下とする。",
)
USUAL_DIAMETERS = (13, 16, 19, 22)
BAR_SIZES = of_jra(
    "slab_bar_sizes",
    "A slab's bars are from D13 to D22.",
    "床版の鉄筋には、D13～D22 を用いる。",
    numbers={"D": USUAL_DIAMETERS},
)
COMPRESSION_BARS = of_jra(
    "compression_bars",
    "The compression steel is at least half of the tension steel.",
    "圧縮鉄筋は引張鉄筋の 1/2 以上とする。",
)
LEAST_STRENGTH = of_jra(
    "least_strength",
    "A slab's concrete has a strength of at least 24 N/mm².",
    "床版のコンクリートの設計基準強度は 24 N/mm² 以上とする。",
    kinki("1-47", common=True),
)
LEAST_GRADE = of_jra(
    "least_grade", "A slab's bars are SD345 or stronger.", "床版の鉄筋は SD345 以上とする。", only=JRA_2017
)

# Limits and factors.
CONCRETE_LIMIT = of_jra(
    "concrete_limit",
    "The concrete's stress in bending is at most a third of its strength, and at most 10 N/mm².",
    "コンクリートの曲げ圧縮応力度は、設計基準強度の 1/3 以下、かつ 10 N/mm² 以下とする。",
    joined([kinki("1-47", common=True), Text("for the third", "1/3 について")], Text(", ", "、")),
    key="limits.concrete_mpa",
)
STEEL_ADVICE = of_jra(
    "steel_advice",
    "Between girders, a steel stress of at most 120 N/mm² is advised.",
    "中間床版の鉄筋の応力度は、120 N/mm² 以下とすることが望ましい。",
    kinki("6-53"),
    only=JRA_2012,
    key="limits.steel_mpa",
)
COLLISION_RISE = of_jra(
    "collision_rise",
    "In a collision the allowable stresses are 1.5 times as high.",
    "衝突時の許容応力度は 1.5 倍に割り増す。",
    only=JRA_2012,
)
WIND_RISE = of_jra(
    "wind_rise",
    "With wind the allowable stresses are 1.25 times as high.",
    "風荷重時の許容応力度は 1.25 倍に割り増す。",
    only=JRA_2012,
)
STEEL_LIMIT = of_jra(
    "steel_limit",
    "Against fatigue, the steel stress under dead and live load is at most 120 N/mm².",
    "疲労に対し、死荷重と活荷重による鉄筋の引張応力度は 120 N/mm² 以下とする。",
    BOOK,
    only=JRA_2017,
    key="limits.steel_mpa",
)
DEAD_STEEL_LIMIT = of_jra(
    "dead_steel_limit",
    "Against corrosion, the steel stress under dead load is at most 100 N/mm².",
    "内部鋼材の腐食に対し、死荷重による鉄筋の引張応力度は 100 N/mm² 以下とする。",
    BOOK,
    only=JRA_2017,
    key="limits.dead_steel_mpa",
)
LOAD_FACTORS = of_jra(
    "load_factors",
    "The factored moment is 1.05 times the dead moment, 1.25 times the live moment, and a collision's.",
    "曲げモーメントには、死荷重に 1.05、活荷重に 1.25 の荷重係数を乗じ、衝突荷重はそのまま加える。",
    BOOK,
    only=JRA_2017,
    key="factors.live",
)
ANALYSIS_FACTOR = of_jra(
    "analysis_factor",
    "The factor ξ1 for survey and analysis is 0.90.",
    "調査・解析係数 ξ1 は 0.90 とする。",
    only=JRA_2017,
    key="factors.xi1",
)
LIMIT_STATE_1 = of_jra(
    "limit_state_1",
    "Limit state 1 is ξ1·Φy times the yield moment, with Φy = 0.85.",
    "限界状態1の制限値は、降伏曲げモーメントの ξ1·Φy 倍とする (Φy = 0.85)。",
    only=JRA_2017,
    key="factors.phi_y",
)
LIMIT_STATE_3 = of_jra(
    "limit_state_3",
    "Limit state 3 is ξ1·ξ2·Φu times the failure moment by strains, with ξ2 = 0.90 and Φu = 0.80.",
    "限界状態3の制限値は、破壊抵抗曲げモーメントの ξ1·ξ2·Φu 倍とする (ξ2 = 0.90、Φu = 0.80)。",
    only=JRA_2017,
    key="factors.phi_u",
)
