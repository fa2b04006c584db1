"""The command that shows how a table would be read, and writes a map of its columns."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

from typer import Argument

from ..model.faults import usage
from ..model.text import Lang, Text
from ..output.files.stream import one_line, refuse_existing, replacing
from ..reading.inputs import Inputs
from .console import speaking
from .delivery import opened
from .help import japanese, said
from .options import Language, Mappings, Sheet, option, split_mappings

if TYPE_CHECKING:
    from ..reading.tables.preview import TablePreview

_TABLE = said("A table of cases or of axles.", "ケースの表、または軸重の表。")
_FILES = said(
    "The files that will go with it. They say whether it is of whole decks, and may map columns.",
    "一緒に使うファイル。床版全体かどうかの判断と、[columns] に使います。",
)
_MAP = option(
    "MAP.toml",
    "Write a [columns] table with every header. Nothing is overwritten.",
    "全見出しの [columns] を保存します。上書きはしません。",
    "-o",
    "--output",
)
_MAP_HEAD = Text(
    '# What each column of {0} is: a key, or "carry" to pass it through unread.\n'
    '# A mapped column is never warned of, so check each entry under a comment. "?" maps nothing.\n',
    '# {0} の各列の内容です。キーを書くか、読まずに引き継ぐなら "carry" とします。\n'
    '# 指定した列には警告が出ないため、コメント付きの行は確認してください。"?" は未指定と同じです。\n',
)
_WROTE = Text(
    "Wrote {0}. Correct it, then name it beside your other files: slabcheck check {0} --cases {1}",
    "{0} を保存しました。修正して、他のファイルと並べて指定します: slabcheck check {0} --cases {1}",
)


def _map(found: "TablePreview", lang: Lang) -> str:
    """Write the `[columns]` table, with the reason over each entry that is in doubt."""
    import tomli_w

    lines = [_MAP_HEAD.fill(one_line(found.account.file))(lang), "[columns]"]
    for column, (header, key) in zip(found.account.columns, found.mappings, strict=True):
        is_in_doubt = key == "?" or column.outcome not in ("read", "carried")
        comments = [column.header * (header != column.header), column.reason * is_in_doubt]
        lines += [f"# {one_line(comment)}" for comment in comments if comment]
        lines.append(tomli_w.dumps({header: key}).rstrip("\n"))
    return "\n".join(lines) + "\n"


@japanese("表の各列をどう読むかを、理由と先頭のセルとともに示します。-o で列の対応表を保存します。")
def columns(
    table: Annotated[Path, Argument(metavar="TABLE", help=_TABLE)],
    files: Annotated[list[str] | None, Argument(metavar="FILE", help=_FILES)] = None,
    sheet: Sheet = None,
    column: Mappings = None,
    format: Annotated[
        Literal["table", "json", "markdown"] | None,
        option("table|json|markdown", "Default: table.", "出力形式。既定は table です。"),
    ] = None,
    lang: Language = None,
    output: Annotated[Path | None, _MAP] = None,
) -> None:
    """Show what each column of a table would be read as, why, and its first cells. -o writes a map to correct and keep.

    Example: slabcheck columns ledger.csv -o map.toml
    """
    from ..output.views.columns import full_blocks
    from ..output.writers.json import write_json
    from ..output.writers.tables import draw

    with speaking(lang) as messages:
        if output and output.suffix.lower() != ".toml":
            raise usage("-o", Text("Name a file that ends in .toml.", ".toml のファイルを指定してください。"))
        if output:
            refuse_existing(output)
        inputs = Inputs(files or (), table, sheet=sheet, columns=split_mappings(column or ()))
        found = inputs.preview(messages.lang)
        with opened(None) as stream:
            if format == "json":
                account = found.account.model_dump()
                for entry, cells in zip(account["columns"], found.first_cells, strict=True):
                    entry["first_cells"] = cells
                write_json(json.dumps(account, indent=2, ensure_ascii=False) + "\n", stream)
            else:
                draw(full_blocks(found.account, found.first_cells, messages.lang), stream, format or "table")
        if output:
            with replacing(output) as stream:
                stream.write(_map(found, messages.lang))
            messages.say(_WROTE.fill(output, table))
