"""What a bending verdict rests on, and what it leaves out.

An assumption is a note. It becomes a warning where the input speaks against it.
"""

from collections.abc import Iterator

from ...engine.conditions import Condition, above, any_of, below, chose, custom_test, has, holds, lacks
from ...engine.remarks import Omission, Remark, remark
from ...model.bars import DEFORMED, Bars
from ...model.keys import KEYS
from ...model.text import Text
from ..materials import FC, STANDARD_ONLY
from ..slab import easing, loads, parts
from ..slab.bars import MAIN_BARS, SUPPORT_BARS, Reinforcement
from ..slab.geometry import CANTILEVER, CONTINUOUS, DECK, END, PRESTRESSED, REINFORCED
from ..slab.loads import AT_JOINT
from ..slab.sides import SIDES, Side
from ..unchecked import design as unchecked
from ..unchecked.materials import SALT_COVER
from . import parts as checked
from .editions import ALLOWABLE_STRESS, LEAST_STRENGTH, LEAST_YIELD, PARTIAL_FACTORS, STEEL_LIMIT
from .limits import CONCRETE_LIMIT
from .moments import BANDS
from .overhang import LEFT, RIGHT
from .parts import LOADINGS, REINFORCED_SECTIONS
from .reinforced import KIDA_CHECKED, Reinforced

ADVISED_STRESS = 120
WIDEST_KERB = 1000
USUAL_SIZES = tuple(DEFORMED[f"D{size}"] for size in unchecked.USUAL_DIAMETERS)
NEW_DESIGN = DECK | PARTIAL_FACTORS | PRESTRESSED
"""Where the standard's advice on bars and materials is given. A plain slab's output keeps to what it had."""

_LAYERS = [own.resistance.section.bars for own in REINFORCED_SECTIONS.values()]
_MIRRORED = CONTINUOUS & SUPPORT_BARS.borrowed
_LIGHT_TOP = (
    _MIRRORED
    & has("rebar.main.compression", "rebar.main.compression_area_mm2")
    & below(MAIN_BARS.compression_area, MAIN_BARS.area)
)
_SUPPORT_KEYS = [path for path in KEYS if path.startswith("rebar.support.")]


def _left_out(when: Condition, keys: list[str], en: str, ja: str) -> Remark:
    return remark(
        "no_edge_load",
        when,
        f"No {en} is counted. Give {' and '.join(keys)}; 0 says that there is none.",
        f"{ja}を考慮していない。{' と '.join(keys)} を与えること (なければ 0)。",
        beside_verdict=True,
    )


def _of_side(side: Side) -> Iterator[Remark]:
    """One side's warnings. What the right takes from the left is not said again."""
    kerb = ["kerb_width_mm", "kerb_height_mm"]

    def own(*names: str) -> Condition:
        return side.when & has(*map(side.path, names)) if side.left else side.when

    no_kerb = ~side.has(kerb[0]) | (side.positive(kerb[0]) & ~side.has(kerb[1]))
    yield _left_out(own(*kerb) & no_kerb, [side.path(name) for name in kerb], "weight of a kerb", "地覆の重量")
    if side.left is None:
        yield _left_out(DECK & ~side.has("parapet_kn_m"), ["deck.parapet_kn_m"], "parapet", "高欄")
        no_collision = DECK & lacks("deck.collision_kn_m", "deck.parapet_class")
        yield _left_out(no_collision, ["deck.collision_kn_m"], "collision", "衝突荷重")
    offset, width = side.path("parapet_offset_mm"), side.path(kerb[0])
    standing = side.positive("parapet_kn_m") | side.has_barrier
    yield remark(
        "parapet_at_edge",
        own("parapet_kn_m", "noise_barrier_kn_m") & standing & ~side.has("parapet_offset_mm"),
        f"Without {offset}, the parapet stands at the very edge.",
        f"{offset} がないため、高欄は床版の先端にあるとした。",
    )
    yield remark(
        "wide_kerb",
        own(kerb[0], "footway_width_mm") & above(side.value(kerb[0]), WIDEST_KERB) & ~side.has_footway,
        f"{width}, {{:g}}, may be a footway, and a kerb takes no live load. If it is, give "
        f"{side.path('footway_width_mm')}.",
        f"{width} ({{:g}}) は歩道ではないか。地覆には活荷重を載荷しない。"
        f"歩道なら {side.path('footway_width_mm')} を与えること。",
        side.value(kerb[0]),
        beside_verdict=True,
    )


def _has_unusual_size(bars: Bars) -> bool:
    return sum(size.name == usual.name for size in bars.sizes for usual in USUAL_SIZES) < len(bars.sizes)


def _of_bars(bars: Reinforcement) -> Iterator[Remark]:
    scope = NEW_DESIGN & bars.part.when & ~bars.borrowed

    def unusual(path: str) -> Condition:
        return custom_test(lambda values: values.cases.column(path).map(_has_unusual_size, 0) > 0)

    yield remark(
        "bar_size",
        scope & (unusual(bars.path) | unusual(bars.compression_path)),
        f"The {bars.what.en} have a size outside the D13 to D22 that JRA asks of a slab†.",
        f"{bars.what.ja}に、道示が床版に求める D13～D22† 以外の径がある。",
        source=[unchecked.BAR_SIZES],
    )
    yield remark(
        "light_compression_bars",
        scope & holds(lambda As_, As: As_ < 0.499 * As, bars.compression_area, bars.area),
        f"The {bars.what.en} have less compression steel than the half of the tension steel that JRA asks†.",
        f"{bars.what.ja}の圧縮鉄筋が、道示の求める引張鉄筋の 1/2† に足りない。",
        source=[unchecked.COMPRESSION_BARS],
    )


def _kida_decides(own: Reinforced) -> Condition:
    stresses_hold = ~above(own.stresses.steel, STEEL_LIMIT) & ~above(own.stresses.concrete, CONCRETE_LIMIT)
    fails = above(own.moments.total, own.resistance.service) | above(own.moments.total, own.resistance.capacity)
    return own.part.when & own.when & fails & stresses_hold


def _above_advice(own: Reinforced) -> Condition:
    stress = own.stresses.steel
    return own.part.when & own.when & above(stress, ADVISED_STRESS) & ~above(stress, STEEL_LIMIT)


def _borrowed(when: Condition, en: str, ja: str) -> Remark:
    return remark("mirrored_bars", when, en, ja, beside_verdict=True)


WARNINGS = (
    easing.LIGHT_WHEEL,
    *(warning.only(KIDA_CHECKED) for warning in easing.LOW_PARTIAL_FACTORS),
    remark(
        "bands_not_used",
        CANTILEVER & AT_JOINT & BANDS,
        "There are no band moments for a cantilever. The dynamic factor is used.",
        "片持版に区分式はない。動的影響係数を使った。",
    ),
    remark(
        "support_bars_not_used",
        ~CONTINUOUS & custom_test(has("rebar.support"), *_SUPPORT_KEYS),
        "rebar.support is checked only on a continuous slab. A cantilever's top bars are rebar.main.",
        "rebar.support は連続版のときだけ照査する。片持版の上側鉄筋は rebar.main である。",
    ),
    remark(
        "light_top_bars",
        _LIGHT_TOP,
        "The bars over the supports are taken as the main bars mirrored, {:.0f} mm², "
        "but the top bars that are given have {:.0f} mm². Give rebar.support.",
        "支点部の鉄筋を主鉄筋と同じ {:.0f} mm² と仮定したが、入力の上側鉄筋は {:.0f} mm² である。"
        "rebar.support を与えること。",
        MAIN_BARS.area,
        MAIN_BARS.compression_area,
        beside_verdict=True,
    ),
    # A girder end refuses the extra moment, so there the mend is a whole deck.
    _left_out(CANTILEVER & END, ["[deck]"], "kerb or parapet", "地覆・高欄"),
    _left_out(
        CANTILEVER & ~END & lacks("slab.extra_dead_moment_knm"),
        ["slab.extra_dead_moment_knm"],
        "kerb or parapet",
        "地覆・高欄",
    ),
    *(warning for side in SIDES for warning in _of_side(side)),
    *(warning for loading in LOADINGS for warning in loading.warnings),
    remark(
        "kida_backwards",
        KIDA_CHECKED & any_of(map(_kida_decides, REINFORCED_SECTIONS.values())),
        "One of Kida's moments fails where the allowable stresses hold. They can run backwards: stronger concrete or "
        "more compression steel may lower them. More tension steel or depth mends it.",
        "許容応力度は満足するが、木田らの限界状態の照査を満足しない。この式は、コンクリート強度や圧縮鉄筋を"
        "増やすと低下することがある。引張鉄筋か有効高さを増やすこと。",
    ),
    *(warning for bars in _LAYERS for warning in _of_bars(bars)),
    remark(
        "weak_concrete",
        NEW_DESIGN & below(FC, LEAST_STRENGTH.value),
        f"The concrete, at {{:g}} N/mm², is under the {LEAST_STRENGTH.value} that JRA asks of a slab†.",
        f"コンクリートの設計基準強度 {{:g}} N/mm² は、道示が床版に求める {LEAST_STRENGTH.value}† 未満である。",
        FC,
        source=[LEAST_STRENGTH.source],
    ),
    remark(
        "weak_steel",
        PARTIAL_FACTORS & any_of(bars.part.when & below(bars.fy, LEAST_YIELD.value) for bars in _LAYERS),
        "The steel is weaker than the SD345 that the 2017 edition asks†.",
        "鉄筋の強度が、平成29年版の求める SD345† に足りない。",
        source=[LEAST_YIELD.source],
    ),
)

_BETWEEN_GIRDERS = [own for part, own in REINFORCED_SECTIONS.items() if part.region == parts.BETWEEN_GIRDERS]
_OF_PRESTRESS = (
    remark(
        "effective_prestress",
        PRESTRESSED,
        "prestress.force_kn is taken as the effective force, after all losses.",
        "prestress.force_kn は、すべての損失を差し引いた有効プレストレス力として扱っている。",
        beside_verdict=True,
    ),
    remark(
        "partly_prestressed",
        PRESTRESSED & above("limits.tension_mpa", 0),
        "This is a partly prestressed slab: it may have {:g} N/mm² of tension under live load, and none under dead "
        "load.",
        "活荷重時に {:g} N/mm² の引張応力度を許す PRC 床版である。死荷重時には引張応力度を許さない。",
        "limits.tension_mpa",
        beside_verdict=True,
    ),
    remark(
        "reversed_moments",
        PRESTRESSED & (CONTINUOUS | DECK),
        "The reversed moments are slabcheck's own rules. Haunches over the inner girders are ignored, which is on the "
        "safe side, and can reject a real long-span deck.",
        "逆向きの曲げモーメントは slabcheck 独自の式による。中間の主桁上のハンチは無視している。"
        "安全側であるが、実績のある長支間の床版が NG となることがある。",
    ),
    remark(
        "rare_loads",
        PRESTRESSED & any_of(loading.moment.part.when & loading.when for loading in LOADINGS if loading.moment.part),
        "Across the traffic, wind and a collision enter only the check of the ultimate moment.",
        "プレストレス方向では、風荷重と衝突荷重は破壊抵抗曲げモーメントの照査だけに考慮している。",
    ),
)
NOTES = (
    _borrowed(
        _MIRRORED & ~_LIGHT_TOP,
        "Without rebar.support, the bars over the supports are taken as the main bars mirrored.",
        "rebar.support がないため、支点部の上側鉄筋は主鉄筋と同じとした。",
    ),
    _borrowed(
        DECK & LEFT.section.bars.borrowed,
        "Without rebar.overhang, the overhang is taken to have the bars of the supports.",
        "rebar.overhang がないため、張出し部の上側鉄筋は支点部と同じとした。",
    ),
    _borrowed(
        RIGHT.when & RIGHT.section.bars.borrowed,
        "Without rebar.right_overhang, the right overhang is taken to have the bars of the left.",
        "rebar.right_overhang がないため、右側の張出し部の上側鉄筋は左側と同じとした。",
    ),
    remark(
        "steel_advice",
        ALLOWABLE_STRESS & ~CANTILEVER & any_of(map(_above_advice, _BETWEEN_GIRDERS)),
        f"A steel stress is over the {ADVISED_STRESS} N/mm² that JRA advises between girders†. "
        f"limits.steel_mpa = {ADVISED_STRESS} holds it there.",
        f"鉄筋の応力度が、道示が中間床版に勧める {ADVISED_STRESS} N/mm²† を超えている。"
        f"limits.steel_mpa = {ADVISED_STRESS} でこの値に抑えられる。",
        source=[unchecked.STEEL_ADVICE],
        beside_verdict=True,
    ),
    remark(
        "footway",
        any_of(side.when & side.has_footway for side in SIDES),
        "No vehicle is taken to mount a footway.",
        "歩道には車両が乗り上げないものとしている。",
        beside_verdict=True,
    ),
    remark(
        "footway",
        DECK & LEFT.side.has_footway & lacks("deck.right"),
        "Without [deck.right], both sides have the footway.",
        "[deck.right] がないため、両側に歩道があるものとしている。",
        beside_verdict=True,
    ),
    remark(
        "coating",
        chose("slab.salt_class", "I") | chose("slab.salt_class", "S"),
        "This salt class also asks for coated bars or a coating on the concrete†, which is not checked.",
        "この塩害対策区分では塗装鉄筋またはコンクリート塗装の併用も必要である†が、照査していない。",
        source=[SALT_COVER],
        beside_verdict=True,
    ),
    *_OF_PRESTRESS,
    easing.NO_PARTIAL_FACTORS.only(KIDA_CHECKED),
    loads.NEAR_JOINT,
    remark(
        "girder_end_reach",
        END,
        "A girder end reaches half a span from the end, and on an overhang its length†.",
        "桁端部の範囲は端から床版支間の 1/2、張出し部ではその長さである†。",
        source=[unchecked.GIRDER_END],
    ),
    *(note for loading in LOADINGS for note in loading.notes),
    remark(
        "elastic_yield",
        PARTIAL_FACTORS,
        "Limit state 1 takes the elastic yield moment, with n = 15, which is slabcheck's own choice.",
        "限界状態1の降伏曲げモーメントを n = 15 の弾性計算で求めるのは、slabcheck 独自の扱いである。",
    ),
    remark(
        "no_load_factors",
        KIDA_CHECKED & REINFORCED,
        "As in Kida's paper, the ultimate check uses no load factors. It takes the smaller of that paper's moment "
        "and the one by strains.",
        "木田らの論文と同じく、終局限界の照査に荷重係数は用いない。耐力は論文の式とひずみ適合による値の小さい方である。",
    ),
)


def _beyond(scope: Condition, *items: tuple[str, str, str]) -> list[Omission]:
    return [Omission(id, Text(en, ja), scope) for id, en, ja in items]


OMISSIONS = (
    Omission("girder_ends", Text("girder ends", "桁端部"), checked=END),
    Omission("joints", Text("the slab near a joint", "伸縮装置付近"), checked=AT_JOINT),
    Omission("overhang", Text("the overhang", "張出し部"), checked=DECK | CANTILEVER),
    Omission("collision_and_wind", Text("collision and wind", "衝突荷重と風荷重"), ~DECK),
    Omission("footways", Text("footways", "歩道"), CANTILEVER),
    *checked.OMISSIONS,
    Omission(
        "top_distribution_bars",
        Text("top distribution bars at a girder end", "桁端部の上側配力鉄筋"),
        CANTILEVER & END,
    ),
    *(omission for loading in LOADINGS for omission in loading.omissions),
    Omission(
        "salt",
        Text("salt (30 mm of cover holds only away from it)", "塩害 (かぶり 30 mm は塩害の影響がない場合の値)"),
        checked=has("slab.salt_class"),
    ),
    Omission(
        "kidas_moments",
        Text('Kida\'s moments (options.checks = "standard")', '木田らの限界状態 (options.checks = "standard")'),
        ALLOWABLE_STRESS & STANDARD_ONLY,
    ),
    *_beyond(
        DECK,
        ("parapet", "the parapet itself", "高欄本体"),
        ("skew", "skew", "斜角"),
        ("spans_along", "spans along the traffic", "橋軸方向の床版支間"),
        ("composite_action", "composite action", "主桁との合成作用"),
        ("girder_deflections", "the girders' differing deflections", "主桁の不等沈下による曲げ"),
        ("edition_2025", "the 2025 edition", "令和7年版"),
    ),
    *_beyond(
        PRESTRESSED,
        ("losses", "losses of prestress", "プレストレスの損失"),
        ("transfer", "the stage of transfer", "導入直後"),
        ("anchorages", "anchorages", "定着部"),
        ("precast_joints", "precast joints", "プレキャスト床版の継手"),
        ("crack_widths", "crack widths", "ひび割れ幅"),
        ("prestress_along", "prestress along the traffic", "橋軸方向のプレストレス"),
    ),
)
