import numpy as np
import pytest
from shapely import Polygon

from handbook import InputError
from handbook.statics import Shape

FLANGED = {"flange_width": 0.3, "flange_thickness": 0.05, "web_width": 0.04, "height": 0.5}
HOLE = {"inner_width": 0.2, "inner_height": 0.3}
SHAPES = [
    Shape.rectangle(0.3, 0.5),
    Shape.triangle(0.3, 0.5),
    Shape.ellipse(0.3, 0.5),
    Shape.circle(diameter=0.4),
    Shape.semicircle(diameter=0.4),
    Shape.ring(diameter=0.4, thickness=0.05),
    Shape.hollow_ellipse(0.3, 0.5, **HOLE),
    Shape.box(0.3, 0.5, **HOLE),
    Shape.i_beam(**FLANGED),
    Shape.tee(**FLANGED),
    Shape.cross(0.3, 0.5, web_width=0.04, arm_thickness=0.1),
    Shape.stack([(0.1, 0.1), (0.02, 0.3), (0.4, 0.05)]),
]


def second_moment(points, about):
    x, y = (points - [0, about]).T
    next_x, next_y = np.roll(x, -1), np.roll(y, -1)
    return abs(((x * next_y - next_x * y) * (y**2 + y * next_y + next_y**2)).sum()) / 12


@pytest.mark.parametrize("shape", SHAPES)
def test_properties_match_the_drawn_outline(shape):
    holes = [] if shape.hole is None else [shape.hole]
    drawn = Polygon(shape.outline, holes)
    depth = drawn.centroid.y
    inertia = second_moment(shape.outline, depth) - sum(second_moment(h, depth) for h in holes)
    modulus = inertia / max(depth, drawn.bounds[3] - depth)
    found = shape.area, shape.centroid, shape.inertia, shape.modulus
    assert found == pytest.approx((drawn.area, depth, inertia, modulus), rel=5e-4)  # 180 chords


def test_the_tee_formulas_of_table_1_hold_once_the_flange_thickness_is_restored():
    b, t, web, h = FLANGED.values()
    d = ((b - web) * t**2 + web * h**2) / (2 * ((b - web) * t + web * h))
    inertia = (b * d**3 - (b - web) * (d - t) ** 3 + web * (h - d) ** 3) / 3
    tee = Shape.tee(**FLANGED)
    assert (tee.centroid, tee.inertia, tee.modulus) == pytest.approx(
        (d, inertia, inertia / (h - d))
    )


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: Shape.ring(diameter=0.2, thickness=0.1), "half the diameter"),
        (lambda: Shape.box(0.2, 0.5, **HOLE), "inner_width"),
        (lambda: Shape.i_beam(**FLANGED | {"height": 0.1}), "half the height"),
        (lambda: Shape.stack([0.1, 0.2]), r"layers\[0\] = 0.1: expected 2 values"),
        (lambda: Shape.rectangle(-1, 1), "width"),
    ],
)
def test_refusals(call, reason):
    with pytest.raises(InputError, match=reason):
        call()
