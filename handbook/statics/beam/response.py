"""A beam under fixed loads, integrated exactly from load to shear, moment, slope and deflection."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any

import numpy as np

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row, rounded
from handbook.statics.beam._continuity import at_nodes
from handbook.statics.curves import (
    SAME_PLACE,
    Curve,
    Peak,
    Places,
    Side,
    integral,
    on_beam,
    without_round_off,
)
from handbook.statics.loads import Couple, Linear, Load, Point, Uniform

_EFFECTS = ("shear", "moment", "slope", "deflection")
KINDS = {"moment": "moment", "shear": "force", "deflection": "size"}
_Effect = Annotated[str, q.one_of(_EFFECTS), "which diagram"]


@dataclass(frozen=True, eq=False)
class Response(Result):
    """What `Beam.solve` finds.

    `x` is one position or an array. Where a diagram jumps, `side` chooses the value just to the
    "left" or "right"; at an end of the beam, both give the value just inside.
    """

    beam: Annotated[Any, "the `Beam` that carries the loads"]
    loads: tuple[Load, ...]
    reactions: Annotated[Array, q.Force, "upward, one a support, from left to right"]
    _curves: Mapping[str, Curve] = field(repr=False)

    def shear(self, x: Places, *, side: Side = "right") -> Annotated[Any, q.Force]:
        """The sum of the upward forces to the left of `x` (N)."""
        return self._curves["shear"](x, side)

    def moment(self, x: Places, *, side: Side = "right") -> Annotated[Any, q.Moment]:
        """The bending moment (N·m), positive when it sags."""
        return self._curves["moment"](x, side)

    def slope(self, x: Places) -> Annotated[Any, q.Angle]:
        """The rotation (rad), positive clockwise."""
        return self.curve("slope")(x)

    def deflection(self, x: Places) -> Annotated[Any, q.Size]:
        """The downward movement (m) due to bending."""
        return self.curve("deflection")(x)

    @property
    def support_moments(self) -> Array:
        """The bending moment over each support."""
        return self.moment(self.beam.supports)

    def greatest(self, effect: _Effect = "moment") -> Peak:
        """The highest "moment", "shear", "slope" or "deflection", as (value, x)."""
        return self.curve(effect).peak(1)

    def least(self, effect: _Effect = "moment") -> Peak:
        """The lowest value, with its sign: for a moment, the worst hogging."""
        return self.curve(effect).peak(-1)

    def diagram(self, effect: _Effect = "moment") -> tuple[Array, Array]:
        """Positions and values to plot, with both sides of each jump."""
        return self.curve(effect).points()

    def curve(self, effect: _Effect) -> Curve:
        """The polynomials behind a diagram."""
        if effect not in self._curves:
            raise InputError(
                f"stiffness = None: the {effect} needs EI, as in Beam(spans, stiffness=E * I)."
            )
        return self._curves[effect]

    def _headline(self) -> str:
        return f"A beam {rounded(self.beam.length)} m long under fixed loads."

    def _rows(self) -> Iterator[Row]:
        for x, reaction in zip(self.beam.supports, self.reactions, strict=True):
            yield f"Reaction at {rounded(x)} m", reaction, "force"
        yield from peak_rows(self, [effect for effect in KINDS if effect in self._curves], 6)


def peak_rows(found: Any, effects: Iterable[str], decimals: int) -> Iterator[Row]:
    """The greatest and least of each effect, with its place to so many `decimals`."""
    for effect in effects:
        for word, peak in (("Greatest", found.greatest(effect)), ("Least", found.least(effect))):
            place = rounded(round(peak.x, decimals))
            yield f"{word} {effect}, at {place} m", peak.value, KINDS[effect]


def solve(beam: Any, loads: tuple[Load, ...], name: str = "loads") -> Response:
    nodes, spans, equations = beam.nodes, np.array(beam.spans), beam.continuity
    knots, spread, forces, couples = _lay_out(nodes, loads, name)
    # A last piece of no length carries whatever stands on the right end.
    widths = np.append(np.diff(knots), 0)
    span = np.minimum(np.searchsorted(nodes, knots, side="right") - 1, len(spans) - 1)
    first = np.searchsorted(knots, nodes[:-1])

    def integrate(terms: Array, jumps: Any = 0.0, starts: Any = None) -> tuple[Array, Array]:
        """The integral along each span from its value in `starts`, and its value at the end."""
        result = integral(terms) * widths[:, None]
        gains = result.sum(axis=1) + jumps
        before = np.cumsum(gains) - gains
        starts = np.zeros(len(spans)) if starts is None else starts
        result[:, 0] = before - before[first][span] + jumps + starts[span]
        return result, starts + np.add.reduceat(gains, first)

    def bend(start_shears: Array, start_moments: Any, drops: Array) -> tuple[list[Array], Array]:
        """The four diagrams, and the kinks and reactions that they leave at the nodes."""
        shear, end_shears = integrate(-spread, -forces, start_shears)
        moment, _ = integrate(shear, couples, start_moments)
        curvature = -moment / equations.stiffness[span, None]
        _, tangent_drops = integrate(integrate(curvature)[0])
        start_slopes = (np.diff(drops) - tangent_drops) / spans
        slope, end_slopes = integrate(curvature, starts=start_slopes)
        deflection, _ = integrate(slope, starts=drops[:-1])
        gaps = np.append(at_nodes(start_slopes, end_slopes), at_nodes(start_shears, end_shears))
        return [shear, moment, slope, deflection], gaps

    simple_shears = -integrate(integrate(-spread, -forces)[0], couples)[1] / spans
    _, gaps = bend(simple_shears, None, np.zeros(len(nodes)))
    moments = equations.moments @ gaps
    diagrams, _ = bend(
        simple_shears + np.diff(moments) / spans, moments[:-1], equations.drops @ gaps
    )

    scales = [1.0, 1.0] + ([] if beam.stiffness is None else [np.max(beam.stiffness)] * 2)
    curves = {
        effect: Curve(knots, terms[:-1] / scale)
        for effect, terms, scale in zip(_EFFECTS, diagrams, scales, strict=False)
    }
    reactions = (equations.reactions @ gaps)[beam.supported]
    return Response(beam, loads, without_round_off(reactions, np.abs(reactions).max()), curves)


def _lay_out(nodes: Array, loads: tuple[Load, ...], name: str) -> tuple[Array, Array, Array, Array]:
    """Knots wherever the loading changes; the load after each, and the force and couple on it."""
    extents = [_extent(f"{name}[{k}]", load, nodes) for k, load in enumerate(loads)]
    knots = np.unique(np.append(nodes, extents))
    widths = np.diff(knots)
    spread, (forces, couples) = np.zeros((len(knots), 2)), np.zeros((2, len(knots)))
    for load, (start, end) in zip(loads, extents, strict=True):
        first, last = np.searchsorted(knots, [start, end])
        if isinstance(load, Point):
            forces[first] += load.force
        elif isinstance(load, Couple):
            couples[first] += load.moment
        elif isinstance(load, Uniform):
            spread[first:last, 0] += load.intensity
        elif isinstance(load, Linear) and last > first:
            rate = (load.end_intensity - load.start_intensity) / (end - start)
            spread[first:last, 0] += load.start_intensity + rate * (knots[first:last] - start)
            spread[first:last, 1] += rate * widths[first:last]
    return knots, spread, forces, couples


def _extent(name: str, load: Load, nodes: Array) -> tuple[float, float]:
    length = float(nodes[-1])

    def place(part: str, x: float) -> float:
        nearest = nodes[np.abs(nodes - x).argmin()]
        if abs(nearest - x) <= SAME_PLACE * length:
            return float(nearest)
        return x if 0 < x < length else float(on_beam(f"{name}.{part}", x, length))

    if isinstance(load, Point | Couple):
        return (place("x", load.x),) * 2
    if isinstance(load, Uniform | Linear):
        return place("start", load.start), place("end", length if load.end is None else load.end)
    raise InputError(f"{name} = {load!r}: expected a Point, Couple, Uniform or Linear load.")
