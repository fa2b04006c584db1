"""A pier's plane-section analysis: first yield, the ultimate point and the moment-curvature curve."""

from contextlib import suppress

import numpy as np

from ...engine.conditions import Values, above, found, known
from ...engine.declare import Quantity, Taken, formula, remark, taken
from ...formulas import fibre as f
from ...formulas import pier
from ...formulas.number import Floats
from ...model.results import Rows
from ...model.text import Text
from ..materials import FC
from .section import COLUMN_BAR_FORCE, ROWS, WALL, WALL_BAR_AREA, WALL_BAR_COUNT, WALL_MODULUS, N, row_steel

CONCRETE_PEAK = Quantity(
    id="concrete_peak_mpa",
    symbol="σ_c",
    label=Text("Peak stress of concrete", "コンクリートの最大応力度"),
    source="JSCE†",
    rules=[formula(pier.peak_stress, FC)],
)
CRUSHING_STRAIN = Quantity(
    id="crushing_strain",
    symbol="ε_cu",
    label=Text("Crushing strain", "終局ひずみ"),
    source="JSCE†",
    rules=[formula(pier.crushing_strain, FC)],
)
_FROM = (
    "pier.length_mm",
    "pier.column.length_mm",
    "pier.column.width_mm",
    "pier.wall.thickness_mm",
    COLUMN_BAR_FORCE,
    WALL_BAR_AREA,
    WALL.fy,
    WALL_MODULUS,
    CONCRETE_PEAK,
    CRUSHING_STRAIN,
)
_PLANE = Text(
    "by plane sections in equilibrium; see the table of forces", "平面保持と力のつり合いによる (断面力の表を参照)"
)
_WHOLE = Text("the whole section at its strength", "全断面が強度に達した状態")


def section_of(values: Values, row: int) -> f.Section:
    """The columns mirror each other, and the wall's bars stand at the centres of equal strips."""
    length, column, width, wall, _, wall_area, wall_fy, wall_es, peak, crushing = (float(values[n][row]) for n in _FROM)
    rows, count = values.cases.value(ROWS, row), max(1, round(values[WALL_BAR_COUNT][row]))
    depths = np.array([bars["at_mm"] for bars in rows])
    areas = np.array([bars["bars"].number * bars["bars"].bar_area for bars in rows])
    fy, es = (row_steel(values, name, rows, np.array([row]))[0] for name in ("yield_mpa", "modulus_mpa"))
    strips = column + (length - 2 * column) * (np.arange(count) + 0.5) / count
    bars = np.concatenate(
        [
            [depths, areas, fy, es],
            np.broadcast_arrays(strips, wall_area / count, wall_fy, wall_es),
            [length - depths, areas, fy, es],
        ],
        axis=1,
    )
    edges = np.array([0, column, length - column, length])
    return f.Section(
        edges, np.array([width, wall, width]), peak, crushing, *bars[:, np.argsort(bars[0], kind="stable")]
    )


def _solve(values: Values) -> Floats:
    """Squash and tension capacity; ultimate moment, curvature and steel strain; moment and curvature at yield."""
    found = np.full((7, values.cases.size), np.nan)
    for row in np.flatnonzero(~np.isnan([values[name] for name in (*_FROM, N)]).any(axis=0)).tolist():
        section, load = section_of(values, row), 1000 * values[N][row]
        found[:2, row] = section.squash_load() / 1000, section.tension_capacity() / 1000
        with suppress(f.NoEquilibrium):
            last = f.ultimate(section, load)
            first = f.first_yield(section, load, last)
            f.curve_up_to(section, load, last)  # So that a point out of equilibrium is this case's error.
            strain = -section.bar_strains(last.top, last.curvature).min()
            found[2:5, row] = last.moment[0] / 1e6, last.curvature[0] * 1000, strain
            if first:
                found[5:, row] = first.moment[0] / 1e6, first.curvature[0] * 1000
    return found


def curve_table(values: Values, row: int) -> Rows:
    section = section_of(values, row)
    points = f.moment_curvature(section, 1000 * values[N][row])
    columns = {
        "curvature_per_m": points.curvature * 1000,
        "moment_knm": points.moment / 1e6,
        "load_kn": pier.lateral_load(points.moment / 1e6, values["pier.shear_span_mm"][row]),
        "concrete_strain": points.top,
        "steel_strain": -section.bar_strains(points.top, points.curvature).min(axis=1),
    }
    return [dict(zip(columns, point, strict=True)) for point in np.transpose(list(columns.values())).tolist()]


def force_table(values: Values, row: int) -> Rows:
    """The concrete and each layer of bars at the ultimate point. The forces add up to N, and the moments to Mu."""
    section = section_of(values, row)
    last, middle = f.ultimate(section, 1000 * values[N][row]), section.edges[-1] / 2
    force, moment = (float(part[0]) for part in f.concrete_resultant(section, last.top, last.curvature))
    strains = section.bar_strains(last.top, last.curvature)[0]
    stresses = section.bar_stresses(strains)
    concrete = (float(middle - moment / force), None, None, None, force / 1000, moment / 1e6)
    forces = stresses * section.areas
    bars = np.transpose(
        [section.depths, section.areas, strains, stresses, forces / 1000, forces * (middle - section.depths) / 1e6]
    )
    names = ("depth_mm", "area_mm2", "strain", "stress_mpa", "force_kn", "moment_knm")
    return [dict(zip(names, part, strict=True)) for part in (concrete, *bars.tolist())]


def _solved(position: int) -> Taken:
    return taken(lambda values: values.once(_solve)[position], *_FROM, N, how=_WHOLE if position < 2 else _PLANE)


_UNBALANCED = (
    remark(
        N,
        found(lambda v: v[N] >= v["squash_load_kn"]),
        "{:g} kN would crush the section, whose squash load is {:.0f} kN. Check the load and its unit.",
        "軸力 {:g} kN は断面の圧縮耐力 {:.0f} kN 以上です。値と単位を確認してください。",
        N,
        "squash_load_kn",
    ),
    remark(
        N,
        found(lambda v: -v[N] >= v["tension_capacity_kn"]),
        "{:g} kN is tension beyond the {:.0f} kN that the bars hold. Compression is positive.",
        "軸力 {:g} kN は鉄筋の引張耐力 {:.0f} kN 以上の引張です。圧縮を正とします。",
        N,
        "tension_capacity_kn",
    ),
    remark(
        N,
        found(lambda v: known("squash_load_kn")(v) & ~(v.once(_solve)[2] > 0)),
        "No state of equilibrium with a moment was found under this axial load.",
        "この軸力では、曲げに抵抗するつり合い状態が求まりません。",
    ),
)
NO_YIELD = remark(
    "no_yield",
    found(lambda v: known("ultimate_moment_knm")(v) & np.isnan(v.once(_solve)[5])),
    "No bar first yields in bending: the concrete crushes before that, or the axial tension has yielded one.",
    "曲げによる初降伏がありません。先にコンクリートが圧壊するか、軸引張力だけで降伏しています。",
)

SQUASH_LOAD = Quantity(
    id="squash_load_kn",
    symbol="N_c",
    label=Text("Squash load", "軸圧縮耐力"),
    source="Gao 3, JSCE†",
    rules=[_solved(0)],
)
TENSION_CAPACITY = Quantity(
    id="tension_capacity_kn",
    symbol="N_t",
    label=Text("Capacity in axial tension", "軸引張耐力"),
    source="Gao 3, JSCE†",
    rules=[_solved(1)],
)
ULTIMATE_MOMENT = Quantity(
    id="ultimate_moment_knm",
    symbol="M_u",
    label=Text("Ultimate moment", "終局曲げモーメント"),
    source="Gao 3, JSCE†",
    rules=[_solved(2)],
    unless=_UNBALANCED,
)
ULTIMATE_CURVATURE = Quantity(
    id="ultimate_curvature_per_m",
    symbol="φ_u",
    label=Text("Ultimate curvature", "終局曲率"),
    source="Gao 3, JSCE†",
    rules=[_solved(3)],
)
ULTIMATE_STEEL_STRAIN = Quantity(
    id="ultimate_steel_strain",
    symbol="ε_su",
    label=Text("Largest steel strain at the ultimate point", "終局時の鉄筋ひずみ"),
    source="Gao 3, JSCE†",
    rules=[_solved(4)],
    warnings=[
        remark(
            "steel_strain",
            above("ultimate_steel_strain", 0.1),
            "The bars reach a strain of {:.2f} before the concrete crushes. "
            "They may break first, which is not modelled.",
            "コンクリートの圧壊前に鉄筋ひずみが {:.2f} に達します。先に破断するおそれがありますが、考慮していません。",
            "ultimate_steel_strain",
        )
    ],
)
YIELD_MOMENT = Quantity(
    id="yield_moment_knm",
    symbol="M_y",
    label=Text("Moment at first yield", "初降伏曲げモーメント"),
    source="Gao 3, JSCE†",
    rules=[_solved(5)],
    unless=[NO_YIELD],
)
YIELD_CURVATURE = Quantity(
    id="yield_curvature_per_m",
    symbol="φ_y",
    label=Text("Curvature at first yield", "初降伏曲率"),
    source="Gao 3, JSCE†",
    rules=[_solved(6)],
    unless=[NO_YIELD],
)
FLEXURE_FIBRE = Quantity(
    id="flexure_fibre_kn",
    symbol="Q_mu0",
    label=Text("Flexural capacity by plane sections", "平面保持による曲げ耐力"),
    source="Gao 3",
    rules=[formula(pier.lateral_load, ULTIMATE_MOMENT, "pier.shear_span_mm")],
)
YIELD_LOAD = Quantity(
    id="yield_load_kn",
    symbol="Q_y",
    label=Text("Load at first yield", "初降伏荷重"),
    source="Gao 3",
    rules=[formula(pier.lateral_load, YIELD_MOMENT, "pier.shear_span_mm")],
)
