"""The vehicle of an arch case, and its crossing."""

from collections.abc import Sequence
from functools import cached_property, partial
from types import SimpleNamespace

import numpy as np

from handbook import InputError, _inputs, masonry
from handbook.cases.kinds.arch.keys import VEHICLES
from handbook.masonry.assembly import Structure
from handbook.masonry.dispersion import Dispersion
from handbook.masonry.passive import PassiveResistance
from handbook.masonry.traffic import Crossing, drive_across
from handbook.statics import Convoy

_POSITIONS, _SKETCHED_PER_SPAN = 200, 16


class Traffic:
    """A `convoy` at `x`, heading right, or else wherever it does most harm."""

    def __init__(
        self,
        structure: Structure,
        dead: Sequence[masonry.Load],
        given: SimpleNamespace,
        spread: Dispersion | None,
        resistance: PassiveResistance | None,
    ) -> None:
        self.structure, self.x, self.spread = structure, given.axle_x, spread
        self.spans = len(given.spans or [None])
        self.first, self.last = structure.ring.exposed[[0, -1]]
        self.convoy = _convoy(given, self.last - self.first)
        self._drive = partial(
            drive_across, structure, dead, self.convoy, dispersion=spread, resistance=resistance
        )

    @cached_property
    def worst(self) -> Crossing:
        arch = self.structure
        if self.x is not None:
            ends = "the ends of the extrados" + " for some axle" * bool(self.convoy.spacings)
            _inputs.between("axle_x", self.x, self.first, self.last + self.convoy.length, ends)
            return self._drive(heads=[self.x], heading="right")
        if isinstance(arch, masonry.Assembly) or self.convoy.spacings:
            return self._drive()
        # An undispersed load does most harm just to one side of a joint.
        heads = np.unique(arch.extrados[:, :1] + np.array([-1e-7, 1e-7]) * arch.span)[1:-1]
        if self.spread or len(heads) > _POSITIONS:
            heads = np.linspace(heads[0], heads[-1], _POSITIONS)
        return self._drive(heads=heads, heading="right")

    @cached_property
    def curve(self) -> Crossing:
        """For the drawing. A vehicle that was put in one place is tried at a few others."""
        if self.x is None:
            return self.worst
        count = _SKETCHED_PER_SPAN * max(self.spans, 2)
        heads = np.linspace(self.first, self.last + self.convoy.length, count)
        return self._drive(heads=np.append(heads, self.x), heading="right")


def _convoy(given: SimpleNamespace, length: float) -> Convoy:
    if given.vehicle:
        whole = VEHICLES[given.vehicle](length)
    else:
        axles = [given.axle] if given.axles is None else given.axles
        spacings = given.axle_spacings or ()
        if len(spacings) != len(axles) - 1:
            raise InputError(
                f"axles has {len(axles)} values and axle_spacings {len(spacings)}: expected at "
                "least one axle, and a spacing between each two."
            )
        whole = Convoy(axles, spacings)
    share = 1.0 if given.vehicle_share is None else given.vehicle_share
    return Convoy(
        np.multiply(whole.axles, _inputs.positive("vehicle_share", share)).tolist(), whole.spacings
    )
