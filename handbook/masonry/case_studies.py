"""The structures of Delbecq 1980, §7, on one metre of width.

The report gives no unit weights, and its figures were not available. Each function says which of
its defaults are assumed, or identified from the report's results; all can be changed.
"""

import math
from dataclasses import dataclass
from typing import Annotated

from handbook import quantities as q
from handbook.display import Result, Row
from handbook.masonry.analysis.limits import collapse_load, rupture_coefficient
from handbook.masonry.analysis.results import LimitState
from handbook.masonry.arch import Arch, Thickness, Voussoirs
from handbook.masonry.arch.material import FillWeight, Strengths, UnitWeight
from handbook.masonry.loads import (
    Abscissa,
    Cover,
    Fill,
    Load,
    NormalLoad,
    PointLoad,
    Push,
    SelfWeight,
    StripLoad,
)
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


@q.calculation
def bridge_at_teston(
    *,
    geometry: Annotated[q.Count, q.within(1, 2), "which of the report's two"] = 1,
    x: Abscissa = -1.2,
    force: Push = 40 * kN,
    thickness: Thickness = 0.4,
    strength: Strengths = 50 * MPa,
    voussoirs: Voussoirs = 22,
    unit_weight: UnitWeight = 16.5 * kN,
    fill_weight: FillWeight = 16.5 * kN,
) -> LoadedArch:
    """One span of Teston bridge (§7.4), with a point load at `x`.

    `geometry` 1 reaches 67.51° from the vertical, and 2 stops at 57.73°. Another `thickness` keeps
    the intrados and the cover. Identified from the report's values of F: `voussoirs`, and one
    value for `unit_weight` and `fill_weight`.
    """
    radius, first = 4.313, 5.12 * deg
    last = (67.51 * deg, 57.73 * deg)[geometry - 1]
    span = 2 * radius * (math.sin(last) - math.sin(first))
    rise = radius * (math.cos(first) - math.cos(last))
    arch = Arch.pointed(
        span, rise, thickness, voussoirs, radius=radius, unit_weight=unit_weight, strength=strength
    )
    return LoadedArch(arch, (SelfWeight(), Fill(0.6, fill_weight)), (PointLoad(x, force),))


@q.calculation
def pippard_and_ashby(
    *,
    voussoir: Annotated[q.Count, q.within(-11, 11), "the one that is loaded"] = 6,
    force: Push = 1 * kN,
    thickness: Thickness = 0.25,
    strength: Strengths = 11.9 * MPa,
    unit_weight: UnitWeight = 22 * kN,
    fill_weight: FillWeight = 11.8 * kN,
    cover: Cover = 0.15,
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
    x = arch.block_centroids[11 + voussoir, 0]
    return LoadedArch(arch, (SelfWeight(), Fill(cover, fill_weight)), (PointLoad(x, force),))


@q.calculation
def bridge_at_gignac(
    *,
    strength: Strengths = 5 * MPa,
    thickness: Thickness = 1.95,
    voussoirs: Voussoirs = 40,
    crown_angle: Annotated[q.Angle, q.within(10 * deg, 60 * deg), "half that of the top arc"] = 30
    * deg,
    unit_weight: UnitWeight = 23 * kN,
    fill_weight: FillWeight = 23 * kN,
) -> LoadedArch:
    """The central arch of Gignac bridge (§7.3) under an exceptional convoy.

    No basket handle spans 45.50 m and rises 16.13 m within 65° of its crown. So the span is taken
    between the joints at 65°, and the rise as that of the whole curve. Also assumed: `voussoirs`,
    and the `crown_angle` of the classical three arcs of 60°. One value for `unit_weight` and
    `fill_weight` is identified from the report's thrusts.
    """
    span, rise, half_angle = 45.5, 16.13, 65 * deg
    # With s the side radius and g the step to the top one: rise = s + g (1 - cos c), and the
    # half-span at the cut is s sin(half_angle) + g sin(c), where c is `crown_angle`.
    sine, versine = math.sin(half_angle), 1 - math.cos(crown_angle)
    step = (span / 2 - rise * sine) / (math.sin(crown_angle) - versine * sine)
    whole_span = 2 * (rise - step * versine + step * math.sin(crown_angle))
    arch = Arch.three_centred(
        whole_span,
        rise,
        thickness,
        voussoirs,
        crown_angle=crown_angle,
        half_angle=half_angle,
        unit_weight=unit_weight,
        strength=strength,
    )
    convoy = StripLoad(-9.425, 9.425, 17.23 * kN)
    return LoadedArch(arch, (SelfWeight(), Fill(2.05, fill_weight)), (convoy,))


@q.calculation
def illustrative_tunnel(
    *,
    force: Push = 1 * kN,
    strength: Strengths = 5 * MPa,
    lining_thickness: Annotated[q.Size, q.ZERO_OR_MORE, "or 0 for none"] = 0.0,
    lining_strength: Annotated[q.Strength, "in compression"] = 20 * MPa,
) -> LoadedArch:
    """A semicircle on piers, of the kind tested by the CEBTP (§7.1), under a jack `force`.

    Its dimensions and the places of its loads are invented: it does not reproduce the tests. The
    four intensities keep the report's proportions for vault 1.

    >>> from handbook.masonry import case_studies
    >>> case_studies.illustrative_tunnel().collapse_load().passes
    True
    """
    ring = Arch.circular(1.5, 0.4, 90 * deg, 35, unit_weight=22 * kN, strength=strength)
    arch = ring.on_piers(1.2, 0.6, courses=6)
    if lining_thickness:
        arch = arch.with_lining(
            thickness=lining_thickness, strength=lining_strength, unit_weight=23 * kN
        )
    last = arch.voussoirs
    sides = [
        NormalLoad(first_joint=first, last_joint=end, intensity=share * force)
        for low, high, share in ((0, 3, 0.40363), (3, 6, 0.48435), (6, 13, 0.56508))
        for first, end in ((low, high), (last - high, last - low))
    ]
    return LoadedArch(arch, (SelfWeight(),), (StripLoad(-1.5, 1.5, 2.16022 * force), *sides))
