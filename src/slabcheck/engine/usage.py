"""Which input keys a result rests on, and why a key that was given is not used.

Both follow the declarations, and compute no more than their conditions need.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from ..model.columns import Mask, union
from ..model.keys import key_of
from ..model.text import Text
from .conditions import ALWAYS, Condition
from .declare import Analysis, Quantity, gathered
from .evaluator import Evaluator
from .rules import FormulaRule, Rule, Series
from .sources import RULES_KEY

Reason = tuple[Text, ...]

_REPLACED = Text("what it could give comes from other keys", "他のキーの値を使う")
_UNREAD = Text("no result of this kind of case rests on it", "この種類のケースの計算に関係しない")


def _lookups(evaluator: Evaluator, rule: Rule) -> Iterator[tuple[str, Mask]]:
    readers = (
        [arg.reads for arg in rule.args if isinstance(arg, Series)] if isinstance(rule, FormulaRule) else [rule.reads]
    )
    for reads in readers:
        yield from evaluator.keys_read_by(reads).items() if reads else ()


def _last_first(evaluator: Evaluator, names: Iterable[str]) -> Iterable[Quantity]:
    return reversed(gathered([evaluator.quantities.get(name, name) for name in names]).values())


def _read_by(evaluator: Evaluator, quantity: Quantity, open_: Mask) -> Iterator[tuple[str, Mask]]:
    for rule in quantity.rules:
        # A rule that waits on a value being known may or may not apply, so it closes no case.
        cases = open_ if rule.when.by_outcome else open_ & rule.when(evaluator)
        yield from (
            ((name, open_) for name in rule.when.names) if rule.when.by_outcome else rule.when.reads(evaluator, open_)
        )
        if cases.any():
            yield from ((arg, cases) for arg in rule.args if isinstance(arg, str))
            yield from ((path, cases & having) for path, having in _lookups(evaluator, rule))
        if not rule.when.by_outcome and not (open_ := open_ & ~cases).any():
            return


def keys_behind(evaluator: Evaluator, wanted: Mapping[str, Mask] | Iterable[tuple[str, Mask]]) -> dict[str, Mask]:
    """Every key that these names rest on, also through the conditions that pick their rules, by case."""
    reached: dict[str, Mask] = {}

    def reach(pairs: Iterable[tuple[str, Mask]]) -> None:
        for name, cases in pairs:
            reached[name] = reached[name] | cases if name in reached else cases

    reach(wanted.items() if isinstance(wanted, Mapping) else wanted)
    with np.errstate(all="ignore"):
        for quantity in _last_first(evaluator, reached):
            if (cases := reached.pop(quantity, None)) is not None and cases.any():
                reach(_read_by(evaluator, quantity, cases))
    return {path: cases for path, cases in reached.items() if cases.any()}


def _aims(analysis: Analysis) -> Iterator[tuple[Sequence[str], Condition]]:
    yield from analysis.results
    for criterion in analysis.criteria:
        yield criterion.names, criterion.when


def _asked(evaluator: Evaluator, analysis: Analysis, cases: Mask) -> Iterator[tuple[str, Mask]]:
    for names, when in _aims(analysis):
        yield from when.reads(evaluator, cases)
        if (where := cases & when(evaluator)).any():
            yield from ((name, where) for name in names)


def _describes(path: str) -> bool:
    """Names, notes, the rules file and options of the command enter no formula, and need not."""
    return path in ("format", RULES_KEY) or path.startswith("--") or key_of(path).descriptive


class UnusedKeys:
    """The given keys that no analysis of their case uses.

    `ran` are the analyses of this run, with their cases; a key that one of their warnings looks at is accounted for.
    `others` may be lazy: it is drawn on only while keys are left over.
    """

    def __init__(self, evaluator: Evaluator, ran: Sequence[tuple[Analysis, Mask]], others: Iterable[Analysis]) -> None:
        self.evaluator, self._ran, self._others = evaluator, ran, list[tuple[Analysis, Condition]]()
        self._reasons: dict[bytes, dict[str, Reason]] = {}
        computed = np.any([cases for _, cases in ran], axis=0)
        columns = evaluator.cases.columns
        self.keys = {path: column.given & computed for path, column in columns.items() if not _describes(path)}
        for analysis, cases in ran:
            self._strike(analysis, cases)
            self._strike_keys(pair for said in analysis.warnings for pair in said.when.reads(evaluator, cases))
        waiting = iter(others)
        while self.keys and (other := next(waiting, None)):
            self._others.append((other, other.applies))
            self._strike(other, other.applies(evaluator) & self.cases)

    @property
    def cases(self) -> Mask:
        return union(self.keys.values(), self.evaluator.cases.size)

    def _strike(self, analysis: Analysis, cases: Mask) -> None:
        if self.keys and cases.any():
            self._strike_keys(keys_behind(self.evaluator, _asked(self.evaluator, analysis, cases)).items())

    def _strike_keys(self, used: Iterable[tuple[str, Mask]]) -> None:
        for path, cases in used:
            if path in self.keys:
                self.keys[path] = self.keys[path] & ~cases
        self.keys = {path: cases for path, cases in self.keys.items() if cases.any()}

    @cached_property
    def _kinds(self) -> np.ndarray:
        """Cases that give the same keys, choices and counts have the same reasons, which are found once."""
        columns = self.evaluator.cases.columns.items()
        kinds = [c.data if key_of(path).choices or key_of(path).whole else c.given for path, c in columns]
        return np.array(kinds, float).T

    def why(self, row: int) -> dict[Reason, list[str]]:
        """One case's unused keys, by their reason. They are sorted, as the columns' order depends on the batch."""
        kind = self._kinds[row].tobytes()
        if kind not in self._reasons:
            # Only what ran on this case counts, so that its words do not depend on the others of its batch.
            own = [(analysis, ALWAYS) for analysis, cases in self._ran if cases[row]]
            with np.errstate(all="ignore"):
                self._reasons[kind] = _Obstacles(self.evaluator, row, [*own, *self._others]).fewest
        found: dict[Reason, list[str]] = {}
        for path in sorted(path for path, cases in self.keys.items() if cases[row]):
            found.setdefault(self._reasons[kind].get(path) or (_UNREAD,), []).append(path)
        return found


class _Obstacles:
    """For each name, the fewest facts that stand between it and a result of one case."""

    def __init__(self, evaluator: Evaluator, row: int, analyses: Sequence[tuple[Analysis, Condition]]) -> None:
        self._evaluator, self._row = evaluator, row
        self.fewest: dict[str, Reason] = {}
        self._facts_against: dict[Condition, Reason] = {}
        self._elsewhere = {fact for _, applies in analyses for fact in self._against(applies)}
        # Of equal reasons the last offered is kept, which so is that of what is declared first.
        for analysis, applies in reversed(analyses):
            for names, when in reversed(list(_aims(analysis))):
                self._follow(self._against(applies), names, when)
        for quantity in _last_first(evaluator, reversed(list(self.fewest))):
            if quantity in self.fewest:
                self._through(quantity)

    def _against(self, when: Condition) -> Reason:
        if when not in self._facts_against:
            holds = when.by_outcome or when(self._evaluator)[self._row]
            self._facts_against[when] = () if holds else tuple(when.facts(self._evaluator, self._row)) or (_UNREAD,)
        return self._facts_against[when]

    def _distance(self, facts: Reason) -> tuple[bool, int]:
        """A reason within an analysis that applies says more than that another does not apply."""
        return not self._elsewhere.isdisjoint(facts), len(facts)

    def _offer(self, name: str, facts: Reason) -> None:
        facts = tuple(dict.fromkeys(facts))
        if name not in self.fewest or self._distance(facts) <= self._distance(self.fewest[name]):
            self.fewest[name] = facts

    def _follow(self, before: Reason, names: Iterable[object], when: Condition) -> Reason:
        for name, facts in when.unread(self._evaluator, self._row):
            self._offer(name, (*before, *facts))
        against = self._against(when)
        for name in (name for name in names if isinstance(name, str)):
            self._offer(name, before + against)
        return against

    def _through(self, quantity: Quantity) -> None:
        before, overruled = self.fewest[quantity], False
        for rule in quantity.rules:
            against = self._follow(before, rule.args, rule.when)
            for path, having in _lookups(self._evaluator, rule):
                self._offer(path, before + against + (() if having[self._row] else (_REPLACED,)))
            if not (against or overruled or rule.when.by_outcome):
                before, overruled = (*before, *rule.when.facts(self._evaluator, self._row)), True
