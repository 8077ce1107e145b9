"""Points of a drawing that the reader can take hold of."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from handbook import InputError
from handbook._inputs import Array
from handbook.explore.controls import Control, Slider

_MARGIN = 0.012  # of the picture: a handle beyond the edge waits just inside it


class _Handle(Artist):
    """Nothing is painted: the browser draws the dot, so that it keeps up with the pointer."""

    def __init__(self, place: Callable[..., ArrayLike]) -> None:
        super().__init__()
        self.place = place
        self.set_in_layout(False)


def handle(ax: Axes, place: Callable[..., ArrayLike]) -> None:
    """Put a handle at `place`, a function of the sliders that dragging it should move.

    `handle(ax, lambda span: (span, 0))` ties the point (span, 0) to the slider named `span`.
    Arguments arrive as they do in `draw`; one with a default is no slider.
    """
    ax.add_artist(_Handle(place))


def handles_on(
    figure: Figure, controls: Mapping[str, Control], positions: Mapping[str, Any]
) -> list[dict[str, Any]]:
    """Where each handle is, in shares of the picture from its top left, and how it moves.

    `moves` gives, by slider, its position and the handle's travel for one step of it.
    """
    marks = [(ax, a) for ax in figure.axes for a in ax.artists if isinstance(a, _Handle)]
    return [_measured(ax, mark.place, controls, positions) for ax, mark in marks]


def _measured(
    ax: Axes,
    place: Callable[..., ArrayLike],
    controls: Mapping[str, Control],
    positions: Mapping[str, Any],
) -> dict[str, Any]:
    sliders: dict[str, Slider] = {}
    for name, parameter in inspect.signature(place).parameters.items():
        if parameter.default is parameter.empty:
            if not isinstance(slider := controls.get(name), Slider):
                raise InputError(f"A handle moves {name!r}: expected the name of a slider.")
            sliders[name] = slider

    def at(moved: Mapping[str, float]) -> Array:
        values = {n: s.argument(moved.get(n, positions[n])) for n, s in sliders.items()}
        x, y = ax.transData.transform(np.asarray(place(**values), dtype=float))
        return np.array([x / ax.figure.bbox.width, 1 - y / ax.figure.bbox.height])

    here, moves = at({}), {}
    for name, slider in sliders.items():
        way = 1 if positions[name] + slider.step / 2 < slider.high else -1
        travel = way * (at({name: positions[name] + way * slider.step}) - here)
        moves[name] = [positions[name], *np.nan_to_num(travel).round(6).tolist()]
    seen = np.clip(np.nan_to_num(here), _MARGIN, 1 - _MARGIN)
    return {"at": seen.round(4).tolist(), "moves": moves}
