"""Minakuchi's table 2: the loads of a vibrating wheel at failure. The test's strength is the upper one."""

from ...engine.declare import Quantity
from ...engine.rules import formula
from ...formulas import dynamic
from ...model.text import Text
from .. import sources
from ..materials import TEST_STRENGTH
from ..specimens import TEST_AMPLITUDE

MEAN_LOAD = Quantity(
    id="test_mean_load_kn",
    symbol="P_m",
    label=Text("Mean load at the test's strength", "最大耐荷力時の軸重量"),
    source=[sources.MINAKUCHI.table(2)],
    rules=[formula(dynamic.mean_load, TEST_STRENGTH, TEST_AMPLITUDE)],
    worse="less",
)
LOWER_LOAD = Quantity(
    id="test_lower_load_kn",
    symbol="P_l",
    label=Text("Lower load at the test's strength", "最大耐荷力時の下限荷重"),
    source=[sources.MINAKUCHI.table(2)],
    rules=[formula(dynamic.lower_load, MEAN_LOAD, TEST_AMPLITUDE)],
    worse="less",
)
