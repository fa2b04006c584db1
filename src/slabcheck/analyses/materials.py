"""What slabs and piers share: steel by bar size, and the strength in a test."""

from collections.abc import Callable
from operator import attrgetter

from ..engine.conditions import ALWAYS, Condition, chose, custom_test, has, known, lacks, outside
from ..engine.declare import Quantity
from ..engine.remarks import Remark, remark
from ..engine.rules import LookupRule, formula, given, looked_up, lookup, same
from ..formulas import section as strip
from ..formulas.number import ratio
from ..model.bars import Bars
from ..model.steel import keys_of_bars, of_bars
from ..model.text import Text
from . import topics
from .unchecked import materials as unchecked

DESIGN_BASIS = chose("basis", "design")
SPECIMEN = ~DESIGN_BASIS & has("test")
"""It is compared with its test. Every other case is a structure, measured or not, and gets every check."""
STRUCTURE = ~SPECIMEN
STANDARD_ONLY = chose("options.checks", "standard")
"""The verdict leaves out Kida's moments and punching."""
TESTED = has("test.max_load_kn")
FC = "concrete.strength_mpa"

TEST_STRENGTH = Quantity(
    id="test_kn",
    symbol="P_max",
    label=Text("Strength in the test", "実験最大耐力"),
    rules=[same("test.max_load_kn")],
    worse="less",
)
CONCRETE_MODULUS = Quantity(
    id="concrete_modulus_mpa",
    symbol="E_c",
    label=Text("Modulus of concrete", "コンクリートのヤング係数"),
    source=[unchecked.CONCRETE_MODULUS],
    topic=topics.MATERIALS,
    rules=[given("concrete.modulus_mpa"), formula(strip.concrete_modulus, FC)],
    warnings=[
        remark(
            "modulus_held",
            lacks("concrete.modulus_mpa") & outside(FC, strip.MODULUS_STRENGTHS[0], strip.MODULUS_STRENGTHS[-1]),
            "fc = {:g} N/mm² is outside the table of Ec (21 to 60), whose end value is used. "
            "Give concrete.modulus_mpa.",
            "fc = {:g} N/mm² はヤング係数の表 (21～60) の外で、端の値を使った。concrete.modulus_mpa を与えること。",
            FC,
        )
    ],
    worse="less",
)

STEEL_FIGURES = {
    "yield": ("f_y", Text("Yield strength", "降伏強度")),
    "tensile": ("f_u", Text("Tensile strength", "引張強度")),
    "modulus": ("E_s", Text("Modulus", "ヤング係数")),
}
"""The symbol and the label of each."""
_BY_GRADE = Text("as given, or by grade", "入力値または鉄筋の種類による")
_BY_SIZE = Text("from the bars", "配筋による")
# A bad value in the steel table is reported on its own line, and is not also missing.
_BAD_STEEL = custom_test(lambda values: values.cases.invalid) & has("steel")


def of(label: Text, what: Text) -> Text:
    return Text("{}, {}", "{1}の{0}").fill(label, what)


def from_bars(path: str, get: Callable[[Bars], float], when: Condition = ALWAYS) -> LookupRule:
    return looked_up(path, get, _BY_SIZE, when)


def from_bar_size(path: str, attribute: str) -> LookupRule:
    """The area or the diameter of the bars under `path`, from the table of sizes."""
    return looked_up(path, attrgetter(attribute), _BY_SIZE, source=[unchecked.BAR_SIZES])


def no_steel(name: str, id: str, when: Condition = ALWAYS) -> Remark:
    return remark(
        "steel.grade",
        when & ~known(id) & ~_BAD_STEEL,
        f'steel.grade (such as "SD345") or steel.{name}_mpa is needed.',
        f'steel.grade (例 "SD345") または steel.{name}_mpa が必要である。',
    )


def by_grade(name: str, path: str) -> LookupRule:
    """`yield`, `tensile` or `modulus` of the bars under `path`."""
    return lookup(
        lambda values: of_bars(values.cases, f"{name}_mpa", path),
        how=_BY_GRADE,
        reads=lambda cases: keys_of_bars(cases, f"{name}_mpa", path),
        source=[unchecked.STEEL_GRADES],
    )


def over_test(capacity: Quantity) -> Quantity:
    """`<method>_to_test` for a capacity `<method>_kn`."""
    return Quantity(
        id=f"{capacity.removesuffix('_kn')}_to_test",
        symbol="ρ",
        label=Text("{} over the test", "{}/実験値").fill(capacity.label),
        topic=topics.RATIO_TO_TEST,
        rules=[formula(ratio, capacity, TEST_STRENGTH)],
    )
