"""Every input key."""

from functools import cache
from typing import Any

from .bars import GRADES, STEEL_MODULUS
from .key import Key, Kind, Range
from .text import Text

LAYERS = {
    "main": Text("main bars", "主鉄筋"),
    "distribution": Text("distribution bars", "配力筋"),
    "support": Text("support bars", "支点上鉄筋"),
}
SUBSCRIPTS = {"main": "x", "distribution": "y", "support": "s"}


def _key(path: str, kind: Kind, en: str, ja: str, help: str = "", **more: Any) -> Key:
    """`ja` is the label, then other column names, parted by spaces."""
    label, *headers = ja.split()
    return Key(path, kind, Text(en, label), help, headers=tuple(headers), **more)


def _number(path: str, symbol: str, plausible: Range, en: str, ja: str, help: str = "", **more: Any) -> Key:
    return _key(path, "number", en, ja, help, symbol=symbol, plausible=plausible, **more)


def _choice(path: str, en: str, ja: str, help: str, choices: dict[str, str], optional: bool = False) -> Key:
    """The first choice is the default, unless the key is optional."""
    spellings = {choice: tuple(others.split()) for choice, others in choices.items()}
    return _key(path, "choice", en, ja, help, choices=spellings, default=None if optional else next(iter(choices)))


def _layer(layer: str) -> list[Key]:
    table, (en, ja), x = f"rebar.{layer}", LAYERS[layer], SUBSCRIPTS[layer]
    names = [ja, "配力鉄筋"] if layer == "distribution" else [ja]

    def called(*endings: str) -> str:
        return " ".join(name + ending for ending in endings for name in names)

    depth = {
        "main": "Default: thickness − cover − φ/2.",
        "distribution": "Default: against the main bars.",
        "support": "Default: the cover of the main bars.",
    }[layer]
    bars = "Default: the main bars, mirrored." if layer == "support" else "Such as D16@125, φ16@100 or D13D16@125."
    return [
        _key(f"{table}.bars", "spaced", en.capitalize(), called("", "配筋"), bars),
        _number(
            f"{table}.area_mm2",
            f"A_s{x}",
            (200, 15_000),
            f"Area of {en}",
            called("量", "断面積"),
            "In a metre, in place of bars.",
            specimen=(30, 15_000),
        ),
        _number(
            f"{table}.depth_mm",
            f"d_{x}",
            (50, 1000),
            f"Depth of {en}",
            called("有効高さ", "有効高"),
            f"From the compression face. {depth}",
            specimen=(15, 1500),
        ),
        _key(
            f"{table}.compression",
            "compression",
            f"Compression bars ({layer})",
            called("圧縮側", "圧縮鉄筋"),
            'Bars, or "none". Default: half the tension area.',
        ),
        _number(
            f"{table}.compression_area_mm2",
            f"A′_s{x}",
            (50, 15_000),
            f"Compression area ({layer})",
            called("圧縮鉄筋量"),
            "In a metre, in place of compression.",
            specimen=(15, 15_000),
            zero=True,
        ),
        _number(
            f"{table}.compression_depth_mm",
            f"d′_{x}",
            (15, 500),
            f"Compression depth ({layer})",
            called("圧縮鉄筋位置"),
            "From the compression face. Default: thickness − depth.",
            specimen=(5, 700),
        ),
    ]


_GRADES = dict.fromkeys(GRADES, "") | {"SD295": "SD295A SD295B"}

STEEL = (
    _choice(
        "steel.grade",
        "Steel grade",
        "鉄筋の種類 鉄筋種別 鉄筋材質 鉄筋規格 鋼種",
        "Gives the strengths that are not given.",
        _GRADES,
        optional=True,
    ),
    _number("steel.yield_mpa", "f_y", (150, 1300), "Yield strength", "降伏強度 降伏点 鉄筋降伏強度"),
    _number("steel.tensile_mpa", "f_u", (250, 1600), "Tensile strength", "引張強度 引張強さ 鉄筋引張強度"),
    _number(
        "steel.modulus_mpa",
        "E_s",
        (140_000, 250_000),
        "Modulus of steel",
        "鉄筋のヤング係数 鉄筋ヤング係数",
        default=STEEL_MODULUS,
    ),
)

AXLE_LOAD = _number("load_kn", "W_j", (0.5, 600), "Axle load", "軸重 軸荷重 軸重量", zero=True)
AXLE_COUNT = _number("count", "n_j", (0, 1e12), "Axles", "軸数 度数 頻度")
_AXLES = (AXLE_LOAD, _number("per_day", "n_j", (0, 1e7), "Axles a day", "日軸数"))
_STEPS = (
    _number("load_kn", "P_i", (1, 3000), "Wheel load", "荷重"),
    _number("passes", "n_i", (1, 1e12), "Passes", "走行回数", whole=True),
)
_RUNS = (
    _number("upper_kn", "P_U", (1, 3000), "Upper load", "上限荷重"),
    _number("lower_kn", "P_L", (0, 3000), "Lower load", "下限荷重"),
    _key("impact_factors", "numbers", "Impact factors", "実験衝撃係数", plausible=(-0.5, 3), optional=True),
    _key("static_mm", "numbers", "Static deflections", "静的たわみ", plausible=(0.001, 500), optional=True),
    _key("dynamic_mm", "numbers", "Dynamic deflections", "動的たわみ", plausible=(0.001, 500), optional=True),
)
_ROWS = (
    _key("bars", "counted", "Bars", "鉄筋"),
    _number("at_mm", "y", (1, 10_000), "Distance from the pier's end face", "端面からの距離"),
)

_ALL = (
    _number("format", "", (1, 1e9), "Format of the file", "書式", default=1, whole=True),
    _key(
        "name", "text", "Name", "名称 橋名 橋梁名 名前 供試体 供試体名 供試体名称 ケース名", "Default: the file's name."
    ),
    _key("note", "text", "Note", "注記", "Printed with the results."),
    _choice(
        "basis",
        "Basis",
        "計算区分",
        "design applies partial factors and checks; measured is for tests.",
        {"design": "設計", "measured": "実測 実験"},
    ),
    _key("group", "text", "Group", "グループ", "The cases of a group are averaged."),
    _key("baseline", "text", "Baseline", "基準グループ", "Another group, to compare this one with."),
    _number(
        "slab.span_m",
        "L",
        (0.05, 12),
        "Span",
        "支間 床版支間 床版支間長 設計支間",
        "Across the traffic. On a cantilever, from the support to the wheel.",
    ),
    _number(
        "slab.thickness_mm", "t", (100, 1000), "Thickness", "床版厚 床版厚さ 版厚 床板厚 全厚", specimen=(30, 1500)
    ),
    _number("slab.length_m", "L_y", (0.1, 1000), "Length", "床版長 床版長さ", "Along the traffic. Default: long."),
    _number(
        "slab.cover_mm", "c_0", (10, 150), "Clear cover", "かぶり 純かぶり かぶり厚 被り", default=30, specimen=(3, 150)
    ),
    _choice(
        "slab.support",
        "Support",
        "床版の区分 床版区分 支持形式",
        "",
        {"simple": "単純版 単純", "continuous": "連続版 連続", "cantilever": "片持版 片持ち版 片持 片持ち 張出し"},
    ),
    _number(
        "slab.spans", "", (2, 100), "Number of slab spans", "床版支間数", "Of a continuous slab.", default=3, whole=True
    ),
    _number("slab.overhang_m", "L_o", (0.1, 6), "Overhang", "張出し長 張出長 張り出し長", "Of a cantilever."),
    _number("slab.pavement_mm", "t_p", (10, 500), "Pavement", "舗装厚 舗装厚さ", default=0, zero=True),
    _number(
        "slab.dead_load_kn_m2",
        "w",
        (2, 60),
        "Dead load",
        "死荷重",
        "All of it, with the slab's own weight. Default: slab and pavement.",
    ),
    _number(
        "slab.extra_dead_moment_knm",
        "M_e",
        (0, 500),
        "Extra dead moment",
        "付加死荷重モーメント",
        "Of a kerb or a parapet, on a cantilever.",
        default=0,
    ),
    _choice(
        "slab.edges",
        "Edges",
        "支持条件",
        "For Takeda's formula.",
        {
            "two-simple-two-elastic": "二辺単純二辺弾性 2辺単純2辺弾性",
            "two-simple-two-free": "二辺単純二辺自由 2辺単純2辺自由",
            "four-simple": "四辺単純 4辺単純",
        },
    ),
    _choice("slab.environment", "Environment", "環境条件", "", {"dry": "乾燥", "wet": "湿潤"}),
    _number(
        "concrete.strength_mpa",
        "f_c",
        (10, 100),
        "Concrete strength",
        "設計基準強度 圧縮強度 コンクリート強度 コンクリート圧縮強度 コンクリート設計基準強度",
        specimen=(5, 150),
    ),
    _number(
        "concrete.modulus_mpa",
        "E_c",
        (8000, 60_000),
        "Modulus of concrete",
        "コンクリートのヤング係数 コンクリートヤング係数",
        "Default: by the strength.",
    ),
    *STEEL,
    *(key for layer in LAYERS for key in _layer(layer)),
    _number("prestress.force_kn", "P_e", (5, 10_000), "Force in one tendon", "緊張力 プレストレス力"),
    _number("prestress.area_mm2", "A_p", (10, 10_000), "Area of one tendon", "PC鋼材断面積"),
    _number("prestress.spacing_mm", "s_p", (60, 5000), "Spacing of tendons", "PC鋼材間隔"),
    _number("prestress.depth_mm", "d_p", (30, 1500), "Depth of tendons", "PC鋼材有効高さ", specimen=(15, 1500)),
    _number("wheel.load_kn", "P", (20, 500), "Wheel load", "輪荷重 基準荷重", default=100, specimen=(1, 3000)),
    _number(
        "wheel.width_mm",
        "A",
        (100, 1500),
        "Wheel width",
        "載荷幅",
        "Across the traffic.",
        default=500,
        specimen=(10, 2000),
    ),
    _number(
        "wheel.length_mm",
        "B",
        (25, 1500),
        "Wheel length",
        "載荷長",
        "Along the traffic.",
        default=200,
        specimen=(10, 2000),
    ),
    _number("impact.amplitude_percent", "K_v", (1, 100), "Load amplitude", "荷重振幅 荷重変動率", zero=True),
    _number(
        "impact.step_mm", "h", (0.5, 90), "Step at the joint", "段差 段差量", "In place of the amplitude.", zero=True
    ),
    _number(
        "traffic.trucks_per_day", "N_T", (0, 100_000), "Trucks", "大型車交通量 大型車計画交通量", "In one direction."
    ),
    _number("traffic.design_life_years", "T_d", (1, 1000), "Design life", "設計供用期間 設計耐用年数"),
    _number("traffic.age_years", "T_a", (0, 200), "Age", "供用年数 経過年数", default=0),
    _key("traffic.axles", "list", "Axle histogram", "軸重分布", "Axle loads, and how many pass a day.", items=_AXLES),
    _key(
        "traffic.axle_file",
        "path",
        "Table of weighed axles",
        "軸重ファイル",
        "In place of axles; relative to the file that names it.",
    ),
    _number("traffic.axle_file_days", "T_w", (0.01, 40_000), "Days weighed", "軸重計測日数"),
    _number("test.max_load_kn", "P_max", (1, 1e6), "Test strength", "最大荷重 最大耐荷力 最大耐力 実験値"),
    _key("test.steps", "list", "Load steps", "載荷段階", "Of a wheel-running test.", items=_STEPS),
    _choice(
        "test.programme", "Load programme", "載荷プログラム", "In place of steps.", {"pwri": "土研"}, optional=True
    ),
    _choice(
        "test.outcome",
        "Outcome of the steps",
        "試験結果",
        "unbroken marks steps that were survived or are only planned.",
        {"failed": "破壊", "unbroken": "未破壊 runout planned"},
    ),
    _number("test.exponent", "m", (1, 50), "Exponent for equivalent passes", "傾きの逆数", default=12.7),
    _number("test.prototype_span_m", "L", (0.5, 12), "Span of the prototype", "実橋支間", "For a scale model."),
    _key(
        "test.vibration",
        "list",
        "Vibration runs",
        "走行振動記録",
        "Each has impact_factors, or static_mm and dynamic_mm, with a value for each gauge.",
        items=_RUNS,
    ),
    _number("pier.length_mm", "l", (200, 60_000), "Length of the pier", "橋脚全長", "Over both columns."),
    _number("pier.shear_span_mm", "a", (200, 200_000), "Shear span", "せん断スパン"),
    _number("pier.axial_load_kn", "N", (-1e7, 1e7), "Axial load", "軸力 軸方向力", "Compression is positive."),
    _number("pier.lateral_load_kn", "H", (0, 1e7), "Lateral load", "水平力 水平荷重"),
    _number("pier.column.length_mm", "l_c", (50, 15_000), "Length of a column", "柱の長さ", "Along the pier."),
    _number("pier.column.width_mm", "B_c", (50, 15_000), "Width of a column", "柱の幅"),
    _key(
        "pier.column.rows",
        "list",
        "Bars of a column",
        "柱の軸方向鉄筋",
        "Counted bars such as 3-D16, and their distance from the pier's end face.",
        items=_ROWS,
    ),
    _key("pier.column.hoops", "spaced", "Hoops", "帯鉄筋"),
    _number("pier.column.hoop_legs", "n_h", (1, 100), "Legs of a hoop", "帯鉄筋の脚数", default=2, whole=True),
    _number("pier.wall.thickness_mm", "t_w", (100, 10_000), "Thickness of the wall", "壁厚", specimen=(20, 10_000)),
    _key("pier.wall.vertical", "bars", "Vertical bars of the wall", "壁の縦筋", "Of one layer, counted or spaced."),
    _key("pier.wall.horizontal", "spaced", "Horizontal bars of the wall", "壁の横筋", "Of one layer."),
    _number(
        "pier.wall.layers",
        "n_w",
        (1, 20),
        "Layers of wall bars",
        "壁筋の層数",
        "Multiplies the vertical and the horizontal bars.",
        default=1,
        whole=True,
    ),
    _number(
        "factors.concrete", "γ_c", (1, 3), "Material factor of concrete", "材料係数", "Default: 1.3; 1 if measured."
    ),
    _number("factors.member", "γ_b", (1, 3), "Member factor", "部材係数", "Default: 1.3; 1 if measured."),
    _number(
        "limits.steel_mpa",
        "σ_sa",
        (50, 500),
        "Allowable stress of steel",
        "鉄筋の許容応力度",
        "JRA advises 120 between girders.",
        default=140,
    ),
    _number(
        "limits.concrete_mpa",
        "σ_ca",
        (2, 40),
        "Allowable stress of concrete",
        "コンクリートの許容応力度",
        "Default: a third of the strength, up to 10.",
    ),
    _choice(
        "options.jsce",
        "Form of the JSCE formula",
        "土木学会式の形",
        "kida drops the caps and γc, as that paper did.",
        {"standard": "", "kida": ""},
    ),
    _choice(
        "options.moments",
        "Moments near a joint",
        "継手付近のモーメント",
        "bands is Minakuchi's equation 8.",
        {"dynamic": "", "bands": ""},
    ),
    _choice(
        "options.prestress",
        "Edition of the prestress factor",
        "プレストレス係数の版",
        "Of the JSCE standard.",
        {"2012": "", "2007": ""},
    ),
    _choice(
        "options.beam_width",
        "Beam width in Takeda's formula",
        "はり幅の式",
        "printed is B + dy, a misprint.",
        {"matsui": "", "printed": ""},
    ),
)

KEYS = {key.path: key for key in _ALL}

QUERIES = {
    key.path: key
    for key in (
        _number("--s", "S", (0.01, 2), "Load over strength", "S値"),
        _number("--passes", "N", (1, 1e15), "Passes", "走行回数"),
    )
}
"""What `sn` is asked without a file. No file can give them."""

_PAIRS = (
    *((f"rebar.{layer}.bars", f"rebar.{layer}.area_mm2") for layer in LAYERS),
    *((f"rebar.{layer}.compression", f"rebar.{layer}.compression_area_mm2") for layer in LAYERS),
    ("impact.amplitude_percent", "impact.step_mm"),
    ("traffic.axles", "traffic.axle_file"),
    ("test.steps", "test.programme"),
)
ALTERNATIVES = dict(_PAIRS) | {second: first for first, second in _PAIRS}
"""Keys that say the same thing another way. Giving one replaces the other."""

SIZES = "steel.sizes"


@cache
def key_of(path: str) -> Key:
    """The declaration of a path, which may be under `steel.sizes.<size>`."""
    if path.startswith(f"{SIZES}."):
        size, name = path.removeprefix(f"{SIZES}.").rsplit(".", 1)
        general = KEYS[f"steel.{name}"]
        return general._replace(path=path, default=None, label=Text("{} of {}", "{}({})").fill(general.label, size))
    return KEYS.get(path) or QUERIES[path]


@cache
def position_of(path: str) -> float:
    """Where a key is listed. Those of a bar size follow the steel's own."""
    return list(KEYS).index(path) if path in KEYS else position_of(STEEL[-1].path) + 0.5
