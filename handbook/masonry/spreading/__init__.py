"""Supports that move apart, followed to collapse. This is later work, not Delbecq's.

Rigid blocks that neither crush nor slide follow their supports by opening three hinges. Equilibrium
is written on the displaced shape. When the line reaches the face at another joint, the hinge moves
there and the old one closes. The supports stay level and do not turn.
"""

from handbook.masonry.spreading._follow import SpreadArch, Spreading, spread_supports

__all__ = ["SpreadArch", "Spreading", "spread_supports"]
