"""The tables of `pier`."""

from collections.abc import Iterator

from ...analyses.pier import RATIOS_TO_TEST, capacity, confined, fibre, keys
from ...analyses.pier.fibre import WHOLE_MOMENT
from ...analyses.pier.tables import JRA_PREFIX
from ...model.outcomes import Rows
from ...model.text import Text, plain
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Paragraph, Table
from .against_tests import ratio_table
from .page import Page
from .paper_tables import GAO_4
from .paper_tables.gao import FLEXURE, SHEAR
from .table_columns import Record, record_column, result_column, table_of

JSCE_CONCRETE = Text("JSCE's concrete", "コンクリート標準示方書の曲線")
JRA_CONCRETE = Text("JRA's confined concrete", "道示の横拘束コンクリート")

_SYMBOLS = SHEAR | FLEXURE | {fibre.FLEXURE_FIBRE: plain("Qmu,f")}
_LEGEND = Text(
    "By plane sections: Qmu,0 with JRA's confined concrete and the cover lost; Qmu,f, which the paper does not give, "
    "with JSCE's concrete.",
    "平面保持による値のうち、Qmu,0 は道示の横拘束コンクリート (かぶりを無視)、"
    "Qmu,f はコンクリート標準示方書の曲線による。Qmu,f は論文にない。",
)
_CURVE = {
    "curvature_per_m": (Text("Curvature", "曲率"), 6, None),
    "moment_knm": (Text("Moment", "曲げモーメント"), 1, WHOLE_MOMENT),
    "load_kn": (Text("Load", "水平力"), 1, None),
    "concrete_strain": (Text("Concrete\nstrain", "圧縮縁\nひずみ"), 5, None),
    "steel_strain": (Text("Steel\nstrain", "鉄筋\nひずみ"), 5, None),
}
"""Each field of a curve, with its heading, its decimals and any unit that its name does not give."""
_FORCES = (
    record_column("part", Text("Part", "部位")),
    record_column("depth_mm", Text("Depth", "圧縮縁から")),
    record_column("area_mm2", Text("Area", "断面積")),
    record_column("strain", Text("Strain", "ひずみ"), 6),
    record_column("stress_mpa", Text("Stress", "応力度")),
    record_column("force_kn", Text("Force", "力"), 2),
    record_column("moment_knm", Text("Moment", "モーメント"), 2, WHOLE_MOMENT),
)
_MODE_AND_CAPACITY = (
    result_column(capacity.SHEAR_MARGIN, plain("Qsu,1/Qmu,1"), 3),
    result_column(
        capacity.FLEXURE_FIRST,
        Text("Fails in", "破壊形態"),
        lambda first: Text("flexure", "曲げ破壊型") if first else Text("shear", "せん断破壊型"),
    ),
    result_column(fibre.FLEXURE_FIBRE, _SYMBOLS[fibre.FLEXURE_FIBRE], 2),
    result_column(keys.MEMBER_FACTOR, Text("Member\nfactor", "部材係数"), 2),
    result_column(capacity.LATERAL_CAPACITY, Text("Lateral\ncapacity", "水平耐力"), 2),
)
_JSCE_POINTS = (
    result_column(fibre.YIELD_MOMENT, Text("Yield\nmoment", "初降伏\nモーメント")),
    result_column(fibre.YIELD_CURVATURE, Text("Yield\ncurvature", "初降伏\n曲率"), 6),
    result_column(fibre.ULTIMATE_MOMENT, Text("Ultimate\nmoment", "終局\nモーメント")),
    result_column(fibre.ULTIMATE_CURVATURE, Text("Ultimate\ncurvature", "終局\n曲率"), 6),
)
_JRA_POINT = (
    result_column(confined.STRENGTH, Text("Confined\nstrength", "最大圧縮\n応力度")),
    result_column(confined.LIMIT_STRAIN, Text("Limit\nstrain", "限界圧縮\nひずみ"), 5),
    result_column(confined.MOMENT, Text("Moment", "モーメント")),
    result_column(confined.CURVATURE, Text("Curvature", "曲率"), 6),
    result_column(confined.STEEL_STRAIN, Text("Steel\nstrain", "鉄筋\nひずみ"), 4),
)


def curves(case: CaseResult) -> dict[Text, Rows]:
    """Return each of the case's curves by its concrete, with the same names for their fields."""
    rows = case.table("moment_curvature")
    return {
        concrete: [{field: row[prefix + field] for field in _CURVE} for row in rows]
        for concrete, prefix in ((JSCE_CONCRETE, ""), (JRA_CONCRETE, JRA_PREFIX))
        if rows and f"{prefix}moment_knm" in rows[0]
    }


def against_tests(page: Page) -> Iterator[Table]:
    return ratio_table(page, {RATIOS_TO_TEST[calculated]: symbol for calculated, symbol in _SYMBOLS.items()})


def _scatter(page: Page) -> Iterator[Block]:
    """Yield the statistics of the ratios, without the ratios themselves, which Gao's table has."""
    tested = len(page.having(*RATIOS_TO_TEST.values()))
    for table in against_tests(page) if tested > 1 else ():
        yield table._replace(headings=["", *table.headings[1:]], rows=table.rows[tested:])


def _forces(page: Page, concrete: Text, rows: Rows) -> Iterator[Block]:
    names = [Text("Concrete", "コンクリート"), *(Text("Bars {}", "鉄筋 {}").fill(k) for k in range(1, len(rows)))]
    listed: list[Record] = [row | {"part": name(page.lang)} for name, row in zip(names, rows, strict=False)]
    total = {field: sum(float(row[field] or 0) for row in rows) for field in ("force_kn", "moment_knm")}
    listed.append({**total, "part": Text("Total", "合計")(page.lang)})
    title = Text(
        "Forces at the ultimate point, with {}: compression is positive, and moments are about mid-length",
        "終局時の断面力、{} (圧縮が正、モーメントは断面中心まわり)",
    )
    return table_of(title.fill(concrete), listed if rows else [], _FORCES, page.lang)


def forces(page: Page, case: CaseResult) -> Iterator[Block]:
    yield from _forces(page, JSCE_CONCRETE, case.table("forces"))
    yield from _forces(page, JRA_CONCRETE, case.table("jra_forces"))


def blocks(page: Page) -> Iterator[Block]:
    yield from GAO_4.blocks(page, page.cases)
    yield Paragraph(_LEGEND(page.lang), lead="- ")
    yield from _scatter(page)
    yield from page.case_table(Text("Failure mode and lateral capacity", "破壊形態と水平耐力"), _MODE_AND_CAPACITY)
    title = Text("Plane sections with {} (--curve lists the curve)", "平面保持の解析、{} (曲線全体は --curve)")
    yield from page.case_table(title.fill(JSCE_CONCRETE), _JSCE_POINTS)
    yield from page.case_table(title.fill(JRA_CONCRETE), _JRA_POINT)
    columns = [record_column(field, *declared) for field, declared in _CURVE.items()]
    for case in page.cases if page.curve else ():
        for concrete, rows in curves(case).items():
            title = Text("Moment and curvature, {}, with {}", "曲げモーメントと曲率 {}、{}")
            yield from page.numbered_table(title.fill(page.label(case), concrete), rows, columns)
