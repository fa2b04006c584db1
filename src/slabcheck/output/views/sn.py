"""The tables and the chart of `sn`."""

from collections.abc import Iterator

from ...analyses.fatigue.series import STRENGTH_KINDS
from ...analyses.fatigue.sn import BAND_BY_PS_MAX, BAND_BY_TEST
from ...model.series import Fit
from ...model.text import Text, plain
from ..figures.chart import chart
from ..layout.blocks import Block, Paragraph
from ..layout.numbers import passes
from .page import CASE, RUN_OUT_WORD, Page
from .paper_tables import ABE_6
from .table_columns import Record, TableColumn, record_column, result_column, table_of
from .wheel_tests import on_curves


def _against_band(page: Page) -> Iterator[Block]:
    def where(inside: float) -> Text:
        return Text("inside", "範囲内") if inside else Text("outside", "範囲外")

    columns = []
    for symbol, band in (("Pmax", BAND_BY_TEST), ("Ps.max", BAND_BY_PS_MAX)):
        columns.append(result_column(band.over_curve, Text("S/curve\nby {}", "S/曲線\n{}").fill(symbol), 3))
        columns.append(result_column(band.within, Text("±5 % band", "±5 %"), where))
    cases = page.having(BAND_BY_TEST.over_curve, BAND_BY_PS_MAX.over_curve)
    return page.case_table(Text("The tests against Abe's curve", "阿部式の S-N 曲線との比較"), columns, cases)


def _points(page: Page, fit: Fit) -> Iterator[Block]:
    title = Text("Fit to the tests, with S = P/{}", "試験結果の回帰 (S = P/{})").fill(STRENGTH_KINDS[fit.s_id].symbol)
    columns: list[TableColumn[Record]] = [
        record_column("case", CASE),
        record_column("load_kn", plain("P")),
        record_column("s", plain("S"), 3),
        record_column("passes", plain("N"), passes),
    ]
    if fit.runouts:
        failed = Text("failed", "破壊")
        columns.append(
            record_column("runout", Text("End", "結果"), lambda stopped: RUN_OUT_WORD if stopped else failed)
        )
    return table_of(title, list[Record](fit.points), columns, page.lang)


def _about_the_curve(fit: Fit) -> Iterator[Text]:
    if fit.fixed:
        yield Text("m = {:.2f}, fixed.", "m = {:.2f} (固定)。").fill(fit.exponent)
    else:
        yield Text("m = {:.2f} ± {:.2f} at 95 %.", "m = {:.2f} ± {:.2f} (95 %)。").fill(
            fit.exponent, fit.exponent_margin
        )
    if fit.scatter_log_n is None:
        yield Text("One test shows no scatter.", "1 体ではばらつきは分からない。")
    else:
        yield Text(
            "Standard deviation of log N: {:.3f}, a factor of {:.2f} on life.",
            "log N の標準偏差 {:.3f} (寿命で {:.2f} 倍)。",
        ).fill(fit.scatter_log_n, 10**fit.scatter_log_n)
    if fit.runouts:
        yield Text(
            "Run-outs: {} of {} tests. They enter by maximum likelihood, as lives known only to be longer.",
            "未破壊の試験 {} 体 (全 {} 体) は、打切りデータとして最尤法で扱った。",
        ).fill(fit.runouts, len(fit.points))


def _fit(page: Page, fit: Fit) -> Iterator[Block]:
    yield from _points(page, fit)
    if fit.omitted:
        yield Paragraph(Text("No curve: {}", "回帰できない: {}").fill(fit.omitted)(page.lang), "warning")
    else:
        yield Paragraph(f"log S = −{fit.slope:.5f} log N + log {fit.intercept:.4f}", "strong")
        yield from (Paragraph(text(page.lang), lead="- ") for text in _about_the_curve(fit))
    yield from (Paragraph(note.message, lead="- ") for note in fit.notes)
    for warning in fit.warnings:
        yield Paragraph(Text("Warning: {}", "警告: {}").fill(warning.message)(page.lang), "warning", "- ")


def blocks(page: Page) -> Iterator[Block]:
    """A fit that gives a curve takes the place of the comparisons with the published ones."""
    fit = page.summary.fit
    if not fit or fit.omitted:
        yield from ABE_6.blocks(page, page.cases)
        yield from _against_band(page)
        yield from on_curves(page)
    if fit:
        yield from _fit(page, fit)
    yield from chart(page)
