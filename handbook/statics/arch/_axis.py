"""Positions on an arch, and what varies along it."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import Array
from handbook.statics.curves import on_beam

Profile = Callable[[Array], ArrayLike]
on_span = partial(on_beam, beam="arch")


def sampled(name: str, given: Any, x: Array) -> Array:
    """A number, or a function of position, at each x."""
    try:
        values = given(x) if callable(given) else given
    except (TypeError, ValueError) as error:
        raise InputError(
            f"{name} failed on an array of positions ({error}): expected a function that takes "
            "one. Use numpy's functions, or wrap it in numpy.vectorize."
        ) from error
    values = _inputs.array(name, values)
    if values.shape not in ((), x.shape):
        raise InputError(f"{name} gave the shape {values.shape}: expected one value for each x.")
    return np.broadcast_to(values, x.shape)
