"""Tanks, ring beams and water towers. Lengths are in metres, and forces in tonnes."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from handbook._moved import moved_to
from handbook.plots import BLUE, INK, RED, marks
from handbook.plots.structures.tanks import rectangle
from handbook.plots.structures.water_towers import draw_vessel
from handbook.structures.water_towers import Vessel
from handbook.units import tf

__getattr__ = moved_to("plots.structures.tanks", "plots.structures.water_towers")


def draw_balance(section: Axes, bars: Axes, vessel: Vessel) -> None:
    """A tank of up to 500 m³, and the forces that floor and cone put round its ring beam."""
    draw_vessel(section, vessel, 0.0)
    section.plot([-vessel.ring_radius, vessel.ring_radius], [-0.3, -0.3], "^", color=INK)
    marks.drawing_axes(section, (-8, 8), (-1, 13))
    forces = np.array([-vessel.floor.edge_ring_tension, vessel.cone_squeeze, vessel.ring_force])
    bars.add_collection(
        PolyCollection(
            [rectangle(k, 0.6, 0, force / tf) for k, force in enumerate(forces)],
            facecolors=[BLUE if force > 0 else RED for force in forces],
        )
    )
    bars.set_xticks(range(3), ["Floor", "Cone", "Together"])
    bars.set(xlim=(-0.5, 2.5), ylim=(-80, 130), ylabel="Compression in the ring (tf)")
