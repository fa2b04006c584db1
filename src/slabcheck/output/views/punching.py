"""The tables of `punching`."""

from collections.abc import Iterator

from ...model.text import Text
from ..layout.blocks import Block
from .page import ABE, KIDA, TAKEDA, Col, Page, paper

_CHECKED = (
    Col("jsce_kn", "JSCE", "土木\n学会式"),
    Col("jra_kn", "JRA", "道示式"),
    Col("abe_static_kn", "Abe\nstatic", "阿部式\n静荷重"),
    Col("abe_running_kn", "Abe\nrunning", "阿部式\n走行"),
)
_FITTED = (
    Col("abe_max_kn", "Abe\nPs.max", "阿部式\nPs.max"),
    Col("matsui_beam_kn", "Matsui\nPsx", "松井式\nPsx"),
    Col("takeda_kn", "Takeda\n2Vbc", "竹田式\n2Vbc"),
)
_ONE_SIDE = (
    Col("takeda_shear_kn", "Takeda\nVbc", "竹田式\nVbc"),
    Col("jsce_beam_shear_kn", "JSCE\nbeam", "棒部材\nせん断"),
)
_TEST = Col("test_kn", "Test Pmax", "最大耐力 Pmax")


def against_tests(page: Page) -> Iterator[Block]:
    yield from page.means(paper(ABE, 3, Text("mean strength of each group", "最大耐力の平均")), _TEST)
    ratios = [column._replace(id=column.id.replace("_kn", "_to_test"), form=2) for column in (*_CHECKED, *_FITTED)]
    yield from page.ratios(Text("Calculated over tested", "計算値/実験値"), ratios)


def blocks(page: Page) -> Iterator[Block]:
    yield from page.grid(
        paper(ABE, 5, Text("test and punching capacity", "実験耐力および押抜きせん断耐力")),
        (_TEST, Col("abe_max_kn", "Ps.max"), Col("abe_max_to_test", "Ratio", "耐力比", 2)),
        page.having("test_kn"),
    )
    yield from page.grid(
        paper(KIDA, 3, Text("punching capacities", "設計荷重と押抜きせん断耐荷力")),
        (Col("design_load_kn", "Design\nload", "設計\n荷重", 2), *_CHECKED),
    )
    yield from page.grid(
        Text("Strengths for fatigue, and beam shear", "疲労評価に用いる耐力とはりのせん断耐力"), (*_FITTED, *_ONE_SIDE)
    )
    yield from page.grid(
        paper(TAKEDA, 1, Text("shear capacity of PC slabs", "PC床版のせん断耐力")),
        (
            Col("prestress_factor", "βn", form=3),
            _ONE_SIDE[0],
            Col("takeda_without_prestress_kn", "Vbc\nwithout βn", "βn なし\nVbc"),
            _ONE_SIDE[1],
        ),
        page.having("prestress_mpa"),
    )
    yield from against_tests(page)
