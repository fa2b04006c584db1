"""A wrong name fails as it is declared, and whatever is declared can be printed."""

import ast
import re

import numpy as np
import pytest

from slabcheck.analyses import topics
from slabcheck.engine.conditions import ALWAYS, above, chose, has, lacks
from slabcheck.engine.declare import Analysis, Criterion, Quantity, ResultGroup
from slabcheck.engine.expression import Expr, lift
from slabcheck.engine.operations import OPERATIONS
from slabcheck.engine.remarks import remark
from slabcheck.engine.rules import FormulaRule, Series, formula, given, reading
from slabcheck.model.keys import KEYS, MODELS
from slabcheck.model.text import plain
from slabcheck.output.live import notation as spreadsheet
from slabcheck.output.live.terms import Cell, Term
from slabcheck.output.report.mathml import MathML
from slabcheck.output.report.omml import OfficeMath
from slabcheck.output.working.notation import Notation

from reference import ANALYSES
from support import ROOT

QUANTITIES = {id: quantity for analysis in ANALYSES for id, quantity in analysis.quantities.items()}


def quantity(*rules, **more):
    return Quantity(id="x_mm", symbol="x", label=plain("x"), rules=rules, **more)


def check(demand, key):
    return Analysis("design", (), (), criteria=[Criterion("c", plain("c"), demand, 1, (key,), (), topics.SECTION)])


@pytest.mark.parametrize(
    "declare",
    [
        lambda: has("deck.wind_kn_m"),
        lambda: lacks("decks"),
        lambda: chose("slab.zone", "girder end"),
        lambda: given("slab.spann_m"),
        lambda: reading("test.step"),
        lambda: quantity(formula(abs, "slab.spann_m")),
        lambda: quantity(formula(abs, "main_total_knm")),
        lambda: quantity(formula(abs, "slab.span_m", when=above("slab.thicknes_mm", 1))),
        lambda: quantity(warnings=[remark("w", above("y_mm", 1), "", "")]),
        lambda: quantity(unless=[remark("slab.spann_m", ALWAYS, "", "")]),
        lambda: Analysis("design", [ResultGroup(["slab.spann_m"])], ()),
        lambda: Analysis("design", (), (), notes=[remark("n", ALWAYS, "{}", "{}", "slab.spann_m")]),
        lambda: check("slab.spann_m", "slab.span_m"),
        lambda: check("slab.span_m", "slab.spann_m"),
    ],
)
def test_a_wrong_name_fails_at_once(declare):
    with pytest.raises(LookupError):
        declare()


def test_a_dagger_must_name_its_rule():
    with pytest.raises(ValueError, match="†"):
        remark("w", ALWAYS, "JRA asks it†.", "道示による†。")


def test_every_key_that_the_source_spells_out_exists():
    """In a message or a lookup too, where no declaration would find it. The readers also know older spellings."""
    tables = "|".join(path for path in MODELS if path and "." not in path)
    known, wrong = {*KEYS, *MODELS, "steel.sizes"}, []
    for room in ("analyses", "engine", "running", "output"):
        for path in (ROOT / "src/slabcheck" / room).rglob("*.py"):
            texts = (n.value for n in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(n, ast.Constant))
            names = (
                name for text in texts for name in re.findall(rf"(?a)(?<![\w.])(?:{tables})\.[a-z][\w.]*\w", str(text))
            )
            # A start of keys, such as deck.parapet, groups them.
            wrong += [(path.name, name) for name in names if not any(key.startswith(name) for key in known)]
    assert wrong == []


def test_no_two_quantities_share_an_id():
    seen = {}
    for analysis in ANALYSES:
        for own in analysis.quantities.values():
            for other in (own, *own.rests_on()):
                assert not isinstance(other, Quantity) or seen.setdefault(other.id, other) is other, other


def printed_in_every_notation(build):
    """`build` makes an expression from a function that gives symbols."""

    def cell(value):
        own = Cell(value)
        own.row = own.column = 0
        return own

    expression = lift(build(lambda value: Expr("symbol", value, symbol="x")))
    texts = [notation().text(expression) for notation in (Notation, MathML, OfficeMath)]
    live = build(cell)
    return all([*texts, spreadsheet.formula(live, "") if isinstance(live, Term) else "a constant"])


@pytest.mark.parametrize("name", [name for name in OPERATIONS if name != "sum"])
def test_every_operation_is_printed_in_every_notation(name):
    count = OPERATIONS[name].ufunc.nin if OPERATIONS[name].ufunc else 1
    assert printed_in_every_notation(lambda symbol: type(symbol(2.0)).combine(name, *map(symbol, (2.5, 1.5)[:count])))


def test_every_declared_formula_is_printed_in_every_notation():
    rules = [rule for own in QUANTITIES.values() for rule in own.rules if isinstance(rule, FormulaRule)]
    rules = [rule for rule in rules if not any(isinstance(arg, Series) for arg in rule.args)]
    assert len(rules) > 300
    for rule in rules:

        def build(symbol, rule=rule):
            return rule.function(*(symbol(k + 1.5) if isinstance(arg, str) else arg for k, arg in enumerate(rule.args)))

        assert printed_in_every_notation(build), rule.function


def test_an_operation_outside_the_table_fails():
    with pytest.raises(KeyError):
        printed_in_every_notation(lambda symbol: np.sin(symbol(1.0)))
