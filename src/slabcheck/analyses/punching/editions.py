"""Takeda's table 1: a prestressed slab's shear capacity by both editions of the prestress factor, side by side."""

from typing import NamedTuple

from ...engine.declare import Quantity
from ...engine.rules import FormulaRule, formula
from ...formulas import punching as f
from ...formulas.number import product
from ...model.text import Text
from ..materials import FC
from . import beam
from .terms import DX


class EditionCapacities(NamedTuple):
    """The capacities of one side of the wheel, with one edition's βn."""

    takeda: Quantity
    jsce_beam: Quantity


def _by_edition(year: str, factor_rule: FormulaRule) -> EditionCapacities:
    def declare(general: Quantity, id: str, rule: FormulaRule) -> Quantity:
        symbol, label = f"{general.symbol},{year[2:]}", Text("{}, {} edition", "{} {}年版").fill(general.label, year)
        # It is of the general quantity's kind, so that a rule which both rest on counts its formula once.
        kind = general.generic._replace(label=label, symbol=symbol)
        return Quantity(
            id=id, symbol=symbol, label=label, source=general.source, rules=[rule], generic=kind, worse="less"
        )

    factor = declare(beam.PRESTRESS_FACTOR, f"prestress_factor_{year}", factor_rule)
    with_prestress = formula(product, factor, beam.TAKEDA_WITHOUT_PRESTRESS)
    beam_shear = formula(f.jsce_beam_shear, beam.P1, factor, FC, beam.TAKEDA_WIDTH, DX)
    return EditionCapacities(
        declare(beam.TAKEDA_SHEAR, f"takeda_shear_{year}_kn", with_prestress),
        declare(beam.JSCE_BEAM_SHEAR, f"jsce_beam_shear_{year}_kn", beam_shear),
    )


BY_EDITION = {year: _by_edition(year, rule) for year, rule in beam.PRESTRESS_RULES.items()}
