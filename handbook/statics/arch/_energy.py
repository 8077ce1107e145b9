"""The virtual-work integrals that fix an arch's redundants: H, then the two end moments."""

from typing import Any

import numpy as np

from handbook import InputError
from handbook._inputs import Array
from handbook.statics.arch._axis import sampled
from handbook.statics.beam.response import Response

_PIECES = 400
_GAUSS = (1 + np.array([-1, 1]) / np.sqrt(3)) / 2


def _flexibility(name: str, given: Any, x: Array) -> Array:
    values = sampled(name, given, x)
    if values.min() <= 0:
        raise InputError(
            f"{name} = {values.min():g} at x = {x[values.argmin()]:.3g} m: expected a number "
            "greater than zero all along the rib."
        )
    return 1 / values


class Rib:
    """Two Gauss points in each of many pieces, cut at `knots` so that no load falls inside one.

    The variable is φ, with x = l sin²(φ/2), in which even a vertical springing is smooth.
    """

    def __init__(self, arch: Any, knots: Array) -> None:  # an `ElasticArch`, which imports this
        self.arch, span = arch, arch.span
        regular = span * np.sin(np.linspace(0, np.pi / 2, _PIECES + 1)) ** 2
        self.nodes = np.unique(np.append(regular, knots))
        angles = 2 * np.arctan2(np.sqrt(self.nodes), np.sqrt(span - self.nodes))
        phi = (angles[:-1, None] + np.diff(angles)[:, None] * _GAUSS).ravel()
        self.x = x = span * np.sin(phi / 2) ** 2
        slope = arch.slope(x)
        lengths = span / 4 * np.sin(phi) * np.repeat(np.diff(angles), 2)
        if not arch.secant:
            lengths = lengths / np.cos(slope)

        # The moment and the compression that a unit value of each redundant causes.
        sine = np.sin(slope)
        moments = np.array([-arch.height(x), 1 - x / span, x / span])
        forces = np.array([np.cos(slope), -sine / span, sine / span])
        bending = moments * lengths * _flexibility("stiffness", arch.stiffness or 1.0, x)
        shortening = np.zeros_like(forces)
        if arch.axial_stiffness is not None:
            shortening = forces * lengths * _flexibility("axial_stiffness", arch.axial_stiffness, x)
        self._by_moment, self._by_shear = bending, shortening * sine
        self._matrix = bending @ moments.T + shortening @ forces.T
        if arch.tie_stiffness is not None:
            self._matrix[0, 0] += span / arch.tie_stiffness

    def redundants(self, simple: Response, gap: float) -> Array:
        """Under the loads of the `simple` beam, when the free rib is too long by `gap`."""
        if self.arch.hinges == 3:
            return np.array([simple.moment(self.arch.span / 2) / self.arch.rise, 0, 0])
        work = self._by_moment @ simple.moment(self.x) + self._by_shear @ simple.shear(self.x)
        return self._close(np.array([gap, 0, 0]) - work)

    def unit_load(self, places: Array) -> Array:
        """A column of redundants for a unit load at each of `places`, which must be nodes."""
        span = self.arch.span
        if self.arch.hinges == 3:
            return np.outer([1, 0, 0], np.minimum(places, span - places) / (2 * self.arch.rise))
        before = self._by_moment * self.x + self._by_shear
        after = self._by_moment * (span - self.x) - self._by_shear
        before = np.pad(before.cumsum(axis=1), ((0, 0), (1, 0)))
        after = np.pad(after[:, ::-1].cumsum(axis=1)[:, ::-1], ((0, 0), (0, 1)))
        cut, share = 2 * np.searchsorted(self.nodes, places), places / span
        return self._close(-(1 - share) * before[:, cut] - share * after[:, cut])

    def _close(self, gaps: Array) -> Array:
        held = 1 if self.arch.hinges else 3
        found = np.zeros_like(gaps)
        found[:held] = np.linalg.solve(self._matrix[:held, :held], gaps[:held])
        return found
