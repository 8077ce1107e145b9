"""What must hold for any arch, on seeded random ones."""

import math

import numpy as np
import pytest

from handbook import masonry
from handbook.masonry.loads import resolve
from tests.masonry.random_arches import random_arch, random_loads

pytestmark = pytest.mark.parametrize("seed", range(40))


def factors(arch, dead, live):
    rupture = masonry.rupture_coefficient(arch, dead + live)
    return np.array([rupture.factor, masonry.collapse_load(arch, dead, live).factor])


def test_a_mirrored_load_gives_the_same_factors(seed):
    arch = random_arch(seed)
    mirrored = factors(arch, *random_loads(seed, arch, mirrored=True))
    assert mirrored == pytest.approx(factors(arch, *random_loads(seed, arch)), rel=1e-5)


@pytest.mark.parametrize("scale", [0.05, 1.5])
def test_scaling_lengths_and_strength_together_changes_no_factor(seed, scale):
    arch, model = random_arch(seed), random_arch(seed, scale=scale)
    scaled = factors(model, *random_loads(seed, model))
    assert scaled == pytest.approx(factors(arch, *random_loads(seed, arch)), rel=1e-5)


def test_more_joints_never_raise_a_factor(seed):
    coarse, fine = (random_arch(seed, voussoirs=n) for n in (12, 360))
    loads = random_loads(seed, coarse)
    assert (factors(fine, *loads) <= factors(coarse, *loads) * (1 + 1e-5)).all()


def test_more_strength_or_friction_never_lowers_a_factor(seed):
    arch = random_arch(seed)
    loads = random_loads(seed, arch)
    before = factors(arch, *loads)
    stronger = factors(arch.with_strength(2 * arch.strength), *loads)
    assert stronger[0] == pytest.approx(2 * before[0], rel=1e-5)
    assert stronger[1] >= before[1] * (1 - 1e-6)
    assert (factors(arch.with_friction(None), *loads) >= before * (1 - 1e-6)).all()


def assert_in_equilibrium_and_within_criteria(line, cases, factor=1.0):
    """Block by block, from the centres of pressure. `cases` are (loads, multiplier) pairs."""
    arch, forces = line.arch, line.resultants

    def with_moment(points, vectors):
        return np.column_stack(
            [vectors, points[:, 0] * vectors[:, 1] - points[:, 1] * vectors[:, 0]]
        )

    unbalanced = -np.diff(with_moment(line.points, forces), axis=0)
    for loads, multiplier in cases:
        applied = resolve(arch, loads)
        blocks = arch.ring.block_of_slice[applied.slices]
        np.add.at(unbalanced, blocks, multiplier * with_moment(applied.points, applied.vectors))
    size = np.abs(forces).max()
    assert np.abs(unbalanced).max() < 1e-8 * size * arch.span

    normal, half = line.joints.normal, arch.thickness / 2
    allowed = normal * half * (1 - factor * normal / (arch.strength * arch.thickness * arch.width))
    assert (np.abs(line.joints.moment) <= allowed + 2e-6 * size * half).all()
    assert (np.abs(line.joints.shear) / arch.friction <= normal + 2e-6 * size).all()


def test_every_line_is_in_equilibrium_and_meets_the_criteria(seed):
    arch = random_arch(seed)
    dead, live = random_loads(seed, arch)
    rupture = masonry.rupture_coefficient(arch, dead + live)
    collapse = masonry.collapse_load(arch, dead, live)
    lines = masonry.thrust_range(arch, dead + live)
    assert lines.exists == (rupture.factor >= 1)
    assert (rupture.line is None) == (rupture.factor == 0)
    if rupture.line:
        factor = rupture.factor if rupture.factor < math.inf else 1
        assert_in_equilibrium_and_within_criteria(rupture.line, [(dead + live, 1)], factor)
    if collapse.line:
        assert collapse.verdict == rupture.verdict
        assert_in_equilibrium_and_within_criteria(
            collapse.line, [(dead, 1), (live, collapse.factor)]
        )
    for end in (lines.minimum, lines.maximum):
        if end and end.line:
            assert_in_equilibrium_and_within_criteria(end.line, [(dead + live, 1)])


def test_virtual_work_gives_the_same_factor(seed):
    arch = random_arch(seed)
    dead, live = random_loads(seed, arch)
    rupture = masonry.rupture_coefficient(arch, dead + live)
    for result, held, raised in (
        (rupture, [], dead + live),
        (masonry.collapse_load(arch, dead, live), dead, live),
    ):
        if result.factor == math.inf:
            assert result.mechanism is None
            continue
        mechanism = result.mechanism
        last = arch.voussoirs
        travel = np.abs(mechanism.displacement(np.arange(last), arch.block_centroids)).max()
        right_support = mechanism.displacement(
            last, np.array([arch.intrados[-1], arch.extrados[-1]])
        )
        assert np.abs(right_support).max() < 1e-5 * travel
        if result.factor:
            by_work = (mechanism.dissipation - mechanism.work(held)) / mechanism.work(raised)
            assert by_work == pytest.approx(result.factor, rel=1e-5)
        else:
            assert mechanism.work(held or raised) > (mechanism.dissipation if held else 0)


def test_delbecqs_search_agrees_with_the_cone_programme(seed):
    arch = random_arch(seed, voussoirs=16).with_strength(5e6)
    dead, live = random_loads(seed, arch)
    exact = masonry.rupture_coefficient(arch, dead + live).factor
    assert masonry.search_internal_lines(arch, dead + live).factor == pytest.approx(exact, rel=2e-3)


def test_the_thinnest_arch_is_on_the_edge_of_standing(seed):
    arch = random_arch(seed, piers=False).with_friction(None)
    weight = [masonry.SelfWeight()]
    thinnest = masonry.minimum_thickness(arch, weight)
    assert thinnest.geometric_factor == pytest.approx(arch.crown_thickness / thinnest.thickness)
    assert masonry.thrust_range(thinnest.arch.thickened(1.001), weight).exists
    assert not masonry.thrust_range(thinnest.arch.thickened(0.999), weight).exists
