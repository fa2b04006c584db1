"""Applies an office's rules file to a run: confirmed rules lose their †, and doubted ones warn."""

from collections.abc import Iterator, Mapping
from copy import copy
from pathlib import Path

import numpy as np

from ...engine.outcome import AnalysisResult, BatchOutcome
from ...engine.remarks import CaseMessage, Message
from ...engine.sources import RULES_KEY, ConfirmedRules, RuleGroup, UncheckedRule
from ...model.cases import Cases, InputLayer
from ...model.columns import Index
from ...model.faults import Fault, InputError
from ...model.keys import key_of
from ...model.results import RuleState
from ...model.text import Text, plain
from ...reading.toml.office_rules import Entry, read_rules
from .catalogue import definitions, entries, entry_id
from .reliance import rules_behind

EDITIONS = tuple(key_of("standard").choices)

DISPUTED = Text(
    "{} records that the rule {} differs from the standard, and this result rests on it: {}{}",
    "{} には規定 {} が規準と異なると記録されており、この結果はその規定による: {}{}",
)
CHANGED = Text(
    "The rule {1} has changed since it was confirmed in {0}, and is marked † again. Check it anew.",
    "規定 {1} は {0} で確認した後に変更されたため、再び † を付けた。改めて確認すること。",
)
UNDECIDED = Text(
    "{} names who checked the rule {}, but has neither agrees = true nor false, so it keeps its †.",
    "{} の規定 {} には確認者があるが、agrees が true とも false とも書かれていないため、† は残る。",
)
WARNINGS = {"rule_disputed": DISPUTED, "rule_changed": CHANGED, "rule_undecided": UNDECIDED}
_OVERRIDE = Text(" {} overrides it.", "{} で置き換えられる。")


def state_of(rule: UncheckedRule, entry: Entry) -> RuleState:
    if entry.agrees:
        return "confirmed" if entry.fingerprint == definitions()[rule].fingerprint else "changed"
    return "unchecked" if entry.agrees is None else "disputed"


class OfficeRules(ConfirmedRules):
    """A rules file, with its `entries` by their ids. Reading one that has faults raises `InputError`."""

    def __init__(self, path: Path) -> None:
        self.entries = read_rules(path, entries()).entries
        clauses: dict[str, dict[UncheckedRule, Text]] = {edition: {} for edition in EDITIONS}
        for edition, group, rule, entry in _by_edition(self.entries):
            if state_of(rule, entry) == "confirmed":
                clauses[edition][rule] = plain("{} {}").fill(group.name, entry.clause)
        super().__init__(path, clauses)

    def entry_of(self, rule: UncheckedRule, edition: str) -> Entry:
        return self.entries.get(entry_id(rule.group_in(edition), rule), Entry())

    def doubts(self) -> Iterator[tuple[str, UncheckedRule, str, Text]]:
        """Each warning that a result must have if it rests on a rule: the edition, the rule, its code and words."""
        for edition, group, rule, entry in _by_edition(self.entries):
            codes = {"disputed": "rule_disputed", "changed": "rule_changed"}
            codes["unchecked"] = "rule_undecided" if entry.checked_by else ""
            if code := codes.get(state_of(rule, entry)):
                override = _OVERRIDE.fill(rule.key) if rule.key else ""
                yield edition, rule, code, WARNINGS[code].fill(self, entry_id(group, rule), rule.words, override)


def _by_edition(written: Mapping[str, Entry]) -> Iterator[tuple[str, RuleGroup, UncheckedRule, Entry]]:
    """Each entry, with every value of `standard` under which it holds."""
    for id, entry in written.items():
        group, rule = entries()[id]
        yield from ((edition, group, rule, entry) for edition in EDITIONS if rule.group_in(edition) == group)


def _read(path: Path) -> OfficeRules | tuple[Fault, ...]:
    try:
        return OfficeRules(path)
    except InputError as error:
        return error.faults


def load_rules(cases: Cases, read: dict[Path, OfficeRules | tuple[Fault, ...]]) -> None:
    """Put each file's content in the place of its name. A file with faults refuses the cases that name it.

    `read` keeps the files from batch to batch.
    """
    column, faults = cases.columns[RULES_KEY], dict[int, tuple[Fault, ...]]()
    values = list(column.values or ())
    for named, rows in column.groups(column.given):
        if named.path not in read:
            read[named.path] = _read(named.path)
        if isinstance(found := read[named.path], OfficeRules):
            values[column.data[rows[0]]] = found
        else:
            faults |= dict.fromkeys(rows.tolist(), found)
    cases.columns[RULES_KEY] = loaded = column._replace(values=values)
    layer = InputLayer(cases.size, {RULES_KEY: loaded}, copy(cases).place)
    cases.stack = [*cases.stack, (layer, np.arange(cases.size))]
    cases.add_findings(faults)


def _warnings(answer: AnalysisResult, office: OfficeRules, rows: Index) -> Iterator[CaseMessage]:
    cases, doubts = answer.evaluator.cases, list(office.doubts())
    resting = rules_behind(answer) if doubts else {}
    named = np.isin(np.arange(cases.size), rows)
    for edition, rule, code, text in doubts:
        if rule in resting and (warned := resting[rule] & named & cases.chose("standard", edition)).any():
            yield Message(code, text, beside_verdict=True).among(warned)


def warn_of_doubted_rules(outcome: BatchOutcome) -> None:
    """Every result that rests on a disputed, changed or undecided rule is told so."""
    column = outcome.cases.columns[RULES_KEY]
    for office, rows in column.groups(column.given):
        for answer in outcome.answers if isinstance(office, OfficeRules) else ():
            answer.case_warnings = [*answer.case_warnings, *_warnings(answer, office, rows)]
