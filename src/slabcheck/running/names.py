"""Result ids that the user types."""

from collections.abc import Iterable
from difflib import get_close_matches

from ..model.faults import usage
from ..model.text import Text

_UNKNOWN = Text("This command has no result {!r}. {}", "このコマンドの結果に {!r} はありません。{}")
_LISTED = Text("The header of --format csv lists the ids.", "ID は --format csv の見出しにあります。")


def refuse_unknown(option: str, name: str, known: Iterable[str]) -> None:
    ids = list(known)
    if name not in ids:
        close = ", ".join(get_close_matches(name, ids))
        hint = Text("Did you mean {}?", "{} ではありませんか。").fill(close) if close else _LISTED
        raise usage(option, _UNKNOWN.fill(name, hint))
