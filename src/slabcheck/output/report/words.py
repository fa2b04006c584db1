"""The fixed words of the book."""

from ...model.text import Text, plain

WORDS = {
    "title": Text("Calculation book", "設計計算書"),
    "summary": Text("Summary of verdicts", "照査結果の一覧"),
    "record": Text("Record", "計算の記録"),
    "program": Text("Program", "プログラム"),
    "date": Text("Date", "作成日"),
    "input": Text("Input and its SHA-256", "入力と SHA-256"),
    "options": Text("Values replaced by options", "オプションで置き換えた値"),
    "calculated": Text("Calculated by", "計算者"),
    "checked": Text("Checked by", "照査者"),
    "approved": Text("Approved by", "承認者"),
    "conditions": Text("Design conditions", "設計条件"),
    "item": Text("Item", "項目"),
    "key": Text("Key", "キー"),
    "symbol": Text("Symbol", "記号"),
    "value": Text("Value", "値"),
    "default": Text("default", "既定値"),
    "analyses": Text("Analyses", "解析"),
    "ratio": Text("ratio", "比"),
    "errors": Text(
        "This case has bad input, and was not computed.", "入力に誤りがあり、このケースは計算していません。"
    ),
    "remarks": Text("Warnings and notes", "警告と注記"),
    "sources": Text("Sources", "出典"),
    "source_numbers": Text(
        "A number after a name is that paper's equation or section.",
        "名前に続く数字は、その論文の式または節の番号です。",
    ),
    "unchecked": Text("Rules not checked against their standard (†)", "規準の原文と照合していない規定 (†)"),
    "unchecked_why": Text(
        "These rest, wholly or in part, on rules that are in none of the papers and were not checked against the "
        "text of "
        "their standard. Confirm them before signing.",
        "次の値は、論文に記載がなく、規準の原文とも照合していない規定を含みます。承認の前に確認してください。",
    ),
    "reading": Text(
        "Formulas are in N and mm, with spans in m, loads in kN and moments in kN·m; a slab's section is 1000 mm wide. "
        "Values are computed unrounded and printed to five figures. "
        "Where five would not reproduce a result, the numbers "
        "put in have more.",
        "式の単位は N と mm (支間は m、荷重は kN、モーメントは kN·m) で、床版は幅 1000 mm あたりです。"
        "計算は丸めずに行い、有効数字 5 桁で表示します。5 桁では結果を再現できない式には、桁を増やして代入しています。",
    ),
    "disclaimer": Text(
        "slabcheck supports an engineer's judgement. It is no certified implementation of any standard.",
        "slabcheck は技術者の判断を補助するもので、規準への適合を認証されたプログラムではありません。",
    ),
}

SOURCES = {
    "Abe": Text(
        "Abe, Ono, Kiuchi, Takahashi, Onishi and Hisada (2020), "
        "取替RC床版の押抜きせん断耐荷力および疲労寿命推定法に関する実験研究",
        "阿部・小野・木内・高橋・大西・久田 (2020): 取替RC床版の押抜きせん断耐荷力および疲労寿命推定法に関する実験研究",
    ),
    "Kida": plain(
        "Kida, Abe, Sawano and Minakuchi, Estimate Equations of Transverse Shear Load-Carrying Capacity and Design "
        "Method "
        "of RC Slab of Highway Bridge"
    ),
    "Gao": Text(
        "Gao, Otsuka, Kajita and Yoshizawa, 耐震壁を有する門型RCラーメン橋脚のせん断耐力と曲げ耐力に関する検討",
        "高・大塚・梶田・吉澤: 耐震壁を有する門型RCラーメン橋脚のせん断耐力と曲げ耐力に関する検討",
    ),
    "Takeda": Text(
        "Takeda and Sato, 輪荷重走行試験におけるPC床版の疲労寿命予測に関する検討",
        "竹田・佐藤: 輪荷重走行試験におけるPC床版の疲労寿命予測に関する検討",
    ),
    "Minakuchi": Text(
        "Minakuchi, Abe, Sawano, Kida and Iwasaki, 伸縮継手通過時の動的影響を考慮したRC床版の設計曲げモーメント",
        "水口・阿部・澤野・木田・岩崎: 伸縮継手通過時の動的影響を考慮したRC床版の設計曲げモーメント",
    ),
    "JRA": Text(
        "Specifications for Highway Bridges (道路橋示方書), 2002 to 2012 editions, allowable stress design",
        "道路橋示方書 (2002～2012 年版、許容応力度設計法)",
    ),
    "JSCE": Text("Standard Specifications for Concrete Structures", "土木学会 コンクリート標準示方書"),
    "Miner": Text(
        "The linear damage rule. Its use for service life goes beyond the papers.",
        "線形累積損傷則。供用寿命への適用は論文の範囲外です。",
    ),
}
