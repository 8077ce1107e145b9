import numpy as np
import pytest

from handbook.structures import earth_pressure, tunnels
from handbook.units import deg

GROUND = {"rise": 4, "unit_weight": 18e3}


@pytest.mark.parametrize(("cover", "angle"), [(0.5, 0), (2, 30), (40, 40)])
def test_the_geostatic_arch_has_no_moment(cover, angle):
    arch = tunnels.geostatic_arch(cover=cover, friction_angle=angle * deg, **GROUND)
    x, y, ratio = arch.x, arch.y, earth_pressure.rankine(angle * deg) if angle else 1
    pressure = 18e3 * (cover + 4 - y)
    moment = np.trapezoid(pressure * (x[-1] - x), x) - np.trapezoid(ratio * pressure * y, y)
    assert moment == pytest.approx(arch.crown_thrust * 4, rel=1e-4)
    assert np.trapezoid(pressure, x) == pytest.approx(arch.springing_thrust, rel=1e-4)
    for k in (60, 120, 170):
        p, u, v = pressure[: k + 1], x[: k + 1], y[: k + 1]
        moment = np.trapezoid(p * (u[-1] - u), u) - np.trapezoid(ratio * p * (v - v[-1]), v)
        assert moment == pytest.approx(arch.crown_thrust * (4 - v[-1]), rel=1e-3)
    assert x[1] ** 2 / (2 * (4 - y[1])) == pytest.approx(arch.crown_radius, rel=1e-3)
    assert y[-2] ** 2 / (2 * (x[-1] - x[-2])) == pytest.approx(arch.springing_radius, rel=1e-2)


def test_a_deep_arch_is_the_ellipse():
    arch = tunnels.geostatic_arch(cover=1e6, friction_angle=30 * deg, **GROUND)
    assert tunnels.ellipse_ratio(30 * deg) == pytest.approx(np.tan(30 * deg))
    assert np.hypot(arch.x / np.tan(30 * deg), arch.y) == pytest.approx(4, rel=1e-5)
