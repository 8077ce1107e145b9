import numpy as np
import pytest

from handbook import InputError
from handbook.statics import base_pressure


def oblong(along=3.0, across=2.0, axial=600e3, moment=0.0):
    return base_pressure.rectangle(
        side_along_eccentricity=along, side_across_eccentricity=across, axial=axial, moment=moment
    )


@pytest.mark.parametrize("offset", [0, 0.2, -0.5, 0.51, 0.9, -1.2, 1.4])
@pytest.mark.parametrize("inner", [None, 0.0, 1.0, 2.7])
def test_the_pressure_balances_the_load(inner, offset):
    x = (np.arange(60_000) + 0.5) / 20_000 - 1.5
    if inner is None:
        found, width = oblong(moment=600e3 * offset), 2.0
    else:
        found = base_pressure.ring(
            outer_diameter=3, inner_diameter=inner, axial=600e3, moment=600e3 * offset
        )
        width = 2 * (np.sqrt(1.5**2 - x**2) - np.sqrt(np.maximum(inner**2 / 4 - x**2, 0)))
    forces = found.at(x) * width / 20_000
    assert forces.min() >= 0
    assert forces.sum() == pytest.approx(600e3, rel=1e-4)
    assert forces @ x / 600e3 == pytest.approx(offset, abs=1e-4)
    assert found.lifts_off == (abs(offset) > found.kern)


def test_half_a_circle_bears_at_three_pi_sixteenths_of_the_radius():
    found = base_pressure.circle(diameter=2, axial=1e3, moment=1e3 * 3 * np.pi / 16)
    assert (found.contact_length, found.greatest, found.kern) == pytest.approx((1, 1500, 0.25))


def test_the_axes_of_an_oblong_cannot_be_swapped_unawares():
    assert oblong(3, 2, moment=240e3).greatest == pytest.approx(180e3)
    assert oblong(2, 3, moment=240e3).greatest == pytest.approx(2 * 600e3 / (1.8 * 3))
    with pytest.raises(TypeError):
        base_pressure.rectangle(3, 2, axial=600e3, moment=240e3)
    with pytest.raises(TypeError):
        base_pressure.rectangle(length=3, width=2, axial=600e3, moment=240e3)


@pytest.mark.parametrize("moment", [900e3, -900e3, 2e6])
def test_a_resultant_outside_the_base_is_refused(moment):
    with pytest.raises(InputError, match="outside the base"):
        oblong(moment=moment)
    with pytest.raises(InputError, match="outside the base"):
        base_pressure.circle(diameter=3, axial=600e3, moment=moment)


def test_other_refusals_name_their_cause():
    with pytest.raises(InputError, match="cannot hold a base down"):
        oblong(axial=0)
    with pytest.raises(InputError, match="inner_diameter"):
        base_pressure.ring(outer_diameter=2, inner_diameter=2, axial=1, moment=0)
    with pytest.raises(InputError, match="point of the base"):
        oblong().at(2)


@pytest.mark.parametrize("offsets", [(0.1, 0.1), (0.9, 0), (-0.6, 0.4), (0.2, -0.8), (1.2, 0.7)])
def test_a_biaxial_base_balances_its_load(offsets):
    moment, cross = 1e5 * np.array(offsets)
    base = base_pressure.biaxial(length=3, width=2, axial=1e5, moment=moment, cross_moment=cross)
    middles = (np.arange(400) + 0.5) / 400 - 0.5
    x, y = np.meshgrid(3 * middles, 2 * middles)
    forces = base.at(x, y) * 6 / x.size
    sums = [forces.sum(), (forces * x).sum(), (forces * y).sum()]
    assert sums == pytest.approx([1e5, moment, cross], rel=1e-3, abs=1)
    assert base.contact_share == pytest.approx((forces > 0).mean(), abs=3e-3)


@pytest.mark.parametrize("gap", [0.3, 1e-3])
def test_a_load_near_a_corner_stands_on_a_tetrahedron(gap):
    base = base_pressure.biaxial(length=2, width=2, axial=1, moment=1 - gap, cross_moment=gap - 1)
    assert base.greatest == pytest.approx(6 / (4 * gap) ** 2)
    assert "lifts" in str(base)
