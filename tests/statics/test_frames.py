import numpy as np
import pytest
from matplotlib.figure import Figure

from handbook import InputError, UnitWarning, statics
from handbook.plots.frames import draw_frame, draw_moments
from handbook.statics.frames import Frame, Member, MemberLoad, NodeLoad


def bar(ends, pinned="neither"):
    return Member(*ends, stiffness=1e7, axial_stiffness=1e14, pinned=pinned)


def portal(feet="fixed", pinned="neither"):
    return Frame(
        nodes={"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)},
        members=[bar("AB"), bar("BC", pinned), bar("CD")],
        supports={"A": feet, "D": feet},
    )


def test_a_fixed_portal_sways_as_the_closed_form_says():
    response, k = portal().solve(NodeLoad("B", right=1000)), 4 / 6
    foot, head = 2000 * (3 * k + 1) / (6 * k + 1), 2000 * 3 * k / (6 * k + 1)
    assert response.member("A", "B").moment([0, 1]) == pytest.approx([-foot, head], rel=1e-5)
    assert response.member("C", "D").moment([0, 1]) == pytest.approx([-head, foot], rel=1e-5)
    assert response.member("C", "D").axial() == pytest.approx(head / 3, rel=1e-5)
    assert response.reactions["A"] == pytest.approx((-500, -head / 3, -foot), rel=1e-5)
    assert "3 members" in str(response)


@pytest.mark.parametrize(("ends", "sign"), [("AB", 1), ("BA", -1)])
def test_a_propped_beam_agrees_with_the_beam_solver_either_way_round(ends, sign):
    frame = Frame(
        nodes={"A": (0, 0), "B": (5, 0)},
        members=[bar(ends)],
        supports={"A": "fixed", "B": "roller"},
    )
    response = frame.solve([MemberLoad(*ends, down=800), NodeLoad("B", couple=300)])
    beam = statics.Beam(spans=[5], left="fixed", stiffness=1e7).solve(
        [statics.Uniform(800), statics.Couple(5, 300)]
    )
    at = np.array([0.1, 0.5, 0.9])
    assert sign * response.forces[0].moment(at[::sign]) == pytest.approx(beam.moment(5 * at))
    assert response.forces[0].shear(at[::sign]) == pytest.approx(beam.shear(5 * at))
    assert [r.up for r in response.reactions.values()] == pytest.approx(beam.reactions)


def test_a_truss_with_a_loaded_rafter():
    frame = Frame(
        nodes={"A": (0, 0), "B": (4, 3), "C": (8, 0)},
        members=[bar(ends, "both") for ends in ("AB", "CB", "AC")],
        supports={"A": "pinned", "C": "roller"},
    )
    response = frame.solve(NodeLoad("B", down=600))
    assert [f.axial() for f in response.forces] == pytest.approx([500, 500, -400])
    assert response.displacements["B"].down * 1e14 == pytest.approx((25e5 + 128e4) / 600)
    response = frame.solve(MemberLoad("C", "B", down=100, right=50))
    assert response.member("C", "B").peak_moment == pytest.approx((80 - 30) * 25 / 8)
    assert response.reactions["C"].up == pytest.approx((500 * 6 + 250 * 1.5) / 8)
    with pytest.raises(InputError, match="only pinned ends"):
        frame.solve(NodeLoad("B", couple=1))


def test_refusals():
    with pytest.raises(InputError, match="mechanism: node 'B'"):
        portal("pinned", "both")
    with pytest.raises(InputError, match="mechanism"):
        portal("roller")
    with pytest.raises(InputError, match="One runs from 'A' to 'B'"):
        portal().solve(MemberLoad("B", "A", down=1))
    with pytest.raises(InputError, match="split the member"):
        Frame(nodes={"A": (0, 0), "B": (2, 0), "C": (1, 0)}, members=[bar("AB")], supports={})


def test_moments_are_drawn_on_the_stretched_side():
    ax, frame = Figure().subplots(), portal(pinned="both")
    draw_frame(ax, frame)
    draw_moments(ax, frame.solve(MemberLoad("B", "C", down=1000)), scale=4500)
    assert ax.collections[0].get_paths()[1].vertices[:, 1].min() == pytest.approx(3)


def shallow(hinge):
    return Frame(
        nodes={"A": (0, 0), "B": hinge, "C": (3, 1)},
        members=[
            Member(*e, stiffness=1e7, axial_stiffness=2e9, pinned="both") for e in ("AB", "BC")
        ],
        supports={"A": "pinned", "C": "pinned"},
    )


@pytest.mark.parametrize(("y", "load"), [(0.333, 1e4), (0.333, 1e-3), (0.334, -1e4), (0.35, 1e4)])
def test_three_hinges_nearly_in_line_are_refused(y, load):
    with pytest.raises(InputError, match="nearly a mechanism: node 'B'"):
        shallow((1, y)).solve(NodeLoad("B", down=load))


def test_a_shallow_truss_is_solved_and_a_limp_frame_warns():
    assert not shallow((1, 0.5)).solve(NodeLoad("B", down=1e4)).moves_too_far
    with pytest.warns(UnitWarning, match="small displacements"):
        assert "too far" in str(portal().solve(NodeLoad("B", right=1e7)))


@pytest.mark.parametrize(
    ("top", "cause"), [((1, 0.333), "split"), ((1, 0.33), "split"), ((3.001, 1), "one node")]
)
def test_a_prop_that_all_but_touches_is_refused(top, cause):
    with pytest.raises(InputError, match=cause):
        Frame(
            nodes={"A": (0, 0), "B": (3, 1), "C": (1, -2), "D": top},
            members=[bar("AB"), bar("CD")],
            supports={"A": "fixed", "C": "fixed"},
        )


def test_a_pinned_end_turns():
    nodes, supports = {"A": (0, 0), "B": (6, 0)}, {"A": "pinned", "B": "roller"}
    frame = Frame(nodes=nodes, members=[bar("AB", "both")], supports=supports)
    response, turn = frame.solve(MemberLoad("A", "B", down=1e3)), 1e3 * 6**3 / 24e7
    assert response.forces[0].rotations == pytest.approx((turn, -turn))
    assert [d.rotation for d in response.displacements.values()] == pytest.approx([turn, -turn])


def test_buckling_loads_are_eulers_and_greenhills():
    mast = Frame(nodes={"A": (0, 0), "B": (0, 5)}, members=[bar("AB")], supports={"A": "fixed"})
    top, own = mast.solve(NodeLoad("B", down=1)), mast.solve(MemberLoad("A", "B", down=0.2))
    assert top.buckling_factor == pytest.approx(np.pi**2 * 1e7 / 100, rel=1e-5)
    assert own.buckling_factor == pytest.approx(7.837 * 1e7 / 25, rel=1e-3)
    assert mast.solve(NodeLoad("B", down=-1)).buckling_factor == np.inf
    assert "buckles before" in str(mast.solve(NodeLoad("B", down=1e6)))


@pytest.mark.parametrize("seed", range(4))
def test_a_crooked_frame_against_pynite(seed):
    from Pynite import FEModel3D

    rng, model = np.random.default_rng(seed), FEModel3D()
    places = np.array([(0, 0), (0, 4), (3, 6), (6, 4), (6, 0)]) + rng.uniform(-1, 1, (5, 2))
    nodes, members, loads = dict(zip("ABCDE", map(tuple, places), strict=True)), [], []
    model.add_material("unit", 1, 1, 0, 0)
    for name, (x, y) in nodes.items():
        model.add_node(name, x, y, 0)
        model.def_support(name, name in "AE", name in "AE", True, True, True, name == "A")
    for ends, pinned in {"AB": "neither", "CB": "start", "CD": "neither", "DE": "neither"}.items():
        bending, (right, down) = rng.uniform(1e7, 9e7), rng.uniform(-1e3, 1e3, 2)
        members.append(Member(*ends, stiffness=bending, axial_stiffness=1e9, pinned=pinned))
        loads.append(MemberLoad(*ends, right=right, down=down))
        model.add_section(ends, 1e9, bending, bending, bending)
        model.add_member(ends, *ends, "unit", ends)
        model.def_releases(ends, Rzi=pinned == "start")
        model.add_member_dist_load(ends, "FX", right, right)
        model.add_member_dist_load(ends, "FY", -down, -down)
    model.analyze_linear(check_stability=False, sparse=False)
    ours = Frame(nodes=nodes, members=members, supports={"A": "fixed", "E": "pinned"}).solve(loads)
    for name, node in model.nodes.items():
        theirs = node.DX["Combo 1"], -node.DY["Combo 1"], -node.RZ["Combo 1"]
        assert ours.displacements[name] == pytest.approx(theirs, abs=1e-10)
    assert ours.reactions["A"].couple == pytest.approx(-model.nodes["A"].RxnMZ["Combo 1"])
