"""What if: vary the inputs of any calculation, find where it fails, and see which matter most.

A calculation returns a number, a dict of numbers, or a verdict. Of a verdict these functions follow
the `factor` if it has one, else the `utilisation`; `follow="strength"` or `"detailing"` follows
that of those checks alone, so that a thin cover cannot hide the capacity.
"""

from handbook.sweeps._grid import Ranking, Sweep, rank, sweep, threshold
from handbook.sweeps._sampling import Sample, sample

__all__ = ["Ranking", "Sample", "Sweep", "rank", "sample", "sweep", "threshold"]
