"""The † rules as records, and as a list to read."""

from collections.abc import Iterable, Iterator, Sequence

from ...engine.outcome import BatchOutcome
from ...engine.sources import RULES_KEY
from ...model.results import Rule, RuleState
from ...model.text import Lang, Text
from ...reading.toml.office_rules import Entry
from ...running.rules.catalogue import definitions, entries, entry_id
from ...running.rules.office import EDITIONS, OfficeRules, state_of
from ...running.rules.reliance import rules_behind_verdicts
from ..layout.blocks import Block, Paragraph
from .formulas import RuleFormulas

STATES: dict[RuleState, Text] = {
    "unchecked": Text("not checked (†)", "未確認 (†)"),
    "confirmed": Text("confirmed", "確認済み"),
    "disputed": Text("differs from the standard (†)", "規準と異なる (†)"),
    "changed": Text("changed since it was confirmed (†)", "確認後に変更 (†)"),
}
_WHERE = Text("Symbols: {}.", "記号: {}。")
_EVIDENCE = Text("Second-hand evidence: {}.", "間接的な根拠: {}。")
_FROM_MEMORY = Text("From memory.", "記憶による。")
_OVERRIDE = Text("{} overrides it.", "{} で置き換えられる。")
_NONE = Text("These results rest on no such rule.", "この結果に、規準と照合していない規定は使われていません。")


def record(id: str, entry: Entry, lang: Lang) -> Rule:
    group, rule = entries()[id]
    formulas = RuleFormulas(definitions()[rule], lang)
    return Rule(
        id=id,
        standard=group.name(lang),
        words=rule.words(lang),
        formulas=formulas.lines,
        symbols=formulas.symbols,
        evidence=rule.evidence(lang) if rule.evidence else None,
        key=rule.key or None,
        fingerprint=definitions()[rule].fingerprint,
        state=state_of(rule, entry),
        clause=entry.clause or None,
        checked_by=entry.checked_by or None,
        date=entry.date or None,
    )


def all_rules(office: OfficeRules | None, lang: Lang) -> list[Rule]:
    return [record(id, office.entries.get(id, Entry()) if office else Entry(), lang) for id in entries()]


def rules_of(outcomes: Iterable[BatchOutcome], lang: Lang) -> list[Rule]:
    """Those that the verdicts rest on. Where the cases' rules files differ, a rule is confirmed only if by all."""
    found: dict[str, Entry] = {}
    for outcome in outcomes:
        files = outcome.cases.column(RULES_KEY)
        for rule, cases in rules_behind_verdicts(outcome):
            for edition in EDITIONS:
                resting, id = cases & outcome.cases.chose("standard", edition), entry_id(rule.group_in(edition), rule)
                written = [office.entry_of(rule, edition) for office, _ in files.groups(resting)]
                for entry in written + [Entry()] * bool((resting & ~files.known).any()):
                    if id not in found or state_of(rule, found[id]) == "confirmed":
                        found[id] = entry
    return [record(id, found[id], lang) for id in entries() if id in found]


def provenance(rule: Rule, lang: Lang) -> str:
    """Where the rule is from, and the key that overrides it."""
    sentences = [_EVIDENCE.fill(rule.evidence) if rule.evidence else _FROM_MEMORY]
    sentences += [_OVERRIDE.fill(rule.key)] if rule.key else []
    return Text(" ", "")(lang).join(sentence(lang) for sentence in sentences)


def legend(rule: Rule, lang: Lang) -> str:
    meanings = Text("; ", "、")(lang).join(f"{symbol} {meaning}" for symbol, meaning in rule.symbols.items())
    return _WHERE.fill(meanings)(lang) if meanings else ""


def _state(rule: Rule, lang: Lang) -> str:
    written = ", ".join(filter(None, (rule.clause, rule.checked_by, rule.date)))
    return f"{rule.id}: {STATES[rule.state](lang)}" + (f"; {written}" if written else "")


def blocks(rules: Sequence[Rule], lang: Lang) -> Iterator[Block]:
    """A rule that two editions share stands once, under both of its ids."""
    shared: dict[object, list[Rule]] = {}
    for rule in rules:
        shared.setdefault(entries()[rule.id][1], []).append(rule)
    for editions in shared.values():
        first = editions[0]
        yield from (Paragraph(_state(rule, lang), "strong") for rule in editions)
        yield Paragraph(first.words, lead="  ")
        yield from (Paragraph(line, lead="    ") for line in first.formulas)
        yield from (Paragraph(text, "faint", "  ") for text in (legend(first, lang), provenance(first, lang)) if text)
    confirmed = sum(rule.state == "confirmed" for rule in rules)
    total = Text("{} rules, counted for each edition: {} confirmed.", "規定 {} 件 (版ごとに数える): 確認済み {} 件。")
    yield Paragraph((total.fill(len(rules), confirmed) if rules else _NONE)(lang))
