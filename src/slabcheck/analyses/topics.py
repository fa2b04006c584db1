"""What checks and quantities are about. The book has a heading for each."""

from ..engine.placement import Topic
from ..model.text import Text

MATERIALS = Topic("materials", Text("Materials and limits", "材料定数と許容値"))
THICKNESS = Topic("thickness", Text("Slab thickness", "床版厚"))
LOADS = Topic("loads", Text("Loads", "荷重"))
MOMENTS = Topic("moments", Text("Design moments", "設計曲げモーメント"))
SECTION = Topic("section", Text("Sections", "断面諸元"))
STRESSES = Topic("stresses", Text("Stresses", "応力度の照査"), Text("Durability", "耐久性能"))
RESISTANCE = Topic(
    "resistance", Text("Resisting moments", "曲げ耐力の照査"), Text("Load-bearing performance", "耐荷性能")
)
DETAILING = Topic("detailing", Text("Detailing", "構造細目"))
QUANTITIES = Topic("quantities", Text("Quantities for a metre of bridge", "橋軸方向 1 m あたりの数量"))
PUNCHING = Topic("punching", Text("Punching shear", "押抜きせん断"))
FATIGUE = Topic("fatigue", Text("Fatigue", "疲労"))
PIER = Topic("pier", Text("Pier", "橋脚"))
RATIO_TO_TEST = Topic("ratio_to_test", Text("Calculated over tested", "計算値/実験値"))
"""A run gives the statistics of these."""
TESTED_LIFE = Topic("tested_life", Text("Passes of the test", "実験の走行回数"))
"""These are a life only where the steps ended in failure, so a group's mean takes no others."""
