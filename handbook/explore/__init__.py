"""Live figures: controls with units under a picture that redraws as they move.

An `explorer` ties `controls` to a `canvas`, and keeps its recent `frames`. Its `picture` has
`handles`, and a `snapshot` shields its drawing function from the reader's variables.
"""

from handbook.explore.controls import Choice, Slider, Toggle
from handbook.explore.explorer import Explorer, explore
from handbook.explore.handles import handle

__all__ = ["Choice", "Explorer", "Slider", "Toggle", "explore", "handle"]
