import math
from dataclasses import replace

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete import rules
from handbook.statics import Beam, Convoy, frames
from handbook.statics.frames import MemberLoad
from handbook.structures.cremona import cremona
from handbook.structures.parapet_design import design_girder
from handbook.structures.parapet_girders import Bowstring, Vierendeel
from handbook.structures.rollers import STEEL_MODULUS, roller_length
from handbook.units import cm, kgf, tf

SIZES = {"width": 0.5, "top_depth": 0.6, "bottom_depth": 0.6, "post_depth": 0.2}
BOW = Bowstring(span=24, height=4, panels=8, **SIZES)
LADDER = Vierendeel(span=18, height=2.4, panels=6, **SIZES)
TRUSSES = [replace(BOW, panels=n) for n in (3, 7, 8)]
GIRDERS = [*TRUSSES, replace(BOW, diagonals=False), LADDER, replace(LADDER, panels=5)]
LIMITS = rules.Limits(concrete=50 * kgf / cm**2, steel=1200 * kgf / cm**2)


def uneven(girder):
    return np.random.default_rng(1).uniform(-5, 20, girder.panels - 1) * tf


@pytest.mark.parametrize("method", ["shortcut", "analyse"])
@pytest.mark.parametrize("girder", GIRDERS)
def test_every_joint_balances(girder, method):
    loads = uneven(girder)
    forces, nodes = getattr(girder, method)(loads), girder.nodes
    right = loads @ girder.x[1:-1] / girder.span
    net = {name: np.zeros(3) for name in nodes}
    for k, up in enumerate([loads.sum() - right, *-loads, right]):
        net[f"B{k}"][1] += up
    for part, members in girder.parts.items():
        found = zip(members, forces.axial[part], forces.moments[part], strict=True)
        for (start, end), axial, (first, last) in found:
            run = np.subtract(nodes[end], nodes[start])
            length = np.hypot(*run)
            push = (axial * run + (last - first) / length * np.array([-run[1], run[0]])) / length
            net[start] += [*-push, first]
            net[end] += [*push, -last]
    assert np.abs(list(net.values())).max() < 1e-3


@pytest.mark.parametrize("girder", TRUSSES)
def test_sections_cremona_and_a_pinned_frame_agree(girder):
    loads = uneven(girder)
    pairs = [pair for members in girder.parts.values() for pair in members]
    pinned = frames.Frame(
        nodes=girder.nodes,
        members=[
            frames.Member(*p, stiffness=1e7, axial_stiffness=1e9, pinned="both") for p in pairs
        ],
        supports={"B0": "pinned", f"B{girder.panels}": "roller"},
    ).solve([frames.NodeLoad(f"B{k}", down=p) for k, p in enumerate(loads, 1)])
    ours, diagram = (
        np.concatenate(list(girder.shortcut(loads).axial.values())),
        cremona(girder, loads),
    )
    assert ours == pytest.approx([f.axial() for f in pinned.forces], abs=1e-3)
    assert np.abs(ours) == pytest.approx([diagram.force(*pair) for pair in pairs], abs=1e-3)


def test_a_parabola_needs_no_diagonals_under_an_even_load():
    axial = BOW.shortcut(3 * tf).axial
    assert axial["diagonals"] == pytest.approx(0, abs=1e-6)
    assert axial["bottom"] == pytest.approx(-tf * 24**2 / (8 * 4))
    assert axial["posts"] == pytest.approx(-3 * tf)


def test_the_shortcut_is_exact_for_rigid_posts_and_slender_chords():
    girder = replace(LADDER, top_depth=0.03, bottom_depth=0.03, post_depth=1.0)
    guess, exact = girder.shortcut(tf), girder.analyse(tf)
    for part in girder.parts:
        assert exact.moments[part] == pytest.approx(guess.moments[part], abs=0.002 * tf)


def test_cross_beams_keep_a_load_and_its_moment():
    loads = BOW.share(10, 7)
    assert (loads.sum(), loads @ BOW.x[1:-1]) == pytest.approx((10, 70))
    assert not BOW.share(10, 24).any()


def test_bars_carry_a_convoy_longer_than_the_span_wherever_it_stands():
    convoy, beam = Convoy([9 * tf, 4 * tf, 6 * tf], [4.3, 22]), Beam(spans=[24])
    design = design_girder(BOW, deck_load=3 * tf, convoys=convoy, limits=LIMITS)
    dead = 3 * tf * 24 + BOW.weight
    assert design.reaction == pytest.approx(dead / 2 + convoy.greatest(beam, "reaction").value)
    parts = [part for part, pairs in BOW.parts.items() for _ in pairs]
    frame, at = BOW.solve(0).frame, np.linspace(0, 1, 11)
    own = [
        MemberLoad(m.start, m.end, down=2500 * kgf * BOW.width * BOW.depth(part))
        for m, part in zip(frame.members, parts, strict=True)
    ]
    for head in (3, 6, 10.3, 17, 29):
        loads = 9 * tf + sum(BOW.share(p.force, p.x) for p in convoy.loads(beam, head))
        solved = frame.solve([*own, *BOW.solve(loads).loads])
        for forces, name in zip(solved.forces, parts, strict=True):
            part = design.parts[name]
            stresses = part.section.stresses(forces.moment(at), forces.axial(at))
            used = stresses.utilisation(LIMITS.concrete, LIMITS.steel).max()
            assert used <= part.utilisation + 1e-6 <= 1 + 1e-6


def test_a_girder_with_no_traffic_has_at_least_the_steel_of_its_pull():
    tie = design_girder(BOW, deck_load=3 * tf, convoys=[], limits=LIMITS).parts["bottom"]
    pull = (3 * tf * 24 + BOW.weight) * 24 / (8 * 4)
    assert 1 < tie.section.steel_area * LIMITS.steel / pull < 1.5


def test_a_roller_is_a_bed_of_springs_one_diameter_deep():
    radius, stress = 0.07, 1200 * kgf / cm**2
    x = np.linspace(-0.01, 0.01, 20001)
    pressure = np.clip(stress - STEEL_MODULUS * x**2 / (2 * radius) / (2 * radius), 0, None)
    load = pressure.sum() * (x[1] - x[0])
    assert roller_length(load=load, radius=radius, stress=stress) == pytest.approx(1, rel=1e-5)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(BOW, panels=2), "panels"),
        (lambda: replace(BOW, diagonals="no"), "diagonals"),
        (lambda: replace(LADDER, post_depth=3), "no opening"),
        (lambda: BOW.shortcut([1, 2]), "each inner joint"),
        (lambda: BOW.analyse(math.nan), "loads"),
        (lambda: BOW.share(1, 25), "the span"),
        (lambda: cremona(replace(BOW, diagonals=False), 1), "no diagonals"),
        (lambda: cremona(BOW, 1).force("B0", "B5"), "No member"),
        (lambda: design_girder(LADDER, deck_load=90 * tf, convoys=[], limits=LIMITS), "Enlarge"),
        (lambda: roller_length(load=1, radius=0, stress=1e8), "radius"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()
