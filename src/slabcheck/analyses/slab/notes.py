"""Notes that several analyses of a slab share."""

from ...engine.remarks import Omission, remark
from ...model.text import Text
from ..materials import STANDARD_ONLY
from .geometry import DECK, OVERLAID

OVERHANG_LEFT_OUT = Omission(
    "overhang_punching",
    Text("punching and fatigue of the overhang", "張出し部の押抜きせん断と疲労"),
    DECK & ~STANDARD_ONLY,
)
OVERLAY = remark(
    "overlay",
    OVERLAID,
    "The old bars stay where they are. The overlay is taken as perfectly bonded, and as strong as the old concrete.",
    "既設鉄筋の位置は変わらない。増厚部は完全に付着し、既設コンクリートと同じ強度とした。",
)
