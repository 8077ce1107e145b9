"""Sizes as a builder would order them."""

import math


def round_up(size: float, step: float) -> float:
    """The next multiple of `step`; a size that is one already, but for round-off, stays."""
    return round(math.ceil(size / step - 1e-9) * step, 6)
