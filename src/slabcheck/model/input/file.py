"""A whole input file. It is `slabcheck.Model`."""

from pydantic import ConfigDict, Field

from . import bridge, deck, laboratory, loads, materials, pier, rebar, settings, slab
from .case import Case, Project


class Model(Case):
    """An input file: a slab or a pier, and its cases."""

    model_config = ConfigDict(ignored_types=(type,))

    columns: dict[str, str] | None = Field(default=None, description="Headers of a table of cases, each with its key.")
    case: list[Case] | None = Field(default=None, description="Each [[case]] is the file with some keys replaced.")

    # A program reaches every table from here, as in Model(slab=Model.Slab(span_m=2.5)).
    Case = Case
    Project = Project
    Bridge = bridge.Bridge
    Slab = slab.Slab
    Deck = deck.Deck
    DeckSide = deck.DeckSide
    Repair = slab.Repair
    Concrete = materials.Concrete
    Steel = materials.Steel
    BarSteel = materials.BarSteel
    Rebar = rebar.Rebar
    Layer = rebar.Layer
    Prestress = rebar.Prestress
    Wheel = loads.Wheel
    Impact = loads.Impact
    Traffic = loads.Traffic
    Axle = loads.Axle
    Test = laboratory.Test
    Step = laboratory.Step
    Vibration = laboratory.Vibration
    Pier = pier.Pier
    Column = pier.Column
    Row = pier.Row
    Wall = pier.Wall
    Factors = settings.Factors
    Limits = settings.Limits
    Options = settings.Options
