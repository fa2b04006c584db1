import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle
from matplotlib.text import Text

from support import cli, deck, process, specimen, write

FIGURES = [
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


def test_the_failure_points_stand_where_they_were_calculated_and_seen(drawn):
    cli("fatigue", specimen("abe-fatigue"), "--plot", "steps.PNG")
    assert Path("steps.PNG").read_bytes().startswith(b"\x89PNG")
    points = {line.get_label(): tuple(line.get_xydata()[-1]) for line in drawn[0].axes[0].lines}
    assert points["Observed failure"] == (124_501, 150)
    assert points["Calculated failure"] == pytest.approx((107_179, 140), abs=1)
    assert points["Strength, 2Vbc"] == pytest.approx((107_179, 140), abs=1)


def test_a_name_with_dollars_is_no_formula(drawn):
    assert cli("pier", specimen("peer-section"), "--set", r"name=_$\nosuch{$", "--plot", "curve.svg").exit_code == 0
    assert drawn[0].axes[0].get_legend().get_texts()[0].get_text().strip() == r"_$\nosuch{$"


def test_a_test_of_less_than_one_equivalent_pass_still_has_a_chart():
    source = write("light.toml", deck({"test.steps": [{"load_kn": 20, "passes": 2}]}))
    assert "1e0" in cli("sn", source, "--plot", "chart.png").stdout


def test_a_figure_of_another_kind_is_refused():
    done = cli("sn", "--plot", "chart.pdf")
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
