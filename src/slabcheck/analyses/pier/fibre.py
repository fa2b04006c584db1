"""Plane sections with JSCE's concrete: first yield, and the ultimate point."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...engine.conditions import ALWAYS, Values, above, custom_test, holds, known
from ...engine.declare import Quantity
from ...engine.remarks import remark
from ...engine.rules import LookupRule, formula, lookup
from ...engine.sources import Source
from ...formulas import fibre as f
from ...formulas import pier
from ...formulas import stress_strain as law
from ...formulas.number import Floats
from ...model.text import Text, plain
from .. import sources
from ..materials import FC
from ..unchecked import materials as unchecked
from .keys import AXIAL_LOAD, COLUMN_LENGTH, COLUMN_WIDTH, LENGTH, ROWS, SHEAR_SPAN, WALL_THICKNESS
from .section import (
    COLUMN_BAR_FORCE,
    VERTICAL,
    VERTICAL_MODULUS,
    WALL_BAR_AREA,
    WALL_BAR_COUNT,
    row_steel,
    row_steel_keys,
)

_SOURCE: Source = [sources.GAO.equation("3"), unchecked.JSCE_CONCRETE]
_PLANE = Text(
    "by plane sections in equilibrium; see the table of forces", "平面保持と力のつり合いによる (断面力の表を参照)"
)
WHOLE_MOMENT = plain("kN·m")
"""A slab's moments are for a metre of width, and a pier's are not."""
_WHOLE = Text("the whole section at its strength", "全断面が強度に達した状態")

CONCRETE_PEAK = Quantity(
    id="concrete_peak_mpa",
    symbol="σ_c",
    label=Text("Peak stress of concrete", "コンクリートの最大応力度"),
    source=[unchecked.JSCE_CONCRETE],
    rules=[formula(law.peak_stress, FC)],
    worse="less",
)
CRUSHING_STRAIN = Quantity(
    id="crushing_strain",
    symbol="ε_cu",
    label=Text("Crushing strain", "終局ひずみ"),
    source=[unchecked.JSCE_CONCRETE],
    rules=[formula(law.crushing_strain, FC)],
    worse="less",
)

_OUTLINE = (LENGTH, COLUMN_LENGTH, COLUMN_WIDTH, WALL_THICKNESS)
_WALL_BARS = (WALL_BAR_AREA, VERTICAL.fy, VERTICAL_MODULUS)
_CONCRETE = (CONCRETE_PEAK, CRUSHING_STRAIN)
# The yield force of the columns' bars stands for their rows: it has a value only where each row has its steel.
_LOADED_SECTION = (*_OUTLINE, COLUMN_BAR_FORCE, *_WALL_BARS, AXIAL_LOAD)


def numbers(values: Values, names: Iterable[str], row: int) -> list[float]:
    return [float(values[name][row]) for name in names]


def axial_load(values: Values, row: int) -> float:
    """The axial load in newtons."""
    return 1000 * float(values[AXIAL_LOAD][row])


def section_of(values: Values, row: int) -> f.Section:
    """The columns mirror each other, and the wall's bars stand at the centres of equal strips."""
    length, column, width, wall = numbers(values, _OUTLINE, row)
    wall_area, wall_fy, wall_es = numbers(values, _WALL_BARS, row)
    rows, count = values.cases.value(ROWS, row), max(1, round(values[WALL_BAR_COUNT][row]))
    depths = np.array([bars["at_mm"] for bars in rows])
    areas = np.array([bars["bars"].number * bars["bars"].bar_area for bars in rows])
    fy, es = (row_steel(name, rows, values, np.array([row]))[0] for name in ("yield_mpa", "modulus_mpa"))
    strips = column + (length - 2 * column) * (np.arange(count) + 0.5) / count
    bars = np.concatenate(
        [
            [depths, areas, fy, es],
            np.broadcast_arrays(strips, wall_area / count, wall_fy, wall_es),
            [length - depths, areas, fy, es],
        ],
        axis=1,
    )
    edges, widths = np.array([0, column, length - column, length]), np.array([width, wall, width])
    concrete = law.Parabola(*numbers(values, _CONCRETE, row))
    return f.Section(edges, widths, concrete, *bars[:, np.argsort(bars[0], kind="stable")])


def solvable(values: Values, concrete: Iterable[str]) -> list[int]:
    """The cases that have a whole section, and these figures of its concrete."""
    lacking = np.isnan([values[name] for name in (*_LOADED_SECTION, *concrete)]).any(axis=0)
    return np.flatnonzero(~lacking).tolist()


def by_plane_sections(function: Callable[[Values], Floats], concrete: Iterable[str], how: Text = _PLANE) -> LookupRule:
    return lookup(function, *_LOADED_SECTION, *concrete, how=how, reads=row_steel_keys("modulus_mpa"))


def ultimate_point(section: f.Section, load: float) -> f.Points:
    """The whole curve is solved too, so that no result stands on one with a point out of equilibrium."""
    last = f.ultimate(section, load)
    f.curve_up_to(section, load, last)
    return last


class _Solution(NamedTuple):
    """What was solved for each case, in kN and m."""

    squash_load: Floats
    tension_capacity: Floats
    moment: Floats
    curvature: Floats
    steel_strain: Floats
    yield_moment: Floats
    yield_curvature: Floats


def _solve(values: Values) -> _Solution:
    solved = _Solution(*np.full((len(_Solution._fields), values.cases.size), np.nan))
    for row in solvable(values, _CONCRETE):
        section, load = section_of(values, row), axial_load(values, row)
        solved.squash_load[row] = section.squash_load() / 1000
        solved.tension_capacity[row] = section.tension_capacity() / 1000
        with suppress(f.NoEquilibrium):
            last = ultimate_point(section, load)
            first = f.first_yield(section, load, last)
            solved.moment[row], solved.curvature[row] = last.moment[0] / 1e6, last.curvature[0] * 1000
            solved.steel_strain[row] = section.tension_strain(last)[0]
            if first:
                solved.yield_moment[row] = first.moment[0] / 1e6
                solved.yield_curvature[row] = first.curvature[0] * 1000
    return solved


def _solved(part: Callable[[_Solution], Floats], how: Text = _PLANE) -> LookupRule:
    return by_plane_sections(lambda values: part(values.once(_solve)), _CONCRETE, how)


SQUASH_LOAD = Quantity(
    id="squash_load_kn",
    symbol="N_c",
    label=Text("Squash load", "軸圧縮耐力"),
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.squash_load, _WHOLE)],
    worse="less",
)
TENSION_CAPACITY = Quantity(
    id="tension_capacity_kn",
    symbol="N_t",
    label=Text("Capacity in axial tension", "軸引張耐力"),
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.tension_capacity, _WHOLE)],
    worse="less",
)

_UNBALANCED = (
    remark(
        AXIAL_LOAD,
        holds(lambda load, most: load >= most, AXIAL_LOAD, SQUASH_LOAD),
        "{:g} kN would crush the section, whose squash load is {:.0f} kN. Check the load and its unit.",
        "軸力 {:g} kN は断面の圧縮耐力 {:.0f} kN 以上である。値と単位を確認すること。",
        AXIAL_LOAD,
        SQUASH_LOAD,
    ),
    remark(
        AXIAL_LOAD,
        holds(lambda load, most: -load >= most, AXIAL_LOAD, TENSION_CAPACITY),
        "{:g} kN is tension beyond the {:.0f} kN that the bars hold. Compression is positive.",
        "軸力 {:g} kN は鉄筋の引張耐力 {:.0f} kN 以上の引張である。圧縮を正とする。",
        AXIAL_LOAD,
        TENSION_CAPACITY,
    ),
    remark(
        AXIAL_LOAD,
        known(SQUASH_LOAD) & ~above("ultimate_moment_knm", 0),
        "No state of equilibrium with a moment was found under this axial load.",
        "この軸力では、曲げに抵抗するつり合い状態が求まらない。",
    ),
)
ULTIMATE_MOMENT = Quantity(
    id="ultimate_moment_knm",
    symbol="M_u",
    label=Text("Ultimate moment", "終局曲げモーメント"),
    unit=WHOLE_MOMENT,
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.moment)],
    unless=_UNBALANCED,
    worse="less",
)
ULTIMATE_CURVATURE = Quantity(
    id="ultimate_curvature_per_m",
    symbol="φ_u",
    label=Text("Ultimate curvature", "終局曲率"),
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.curvature)],
    worse="less",
)
ULTIMATE_STEEL_STRAIN = Quantity(
    id="ultimate_steel_strain",
    symbol="ε_su",
    label=Text("Largest steel strain at the ultimate point", "終局時の鉄筋ひずみ"),
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.steel_strain)],
    warnings=[
        remark(
            "steel_strain",
            above("ultimate_steel_strain", 0.1),
            "The bars reach a strain of {:.2f} before the concrete crushes. "
            "They may break first, which is not modelled.",
            "コンクリートの圧壊前に鉄筋ひずみが {:.2f} に達する。先に破断するおそれがあるが、考慮していない。",
            "ultimate_steel_strain",
        )
    ],
    worse="less",
)

NO_YIELD = remark(
    "no_yield",
    known(ULTIMATE_MOMENT) & custom_test(lambda values: np.isnan(values.once(_solve).yield_moment)),
    "No bar first yields in bending: the concrete crushes before that, or the axial tension has yielded one.",
    "曲げによる初降伏がない。先にコンクリートが圧壊するか、軸引張力だけで降伏している。",
)
YIELD_MOMENT = Quantity(
    id="yield_moment_knm",
    symbol="M_y",
    label=Text("Moment at first yield", "初降伏曲げモーメント"),
    unit=WHOLE_MOMENT,
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.yield_moment)],
    unless=[NO_YIELD.only(ALWAYS, code="")],
    worse="less",
)
YIELD_CURVATURE = Quantity(
    id="yield_curvature_per_m",
    symbol="φ_y",
    label=Text("Curvature at first yield", "初降伏曲率"),
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.yield_curvature)],
    unless=[NO_YIELD.only(ALWAYS, code="")],
)
FLEXURE_FIBRE = Quantity(
    id="flexure_fibre_kn",
    symbol="Q_muf",
    label=Text("Flexural capacity by plane sections", "平面保持による曲げ耐力"),
    source=[sources.GAO.equation("3")],
    rules=[formula(pier.lateral_load, ULTIMATE_MOMENT, SHEAR_SPAN)],
    worse="less",
)
YIELD_LOAD = Quantity(
    id="yield_load_kn",
    symbol="Q_y",
    label=Text("Load at first yield", "初降伏荷重"),
    source=[sources.GAO.equation("3")],
    rules=[formula(pier.lateral_load, YIELD_MOMENT, SHEAR_SPAN)],
    worse="less",
)
