"""Drawings. Each function draws on the matplotlib `Axes` that it is given.

Only what several chapters or a report share is here:

- the style and the draughtsman's marks, at this level;
- masonry: `arches`, `line_sets`, `surveys`;
- statics: `beams`, `frames`;
- concrete: `sections`, `members`, `stability`;
- `solids` in three dimensions, and `sweeps`.

The other modules in `__all__` are released names for drawings that live with their chapter.
"""

from handbook._discovery import on_demand
from handbook.plots.marks import arrow, dimension, drawing_axes, ground, label, stamp
from handbook.plots.stills import show
from handbook.plots.style import (
    BLUE,
    CONCRETE,
    EARTH,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PURPLE,
    RED,
    SKY,
    STONE,
    use_style,
)

__all__ = [
    "BLUE",
    "CONCRETE",
    "EARTH",
    "GREEN",
    "GREY",
    "INK",
    "ORANGE",
    "PURPLE",
    "RED",
    "SKY",
    "STONE",
    "arch_bridges",
    "arches",
    "arrow",
    "beams",
    "bending",
    "bridge_loads",
    "case_studies",
    "cement",
    "chimneys",
    "columns",
    "combined_bending",
    "conduits",
    "criteria",
    "dams",
    "dimension",
    "domains",
    "domes",
    "drawing_axes",
    "elements",
    "estimates",
    "floors",
    "flotation",
    "formwork",
    "foundations",
    "frames",
    "general_tables",
    "girder_bridges",
    "ground",
    "historical",
    "instructions_1906",
    "internal_lines",
    "label",
    "line_sets",
    "materials",
    "members",
    "mixes",
    "open_questions",
    "parapet_girders",
    "reservoirs",
    "roofs",
    "sections",
    "shear",
    "show",
    "silos",
    "site_work",
    "solids",
    "stability",
    "stamp",
    "surveys",
    "sweeps",
    "systems",
    "thrust_lines",
    "use_style",
    "walls",
]
__getattr__ = on_demand(__name__, __all__)
