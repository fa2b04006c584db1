"""What runs on a slab."""

from typing import Annotated

from ..traffic import AxleFile
from .fields import InputTable, items, number, path


class Wheel(InputTable):
    """The design wheel, or a test's loading plate."""

    load_kn: float = number(
        en="Wheel load",
        ja="輪荷重",
        symbol="P",
        plausible=(20, 500),
        specimen=(1, 3000),
        default=100,
        headers=("基準荷重",),
    )
    width_mm: float = number(
        en="Wheel width",
        ja="載荷幅",
        symbol="A",
        plausible=(100, 1500),
        specimen=(10, 2000),
        default=500,
        help="Across the traffic.",
    )
    length_mm: float = number(
        en="Wheel length",
        ja="載荷長",
        symbol="B",
        plausible=(25, 1500),
        specimen=(10, 2000),
        default=200,
        help="Along the traffic.",
    )


class Impact(InputTable):
    """The swing of the wheel load near a joint."""

    amplitude_percent: float | None = number(
        en="Load amplitude", ja="荷重振幅", symbol="K_v", plausible=(1, 100), zero=True, headers=("荷重変動率",)
    )
    step_mm: float | None = number(
        en="Step at the joint",
        ja="段差",
        symbol="h",
        plausible=(0.5, 90),
        zero=True,
        help="In place of the amplitude.",
        headers=("段差量", "伸縮装置段差"),
        instead_of=("amplitude_percent",),
    )


AxleLoad = Annotated[
    float,
    number(
        en="Axle load",
        ja="軸重",
        symbol="W_j",
        plausible=(0.5, 600),
        zero=True,
        headers=("軸荷重", "軸重量"),
        required=True,
    ),
]


class Axle(InputTable):
    """One bin of an axle histogram."""

    load_kn: AxleLoad
    per_day: Annotated[float, number(en="Axles a day", ja="日軸数", symbol="n_j", plausible=(0, 1e7), required=True)]


class Traffic(InputTable):
    """The trucks that a slab carries, and for how long."""

    trucks_per_day: float | None = number(
        en="Trucks",
        ja="大型車交通量",
        symbol="N_T",
        plausible=(0, 100_000),
        help="In one direction.",
        headers=("大型車計画交通量",),
    )
    design_life_years: float | None = number(
        en="Design life", ja="設計供用期間", symbol="T_d", plausible=(1, 1000), headers=("設計耐用年数",)
    )
    age_years: float = number(
        en="Age", ja="供用年数", symbol="T_a", plausible=(0, 200), default=0, headers=("経過年数",)
    )
    opened_year: int | None = number(
        en="Year opened",
        ja="架設年次",
        symbol="Y_0",
        plausible=(1868, 2200),
        dated=True,
        help="Such as 1968, S43 or 昭和43年. Gives the age, as of --year, where that is not given.",
        headers=(
            "架設年",
            "架設年度",
            "架設年次_西暦",
            "架設年度_西暦",
            "供用年度",
            "供用年度_西暦",
            "供用開始年",
            "供用開始年度",
            "竣工年",
            "竣工年度",
            "完成年度",
            "建設年",
            "建設年度",
            "架設年月日",
            "供用開始年月日",
        ),
    )
    axles: list[Axle] | None = items(en="Axle histogram", ja="軸重分布", help="Axle loads, and how many pass a day.")
    axle_file: str | None = path(
        en="Table of weighed axles",
        ja="軸重ファイル",
        help="In place of axles; relative to the file that names it.",
        instead_of=("axles",),
        file_type=AxleFile,
    )
    axle_file_days: float | None = number(en="Days weighed", ja="軸重計測日数", symbol="T_w", plausible=(0.01, 40_000))
    counted_trucks_per_day: float | None = number(
        en="Trucks when weighed",
        ja="軸重計測時の大型車交通量",
        symbol="N_w",
        plausible=(1, 100_000),
        help="The volume at which the axles were counted. Their counts are scaled by trucks_per_day over it.",
        headers=("計測時大型車交通量",),
    )
