"""A root of a cheap function, for figures that would wait longer to load scipy than to draw."""

from collections.abc import Callable


def bisect(excess: Callable[[float], float], negative: float, positive: float) -> float:
    """Between two points at which `excess` has those signs, to the last digit."""
    while (middle := (negative + positive) / 2) not in (negative, positive):
        negative, positive = (middle, positive) if excess(middle) < 0 else (negative, middle)
    return middle
