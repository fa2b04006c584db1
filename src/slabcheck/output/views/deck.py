"""A design as a designer reads it: one table, with a column for each section, from the moments down to the verdict."""

from collections.abc import Callable, Iterator

from ...analyses.design import editions, overhang
from ...analyses.design.parts import COLLISION, MAIN, OVERHANG, PARTS, Part, Stresses
from ...analyses.design.remarks import NEW_DESIGN
from ...analyses.slab.loads import L
from ...engine.declare import Quantity
from ...engine.outcome import CheckResult
from ...model.text import Lang, Text, joined, plain
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Paragraph, Row, Table
from ..layout.numbers import fixed, utilisation
from ..working.explain import DAGGER
from .common import GOVERNING, WORDS, printed_check
from .page import NONE, VERDICT, Page

_HEADINGS = {
    "main": Text("Span\nmain", "支間部\n主鉄筋"),
    "distribution": Text("Span\ndistr.", "支間部\n配力鉄筋"),
    "support": Text("Support", "支点部"),
    "overhang": Text("Overhang", "張出し部"),
    "tip": Text("Tip\ndistr.", "先端部\n配力鉄筋"),
}
_KNM, _MM, _MPA = "kN·m/m", "mm", "N/mm²"


def shows(case: CaseResult) -> bool:
    """A plain slab by allowable stress keeps the layouts of Kida's paper."""
    return case.meets(NEW_DESIGN)


class _Sections:
    def __init__(self, case: CaseResult, lang: Lang) -> None:
        self.case, self.lang = case, lang
        self.parts = [part for part in PARTS.values() if case.meets(part.when)]
        self.checks = {check.criterion.id: check for check in case.checks}

    def _row(self, label: Text, unit: str, cell: Callable[[Stresses], str | None]) -> Iterator[Row]:
        cells = [cell(part) for part in self.parts]
        if any(cells):
            failed = any(text and text.endswith("NG") for text in cells)
            yield Row([label(self.lang), unit, *(text or NONE for text in cells)], "bad" if failed else "")

    def _number(self, name: str | None, decimals: int) -> str | None:
        value = None if name is None else self.case.value(name)
        return None if value is None else fixed(value, decimals)

    def _moment(self, label: Text, pick: Callable[[Stresses], str | None]) -> Iterator[Row]:
        def cell(part: Stresses) -> str | None:
            text = self._number(name := pick(part), 2)
            return f"-{text}" if name and self.case.value(name) and self.case.meets(part.hogging) else text

        return self._row(label, _KNM, cell)

    def _check(self, label: Text, unit: str, id: Callable[[Stresses], str], limit: Text | None = None) -> Iterator[Row]:
        """A check's own values, then its limits, unless they are all one, which then stands in the label."""
        lines = {
            p.name: printed_check(self.checks[id(p)], self.case.row, self.lang)
            for p in self.parts
            if id(p) in self.checks
        }
        bounds = {float(line.limit.replace(",", "")) for line in lines.values()}
        if limit is None and len(bounds) == 1:
            label = Text("{} ≤ {:g}", "{} ≤ {:g}").fill(label, bounds.pop())
        marked = {name: line.demand + " NG" * (line.verdict == "NG") for name, line in lines.items()}
        yield from self._row(label, unit, lambda part: marked.get(part.name))
        if bounds:
            yield from self._row(
                limit or Text("  limit", "  制限値"), unit, lambda p: lines[p.name].limit if p.name in lines else None
            )

    def _resistance(self, label: Text, kind: str) -> Iterator[Row]:
        def cell(part: Stresses) -> str | None:
            check = self.checks.get(f"{part.name}_{kind}")
            if check is None:
                return None
            return fixed(float(check.limit[self.case.row]), 2) + " NG" * bool(check.failed[self.case.row])

        return self._row(label, _KNM, cell)

    def _bars(self, part: Stresses) -> str | None:
        bars = part.bars
        while bars.like and self.case.meets(bars.borrowed):
            bars = bars.like
        return str(self.case.given(bars.path) or "") or None

    def _own(self, part: Stresses) -> list[CheckResult]:
        whole = [self.checks["min_thickness"]] if part is MAIN else []
        return whole + [check for id, check in self.checks.items() if id.startswith(f"{part.name}_")]

    def _ratio(self, part: Stresses) -> str:
        row = self.case.row
        return utilisation(
            max(float(v.utilisation[row]) for v in self._own(part) if v.failed[row] or not v.criterion.detailing)
        )

    def rows(self) -> Iterator[Row]:
        def layered(name: Callable[[Part], str | None]) -> Callable[[Stresses], str | None]:
            return lambda part: name(part) if isinstance(part, Part) else None

        def on_overhang(part: Stresses) -> bool:
            return part.name in ("overhang", "tip")

        def in_collision(check: str) -> Callable[[Stresses], str]:
            return lambda part: f"{COLLISION.name}_{check}" if part is OVERHANG else ""

        yield from self._row(
            Text("Span", "床版支間"), "m", lambda p: fixed(self.case.number(overhang.SPAN if on_overhang(p) else L), 3)
        )
        yield from self._moment(Text("Dead moment", "死荷重 M"), layered(lambda part: part.dead))
        yield from self._moment(Text("Live moment", "活荷重 M"), lambda p: p.live if isinstance(p, Part) else p.total)
        yield from self._moment(Text("Dead and live", "合計 M"), lambda part: part.total)
        yield from self._moment(Text("Collision", "衝突荷重 M"), layered(lambda part: part.collision))
        yield from self._check(
            Text("Thickness", "床版厚"),
            _MM,
            lambda part: {"main": "min_thickness", "overhang": "overhang_min_thickness"}.get(part.name, ""),
            Text("  minimum", "  最小床版厚"),
        )
        yield from self._row(Text("Bars", "配筋"), "", self._bars)
        yield from self._row(Text("Area", "鉄筋量"), "mm²", lambda part: self._number(part.bars.area, 0))
        yield from self._row(Text("Depth", "有効高さ"), _MM, lambda part: self._number(part.section.depth, 1))
        yield from self._check(plain("σs"), _MPA, lambda part: f"{part.name}_steel_stress")
        yield from self._check(plain("σc"), _MPA, lambda part: f"{part.name}_concrete_stress")
        yield from self._check(Text("σs, dead", "死荷重 σs"), _MPA, lambda part: f"{part.name}_dead_stress")
        yield from self._check(Text("σs, collision", "衝突時 σs"), _MPA, in_collision("steel_stress"))
        yield from self._check(Text("σc, collision", "衝突時 σc"), _MPA, in_collision("concrete_stress"))
        yield from self._moment(Text("Factored moment", "係数考慮 Md"), layered(lambda part: part.factored))
        yield from self._resistance(Text("Limit state 1", "限界状態1 Myd"), "limit1")
        yield from self._resistance(Text("Limit state 3", "限界状態3 Mud"), "limit3")
        yield from self._resistance(Text("Service limit", "使用限界 Mr"), "service")
        yield from self._resistance(Text("Ultimate limit", "終局限界 Mu"), "ultimate")
        yield from self._row(Text("Worst ratio", "最大の比"), "", self._ratio)
        for row in self._row(
            VERDICT, "", lambda p: "NG" if any(v.failed[self.case.row] for v in self._own(p)) else "OK"
        ):
            yield row._replace(tone=row.tone or "strong")


def _figures(case: CaseResult) -> Text:
    """The edition's numbers as they were used."""

    def shown(figure: Quantity) -> Text:
        mark = Text(" (given)", " (入力値)") if case.given(str(figure.rules[0].args[0])) else plain("†")
        return Text("{}={:g}{}", "{}={:g}{}").fill(figure.symbol.replace("_", ""), case.number(figure), mark)

    return Text("2017 edition: {}.", "平成29年版の係数と制限値: {}。").fill(
        joined(map(shown, editions.FIGURES), Text(", ", "、"))
    )


def blocks(page: Page, case: CaseResult) -> Iterator[Block]:
    lang, sections = page.lang, _Sections(case, page.lang)
    edition = editions.TITLES[str(case.given("standard"))]
    title = Text("{}, {}: {}", "{} ({}): {}").fill(page.label(case), edition, WORDS[case.status])
    headings = ["", "", *(_HEADINGS[part.name](lang) for part in sections.parts)]
    yield Table(title(lang), headings, list(sections.rows()), labels=2)
    page.checks_shown.add(case)
    if case.governing:
        yield Paragraph(f"{GOVERNING(lang)}: {printed_check(case.governing, case.row, lang)}", lead="- ")
    for check in case.checks:
        if check.failed[case.row] and check is not case.governing:
            yield Paragraph(f"NG: {printed_check(check, case.row, lang)}", "bad", "- ")


def edition_figures(page: Page) -> Iterator[Block]:
    used = dict.fromkeys(_figures(case) for case in page.cases if case.meets(editions.PARTIAL_FACTORS))
    yield from (Paragraph(text(page.lang)) for text in used)
    if used:
        yield Paragraph(DAGGER(page.lang), "faint")
