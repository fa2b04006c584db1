"""The papers and the standards that the formulas come from."""

from ..engine.sources import Reference
from ..model.text import Text, plain

JRA = Reference(
    Text("JRA", "道示"),
    Text("Specifications for Highway Bridges (道路橋示方書), Japan Road Association", "日本道路協会: 道路橋示方書"),
    is_standard=True,
)
JSCE = Reference(
    Text("JSCE", "コンクリート標準示方書"),
    Text("Standard Specifications for Concrete Structures", "土木学会: コンクリート標準示方書"),
    is_standard=True,
)
JIS = Reference(
    plain("JIS G 3112"), Text("Steel bars for concrete reinforcement", "鉄筋コンクリート用棒鋼"), is_standard=True
)
ABE = Reference(
    Text("Abe", "阿部ら"),
    Text(
        "Abe, Ono, Kiuchi, Takahashi, Onishi and Hisada (2020), "
        "取替RC床版の押抜きせん断耐荷力および疲労寿命推定法に関する実験研究",
        "阿部・小野・木内・高橋・大西・久田 (2020): 取替RC床版の押抜きせん断耐荷力および疲労寿命推定法に関する実験研究",
    ),
)
KIDA = Reference(
    Text("Kida", "木田ら"),
    plain(
        "Kida, Abe, Sawano and Minakuchi, Estimate Equations of Transverse Shear Load-Carrying Capacity and Design "
        "Method of RC Slab of Highway Bridge"
    ),
)
GAO = Reference(
    Text("Gao", "高ら"),
    Text(
        "Gao, Otsuka, Kajita and Yoshizawa, 耐震壁を有する門型RCラーメン橋脚のせん断耐力と曲げ耐力に関する検討",
        "高・大塚・梶田・吉澤: 耐震壁を有する門型RCラーメン橋脚のせん断耐力と曲げ耐力に関する検討",
    ),
)
TAKEDA = Reference(
    Text("Takeda", "竹田・佐藤"),
    Text(
        "Takeda and Sato, 輪荷重走行試験におけるPC床版の疲労寿命予測に関する検討",
        "竹田・佐藤: 輪荷重走行試験におけるPC床版の疲労寿命予測に関する検討",
    ),
)
MINAKUCHI = Reference(
    Text("Minakuchi", "水口ら"),
    Text(
        "Minakuchi, Abe, Sawano, Kida and Iwasaki, 伸縮継手通過時の動的影響を考慮したRC床版の設計曲げモーメント",
        "水口・阿部・澤野・木田・岩崎: 伸縮継手通過時の動的影響を考慮したRC床版の設計曲げモーメント",
    ),
)
MINER = Reference(
    Text("Miner", "マイナー則"),
    Text(
        "The linear damage rule. Its use for service life goes beyond the papers.",
        "線形累積損傷則。供用寿命への適用は論文の範囲外である。",
    ),
)
MATSUI = Reference(
    Text("Matsui", "松井"), Text("Matsui's S-N curve for wet slabs", "松井による湿潤状態の床版の S-N 曲線")
)
PWRI = Reference(
    Text("PWRI", "土研"),
    Text("The stepped loading of the Public Works Research Institute", "土木研究所の階段状載荷プログラム"),
)
OWN = Reference(
    Text("slabcheck", "本プログラム独自"),
    Text("A rule of this program's own, which is in no standard.", "規準にはない、本プログラム独自の扱いである。"),
)
