"""The commands that write files or vouch for the others."""

import json
import sys
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Exit, Option

from ..model.faults import usage
from ..model.text import Text
from ..output.files.stream import Stream, refuse_existing, replacing
from ..reading.files.specimens import specimen_folder
from .console import speaking
from .options import Language


def init(
    file: Annotated[Path | None, Argument(help="Default: deck.toml, or pier.toml.", show_default=False)] = None,
    pier: Annotated[bool, Option("--pier", help="A wall pier, not a deck.")] = False,
    lang: Language = None,
) -> None:
    """Write a commented starter file that passes every check. Nothing is overwritten.

    Example: slabcheck init deck.toml
    """
    kind = "pier" if pier else "deck"
    with speaking(lang) as messages:
        target = file or Path(f"{kind}.toml")
        refuse_existing(target)
        with replacing(target) as stream:
            stream.write((Path(__file__).parent / "starters" / f"{kind}.{messages.lang}.toml").read_text("utf-8"))
        messages.say(
            Text("Wrote {0}. Next: slabcheck check {0}", "{0} を作りました。次は slabcheck check {0}").fill(target)
        )


def specimens(
    folder: Annotated[Path, Argument(metavar="DIR", help="It is made if need be.")] = Path("specimens"),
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


def schema() -> None:
    """Print the JSON Schema of an input file, for editors.

    Example: slabcheck schema > slabcheck.schema.json
    """
    from ..output.files.schema import schema as make
    from ..output.writers.json import write_json

    write_json(json.dumps(make(), indent=2, ensure_ascii=False) + "\n", Stream(sys.stdout))


def verify(format: Annotated[Literal["table", "json", "markdown"], Option()] = "table", lang: Language = None) -> None:
    """Recompute the papers' tables from the bundled specimens, and compare them with what is printed.

    Example: slabcheck verify --lang ja
    """
    from ..output.views.verify import as_json, blocks
    from ..output.writers.json import write_json
    from ..output.writers.tables import draw
    from ..running import verify as verifying

    with speaking(lang) as messages:
        comparisons, stream = verifying.verify(), Stream(sys.stdout)
        if format == "json":
            write_json(as_json(comparisons, messages.lang), stream)
        else:
            draw(blocks(comparisons, messages.lang), stream, format)
        raise Exit(int(not all(comparison.holds for comparison in comparisons)))
