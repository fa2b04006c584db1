"""`pier`: the shear and flexural capacity of a portal pier with a shear wall, and which comes first."""

from ...engine.conditions import has, known, lacks
from ...engine.declare import Analysis, ResultGroup
from ...engine.remarks import remark
from ..materials import TEST_STRENGTH, TESTED, over_test
from ..specimens import RUN_OUT_NOTE, STRENGTH_MEASURED
from . import capacity, closed, confined, fibre, tables
from .keys import ROWS, SHEAR_SPAN

CAPACITIES = (
    closed.SHEAR_1,
    closed.SHEAR_2,
    fibre.FLEXURE_FIBRE,
    closed.FLEXURE_1,
    closed.FLEXURE_2,
    confined.FLEXURE_JRA,
)
RATIOS_TO_TEST = {calculated: over_test(calculated) for calculated in CAPACITIES}
_PLANE_SECTIONS = (
    fibre.SQUASH_LOAD,
    fibre.TENSION_CAPACITY,
    fibre.YIELD_MOMENT,
    fibre.YIELD_CURVATURE,
    fibre.YIELD_LOAD,
    fibre.ULTIMATE_CURVATURE,
    fibre.ULTIMATE_STEEL_STRAIN,
)

ANALYSIS = Analysis(
    "pier",
    applies=has("pier"),
    results=(
        ResultGroup((*CAPACITIES, capacity.FLEXURE_FIRST, capacity.LATERAL_CAPACITY, *_PLANE_SECTIONS)),
        ResultGroup((confined.CURVATURE, confined.STEEL_STRAIN), known(confined.MOMENT)),
        ResultGroup((TEST_STRENGTH,), TESTED),
        ResultGroup(tuple(RATIOS_TO_TEST.values()), STRENGTH_MEASURED),
    ),
    needs=(
        ResultGroup((ROWS, SHEAR_SPAN, closed.HOOP_STRESS, closed.HORIZONTAL_STRESS, fibre.ULTIMATE_MOMENT)),
        ResultGroup((capacity.SHEAR_MARGIN,), known(fibre.ULTIMATE_MOMENT)),
    ),
    refuses=(
        remark(
            "slab",
            lacks("pier") & has("slab", "rebar"),
            "This file is a slab, and `pier` needs a [pier] table. Run `slabcheck check` on it.",
            "床版のファイルである。`pier` には [pier] の表が必要である。`slabcheck check` を使うこと。",
        ),
    ),
    criteria=capacity.CRITERIA,
    warnings=(fibre.NO_YIELD,),
    notes=(*capacity.NOTES, confined.STEEL_LIMIT_LEFT_OUT, RUN_OUT_NOTE),
    omissions=capacity.OMISSIONS,
    tables={"forces": tables.forces, "jra_forces": tables.jra_forces, "moment_curvature": tables.moment_curvature},
)
