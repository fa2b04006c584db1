"""What an owner's ledger says of a bridge."""

from typing import Literal

from .fields import InputTable, choice, text


class Bridge(InputTable):
    """The bridge that a deck belongs to. These keys enter no formula: `rank` sorts a ledger by them."""

    type: str | None = text(
        en="Type of bridge",
        ja="上部構造形式",
        help="Such as 鋼I桁 or RC床版橋. It tells whether there is an RC deck. Several columns are read together.",
        headers=("橋梁の種類", "橋種", "構造形式", "上部工使用材料", "上部工構造形式"),
        in_parts=True,
    )
    deck: str | None = text(
        en="Kind of deck",
        ja="床版種別",
        help="RC, PC, steel or other. It wins over the type.",
        headers=("床版材料", "床版形式"),
    )
    grade: Literal["I", "II", "III", "IV"] | None = choice(
        en="Inspection grade",
        ja="判定区分",
        spellings={
            "I": ("1", "健全"),
            "II": ("2", "予防保全段階"),
            "III": ("3", "早期措置段階"),
            "IV": ("4", "緊急措置段階"),
        },
        help="Of the last inspection. IV is the worst.",
        headers=("点検記録_判定区分", "健全度", "健全性"),
        descriptive=True,
    )
