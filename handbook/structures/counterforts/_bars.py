"""The bars of a counterfort wall. See `counterforts`."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import design as members, detailing, shear
from handbook.concrete.design import Design
from handbook.concrete.detailing import BarGroup
from handbook.concrete.rules import Limits
from handbook.display import Table, Units, caveat, in_both, quantity
from handbook.structures import anchorage
from handbook.structures.counterforts._sizes import (
    FIXITY,
    NOT_CHECKED,
    BaseMoments,
    RibThickness,
    Spacing,
    flange_of,
    size,
)
from handbook.structures.walls import Backfill, Method, Stability, Wall
from handbook.units import cm, mm

_SLAB_BARS = tuple(size * mm for size in (8, 10, 12, 14, 16, 18, 20, 25, 32))


@dataclass(frozen=True, eq=False)
class Band(q.Declared):
    """A strip of stem. Its `slab` has its bottom bars in front."""

    depth: Annotated[q.Length, "of its middle, below the crest"]
    pressure: Annotated[q.Pressure, "of the fill"]
    slab: Design


@dataclass(frozen=True, eq=False)
class CounterfortWall(Verdict):
    """The `stem` in bands from the top, the `base` slab, the heel `beam` and the counterfort.

    `checks` covers the members only.
    """

    stability: Stability
    spacing: Spacing
    thickness: RibThickness
    stem: tuple[Band, ...]
    base: Design
    base_moments: BaseMoments
    beam_load: Annotated[q.LineLoad, "Load on the beam"]
    beam_width: Annotated[q.Size, "of the heel beam"]
    beam: Design
    stirrups: shear.Stirrups
    stirrup_spacing: Annotated[q.Size, "at the beam's ends"]
    tie_force: Annotated[q.Force, "Tie"]
    tie: Annotated[BarGroup, "along the counterfort's back"]
    hangers: Annotated[BarGroup, "on each of its faces, to hold the stem to it"]
    checks: Checks
    bond: Annotated[Check | None, "that of straight bars: see `anchorage`"] = None

    def show(self, units: Units = "SI") -> Table:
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
        outcome = "Its members pass." if self.passes else super()._headline()
        outcome += anchorage.hooks(self.bond)
        return f"A wall {high} high on a base of {wide}, with counterforts every {apart}. {outcome}"


@q.calculation
def design(
    wall: Wall,
    fill: Backfill,
    *,
    spacing: Spacing,
    limits: Limits,
    thickness: RibThickness = 20 * cm,
    method: Method = "heel",
) -> CounterfortWall:
    """Size and reinforce a drained `wall` with counterforts `thickness` thick, `spacing` apart.

    Take the outline from `walls.proportion`, or check your own with `walls.check`.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import counterforts, walls
    >>> from handbook.units import MPa, deg, kN
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> wall = walls.Wall(height=4, base=2.8, toe=0.8, stem_thickness=0.3, base_thickness=0.3)
    >>> fill = walls.Backfill(unit_weight=18 * kN, friction_angle=35 * deg)
    >>> counterforts.design(wall, fill, spacing=3, limits=limits).tie.description
    '4 bars of 17 mm'
    """
    sizes = size(wall, fill, spacing=spacing, limits=limits, thickness=thickness, method=method)
    span, load, width = spacing - thickness, sizes.beam_load, sizes.beam_width
    bands = zip(sizes.depths.tolist(), sizes.pressures.tolist(), sizes.stem, strict=True)
    stem = [Band(z, p, _slab(t, p * span**2 * FIXITY, limits)) for z, p, t in bands]
    # Smaller moments of the other sign are the round-off of the summation.
    extremes = [m for m in sizes.base_range if abs(m) > 1e-3 * np.abs(sizes.base_range).max()]
    base = _slab(sizes.base, np.array(extremes), limits)
    beam = members.tee(
        flange_width=flange_of(width, span),
        flange_thickness=sizes.base,
        web_width=width,
        height=sizes.beam_height,
        moment=load * span**2 * FIXITY,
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
        *NOT_CHECKED,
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
