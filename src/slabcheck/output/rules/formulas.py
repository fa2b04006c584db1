"""A † rule's formulas and numbers, as lines of text."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import cast

import numpy as np

from ...engine.branches import digest_of, whole_formula
from ...engine.conditions import Both, Comparison, Condition, Either, IsChosen, Not
from ...engine.declare import Quantity, unit_of
from ...engine.expression import Expr
from ...engine.operations import OPERATIONS
from ...engine.rules import FormulaRule, Rule, Series
from ...model.keys import key_of
from ...model.text import Lang, Text
from ...running.rules.catalogue import RuleDefinition
from ..layout.numbers import significant
from ..working.notation import Notation
from ..working.symbols import symbols_for

_MOST_BRANCHES = 4
"""A formula with more solves for something, and its rule's words say it better."""
_TABLE = Text("table", "表")
_SYMBOL = symbols_for("design")
_text = Notation().text

Branch = tuple[Expr, list[Expr]]
"""An expression without branches, and the conditions under which it holds."""


def _listed(numbers: Sequence[float] | float) -> str:
    return ", ".join(significant(float(number), 12) for number in np.ravel(numbers))


def _nodes(formula: Expr) -> list[Expr]:
    """Each once, parents first, also those in the definitions of its named parts."""
    seen, nodes = {id(formula)}, [formula]
    for node in nodes:
        nodes += [arg for arg in node.args if id(arg) not in seen]
        seen.update(map(id, node.args))
    return nodes


def _opposite(test: Expr) -> Expr:
    return Expr(OPERATIONS[test.op].opposite, True, test.args)


def _branches(node: Expr, lang: Lang) -> list[Branch]:
    """Each way through a formula. Its bands are in order, so that the nearest two bounds say which one is meant."""
    if node.op in ("symbol", "number"):
        return [(node, [])]
    if node.op == "table":
        return [(Expr("symbol", 0, symbol=f"{_TABLE(lang)}({_text(node.args[0])})"), [])]
    if node.op == "if":
        test, yes, no = node.args
        taken = [(own, [test, *more]) for own, more in _branches(yes, lang)]
        (following, more), *later = _branches(no, lang)
        return [*taken, (following, [_opposite(test), *more]), *later]
    return [
        (Expr(node.op, node.value, [own for own, _ in ways]), [held for _, more in ways for held in more])
        for ways in product(*(_branches(arg, lang) for arg in node.args))
    ]


def _with_conditions(line: str, conditions: Sequence[str]) -> str:
    return f"{line}  ({'; '.join(conditions)})" if conditions else line


def _equations(symbol: str, formula: Expr, when: Sequence[str], lang: Lang) -> Iterator[str]:
    """A line for each branch; then its named parts, and its tables."""
    nodes = _nodes(formula)
    parts = [(node.symbol, node.args[0], ()) for node in nodes if node.op == "symbol" and node.args]
    for name, definition, held in [(symbol, formula, when), *parts]:
        for own, conditions in _branches(definition, lang):
            yield _with_conditions(f"{name} = {_text(own)}", [*held, *map(_text, conditions)])
    for table in (node.args[1:] for node in nodes if node.op == "table"):
        pairs = zip(table[: len(table) // 2], table[len(table) // 2 :], strict=True)
        yield f"{_TABLE(lang)}: " + ", ".join(f"{_text(entry)} → {_text(value)}" for entry, value in pairs)


def _plainest(name: str) -> str:
    """What an alias stands for by its last rule; any other name is itself."""
    while isinstance(name, Quantity) and not name.symbol:
        name = cast(str, name.rules[-1].args[0])
    return name


class RuleFormulas:
    """`lines` has each formula once, whichever parts of the slab use it, and `symbols` what their symbols mean."""

    def __init__(self, definition: RuleDefinition, lang: Lang) -> None:
        self._lang = lang
        self.symbols: dict[str, str] = {}
        numbers = [f"{name}: {_listed(values)}" for name, values in definition.rule.numbers.items()]
        self.lines = numbers or list(dict.fromkeys(self._lines(definition)))

    def _symbol(self, name: str) -> str:
        """A key's or a quantity's symbol, whose meaning is then kept; or its label, if it has none."""
        name = _plainest(name)
        own = name.generic if isinstance(name, Quantity) else key_of(name)
        symbol, unit = _SYMBOL(name, own.symbol), unit_of(name)(self._lang)
        if symbol:
            self.symbols.setdefault(symbol, own.label(self._lang) + (f" ({unit})" if unit else ""))
        return symbol or own.label(self._lang)

    def _conditions(self, when: Condition) -> list[str]:
        """The choices and comparisons that tell a formula from the others. The edition is in the rule's id."""
        if isinstance(when, Both):
            return self._conditions(when.first) + self._conditions(when.second)
        if isinstance(when, Either):
            sides = self._conditions(when.first), self._conditions(when.second)
            return [Text(" or ", " または ")(self._lang).join(map(", ".join, sides))] if all(sides) else []
        if isinstance(when, IsChosen) and when.path != "standard":
            spellings = key_of(when.path).choices[when.choice]
            return [spellings[0] if spellings and self._lang == "ja" else when.choice]
        test = when.inner if isinstance(when, Not) else when
        if not isinstance(test, Comparison):
            return []
        compared = whole_formula(test.function, [self._symbol(name) for name in test.names])
        return [_text(compared if test is when else _opposite(compared))]

    def _lines(self, definition: RuleDefinition) -> Iterator[str]:
        for law in definition.rule.laws:
            yield from _equations(law.symbol, whole_formula(law.function, law.symbols), (), self._lang)
        shapes = set[str]()
        for quantity, rule in definition.quantities:
            yield from self._of_quantity(quantity, rule, shapes)
        for criterion in definition.criteria:
            value, bound = criterion.printed_sides
            if isinstance(value, str) and not isinstance(bound, str):
                yield f"{self._symbol(value)} {'≥' if criterion.at_least else '≤'} {_listed(bound)}"

    def _of_quantity(self, quantity: Quantity, rule: Rule, shapes: set[str]) -> Iterator[str]:
        """Nothing for a formula whose shape is among `shapes`, to which it is then added."""
        if not isinstance(rule, FormulaRule):
            if rule.value is not None:
                yield _with_conditions(f"{self._symbol(quantity)} = {_listed(rule.value)}", self._conditions(rule.when))
            return
        by_position = [f"x{k}" if isinstance(arg, str | Series) else arg for k, arg in enumerate(rule.args)]
        shape = whole_formula(rule.function, by_position)
        if digest_of(shape) in shapes or sum(node.op == "if" for node in _nodes(shape)) >= _MOST_BRANCHES:
            return
        shapes.add(digest_of(shape))
        own = self._symbol(quantity)
        args = [a.symbol if isinstance(a, Series) else self._symbol(a) if isinstance(a, str) else a for a in rule.args]
        yield from _equations(own, whole_formula(rule.function, args), self._conditions(rule.when), self._lang)
