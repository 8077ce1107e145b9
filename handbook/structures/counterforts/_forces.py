"""What the fill does to the members of a counterfort wall. See `counterforts`."""

import math
from dataclasses import replace
from typing import Annotated, NamedTuple

import numpy as np

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.checks import Check
from handbook.concrete import Section, detailing, rules, shear
from handbook.statics import load_cases
from handbook.structures import buckling, earth_pressure, walls
from handbook.structures.walls import Backfill, Stability, Wall

FIXITY = np.array([1 / 12, -1 / 12])
NOT_CHECKED = ("end bays", "crack widths", "blocked drains", *walls.NOT_CHECKED)
Spacing = Annotated[q.Length, "of the counterforts, centre to centre", q.up_to(12, "metres")]
BaseMoments = Annotated[Array, q.Number, "rows (x, moment), in the case that bends it most"]
RibThickness = Annotated[q.Size, "of a counterfort"]


class Forces(NamedTuple):
    """The worst of all load cases. `pressures` are at the bands' middles, `greatest` at their feet.

    Only the tie's force is that of a whole bay.
    """

    stability: Stability
    depths: Array
    pressures: Array
    greatest: Array
    base_moments: Array
    base_range: list[float]
    base_shear: float
    beam_load: float
    beam_width: float
    tie_force: float
    rib_shear: float
    standing: Check
    cases: dict[str, str]


def forces(
    wall: Wall, fill: Backfill, spacing: float, beam_width: float, bands: int, method: str
) -> Forces:
    if fill.water_level:
        raise InputError(f"water_level = {fill.water_level:g}: expected 0, for a drained wall.")
    if wall.heel < 2 * beam_width - 1e-9:
        raise InputError(f"The heel is {wall.heel:g} m: a counterfort needs {2 * beam_width:g} m.")
    cases = load_cases.combinations(*walls.actions(fill))
    states = {case: walls.under(wall, fill, acting, method) for case, acting in cases.items()}
    loaded = list(cases)[-1]
    step = wall.height / bands
    depths = (np.arange(bands) + 0.5) * step
    feet = np.minimum(depths + step / 2, wall.height - wall.base_thickness)
    slabs = {case: _base_slab(each, beam_width) for case, each in states.items()}
    bent, sheared, hung = (max(slabs, key=lambda c: np.abs(slabs[c][k]).max()) for k in (1, 2, 3))
    every_moment, load = np.array([each[1] for each in slabs.values()]), abs(slabs[hung][3])
    # A tiny moment of the other sign is the round-off of the summation.
    extremes, noise = (every_moment.min(), every_moment.max()), 1e-3 * abs(every_moment).max()
    lean = math.atan2(wall.heel, wall.height - wall.base_thickness)
    standing = (replace(state.governing, case=case) for case, state in states.items())
    return Forces(
        stability=states[loaded],
        depths=depths,
        pressures=_pressures(states[loaded], depths, method),
        greatest=_pressures(states[loaded], feet, method),
        base_moments=np.column_stack(slabs[bent][:2]),
        base_range=[float(moment) for moment in extremes if abs(moment) > noise],
        base_shear=slabs[sheared][2],
        beam_load=load,
        beam_width=beam_width,
        tie_force=load * spacing / math.cos(lean),
        # The sloping tie takes its share of the thrust, and leaves the rest to the rib.
        rib_shear=max(abs(states[c].horizontal - slabs[c][3] * math.tan(lean)) for c in cases),
        standing=max(standing, key=lambda check: check.utilisation),
        cases={"stem": loaded, "base": bent, "base shear": sheared, "beam": hung},
    )


def tie_growth(found: Forces, tie: detailing.BarGroup) -> float:
    """By how much the tie's force grows if it lies further in than the middle of the heel beam."""
    wall = found.stability.wall
    lean = math.atan2(wall.heel, wall.height - wall.base_thickness)
    to_back = wall.base - found.stability.loads["stem"].x
    assumed, arm = to_back - found.beam_width / 2, to_back - tie.offset / math.cos(lean)
    return max(assumed / arm, 1.0) if arm > 0 else math.inf


def check_rib(
    found: Forces, spacing: float, stem: float, tie: detailing.BarGroup, limits: rules.Limits
) -> list[Check]:
    """A counterfort whose flange is a `stem` of that thickness, and any misfit of its `tie`."""
    wall, growth = found.stability.wall, tie_growth(found, tie)
    flange = rules.flange_width(span=wall.height, rib_spacing=spacing) * stem
    stresses = {
        "concrete": (growth * found.beam_load * spacing / flange, limits.concrete),
        "tie": (growth * found.tie_force / tie.area, limits.steel),
        "web crushing": (
            found.rib_shear / (wall.rib_share * 0.9 * wall.heel),
            shear.web_limit(limits),
        ),
    }
    stressed = [
        Check(f"Counterfort: {name}", *pair, kind="stress", case=found.cases["beam"])
        for name, pair in stresses.items()
    ]
    deep = max(tie.offsets) + 2 * tie.diameter + 0.05  # a slice along the back, ample on its inside
    rib = Section.rectangle(wall.rib_share * spacing, deep, tie.layers(height=deep, face="top"))
    fit = detailing.check_fit(rib, [tie.diameter] * len(rib.bars))
    return stressed + buckling.of_part("Counterfort", (rule for rule in fit if not rule))


def flange_of(width: float, span: float) -> float:
    """An edge beam has slab on one side only, so it gets half the usual flange."""
    return max(width, span / 6)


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
