"""The tables behind a pier's plane sections: the curves, and the forces at their ends."""

import numpy as np

from ...engine.conditions import Values, known
from ...formulas import fibre as f
from ...formulas.number import Floats
from ...formulas.pier import lateral_load
from ...model.outcomes import Rows
from . import confined, fibre
from .keys import SHEAR_SPAN

JRA_PREFIX = "jra_"
"""Of the columns that hold the curve of confined concrete."""


def _curve(section: f.Section, values: Values, row: int) -> dict[str, Floats]:
    points = f.moment_curvature(section, fibre.axial_load(values, row))
    return {
        "curvature_per_m": points.curvature * 1000,
        "moment_knm": points.moment / 1e6,
        "load_kn": lateral_load(points.moment / 1e6, values[SHEAR_SPAN][row]),
        "concrete_strain": points.top,
        "steel_strain": section.tension_strain(points),
    }


def moment_curvature(values: Values, row: int) -> Rows:
    """A row holds a point of each curve. The two have their own curvatures."""
    columns = _curve(fibre.section_of(values, row), values, row)
    if known(confined.MOMENT)(values)[row]:
        curve = _curve(confined.section_of(values, row), values, row)
        columns |= {JRA_PREFIX + name: column for name, column in curve.items()}
    return [dict(zip(columns, point, strict=True)) for point in np.transpose(list(columns.values())).tolist()]


def _forces(section: f.Section, load: float) -> Rows:
    """The concrete and each layer of bars at the ultimate point. The forces add up to N, and the moments to Mu."""
    last = f.ultimate(section, load)
    force, moment = (float(part[0]) for part in f.concrete_resultant(section, last.top, last.curvature))
    concrete = (section.lost + section.middle - moment / force, None, None, None, force / 1000, moment / 1e6)
    strains = section.bar_strains(last.top, last.curvature)[0]
    stresses = section.bar_stresses(strains)
    forces, arms = stresses * section.areas / 1000, (section.middle - section.depths) / 1000
    bars = np.transpose([section.lost + section.depths, section.areas, strains, stresses, forces, forces * arms])
    names = ("depth_mm", "area_mm2", "strain", "stress_mpa", "force_kn", "moment_knm")
    return [dict(zip(names, part, strict=True)) for part in (concrete, *bars.tolist())]


def forces(values: Values, row: int) -> Rows:
    return _forces(fibre.section_of(values, row), fibre.axial_load(values, row))


def jra_forces(values: Values, row: int) -> Rows:
    if not known(confined.MOMENT)(values)[row]:
        return []
    return _forces(confined.section_of(values, row), fibre.axial_load(values, row))
