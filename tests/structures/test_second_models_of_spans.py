"""Floors, roofs and bridges modelled a second way: in PyNite, or by plain statics."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from Pynite import FEModel3D

from handbook.concrete import Section, detailing, rules
from handbook.statics import Convoy, Point, Uniform
from handbook.statics.frames import MemberLoad
from handbook.structures import (
    abutments,
    arch_bridges,
    bridge_loads,
    domes,
    floors,
    girder_bridges,
    roofs,
)
from handbook.structures.parapet_design import design_girder
from handbook.structures.parapet_girders import Bowstring, Vierendeel
from handbook.structures.trestles import Trestle
from handbook.units import deg, kgf, kgf_cm2, tf

approx = pytest.approx
LIMITS = rules.Limits(concrete=50 * kgf_cm2, steel=1200 * kgf_cm2)
CONCRETE, MODULUS = 2500 * kgf, 140_000 * kgf_cm2


class Plane:
    """A plane frame in PyNite, whose rectangular members carry their own weight."""

    def __init__(self, nodes, pins, rollers=(), modulus=MODULUS):
        self.model = FEModel3D()
        self.model.add_material("concrete", modulus, modulus / 2.4, 0.2, 0)
        for name, (x, y) in nodes.items():
            self.model.add_node(name, x, y, 0)
            held = name in pins, name in pins or name in rollers
            self.model.def_support(name, *held, True, True, True, False)

    def member(self, start, end, width, depth, weight=CONCRETE):
        name, inertia = f"{start}-{end}", width * depth**3 / 12
        self.model.add_section(name, width * depth, inertia, inertia, inertia)
        self.model.add_member(name, start, end, "concrete", name)
        self.spread(name, "FY", -weight * width * depth)
        return self.model.members[name]

    def spread(self, member, way, load):
        self.model.add_member_dist_load(member, way, load, load)

    def solve(self, second_order=False):
        run = self.model.analyze_PDelta if second_order else self.model.analyze_linear
        run(check_stability=False)
        return {name: node.RxnFY["Combo 1"] for name, node in self.model.nodes.items()}


def used(section, moment, axial):
    return np.max(section.stresses(moment, axial).utilisation(LIMITS.concrete, LIMITS.steel))


def with_bars(count, width, depth):
    bars = detailing.arrange(count=count, diameter=0.02, width=width)
    layers = bars.layers(height=depth, face="top") + bars.layers(height=depth)
    return Section.rectangle(width, depth, layers)


def test_a_floor_brings_all_its_concrete_to_the_ground_and_inherits_its_checks():
    floor = floors.design(
        joist_span=6, beam_span=4, live_load=5e3, finishes=800, storeys=3, limits=LIMITS,
        reduce_live_load=False,
    )  # fmt: skip
    slab, joist, beam = floor.slab, floor.joist, floor.beam
    volume = 24 * slab.height + 4 * beam.width * (beam.height - slab.height)
    volume += floor.panels * 6 * joist.width * (joist.height - slab.height)
    posts = sum(3.5 * storey.column.width**2 for storey in floor.columns)
    assert floor.columns[-1].axial == approx(3 * 24 * 5800 + (3 * volume + posts) * CONCRETE)
    assert floor.checks["Joist: steel"].demand == joist.checks["Steel"].demand
    assert set(floor.columns[0].checks.not_checked) < set(floor.not_checked)
    assert len(floor.checks) == sum(
        len(part.checks) for part in (slab, joist, beam, *floor.columns)
    )


def test_the_wind_pulls_up_a_narrow_portal():
    sizes = {"spacing": 5, "width": 0.25, "depth": 0.6, "covering": 130 * kgf}
    roof = roofs.portal(span=3, eaves=7, pitch=30 * deg, **sizes)
    plane = Plane(dict(zip("ABCDE", roof.points.tolist(), strict=True)), "AE")
    for start, end in itertools.pairwise("ABCDE"):
        plane.member(start, end, 0.25, 0.6)
    wall, slope = 5 * 150 * kgf * np.sin(np.radians([100, 40])) ** 2
    plane.spread("A-B", "FX", wall)
    plane.spread("B-C", "FX", slope / 2)
    plane.spread("B-C", "FY", -slope * math.cos(30 * deg) - 650 * kgf)
    plane.spread("C-D", "FY", -650 * kgf)
    assert plane.solve()["A"] == approx(-1.86 * tf, rel=0.005)
    uplift = roofs.design(roof, limits=LIMITS).checks["Uplift"]
    assert uplift.limit - uplift.demand == approx(plane.solve(second_order=True)["A"], rel=0.01)
    assert (uplift.passes, uplift.case) == (False, "wind from the left")
    assert roofs.design(roof, limits=LIMITS, footing_weight=2 * tf).checks


def test_a_flat_vault_pulls_its_tie_harder_as_its_crown_drops():
    def vault(covering):
        sizes = {"spacing": 4, "width": 0.3, "depth": 0.5, "tie_diameter": 0.0735}
        return roofs.tied_vault(span=18, rise=0.9, covering=covering, **sizes)

    roof = vault(170 * kgf)
    rod = 7800 * kgf * roof.tie_area
    moves = np.zeros_like(roof.points)
    for _ in range(4):  # each time on the shape that the last one found
        shape = {str(k): point for k, point in enumerate((roof.points + moves).tolist())}
        plane = Plane(shape, ["0"], ["16"])
        for k in range(16):
            chord = plane.member(str(k), str(k + 1), 0.3, 0.5)
            plane.spread(chord.name, "FY", -680 * kgf - (240 * kgf + rod) * 1.125 / chord.L())
        tie = plane.member("0", "16", 15 * roof.tie_area / 0.01, 0.01, weight=0)
        plane.solve()
        moves = [(n.DX["Combo 1"], n.DY["Combo 1"]) for n in plane.model.nodes.values()]
    found = roofs.design(roof, limits=LIMITS).checks["Tie"]
    assert found.demand == approx(-tie.axial(9) / roof.tie_area, rel=0.005)
    assert (found.passes, found.case) == (False, "snow")
    weightless = roofs.design(vault(170 * kgf - rod / 4), limits=LIMITS).checks["Tie"]
    assert weightless.demand == approx(1253 * kgf_cm2, rel=0.005)


def test_wind_meets_half_the_snow_on_either_slope():
    sizes = {"spacing": 4, "width": 0.25, "depth": 0.6, "covering": 0}
    roof = roofs.portal(span=10, eaves=4, pitch=30 * deg, **sizes)
    snow = roof.loads("wind from the left + snow on the right") - roof.loads("wind from the left")
    assert snow[:, 1] == approx([0, 0, 30 * kgf * 20, 0])


def test_a_cranked_beam_weighs_at_least_its_concrete():
    beam = roofs.cranked_beam(span=6, pitch=0.5, line_load=1, width=0.2, depth=0.5, limits=LIMITS)
    assert beam.moment == approx(0.1 * CONCRETE / math.cos(0.5) * 36 / 8)


def test_a_dome_weighs_at_least_its_shell():
    cap = domes.Dome(base_radius=20, rise=4)
    light = cap.solve(surface_load=200 * kgf, plan_load=60 * kgf)
    found = domes.design(light, thickness=0.1, limits=LIMITS).checks["Buckling"]
    weight = (250 * 2 * math.pi * 52 * 4 + 60 * math.pi * 20**2) * kgf
    push = weight / (2 * math.pi * 20) * 52 / 20
    assert found.demand == approx(MODULUS * 0.1**2 / (52 * math.sqrt(3)) / push)
    assert (found.passes, found.case) == (False, "load on plan")


def test_the_hoops_under_a_lantern_are_worst_without_the_snow():
    cap = domes.Dome(base_radius=8, rise=3, opening_radius=1)
    bare, snowy = (cap.solve(surface_load=2e3, lantern=1e5, plan_load=p) for p in (0, 600))
    found = domes.design(snowy, thickness=0.08, limits=LIMITS)
    pull = -bare.hoop(cap.opening_angle)
    assert pull > -snowy.hoop(cap.opening_angle)
    assert found.checks["Hoop steel"].demand == approx(pull / (2 * found.mesh.area))


def test_a_thicker_road_weighs_more():
    thin, thick = (
        girder_bridges.road_deck(span=10, road_thickness=road, limits=LIMITS) for road in (0.25, 1)
    )
    assert thick.dead_load == approx((1.5 * (2000 + 550) + 0.4 * 0.98 * 2500) * kgf)
    moment = thick.dead_moment + thick.live_moment
    assert used(thin.rib.section, moment, 0) == approx(1.48, abs=0.01)
    assert used(thick.rib.section, moment, 0) <= 1
    assert thick.checks["Rib: steel"].case == "16 tf wagons"


def test_a_road_that_weighs_nothing_spreads_no_wheel():
    none, weightless = (
        girder_bridges.road_deck(span=10, road_thickness=road, road_weight=0, limits=LIMITS)
        for road in (0, 1)
    )
    assert weightless.slab_moment == none.slab_moment


@pytest.mark.parametrize(("spacing", "road"), [(1.2, 0.25), (2.25, 0.1), (1.5, 1.0)])
def test_a_slab_carries_the_carts_wherever_they_pass_and_has_its_cross_steel(spacing, road):
    deck = girder_bridges.road_deck(span=8, rib_spacing=spacing, road_thickness=road, limits=LIMITS)
    x, step = np.linspace(0, spacing, 1001, retstep=True)
    patch, moment, shear = 0.22 + road, 0, 0
    for place in np.linspace(-3, 5, 401):
        load = np.full_like(x, (2000 * road + 550) * kgf)
        for wheel, force in ((-1.7, 5.5), (0, 5.5), (0.55, 3), (2.25, 3)):
            load += (
                (abs(x - place - wheel) < patch / 2) * force * tf / patch / (patch + spacing / 3)
            )
        left = load @ (1 - x / spacing) * step
        moment = max(moment, np.cumsum(left - np.cumsum(load) * step).max() * step)
        shear = max(shear, left, load.sum() * step - left)
    assert deck.slab_moment == approx(0.8 * moment, rel=0.01)
    assert deck.checks["Slab: shear"].demand * deck.slab.lever_arm == approx(shear, rel=0.01)
    assert 0.5 <= deck.cross_bars.area / deck.slab.bottom.area < 0.8


def test_sway_lifts_the_foot_of_a_slender_trestle():
    pier = Trestle(heights=[8, 8], widths=3, leg_side=0.5, beam_depth=0.3, feet="pinned")
    found = pier.stability(pressure=270 * kgf, span=20, deck_weight=4 * tf, deck_depth=1.2)
    nodes = {f"{s}{k}": (x, 2 * k) for s, x in (("L", 0), ("R", 3)) for k in range(9)}
    plane, gust = Plane(nodes, ["L0", "R0"]), 270 * kgf * 24
    for side, k in itertools.product("LR", range(8)):
        plane.spread(plane.member(f"{side}{k}", f"{side}{k + 1}", 0.5, 0.5).name, "FX", 135 * kgf)
    for k in (4, 8):
        plane.member(f"L{k}", f"R{k}", 0.5, 0.3)
    for node, sign in (("L8", 1), ("R8", -1)):
        plane.model.add_node_load(node, "FX", gust / 2)
        plane.model.add_node_load(node, "FY", -40 * tf + sign * gust * 0.6 / 3)
    pull = (found.overturning - found.restoring) / 3
    # Our loads act at the joints, and so miss the legs' slight bow between them.
    lifted = found.weight / 2 - plane.solve(second_order=True)["L0"]
    assert found.overturning / 3 == approx(lifted, rel=0.01)
    assert pull == approx(11.4 * tf, rel=0.02)
    assert "overturns" in str(found)


def test_a_heavy_train_does_not_hold_a_pier_down_for_ever():
    pier = Trestle(heights=[4] * 4, widths=2, leg_side=0.8, beam_depth=0.8)
    found = pier.stability(pressure=3e3, span=20, deck_weight=1e4, deck_depth=2, train_weight=4e5)
    assert found.factor > 1
    assert (found.checks["Overturning"].passes, found.checks["Overturning"].case) == (False, "wind")
    assert "once the train has left" in str(found)


def girder_forces(girder, joint_loads):
    """For each part, the moments and compressions along its members, from PyNite."""
    plane = Plane(girder.nodes, ["B0"], [f"B{girder.panels}"])
    members = {
        part: [plane.member(*pair, girder.width, girder.depth(part)) for pair in pairs]
        for part, pairs in girder.parts.items()
    }
    for k, load in enumerate(joint_loads, 1):
        plane.model.add_node_load(f"B{k}", "FY", -load)
    plane.solve()
    return {
        part: np.transpose(
            [(m.moment("Mz", s), m.axial(s)) for m in found for s in np.linspace(0, m.L(), 5)]
        )
        for part, found in members.items()
    }


def test_the_diagonals_of_a_bowstring_bend_under_their_own_weight():
    bow = Bowstring(
        span=24, height=4, panels=4, width=0.5, top_depth=0.6, bottom_depth=0.6, post_depth=0.2
    )
    convoys = [f(24) for f in (bridge_loads.carts, bridge_loads.heavy_cart, bridge_loads.wagons)]
    design = design_girder(bow, deck_load=3.2 * tf, convoys=convoys, limits=LIMITS)
    diagonals = design.parts["diagonals"]
    wagons, head = convoys[2], float(design.checks["Diagonals: steel"].case.split()[-2])
    axles = zip(wagons.axles, head - np.append(0, np.cumsum(wagons.spacings)), strict=True)
    loads = 19.2 * tf + sum(bow.share(force, x) for force, x in axles if 0 <= x <= 24)
    forces = girder_forces(bow, loads)["diagonals"]
    assert used(diagonals.section, *forces) == approx(diagonals.utilisation, rel=1e-3)
    assert used(with_bars(2, 0.5, 0.2), *forces) == approx(1.54, abs=0.02)  # enough if weightless


def test_a_bowstring_buckles_at_the_worst_place_of_the_train():
    bow = Bowstring(
        span=30, height=7, panels=3, width=0.8, top_depth=0.9, bottom_depth=0.9, post_depth=0.12
    )
    train = bridge_loads.train(30)
    found = design_girder(bow, deck_load=2 * tf, convoys=train, limits=LIMITS).checks["Buckling"]
    frame, behind = bow.solve(0).frame, np.append(0, np.cumsum(train.spacings))
    depths = [bow.depth(part) for part, pairs in bow.parts.items() for _ in pairs]
    own = [
        MemberLoad(m.start, m.end, down=CONCRETE * 0.8 * depth)
        for m, depth in zip(frame.members, depths, strict=True)
    ]
    factors, lumped = [], []
    for head in np.arange(0.4, 40, 0.4):
        axles = zip(train.axles, head - behind, strict=True)
        loads = 20 * tf + sum(bow.share(force, x) for force, x in axles if 0 <= x <= 30)
        factors.append(frame.solve([*own, *bow.solve(loads).loads]).buckling_factor)
        lumped.append(bow.solve(loads + bow.weight / 3).buckling_factor)
    assert found.demand == approx(min(factors), rel=1e-6)
    assert min(lumped) == approx(1.97, abs=0.01)  # with all the weight on the lower joints
    assert not found


def test_a_crowd_on_half_a_bowstring_bends_its_posts():
    bow = Bowstring(
        span=24, height=4, panels=8, width=0.4, top_depth=0.5, bottom_depth=0.4, post_depth=0.2,
        diagonals=False,
    )  # fmt: skip
    even = design_girder(bow, deck_load=2.2 * tf, convoys=[], limits=LIMITS)
    found = design_girder(bow, deck_load=1 * tf, crowd=1.2 * tf, convoys=[], limits=LIMITS)
    half = girder_forces(bow, (3 + 3.6 * np.array([1, 1, 1, 1, 0, 0, 0])) * tf)
    assert used(even.parts["posts"].section, *half["posts"]) == approx(1.54, abs=0.03)
    for name, part in found.parts.items():
        assert used(part.section, *half[name]) <= part.utilisation <= 1
    assert found.reaction == approx(even.reaction)


def test_no_pattern_of_crowd_beside_an_axle_is_worse_for_a_ladder():
    ladder = Vierendeel(
        span=12, height=2.4, panels=4, width=0.5, top_depth=0.5, bottom_depth=0.7, post_depth=0.5
    )
    found = design_girder(ladder, deck_load=1e4, crowd=1e4, convoys=Convoy([8e4]), limits=LIMITS)
    worst = dict.fromkeys(found.parts, 0)
    for axle, *crowd in itertools.product(range(2), *[(0, 1)] * 3):  # the rest are mirror images
        forces = girder_forces(ladder, 3e4 * (1 + np.array(crowd)) + 8e4 * np.eye(3)[axle])
        for name, part in found.parts.items():
            worst[name] = max(worst[name], used(part.section, *forces[name]))
    assert worst == approx({name: part.utilisation for name, part in found.parts.items()}, rel=0.01)


def test_an_arch_is_stiff_for_the_cold_and_soft_for_buckling():
    bridge = arch_bridges.ArchBridge(40, 4, crown=0.2, springing=0.2, hinges=2)
    thrust = 15 / 8 * 2.4e-4 * 300_000 * kgf_cm2 * 0.2**3 / 12 / 4**2
    found = arch_bridges.design(bridge, limits=LIMITS)
    assert found.stations[-1].warming_moment == approx(-4 * thrust, rel=0.02)
    soft = replace(bridge, greatest_modulus=bridge.modulus)
    assert found.buckling_factor == approx(soft.buckling_factor())


@pytest.mark.parametrize("hinges", [0, 3])
def test_no_place_of_the_traffic_in_any_season_is_worse_for_an_arch(hinges):
    bridge = arch_bridges.ArchBridge(20, 4, crown=0.4, springing=0.6, deck=1e4, hinges=hinges)
    found = arch_bridges.design(
        bridge, limits=LIMITS, crowd=6e3, convoy=Convoy([5e4]), shrinkage=1e-4
    )
    x, arch = np.array([station.x for station in found.stations]), bridge.arch

    def effects(*loads, **strains):
        response = arch.solve(loads, **strains)
        return np.array([response.moment(x), response.axial(x)])

    live = [effects(Point(place, 5e4)) for place in np.arange(0.5, 20, 0.5)]
    live += [effects(Uniform(6e3, *part)) for a in range(2, 20, 2) for part in ((0, a), (a, 20))]
    strains = [effects(warming=t, shrinkage=s) for t in (-20, 20) for s in (0, 1e-4)]
    cases = effects(*bridge.dead_loads()) + np.array([a + b for a in live for b in strains])
    for k, station in enumerate(found.stations):
        stresses = station.stresses.section.stresses(*cases[..., k].T)
        assert stresses.concrete.max() <= 1.002 * station.checks["Concrete"].demand
        assert abs(stresses.steel).max() <= 1.01 * station.checks["Steel"].demand


def test_an_abutment_is_a_block_on_springs_that_cannot_pull():
    found = abutments.stability(
        base=4, loads=Point(1.5, 3e5), thrust=2e5, thrust_height=2.5, back_height=2,
        back_pressure=2e4,
    )  # fmt: skip
    from_toe = 4 - (3e5 * 1.5 + 2e5 * 2.5 - 4e4 * 1) / 3e5
    assert found.pressures == approx((0, 2 * 3e5 / (3 * from_toe)))
    assert "soil behind" in found.check(allowable_pressure=3e5, friction=0.6).not_checked[-1]
