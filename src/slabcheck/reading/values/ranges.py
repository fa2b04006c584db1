"""Finds numbers that no structure has, and the wrong unit that would explain them."""

import numpy as np

from ...formulas.number import Num
from ...model.key import Key
from ...model.text import Text, joined, plain
from ...model.units import UNITS, convert, same_kind, unit_label


def implausible(key: Key, value: Num, measured: Num = False) -> Num:
    """Whether a number is outside its key's range. False for NaN, which stands for no value."""
    low, high = (np.where(measured, key.widest[end], key.plausible[end]) for end in (0, 1))
    outside = ((value < low) | (value > high)) & ~(key.zero & np.equal(value, 0))
    return outside | (key.whole & (np.abs(value - np.round(value)) > 0))


def why_implausible(key: Key, value: float, unit: str | None, measured: bool = False) -> Text:
    """Explain a number that is out of range. `value` is in the key's own unit, and was written in `unit`."""
    low, high = key.widest if measured else key.plausible
    unit = unit or key.unit
    written = float(convert(value, key.unit, unit))
    if low <= value <= high:
        return Text("{:g} is not a whole number.", "{:g} は整数ではありません。").fill(written)
    own, theirs = (Text(" {}", " {}").fill(UNITS[u].label) if u else plain("") for u in (key.unit, unit))
    parts = [
        Text(
            "{0:.10g}{1} is not plausible: give {2:,.10g} to {3:,.10g}{4}.",
            "{0:.10g}{1} は範囲外です。{2:,.10g}～{3:,.10g}{4} としてください。",
        ).fill(written, theirs, low, high, own)
    ]
    others = same_kind(unit) if unit else []
    if slip := next((other for other in others if low <= convert(written, other, key.unit) <= high), None):
        name = f"{key.stem.rpartition('.')[2]}_{slip}"
        text = Text("If it is in {}, write {} = {:.10g}.", "単位が {} なら {} = {:.10g} と書きます。")
        parts.append(text.fill(unit_label(name), name, written))
    elif unit == "percent" and 0 < value < 1:
        parts.append(Text("It is in per cent: write {:g}.", "百分率で {:g} と書きます。").fill(100 * value))
    if not measured and not implausible(key, value, True):
        parts.append(
            Text('For a laboratory specimen, set basis = "measured".', '供試体なら basis = "measured" とします。')
        )
    return joined(parts)
