"""The stability of one metre of an L or T retaining wall (Magny 1914, part VII, ch. I).

x runs from the tip of the toe toward the fill, and heights from the underside of the base. Soil in
front of the wall is neglected, and a slip of the whole hillside is not checked.

With `method="heel"`, Rankine's thrust acts on the vertical plane through the end of the heel, up
to the ground there. With "1914" it acts on the stem and over the wall's own height, as in Magny's
example; under a slope that underrates sliding.
"""

from handbook.structures.walls._members import (
    base_loads as base_loads,
    base_moment as base_moment,
    base_shear as base_shear,
    stem_moment,
    stem_shear as stem_shear,
)
from handbook.structures.walls._stability import (
    NOT_CHECKED as NOT_CHECKED,
    Friction as Friction,
    Stability,
    actions as actions,
    check,
    proportion,
    stability,
    under as under,
)
from handbook.structures.walls._wall import Backfill, Method as Method, Wall

design = proportion

__all__ = [
    "Backfill",
    "Stability",
    "Wall",
    "check",
    "design",
    "proportion",
    "stability",
    "stem_moment",
]
