"""The French instructions of 20 October 1906 and their circular (Magny 1914, part I).

Everything is in N, m and Pa. The functions named `check_…` return a `Check`, or several.
"""

from handbook.concrete.rules._limits import (
    Limits,
    concrete_limit,
    crushing_strength,
    hooping_factor,
    limits,
    modular_ratio,
    restrained_stress,
    shear_limit,
    spiral_coefficient,
    steel_limit,
    tie_coefficient,
)
from handbook.concrete.rules._members import (
    WheelPatch,
    buckling_factor,
    check_bond,
    check_buckling,
    check_cover,
    check_shear,
    check_stresses,
    end_coefficient,
    flange_width,
    needs_buckling_check,
    two_way_factor,
    wheel_spread,
)

__all__ = [
    "Limits",
    "WheelPatch",
    "buckling_factor",
    "check_bond",
    "check_buckling",
    "check_cover",
    "check_shear",
    "check_stresses",
    "concrete_limit",
    "crushing_strength",
    "end_coefficient",
    "flange_width",
    "hooping_factor",
    "limits",
    "modular_ratio",
    "needs_buckling_check",
    "restrained_stress",
    "shear_limit",
    "spiral_coefficient",
    "steel_limit",
    "tie_coefficient",
    "two_way_factor",
    "wheel_spread",
]
