"""Whole structures in reinforced concrete, after Magny (1914, parts V to VIII).

- Foundations: `footings`, `rafts`, `piles`.
- Buildings: `floors`, `roofs`, `roof_loads`, `domes`.
- Bridges: `bridge_loads`, `girder_bridges`, `trestles`, `parapet_girders`, `parapet_design`,
  `cremona`, `rollers`, `arch_bridges`, `abutments`.
- Earth and grain: `earth_pressure`, `walls`, `counterforts`, `grain_pressure`, `silos`, `hoppers`.
- Water: `tanks`, `water_towers`, `ring_beams`, `dams`, `pipes`, `culverts`, `tunnels`, `flotation`.
- Chimneys: `chimneys`, `thin_rings`.
"""

from handbook._discovery import on_demand

__all__ = [
    "abutments",
    "arch_bridges",
    "bridge_loads",
    "chimneys",
    "counterforts",
    "cremona",
    "culverts",
    "dams",
    "domes",
    "earth_pressure",
    "floors",
    "flotation",
    "footings",
    "girder_bridges",
    "grain_pressure",
    "hoppers",
    "parapet_design",
    "parapet_girders",
    "piles",
    "pipes",
    "rafts",
    "ring_beams",
    "rollers",
    "roof_loads",
    "roofs",
    "silos",
    "tanks",
    "thin_rings",
    "trestles",
    "tunnels",
    "walls",
    "water_towers",
]
__getattr__ = on_demand(__name__, __all__)
