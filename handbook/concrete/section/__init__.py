"""A reinforced section: plane strain, linear materials, no tension in the concrete."""

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import STRENGTH, Array
from handbook.concrete.section import _neutral_axis
from handbook.concrete.section._makeup import Bars as Bars, Makeup, Transformed as Transformed
from handbook.concrete.section.interaction import Interaction, interaction_diagram
from handbook.concrete.section.stresses import Stresses
from handbook.display import in_both


class Section(Makeup):
    """Build one with `rectangle`, `tee`, `circle`, `ring` or `polygon`. Sizes are in metres.

    `bars` are any layers of steel, in any order, or none. Steel counts `modular_ratio` times its
    area, and the concrete that it displaces is not deducted, as in Magny (1914, part IV).
    """

    def stresses(self, moment: ArrayLike = 0.0, axial: ArrayLike = 0.0) -> Stresses:
        """The stresses under a sagging `moment` (N·m) and a compression `axial` (N) at mid-height.

        Either may be negative, and arrays broadcast against each other.
        """
        moments, forces = _inputs.array("moment", moment), _inputs.array("axial", axial)
        try:
            moments, forces = np.broadcast_arrays(moments, forces)
        except ValueError:
            raise InputError(
                f"moment has shape {moments.shape} and axial {forces.shape}: expected shapes that "
                "broadcast together."
            ) from None
        if not self.steel_area:
            self._check_plain(forces, moments)
        top, bottom = _neutral_axis.solve(*self._sides, forces.ravel(), moments.ravel())
        if not forces.ndim:
            return Stresses(self, forces.item(), moments.item(), top.item(), bottom.item())
        return Stresses(
            self, forces, moments, top.reshape(forces.shape), bottom.reshape(forces.shape)
        )

    def interaction(self, concrete_limit: float, steel_limit: float) -> Interaction:
        """The N–M diagram for working stresses (Pa). The steel's limit holds for either sign."""
        return interaction_diagram(
            self._sides,
            [layer.depth for layer in self.bars if layer.area],
            _inputs.positive("concrete_limit", concrete_limit, STRENGTH),
            _inputs.positive("steel_limit", steel_limit, STRENGTH) / self.modular_ratio,
        )

    def _check_plain(self, axial: Array, moment: Array) -> None:
        if (axial < 0).any():
            raise InputError(
                f"axial = {in_both(axial.min(), 'force')}: expected compression, since the section "
                "has no steel."
            )
        outside = (abs(moment) >= axial * self.height / 2 * (1 - 1e-7)) & (moment != 0)
        if outside.any():
            raise InputError(
                f"moment = {in_both(moment[outside][0], 'moment')}: expected less in size than "
                f"axial × {self.height / 2:g} m. With no steel, the load must be a compression "
                "that falls inside the section."
            )
