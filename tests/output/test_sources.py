import re

import pytest

from slabcheck.analyses.sources import KIDA, TAKEDA
from slabcheck.analyses.unchecked.materials import JSCE_PUNCHING, SPAN_FACTOR
from slabcheck.engine.sources import cited
from slabcheck.running.check import ANALYSES, QUANTITIES


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ([KIDA.table(1)], ("Kida table 1", "木田ら 表-1")),
        ([KIDA.equation("5, 6"), SPAN_FACTOR], ("Kida 5, 6, JRA†", "木田ら 5, 6、道示†")),
        ([TAKEDA.section("2"), JSCE_PUNCHING], ("Takeda section 2, JSCE†", "竹田・佐藤 2 節、コンクリート標準示方書†")),
    ],
)
def test_a_source_in_both_languages(source, words):
    assert cited(source) == words


def test_no_declared_source_keeps_english():
    sources = [quantity.source_of(rule) for quantity in QUANTITIES.values() for rule in quantity.rules]
    sources += [criterion.source for analysis in ANALYSES for criterion in analysis.criteria]
    japanese = {cited(source).ja for source in sources}
    assert [source for source in japanese if re.search("[A-Za-z]{2}", source.replace("JIS", ""))] == []
