"""`design`: moments, stresses, limit states, thickness and detailing of an RC slab that spans across the traffic."""

from ...engine.declare import (
    Analysis,
    Criterion,
    Quantities,
    Wanted,
    When,
    always,
    both,
    formula,
    given,
    has,
    known,
    lacks,
    negated,
    outside,
    quantity,
    remark,
    same,
)
from ...formulas import bending as f
from ...formulas import section as strip
from ...formulas.number import least, ratio
from ...model.keys import LAYERS, SUBSCRIPTS
from ...model.text import Text
from ..materials import FC, NOT_A_PIER, of
from ..slab import loads, section
from ..slab.loads import AT_JOINT, CANTILEVER, CONTINUOUS
from ..slab.section import DIRECTIONS, PRESTRESSED, T, bars, steel
from . import moments
from .moments import BANDS, L

DEMANDS = {"main": "main_total_knm", "distribution": "distribution_live_knm", "support": "support_total_knm"}
_APPLIES: dict[str, When] = {"main": always, "distribution": always, "support": CONTINUOUS}
_CLOSEST, _WIDEST, _LEAST_COVER = 100, 300, 30


_TRUCKS = "traffic.trucks_per_day"
_LIMITS = (
    quantity(
        "base_thickness_mm",
        "d_0",
        ("Base thickness", "最小全厚の基準値"),
        "JRA†",
        formula(f.base_thickness, L, 280, 160, when=both(CANTILEVER, negated(outside(L, high=0.25)))),
        formula(f.base_thickness, L, 80, 210, when=CANTILEVER),
        formula(f.base_thickness, L, 30, 110, when=CONTINUOUS),
        formula(f.base_thickness, L, 40, 110),
    )
    | quantity(
        "traffic_factor",
        "k_1",
        ("Factor for truck traffic", "大型車交通量による係数"),
        "JRA†",
        formula(f.traffic_factor, _TRUCKS),
    )
    | quantity(
        "min_thickness_mm",
        "t_min",
        ("Minimum thickness", "最小床版厚"),
        "JRA†",
        formula(f.least_thickness, "base_thickness_mm", "traffic_factor", when=has(_TRUCKS)),
        same("base_thickness_mm"),
        warn=(
            remark(
                "no_truck_count",
                lacks(_TRUCKS),
                "Without traffic.trucks_per_day the thickness is checked against d0 only; JRA asks 10 to 25 % more.",
                "traffic.trucks_per_day がないため、床版厚は d0 だけで照査しました。道示はさらに 10～25 % を求めます。",
            ),
        ),
    )
    | quantity(
        "concrete_limit_mpa",
        "σ_ca",
        ("Allowable stress of concrete", "コンクリートの許容応力度"),
        "Kida 3.2, JRA†",
        given("limits.concrete_mpa"),
        formula(f.concrete_limit, FC),
    )
    | quantity(
        "steel_limit_mpa",
        "σ_sa",
        ("Allowable stress of steel", "鉄筋の許容応力度"),
        "Kida 3.2",
        same("limits.steel_mpa"),
    )
    | quantity(
        "widest_spacing_mm",
        "s_max",
        ("Widest spacing of main bars", "主鉄筋の最大間隔"),
        "JRA†",
        formula(least, T, _WIDEST),
    )
    | quantity(
        "steel_kg_m2",
        "W_s",
        ("Weight of the bars in the span", "支間部の鉄筋質量"),
        "",
        formula(strip.steel_weight, *(name for layer in DIRECTIONS for name in bars(layer)[::2])),
    )
)


def _section(layer: str) -> Quantities:
    x, M, (As, d, As_, d_) = SUBSCRIPTS[layer], DEMANDS[layer], bars(layer)
    axis, n, service_axis = f"{layer}_axis_mm", f"{layer}_modular_ratio", f"{layer}_service_axis_mm"
    block, paper, compatible = f"{layer}_block_mm", f"{layer}_ultimate_knm", f"{layer}_ultimate_compatible_knm"
    ultimate_axis = f"{layer}_ultimate_axis_mm"

    def label(en: str, ja: str) -> Text:
        return of(Text(en, ja), LAYERS[layer])

    return (
        quantity(
            axis,
            f"x_{x}",
            label("Neutral axis (n = 15)", "中立軸 (n = 15)"),
            "Kida 4",
            formula(strip.cracked_axis, As, d, 0, 0, strip.MODULAR_RATIO),
        )
        | quantity(
            f"{layer}_steel_stress_mpa",
            f"σ_s{x}",
            label("Steel stress", "鉄筋応力度"),
            "Kida table 1",
            formula(f.steel_stress, M, As, d, axis),
        )
        | quantity(
            f"{layer}_concrete_stress_mpa",
            f"σ_c{x}",
            label("Concrete stress", "コンクリート応力度"),
            "Kida 3.2",
            formula(f.concrete_stress, M, d, axis),
        )
        | quantity(
            n,
            f"n_{x}",
            label("Modular ratio", "ヤング係数比"),
            "Kida 4",
            formula(ratio, f"{layer}_modulus_mpa", "concrete_modulus_mpa"),
        )
        | quantity(
            service_axis,
            f"x_R{x}",
            label("Neutral axis in service", "使用時の中立軸"),
            "Kida 4",
            formula(strip.cracked_axis, As, d, As_, d_, n),
        )
        | quantity(
            f"{layer}_service_knm",
            f"M_R{x}",
            label("Service moment", "使用限界の抵抗モーメント"),
            "Kida 5, 6",
            formula(f.service_moment, service_axis, d, As_, d_, n, "concrete_limit_mpa", "steel_limit_mpa"),
        )
        | quantity(
            paper,
            f"M_u{x}",
            label("Ultimate moment", "終局曲げ耐力"),
            "Kida 8",
            formula(f.ultimate_moment, block, As, d, As_, d_, f"{layer}_yield_mpa", "member_factor"),
            unless=(
                remark(
                    "",
                    lambda v: (v[block] > v[d]) | (v[paper] <= 0),
                    "Kida's ultimate moment does not hold for so much steel.",
                    "この鉄筋量では木田らの終局曲げ耐力式は成り立ちません。",
                ),
            ),
        )
        | quantity(
            ultimate_axis,
            f"x_u{x}",
            label("Neutral axis at crushing", "終局時の中立軸"),
            "JSCE†",
            formula(strip.compatible_axis, As, d, As_, d_, *steel(layer), "design_strength_mpa"),
        )
        | quantity(
            compatible,
            f"M_c{x}",
            label("Ultimate moment by strains", "ひずみ適合による終局曲げ耐力"),
            "JSCE†",
            formula(strip.compatible_moment, ultimate_axis, As, d, As_, d_, *steel(layer), "member_factor"),
        )
        | quantity(
            f"{layer}_capacity_knm",
            f"M_ud{x}",
            label("Ultimate moment checked", "照査に用いる終局曲げ耐力"),
            "",
            formula(least, paper, compatible, when=known(paper)),
            same(compatible),
        )
        | quantity(
            f"{layer}_cover_mm",
            f"c_{x}",
            label("Clear cover", "純かぶり"),
            "",
            formula(strip.less_cover, T, d, f"{layer}_diameter_mm"),
        )
    )


def _criteria(layer: str) -> list[Criterion]:
    M, spacing = DEMANDS[layer], f"{layer}_spacing_mm"
    widest = _WIDEST if layer == "distribution" else "widest_spacing_mm"
    short = Text(layer.capitalize(), LAYERS[layer].ja.removesuffix("上鉄筋"))
    rows: list[tuple[str, str, str, str | float, str | float, str]] = [
        ("steel_stress", "steel stress", "鉄筋応力度", f"{layer}_steel_stress_mpa", "steel_limit_mpa", "Kida 3.2"),
        (
            "concrete_stress",
            "concrete stress",
            "コンクリート応力度",
            f"{layer}_concrete_stress_mpa",
            "concrete_limit_mpa",
            "Kida 3.2",
        ),
        ("service", "service moment", "使用限界", M, f"{layer}_service_knm", "Kida 5, 6"),
        ("ultimate", "ultimate moment", "終局限界", M, f"{layer}_capacity_knm", "Kida 8"),
        ("spacing_min", "min. spacing", "最小間隔", _CLOSEST, spacing, "JRA†"),
        ("spacing_max", "max. spacing", "最大間隔", spacing, widest, "JRA†"),
        ("cover", "min. cover", "最小かぶり", _LEAST_COVER, f"{layer}_cover_mm", "JRA†"),
    ]
    return [
        Criterion(
            f"{layer}_{id}",
            Text("{}: {}", "{}・{}").fill(short, Text(en, ja)),
            demand,
            limit,
            "slab.cover_mm" if id == "cover" else f"rebar.{layer}.bars",
            source,
            _APPLIES[layer],
            detailing=source == "JRA†",
        )
        for id, en, ja, demand, limit, source in rows
    ]


QUANTITIES = section.QUANTITIES | loads.QUANTITIES | moments.QUANTITIES | _LIMITS
for _layer in LAYERS:
    QUANTITIES |= _section(_layer)

_RESULTS = ("steel_stress_mpa", "concrete_stress_mpa", "service_knm", "ultimate_knm", "ultimate_compatible_knm")

ANALYSIS = Analysis(
    "design",
    QUANTITIES,
    results=(
        Wanted(("dynamic_factor", "span_factor", "dead_knm", "min_thickness_mm", "steel_kg_m2")),
        *(
            Wanted((DEMANDS[layer], *(f"{layer}_{name}" for name in _RESULTS)), when)
            for layer, when in _APPLIES.items()
        ),
    ),
    needs=(
        Wanted(("main_total_knm", "distribution_live_knm", *section.NEEDED, *section.STEEL_NEEDED)),
        Wanted((*bars("support"), "support_yield_mpa"), CONTINUOUS),
    ),
    refuses=(
        NOT_A_PIER,
        remark(
            "prestress.force_kn",
            PRESTRESSED,
            "This slab is prestressed, and the bending design is for RC only. Use `punching` and `fatigue` on it.",
            "PC 床版です。曲げ設計は RC 床版だけが対象です。`punching` と `fatigue` は使えます。",
        ),
        remark(
            "test.prototype_span_m",
            loads.MODEL,
            "This is a scale model, and the moment formulas are for full-size slabs. Design the prototype.",
            "縮尺模型です。モーメント式は実橋用なので、実橋の寸法で設計してください。",
        ),
        remark(
            L,
            both(CANTILEVER, outside(L, high=1.5)),
            "A cantilever's formulas hold up to a span of 1.5 m, and this is {:g} m. "
            "The span runs from the support to the wheel.",
            "片持版の式は支間 1.5 m までです (入力 {:g} m)。支間は支点から輪荷重位置までの距離です。",
            L,
        ),
        remark(
            "slab.extra_dead_moment_knm",
            both(negated(CANTILEVER), outside("slab.extra_dead_moment_knm", high=0)),
            "Only a cantilever takes an extra dead moment. Between girders, put the load in slab.dead_load_kn_m2.",
            "付加死荷重モーメントは片持版だけに使えます。桁間では slab.dead_load_kn_m2 に含めてください。",
        ),
    ),
    criteria=(
        *(criterion for layer in LAYERS for criterion in _criteria(layer)),
        Criterion(
            "min_thickness", Text("Minimum thickness", "最小床版厚"), "min_thickness_mm", T, T, "JRA†", detailing=True
        ),
    ),
    warnings=(
        remark(
            "bands_not_used",
            both(CANTILEVER, both(BANDS, AT_JOINT)),
            "There are no band moments for a cantilever. The dynamic factor is used.",
            "片持版に区分式はありません。動的影響係数を使いました。",
        ),
        remark(
            "support_bars_not_used",
            both(has("rebar.support"), negated(CONTINUOUS)),
            'rebar.support is checked only with slab.support = "continuous". A cantilever\'s top bars are rebar.main.',
            'rebar.support は slab.support = "continuous" のときだけ照査します。片持版の上側鉄筋は rebar.main です。',
        ),
    ),
    notes=(
        loads.NEAR_JOINT,
        remark(
            "no_load_factors",
            always,
            "As in Kida's paper, the ultimate check uses no load factors. It takes the smaller of that paper's moment "
            "and the one by strains.",
            "木田らの論文と同じく、終局限界の照査に荷重係数は用いません。"
            "耐力は論文の式とひずみ適合による値の小さい方です。",
        ),
    ),
)
