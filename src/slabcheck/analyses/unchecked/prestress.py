"""The † rules of a prestressed slab in bending."""

from .groups import JRA_2012, of_jra

SUPPORT_MOMENT = of_jra(
    "pc_support_moment",
    "The live moment over a support of a PC slab, beyond a span of 4 m.",
    "床版支間が 4 m を超える PC 床版の、支点上の活荷重曲げモーメント。",
)
OVERHANG_MOMENT = of_jra(
    "pc_overhang_moment",
    "The live moment of a PC overhang, from a span of 1.5 m to one of 3 m.",
    "PC 床版の張出し部 (支間 1.5～3 m) の活荷重曲げモーメント。",
)
THICKNESS = of_jra(
    "pc_thickness",
    "A PC slab's least thickness is 0.9 of an RC slab's d0, to 1 mm and at least 160 mm.",
    "PC 床版の最小全厚は RC 床版の d0 の 0.9 倍とし、1 mm 単位に丸め、160 mm 以上とする。",
)
COMPRESSION_LIMIT = of_jra(
    "pc_compression_limit",
    "The limit of a PC slab's compression by the concrete's strength, linear between the values of the table.",
    "設計基準強度に応じた PC 床版の曲げ圧縮応力度の制限値。表の中間は直線補間する。",
    key="limits.concrete_mpa",
)
TENSION_LIMIT = of_jra(
    "pc_tension_limit",
    "A PC slab's concrete has no tension, under dead load or under live load.",
    "PC 床版のコンクリートには、死荷重時・活荷重時とも引張応力度を生じさせない。",
    key="limits.tension_mpa",
)
TENDON_LIMIT = of_jra(
    "pc_tendon_limit",
    "A tendon's effective stress is at most 0.60 of its tensile strength.",
    "PC 鋼材の有効引張応力度は、引張強度の 0.60 倍以下とする。",
)
ULTIMATE_MOMENT = of_jra(
    "pc_ultimate_moment",
    "The ultimate moment by strains. A tendon is elastic to 0.84 of its strength, and rises in a line to 0.93 of it "
    "at a strain of 0.015.",
    "ひずみ適合による破壊抵抗曲げモーメント。PC 鋼材は引張強度の 0.84 倍まで弾性とし、"
    "ひずみ 0.015 で 0.93 倍となる直線で結ぶ。",
)
ULTIMATE_LOADS = of_jra(
    "pc_ultimate_loads",
    "At the ultimate state the moment is the larger of 1.3D + 2.5Q and 1.7(D + Q), plus the secondary moment.",
    "終局荷重作用時の曲げモーメントは、1.3D + 2.5Q と 1.7(D + Q) の大きい方に二次モーメントを加えた値とする。",
    only=JRA_2012,
)
