import re

import pytest

from slabcheck.output.working.sources import source_in
from slabcheck.running.check import ANALYSES, QUANTITIES


@pytest.mark.parametrize(
    ("source", "japanese"),
    [
        ("Kida table 1", "木田ら 表-1"),
        ("Kida 5, 6, JRA†", "木田ら 5, 6、道示†"),
        ("Takeda section 2, JSCE†", "竹田・佐藤 2 節、コンクリート標準示方書†"),
    ],
)
def test_a_source_in_japanese(source, japanese):
    assert (source_in(source, "ja"), source_in(source, "en")) == (japanese, source)


def test_no_declared_source_keeps_english():
    declared = [*QUANTITIES.values(), *(criterion for analysis in ANALYSES for criterion in analysis.criteria)]
    japanese = {source_in(item.source, "ja") for item in declared}
    assert [source for source in japanese if re.search("[A-Za-z]{2}", source.replace("JIS", ""))] == []
