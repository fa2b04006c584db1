"""Input that no analysis of a slab takes. Each names the key to mend."""

import numpy as np

from ...engine.conditions import Values, above, custom_test, has, holds, lacks
from ...engine.remarks import Remark, remark
from ...formulas.number import Floats
from ...formulas.punching import cracking_stress
from ...model.columns import Mask
from ...model.keys import LAYERS
from ..materials import FC
from .geometry import CANTILEVER, CONTINUOUS, DECK, END, GAIN, PRESTRESSED
from .section import CLEAR_COVER, MAIN, SUPPORT
from .sides import BOTH_SIDES_REFUSED, SIDES

_FLANGE, _TENSION = "deck.flange_mm", "limits.tension_mpa"


def _twice(path: str, other: str) -> Remark:
    return remark(
        path,
        DECK & has(path),
        f"In a whole deck this follows from {other}. Remove {path}, or the [deck] table.",
        f"床版全体の計算では {other} から決まる。{path} か [deck] の表を削除すること。",
    )


def _ambiguous(path: str) -> Remark:
    return remark(
        path,
        (DECK | END) & has(path),
        'With [deck] or slab.zone = "end", one value would be ambiguous, as the sections differ. '
        f"Remove {path}; it is worked out from the dimensions.",
        '[deck] や slab.zone = "end" では断面ごとに値が異なり、一つに決められない。'
        f"{path} を削除すること (寸法から計算する)。",
    )


def _or_zero(diameter: Floats) -> Floats:
    """Bars that are given as an area have none."""
    return np.where(np.isnan(diameter), 0, diameter)


def _milled_to_bars(values: Values) -> Mask:
    """The top bars are the compression bars in the span, and the tension bars over a support or on a cantilever."""
    t = values["slab.thickness_mm"]
    main = _or_zero(values[MAIN.bars.diameter])
    top = values.cases.column("rebar.main.compression").map(lambda bars: bars.diameter)
    in_span = values[MAIN.compression_depth] - values[GAIN] - np.where(np.isnan(top), main, top) / 2
    in_span = np.where(values[MAIN.bars.compression_area] > 0, in_span, t)
    over_support = t - values[SUPPORT.depth] - _or_zero(values[SUPPORT.bars.diameter]) / 2
    milled = values["repair.milled_mm"] + 1e-6
    reached: Mask = (
        (milled >= np.where(CANTILEVER(values), t - values[MAIN.depth] - main / 2, in_span))
        | (CONTINUOUS(values) & ~DECK(values) & (milled >= over_support))
        | (DECK(values) & (milled >= values[CLEAR_COVER]))
    )
    return reached


REFUSED = (
    remark(
        "pier",
        has("pier") & lacks("slab"),
        "This file is a pier, and the command is for slabs. Run `slabcheck pier`.",
        "橋脚のファイルである。このコマンドは床版用である。`slabcheck pier` を使うこと。",
    ),
    _twice("slab.span_m", "deck.spacing_m"),
    _twice("slab.support", "deck.girders"),
    _twice("slab.spans", "deck.girders"),
    _twice("slab.overhang_m", "deck.overhang_m"),
    *map(_ambiguous, ("slab.dead_load_kn_m2", "slab.extra_dead_moment_knm")),
    *(_ambiguous(f"rebar.{layer}.{depth}") for layer in LAYERS for depth in ("depth_mm", "compression_depth_mm")),
    remark(
        _FLANGE,
        DECK & holds(lambda flange, spacing: flange >= 1000 * spacing, _FLANGE, "deck.spacing_m"),
        "deck.flange_mm, {:g} mm, leaves no slab between girders at deck.spacing_m, {:g} m. Check both.",
        "deck.flange_mm ({:g} mm) が deck.spacing_m ({:g} m) 以上で、桁間に床版が残らない。両方を確認すること。",
        _FLANGE,
        "deck.spacing_m",
    ),
    *(refusal for side in SIDES for refusal in side.refusals()),
    *BOTH_SIDES_REFUSED,
    remark(
        _TENSION,
        PRESTRESSED & holds(lambda limit, fc: limit > cracking_stress(fc), _TENSION, FC),
        "limits.tension_mpa, {:g}, is above 0.23·fc^(2/3) with concrete.strength_mpa = {:g}, where the slab would "
        "crack. "
        "Lower it.",
        "limits.tension_mpa ({:g}) が、concrete.strength_mpa = {:g} でのひび割れ強度 0.23·fc^(2/3) を超える。"
        "小さくすること。",
        _TENSION,
        FC,
    ),
    remark(
        "repair.milled_mm",
        above("repair.milled_mm", 0) & custom_test(_milled_to_bars),
        "Milling {:g} mm reaches the top bars, which are taken to stay where they are. Mill less than their cover.",
        "{:g} mm の切削は上側鉄筋に達する。既設鉄筋は残す前提なので、かぶりより浅くすること。",
        "repair.milled_mm",
    ),
)
