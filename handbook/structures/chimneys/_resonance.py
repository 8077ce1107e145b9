"""The wind that makes a chimney sway. See `chimneys`."""

from dataclasses import dataclass
from typing import Annotated

from handbook import quantities as q
from handbook.display import Result
from handbook.structures import buckling
from handbook.structures.chimneys._shaft import Shaft, slices_of


@dataclass(frozen=True)
class Resonance(Result):
    """The first frequency of sway, and the speed of the wind whose eddies match it."""

    frequency: Annotated[q.Ratio, "Frequency (Hz)"]
    wind_speed: Annotated[q.Ratio, "Wind speed (m/s)"]

    def _headline(self) -> str:
        return "Resonance with the eddies that the shaft sheds."


@q.calculation
def vortex_resonance(
    shaft: Shaft,
    *,
    modulus: Annotated[q.Strength, "Young's modulus"] = buckling.MODULUS,
    strouhal: Annotated[q.Ratio, "Strouhal's number"] = 0.2,
) -> Resonance:
    """For the uncracked concrete on a rigid base, with the diameter at 5/6 of the height.

    A wind of speed V sheds `strouhal` × V / diameter pairs of eddies a second. 0.2 is the usual
    figure; Roshko (1961) measured 0.27 in flows as fast and wide as a chimney's. That, cracks, a
    lining and soft ground all lower the speed.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import chimneys
    >>> from handbook.units import MPa
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> shaft = chimneys.shaft(height=30, top_diameter=2, base_diameter=3, limits=limits)
    >>> round(chimneys.vortex_resonance(shaft).wind_speed)
    19
    """
    slices = slices_of(shaft.height, shaft.top_diameter, shaft.lifts)
    frequency = slices.frequency(modulus)
    diameter = (5 * shaft.top_diameter + shaft.base.diameter) / 6
    return Resonance(frequency, frequency * diameter / strouhal)
