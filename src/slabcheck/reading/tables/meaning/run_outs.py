"""Tells from a remark whether a specimen failed. Only a whole cell or a whole clause counts, never a part of a word."""

import re
from functools import lru_cache
from typing import Literal

from ...values.typed import fold, narrow

_CLAUSE_END = re.compile(r"[;:/()\[\]\n]|[,.](?![0-9])|(?<![ -~]) +| +(?![ -~])|の?ため|ので|により|につき")
_WHEN = r"(?:[0-9.,×x^万百千億]+回(?:走行|載荷)?(?:まで|後|時点|時)?(?:でも|で|も|に)?)?"
_WHEN_IN_ENGLISH = r"(?:(?:at|after)[0-9.,×x^e]+(?:million)?(?:cycles|passes)?)?"
_STOPPED = "(?:で|にて|のまま)?(?:試験|載荷)?を?(?:終了|中止|打ち?切り?)?"
RUN_OUT = re.compile(
    "[未非]破壊|(?:疲労)?破壊(?:せず|しない|しなかった|していない|なし|無し?|(?:には?)?至ら(?:ず|ない|なかった))|打ち?切り?"
    "|ランアウト|run-?out|unbroken|survived|censored|no(?:failure|fracture)|not(?:failed|broken)|didnot(?:fail|break)"
)
_SURVIVED = re.compile(f"{_WHEN}(?:{RUN_OUT.pattern}){_STOPPED}{_WHEN_IN_ENGLISH}")
_FAILED = re.compile(
    f"{_WHEN}(?:押し?抜き?|せん断|曲げ|疲労|陥没)*破壊(?:した|あり|有り?|に至った|に至る)?{_STOPPED}"
    f"|(?:punching|shear|flexural|fatigue)*(?:failed|failure|fractured?|broken?)(?:in[a-z]+)?{_WHEN_IN_ENGLISH}"
)
_INSPECTION = re.compile("非破壊(?:検査|試験|調査|計測|測定)")
_ABOUT_FAILURE = re.compile("壊|破断|打ち?切|中止|中断|継続中|fail|fractur|brok|run-?out|surviv|censor|stopped|suspend")

Remarked = Literal["failed", "unbroken", "unclear"]


@lru_cache(maxsize=4096)
def remark_on_failure(cell: str) -> Remarked | None:
    """Say what a remark tells of a specimen's failure. None if it is about something else."""
    clauses = [_INSPECTION.sub("検査", fold(clause)) for clause in _CLAUSE_END.split(narrow(cell[:500]))]
    survived, failed = (any(map(pattern.fullmatch, clauses)) for pattern in (_SURVIVED, _FAILED))
    if survived != failed:
        return "unbroken" if survived else "failed"
    return "unclear" if any(map(_ABOUT_FAILURE.search, clauses)) else None


def outcome_in(cell: str) -> str | None:
    """The choice of `test.outcome` that a remark plainly states."""
    said = remark_on_failure(cell)
    return None if said == "unclear" else said
