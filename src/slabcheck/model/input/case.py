"""A case: the keys at the top of a file, and its tables."""

import datetime
from typing import Literal

from .bridge import Bridge
from .deck import Deck
from .fields import InputTable, choice, number, path, text
from .laboratory import Test
from .loads import Impact, Traffic, Wheel
from .materials import Concrete, Steel
from .pier import Pier
from .rebar import Prestress, Rebar
from .settings import Factors, Limits, Options
from .slab import Repair, Slab


class Project(InputTable):
    """Words for the cover of the calculation book."""

    title: str | None = text(en="Project", ja="業務名", headers=("業務名称", "工事名"))
    client: str | None = text(en="Client", ja="発注者", headers=("発注者名",))
    company: str | None = text(en="Company", ja="受注者", headers=("受注者名", "設計会社"))
    date: str | datetime.date | None = text(en="Date", ja="作成年月日", help="Text, or a TOML date.", dated=True)


class Heading(InputTable):
    """The keys that stand above every table."""

    format: int = number(en="Format of the file", ja="書式", plausible=(1, 1e9), default=1)
    name: str | None = text(
        en="Name",
        ja="名称",
        help="Default: the file's name.",
        headers=("橋名", "橋梁名", "名前", "供試体", "供試体名", "供試体名称", "ケース名", "施設名"),
    )
    note: str | None = text(en="Note", ja="注記", help="Printed with the results.")
    basis: Literal["design", "measured"] = choice(
        en="Basis",
        ja="計算区分",
        spellings={"design": ("設計",), "measured": ("実測", "実験")},
        default="design",
        help="design applies partial factors and checks; measured is for tests.",
    )
    standard: Literal["2012", "2017"] = choice(
        en="Edition of the standard",
        ja="照査基準",
        spellings={"2012": ("H24", "平成24年", "平成24年版"), "2017": ("H29", "平成29年", "平成29年版")},
        default="2012",
        help="Of the Specifications for Highway Bridges: 2012 is by allowable stress, 2017 by partial factors.",
        headers=("照査示方書",),
    )
    rules: str | None = path(
        en="Rules file",
        ja="規定の確認票",
        help="Your office's record of the rules that it has checked, which `slabcheck rules -o` writes; relative to "
        "the file that names it.",
    )
    group: str | None = text(en="Group", ja="グループ", help="The cases of a group are averaged.")
    baseline: str | None = text(en="Baseline", ja="基準グループ", help="Another group, to compare this one with.")


class Case(Heading):
    """One slab or one pier. As a [[case]], it is the file with these keys replaced."""

    project: Project | None = None
    bridge: Bridge | None = None
    slab: Slab | None = None
    deck: Deck | None = None
    concrete: Concrete | None = None
    steel: Steel | None = None
    rebar: Rebar | None = None
    prestress: Prestress | None = None
    wheel: Wheel | None = None
    impact: Impact | None = None
    traffic: Traffic | None = None
    repair: Repair | None = None
    test: Test | None = None
    pier: Pier | None = None
    factors: Factors | None = None
    limits: Limits | None = None
    options: Options | None = None
