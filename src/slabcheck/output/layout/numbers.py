"""Numbers as they are printed."""

import math

from ...model.text import Lang, Text

LONGEST_LIFE = 1000
"""Years. Beyond it, a life from laboratory curves means nothing as a figure."""


def half_up(value: float) -> float:
    """Lift a value by a hair, so that printing it rounds a half up, as the papers do: 135.45 gives 135.5.

    Python would round a half to the even digit, or by the binary number that stands in for it.
    """
    return value * (1 + 1e-14)


def fixed(value: float, decimals: int) -> str:
    """Round half up. A value too small for its decimals keeps two figures, so that it never reads as zero."""
    value = half_up(value)
    if value and abs(value) < 10.0**-decimals:
        return f"{value:.2g}"
    return f"{value:,.{decimals}f}" if abs(value) >= 10_000 else f"{value:.{decimals}f}"


def significant(value: float, digits: int) -> str:
    """Positional from 0.0001 to a million, and like 2.6527e8 beyond."""
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    positional = -4 <= int(exponent) < 6
    text = f"{float(f'{mantissa}e{exponent}') + 0.0:.{max(0, digits - 1 - int(exponent))}f}" if positional else mantissa
    text = text.rstrip("0").removesuffix(".") if "." in text else text
    return text if positional else f"{text}e{int(exponent)}"


def passes(value: float) -> str:
    """A calculated life, to no more figures than it deserves."""
    value = half_up(value)
    return f"{value:,.0f}" if value < 1e6 else f"{value:.3e}".replace("e+0", "e").replace("e+", "e")


def counted_passes(value: float) -> str:
    """Passes in full, as the papers print those of a test."""
    return f"{half_up(value):,.0f}" if value < 1e12 else passes(value)


def years(value: float, lang: Lang) -> str:
    shown = f"> {LONGEST_LIFE}" if value > LONGEST_LIFE else fixed(value, 1)
    return Text("{} years", "{} 年").fill(shown)(lang)


def compared(demand: float, limit: float, failed: bool) -> tuple[str, str, str]:
    """Demand, sign and limit, with as many decimals as it takes for a failure to show."""
    decimals = max(0, 3 - math.floor(math.log10(max(abs(demand), abs(limit), 1))))
    while failed and fixed(demand, decimals) == fixed(limit, decimals):
        decimals += 1
    return fixed(demand, decimals), ">" if failed else "≤", fixed(limit, decimals)


def utilisation(value: float) -> str:
    """A failure never reads 1.00."""
    decimals = 2
    while value > 1 and round(value, decimals) <= 1:
        decimals += 1
    return f"{half_up(value):.{decimals}f}" if value < 1e4 else f"{value:.1e}"
