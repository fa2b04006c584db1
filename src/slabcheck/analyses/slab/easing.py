"""Input that eases a structure's checks. Each warns, and stands beside the verdict."""

from ...engine.conditions import above, below, has
from ...engine.remarks import Remark, remark
from ...model.keys import KEYS
from ...model.text import Text
from ...model.units import unit_label
from ..materials import DESIGN_BASIS, STRUCTURE
from .concrete import USUAL_FACTOR

_EASES = Text(
    "{path}, {{:g}}, is {side} the usual {usual:g}{unit}, which eases the checks.",
    "{path} ({{:g}}) が標準の {usual:g}{unit} {side}、照査が緩くなっている。",
)
_UNDER, _OVER = Text("under", "より小さく"), Text("over", "より大きく")


def _eases(code: str, path: str, side: Text, usual: float | None = None) -> Remark:
    """A key on the easy side of its usual value, which is its default unless given here."""
    usual = float(KEYS[path].default or 0) if usual is None else usual
    unit = f" {unit_label(path).en}".rstrip()
    en, ja = (
        form.format(path=path, side=word, usual=usual, unit=unit) for form, word in zip(_EASES, side, strict=True)
    )
    eased = below(path, usual) if side == _UNDER else above(path, usual)
    return remark(code, STRUCTURE & eased, en, ja, path, beside_verdict=True)


LIGHT_WHEEL = _eases("light_wheel", "wheel.load_kn", _UNDER)
LARGE_WHEEL = [_eases("check_eased", path, _OVER) for path in ("wheel.width_mm", "wheel.length_mm")]
LOW_PARTIAL_FACTORS = [
    _eases("factor_eased", path, _UNDER, USUAL_FACTOR).only(DESIGN_BASIS & has(path))
    for path in ("factors.concrete", "factors.member")
]
NO_PARTIAL_FACTORS = remark(
    "measured_basis",
    STRUCTURE & ~DESIGN_BASIS,
    f'With basis = "measured", γc and γb are 1 unless they are given, and not {USUAL_FACTOR}.',
    f'basis = "measured" のため、γc と γb は入力がなければ {USUAL_FACTOR} ではなく 1 としている。',
    beside_verdict=True,
)
