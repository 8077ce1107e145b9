"""A counterfort wall from its loads to its bars (Magny 1914, part VII, ch. I).

The stem spans between counterforts. The base slab rests on the stem and on a beam under the end
of the heel, and each counterfort holds that beam up. As in the book, a span takes p l²/12. So do
its supports, twice the book's p l²/24, since equal bays under one load cannot turn there.

Unlike the book's, each band of the stem takes the pressure at its foot, and the weights are those
of the final thicknesses, with the counterforts. The beam balances the thrust's moment about the
underside of the base, which errs on the safe side, and the thrust's downward part does not relieve
the toe. A surcharge may lie on the heel or behind it.
"""

from handbook.structures.counterforts._check import Band, CounterfortWall, RibbedWall, check
from handbook.structures.counterforts._design import Sizes, design, size
from handbook.structures.strips import Strip

__all__ = ["Band", "CounterfortWall", "RibbedWall", "Sizes", "Strip", "check", "design", "size"]
