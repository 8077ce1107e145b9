"""A bowstring or Vierendeel girder from its loads to its main bars (Magny 1914, VI, ch. II).

Forces come from the rigid-jointed frame. Shear, anchorage and buckling are not checked.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import Array
from handbook.concrete import Section, detailing, rules
from handbook.concrete.detailing import BarGroup
from handbook.display import Result, Row
from handbook.statics import Convoy
from handbook.structures.parapet_girders import Girder
from handbook.units import mm

__all__ = ["GirderDesign", "PartDesign", "design_girder"]


@dataclass(frozen=True, eq=False)
class PartDesign:
    """One `section` for all the members of a part, with the same `bars` at both faces.

    `axial` is the least and greatest compression; `moment` and `shear` are the greatest sizes.
    """

    section: Section
    bars: BarGroup
    axial: tuple[float, float]
    moment: float
    shear: float
    utilisation: float


@dataclass(frozen=True, eq=False)
class GirderDesign(Result):
    """The design of each of the girder's `parts`, and the greatest `reaction` on a bearing."""

    girder: Girder
    parts: Mapping[str, PartDesign]
    reaction: float

    def _headline(self) -> str:
        return "The same bars lie at both faces of each member."

    def _rows(self) -> Iterable[Row]:
        for name, part in self.parts.items():
            yield f"{name.capitalize()}, each face", part.bars.description, ""
        yield "Greatest reaction", self.reaction, "force"


def design_girder(
    girder: Girder,
    *,
    deck_load: float,
    convoys: Iterable[Convoy] | Convoy,
    limits: rules.Limits,
    diameter: float = 20 * mm,
) -> GirderDesign:
    """The fewest bars that carry the girder's weight, `deck_load` (N/m) and each convoy in turn.

    The weight is spread evenly. Each axle stops at each joint, heading either way.
    """
    _inputs.instance("girder", girder, Girder)  # type: ignore[type-abstract]
    _inputs.instance("limits", limits, rules.Limits)
    dead = _inputs.non_negative("deck_load", deck_load) * girder.panel
    dead += girder.weight / girder.panels
    traffic = [_positions(girder, c) for c in _inputs.list_of("convoys", convoys, Convoy)]
    cases = np.vstack([np.zeros(girder.panels + 1), *traffic])
    cases += dead * np.array([0.5, *[1] * (girder.panels - 1), 0.5])
    units, inner = [girder.analyse(unit) for unit in np.eye(girder.panels - 1)], cases[:, 1:-1]
    parts = {}
    for part in girder.parts:
        axial = inner @ np.array([unit.axial[part] for unit in units])
        moments = np.tensordot(inner, np.array([unit.moments[part] for unit in units]), 1)
        parts[part] = _reinforce(girder, part, axial, moments, limits, diameter)
    return GirderDesign(girder, parts, float((cases @ girder.x).max() / girder.span))


def _positions(girder: Girder, convoy: Convoy) -> Array:
    """A row of loads, on all the lower joints, for each position of the convoy."""
    offsets = np.append(0, np.cumsum(convoy.spacings))
    heads = np.unique(np.add.outer(girder.x, offsets).round(9))
    places = np.subtract.outer(heads, offsets)
    axles = np.where((places > -1e-6) & (places < girder.span + 1e-6), convoy.axles, 0.0)
    shares = np.clip(1 - np.abs(places[..., None] - girder.x) / girder.panel, 0, None)
    loads = np.einsum("pa,paj->pj", axles, shares)
    return np.vstack([loads, loads[:, ::-1]])


def _reinforce(
    girder: Girder, part: str, axial: Array, moments: Array, limits: rules.Limits, diameter: float
) -> PartDesign:
    depth, worst = girder.depth(part), np.abs(moments).max(axis=-1)
    pairs = _outermost(axial.ravel(), worst.ravel())
    choices = takewhile(
        lambda bars: 2 * bars.offsets[-1] + diameter + max(diameter, 25 * mm) <= depth,
        (
            detailing.arrange(count=n, diameter=diameter, width=girder.width)
            for n in range(2, 10_000)
        ),
    )
    found = detailing.equal_faces(
        choices, girder.width, depth, moment=pairs[:, 1], axial=pairs[:, 0], limits=limits
    )
    if found and found[2]:
        bars, section, checks = found
        shear = np.abs(np.diff(moments)[..., 0] / girder.lengths(part)).max()
        reach = (float(axial.min()), float(axial.max()))
        return PartDesign(
            section, bars, reach, float(worst.max()), float(shear), checks.utilisation
        )
    raise InputError(
        f"No bars of {diameter / mm:g} mm that fit can carry the forces in the girder's {part}. "
        "Enlarge that part, the width or the height, or try another diameter."
    )


def _outermost(axial: Array, moment: Array) -> Array:
    """The safe (N, M) of a section form a convex set, so only the corners of the hull matter."""
    from scipy.spatial import ConvexHull

    points = np.column_stack([np.append(axial, 0), np.append(moment, 0)])
    return points[ConvexHull(points, qhull_options="QJ").vertices] if len(points) > 3 else points
