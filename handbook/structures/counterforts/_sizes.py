"""The loads, the thicknesses and the tie of a counterfort wall. See `counterforts`."""

import math
from dataclasses import dataclass, field, replace
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import bending, detailing, rules, shear
from handbook.concrete.detailing import BarGroup
from handbook.concrete.rules import Limits
from handbook.statics import load_cases
from handbook.structures import earth_pressure, walls
from handbook.structures.sizes import round_up
from handbook.structures.walls import Backfill, Method, Stability, Wall
from handbook.units import cm, mm

FIXITY = np.array([1 / 12, -1 / 24])
NOT_CHECKED = (
    "sliding and bearing (use walls.check, with the final thicknesses)",
    "the weight that the final thicknesses add",
    "end bays",
    "crack widths",
    "blocked drains",
    *walls.NOT_CHECKED,
)
Spacing = Annotated[q.Length, "of the counterforts, centre to centre"]
BaseMoments = Annotated[Array, q.Number, "rows (x, moment), in the case that bends it most"]
RibThickness = Annotated[q.Size, "of a counterfort"]


@dataclass(frozen=True, eq=False)
class Sizes(Verdict):
    """The loads and thicknesses of a counterfort wall. `checks` covers the counterfort alone."""

    stability: Stability
    spacing: Spacing
    depths: Annotated[Array, q.Length, "of the middle of each band of the stem"]
    pressures: Annotated[Array, q.Pressure, "on each band"]
    stem: Annotated[tuple[float, ...], q.Size, "Stem"]
    base: Annotated[q.Size, "Base slab"]
    base_moments: BaseMoments
    base_shear: Annotated[q.LineLoad, "the greatest in the base"]
    beam_load: Annotated[q.LineLoad, "on the heel beam"]
    beam_width: Annotated[q.Size, "of the heel beam"]
    beam_height: Annotated[q.Size, "Depth of the heel beam"]
    tie_force: Annotated[q.Force, "Tie"]
    tie: BarGroup
    checks: Checks
    base_range: Annotated[tuple[float, float], q.Moment, "in the base, over all cases"] = (0.0, 0.0)
    cases: Annotated[dict[str, str], "what governs each member"] = field(default_factory=dict)

    def _headline(self) -> str:
        return f"The counterfort {self.verdict}, with {self.tie.description}."


@q.calculation
def size(
    wall: Wall,
    fill: Backfill,
    *,
    spacing: Spacing,
    limits: Limits,
    thickness: RibThickness = 20 * cm,
    method: Method = "heel",
) -> Sizes:
    """The first half of `design`, and much the quicker: loads, thicknesses and the tie.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import counterforts, walls
    >>> from handbook.units import MPa, deg, kN
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> wall = walls.Wall(height=4, base=2.8, toe=0.8, stem_thickness=0.3, base_thickness=0.3)
    >>> fill = walls.Backfill(unit_weight=18 * kN, friction_angle=35 * deg)
    >>> counterforts.size(wall, fill, spacing=3, limits=limits).passes
    True
    """
    state = walls.stability(wall, fill, method=method)
    spacing = _inputs.between("spacing", spacing, 2 * thickness, 12, "metres, centre to centre")
    width = max(20, 5 * math.ceil(0.8 * wall.height - 1e-9)) * cm
    if fill.water_level:
        raise InputError(f"water_level = {fill.water_level:g}: expected 0, for a drained wall.")
    if wall.heel < 2 * width - 1e-9:
        raise InputError(f"The heel is {wall.heel:g} m: a counterfort needs {2 * width:g} m.")
    cases = load_cases.combinations(*walls.actions(fill))
    states = {case: walls.under(wall, fill, acting, method) for case, acting in cases.items()}
    if any(each.ground.overturns for each in states.values()):
        raise InputError(f"base = {wall.base:g}: the wall overturns. Widen the base.")
    span, count = spacing - thickness, math.ceil(wall.height - 1e-9)
    depths = (np.arange(count) + 0.5) * wall.height / count
    pressures = _pressures(state, depths, method)
    stem = [_thickness(p * span**2 / 12, p * span / 2, limits) for p in pressures.tolist()]
    slabs = {case: _base_slab(each, width) for case, each in states.items()}
    bent, sheared, hung = (max(slabs, key=lambda c: np.abs(slabs[c][k]).max()) for k in (1, 2, 3))
    (x, moments, _, _), base_shear, load = slabs[bent], slabs[sheared][2], slabs[hung][3]
    every_moment = np.array([each[1] for each in slabs.values()])
    base = _thickness(float(abs(moments).max()), base_shear, limits)
    needs = zip(abs(load * span**2 * FIXITY).tolist(), (flange_of(width, span), width), strict=True)
    depth = max(bending.least_depth(moment=m, width=b, limits=limits) for m, b in needs)
    depth = max(depth, load * span / 2 / (0.8 * width * shear.web_limit(limits)))
    lean = math.atan2(wall.heel, wall.height - wall.base_thickness)
    force = load * spacing / math.cos(lean)
    tie = _tie(force / limits.steel, thickness)

    flange = rules.flange_width(span=wall.height, rib_spacing=spacing) * stem[-1]
    # The sloping tie takes its share of the thrust, and leaves the rest to the rib.
    left = max(abs(states[c].horizontal - slabs[c][3] * math.tan(lean)) for c in cases)
    in_rib = left * spacing / (thickness * 0.9 * wall.heel)
    found = [
        Check("Counterfort: concrete", load * spacing / flange, limits.concrete, kind="stress"),
        Check("Counterfort: tie", force / tie.area, limits.steel, kind="stress"),
        Check("Counterfort: web crushing", in_rib, shear.web_limit(limits), kind="stress"),
    ]
    found = [replace(check, case=hung) for check in found]
    return Sizes(
        stability=state,
        spacing=spacing,
        depths=depths,
        pressures=pressures,
        stem=tuple(stem),
        base=base,
        base_moments=np.column_stack([x, moments]),
        base_shear=base_shear,
        beam_load=load,
        beam_width=width,
        beam_height=round_up(max(depth + 6 * cm, base + 15 * cm), 5 * cm),
        tie_force=force,
        tie=tie,
        checks=Checks(
            "Counterfort", found, ["the bars of slabs and beam", "bond and laps", *NOT_CHECKED]
        ),
        base_range=(float(every_moment.min()), float(every_moment.max())),
        cases={"stem": list(cases)[-1], "base": bent, "base shear": sheared, "beam": hung},
    )


def _pressures(state: Stability, depth: Array, method: str) -> Array:
    """Horizontal pressure at a depth below the crest, in a diagram that sums to the thrust."""
    fill, height = state.fill, state.wall.height
    if method == "1914":
        gradient = earth_pressure.rankine(fill.friction_angle) * fill.unit_weight
        return state.horizontal / height + gradient * (depth - height / 2)
    ratio = earth_pressure.rankine(fill.friction_angle, slope=fill.slope) * math.cos(fill.slope)
    cover = depth + state.wall.heel * math.tan(fill.slope)
    return ratio * (fill.unit_weight * cover + fill.surcharge)


def _base_slab(state: Stability, beam_width: float) -> tuple[Array, Array, float, float]:
    """x, the moments, the greatest shear outside the supports, and the heel beam's reaction."""
    wall, (edges, forces) = state.wall, walls.base_loads(state)
    back, places = wall.base - wall.heel, (edges[1:] + edges[:-1]) / 2
    stem, beam, thrust = state.loads["stem"].x, wall.base - beam_width / 2, state.loads["thrust"]
    if thrust.x <= back:
        places, forces = np.append(places, thrust.x), np.append(forces, -thrust.force)
    reaction = float(forces @ (stem - places) / (beam - stem))
    places = np.append(places, [stem, beam])
    forces = np.append(forces, [-forces.sum() - reaction, reaction])
    order = np.argsort(places)
    behind = np.searchsorted(places[order], edges)
    shears, turns = (
        np.append(0, each[order].cumsum())[behind] for each in (forces, forces * places)
    )
    clear = (edges <= wall.toe) | ((edges > back + 1e-9) & (edges <= wall.base - beam_width))
    return edges, shears * edges - turns, float(abs(shears)[clear].max()), reaction


def _thickness(moment: float, shear_force: float, limits: Limits) -> float:
    """Of a slab deep enough for the moment, and to need no stirrups."""
    depth = bending.least_depth(moment=moment, width=1.0, limits=limits)
    depth = max(depth, shear_force / (0.85 * limits.shear))
    return max(math.ceil(depth / cm + 3 + 2 * depth), 10) * cm


def flange_of(width: float, span: float) -> float:
    """An edge beam has slab on one side only, so it gets half the usual flange."""
    return max(width, span / 6)


def _tie(area: float, width: float) -> BarGroup:
    """Four bars, as in the book, or more in pairs once they would pass 32 mm."""
    count = max(4, 2 * math.ceil(area / (2 * math.pi * (16 * mm) ** 2)))
    diameter = max(math.ceil(math.sqrt(4 * area / (count * math.pi)) / mm), 10) * mm
    return detailing.arrange(count=count, diameter=diameter, width=width)
