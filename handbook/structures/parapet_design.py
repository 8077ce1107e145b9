"""A bowstring or Vierendeel girder from its loads to its main bars (Magny 1914, VI, ch. II).

Forces come from the rigid-jointed frame.
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import Section, detailing, rules, shear
from handbook.concrete.detailing import BarGroup
from handbook.display import Row
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import Convoy, frames, load_cases
from handbook.structures import buckling, frame_envelopes
from handbook.structures.parapet_girders import MODULUS, Girder, frame_of
from handbook.units import mm

__all__ = ["GirderDesign", "PartDesign", "ReinforcedGirder", "check", "design", "design_girder"]

_STATIONS = np.linspace(0, 1, 11)  # along each member
_NOT_CHECKED = (
    "stirrups and links",
    "bond, and the bars at the joints",
    "wind, and the bending of the cross-beams that steady the posts",
    "cracking and fatigue",
)
_Deck = Annotated[q.LineLoad, "permanent", q.ZERO_OR_MORE]
_Convoys = Annotated[Iterable[Convoy] | Convoy, "each taken in turn"]
_Crowd = Annotated[q.LineLoad, "on any joints, with a convoy or alone", q.ZERO_OR_MORE]


@dataclass(frozen=True)
class ReinforcedGirder(q.Given):
    """A `girder`, and the bars at each face of each of its parts."""

    girder: Girder
    _: KW_ONLY
    top: BarGroup
    bottom: BarGroup
    posts: BarGroup
    diagonals: BarGroup | None = None

    def __post_init__(self) -> None:
        if ("diagonals" in self.girder.parts) == (self.diagonals is None):
            raise InputError("diagonals: expected bars if the girder has any, and otherwise None.")

    @property
    def bars(self) -> dict[str, BarGroup]:
        return {part: getattr(self, part) for part in self.girder.parts}


@dataclass(frozen=True, eq=False)
class PartDesign(q.Declared):
    """One `section` for all the members of a part, with the same `bars` at both faces."""

    section: Section
    bars: BarGroup
    axial: Annotated[tuple[q.Axial, q.Axial], "the least and greatest compression"]
    moment: Annotated[q.Moment, "the greatest size"]
    shear: Annotated[q.Force, "the greatest size"]
    utilisation: Annotated[q.Ratio, "of its stresses"]


@dataclass(frozen=True, eq=False)
class GirderDesign(Verdict):
    """The design of each of the girder's `parts`, and the greatest `reaction` on a bearing.

    `checks` holds the stresses and the crushing of each part, "Buckling" and "Sideways buckling".
    """

    girder: Girder
    parts: Annotated[Mapping[str, PartDesign], "by name"]
    reaction: Annotated[q.Force, "Greatest reaction"]
    checks: Checks | None = None  # type: ignore[assignment]

    @property
    def structure(self) -> ReinforcedGirder:
        return ReinforcedGirder(self.girder, **{name: p.bars for name, p in self.parts.items()})

    def _headline(self) -> str:
        verdict = "" if self.checks is None else super()._headline()
        return f"The same bars lie at both faces of each member. {verdict}"

    def _rows(self) -> Iterable[Row]:
        for name, part in self.parts.items():
            yield f"{name.capitalize()}, each face", part.bars.description, ""


@q.calculation
def check(
    built: ReinforcedGirder,
    *,
    deck_load: _Deck,
    convoys: _Convoys,
    limits: rules.Limits,
    crowd: _Crowd = 0.0,
) -> GirderDesign:
    """Judge a girder with its bars, under its weight, the deck and the traffic.

    Each axle stops at each joint, heading either way, and each member bends under its own weight.
    The checks allow for the growth of the moments in compressed members, 1 / (1 - 1 /
    buckling factor), with the least factor of all the cases.

    >>> from handbook.concrete import detailing, rules
    >>> from handbook.structures import bridge_loads, parapet_design, parapet_girders
    >>> from handbook.units import MPa, kN, mm
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> sizes = dict(width=0.5, top_depth=0.6, bottom_depth=0.7, post_depth=0.3)
    >>> row = detailing.arrange(count=4, diameter=20 * mm, width=0.5)
    >>> bars = dict(top=row, bottom=row, posts=row, diagonals=row)
    >>> girder = parapet_girders.Bowstring(span=24, height=4, panels=6, **sizes)
    >>> built = parapet_design.ReinforcedGirder(girder, **bars)
    >>> loads = dict(deck_load=20 * kN, convoys=bridge_loads.carts(24))
    >>> parapet_design.check(built, **loads, limits=limits).governing.name
    'Bottom: steel'
    """
    return _judge(built.girder, lambda part: [built.bars[part]], deck_load, convoys, limits, crowd)


@q.calculation
def design_girder(
    girder: Girder,
    *,
    deck_load: _Deck,
    convoys: _Convoys,
    limits: rules.Limits,
    diameter: q.BarDiameter = 20 * mm,
    crowd: _Crowd = 0.0,
) -> GirderDesign:
    """The fewest bars that carry the girder's weight, the deck and the traffic, as in `check`.

    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import bridge_loads, parapet_design, parapet_girders
    >>> from handbook.units import MPa, kN
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> sizes = dict(width=0.5, top_depth=0.6, bottom_depth=0.7, post_depth=0.3)
    >>> girder = parapet_girders.Bowstring(span=24, height=4, panels=6, **sizes)
    >>> loads = dict(deck_load=20 * kN, convoys=bridge_loads.carts(24))
    >>> parapet_design.design_girder(girder, **loads, limits=limits).passes
    True
    """

    def choices(part: str) -> Iterator[BarGroup]:
        for count in range(2, 10_000):
            bars = detailing.arrange(count=count, diameter=diameter, width=girder.width)
            if 2 * bars.offsets[-1] + diameter + max(diameter, 25 * mm) > girder.depth(part):
                if count == 2:
                    raise refusal(part)
                return
            yield bars

    def refusal(part: str) -> InputError:
        return InputError(
            f"No bars of {diameter / mm:g} mm that fit can carry the forces in the girder's "
            f"{part}. Enlarge that part, the width or the height, or try another diameter."
        )

    found = _judge(girder, choices, deck_load, convoys, limits, crowd)
    # A girder that buckles is reported as such, since that is the first thing to mend.
    stable = found.checks is not None and found.checks["Buckling"]
    for name, part in found.parts.items():
        if stable and part.utilisation > 1 + 1e-9:
            raise refusal(name)
    return found


design = design_girder


def _judge(
    girder: Girder,
    choices: Callable[[str], Iterable[BarGroup]],
    deck_load: float,
    convoys: Iterable[Convoy] | Convoy,
    limits: rules.Limits,
    crowd: float,
) -> GirderDesign:
    """Each part has the first of its `choices` of bars that will do, or else the last."""
    shares = np.convolve(np.diff(girder.x), [0.5, 0.5])
    deck = deck_load * shares
    crowds = crowd * np.diag(shares)
    vehicles: dict[str, Array] = {}
    for k, convoy in enumerate(_inputs.list_of("convoys", convoys, Convoy), 1):
        vehicles |= frame_envelopes.places(convoy, girder.x, f"convoy {k}")
    people = [{f"crowd at B{k}": load} for k, load in enumerate(crowds) if crowd]

    frame, parts_of = frame_of(girder), np.array([p for p, m in girder.parts.items() for _ in m])
    depths = np.array([girder.depth(part) for part in parts_of])
    weights = zip(frame.members, CONCRETE_WEIGHT * girder.width * depths, strict=True)
    own = _effects(
        frame.solve_quietly(frames.MemberLoad(m.start, m.end, down=w) for m, w in weights)
    )
    units = np.array([_effects(girder.solve(unit[1:-1])) for unit in np.eye(girder.panels + 1)])
    cases = load_cases.extreme_cases(_sensitive(units, depths), vehicles, *people)
    cases |= vehicles
    cases |= {f"{name} + crowd": load + crowd * shares for name, load in vehicles.items() if crowd}
    names = [re.sub(r"(?<=\d) \+ crowd at", ",", name) for name in cases]
    loads = deck + np.array(list(cases.values()))
    compressions = own[0][:, [0, -1]] + np.tensordot(loads, units[:, 0][..., [0, -1]], 1)

    factor, worst = frame_envelopes.least_buckling(frame, compressions)
    stable = replace(buckling.check_margin(factor), case=names[worst])
    parts, found = {}, []
    for part in girder.parts:
        its = parts_of == part  # one part at a time, since a long girder has thousands of cases
        forces = np.moveaxis(own[:, its] + np.tensordot(loads, units[:, :, its], 1), 1, 0)
        parts[part], checks = _reinforce(girder, part, forces, names, limits, choices(part), stable)
        found += buckling.of_part(part.capitalize(), checks)
    strengths = np.concatenate([_sideways(girder, part) for part in girder.parts])
    used = compressions.max(axis=-1) / strengths
    sideways = buckling.check_margin(1 / used.max(), "Sideways buckling")
    found += [stable, frame_envelopes.in_worst_case(sideways, used, names)]
    live = load_cases.extremes(0.0, *(_reactions(girder, each) for each in (vehicles, *people)))[1]
    reaction = float((girder.weight + deck.sum()) / 2 + live)
    return GirderDesign(girder, parts, reaction, Checks("The girder", found, _NOT_CHECKED))


def _effects(response: frames.FrameResponse) -> Array:
    """N, M and T, each by member and station."""
    found = [(f.axial(_STATIONS), f.moment(_STATIONS), f.shear(_STATIONS)) for f in response.forces]
    return np.swapaxes(np.array(found), 0, 1)


def _sensitive(units: Array, depths: Array) -> Array:
    """What a case may make extreme: any shear, or any mix of N and M at an end or a middle."""
    axial, moments, shears = np.moveaxis(units[..., ::5], 1, 0)
    mixes = [
        math.cos(turn) * axial + math.sin(turn) * 3 * moments / depths[:, None]
        for turn in np.arange(16) * math.pi / 16
    ]
    return np.concatenate([shears[..., :1], *mixes], axis=-1).reshape(len(units), -1)


def _reactions(girder: Girder, action: Mapping[str, Array]) -> dict[str, float]:
    return {name: float(load @ girder.x / girder.span) for name, load in action.items()}


def _sideways(girder: Girder, part: str) -> Array:
    """The push that buckles each member out of its plane, with no bracing overhead.

    Any may buckle between its joints. The upper chord is also a strut on springs, 2 √(k EI), and
    the springs are the tallest posts as cantilevers.
    """
    member, post = (MODULUS * girder.width**3 / 12 * girder.depth(p) for p in (part, "posts"))
    springs = 3 * post / girder.height**3 / girder.panel
    whole = 2 * math.sqrt(springs * member) if part == "top" else math.inf
    return np.asarray(np.minimum(whole, (math.pi / girder.lengths(part)) ** 2 * member))


def _reinforce(
    girder: Girder,
    part: str,
    forces: Array,
    names: list[str],
    limits: rules.Limits,
    choices: Iterable[BarGroup],
    stable: Check,
) -> tuple[PartDesign, list[Check]]:
    depth, axial, (moments, shears) = girder.depth(part), forces[0], np.abs(forces[1:])
    grown = moments * np.where(axial > 0, buckling.growth(stable.demand), 1.0)
    corners = _outermost(axial.ravel(), grown.ravel())
    pairs = {"moment": grown.ravel()[corners], "axial": axial.ravel()[corners]}
    found = detailing.equal_faces(choices, girder.width, depth, **pairs, limits=limits)
    assert found is not None
    bars, section, stresses = found
    cases = [names[k] for k in corners // axial[0].size]
    checks = frame_envelopes.check_stresses(section.stresses(**pairs), limits, cases)
    arm = shear.lever_arm(section)
    web = shear.Web(width=girder.width, lever_arm=arm, height=depth, limits=limits)
    crushing = shear.check_web(web, shear=shears.max())
    checks.append(frame_envelopes.in_worst_case(crushing, shears, names))
    fit = detailing.check_fit(section, [bars.diameter] * len(section.bars))
    checks += [rule for rule in fit if not rule]
    reach = float(axial.min()), float(axial.max())
    sizes = float(moments.max()), float(shears.max())
    return PartDesign(section, bars, reach, *sizes, stresses.utilisation), checks


def _outermost(axial: Array, moment: Array) -> NDArray[np.intp]:
    """The safe (N, M) of a section form a convex set, so only the corners of the hull matter."""
    from scipy.spatial import ConvexHull

    points = np.column_stack([np.append(axial, 0), np.append(moment, 0)])
    corners = np.sort(ConvexHull(points, qhull_options="QJ").vertices)
    return np.asarray(corners[corners < len(axial)])
