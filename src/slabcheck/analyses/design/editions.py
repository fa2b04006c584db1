"""The numbers of each edition of the Specifications for Highway Bridges, with their sources.

A key under `limits` or `factors` replaces each, and warns where that eases a check.
"""

from typing import NamedTuple

from ...engine.conditions import Condition, above, below, chose, has
from ...engine.declare import Quantity
from ...engine.remarks import Remark, remark
from ...engine.rules import constant, given
from ...engine.sources import DAGGER, Reference, UncheckedRule, unchecked_in
from ...model.text import Text
from .. import sources, topics
from ..unchecked import design as unchecked
from ..unchecked import prestress as unchecked_pc


class EditionValue(NamedTuple):
    value: float
    source: Reference | UncheckedRule


_NO_TENSION = EditionValue(0, unchecked_pc.TENSION_LIMIT)
EDITIONS = {
    "2012": {"limits.steel_mpa": EditionValue(140, sources.JRA), "limits.tension_mpa": _NO_TENSION},
    "2017": {
        "limits.steel_mpa": EditionValue(120, unchecked.STEEL_LIMIT),
        "limits.dead_steel_mpa": EditionValue(100, unchecked.DEAD_STEEL_LIMIT),
        "limits.tension_mpa": _NO_TENSION,
        "factors.dead": EditionValue(1.05, unchecked.LOAD_FACTORS),
        "factors.live": EditionValue(1.25, unchecked.LOAD_FACTORS),
        "factors.xi1": EditionValue(0.90, unchecked.ANALYSIS_FACTOR),
        "factors.xi2": EditionValue(0.90, unchecked.LIMIT_STATE_3),
        "factors.phi_y": EditionValue(0.85, unchecked.LIMIT_STATE_1),
        "factors.phi_u": EditionValue(0.80, unchecked.LIMIT_STATE_3),
    },
}
COLLISION_RISE, WIND_RISE = EditionValue(1.5, unchecked.COLLISION_RISE), EditionValue(1.25, unchecked.WIND_RISE)
"""Of the allowable stresses."""
TENDON_SHARE = EditionValue(0.60, unchecked_pc.TENDON_LIMIT)
"""Of a tendon's tensile strength."""
LEAST_STRENGTH = EditionValue(24, unchecked.LEAST_STRENGTH)
LEAST_YIELD = EditionValue(345, unchecked.LEAST_GRADE)
TITLES = {"2012": Text("2012 edition", "平成24年版"), "2017": Text("2017 edition", "平成29年版")}

_DEFAULT = Text("default, {}", "{}の標準値")

PARTIAL_FACTORS = chose("standard", "2017")
ALLOWABLE_STRESS = chose("standard", "2012")


def _eased(path: str, year: str, usual: EditionValue, code: str, lower_is_easier: bool) -> Remark:
    eased: Condition = below(path, usual.value) if lower_is_easier else above(path, usual.value)
    side = Text("under", "より小さく") if lower_is_easier else Text("over", "より大きく")
    value, title = f"{usual.value:g}" + DAGGER * bool(unchecked_in([usual.source])), TITLES[year]
    return remark(
        code,
        chose("standard", year) & has(path) & eased,
        f"{path}, {{:g}}, is {side.en} the {value} of the {title.en}, which eases the checks.",
        f"{path} ({{:g}}) が{title.ja}の {value} {side.ja}、照査が緩くなっている。",
        path,
        source=[usual.source],
        beside_verdict=True,
    )


def _of_edition(path: str, id: str, symbol: str, label: Text, code: str, lower_is_easier: bool = False) -> Quantity:
    """A number of the editions, which `path` replaces. `code` is that of its warning."""
    values = {year: table[path] for year, table in EDITIONS.items() if path in table}
    by_year = [
        constant(own.value, _DEFAULT.fill(TITLES[year]), chose("standard", year), [own.source])
        for year, own in values.items()
    ]
    return Quantity(
        id=id,
        symbol=symbol,
        label=label,
        source=[own.source for own in values.values()],
        topic=topics.MATERIALS,
        rules=[given(path), *by_year],
        warnings=[_eased(path, year, own, code, lower_is_easier) for year, own in values.items()],
        worse="more" if lower_is_easier else "less",
    )


def _limit(path: str, id: str, symbol: str, en: str, ja: str) -> Quantity:
    return _of_edition(path, id, symbol, Text(en, ja), "limit_raised")


def _load_factor(path: str, id: str, symbol: str, en: str, ja: str) -> Quantity:
    return _of_edition(path, id, symbol, Text(en, ja), "factor_eased", lower_is_easier=True)


def _resistance_factor(path: str, id: str, symbol: str, en: str, ja: str) -> Quantity:
    return _of_edition(path, id, symbol, Text(en, ja), "factor_eased")


STEEL_LIMIT = _limit(
    "limits.steel_mpa", "steel_limit_mpa", "σ_sa", "Limit of the steel stress", "鉄筋の引張応力度の上限"
)
DEAD_STEEL_LIMIT = _limit(
    "limits.dead_steel_mpa",
    "dead_steel_limit_mpa",
    "σ_sd",
    "Limit of the steel stress under dead load",
    "死荷重による鉄筋の引張応力度の制限値",
)
TENSION_LIMIT = _limit(
    "limits.tension_mpa", "tension_limit_mpa", "σ_ta", "Tension allowed under live load", "活荷重時に許す引張応力度"
)
DEAD_FACTOR = _load_factor("factors.dead", "dead_load_factor", "γ_D", "Factor on dead load", "死荷重の荷重係数")
LIVE_FACTOR = _load_factor("factors.live", "live_load_factor", "γ_L", "Factor on live load", "活荷重の荷重係数")
XI_1 = _resistance_factor("factors.xi1", "xi1_factor", "ξ_1", "Factor for survey and analysis", "調査・解析係数")
XI_2 = _resistance_factor("factors.xi2", "xi2_factor", "ξ_2", "Factor for the member and structure", "部材・構造係数")
PHI_Y = _resistance_factor("factors.phi_y", "phi_y_factor", "Φ_y", "Resistance factor, yield", "抵抗係数 (降伏)")
PHI_U = _resistance_factor("factors.phi_u", "phi_u_factor", "Φ_u", "Resistance factor, failure", "抵抗係数 (破壊)")
FIGURES = (STEEL_LIMIT, DEAD_STEEL_LIMIT, DEAD_FACTOR, LIVE_FACTOR, XI_1, XI_2, PHI_Y, PHI_U)
"""Those that are printed with a result by the 2017 edition."""
