"""Elastic beams and arches, and their cross-sections.

x runs from the left end of the beam. Loads and deflections are positive downward, reactions
upward, and moments when they sag. Shear is the slope of the moment diagram.

- Solvers: `beam` and `arch`, each with its influence lines; `frames`; `base_pressure`.
- What they take: `loads`, `convoy`, `shapes`, and `load_cases` to combine them.
- What they give: `curves`, and the zones of `tension`.
"""

from handbook._discovery import on_demand
from handbook.statics.arch import ElasticArch
from handbook.statics.arch.influence import ArchInfluenceLine, ArchPosition
from handbook.statics.arch.response import ArchResponse
from handbook.statics.beam import Beam
from handbook.statics.beam.envelope import Envelope
from handbook.statics.beam.influence import InfluenceLine
from handbook.statics.beam.response import Response
from handbook.statics.convoy import Convoy, WorstPosition
from handbook.statics.curves import Peak
from handbook.statics.loads import Couple, Linear, Load, Point, Uniform
from handbook.statics.shapes import Shape

__all__ = [
    "ArchInfluenceLine",
    "ArchPosition",
    "ArchResponse",
    "Beam",
    "Convoy",
    "Couple",
    "ElasticArch",
    "Envelope",
    "InfluenceLine",
    "Linear",
    "Load",
    "Peak",
    "Point",
    "Response",
    "Shape",
    "Uniform",
    "WorstPosition",
    "arch",
    "base_pressure",
    "beam",
    "frames",
    "load_cases",
    "tension",
]
__getattr__ = on_demand(__name__, __all__)
