"""Numbers that come from outside an input file, by the same rules."""

from typing import Annotated

from .fields import InputTable, number
from .laboratory import EXPONENTS
from .loads import AxleLoad


class WeighedAxle(InputTable):
    """A row of a table of weighed axles."""

    load_kn: AxleLoad
    count: Annotated[
        float, number(en="Axles", ja="軸数", symbol="n_j", plausible=(0, 1e12), headers=("度数", "頻度"), required=True)
    ]


class Queries(InputTable):
    """What the command line asks, each as --NAME."""

    s: float | None = number(en="Load over strength", ja="S値", symbol="S", plausible=(0.01, 2))
    passes: float | None = number(en="Passes", ja="走行回数", symbol="N", plausible=(1, 1e15))
    slope: float | None = number(en="Exponent of the curve", ja="傾きの逆数", symbol="m", plausible=EXPONENTS)
    year: int | None = number(en="Year of assessment", ja="評価年", symbol="Y", plausible=(1900, 2200), dated=True)
