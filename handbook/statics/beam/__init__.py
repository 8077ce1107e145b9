"""A straight beam on rigid, level supports."""

from handbook.statics.beam._beam import Beam

__all__ = ["Beam"]
