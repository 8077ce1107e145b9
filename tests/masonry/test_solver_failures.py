"""A solver that is stopped early gives the right answer or a SolverError, and never a verdict."""

import itertools
from contextlib import suppress

import clarabel
import pytest

from handbook import SolverError, masonry
from handbook.masonry import Arch, builders, historical, tilting
from handbook.masonry.passive import PassiveResistance, resisted_collapse
from handbook.masonry.traffic import drive_across
from handbook.statics import Convoy
from handbook.units import MPa, deg, kN

FILL = masonry.Fill(0.5, 18 * kN)
DEAD, AXLE = [masonry.SelfWeight(), FILL], [masonry.PointLoad(-2, 20 * kN)]
SOIL = PassiveResistance(FILL, coefficient=1)
STONE = {"unit_weight": 22 * kN, "strength": 5 * MPa}
ARCH = Arch.circular(5, 0.8, 55 * deg, 12, **STONE)
NEEDS_FILL = Arch.circular(5, 0.2, 90 * deg, 20, **STONE)
BLOCKS = builders.viaduct([ARCH] * 2, pier_height=3, pier_thickness=1.5)
QUESTIONS = {
    "rupture": lambda: masonry.rupture_coefficient(ARCH, DEAD).factor,
    "collapse": lambda: masonry.collapse_load(ARCH, DEAD, AXLE).factor,
    "thrust": lambda: masonry.thrust_range(ARCH, DEAD).minimum.thrust,
    "height": lambda: masonry.height_range(ARCH, DEAD).highest.z,
    "thickness": lambda: masonry.minimum_thickness(ARCH, DEAD + AXLE).thickness,
    "tilt": lambda: tilting.collapse_tilt(ARCH).angle,
    "crossing": lambda: drive_across(ARCH, DEAD, Convoy([kN])).factor,
    "passive": lambda: resisted_collapse(ARCH, DEAD, AXLE, SOIL).factor,
    "needs fill": lambda: resisted_collapse(NEEDS_FILL, DEAD, AXLE, SOIL).factor,
    "épure": lambda: float(historical.middle_third(ARCH, DEAD + AXLE).fitting_line is not None),
    "blocks, rupture": lambda: masonry.rupture_coefficient(BLOCKS, DEAD).factor,
    "blocks, passive": lambda: resisted_collapse(BLOCKS, DEAD, AXLE, SOIL).factor,
}


@pytest.mark.parametrize("ask", QUESTIONS.values(), ids=QUESTIONS)
def test_a_failure_is_not_a_verdict(monkeypatch, ask):
    expected, solver, refused = ask(), clarabel.DefaultSolver, 0
    assert expected > 0
    for steps, failing in itertools.product((0, 3), (range(999), range(1, 999), range(2, 10, 2))):
        calls = itertools.count()

        def stopped(*problem, steps=steps, failing=failing, calls=calls):
            if next(calls) in failing:
                problem[-1].max_iter = steps
            return solver(*problem)

        monkeypatch.setattr(clarabel, "DefaultSolver", stopped)
        refused += 1
        with suppress(SolverError):
            assert ask() == pytest.approx(expected, rel=1e-4)
            refused -= 1
    assert refused


def test_a_ring_that_needs_its_fill_is_not_condemned_by_a_failure(monkeypatch):
    solve = masonry.passive.Backing._solve
    monkeypatch.setattr(
        masonry.passive.Backing,
        "_solve",
        lambda self, goal, *rest: None if goal == "live" else solve(self, goal, *rest),
    )
    with pytest.raises(SolverError):
        resisted_collapse(NEEDS_FILL, DEAD, AXLE, SOIL)
