"""Influence lines. Within a span each is a cubic in t, the load's share of the way across."""

from dataclasses import dataclass, field
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.statics.curves import (
    SAME_PLACE,
    Curve,
    Place,
    Places,
    Side,
    SignedParts,
    evaluate,
    integral,
    locate,
    on_beam,
)

Effect = Annotated[str, q.one_of(("moment", "shear", "reaction")), "what is measured"]


@dataclass(frozen=True, eq=False)
class InfluenceLine(SignedParts):
    """The `effect` at `x` of a unit downward load. Call it with the load's position."""

    beam: Annotated[Any, "the `Beam` that the load crosses"]
    effect: Effect
    x: Place
    _curve: Curve = field(repr=False)
    _parts: Array = field(repr=False)

    @property
    def curve(self) -> Curve:
        """The cubics behind the line."""
        return self._curve

    def __call__(self, position: Places, *, side: Side = "right") -> Any:
        """The ordinate. A shear line jumps at `x`: `side` says where the load then stands."""
        return self._curve(on_beam("position", position, self.beam.length), side)

    def diagram(self) -> tuple[Array, Array]:
        """Positions and ordinates to plot, with both sides of a jump."""
        return self._curve.points()


def weights(effect: str, share: Array, length: Array) -> tuple[Array, Array]:
    """What the moments at a span's two ends add to the effect at `share` of the way along it."""
    return (1 - share, share) if effect == "moment" else (-1 / length, 1 / length)


def own_span(beam: Any, effect: str, span: NDArray[np.intp], share: Array) -> Array:
    """The cubics for a load in the section's own span: before the section, and after it."""
    length, moments = np.array(beam.spans)[span], beam.unit_load.moments
    near, far = weights(effect, share, length)
    ends = near[:, None] * moments[span, span] + far[:, None] * moments[span + 1, span]
    cubics = np.stack([ends, ends])
    before, after = (length * (1 - share), length * share) if effect == "moment" else (-1, 1)
    cubics[0, :, 1] += before
    cubics[1, :, 0] += after
    cubics[1, :, 1] -= after
    return cubics


def signed_parts(cubics: Array, start: Any, end: Any) -> tuple[Array, Array]:
    """Cuts from t = `start` to `end` between which each cubic keeps its sign, and the areas.

    A line that changes sign within a span is zero at one of its supports. Dividing that root out
    leaves a quadratic. Both supports are tried, since a needless cut does no harm.
    """
    _, c1, c2, c3 = np.moveaxis(cubics, -1, 0)
    cuts = [start + 0 * c1, end + 0 * c1]
    for b, c in ((c2, c1), (c2 + c3, c1 + c2 + c3)):
        q = -(b + np.copysign(np.sqrt(np.maximum(b * b - 4 * c3 * c, 0)), b)) / 2
        for top, bottom in ((q, c3), (c, q)):
            within = np.abs(top) < np.abs(bottom)
            root = np.divide(top, bottom, out=np.zeros_like(q), where=within)
            cuts.append(np.clip(root, start, end))
    t = np.sort(np.stack(cuts, axis=-1))
    return t, np.diff(evaluate(integral(cubics)[..., None, :], t))


def influence_line(beam: Any, effect: str, x: float, side: str) -> InfluenceLine:
    nodes, spans = beam.nodes, np.array(beam.spans)
    x = float(on_beam("x", x, beam.length))
    span, share = locate(nodes, np.array([x]), side)
    owner, starts, ends = np.arange(len(spans)), np.zeros(len(spans)), np.ones(len(spans))
    if effect == "reaction":
        cubics = beam.unit_load.reactions[beam.supported][_support_at(beam, x)]
    else:
        k, moments = int(span[0]), beam.unit_load.moments
        near, far = weights(effect, share, spans[span])
        others = near * moments[k] + far * moments[k + 1]
        own = own_span(beam, effect, span, share)[:, 0]
        cubics = np.concatenate([others[:k], own, others[k + 1 :]])
        owner = np.insert(owner, k, k)
        starts, ends = np.insert(starts, k + 1, share), np.insert(ends, k, share)
        kept = (ends - starts) * spans[owner] > SAME_PLACE * beam.length
        cubics, owner, starts, ends = cubics[kept], owner[kept], starts[kept], ends[kept]

    cuts, areas = signed_parts(cubics, starts, ends)
    places = nodes[owner, None] + cuts * spans[owner, None]
    areas = np.where(np.abs(areas) > 1e-14 * (spans.max() if effect == "moment" else 1), areas, 0)
    parts = np.stack([places[:, :-1], places[:, 1:], areas * spans[owner, None]], axis=-1)
    knots = np.append(places[:, 0], beam.length)
    curve = Curve(knots, _restricted(cubics, starts, ends - starts))
    return InfluenceLine(beam, effect, x, curve, parts.reshape(-1, 3))


def _restricted(cubics: Array, start: Array, width: Array) -> Array:
    """The same cubics in a variable that runs from 0 to 1 over just a part of the span."""
    _, c1, c2, c3 = cubics.T
    slope, bend = c1 + start * (2 * c2 + 3 * c3 * start), c2 + 3 * c3 * start
    return np.column_stack([evaluate(cubics, start), slope * width, bend * width**2, c3 * width**3])


def _support_at(beam: Any, x: float) -> int:
    distances = np.abs(beam.supports - x)
    if distances.min() > SAME_PLACE * beam.length:
        places = ", ".join(f"{support:g}" for support in beam.supports)
        raise InputError(f"x = {x:g}: a reaction needs the position of a support ({places} m).")
    return int(distances.argmin())
