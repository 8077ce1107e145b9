"""Walls, hoops, dams and hulls are false exactly when their words say that they fail."""

import numpy as np
import pytest

from handbook.structures import dams, flotation, pipes, tanks, walls
from handbook.units import deg, kN, mm


def test_a_wall_is_false_when_it_overturns():
    fill = walls.Backfill(unit_weight=18 * kN, friction_angle=30 * deg)
    sizes = {"height": 5, "stem_thickness": 0.3, "base_thickness": 0.3}
    states = [walls.stability(walls.Wall(base=b, **sizes), fill) for b in np.linspace(0.5, 4, 30)]
    assert {bool(state) for state in states} == {True, False}
    assert all(bool(state) != state.ground.overturns for state in states)


@pytest.mark.parametrize("uplift", [0, 0.3, 1])
def test_a_dam_passes_down_to_its_least_base(uplift):
    least = dams.least_base(height=10, uplift=uplift)
    just, narrow, toppled = (
        dams.Dam(height=10, back=share * least).under_water(10, uplift=uplift)
        for share in (1, 0.99, 0.3)
    )
    assert just
    assert just.utilisation == pytest.approx(1)
    assert not narrow
    assert narrow.verdict.startswith("The heel opens")
    assert not toppled


def test_an_overtopped_dam_fails_though_its_whole_base_bears():
    state = dams.Dam(height=10, back=15).under_water(10.5)
    assert [check.name for check in state.checks if not check] == ["Overtopping"]


@pytest.mark.parametrize(
    ("share", "centre", "failed"),
    [(0.5, 2, []), (0.5, 4, ["Heeling"]), (1, 1, ["Sinking"]), (2, 1, ["Sinking"])],
)
def test_a_hull_passes_only_afloat_and_upright(share, centre, failed):
    box = {"length": 20, "width": 8, "height": 7, "water_unit_weight": 10 * kN}
    hull = flotation.box(**box, weight=share * 11_200 * kN, centre_of_gravity=centre)
    assert [check.name for check in hull.checks if not check] == failed
    assert bool(hull) is (hull.headline == "It floats upright.")


@pytest.mark.parametrize(("base", "passes"), [("sliding", True), ("fixed", False)])
def test_hoops_fail_where_the_base_overloads_them(base, passes):
    hoops = tanks.Wall(diameter=8, depth=2, thickness=0.3, base=base).equal_hoops(8 * mm)
    assert bool(hoops) is passes


def test_a_pipe_built_without_checks_is_still_true():
    assert pipes.PressurePipe(1e5, 1e-3, 0.1)
    assert not pipes.pressure_pipe(diameter=1, pressure=2e5)
