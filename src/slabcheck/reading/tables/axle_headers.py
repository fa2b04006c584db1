"""What the header of a column means in a table of weighed axles."""

import re
from functools import cache

from ...model.keys import AXLE_COUNT, AXLE_LOAD
from ...model.units import same_kind
from .meaning import Header, Meaning, in_unit

_LOAD = re.compile("(?:axle)?(?:load|weight)|axle|軸重量?|軸荷重")
_COUNT = re.compile(
    "(?:axle)?counts?|(?:num(?:ber)?|no[.]?|n)(?:of)?axles|axles|number|freq(?:uency|[.])?|occurrences|passes|cycles|qty"
    "|(?:通過|計測|観測|測定|出現|発生|載荷|総)?(?:軸数|度数|頻度|回数|件数|個数)"
)
PER_DAY_OR_VEHICLES = re.compile("perday|日軸数|(?:通過|計測|観測)?台数|vehicles|trucks")
"""These count, but not the axles in the days weighed."""
A_DAY = re.compile("日|day")
_NUMBERED = re.compile(
    r"(?:(?:axle)?(?:load|weight)|axle|aw|w|軸重量?|軸荷重|軸)第?([0-9]{1,2})(?:軸目?|load|weight)?"
    r"|(?:軸重)?第?([0-9]{1,2})軸目?(?:の?軸?重量?|荷重)?|(?:軸重)?([前中後]{1,2})軸(?:の?軸?重量?|荷重)?"
)
_KANJI = str.maketrans("一二三四五六七八九", "123456789")


def is_count(path: str) -> bool:
    return path.startswith(AXLE_COUNT.path)


@cache
def _suffixes() -> list[str]:
    return same_kind(AXLE_LOAD.unit or "")


def axle_column(text: str) -> Meaning | None:
    """The load, the load on one axle of a vehicle, or the count. Each axle of a vehicle has a path of its own."""
    header = Header.of(text)
    stem, _, suffix = header.path.rpartition("_")
    unit = suffix if stem and suffix in _suffixes() else None
    word = Header.of(stem).word if unit else header.word
    if _LOAD.fullmatch(word):
        meaning = in_unit(AXLE_LOAD, header.unit, unit)
    elif numbered := _NUMBERED.fullmatch(word.translate(_KANJI)):
        meaning = in_unit(AXLE_LOAD._replace(path=f"axle{numbered[numbered.lastindex or 0]}_kn"), header.unit, unit)
    elif _COUNT.fullmatch(header.word) or PER_DAY_OR_VEHICLES.fullmatch(header.word):
        # Shares in per cent are no counts.
        if header.unit == "%":
            return None
        meaning = in_unit(AXLE_COUNT, "" if A_DAY.search(header.unit) else header.unit)
    else:
        return None
    return meaning._replace(established=True)
