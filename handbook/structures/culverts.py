"""One metre of a box culvert under a bank (Magny 1914, part VIII, ch. II).

The box is a closed elastic frame of one thickness, on ground that pushes back evenly.
A positive moment stretches the inner face.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import detailing, rules
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT, WATER
from handbook.statics import load_cases
from handbook.structures import buckling, strips
from handbook.structures.pipes import Earth, EarthCover, SideRatio, Wheel, roof_pressure
from handbook.units import cm, mm

__all__ = ["Box", "Culvert", "CulvertVerdict", "Side", "box", "check", "design"]

_CONTACT = 30 * cm
_NOT_CHECKED = ("punching", "arching of the fill", "groundwater")
_Centres = Annotated[q.Size, "between centre lines"]
_Along = Annotated[ArrayLike, q.Share, "of the length"]


@dataclass(frozen=True)
class Side(q.Declared):
    """A slab of the box. A wall runs from top to bottom."""

    length: Annotated[q.Length, "between centre lines"]
    pressures: Annotated[tuple[float, float], q.Pressure, "inward, at its two ends"]
    ends: Annotated[tuple[float, float], q.Moment, "at its corners"]
    compressions: Annotated[tuple[float, float], q.LineLoad, "at its two ends"]
    patch_load: Annotated[q.LineLoad, "on top of the pressures, at mid-span"] = 0.0
    patch_length: Annotated[q.Length, "over which that is spread"] = 0.0

    def moment(self, at: _Along) -> Annotated[Array, q.Quantity("N·m/m"), "the moment"]:
        t, (first, last) = np.asarray(at), self.pressures
        free = self.length**2 * t * (1 - t) * (first * (2 - t) + last * (1 + t)) / 6
        if self.patch_load:
            x = self.length * np.minimum(t, 1 - t)
            under = np.maximum(x - (self.length - self.patch_length) / 2, 0)
            free = free + self.patch_load * (x - under**2 / self.patch_length) / 2
        return free + np.interp(t, [0, 1], self.ends)

    def axial(self, at: _Along) -> Annotated[Array, q.LineLoad, "the compression"]:
        return np.interp(np.asarray(at), [0, 1], self.compressions)


@dataclass(frozen=True)
class Box(Result):
    """The `roof`, either `wall` and the `floor` of a culvert."""

    thickness: q.Thickness
    roof: Side
    wall: Side
    floor: Side

    def _unchecked(self) -> list[str]:
        others = "other load cases and the strength (see culverts.check)"
        return [others, "other places of wheels", *_NOT_CHECKED]

    def _headline(self) -> str:
        return "One metre of a box culvert. A positive moment stretches the inner face."

    def _rows(self) -> list[Row]:
        return [
            ("Middle of the roof", self.roof.moment(0.5), "moment"),
            ("Upper corners", self.wall.ends[0], "moment"),
            ("Middle of the walls", self.wall.moment(0.5), "moment"),
            ("Lower corners", self.wall.ends[1], "moment"),
            ("Middle of the floor", self.floor.moment(0.5), "moment"),
        ]


@q.calculation
def box(
    *,
    span: _Centres,
    height: _Centres,
    thickness: Annotated[q.Thickness, q.ANY_SIZE],
    cover: EarthCover,
    unit_weight: Earth,
    side_ratio: SideRatio,
    wheel: Wheel = 0.0,
    concrete_weight: Annotated[q.UnitWeight, "of the concrete", q.ZERO_OR_MORE] = CONCRETE_WEIGHT,
    full: Annotated[bool, "whether water fills it"] = False,
) -> Box:
    """The moments and compressions round the box, in one load case.

    The `wheel` stands over mid-span on a square of 30 cm, and spreads at 45°. Our metre of roof
    takes the part that falls on it. The walls take `side_ratio` times the weight of the earth above
    each point, and nothing from the wheel. If it runs `full`, water to the roof pushes them back.
    `check` tries all the cases.

    >>> from handbook.structures import culverts
    >>> from handbook.units import kN
    >>> bank = dict(cover=2, unit_weight=18 * kN, side_ratio=0.3)
    >>> round(culverts.box(span=3, height=2, thickness=0.25, **bank).roof.moment(0.5), -2).item()
    26900.0
    """
    if thickness >= min(span, height):
        raise InputError(f"thickness = {thickness:g}: expected less than the span and the height.")
    own = thickness * concrete_weight
    down = roof_pressure(cover=cover, unit_weight=unit_weight) + own
    spread = _CONTACT + 2 * cover
    patch = wheel / max(spread, 1.0)
    if spread >= span:
        down, patch, spread = down + patch / spread, 0.0, 0.0
    up = down + (patch + 2 * own * height) / span  # the floor's own weight rests on its reaction
    fluid = side_ratio * unit_weight
    high, low = fluid * (cover + thickness / 2), fluid * (cover + thickness / 2 + height)
    if full:
        low -= WATER * height

    # The three-moment equation at an upper and a lower corner.
    near, far = span / 2 + height / 3, height / 6
    turns = [
        down * span**3 / 24
        + patch * (3 * span**2 - spread**2) / 48
        + (8 * high + 7 * low) * height**3 / 360,
        up * span**3 / 24 + (7 * high + 8 * low) * height**3 / 360,
    ]
    upper, lower = (-np.linalg.solve([[near, far], [far, near]], turns)).tolist()
    on_roof = (2 * high + low) * height / 6 + (lower - upper) / height
    on_floor = (high + low) * height / 2 - on_roof
    return Box(
        thickness,
        roof=Side(span, (down, down), (upper, upper), (on_roof, on_roof), patch, spread),
        wall=Side(height, (high, low), (upper, lower), ((down * span + patch) / 2, up * span / 2)),
        floor=Side(span, (up, up), (lower, lower), (on_floor, on_floor)),
    )


@dataclass(frozen=True, kw_only=True)
class Culvert(q.Given):
    """A box with the same bars all round."""

    span: _Centres
    height: _Centres
    slab: Annotated[strips.Strip, "a metre of any side, with its inner face at the bottom"]


@dataclass(frozen=True)
class CulvertVerdict(Verdict):
    """The worst "concrete", "steel" and "shear" of each side, and the `worst` case's forces."""

    structure: Culvert
    worst: Box
    checks: Checks

    def _rows(self) -> list[Row]:
        return [(f"{check.name} ({check.case})", check.demand, check.kind) for check in self.checks]


@q.calculation
def check(
    structure: Culvert,
    *,
    cover: EarthCover,
    unit_weight: Earth,
    side_ratio: SideRatio,
    wheel: Wheel = 0.0,
    limits: rules.Limits,
) -> CulvertVerdict:
    """The `box` dry and running full, with the `wheel` and without. It has no stirrups.

    For the shear of the roof and floor, the wheel's patch is moved up to a wall's centre line.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import culverts, strips
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> slab = strips.Strip(thickness=0.25, steel=10 * cm**2, top_steel=10 * cm**2)
    >>> culvert = culverts.Culvert(span=3, height=2, slab=slab)
    >>> bank = dict(cover=2, unit_weight=18 * kN, side_ratio=0.3, wheel=60 * kN)
    >>> culverts.check(culvert, **bank, limits=limits).governing.case
    'wheel + running full'
    """
    section, along = strips.section(structure.slab), np.linspace(0, 1, 41)
    arm = 7 / 8 * (structure.slab.thickness - structure.slab.cover)
    actions = [{name: name} for name in ["wheel"] * bool(wheel) + ["running full"]]

    def under(acting: list[str]) -> Box:
        return box(
            span=structure.span,
            height=structure.height,
            thickness=structure.slab.thickness,
            cover=cover,
            unit_weight=unit_weight,
            side_ratio=side_ratio,
            wheel=wheel * ("wheel" in acting),
            full="running full" in acting,
        )

    def check_case(acting: list[str]) -> Iterator[Check]:
        frame = under(acting)
        # By the lever rule, the wall beside the patch takes this much more than half of it.
        moved = frame.roof.patch_load * (1 - frame.roof.patch_length / structure.span) / 2
        # The shear at the end of one side is the compression of the next.
        sides = {
            "Roof": (frame.roof, frame.wall.compressions[0] + moved),
            "Walls": (frame.wall, max(abs(x.compressions[0]) for x in (frame.roof, frame.floor))),
            "Floor": (frame.floor, frame.wall.compressions[1] + moved),
        }
        for name, (side, force) in sides.items():
            found = strips.check_stresses(section, side.moment(along), side.axial(along), limits)
            found.append(rules.check_shear(shear=force, width=1.0, lever_arm=arm, limits=limits))
            yield from buckling.of_part(name, found)

    found = load_cases.envelope(check_case, *actions)
    worst = max(found, key=lambda each: each.utilisation).case
    left_out = ["bending under a wheel off centre", "a second wheel", *_NOT_CHECKED]
    left_out += ["any other side pressure", "the ground", "bond and laps"]
    fit = [*strips.check_fit(structure.slab), *strips.check_spacing(structure.slab, (-1, 1))]
    checks = Checks("Culvert", [*found, *fit], left_out)
    return CulvertVerdict(structure, under(load_cases.combinations(*actions)[worst]), checks)


@q.calculation
def design(
    *,
    span: _Centres,
    height: _Centres,
    thickness: q.Thickness,
    cover: EarthCover,
    unit_weight: Earth,
    side_ratio: SideRatio,
    wheel: Wheel = 0.0,
    limits: rules.Limits,
) -> CulvertVerdict:
    """The smallest bars, 15 cm apart at both faces, that `check` passes in bending.

    The thickness is kept, so the box may still fail: in shear, or with the largest bars.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import culverts
    >>> from handbook.units import MPa, kN
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> bank = dict(cover=2, unit_weight=18 * kN, side_ratio=0.3, limits=limits)
    >>> culverts.design(span=3, height=2, thickness=0.3, **bank).structure.slab.bar_diameter
    0.016
    """
    bank = {"cover": cover, "unit_weight": unit_weight, "side_ratio": side_ratio, "wheel": wheel}
    for bar in detailing.BEAM_BARS:
        area = detailing.mesh(diameter=bar, spacing=15 * cm).area
        bars = {"steel": area, "top_steel": area, "bar_diameter": bar, "top_bar_diameter": bar}
        slab = strips.Strip(thickness=thickness, cover=25 * mm, **bars)
        found = check(Culvert(span=span, height=height, slab=slab), **bank, limits=limits)
        if all(each for each in found.checks if not each.name.endswith("shear")):
            break
    return found
