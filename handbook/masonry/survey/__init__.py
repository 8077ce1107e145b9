"""An arch from measured points."""

from handbook.masonry.survey._survey import MOST_POINTS as MOST_POINTS, Survey

__all__ = ["Survey"]
