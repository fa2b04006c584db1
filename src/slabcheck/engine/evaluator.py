"""The values of quantities over a batch of cases, computed when first asked for."""

from collections.abc import Callable, Mapping
from typing import Any, cast

import numpy as np

from ..formulas.number import Floats, Num
from ..model.cases import Cases
from ..model.columns import Mask
from ..model.keys import alternatives, key_of
from ..model.text import Text, plain
from ..model.units import unit_label
from .conditions import ALWAYS, Values
from .declare import Quantities, Quantity, gathered
from .remarks import Remark
from .rules import FormulaRule, LookupRule, Reads, Rule, Series
from .sources import DAGGER, NO_CLAUSES, RULES_KEY, Clauses, ConfirmedRules, Source, cited, unchecked_in

UNDEFINED = Remark("", ALWAYS, Text("The formula has no finite value here.", "この入力では式が有限の値にならない。"))


def _missing(path: str) -> Remark:
    key, unit, other = key_of(path), unit_label(path), ", ".join(alternatives(path))
    example = Text(' such as "D16@125"', '、例 "D16@125"') if key.kind == "spaced" else plain("")
    text = Text("{0} is needed ({1}{2}{3}){4}.", "{0}({1}{2}{3}){4}が必要である。").fill(
        path,
        Text(key.label.en[0].lower() + key.label.en[1:], key.label.ja),
        Text(", in {}", "、{}").fill(unit) if unit.en else "",
        example,
        Text(", or else {}", "または {} ").fill(other) if other else "",
    )
    return Remark(path, ALWAYS, text)


class Evaluator:
    """Gives the values of any key or quantity for a batch, and knows which rule gave each and why one is missing."""

    def __init__(self, cases: Cases, quantities: Quantities) -> None:
        self.cases, self.quantities = cases, dict(quantities)
        self.applied: dict[str, list[tuple[Rule, Mask]]] = {}
        """For each quantity, in an order in which they can be computed, the cases that each rule served."""
        self._chosen: dict[str, list[tuple[Rule, Mask]]] = {}
        self._values: dict[str, Floats] = {}
        self._unrefused: dict[str, Floats] = {}
        self._refused: dict[str, dict[Remark, Mask]] = {}
        self._reasons: dict[str, dict[Remark, Mask]] = {}
        self._once: dict[Callable[[Values], Any], Any] = {}
        self._keys_read: dict[Reads, Mapping[str, Mask]] = {}

    def __getitem__(self, name: str) -> Floats:
        if name not in self._values:
            if self._is_quantity(name):
                with np.errstate(all="ignore"):
                    self._compute(str(name))
            else:
                self._values[name] = self.cases.numbers(name)
        return self._values[name]

    def _is_quantity(self, name: str) -> bool:
        """A quantity that the evaluator was not given is learnt on first use."""
        if isinstance(name, Quantity) and name not in self.quantities:
            self.quantities |= gathered([name]) | self.quantities
        return name in self.quantities

    def once(self, compute: Callable[[Values], Any]) -> Any:
        """Share one solution between the quantities that are read from it."""
        if compute not in self._once:
            self._once[compute] = compute(self)
        return self._once[compute]

    def keys_read_by(self, reads: Reads) -> Mapping[str, Mask]:
        """The keys that a lookup reads beside its arguments, found once for the batch."""
        if reads not in self._keys_read:
            self._keys_read[reads] = reads(self.cases)
        return self._keys_read[reads]

    def lacking(self, name: str) -> Mask:
        if self._is_quantity(name) or key_of(name).kind == "number":
            return np.isnan(self[name])
        column = self.cases.column(name)
        return ~column.known & (column.given | (key_of(name).default is None))

    def chosen(self, name: str) -> list[tuple[Rule, Mask]]:
        """The rules of a quantity that apply, each with its cases. This computes no more than their conditions need."""
        if name not in self._chosen:
            open_, found = np.ones(self.cases.size, bool), []
            for rule in self.quantities[name].rules:
                if open_.any() and (cases := open_ & rule.when(self)).any():
                    found.append((rule, cases))
                    open_ = open_ & ~cases
            self._chosen[name] = found
        return self._chosen[name]

    def rule_of(self, name: str, row: int) -> Rule:
        return next(rule for rule, cases in self.chosen(name) if cases[row])

    def resolved(self, name: str, row: int) -> str:
        """What an alias stands for in one case; any other name is itself."""
        while name in self.quantities and not self.quantities[name].symbol:
            name = cast(str, self.rule_of(name, row).args[0])
        return name

    def _compute(self, name: str) -> None:
        quantity, values = self.quantities[name], np.full(self.cases.size, np.nan)
        for rule, cases in self.chosen(name):
            # A formula's branches can hide a NaN, so a case that lacks an argument is left out beforehand.
            for arg in rule.args:
                if isinstance(arg, str):
                    cases = cases & ~self.lacking(arg)
            if cases.any():
                computed = rule.function(self) if isinstance(rule, LookupRule) else self._evaluate(rule, cases)
                values = np.where(cases & np.isfinite(computed), computed, values)
        self._values[name], self.applied[name] = values, self.chosen(name)
        self._refused[name] = {refusal: refusal.when(self) for refusal in quantity.unless}
        self._unrefused[name] = values
        for cases in self._refused[name].values():
            self._values[name] = np.where(cases, np.nan, self._values[name])

    def _evaluate(self, rule: FormulaRule, cases: Mask) -> Num:
        series = next((arg for arg in rule.args if isinstance(arg, Series)), None)
        if series is None:
            return rule.function(*(self[arg] if isinstance(arg, str) else arg for arg in rule.args))
        values = np.full(self.cases.size, np.nan)
        for items, rows in self.once(series.lists).groups(cases):
            args = [
                arg.get(items, self, rows)
                if isinstance(arg, Series)
                else self[arg][rows, None]
                if isinstance(arg, str)
                else arg
                for arg in rule.args
            ]
            values[rows] = rule.function(*args)[..., 0]
        return values

    def reasons(self, name: str) -> dict[Remark, Mask]:
        """Why cases have no value. A key that was given a bad value is left out, as it is reported already."""
        if name not in self._reasons:
            self._reasons[name] = self._find_reasons(name) if self.lacking(name).any() else {}
        return self._reasons[name]

    def _find_reasons(self, name: str) -> dict[Remark, Mask]:
        open_ = self.lacking(name)
        if name not in self.quantities:
            return {_missing(name): open_ & ~self.cases.has(name)}
        found: dict[Remark, Mask] = {}
        for refusal, cases in self._refused[name].items():
            found[refusal] = open_ & cases
            open_ = open_ & ~cases
        unexplained = open_ & ~self.cases.invalid
        for rule, cases in self.applied[name]:
            for arg in (arg for arg in rule.args if isinstance(arg, str)):
                unexplained = unexplained & ~(cases & self.lacking(arg))
                for reason, inherited in self.reasons(arg).items():
                    found[reason] = found.get(reason, False) | (inherited & cases & open_)
        found[UNDEFINED] = found.get(UNDEFINED, False) | unexplained
        return {reason: cases for reason, cases in found.items() if cases.any()}

    def clauses(self, row: int) -> Clauses:
        """The † rules that are confirmed for one case."""
        office = self.cases.value(RULES_KEY, row)
        return office.clauses[self.cases.value("standard", row)] if isinstance(office, ConfirmedRules) else NO_CLAUSES

    def is_unconfirmed(self, source: Source, row: int) -> bool:
        return any(rule not in self.clauses(row) for rule in unchecked_in(source))

    def words(self, remark: Remark, row: int) -> Text:
        """A remark with its values put in. A refusal may quote the very value that it refuses."""
        text, columns = self.template(remark, row), [(name, self[name]) for name in remark.names]
        return text.fill(*(float(self._unrefused.get(name, own)[row]) for name, own in columns)) if columns else text

    def template(self, remark: Remark, row: int) -> Text:
        """A remark's words before its values are put in. Where its rules are confirmed, their clauses replace its †."""
        rules = unchecked_in(remark.source)
        if not rules or self.is_unconfirmed(rules, row):
            return remark.text
        clauses = cited(rules, self.clauses(row))
        # A clause is a user's text, and must stay text when the values are put in.
        safe = [text.replace("{", "{{").replace("}", "}}") if remark.names else text for text in clauses]
        return Text(*(words.replace(DAGGER, f" ({clause})") for words, clause in zip(remark.text, safe, strict=True)))

    def used_by(self, wanted: dict[str, Mask]) -> dict[str, Mask]:
        """Every name that these values were computed from, by case, in the order of computing."""
        used = {name: cases & ~self.lacking(name) for name, cases in wanted.items()}
        for name in reversed(self.applied):
            for rule, cases in self.applied[name] if name in used else ():
                for arg in rule.args:
                    if isinstance(arg, str):
                        used[arg] = used.get(arg, False) | (used[name] & cases)
        order = [name for name in used if name not in self.applied] + [name for name in self.applied if name in used]
        return {name: used[name] for name in order if used[name].any()}
