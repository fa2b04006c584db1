"""Notes that several analyses of a slab share."""

from ...engine.declare import remark
from .geometry import DECK, OVERLAID

BETWEEN_GIRDERS = remark(
    "not_covered",
    DECK,
    "Punching, fatigue and the moments by each rule are those of the slab between the girders, not of the overhang.",
    "押抜きせん断・疲労・各式の曲げモーメントの比較は中間床版のもので、張出し部は対象外です。",
)
OVERLAY = remark(
    "overlay",
    OVERLAID,
    "The old bars stay where they are. The overlay is taken as perfectly bonded, and as strong as the old concrete.",
    "既設鉄筋の位置は変わりません。増厚部は完全に付着し、既設コンクリートと同じ強度としました。",
)
