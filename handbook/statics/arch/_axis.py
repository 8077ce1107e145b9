"""The axis of an elastic arch, its hinges and its stiffness along the way."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import Array
from handbook.statics.curves import SAME_PLACE, plain

Profile = Callable[[Array], ArrayLike]


@dataclass(frozen=True)
class Axis:
    """What an `ElasticArch` is, apart from what can be asked of it."""

    span: float
    rise: float
    _: KW_ONLY
    hinges: int = 0
    axis: str | Profile = "parabola"
    stiffness: float | Profile | None = None
    axial_stiffness: float | Profile | None = None
    secant: bool = False
    tie_stiffness: float | None = None
    expansion: float = 1.2e-5

    def __post_init__(self) -> None:
        _inputs.store(
            self,
            span=_inputs.positive("span", self.span, _inputs.SPAN),
            rise=_inputs.positive("rise", self.rise, _inputs.SPAN),
            expansion=_inputs.between("expansion", self.expansion, 0, 1e-3, "a strain for 1 °C"),
        )
        if _inputs.count("hinges", self.hinges, 0, 3) == 1:
            raise InputError("hinges = 1: expected 0, 2 or 3.")
        _inputs.instance("secant", self.secant, bool)
        self._check_axis()
        for name in ("stiffness", "axial_stiffness", "tie_stiffness"):
            given = getattr(self, name)
            if given is not None:
                self._need_stiffness(name)
                if name == "tie_stiffness" or not callable(given):
                    _inputs.store(self, **{name: _inputs.positive(name, given)})
        if self.tie_stiffness is not None and not self.hinges:
            raise InputError("hinges = 0 with a tie: expected 2 or 3, since one end must slide.")

    def height(self, x: ArrayLike) -> Any:
        """The height y of the axis above the springings (m)."""
        x, span, rise = on_span("x", x, self.span), self.span, self.rise
        if callable(self.axis):
            return plain(sampled("axis", self.axis, x))
        if self.axis == "parabola":
            return plain(4 * rise * x * (span - x) / span**2)
        drop = self._radius - rise
        return plain(np.sqrt(drop**2 + x * (span - x)) - drop)

    def slope(self, x: ArrayLike) -> Any:
        """The angle of the axis to the horizontal (rad), positive where it climbs."""
        x, span = on_span("x", x, self.span), self.span
        if callable(self.axis):
            before, after = (np.clip(x + step * span, 0, span) for step in (-1e-7, 1e-7))
            return plain(np.arctan2(self.height(after) - self.height(before), after - before))
        if self.axis == "parabola":
            return plain(np.arctan(4 * self.rise * (span - 2 * x) / span**2))
        return plain(np.arctan2(span / 2 - x, self.height(x) + self._radius - self.rise))

    @property
    def _radius(self) -> float:
        return (self.span**2 / 4 + self.rise**2) / (2 * self.rise)

    def _need_stiffness(self, what: str) -> None:
        if self.stiffness is None:
            raise InputError(f"stiffness = None: {what} needs the rib's EI as well.")

    def _check_axis(self) -> None:
        if callable(self.axis):
            found = self.height([0, self.span / 2, self.span])
            if not np.allclose(found, [0, self.rise, 0], rtol=0, atol=1e-6 * self.span):
                raise InputError(
                    f"axis gives y = {found.round(6).tolist()} at x = 0, mid-span and the far end: "
                    f"expected 0, the rise ({self.rise:g} m) and 0."
                )
        else:
            _inputs.choice("axis", self.axis, ("parabola", "circle"))
            if self.axis == "circle":
                _inputs.between("rise", self.rise, 0, self.span / 2, "at most a semicircle")


def on_span(name: str, x: Any, span: float) -> Array:
    """Positions of any shape, refused if they are off the arch."""
    places = _inputs.array(name, x)
    inside = np.abs(places / span - 0.5) <= 0.5 + SAME_PLACE
    _inputs.require(name, places, inside, f"a position on the arch, from 0 to {span:g} m")
    return np.clip(places, 0, span)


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
