"""A layer of bars: how much steel it has in tension and in compression, and of what strength."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ...engine.conditions import ALWAYS, Values, custom_test, has, lacks
from ...engine.declare import Quantity
from ...engine.placement import Part, Topic
from ...engine.remarks import Remark, remark
from ...engine.rules import LookupRule, constant, formula, given, same
from ...formulas import section as f
from ...formulas.number import ratio
from ...model.columns import Mask
from ...model.keys import LAYERS
from ...model.steel import of_bars
from ...model.text import Text
from .. import topics
from ..materials import STEEL_FIGURES, by_grade, from_bar_size, from_bars, no_steel, of
from . import parts


class Reinforcement:
    """The bars of one part, under `rebar.<part>`. Where none are given, it has those of the layer that it is `like`."""

    def __init__(self, part: Part, like: "Reinforcement | None" = None) -> None:
        self.part, self.name, self.x, self.like = part, part.id, part.subscript, like
        self.table, self.what = f"rebar.{part.id}", LAYERS[part.id]
        self.path = path = f"{self.table}.bars"
        self.compression_path = f"{self.table}.compression"
        own = (path, f"{self.table}.area_mm2")
        self.keys: tuple[str, ...] = (*own, *(like.keys if like else ()))
        """The keys that can give these bars: its own, and then those that it would borrow."""
        self.compression_keys: tuple[str, str] = (self.compression_path, f"{self.compression_path}_area_mm2")
        """Those that give its own compression bars."""
        self.borrowed = lacks(*own) if like else ~ALWAYS
        self.bar = self.quantity(
            "bar_mm2",
            "a",
            Text("Area of one bar", "1本の断面積"),
            rules=[from_bar_size(path, "bar_area")],
            listed=False,
        )
        self.spacing: Quantity = self.quantity(
            "spacing_mm",
            "s",
            Text("Spacing", "間隔"),
            rules=[*self.borrow(lambda other: other.spacing), from_bars(path, lambda bars: bars.spacing)],
            unless=[self._as_area("so their spacing is not known.", "間隔が分からない。")],
        )
        self.diameter: Quantity = self.quantity(
            "diameter_mm",
            "φ",
            Text("Diameter", "径"),
            rules=[*self.borrow(lambda other: other.diameter), from_bar_size(path, "diameter")],
            unless=[
                self._as_area(
                    "so their size is not known. Give bars, or each layer's depth_mm.",
                    "径が分からない。bars か、各層の depth_mm を与えること。",
                )
            ],
            listed=False,
        )
        self.area: Quantity = self.quantity(
            "area_mm2",
            "A_s",
            Text("Area in a metre", "鉄筋量"),
            rules=[
                given(f"{self.table}.area_mm2"),
                *self.borrow(lambda other: other.area),
                formula(f.area_per_metre, self.bar, self.spacing),
            ],
            worse="less",
        )
        self.fy: Quantity = self._steel("yield", lambda other: other.fy)
        self.fu: Quantity = self._steel("tensile", lambda other: other.fu)
        self.modulus: Quantity = self._steel("modulus", lambda other: other.modulus)
        self.compression_area: Quantity = self._compression_area()

    def label(self, en: str, ja: str) -> Text:
        return of(Text(en, ja), self.what)

    def quantity(self, kind: str, symbol: str, label: Text, topic: Topic = topics.SECTION, **declared: Any) -> Quantity:
        """A quantity of these bars. The arguments are those of `quantity_of`."""
        return parts.quantity_of(
            self.part, kind, symbol, label, full_label=of(label, self.what), topic=topic, **declared
        )

    def borrow(self, theirs: Callable[["Reinforcement"], Quantity]) -> list[LookupRule]:
        """The rule that takes the other layer's value, if there is such a layer."""
        return [] if self.like is None else [same(theirs(self.like), self.borrowed)]

    def _steel(self, name: str, theirs: Callable[["Reinforcement"], Quantity]) -> Quantity:
        symbol, label = STEEL_FIGURES[name]
        return self.quantity(
            f"{name}_mpa",
            symbol,
            label,
            topics.MATERIALS,
            rules=[*self.borrow(theirs), by_grade(name, self.path)],
            unless=[no_steel(name, f"{self.name}_{name}_mpa")],
            listed=name != "modulus",
            worse="less",
        )

    def _as_area(self, en: str, ja: str) -> Remark:
        path = f"{self.table}.area_mm2"
        return remark(
            path, has(path), f"The {self.what.en} are given as an area, {en}", f"{self.what.ja}が断面積で与えられ、{ja}"
        )

    def _compression_area(self) -> Quantity:
        path = self.compression_path
        none = custom_test(lambda values: values.cases.column(path).map(lambda bars: not bars.sizes, 0) > 0, path)

        def other_steel(values: Values) -> Mask:
            return np.abs(of_bars(values.cases, "yield_mpa", path) / values[self.fy] - 1) > 0.01

        bar = self.quantity(
            "compression_bar_mm2",
            "a′",
            Text("Area of one compression bar", "圧縮鉄筋1本の断面積"),
            rules=[from_bar_size(path, "bar_area")],
            listed=False,
        )
        spacing = self.quantity(
            "compression_spacing_mm",
            "s′",
            Text("Spacing of compression bars", "圧縮鉄筋間隔"),
            rules=[from_bars(path, lambda bars: bars.spacing)],
            listed=False,
        )
        return self.quantity(
            "compression_area_mm2",
            "A′_s",
            Text("Compression area", "圧縮鉄筋量"),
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
                    f"{self.what.ja}の圧縮鉄筋は強度が異なるが、引張鉄筋と同じ強度として計算している。",
                )
            ],
            worse="less",
        )


MAIN_BARS = Reinforcement(parts.MAIN)
DISTRIBUTION_BARS = Reinforcement(parts.DISTRIBUTION)
SUPPORT_BARS = Reinforcement(parts.SUPPORT, like=MAIN_BARS)
