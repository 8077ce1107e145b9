"""A round chimney from its top to its footing (Magny 1914, part VIII, ch. III).

The wind is steady and the same at every height. Magny sizes the shaft under one wind, and the
footing under a stronger, which we call the storm. We check the shaft under that one too.
`vortex_resonance` finds when the shaft resonates, not how hard.
"""

from dataclasses import dataclass

from handbook import _inputs
from handbook._inputs import STRENGTH
from handbook.display import Result, Row
from handbook.structures import buckling
from handbook.structures.chimneys._footing import RoundFooting, footing
from handbook.structures.chimneys._shaft import (
    ROUND_SHARE as ROUND_SHARE,
    Lift,
    Shaft,
    shaft,
    slices_of,
    wind_moment,
)

__all__ = [
    "Lift",
    "Resonance",
    "RoundFooting",
    "Shaft",
    "footing",
    "shaft",
    "vortex_resonance",
    "wind_moment",
]


@dataclass(frozen=True)
class Resonance(Result):
    """The first `frequency` of sway (Hz), and the `wind_speed` (m/s) whose eddies match it."""

    frequency: float
    wind_speed: float

    def _headline(self) -> str:
        return "Resonance with the eddies that the shaft sheds."

    def _rows(self) -> list[Row]:
        return [("Frequency (Hz)", self.frequency, ""), ("Wind speed (m/s)", self.wind_speed, "")]


def vortex_resonance(
    shaft: Shaft, *, modulus: float = buckling.MODULUS, strouhal: float = 0.2
) -> Resonance:
    """For the uncracked concrete on a rigid base, with the diameter at 5/6 of the height.

    A wind of speed V sheds `strouhal` × V / diameter pairs of eddies a second. 0.2 is the usual
    figure; Roshko (1961) measured 0.27 in flows as fast and wide as a chimney's. That, cracks, a
    lining and soft ground all lower the speed.
    """
    shaft = _inputs.instance("shaft", shaft, Shaft)
    slices = slices_of(shaft.height, shaft.top_diameter, shaft.lifts)
    frequency = slices.frequency(_inputs.positive("modulus", modulus, STRENGTH))
    diameter = (5 * shaft.top_diameter + shaft.base.diameter) / 6
    return Resonance(frequency, frequency * diameter / _inputs.positive("strouhal", strouhal))
