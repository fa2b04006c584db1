"""The † rules of materials, punching, fatigue and piers."""

from ...engine.sources import Law, RuleGroup, UncheckedRule
from ...formulas import bending, fatigue, pier, stepped, stress_strain
from ...model.bars import DEFORMED, GRADES
from ...model.text import Text, joined
from .. import sources
from .groups import BOOK, JIS, JRA_2012, JSCE, hyogo, kinki, of_jra

BAR_SIZES = UncheckedRule(
    "bar_sizes",
    sources.JIS,
    [JIS],
    Text(
        "The nominal diameter (mm) and area (mm²) of each deformed bar.", "異形棒鋼の公称直径 (mm) と公称断面積 (mm²)。"
    ),
    joined([kinki("1-18", common=True), Text("but for D8", "D8 を除く")], Text(", ", "、")),
    numbers={size.name: (size.diameter, size.area) for size in DEFORMED.values()},
)
STEEL_GRADES = UncheckedRule(
    "steel_grades",
    sources.JIS,
    [JIS],
    Text(
        "The yield strength, tensile strength and modulus (N/mm²) of each grade. An old grade has those of the grade "
        "that replaced it.",
        "鉄筋の種類ごとの降伏強度・引張強度・ヤング係数 (N/mm²)。旧規格は後継の種類と同じ値とする。",
    ),
    key="steel.yield_mpa",
    numbers={name: tuple(figures.values()) for name, figures in GRADES.items()},
)
CONCRETE_MODULUS = of_jra(
    "concrete_modulus",
    "The modulus of concrete by its strength, linear between the values of the table.",
    "設計基準強度に応じたコンクリートのヤング係数。表の中間は直線補間する。",
    joined([kinki("2-20", common=True), Text("from 21 to 30 N/mm²", "21～30 N/mm² の範囲")], Text(", ", "、")),
    key="concrete.modulus_mpa",
)
UNIT_WEIGHTS = of_jra(
    "unit_weights",
    "The unit weights of reinforced concrete and of asphalt pavement (kN/m³).",
    "鉄筋コンクリートとアスファルト舗装の単位重量 (kN/m³)。",
    hyogo(),
    BOOK,
    key="slab.dead_load_kn_m2",
    numbers={"γ_c": bending.CONCRETE_WEIGHT, "γ_p": bending.PAVEMENT_WEIGHT},
)
SPAN_FACTOR = of_jra(
    "span_factor",
    "The factor on the main bars' live moment: 1 up to a span of 2.5 m, and rising beyond.",
    "主鉄筋方向の活荷重曲げモーメントの割増係数。床版支間 2.5 m までは 1 で、それを超えると増える。",
    joined([BOOK, Text("beyond 4 m", "4 m を超える範囲")], Text(", ", "、")),
)
PC_SPAN = of_jra("pc_span", "A PC slab spans at most 6 m.", "PC 床版の支間は 6 m 以下とする。")
COVER = of_jra(
    "cover", "A slab's bars have at least 30 mm of clear cover.", "床版の鉄筋の純かぶりは 30 mm 以上とする。"
)
SALT_COVER = of_jra(
    "salt_cover",
    "The least cover near salt: 50 mm in class III, and 70 mm in II, I and S. The last two also need a coating.",
    "塩害地域の最小かぶり。対策区分 III は 50 mm、II・I・S は 70 mm とし、I と S は塗装を併用する。",
    kinki("6-18"),
)
PUNCHING_STRESS = of_jra(
    "punching_stress",
    "The allowable punching stress by the concrete's strength, linear between the values of the table.",
    "設計基準強度に応じた許容押抜きせん断応力度。表の中間は直線補間する。",
    joined([hyogo("3-14"), Text("from 24 to 40 N/mm²", "24～40 N/mm² の範囲")], Text(", ", "、")),
)
JSCE_PUNCHING = UncheckedRule(
    "punching_caps",
    sources.JSCE,
    [JSCE],
    Text(
        "In the punching capacity, βp is at most 1.5 and fp at most 1.2 N/mm².",
        "押抜きせん断耐力の式で、βp は 1.5 以下、fp は 1.2 N/mm² 以下とする。",
    ),
    key="options.jsce",
)
JSCE_BEAM_SHEAR = UncheckedRule(
    "beam_shear",
    sources.JSCE,
    [JSCE],
    Text(
        "The shear capacity of a beam without stirrups, with fvc at most 0.72 N/mm².",
        "せん断補強鋼材のない棒部材のせん断耐力。せん断強度は 0.72 N/mm² 以下とする。",
    ),
)
JSCE_BY_STRAINS = UncheckedRule(
    "moment_by_strains",
    sources.JSCE,
    [JSCE],
    Text(
        "The ultimate moment by strains: a block of 0.85 times the strength over 0.8 of the neutral axis's depth, a "
        "crushing strain of 0.0035, and steel that is elastic and then plastic.",
        "ひずみ適合による終局曲げ耐力。圧縮強度の 0.85 倍の応力ブロック (中立軸の深さの 0.8 倍)、終局ひずみ 0.0035、"
        "鉄筋は完全弾塑性とする。",
    ),
)
JSCE_CONCRETE = UncheckedRule(
    "concrete_curve",
    sources.JSCE,
    [JSCE],
    Text(
        "Concrete follows a parabola to its peak at a strain of 0.002, and is flat from there to its crushing strain.",
        "コンクリートの応力度－ひずみ曲線は、ひずみ 0.002 の最大応力度まで放物線、その後は終局ひずみまで一定とする。",
    ),
    laws=[Law("σ", stress_strain.parabola_stress, ("ε", "σ_0"))],
)
CONFINED_CONCRETE = of_jra(
    "confined_concrete",
    "The curve of concrete that is confined by hoops, and its limit strain (part V).",
    "横拘束されたコンクリートの応力度－ひずみ曲線と限界圧縮ひずみ (耐震設計編)。",
    only=JRA_2012,
    laws=[Law("σ", stress_strain.confined_stress, ("ε", "ε_cc", "E_c", "n", "E_des"))],
)
SHEAR_SPAN_RATIO = UncheckedRule(
    "shear_span_ratio",
    sources.GAO,
    [RuleGroup("other", Text("Gao 1", "高ら 1"))],
    Text(
        "In a wall's shear formula, the shear span over the length is held at 1 from below.",
        "壁のせん断耐力式で、せん断スパン比が 1 未満のときは 1 とする。",
    ),
    numbers={"a/l": pier.SHEAR_SPAN_RATIOS[0]},
)
MATSUI_WET = UncheckedRule(
    "matsui_wet",
    sources.MATSUI,
    [RuleGroup("other", Text("Matsui, wet", "松井 (湿潤)"))],
    Text(
        "The constants of Matsui's S-N curve for a wet slab. They shorten the life 15 times.",
        "湿潤状態の松井の S-N 曲線の定数。寿命は乾燥時の 1/15 になる。",
    ),
    Text(
        "none; in an interview (kozobutsu-hozen-journal.net) Matsui has said about 100 times",
        "なし。松井はインタビュー (kozobutsu-hozen-journal.net) で約 1/100 と述べている",
    ),
    numbers={"k, C": fatigue.CURVES["matsui", "wet"].constants},
)
PWRI_PROGRAMME = UncheckedRule(
    "pwri_programme",
    sources.PWRI,
    [RuleGroup("other", Text("PWRI programme", "土研の載荷プログラム"))],
    Text(
        "The loads (kN) of PWRI's stepped wheel test, and the passes of each.",
        "土研の階段状載荷の荷重 (kN) と、各段階の走行回数。",
    ),
    key="test.steps",
    numbers={"P": stepped.PWRI_LOADS, "n": stepped.PWRI_PASSES},
)
