import itertools
import math

import numpy as np
import pytest
from shapely import LineString, Polygon, box

from handbook import InputError
from handbook.reference import WATER
from handbook.structures.earth_pressure import Surcharge, coulomb, rankine, trial_wedges
from handbook.units import deg

SOIL = {"height": 5, "unit_weight": 18e3, "friction_angle": 30 * deg}
FLUID = 18e3 * 25 / 2


def test_a_passive_wedge_against_a_rough_wall_is_flagged():
    with pytest.warns(UserWarning, match="overstates"):
        assert coulomb(40 * deg, wall_friction=40 * deg, passive=True) == pytest.approx(92.6, 1e-3)
    assert "overstates" in str(trial_wedges(**SOIL, wall_friction=20 * deg, passive=True))
    assert not trial_wedges(**SOIL, wall_friction=10 * deg, passive=True).overstated
    assert not trial_wedges(**SOIL, wall_friction=20 * deg).overstated


@pytest.mark.filterwarnings("ignore:With wall_friction")
@pytest.mark.parametrize("passive", [False, True])
def test_wedges_find_coulombs_force_at_a_third_of_the_height(passive):
    for wall, slope, batter in itertools.product((0, 15), (-20, 0, 25), (-10, 0, 20)):
        case = {"wall_friction": wall * deg, "slope": slope * deg, "batter": batter * deg}
        found = trial_wedges(**SOIL, **case, passive=passive)
        assert found.force == pytest.approx(FLUID * coulomb(30 * deg, **case, passive=passive))
        assert found.lever == pytest.approx(5 / 3)


@pytest.mark.parametrize("slope", [0, 15 * deg, 30 * deg])
def test_a_force_parallel_to_the_ground_is_rankines(slope):
    found = trial_wedges(**SOIL, slope=slope, wall_friction=slope)
    assert found.force == pytest.approx(FLUID * rankine(30 * deg, slope=slope), rel=1e-3)


@pytest.mark.parametrize(("passive", "ratio"), [(False, 1 / 3), (True, 3)])
def test_surcharge_and_water_follow_the_pressure_diagram(passive, ratio):
    found = trial_wedges(
        **SOIL, surcharges=Surcharge(1e4), water_level=2.5, saturated_weight=2e4, passive=passive
    )
    lost = (18e3 - 2e4 + WATER) * 2.5**2 / 2
    assert rankine(30 * deg, passive=passive) == pytest.approx(ratio)
    assert found.force == pytest.approx(ratio * (FLUID + 5e4 - lost))
    moment = ratio * (FLUID * 5 / 3 + 5e4 * 2.5 - lost * 2.5 / 3)
    assert found.force * found.lever == pytest.approx(moment)
    assert found.horizontal == pytest.approx(found.force + WATER * 2.5**2 / 2)


def test_broken_ground_against_polygons_cut_by_shapely():
    ground = [(1, 0.5), (3, -0.6), (6, 1)]
    load = Surcharge(6e4, start=3.5, end=4)
    found = trial_wedges(**SOIL, ground=ground, surcharges=load, water_level=4.7)
    line = [(0, 5), *((x, 5 + y) for x, y in ground), (50, 6)]
    forces = []
    for x in np.arange(1, 160) / 20:
        y = np.interp(x, *np.transpose(line))
        wedge = Polygon([(0, 0), *(p for p in line if p[0] < x), (x, y)])
        if LineString([(0, 0), (0.999 * x, 0.999 * y)]).intersects(LineString(line)):
            continue
        weight = 18e3 * wedge.area - WATER * (wedge & box(0, 0, 50, 4.7)).area
        forces.append(
            (weight + 6e4 * np.clip(x - 3.5, 0, 0.5)) * math.tan(math.atan2(y, x) - 30 * deg)
        )
    assert found.force == pytest.approx(max(forces))


def test_a_distant_load_adds_nothing():
    assert trial_wedges(**SOIL, surcharges=Surcharge(1e5, start=9)).force == pytest.approx(
        FLUID / 3
    )


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"slope": 31 * deg}, "cannot stand"),
        ({"ground": [(1, -1)]}, "cannot stand"),
        ({"ground": [(2, 0), (1, 0)]}, "rising"),
        ({"ground": [1, 2, 3]}, "pairs"),
        ({"friction_angle": 30}, "30 \\* deg"),
        ({"water_level": 6}, "water_level"),
        ({"water_level": 1, "saturated_weight": 9e3}, "more than water"),
        ({"passive": True, "friction_angle": 50 * deg, "wall_friction": 45 * deg}, "No plane"),
    ],
)
def test_refusals(change, words):
    with pytest.raises(InputError, match=words):
        trial_wedges(**SOIL | change)


@pytest.mark.parametrize("formula", [rankine, coulomb])
def test_formulas_refuse_a_slope_that_cannot_stand(formula):
    with pytest.raises(InputError, match="cannot stand"):
        formula(30 * deg, slope=31 * deg)
