"""Reads a year as a ledger writes it: 1968, 1968年度, S43, 昭和43年3月, 平成元年, or a date."""

import datetime
import re
from contextlib import suppress

from ...model.faults import BadValue
from ...model.text import Text
from .typed import fold, parse_number, quoted

# Each era's names, its first year and its length in years.
_ERAS = (
    (("明治", "明", "m"), 1868, 45),
    (("大正", "大", "t"), 1912, 15),
    (("昭和", "昭", "s"), 1926, 64),
    (("平成", "平", "h"), 1989, 31),
    (("令和", "令", "r"), 2019, 99),
)
# The patterns are compiled only when they are first used, as most runs read no year.
_MONTH_AND_DAY = r"(?:0?[1-9]|1[0-2])(?:月|[月./-][0-3]?[0-9]日?(?:t?[0-9]{1,2}:[0-9:.]+)?)?"
_YEAR = rf"(?:(?:西暦)?([0-9]{{4}})|([^0-9.元]{{1,2}})\.?([0-9]{{1,2}}|元))(?:年度?|[年./-]{_MONTH_AND_DAY})?"
_PACKED_DATE = r"([0-9]{4})(?:0[0-9]|1[0-2])(?:[0-3][0-9])?"
"""As in 197003 and 19700301."""
_ABOUT = r"^(?:約|推定|ca?\.)|(?:頃|ごろ|ころ|推定|推測|\?)$"
_UNSET = (
    r"0+|9999(?:9999|99|[/-].*)?|0{4}[/-].*|0?0:00(?::00)?|1899[/年-]?12[/月-]?3[01]日?(?:0?0:00(?::00)?)?"
    r"|(?:1900|m33|明治33)(?:[/.年-]0?1[/.月-]0?[01]日?(?:0?0:00(?::00)?)?|010[01])"
)
_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_EDITION_WORDS = r"道路橋示方書|同解説|道示|示方書|準拠|改[訂定]|版|年度|[()・,]|jra|edition"


def is_unset_year(cell: str) -> bool:
    """Whether a cell is what a database or a spreadsheet writes for no date, such as 9999 or 1900/1/0."""
    return bool(re.fullmatch(_UNSET, fold(cell)))


def year_shown_as_date(cell: str) -> int | None:
    """Recover a year from a cell with a date's format. A spreadsheet shows 1970 as the 1,970th day, in May 1905."""
    match = re.fullmatch(r"(190[56])[/年-]([0-9]{1,2})[/月-]([0-9]{1,2})日?", fold(cell))
    with suppress(ValueError):
        if match and 1868 <= (days := (datetime.date(*map(int, match.groups())) - _EXCEL_EPOCH).days) <= 2100:
            return days
    return None


def edition_year(text: str) -> str:
    """Find the year of an edition as offices write it: H29道示, 道示H29, 2017年版. Other text is returned as it is."""
    years = {_year(part) for part in re.split(_EDITION_WORDS, fold(text)) if part not in ("", "年")}
    return str(years.pop()) if len(years) == 1 and None not in years else text


def _year(text: str) -> int | None:
    if packed := re.fullmatch(_PACKED_DATE, text):
        return int(packed[1])
    match = re.fullmatch(_YEAR, text)
    if match is None:
        return None
    western, era, count = match.groups()
    if western:
        return int(western)
    nth = 1 if count == "元" else int(count)
    return next((first + nth - 1 for names, first, length in _ERAS if era in names and 1 <= nth <= length), None)


def parse_year(raw: object) -> float:
    """Read a year. A bare number is a Western year, so 43 is left for the range to refuse: it could be of any era."""
    if isinstance(raw, datetime.date):
        return float(raw.year)
    if isinstance(raw, str):
        # Ledgers often give both, as 1968(S43). They must then agree.
        parts = (re.sub(_ABOUT, "", part) for part in re.split(r"[()]", fold(raw)))
        years = {_year(part) for part in parts if part not in ("", "年", "年度")}
        if len(years) == 1 and (year := years.pop()):
            return float(year)
    try:
        return parse_number(raw)
    except BadValue:
        text = Text(
            "{} is not a year. Write one such as 1968 or S43.",
            "{} は年として読めません。1968 や S43 のように書きます。",
        )
        raise BadValue(text.fill(quoted(raw))) from None
