import math
from itertools import pairwise

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import minimize_scalar

from handbook import InputError
from handbook.concrete import rules
from handbook.statics.frames import Frame, Member, MemberLoad
from handbook.structures import earth_pressure, hoppers, silos
from handbook.structures.grain_pressure import (
    Cell,
    Grain,
    airy,
    airy_floor,
    konen,
    konen_simplified,
    trial_thrust,
)  # fmt: skip
from handbook.units import cm, deg, kgf

WHEAT = Grain.named("wheat")
LIMITS = rules.Limits(concrete=45 * kgf / cm**2, steel=1200 * kgf / cm**2)
CELLS = [Cell.square(3), Cell.rectangle(2, 4), Cell.circle(5)]


def wedge_by_statics(grain, width, depth, angle):
    sin, cos = math.sin(angle), math.cos(angle)
    reach = min(width, depth * cos / sin)
    weight = grain.unit_weight * reach * (depth + depth - reach * sin / cos) / 2
    forces = [[1, grain.friction * cos - sin], [grain.wall_friction, cos + grain.friction * sin]]
    return np.linalg.solve(forces, [0, weight])[0]


@pytest.mark.parametrize("name", ["wheat", "peas", "cement", "ore"])
@pytest.mark.parametrize("depth", [0.5, 3.7, 3.8, 6, 40])
def test_airy_finds_the_worst_wedge(name, depth):
    grain = Grain.named(name)
    worst = minimize_scalar(
        lambda angle: -wedge_by_statics(grain, 3, depth, angle),
        bounds=(0.1, 1.57), method="bounded", options={"xatol": 1e-9},
    )  # fmt: skip
    found = airy(grain, width=3, depth=depth)
    assert found.thrust == pytest.approx(-worst.fun)
    assert found.angle == pytest.approx(worst.x, abs=1e-6)
    assert found.deep == (depth > 3 * math.tan(worst.x))
    assert trial_thrust(grain, width=3, depth=depth, angle=worst.x) == pytest.approx(-worst.fun)
    above, below = airy(grain, width=3, depth=[depth - 1e-4, depth + 1e-4]).thrust
    assert found.lateral == pytest.approx((below - above) / 2e-4)


def test_a_shallow_cell_is_coulombs_wall():
    wall = math.atan(WHEAT.wall_friction)
    k = earth_pressure.coulomb(math.atan(WHEAT.friction), wall_friction=wall) * math.cos(wall)
    assert airy(WHEAT, width=1, depth=1).thrust == pytest.approx(k * WHEAT.unit_weight / 2)


def test_no_grain_and_flat_planes_do_not_push():
    assert airy(WHEAT, width=3, depth=0).thrust == konen(WHEAT, CELLS[0], depth=0).lateral == 0
    assert not trial_thrust(WHEAT, width=3, depth=5, angle=[0, 20 * deg]).any()


def test_airys_floor_takes_each_wall_with_its_own_wedge():
    long, short = (airy(WHEAT, width=b, depth=5).thrust for b in (2, 4))
    hung = WHEAT.wall_friction * (8 * long + 4 * short)
    assert 8 * airy_floor(WHEAT, CELLS[1], depth=5) + hung == pytest.approx(40 * WHEAT.unit_weight)


@pytest.mark.parametrize("cell", CELLS)
def test_konen_against_the_integrated_slice(cell):
    def rates(_, state):
        drag = WHEAT.wall_friction * earth_pressure.rankine(math.atan(0.466)) * state[0]
        return [WHEAT.unit_weight - drag * cell.perimeter / cell.area, drag]

    depths = [1, 5, 100]
    vertical, hung = solve_ivp(rates, (0, 100), [0, 0], t_eval=depths, rtol=1e-9).y
    found, rule = (law(WHEAT, cell, depth=depths) for law in (konen, konen_simplified))
    assert found.vertical == pytest.approx(vertical)
    assert found.friction == pytest.approx(hung)
    assert (rule.lateral >= found.lateral).all()
    assert rule.lateral[-1] == pytest.approx(found.lateral[-1], rel=1e-5)


def closed_frame(points, pressures):
    names = [str(k) for k in range(len(points))]
    pairs = list(pairwise([*names, "0"]))
    nodes = dict(zip(names, map(tuple, points), strict=True))
    loads = []
    for (a, b), pressure in zip(pairs, pressures, strict=True):
        dx, dy = np.subtract(nodes[b], nodes[a]) / math.dist(nodes[a], nodes[b])
        loads.append(MemberLoad(a, b, right=-pressure * dy, down=-pressure * dx))
    members = [Member(a, b, stiffness=1e6, axial_stiffness=1e11) for a, b in pairs]
    return Frame(nodes=nodes, members=members, supports={"0": "fixed"}).solve(loads).forces


def test_a_rectangle_against_the_frame_solver():
    short, long, *_ = closed_frame([(0, 0), (0, 2), (4, 2), (4, 0)], [1000] * 4)
    found = silos.wall_forces(CELLS[1], pressure=1000)
    # Clockwise round the cell, a sagging moment stretches the inside.
    assert -long.moment([0, 0.5]) == pytest.approx([found.corner_moment, found.long_moment], 1e-4)
    assert -short.moment(0.5) == pytest.approx(found.short_moment, 1e-4)
    assert [-long.axial(), -short.axial()] == pytest.approx([found.long_pull, found.short_pull])


def test_ovalling_against_a_polygon():
    turn = -np.arange(48) * math.pi / 24
    points = 2 * np.column_stack([np.cos(turn), np.sin(turn)])
    forces = closed_frame(points, 100 * np.cos(2 * turn - math.pi / 24))
    expected = silos.ovalling_moment(diameter=4, variation=100)
    assert abs(forces[12].moment(0)) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("cell", CELLS)
@pytest.mark.parametrize("height", [0.5, 13])
def test_every_lift_carries_its_pressure(cell, height):
    found = silos.design_cell(WHEAT, cell, height=height, thickness=18 * cm, limits=LIMITS)
    assert found.checks
    assert (found.lifts[0].top, found.lifts[-1].bottom) == (0, height)
    assert all(a.bottom == b.top and a.bars.area < b.bars.area for a, b in pairwise(found.lifts))
    for lift in found.lifts:
        forces = silos.wall_forces(cell, pressure=konen(WHEAT, cell, depth=lift.bottom).lateral)
        moments = [forces.corner_moment, forces.long_moment, forces.short_moment]
        assert rules.check_stresses(lift.section.stresses(moments, -forces.short_pull), LIMITS)


def test_hoops_carry_pressure_times_radius():
    found = silos.design_cell(
        WHEAT, Cell.circle(8), height=30, thickness=0.15, limits=LIMITS, overpressure=1.5
    )
    pull = 1.5 * 850 * kgf * 2 / 0.444 * 4
    assert found.checks["Steel"].demand * found.lifts[-1].bars.area == pytest.approx(pull)
    assert 0.9 < found.checks["Steel"].utilisation <= 1


def test_a_bunker_against_the_composition_of_thrust_and_weight():
    slope, d = 40 * deg, WHEAT.unit_weight
    found = hoppers.bunker(WHEAT, wall_height=2, depth=5, slope=slope)
    thrust, weight = WHEAT.lateral_ratio * d * 25 / 2, d * 25 / 2 / math.tan(slope)
    share, sin, cos = 1 - (2 / 5) ** 2, math.sin(slope), math.cos(slope)
    assert found.normal == pytest.approx(share * (thrust * sin + weight * cos))
    assert found.along == pytest.approx(share * (weight * sin - thrust * cos))
    assert found.thrust + found.normal * sin - found.along * cos == pytest.approx(thrust)


@pytest.mark.parametrize("fluid", [False, True])
def test_a_cone_is_in_equilibrium(fluid):
    slope, d = 55 * deg, WHEAT.unit_weight
    sin, tan = math.sin(slope), math.tan(slope)

    def cut(below):
        given = {"slope": slope, "top_pressure": 3e4, "thickness": 0.1, "fluid": fluid}
        return hoppers.hopper(WHEAT, Cell.circle(4), below=below, **given)

    shell = 250 * kgf / math.cos(slope)
    load = quad(lambda r: (3e4 + d * (2 - r) * tan + shell) * 2 * math.pi * r, 0, 2)[0]
    assert cut(0).load == pytest.approx(load)
    assert cut(0).slope_pull * sin * 4 * math.pi == pytest.approx(load)
    # Half the cone, pushed sideways by the grain and pulled by its rim, is held by its hoops.
    k = 1 if fluid else WHEAT.lateral_ratio
    push = quad(lambda z: k * (3e4 + d * z) * (2 - z / tan), 0, 2 * tan)[0]
    hoops = quad(lambda z: cut(z).hoop_pull / sin, 0, 2 * tan)[0]
    assert hoops == pytest.approx(push + cut(0).rim_thrust)
    assert cut(2 * tan).hoop_pull == cut(2 * tan).load == 0


def test_a_steep_pyramid_is_a_square_cell():
    found = hoppers.hopper(WHEAT, CELLS[0], slope=89.99 * deg, top_pressure=3e4, thickness=0)
    wall = silos.wall_forces(CELLS[0], pressure=3e4 * WHEAT.lateral_ratio)
    assert (found.hoop_pull, -found.moment) == pytest.approx((wall.long_pull, wall.corner_moment))


HOPPER = {"slope": 1, "top_pressure": 1e4, "thickness": 0.1}
WALL = {"height": 20, "thickness": 0.08, "limits": LIMITS}


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: airy_floor(WHEAT, CELLS[0], depth=30), "exceeds the weight"),
        (lambda: konen(WHEAT, CELLS[0], depth=[1, -1]), r"depth\[1\]"),
        (lambda: konen("wheat", CELLS[0], depth=1), "class Grain"),
        (lambda: Grain(unit_weight=8e3, friction=25, wall_friction=0.4), "not an angle"),
        (lambda: Grain(unit_weight=8e3, friction=0.4, wall_friction=0), "wall_friction"),
        (lambda: Grain.named("flour"), "friction on concrete"),
        (lambda: Cell.circle(0), "diameter"),
        (lambda: silos.design_cell(WHEAT, Cell.square(6), **WALL), "Thicken"),
        (lambda: silos.design_cell(WHEAT, CELLS[0], overpressure=0.5, **WALL), "overpressure"),
        (lambda: hoppers.hopper(WHEAT, CELLS[1], **HOPPER), "square or round"),
        (lambda: hoppers.hopper(WHEAT, CELLS[0], below=9, **HOPPER), "height of the hopper"),
        (lambda: hoppers.bunker(WHEAT, wall_height=6, depth=5, slope=1), "wall_height"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_tall_narrow_cell_buckles_as_a_column():
    wheat = Grain.named("wheat")
    tube = {"height": 60, "thickness": 0.08, "limits": LIMITS}
    assert not silos.design_cell(wheat, Cell.circle(1), **tube).checks["Upright tension"]
    found = silos.design_cell(wheat, Cell.circle(1), wind=0, **tube)
    assert [check.name for check in found.checks if not check] == ["Buckling as a column"]
    load = 24_517 * math.pi * 1.08 * 0.08 + wheat.unit_weight * math.pi / 4
    stiffness = 13.73e9 * math.pi * 0.54**3 * 0.08
    assert found.checks.governing.demand == pytest.approx(7.837 * stiffness / load / 60**3, 0.01)
