"""A round footing under a ring of load, as chimneys and water towers have."""

from handbook.checks import Check
from handbook.concrete import bending, rules
from handbook.units import cm

_COVER = 7 * cm  # to the bars' centres


def overhang(diameter: float, ring: float, pressure: float) -> tuple[float, float]:
    """Shear and moment on a metre of the `ring` (a diameter), with each sector a cantilever."""
    shear = pressure * (diameter**2 - ring**2) / (4 * ring)
    return shear, pressure * (diameter - ring) ** 2 * (2 * diameter + ring) / (24 * ring)


def greatest(diameter: float, ring: float, outside: float, inside: float) -> tuple[float, float]:
    """The worse of the `overhang` and the plate, simply supported, within the ring.

    `outside` and `inside` are the net pressures on each.
    """
    shear, moment = overhang(diameter, ring, outside)
    return max(shear, inside * ring / 4), max(moment, inside * ring**2 / 20)


def effective_depth(thickness: float) -> float:
    return max(thickness - _COVER, thickness / 2)


def check_slab(thickness: float, shear: float, moment: float, limits: rules.Limits) -> list[Check]:
    """Whether a metre of it needs neither stirrups nor compressed bars."""
    depth = effective_depth(thickness)
    needed = bending.least_depth(moment=moment, width=1.0, limits=limits) if moment else 0.0
    return [
        rules.check_shear(shear=shear, width=1.0, lever_arm=7 / 8 * depth, limits=limits),
        Check("Depth for bending", depth, needed, kind="size", at_least=True),
    ]
