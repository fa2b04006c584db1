"""The numbers of each edition of the Specifications for Highway Bridges, with their sources.

† marks one that was not checked against the edition's text. A key under `limits` or `factors` replaces each.
"""

from typing import NamedTuple

from ...engine.conditions import above, chose, has
from ...engine.declare import Quantity, Remark, constant, given, remark
from ...model.text import Text


class EditionValue(NamedTuple):
    value: float
    source: str


EDITIONS = {
    "2012": {"limits.steel_mpa": EditionValue(140, "JRA")},
    "2017": {
        "limits.steel_mpa": EditionValue(120, "JRA 2017†"),
        "limits.dead_steel_mpa": EditionValue(100, "JRA 2017†"),
        "factors.dead": EditionValue(1.05, "JRA 2017†"),
        "factors.live": EditionValue(1.25, "JRA 2017†"),
        "factors.xi1": EditionValue(0.90, "JRA 2017†"),
        "factors.xi2": EditionValue(0.90, "JRA 2017†"),
        "factors.phi_y": EditionValue(0.85, "JRA 2017†"),
        "factors.phi_u": EditionValue(0.80, "JRA 2017†"),
    },
}
COLLISION_RISE = EditionValue(1.5, "JRA 2012†")
"""Of the allowable stresses, under a collision."""
LEAST_STRENGTH = EditionValue(24, "JRA†")
LEAST_YIELD = EditionValue(345, "JRA 2017†")

TITLES = {"2012": Text("2012 edition", "平成24年版"), "2017": Text("2017 edition", "平成29年版")}
PARTIAL_FACTORS = chose("standard", "2017")
ALLOWABLE_STRESS = chose("standard", "2012")


def _of_edition(path: str, id: str, symbol: str, label: Text, *warnings: Remark) -> Quantity:
    figures = {year: table[path] for year, table in EDITIONS.items() if path in table}
    by_year = [
        constant(
            figure.value,
            Text("default, {}{}", "既定値、{}{}").fill(TITLES[year], "†" * ("†" in figure.source)),
            chose("standard", year),
            figure.source,
        )
        for year, figure in figures.items()
    ]
    source = ", ".join(figure.source for figure in figures.values())
    return Quantity(id=id, symbol=symbol, label=label, source=source, rules=[given(path), *by_year], warnings=warnings)


_FATIGUE_LIMIT = EDITIONS["2017"]["limits.steel_mpa"].value
STEEL_LIMIT = _of_edition(
    "limits.steel_mpa",
    "steel_limit_mpa",
    "σ_sa",
    Text("Limit of the steel stress", "鉄筋の引張応力度の上限"),
    remark(
        "limit_raised",
        PARTIAL_FACTORS & has("limits.steel_mpa") & above("limits.steel_mpa", _FATIGUE_LIMIT),
        f"limits.steel_mpa, {{:g}}, raises the {_FATIGUE_LIMIT} N/mm² that the 2017 edition sets for fatigue†.",
        f"limits.steel_mpa ({{:g}}) は、平成29年版の疲労に対する制限値 {_FATIGUE_LIMIT} N/mm²† を超えています。",
        "limits.steel_mpa",
    ),
)
DEAD_STEEL_LIMIT = _of_edition(
    "limits.dead_steel_mpa",
    "dead_steel_limit_mpa",
    "σ_sd",
    Text("Limit of the steel stress under dead load", "死荷重による鉄筋の引張応力度の制限値"),
)
DEAD_FACTOR = _of_edition("factors.dead", "dead_load_factor", "γ_D", Text("Factor on dead load", "死荷重の荷重係数"))
LIVE_FACTOR = _of_edition("factors.live", "live_load_factor", "γ_L", Text("Factor on live load", "活荷重の荷重係数"))
XI_1 = _of_edition("factors.xi1", "xi1_factor", "ξ_1", Text("Factor for survey and analysis", "調査・解析係数"))
XI_2 = _of_edition("factors.xi2", "xi2_factor", "ξ_2", Text("Factor for the member and structure", "部材・構造係数"))
PHI_Y = _of_edition("factors.phi_y", "phi_y_factor", "Φ_y", Text("Resistance factor, yield", "抵抗係数 (降伏)"))
PHI_U = _of_edition("factors.phi_u", "phi_u_factor", "Φ_u", Text("Resistance factor, failure", "抵抗係数 (破壊)"))

FIGURES = (STEEL_LIMIT, DEAD_STEEL_LIMIT, DEAD_FACTOR, LIVE_FACTOR, XI_1, XI_2, PHI_Y, PHI_U)
"""Those that are printed with a result."""
