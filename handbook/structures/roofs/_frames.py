"""The shape, loads and elastic model of a portal or a tied rib. See `roofs`."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, SPAN, Array
from handbook.reference import CONCRETE_WEIGHT, STEEL_DENSITY
from handbook.statics import load_cases
from handbook.statics.frames import Frame, FrameResponse, Member, MemberLoad, NodeLoad
from handbook.structures.buckling import MODULUS
from handbook.structures.roof_loads import WIND, snow_load, wind_pressure
from handbook.units import cm, kgf

_STEEL_MODULUS = 15 * MODULUS
_CHORDS = 16

# The share of the full snow on the left and right halves, and the way the wind blows.
ACTIONS = (
    {"wind from the left": (0, 0, 1), "wind from the right": (0, 0, -1)},
    {"snow": (1, 1, 0), "snow on the left": (1, 0, 0), "snow on the right": (0, 1, 0)},
)
COMBINED = load_cases.combinations(*ACTIONS)
# The circular's own names for three of them.
CASES = {"dead load": COMBINED["permanent loads alone"]} | COMBINED
CASES |= {f"half snow, {wind}": COMBINED[f"{wind} + snow"] for wind in ACTIONS[0]}


@dataclass(frozen=True, eq=False)
class Roof:
    """One of a row of frames, made by `portal` or `tied_vault`.

    Its axis runs through `points` from the left support to the right; they are the nodes "0",
    "1", … of its `frame`. A tie is the last member.
    """

    points: Array
    spacing: float
    width: float
    depth: float
    covering: float
    hinges: int = 2
    tie_diameter: float = 0.0

    def __post_init__(self) -> None:
        _inputs.positive("spacing", self.spacing, SPAN)
        _inputs.positive("width", self.width, SECTION_SIZE)
        _inputs.positive("depth", self.depth, SECTION_SIZE)
        _inputs.non_negative("covering", self.covering)
        _inputs.count("hinges", self.hinges, 2, 3)
        _inputs.non_negative("tie_diameter", self.tie_diameter)

    @property
    def span(self) -> float:
        return float(self.points[-1, 0])

    @property
    def tie_area(self) -> float:
        return math.pi * self.tie_diameter**2 / 4

    @cached_property
    def frame(self) -> Frame:
        """The uncracked model, with E = 140,000 kgf/cm² and a tie 15 times as stiff."""
        last, axial = len(self.points) - 1, MODULUS * self.width * self.depth
        members = [
            Member(
                str(k),
                str(k + 1),
                stiffness=axial * self.depth**2 / 12,
                axial_stiffness=axial,
                pinned="end" if self.hinges == 3 and k + 1 == last // 2 else "neither",
            )
            for k in range(last)
        ]
        if tie := _STEEL_MODULUS * self.tie_area:
            rod = tie * self.tie_diameter**2 / 16
            members += [Member("0", str(last), stiffness=rod, axial_stiffness=tie, pinned="both")]
        nodes = {str(k): (x, y) for k, (x, y) in enumerate(self.points.tolist())}
        supports = {"0": "pinned", str(last): "roller" if tie else "pinned"}
        return Frame(nodes=nodes, members=members, supports=supports)

    def loads(self, case: str, *, snow_depth: float = 30 * cm, wind: float = WIND) -> Array:
        """The whole force (N) on each straight length, as rows of (rightward, downward).

        `case` is one of `CASES`, and always includes the dead load. Wind halves the snow. Walls
        take wind, but their weight does not rest on the frame. A tie hangs from the rib.
        """
        acting = CASES[_inputs.choice("case", case, CASES)]
        left, right, blowing = np.sum([(0, 0, 0), *acting], axis=0).tolist()
        tie = STEEL_DENSITY * kgf * self.tie_area
        forces = []
        for start, (run, climb) in zip(self.points[:-1], np.diff(self.points, axis=0), strict=True):
            length, pitch = math.hypot(run, climb), math.atan2(climb, run)
            dead = (
                CONCRETE_WEIGHT * self.width * self.depth + bool(run) * self.covering * self.spacing
            )
            share = left if start[0] + run / 2 < self.span / 2 else right
            snow = share * snow_load(pitch, depth=snow_depth) * self.spacing / (1 + abs(blowing))
            gust = abs(blowing) * wind_pressure(blowing * pitch, wind=wind) * self.spacing
            forces.append((gust * climb, dead * length + (snow + gust + tie) * run))
        return np.array(forces)

    def solve(self, case: str, *, snow_depth: float = 30 * cm, wind: float = WIND) -> FrameResponse:
        """The forces under `loads`. A vault's are gathered at its nodes, as by purlins."""
        loads: list[NodeLoad | MemberLoad] = []
        lengths = np.hypot(*np.diff(self.points, axis=0).T)
        for k, (right, down) in enumerate(self.loads(case, snow_depth=snow_depth, wind=wind)):
            ends = str(k), str(k + 1)
            if self.tie_diameter:
                loads += [NodeLoad(end, right=right / 2, down=down / 2) for end in ends]
            else:
                loads.append(MemberLoad(*ends, right=right / lengths[k], down=down / lengths[k]))
        response = self.frame._solve(loads)
        if self.tie_diameter and response.forces[-1].axial() > 0:
            raise InputError(
                f"With {case} the tie is compressed, and a rod would buckle: the roof is too light."
            )
        return response


def portal(
    *,
    span: float,
    eaves: float,
    pitch: float,
    spacing: float,
    width: float,
    depth: float,
    covering: float,
    hinges: int = 2,
) -> Roof:
    """Two posts `eaves` high and two rafters, all `width` by `depth`, every `spacing` metres.

    The feet are hinged, and with `hinges` = 3 the ridge too. `covering` (Pa of sloping surface)
    includes the purlins.
    """
    span, eaves = _inputs.positive("span", span, SPAN), _inputs.positive("eaves", eaves, SPAN)
    ridge = eaves + span / 2 * math.tan(_inputs.angle("pitch", pitch, 0, math.radians(75)))
    points = np.array([(0, 0), (0, eaves), (span / 2, ridge), (span, eaves), (span, 0)])
    return Roof(points, spacing, width, depth, covering, hinges)


def tied_vault(
    *,
    span: float,
    rise: float,
    spacing: float,
    width: float,
    depth: float,
    covering: float,
    tie_diameter: float,
) -> Roof:
    """A parabolic rib of 16 chords, pinned at the left and sliding at the right, with a round tie.

    `covering` (Pa of curved surface) includes the slab, which is not counted in the rib's
    strength.
    """
    span, rise = _inputs.positive("span", span, SPAN), _inputs.positive("rise", rise)
    _inputs.between("rise", rise, span / 20, span / 2, "1/20 to 1/2 of the span")
    tie = _inputs.between("tie_diameter", tie_diameter, 0.005, 0.3, "in m, such as 40 * mm")
    share = np.linspace(0, 1, _CHORDS + 1)
    points = np.column_stack([span * share, 4 * rise * share * (1 - share)])
    return Roof(points, spacing, width, depth, covering, tie_diameter=tie)
