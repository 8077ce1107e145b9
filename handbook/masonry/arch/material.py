"""Check the weight, width, strength and friction of an arch or of an assembly of blocks."""

import math

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import Array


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
    return (
        _inputs.positive("unit_weight", unit_weight, _inputs.UNIT_WEIGHT),
        _inputs.positive("width", width, _inputs.Usual("m", high=80, meant_if_high="cm")),
        strengths,
        frictions,
    )


def _for_each_joint(name: str, value: ArrayLike, joints: int) -> Array:
    values = _inputs.array(name, value, infinite=True)
    _inputs.require(name, values, values > 0, "a number greater than zero")
    if values.shape not in ((), (joints,)):
        raise InputError(
            f"{name} has shape {values.shape}: expected one value, or {joints}, one for each joint."
        )
    return np.broadcast_to(values, joints)
