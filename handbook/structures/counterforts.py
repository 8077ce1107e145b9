"""A counterfort wall from its loads to its bars (Magny 1914, part VII, ch. I).

The stem spans between counterforts. The base slab rests on the stem and on a beam under the end
of the heel, and each counterfort holds that beam up. As in the book, a span takes p l²/12 and its
supports p l²/24, and the weights stay those of the trial thicknesses. Unlike the book's, the beam
balances the thrust's moment about the underside of the base, which errs on the safe side, and the
thrust's downward part does not relieve the toe. Bond and laps are not checked.
"""

import math
from dataclasses import dataclass

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, Array
from handbook.checks import Check, Checks
from handbook.concrete import bending, detailing, rules, shear
from handbook.concrete import design as members
from handbook.concrete.design import Design
from handbook.concrete.detailing import BarGroup
from handbook.concrete.rules import Limits
from handbook.display import Result, Row, Table, quantity
from handbook.structures import earth_pressure, walls
from handbook.structures.sizes import round_up
from handbook.structures.walls import Backfill, Stability, Wall
from handbook.units import cm, mm

__all__ = ["Band", "CounterfortWall", "design"]

_SLAB_BARS = tuple(size * mm for size in (8, 10, 12, 14, 16, 18, 20, 25, 32))
_FIXITY = np.array([1 / 12, -1 / 24])


@dataclass(frozen=True, eq=False)
class Band:
    """A strip of stem centred `depth` below the crest. Its `slab` has its bottom bars in front."""

    depth: float
    pressure: float
    slab: Design


@dataclass(frozen=True, eq=False)
class CounterfortWall(Result):
    """The `stem` in bands from the top, the `base` slab, the heel `beam` and the counterfort.

    `base_moments` has rows (x, moment). The beam carries `beam_load` (N/m), with `stirrups` every
    `stirrup_spacing` at its ends. The `tie` along the counterfort's back carries `tie_force`; the
    `hangers` on each of its faces hold the stem to it. `checks` covers the members only.
    """

    stability: Stability
    spacing: float
    thickness: float
    stem: tuple[Band, ...]
    base: Design
    base_moments: Array
    beam_load: float
    beam_width: float
    beam: Design
    stirrups: shear.Stirrups
    stirrup_spacing: float
    tie_force: float
    tie: BarGroup
    hangers: BarGroup
    checks: Checks

    def show(self, units: str = "SI") -> Table:
        """The schedule of members and bars, in "SI" or in the units of "1914"."""

        def size(value: float) -> str:
            return quantity(value, "size", units)

        rows = []
        for band in self.stem:
            bars = band.slab.description.replace("Bottom", "Front").replace("Top", "Back")
            name = f"Stem, {quantity(band.depth, 'length', digits=3)} down"
            rows.append((name, size(band.slab.section.height), bars))
        stirrups = f"{self.stirrups.legs} legs of {self.stirrups.diameter / mm:.0f} mm"
        beam = f"{size(self.beam_width)} × {size(self.beam.section.height)}"
        rows += [
            ("Base slab", size(self.base.section.height), self.base.description),
            ("Heel beam", beam, self.beam.description),
            ("Its stirrups", "", f"{stirrups} every {self.stirrup_spacing / cm:.0f} cm."),
            ("Counterfort", size(self.thickness), f"Along the back: {self.tie.description}."),
            ("Its hangers", "", f"Each face: {self.hangers.description}."),
            ("Cross bars", "", "In slabs and counterforts, by custom: six bars of 8 mm a metre."),
        ]
        return Table(rows, ["Member", "Size", "Bars"], self._headline())

    def _headline(self) -> str:
        wall = self.stability.wall
        high, wide, apart = (quantity(x, "length") for x in (wall.height, wall.base, self.spacing))
        return f"A wall {high} high on a base of {wide}, with counterforts every {apart}."

    def _rows(self) -> list[Row]:
        return [("Load on the beam", self.beam_load, "line load"), ("Tie", self.tie_force, "force")]


def design(
    wall: Wall,
    fill: Backfill,
    *,
    spacing: float,
    limits: Limits,
    thickness: float = 20 * cm,
    method: str = "heel",
) -> CounterfortWall:
    """Size and reinforce a drained `wall` with counterforts `thickness` thick, `spacing` apart.

    Take the outline from `walls.proportion`, or check your own with `walls.check`.
    """
    state = walls.stability(wall, fill, method=method)
    _inputs.instance("limits", limits, Limits)
    thickness = _inputs.positive("thickness", thickness, SECTION_SIZE)
    spacing = _inputs.between("spacing", spacing, 2 * thickness, 12, "metres, centre to centre")
    width = max(20, 5 * math.ceil(0.8 * wall.height - 1e-9)) * cm
    if fill.water_level:
        raise InputError(f"water_level = {fill.water_level:g}: expected 0, for a drained wall.")
    if wall.heel < 2 * width - 1e-9:
        raise InputError(f"The heel is {wall.heel:g} m: a counterfort needs {2 * width:g} m.")
    if state.ground.overturns:
        raise InputError(f"base = {wall.base:g}: the wall overturns. Widen the base.")
    span = spacing - thickness

    count = math.ceil(wall.height - 1e-9)
    stem = []
    for depth in ((np.arange(count) + 0.5) * wall.height / count).tolist():
        pressure = _pressure(state, depth, method)
        slab = _slab(pressure * span**2 * _FIXITY, pressure * span / 2, limits)
        stem.append(Band(depth, pressure, slab))

    x, moments, slab_shear, load = _base_slab(state, width)
    # Smaller moments of the other sign are the round-off of the summation.
    extremes = [m for m in (moments.max(), moments.min()) if abs(m) > 1e-3 * abs(moments).max()]
    base = _slab(np.array(extremes), slab_shear, limits)
    beam = _beam(load * span**2 * _FIXITY, width, span, base.section.height, limits)
    web = shear.Web(
        width=width, lever_arm=beam.lever_arm, height=beam.section.height, limits=limits
    )
    for size in (8, 10, 12, 14, 16):
        stirrups = shear.Stirrups(diameter=size * mm, legs=4)
        gap = min(shear.required_spacing(web, stirrups, shear=load * span / 2), web.widest_spacing)
        if gap >= 10 * cm:
            break
    gap = max(math.floor(gap / cm), 5) * cm

    lean = math.atan2(wall.heel, wall.height - wall.base_thickness)
    force = load * spacing / math.cos(lean)
    tie = _tie(force / limits.steel, thickness)
    pull = stem[-1].pressure * spacing
    meshes = [detailing.mesh(diameter=size, spacing=20 * cm) for size in _SLAB_BARS]
    hangers = next((bars for bars in meshes if 2 * bars.area * limits.steel >= pull), meshes[-1])

    flange = (
        rules.flange_width(span=wall.height, rib_spacing=spacing) * stem[-1].slab.section.height
    )
    parts = {f"Stem, band {k}": band.slab for k, band in enumerate(stem, 1)}
    found = [
        Check(f"{name}: {each.name.lower()}", each.demand, each.limit, kind="stress")
        for name, part in (parts | {"Base slab": base, "Heel beam": beam}).items()
        for each in (part.checks["Concrete"], part.checks["Steel"])
    ]
    carried = shear.resistance(web, stirrups, spacing=gap)
    found += [
        Check("Base slab: shear", slab_shear / base.lever_arm, limits.shear, kind="stress"),
        Check("Heel beam: shear", load * span / 2, carried, kind="force"),
        Check("Counterfort: concrete", load * spacing / flange, limits.concrete, kind="stress"),
        Check("Counterfort: tie", force / tie.area, limits.steel, kind="stress"),
        Check("Counterfort: hangers", pull / (2 * hangers.area), limits.steel, kind="stress"),
    ]
    return CounterfortWall(
        state,
        spacing,
        thickness,
        tuple(stem),
        base,
        np.column_stack([x, moments]),
        load,
        width,
        beam,
        stirrups,
        gap,
        force,
        tie,
        hangers,
        Checks("Members", found),
    )


def _pressure(state: Stability, depth: float, method: str) -> float:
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
    wall, fill, ground = state.wall, state.fill, state.ground
    back = wall.base - wall.heel
    edges = np.union1d(np.linspace(0, wall.base, 401), [back])
    x = (edges[1:] + edges[:-1]) / 2
    from_edge = x if ground.resultant <= wall.base / 2 else wall.base - x
    upward = np.interp(from_edge, [0, ground.contact], sorted(ground.pressures, reverse=True))
    cover = wall.height - wall.base_thickness + (x - back) * math.tan(fill.slope)
    downward = (x > back) * (fill.unit_weight * cover + fill.surcharge)
    net = (upward - downward - wall.unit_weight * wall.base_thickness) * np.diff(edges)
    stem, beam, thrust = state.loads["stem"].x, wall.base - beam_width / 2, state.loads["thrust"]
    places, forces = np.append(x, thrust.x), np.append(net, -thrust.force)
    if thrust.x > back:  # a thrust taken on the plane of the heel reaches the slab through the soil
        places, forces = x, net - thrust.force / wall.heel * (x > back) * np.diff(edges)
    reaction = float(forces @ (stem - places) / (beam - stem))
    places = np.append(places, [stem, beam])
    forces = np.append(forces, [-forces.sum() - reaction, reaction])
    arms = edges[:, None] - places
    clear = (edges <= wall.toe) | ((edges > back + 1e-9) & (edges <= wall.base - beam_width))
    return edges, arms.clip(0) @ forces, float(abs((arms > 0) @ forces)[clear].max()), reaction


def _slab(moments: Array, shear_force: float, limits: Limits) -> Design:
    """A slab deep enough for the moments, and to need no stirrups."""
    depth = bending.least_depth(moment=float(abs(moments).max()), width=1.0, limits=limits)
    depth = max(depth, shear_force / (0.85 * limits.shear))
    thickness = max(math.ceil(depth / cm + 3 + 2 * depth), 10) * cm
    return members.slab(thickness=thickness, moment=moments, limits=limits, diameters=_SLAB_BARS)


def _beam(moments: Array, width: float, span: float, slab: float, limits: Limits) -> Design:
    """An edge beam has slab on one side only, so it gets half the usual flange."""
    flange = max(width, span / 6)
    needs = zip(abs(moments).tolist(), (flange, width), strict=True)
    depth = max(bending.least_depth(moment=m, width=b, limits=limits) for m, b in needs)
    height = round_up(max(depth + 6 * cm, slab + 15 * cm), 5 * cm)
    return members.tee(
        flange_width=flange,
        flange_thickness=slab,
        web_width=width,
        height=height,
        moment=moments,
        limits=limits,
    )


def _tie(area: float, width: float) -> BarGroup:
    """Four bars, as in the book, or more in pairs once they would pass 32 mm."""
    count = max(4, 2 * math.ceil(area / (2 * math.pi * (16 * mm) ** 2)))
    diameter = max(math.ceil(math.sqrt(4 * area / (count * math.pi)) / mm), 10) * mm
    return detailing.arrange(count=count, diameter=diameter, width=width)
