from dataclasses import replace

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete.rules import Limits
from handbook.statics import ElasticArch, Uniform
from handbook.structures import roof_loads, roofs
from handbook.units import cm, deg, kgf

LIMITS = Limits(concrete=45 * kgf / cm**2, steel=1200 * kgf / cm**2)
SIZES = {"spacing": 4, "width": 0.25, "depth": 0.6, "covering": 140 * kgf}


def portal(**changes):
    return roofs.portal(**{"span": 10, "eaves": 4, "pitch": 30 * deg} | SIZES | changes)


def vault(**changes):
    return roofs.tied_vault(**{"span": 18, "rise": 3, "tie_diameter": 0.05} | SIZES | changes)


@pytest.mark.parametrize("roof", [portal(), portal(hinges=3, pitch=50 * deg), vault()])
@pytest.mark.parametrize("case", ["snow on the left", "half snow, wind from the right"])
def test_equilibrium(roof, case):
    right, down = roof.loads(case).T
    x, y = (roof.points[1:] + roof.points[:-1]).T / 2
    near, far = roof.solve(case).reactions.values()
    assert near.up + far.up == pytest.approx(down.sum())
    assert near.right + far.right == pytest.approx(-right.sum(), abs=1e-3)
    assert far.up * roof.span == pytest.approx(down @ x + right @ y)


def test_loads_follow_the_circular():
    roof, height = portal(), 5 * np.tan(30 * deg)
    dead = roof.loads("dead load")
    assert dead.sum() / kgf == pytest.approx(375 * 8 + (375 + 560) * 10 / np.cos(30 * deg))
    slope, wall = 150 * np.sin(np.radians([40, 100])) ** 2
    extra = (roof.loads("half snow, wind from the left") - dead) / (4 * kgf)
    expected = [(4 * wall, 0), (slope * height, 5 * (slope + 30)), (0, 5 * 30), (0, 0)]
    assert extra == pytest.approx(np.array(expected))
    mirrored = roof.loads("wind from the right")[::-1] * [-1, 1]
    assert mirrored == pytest.approx(roof.loads("wind from the left"))


def test_three_hinges_give_the_thrust_of_statics():
    roof = portal(hinges=3)
    thrust = roof.loads("snow")[1, 1] * 2.5 / roof.points[2, 1]
    assert roof.solve("snow").forces[0].moment(1) == pytest.approx(-4 * thrust)


def test_snow_on_half_a_vault_matches_the_arch_solver():
    roof = vault()
    rib, tie = roof.frame.members[0], roof.frame.members[-1]
    arch = ElasticArch(
        18, 3, hinges=2, stiffness=rib.stiffness, axial_stiffness=rib.axial_stiffness,
        tie_stiffness=tie.axial_stiffness,
    ).solve(Uniform(240 * kgf, 0, 9))  # fmt: skip
    snow, dead = roof.solve("snow on the left").forces, roof.solve("dead load").forces
    assert dead[-1].axial() - snow[-1].axial() == pytest.approx(arch.thrust, rel=0.002)
    assert snow[4].moment(0) - dead[4].moment(0) == pytest.approx(arch.moment(4.5), rel=0.005)


@pytest.mark.parametrize("roof", [portal(), vault()])
def test_the_bars_carry_every_case(roof):
    found = roofs.design(roof, limits=LIMITS)
    assert found.checks
    at = np.linspace(0, 1, 7)
    for case in roofs.CASES:
        forces = roof.solve(case).forces[1]
        stresses = found.parts[-1].section.stresses(forces.moment(at), forces.axial(at))
        assert np.max(stresses.concrete) <= LIMITS.concrete


def test_a_weak_frame_or_tie_fails():
    assert not roofs.design(portal(depth=0.3), limits=LIMITS).checks
    assert not roofs.design(vault(tie_diameter=0.03), limits=LIMITS).checks["Tie"]


def test_the_crank_balances_its_bars():
    beam = roofs.cranked_beam(
        span=6, pitch=30 * deg, line_load=1e4, width=0.2, depth=0.55, limits=LIMITS
    )
    assert beam.tension * beam.design.lever_arm == pytest.approx(1e4 * 36 / 8)
    assert beam.force == pytest.approx(beam.tension)  # an equilateral triangle of forces
    assert beam.stirrups * 2 * np.pi * 0.004**2 * LIMITS.steel >= beam.force
    assert roofs.crank_force(tension=5, turn=0) == 0
    assert roofs.crank_force(tension=5, turn=np.pi) == pytest.approx(10)


def test_weather_and_coverings():
    assert roof_loads.wind_pressure(80 * deg) == pytest.approx(150 * kgf)
    assert roof_loads.wind_pressure(-30 * deg) == 0
    assert roof_loads.snow_load(45 * deg, depth=0.6) == pytest.approx(120 * kgf)
    assert roof_loads.snow_load(-46 * deg) == 0
    assert roof_loads.exposed_wind(height=4.5, length=45) / kgf == pytest.approx(333 / 4)
    assert roof_loads.exposed_wind(height=30, length=6) / kgf == pytest.approx(199)
    assert roof_loads.covering("ardoises") == roof_loads.covering("slates") == (30 * kgf, 35 * kgf)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: portal(pitch=30), "30 \\* deg"),
        (lambda: portal(hinges=1), "hinges"),
        (lambda: portal().solve("hail"), "case"),
        (lambda: vault(rise=0.1), "rise"),
        (lambda: vault(tie_diameter=40), "tie_diameter"),
        (lambda: vault(rise=9).solve("wind from the right", wind=1e4), "tie is compressed"),
        (lambda: roofs.design(portal(width=0.06), limits=LIMITS), "too narrow"),
        (lambda: roof_loads.exposed_wind(height=80, length=10), "table 60"),
        (lambda: roof_loads.covering("slate"), "slates"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.parametrize("verb", [roofs.check, roofs.design])
@pytest.mark.parametrize(("roof", "tie"), [(vault(), 0), (portal(), 0.05)])
def test_a_vault_without_a_tie_or_a_portal_with_one_is_refused(verb, roof, tie):
    with pytest.raises(InputError, match="tie_diameter"):
        verb(replace(roof, steel=4e-4, tie_diameter=tie), limits=LIMITS)


def test_a_compressed_tie_is_a_failed_check():
    light = vault(span=10, rise=5, spacing=6, width=0.2, depth=0.3, covering=200, tie_diameter=0.03)
    slack = roofs.check(replace(light, steel=6e-4), limits=LIMITS).checks["Slack tie"]
    assert not slack
    assert "wind" in slack.case
    calm = roofs.check(replace(light, steel=6e-4), limits=LIMITS, wind=1)
    assert "Slack tie" not in [check.name for check in calm.checks]
