"""The tables and the chart of `sn`."""

from collections.abc import Iterator

from ...model.results import Fit
from ...model.text import Text
from ..figures.chart import chart
from ..figures.sn_data import STRENGTHS, sn_data
from ..layout.blocks import Block, Paragraph
from ..layout.numbers import passes
from .fatigue import EQUIVALENT, on_curves
from .page import ABE, CASE, Col, Page, paper


def _on_band(page: Page, kind: str, strength: Col, title: Text) -> Iterator[Block]:
    words = Text("inside", "範囲内")(page.lang), Text("outside", "範囲外")(page.lang)
    columns = (
        Col("wheel.load_kn", "P", form=0),
        strength,
        Col(f"{kind}_s", "S", form=3),
        EQUIVALENT,
        Col(f"{kind}_band_ratio", "S/curve", "S/曲線", 3),
        Col(f"{kind}_in_band", "±5 % band", "±5 %", lambda inside: words[not inside]),
    )
    cases = [case for case in page.having(f"{kind}_s") if case.value(EQUIVALENT.id)]
    return page.grid(paper(ABE, 6, title), columns, cases)


def _fit(page: Page, fit: Fit) -> Iterator[Block]:
    title = Text("Fit to the tests, with S = P/{}", "試験結果の回帰 (S = P/{})").fill(
        STRENGTHS[fit.s_id.removesuffix("_s")]
    )
    points = ((str(point["case"]), point) for point in fit.points)
    runouts = sum(bool(point["runout"]) for point in fit.points)
    ends = Text("failed", "破壊")(page.lang), Text("run-out", "未破壊")(page.lang)
    ended = [Col("runout", "End", "結果", lambda stopped: ends[bool(stopped)])] if runouts else []
    yield from page.table(title, CASE, points, (Col("s", "S", form=3), Col("passes", "N", form=passes), *ended))
    if fit.omitted:
        yield Paragraph(Text("No curve: {}", "回帰できません: {}").fill(fit.omitted)(page.lang), "warning")
        return
    yield Paragraph(f"log S = −{fit.slope:.5f} log N + log {fit.intercept:.4f}", "strong")
    slope = Text("m = {:.2f}, fixed.", "m = {:.2f} (固定)。").fill(fit.exponent)
    if not fit.fixed:
        slope = Text(
            "m = {:.2f} ± {:.2f} at 95 %. "
            "A stepped test stands at its equivalent passes, which already assume test.exponent.",
            "m = {:.2f} ± {:.2f} (95 %)。階段状載荷は、test.exponent を仮定した等価走行回数で扱っています。",
        ).fill(fit.exponent, fit.exponent_margin)
    scatter = Text("One test shows no scatter.", "1 体ではばらつきは分かりません。")
    if fit.scatter_log_n is not None:
        text = Text(
            "Standard deviation of log N: {:.3f}, a factor of {:.2f} on life.",
            "log N の標準偏差 {:.3f} (寿命で {:.2f} 倍)。",
        )
        scatter = text.fill(fit.scatter_log_n, 10**fit.scatter_log_n)
    stopped = Text(
        "Run-outs: {} of {} tests. They enter by maximum likelihood, as lives known only to be longer.",
        "未破壊の試験 {} 体 (全 {} 体) は、打切りデータとして最尤法で扱いました。",
    ).fill(runouts, len(fit.points))
    yield from (Paragraph(text(page.lang), lead="- ") for text in (slope, scatter, *[stopped] * bool(runouts)))


def blocks(page: Page) -> Iterator[Block]:
    yield from _on_band(
        page, "measured", Col("test_kn", "Pmax"), Text("S by the tested strength", "実験耐力と等価走行回数")
    )
    yield from _on_band(page, "abe", Col("abe_max_kn", "Ps.max"), Text("S by Ps.max", "押抜きせん断耐力と等価走行回数"))
    yield from on_curves(page)
    if page.summary.fit:
        yield from _fit(page, page.summary.fit)
    yield from chart(sn_data(page), page)
