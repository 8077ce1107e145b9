"""The worst that each span of a beam sees, and where the live load then stands."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from handbook._inputs import Array
from handbook.statics import Beam, Envelope

SIGNS = {"sagging": 1, "hogging": -1}


class Worst(NamedTuple):
    """The `size` of a "moment", "shear" or "reaction" of that `sign`, on one `side` of `x`."""

    size: float
    effect: str
    sign: int
    x: float
    side: str = "right"

    def load_case(self, beam: Beam) -> str:
        """Such as "live load on spans 1, 3, for x = 2.2 m"."""
        points = beam.nodes[:-1, None] + np.outer(beam.spans, np.linspace(0.025, 0.975, 20))
        line = self.sign * beam.influence(self.effect, self.x, side=self.side)(points)
        loaded = line > 1e-12 * abs(line).max()
        spans = [
            f"{k}" if on.all() else f"{k} (in part)" for k, on in enumerate(loaded, 1) if on.any()
        ]
        where = f"live load on span{'s' * (len(spans) > 1)} {', '.join(spans)}"
        return f"{where if spans else 'no live load'}, for x = {self.x:.2f} m"


def moment(envelope: Envelope, span: int, sense: str) -> Worst:
    """The size is negative if the span never bends that way."""
    sign, (low, high) = SIGNS[sense], envelope.beam.nodes[span : span + 2]
    for _ in range(3):  # each pass narrows the search twentyfold
        x = np.linspace(low, high, 41)
        sizes = _sizes(envelope, span, "moment", sign, x)
        k = int(sizes.argmax())
        low, high = x[max(k - 1, 0)], x[min(k + 1, 40)]
    return Worst(float(sizes[k]), "moment", sign, x[k], _side(envelope, span, x[k]))


def shears(envelope: Envelope, span: int, cracking: Mapping[str, float]) -> dict[str, Worst]:
    """The greatest shear that each sense of bending must carry, with its own bars and lever arm.

    `cracking` is the moment that cracks the concrete in each sense. A span's lesser moment is
    passed over if it cannot. A sense answers for all but the places that the other always cracks.
    """
    x = np.linspace(envelope.beam.nodes[span], envelope.beam.nodes[span + 1], 401)
    forces = np.array([_sizes(envelope, span, "shear", sign, x) for sign in (1, -1)])
    moments = {sense: _sizes(envelope, span, "moment", sign, x) for sense, sign in SIGNS.items()}
    greater = max(moments, key=lambda sense: moments[sense].max())
    found = {}
    for sense, other in zip(SIGNS, reversed(SIGNS), strict=True):
        if sense == greater or moments[sense].max() > cracking[sense]:
            reached = np.where(moments[sense] >= -cracking[other], forces, 0.0)
            down, k = np.unravel_index(reached.argmax(), reached.shape)
            side = _side(envelope, span, x[k])
            found[sense] = Worst(float(reached[down, k]), "shear", -1 if down else 1, x[k], side)
    return found


def _side(envelope: Envelope, span: int, x: float) -> str:
    """Looking into the span, so that a short one never takes its neighbour's shear."""
    return "right" if x < envelope.beam.nodes[span : span + 2].mean() else "left"


def _sizes(envelope: Envelope, span: int, effect: str, sign: int, x: Array) -> Array:
    bound = getattr(envelope, f"{'max' if sign > 0 else 'min'}_{effect}")
    first_half = x < envelope.beam.nodes[span : span + 2].mean()
    halves = (x[first_half], "right"), (x[~first_half], "left")
    return sign * np.concatenate([bound(part, side=side) for part, side in halves if part.size])
