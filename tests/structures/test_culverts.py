import numpy as np
import pytest

from handbook.statics.frames import Frame, Member, MemberLoad
from handbook.structures import culverts

STIFF = {"stiffness": 1.0, "axial_stiffness": 1e6}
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
