"""A convoy on one simple span in closed form: `Convoy`'s answers, quick enough for a slider."""

from typing import Annotated

import numpy as np

from handbook import quantities as q
from handbook._inputs import Array
from handbook.statics.convoy import Convoy
from handbook.statics.curves import Place

_Moments = Annotated[Array, q.Moment, "sagging"]


@q.calculation
def moment_envelope(convoy: Convoy, span: q.Span, x: Annotated[Array, Place]) -> _Moments:
    """The greatest moment at each `x`, heading either way. Some axle then stands on the section."""
    gaps = _gaps(convoy)
    both = np.concatenate([gaps, -gaps])
    return np.asarray(_moments(convoy, span, x[:, None], both).max(axis=1))


@q.calculation
def greatest_moment(convoy: Convoy, span: q.Span) -> q.Bending:
    """Barré's theorem, for each axle and each set of axles that can be on the span with it."""
    gaps = _gaps(convoy)[:, None]
    stops = np.sort(np.concatenate([-gaps, span - gaps], axis=-1).clip(0, span))[:, 0]
    places = (stops[:, :-1, None] + stops[:, 1:, None]) / 2 + gaps
    loads = np.where((places >= 0) & (places <= span), convoy.axles, 0.0)
    offsets = (loads * gaps).sum(axis=-1) / loads.sum(axis=-1)
    return float(_moments(convoy, span, (span - offsets) / 2, gaps).max())


@q.calculation
def greatest_reaction(convoy: Convoy, span: q.Span) -> Annotated[q.Force, "upward"]:
    gaps = _gaps(convoy)
    both = np.concatenate([gaps, -gaps])
    return float((np.where(both >= 0, (1 - both / span).clip(0), 0) @ convoy.axles).max())


def _gaps(convoy: Convoy) -> Array:
    """A row for each axle: the distance from it to every axle."""
    behind = convoy.offsets_from_head("left")
    return np.asarray(behind - behind[:, None])


def _moments(convoy: Convoy, span: float, x: Array, gaps: Array) -> Array:
    """At `x`, with the axles at those `gaps` from it."""
    at = x[..., None]
    ordinates = np.minimum((at + gaps) * (span - at), at * (span - at - gaps)).clip(0) / span
    return np.asarray(ordinates @ convoy.axles)
