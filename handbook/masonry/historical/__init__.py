"""Arch checks from Coulomb (1773) to Durand-Claye (1867), as Delbecq (1980, §6) describes them.

All but Scheffler's and the épure need a symmetric arch and symmetric loads. With a keystone, the
joints beside it stand in for the crown joint. None takes a lining. Each respects the arch's
`friction`. Those that limit the stress take the arch's `strength` as the limit: for
the period's working stress, pass `arch.with_strength(arch.strength / 10)`.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.masonry.analysis.limits import thrust_range
from handbook.masonry.arch import Arch
from handbook.masonry.domains import ExtremeLine
from handbook.masonry.historical import _half_arch
from handbook.masonry.historical._epure import Epure, middle_third
from handbook.masonry.historical._half_arch import SLACK, HalfArch, Law
from handbook.masonry.loads import Load
from handbook.masonry.unchecked import unchecked

__all__ = [
    "Epure",
    "ResidualArea",
    "ThrustLimits",
    "coulomb",
    "durand_claye",
    "mery",
    "middle_third",
    "scheffler",
]

_LAWS = {"elastic": _half_arch.elastic, "uniform": _half_arch.uniform}
_ZERO = 1e-12
_COULOMB = "Coulomb's method"


@dataclass(frozen=True, eq=False)
class ThrustLimits(Result):
    """The lines of `minimum` and `maximum` thrust that a method finds; None if it finds none."""

    method: str
    minimum: ExtremeLine | None
    maximum: ExtremeLine | None

    @property
    def accepted(self) -> bool:
        """The method's own verdict. A rejected arch may still be potentially stable."""
        return self.minimum is not None

    def _headline(self) -> str:
        return f"{self.method} {'accepts the arch' if self.accepted else 'finds no line'}."

    def _unchecked(self) -> list[str]:
        line = self.minimum.line if self.minimum else None
        ignored = ["crushing"] if self.method == _COULOMB else []
        return list(dict.fromkeys([*ignored, *unchecked(line.arch if line else None)]))

    def _rows(self) -> list[Row]:
        ends = {"Least thrust": self.minimum, "Greatest thrust": self.maximum}
        return [(label, end.thrust, "force") for label, end in ends.items() if end]


@dataclass(frozen=True, eq=False)
class ResidualArea(ThrustLimits):
    """Durand-Claye's *aire-résidue*: the points (z, H) of the lines that his joints allow."""

    _half: HalfArch = field(repr=False)
    _law: Law = field(repr=False)

    @cached_property
    def coefficient(self) -> float:
        """σ0' / σ0, where σ0' is the strength at which the area vanishes. Above 1, it is empty.

        It is inf if no strength would do, and 0 if any would. With the uniform law it is 1 / F.
        """
        return self._half.least_strength(self._law)

    def outline(self, *, ceiling: Annotated[q.Force, q.OR_INFINITE] = math.inf) -> Array:
        """Points (z, H) round the area, cut off at a thrust of `ceiling` (N). There may be none."""
        ceiling = _inputs.positive("ceiling", ceiling, infinite=True)
        if not (self.minimum and self.maximum) or ceiling < self.minimum.thrust:
            return np.zeros((0, 2))
        top = min(ceiling, self.maximum.thrust)
        if math.isinf(top):
            raise InputError("ceiling = inf: expected a finite thrust, as the area has no end.")
        thrusts = np.linspace(max(self.minimum.thrust, 1e-6 * top), top, 400)
        thrusts = thrusts[thrusts > 0]  # z has no meaning at H = 0
        low, high = self._half.crown_moments(self._law, thrusts)
        around = np.concatenate([thrusts, thrusts[::-1]])
        return np.column_stack([np.concatenate([low, high[::-1]]) / around, around])

    def _rows(self) -> list[Row]:
        return [*super()._rows(), ("Coefficient of stability", self.coefficient, "")]


def coulomb(arch: Arch, loads: Iterable[Load]) -> ThrustLimits:
    """The rule of maxima and minima, with H at the top or the bottom of the crown joint (§6.1).

    Strength is ignored. Lines that pass between those two points are missed.
    """
    half = HalfArch.of(arch, loads, _COULOMB)
    found = []
    for start in (1, -1):
        turning = np.hstack([half.offset_rows(start, -1), -half.offset_rows(start, 1)])
        turning /= half.reach[0]
        gain, rest = np.hstack([turning, half.friction_rows()])
        rest = rest + SLACK * half.forces.total
        lower, upper = gain > _ZERO, gain < -_ZERO
        least = float((-rest[lower] / gain[lower]).max(initial=0.0))
        greatest = float((-rest[upper] / gain[upper]).min(initial=math.inf))
        if least <= greatest and (rest[~lower & ~upper] >= 0).all():
            found += [(least, start), (greatest, start)]
    if not found:
        return ThrustLimits(_COULOMB, None, None)
    ends = (
        ExtremeLine(thrust, half.line_from(start, thrust) if thrust < math.inf else None)
        for thrust, start in (min(found), max(found))
    )
    return ThrustLimits(_COULOMB, *ends)


def mery(arch: Arch, loads: Iterable[Load]) -> ThrustLimits:
    """Méry's own method: the two extreme lines with |e| ≤ h (1 - 4 N / (3 σ0 S)) (§6.2).

    A search replaces his trial and error. Friction is judged on the resultant, not on the slope
    of the line; his value is `arch.with_friction(0.5)`.
    """
    half = HalfArch.of(arch, loads, "Méry's method")
    return ThrustLimits("Méry's method", *_extremes(half, _half_arch.triangular))


def scheffler(arch: Arch, loads: Iterable[Load]) -> ThrustLimits:
    """The extreme lines in uncrushable stone; he took the `minimum` for the true line (§6.3).

    He described these lines but gave no way to find them, so `thrust_range` does it. The case
    need not be symmetric.
    """
    _inputs.instance("arch", arch, Arch)._refuse_lining("Scheffler's method")
    found = thrust_range(arch._uncrushable(), loads)
    ends = (ExtremeLine(e.thrust, e.line) if e else None for e in (found.minimum, found.maximum))
    return ThrustLimits("Scheffler's method", *ends)


def durand_claye(
    arch: Arch, loads: Iterable[Load], *, law: str = "elastic", joints: Iterable[int] | None = None
) -> ResidualArea:
    """The residual area of every joint, or of the crown and the chosen `joints` only (§6.4).

    `law` is "elastic", his triangle or trapezium of stress, or "uniform", Delbecq's amendment.
    """
    rule = _LAWS[_inputs.choice("law", law, _LAWS)]
    last = _inputs.instance("arch", arch, Arch).voussoirs
    if joints is not None:
        if not isinstance(joints, Iterable):
            raise InputError(f"joints = {joints!r}: expected a list of joint numbers.")
        joints = [_inputs.count(f"joints[{k}]", joint, 0, last) for k, joint in enumerate(joints)]
    half = HalfArch.of(arch, loads, "Durand-Claye's method", joints)
    return ResidualArea("Durand-Claye's method", *_extremes(half, rule), half, rule)


def _extremes(half: HalfArch, law: Law) -> tuple[ExtremeLine | None, ExtremeLine | None]:
    thrusts = half.thrusts(law)
    if thrusts is None:
        return None, None
    least, greatest = (
        ExtremeLine(thrust, half.middle_line(law, thrust) if thrust < math.inf else None)
        for thrust in thrusts
    )
    return least, greatest
