"""The middle-third construction that textbooks taught under Méry's name (Delbecq 1980, §6.2)."""

import math
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np

from handbook import InputError, SolverError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.checks import Check
from handbook.display import Row
from handbook.masonry.analysis import cones
from handbook.masonry.analysis.results import Finding, any_line
from handbook.masonry.arch import Arch
from handbook.masonry.historical._half_arch import SLACK, HalfArch, asymmetry, checked_forces
from handbook.masonry.line import (
    TOLERANCE,
    ThrustLine,
    equilibrium as _equilibrium,
    line_from_crown,
)
from handbook.masonry.loads import Forces, Loads, Scene
from handbook.masonry.unchecked import unchecked
from handbook.units import deg

_METHOD = "the middle-third épure"
_IN_THE_BAND = {"bottom": -1 / 3, "middle": 0.0, "top": 1 / 3}
_HAUNCH = 60 * deg


@dataclass(frozen=True, eq=False)
class Epure(Finding):
    """The one `line` of the middle-third construction, and how it fares.

    `peak_stress` is inf where the line misses the joint. `fitting_line` is some line that passes
    the same tests, the prescribed one or another, or None if none does.
    """

    accepted: Annotated[bool, "the method's own verdict"]
    line: ThrustLine = field(repr=False)
    rupture_joint: Annotated[q.Count, "where it meets the lower third point"]
    outside: Annotated[tuple[q.Count, ...], "the joints where it leaves the middle third"]
    peak_stress: Annotated[Array, q.Stress, "elastic, on each joint"] = field(repr=False)
    fitting_line: ThrustLine | None = field(repr=False)

    def _headline(self) -> str:
        if self.accepted:
            return "The middle-third épure accepts the arch."
        other = ", although another line passes its tests" if self.fitting_line else ""
        return f"The middle-third épure rejects the arch{other}. That is no proof that it falls."

    def _checks(self) -> list[Check]:
        return [any_line(self.accepted, "The prescribed line")]

    def _unchecked(self) -> list[str]:
        margin = "the period's margin on stress, unless the strength given is a tenth of σ0"
        return [*unchecked(self.line.arch), margin]

    def _rows(self) -> list[Row]:
        return [
            ("Thrust H", self.line.thrust, "force"),
            ("Joint of rupture", str(self.rupture_joint), ""),
            ("Joints outside the middle third", str(len(self.outside)), ""),
            ("Greatest elastic stress", float(self.peak_stress.max()), "stress"),
        ]


@q.calculation
def middle_third(
    arch: Arch,
    loads: Loads,
    *,
    rupture_joint: Annotated[int | None, q.Quantity(""), "its number"] = None,
    far_point: Annotated[str | None, q.one_of(_IN_THE_BAND), "in the band"] = None,
) -> Epure:
    """The later "épure de Méry": one line, which must keep to the middle third everywhere (§6.2).

    In a symmetric case it joins the upper third point of the crown to the lower third point of
    `rupture_joint`. By default that is the joint where it only grazes the lower limit
    (Croizette-Desnoyers).

    Otherwise it joins the middle of the crown to the lower third point of `rupture_joint`: by
    default the joint nearest 60° on the heavier side. The report names no third point. We take the
    "bottom", "middle" or "top" of the band on the other haunch: the `far_point`, or else the best.

    >>> from handbook import masonry
    >>> from handbook.units import MPa, kN
    >>> arch = masonry.Arch.segmental(10, 2.5, 0.6, unit_weight=22 * kN, strength=5 * MPa)
    >>> masonry.historical.middle_third(arch, [masonry.SelfWeight()]).accepted
    True
    """
    forces = checked_forces(arch, loads, _METHOD)
    if rupture_joint is not None:
        rupture_joint = _inputs.count("rupture_joint", rupture_joint, 0, arch.voussoirs)
    if far_point or asymmetry(arch, forces):
        line, rupture_joint = _through_three_points(arch, forces, rupture_joint, far_point)
    else:
        line, rupture_joint = _through_two_points(HalfArch.of(arch, loads, _METHOD), rupture_joint)

    normal, share = line.joints.normal, _share(line)
    inside = (share <= 1 / 3 + TOLERANCE) & (normal >= 0)
    trapezium = normal / (arch.thickness * arch.width) * (1 + 3 * np.minimum(share, 1))
    stress = np.where(inside, trapezium, 4 / 3 * line.stress)
    stress.flags.writeable = False
    accepted = bool((inside & (stress <= arch.strength) & line.meets_friction).all())
    fitting = line if accepted else _line_in_the_band(arch, forces)
    outside = tuple(np.flatnonzero(~inside).tolist())
    return Epure(accepted, line, rupture_joint, outside, stress, fitting, scene=Scene(arch, loads))


def _share(line: ThrustLine) -> Array:
    return np.abs(line.eccentricity) * 2 / line.arch.thickness


def _through_two_points(half: HalfArch, joint: int | None) -> tuple[ThrustLine, int]:
    gain, rest = half.offset_rows(1 / 3, -1 / 3)
    thrusts = -rest / np.where(gain > 1e-12 * half.reach[0], gain, math.inf)
    if joint is None:
        joint = half.joints[int(thrusts.argmax())]
    thrust = float(thrusts[half.joints.index(max(joint, half.arch.voussoirs - joint))])
    if thrust <= SLACK * half.forces.total:
        raise InputError(
            f"rupture_joint = {joint}: expected a joint below the crown, whose lower third "
            "point a line in compression can reach from the upper third point of the crown."
        )
    return half.line_from(1 / 3, thrust), joint


def _through_three_points(
    arch: Arch, forces: Forces, joint: int | None, far_point: str | None
) -> tuple[ThrustLine, int]:
    ring = arch.ring
    side = np.sign(ring.joints - ring.crown)
    slope = np.abs(np.arctan2(*arch.directions.T))
    own = np.arange(len(side))
    own = own[(ring.piers <= ring.joints) & (ring.joints <= ring.joints[-1] - ring.piers)]

    def nearest(angle: float, on: int) -> int:
        joints = own[side[own] == on]
        if not joints.size:
            raise InputError(f"arch is highest at one end: expected two haunches for {_METHOD}.")
        return int(joints[np.abs(slope[joints] - angle).round(9).argmin()])

    if joint is None:
        left, right = np.bincount(forces.slices >= ring.crown, -forces.vectors[:, 1], 2)
        joint = nearest(_HAUNCH, -1 if left >= right else 1)
    unreachable = InputError(
        f"rupture_joint = {joint}: expected a joint below the crown, whose lower third point a "
        "line in compression can reach from the middle of the crown."
    )
    if not side[joint]:
        raise unreachable
    ends = [joint, nearest(slope[joint], -side[joint])]
    terms = np.dstack([_equilibrium.per_unknown(arch), _equilibrium.from_loads(arch, forces)])[ends]

    def through(far: float) -> ThrustLine:
        offsets = np.array([-1 / 3, far]) * arch.thickness[ends] / 2
        rows = terms[:, 1] - offsets[:, None] * terms[:, 0]  # M - e N, which must vanish
        crown = np.linalg.lstsq(rows[:, :2], -rows[:, 3])[0]
        return line_from_crown(arch, forces, np.append(crown, 0.0))

    lines = [through(far) for name, far in _IN_THE_BAND.items() if far_point in (None, name)]
    lines = [line for line in lines if line.thrust > SLACK * forces.total]
    if not lines:
        raise unreachable
    return min(lines, key=lambda line: _share(line).max()), joint


def _line_in_the_band(arch: Arch, forces: Forces) -> ThrustLine | None:
    """The line with most to spare in the épure's own tests, which are all linear."""
    carried = _equilibrium.from_loads(arch, forces) / forces.total
    normal, moment, shear = np.dstack([_equilibrium.per_unknown(arch), carried]).transpose(1, 0, 2)
    bending = 6 * moment / arch.thickness[:, None]
    weak, rough = np.isfinite(arch.strength), np.isfinite(arch.friction)
    reserve = -normal[weak]
    reserve[:, 3] += (arch.strength * arch.thickness * arch.width)[weak] / forces.total
    limits = [
        (normal, bending),
        (reserve, bending[weak]),
        (normal[rough], shear[rough] / arch.friction[rough, None]),
    ]
    rows = np.vstack([most + sign * used for most, used in limits for sign in (1, -1)])
    # The fourth unknown is what every test has to spare, up to the whole load.
    # The slight cost on the thrust settles a tie.
    matrix = np.vstack([np.insert(rows, cones.W, -1, axis=1), (0, 0, 0, -1, 1)])
    best = cones.solve_whole(np.array([1e-6, 0, 0, -1]), matrix, len(matrix), careful=True)
    if np.min(rows @ np.append(best.x[:3], 1)) >= -SLACK:
        return line_from_crown(arch, forces, best.x[:3] * forces.total)
    if best.status in ("Solved", "AlmostSolved") and best.x[cones.W] < 0:
        return None
    raise SolverError(
        f"The cone solver gave no verifiable answer for {_METHOD} (it reported {best.status})."
    )
