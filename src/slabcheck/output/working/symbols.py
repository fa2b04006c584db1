"""The standard writes the strengths of a design as σck and σsy, where the papers have fc and fy."""

from ...engine.working import Symbols, as_declared


def _of_a_design(name: str, symbol: str) -> str:
    if name == "concrete.strength_mpa":
        return "σ_ck"
    return symbol.replace("f_y", "σ_sy")


def symbols_for(basis: object) -> Symbols:
    return _of_a_design if basis == "design" else as_declared
