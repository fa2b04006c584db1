"""The two sides of a deck: where each takes its input from, and the input that cannot be built."""

from collections.abc import Iterator

from ...engine.conditions import Condition, above, any_of, below, has, holds, lacks
from ...engine.declare import Quantity, alias
from ...engine.remarks import Remark, remark
from ...engine.rules import constant, formula, given, same
from ...formulas.overhang import carriageway
from ...model.keys import KEYS, alternatives
from ...model.text import Text
from . import parts
from .geometry import DECK
from .parts import SideParts

_NONE = Text("none", "なし")


class Side:
    """One side's keys. The right takes from the `left` whatever it does not give itself.

    Its methods take a key by its name within the table, such as `overhang_m`.
    """

    def __init__(self, table: str, own: SideParts, left: "Side | None" = None) -> None:
        self.table, self.parts, self.when, self.left = table, own, own.overhang.when, left
        self._values: dict[tuple[str, bool], str] = {}
        self.has_footway = self.positive("footway_width_mm")
        self.has_wind = self.positive("wind_height_m")
        # On the right, a wind height of 0 also drops the left's barrier.
        dropped = has(self.path("wind_height_m")) & ~self.has_wind & lacks(self.path("noise_barrier_kn_m"))
        self.has_barrier = self.positive("noise_barrier_kn_m") & ~dropped
        self.collides = self.has("parapet_class") | self.positive("collision_kn_m")

    def path(self, name: str) -> str:
        return f"{self.table}.{name}"

    def has(self, name: str) -> Condition:
        """The key is given for this side, or taken from the left."""
        path = self.path(name)
        if self.left is None:
            return has(path)
        inherited = self.left.has(name)
        return has(path) | (inherited & lacks(*alternatives(path)) if alternatives(path) else inherited)

    def value(self, name: str, or_none: bool = False) -> str:
        """The key's value for this side. With `or_none`, it is 0 where the key is not given."""
        if (name, or_none) not in self._values:
            self._values[name, or_none] = self._declare(name, or_none)
        return self._values[name, or_none]

    def _declare(self, name: str, or_none: bool) -> str:
        path, id = self.path(name), f"given_{self.parts.overhang.id}_{name}"
        if or_none:
            rules = [same(self.value(name), self.has(name)), constant(0, _NONE)]
            key = KEYS[path]
            return Quantity(id=id, symbol=key.symbol, label=key.label, rules=rules, listed=False)
        return path if self.left is None else alias(f"own_{id}", given(path), same(self.left.path(name)))

    def positive(self, name: str) -> Condition:
        return self.has(name) & above(self.value(name), 0)

    def _beyond_edge(self, path: str, length: str, share: float, en: str, ja: str) -> Remark:
        own, overhang = self.path("overhang_m"), self.value("overhang_m")
        return remark(
            path,
            self.when & holds(lambda length, overhang: share * length > 1000 * overhang, length, overhang),
            f"{path}, {{:g}} mm, {en} {own}, {{:g}} m. Check both, and their units.",
            f"{path} ({{:g}} mm) {ja} {own} ({{:g}} m) を超える。両方の値と単位を確認すること。",
            length,
            overhang,
        )

    def _needs(self, given: Condition, first: str, second: str, what: Text) -> Remark:
        """Where the `first` key is `given`, the `second` must be."""
        one, other = self.path(first), self.path(second)
        return remark(
            other,
            self.when & given,
            f"{one} needs {other}, {what.en}.",
            f"{one} には、{what.ja} {other} が必要である。",
        )

    def refusals(self) -> Iterator[Remark]:
        flange = "deck.flange_mm"
        yield self._beyond_edge(flange, flange, 0.5, "reaches past the slab's edge at", "の半分が")
        for name, words in (("kerb_width_mm", "is wider than"), ("parapet_offset_mm", "is further in than")):
            yield self._beyond_edge(self.path(name), self.value(name), 1, words, "が")

        load, height = "collision_kn_m", "collision_height_m"
        what = Text("its height above the pavement", "舗装面からの作用高さ")
        yield self._needs(self.positive(load) & ~self.has(height), load, height, what)
        what = Text("the load a metre; 0 says that there is none", "1 m あたりの衝突荷重 (なければ 0)")
        yield self._needs(has(self.path(height)) & ~self.has(load), height, load, what)

        width, depth = "footway_width_mm", "footway_depth_mm"
        what = Text("its fill and paving above the slab's top", "床版上面から歩道面までの高さ")
        yield self._needs(self.has_footway & ~self.has(depth), width, depth, what)
        yield self._needs(has(self.path(depth)) & ~self.has(width), depth, width, Text("its width", "歩道幅員"))

        what = Text("from the slab's top to the barrier's top", "床版上面から遮音壁の天端までの高さ")
        yield self._needs(self.has_barrier & ~self.has_wind, "noise_barrier_kn_m", "wind_height_m", what)


LEFT = Side("deck", parts.LEFT)
RIGHT = Side("deck.right", parts.RIGHT, LEFT)
SIDES = (LEFT, RIGHT)

_EDGE_WIDTHS = [
    value
    for side in SIDES
    for value in (side.value("overhang_m"), side.value("kerb_width_mm", True), side.value("footway_width_mm", True))
]
CARRIAGEWAY = Quantity(
    id="carriageway_m",
    symbol="B_c",
    label=Text("Width of the carriageway", "車道幅員"),
    rules=[formula(carriageway, "deck.girders", "deck.spacing_m", *_EDGE_WIDTHS)],
    listed=False,
)
BOTH_SIDES_REFUSED = (
    remark(
        "deck.right.footway_width_mm",
        DECK & has("deck.right") & LEFT.has_footway & lacks("deck.right.footway_width_mm"),
        "deck.footway_width_mm gives the left a footway, so deck.right.footway_width_mm must be stated; 0 says that "
        "there is none. A footway takes the wheel off its overhang.",
        "左側に歩道 (deck.footway_width_mm) があるため、deck.right.footway_width_mm も必要である (なければ 0)。"
        "歩道があると、その張出し部には輪荷重が載らない。",
    ),
    remark(
        "deck.footway_width_mm",
        DECK & any_of(side.has_footway for side in SIDES) & below(CARRIAGEWAY, 1e-9),
        "deck.footway_width_mm and deck.right.footway_width_mm leave no carriageway ({:.3g} m). Check them, "
        "deck.girders and deck.spacing_m.",
        "deck.footway_width_mm と deck.right.footway_width_mm では車道が残らない ({:.3g} m)。"
        "これらと deck.girders、deck.spacing_m を確認すること。",
        CARRIAGEWAY,
    ),
)
