"""The headers that the first release read. This list never grows, and plays no part in what a header means.

It keeps old tables as they were. A column under any other header was carried through to the output, so it still is,
whatever is now read from it. And where two columns give one key, the one with a name from this list comes first.
"""

from .header_text import HeaderText

_TABLES = "slab concrete steel rebar prestress wheel impact traffic test pier factors limits options".split()  # noqa: SIM905
_TOP_KEYS = ("format", "name", "note", "basis", "group", "baseline")

_LAYERS = ("主鉄筋", "配力筋", "配力鉄筋", "支点上鉄筋")
_OF_A_LAYER = ("", "配筋", "量", "断面積", "有効高さ", "有効高", "圧縮側", "圧縮鉄筋", "圧縮鉄筋量", "圧縮鉄筋位置")
_OTHERS = """
書式 名称 橋名 橋梁名 名前 供試体 供試体名 供試体名称 ケス名 注記 計算区分 グルプ 基準グルプ
支間 床版支間 床版支間長 設計支間 床版厚 床版厚さ 版厚 床板厚 全厚 床版長 床版長さ かぶり 純かぶり かぶり厚 被り
床版の区分 床版区分 支持形式 床版支間数 張出し長 張出長 張り出し長 舗装厚 舗装厚さ 死荷重 付加死荷重モメント
支持条件 環境条件 設計基準強度 圧縮強度 コンクリト強度 コンクリト圧縮強度 コンクリト設計基準強度
コンクリトのヤング係数 コンクリトヤング係数 鉄筋の種類 鉄筋種別 鉄筋材質 鉄筋規格 鋼種 降伏強度 降伏点
鉄筋降伏強度 引張強度 引張強さ 鉄筋引張強度 鉄筋のヤング係数 鉄筋ヤング係数 緊張力 プレストレス力
pc鋼材断面積 pc鋼材間隔 pc鋼材有効高さ 輪荷重 基準荷重 載荷幅 載荷長 荷重振幅 荷重変動率 段差 段差量
大型車交通量 大型車計画交通量 設計供用期間 設計耐用年数 供用年数 経過年数 軸重分布 軸重ファイル 軸重計測日数
最大荷重 最大耐荷力 最大耐力 実験値 載荷段階 載荷プログラム 試験結果 傾きの逆数 実橋支間 走行振動記録
橋脚全長 せん断スパン 軸力 軸方向力 水平力 水平荷重 柱の長さ 柱の幅 柱の軸方向鉄筋 帯鉄筋 帯鉄筋の脚数
壁厚 壁の縦筋 壁の横筋 壁筋の層数 材料係数 部材係数 鉄筋の許容応力度 コンクリトの許容応力度
土木学会式の形 継手付近のモメント プレストレス係数の版 はり幅の式
"""
_WORDS = {*_OTHERS.split(), *(layer + part for layer in _LAYERS for part in _OF_A_LAYER)}
"""As `HeaderText.word` has them, which drops the long vowel's dash."""


def was_read(header: str) -> bool:
    """Whether the first release read this header, or refused it as a mistyped key, and so never carried it."""
    text = HeaderText.of(header)
    table, dot, _ = text.path.partition(".")
    return text.word in _WORDS or table in (_TABLES if dot else _TOP_KEYS)
