"""The words of a result: its command, status and verdict. The records that hold them are in `results`."""

from typing import Literal

Status = Literal["ok", "ng", "error"]
Verdict = Literal["ok", "ng", "error", "partial", "not_checked"]
Command = Literal["punching", "design", "impact", "fatigue", "sn", "pier", "check", "rank"]
DeckKind = Literal["rc", "pc", "other", "unknown"]
RankList = Literal["ranked", "survey", "other"]
Rows = list[dict[str, float | str | None]]
