"""Delbecq's pairs of contacts, against the cone programme, a linear programme and closed forms."""

import itertools
import math

import numpy as np
import pytest
from scipy.optimize import linprog

from handbook import InputError, masonry
from handbook.masonry import domains
from handbook.units import deg, kN
from tests.masonry.random_arches import random_arch, random_loads

WEIGHT = [masonry.SelfWeight()]
LOADS = [*WEIGHT, masonry.PointLoad(-2, 60 * kN)]


def ring(thickness=1.0, half_angle=60, voussoirs=40, **material):
    return masonry.Arch.circular(
        5, thickness, half_angle * deg, voussoirs, unit_weight=20 * kN, **material
    )


def random_case(seed):
    arch = random_arch(seed, voussoirs=6 + 2 * (seed % 31))
    dead, live = random_loads(seed, arch)
    return arch.with_strength(math.inf).with_friction(None), [*dead, *live]


@pytest.mark.parametrize("seed", range(100))
def test_pairs_agree_with_the_cone_programme(seed):
    arch, loads = random_case(seed)
    domain, cone = domains.internal_lines(arch, loads), masonry.thrust_range(arch, loads)
    assert domain.exists == cone.exists
    for end in ("minimum", "maximum") if cone.exists else ():
        ours, theirs = getattr(domain, end), getattr(cone, end)
        assert ours.thrust == pytest.approx(theirs.thrust, rel=1e-5, abs=1e-6 * arch.weight)
        if ours.line and ours.thrust:
            assert ours.line.admissible
            assert len(ours.contacts) >= 3


@pytest.mark.parametrize("seed", range(30))
def test_a_slice_agrees_with_a_linear_programme(seed):
    arch, loads = random_case(seed)
    z, unit = arch.crown_thickness * (seed % 7 - 3) / 6, arch.weight

    def room(thrust, vertical):
        forces = masonry.thrust_line(arch, loads, z=z, thrust=thrust, vertical=vertical).joints
        turning = 2 * forces.moment / arch.thickness
        return np.concatenate([forces.normal + turning, forces.normal - turning]) / unit

    rest = room(0, 0)
    rows = np.column_stack([rest - room(unit, 0), rest - room(0, unit)])
    lines = domains.internal_lines(arch, loads).through(z)
    for sign, end in ((1, lines.minimum), (-1, lines.maximum)):
        best = linprog([sign, 0], rows, rest, bounds=[(0, None), (None, None)])
        assert lines.exists == (best.status != 2)
        if end:
            expected = best.x[0] if best.success else math.inf
            assert end.thrust / unit == pytest.approx(expected, rel=1e-6, abs=1e-8)


def test_greatest_thrust_is_a_hyperbola_so_the_domain_is_not_convex():
    domain, angle = domains.internal_lines(ring(), WEIGHT), 60 * deg
    weight, first_moment = 20 * kN * angle * 5.5, 20 * kN * (6**3 - 5**3) / 3 * 0.5
    moment = weight * 6 * math.sin(angle) - first_moment
    low, middle, high = (domain.through(z).maximum.thrust for z in (-0.5, 0, 0.5))
    assert [low, middle, high] == pytest.approx([moment / 2, moment / 2.5, moment / 3])
    assert middle < (low + high) / 2


def test_outlines_and_ranges_are_the_edge_of_the_admissible_lines():
    arch = ring(0.6)
    domain = domains.internal_lines(arch, LOADS)
    middle = np.mean(domain.z_range)
    lines = domain.through(middle)

    def fits(thrust, vertical):
        line = masonry.thrust_line(arch, LOADS, z=middle, thrust=thrust, vertical=vertical)
        return line.admissible

    corners = lines.outline()
    assert len(corners) >= 3
    for corner in corners:
        assert fits(*corner)
        assert not fits(*(corner + 0.01 * (corner - corners.mean(axis=0))))
    thrust = corners[:, 0].mean()
    low, high = lines.vertical_range(thrust)
    assert [fits(thrust, v) for v in (low - 9, low, high, high + 9)] == [False, True, True, False]
    assert lines.vertical_range(2 * thrust) is None
    bottom, top = domain.z_range
    assert domain.through(bottom + 1e-4).exists
    assert not domain.through(bottom - 1e-4).exists
    for z, thrust in domain.outline()[::7]:
        if bottom + 1e-6 < z < top - 1e-6:
            ends = domain.through(z).minimum, domain.through(z).maximum
            assert min(abs(end.thrust - thrust) for end in ends) < 1e-3


def test_the_tightest_pairs_are_the_extreme_lines():
    lines = domains.internal_lines(ring(voussoirs=8), LOADS).through(0.1)
    ends = itertools.product((0, 1, 2, 3, 5, 6, 7, 8), ("intrados", "extrados"))
    pairs = [lines.pair(*two) for two in itertools.combinations(ends, 2)]
    thrusts = {b: [p.line.thrust for p in pairs if p.bounds == b] for b in ("minimum", "maximum")}
    assert max(thrusts["minimum"]) == pytest.approx(lines.minimum.thrust)
    assert min(thrusts["maximum"]) == pytest.approx(lines.maximum.thrust)
    assert lines.pair((0, "intrados"), (8, "extrados")).bounds is None


@pytest.mark.parametrize(("loads", "touches"), [(WEIGHT, 5), (LOADS, 4)])
def test_the_domain_closes_at_the_least_thickness(loads, touches):
    scale, arch = 0.5, ring(half_angle=80)
    for step in 0.5 ** np.arange(2, 32):
        scale += -step if domains.internal_lines(arch.thickened(scale), loads).exists else step
    assert scale == pytest.approx(masonry.minimum_thickness(arch, loads).thickness, rel=1e-5)
    last = domains.internal_lines(arch.thickened(scale + 1e-8), loads)
    assert last.minimum.thrust == pytest.approx(last.maximum.thrust)
    faces = [contact.face for contact in last.minimum.contacts]
    assert len(faces) == touches
    assert all(one != other for one, other in itertools.pairwise(faces))


def test_an_arch_that_cannot_stand():
    domain = domains.internal_lines(ring(0.2, 90), WEIGHT)
    assert (domain.exists, domain.z_range, domain.through(0).exists) == (False, None, False)
    assert domain.outline().shape == domain.through(0).outline().shape == (0, 2)
    assert "certainly unstable" in str(domain)


def test_an_arch_that_cannot_fall():
    domain = domains.internal_lines(ring(1.0, 25), LOADS)
    assert (domain.maximum.thrust, domain.maximum.line) == (math.inf, None)
    assert domain.outline(ceiling=900 * kN)[:, 1].max() == pytest.approx(900 * kN)
    assert domain.through(-0.4).outline(ceiling=900 * kN)[:, 0].max() == pytest.approx(900 * kN)
    with pytest.raises(InputError, match="ceiling"):
        domain.outline()


def test_strength_and_friction_are_ignored():
    weak = domains.internal_lines(ring(strength=2e4, friction=0.01), LOADS)
    assert weak.minimum.thrust == domains.internal_lines(ring(), LOADS).minimum.thrust


def test_compressive_range_ends_where_a_joint_unloads():
    for vertical in domains.compressive_range(ring(), LOADS, thrust=50 * kN):
        line = masonry.thrust_line(ring(), LOADS, thrust=50 * kN, vertical=vertical)
        assert line.joints.normal.min() == pytest.approx(0, abs=1e-6)
    assert domains.compressive_range(ring(), LOADS, thrust=-1 * kN) is None


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda _: domains.internal_lines(ring(voussoirs=502), WEIGHT), "at most 501"),
        (lambda domain: domain.through(0.6), "ends of the crown joint"),
        (lambda domain: domain.through(0).pair((3, "intrados"), (3, "intrados")), "different"),
        (lambda domain: domain.through(0).pair((20, "extrados"), (20, "intrados")), "in line"),
        (lambda domain: domain.through(0).pair((41, "intrados"), (3, "intrados")), "joint of"),
        (lambda domain: domain.through(0).pair((1, "intrados"), (3, "top")), "face of second"),
        (lambda domain: domain.through(0).pair(1, 3), "joint, face"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(InputError, match=words):
        call(domains.internal_lines(ring(), WEIGHT))
