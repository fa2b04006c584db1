"""Every † rule, with the declarations that cite it, and the fingerprint that they give it."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property

import numpy as np

from ...analyses.fatigue import sn
from ...analyses.unchecked import design, materials, prestress
from ...engine.branches import digest, digest_of, whole_formula
from ...engine.conditions import Comparison, Condition, IsChosen
from ...engine.declare import Criterion, Quantity
from ...engine.remarks import Remark
from ...engine.rules import FormulaRule, Rule, Series
from ...engine.sources import RuleGroup, UncheckedRule, unchecked_in
from .. import check, rankable

_FINGERPRINT_LENGTH = 6


def _kind(arg: str | float | Series) -> str | float:
    """What an argument is, in any part of the slab."""
    return arg.generic.kind if isinstance(arg, Quantity) else arg.symbol if isinstance(arg, Series) else arg


def _tests_in(when: Condition) -> str:
    """The comparisons and choices of a condition. Whether a key is given is no part of a rule."""
    tests = set()
    for test in when.simplest():
        if isinstance(test, Comparison):
            tests.add(digest_of(whole_formula(test.function, [_kind(name) for name in test.names])))
        elif isinstance(test, IsChosen):
            tests.add(f"{test.path}={test.choice}")
    return ",".join(sorted(tests))


def _value_by(rule: Rule) -> str:
    if isinstance(rule, FormulaRule):
        return digest_of(whole_formula(rule.function, [_kind(arg) for arg in rule.args]))
    return "" if rule.value is None else f"{rule.value:.12g}"


class RuleDefinition:
    """What a † rule is in this version: the quantities, checks and messages that cite it."""

    def __init__(self, rule: UncheckedRule) -> None:
        self.rule = rule
        self.quantities: list[tuple[Quantity, Rule]] = []
        self.criteria: list[Criterion] = []
        self.remarks: list[Remark] = []

    def _facts(self) -> Iterator[str]:
        for name, numbers in self.rule.numbers.items():
            yield f"{name}={','.join(f'{number:.12g}' for number in np.ravel(numbers))}"
        if self.rule.numbers:
            return
        yield from (digest_of(whole_formula(law.function, law.symbols)) for law in self.rule.laws)
        for quantity, rule in self.quantities:
            if value := _value_by(rule):
                yield f"{_kind(quantity)}={value} if {_tests_in(rule.when)}"
        yield from (f"{_kind(own.demand)}<={_kind(own.limit)}" for own in self.criteria)
        yield from (f"{own.code} if {_tests_in(own.when)}" for own in self.remarks)

    @cached_property
    def fingerprint(self) -> str:
        """It changes with a number, a formula or a condition, and never with the words or the version of Python."""
        return digest("\n".join(sorted(set(self._facts()))))[:_FINGERPRINT_LENGTH]


def declared_rules() -> list[UncheckedRule]:
    modules = (design, prestress, materials)
    return [rule for module in modules for rule in vars(module).values() if isinstance(rule, UncheckedRule)]


@cache
def definitions() -> dict[UncheckedRule, RuleDefinition]:
    """A rule that is cited, and is not among `declared_rules`, is a `KeyError`."""
    found = {rule: RuleDefinition(rule) for rule in declared_rules()}
    analyses = (*check.ANALYSES, sn.ANALYSIS)
    quantities = (rankable.QUANTITIES | sn.ANALYSIS.quantities).values()
    for quantity in quantities:
        for rule in quantity.rules:
            for cited in unchecked_in(quantity.source_of(rule)):
                found[cited].quantities.append((quantity, rule))
    for criterion in (criterion for analysis in analyses for criterion in analysis.criteria):
        for cited in unchecked_in(criterion.source):
            found[cited].criteria.append(criterion)
    remarks = [own for quantity in quantities for own in (*quantity.unless, *quantity.warnings)]
    remarks += [own for analysis in analyses for own in (*analysis.refuses, *analysis.warnings, *analysis.notes)]
    for remark in remarks:
        for cited in unchecked_in(remark.source):
            found[cited].remarks.append(remark)
    return found


def entry_id(group: RuleGroup, rule: UncheckedRule) -> str:
    """The id of one rule of one edition, such as `jra-2017.continuous_moment`."""
    return f"{group.id}.{rule.id}"


@cache
def entries() -> dict[str, tuple[RuleGroup, UncheckedRule]]:
    """Every rule of every edition by its id, an edition at a time."""
    pairs = [(group, rule) for rule in declared_rules() for group in rule.groups]
    order: Sequence[str] = list(dict.fromkeys(group.id for group, _ in pairs))
    return {entry_id(*pair): pair for pair in sorted(pairs, key=lambda pair: order.index(pair[0].id))}
