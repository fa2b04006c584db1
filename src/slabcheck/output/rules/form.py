"""The form on which an office confirms the † rules. What a file already holds is only ever added to."""

import datetime
import re
from collections.abc import Iterator, Sequence

from ...model.results import Rule
from ...model.text import Lang, Text
from ...model.version import RULES_FORMAT
from ...reading.toml.office_rules import RulesDocument
from ..layout.widths import wrapped
from .listing import legend, provenance, record

_WIDTH = 110
_HEAD = Text(
    """\
# slabcheck's rules that were not checked against the text of their standard. Compare each with your copy.
# If it agrees: remove the # before agrees, and fill in the clause and your name. It then loses its †.
# If it differs: write agrees = false. Every result that rests on it then warns.
# The clause is printed after the standard's name, so write only the part and the number.
# Leave the fingerprint: it tells whether a later version has changed the rule.
# Name this file at the top of an input, as rules = "office-rules.toml", or with --rules.
""",
    """\
# slabcheck が規準の原文と照合していない規定の確認票です。お手元の規準と比べてください。
# 一致する場合: agrees の前の # を消し、clause (条項) と checked_by (確認者) を記入します。† が外れます。
# 異なる場合: agrees = false とします。その規定による結果すべてに警告が出ます。
# 条項は規準名に続けて表示するため、編と番号だけを書きます。
# fingerprint は、後の版で規定が変わったかどうかを調べるものです。そのままにしてください。
# このファイルは、入力ファイルの先頭に rules = "office-rules.toml" と書くか、--rules で指定します。
""",
)
_CHANGED = Text(
    'CHANGED. This rule now reads as below. Once you have checked that, set its fingerprint to "{}".',
    '【変更】この規定は次のように変わりました。確認したら、fingerprint を "{}" にしてください。',
)


def _comment(text: str, indent: str = "") -> Iterator[str]:
    return (f"# {indent}{line}" for line in wrapped(text, _WIDTH) if line)


def _description(rule: Rule, lang: Lang) -> Iterator[str]:
    yield from _comment(f"{rule.standard}: {rule.words}")
    yield from (line for formula in rule.formulas for line in _comment(formula, "    "))
    yield from _comment(legend(rule, lang))
    yield from _comment(provenance(rule, lang))


def _blank_entry(rule: Rule, lang: Lang) -> list[str]:
    fields = ["# agrees = true", 'clause = ""', 'checked_by = ""', f"# date = {datetime.date.today()}"]
    return ["", *_description(rule, lang), f"[{rule.id}]", f'fingerprint = "{rule.fingerprint}"', *fields]


def changed_rules(existing: RulesDocument, lang: Lang) -> list[Rule]:
    """The rules of a form that are no longer as it shows them."""
    now = ((record(id, entry, lang), entry) for id, entry in existing.entries.items())
    return [rule for rule, entry in now if rule.fingerprint != entry.fingerprint]


def form(rules: Sequence[Rule], existing: RulesDocument | None, lang: Lang) -> str:
    """A new form; or an existing one, with a notice above each changed rule and with the rules that it lacks."""
    if existing is None:
        existing = RulesDocument(f"{_HEAD(lang)}format = {RULES_FORMAT}\n", {}, {})
    lines = re.split(r"\r*\n|\r", existing.text.rstrip("\r\n"))
    for rule in sorted(changed_rules(existing, lang), key=lambda rule: -existing.lines[rule.id]):
        if f'"{rule.fingerprint}"' not in "".join(_comments_above(lines, existing.lines[rule.id])):
            at = existing.lines[rule.id] - 1
            lines[at:at] = ["#", *_comment(_CHANGED.fill(rule.fingerprint)(lang)), *_description(rule, lang)]
    lines += (line for rule in rules if rule.id not in existing.entries for line in _blank_entry(rule, lang))
    return ("\r\n" if "\r\n" in existing.text else "\n").join([*lines, ""])


def _comments_above(lines: Sequence[str], line: int) -> Iterator[str]:
    for above in reversed(lines[: line - 1]):
        if not above.startswith("#"):
            return
        yield above
