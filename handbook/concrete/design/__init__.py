"""From a moment to real bars, for a rectangle, a tee or a slab; and `check`, for bars given.

`moment` (N·m) is sagging, hogging, or several that the same section must carry. Of the bars that
fit and pass, the choice is the fewest within 3 % of the least steel. It is then checked by the
section solver, with each row at its true depth. Shear, bond and deflection are not checked, and
there is no minimum steel beyond the lightest arrangement offered. If nothing passes, an
`InputError` says what to enlarge.
"""

from handbook.concrete.design._choosing import rectangle, slab, tee, without_advice
from handbook.concrete.design._judging import Design, check

__all__ = ["Design", "check", "rectangle", "slab", "tee", "without_advice"]
