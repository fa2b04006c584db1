"""The tables of `impact`."""

from collections.abc import Iterator

from ...analyses.slab.loads import DIRECTIONS
from ...model.text import Text
from ..layout.blocks import Block
from .page import CASE, MINAKUCHI, Col, Page, paper

_FACTORS = (
    Col("reference_span_m", "Span L", "支間 L", 3),
    Col("code_impact_factor", "Code\ni", "衝撃係数\ni", 3),
    Col("threshold_amplitude_percent", "Threshold\nKi", "基準振幅\nKi", 2),
    Col("amplitude_percent", "Amplitude\nKv", "荷重振幅\nKv"),
    Col("dynamic_factor", "Dynamic\nα", "動的影響\nα", 3),
    Col("dynamic_load_kn", "P(1+α)", form=2),
)
_RULES = {
    "code": ("Code", "道示式"),
    "dynamic": ("Dynamic", "動的影響"),
    "band": ("Band", "振幅区分"),
    "plate": ("Plate,\nmid-span", "版理論\n中央載荷"),
    "plate_worst": ("Plate,\nworst", "版理論\n最不利"),
}
_MEASURED = Col("measured_impact_factor", "Mean I", "平均 I", 3)
_TO_CODE = Col("measured_to_code", "I/i", form=2)


def vibration(page: Page) -> Iterator[Block]:
    rows: list[tuple[str, dict[str, float | str | None]]] = []
    for case in page.cases:
        for number, run in enumerate(case.table("vibration")):
            mean = "" if number else case.value(_MEASURED.id)
            rows.append(("" if number else page.label(case), {**run, _MEASURED.id: mean}))
    gauges = dict.fromkeys(name for _, run in rows for name in run if name.startswith("gauge_"))
    columns = (
        Col("upper_kn", "PU"),
        Col("axle_kn", "P"),
        Col("lower_kn", "PL"),
        Col("amplitude_percent", "Kv"),
        *(Col(name, name.replace("gauge_", "I"), form=3) for name in gauges),
        _MEASURED._replace(en="Mean", ja="平均"),
    )
    yield from page.table(paper(MINAKUCHI, 3, Text("measured impact factors", "実験衝撃係数")), CASE, rows, columns)
    alone = [case for case in page.having(_MEASURED.id) if not case.given("group")]
    yield from page.grid(Text("Measured over the code's factor", "道示の衝撃係数との比"), (_MEASURED, _TO_CODE), alone)


def group_means(page: Page) -> Iterator[Block]:
    title = paper(MINAKUCHI, 3, Text("group means", "グループの平均"))
    yield from page.means(title, _MEASURED, Col("reduction_percent", "Improved by", "改善率", 0), _TO_CODE)


def blocks(page: Page) -> Iterator[Block]:
    yield from vibration(page)
    yield from group_means(page)
    yield from page.grid(
        Text("Dynamic factor (Kida et al., equation 1)", "動的影響係数 (木田ら 式(1))"),
        _FACTORS,
        more=lambda case: {"reference_span_m": case.number("reference_span_m")},
    )
    for direction, what in ((name, direction.what) for name, direction in DIRECTIONS.items()):
        title = Text(
            "Live-load moments, {} (Minakuchi et al., 図-2 and 図-3)", "活荷重曲げモーメント {} (水口ら 図-2、図-3)"
        )
        yield from page.grid(
            title.fill(what), [Col(f"{direction}_{rule}_knm", *names, 2) for rule, names in _RULES.items()]
        )
