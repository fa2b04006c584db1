"""Decides what each column of a table of weighed axles is: a load, the load on one axle of a vehicle, or a count."""

import re
from collections.abc import Mapping, Sequence

from ....model.keys import AXLE_COUNT, AXLE_LOAD
from ....model.text import Text
from ....model.units import same_kind
from ...values.typed import fold
from ..layout.column_header import ColumnHeader
from ..layout.sheet_choice import SheetLayout
from ..layout.words import is_value
from .column_meaning import Meaning
from .decision import KNOWN, NOT_KNOWN, Decision, giving, read_in_its_unit
from .matching import NameMatch, match_name, texts_of
from .other_words import is_plain

LOAD, COUNT = AXLE_LOAD.path, AXLE_COUNT.path
_MOST_AXLES = 12
"""Of one vehicle."""
_LOAD = re.compile("(?:axle)?(?:load|weight)|axle|軸重量?|軸荷重")
_COUNT = re.compile(
    "(?:axle)?counts?|(?:num(?:ber)?|no[.]?|n)(?:of)?axles|axles|number|freq(?:uency|[.])?|occurrences|passes|cycles|qty"
    "|(?:通過|計測|観測|測定|出現|発生|載荷|総)?(?:軸数|度数|頻度|回数|件数|個数)"
)
_PER_DAY_OR_VEHICLES = re.compile("perday|日軸数|(?:通過|計測|観測)?台数|vehicles|trucks")
"""These count, but not the axles in the days weighed."""
_A_DAY = re.compile("日|day")
_NUMBERED = re.compile(
    r"(?:(?:axle)?(?:load|weight)|axle|aw|w|軸重量?|軸荷重|軸)第?([0-9]{1,2})(?:軸目?|load|weight)?"
    r"|(?:軸重)?第?([0-9]{1,2})軸目?(?:の?軸?重量?|荷重)?|(?:軸重)?([前中後]{1,2})軸(?:の?軸?重量?|荷重)?"
)
_KANJI = str.maketrans("一二三四五六七八九", "123456789")
_OF_A_RECORD = re.compile("車両|車番|軸番|軸位置|軸no|時刻|日時|time|truck|vehicle|axle(?:no|number|index|position)")
_NO_COUNT = re.compile(
    f"{_OF_A_RECORD.pattern}|番号|連番|^no|^#|id$|index|日付|年月日|^[年月日時分秒]$|車線|車種|方向|速度|軸距|間隔|総重量|温度"
    "|階級|ランク|区分|下限|上限|date|^day|hour|lane|class|type|speed|spacing|gross|gvw|temp|bin|lower|upper"
)
_TRACK = re.compile(
    "(?:走行|通行|進行)?(?:車線|レン|方向)(?:番号|区分|名|別|no[.]?)?|上下線?(?:区分|別)?|上り.?下り線?|lane(?:no[.]?|id|number)?|dir(?:ection)?"
)

_MAY_COUNT = Text(
    'If it is the number of axles in axle_file_days, call it count, or add --column "{0}=count". '
    'If not, add --column "{0}=carry".',
    '計測期間の軸数なら列名を 軸数 にするか --column "{0}=count" を、'
    'そうでなければ --column "{0}=carry" を加えてください。',
)
_NAMES_A_TRACK = Text(
    "It names lanes or directions, which are all added onto one track.",
    "車線・方向の列です。すべて同じ走行位置に合算します。",
)
_GROSS = Text("Beside the axles' loads, it is the whole vehicle's.", "各軸の軸重が別にあるため、車両総重量です。")
_OF_EACH_VEHICLE = Text("It is taken for the axles of each vehicle.", "車両ごとの軸の数とみなしました。")
_MAPPED_ELSEWHERE = Text("Another column is mapped to this.", "他の列が指定されています。")
_TWICE = Text(
    "Another column says the same. Map each one that counts.", "同じ内容の列があります。使う列を指定してください。"
)


def _axle_name(name: str) -> Meaning | None:
    stem, _, suffix = name.rpartition("_")
    unit = suffix if stem and suffix in same_kind("kn") else None
    word = (stem if unit else name).replace("_", "")
    if _LOAD.fullmatch(word):
        return Meaning(AXLE_LOAD, unit)
    if numbered := _NUMBERED.fullmatch(word.translate(_KANJI)):
        return Meaning(AXLE_LOAD, unit, axle=numbered[numbered.lastindex or 0])
    return Meaning(AXLE_COUNT) if _COUNT.fullmatch(word) or _PER_DAY_OR_VEHICLES.fullmatch(word) else None


def match_axle_header(header: ColumnHeader) -> NameMatch | None:
    """Find the known name in a header of a table of axles. Shares in per cent are no counts."""
    match = match_name(header, _axle_name)
    return None if match is None or match.loose or "%" in match.units else match


def _word(header: ColumnHeader) -> str:
    return "".join(text.word + text.symbol for text in texts_of(header)[-1:])


def names_a_track(decision: Decision) -> bool:
    """Whether a column says which lane or direction each axle ran in."""
    return not decision.mapped and bool(_TRACK.fullmatch(_word(decision.header)))


def _decide_named(header: ColumnHeader, match: NameMatch, cells: Sequence[str]) -> Decision:
    if match.meaning.key.path == COUNT and _A_DAY.search(fold(header.title)):
        return Decision(header, "read", KNOWN, match.meaning).refused(_MAY_COUNT.fill(header.title))
    unknown = [word.text for word in match.others if not is_plain(word, match.meaning.key.path)]
    return read_in_its_unit(header, match, cells).guessed(unknown)


def _settle_loads(decisions: list[Decision]) -> None:
    loads = giving(decisions, LOAD)
    numbered = any(found.meaning and found.meaning.axle for found in loads)
    for found in (found for found in loads if not found.mapped and found.meaning and not found.meaning.axle):
        if any(other.mapped for other in loads):
            decisions[found.header.at] = found.carried(_MAPPED_ELSEWHERE)
        elif numbered or (len(loads) > 1 and _word(found.header).startswith("weight")):
            decisions[found.header.at] = found.carried(_GROSS)


def _settle_counts(decisions: list[Decision], layout: SheetLayout) -> None:
    by_vehicle, counts = len(giving(decisions, LOAD)) > 1, giving(decisions, COUNT)
    has_records = any(_OF_A_RECORD.search(_word(found.header)) for found in decisions if not found.path)
    for found in (found for found in counts if not found.mapped):
        word, numbers = _word(found.header), filter(is_value, layout.first_cells(found.header.at))
        # 軸数 is also how many axles the vehicle has, which is repeated beside each of them.
        few = all(cell.strip().isdecimal() and 2 <= int(cell[:9]) <= _MOST_AXLES for cell in numbers)
        if any(other.mapped for other in counts):
            decisions[found.header.at] = found.carried(_MAPPED_ELSEWHERE)
        elif re.search("軸数|axle", word) and (by_vehicle or (few and has_records)):
            decisions[found.header.at] = found.carried(_OF_EACH_VEHICLE)
        elif word == "number":
            decisions[found.header.at] = Decision(found.header, "carried", NOT_KNOWN)
        elif _PER_DAY_OR_VEHICLES.fullmatch(word) and not by_vehicle:
            decisions[found.header.at] = found.refused(_MAY_COUNT.fill(found.header.title))


def _refuse_unknown_counts(decisions: list[Decision], layout: SheetLayout) -> None:
    """Refuse an unknown numeric column in what may be a histogram. To count each bin once would overrate the life."""
    loads, others = giving(decisions, LOAD), [found for found in decisions if not found.path]
    if len(loads) != 1 or giving(decisions, COUNT) or any(_OF_A_RECORD.search(_word(d.header)) for d in others):
        return
    numeric = [
        d
        for d in others
        if not _NO_COUNT.search(_word(d.header)) and any(map(is_value, layout.first_cells(d.header.at)))
    ]
    classes = [found.header.at for found in (*loads, *others) if found not in numeric]
    bins = [tuple(map(row.filled().get, classes)) for row in layout.sample]
    for found in numeric if len(set(bins)) == len(bins) else ():
        if not found.mapped and found.meaning is None:
            counting = found._replace(meaning=Meaning(AXLE_COUNT))
            decisions[found.header.at] = counting.refused(_MAY_COUNT.fill(found.header.title))


def decide_axle_columns(layout: SheetLayout, mapped: Mapping[int, Decision]) -> list[Decision]:
    """Decide on every column. Several that are mapped to one key all count: a vehicle's axles, or two lanes."""
    decisions = []
    for header in layout.headers:
        match = match_axle_header(header)
        reason = _NAMES_A_TRACK if _TRACK.fullmatch(_word(header)) else NOT_KNOWN
        named = match and _decide_named(header, match, layout.first_cells(header.at))
        decisions.append(mapped.get(header.at) or named or Decision(header, "carried", reason))
    _settle_loads(decisions)
    _settle_counts(decisions, layout)
    _refuse_unknown_counts(decisions, layout)
    seen = set()
    for found in [found for found in decisions if found.path and not found.mapped and not found.bad_header]:
        if (column := (found.path, found.meaning and found.meaning.axle)) in seen:
            decisions[found.header.at] = found.refused(_TWICE, offers_mapping=True)
        seen.add(column)
    return decisions
