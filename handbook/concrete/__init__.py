"""Reinforced concrete by the elastic theory of 1906, after Magny (1914).

Depth runs down from the top face. Compression and sagging are positive, so the stress in a
stretched bar is negative.

- The solver: `section`, with its stresses and N–M diagram.
- Checks: `rules` (1906), `shear`, `deflection`, `columns`, `eurocode`.
- From loads to bars: `moments`, `bending`, `design`, `detailing`.
- The book's shortcuts: `circular`, `tees`, `combined`.
- Materials: `cement`, `hardening`, `grading`, `mixes`, `mix_trials`.
- The site: `formwork`, `cutting`, `pours`, `estimates`.
"""

from handbook._discovery import on_demand
from handbook.concrete.section import Bars, Section, Transformed
from handbook.concrete.section.interaction import Interaction
from handbook.concrete.section.stresses import Stresses

__all__ = [
    "Bars",
    "Interaction",
    "Section",
    "Stresses",
    "Transformed",
    "bending",
    "cement",
    "circular",
    "columns",
    "combined",
    "cutting",
    "deflection",
    "design",
    "detailing",
    "estimates",
    "eurocode",
    "formwork",
    "grading",
    "hardening",
    "mix_trials",
    "mixes",
    "moments",
    "pours",
    "rules",
    "section",
    "shear",
    "tees",
]
__getattr__ = on_demand(__name__, __all__)
