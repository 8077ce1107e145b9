"""The drawings put things where the results say, for cases that no chapter shows."""

import numpy as np
import pytest
import shapely
from matplotlib.colors import to_hex
from matplotlib.figure import Figure

from handbook import masonry
from handbook.plots import PURPLE, arches, sections
from tests.concrete.random_sections import random_section
from tests.masonry.random_arches import random_arch, random_loads


@pytest.mark.parametrize("seed", range(10))
def test_an_arch_and_its_line_are_in_view(seed):
    arch = random_arch(seed)
    dead, live = random_loads(seed, arch)
    result = masonry.collapse_load(arch, dead, live)
    ax = Figure().subplots()
    arches.draw_arch(ax, arch, dead + live)
    arches.draw_line(ax, result.line, name="line")
    arches.draw_hinges(ax, result.mechanism)
    arches.draw_mechanism(ax, result.mechanism)
    ax.figure.draw_without_rendering()
    assert all(ax.viewLim.contains(*point) for point in arch.extrados)
    drawn = [line.get_xydata() for line in ax.lines if line.get_label() == "line"]
    assert np.array_equal(drawn, [result.line.points] if result.line else [])


@pytest.mark.parametrize("seed", range(10))
def test_bars_are_drawn_inside_the_concrete_with_their_true_area(seed):
    section = random_section(seed)
    stresses = section.stresses(1e5 * (-1) ** seed, 1e5)
    left, right = Figure().subplots(1, 2)
    sections.draw_section(left, section, stresses)
    sections.draw_stresses(right, stresses)
    left.figure.draw_without_rendering()
    dots = left.collections[-1]
    shape = shapely.Polygon(section.outlines[0], section.outlines[1:])
    assert shapely.contains_xy(shape, *np.transpose(dots.get_offsets()) / 100).all()
    assert (np.pi / 4 * dots.get_widths() ** 2).sum() == pytest.approx(section.steel_area * 1e4)


def test_defects_are_drawn_on_an_arch_and_on_its_assembly_alike():
    def purple(structure):
        ax = Figure().subplots()
        arches.draw_arch(ax, structure)
        drawn = [c for c in ax.collections if to_hex(c.get_edgecolor()[0]) == PURPLE.lower()]
        return np.array(
            sorted(sorted(s.round(6).tolist()) for c in drawn for s in c.get_segments())
        )

    sound = masonry.Arch.circular(5, 0.6, 1.0, 10, unit_weight=2e4, strength=9e6)
    weak = sound.with_strength(np.where(np.arange(11) == 5, 2e6, 9e6))
    viaduct, defect = masonry.builders.viaduct, masonry.builders.Defect
    assert not purple(sound).size
    assert not purple(viaduct([sound])).size
    for each in (weak, viaduct([weak]), viaduct([sound], defects=[defect(0, 0, strength=2e6)])):
        assert purple(each) == pytest.approx(sound.crown[None], abs=1e-6)
    raked = viaduct([sound], defects=[defect(0, 0, mortar_loss=0.1)])
    assert purple(raked)[0] == pytest.approx(sound.crown[0] + [(0, 0), (0, 0.1)], abs=1e-6)
