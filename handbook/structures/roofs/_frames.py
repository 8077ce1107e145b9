"""The shape, loads and elastic model of a portal or a tied rib. See `roofs`."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from itertools import cycle, islice
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.concrete.detailing import BarGroup
from handbook.reference import CONCRETE_WEIGHT, STEEL_DENSITY
from handbook.statics import load_cases
from handbook.statics.frames import Frame, FrameResponse, Member, MemberLoad, NodeLoad
from handbook.structures import buckling
from handbook.structures.roof_loads import WIND, SnowDepth, snow_load, wind_pressure
from handbook.units import cm, kgf, mm

_STEEL_MODULUS = 15 * buckling.MODULUS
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

Cover = Annotated[q.Cover, q.ZERO_OR_MORE, "over the bars"]
_Spacing = Annotated[q.Length, "from one frame to the next"]
_Covering = Annotated[q.Pressure, "on the sloping surface, with purlins or slab", q.ZERO_OR_MORE]
_Hinges = Annotated[q.Count, "at the feet, and the ridge too", q.within(2, 3)]
_Case = Annotated[str, q.one_of(CASES), "one of `CASES`, which all include the dead load"]


@dataclass(frozen=True, eq=False)
class Roof(q.Given):
    """One of a row of frames, made by `portal` or `tied_vault`.

    Its axis runs through `points` from the left support to the right; they are the nodes "0",
    "1", … of its `frame`. A tie is the last member.

    `check` needs its bars, which `dataclasses.replace` can add: one `steel`, `bar_diameter` and
    `stirrup_spacing`, or the posts' and then the rafters'. `design` replaces them.
    """

    points: Annotated[Array, q.Position, "of its axis, as rows of (x, y)"]
    spacing: _Spacing
    width: q.Width
    depth: q.Height
    covering: _Covering
    hinges: _Hinges = 2
    tie_diameter: Annotated[q.Size, "0 if there is no tie", q.ZERO_OR_MORE] = 0.0
    _: KW_ONLY
    steel: Annotated[Sequence[q.SteelArea], "in one row at each face"] = ()
    bar_diameter: Annotated[Sequence[q.BarDiameter], "of that steel"] = (20 * mm,)
    stirrup_spacing: Annotated[Sequence[q.Size], "none if there are no stirrups"] = ()
    stirrup_diameter: Annotated[q.BarDiameter, "of the stirrups, which have two legs"] = 8 * mm
    cover: Cover = 25 * mm

    def __post_init__(self) -> None:
        for name in ("steel", "bar_diameter", "stirrup_spacing"):
            given = getattr(self, name)
            if len(given) not in (1, len(self.parts)) and (given or name == "bar_diameter"):
                each = " and ".join(self.parts).lower()
                raise InputError(f"{name} has {len(given)} values: expected one for the {each}.")

    @property
    def parts(self) -> dict[str, Sequence[int]]:
        """The members of its `frame` that have the same bars."""
        if self.tie_diameter:
            return {"Rib": range(len(self.points) - 1)}
        return {"Posts": (0, 3), "Rafters": (1, 2)}

    @property
    def bars(self) -> list[tuple[BarGroup, float | None]]:
        """For each of the `parts`, one face's bars and the stirrups' spacing; none if not given."""
        spacings: Sequence[float | None] = self.stirrup_spacing or (None,)
        given = zip(cycle(self.steel), cycle(self.bar_diameter), cycle(spacings))
        return [
            (BarGroup(d, (round(4 * area / (math.pi * d**2), 9),), (self.cover + d / 2,)), spacing)
            for area, d, spacing in islice(given, len(self.parts))
        ]

    @property
    def span(self) -> float:
        return float(self.points[-1, 0])

    @property
    def tie_area(self) -> float:
        return math.pi * self.tie_diameter**2 / 4

    @cached_property
    def frame(self) -> Frame:
        """The uncracked model, with E = 140,000 kgf/cm² and a tie 15 times as stiff."""
        last = len(self.points) - 1
        members = [buckling.member(str(k), str(k + 1), self.width, self.depth) for k in range(last)]
        if self.hinges == 3:
            members[last // 2 - 1] = replace(members[last // 2 - 1], pinned="end")
        if tie := _STEEL_MODULUS * self.tie_area:
            rod = tie * self.tie_diameter**2 / 16
            members += [Member("0", str(last), stiffness=rod, axial_stiffness=tie, pinned="both")]
        nodes = {str(k): (x, y) for k, (x, y) in enumerate(self.points.tolist())}
        supports = {"0": "pinned", str(last): "roller" if tie else "pinned"}
        return Frame(nodes=nodes, members=members, supports=supports)

    def loads(
        self, case: _Case, *, snow_depth: SnowDepth = 30 * cm, wind: q.Wind = WIND
    ) -> Annotated[Array, q.Force, "a row for each length"]:
        """The whole force (N) on each straight length, as rows of (rightward, downward).

        Wind halves the snow. Walls take wind, but their weight does not rest on the frame. A tie
        hangs from the rib.
        """
        acting = CASES[case]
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

    def solve(
        self, case: _Case, *, snow_depth: SnowDepth = 30 * cm, wind: q.Wind = WIND
    ) -> FrameResponse:
        """The forces under `loads`. A vault's are gathered at its nodes, as by purlins."""
        response = respond(self, case, snow_depth, wind)
        if self.tie_diameter and response.forces[-1].axial() > 0:
            raise InputError(
                f"With {case} the tie is compressed, and a rod would buckle: the roof is too light."
            )
        return response


def respond(roof: Roof, case: str, snow_depth: float, wind: float) -> FrameResponse:
    """As `Roof.solve`, even if the tie is compressed."""
    loads: list[NodeLoad | MemberLoad] = []
    lengths = np.hypot(*np.diff(roof.points, axis=0).T)
    for k, (right, down) in enumerate(roof.loads(case, snow_depth=snow_depth, wind=wind)):
        ends = str(k), str(k + 1)
        if roof.tie_diameter:
            loads += [NodeLoad(end, right=right / 2, down=down / 2) for end in ends]
        else:
            loads.append(MemberLoad(*ends, right=right / lengths[k], down=down / lengths[k]))
    return roof.frame.solve_quietly(loads)


@q.calculation
def portal(
    *,
    span: q.Span,
    eaves: Annotated[q.Length, "the height of the posts"],
    pitch: Annotated[q.Angle, "of the rafters", q.within(0, math.radians(75))],
    spacing: _Spacing,
    width: q.Width,
    depth: q.Height,
    covering: _Covering,
    hinges: _Hinges = 2,
) -> Roof:
    """Two posts and two rafters, all of one section."""
    ridge = eaves + span / 2 * math.tan(pitch)
    points = np.array([(0, 0), (0, eaves), (span / 2, ridge), (span, eaves), (span, 0)])
    return Roof(points, spacing, width, depth, covering, hinges)


@q.calculation
def tied_vault(
    *,
    span: q.Span,
    rise: q.Rise,
    spacing: _Spacing,
    width: q.Width,
    depth: q.Height,
    covering: _Covering,
    tie_diameter: Annotated[q.Size, "of the tie", q.within(0.005, 0.3, "in m, such as 40 * mm")],
) -> Roof:
    """A parabolic rib of 16 chords, pinned at the left and sliding at the right, with a round tie.

    The slab is not counted in the rib's strength.
    """
    _inputs.between("rise", rise, span / 20, span / 2, "1/20 to 1/2 of the span")
    share = np.linspace(0, 1, _CHORDS + 1)
    points = np.column_stack([span * share, 4 * rise * share * (1 - share)])
    return Roof(points, spacing, width, depth, covering, tie_diameter=tie_diameter)
