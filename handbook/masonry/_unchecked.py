"""What a verdict on an arch leaves out."""

import numpy as np

from handbook.masonry.arch import Arch

_BEYOND_THE_MODEL = (
    "the abutments and their movement",
    "buckling of a slender ring",
    "ring separation",
    "spandrel walls and effects across the width",
    "fatigue",
)


def unchecked(arch: Arch | None) -> list[str]:
    """Sliding and crushing count as checked only if every joint of `arch` limits them."""
    if arch is None:
        return ["sliding and crushing, unless the arch has limits for them", *_BEYOND_THE_MODEL]
    limits = {"sliding": arch.friction, "crushing": arch.strength}
    return [*(mode for mode, limit in limits.items() if np.isinf(limit).any()), *_BEYOND_THE_MODEL]
