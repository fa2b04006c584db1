"""The tables of `design`."""

from collections.abc import Iterator

from ...analyses.design.parts import BAR_LAYERS
from ...model.text import Text
from ..layout.blocks import Block, Row
from ..layout.numbers import utilisation
from . import deck
from .page import Page
from .paper_tables import KIDA_1, KIDA_2
from .table_columns import record_column

MOST_IN_DETAIL = 24
"""Further decks show only the checks that govern or fail."""

_CANDIDATES = (
    record_column("thickness_mm", Text("t", "床版厚"), 0),
    *(record_column(layer.id, layer.heading) for layer in BAR_LAYERS),
    record_column("steel_kg_m2", Text("Steel", "鉄筋質量"), 2),
    record_column("utilisation", Text("Ratio", "最大の比"), utilisation),
)


def blocks(page: Page) -> Iterator[Block]:
    for case in page.cases:
        title = Text("Lightest bars that pass, {}", "照査を満足する軽い配筋 {}").fill(page.label(case))
        for table in page.numbered_table(title, case.table("candidates"), _CANDIDATES, Text("Rank", "順位")):
            yield table._replace(rows=[Row(table.rows[0].cells, "strong"), *table.rows[1:]])
    whole = [case for case in page.cases if deck.shows(case)]
    for case in whole[:MOST_IN_DETAIL]:
        yield from deck.blocks(page, case)
    yield from deck.edition_figures(page)
    plain = [case for case in page.cases if not deck.shows(case)]
    yield from KIDA_1.blocks(page, plain)
    yield from KIDA_2.blocks(page, plain)
