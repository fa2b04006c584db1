"""What slabs and piers share: steel by bar size, and the strength in a test."""

from collections.abc import Callable
from operator import attrgetter

from ..engine.declare import (
    Quantities,
    Remark,
    Taken,
    When,
    always,
    chose,
    formula,
    has,
    known,
    looked_up,
    quantity,
    remark,
    same,
    taken,
)
from ..formulas.number import ratio
from ..model.bars import Bars
from ..model.steel import of_bars
from ..model.text import Text

DESIGN_BASIS = chose("basis", "design")
TESTED = has("test.max_load_kn")
FC = "concrete.strength_mpa"

NOT_A_PIER = remark(
    "pier",
    lambda v: v.cases.has("pier") & ~v.cases.has("slab"),
    "This file is a pier, and the command is for slabs. Run `slabcheck pier`.",
    "橋脚のファイルです。このコマンドは床版用です。`slabcheck pier` を使ってください。",
)

TEST = quantity("test_kn", "P_max", ("Strength in the test", "実験最大耐力"), "", same("test.max_load_kn"))

_STEEL = {
    "yield": ("f_y", Text("Yield strength", "降伏強度")),
    "tensile": ("f_u", Text("Tensile strength", "引張強度")),
    "modulus": ("E_s", Text("Modulus", "ヤング係数")),
}
_BY_GRADE = Text("as given, or by grade (JIS G 3112†)", "入力値または鉄筋の種類による (JIS G 3112†)")
_BY_SIZE = Text("from the bars (JIS G 3112†)", "配筋による (JIS G 3112†)")


def of(label: Text, what: Text) -> Text:
    return Text("{}, {}", "{1}の{0}").fill(label, what)


def from_bars(path: str, get: Callable[[Bars], float], when: When = always) -> Taken:
    return looked_up(path, get, _BY_SIZE, when)


def bar_figure(id: str, symbol: str, label: Text, path: str, attribute: str) -> Quantities:
    """A figure of the bars under `path`, as a step of the working."""
    return quantity(id, symbol, label, "", from_bars(path, attrgetter(attribute)), listed=False)


def no_steel(name: str, id: str, when: When = always) -> Remark:
    return remark(
        "steel.grade",
        # A bad value in the steel table is reported on its own line, and is not also missing.
        lambda v: when(v) & ~known(id)(v) & ~(v.cases.invalid & v.cases.has("steel")),
        f'steel.grade (such as "SD345") or steel.{name}_mpa is needed.',
        f'steel.grade (例 "SD345") または steel.{name}_mpa が必要です。',
    )


def steel_of(name: str, prefix: str, x: str, what: Text, path: str, *first: Taken) -> Quantities:
    """`<prefix>_<name>_mpa`, for the bars under `path`."""
    id, (symbol, label) = f"{prefix}_{name}_mpa", _STEEL[name]
    rules = (*first, taken(lambda v: of_bars(v.cases, f"{name}_mpa", path), how=_BY_GRADE))
    return quantity(id, symbol + x, of(label, what), "", *rules, unless=(no_steel(name, id),), listed=name != "modulus")


def over_test(quantities: Quantities, *ids: str) -> Quantities:
    """`<method>_to_test` for each capacity `<method>_kn`."""
    found: Quantities = {}
    for id in ids:
        label = Text("{} over the test", "{}/実験値").fill(quantities[id].label)
        found |= quantity(f"{id.removesuffix('_kn')}_to_test", "ρ", label, "", formula(ratio, id, "test_kn"))
    return found
