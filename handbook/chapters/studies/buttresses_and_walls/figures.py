"""The structures and the sketches of study E."""

import itertools
import math

import numpy as np
from matplotlib.axes import Axes

from handbook import plots
from handbook._inputs import Array
from handbook.masonry import Assembly
from handbook.plots.arches import draw_arch
from handbook.units import kN, m


def draw_gateway(ax: Axes, gateway: Assembly) -> None:
    """A semicircle of 10 m on buttresses 6 m by 2.5 m, the right one cracked, dimensioned."""
    draw_arch(ax, gateway, x=(-12, 13), y=(-7.2, 6.8), unit=None)
    plots.dimension(ax, (-5, 0), (5, 0), "span 10 m")
    plots.dimension(ax, (-7.5, -6), (-7.5, 0), "h = 6 m", offset=1)
    plots.dimension(ax, (-7.5, -3), (-5, -3), "b")
    plots.dimension(ax, (5, -6), (5, -2), "crack", offset=1)
    plots.label(ax, (4.3, 4.3), "ring 1 m", (1, 1))


def _box(left: float, right: float, bottom: float, top: float) -> Array:
    return np.array([(left, bottom), (right, bottom), (right, top), (left, top)])


def flying_buttress(pier: float, pinnacle: float, friction: float) -> Assembly:
    """A wall 14 m high, propped across 5 m by a flyer on a coursed `pier` (m) with a `pinnacle`."""
    angles = np.radians(np.linspace(0, 60, 17))
    rays = np.column_stack([np.sin(angles), np.cos(angles)])
    radius = 5 / rays[-1, 0]
    centre = np.array([0, 12.7 - radius])
    under = centre + radius * rays
    over = centre + rays * ((13.8 - centre[1]) / (rays @ (0.46, 1)))[:, None]  # a straight back
    blocks = [_box(-2, 10, -0.6, 0), _box(-1, 0, 0, 14)]
    blocks += [np.array([under[k], under[k + 1], over[k + 1], over[k]]) for k in range(12)]
    beds = [*np.linspace(0, under[-1, 1], 9), 11.5]
    blocks += [_box(5, 5 + pier, low, high) for low, high in itertools.pairwise(beds)]
    # The top course reaches out to give the flyer a seat.
    blocks[-1] = np.vstack([blocks[-1][1:], over[12], under[12:]])
    if pinnacle:
        shaft = _box(5, 6.5, beds[-1], beds[-1] + 0.6 * pinnacle)
        blocks.append(np.insert(shaft, 3, (5.75, beds[-1] + pinnacle), axis=0))
    return Assembly.from_polygons(blocks, [0], unit_weight=20 * kN / m**3, friction=friction)


def turned(points: Array, tilt: float) -> Array:
    """`points` turned clockwise about the origin."""
    return points @ np.array([(math.cos(tilt), -math.sin(tilt)), (math.sin(tilt), math.cos(tilt))])


def tilted(wall: Assembly, tilt: float) -> Assembly:
    """`wall` on a table that is tipped down to the right, about the middle of its base."""
    middle = np.array([wall.block_centroids[wall.fixed][0, 0], 0])
    return Assembly.from_polygons(
        [turned(outline - middle, tilt) for outline in wall.block_outlines()],
        np.flatnonzero(wall.fixed),
        unit_weight=wall.unit_weight,
        friction=wall.friction[0],
    )
