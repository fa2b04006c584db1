"""The tables of `pier`."""

from collections.abc import Iterator

from ...model.text import Text
from ..cases.shown import Shown
from ..layout.blocks import Block
from .page import GAO, Col, Page, paper

_CAPACITIES = (
    Col("shear_1_kn", "Shear\nQsu,1", "せん断\nQsu,1", 2),
    Col("shear_2_kn", "Shear\nQsu,2", "せん断\nQsu,2", 2),
    Col("flexure_fibre_kn", "Flexure\nQmu,0", "曲げ\nQmu,0", 2),
    Col("flexure_1_kn", "Flexure\nQmu,1", "曲げ\nQmu,1", 2),
    Col("flexure_2_kn", "Flexure\nQmu,2", "曲げ\nQmu,2", 2),
)
_CURVE = (
    Col("curvature_per_m", "Curvature", "曲率", 6),
    Col("moment_knm", "Moment", "モーメント"),
    Col("load_kn", "Load", "水平力"),
    Col("concrete_strain", "Concrete\nstrain", "圧縮縁\nひずみ", 5),
    Col("steel_strain", "Steel\nstrain", "鉄筋\nひずみ", 5),
)


def against_tests(page: Page) -> Iterator[Block]:
    ratios = [column._replace(id=column.id.replace("_kn", "_to_test")) for column in _CAPACITIES]
    return page.ratios(paper(GAO, 4, Text("calculated over tested", "計算値/実験値")), ratios)


def forces(page: Page, case: Shown) -> Iterator[Block]:
    columns = (
        Col("depth_mm", "Depth", "圧縮縁から"),
        Col("area_mm2", "Area", "断面積"),
        Col("strain", "Strain", "ひずみ", 6),
        Col("stress_mpa", "Stress", "応力度"),
        Col("force_kn", "Force", "力", 2),
        Col("moment_knm", "Moment", "モーメント", 2),
    )
    rows = case.table("forces")
    names = [Text("Concrete", "コンクリート"), *(Text("Bars {}", "鉄筋 {}").fill(k) for k in range(1, len(rows)))]
    total: dict[str, float | str | None]
    total = {id: sum(float(row[id] or 0) for row in rows) for id in ("force_kn", "moment_knm")}
    listed = [
        *((name(page.lang), row) for name, row in zip(names, rows, strict=False)),
        (Text("Total", "合計")(page.lang), total),
    ]
    title = Text(
        "Forces at the ultimate point: compression is positive, and moments are about mid-length",
        "終局時の断面力 (圧縮が正、モーメントは断面中心まわり)",
    )
    return page.table(title, Text("Part", "部位"), listed if rows else [], columns)


def blocks(page: Page) -> Iterator[Block]:
    title = paper(GAO, 4, Text("calculated and tested", "計算値と実験値の比較"))
    yield from page.grid(title, (*_CAPACITIES, Col("test_kn", "Test", "実験値", 2)))
    yield from against_tests(page)
    modes = Text("shear", "せん断")(page.lang), Text("flexure", "曲げ")(page.lang)
    mode = (
        Col("shear_margin", "Qsu,1/Qmu,1", form=3),
        Col("flexure_first", "Fails in", "破壊モード", lambda v: modes[int(v)]),
    )
    yield from page.grid(Text("Failure mode", "破壊モード"), mode)
    points = (
        Col("yield_moment_knm", "Yield\nmoment", "初降伏\nモーメント"),
        Col("yield_curvature_per_m", "Yield\ncurvature", "初降伏\n曲率", 6),
        Col("ultimate_moment_knm", "Ultimate\nmoment", "終局\nモーメント"),
        Col("ultimate_curvature_per_m", "Ultimate\ncurvature", "終局\n曲率", 6),
    )
    yield from page.grid(
        Text("Plane sections (--curve lists the whole curve)", "平面保持の解析 (曲線全体は --curve)"), points
    )
    for case in page.cases if page.curve else ():
        title = Text("Moment and curvature, {}", "モーメントと曲率 {}").fill(page.label(case))
        yield from page.listing(title, case.table("moment_curvature"), _CURVE)
