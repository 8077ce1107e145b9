import numpy as np
import pytest

from handbook.concrete import combined, rules
from handbook.statics.frames import Frame, Member, MemberLoad
from handbook.structures import culverts, strips

STIFF = {"stiffness": 1e9, "axial_stiffness": 1e15}
BANK = {"span": 3, "height": 2, "thickness": 0.25, "cover": 2, "unit_weight": 18e3}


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


def test_a_box_agrees_with_a_frame():
    box = culverts.box(**BANK, side_ratio=0.5, wheel=6e4, concrete_weight=25e3)
    n = 16
    heights = np.linspace(0, 2, n + 1)
    points = [(0, y) for y in heights] + [(3, y) for y in heights[::-1]]
    frame = chain(points, {"0": "pinned", str(2 * n + 1): "roller"}, closed=True)
    top, own = 36e3 + 6e4 / 4.3**2, 0.25 * 25e3
    bottom = top + own * 10 / 3
    loads = [*earth(frame, lambda y: top if y else bottom, lambda y: 9e3 * (4.125 - y))]
    found = frame.solve(loads + [MemberLoad(m.start, m.end, down=own) for m in frame.members])
    assert found.reactions["0"].up == pytest.approx(0, abs=1)
    at = [0, 0.3, 0.5]
    for side, forces in ((box.roof, found.forces[n]), (box.floor, found.forces[-1])):
        assert side.moment(at) == pytest.approx(forces.moment(at), abs=5)
        assert side.axial(at) == pytest.approx(forces.axial(at), rel=1e-3)
    down = 1 - heights[:-1] / 2
    assert box.wall.moment(down) == pytest.approx([f.moment(0) for f in found.forces[:n]], abs=5)
    assert box.wall.axial(down) == pytest.approx([f.axial(0) for f in found.forces[:n]], rel=1e-3)


@pytest.mark.parametrize(("cover", "on_a_metre"), [(0, 6e4), (0.6, 4e4)])
def test_a_wheel_near_the_roof_weighs_only_itself(cover, on_a_metre):
    site = BANK | {"cover": cover, "side_ratio": 0, "concrete_weight": 0}
    bare, box = (culverts.box(**site, wheel=wheel) for wheel in (0, 6e4))
    assert 2 * (box.wall.axial(0) - bare.wall.axial(0)) == pytest.approx(on_a_metre)
    half = 0.15 + cover
    points = [(0, 0), (0, 2), (1.5 - half, 2), (1.5 + half, 2), (3, 2), (3, 0)]
    frame = chain(points, {"0": "pinned", "5": "roller"}, closed=True)
    loads = [
        MemberLoad("2", "3", down=on_a_metre / 2 / half),
        MemberLoad("5", "0", down=-on_a_metre / 3),
    ]
    forces = frame.solve(loads).forces
    added = box.roof.moment([0, 0.5]) - bare.roof.moment([0, 0.5])
    assert added == pytest.approx([forces[1].moment(0), forces[2].moment(0.5)], abs=1)


def test_a_culvert_reinforced_for_its_dry_case_fails_when_it_runs_full():
    limits = rules.Limits(concrete=6e6, steel=100e6)
    floor = culverts.box(**BANK, side_ratio=0.3, wheel=6e4).floor
    loads = {"axial": floor.axial(0.5), "moment": floor.moment(0.5)}
    area = combined.exact_steel(1, 0.25, cover=0.033, **loads, concrete_limit=6e6, steel_limit=1e8)
    bars = {"steel": area, "top_steel": area, "bar_diameter": 0.016, "top_bar_diameter": 0.016}
    slab = strips.Strip(thickness=0.25, cover=0.025, **bars)
    culvert = culverts.Culvert(span=3, height=2, slab=slab)
    bank = {"cover": 2, "unit_weight": 18e3, "side_ratio": 0.3, "wheel": 6e4}
    found = culverts.check(culvert, **bank, limits=limits).checks["Floor: steel"]
    assert found.case == "wheel + running full"
    assert 1.05 < found.utilisation < 1.3
