"""A declaration's source, such as "Kida table 1, JRA†", in either language."""

import re

from ...model.text import Lang

_JAPANESE = {
    r"table (\S+?)\b": r"表-\1",
    r"figure (\S+?)\b": r"図-\1",
    r"section ([\d.]*\d)": r"\1 節",
    r"(\d) to (\d)": r"\1～\2",
    r"JRA 2012": "道示 H24",
    r"JRA 2017": "道示 H29",
    r"JRA": "道示",
    r"JSCE": "コンクリート標準示方書",
    r"Abe": "阿部ら",
    r"Gao": "高ら",
    r"Kida": "木田ら",
    r"Matsui": "松井",
    r"Minakuchi": "水口ら",
    r"Takeda": "竹田・佐藤",
    r"Miner": "マイナー則",
    r"PWRI programme": "土研の載荷プログラム",
    r"wet": "湿潤",
    r"bounds": "上下限",
    r", (?!\d)": "、",
}
"""Patterns, replaced in this order."""


def credited(source: str) -> str:
    """Where a source names a standard, the standard alone: the paper only quotes it."""
    standards = [name for name in source.split(", ") if name.startswith(("JRA", "JSCE"))]
    return ", ".join(standards) or source


def source_in(source: str, lang: Lang) -> str:
    for pattern, japanese in _JAPANESE.items() if lang == "ja" else ():
        source = re.sub(pattern, japanese, source)
    return source
