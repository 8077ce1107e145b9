"""An elastic arch on level springings, solved as a simple beam plus three redundants.

They are the thrust H and the moments at the two springings, so that anywhere
M = M' - H y + M_A (1 - x/l) + M_B x/l, where M' is the moment in the simple beam.
"""

from handbook.statics.arch._arch import ElasticArch

__all__ = ["ElasticArch"]
