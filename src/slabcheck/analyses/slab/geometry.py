"""What kind of slab a case is, and its span and thickness."""

from ...engine.conditions import above, below, chose, has, lacks
from ...engine.declare import Quantity, alias
from ...engine.rules import formula, same
from ...formulas.number import added, difference
from ...model.text import Text
from .. import sources

HAS_SECTION = has("concrete", "steel", "rebar")
PRESTRESSED = has("prestress")
REINFORCED = ~PRESTRESSED
SLAB = lacks("pier") & (HAS_SECTION | PRESTRESSED)
MODEL = has("test.prototype_span_m")

DECK = has("deck.girders", "deck.spacing_m")
"""A whole deck. Its girders give the span and the support."""
END = chose("slab.zone", "end")
HAUNCHED = DECK & END
"""At a deck's girder end the slab is cast down to the flanges, which counts in bending only."""
CANTILEVER = ~DECK & chose("slab.support", "cantilever")
CONTINUOUS = (DECK & above("deck.girders", 2)) | (~DECK & chose("slab.support", "continuous"))
TWO_SPANS = (DECK & below("deck.girders", 4)) | (~DECK & below("slab.spans", 3))

THREE_SPANS = (DECK & below("deck.girders", 5)) | (~DECK & below("slab.spans", 4))
"""Or fewer."""
REPAIRED = has("repair")
OVERLAID = has("repair.overlay_mm", "repair.milled_mm")
WET = chose("slab.environment", "wet") & ~chose("repair.environment", "dry")

HAS_SPAN = DECK | has("slab.span_m", "test.prototype_span_m")
SPAN = alias("slab_span_m", same("deck.spacing_m", DECK), same("slab.span_m"))

GAIN = Quantity(
    id="thickness_gain_mm",
    symbol="Δt",
    label=Text("Overlay less milling", "増厚量 (切削を差し引いた値)"),
    rules=[formula(difference, "repair.overlay_mm", "repair.milled_mm")],
    worse="less",
)
_REPAIRED_THICKNESS = Quantity(
    id="repaired_thickness_mm",
    symbol="t_r",
    label=Text("Thickness after the repair", "補修後の床版厚"),
    rules=[formula(added, "slab.thickness_mm", GAIN)],
    worse="less",
)
THICKNESS = alias("slab_thickness_mm", same(_REPAIRED_THICKNESS, OVERLAID), same("slab.thickness_mm"))
_END_THICKNESS = Quantity(
    id="end_thickness_mm",
    symbol="t_e",
    label=Text("Thickness at the girder end", "桁端部の床版厚"),
    source=[sources.MINAKUCHI.section("4.1")],
    rules=[formula(added, THICKNESS, "deck.haunch_mm")],
    worse="less",
)
BENDING_THICKNESS = alias("bending_thickness_mm", same(_END_THICKNESS, HAUNCHED), same(THICKNESS))


def before_overlay(now: Quantity, symbol: str, label: Text) -> Quantity:
    """A length that is measured from the top of the slab, as it was built."""
    built = Quantity(
        id=f"built_{now}",
        symbol=symbol,
        label=Text("{}, as built", "補修前の{}").fill(label),
        rules=[formula(difference, now, GAIN)],
        listed=False,
    )
    return alias(f"old_{now}", same(built, OVERLAID), same(now))


BUILT_THICKNESS = before_overlay(BENDING_THICKNESS, "t_0", Text("Thickness", "床版厚"))
