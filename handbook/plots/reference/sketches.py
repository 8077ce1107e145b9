"""The lines of each system's sketch, on a sheet 120 by 20. Proportions and counts are ours."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from handbook._inputs import Array

LOW, HIGH = 2.5, 17.5  # the levels of a beam's bars
_HALF = np.array([5, 9, 14, 20, 27, 35, 45.0])  # links spread out toward mid-span


def _box(left: float, right: float, bottom: float = 0, top: float = 20) -> ArrayLike:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


@dataclass(frozen=True)
class Sketch:
    view: str
    bars: list[ArrayLike] = field(default_factory=list)
    wires: list[ArrayLike] = field(default_factory=list)
    strips: list[ArrayLike] = field(default_factory=list)
    concrete: list[ArrayLike] = field(default_factory=lambda: [_box(0, 100)])
    voids: list[ArrayLike] = field(default_factory=list)


def _level(y: float, start: float = 1.5, end: float = 98.5) -> ArrayLike:
    return [(start, y), (end, y)]


def _both_ends(lines: Iterable[ArrayLike]) -> list[ArrayLike]:
    left = [np.asarray(line, dtype=float) for line in lines]
    return [*left, *(line * [-1, 1] + [100, 0] for line in left)]


def _links(feet: ArrayLike = _HALF, lean: ArrayLike = 0.0) -> list[ArrayLike]:
    """`lean` is in degrees from upright, with the head toward the nearer support."""
    x = np.asarray(feet)
    heads = x - (HIGH - LOW) * np.tan(np.radians(lean))
    return _both_ends([(a, LOW), (b, HIGH)] for a, b in zip(x, heads, strict=True))


def _bent(foot: float, run: float = 13, low: float = LOW + 1.2) -> list[ArrayLike]:
    return _both_ends([[(1.5, low + 13), (foot - run, low + 13), (foot, low), (50, low)]])


def _zigzag(legs: int, low: float = LOW, high: float = HIGH) -> Array:
    return np.column_stack([np.linspace(2, 98, legs + 1), np.resize([high, low], legs + 1)])


def _lozenges(legs: int, rows: int) -> list[ArrayLike]:
    levels = np.linspace(LOW, HIGH, rows + 1)
    pairs = [(levels[k + k % 2], levels[k + 1 - k % 2]) for k in range(rows)]
    return [_zigzag(legs, *pair) for pair in pairs]


def _ring(x: float, radius: float) -> Array:
    turn = np.linspace(0, 2 * np.pi, 40)
    return np.column_stack([x + radius * np.cos(turn), 10 + radius * np.sin(turn)])


def _channel(left: float, ribs_up: bool) -> Array:
    x = left + np.array([0, 22, 22, 19.5, 19.5, 2.5, 2.5, 0])
    y = np.array([-5, -5, 5, 5, -2.5, -2.5, 5, 5])
    return np.column_stack([x, 10 + (y if ribs_up else -y)])


def sketches() -> dict[str, Sketch]:
    t = np.linspace(0, 1, 161)
    x = 2 + 96 * t
    bottom, top = _level(LOW), _level(HIGH)
    vee = [(106, HIGH), (111, LOW), (116, HIGH)]
    stirrup = [(105, HIGH), (109, HIGH), (109, 4), (111, LOW), (113, 4), (113, HIGH), (117, HIGH)]
    turns = 14 * np.pi * t
    spiral = np.column_stack([3 + 17 * t + 0.9 * np.cos(turns), 5.5 + 3.5 * np.sin(turns)])
    spokes = [_ring(18, 9)[[k, k + 19]] for k in (0, 5, 10, 15)]
    joints = _zigzag(10, 2, 17)
    holes = [joints[k : k + 3] for k in range(9)]
    return {
        "Bonna": Sketch(
            "beam; the pattern of its web is our guess",
            bars=[_level(y) for y in (LOW, LOW + 0.8, HIGH - 0.8, HIGH)],
            strips=_links(np.arange(5, 50, 10)),
        ),
        "Boussiron": Sketch(
            "built-in beam, and a link; the plane of the V is our guess",
            bars=[bottom, *_both_ends([_level(HIGH, 1.5, 25)])],
            strips=[*_links(), vee],
        ),
        "Coignet": Sketch(
            "beam; first type on the left, second on the right",
            bars=[bottom, top],
            wires=[
                *_links()[: len(_HALF)],
                *([(52, y), (a, y), (a + 12, y + 12)] for a, y in ((60, 5), (72, 4.2), (84, 3.4))),
            ],
        ),
        "Considère": Sketch(
            "continuous beam, with spirals at its ends",
            bars=[bottom, top, *_bent(30), *_bent(42, low=LOW + 2.2)],
            wires=_both_ends([spiral]),
        ),
        "Cottancin": Sketch(
            "rib; the weave is our guess", bars=[bottom, top], wires=_lozenges(32, 5)
        ),
        "Coularou": Sketch(
            "beam", bars=[bottom, *_bent(46)], wires=_links(np.array([18, 25, 32, 39]), 45)
        ),
        "Dégon": Sketch(
            "beam",
            bars=[bottom, top],
            wires=[
                *_links(np.arange(8, 50, 12)),
                np.column_stack([x, 10 + 6 * np.sin(8 * np.pi * t)]),
            ],
        ),
        "Demay": Sketch(
            "beam, and a link; the plane of the V is our guess",
            bars=[
                *(_level(y) for y in (LOW, LOW + 0.6, HIGH)),
                *_both_ends([[(1.5, 16), (14, 16), (30, LOW)]]),
            ],
            strips=[*_links(np.arange(5, 50, 10)), vee],
        ),
        "Hennebique": Sketch(
            "beam, and a stirrup", bars=[bottom, *_bent(100 / 3, 26)], strips=[*_links(), stirrup]
        ),
        "Matrai": Sketch(
            "beam, with its rolled joist and cable",
            bars=[np.column_stack([x, 16 - 50 * t * (1 - t)])],
            strips=[bottom, top, *_links([2])],
        ),
        "Métal Déployé": Sketch("slab, from above", wires=_lozenges(20, 8)),
        "Monier": Sketch(
            "slab, from above",
            bars=[_level(y) for y in np.linspace(LOW, HIGH, 5)],
            wires=[[(a, 1), (a, 19)] for a in range(5, 100, 6)],
        ),
        "Pavin de Lafarge": Sketch("beam", bars=[bottom, top], strips=[_zigzag(14)]),
        "Piketty": Sketch(
            "beam",
            bars=[bottom, top],
            wires=_links([12, 17, 23, 29, 36, 45], [30, 30, 30, 20, 10, 0]),
        ),
        "Turner": Sketch(
            "two column heads, from above",
            bars=_both_ends([_ring(18, 5), _ring(18, 8), *spokes]),
            wires=[_level(y, 18, 82) for y in (4, 8, 12, 16)],
        ),
        "Siegwart": Sketch(
            "across the floor; the shape of the voids is our guess",
            concrete=[_box(a, a + 23.5) for a in range(0, 100, 25)],
            voids=[_box(a + 4, a + 19.5, 4.5, 16.5) for a in range(0, 100, 25)],
            bars=[_level(2.2, a + b, a + b + 0.2) for a in range(0, 100, 25) for b in (3, 20.3)],
        ),
        "Visintini": Sketch(
            "beam",
            bars=[_level(1.6)],
            wires=[joints, _level(17.6)],
            voids=[0.62 * hole + 0.38 * hole.mean(axis=0) for hole in holes],
        ),
        "Viennot": Sketch(
            "across the panels, ribs up and ribs down; no steel is described",
            concrete=[_channel(a, a < 50) for a in (0, 23, 55, 78)],
        ),
    }
