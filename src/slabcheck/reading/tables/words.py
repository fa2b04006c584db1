"""The words of ledgers that are about tables alone. A key's own Japanese names stand with its declaration.

All are matched against folded text: narrow, in lower case, and without spaces.
"""

import re
from collections.abc import Iterable

from ..values.typed import fold, narrow


def _any(words: str) -> re.Pattern[str]:
    return re.compile("|".join(words.split()))


def _meaning(value: str, words: Iterable[str]) -> dict[str, str]:
    return dict.fromkeys(map(fold, words), value)


# Headers

SYNONYMS = {
    "name": "橋梁名称 施設名称 橋りょう名 構造物名 試験体 試験体名 bridgename specimen",
    "slab.span_m": "床版の支間 床板支間 スラブ支間 床版スパン slabspan",
    "slab.thickness_mm": "床版の厚さ 床版厚み 床版全厚 スラブ厚 スラブ厚さ rc床版厚 slabthickness",
    "slab.pavement_mm": "舗装の厚さ 舗装厚み 車道舗装厚 アスファルト舗装厚",
    "slab.cover_mm": "かぶり厚さ 鉄筋かぶり 主鉄筋かぶり",
    "slab.centre_cover_mm": "芯かぶり厚さ 中心かぶり 主鉄筋芯かぶり",
    "slab.support": "床版支持形式",
    "concrete.strength_mpa": "fck f'ck f′ck f’ck 床版コンクリート強度 床版設計基準強度 コンクリートの設計基準強度",
    "steel.grade": "鉄筋種類 鉄筋の材質 鉄筋の規格 鉄筋鋼種",
    "traffic.trucks_per_day": "大型車日交通量 大型車台数 日大型車交通量",
}
RESPELLINGS = (
    (re.compile("^主筋"), "主鉄筋"),
    (re.compile("^(?:中間)?支点[上部]?主(?:鉄筋|筋)"), "支点上鉄筋"),
    (re.compile("(?<=筋)引張(?:側|鉄筋)"), ""),
)
SIZE = re.compile("(.*?)の?(?:呼び径|呼び名|直径|径|サイズ|size|diameter)")
SPACING = re.compile("(.*?)の?(?:配筋間隔|配置間隔|間隔|ピッチ|ctc|@|spacing|pitch)")
LEAK = _any("(?:床版)?漏水(?:[・/]遊離石灰)?(?:の?有無)? leak(?:age|ing)?")
TEST_LOAD = _any("(?:走行|載荷|試験|上限)?荷重 (?:test)?load")
TEST_PASSES = _any("(?:破壊(?:時|までの)?)?(?:走行|載荷|繰り?返し?)?回数 疲労寿命 (?:passes|cycles)(?:tofailure)? nf?")
BROKE = _any("破壊(?:の?有無)? failed failure")
RAN_OUT = _any("未破壊 非破壊 破壊せず 打ち?切り run-?out unbroken")

OTHER_MEMBER = re.compile(
    "(?:主桁|主げた|桁|横桁|縦桁|下部工|下部構造|橋台|基礎|歩道|地覆|高欄|補修後|補強後|girders?)(?:部|諸元|形状|寸法)?"
)
"""A group under which a slab's word means something else."""
NOT_THE_SLABS = _any(
    "橋長 橋梁延長 ^延長 ^全長 径間 支間長 最大支間 支間割 桁 げた 幅員 "
    "^(?:総|全|日|小型車|自動車|24時間|12時間)?交通量 "
    "^(?:設計)?(?:活|自動車)?荷重$ 歩道 girder bridge span_?length max_?span"
)
"""Headers that are near a key's name, and are never offered as that key."""
COUNTERS = _any("回 本 軸 台 径間 連 個 件 層")
"""What is written after a count, where other numbers have a unit."""
NO_UNIT = _any(f"_? {COUNTERS.pattern} 有[・/,]?無 西暦 和暦 年度? years?")
"""What a header may have in brackets although its key has no unit."""

# Cells

YES, NO = "有 有り あり 有る ある yes y true".split(), "無 無し なし ない no n false".split()  # noqa: SIM905
WET = _meaning("wet", [*YES, "漏水あり", "漏水有"]) | _meaning("dry", [*NO, "漏水なし", "漏水無"])
FAILED = _meaning("failed", YES) | _meaning("unbroken", NO)
UNBROKEN = _meaning("unbroken", YES) | _meaning("failed", NO)
UNKNOWN = _any(
    r"[-─━/?・.*]+ \(?(?:不明|不詳|未確認|未調査|調査中|未定|未計測|未測定"
    r"|(?:記録|記載|資料|図面|デ-タ)(?:なし|無し?))\)? "
    r"n[/.]?a\.? unknown tbd"
)
DITTO = frozenset(("〃", "同上", "同", "々", "仝", "″", "”", '"', "ditto", "Ditto", "上に同じ"))

# Rows

_COUNT = r"(?:[:(].*|[0-9,]+(?:橋|件|台|軸|体)?)?"
UNIT_ROW = _any("単位 記号 units? symbols?")
"""What stands at the start of a row of units."""
TOTAL = re.compile(rf"(?:.*(?:[合小総累市町村県区線所内部日月年])計|計|(?:.*sub|grand)?-?totals?|sum){_COUNT}")
STATISTIC = re.compile(rf"(?:(?:平均|最大|最小|中央)値?|標準偏差|件数|average|mean|max(?:imum)?|min(?:imum)?){_COUNT}")
NOTE = re.compile(
    r"[※†]|[*#](?![0-9]+$)|\(?(?:注記?|備考|出典|凡例|notes?|source)[0-9]*[):.]|注[0-9]|以上$|以下余白"
    r"|作成[者日]|.*現在\)?$|全[0-9,]+[橋件]$"
)
SECTION = re.compile(
    r"[【■□●◆◇▼▽◎〔《<[].*|\(.*\)|.*(?:事務所|出張所|支所|管内|地区|地域|方面|工区|区間|年度|日目|[0-9]号|[線市町村郡県区])"
)
RULE = re.compile(r"\W{3,}")
EXAMPLE_ROW = re.compile(r"\(?(?:記入|入力|記載)例\)?|\(例\)")
HEADLINE = re.compile("台帳|一覧|調書|作成|現在|単位|様式|[0-9:]|[表課係名者]$")
"""What a title has, and the name of a group of columns has not."""
EXAMPLE_SHEET = _any("記入例 入力例 記載例 見本 凡例 サンプル sample example")
TOTAL_SHEET = _any("合計 集計 総括 まとめ total summary")

_VALUE = re.compile(r"(?:[-+]?[0-9.,]*[0-9][0-9.,]*[a-z%/2]*|(?:[dφ]|s[dr])[0-9].*|[0-9.]+φ.*|#[a-z].*|\[[{0-9].*)")


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number, bars or a grade, and so like no header and no remark."""
    return bool(_VALUE.fullmatch(fold(cell)))


def is_unknown(cell: str) -> bool:
    return bool(UNKNOWN.fullmatch(fold(cell)))


def one_line(text: str) -> str:
    return " ".join(text.split())


def bare(cell: str) -> str:
    """A label, folded and without its brackets and bullets."""
    return fold(narrow(cell)).strip("【】[]<>《》〔〕■□●◆◇")
