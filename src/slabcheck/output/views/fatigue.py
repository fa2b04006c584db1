"""The tables of `fatigue`."""

import textwrap
from collections.abc import Iterator
from functools import partial

from ...analyses.fatigue.curves import NAMES
from ...formulas.fatigue import remaining_years
from ...model.results import Rows
from ...model.text import Lang, Text, joined
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Row, Table
from ..layout.numbers import fixed, passes, significant, years
from .page import ABE, CASE, Col, Page, paper

MOST_IN_DETAIL = 24
"""The cases that get a table of their own."""

_STEPS_ACROSS = 4
EQUIVALENT = Col("equivalent_passes", "Neq", form=lambda value: f"{value:,.0f}" if value < 1e12 else passes(value))
_HISTORY = (
    Col("load_kn", "Load", "荷重", 0),
    Col("passes", "Passes", "走行回数", passes),
    Col("strength_kn", "Strength\nat start", "初期耐力"),
    Col("s", "S", form=3),
    Col("life_passes", "Life\nNf", "寿命\nNf", passes),
    Col("remaining_strength_kn", "Strength\nleft", "残存耐力"),
)


def _folded(name: str) -> str:
    """A heading over numbers does not wrap by itself."""
    return "\n".join(textwrap.wrap(name, 14))


def equivalent_passes(page: Page) -> Iterator[Block]:
    """Tests with the same loads share a table. A long programme runs down the page, not across it."""
    tables: dict[tuple[object, ...], list[tuple[CaseResult, Rows]]] = {}
    for case in page.having(EQUIVALENT.id):
        steps = case.table("steps")
        tables.setdefault(tuple(step["load_kn"] for step in steps), []).append((case, steps))
    title = paper(ABE, 4, Text("passes n and equivalent passes Neq", "実験走行回数 n および等価走行回数 Neq"))(
        page.lang
    )
    for loads, tests in tables.items():
        rows = [
            Row([name, symbol, *(EQUIVALENT.cell(step[id]) for step in steps), EQUIVALENT.cell(case.value(total))])
            for case, steps in tests
            for name, symbol, id, total in (
                (page.label(case), "n", "passes", "programme_passes"),
                ("", "Neq", EQUIVALENT.id, EQUIVALENT.id),
            )
        ]
        headings = [CASE(page.lang), "", *(f"{load:.4g} kN" for load in loads), Text("Total", "合計")(page.lang)]
        if len(loads) <= _STEPS_ACROSS:
            yield Table(title, headings, rows, labels=2)
        else:
            names = [name for case, _ in tests for name in (f"{_folded(page.label(case))}\nn", "Neq")]
            down = list(zip(headings, *(row.cells for row in rows), strict=True))[2:]
            yield Table(title, [Text("Load", "荷重")(page.lang), *names], [Row(cells) for cells in down])


def group_means(page: Page) -> Iterator[Block]:
    return page.means(paper(ABE, 4, Text("mean equivalent passes", "平均等価走行回数")), EQUIVALENT)


def on_curves(page: Page) -> Iterator[Block]:
    ratios = [Col(f"{name}_s", *words, 3) for name, words in NAMES.items()]
    lives = [Col(f"{name}_life_passes", *words, passes) for name, words in NAMES.items()]
    measured = Col("measured_s", "By the test", "実験耐力", 3)
    wheel = Col("wheel.load_kn", "Wheel", "輪荷重")
    yield from page.grid(
        Text("S, the wheel load over the strength of each curve", "各 S-N 曲線の S 値 (輪荷重/耐力)"),
        (*ratios, measured) if page.having("takeda_kn") == [] else (wheel, *ratios, measured),
        page.having(*(column.id for column in (*ratios, measured))),
    )
    to_test = Col("abe_life_to_test", "Abe/Neq", "阿部/Neq", 2)
    yield from page.grid(Text("Life at that S on each curve", "各 S-N 曲線による破壊走行回数"), (*lives, to_test))


def strength_loss(page: Page, case: CaseResult) -> Iterator[Block]:
    title = Text("Loss of strength, {} (Takeda and Sato, 図-2)", "耐力の低下 {} (竹田・佐藤 図-2)").fill(
        page.label(case)
    )
    return page.listing(title, case.table("strength_loss"), _HISTORY, Text("Step", "段階"))


def axle_loads(row: dict[str, float | str | None]) -> str:
    return f"{row['to_kn']:.4g}" if row["from_kn"] == row["to_kn"] else f"{row['from_kn']:g} - {row['to_kn']:g}"


def damage(page: Page, case: CaseResult) -> Iterator[Block]:
    shares = [Col(f"{name}_percent", *words, lambda value: f"{value:.1f}") for name, words in NAMES.items()]
    return page.table(
        Text("Which axles do the damage, {}", "軸重別の損傷の割合 {}").fill(page.label(case)),
        Text("Axle load\nkN", "軸重\nkN"),
        ((axle_loads(row), row) for row in case.table("damage")),
        (Col("per_day", "Axles a day", "軸数/日", lambda value: fixed(value, 1)), *shares),
    )


def _figure(value: float) -> str:
    """Wear spans many orders of magnitude, and deserves three figures."""
    return f"{float(f'{value:.3g}'):,.10g}" if 0.001 <= value < 1e6 else significant(value, 3)


def wear(page: Page) -> Iterator[Block]:
    columns = (
        Col("traffic.trucks_per_day", "Trucks\na day", "大型車\n台/日/方向", 0, False),
        Col("age_years", "Age", "供用年数", 0),
        Col("matsui_wear_rate", "Rate\nMatsui", "進行速度\n松井", _figure),
        Col("matsui_wear_years", "Wear\nMatsui", "累積疲労度\n松井", _figure),
        Col("takeda_wear_rate", "Rate\nTakeda", "進行速度\n竹田", _figure),
        Col("takeda_wear_years", "Wear\nTakeda", "累積疲労度\n竹田", _figure),
    )
    title = Text("Wear, against a yardstick deck", "疲労度 (基準床版との比較)")
    return page.grid(title, columns, page.having("takeda_wear_rate"))


def _repair(case: CaseResult, lang: Lang) -> str:
    overlay, milled, step = (case.given(f"repair.{key}_mm") for key in ("overlay", "milled", "step"))
    works = (
        (case.given("repair.environment"), Text("waterproofing", "防水")),
        (step is not None, Text("step {:g} mm", "段差 {:g} mm").fill(step or 0)),
        (milled, Text("milling {:g} mm", "切削 {:g} mm").fill(milled)),
        (overlay, Text("overlay {:g} mm", "増厚 {:g} mm").fill(overlay)),
    )
    return joined((text for done, text in works if done), Text(", ", "、"))(lang)


def repairs(page: Page) -> Iterator[Block]:
    """Each repair beside the same slab as it is, whether or not that is a case of its own."""

    def more(case: CaseResult) -> dict[str, float | str | None]:
        before = case.value("unrepaired_life_years")
        left = None if before is None else float(remaining_years(before, case.value("age_years") or 0))
        return {"work": _repair(case, page.lang), "as_it_is": left}

    form = partial(years, lang=page.lang)
    columns = (
        Col("work", "Repair", "補修内容"),
        Col("matsui_repair_gain", "Gain\nMatsui", "延命倍率\n松井", _figure),
        Col("takeda_repair_gain", "Gain\nTakeda", "延命倍率\n竹田", _figure),
        Col("as_it_is", "Life left\nas it is", "余寿命\n現況", form),
        Col("remaining_life_years", "Life left\nrepaired", "余寿命\n補修後", form, False),
    )
    title = Text("Repairs, beside the slab as it is", "補修の比較")
    for table in page.grid(title, columns, page.having("takeda_repair_gain"), more):
        yield table._replace(words=(1,))


def blocks(page: Page) -> Iterator[Block]:
    yield from equivalent_passes(page)
    yield from group_means(page)
    yield from on_curves(page)
    stepped = page.having("stepped_failure_passes")
    for case in stepped if len(stepped) <= MOST_IN_DETAIL else ():
        yield from strength_loss(page, case)
    failure = (
        Col("stepped_failure_load_kn", "Calculated\nload", "計算\n荷重", 0),
        Col("stepped_failure_passes", "Calculated\nfailure", "計算\n破壊回数", passes),
        Col("observed_failure_load_kn", "Observed\nload", "実験\n荷重", 0),
        Col("observed_failure_passes", "Observed\nfailure", "実験\n破壊回数", passes),
        Col("stepped_to_test", "Ratio", "比", 2),
    )
    yield from page.grid(
        Text("Failure in the stepped test (Takeda and Sato, 図-3)", "階段状載荷の破壊点 (竹田・佐藤 図-3)"),
        failure,
        stepped,
    )
    served = page.having("shortest_life_years")
    for case in served if len(served) <= MOST_IN_DETAIL else ():
        yield from damage(page, case)
    form = partial(years, lang=page.lang)
    lives = [Col(f"{name}_life_years", *words, form, False) for name, words in NAMES.items()]
    yield from page.grid(Text("Service life on each curve", "各 S-N 曲線による疲労寿命"), lives, served)
    left = (
        Col("shortest_life_years", "Shortest", "最短", form, False),
        Col("age_years", "Age", "供用年数", 0),
        Col("remaining_life_years", "Remaining", "余寿命", form, False),
    )
    yield from page.grid(Text("Remaining life", "余寿命"), left, served)
    yield from wear(page)
    yield from repairs(page)
