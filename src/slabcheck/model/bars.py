"""Reinforcing bars and their grades, by JIS G 3112 (not checked against its text)."""

import math
from typing import NamedTuple

STEEL_MODULUS = 200_000.0


class Size(NamedTuple):
    name: str
    diameter: float
    area: float


DEFORMED = {
    name: Size(name, diameter, area)
    for name, diameter, area in (
        ("D6", 6.35, 31.67),
        ("D8", 7.94, 49.51),
        ("D10", 9.53, 71.33),
        ("D13", 12.7, 126.7),
        ("D16", 15.9, 198.6),
        ("D19", 19.1, 286.5),
        ("D22", 22.2, 387.1),
        ("D25", 25.4, 506.7),
        ("D29", 28.6, 642.4),
        ("D32", 31.8, 794.2),
        ("D35", 34.9, 956.6),
        ("D38", 38.1, 1140.0),
        ("D41", 41.3, 1340.0),
        ("D51", 50.8, 2027.0),
    )
}

GRADES = {
    name: {"yield_mpa": fy, "tensile_mpa": fu, "modulus_mpa": STEEL_MODULUS}
    for name, fy, fu in (
        ("SD295", 295.0, 440.0),
        ("SD345", 345.0, 490.0),
        ("SD390", 390.0, 560.0),
        ("SD490", 490.0, 620.0),
        ("SR235", 235.0, 380.0),
        # The old grades†, named by their yield in kgf/mm², have the strengths of the grades that replaced them.
        # SD24 was not replaced, and has those of SR24.
        ("SR24", 235.0, 380.0),
        ("SD24", 235.0, 380.0),
        ("SD30", 295.0, 440.0),
        ("SD35", 345.0, 490.0),
        ("SD40", 390.0, 560.0),
        ("SD50", 490.0, 620.0),
    )
}


def round_bar(diameter: float) -> Size:
    return Size(f"φ{diameter:g}", diameter, math.pi * diameter**2 / 4)


class Bars(NamedTuple):
    """One size, or two that alternate; either spaced or counted. The other of `spacing` and `number` is NaN."""

    sizes: tuple[Size, ...]
    spacing: float = math.nan
    number: float = math.nan

    @property
    def bar_area(self) -> float:
        return sum(size.area for size in self.sizes) / len(self.sizes) if self.sizes else 0.0

    @property
    def diameter(self) -> float:
        """Of the larger size, which sets the depth on the safe side."""
        return max((size.diameter for size in self.sizes), default=0.0)

    def __str__(self) -> str:
        names = "".join(size.name for size in self.sizes)
        if not names:
            return "none"
        return f"{self.number:g}-{names}" if math.isnan(self.spacing) else f"{names}@{self.spacing:g}"


NO_BARS = Bars(())
