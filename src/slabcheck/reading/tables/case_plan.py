"""Which columns of a table of cases are read, where their headers alone do not settle it."""

import re
from collections.abc import Collection

from ...model.faults import BadValue
from ...model.keys import alternatives
from ...model.text import Text
from ..values.typed import fold
from . import words
from .cells import can_read, no_value
from .headers import SIZE, SPACING, TEST_LOAD, TEST_PASSES, case_column, is_part, mistyped, was_read
from .heading import Heading, weigh
from .meaning import LONGEST, Header
from .plan import Plan, Use

_SPAN, _YEAR = "slab.span_m", "traffic.opened_year"
_OF_A_DECK = ("deck.", "rebar.overhang.")
_IN_MANY_LEDGERS = ("standard", "slab.zone", "slab.environment", _YEAR, "repair.", *_OF_A_DECK)
"""Keys whose names a ledger may use for something else, such as grades of damage under 漏水."""

_SAY_WHICH = Text(
    'Say what it is with --column "{0}=KEY", or "{0}=carry" to carry it through.',
    '--column "{0}=キー" で内容を指定するか、"{0}=carry" で出力に引き継いでください。',
)


def _is_established(use: Use) -> bool:
    return use.mapped or use.meaning.established or (bool(use.fault) and was_read(use.heading.short))


def _ask(plan: Plan, heading: Heading, why: Text) -> None:
    plan.uses.pop(heading.at, None)
    mend = _SAY_WHICH.fill(words.one_line(heading.full))
    plan.refuse(heading, Text("{} {}", "{}{}").fill(why, mend))


def _other_members(plan: Plan) -> None:
    """支間 under 主桁 is a girder's, and so is a bare 支間 beside 床版支間."""
    for use in [use for use in plan.uses.values() if not use.mapped and use.meaning.key.kind != "text"]:
        *groups, word = (Header.of(name).word for name in use.heading.names)
        rivals = [other for other in plan.giving(use.path) if other is not use]
        if word == "支間" and "床版" not in groups and any("床版" in other.title for other in rivals):
            plan.leave(use)
        elif use.path.startswith(("deck.", "repair.")) or "." in word:
            continue
        elif foreign := [at for at, group in enumerate(groups) if words.OTHER_MEMBER.fullmatch(group)]:
            certain = foreign[-1] >= use.heading.guessed
            if word.startswith("床版") and not (certain and groups[foreign[-1]].startswith(("補", "歩道"))):
                continue
            if certain or rivals:
                plan.leave(use)
            elif use.path == _SPAN:
                _ask(plan, use.heading, Text("This may be a girder's span.", "主桁の支間かもしれません。"))
        elif use.path.endswith("cover_mm") and rivals and any(group.startswith("配力") for group in groups):
            plan.leave(use)


def _pairs(plan: Plan) -> None:
    """A bar's size needs its spacing."""
    for use in plan.giving(SPACING):
        left = plan.uses.get(max((h.at for h in plan.grid.headings[: use.heading.at] if h.names), default=-1))
        bars = left.path.removesuffix(SIZE) if left and left.meaning.key.kind in ("spaced", "compression") else ""
        if bars and not plan.giving(bars + SPACING) and use.meaning.unit != "m":
            plan.change(use._replace(meaning=use.meaning._replace(key=use.meaning.key._replace(path=bars + SPACING))))
    for use in plan.giving(SIZE, SPACING):
        del plan.uses[use.heading.at]
    for use in [use for use in plan.uses.values() if use.path.endswith((SIZE, SPACING)) and is_part(use.meaning.key)]:
        bars = use.path.removesuffix(SIZE).removesuffix(SPACING)
        other = (bars + SPACING,) if use.path.endswith(SIZE) else (bars + SIZE, bars)
        if plan.giving(use.path)[0] is not use:
            _ask(plan, use.heading, Text("Another column says the same.", "同じ内容の列がほかにあります。"))
        elif not plan.giving(*other) and plan.giving(bars):
            plan.leave(use)
        elif not plan.giving(*other):
            _ask(
                plan,
                use.heading,
                Text("Bars need both a size and a spacing.", "配筋には径と間隔の両方の列が必要です。"),
            )


def _may_be_of_a_test(plan: Plan, use: Use) -> bool:
    """荷重 is also the TL-20 that a bridge was designed for, and n a ratio of moduli."""
    sample = [fold(cell) for cell in plan.sample(use.heading.at) if not no_value(cell)]
    vague = Header.of(use.heading.short).word in ("n", "回数") and use.meaning.scale == 1
    number = "[>≧≥]?[0-9].." if vague else "[>≧≥]?[0-9]"
    return use.mapped or not (sample or vague) or any(re.match(number, cell) for cell in sample)


def _tests(plan: Plan) -> None:
    """A load and its passes are a test, and either alone is not."""
    loads, passes = (
        [use for use in uses if _may_be_of_a_test(plan, use)]
        for uses in (plan.giving(TEST_LOAD) or plan.giving("wheel.load_kn"), plan.giving(TEST_PASSES))
    )
    for use in plan.giving(TEST_LOAD, TEST_PASSES):
        if use not in (*loads, *passes):
            plan.leave(use)
    if not (loads and passes) or plan.giving("test.steps", "test.programme"):
        for use in plan.giving(TEST_LOAD, TEST_PASSES, "test.outcome"):
            if use.mapped and use.path != "test.outcome":
                plan.refuse(
                    use.heading,
                    Text("A test needs both a load and its passes.", "荷重と走行回数の両方の列が必要です。"),
                )
            elif use.path != "test.outcome" or not _is_established(use):
                plan.leave(use)
    else:
        for use in (*loads[1:], *passes[1:]):
            _ask(
                plan,
                use.heading,
                Text("A row can hold one load and its passes.", "1 行に書ける荷重と走行回数は 1 組です。"),
            )


def _later_names(plan: Plan, given: Collection[str]) -> None:
    """A name that format 1 began without must not change what an older table means."""
    paths = {*given, *(use.path for use in plan.uses.values())}
    is_deck = _SPAN not in paths and {"deck.girders", "deck.spacing_m"} <= paths
    repairs = any(path.startswith("repair.") for path in given) or any("補修" in u.title for u in plan.uses.values())
    for use in [use for use in plan.uses.values() if not _is_established(use) and not is_part(use.meaning.key)]:
        rivals = [other for other in plan.giving(use.path, *alternatives(use.path)) if other is not use]
        yields = any(_is_established(other) or (use.path == _YEAR and not other.spare) for other in rivals)
        if use.path.startswith(_OF_A_DECK) and not is_deck:
            plan.leave(use)
        elif use.path.startswith("repair.") and not repairs:
            text = Text(
                'It may be past work. For a repair to be made now, add --column "{}={}".',
                '過去の工事の記録かもしれません。これから行う補修なら --column "{}={}" を加えてください。',
            )
            plan.leave(use, text.fill(use.title, use.path))
        elif use.fault and (yields or use.path.startswith(_IN_MANY_LEDGERS)):
            plan.leave(use, None if yields else use.fault)
        elif use.path.startswith(_IN_MANY_LEDGERS) and not can_read(use.meaning, plan.sample(use.heading.at)):
            plan.leave(use, Text("Its cells are no values of {}.", "セルが {} の値ではありません。").fill(use.path))
        elif use.path == _YEAR:
            # Of several years, such as of building and of opening, the first counts.
            first = plan.giving(_YEAR)[0] is use and not any(map(_is_established, rivals))
            plan.change(use._replace(spare=not first, lenient=True))
        else:
            plan.change(use._replace(spare=yields, lenient=use.path == "slab.environment"))


def _one_each(plan: Plan) -> None:
    """A mapped column is the only one for its key, and of several for a text the first is read."""
    for use in [use for _, use in sorted(plan.uses.items()) if not use.mapped]:
        rivals = plan.giving(use.path)
        first = next(other for other in rivals if _is_established(other) == _is_established(use))
        if any(other.mapped for other in rivals) or (use.meaning.key.kind == "text" and first is not use):
            plan.leave(use)


def _not_understood(plan: Plan) -> None:
    """A column that may well be a key's is refused, as its key would take the default."""
    present = {use.path.removesuffix(SIZE) for use in plan.uses.values()}
    present |= {other for path in present for other in alternatives(path)}
    for heading in plan.unread():
        if heading.at in plan.settled or not heading.names or len(heading.full) >= LONGEST:
            continue
        upper = heading._replace(names=heading.names[:-1], unit="", guessed=0)
        path = (weigh(upper, case_column) or ("",))[0] if len(heading.names) > heading.guessed + 1 else ""
        if (
            "." in path[1:]
            and not path.startswith("project.")
            and path not in present
            and any(map(words.is_value, plan.sample(heading.at)))
        ):
            _ask(plan, heading, Text("This may be {}.", "{} かもしれません。").fill(path))
            continue
        try:
            guess = mistyped(heading.short, present)
        except BadValue:
            guess = None
        if guess:
            text = Text("This looks like {}. Correct the header.", "{} の誤りに見えます。見出しを直してください。")
            _ask(plan, heading, text.fill(guess))


def arrange_cases(plan: Plan, given: Collection[str]) -> None:
    """`given` are the keys that the files and the options give."""
    _other_members(plan)
    _one_each(plan)
    _pairs(plan)
    _tests(plan)
    _later_names(plan, given)
    _not_understood(plan)
