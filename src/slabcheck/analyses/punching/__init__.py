"""`punching`: every capacity, against the design load or the test."""

from functools import partial

from ...engine.conditions import ALWAYS, above, below, chose, holds
from ...engine.declare import Analysis, Criterion, Quantity, ResultGroup
from ...engine.remarks import Omission, remark
from ...engine.rules import formula
from ...formulas import punching as f
from ...formulas.number import mean, product
from ...model.text import Text
from .. import sources, topics
from ..materials import DESIGN_BASIS, FC, STANDARD_ONLY, STRUCTURE, TEST_STRENGTH, TESTED, over_test
from ..slab import easing, section
from ..slab.concrete import DESIGN_STRENGTH, MEMBER_FACTOR
from ..slab.geometry import PRESTRESSED, SLAB
from ..slab.loads import DYNAMIC_LOAD, SPAN_FACTOR
from ..slab.notes import OVERHANG_LEFT_OUT, OVERLAY
from ..slab.refusals import REFUSED
from ..slab.section_warnings import SECTION_WARNINGS
from ..slab.small_slab import FULL_SIZE_WHEEL
from ..specimens import RUN_OUT_NOTE, STRENGTH_MEASURED, VIBRATED
from ..unchecked import materials as unchecked
from . import abe, beam, editions, vibrating
from .terms import DISTRIBUTION_RATIO, MAIN_RATIO, RC_BETWEEN_GIRDERS, A, B, D

DESIGN_LOAD = Quantity(
    id="design_load_kn",
    symbol="P_d",
    label=Text("Design load", "設計荷重"),
    source=[sources.KIDA.table(3)],
    rules=[formula(product, DYNAMIC_LOAD, SPAN_FACTOR)],
)
MEAN_RATIO = Quantity(
    id="mean_ratio",
    symbol="p",
    label=Text("Mean steel ratio", "平均鉄筋比"),
    rules=[formula(mean, MAIN_RATIO, DISTRIBUTION_RATIO)],
    worse="less",
)
LOADED_PERIMETER = Quantity(
    id="loaded_perimeter_mm",
    symbol="u",
    label=Text("Perimeter of the wheel", "載荷面の周長"),
    source=[sources.JSCE, sources.KIDA.equation("10")],
    rules=[formula(f.loaded_perimeter, A, B)],
    worse="less",
)
CRITICAL_PERIMETER = Quantity(
    id="critical_perimeter_mm",
    symbol="u_p",
    label=Text("Critical perimeter", "照査断面の周長"),
    source=[sources.JSCE, sources.KIDA.equation("10")],
    rules=[formula(f.critical_perimeter, LOADED_PERIMETER, D)],
    worse="less",
)

_JSCE_ARGS = (D, MEAN_RATIO, LOADED_PERIMETER, CRITICAL_PERIMETER)
JSCE = Quantity(
    id="jsce_kn",
    symbol="V_pcd",
    label=Text("Punching capacity by JSCE", "土木学会式の押抜きせん断耐力"),
    source=[unchecked.JSCE_PUNCHING, sources.KIDA.equation("10")],
    rules=[
        formula(
            partial(f.jsce, capped=False),
            *_JSCE_ARGS,
            FC,
            MEMBER_FACTOR,
            when=chose("options.jsce", "kida"),
            source=[sources.KIDA.equation("10")],
        ),
        formula(f.jsce, *_JSCE_ARGS, DESIGN_STRENGTH, MEMBER_FACTOR),
    ],
    warnings=RC_BETWEEN_GIRDERS,
    worse="less",
)
JRA_STRESS = Quantity(
    id="jra_stress_mpa",
    symbol="τ_a",
    label=Text("Allowable punching stress", "許容押抜きせん断応力度"),
    source=[unchecked.PUNCHING_STRESS],
    rules=[formula(f.jra_stress, FC)],
    warnings=[
        remark(
            "jra_range",
            below(FC, f.JRA_STRENGTHS[0]),
            "JRA's table begins at fc = 21 N/mm². Its stress is scaled by fc/21, which is slabcheck's own rule.",
            "道示の表は fc = 21 N/mm² からである。許容応力度を fc/21 倍した (本プログラム独自の扱い)。",
        ),
        remark(
            "jra_range",
            above(FC, f.JRA_STRENGTHS[-1]),
            "JRA's table ends at fc = 60 N/mm², whose stress is used.",
            "道示の表は fc = 60 N/mm² までで、その値を用いた。",
        ),
    ],
    worse="less",
)
JRA = Quantity(
    id="jra_kn",
    symbol="P_a",
    label=Text("Allowable punching load by JRA", "道示式の許容押抜きせん断力"),
    source=[sources.JRA, sources.KIDA.equation("11")],
    rules=[formula(f.jra, JRA_STRESS, CRITICAL_PERIMETER, D)],
    warnings=RC_BETWEEN_GIRDERS,
    worse="less",
)


_CHECKED = STRUCTURE & ~STANDARD_ONLY


def _check(id: str, label: Text, capacity: Quantity) -> Criterion:
    return Criterion(
        id, label, DESIGN_LOAD, capacity, ("slab.thickness_mm",), capacity.source, topics.PUNCHING, _CHECKED
    )


_CRITERIA = (
    _check("punching_jsce", Text("Punching, JSCE", "押抜き・土木学会式"), JSCE),
    _check("punching_jra", Text("Punching, JRA", "押抜き・道示式"), JRA),
    _check("punching_abe_static", Text("Punching, Abe static", "押抜き・阿部式 (静荷重)"), abe.ABE_STATIC),
    _check("punching_abe_running", Text("Punching, Abe running", "押抜き・阿部式 (走行荷重)"), abe.ABE_RUNNING),
)
CAPACITIES = (
    JSCE,
    JRA,
    abe.ABE_STATIC,
    abe.ABE_RUNNING,
    abe.ABE_MAX,
    beam.MATSUI_BEAM,
    beam.TAKEDA_SHEAR,
    beam.TAKEDA,
    beam.JSCE_BEAM_SHEAR,
)
RATIOS_TO_TEST = {capacity: over_test(capacity) for capacity in CAPACITIES}

_LEFT_OUT = Text('punching (options.checks = "standard")', '押抜きせん断 (options.checks = "standard")')

ANALYSIS = Analysis(
    "punching",
    applies=SLAB,
    results=(
        ResultGroup((DESIGN_LOAD,), STRUCTURE),
        ResultGroup(CAPACITIES),
        ResultGroup((beam.TAKEDA_WITHOUT_PRESTRESS,), PRESTRESSED),
        ResultGroup([capacity for edition in editions.BY_EDITION.values() for capacity in edition], PRESTRESSED),
        ResultGroup((TEST_STRENGTH,), TESTED),
        ResultGroup(tuple(RATIOS_TO_TEST.values()), STRENGTH_MEASURED),
        ResultGroup((vibrating.MEAN_LOAD, vibrating.LOWER_LOAD), TESTED & VIBRATED),
    ),
    needs=(ResultGroup(section.NEEDED), ResultGroup((DESIGN_LOAD,), DESIGN_BASIS)),
    refuses=REFUSED,
    criteria=_CRITERIA,
    warnings=(
        *SECTION_WARNINGS,
        FULL_SIZE_WHEEL,
        *(warning.only(_CHECKED) for warning in (easing.LIGHT_WHEEL, *easing.LARGE_WHEEL, *easing.LOW_PARTIAL_FACTORS)),
        remark(
            "check_eased",
            _CHECKED & chose("options.jsce", "kida"),
            'options.jsce = "kida" drops the caps and γc from JSCE\'s punching capacity, which eases its check.',
            'options.jsce = "kida" は土木学会式の上限と γc を除くため、照査が緩くなる。',
            beside_verdict=True,
        ),
        abe.BACKWARDS.only(_CHECKED & holds(lambda load, V: load > 0.9 * V, DESIGN_LOAD, abe.ABE_RUNNING)),
    ),
    omissions=(OVERHANG_LEFT_OUT, Omission("punching", _LEFT_OUT, STRUCTURE & STANDARD_ONLY)),
    aside=STRUCTURE & STANDARD_ONLY,
    notes=(
        easing.NO_PARTIAL_FACTORS.only(_CHECKED),
        OVERLAY,
        RUN_OUT_NOTE,
        remark(
            "kinds_of_capacity",
            ALWAYS,
            "JRA's value is an allowable load, not a failure load. Ps.max, Matsui's and Takeda's are fits to tests, "
            "and take no partial factor.",
            "道示式は許容荷重で、破壊荷重ではない。Ps.max・松井式・竹田式は実験式で、安全係数を含まない。",
        ),
    ),
)
