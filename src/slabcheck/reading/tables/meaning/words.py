"""The words that say what a column is. A key's own Japanese names stand with its declaration.

Headers are matched in the form of `HeaderText.word`, and cells as folded text. Where a table here is keyed by paths,
each is the start of the keys that it is for.
"""

import re

from ....model.text import Text
from ...values.typed import fold
from ..layout.words import UNKNOWN, any_of


def header_words(words: str) -> re.Pattern[str]:
    """A pattern for any of these words in a header, where the dash of a long vowel is dropped."""
    return any_of(words.replace("ー", ""))


# Names

SYNONYMS = {
    "name": "橋梁名称 施設名称 橋りょう名 構造物名 試験体 試験体名 bridgename specimen",
    "bridge.type": "橋梁形式 橋梁型式 構造型式 上部工形式 上部工型式 上部工種別 上部構造型式 上部構造種別 橋の種類 "
    "上部構造使用材料 上部構造材料 上部工材料 bridgetype",
    "bridge.deck": "床版の種類 床版種類 床版材質 床版型式 床版使用材料 decktype",
    "bridge.grade": "健全度区分 健全性区分 健全度判定 健全性判定 健全性の診断 健全性の診断の区分 健全性診断 診断区分",
    "slab.span_m": "床版の支間 床板支間 スラブ支間 床版スパン slabspan",
    "slab.thickness_mm": "床版の厚さ 床版厚み 床版全厚 スラブ厚 スラブ厚さ rc床版厚 slabthickness",
    "slab.pavement_mm": "舗装の厚さ 舗装厚み 車道舗装厚 橋面舗装厚 アスファルト舗装厚",
    "slab.cover_mm": "かぶり厚さ 鉄筋かぶり 主鉄筋かぶり",
    "slab.centre_cover_mm": "芯かぶり厚さ 中心かぶり 主鉄筋芯かぶり",
    "slab.overhang_m": "張出し長さ 張出長さ 張り出し長さ",
    "slab.support": "床版支持形式",
    "concrete.strength_mpa": "fck f'ck f′ck f’ck 床版コンクリート強度 床版設計基準強度 コンクリートの設計基準強度",
    "steel.grade": "鉄筋種類 鉄筋の材質 鉄筋の規格 鉄筋鋼種 主鉄筋材質 主鉄筋規格 主鉄筋種別",
    "traffic.trucks_per_day": "大型車日交通量 大型車台数 日大型車交通量 交通量大型車",
    "traffic.opened_year": "架設年月 供用開始年月 供用開始日 供用年月日 供用年 竣工年月日 竣工年月 完成年 完成年月日",
}
"""Other names of a key's column, which the reference does not list."""
RESPELLINGS = (
    (re.compile("(?<=筋)引張(?:側|鉄筋)"), ""),
    (re.compile("^引張側?(?=.+筋)"), ""),
    (re.compile("^圧縮側?(.+筋)"), r"\1圧縮側"),
    (re.compile("^[rp]c(?=床版)"), ""),
    (re.compile("げた"), "桁"),
    (re.compile("主筋"), "主鉄筋"),
    (re.compile("^(?:中間)?支点[上部]?主鉄筋"), "支点上鉄筋"),
    (re.compile("(?<=筋)鉄筋"), ""),
)
SIZE = header_words("(.*?)の?(?:呼び径|呼び名|直径|径|サイズ|size|diameter)")
SPACING = header_words("(.*?)の?(?:配筋間隔|配置間隔|間隔|ピッチ|ctc|@|spacing|pitch)")
LEAK = header_words("(?:床版)?漏水(?:[・/]遊離石灰)?(?:の?有無)? leak(?:age|ing)?")
GRADE_MARKS = {
    grade: header_words(f"(?:健全[度性]|判定(?:区分)?)(?:{grade.lower()}|{number})")
    for number, grade in enumerate(("I", "II", "III", "IV"), 1)
}
"""A ledger may have a column for each grade, with a mark in one of them."""
SPECIMEN = header_words("供試体 試験体 specimen")
TEST_LOAD = header_words("(?:走行|載荷|試験|上限)?荷重 (?:test)?load")
TEST_PASSES = header_words(
    "(?:破壊(?:時|までの)?|実験)?(?:走行|載荷|繰り?返し?)?回数 疲労寿命 (?:passes|cycles)(?:tofailure)? nf?"
)
TEST_STEP = header_words(
    r"(?:載荷|荷重)?(?:段階|ステップ)(?:no\.?|番号)? (?:test\.|load)?(?:step|stage)(?:no\.?|number)?"
)
FAILED = header_words("破壊(?:の?有無)? (?:failed|failure|fractured?|broken?)[?]?")
SURVIVED = header_words(
    "(?:未破壊|非破壊|破壊せず|打ち?切り?|ランアウト)(?:の?有無)? runout unbroken censored survived"
)

# The other words of a header

RIGHT, LEFT = header_words("右側? right"), header_words("左側? left")
TOP, BOTTOM = header_words("上(?:側|面|段|端筋?|筋)? top"), header_words("下(?:側|面|段|端筋?|筋)? bottom")
POSITION = header_words("^[左右]側? [左右]側?$ [上下](?:側|面|段|端筋?) ^[上下]筋? ^(?:right|left|top|bottom)$")
"""Finds one of those four in a name."""
GROUP_ENDING = header_words("(?<=.)の?(?:諸元|形状|寸法|条件|仕様)+$")
"""A group still joins the name under it with such an ending, as 床版諸元 does 厚さ."""

_PLAIN = """
諸元 形状 寸法 条件 情報 データ 項目 概要 一般 基本 主要 入力 設計 構造 仕様 特性値? 使用 採用 数値 値 断面 材料 配筋
(?:rc|pc)?床版 スラブ 鉄筋 交通量? 荷重 環境 供試体 試験体 漢字 西暦 和暦 の ・ , / 及び および 等
slab deck geometry dimensions? materials? rebar bars traffic loads? input data general design value section
"""
PLAIN_WORDS = {
    "": _PLAIN,
    "name": "橋梁 施設",
    "bridge.": "橋梁 施設",
    "bridge.grade": "点検 記録 結果 定期 最新 直近 今回 診断 判定 区分 道路橋[毎ご]と? 全体 i[~〜_]iv 1[~〜_]4",
    "concrete.": "コンクリート concrete",
    "limits.": "許容応力度 許容値 制限値",
    "steel.": "鋼材 主鉄筋 steel",
    "rebar.main.": "支間部 支間中央部? 橋軸直角方向",
    "rebar.distribution.": "支間部 支間中央部? 橋軸方向",
    "slab.cover": "コンクリート 主鉄筋 純",
    "slab.pavement": "舗装 車道部? 橋面 アスファルト",
    "slab.environment": "点検 損傷 結果 状況",
    "impact.": "点検 損傷 結果 状況 路面",
    "prestress.": "pc鋼材 プレストレス 横締め?",
    "deck.": "張り?出し?部? 横断 左右(?:共通)? 両側",
    "traffic.opened": "年月日",
    "traffic.trucks": "24(?:時間|h) 日 平日 片側 片方向 [一1]方向(?:[あ当]たり)? 方向別? "
    "上り線? 下り線? 自動車類? 台数",
    "repair.": "計画 案 予定 内容",
    "test.": "試験 実験 結果 載荷 走行 疲労 静的 輪 回数 "
    "(?:第|step|段階|ステップ)?[0-9]+(?:段階?目?)? passes cycles test",
    "wheel.": "試験 実験 載荷 走行",
    "load_kn": "軸重 各軸 軸別 調査 計測 測定 結果 分布 axles?",
    "count": "軸重 調査 計測 測定 結果 分布 axles?",
}
"""Words that add nothing to a name. Any word that is not accounted for makes its column a guess."""
WHOLE_BRIDGE = header_words("橋梁 施設 上部工 上部構造 bridge superstructure")
"""These add nothing either, but for a span or a strength, which may then be the girders'."""
BEAMS = header_words("(?:主|横|縦|鋼|鈑|箱|合成|pc|rc)*(?:桁|げた)(?![端間])部? girders?")
MEMBERS = {
    BEAMS: ("deck.",),
    header_words("地覆部? 壁?高欄 防護柵 歩道部? 遮音壁 parapet kerb footway"): ("deck.",),
    header_words("伸縮装置 伸縮継手 ジョイント (?:expansion)?joint"): ("impact.", "options.moments", "repair.step"),
    header_words("橋脚 下部工 下部構造 pier"): ("pier.",),
    header_words("橋台 基礎 杭 支承 フーチング 排水 添架 擁壁 踏掛版 abutment bearing"): (),
    header_words("(?:補修|補強|修繕|対策)(?!前)(?:工事)?後? repair"): ("repair.",),
    header_words("履歴 実績 既往 過去 (?<=[修強事])歴 工事記録 (?<=[施工修])済み? history"): (),
    header_words("等価 neq"): (),
}
"""Other members, other times and derived figures, each with the keys that may stand under it."""
ONE_DIRECTION = Text(
    "Give the trucks in one direction over 24 hours, headed 大型車交通量(台/日/方向).",
    "1 方向・24 時間の大型車交通量に換算し、見出しを 大型車交通量(台/日/方向) としてください。",
)
CHANGED_MEANINGS = {
    "traffic.trucks_per_day": (
        header_words(
            "上下線?(?:合?計)? 上り.?下り [両双2二]方向 往復 合計 断面(?![諸寸形図]) "
            "(?<![0-9])(?!24)[0-9]+(?:時間|h(?![a-z0-9])) "
            "昼間? 夜間? ピーク 年間 twoway both"
        ),
        ONE_DIRECTION,
    ),
    "slab.cover_mm": (
        header_words("中心 芯 centre center"),
        Text(
            "For the cover to the bars' centre, head it 芯かぶり.",
            "鉄筋中心までなら、見出しを 芯かぶり にしてください。",
        ),
    ),
    "slab.thickness_mm": (
        header_words("(?:舗装|ハンチ)厚?を?(?:含む|含み|込み?)"),
        Text("Give the thickness of the slab alone.", "床版だけの厚さを与えてください。"),
    ),
    "test.steps": (
        header_words("累[積計] cumulative"),
        Text("Give the passes of each step alone.", "各段階だけの走行回数を与えてください。"),
    ),
}
"""Words that make a column another quantity than its key, each with a mend that is safe to follow."""

# Headers with no known name

HINTS = {
    "slab.pavement_mm": header_words("舗装 pavement"),
    "slab.thickness_mm": header_words("厚 thick"),
    "slab.span_m": header_words("スパン span"),
    "slab.cover_mm": header_words("カブリ cover"),
    "slab.environment": header_words("漏水 滞水 湿潤 乾湿 leak"),
    "concrete.strength_mpa": header_words("強度 ^f'?c strength"),
    "rebar.main.compression": header_words("圧縮 上側 上筋 上面"),
    "rebar.distribution.bars": header_words("配力 橋軸方向 distribution"),
    "rebar.main.bars": header_words("筋 bar"),
    "rebar.main.depth_mm": header_words("有効[高せ]"),
    "steel.grade": header_words("材質 鋼材 規格 鉄筋"),
    "traffic.trucks_per_day": header_words("大型 truck adtt"),
    "traffic.opened_year": header_words("架設 竣工 供用開始 built opened"),
    "traffic.age_years": header_words("橋齢 ^age"),
    "slab.salt_class": header_words("塩害"),
    "deck.spacing_m": header_words("桁.*(?:間隔|ピッチ)"),
    "deck.girders": header_words("桁.*数"),
    "deck.overhang_m": header_words("張り?出 overhang"),
    "deck.collision_kn_m": header_words("衝突 collision"),
    "deck.parapet_class": header_words("防護柵 高欄"),
    "test.max_load_kn": header_words("破壊荷重 終局荷重 耐荷?力 pmax"),
    "test.steps": header_words("回数 cycles passes"),
    "test.outcome": header_words("破壊 破断 fail fractur censor"),
}
"""Words that point to a key, though they are not its name."""
NOT_THE_SLABS = header_words(
    "橋長 橋梁延長 ^延長 ^全長 径間 支間長 最大支間 支間割 ^支間数 (?<!歩道)幅員 混入率 小型 "
    "^(?:総|全|日|自動車|24時間|12時間)?交通量$ ^(?:設計)?(?:活|自動車)?荷重$ "
    "横桁 縦桁 ^示方書 ^設計示方書 ^適用 ^bridge(?![.]) spanlength maxspan spans"
)
"""Headers that are near a key's name, and are never taken for it."""
DIMENSIONS = "幅高長厚径量数"
"""Two names that differ only in such a last character are two quantities, and no slip."""

# Units and cells

COUNTERS = any_of("回 本 軸 台 径間 連 個 件 層")
"""What is written after a count, where other numbers have a unit."""
NO_UNIT = any_of(f"_? {COUNTERS.pattern} 有[・/,]?無 西暦 和暦 年度? 年月日? years? cycles passes")
"""What a header may have in brackets although its key has no unit."""


_YES = "有 有り あり 有る ある はい yes y true 1 ○ 〇 ◯ ● ✓ ✔"
_NO = "無 無し なし ない いいえ no n false 0 × ✕ ✗"


def _both_ways(yes: str, no: str) -> dict[str, str]:
    return dict.fromkeys(map(fold, _YES.split()), yes) | dict.fromkeys(map(fold, _NO.split()), no)


WET = _both_ways("wet", "dry") | {"漏水あり": "wet", "漏水有": "wet", "漏水なし": "dry", "漏水無": "dry"}
YES_IF_FAILED, YES_IF_SURVIVED = _both_ways("failed", "unbroken"), _both_ways("unbroken", "failed")
MARKS = tuple(map(fold, f"{_YES} ◎ レ".split()))
DAMAGE_GRADE = any_of("[a-e][12]? [ms][12]? i{1,3} iv")
"""An inspection's grade, which a ledger may have under 漏水."""
NOT_APPLICABLE = {
    "slab.salt_class": any_of("なし 無し? 対象外 該当なし 影響なし 不要 - none"),
    "bridge.grade": any_of(f"{UNKNOWN.pattern} {_NO} 未(?:点検|実施|診断|判定)? (?:点検)?対象外 点検未実施"),
}
"""Cells that say that a key does not apply to their row. They count as empty."""
