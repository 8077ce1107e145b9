"""Each kind of masonry structure against another model: a linear programme, or plain statics."""

import itertools
import math

import numpy as np
import pytest

from handbook import masonry
from handbook.chapters.studies.buttresses_and_walls.figures import flying_buttress
from handbook.masonry import Arch, Assembly, builders
from handbook.masonry.dispersion import Dispersion
from handbook.masonry.passive import PassiveResistance, resisted_collapse
from handbook.masonry.traffic import drive_across
from handbook.statics import Convoy
from handbook.units import MPa, deg, kN
from tests.masonry.second_model import Blocks

WEIGHT, SIDEWAYS = [masonry.SelfWeight()], [masonry.HorizontalAcceleration(1.0)]
STONE = {"unit_weight": 20 * kN}
FILL = masonry.Fill(0.5, 18 * kN)
SOIL = PassiveResistance(FILL, coefficient=1)


def segment(span, rise, thickness, voussoirs=40, **stone):
    angle = 2 * math.atan(2 * rise / span)
    return Arch.circular(span / 2 / math.sin(angle), thickness, angle, voussoirs, **STONE, **stone)


def stands(structure):
    return masonry.rupture_coefficient(structure, WEIGHT).factor > 0


def test_the_fill_over_a_pier_pushes_equally_on_both_spans():
    arch = segment(10, 4, 0.7, 20, friction=0.6)
    bridge = builders.viaduct([arch, arch], pier_height=15, pier_thickness=1.4)
    found = resisted_collapse(bridge, [*WEIGHT, FILL], masonry.PointLoad(0.3, 300 * kN), SOIL)

    model, road, helps, pushes = Blocks(bridge, 0.6), 5.2, [], []
    for span, (k, ends) in itertools.product((0, 1), enumerate(itertools.pairwise(arch.extrados))):
        a, b = (road - end[1] for end in ends)
        pushes.append(18 * (a**2 - b**2) / 2)
        depth = 2 / 3 * (a**3 - b**3) / (a**2 - b**2)
        helps.append(model.force(20 * span + k, (0, road - depth), (pushes[-1], 0)))
    loads, each = (model.weight() + model.fill(road), model.axle(0.3, 300)), np.diag(pushes)
    in_sum, in_layers = [each[10:30].sum(axis=0)], each[10:20] + each[29:19:-1]
    assert model.factor(*loads, helps) == pytest.approx(1.600, abs=1e-3)
    assert found.factor == pytest.approx(model.factor(*loads, helps, in_layers), rel=1e-5)
    assert found.factor < model.factor(*loads, helps, in_sum) <= 0.967


def random_viaduct(draw, spans, **more):
    stone = {"friction": draw(0.5, 0.8)}
    arches = [
        segment(span, span * draw(0.2, 0.45), span * draw(0.08, 0.11), int(draw(6, 14)), **stone)
        for span in draw(4, 7, spans)
    ]
    sizes = {"pier_height": draw(2, 6), "pier_thickness": draw(1.6, 2)}
    return builders.viaduct(arches, **sizes, **more), arches


@pytest.mark.parametrize("seed", range(6))
def test_the_fill_between_unequal_spans_is_in_equilibrium(seed):
    bridge, _ = random_viaduct(np.random.default_rng(seed).uniform, 3, backing=0.8 * (seed % 2))
    dead, live = [*WEIGHT, FILL], [masonry.PointLoad(-0.7, 100 * kN)]
    found = resisted_collapse(bridge, dead, live, SOIL)
    assert found.factor >= masonry.collapse_load(bridge, dead, live).factor * (1 - 1e-5) > 0
    # Only the outermost pushes at each level have the embankment behind them.
    (x, y), back = found.points.T, bridge.ring.outer.ends
    higher = back[:, 1] > y[:, None]
    left, right = (
        (higher & (side * (back[:, 0] - x[:, None]) > 0)).any(axis=1) for side in (-1, 1)
    )
    inner = found.pushes * (left & right)
    assert np.abs(inner).sum() > kN
    assert (inner.sum(), inner @ y) == pytest.approx((0, 0), abs=1e-3)


@pytest.mark.parametrize("seed", range(6))
def test_viaducts_with_backing_or_parted_rings(seed):
    draw = np.random.default_rng(seed).uniform
    bridge, arches = random_viaduct(draw, 2, rings=1 + seed % 2, backing=0.8 * (seed % 3 == 0))
    model, x = Blocks(bridge, arches[0].friction[0]), draw(-1.5, 1.5)
    dead = model.weight() + model.fill(FILL.road_level(bridge))
    found = masonry.collapse_load(bridge, [*WEIGHT, FILL], [masonry.PointLoad(x, kN)])
    assert 0 < found.factor == pytest.approx(model.factor(dead, model.axle(x, 1)), rel=1e-4)


def test_a_dry_wall_and_a_flying_buttress():
    sizes = {"unit_length": 0.4, "unit_height": 0.175, "units": 3, "courses": 9}
    wall = builders.running_bond(**sizes, **STONE, friction=0.65)
    model = Blocks(wall, 0.65)
    assert masonry.collapse_load(wall, WEIGHT, SIDEWAYS).factor == pytest.approx(
        model.factor(model.weight(), model.weight(direction=(1, 0))), rel=1e-5
    )
    church = flying_buttress(4, 3, 0.5)
    model = Blocks(church, 0.5)
    vault, wind = (masonry.HorizontalLoad(-1, force) for force in (60 * kN, kN))
    push = model.force(1, (-1, 14), (1, 0))
    assert masonry.collapse_load(church, [*WEIGHT, vault], [wind]).factor == pytest.approx(
        model.factor(model.weight() + 60 * push, push), rel=1e-5
    )


def test_a_long_convoy_does_not_step_over_its_worst_place():
    arch, fill = segment(3, 0.6, 0.33, 15), masonry.Fill(0.25, 18 * kN)
    axles, spacings = np.array([200, 275, 200] + [150] * 24) * kN, [2.2] * 2 + [4.5, 3.6] * 12
    train = drive_across(arch, [*WEIGHT, fill], Convoy(axles, spacings))
    engine = drive_across(arch, [*WEIGHT, fill], Convoy(axles[:3], spacings[:2]))
    assert train.factor == pytest.approx(engine.factor)
    assert 0.89 < train.factor <= 0.894

    model = Blocks(builders.viaduct([arch]))  # its straight sides weigh a little less
    live = sum(model.axle(axle.x, axle.force / kN) for axle in train.loads)
    dead = model.weight() + model.fill(fill.road_level(arch))
    assert train.factor == pytest.approx(model.factor(dead, live), rel=0.01)


@pytest.mark.parametrize("seed", range(9))
def test_no_place_is_worse_than_the_worst_and_more_wagons_never_help(seed):
    draw = np.random.default_rng(seed).uniform
    bridge, arches = random_viaduct(draw, 1 + seed % 2)
    bridge = bridge.with_strength(8 * MPa) if seed % 2 else arches[0].with_strength(8 * MPa)
    fan = Dispersion(FILL, angle=draw(5, 35) * deg) if seed % 3 == 2 else None
    axles, spacings = draw(50, 200, 4) * kN, draw(1, 4, 3)

    def least(count, heads=None):
        convoy = Convoy(axles[:count], spacings[: count - 1])
        where = {"dispersion": fan, "heading": "left", "heads": heads}
        return drive_across(bridge, [*WEIGHT, FILL], convoy, **where).factor

    assert 0 < least(4) <= least(4, draw(-12, 10, 150)) * (1 + 1e-4)
    spacings[-1] = 30  # so that the last axle cannot steady the bridge for the others
    assert least(4) <= least(3) * (1 + 1e-4)


SUPPORTS = {
    "buttresses": lambda arch, wide: builders.on_buttresses(arch, height=6, thickness=wide),
    "piers": lambda arch, wide: arch.on_piers(6, wide),
    "piers of one course": lambda arch, wide: arch.on_piers(6, wide, courses=1),
    "piers, then friction": lambda arch, wide: (
        arch.with_friction(None).on_piers(6, wide).with_friction(arch.friction[0])
    ),
}


@pytest.mark.parametrize("support", SUPPORTS.values(), ids=SUPPORTS)
def test_the_head_of_a_support_slides_on_the_bed_at_the_springing(support):
    arch = segment(10, 1.5, 0.6, friction=0.6)
    thrust, vertical = masonry.thrust_range(arch, WEIGHT).minimum.line.reactions[0]
    run, rise = arch.extrados[-1] - arch.intrados[-1]
    held = 0.6 * (vertical + 20 * kN * rise * (2.5 - run / 2))
    assert (thrust, held) == pytest.approx((73 * kN, 53 * kN), abs=0.6 * kN)
    assert not stands(support(arch, 2.5))

    enough = (thrust / 0.6 - vertical) / (20 * kN * rise) + run / 2
    assert [stands(support(arch, share * enough)) for share in (0.99, 1.01)] == [False, True]


def test_the_head_of_a_lined_pier_slides_too():
    arch, lining = segment(10, 1.5, 0.6, strength=5 * MPa), {"thickness": 0.1, "strength": 20 * MPa}
    before = arch.with_friction(0.6).on_piers(6, 3).with_lining(**lining)
    after = arch.on_piers(6, 3).with_lining(**lining)
    assert [stands(each) for each in (before, after.with_friction(0.6), after)] == [0, 0, 1]


@pytest.mark.parametrize("half_angle", [50 * deg, 90 * deg, 105 * deg])
def test_an_arch_on_buttresses_that_can_slide(half_angle):
    arch = Arch.circular(3, 0.9, half_angle, 12, **STONE, friction=0.7)
    built = builders.on_buttresses(arch, height=3, thickness=2.5)
    model = Blocks(built, 0.7)
    expected = model.factor(model.weight(), model.weight(direction=(1, 0)))
    assert 0 < masonry.collapse_load(built, WEIGHT, SIDEWAYS).factor == pytest.approx(expected)


@pytest.mark.parametrize("crack", [2, 4, 6])
def test_a_buttress_does_not_slide_down_its_crack(crack):
    arch = Arch.circular(5, 1, 90 * deg, 36, **STONE)
    least = masonry.thrust_range(arch, WEIGHT).minimum.line
    (thrust, vertical), seat = least.reactions[0], least.points[-1, 0] - 5
    # Moments about the toe, without the wedge.
    enough = np.roots([20 * kN * (3 - crack / 3), vertical, -vertical * seat - 6 * thrust]).max()
    for wide in (0.99 * enough, 1.01 * enough, 3, 5):
        sizes = {"height": 6, "thickness": wide, "crack": crack}
        assert stands(builders.on_buttresses(arch.with_friction(0.6), **sizes)) == (wide > enough)
        later = builders.on_buttresses(arch, **sizes).with_friction(0.6).with_strength(900 * MPa)
        assert stands(later) == (wide > enough)
        assert "sliding" not in masonry.rupture_coefficient(later, WEIGHT).not_checked


def test_a_cracked_buttress_slides_outward_without_its_wedge():
    arch = Arch.circular(1, 0.5, 90 * deg, 12, **STONE)
    built = builders.on_buttresses(arch, height=2, thickness=6, crack=(0, 1))
    rough = (built.contacts < 12).any(axis=1)
    built = built.with_friction(np.where(rough, math.inf, 0.3))
    pushed = masonry.collapse_load(built, WEIGHT, [masonry.HorizontalLoad(6, kN)])
    # The arch follows at about its least thrust.
    thrust, vertical = masonry.thrust_range(arch, WEIGHT).minimum.line.reactions[0]
    held = 0.3 * (20 * kN * (12 - 3) + vertical) - thrust
    assert pushed.factor * kN == pytest.approx(held, rel=0.02)


def between_walls(taper, lean=0.0, courses=1):
    """Blocks between two walls, wider below by `taper`, the whole turned through `lean`."""
    levels = np.linspace(0, 0.8, courses + 1)
    right = np.column_stack([0.8 - taper * levels, levels])
    wall = np.array([right[0], (2, 0), (2, 0.8), right[-1]])
    stones = [np.array([a, b, b * (-1, 1), a * (-1, 1)]) for a, b in itertools.pairwise(right)]
    spin = np.array([(math.cos(lean), math.sin(lean)), (-math.sin(lean), math.cos(lean))])
    polygons = [each @ spin for each in (wall * (-1, 1), wall, *stones)]
    return Assembly.from_polygons(polygons, [0, 1], unit_weight=22 * kN, friction=0.7)


@pytest.mark.parametrize(
    ("shape", "wedged"),
    [
        ((0.375,), "block 2"),
        ((0,), "block 2"),
        ((0.1, 20 * deg), "block 2"),
        ((0.2, 0, 2), "blocks 2 and 3"),
        ((0, 70 * deg), None),  # it lies on a slope of 20°
        ((-0.1,), None),  # a keystone
    ],
)
def test_a_result_says_when_blocks_stand_only_by_wedging(shape, wedged):
    found = masonry.rupture_coefficient(between_walls(*shape), WEIGHT)
    assert ("only if wedged" in found.message) == bool(wedged)
    assert (f"whether anything wedges {wedged} in place" in found.not_checked) == bool(wedged)


@pytest.mark.parametrize(("splay", "wedged"), [(0.9, True), (1, True), (1.2, False)])
def test_a_flat_arch_needs_joints_that_close_in_below(splay, wedged):
    x = np.linspace(-1, 1, 6)
    flat = Arch.from_joints(np.c_[x, 0 * x], np.c_[splay * x, 0 * x + 0.4], **STONE, friction=0.6)
    assert ("only if wedged" in masonry.rupture_coefficient(flat, WEIGHT).message) == wedged
