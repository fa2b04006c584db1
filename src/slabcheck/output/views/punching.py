"""The tables of `punching`."""

from collections.abc import Iterator

from ...analyses import punching
from ...analyses.materials import STRUCTURE, TEST_STRENGTH
from ...analyses.punching import abe, beam
from ...analyses.punching.vibrating import MEAN_LOAD
from ...model.text import Text, plain
from ..layout.blocks import Block
from .against_tests import group_table, ratio_table
from .page import Page
from .paper_tables import ABE_3, ABE_5, KIDA_3, MINAKUCHI_2, TAKEDA_1
from .table_columns import result_column

_CHECKED = {
    punching.JSCE: Text("JSCE", "土木\n学会式"),
    punching.JRA: Text("JRA", "道示式"),
    abe.ABE_STATIC: Text("Abe\nstatic", "阿部式\n静荷重"),
    abe.ABE_RUNNING: Text("Abe\nrunning", "阿部式\n走行"),
}
_FOR_FATIGUE = {
    abe.ABE_MAX: Text("Abe\nPs.max", "阿部式\nPs.max"),
    beam.MATSUI_BEAM: Text("Matsui\nPsx", "松井式\nPsx"),
    beam.TAKEDA: Text("Takeda\n2Vbc", "竹田式\n2Vbc"),
}
_TAKEDA_ONE_SIDE = {beam.TAKEDA_SHEAR: Text("Takeda\nVbc", "竹田式\nVbc")}
_BEAM_SHEAR = {beam.JSCE_BEAM_SHEAR: Text("JSCE\nbeam", "棒部材\nせん断")}


def _ratios(page: Page) -> Iterator[Block]:
    headings = _CHECKED | _FOR_FATIGUE
    return ratio_table(page, {punching.RATIOS_TO_TEST[capacity]: heading for capacity, heading in headings.items()})


def against_tests(page: Page) -> Iterator[Block]:
    """Yield what the book's summary says of the tests."""
    title = Text("Mean strength of each group", "最大耐力の平均")
    yield from group_table(page, title, TEST_STRENGTH, plain("Pmax"), 1)
    yield from _ratios(page)


def blocks(page: Page) -> Iterator[Block]:
    """Lead with the papers' tables that fit the cases, and follow with the capacities that those do not have."""
    vibrated = page.having(MEAN_LOAD)
    steady = [case for case in page.having(TEST_STRENGTH) if case.value(MEAN_LOAD) is None]
    structures = [case for case in page.cases if case.meets(STRUCTURE)]
    yield from KIDA_3.blocks(page, structures)
    yield from TAKEDA_1.blocks(page, page.having(beam.TAKEDA_WITHOUT_PRESTRESS))
    # Table 3 adds the groups' means to table 5, and has the specimens that have no Ps.max.
    if any(case.given("group") or case.value(abe.ABE_MAX) is None for case in steady):
        yield from ABE_3.blocks(page, steady)
    yield from ABE_5.blocks(page, steady)
    yield from MINAKUCHI_2.blocks(page, vibrated)
    if len(structures) == len(page.cases):
        title = Text("Strengths for fatigue, and beam shear", "疲労評価に用いる耐力とはりのせん断耐力")
        headings = _FOR_FATIGUE | _TAKEDA_ONE_SIDE | _BEAM_SHEAR
    else:
        title, headings = Text("Capacities by each formula", "各式による耐力"), _CHECKED | _FOR_FATIGUE | _BEAM_SHEAR
    yield from page.condensed_table(title, [result_column(*pair) for pair in headings.items()])
    yield from _ratios(page)
