"""A bowstring or Vierendeel girder from its loads to its main bars (Magny 1914, VI, ch. II).

Forces come from the rigid-jointed frame.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import Array
from handbook.checks import Checks
from handbook.concrete import Section, detailing, rules, shear
from handbook.concrete.detailing import BarGroup
from handbook.display import Result, Row
from handbook.statics import Convoy
from handbook.structures import buckling
from handbook.structures.parapet_girders import _MODULUS, Girder
from handbook.units import mm

__all__ = ["GirderDesign", "PartDesign", "design_girder"]

_NOT_CHECKED = (
    "stirrups and links",
    "bond, and the bars at the joints",
    "wind, and the bending of the cross-beams that steady the posts",
    "cracking and fatigue",
)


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
    """The design of each of the girder's `parts`, and the greatest `reaction` on a bearing.

    `checks` holds the stresses and the crushing of each part, "Buckling" and "Sideways buckling".
    """

    girder: Girder
    parts: Mapping[str, PartDesign]
    reaction: float
    checks: Checks | None = None

    def _headline(self) -> str:
        checks = () if self.checks is None else self.checks
        failed = ", ".join(check.name.lower() for check in checks if not check)
        verdict = f"Fails: {failed}." if failed else "The checks pass."
        return f"The same bars lie at both faces of each member. {verdict}"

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

    The weight is spread evenly. Each axle stops at each joint, heading either way. The bars
    allow for the growth of the moments in compressed members, 1 / (1 - 1 / buckling factor).
    """
    _inputs.instance("girder", girder, Girder)  # type: ignore[type-abstract]
    _inputs.instance("limits", limits, rules.Limits)
    dead = _inputs.non_negative("deck_load", deck_load) * girder.panel
    dead += girder.weight / girder.panels
    traffic = [_positions(girder, c) for c in _inputs.list_of("convoys", convoys, Convoy)]
    cases = np.vstack([np.zeros(girder.panels + 1), *traffic])
    cases += dead * np.array([0.5, *[1] * (girder.panels - 1), 0.5])
    units, inner = [girder.analyse(unit) for unit in np.eye(girder.panels - 1)], cases[:, 1:-1]
    pushes = (inner @ np.array([unit.axial["top"] for unit in units])).max(axis=1)
    factor = girder.solve(inner[pushes.argmax()]).buckling_factor
    parts, found = {}, []
    for part in girder.parts:
        axial = inner @ np.array([unit.axial[part] for unit in units])
        moments = np.tensordot(inner, np.array([unit.moments[part] for unit in units]), 1)
        parts[part], stresses = _reinforce(girder, part, axial, moments, limits, diameter, factor)
        arm = shear.lever_arm(parts[part].section)
        web = shear.Web(width=girder.width, lever_arm=arm, height=girder.depth(part), limits=limits)
        crushing = shear.check_web(web, shear=parts[part].shear)
        found += buckling.of_part(part.capitalize(), [*stresses, crushing])
    found.append(buckling.check_margin(factor))
    found.append(buckling.check_margin(_sideways(girder) / pushes.max(), "Sideways buckling"))
    reaction = float((cases @ girder.x).max() / girder.span)
    return GirderDesign(girder, parts, reaction, Checks("The girder", found, _NOT_CHECKED))


def _sideways(girder: Girder) -> float:
    """The push that buckles the upper chord out of its plane, with no bracing overhead.

    It is a strut on springs, 2 √(k EI), and the springs are the tallest posts as cantilevers.
    """
    chord, post = (_MODULUS * girder.width**3 / 12 * girder.depth(p) for p in ("top", "posts"))
    springs = 3 * post / girder.height**3 / girder.panel
    between_posts = (math.pi / girder.lengths("top").max()) ** 2 * chord
    return float(min(2 * math.sqrt(springs * chord), between_posts))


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
    girder: Girder,
    part: str,
    axial: Array,
    moments: Array,
    limits: rules.Limits,
    diameter: float,
    factor: float,
) -> tuple[PartDesign, Checks]:
    depth, worst = girder.depth(part), np.abs(moments).max(axis=-1)
    grown = worst * np.where(axial > 0, buckling.growth(factor), 1.0)
    pairs = _outermost(axial.ravel(), grown.ravel())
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
        force = np.abs(np.diff(moments)[..., 0] / girder.lengths(part)).max()
        reach = (float(axial.min()), float(axial.max()))
        sizes = float(worst.max()), float(force)
        return PartDesign(section, bars, reach, *sizes, checks.utilisation), checks
    raise InputError(
        f"No bars of {diameter / mm:g} mm that fit can carry the forces in the girder's {part}. "
        "Enlarge that part, the width or the height, or try another diameter."
    )


def _outermost(axial: Array, moment: Array) -> Array:
    """The safe (N, M) of a section form a convex set, so only the corners of the hull matter."""
    from scipy.spatial import ConvexHull

    points = np.column_stack([np.append(axial, 0), np.append(moment, 0)])
    return points[ConvexHull(points, qhull_options="QJ").vertices] if len(points) > 3 else points
