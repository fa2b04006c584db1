"""The design conditions: once for all cases, then only what each case changes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from ...engine.outcome import BatchOutcome
from ...engine.usage import keys_behind
from ...engine.working import Symbols
from ...model.columns import Mask
from ...model.keys import KEYS, key_of, position_of
from ...model.text import Lang, Text
from ...model.units import unit_label
from ..working.symbols import symbols_for
from ..working.wording import shown_value
from .document import Block, BookColumn, BookTable, Span, Symbol, headed, row
from .scope import BookCase, BookCases

_WHEEL = "wheel.load_kn"
_ELSEWHERE = ("format", "name", "note", "project.", "rules")
_GROUPS = {
    Text("Standard", "適用基準"): ("basis", "standard", "options."),
    Text("Dimensions", "形状・寸法"): ("slab.", "deck.", "pier."),
    Text("Loads and traffic", "荷重・交通"): (
        *("wheel.", "--year", "impact.", "traffic.", "slab.dead_load", "slab.extra_dead", "slab.environment"),
        *("deck.parapet", "deck.collision", "deck.noise", "deck.wind", "pier.axial_load", "pier.lateral_load"),
    ),
    Text("The right side, where it differs", "右側 (左側と異なる条件)"): ("deck.right.",),
    Text("Materials", "材料"): ("concrete.", "steel."),
    Text("Bars", "配筋"): (
        *("rebar.", "slab.cover", "slab.centre_cover", "pier.column.rows", "pier.column.hoop"),
        *("pier.wall.vertical", "pier.wall.horizontal", "pier.wall.layers"),
    ),
    Text("Prestress", "プレストレス"): ("prestress.",),
    Text("Limits and factors", "許容値・係数"): ("limits.", "factors.", "slab.girder_factor"),
    Text("Repair", "補修"): ("repair.",),
    Text("Test", "試験"): ("test.", "group", "baseline"),
    Text("Others", "その他"): ("",),
}
"""A key goes where the longest start of its path is listed."""

_ITEM, _SYMBOL, _VALUE = Text("Item", "項目"), Text("Symbol", "記号"), Text("Value", "値")
_DEFAULT, _NOT_GIVEN = Text("default", "標準値"), Text("not given", "入力なし")


def _group(path: str) -> Text:
    return max((len(start), group) for group, starts in _GROUPS.items() for start in starts if path.startswith(start))[
        1
    ]


class _Stated(NamedTuple):
    words: str
    default: bool


def _resting_on(outcome: BatchOutcome, whole: bool) -> dict[str, Mask]:
    """The keys behind every result, or else behind the checks, with the cases that they are behind."""
    if whole:
        return keys_behind(outcome.evaluator, [pair for answer in outcome.answers for pair in answer.used.items()])
    sides = ((side, check.made) for check in outcome.checks for side in check.criterion.names)
    return keys_behind(outcome.evaluator, list(sides))


def _load_name(load: float, words: str) -> Text:
    """The moment formulas are those of the B live load, whose wheel is the key's default."""
    if load == KEYS[_WHEEL].default:
        return Text("B live load (B活荷重), T load of {}", "B活荷重 (T荷重 {})").fill(words)
    return Text("{}, in the formulas of the B live load", "{} (B活荷重の式に代入)").fill(words)


def _stated(case: BookCase, behind: Mapping[str, Mask], lang: Lang) -> dict[str, _Stated]:
    """What was given, and the defaults that the results rest on."""
    shown, found = case.result, {}
    given = shown.outcome.cases.given(shown.row)
    used = [path for path, cases in behind.items() if cases[shown.row]]
    for path in (*given, *used, "basis", *["standard"] * case.designed):
        if (value := shown.given(path)) is not None and not path.startswith(_ELSEWHERE):
            words = f"{shown_value(key_of(path), value, lang)} {unit_label(path)(lang)}".rstrip()
            if path == _WHEEL and case.designed:
                words = _load_name(float(shown.number(path)), words)(lang)
            found[path] = _Stated(words, path not in given)
    return found


def _in_order(paths: Iterable[str]) -> list[str]:
    return sorted(set(paths), key=lambda path: (position_of(path), path))


def _base(stated: Sequence[Mapping[str, _Stated]]) -> dict[str, _Stated]:
    """Each value that most of the cases have. It is marked as a default if it is one in any case."""
    base = {}
    for path in _in_order(path for own in stated for path in own):
        values = [own[path] for own in stated if path in own]
        words, count = Counter(value.words for value in values).most_common(1)[0]
        default = _Stated(words, True) in values
        if 2 * count > len(values if default else stated):
            base[path] = _Stated(words, default)
    return base


def _common(base: Mapping[str, _Stated], symbols: Symbols, lang: Lang) -> BookTable:
    rows = []
    for group in _GROUPS:
        keys = [key_of(path) for path in base if _group(path) == group]
        rows += [row(group(lang), "", "", "", tone="strong")] if keys else []
        for key in keys:
            symbol: list[Span] = [Symbol(symbols(key.path, key.symbol))] if key.symbol else []
            rows.append(row(key.label(lang), symbol, base[key.path].words, _DEFAULT(lang) * base[key.path].default))
    columns = [
        BookColumn([_ITEM(lang)], "label"),
        BookColumn([_SYMBOL(lang)], "label"),
        BookColumn([_VALUE(lang)], "text"),
    ]
    return BookTable([*columns, BookColumn([""], "label")], rows, role="conditions")


def _changes(own: Mapping[str, _Stated], base: Mapping[str, _Stated], lang: Lang) -> Iterator[str]:
    for path in _in_order([*own, *base]):
        label = key_of(path).label(lang)
        if path not in own:
            # A default that this case has no use for is no change.
            yield from () if base[path].default else [f"{label}: {_NOT_GIVEN(lang)}"]
        elif path not in base or own[path].words != base[path].words:
            yield f"{label}: {own[path].words}" + f" ({_DEFAULT(lang)})" * own[path].default


def _family(book_cases: BookCases, cases: Sequence[BookCase], whole: Sequence[BookCase], kind: str) -> Iterator[Block]:
    lang, resting_on = book_cases.lang, cache(_resting_on)
    stated = [_stated(case, resting_on(case.result.outcome, case in whole), lang) for case in cases]
    base = _base(stated)
    title = Text("Common to the cases{}", "各ケースに共通の条件{}") if len(cases) > 1 else Text("Input{}", "入力条件{}")
    yield from headed(2, title.fill(kind)(lang), [_common(base, symbols_for(cases[0].result.given("basis")), lang)])
    if len(cases) > 1:
        rows = [
            row(str(case.number), case.name, "\n".join(_changes(own, base, lang)) or Text("nothing", "なし")(lang))
            for case, own in zip(cases, stated, strict=True)
        ]
        columns = [
            BookColumn([KEYS["name"].label(lang)], "text"),
            BookColumn([Text("Changed", "変更する条件")(lang)], "text"),
        ]
        title = Text("What each case changes{}", "ケースごとの条件{}").fill(kind)
        yield from headed(2, title(lang), [BookTable([*book_cases.column, *columns], rows, role="changes")])


def conditions(book_cases: BookCases, whole: Sequence[BookCase]) -> Iterator[Block]:
    """Slabs and piers have nothing in common, so each have their own."""
    families = {
        Text(" (slabs)", " (床版)"): [case for case in book_cases.computed if not case.is_pier],
        Text(" (piers)", " (橋脚)"): [case for case in book_cases.computed if case.is_pier],
    }
    for kind, cases in families.items():
        yield from _family(book_cases, cases, whole, kind(book_cases.lang) * all(families.values())) if cases else ()
