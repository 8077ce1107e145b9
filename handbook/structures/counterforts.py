"""A counterfort wall from its loads to its bars (Magny 1914, part VII, ch. I).

The stem spans between counterforts. The base slab rests on the stem and on a beam under the end
of the heel, and each counterfort holds that beam up. As in the book, a span takes p l²/12 and its
supports p l²/24, and the weights stay those of the trial thicknesses. Unlike the book's, the beam
balances the thrust's moment about the underside of the base, which errs on the safe side, and the
thrust's downward part does not relieve the toe. A surcharge may lie on the heel or behind it.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, Array
from handbook.checks import Check, Checks
from handbook.concrete import bending, design as members, detailing, rules, shear
from handbook.concrete.design import Design
from handbook.concrete.detailing import BarGroup
from handbook.concrete.rules import Limits
from handbook.display import Result, Row, Table, caveat, in_both, quantity
from handbook.statics import load_cases
from handbook.structures import anchorage, earth_pressure, walls
from handbook.structures.sizes import round_up
from handbook.structures.walls import Backfill, Stability, Wall
from handbook.units import cm, mm

__all__ = ["Band", "CounterfortWall", "Sizes", "design", "size"]

_SLAB_BARS = tuple(size * mm for size in (8, 10, 12, 14, 16, 18, 20, 25, 32))
_FIXITY = np.array([1 / 12, -1 / 24])
_NOT_CHECKED = (
    "sliding and bearing (use walls.check, with the final thicknesses)",
    "the weight that the final thicknesses add",
    "end bays",
    "crack widths",
    "blocked drains",
    *walls.NOT_CHECKED,
)


@dataclass(frozen=True, eq=False)
class Sizes(Result):
    """The `stem`'s thickness in bands centred at `depths`, under `pressures`, and the `base`'s.

    `checks` covers the counterfort. `base_range` is the least and greatest moment in the base, and
    `cases` names the load case that governs each member. The rest is as in a `CounterfortWall`.
    """

    stability: Stability
    spacing: float
    depths: Array
    pressures: Array
    stem: tuple[float, ...]
    base: float
    base_moments: Array
    base_shear: float
    beam_load: float
    beam_width: float
    beam_height: float
    tie_force: float
    tie: BarGroup
    checks: Checks
    base_range: tuple[float, float] = (0.0, 0.0)
    cases: dict[str, str] = field(default_factory=dict)

    def _headline(self) -> str:
        return f"The counterfort {self.checks.verdict}, with {self.tie.description}."

    def _rows(self) -> list[Row]:
        return [
            ("Stem", self.stem, "size"),
            ("Base slab", self.base, "size"),
            ("Depth of the heel beam", self.beam_height, "size"),
            ("Tie", self.tie_force, "force"),
        ]


@dataclass(frozen=True, eq=False)
class Band:
    """A strip of stem centred `depth` below the crest. Its `slab` has its bottom bars in front."""

    depth: float
    pressure: float
    slab: Design


@dataclass(frozen=True, eq=False)
class CounterfortWall(Result):
    """The `stem` in bands from the top, the `base` slab, the heel `beam` and the counterfort.

    `base_moments` has rows (x, moment), in the case that bends it most. The beam carries
    `beam_load` (N/m), with `stirrups` every `stirrup_spacing` at its ends. The `tie` along the
    counterfort's back carries `tie_force`; the `hangers` on each of its faces hold the stem to it.
    `checks` covers the members only.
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
    bond: Check | None = None

    def show(self, units: str = "SI") -> Table:
        """The schedule of members and bars, in "SI" or in the units of "1914"."""

        def across(value: float) -> str:
            return quantity(value, "size", units)

        rows = []
        for band in self.stem:
            bars = band.slab.description.replace("Bottom", "Front").replace("Top", "Back")
            name = f"Stem, {quantity(band.depth, 'length', digits=3)} down"
            rows.append((name, across(band.slab.section.height), bars))
        stirrups = f"{self.stirrups.legs} legs of {self.stirrups.diameter / mm:.0f} mm"
        beam = f"{across(self.beam_width)} × {across(self.beam.section.height)}"
        rows += [
            ("Base slab", across(self.base.section.height), self.base.description),
            ("Heel beam", beam, self.beam.description),
            ("Its stirrups", "", f"{stirrups} every {self.stirrup_spacing / cm:.0f} cm."),
            ("Counterfort", across(self.thickness), f"Along the back: {self.tie.description}."),
            ("Its hangers", "", f"Each face: {self.hangers.description}."),
            ("Cross bars", "", "In slabs and counterforts, by custom: six bars of 8 mm a metre."),
        ]
        return Table(rows, ["Member", "Size", "Bars"], self._headline(), caveat(self.not_checked))

    def _headline(self) -> str:
        wall = self.stability.wall
        high, wide, apart = (quantity(x, "length") for x in (wall.height, wall.base, self.spacing))
        failed = ", ".join(check.name.lower() for check in self.checks if not check)
        outcome = f"It fails: {failed}." if failed else "Its members pass."
        outcome += anchorage.hooks(self.bond)
        return f"A wall {high} high on a base of {wide}, with counterforts every {apart}. {outcome}"

    def _rows(self) -> list[Row]:
        return [("Load on the beam", self.beam_load, "line load"), ("Tie", self.tie_force, "force")]


def size(
    wall: Wall,
    fill: Backfill,
    *,
    spacing: float,
    limits: Limits,
    thickness: float = 20 * cm,
    method: str = "heel",
) -> Sizes:
    """The first half of `design`, and much the quicker: loads, thicknesses and the tie."""
    state = walls.stability(wall, fill, method=method)
    _inputs.instance("limits", limits, Limits)
    thickness = _inputs.positive("thickness", thickness, SECTION_SIZE)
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
    needs = zip(abs(load * span**2 * _FIXITY).tolist(), (_flange(width, span), width), strict=True)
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
            "Counterfort", found, ["the bars of slabs and beam", "bond and laps", *_NOT_CHECKED]
        ),
        base_range=(float(every_moment.min()), float(every_moment.max())),
        cases={"stem": list(cases)[-1], "base": bent, "base shear": sheared, "beam": hung},
    )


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
    sizes = size(wall, fill, spacing=spacing, limits=limits, thickness=thickness, method=method)
    span, load, width = spacing - thickness, sizes.beam_load, sizes.beam_width
    bands = zip(sizes.depths.tolist(), sizes.pressures.tolist(), sizes.stem, strict=True)
    stem = [Band(z, p, _slab(t, p * span**2 * _FIXITY, limits)) for z, p, t in bands]
    # Smaller moments of the other sign are the round-off of the summation.
    extremes = [m for m in sizes.base_range if abs(m) > 1e-3 * np.abs(sizes.base_range).max()]
    base = _slab(sizes.base, np.array(extremes), limits)
    beam = members.tee(
        flange_width=_flange(width, span),
        flange_thickness=sizes.base,
        web_width=width,
        height=sizes.beam_height,
        moment=load * span**2 * _FIXITY,
        limits=limits,
    )
    web = shear.Web(width=width, lever_arm=beam.lever_arm, height=sizes.beam_height, limits=limits)
    for bar in (8, 10, 12, 14, 16):
        stirrups = shear.Stirrups(diameter=bar * mm, legs=4)
        gap = min(shear.required_spacing(web, stirrups, shear=load * span / 2), web.widest_spacing)
        if gap >= 10 * cm:
            break
    gap = max(math.floor(gap / cm), 5) * cm
    pull = stem[-1].pressure * spacing
    meshes = [detailing.mesh(diameter=bar, spacing=20 * cm) for bar in _SLAB_BARS]
    hangers = next((bars for bars in meshes if 2 * bars.area * limits.steel >= pull), meshes[-1])

    ends = shear.check_stirrups(web, stirrups, shear=load * span / 2, spacing=gap)
    in_stem = max(band.pressure * span / 2 / band.slab.lever_arm for band in stem)
    in_base, in_hangers = sizes.base_shear / base.lever_arm, pull / (2 * hangers.area)
    parts: list[tuple[str, str, Iterable[Check]]] = [
        *((f"Stem, band {k}", "stem", band.slab.checks) for k, band in enumerate(stem, 1)),
        ("Stem", "stem", [Check("Shear", in_stem, limits.shear, kind="stress")]),
        ("Base slab", "base", base.checks),
        ("Base slab", "base shear", [Check("Shear", in_base, limits.shear, kind="stress")]),
        ("Heel beam", "beam", [*beam.checks, *ends]),
        ("Counterfort", "stem", [Check("Hangers", in_hangers, limits.steel, kind="stress")]),
    ]
    found = [
        replace(each, name=f"{name}: {each.name.lower()}", case=sizes.cases[member])
        for name, member, checks in parts
        for each in checks
    ]
    loaded = [(band.slab, band.pressure * span / 2) for band in stem]
    loaded += [(base, sizes.base_shear), (beam, load * span / 2)]
    bond = anchorage.check_bond(loaded, limits)
    left_out = [
        *_NOT_CHECKED,
        "least steel",
        "the anchorage of tie and hangers",
        anchorage.left_out(bond),
    ]
    return CounterfortWall(
        sizes.stability,
        spacing,
        thickness,
        tuple(stem),
        base,
        sizes.base_moments,
        load,
        width,
        beam,
        stirrups,
        gap,
        sizes.tie_force,
        sizes.tie,
        hangers,
        Checks("Members", [*found, *sizes.checks], left_out),
        bond,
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


def _slab(thickness: float, moments: Array, limits: Limits) -> Design:
    try:
        return members.slab(
            thickness=thickness, moment=moments, limits=limits, diameters=_SLAB_BARS
        )
    except InputError as error:
        raise InputError(
            f"One layer of bars cannot carry {in_both(abs(moments).max(), 'moment')} on a metre "
            "of slab. Lower the wall, shorten its toe or bring the counterforts closer."
        ) from error


def _flange(width: float, span: float) -> float:
    """An edge beam has slab on one side only, so it gets half the usual flange."""
    return max(width, span / 6)


def _tie(area: float, width: float) -> BarGroup:
    """Four bars, as in the book, or more in pairs once they would pass 32 mm."""
    count = max(4, 2 * math.ceil(area / (2 * math.pi * (16 * mm) ** 2)))
    diameter = max(math.ceil(math.sqrt(4 * area / (count * math.pi)) / mm), 10) * mm
    return detailing.arrange(count=count, diameter=diameter, width=width)
