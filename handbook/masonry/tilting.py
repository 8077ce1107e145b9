"""The tilt that overturns a bare arch: the simplest measure of its resistance to an earthquake."""

import math
from dataclasses import dataclass, field, replace
from typing import Annotated

from handbook import quantities as q
from handbook.checks import Check
from handbook.masonry.analysis.limits import collapse_under
from handbook.masonry.analysis.results import (
    Finding,
    LimitState,
    any_line,
)
from handbook.masonry.assembly import Structure
from handbook.masonry.assembly.results import AssemblyLimit
from handbook.masonry.loads import (
    HorizontalAcceleration,
    Scene,
    SelfWeight,
    resolve,
)
from handbook.units import deg

__all__ = ["Tilt", "collapse_tilt"]

_UPRIGHT = 89.9 * deg


@dataclass(frozen=True, eq=False)
class Tilt(Finding):
    """The `angle` of the base at which the arch falls. It passes if it stands on a level base.

    The angle is 0 if it cannot, and inf if no tilt short of a right angle fells it.
    `collapse` is the limit under a level `acceleration` instead, with its line and mechanism.
    """

    angle: Annotated[q.Angle, "Tilt"]
    toward: Annotated[str, "the left or the right"]
    collapse: LimitState = field(repr=False)

    @property
    def acceleration(self) -> Annotated[float, q.Quantity("g"), "Level acceleration"]:
        """In g. It is tan(`angle`) for stone that cannot be crushed."""
        return self.collapse.factor

    def _headline(self) -> str:
        it = "structure" if isinstance(self.collapse, AssemblyLimit) else "arch"
        if self.angle == 0:
            return f"The {it} is certainly unstable on a level base."
        if self.angle == math.inf:
            return f"No tilt short of a right angle makes the {it} fall."
        slides = " Sliding governs: real joints may slide sooner." * self.collapse.sliding_governs
        return f"The {it} falls when its base is tilted down to the {self.toward}.{slides}"

    def _unchecked(self) -> list[str]:
        return [*self.collapse.not_checked, "fill", "rocking under a real earthquake"]

    def _checks(self) -> list[Check]:
        return [any_line(self.angle > 0, "Thrust lines on a level base")]


@q.calculation
def collapse_tilt(arch: Structure) -> Tilt:
    """Tilt the base of an arch or assembly under its own weight, in the worse direction.

    >>> from handbook import masonry
    >>> from handbook.units import MPa, kN
    >>> arch = masonry.Arch.segmental(10, 2.5, 0.6, unit_weight=22 * kN, strength=5 * MPa)
    >>> round(masonry.tilting.collapse_tilt(arch).acceleration, 2)
    0.74
    """
    right, left = _tilt(arch, "right"), _tilt(arch, "left")
    worse = left if left.angle * (1 + 1e-5) < right.angle else right
    return replace(worse, scene=Scene(arch, [SelfWeight()]))


def _tilt(arch: Structure, toward: str) -> Tilt:
    from scipy.optimize import brentq

    weight = resolve(arch, [SelfWeight()])
    sideways = resolve(arch, [HorizontalAcceleration(1.0 if toward == "right" else -1.0)])

    def limit(angle: float) -> LimitState:
        return collapse_under(arch, weight.times(math.cos(angle)), sideways)

    def spare(angle: float) -> float:
        """Tilting leaves cos α of the weight on the base, and turns sin α along it."""
        return min(limit(angle).factor, 2.0) - math.sin(angle)

    level = limit(0.0)
    if level.factor == 0:
        return Tilt(0.0, toward, level)
    if spare(_UPRIGHT) >= 0:
        return Tilt(math.inf, toward, level)
    return Tilt(float(brentq(spare, 0, _UPRIGHT, xtol=1e-9)), toward, level)
