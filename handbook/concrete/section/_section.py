"""The section solver's door: stresses under any load, and the N–M diagram."""

from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.concrete.section import _neutral_axis
from handbook.concrete.section._makeup import Makeup
from handbook.concrete.section.interaction import Interaction, interaction_diagram
from handbook.concrete.section.stresses import Stresses
from handbook.concrete.terms import ConcreteLimit, Moments, SteelLimit
from handbook.display import in_both


class Section(Makeup):
    """Build one with `rectangle`, `tee`, `circle`, `ring` or `polygon`. Sizes are in metres.

    Steel counts `modular_ratio` times its area, and the concrete that it displaces is not
    deducted, as in Magny (1914, part IV).

    >>> from handbook.concrete import Bars, Section
    >>> from handbook.units import MPa, cm, kN
    >>> section = Section.rectangle(30 * cm, 50 * cm, Bars(12 * cm**2, 45 * cm))
    >>> round(section.stresses(moment=40 * kN, axial=50 * kN).concrete / MPa, 2)
    4.12
    >>> round(section.transformed().centroid / cm, 1)
    27.1
    >>> round(float(section.interaction(4.5 * MPa, 120 * MPa).axial.max()) / kN)
    756
    """

    def stresses(
        self,
        moment: Moments = 0.0,
        axial: Annotated[ArrayLike, q.Axial, "at mid-height, positive in compression"] = 0.0,
    ) -> Stresses:
        """The stresses under loads of either sign. Arrays broadcast against each other."""
        try:
            moments, forces = np.broadcast_arrays(moment, axial)
        except ValueError:
            raise InputError(
                f"moment has shape {np.shape(moment)} and axial {np.shape(axial)}: expected "
                "shapes that broadcast together."
            ) from None
        if not self.steel_area:
            self._check_plain(forces, moments)
        top, bottom = _neutral_axis.solve(*self._sides, forces.ravel(), moments.ravel())
        if not forces.ndim:
            return Stresses(self, forces.item(), moments.item(), top.item(), bottom.item())
        return Stresses(
            self, forces, moments, top.reshape(forces.shape), bottom.reshape(forces.shape)
        )

    def interaction(self, concrete_limit: ConcreteLimit, steel_limit: SteelLimit) -> Interaction:
        """The N–M diagram for these working stresses."""
        return interaction_diagram(
            self._sides,
            [layer.depth for layer in self.bars if layer.area],
            concrete_limit,
            steel_limit / self.modular_ratio,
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
