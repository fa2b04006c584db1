"""A year as a ledger writes it: 1968, 1968年度, S43, 昭和43年3月, 平成元年, or a date."""

import datetime
import re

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
_MONTH_AND_DAY = r"(?:0?[1-9]|1[0-2])(?:月|[月./-][0-3]?[0-9]日?(?:t?[0-9]{1,2}:[0-9:.]+)?)?"
_YEAR = rf"(?:(?:西暦)?([0-9]{{4}})|([^0-9.元]{{1,2}})\.?([0-9]{{1,2}}|元))(?:年度?|[年./-]{_MONTH_AND_DAY})?"


def _year(text: str) -> int | None:
    match = re.fullmatch(_YEAR, text)
    if match is None:
        return None
    western, era, count = match.groups()
    if western:
        return int(western)
    nth = 1 if count == "元" else int(count)
    return next((first + nth - 1 for names, first, length in _ERAS if era in names and 1 <= nth <= length), None)


def parse_year(raw: object) -> float:
    """A bare number is a Western year, so 43 is left for the range to refuse: it could be of any era."""
    if isinstance(raw, datetime.date):
        return float(raw.year)
    if isinstance(raw, str):
        # Ledgers often give both, as 1968(S43). They must then agree.
        years = {_year(part) for part in re.split(r"[()]", fold(raw)) if part not in ("", "年", "年度")}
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
