"""What was done to a specimen, and what was measured."""

from typing import Annotated, Literal

from .fields import InputTable, choice, items, number, text

EXPONENTS = (1, 50)
"""Of an S-N curve."""


class Step(InputTable):
    """One load of a wheel-running test."""

    load_kn: Annotated[float, number(en="Wheel load", ja="荷重", symbol="P_i", plausible=(1, 3000), required=True)]
    passes: Annotated[int, number(en="Passes", ja="走行回数", symbol="n_i", plausible=(1, 1e12), required=True)]


class Vibration(InputTable):
    """One run of a swinging wheel load."""

    upper_kn: Annotated[float, number(en="Upper load", ja="上限荷重", symbol="P_U", plausible=(1, 3000), required=True)]
    lower_kn: Annotated[float, number(en="Lower load", ja="下限荷重", symbol="P_L", plausible=(0, 3000), required=True)]
    impact_factors: list[float] | float | None = number(en="Impact factors", ja="実験衝撃係数", plausible=(-0.5, 3))
    static_mm: list[float] | float | None = number(en="Static deflections", ja="静的たわみ", plausible=(0.001, 500))
    dynamic_mm: list[float] | float | None = number(en="Dynamic deflections", ja="動的たわみ", plausible=(0.001, 500))


class Test(InputTable):
    """A test, to compare the formulas with."""

    max_load_kn: float | None = number(
        en="Test strength",
        ja="最大荷重",
        symbol="P_max",
        plausible=(1, 1e6),
        headers=("最大耐荷力", "最大耐力", "実験値"),
    )
    steps: list[Step] | None = items(en="Load steps", ja="載荷段階", help="Of a wheel-running test.")
    programme: Literal["pwri"] | None = choice(
        en="Load programme",
        ja="載荷プログラム",
        spellings={"pwri": ("土研",)},
        help="In place of steps.",
        instead_of=("steps",),
    )
    outcome: Literal["failed", "unbroken", "planned"] = choice(
        en="Outcome of the steps",
        ja="試験結果",
        spellings={
            "failed": ("破壊",),
            "unbroken": ("未破壊", "非破壊", "破壊せず", "runout"),
            "planned": ("計画", "予定"),
        },
        default="failed",
        help="unbroken marks steps that were survived, and planned those not yet run.",
    )
    failure_mode: str | None = text(
        en="Failure mode",
        ja="破壊モード",
        help="As it was observed, such as punching.",
        headers=("破壊形式", "破壊形態"),
    )
    exponent: float = number(
        en="Exponent for equivalent passes", ja="傾きの逆数", symbol="m", plausible=EXPONENTS, default=12.7
    )
    prototype_span_m: float | None = number(
        en="Span of the prototype", ja="実橋支間", symbol="L", plausible=(0.5, 12), help="For a scale model."
    )
    vibration: list[Vibration] | None = items(
        en="Vibration runs",
        ja="走行振動記録",
        help="Each has impact_factors, or static_mm and dynamic_mm, with a value for each gauge.",
    )
