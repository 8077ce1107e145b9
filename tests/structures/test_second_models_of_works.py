"""Foundations, walls and containers against PyNite or plain statics, over their load cases."""

import math
from itertools import product

import numpy as np
import pytest
from Pynite import FEModel3D
from scipy.integrate import quad, solve_bvp

from handbook.concrete import rules
from handbook.reference import CONCRETE_WEIGHT, WATER
from handbook.structures import (
    buckling,
    chimneys,
    counterforts,
    culverts,
    dams,
    footings,
    hoppers,
    pipes,
    rafts,
    silo_blocks,
    silos,
    tanks,
    tunnels,
    walls,
    water_towers,
)
from handbook.structures.grain_pressure import Cell, Grain
from handbook.units import deg, kgf, kgf_cm2, tf

LIMITS = rules.Limits(concrete=50 * kgf_cm2, steel=1200 * kgf_cm2)
TOWER_LIMITS = rules.Limits(concrete=45 * kgf_cm2, steel=1200 * kgf_cm2)
WHEAT = Grain.named("wheat")


def plane_frame(nodes, members, area=1e3):
    model = FEModel3D()
    model.add_material("concrete", 14e9, 6e9, 0.2, 0)
    model.add_section("strip", area, 1e-3, 1e-3, 1e-3)
    for name, (x, y) in nodes.items():
        model.add_node(str(name), x, y, 0)
        model.def_support(str(name), False, False, True, True, True, False)
    for start, end in members:
        model.add_member(f"{start}{end}", str(start), str(end), "concrete", "strip")
    return model


def hold(model, node, across=True):
    model.def_support(str(node), across, True, True, True, True, False)


def test_a_pad_against_a_grid_of_springs_that_cannot_pull():
    load, moment = 40 * tf, 30 * tf
    pad = footings.pad(
        load=load, moment=moment, column_side=0.5, thickness=0.7, allowable_pressure=3e5,
        limits=LIMITS,
    )  # fmt: skip
    side, own = pad.length, 0.7 * CONCRETE_WEIGHT
    x = side * ((np.arange(4000) + 0.5) / 4000 - 0.5)
    shapes, area = np.array([np.ones_like(x), x]), side**2 / x.size
    pressure = np.ones_like(x)
    for _ in range(20):
        stiffness = area * (shapes * (pressure > 0)) @ shapes.T
        pressure = np.linalg.solve(stiffness, [load + own * side**2, moment]) @ shapes
    assert pressure.min() < 0
    assert pad.pressure == pytest.approx(pressure.max(), rel=1e-3)
    cut = (np.maximum(pressure, 0) - own) @ np.maximum(x - 0.25, 0) * area / side
    assert pad.moment == pytest.approx(cut, rel=1e-3)


def test_a_combined_footing_by_statics_with_a_plug_that_runs_out_to_its_end():
    found = footings.combined(
        outer_load=1e6, inner_load=1e6, spacing=4, edge_distance=0.7, thickness=0.7,
        allowable_pressure=2e5, limits=LIMITS,
    )  # fmt: skip
    assert found.moment == pytest.approx(2e6 / 5.4 * 2.7**2 / 2 - 1e6 * 2)
    half = (0.5 + found.design.depth) / 2
    assert half < 0.7
    pushed = 1e6 - found.net_pressure * 2 * half * (half + 0.7)
    stress = pushed / (2 * half + 2 * (half + 0.7)) / found.design.lever_arm
    assert found.checks["Punching"].demand == pytest.approx(stress)


@pytest.mark.parametrize(("spans", "passes"), [([1, 5, 1], False), ([4, 5, 4], True)])
def test_a_raft_fails_if_a_wall_must_pull_it_up(spans, passes):
    places = np.cumsum([0, *spans])
    model = plane_frame({k: (x, 0) for k, x in enumerate(places)}, [(0, 1), (1, 2), (2, 3)])
    for node in range(4):
        hold(model, node)
    for member in model.members:
        model.add_member_dist_load(member, "FY", 5e4, 5e4)
    model.analyze_linear(check_stability=False)
    pull = max(0, *(node.RxnFY["Combo 1"] for node in model.nodes.values()))
    raft = rafts.strip(net_pressure=5e4, spans=spans, thickness=0.6, limits=LIMITS)
    assert raft.checks["Pull on a wall"].demand == pytest.approx(pull)
    assert raft.checks.passes == passes


def wall_by_hand(wall, on_heel, behind, level=0):
    """Level fill of 18 kN/m³ at 30°: weight, thrust, and the resultant's distance from the toe."""
    h, b, back = wall.height, wall.base, wall.base - wall.heel
    stem = h - wall.base_thickness
    forces, places = np.transpose(
        [
            (CONCRETE_WEIGHT * b * wall.base_thickness, b / 2),
            (CONCRETE_WEIGHT * stem * wall.stem_thickness, (wall.toe + back) / 2),
            ((18e3 * stem + on_heel) * wall.heel, (back + b) / 2),
            (-WATER * level * b / 2, 2 * b / 3),
        ]
    )
    pushes = np.array([18e3 * h**2 / 6, behind * h / 3, WATER * level**2 / 3])
    turning = pushes @ [h / 3, h / 2, level / 3]
    return forces.sum(), pushes.sum(), (forces @ places - turning) / forces.sum()


@pytest.mark.parametrize(("toe", "base"), [(0, 3.9), (1, 3), (3, 4.5)])
def test_a_wall_takes_the_worst_place_of_its_surcharge_wet_or_drained(toe, base):
    wall = walls.Wall(height=3, base=base, toe=toe, stem_thickness=0.3, base_thickness=0.3)
    fill = walls.Backfill(unit_weight=18e3, friction_angle=30 * deg, surcharge=2e4, water_level=1)
    cases = [wall_by_hand(wall, *case) for case in product([0, 2e4], [0, 2e4], [0, 1])]
    weight, thrust, resultant = np.transpose(cases)
    offset = abs(resultant / base - 0.5)
    peak = weight / base * np.where(offset < 1 / 6, 1 + 6 * offset, 2 / (1.5 - 3 * offset))
    found = walls.check(wall, fill, allowable_pressure=2e5, friction=0.5)
    assert found["Bearing"].demand == pytest.approx(peak.max(), rel=1e-3)
    assert found["Sliding"].demand == pytest.approx(min(0.5 * weight / thrust), rel=1e-3)
    assert found["Sliding"].case == "surcharge behind the heel + water"


def test_a_counterfort_base_under_a_surcharge_that_stops_behind_the_heel():
    trial = walls.Wall(height=3, base=3.9, stem_thickness=0.1, base_thickness=0.15)
    fill = walls.Backfill(unit_weight=18e3, friction_angle=30 * deg, surcharge=3e4)
    found = counterforts.design(trial, fill, spacing=3, limits=LIMITS)
    wall = found.stability.wall
    slab, back = wall.base_thickness, 3.9 - wall.heel
    weight, _, resultant = wall_by_hand(wall, 0, 3e4)
    ribs = 0.2 / 3 * (CONCRETE_WEIGHT - 18e3) * wall.heel * (3 - slab) / 2
    resultant = (weight * resultant + ribs * (back + wall.heel / 3)) / (weight + ribs)
    tilt = 6 * (0.5 - resultant / 3.9)
    net = (weight + ribs) / 3.9 * np.array([1 + tilt, 1 - tilt]) - slab * CONCRETE_WEIGHT
    stem, soil = back - wall.stem_thickness / 2, -18e3 * (3 - slab)
    model = plane_frame({0: (0, 0), 1: (stem, 0), 2: (3.8, 0), 3: (3.9, 0)}, [(0, 3)])
    hold(model, 1)
    hold(model, 2)
    model.add_member_dist_load("03", "FY", *net)
    model.add_member_dist_load("03", "FY", soil, soil, back, 3.9)
    model.analyze_linear(check_stability=False)
    moment = max(abs(model.members["03"].moment("Mz", x)) for x in np.linspace(0, 3.9, 40))
    assert abs(found.base_moments[:, 1]).max() == pytest.approx(moment, rel=0.005)
    assert found.checks["Base slab: steel"].case == "surcharge behind the heel"
    assert found.base.top
    assert found.base.bottom


def block_of_cells(along, across, length, width, patterns):
    """The greatest moment in each pattern of full cells, under 1 Pa, with the joints held."""
    nodes = {(i, j): (i * length, j * width) for i in range(along + 1) for j in range(across + 1)}
    members = [(a, b) for a in nodes for b in ((a[0] + 1, a[1]), (a[0], a[1] + 1)) if b in nodes]
    model = plane_frame(nodes, members)
    for node in nodes:
        hold(model, node)
    for i, j in product(range(along), range(across)):
        for k in (0, 1):
            case, out = str((i, j)), 2 * k - 1
            model.add_member_dist_load(f"{i, j + k}{i + 1, j + k}", "FY", out, out, case=case)
            model.add_member_dist_load(f"{i + k, j}{i + k, j + 1}", "FX", out, out, case=case)
    for k, full in enumerate(patterns):
        model.add_load_combo(str(k), dict.fromkeys(map(str, full), 1))
    model.analyze_linear(check_stability=False)
    return [
        max(abs(m.moment("Mz", x, str(k))) for m in model.members.values() for x in (0, m.L()))
        for k in range(len(patterns))
    ]


def test_an_oblong_silo_beside_a_full_neighbour():
    found = silos.design_cell(WHEAT, Cell.rectangle(6, 3), height=15, thickness=0.25, limits=LIMITS)
    foot = found.lifts[-1]
    alone, pair = foot.pressure * np.array(block_of_cells(2, 1, 6, 3, [[(0, 0)], [(0, 0), (1, 0)]]))
    assert pair == pytest.approx(66.9e3, rel=0.002)
    assert alone < pair
    assert rules.check_stresses(foot.section.stresses(pair, -1.5 * foot.pressure), LIMITS)


@pytest.mark.parametrize("length", [3, 3.3, 9])
def test_the_named_cells_give_the_moment_and_a_smaller_block_gives_less(length):
    worst = silo_blocks.worst(Cell.rectangle(length, 3), 0.2)
    names = worst.bending_case.removesuffix(" full").split(" + ")
    full = [("ABCD".index(row), int(k) - 1) for row, k in names]
    assert block_of_cells(4, 4, length, 3, [full]) == pytest.approx([worst.moments[0]])
    assert block_of_cells(2, 1, length, 3, [[(0, 0), (1, 0)]])[0] <= worst.moments[0] + 1e-9
    assert worst.pulls[2] >= length - 1e-9  # a short wall between two full cells
    if length == 3:
        assert worst.pulls == pytest.approx([1.5, 1.5, 3])


def test_wind_pulls_an_empty_round_silo():
    found = silos.design_cell(WHEAT, Cell.circle(3), height=30, thickness=0.15, limits=LIMITS)
    moment, modulus = 0.56 * 170 * kgf * 3.3 * 30**2 / 2, math.pi * (3.3**4 - 3**4) / (32 * 3.3)
    pull = found.checks["Upright tension"]
    assert pull.demand == pytest.approx(moment / modulus - 30 * CONCRETE_WEIGHT)
    assert pull.case == "wind"
    assert found.checks["Vertical load in the wind"].case == "full + wind"


def test_grain_in_a_hopper_under_a_deep_cell_presses_as_a_fluid():
    cone = hoppers.hopper(WHEAT, Cell.circle(4), slope=60 * deg, top_pressure=3e4, thickness=0)
    assert cone.hoop_pull == pytest.approx(3e4 * 2 / math.sin(60 * deg))


@pytest.mark.parametrize(("base", "held"), [("pinned", 2), ("fixed", 1)])
def test_hoops_take_the_tension_of_the_base_that_the_wall_has(base, held):
    stiffness = 0.2**2 * 10**2 / (12 * 0.96)
    shell = solve_bvp(
        lambda z, n: np.vstack([n[1:], (10 * z - n[0]) / stiffness]),
        lambda top, foot: [top[2], top[3], foot[0], foot[held]],
        np.linspace(0, 3, 60),
        np.zeros((4, 60)),
    ).sol
    hoops = tanks.Wall(diameter=20, depth=3, thickness=0.2, base=base).equal_hoops(0.016)
    top = WATER * quad(lambda z: shell(z)[0], *hoops.edges[:2])[0] / (math.pi * 0.008**2)
    assert hoops.stresses[0] == pytest.approx(top, rel=1e-3)
    assert "overstressed" in str(hoops)
    if base == "pinned":
        assert hoops.stresses.max() == pytest.approx(2238 * kgf_cm2, rel=1e-3)


def test_a_towers_plug_stops_at_the_edge_of_its_raft():
    vessel = water_towers.Vessel(
        volume=500, ring_ratio=0.95, wall_thickness=0.2, cone_thickness=0.3, floor_thickness=0.18
    )
    tower = water_towers.design(
        vessel, height=8, columns=4, limits=TOWER_LIMITS, raft_thickness=1.15,
        allowable_pressure=4 * kgf_cm2,
    )  # fmt: skip
    radius = (tower.column.width + 1.08) / 2
    outline = vessel.ring_radius + radius * np.exp(2j * np.pi * np.arange(3600) / 3600)
    on_raft = 2 * math.pi * radius * np.mean(abs(outline) < tower.raft_diameter / 2)
    stress = tower.column_loads[1] / (on_raft * 7 / 8 * 1.08)
    assert stress > 1.16 * TOWER_LIMITS.shear
    assert stress <= tower.checks["Raft: punching"].demand < 1.1 * stress


def test_a_towers_ring_beam_cracks_through_and_the_tower_inherits_what_is_left_out():
    vessel = water_towers.Vessel(
        volume=800, ring_ratio=0.95, cone_angle=65 * deg, wall_thickness=0.25, cone_thickness=0.3,
        floor_thickness=0.2,
    )  # fmt: skip
    tower = water_towers.design(
        vessel, height=8, columns=24, limits=TOWER_LIMITS, raft_thickness=1.3
    )
    cracking = tower.checks["Ring beam: cracking"]
    assert cracking.demand == pytest.approx(21 * kgf_cm2, rel=0.01)
    assert (cracking.passes, cracking.case) == (False, "full")
    for part in (tower.ring_beam, tower.brace, tower.shells):
        assert set(part.checks.not_checked) <= set(tower.not_checked)


def test_a_tank_cracks_at_a_twentieth_of_its_crushing_strength():
    vessel = water_towers.Vessel(volume=200).balanced()
    tower = water_towers.design(vessel, height=16, columns=6, limits=TOWER_LIMITS)
    assert tower.checks["Wall: cracking"].limit == pytest.approx(160 / 20 * kgf_cm2)
    assert not tower.checks
    assert tower.checks["Eccentricity, empty"].case == "storm"
    weak = rules.Limits(concrete=28 * kgf_cm2, steel=1200 * kgf_cm2)
    assert tanks.cracking_stress(weak) == pytest.approx(100 / 20 * kgf_cm2)


def test_a_plain_dam_keeps_every_joint_closed_at_its_own_weight():
    base = dams.least_base(height=10)
    assert base == pytest.approx(6.74, abs=0.005)
    for depth in (3, 10):
        width = base * depth / 10
        weight = 2200 * kgf * width * depth / 2
        assert width / 3 + WATER * depth**3 / 6 / weight == pytest.approx(2 * width / 3)
    assert "uplift" in dams.Dam(height=10, back=base).under_water(10).not_checked


def test_a_pipes_hoops_hold_half_of_it_at_magnys_stress():
    push = quad(lambda angle: 3e5 * 0.3 * math.sin(angle), 0, math.pi)[0]
    steel = pipes.pressure_pipe(diameter=0.6, pressure=3e5).steel
    assert push / (2 * steel) == pytest.approx(1000 * kgf_cm2)


def test_water_in_a_culvert_adds_to_the_moment_in_its_roof():
    model = plane_frame(dict(enumerate([(0, 0), (0, 2), (3, 2), (3, 0)])), ["01", "12", "32", "03"])
    hold(model, 0)
    hold(model, 3, across=False)
    model.add_member_dist_load("01", "FX", -2 * WATER, 0)
    model.add_member_dist_load("32", "FX", 2 * WATER, 0)
    model.analyze_linear(check_stability=False)
    site = {"span": 3, "height": 2, "thickness": 0.25, "cover": 2, "unit_weight": 18e3}
    dry, full = (culverts.box(**site, side_ratio=0.33, full=full).roof for full in (False, True))
    added = abs(model.members["12"].moment("Mz", 1.5))
    assert full.moment(0.5) - dry.moment(0.5) == pytest.approx(added, rel=1e-4)


def test_half_a_tunnel_balances_the_earth_with_no_moment():
    arch = tunnels.geostatic_arch(rise=4, cover=2, friction_angle=30 * deg, unit_weight=18e3)
    x, y = ((each[1:] + each[:-1]) / 2 for each in (arch.x, arch.y))
    down, inward = 18e3 * (6 - y) * np.diff(arch.x), -6e3 * (6 - y) * np.diff(arch.y)
    turning = down @ (arch.half_span - x) + inward @ y
    assert turning == pytest.approx(4 * arch.crown_thrust, rel=1e-3)


def test_a_chimneys_storm_moment_allows_for_its_sway():
    shaft = chimneys.shaft(height=55, top_diameter=2.4, base_diameter=4.2, limits=LIMITS)
    step, walls_down = 55 / 400, np.repeat([lift.thickness for lift in shaft.lifts], 50)
    outer = 2.4 + 1.8 * (np.arange(400) + 0.5) / 400
    inner = outer - 2 * walls_down
    carried = np.cumsum(CONCRETE_WEIGHT * math.pi * (outer**2 - inner**2) / 4 * step)
    stiffness = buckling.CRACKED_MODULUS * math.pi * (outer**4 - inner**4) / 64
    first = moment = np.cumsum(np.cumsum(outer)) * step**2
    for _ in range(10):
        slope = np.cumsum((moment / stiffness)[::-1])[::-1] * step
        moment = first + np.cumsum(carried * slope) * step
    assert 1.01 < moment[-1] / first[-1] <= shaft.sway_factor < 1.05
    assert shaft.checks["Steel in the storm"].case == "storm"
