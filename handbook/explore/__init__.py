"""Live figures: controls with units above a picture that redraws as they move.

An `explorer` ties `controls` to a `canvas`, and keeps its recent `frames`.
"""

from handbook.explore.controls import Choice, Slider, Toggle
from handbook.explore.explorer import Explorer, explore

__all__ = ["Choice", "Explorer", "Slider", "Toggle", "explore"]
