"""What compression does to a slender frame or a thin shell, which the books leave out.

It buckles it, and long before that it adds moment.
"""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Annotated

from handbook import quantities as q
from handbook.checks import Check
from handbook.statics.frames import FrameResponse, Member
from handbook.units import kgf_cm2

MODULUS = 140_000 * kgf_cm2  # steel's, over 15
CRACKED_MODULUS = MODULUS / 2  # our allowance for cracks and creep

# Rankine's rule of article 12 keeps a very slender column at a third or a quarter of Euler's load.
MARGIN = 3.0
# Ours: 2 for cracks and creep, times 4 for errors of shape, times 2.5 for safety.
SHELL_MARGIN = 20.0

Factor = Annotated[q.Number, q.OR_INFINITE, "Multiple of the loads that buckles it"]


@q.calculation
def check_margin(factor: Factor, name: Annotated[str, "of the check"] = "Buckling") -> Check:
    """The multiple of the loads that buckles the perfect, uncracked structure."""
    return Check(name, factor, MARGIN, article="Euler, with our margin", at_least=True)


def shell_stress(*, thickness: float, radius: float, modulus: float = MODULUS) -> float:
    """E t / (R √3), at which a perfect sphere or tube buckles. Poisson's ratio would add 2 %."""
    return modulus * thickness / (radius * math.sqrt(3))


def check_shell(name: str, *, stress: float, thickness: float, radius: float) -> Check:
    """A compression, against `shell_stress` with its margin."""
    limit = shell_stress(thickness=thickness, radius=radius) / SHELL_MARGIN
    return Check(name, stress, limit, kind="stress", article="elastic shell")


@q.calculation
def growth(factor: Factor) -> Annotated[q.Ratio, "of the moments"]:
    """1 / (1 - 1/factor), by which deflection multiplies moments; as at `MARGIN` if that fails."""
    return 1 / (1 - 1 / max(factor, MARGIN))


def member(start: str, end: str, width: float, depth: float, modulus: float = MODULUS) -> Member:
    """The uncracked rectangle on which a frame's forces and its buckling are found."""
    axial = modulus * width * depth
    return Member(start, end, stiffness=axial * depth**2 / 12, axial_stiffness=axial)


def second_order(response: FrameResponse) -> FrameResponse:
    """The movements, reactions and normal forces once the loads act on the deflected frame.

    As in `growth`, a frame that fails `MARGIN` is softened only as far as one that just meets it.
    """
    share = min(1.0, response.buckling_factor / MARGIN)
    for _ in range(3):  # the compressions change by a few per cent, and so settle at once
        response = response.frame.solve_quietly(response.loads, share * response.compression)
    return response


def of_part(part: str, checks: Iterable[Check]) -> list[Check]:
    return [replace(check, name=f"{part}: {check.name.lower()}") for check in checks]
