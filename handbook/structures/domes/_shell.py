"""The thickness and the bars of a dome. See `domes`."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Annotated, Any

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import detailing, rules
from handbook.concrete.rules import Limits
from handbook.display import Row, quantity
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import load_cases
from handbook.structures import buckling, frame_envelopes
from handbook.structures.domes._membrane import (
    SAMPLES,
    Dome,
    DomeForces,
    Head,
    Lantern,
    Liquid,
    PlanLoad,
    SurfaceLoad,
)
from handbook.units import cm, mm

_MESH_BARS = (8, 10, 12, 14, 16, 18, 20)
_NOT_CHECKED = (
    "bending near the rings",
    "wind and one-sided snow",
    "buckling of the lantern's ring",
)
_RingBar = Annotated[q.BarDiameter, "of the ring's bars", q.within(4 * mm, 0.1, "in m")]
_Thickness = Annotated[q.Thickness, q.at_most(2, "m", "cm"), "of the shell"]
_Spacing = Annotated[q.Size, "of the bars in a mesh"]
_Cover = Annotated[q.Cover, q.ZERO_OR_MORE, "over the bars"]


@dataclass(frozen=True, kw_only=True)
class Shell(Dome):
    """A dome with its thickness, a mesh at each face, and the bars of its edge ring."""

    thickness: _Thickness
    steel: Annotated[q.SteelArea, "in one metre, each way at each face", q.ZERO_OR_MORE]
    ring_steel: Annotated[q.SteelArea, "in the edge ring", q.ZERO_OR_MORE]
    spacing: _Spacing = 20 * cm
    ring_diameter: _RingBar = 16 * mm
    cover: _Cover = 15 * mm
    opening_ring_area: Annotated[q.Area, "of the concrete under a lantern", q.ZERO_OR_MORE] = 0.0

    @property
    def mesh(self) -> detailing.BarGroup | None:
        if not self.steel:
            return None
        size = round(math.sqrt(4 * self.steel * self.spacing / math.pi), 13)
        return detailing.BarGroup(size, (1 / self.spacing,), (self.cover + size / 2,), self.spacing)

    @property
    def ring_bars(self) -> int:
        return _bars_for(self.ring_steel, self.ring_diameter)


@dataclass(frozen=True, eq=False)
class DomeDesign(Verdict):
    """The bars of a shell and of its edge ring."""

    dome: Dome
    thickness: q.Thickness
    mesh: Annotated[detailing.BarGroup | None, "both ways at each face"]
    ring_steel: Annotated[q.Area, "Steel needed in the edge ring"]
    ring_bars: Annotated[q.Count, "in the edge ring"]
    ring_diameter: _RingBar
    opening_ring_area: Annotated[q.Area, "of concrete needed in the lantern's ring"]
    checks: Checks
    _: KW_ONLY
    ring: Annotated[Check | None, "the edge ring's, which a design's `checks` leave out"] = None
    structure: Annotated[Shell | None, "what was judged"] = None

    def _headline(self) -> str:
        failed = "" if self.passes else f" ({self.governing.name.lower()})"
        bars = f"Each face, each way: {self.mesh.description if self.mesh else 'no bars'}."
        return f"The shell {self.verdict}{failed}. {bars}"

    def _rows(self) -> Iterator[Row]:
        yield "Stress in the concrete", self.checks["Concrete"].demand, "stress"
        yield "Stress in the stretched hoops", self.checks["Hoop steel"].demand, "stress"
        yield "Multiple of the loads that buckles it", self.checks["Buckling"].demand, ""
        yield f"Bars of {quantity(self.ring_diameter, 'mm')} in it", self.ring_bars, ""
        if self.opening_ring_area:
            yield "Concrete needed in the lantern's ring", self.opening_ring_area, "area"


@q.calculation
def check(
    shell: Shell,
    *,
    limits: Limits,
    surface_load: SurfaceLoad = 0.0,
    plan_load: PlanLoad = 0.0,
    lantern: Lantern = 0.0,
    liquid_unit_weight: Liquid = 0.0,
    head: Head = 0.0,
    modulus: q.Modulus = buckling.MODULUS,
) -> DomeDesign:
    """Judge a shell and its rings.

    A `surface_load` includes the shell's weight, and is raised to that if it is less. The load on
    plan and the liquid may each be absent.

    The concrete alone takes compression, and the steel alone tension. "Buckling" asks the perfect
    sphere for 20 times the greatest compression. The cover and the room for the meshes are among
    the `checks` only if they fail.

    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import domes
    >>> from handbook.units import MPa, cm, kPa
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> bars = dict(steel=2.5 * cm**2, ring_steel=6 * cm**2)
    >>> shell = domes.Shell(base_radius=8, rise=3, thickness=8 * cm, **bars)
    >>> domes.check(shell, plan_load=1 * kPa, limits=limits).governing.name
    'Edge ring'
    """
    weights = {"surface_load": surface_load, "plan_load": plan_load, "lantern": lantern}
    forces = shell.solve(**weights, liquid_unit_weight=liquid_unit_weight, head=head)
    return _judge(shell, _with_and_without((forces,), shell.thickness), limits, modulus)


@q.calculation
def design(
    cases: Annotated[Sequence[DomeForces] | DomeForces, "one or more, on one dome"],
    *,
    thickness: _Thickness,
    limits: Limits,
    spacing: _Spacing = 20 * cm,
    ring_diameter: _RingBar = 16 * mm,
    cover: _Cover = 15 * mm,
    modulus: q.Modulus = buckling.MODULUS,
) -> DomeDesign:
    """The bars for one or more load `cases` on one dome.

    The mesh is the lightest from 8 to 20 mm that fits at `spacing` and passes `check`. If none is
    enough, the design fails. The rings are sized to their limits, so its `checks` leave them out.

    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import domes
    >>> from handbook.units import MPa, cm, kPa
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> forces = domes.Dome(base_radius=8, rise=3).solve(surface_load=3 * kPa, plan_load=1 * kPa)
    >>> shell = domes.design(forces, thickness=8 * cm, limits=limits)
    >>> shell.passes, shell.ring_bars
    (True, 7)
    """
    solved = _inputs.list_of("cases", cases, DomeForces)
    if len({case.dome for case in solved}) != 1:
        raise InputError("cases: expected one or more load cases, all on the same dome.")
    meshes = [detailing.mesh(diameter=d * mm, spacing=spacing, cover=cover) for d in _MESH_BARS]
    meshes = [bars for bars in meshes if 2 * cover + 4 * bars.diameter <= thickness + 1e-12]
    if not meshes:
        least = quantity(2 * cover + 4 * _MESH_BARS[0] * mm, "size")
        raise InputError(f"thickness = {thickness:g}: two meshes and their cover need {least}.")
    dome, tried = solved[0].dome, _with_and_without(solved, thickness)
    pull = -_membrane_forces(tried).min()
    mesh = next((bars for bars in meshes if 2 * bars.area * limits.steel >= pull), meshes[-1])
    steel, collar = _rings_needed(tried, limits)
    shell = Shell(
        base_radius=dome.base_radius,
        rise=dome.rise,
        opening_radius=dome.opening_radius,
        thickness=thickness,
        steel=mesh.area,
        ring_steel=_bars_for(steel.max(), ring_diameter) * math.pi * ring_diameter**2 / 4,
        spacing=spacing,
        ring_diameter=ring_diameter,
        cover=cover,
        opening_ring_area=collar.max(),
    )
    judged = _judge(shell, tried, limits, modulus)
    shown = [rule for rule in judged.checks if not rule.name.endswith(" ring") or not rule]
    return replace(judged, dome=dome, checks=Checks("Shell", shown, _NOT_CHECKED))


def _judge(
    shell: Shell, tried: dict[str, DomeForces], limits: Limits, modulus: float
) -> DomeDesign:
    thickness, mesh, forces = shell.thickness, shell.mesh, _membrane_forces(tried)
    push, pull = forces.max(), max(0.0, -forces.min())
    steel, collar = _rings_needed(tried, limits)
    pushed, pulled, spread, squeezed = (
        list(tried)[frame_envelopes.first_worst(each)] for each in (forces, -forces, steel, collar)
    )
    critical = buckling.shell_stress(thickness=thickness, radius=shell.radius, modulus=modulus)
    stable = buckling.check_margin(critical * thickness / push)
    stretch = pull / (2 * mesh.area) if mesh else (math.inf if pull else 0.0)
    found = [
        Check("Concrete", push / thickness, limits.concrete, kind="stress", case=pushed),
        Check("Hoop steel", stretch, limits.steel, kind="stress", case=pulled),
        replace(stable, limit=buckling.SHELL_MARGIN, article="our margin", case=pushed),
    ]
    ring = Check("Edge ring", steel.max(), shell.ring_steel, kind="area", case=spread)
    found.append(ring)
    if collar.any():
        area = shell.opening_ring_area
        found.append(Check("Lantern's ring", collar.max(), area, kind="area", case=squeezed))
    room = 2 * shell.cover + (4 * mesh.diameter if mesh else 0)
    others = [
        rules.check_cover(shell.cover),
        Check("Meshes", room, thickness, kind="size", detailing=True),
    ]
    checks = Checks("Shell", found + [rule for rule in others if not rule], _NOT_CHECKED)
    rings = float(steel.max()), shell.ring_bars, shell.ring_diameter, float(collar.max())
    return DomeDesign(shell, thickness, mesh, *rings, checks, ring=ring, structure=shell)


def _membrane_forces(tried: dict[str, DomeForces]) -> Array:
    found = ((case, case.dome.angles(SAMPLES)) for case in tried.values())
    return np.array([[case.meridian(angles), case.hoop(angles)] for case, angles in found])


def _rings_needed(tried: dict[str, DomeForces], limits: Limits) -> tuple[Array, Array]:
    """In each case, the steel of the edge ring and the concrete of the lantern's."""
    forces = np.array([(c.edge_ring_tension, c.opening_ring_compression) for c in tried.values()])
    return forces[:, 0] / limits.steel, forces[:, 1] / limits.concrete


def _bars_for(area: float, diameter: float) -> int:
    return math.ceil(area / (math.pi * diameter**2 / 4) - 1e-9)


def _with_and_without(cases: tuple[DomeForces, ...], thickness: float) -> dict[str, DomeForces]:
    found, shell = {}, CONCRETE_WEIGHT * thickness
    for k, case in enumerate(cases, 1):
        variable = {"load on plan": "plan_load", "liquid": "liquid_unit_weight"}
        actions = [{name: key} for name, key in variable.items() if getattr(case, key)]
        for name, acting in load_cases.combinations(*actions).items():
            absent: dict[str, Any] = {key: 0.0 for key in variable.values() if key not in acting}
            label = f"case {k}: {name}" if len(cases) > 1 else name
            found[label] = replace(case, surface_load=max(case.surface_load, shell), **absent)
    return found
