import os
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle
from matplotlib.text import Text

from support import cli, deck, process, specimen, write

pytestmark = pytest.mark.slow

FIGURES = [
    ("punching", "abe-static"),
    ("impact", "minakuchi-moments"),
    ("sn", "abe-fatigue"),
    ("fatigue", "pc-slab"),
    ("fatigue", "bridge-deck"),
    ("impact", "minakuchi-vibration"),
    ("pier", "gao-pier"),
]


@pytest.fixture
def drawn(monkeypatch):
    figures, save = [], Figure.savefig
    monkeypatch.setattr(Figure, "savefig", lambda figure, *a, **k: (figures.append(figure), save(figure, *a, **k)))
    return figures


@pytest.mark.parametrize(("command", "name"), FIGURES)
def test_every_japanese_letter_is_in_a_font_that_comes_with_the_packages(command, name, drawn):
    cli(command, specimen(name), "--lang", "ja", "--plot", "figure.svg")
    assert ElementTree.parse("figure.svg").find(".//{*}text") is None
    bundled = {font.name: font.fname for font in font_manager.fontManager.ttflist if "site-packages" in font.fname}
    letters = {
        family: set(font_manager.get_font(bundled[family]).get_charmap()) for family in ("IPAexGothic", "DejaVu Sans")
    }
    texts = [text for text in drawn[0].findobj(Text) if text.get_text().strip()]
    assert any(not text.get_text().isascii() for text in texts)
    for text in texts:
        known = set().union(*(letters[family] for family in text.get_fontfamily()))
        assert set(map(ord, text.get_text().replace("\n", ""))) <= known


def legend_of(figure):
    return [text.get_text().strip() for text in figure.legends[0].get_texts()]


def points_of(axes):
    return {line.get_label(): line.get_xydata().tolist() for line in axes.lines}


def test_the_failure_points_stand_where_they_were_calculated_and_seen(drawn):
    cli("fatigue", specimen("abe-fatigue"), "--plot", "steps.PNG")
    assert Path("steps.PNG").read_bytes().startswith(b"\x89PNG")
    steps, lives = drawn[0].axes
    assert points_of(steps)["R.RC-F-A"] == [[124_501, 150], [125_550, 150]]
    ends = [
        line.get_xydata()[-1] for line in steps.lines if line.get_marker() in ("x", "None") and len(line.get_xdata())
    ]
    assert np.array(ends) == pytest.approx(np.array([(107_179, 140)] * 2), abs=1)
    assert points_of(lives)["R.RC-F-B"][0] == pytest.approx(np.log10([125_350, 107_179]), abs=1e-5)


def test_punching_draws_tested_against_calculated(drawn):
    cli("punching", specimen("abe-static"), "--plot", "strength.svg")
    assert len(drawn[0].axes) == 6
    assert points_of(drawn[0].axes[0])["R.RC-R-A"][1] == pytest.approx([260.9, 247.52], abs=0.01)


def test_a_figure_with_nothing_to_draw_is_not_written():
    done = cli("punching", write("deck.toml", deck()), "--plot", "strength.svg")
    assert "test.max_load_kn" in done.stderr
    steps = write("steps.toml", {"test.steps": [{"load_kn": 100, "passes": 5}]})
    assert "nothing to draw" in cli("fatigue", steps, "--plot", "steps.svg").stderr
    assert list(Path().glob("*.svg")) == []


def test_plate_theory_with_impact_is_near_minakuchis_equation(drawn):
    """Equation 3.1 is (0.078L + 0.045)P, and i = 20/56 at 6 m. The paper's line is a fit, within 5 %."""
    cli("impact", specimen("minakuchi-moments"), "--plot", "moments.svg")
    lines = points_of(drawn[0].axes[0])
    assert lines["Code"][-1] == pytest.approx([6, 79])
    assert lines["Plate × (1 + i)"][-1] == pytest.approx([6, 51.3 * (1 + 20 / 56)], rel=0.05)


SERIES = {
    "basis": "measured",
    "test.max_load_kn": 250,
    "case": [
        {"group": "A", "test.steps": [{"load_kn": 150, "passes": 3000}]},
        {"group": "B", "test.steps": [{"load_kn": 110, "passes": 900}], "slab.environment": "wet"},
        {"group": "A", "test.steps": [{"load_kn": 90, "passes": 2e6}], "test.outcome": "unbroken"},
        {"group": "V", "test.steps": [{"load_kn": 100, "passes": 1000}], "impact.amplitude_percent": 20},
    ],
}


@pytest.mark.parametrize("fit", [(), ("--slope", "12.7")])
def test_groups_wet_slabs_and_run_outs_are_told_apart(drawn, fit):
    cli("sn", write("series.toml", SERIES), *fit, "--plot", "sn.svg")
    (axes,) = drawn[0].axes
    lines = {line.get_label(): line for line in axes.lines}
    assert len({lines[group].get_marker() for group in "ABV"}) == 3
    assert [lines[group].get_markerfacecolor() == "white" for group in "AB"] == [False, True]
    arrows = [line for line in axes.lines if not isinstance(line.get_marker(), str) and len(line.get_xdata())]
    assert [line.get_xydata().tolist() for line in arrows] == [[[2e6, pytest.approx(0.36)]]]
    assert points_of(axes)["V"] == [pytest.approx([2900.8, 0.4], rel=1e-4)]
    assert {"Run-out", "Wet (open)"} <= set(legend_of(drawn[0]))


@pytest.mark.parametrize(("command", "name"), FIGURES)
def test_a_figure_names_no_paper_and_its_legend_covers_nothing(command, name, drawn):
    cli(command, specimen(name), "--plot", "figure.png")
    figure = drawn[0]
    assert [text for text in figure.findobj(Text) if re.search("et al|図-|Sato", text.get_text())] == []
    figure.draw_without_rendering()
    legend = figure.legends[0].get_window_extent()
    assert figure.bbox.x0 <= legend.x0 < legend.x1 <= figure.bbox.x1
    assert not any(legend.overlaps(axes.get_tightbbox()) for axes in figure.axes)


def test_a_pdf_has_truetype_fonts_and_is_the_same_each_time():
    for name in ("a.pdf", "b.pdf"):
        assert cli("sn", specimen("abe-fatigue"), "--lang", "ja", "--plot", name).exit_code == 0
    data = Path("a.pdf").read_bytes()
    assert (data[:5], b"/FontFile2" in data, b"/Type3" in data) == (b"%PDF-", True, False)
    assert data == Path("b.pdf").read_bytes()


def test_a_design_says_how_many_cases_it_draws_and_keeps_long_names_in_their_panels(drawn):
    cases = [{"name": "とても長い橋の名前" * 9 + str(k), "slab.thickness_mm": 210 + 10 * k} for k in range(7)]
    done = cli("design", write("deck.toml", deck({"case": cases})), "--plot", "deck.png")
    assert "the first 6 of 7 cases" in done.stderr
    figure = drawn[0]
    figure.draw_without_rendering()
    left, right = (axes.get_tightbbox() for axes in figure.axes[:2])
    assert left.x1 <= right.x0 < right.x1 <= figure.bbox.x1


def test_the_terminals_chart_has_one_curve_and_colour_where_there_is_colour(monkeypatch):
    plain = cli("sn", write("series.toml", SERIES)).stdout.partition("S-N curve:")[2]
    assert ("Matsui" in plain, "\x1b" in plain, "> Run-out" in plain) == (False, False, True)
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    if sys.platform != "win32":
        assert "\x1b[32m>\x1b[0m" in cli("sn", "series.toml").stdout


def test_a_name_with_dollars_is_no_formula(drawn):
    assert cli("pier", specimen("peer-section"), "--set", r"name=_$\nosuch{$", "--plot", "curve.svg").exit_code == 0
    assert legend_of(drawn[0])[0] == r"_$\nosuch{$"


def test_a_test_of_less_than_one_equivalent_pass_still_has_a_chart():
    source = write("light.toml", deck({"test.steps": [{"load_kn": 20, "passes": 2}]}))
    assert "1e0" in cli("sn", source, "--plot", "chart.png").stdout


def test_a_figure_of_another_kind_is_refused():
    done = cli("sn", "--plot", "chart.jpg")
    assert (done.exit_code, list(Path().iterdir())) == (2, [])


def test_a_notebooks_backend_that_is_not_installed_does_no_harm():
    backend = {"MPLBACKEND": "module://matplotlib_inline.backend_inline"}
    assert process("report", write("deck.toml", deck()), "-o", "book.html", **backend).returncode == 0
    assert process("sn", "--plot", "chart.svg", MPLBACKEND="nonsense").returncode == 0
    assert all("<svg" in Path(name).read_text("utf-8") for name in ("book.html", "chart.svg"))


def test_a_host_program_keeps_its_backend():
    program = (
        f"import os, slabcheck; slabcheck.report(slabcheck.load({deck()!r}));"
        "import matplotlib; print(os.environ['MPLBACKEND'], matplotlib.get_backend())"
    )
    done = subprocess.run([sys.executable, "-c", program], env=os.environ | {"MPLBACKEND": "ps"}, capture_output=True)
    assert done.stdout.split() == [b"ps", b"ps"]


def test_a_decks_cross_section_is_to_scale(drawn):
    cli("design", specimen("girder-deck"), "--plot", "deck.png")
    whole, detail, bars = drawn[0].axes[:3]
    assert whole.get_aspect() == detail.get_aspect() == 1
    (slab,) = (patch for patch in whole.patches if isinstance(patch, Polygon))
    corners = {tuple(point) for point in slab.get_xy()}
    # 2 × 1200 + 3 × 2600 wide. The kerb is 600 by 330, and the soffit drops by the haunch to the flange's edge.
    assert {(0, 330), (600, 330), (600, 0), (10200, 330), (0, -230), (1000, -310), (1400, -310)} <= corners
    # The wheel's centre is 250 from the kerb.
    assert (600, 80, 500) in {(*p.get_xy(), p.get_width()) for p in detail.patches if isinstance(p, Rectangle)}
    # The overhang's top bars are 30 + 22.2/2 down, the support's 30 + 19.1/2, and the main bars 230 − 30 − 19.1/2.
    # The compression bars mirror them.
    level = [line.get_ydata()[0] for line in bars.lines if len(set(line.get_ydata())) == 1 and line.get_marker() != "o"]
    assert sorted(level) == pytest.approx([-190.45, -190.45, -41.1, -39.55, -39.55])
    words = {text.get_text() for axes in (whole, detail, bars) for text in axes.findobj(Text)}
    assert {"l = 1100", "L′ = 250", "carriageway 9000", "Overhang, top\nD22@150", "Span, top\n955 mm²/m"} <= words
