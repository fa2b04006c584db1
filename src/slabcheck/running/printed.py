"""The values that the papers print, and where they are wrong or cannot be reproduced.

Recomputed values were worked out apart from this code, from the formulas in docs/methods.md.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ..model.outcomes import Command
from ..model.text import Text


class Claim(NamedTuple):
    """A value that a paper prints. One that cannot be reproduced has its `recomputed` value, and the `reason`."""

    table: str
    command: Command
    specimen: str
    case: str
    """A case, `mean <group>`, `ratio <group>` (to its baseline) or `variance`."""
    id: str
    printed: float
    decimals: int
    tolerance: float
    recomputed: float | None
    reason: Text | None


def _table(
    table: str,
    command: Command,
    specimen: str,
    cases: str,
    *rows: tuple[str, str] | tuple[str, str, Text],
    share: float = 0,
) -> Iterator[Claim]:
    """Yield the claims of one table.

    A row is an id and a value for each case: `-` for none, `printed>recomputed` for a departure. The tolerance is 0.6
    of the last digit, or `share` of the value where the paper rounds along the way.
    """
    for id, values, *reason in rows:
        for case, text in zip(cases.split(", "), values.split(), strict=True):
            if text != "-":
                printed, _, recomputed = text.partition(">")
                target = recomputed or printed
                tolerance = max(0.6 * 10.0 ** -len(target.partition(".")[2]), share * float(target))
                departure = (float(recomputed), reason[0]) if recomputed else (None, None)
                decimals = len(printed.partition(".")[2])
                yield Claim(table, command, specimen, case, id, float(printed), decimals, tolerance, *departure)


_PS_MAX = Text(
    "Abe's own inputs give Ps.max = 247.5 kN; rounding fv to 8.1 gives about the printed value. "
    "The life goes as its 15.6th power.",
    "論文の入力値からは Ps.max = 247.5 kN です。fv を 8.1 に丸めると論文の値に近づきます。"
    "寿命はその 15.6 乗に比例します。",
)
_SLIP = Text("A slip in the paper's sum, at the 140 kN step.", "論文の 140 kN の段階の計算違いです。")
_TRANSPOSED = Text("Two digits are transposed; table 4 has it right.", "数字の入れ違いです。表-4 が正しい値です。")
_CUT = Text(
    "The paper cuts the stress off at the unit. Its base design misses 140 N/mm² by 0.3 %.",
    "論文は小数を切り捨てています。基本設計は 140 N/mm² を 0.3 % 超えています。",
)
_DY = Text(
    "The printed values need dy = 154 mm; the paper's own table 3 needs 156.",
    "論文の値は dy = 154 mm のものです。同じ論文の表-3 は 156 mm です。",
)
_KV40 = Text(
    "Kida's equation 1 gives 160.31 kN at Kv = 40. The printed 160.90 and its moments follow exactly from α = 0.609, "
    "on the straight line through the values at 20 and 30 %.",
    "式(1)による Kv = 40 の荷重は 160.31 kN です。論文の 160.90 とそのモーメントは、"
    "20 % と 30 % の値を直線で延ばした α = 0.609 によるものと一致します。",
)
_DISTRIBUTION_STEEL = Text(
    "Table 1 keeps the distribution bars at 1588 mm², and only that reproduces the static column: "
    "1986 would give 335.8 kN, against the printed 325.6.",
    "表-1 の配力筋は 1588 mm² のままで、静荷重の列を再現するのもこの値だけです。"
    "1986 では 335.8 kN となり、論文の 325.6 と合いません。",
)
_JSCE = Text(
    'The first printed value needs no γc and no cap on βd (options.jsce = "kida"). '
    "The others follow from no reading tried.",
    '最初の値は γc と βd の上限を除いた場合です (options.jsce = "kida")。他の値は再現できません。',
)
_RUNNING = Text(
    "These follow from the inputs that reproduce the static column. The paper's own ratio of 0.86 supports 272.7.",
    "静荷重の列を再現する入力による値です。本文の比 0.86 も 272.7 を裏付けます。",
)
_BAR_POSITIONS = Text(
    "The paper does not give the bar positions, so they are assumed. 10 mm more cover lowers these by 2 %.",
    "論文に鉄筋位置の記載がないため、仮定しています。かぶりが 10 mm 増えると 2 % 下がります。",
)

_STATIC = "R.RC-R-A1, R.RC-R-A2, R.RC-R-B1, R.RC-R-B2"
_FATIGUE = _STATIC.replace("-R-", "-F-")
_VIBRATION = ", ".join(f"S-D{size}-V{amplitude}" for size in (10, 13) for amplitude in (20, 30))
_VIBRATED_SPECIMENS = ", ".join(f"{group}-{number}" for group in _VIBRATION.split(", ") for number in (1, 2))
_MEANS = ", ".join(f"mean {group}" for group in _VIBRATION.split(", "))
_DESIGNS = "code, Kv20, Kv30, Kv40"

CLAIMS = (
    *_table(
        "Abe 表-3",
        "punching",
        "abe-static",
        "mean R.RC-R-A, mean R.RC-R-B, ratio R.RC-R-B",
        ("test_kn", "255.8 265.9 1.04"),
    ),
    *_table(
        "Abe 表-4",
        "fatigue",
        "abe-fatigue",
        f"{_FATIGUE}, mean R.RC-F-A",
        ("equivalent_passes", "265273230 276995501 274760560 279219925>279230443 271134365", _SLIP),
        share=1e-8,
    ),
    *_table(
        "Abe 表-5",
        "punching",
        "abe-static",
        _STATIC,
        ("abe_max_kn", "247.9>247.52 - - -", _PS_MAX),
        ("abe_max_to_test", "0.99 0.95 0.93 0.93"),
    ),
    *_table(
        "Abe 表-6",
        "sn",
        "abe-fatigue",
        _FATIGUE,
        ("measured_s", "0.281 0.281 0.271 0.271"),
        ("abe_s", "0.290>0.2909 - - -", _PS_MAX),
        ("equivalent_passes", "- - 274706560>274760560 -", _TRANSPOSED),
        share=1e-8,
    ),
    *_table(
        "Abe 6.3",
        "fatigue",
        "abe-fatigue",
        "R.RC-F-A1",
        ("abe_life_passes", "219661000>213830000", _PS_MAX),
        share=1e-4,
    ),
    *_table(
        "Kida 表-1",
        "design",
        "kida-design",
        _DESIGNS,
        ("dead_knm", "3.495 - - -"),
        ("main_live_knm", "31.000 31.015 33.533 36.042>35.909", _KV40),
        ("main_total_knm", "34.495 34.510 37.028 39.537>39.404", _KV40),
        ("distribution_live_knm", "24.000 24.092 26.048 27.997>27.893", _KV40),
        ("main_area_mm2", "1655 1655 1805 1986"),
        ("main_steel_stress_mpa", "140>140.43 140>140.49 138>138.86 135", _CUT),
        ("distribution_steel_stress_mpa", "115>112.51 115>112.94 124>122.08 133>130.76", _DY),
        share=0.0005,
    ),
    *_table(
        "Kida 表-2",
        "design",
        "kida-design",
        _DESIGNS,
        ("main_service_knm", "35.60 35.60 38.66 42.32"),
        ("main_ultimate_knm", "54.86 54.86 59.71 65.55"),
        share=0.001,
    ),
    *_table(
        "Kida 表-3",
        "punching",
        "kida-punching",
        "Kv20, Kv20 as printed, Kv30, Kv40",
        ("design_load_kn", "138.46 - 149.70 160.90>160.31", _KV40),
        ("distribution_area_mm2", "1588 - 1805>1588.8 1986>1588.8", _DISTRIBUTION_STEEL),
        ("jsce_kn", "542.8>455.13 542.8 571.3>464.77 607.8>472.50", _JSCE),
        ("jra_kn", "314.3 - 314.3 314.3"),
        ("abe_static_kn", "316.9 - 321.8 325.6"),
        ("abe_running_kn", "263.8>272.75 - 278.2>277.61 289.7>281.43", _RUNNING),
        share=0.002,
    ),
    *_table("Minakuchi 表-2", "punching", "minakuchi-vibration", _MEANS, ("test_kn", "135.5 133.5 149.8 146.5")),
    *_table(
        "Minakuchi 表-2",
        "punching",
        "minakuchi-vibration",
        _VIBRATED_SPECIMENS,
        ("test_mean_load_kn", "110.3 115.5 100.2 105.2 124.3 125.3 115.1 110.2"),
        ("test_lower_load_kn", "88.2 92.4 70.1 73.6 99.5 100.2 80.6 77.2"),
    ),
    *_table(
        "Minakuchi 表-3",
        "impact",
        "minakuchi-vibration",
        f"{_VIBRATED_SPECIMENS}, {_MEANS}",
        ("measured_impact_factor", "0.380 0.382 0.491 0.480 0.231 0.235 0.336 0.329 0.381 0.485 0.233 0.333"),
    ),
    *_table(
        "Minakuchi 5.2",
        "impact",
        "minakuchi-vibration",
        "mean S-D10-V30, mean S-D13-V20, mean S-D13-V30",
        ("measured_to_code", "1.27 0.61 0.87"),
        ("code_impact_factor", "0.382 - -"),
    ),
    *_table("Takeda 表-1", "punching", "pc-slab", "dry", ("prestress_factor", "1.7")),
    *_table(
        "Gao 表-4",
        "pier",
        "gao-pier",
        "No.1, No.2, No.3, No.4",
        ("shear_1_kn", "352.93 400.67 407.98 437.96"),
        ("shear_2_kn", "352.89 396.18 423.62 439.35"),
        ("flexure_jra_kn", "281.40>284.79 286.00>286.44 286.00>287.36 286.00>287.91", _BAR_POSITIONS),
        ("flexure_1_kn", "309.23 309.24 309.31 309.30"),
        ("flexure_2_kn", "257.88 257.88 257.88 257.88"),
        share=0.0001,
    ),
    *_table("Gao 5.1", "pier", "gao-pier", "variance", ("shear_1_to_test", "0.0048"), ("shear_2_to_test", "0.0062")),
)

MISPRINTS = (
    Text(
        "Abe 1 and 8 are misprints of (Pi/P)^m·ni and 10^(m(log C − log S)).",
        "阿部らの式(1)、(8)は (Pi/P)^m·ni と 10^(m(log C − log S)) の誤植です。",
    ),
    Text(
        "Abe's text places the B specimens within the ±5 % band. By their tested strength they lie 5.3 and 5.4 % under "
        "the curve; by Ps.max they are inside.",
        "阿部らは供試体 B を ±5 % の範囲内としていますが、実験耐力による S 値は曲線の 5.3、5.4 % 下です。"
        "Ps.max による S 値は範囲内です。",
    ),
    Text(
        "Minakuchi 4.1 prints a constant of 0.098, where 3.1 times (1 + i) gives about 0.07. "
        "Of the three printed forms "
        "of the distribution moment, Kida's 0.075L + 0.024 is the largest, and is used.",
        "水口らの式(4.1)の定数 0.098 は約 0.07 の誤りです。"
        "配力鉄筋方向は、3 通りの記載のうち最大の 0.075L + 0.024 (木田ら) を用います。",
    ),
    Text(
        "Takeda 4 prints the width b + dd; Matsui's, which it cites, is b + 2dd, and is used. The 181 and 184 kN of "
        "table 1 cannot be recomputed, as the section is not given; the ratio is from an assumed section.",
        "竹田らの式(4)は b + dd ですが、引用元の松井の式 b + 2dd を用います。"
        "表-1 の 181、184 kN は断面が不明で再計算できず、比は仮定した断面の値です。",
    ),
    Text(
        "Gao 1 and 2 print 0.12 outside the root. Inside it, with N = 156 kN, table 4 is reproduced.",
        "高らの式(1)、(2)の 0.12 は根号の中が正しく、N = 156 kN で表-4 を再現します。",
    ),
)
"""The misprints and departures that no value above shows."""
READ_BY_OCR = Text(
    "The papers were read as OCR text, without their figures. What looks like a misprint in an equation may be "
    "the scan's.",
    "論文は図のない OCR テキストで参照しました。式の誤植に見えるものは、読み取りの誤りの可能性があります。",
)
