"""The tables of `pier`."""

from collections.abc import Iterator

from ...analyses.pier.fibre import WHOLE_MOMENT
from ...analyses.pier.tables import JRA_PREFIX
from ...model.results import Rows
from ...model.text import Text
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Paragraph
from .page import GAO, Col, Page, paper

JSCE_CONCRETE = Text("JSCE's concrete", "コンクリート標準示方書の曲線")
JRA_CONCRETE = Text("JRA's confined concrete", "道示の横拘束コンクリート")

_CAPACITIES = (
    Col("shear_1_kn", "Shear\nQsu,1", "せん断\nQsu,1", 2),
    Col("shear_2_kn", "Shear\nQsu,2", "せん断\nQsu,2", 2),
    Col("flexure_jra_kn", "Flexure\nQmu,0", "曲げ\nQmu,0", 2),
    Col("flexure_fibre_kn", "Flexure\nQmu,f", "曲げ\nQmu,f", 2),
    Col("flexure_1_kn", "Flexure\nQmu,1", "曲げ\nQmu,1", 2),
    Col("flexure_2_kn", "Flexure\nQmu,2", "曲げ\nQmu,2", 2),
)
_LEGEND = Text(
    "By plane sections: Qmu,0 with JRA's confined concrete and the cover lost; Qmu,f, which the paper does not give, "
    "with JSCE's concrete.",
    "平面保持による値のうち、Qmu,0 は道示の横拘束コンクリート (かぶりを無視)、"
    "Qmu,f はコンクリート標準示方書の曲線によります。Qmu,f は論文にありません。",
)
_CURVE = (
    Col("curvature_per_m", "Curvature", "曲率", 6),
    Col("moment_knm", "Moment", "曲げモーメント", unit=WHOLE_MOMENT),
    Col("load_kn", "Load", "水平力"),
    Col("concrete_strain", "Concrete\nstrain", "圧縮縁\nひずみ", 5),
    Col("steel_strain", "Steel\nstrain", "鉄筋\nひずみ", 5),
)
_FORCES = (
    Col("depth_mm", "Depth", "圧縮縁から"),
    Col("area_mm2", "Area", "断面積"),
    Col("strain", "Strain", "ひずみ", 6),
    Col("stress_mpa", "Stress", "応力度"),
    Col("force_kn", "Force", "力", 2),
    Col("moment_knm", "Moment", "モーメント", 2, unit=WHOLE_MOMENT),
)
_JSCE_POINTS = (
    Col("yield_moment_knm", "Yield\nmoment", "初降伏\nモーメント", unit=WHOLE_MOMENT),
    Col("yield_curvature_per_m", "Yield\ncurvature", "初降伏\n曲率", 6),
    Col("ultimate_moment_knm", "Ultimate\nmoment", "終局\nモーメント", unit=WHOLE_MOMENT),
    Col("ultimate_curvature_per_m", "Ultimate\ncurvature", "終局\n曲率", 6),
)
_JRA_POINT = (
    Col("confined_strength_mpa", "Confined\nstrength", "最大圧縮\n応力度"),
    Col("confined_limit_strain", "Limit\nstrain", "限界圧縮\nひずみ", 5),
    Col("confined_moment_knm", "Moment", "モーメント", unit=WHOLE_MOMENT),
    Col("confined_curvature_per_m", "Curvature", "曲率", 6),
    Col("confined_steel_strain", "Steel\nstrain", "鉄筋\nひずみ", 4),
)


def curves(case: CaseResult) -> dict[Text, Rows]:
    """Each of the case's curves by its concrete, with the same names for their columns."""
    rows = case.table("moment_curvature")
    return {
        concrete: [{column.id: row[prefix + column.id] for column in _CURVE} for row in rows]
        for concrete, prefix in ((JSCE_CONCRETE, ""), (JRA_CONCRETE, JRA_PREFIX))
        if rows and f"{prefix}moment_knm" in rows[0]
    }


def against_tests(page: Page) -> Iterator[Block]:
    ratios = [column._replace(id=column.id.replace("_kn", "_to_test")) for column in _CAPACITIES]
    return page.ratios(paper(GAO, 4, Text("calculated over tested", "計算値/実験値")), ratios)


def _forces(page: Page, concrete: Text, rows: Rows) -> Iterator[Block]:
    names = [Text("Concrete", "コンクリート"), *(Text("Bars {}", "鉄筋 {}").fill(k) for k in range(1, len(rows)))]
    total: dict[str, float | str | None]
    total = {id: sum(float(row[id] or 0) for row in rows) for id in ("force_kn", "moment_knm")}
    listed = [
        *((name(page.lang), row) for name, row in zip(names, rows, strict=False)),
        (Text("Total", "合計")(page.lang), total),
    ]
    title = Text(
        "Forces at the ultimate point, with {}: compression is positive, and moments are about mid-length",
        "終局時の断面力、{} (圧縮が正、モーメントは断面中心まわり)",
    )
    return page.table(title.fill(concrete), Text("Part", "部位"), listed if rows else [], _FORCES)


def forces(page: Page, case: CaseResult) -> Iterator[Block]:
    yield from _forces(page, JSCE_CONCRETE, case.table("forces"))
    yield from _forces(page, JRA_CONCRETE, case.table("jra_forces"))


def blocks(page: Page) -> Iterator[Block]:
    title = paper(GAO, 4, Text("calculated and tested", "計算値と実験値の比較"))
    for table in page.grid(title, (*_CAPACITIES, Col("test_kn", "Test", "実験値", 2))):
        yield from (table, Paragraph(_LEGEND(page.lang)))
    yield from against_tests(page)
    modes = Text("shear", "せん断破壊型")(page.lang), Text("flexure", "曲げ破壊型")(page.lang)
    judged = (
        Col("shear_margin", "Qsu,1/Qmu,1", form=3),
        Col("flexure_first", "Fails in", "破壊形態", lambda first: modes[int(first)]),
        Col("factors.member", "Member\nfactor", "部材係数", 2),
        Col("lateral_capacity_kn", "Lateral\ncapacity", "水平耐力", 2),
    )
    yield from page.grid(Text("Failure mode and lateral capacity", "破壊形態と水平耐力"), judged)
    title = Text("Plane sections with {} (--curve lists the curve)", "平面保持の解析、{} (曲線全体は --curve)")
    yield from page.grid(title.fill(JSCE_CONCRETE), _JSCE_POINTS)
    yield from page.grid(title.fill(JRA_CONCRETE), _JRA_POINT)
    for case in page.cases if page.curve else ():
        for concrete, rows in curves(case).items():
            title = Text("Moment and curvature, {}, with {}", "曲げモーメントと曲率 {}、{}")
            yield from page.listing(title.fill(page.label(case), concrete), rows, _CURVE)
