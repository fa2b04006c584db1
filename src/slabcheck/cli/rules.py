"""The command that lists the † rules, and writes the form on which an office confirms them."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal

from typer import Exit

from ..engine.outcome import ERROR
from ..model.faults import BadValue, usage
from ..model.results import Rule
from ..model.text import Text
from ..model.version import FORMAT
from ..output.files.stream import replacing
from ..running.summary import Summary
from .console import Messages, speaking
from .delivery import opened, refuse_suffix, watched
from .help import japanese
from .options import Common, format_option

_WROTE = Text(
    "Wrote {0}: rules added {1}, kept {2}, changed since {3}. Fill it in, and name it with --rules {0}",
    "{0} を保存しました (追加 {1} 件、既存 {2} 件、うち変更 {3} 件)。記入して、--rules {0} で指定します。",
)
_CANNOT_ADD = Text(
    "Rules cannot be added to this file as it is laid out. Write a new form, and copy your entries into it.",
    "この書き方のファイルには規定を追加できません。新しい確認票を作り、記入した内容を写してください。",
)


def _write_form(found: Sequence[Rule], target: Path, messages: Messages) -> None:
    """An existing file must be a rules file, so that no other is ever replaced."""
    from ..output.rules.form import changed_rules, form
    from ..reading.toml.office_rules import read_rules
    from ..reading.toml.syntax import parse_toml
    from ..running.rules.catalogue import entries

    existing = read_rules(target, entries()) if target.exists() else None
    text = form(found, existing, messages.lang)
    try:
        parse_toml(text)
    except BadValue:
        raise usage(str(target), _CANNOT_ADD) from None
    with replacing(target) as stream:
        stream.write_utf8(text.encode())
    kept = existing.entries if existing else {}
    changed = changed_rules(existing, messages.lang) if existing else []
    messages.say(_WROTE.fill(target, sum(rule.id not in kept for rule in found), len(kept), len(changed)))


@japanese(
    "規準の原文と照合していない規定 (†) を示します。FILE があれば、その判定に使う規定だけです。"
    "-o FILE.toml で、確認結果を記入する確認票を作ります。既存の確認票には追加だけを行います。"
)
def rules(
    common: Common,
    format: Annotated[Literal["table", "json", "markdown"] | None, format_option("table|json|markdown")] = None,
) -> None:
    """List the rules marked †; with FILE, those behind its verdicts. -o FILE.toml writes a form to confirm them.

    Example: slabcheck rules deck.toml -o office-rules.toml
    """
    from ..output.rules.listing import all_rules, blocks, rules_of
    from ..output.writers.json import write_json
    from ..output.writers.tables import draw
    from ..running.rules.office import OfficeRules

    with speaking(common.lang) as messages:
        output, lang, summary = common.output, messages.lang, Summary()
        refuse_suffix(output, ".toml, .json, .md, .txt")
        suffix = output.suffix.lower() if output else ""
        if format and suffix == ".toml":
            raise usage("--format", Text("This cannot go with a form.", "確認票の作成とは併用できません。"))
        if common.files or common.cases or common.set or common.vary:
            inputs = common.inputs()
            found, paths = rules_of(watched(common.task("check", lang), inputs, summary, messages), lang), inputs.paths
        else:
            paths = {common.rules} if common.rules else set()
            found = all_rules(OfficeRules(common.rules) if common.rules else None, lang)
        if summary.exit_code == ERROR:
            raise Exit(ERROR)
        if output and suffix == ".toml":
            _write_form(found, output, messages)
            return
        with opened(output, paths) as stream:
            if (chosen := format or {".json": "json", ".md": "markdown"}.get(suffix, "table")) == "json":
                listed = {"format": FORMAT, "rules": [rule.model_dump() for rule in found]}
                write_json(json.dumps(listed, indent=2, ensure_ascii=False) + "\n", stream)
            else:
                draw(blocks(found, lang), stream, chosen)
