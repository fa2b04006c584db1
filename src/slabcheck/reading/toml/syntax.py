"""Parses TOML text, forgiving what a Japanese keyboard does to it."""

import re
import tomllib
from typing import Any

from ...model.faults import BadValue
from ...model.text import Text
from .. import limits
from ..values.typed import narrow, quoted

_STRINGS = r'''"""(?:[^"\\]|\\[\s\S]|"(?!""))*+"{3,5}|\'\'\'[\s\S]*?'{3,5}|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+\''''
# No string opens after a backslash. Trying each escaped quote of a string left open would take quadratic time.
STRING = rf"(?<!\\)(?:{_STRINGS})"
_KEPT = re.compile(rf"{STRING}|#.*")
_TYPED = (
    rf"""({STRING})|[#＃].*|["“”＂„]([^"“”＂„\n]*+)["“”＂]|['‘’＇]([^'‘’＇\n]*+)['‘’＇]|([^\x20-\x7e\n])"""
    r"|\b(True|TRUE|False|FALSE)\b"
)
_DOTTED = re.compile(rf"\.(?:[^.,=\n\[\]{{}}]*+\.){{{limits.NESTING}}}")
_DIGITS = 1000
_LONG_NUMBER = re.compile(rf"(?<![0-9a-fA-F_])[0-9a-fA-F_]{{{_DIGITS}}}")

_MENDS = {
    "Cannot overwrite|Cannot declare|Duplicate|Cannot mutate|Cannot redefine": Text(
        "This key or table is given twice. Keep one.", "キーまたは表が重複しています。一つにしてください。"
    ),
    "Unescaped|hex value": Text(
        "Write a path with / or in 'single quotes'.", "パスは / で区切るか、'単引用符' で囲んでください。"
    ),
    "Unterminated|Illegal character '.n'|Expected \"'": Text("Close the quotes.", "引用符を閉じてください。"),
    "": Text(
        'Write key = value, with text in quotes ("D16@125") and numbers bare (2.5, 1655).',
        'キー = 値 の形で、文字列は引用符で囲み ("D16@125")、数値はそのまま (2.5、1655) 書きます。',
    ),
}
_BARE_HEADER = Text(
    'Keys are in English. Under [columns], put a header in quotes: "版厚(cm)" = "slab.thickness_cm".',
    'キーは英字で書きます。[columns] の見出しは引用符で囲みます: "版厚(cm)" = "slab.thickness_cm"',
)


def _retyped(match: re.Match[str]) -> str:
    string, double, single, wide, truth = match.groups()
    if string is not None:
        return string
    if double is not None:
        return f'"{double}"'
    if single is not None:
        return f"'{single}'"
    return narrow(wide) if wide else (truth or "").lower()


def _refuse_extremes(text: str) -> None:
    """Refuse what would overflow the parser's stack, or make a number that Python will not print."""
    bare, depth = _KEPT.sub(lambda kept: "s" + "\n" * kept[0].count("\n"), text), 0
    if long := _LONG_NUMBER.search(bare):
        message = Text(
            "A number has {:,} digits or more. Write one such as 2.5.",
            "{:,} 桁以上の数値です。2.5 のように書いてください。",
        )
        raise BadValue(message.fill(_DIGITS), bare.count("\n", 0, long.start()) + 1)
    for bracket in re.findall(r"[\[\]{}]", bare):
        depth += 1 if bracket in "[{" else -1
        if depth > limits.NESTING:
            break
    if depth > limits.NESTING or _DOTTED.search(bare):
        message = Text(
            "Nested deeper than the limit of {}. Close the brackets.", "入れ子が上限の {} 段を超えています。"
        )
        raise BadValue(message.fill(limits.NESTING))


def _refusal(text: str, reason: str) -> BadValue:
    """Add to the parser's reason the line that it means, and a mend."""
    lines = text.rstrip().split("\n")
    if found := re.search(r"at line (\d+)", reason):
        line = min(int(found[1]), len(lines))
    elif reason.startswith(("Unterminated", "Expected \"'''")) and (opened := _left_open(text)) >= 0:
        line = text.count("\n", 0, opened) + 1
    else:
        line = len(lines)
    written = lines[line - 1].strip()
    name, equals, _ = written.partition("=")
    if equals and not name.isascii() and name[0] not in "\"'":
        mend = _BARE_HEADER
    else:
        mend = next(mend for pattern, mend in _MENDS.items() if re.search(pattern, reason))
    message = Text("{} is not valid TOML ({}). {}", "{} は TOML として読めません ({})。{}")
    return BadValue(message.fill(quoted(written), reason.split(" (at ")[0][:80], mend), line)


def _left_open(text: str) -> int:
    """Find where a string of several lines opens and is never closed. Returns −1 if none does."""
    rest = (kept.start() for kept in _KEPT.finditer(text) if kept[0] in ('""', "''"))
    return next((start for start in rest if text[start : start + 3] in ('"""', "'''")), -1)


def parse_toml(text: str) -> tuple[dict[str, Any], str]:
    """Return the tree and the text that was parsed, which keeps the user's lines. Valid TOML is never altered."""
    text = re.sub(r"\r+\n?" if "\n" in text else r"\r", "\n", text)
    for last in (False, True):
        if last:
            text = re.sub(_TYPED, _retyped, text)
        try:
            _refuse_extremes(text)
            return tomllib.loads(text), text
        except BadValue:
            # Until it is retyped, a comment after a full-width ＃ looks like keys and brackets.
            if last:
                raise
        except ValueError as error:
            reason = str(error)
    raise _refusal(text, reason)
