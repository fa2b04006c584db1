"""Blocks as GitHub-flavoured Markdown, in which a user's text stays text."""

import re
from collections.abc import Iterable

from ..files.stream import Stream, one_line
from .blocks import Block, Paragraph, Table


def _escaped(text: str) -> str:
    text = re.sub(r"([\\`*\[\]|~$]|(?<!\w)_|_(?!\w)|^[#+-](?=[ #]))", r"\\\1", one_line(text).replace("&", "&amp;"))
    return text.replace("<", "&lt;").replace(">", "&gt;")


def _table(block: Table) -> str:
    def line(cells: Iterable[str]) -> str:
        return f"| {' | '.join(cells)} |"

    aligned = (":--" if block.holds_words(k) else "--:" for k in range(len(block.headings)))
    # Markdown cannot span columns, so each heading has its spanning headers before it.
    spans = block.spans or [()] * len(block.headings)
    headings = (" / ".join((*above, own)) for above, own in zip(spans, block.headings, strict=True))
    lines = [line(_escaped(heading).strip() for heading in headings), line(aligned)]
    for cells, tone in block.rows:
        bold = "**" if tone in ("bad", "strong") else ""
        lines.append(line(f"{bold}{_escaped(cell.strip())}{bold}" if cell.strip() else "" for cell in cells))
    return (f"### {_escaped(block.title)}\n\n" if block.title else "") + "\n".join(lines)


def _whole(text: str, stream: Stream) -> str:
    """What the encoding lacks becomes a character reference, which Markdown shows as that character."""
    return "".join(f"&#{ord(sign)};" if stream.loses(sign) else sign for sign in text) if stream.loses(text) else text


def draw(blocks: Iterable[Block], stream: Stream) -> None:
    parts = []
    for block in blocks:
        if isinstance(block, Table):
            parts.append(_table(block))
        elif isinstance(block, Paragraph):
            text = _escaped(f"{block.lead.strip(' -')} {block.text}".strip())
            parts.append(f"- {text}" if block.lead else f"**{text}**" if block.tone in ("bad", "strong") else text)
        else:
            parts.append(f"```text\n{block.text}\n```")
    stream.write("\n\n".join(part if part.startswith("```") else _whole(part, stream) for part in parts) + "\n")
