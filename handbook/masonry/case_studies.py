"""The structures of Delbecq 1980, §7, on one metre of width.

The report gives no unit weights, and its figures were not available. Each function says which of
its defaults are assumed, or identified from the report's results; all can be changed.
"""

import math
from dataclasses import dataclass

from handbook import _inputs
from handbook.display import Result, Row
from handbook.masonry.analysis.limits import collapse_load, rupture_coefficient
from handbook.masonry.analysis.results import LimitState
from handbook.masonry.arch import Arch
from handbook.masonry.loads import Fill, Load, NormalLoad, PointLoad, SelfWeight, StripLoad
from handbook.units import MPa, deg, kN

__all__ = [
    "LoadedArch",
    "bridge_at_gignac",
    "bridge_at_teston",
    "illustrative_tunnel",
    "pippard_and_ashby",
]


@dataclass(frozen=True, eq=False)
class LoadedArch(Result):
    """An `arch` with its `dead` and `live` loads."""

    arch: Arch
    dead: tuple[Load, ...]
    live: tuple[Load, ...]

    @property
    def loads(self) -> tuple[Load, ...]:
        return (*self.dead, *self.live)

    def rupture_coefficient(self) -> LimitState:
        """The factor on all the loads together."""
        return rupture_coefficient(self.arch, self.loads)

    def collapse_load(self) -> LimitState:
        """The factor on the live loads."""
        return collapse_load(self.arch, self.dead, self.live)

    def _headline(self) -> str:
        return self.arch.headline

    def _rows(self) -> list[Row]:
        return self.arch.table_rows()


def bridge_at_teston(
    *,
    geometry: int = 1,
    x: float = -1.2,
    force: float = 40 * kN,
    thickness: float = 0.4,
    strength: float = 50 * MPa,
    voussoirs: int = 22,
    unit_weight: float = 16.5 * kN,
    fill_weight: float = 16.5 * kN,
) -> LoadedArch:
    """One span of Teston bridge (§7.4), with a point load at `x`.

    `geometry` 1 reaches 67.51° from the vertical, and 2 stops at 57.73°. Another `thickness` keeps
    the intrados and the cover. Identified from the report's values of F: `voussoirs`, and one
    value for `unit_weight` and `fill_weight`.
    """
    radius, first = 4.313, 5.12 * deg
    last = (67.51 * deg, 57.73 * deg)[_inputs.count("geometry", geometry, 1, 2) - 1]
    span = 2 * radius * (math.sin(last) - math.sin(first))
    rise = radius * (math.cos(first) - math.cos(last))
    arch = Arch.pointed(
        span, rise, thickness, voussoirs, radius=radius, unit_weight=unit_weight, strength=strength
    )
    return LoadedArch(arch, (SelfWeight(), Fill(0.6, fill_weight)), (PointLoad(x, force),))


def pippard_and_ashby(
    *,
    voussoir: int = 6,
    force: float = 1 * kN,
    thickness: float = 0.25,
    strength: float = 11.9 * MPa,
    unit_weight: float = 22 * kN,
    fill_weight: float = 11.8 * kN,
    cover: float = 0.15,
) -> LoadedArch:
    """The test arch of 1939 (§7.2), loaded on `voussoir`: 0 is the keystone, ±11 a springer.

    Assumed: `unit_weight`, `cover`, that the radius is that of the intrados, and that the load
    passes through the voussoir's centre of gravity. `fill_weight` is identified from the report's
    values of F.
    """
    radius, rise = 1.906, 0.7624
    half_angle = math.acos(1 - rise / radius)
    arch = Arch.circular(
        radius, thickness, half_angle, 23, unit_weight=unit_weight, strength=strength
    )
    x = arch.block_centroids[11 + _inputs.count("voussoir", voussoir, -11, 11), 0]
    return LoadedArch(arch, (SelfWeight(), Fill(cover, fill_weight)), (PointLoad(x, force),))


def bridge_at_gignac(
    *,
    strength: float = 5 * MPa,
    thickness: float = 1.95,
    voussoirs: int = 40,
    crown_angle: float = 30 * deg,
    unit_weight: float = 23 * kN,
    fill_weight: float = 23 * kN,
) -> LoadedArch:
    """The central arch of Gignac bridge (§7.3) under an exceptional convoy.

    No basket handle spans 45.50 m and rises 16.13 m within 65° of its crown. So the span is taken
    between the joints at 65°, and the rise as that of the whole curve. Also assumed: `voussoirs`,
    and the `crown_angle` of the classical three arcs of 60°. One value for `unit_weight` and
    `fill_weight` is identified from the report's thrusts.
    """
    span, rise, half_angle = 45.5, 16.13, 65 * deg
    top = _inputs.angle("crown_angle", crown_angle, 10 * deg, 60 * deg)
    # With s the side radius and g the step to the top one: rise = s + g (1 - cos top), and the
    # half-span at the cut is s sin(half_angle) + g sin(top).
    sine, versine = math.sin(half_angle), 1 - math.cos(top)
    step = (span / 2 - rise * sine) / (math.sin(top) - versine * sine)
    whole_span = 2 * (rise - step * versine + step * math.sin(top))
    arch = Arch.three_centred(
        whole_span,
        rise,
        thickness,
        voussoirs,
        crown_angle=top,
        half_angle=half_angle,
        unit_weight=unit_weight,
        strength=strength,
    )
    convoy = StripLoad(-9.425, 9.425, 17.23 * kN)
    return LoadedArch(arch, (SelfWeight(), Fill(2.05, fill_weight)), (convoy,))


def illustrative_tunnel(
    *,
    force: float = 1 * kN,
    strength: float = 5 * MPa,
    lining_thickness: float = 0.0,
    lining_strength: float = 20 * MPa,
) -> LoadedArch:
    """A semicircle on piers, of the kind tested by the CEBTP (§7.1), under a jack `force`.

    Its dimensions and the places of its loads are invented: it does not reproduce the tests. The
    four intensities keep the report's proportions for vault 1.
    """
    ring = Arch.circular(1.5, 0.4, 90 * deg, 35, unit_weight=22 * kN, strength=strength)
    arch = ring.on_piers(1.2, 0.6, courses=6)
    if _inputs.non_negative("lining_thickness", lining_thickness):
        arch = arch.with_lining(
            thickness=lining_thickness, strength=lining_strength, unit_weight=23 * kN
        )
    force, last = _inputs.number("force", force), arch.voussoirs
    sides = [
        NormalLoad(first_joint=first, last_joint=end, intensity=share * force)
        for low, high, share in ((0, 3, 0.40363), (3, 6, 0.48435), (6, 13, 0.56508))
        for first, end in ((low, high), (last - high, last - low))
    ]
    return LoadedArch(arch, (SelfWeight(),), (StripLoad(-1.5, 1.5, 2.16022 * force), *sides))
