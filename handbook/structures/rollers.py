"""Iron and steel rollers under a bridge, by Kœchlin's rule (Magny 1914, part VI, table 65)."""

import math
from typing import Annotated

from handbook import _inputs, quantities as q
from handbook.units import cm, kgf

__all__ = ["CAST_IRON_MODULUS", "STEEL_MODULUS", "roller_length"]

CAST_IRON_MODULUS = 1e6 * kgf / cm**2
STEEL_MODULUS = 2e6 * kgf / cm**2


@q.calculation
def roller_length(
    *,
    load: Annotated[q.Force, "on one roller"],
    radius: Annotated[q.Size, "of the roller"],
    stress: Annotated[q.Strength, "R, nominal: about half the elastic limit"],
    modulus: Annotated[q.Strength, "E, Young's modulus"] = STEEL_MODULUS,
) -> Annotated[q.Length, "of the roller"]:
    """The length l at which one roller carries `load` = (8/3) l r R √(R/E).

    The true pressure is far higher than R.
    """
    _inputs.between("stress", stress, 0, modulus / 100, "a hundredth of the modulus")
    return load / (8 / 3 * radius * stress * math.sqrt(stress / modulus))
