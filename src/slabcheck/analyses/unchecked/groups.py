"""The editions that a rule is confirmed for, and the second-hand evidence that some rules have."""

from collections.abc import Mapping, Sequence

from ...engine.sources import Law, RuleGroup, UncheckedRule
from ...model.text import Text, joined, plain
from .. import sources

JRA_2012 = RuleGroup("jra-2012", Text("JRA 2012", "道示 H24"), edition="2012")
JRA_2017 = RuleGroup("jra-2017", Text("JRA 2017", "道示 H29"), edition="2017")
JSCE = RuleGroup("jsce", sources.JSCE.name)
JIS = RuleGroup("jis", sources.JIS.name)


def of_jra(
    id: str,
    en: str,
    ja: str,
    *evidence: Text,
    only: RuleGroup | None = None,
    key: str = "",
    numbers: Mapping[str, float | Sequence[float]] = {},
    laws: Sequence[Law] = (),
) -> UncheckedRule:
    """A rule of both editions of the Specifications for Highway Bridges, or of `only` one."""
    found = joined(evidence, Text("; ", "、")) if evidence else None
    groups = [only] if only else [JRA_2012, JRA_2017]
    return UncheckedRule(id, sources.JRA, groups, Text(en, ja), found, key, numbers, laws)


def kinki(page: str, common: bool = False) -> Text:
    """The design handbook of the ministry's Kinki Bureau, of about 2012."""
    part = Text("common part ", "共通編 ") if common else plain("")
    return Text("the Kinki Bureau's design handbook, {}{}", "近畿地方整備局 設計便覧 {}{}").fill(part, page)


def hyogo(page: str = "") -> Text:
    return Text("Hyogo Prefecture's technical rules{}", "兵庫県 土木技術管理規程集{}").fill(f" {page}".rstrip())


BOOK = Text("an extract of a 2017 calculation book", "平成29年版による設計計算書の抜粋")
