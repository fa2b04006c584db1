"""Tables as offices and laboratories write them, each with what a person reads from it."""

import pytest
from ledgers import csv_file, read

SPAN, T, PAVED, FC = "slab.span_m", "slab.thickness_mm", "slab.pavement_mm", "concrete.strength_mpa"
MAIN, TOP, ALONG = "rebar.main.bars", "rebar.main.compression", "rebar.distribution.bars"
TRUCKS, YEAR, WATER = "traffic.trucks_per_day", "traffic.opened_year", "slab.environment"
GIRDERS = {"deck.girders": 4, "deck.spacing_m": 2.6}

QUIET = [
    (
        "整理番号,橋梁名,路線名,橋長(m),有効幅員(m),供用開始年月日,床版厚(cm) / 7,A,県道5号,42,7.5,1971/3/25,19",
        {YEAR: 1971, T: 190},
    ),
    (
        "橋名,架設年月日,伸縮装置段差(mm),大型車交通量(台/24h) / A,昭和46年3月25日,12,850",
        {YEAR: 1971, "impact.step_mm": 12, TRUCKS: 850},
    ),
    (
        "橋名,床版諸元,,,使用材料, / ,支間長さ区分,床版支間(m),床版厚(mm),σck(N/mm2),鉄筋 / A,中,2.5,200,24,異形",
        {SPAN: 2.5, T: 200, FC: 24},
    ),
    (
        "橋名,主鉄筋,,配力鉄筋, / ,下側,上側,下側,上側 / A,D19@125,D19@250,D16@150,D16@300",
        {MAIN: "D19@125", TOP: "D19@250", ALONG: "D16@150", "rebar.distribution.compression": "D16@300"},
    ),
    ("橋名,主鉄筋(下側),主鉄筋(上側) / A,D19@125,D19@250", {MAIN: "D19@125", TOP: "D19@250"}),
    ("橋名,下側主鉄筋,上側主鉄筋 / A,D19@125,D19@250", {MAIN: "D19@125", TOP: "D19@250"}),
    ("橋名,主鉄筋,,, / ,下側,,上側, / ,径,間隔,径,間隔 / A,D19,125,D16,250", {MAIN: "D19@125", TOP: "D16@250"}),
    (
        "橋名,支点上鉄筋, / ,上側,下側 / A,D19@125,D19@250",
        {"rebar.support.bars": "D19@125", "rebar.support.compression": "D19@250"},
    ),
    ("橋名,主鉄筋, / ,引張側,圧縮側 / A,D19@125,D19@250", {MAIN: "D19@125", TOP: "D19@250"}),
    (
        "橋名,主桁,,張出し長(m),ハンチ高(mm) / ,本数,間隔(m),, / A,4,2.6,1.1,80",
        GIRDERS | {"deck.overhang_m": 1.1, "deck.haunch_mm": 80},
    ),
    (
        "橋名,主桁本数,主桁間隔(mm),左側,,右側, / ,,,張出し長(m),地覆幅(mm),張出し長(m),地覆幅(mm)"
        " / A,4,2600,1.1,600,1.4,400",
        GIRDERS
        | {
            "deck.overhang_m": 1.1,
            "deck.kerb_width_mm": 600,
            "deck.right.overhang_m": 1.4,
            "deck.right.kerb_width_mm": 400,
        },
    ),
    (
        "橋名,主桁本数,主桁間隔(m),歩道幅員(左)(m),歩道幅員(右)(m),右地覆高(mm) / A,4,2.6,2.5,0,300",
        GIRDERS | {"deck.footway_width_mm": 2500, "deck.right.footway_width_mm": 0, "deck.right.kerb_height_mm": 300},
    ),
    (
        "橋名,主桁本数,主桁間隔(m),張出し部鉄筋, / ,,,左,右 / A,4,2.6,D19@125,D22@125",
        GIRDERS | {"rebar.overhang.bars": "D19@125", "rebar.right_overhang.bars": "D22@125"},
    ),
    (
        "橋名,主桁本数,主桁間隔(m),壁高欄,,遮音壁 / ,,,種別,重量(kN/m),重量(kN/m) / A,4,2.6,SB種,7.5,1.5",
        GIRDERS | {"deck.parapet_class": "SB", "deck.parapet_kn_m": 7.5, "deck.noise_barrier_kn_m": 1.5},
    ),
    (
        "橋名,塩害対策区分,照査基準,照査の範囲 / A,Ⅲ,道示H29,道示のみ",
        {"slab.salt_class": "III", "standard": "2017", "options.checks": "standard"},
    ),
    ("橋名,塩害区分,照査示方書 / A,対象外,平成24年道路橋示方書", {"standard": "2012"}),
    ("橋名,塩害区分,照査基準 / A,ＩＩ,2017年版", {"slab.salt_class": "II", "standard": "2017"}),
    (
        "橋名,床版,,橋台,,橋脚 / ,厚さ(mm),かぶり(mm),設計基準強度(N/mm2),かぶり(mm),壁厚(mm) / A,200,30,21,70,1500",
        {T: 200, "slab.cover_mm": 30},
    ),
    ("橋名,床版厚(mm),PC桁,,壁高欄 / ,,設計基準強度(N/mm2),主鉄筋,かぶり(mm) / A,200,40,D13@200,45", {T: 200}),
    ("橋名,伸縮装置,, / ,形式,段差(mm),漏水 / A,ゴム,8,有", {"impact.step_mm": 8}),
    ("橋名,架設年,補修履歴,, / ,,竣工年度,工法,増厚量(mm) / A,1970頃,H15,上面増厚,50", {YEAR: 1970}),
    ("橋名,主桁コンクリート強度(N/mm2),床版コンクリート強度(N/mm2) / A,40,24", {FC: 24}),
    ("橋名,主桁設計基準強度(N/mm2),橋台かぶり(mm),下部工鉄筋材質 / A,40,70,SD295", {}),
    ("橋名,交通量,, / ,小型車,大型車,大型車混入率(%) / A,8000,900,10.1", {TRUCKS: 900}),
    (
        "橋名,大型車交通量(台/日・方向),点検結果, / ,,床版漏水,判定区分 / A,900,○,Ⅱ",
        {TRUCKS: 900, WATER: "wet", "bridge.grade": "II"},
    ),
    ("橋名,床版形式,床版材料 / A,連続版,RC", {"slab.support": "continuous", "bridge.deck": "RC"}),
    ("橋名,大型車交通量(片側),漏水の有無 / A,900,0", {TRUCKS: 900, WATER: "dry"}),
    ("橋名,大型車交通量(上下合計),大型車交通量(一方向) / A,1800,900", {TRUCKS: 900}),
    ("令和7年度 橋梁床版調書,,,○○市建設部 / 番号,橋名,床版支間 L (m),床版厚 t (mm) / 1,A,2.5,200", {SPAN: 2.5, T: 200}),
    (",,,(単位:mm) / 橋名,舗装厚(mm),かぶり(mm),備考 / A,75,30,", {PAVED: 75, "slab.cover_mm": 30}),
    (
        "橋名,コンクリート,鉄筋,舗装, / ,設計基準強度,材質,種別,厚さ / ,(N/mm2),,,(mm) / A,24,SD345,As,80",
        {FC: 24, "steel.grade": "SD345", PAVED: 80},
    ),
    ("橋名,設計条件,, / ,活荷重,床版支間(m),舗装厚(mm) / A,B活荷重,2.5,80", {SPAN: 2.5, PAVED: 80}),
    ("橋名,床版支間(m),床版幅(m),床版面積(m2),桁高(m),桁下高(m),斜角(度) / A,2.5,9.2,380,1.8,4.5,75", {SPAN: 2.5}),
    ("橋名,架設年度,点検年度,次回点検年度,塗装年度,車線数,径間数 / A,S45,2021,2026,H20,2,3", {YEAR: 1970}),
    ("橋名,点検年度,設計荷重,防水層,防水層厚(mm),ひび割れ幅(mm),ひび割れ間隔(m) / A,2021,TL-20,有,3,0.2,0.5", {}),
    ("橋名,床版支間(m),歩道幅員(m),地覆幅(m),高欄高(m),適用示方書 / A,2.5,2,0.6,1.1,S48", {SPAN: 2.5}),
    (
        "橋名,上部工,,, / ,形式,床版支間(m),床版厚(mm),舗装厚(mm) / A,鈑桁,2.5,200,75",
        {"bridge.type": "鈑桁", SPAN: 2.5, T: 200, PAVED: 75},
    ),
    (
        "橋名,床版_支間(m),床版_厚さ(mm),床版_主鉄筋,架設年_西暦 / A,2.5,200,D16@125,197003",
        {SPAN: 2.5, T: 200, MAIN: "D16@125", YEAR: 1970},
    ),
    ("name,slab.span_m,route,bridge_length_m,inspected,owner / A,2.5,R7,45,2021,city", {SPAN: 2.5}),
    (
        "供試体,コンクリート圧縮強度(N/mm2),最大荷重 Pmax (kN),破壊モード / A,35,235,押抜きせん断",
        {FC: 35, "test.max_load_kn": 235, "test.failure_mode": "押抜きせん断"},
    ),
    ("橋名,ＲＣ床版,舗装諸元,σck N/mm2 / ,厚さ(mm),厚さ(cm), / A,220,7.5,27", {T: 220, PAVED: 75, FC: 27}),
    ("橋名,支間(m), / ,主桁,床版 / A,11,2.2", {SPAN: 2.2}),
    ("橋名,主げた本数,主げた間隔(m),衝突荷重 / ,,,荷重(kN/m) / A,4,2.6,22", GIRDERS | {"deck.collision_kn_m": 22}),
    ("橋名,示方書,高規格幹線道路区分,橋齢(年),架設年 / A,H24,,55,1970", {YEAR: 1970}),
]

WARNED = [
    ("橋名,拡幅部, / ,床版支間(m),床版厚(mm) / A,2.5,200", {SPAN: 2.5, T: 200}, "guessed_column"),
    ("橋名,床版厚(推定)(mm) / A,200", {T: 200}, "guessed_column"),
    ("橋名,床版厚(mm) / ,(現況) / A,200", {T: 200}, "guessed_column"),
    ("橋名,コア試験 / ,圧縮強度(N/mm2) / A,31.5", {FC: 31.5}, "guessed_column"),
    ("橋名,大型車交通量(H27) / A,900", {TRUCKS: 900}, "guessed_column"),
    ("橋名,上部工 / ,支間(m) / A,9", {SPAN: 9}, "guessed_column"),
    ("橋名,既設床版厚(mm) / A,180", {}, "unread_column"),
    ("橋名,最小かぶり(mm) / A,25", {}, "unread_column"),
    ("橋名,As舗装(cm) / A,7.5", {}, "unread_column"),
    ("橋名,橋軸直角方向鉄筋 / A,D16@125", {}, "unread_column"),
    ("橋名,推定大型車台数 / A,900", {}, "unread_column"),
    ("name,Deck thickness (mm) / A,180", {}, "unread_column"),
    ("橋名,架設年次 / A,1905/5/23", {YEAR: 1970}, "year_as_date"),
    ("橋名,架設年,, / ,元号,年,月 / A,昭和,45,3", {}, "unread_column"),
    ("供試体,破壊荷重(kN) / A,235", {}, "unread_column"),
    ("橋名,橋齢(年) / A,55", {}, "unread_column"),
    ("供試体,最大荷重(kN),破壊判定 / A,200,無", {"test.max_load_kn": 200}, "unread_column"),
]

REFUSED = [
    ("橋名,12時間大型車交通量 / A,600", "one direction"),
    ("橋名,大型車交通量(台/12h) / A,600", "one direction"),
    ("橋名,H27センサス(両方向), / ,小型車,大型車交通量 / A,9000,1800", "one direction"),
    ("橋名,大型車交通量(台/年) / A,90000", "one direction"),
    ("橋名,床盤厚(mm) / A,180", "looks like 床版厚"),
    ("橋名,設計基順強度(N/mm2) / A,24", "looks like 設計基準強度"),
    ("橋名,主桁本数,主桁間隔(m),衝突加重(kN/m) / A,4,2.6,22", "deck.collision_kn_m"),
    ("橋名,主桁本数,主桁間隔(m),地覆幅 / A,4,2.6,600", "one unit"),
    ("橋名,床版厚(舗装含む)(mm) / A,260", "the slab alone"),
    ("橋名,照査基準 / A,H14道示", "not a choice"),
    ("name,slab.salt_clas / A,III", "slab.salt_class"),
]


def assert_is_read_as(text, keys, code=None):
    found = read(csv_file(text))
    assert (found.faults, found.rows) == ([], [{"name": "A"} | keys])
    assert {warning.partition(":")[0] for warning in found.warnings} == ({code} if code else set())


@pytest.mark.parametrize(("text", "keys"), QUIET, ids=range(len(QUIET)))
def test_read_quietly(text, keys):
    assert_is_read_as(text, keys)


@pytest.mark.parametrize(("text", "keys", "code"), WARNED, ids=range(len(WARNED)))
def test_read_with_a_warning(text, keys, code):
    assert_is_read_as(text, keys, code)


@pytest.mark.parametrize(("text", "why"), REFUSED, ids=range(len(REFUSED)))
def test_refused_with_the_mend(text, why):
    assert why in " ".join(read(csv_file(text)).faults)
