"""A round chimney from its top to its footing (Magny 1914, part VIII, ch. III).

The wind is steady and the same at every height. Magny sizes the shaft under one wind, and the
footing under a stronger, which we call the storm. We check the shaft under that one too.
`vortex_resonance` finds when the shaft resonates, not how hard.
"""

from handbook.structures.chimneys._design import shaft
from handbook.structures.chimneys._footing import RoundFooting, footing
from handbook.structures.chimneys._resonance import Resonance, vortex_resonance
from handbook.structures.chimneys._shaft import (
    ROUND_SHARE as ROUND_SHARE,
    STORM_STRESS as STORM_STRESS,
    Chimney,
    Course,
    Lift,
    Shaft,
    check,
    wind_moment,
)

design = shaft

__all__ = [
    "Chimney",
    "Course",
    "Lift",
    "Resonance",
    "RoundFooting",
    "Shaft",
    "check",
    "design",
    "footing",
    "shaft",
    "vortex_resonance",
    "wind_moment",
]
