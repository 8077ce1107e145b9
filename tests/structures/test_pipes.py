import re

import numpy as np
import pytest

from handbook import InputError
from handbook.statics.frames import Frame, Member, MemberLoad, NodeLoad
from handbook.structures import culverts, pipes, tunnels
from handbook.units import cm, kgf, tf

STIFF = {"stiffness": 1e9, "axial_stiffness": 1e15}
BANK = {"span": 3, "height": 2, "thickness": 0.25, "cover": 2, "unit_weight": 18e3}
GROUND = {"rise": 4, "unit_weight": 18e3}


def chain(points, supports, closed):
    names = [str(k) for k in range(len(points))]
    pairs = list(zip(names, names[1:] + names[:closed], strict=False))
    members = [Member(*pair, **STIFF) for pair in pairs]
    return Frame(nodes=dict(zip(names, points, strict=True)), members=members, supports=supports)


def earth(frame, vertical, sideways):
    """Pressures, as functions of y, on members that run clockwise."""
    for member in frame.members:
        start, end = np.array(frame.nodes[member.start]), np.array(frame.nodes[member.end])
        (dx, dy), y = (end - start) / np.hypot(*(end - start)), (start[1] + end[1]) / 2
        yield MemberLoad(member.start, member.end, down=vertical(y) * dx, right=sideways(y) * dy)


@pytest.mark.parametrize("side_ratio", [None, 0, 0.4])
def test_a_ring_agrees_with_a_polygonal_frame(side_ratio):
    angles = np.arange(72) * np.pi / 36
    frame = chain(np.c_[np.sin(angles), np.cos(angles)], {"36": "fixed"}, closed=True)
    if side_ratio is None:
        ring, loads = pipes.crushed_ring(diameter=2, load=10), NodeLoad("0", down=10)
    else:
        ring = pipes.buried_ring(diameter=2, load=10, side_ratio=side_ratio)
        loads = earth(frame, lambda y: 5, lambda y: 5 * side_ratio)
    forces = frame.solve(loads).forces
    assert [f.moment(0) for f in forces] == pytest.approx(ring.moment(angles), abs=0.01)
    assert [f.axial() for f in forces] == pytest.approx(ring.axial(angles + np.pi / 72), abs=0.01)


def test_hoops_and_wall_each_balance_the_water_on_a_diameter():
    pipe = pipes.pressure_pipe(diameter=0.6, pressure=30 * tf)
    assert 2 * pipe.steel * 1000 * kgf / cm**2 == pytest.approx(18 * tf)
    assert 2 * (pipe.thickness + 15 * pipe.steel) * 12 * kgf / cm**2 == pytest.approx(18 * tf)


def test_the_bore_takes_more_than_the_mean_tension():
    main = {"diameter": 0.6, "pressure": 30 * tf}
    by_rule = pipes.pressure_pipe(**main)
    assert not by_rule.checks
    enough = pipes.pressure_pipe(**main, thickness=by_rule.uncracked_thickness)
    assert enough.checks.utilisation == pytest.approx(1)
    # Lamé's stress is A (1 + b²/r²); across the wall it must balance the water.
    outer = 0.3 + enough.thickness + 15 * enough.steel
    mean = enough.checks.governing.demand / (1 + outer**2 / 0.09) * (1 + outer / 0.3)
    assert mean * (outer - 0.3) == pytest.approx(enough.tension)


def test_no_wall_holds_a_pressure_above_its_tensile_strength():
    pipe = pipes.pressure_pipe(diameter=0.6, pressure=15 * kgf / cm**2)
    assert pipe.checks.governing.demand > 21 * kgf / cm**2
    assert "No thickness will do" in str(pipe)


def test_a_wheel_with_no_cover_presses_on_its_own_patch():
    assert pipes.roof_pressure(cover=0, unit_weight=18e3, wheel=900) == pytest.approx(1e4)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: pipes.pressure_pipe(diameter=1, pressure=-1e5), "pressure"),
        (lambda: pipes.pressure_pipe(diameter=1, pressure=1e5, steel_limit=1e7), "steel_limit"),
        (lambda: pipes.roof_pressure(cover=-1, unit_weight=18e3), "cover"),
        (lambda: pipes.buried_ring(diameter=1, load=1, side_ratio=-1), "side_ratio"),
        (lambda: culverts.box(**BANK | {"thickness": 25}, side_ratio=0), "thickness"),
        (lambda: culverts.box(**BANK, side_ratio=0).roof.moment(1.5), "share"),
        (lambda: tunnels.geostatic_arch(cover=0, friction_angle=0, **GROUND), "cover"),
        (lambda: tunnels.ellipse_ratio(30), "deg"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(InputError, match=words):
        call()


@pytest.mark.parametrize("pressure", [3e4, 1e5, 3e5, 7e5, 1.1e6])
def test_the_thickness_that_a_pipe_asks_for_passes(pressure):
    asked = re.search(
        r"needs ([\d.]+) cm", str(pipes.pressure_pipe(diameter=0.6, pressure=pressure))
    )
    assert pipes.pressure_pipe(
        diameter=0.6, pressure=pressure, thickness=float(asked[1]) / 100
    ).checks


def test_a_pipe_says_that_it_counts_on_rich_mortar():
    main = {"diameter": 1, "pressure": 1.5e5, "thickness": 0.07}
    assert "12 kgf/cm²" in pipes.pressure_pipe(**main).not_checked[0]
    assert not pipes.pressure_pipe(**main, concrete_tension=8 * kgf / cm**2)
