"""The weight, width, strength and friction of an arch or of an assembly of blocks."""

import math
import warnings
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, UnitWarning, _inputs, quantities as q
from handbook._inputs import Array

_ROUGHEST = 1.5  # tan φ: stone on stone gives 0.4 to 0.9
_LIGHTEST = 3e3  # N/m³: below foamed concrete, and above stone mistyped in kg/m³

UnitWeight = Annotated[q.UnitWeight, "of the masonry"]
FillWeight = Annotated[q.UnitWeight, q.ZERO_OR_MORE, "of the fill"]
Width = Annotated[q.Length, q.at_most(80, "m", "cm"), "across the bridge"]
Friction = Annotated[q.Number, q.within(0, 10, "tan φ"), "of the joint"]
Strength = Annotated[q.Strength, q.OR_INFINITE, "σ0, in compression"]
Strengths = Annotated[ArrayLike, Strength, "σ0, in compression: one, or one for each joint"]
Frictions = Annotated[
    ArrayLike | None,
    q.Friction,
    q.OR_INFINITE,
    "tan φ: one, one for each joint, or None for joints that cannot slide",
]


def checked_material(
    joints: int, unit_weight: float, width: float, strength: ArrayLike, friction: ArrayLike | None
) -> tuple[float, float, Array, Array]:
    strengths = _for_each_joint("strength", strength, joints)
    _inputs.warn_if_unusual("strength", float(strengths.min()), _inputs.STRENGTH)
    frictions = _for_each_joint("friction", math.inf if friction is None else friction, joints)
    if (roughest := frictions.max(where=np.isfinite(frictions), initial=0)) >= 10:
        raise InputError(
            f"friction = {roughest:g}: expected tan φ, below 10. For an angle in degrees, write "
            f"math.tan({roughest:g} * deg); for joints that cannot slide, None."
        )
    warn_if_rough(roughest)
    warn_if_light(unit_weight)
    return unit_weight, width, strengths, frictions


def warn_if_rough(friction: float) -> None:
    if friction > _ROUGHEST:
        warn(
            f"friction = {friction:g} is read as tan φ, an angle of "
            f"{math.degrees(math.atan(friction)):.0f}°; expected at most {_ROUGHEST:g}. "
            "Masonry has about 0.6."
        )


def warn_if_light(weight: float) -> None:
    if _inputs.UNIT_WEIGHT.low <= weight < _LIGHTEST:
        warn(
            f"unit_weight = {weight:g} is read as {weight:g} N/m³; expected at least "
            f"{_LIGHTEST:,.0f} N/m³. Stone and fill weigh about 20 * kN / m**3."
        )


def warn(doubt: str) -> None:
    warnings.warn(doubt, UnitWarning, stacklevel=_inputs.caller_level())


def _for_each_joint(name: str, value: ArrayLike, joints: int) -> Array:
    values = np.asarray(value, float)
    if values.shape not in ((), (joints,)):
        raise InputError(
            f"{name} has shape {values.shape}: expected one value, or {joints}, one for each joint."
        )
    return np.broadcast_to(values, joints)
