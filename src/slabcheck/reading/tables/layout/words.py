"""The words that tell one kind of row from another.

The patterns are matched against folded text: narrow, in lower case, and without spaces.
"""

import re

from ...values.typed import fold, narrow


def any_of(words: str) -> re.Pattern[str]:
    """A pattern that matches any of these, which are separated by spaces."""
    return re.compile("|".join(words.split()))


UNKNOWN = any_of(
    r"[-─━/?・.*]+ \(?(?:不明|不詳|未確認|未調査|調査中|未定|未計測|未測定"
    r"|(?:記録|記載|資料|図面|デ-タ)(?:なし|無し?))\)? "
    r"n[/.]?a\.? unknown tbd"
)
DITTO = frozenset(("〃", "同上", "同", "々", "仝", "″", "”", '"', "ditto", "Ditto", "上に同じ"))
SYMBOL = any_of(r"[a-zα-ω]['′’]?(?:[a-z0-9]|max|min|ck)? [α-ω][a-z0-9]{2,3} [a-z](?:s[xy]|[sc]d|[a-z][0-9])")
"""A symbol beside a name, such as t or σck."""
ASIDE = any_of(f"{SYMBOL.pattern} (?:設計|数|入力|採用)?値 設計 単位 記号 ふりがな フリガナ")
"""A symbol or a word under a name, which adds nothing to it."""
ROMAN = any_of("i{1,3} iv")
UNIT_ROW = any_of("単位 記号 units? symbols?")
"""What stands at the start of a row of units."""
ROW_LABEL = any_of(r"^no\.?$ 番号$ 名称?$ name$ id$ 供試体")
"""The header of a column that numbers or names the rows."""
TITLE = any_of(
    r"台帳 一覧 調書 作成 現在 業務 計算書 会社 事務所 単位 様式 "
    r": [0-9]月[0-9] ^(?:no|p)?[0-9/.-]+$ ^[^0-9]{0,2}[0-9]+年度?$ [表課係名者市町村県]$"
)
"""What a title has, and the name of a group of columns has not."""

_COUNT = r"(?:[:(].*|[0-9,]+(?:橋|件|台|軸|体)?)?"
TOTAL = re.compile(rf"(?:.*(?:[合小総累市町村県区線所内部日月年])計|計|(?:.*sub|grand)?-?totals?|sum){_COUNT}")
STATISTIC = re.compile(rf"(?:(?:平均|最大|最小|中央)値?|標準偏差|件数|average|mean|max(?:imum)?|min(?:imum)?){_COUNT}")
NOTE = re.compile(
    r"[※†]|[*#](?![0-9]+$)|\(?(?:注記?|備考|出典|凡例|notes?|source)[0-9]*[):.]|注[0-9]|以上$|以下余白"
    r"|作成[者日]|.*現在\)?$|全[0-9,]+[橋件]$"
)
SECTION = re.compile(
    r"[【■□●◆◇▼▽◎〔《<[].*|\(.*\)|.*(?:事務所|出張所|支所|管内|地区|地域|方面|工区|区間|年度|日目|[0-9]号|[線市町村郡県区])"
)
RULED_LINE = re.compile(r"\W{3,}")
EXAMPLE_ROW = re.compile(r"\(?(?:記入|入力|記載)例\)?|\(例\)")
EXAMPLE_SHEET = any_of("記入例 入力例 記載例 見本 凡例 サンプル sample example")
TOTAL_SHEET = any_of("合計 集計 総括 まとめ total summary")

_VALUE = re.compile(r"(?:[-+]?[0-9.,]*[0-9][0-9.,]*[a-z%/2]*|(?:[dφ]|s[dr])[0-9].*|[0-9.]+φ.*|#[a-z].*|\[[{0-9].*)")


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number, bars or a grade, and so like no header and no remark."""
    return bool(_VALUE.fullmatch(fold(cell)))


def is_unknown(cell: str) -> bool:
    """Whether a cell says that its value is not known."""
    return bool(UNKNOWN.fullmatch(fold(cell)))


def bare(cell: str) -> str:
    """Fold a label, and strip its brackets and bullets."""
    return fold(narrow(cell)).strip("【】[]<>《》〔〕■□●◆◇")
