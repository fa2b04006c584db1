"""What a bending verdict rests on, and what it leaves out.

These are notes. They become warnings where the input speaks against them.
"""

from collections.abc import Iterator
from functools import reduce
from itertools import product
from operator import and_, or_

from ...engine.conditions import Condition, above, below, custom_test, has, holds, lacks
from ...engine.declare import Remark, remark
from ...model.bars import DEFORMED, Bars
from ...model.keys import KEYS
from ...model.text import Text, joined
from ..materials import FC
from ..slab import loads
from ..slab.bars import MAIN_BARS, OVERHANG_BARS, SUPPORT_BARS
from ..slab.geometry import CANTILEVER, CONTINUOUS, DECK, END
from ..slab.loads import AT_JOINT
from .editions import ALLOWABLE_STRESS, LEAST_STRENGTH, LEAST_YIELD, PARTIAL_FACTORS, STEEL_LIMIT
from .limits import CONCRETE_LIMIT
from .moments import BANDS
from .overhang import COLLIDES
from .parts import DISTRIBUTION, LAYERED, MAIN, SUPPORT, Part

ADVISED_STRESS = 120
USUAL_SIZES = tuple(DEFORMED[name] for name in ("D13", "D16", "D19", "D22"))
NEW_DESIGN = DECK | PARTIAL_FACTORS
"""Where the standard's advice on bars and materials is given. A plain slab's output keeps to what it had."""

_MIRRORED = CONTINUOUS & SUPPORT_BARS.borrowed
_LIGHT_TOP = (
    _MIRRORED
    & has("rebar.main.compression", "rebar.main.compression_area_mm2")
    & below(MAIN_BARS.compression_area, MAIN_BARS.area)
)
_SUPPORT_KEYS = [path for path in KEYS if path.startswith("rebar.support.")]


def _left_out(when: Condition, keys: str, en: str, ja: str) -> Remark:
    return remark(
        "no_edge_load",
        when,
        f"No {en} is counted. Give {keys.format(' and ')}; 0 says that there is none.",
        f"{ja}を考慮していません。{keys.format(' と ')} を与えてください (なければ 0)。",
    )


def _has_unusual_size(bars: Bars) -> bool:
    return sum(size.name == usual.name for size in bars.sizes for usual in USUAL_SIZES) < len(bars.sizes)


def _of_bars(part: Part) -> Iterator[Remark]:
    bars, scope = part.bars, NEW_DESIGN & part.when & ~part.bars.borrowed

    def unusual(path: str) -> Condition:
        return custom_test(lambda values: values.cases.column(path).map(_has_unusual_size, 0) > 0)

    yield remark(
        "bar_size",
        scope & (unusual(bars.path) | unusual(f"{bars.table}.compression")),
        f"The {bars.what.en} have a size outside the D13 to D22 that JRA asks of a slab†.",
        f"{bars.what.ja}に、道示が床版に求める D13～D22† 以外の径があります。",
    )
    yield remark(
        "light_compression_bars",
        scope & holds(lambda As_, As: As_ < 0.499 * As, bars.compression_area, bars.area),
        f"The {bars.what.en} have less compression steel than the half of the tension steel that JRA asks†.",
        f"{bars.what.ja}の圧縮鉄筋が、道示の求める引張鉄筋の 1/2† に足りません。",
    )


def _kida_decides(part: Part) -> Condition:
    stresses_hold = ~above(part.steel_stress, STEEL_LIMIT) & ~above(part.concrete_stress, CONCRETE_LIMIT)
    fails = above(part.total, part.resistance.service) | above(part.total, part.resistance.capacity)
    return part.when & fails & stresses_hold


WARNINGS = (
    remark(
        "bands_not_used",
        CANTILEVER & AT_JOINT & BANDS,
        "There are no band moments for a cantilever. The dynamic factor is used.",
        "片持版に区分式はありません。動的影響係数を使いました。",
    ),
    remark(
        "support_bars_not_used",
        ~CONTINUOUS & custom_test(has("rebar.support"), *_SUPPORT_KEYS),
        "rebar.support is checked only on a continuous slab. A cantilever's top bars are rebar.main.",
        "rebar.support は連続版のときだけ照査します。片持版の上側鉄筋は rebar.main です。",
    ),
    remark(
        "light_top_bars",
        _LIGHT_TOP,
        "The bars over the supports are taken as the main bars mirrored, {:.0f} mm², "
        "but the top bars that are given have {:.0f} mm². Give rebar.support.",
        "支点部の鉄筋を主鉄筋と同じ {:.0f} mm² と仮定しましたが、入力の上側鉄筋は {:.0f} mm² です。"
        "rebar.support を与えてください。",
        MAIN_BARS.area,
        MAIN_BARS.compression_area,
    ),
    # A girder end refuses the extra moment, so there the mend is a whole deck.
    _left_out(CANTILEVER & END, "[deck]", "kerb or parapet", "地覆・高欄"),
    _left_out(
        CANTILEVER & ~END & lacks("slab.extra_dead_moment_knm"),
        "slab.extra_dead_moment_knm",
        "kerb or parapet",
        "地覆・高欄",
    ),
    _left_out(
        DECK & (lacks("deck.kerb_width_mm") | (above("deck.kerb_width_mm", 0) & lacks("deck.kerb_height_mm"))),
        "deck.kerb_width_mm{}deck.kerb_height_mm",
        "weight of a kerb",
        "地覆の重量",
    ),
    _left_out(DECK & lacks("deck.parapet_kn_m"), "deck.parapet_kn_m", "parapet", "高欄"),
    _left_out(DECK & lacks("deck.collision_kn_m"), "deck.collision_kn_m", "collision", "衝突荷重"),
    remark(
        "parapet_at_edge",
        DECK & above("deck.parapet_kn_m", 0) & lacks("deck.parapet_offset_mm"),
        "Without deck.parapet_offset_mm, the parapet stands at the very edge.",
        "deck.parapet_offset_mm がないため、高欄は床版の先端にあるとしました。",
    ),
    remark(
        "kida_backwards",
        ALLOWABLE_STRESS & reduce(or_, map(_kida_decides, LAYERED.values())),
        "One of Kida's moments fails where the allowable stresses hold. They can run backwards: stronger concrete or "
        "more compression steel may lower them. More tension steel or depth mends it.",
        "許容応力度は満足しますが、木田らの限界状態の照査を満足しません。この式は、コンクリート強度や圧縮鉄筋を"
        "増やすと低下することがあります。引張鉄筋か有効高さを増やしてください。",
    ),
    *(warning for part in LAYERED.values() for warning in _of_bars(part)),
    remark(
        "weak_concrete",
        NEW_DESIGN & below(FC, LEAST_STRENGTH.value),
        f"The concrete, at {{:g}} N/mm², is under the {LEAST_STRENGTH.value} that JRA asks of a slab†.",
        f"コンクリートの設計基準強度 {{:g}} N/mm² は、道示が床版に求める {LEAST_STRENGTH.value}† 未満です。",
        FC,
    ),
    remark(
        "weak_steel",
        PARTIAL_FACTORS & reduce(or_, (p.when & below(p.bars.fy, LEAST_YIELD.value) for p in LAYERED.values())),
        "The steel is weaker than the SD345 that the 2017 edition asks†.",
        "鉄筋の強度が、平成29年版の求める SD345† に足りません。",
    ),
)


def _not_covered(when: Condition, *items: Text | tuple[Text, Condition]) -> Iterator[Remark]:
    """One line for a case. An item with a condition stands in it only where that holds."""
    optional = [item for item in items if not isinstance(item, Text)]
    for kept in product((True, False), repeat=len(optional)):
        dropped = [item for item, keep in zip(optional, kept, strict=True) if not keep]
        texts = (item if isinstance(item, Text) else item[0] for item in items if item not in dropped)
        conditions = (item[1] if keep else ~item[1] for item, keep in zip(optional, kept, strict=True))
        text = Text("Not checked: {}.", "照査していないもの: {}。").fill(joined(texts, Text(", ", "、")))
        yield Remark("not_covered", reduce(and_, conditions, when), text)


_ENDS = Text("girder ends", "桁端部"), ~END
_JOINTS = Text("the slab near a joint", "伸縮装置付近"), ~AT_JOINT
_OTHER_LOADS = Text("collision, wind", "衝突荷重、風荷重")
_ABOVE_ADVICE = reduce(
    or_,
    (
        part.when & above(part.steel_stress, ADVISED_STRESS) & ~above(part.steel_stress, STEEL_LIMIT)
        for part in (MAIN, DISTRIBUTION, SUPPORT)
    ),
)

NOTES = (
    remark(
        "mirrored_bars",
        _MIRRORED & ~_LIGHT_TOP,
        "Without rebar.support, the bars over the supports are taken as the main bars mirrored.",
        "rebar.support がないため、支点部の上側鉄筋は主鉄筋と同じとしました。",
    ),
    remark(
        "mirrored_bars",
        DECK & OVERHANG_BARS.borrowed,
        "Without rebar.overhang, the overhang is taken to have the bars of the supports.",
        "rebar.overhang がないため、張出し部の上側鉄筋は支点部と同じとしました。",
    ),
    remark(
        "steel_advice",
        ALLOWABLE_STRESS & ~CANTILEVER & _ABOVE_ADVICE,
        f"A steel stress is over the {ADVISED_STRESS} N/mm² that JRA advises between girders†. "
        f"limits.steel_mpa = {ADVISED_STRESS} holds it there.",
        f"鉄筋の応力度が、道示が中間床版に勧める {ADVISED_STRESS} N/mm²† を超えています。"
        f"limits.steel_mpa = {ADVISED_STRESS} でこの値に抑えられます。",
    ),
    *_not_covered(~DECK & ~CANTILEVER, _ENDS, _JOINTS, Text("the overhang", "張出し部"), _OTHER_LOADS),
    *_not_covered(CANTILEVER, _ENDS, _JOINTS, _OTHER_LOADS, Text("footways", "歩道")),
    *_not_covered(
        DECK,
        _ENDS,
        _JOINTS,
        Text(
            "wind and noise barriers, footways, skew, spans along the traffic, composite action, "
            "the girders' differing deflections, PC bending, the 2025 edition",
            "風荷重と遮音壁、歩道、斜角、橋軸方向の床版支間、主桁との合成作用、主桁の不等沈下による曲げ、"
            "PC 床版の曲げ、令和7年版",
        ),
    ),
    loads.NEAR_JOINT,
    remark(
        "girder_end_reach",
        END,
        "A girder end reaches half a span from the end, and on an overhang its length†. The standard also doubles "
        "the overhang's top distribution bars there†, which is not checked.",
        "桁端部の範囲は端から床版支間の 1/2、張出し部ではその長さです†。"
        "道示はこの範囲で張出し部の上側配力鉄筋を 2 倍にします†が、照査していません。",
    ),
    remark(
        "collision",
        DECK & COLLIDES,
        "A collision's axial pull is left out. Adding the live load to it is slabcheck's own choice.",
        "衝突荷重による軸引張力は考慮していません。活荷重と同時に作用させるのは slabcheck 独自の扱いです。",
    ),
    remark(
        "elastic_yield",
        PARTIAL_FACTORS,
        "Limit state 1 takes the elastic yield moment, with n = 15, which is slabcheck's own choice.",
        "限界状態1の降伏曲げモーメントを n = 15 の弾性計算で求めるのは、slabcheck 独自の扱いです。",
    ),
    remark(
        "no_load_factors",
        ALLOWABLE_STRESS,
        "As in Kida's paper, the ultimate check uses no load factors. It takes the smaller of that paper's moment "
        "and the one by strains.",
        "木田らの論文と同じく、終局限界の照査に荷重係数は用いません。耐力は論文の式とひずみ適合による値の小さい方です。",
    ),
)
