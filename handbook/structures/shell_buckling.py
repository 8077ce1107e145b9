"""Buckling of thin shells and of tall supports, which Magny's part VIII leaves out."""

import math

from handbook.checks import Check
from handbook.units import cm, kgf

MODULUS = 140_000 * kgf / cm**2  # steel's, over 15
CRACKED_MODULUS = MODULUS / 2  # our allowance for cracks and creep
_POISSON = 0.2
_SHELL_MARGIN = 10  # ours: 4 for errors of shape, times 2.5 for safety


def check_shell(name: str, *, stress: float, thickness: float, radius: float) -> Check:
    """A compression, against the classical E t / (R √(3 (1 − ν²))) of a sphere or a tube."""
    classical = CRACKED_MODULUS * thickness / (radius * math.sqrt(3 * (1 - _POISSON**2)))
    return Check(name, stress, classical / _SHELL_MARGIN, kind="stress", article="elastic shell")
