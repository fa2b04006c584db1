"""What kind of slab a case is, and its span and thickness."""

from ...engine.conditions import chose, has, lacks
from ...engine.declare import remark

THICKNESS = "slab.thickness_mm"
SPAN = "slab.span_m"

HAS_SECTION = has("concrete", "steel", "rebar")
PRESTRESSED = has("prestress")
SLAB = lacks("pier") & (HAS_SECTION | PRESTRESSED)
MODEL = has("test.prototype_span_m")
CANTILEVER = chose("slab.support", "cantilever")
CONTINUOUS = chose("slab.support", "continuous")

REFUSED = (
    remark(
        "pier",
        has("pier") & lacks("slab"),
        "This file is a pier, and the command is for slabs. Run `slabcheck pier`.",
        "橋脚のファイルです。このコマンドは床版用です。`slabcheck pier` を使ってください。",
    ),
)
"""What no analysis of a slab takes."""
