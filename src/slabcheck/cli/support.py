"""The commands that write files or vouch for the others."""

import json
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Exit

from ..model.faults import usage
from ..model.text import Text
from ..output.files.stream import refuse_existing, replacing
from ..reading.files.specimens import specimen_folder
from .console import speaking
from .delivery import opened, refuse_suffix
from .help import japanese, said
from .options import Language, Output, format_option


@japanese("論文の供試体と床版の入力例を書き出します。上書きはしません。")
def specimens(
    folder: Annotated[
        Path,
        Argument(
            metavar="DIR",
            help=said("It is made if need be. Default: specimens.", "なければ作ります。既定は specimens です。"),
        ),
    ] = Path("specimens"),
    lang: Language = None,
) -> None:
    """Copy out the papers' specimens and some example decks. Nothing is overwritten.

    Example: slabcheck specimens specimens
    """
    with speaking(lang) as messages:
        copies = {folder / path.name: path.read_bytes() for path in sorted(specimen_folder().glob("*.toml"))}
        new = {path: data for path, data in copies.items() if not (path.is_file() and path.read_bytes() == data)}
        for path in new:
            refuse_existing(path)
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise usage(
                str(folder),
                Text("The folder cannot be made ({}).", "フォルダーを作れません ({})。").fill(error.strerror),
            ) from None
        for path, data in new.items():
            with replacing(path) as stream:
                stream.write_utf8(data)
        messages.say(Text("{} specimens are in {}.", "{} 個の入力例が {} にあります。").fill(len(copies), folder))


@japanese("エディター用に、入力ファイルの JSON Schema を出力します。")
def schema(output: Output = None, lang: Language = None) -> None:
    """Print the JSON Schema of an input file, for editors.

    Example: slabcheck schema -o slabcheck.schema.json
    """
    from ..output.files.schema import schema as make
    from ..output.writers.json import write_json

    with speaking(lang):
        refuse_suffix(output, ".json")
        with opened(output) as stream:
            write_json(json.dumps(make(), indent=2, ensure_ascii=False) + "\n", stream)


@japanese("同梱の供試体から論文の表を計算し直し、掲載値と比べます。")
def verify(
    format: Annotated[Literal["table", "json", "markdown"] | None, format_option("table|json|markdown")] = None,
    lang: Language = None,
    output: Output = None,
) -> None:
    """Recompute the papers' tables from the bundled specimens, and compare them with what is printed.

    Example: slabcheck verify --lang ja
    """
    from ..output.views.verify import as_json, blocks
    from ..output.writers.json import write_json
    from ..output.writers.tables import draw
    from ..running import verify as verifying

    with speaking(lang) as messages:
        refuse_suffix(output, ".json, .md, .txt")
        chosen = format or {".json": "json", ".md": "markdown"}.get(output.suffix.lower() if output else "", "table")
        comparisons = verifying.verify()
        with opened(output) as stream:
            if chosen == "json":
                write_json(as_json(comparisons, messages.lang), stream)
            else:
                draw(blocks(comparisons, messages.lang), stream, chosen)
        raise Exit(int(not all(comparison.holds for comparison in comparisons)))
