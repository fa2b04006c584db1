"""The parts of a slab that are checked, and how their quantities are named."""

from typing import Any

from ...engine.conditions import ALWAYS, Condition, has
from ...engine.declare import Quantity
from ...engine.placement import Generic, LoadCase, Part, located, located_id
from ...model.text import Text
from .geometry import CANTILEVER, CONTINUOUS, DECK, END

BETWEEN_GIRDERS, OVERHANGS = Text("Slab between the girders", "中間床版"), Text("Overhang", "張出し部")

MAIN = Part(
    id="main",
    title=Text("Main", "主鉄筋方向"),
    heading=Text("Span\nmain", "支間部\n主鉄筋"),
    subscript="x",
    region=BETWEEN_GIRDERS,
    hogging=CANTILEVER,
)
# A wheel sags even a cantilever along the traffic.
DISTRIBUTION = Part(
    id="distribution",
    title=Text("Distribution", "配力鉄筋方向"),
    heading=Text("Span\ndistr.", "支間部\n配力鉄筋"),
    subscript="y",
    region=BETWEEN_GIRDERS,
)
SUPPORT = Part(
    id="support",
    title=Text("Support", "支点部"),
    heading=Text("Support", "支点部"),
    subscript="s",
    region=BETWEEN_GIRDERS,
    when=CONTINUOUS,
    hogging=ALWAYS,
)


class SideParts:
    """The parts on one side of a deck: the overhang, its tip, and at a girder end the tip's top bars."""

    def __init__(self, prefix: str, side: Text | None, subscripts: tuple[str, str, str], when: Condition) -> None:
        """`side` is None for the left, which stands for both sides unless the right is given."""

        def title(en: str, ja: str) -> Text:
            return Text("{} {}", "{}{}").fill(side, Text(en.lower(), ja)) if side else Text(en, ja)

        def heading(en: str, ja: str) -> Text:
            return Text("{}\n{}", "{}\n{}").fill(side, Text(en.lower(), ja)) if side else Text(en, ja)

        self.overhang = Part(
            id=f"{prefix}overhang",
            title=title("Overhang", "張出し部"),
            heading=heading("Overhang", "張出し部"),
            subscript=subscripts[0],
            region=OVERHANGS,
            when=when,
            hogging=ALWAYS,
        )
        self.tip = Part(
            id=f"{prefix}tip",
            title=title("Tip", "張出し先端部"),
            heading=heading("Tip\ndistr.", "先端部\n配力鉄筋"),
            subscript=subscripts[1],
            region=OVERHANGS,
            when=when,
            bars_from=DISTRIBUTION,
        )
        self.tip_top = Part(
            id=f"{prefix}tip_top",
            title=title("Tip top", "張出し先端部上側"),
            heading=heading("Tip\ntop", "先端部\n上側"),
            subscript=subscripts[2],
            region=OVERHANGS,
            when=when & END,
            hogging=ALWAYS,
            bars_from=DISTRIBUTION,
        )


HAS_RIGHT = DECK & has("deck.right", "rebar.right_overhang")
LEFT = SideParts("", None, ("o", "t", "u"), DECK)
RIGHT = SideParts("right_", Text("Right", "右側"), ("r", "tr", "ur"), HAS_RIGHT)


def _subscripted(symbol: str, subscript: str) -> str:
    return symbol + subscript if "_" in symbol else f"{symbol}_{subscript}"


def quantity_of(
    part: Part,
    kind: str,
    symbol: str,
    label: Text,
    *,
    load_case: LoadCase | None = None,
    id: str | None = None,
    full_label: Text | None = None,
    **declared: Any,
) -> Quantity:
    """A quantity of one part. Its id, symbol and label are the generic ones, with the part and the load case added.

    `id` and `full_label` replace those that would be made. The other arguments are those of `Quantity`.
    """
    where = located(part, load_case)
    return Quantity(
        id=id or located_id(part, load_case, kind),
        symbol=_subscripted(symbol, part.subscript + (load_case.subscript if load_case else "")),
        label=full_label or Text("{}, {}", "{} ({})").fill(label, Text(where.en.lower(), where.ja)),
        part=part,
        load_case=load_case,
        generic=Generic(kind, label, symbol),
        **declared,
    )
