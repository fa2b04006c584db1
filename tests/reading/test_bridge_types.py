"""What a ledger's words say of a bridge's deck. The kinds are those of the table in docs/ranking.md."""

import pytest

from slabcheck.reading.values.bridge_types import kind_by_deck, kind_by_type

TYPES = {
    "rc": """
        鋼橋, 鋼Ｉ桁橋, 鋼鈑桁橋, 単純合成鈑桁, 鋼単純非合成Ｉげた, 3径間連続鋼箱桁, 鋼BOX桁, H形鋼, Ｈ型鋼橋, H桁
        トラス橋, ﾗﾝｶﾞｰ, 鋼ラーメン橋, 鋼アーチ, メタル, プレートガーダー, ①鋼橋(ボルト又は鋼溶継手)_Ｉ桁（合成）
        鋼鈑桁(RC床版), RC床版鋼鈑桁橋, RCT桁橋, ＲＣ　Ｔ桁, RCT, RC-T, 鉄筋コンクリートT桁, RC箱桁
        ＲＣ桁橋（その他）, RC・T桁, RCゲルバー桁, PC合成桁, ポステンＴ桁（合成）, PCコンポ橋, 鋼鈑桁＋RC床版橋
        RC床版+T桁, PC床版橋、H形鋼, PCT桁・RCT桁, 鋼床版箱桁＋鋼鈑桁, RCT桁+鋼床版, steel plate girder, RC T-beam
        Steel arch, RC橋 | 桁橋(T桁), 鋼橋+RC橋 | 鈑桁+床版
    """,
    "pc": "PC床版2主鈑桁, 鋼少数主桁(PC床版), 鋼鈑桁(PRC床版)",
    "other": """
        RC床版橋, RC床版, ＲＣ中空床版, RC床板橋, 床版橋, RCスラブ, PC床版橋, PC床版, プレテン床版桁, PC中空床版桁
        PCホロー桁, RCボックス, BOX, ﾎﾞｯｸｽｶﾙﾊﾞｰﾄ, 溝橋, 函渠, ＲＣ溝橋（ＢＯＸカルバート）, コルゲートパイプ
        RCラーメン橋, RCアーチ橋, コンクリートアーチ, PCT桁, プレテンＴ桁, PC箱桁, PC非合成T桁, PCラーメン
        PC斜張橋, 波形鋼板ウェブPC箱桁, PRC箱桁, 鋼床版箱桁, 鋼橋_Ｉ桁（鋼床版）, 鋼単純鈑桁/鋼床版
        鋼・コンクリート合成床版橋, 鋼鈑桁(合成床版), 石橋, 石造アーチ, 木橋, RC床版橋+PCT桁, box culvert
        concrete arch, RC slab, 鋼橋 | 鋼床版箱桁, RC橋 | 床版橋, その他 | 木橋 | 桁橋
        PC橋_PC桁橋(その他) | 鋼橋 | トラス橋
    """,
    "unknown": """
        RC橋, PC橋, コンクリート橋, 桁橋, T桁, コンクリートT桁, ラーメン橋, アーチ, 吊橋, 混合橋, その他, 不明, -
        3, RC床版橋+PC橋
    """,
}
DECKS = {
    "rc": "RC, ＲＣ床版, 鉄筋コンクリート床版, 場所打ち床版(RC), RC床版(鋼板接着), 鋼床版+RC床版",
    "pc": "PC, PC床版, プレキャストPC床版, PRC床版, プレストレストコンクリート",
    "other": "steel, 鋼床版, 鋼系, other, その他, 合成床版, 鋼・コンクリート合成床版, 木床版, グレーチング床版",
    "unknown": "コンクリート, プレキャスト, 連続版, 不明",
}


def spellings(words):
    return [word.strip() for line in words.strip().splitlines() for word in line.split(", ")]


@pytest.mark.parametrize("kind", TYPES)
def test_a_type_is_read_by_its_parts(kind):
    assert {words: found for words in spellings(TYPES[kind]) if (found := kind_by_type(words)) != kind} == {}


@pytest.mark.parametrize("kind", DECKS)
def test_a_stated_deck(kind):
    assert {words: found for words in spellings(DECKS[kind]) if (found := kind_by_deck(words)) != kind} == {}
