"""A layer of bars: how much steel it has in tension and in compression, and of what strength."""

from collections.abc import Callable

import numpy as np

from ...engine.conditions import ALWAYS, Values, custom_test, has, lacks
from ...engine.declare import LookupRule, Quantity, Remark, constant, formula, given, remark, same
from ...formulas import section as f
from ...formulas.number import ratio
from ...model.columns import Mask
from ...model.keys import LAYERS, SUBSCRIPTS
from ...model.steel import of_bars
from ...model.text import Text
from ..materials import bar_figure, from_bars, of, steel_of


class Reinforcement:
    """The bars under `rebar.<name>`. Where none are given, a layer has those of the one that it is `like`."""

    def __init__(self, name: str, like: "Reinforcement | None" = None) -> None:
        self.name, self.table, self.what, self.x = name, f"rebar.{name}", LAYERS[name], SUBSCRIPTS[name]
        self.path, self.like = f"{self.table}.bars", like
        self.borrowed = lacks(self.path, f"{self.table}.area_mm2") if like else ~ALWAYS
        x, path = self.x, self.path

        self.bar = bar_figure(
            f"{name}_bar_mm2", f"a_{x}", self.label("Area of one bar", "1本の断面積"), path, "bar_area"
        )
        self.spacing: Quantity = Quantity(
            id=f"{name}_spacing_mm",
            symbol=f"s_{x}",
            label=self.label("Spacing", "間隔"),
            rules=[*self.borrow(lambda other: other.spacing), from_bars(path, lambda bars: bars.spacing)],
            unless=[self._as_area("so their spacing is not known.", "間隔が分かりません。")],
        )
        self.diameter: Quantity = Quantity(
            id=f"{name}_diameter_mm",
            symbol=f"φ_{x}",
            label=self.label("Diameter", "径"),
            rules=[*self.borrow(lambda other: other.diameter), from_bars(path, lambda bars: bars.diameter)],
            unless=[
                self._as_area(
                    "so their size is not known. Give bars, or each layer's depth_mm.",
                    "径が分かりません。bars か、各層の depth_mm を与えてください。",
                )
            ],
            listed=False,
        )
        self.area: Quantity = Quantity(
            id=f"{name}_area_mm2",
            symbol=f"A_s{x}",
            label=self.label("Area in a metre", "鉄筋量"),
            rules=[
                given(f"{self.table}.area_mm2"),
                *self.borrow(lambda other: other.area),
                formula(f.area_per_metre, self.bar, self.spacing),
            ],
        )
        self.fy: Quantity = self._steel("yield", lambda other: other.fy)
        self.fu: Quantity = self._steel("tensile", lambda other: other.fu)
        self.modulus: Quantity = self._steel("modulus", lambda other: other.modulus)
        self.compression_area: Quantity = self._compression_area()

    def label(self, en: str, ja: str) -> Text:
        return of(Text(en, ja), self.what)

    def borrow(self, theirs: Callable[["Reinforcement"], Quantity]) -> list[LookupRule]:
        """The rule that takes the other layer's value, if there is such a layer."""
        return [] if self.like is None else [same(theirs(self.like), self.borrowed)]

    def _steel(self, name: str, theirs: Callable[["Reinforcement"], Quantity]) -> Quantity:
        return steel_of(name, self.name, self.x, self.what, self.path, *self.borrow(theirs))

    def _as_area(self, en: str, ja: str) -> Remark:
        path = f"{self.table}.area_mm2"
        return remark(
            path, has(path), f"The {self.what.en} are given as an area, {en}", f"{self.what.ja}が断面積で与えられ、{ja}"
        )

    def _compression_area(self) -> Quantity:
        name, x, path = self.name, self.x, f"{self.table}.compression"
        none = custom_test(lambda values: values.cases.column(path).map(lambda bars: not bars.sizes, 0) > 0, path)

        def other_steel(values: Values) -> Mask:
            return np.abs(of_bars(values.cases, "yield_mpa", path) / values[self.fy] - 1) > 0.01

        bar = bar_figure(
            f"{name}_compression_bar_mm2",
            f"a′_{x}",
            self.label("Area of one compression bar", "圧縮鉄筋1本の断面積"),
            path,
            "bar_area",
        )
        spacing = bar_figure(
            f"{name}_compression_spacing_mm",
            f"s′_{x}",
            self.label("Spacing of compression bars", "圧縮鉄筋間隔"),
            path,
            "spacing",
        )
        return Quantity(
            id=f"{name}_compression_area_mm2",
            symbol=f"A′_s{x}",
            label=self.label("Compression area", "圧縮鉄筋量"),
            rules=[
                given(f"{path}_area_mm2"),
                constant(0, Text("none", "なし"), none),
                formula(f.area_per_metre, bar, spacing, when=has(path)),
                *self.borrow(lambda other: other.compression_area),
                formula(ratio, self.area, 2),
            ],
            warnings=[
                remark(
                    "compression_steel",
                    has(path) & ~none & custom_test(other_steel, self.fy),
                    f"The compression bars of the {self.what.en} are of another strength, "
                    "but are taken at that of the tension bars.",
                    f"{self.what.ja}の圧縮鉄筋は強度が異なりますが、引張鉄筋と同じ強度として計算しています。",
                )
            ],
        )


MAIN_BARS = Reinforcement("main")
DISTRIBUTION_BARS = Reinforcement("distribution")
SUPPORT_BARS = Reinforcement("support", like=MAIN_BARS)
OVERHANG_BARS = Reinforcement("overhang", like=SUPPORT_BARS)
