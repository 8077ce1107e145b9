"""Magny's reference tables (1914, part I) in N, m, Pa and radians, with their errata applied.

Names may be English or French, in any case, with or without accents.
"""

from handbook._discovery import on_demand
from handbook.reference._lookup import Range, names
from handbook.reference.materials import (
    Bearing,
    Goods,
    Material,
    Soil,
    bearing,
    goods,
    material,
    soil,
)
from handbook.reference.metal import Bar, RolledSection, bar, flat_weight, rolled_section
from handbook.reference.timber import timber_beam_load, timber_post_stress
from handbook.reference.weights import CONCRETE_WEIGHT, SEA_WATER, STEEL_DENSITY, WATER

__all__ = [
    "CONCRETE_WEIGHT",
    "SEA_WATER",
    "STEEL_DENSITY",
    "WATER",
    "Bar",
    "Bearing",
    "Goods",
    "Material",
    "Range",
    "RolledSection",
    "Soil",
    "bar",
    "bearing",
    "flat_weight",
    "goods",
    "material",
    "names",
    "rolled_section",
    "soil",
    "systems",
    "timber_beam_load",
    "timber_post_stress",
]
__getattr__ = on_demand(__name__, __all__)
