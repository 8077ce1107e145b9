"""The push and the resistance of a soil without cohesion (Magny 1914, part VII, ch. I).

Forces are for one metre of wall. The foot of the wall's back is the origin, and the soil lies
toward +x. `slope` is positive if the ground rises away from the wall, and `batter` if the back
leans away from the soil, which then rests on it. A coefficient K gives the force K γ h² / 2.

Slip surfaces are planes. That overrates the `passive` resistance, by a lot once the wall friction
passes about a third of the soil's angle.
"""

from handbook.structures.earth_pressure._thrust import (
    FrictionAngle as FrictionAngle,
    Saturated as Saturated,
    SoilWeight as SoilWeight,
    Surcharge,
    Thrust,
    coulomb,
    rankine,
    trial_wedges,
)

__all__ = ["Surcharge", "Thrust", "coulomb", "rankine", "trial_wedges"]
