"""Decodes files, in the encodings that Windows programs save."""

import codecs
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ...model.faults import BadValue
from ...model.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_BLOCK = 1 << 18
_FILLED_LINE = re.compile(r'[^\s,;|"\x1a][^\r\n]*')
_ESCAPED = Text(
    "In double quotes a backslash starts an escape, such as \\t. Write the path with / or in 'single quotes'.",
    "二重引用符の中では \\t などが制御文字になります。パスは / で区切るか、'単引用符' で囲んでください。",
)


class Encoding(NamedTuple):
    """The encoding of a text file, and what was counted while finding it."""

    name: str
    lines: int
    """How many lines hold more than separators."""


@contextmanager
def opening(path: Path, most: int) -> Iterator[None]:
    """Refuse what is no ordinary file of at most `most` bytes, and put the system's errors in plain words."""
    try:
        if any(sign < " " for sign in str(path)) and not os.path.exists(path):  # noqa: PTH110 - Path.exists may raise.
            raise BadValue(_ESCAPED)
        if not path.exists():
            raise BadValue(
                Text("There is no such file. Check the path.", "ファイルがありません。パスを確認してください。")
            )
        if not path.is_file():
            raise BadValue(
                Text("This is not a file. Name a saved file.", "ファイルではありません。ファイルを指定してください。")
            )
        if path.stat().st_size > most:
            text = Text(
                "The file is over the limit of {:,} MB. Split it.", "上限の {:,} MB を超えています。分割してください。"
            )
            raise BadValue(text.fill(most // 1_000_000))
        yield
    except OSError as error:
        text = Text("The file cannot be read ({}). Is it open elsewhere?", "読み込めません({})。他で開いていませんか。")
        raise BadValue(text.fill(error.strerror or error)) from None


def _candidates(start: bytes) -> tuple[str, ...]:
    for mark, name in _MARKS:
        if start.startswith(mark):
            return (name,)
    even, odd = start[::2].count(0), start[1::2].count(0)
    if even + odd > len(start) // 10:
        return ("utf-16-le" if odd > even else "utf-16-be",)
    # cp932 is what Japanese Windows calls Shift_JIS. Real exports hold characters that strict Shift_JIS lacks.
    return ("utf-8", "cp932")


def _too_long(most: int, line: int) -> BadValue:
    text = Text(
        "The line is over the limit of {:,} characters. Save the table with a row to a line.",
        "行が上限の {:,} 文字を超えています。1 行に 1 件の表として保存してください。",
    )
    return BadValue(text.fill(most), line)


def find_encoding(path: Path, longest: int | None = None) -> Encoding:
    """Find the first likely encoding that decodes the whole file. A line of over `longest` characters is refused."""
    furthest = 0
    with path.open("rb") as file:
        for name in _candidates(file.read(4096)):
            file.seek(0)
            decoder, feeds, filled, unended = codecs.getincrementaldecoder(name)(), 0, 0, ""
            try:
                while block := file.read(_BLOCK):
                    text = unended + decoder.decode(block)
                    if "\0" in text:
                        raise BadValue(Text("This is not a text file.", "テキストファイルではありません。"))
                    end = max(text.rfind("\n"), text.rfind("\r")) + 1
                    feeds, unended = feeds + text.count("\n"), text[end:]
                    filled += len(_FILLED_LINE.findall(text, 0, end))
                    if longest and len(unended) > longest:
                        raise _too_long(longest, feeds + 1)
                decoder.decode(b"", final=True)
            except UnicodeDecodeError as error:
                furthest = max(furthest, feeds + error.object[: error.start].count(b"\n"))
            else:
                return Encoding(name, filled + bool(_FILLED_LINE.search(unended)))
    text_ = Text(
        "The text is not UTF-8, UTF-16 or Shift_JIS (cp932). Save it as UTF-8.",
        "文字コードが UTF-8、UTF-16、Shift_JIS (cp932) のどれでもありません。UTF-8 で保存してください。",
    )
    raise BadValue(text_, furthest + 1)
