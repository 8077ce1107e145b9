"""A counterfort wall from its loads to its bars (Magny 1914, part VII, ch. I).

The stem spans between counterforts. The base slab rests on the stem and on a beam under the end
of the heel, and each counterfort holds that beam up. As in the book, a span takes p l²/12 and its
supports p l²/24, and the weights stay those of the trial thicknesses. Unlike the book's, the beam
balances the thrust's moment about the underside of the base, which errs on the safe side, and the
thrust's downward part does not relieve the toe. A surcharge may lie on the heel or behind it.
"""

from handbook.structures.counterforts._bars import Band, CounterfortWall, design
from handbook.structures.counterforts._sizes import Sizes, size

__all__ = ["Band", "CounterfortWall", "Sizes", "design", "size"]
