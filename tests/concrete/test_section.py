import math

import numpy as np
import pytest
from hypothesis import given, settings, strategies as st

from handbook import InputError, UnitWarning
from handbook.concrete import Bars, Section
from handbook.units import MPa, cm, kN, m, mm
from tests.concrete.random_sections import random_section, summed_forces

BOTTOM, TOP = Bars(area=15 * cm**2, depth=45 * cm), Bars(6 * cm**2, 4 * cm)
BEAM = Section.rectangle(width=30 * cm, height=50 * cm, modular_ratio=15, bars=[BOTTOM])
TEE = Section.tee(
    flange_width=1 * m, flange_thickness=8 * cm, web_width=30 * cm, height=50 * cm, bars=[BOTTOM]
)


@pytest.mark.parametrize(
    ("section", "axial", "expected"),
    [
        (BEAM, 0, (195.416, 7.0914, -138.578)),
        (BEAM, 300 * kN, (300.0, 80 / 9, -200 / 3)),
        (TEE, 0, (126.795, 3.3745, -129.025)),
    ],
)
def test_reference_cases(section, axial, expected):
    s = section.stresses(moment=80 * kN * m, axial=axial)
    assert (s.neutral_axis / mm, s.concrete / MPa, *s.steel / MPa) == pytest.approx(
        expected, rel=2e-5
    )


@pytest.mark.parametrize("seed", range(20))
def test_equilibrium_for_loads_in_every_direction(seed):
    section, turn = random_section(seed), np.linspace(0, 2 * np.pi, 181)
    stresses = section.stresses(np.sin(turn) * 1e5 * section.height, np.cos(turn) * 1e5)
    axial, moment, size = summed_forces(stresses)
    assert np.abs((axial - stresses.axial) / size).max() < 1e-3
    assert np.abs((moment - stresses.moment) / size).max() < 1e-3 * section.height


@settings(derandomize=True, deadline=None, database=None)
@given(st.floats(-math.pi, math.pi), st.floats(1e-3, 1e9))
def test_turning_a_section_over_reverses_the_moment_and_stresses_scale(turn, size):
    upright = BEAM.with_bars([TOP, BOTTOM]).stresses(math.sin(turn), math.cos(turn))
    flipped = BEAM.with_bars([Bars(b.area, 0.5 - b.depth) for b in (BOTTOM, TOP)])
    other = flipped.stresses(-size * math.sin(turn), size * math.cos(turn))
    assert other.steel[::-1] / size == pytest.approx(upright.steel, rel=1e-7, abs=1e-6)
    assert other.concrete / size == pytest.approx(upright.concrete, rel=1e-7, abs=1e-6)


def test_hogging_measures_the_axis_from_the_top():
    s = BEAM.with_bars([Bars(15 * cm**2, 5 * cm)]).stresses(-80 * kN)
    assert (s.neutral_axis / mm, s.steel[0] / MPa) == pytest.approx(
        (500 - 195.416, -138.578), rel=1e-5
    )
    assert "bottom" in s.state


def test_full_compression_and_full_tension():
    column = BEAM.with_bars([Bars(15 * cm**2, 5 * cm), BOTTOM])
    pushed = column.stresses(axial=390 * kN)
    assert (pushed.concrete, *pushed.steel) == pytest.approx((2 * MPa, 30 * MPa, 30 * MPa))
    assert (pushed.neutral_axis, pushed.cracked) == (math.inf, False)
    pulled = column.stresses(moment=6 * kN, axial=-90 * kN)
    assert (pulled.concrete, *pulled.steel) == pytest.approx((0, -20 * MPa, -40 * MPa))
    along_the_bars = BEAM.stresses(moment=0.2 * 90 * kN, axial=-90 * kN)
    assert (along_the_bars.concrete, *along_the_bars.steel) == pytest.approx((0, -60 * MPa))


@pytest.mark.parametrize("edge", [0.15, 0.01, 1e-5])
def test_no_steel_gives_the_triangle_of_masonry(edge):
    s = BEAM.with_bars([]).stresses(moment=100 * kN * (0.25 - edge), axial=100 * kN)
    assert (s.neutral_axis, s.concrete) == pytest.approx((3 * edge, 200 * kN / (3 * edge * 0.3)))
    assert s.steel.shape == (0,)


def test_the_kern_of_a_ring():
    ring = Section.ring(2.0, 0.2)
    kern = (2.0**2 + 1.6**2) / (8 * 2.0)
    assert ring.stresses(np.array([0.999, 1.001]) * kern, 1.0).cracked.tolist() == [False, True]


def test_arrays_broadcast_and_match_single_loads():
    section = BEAM.with_bars([BOTTOM, TOP])
    moments, forces = np.array([[-40.0], [0], [80]]) * kN, np.array([-200.0, 0, 300, 3000]) * kN
    many = section.stresses(moments, forces)
    assert many.steel.shape == (2, 3, 4)
    for i, j in np.ndindex(3, 4):
        one = section.stresses(moments[i, 0], forces[j])
        assert (many.concrete[i, j], *many.steel[:, i, j]) == pytest.approx(
            (one.concrete, *one.steel)
        )
    assert not np.isnan(many.neutral_axis).any()


def test_a_polygon_can_be_a_tee_or_a_channel():
    tee = [
        (0, 0),
        (1, 0),
        (1, 0.08),
        (0.65, 0.08),
        (0.65, 0.5),
        (0.35, 0.5),
        (0.35, 0.08),
        (0, 0.08),
    ]
    legs = [
        (0, 0),
        (1, 0),
        (1, 0.5),
        (0.85, 0.5),
        (0.85, 0.08),
        (0.15, 0.08),
        (0.15, 0.5),
        (0, 0.5),
    ]
    for outline in (tee, legs[::-1]):
        found = Section.polygon(outline, [BOTTOM]).stresses(80 * kN)
        assert found.steel == pytest.approx(TEE.stresses(80 * kN).steel)


@pytest.mark.parametrize("seed", range(10))
def test_the_interaction_diagram_is_where_utilisation_is_one(seed):
    section = random_section(seed)
    diagram = section.interaction(5 * MPa, 120 * MPa)
    stresses = section.stresses(diagram.moment, diagram.axial)
    assert stresses.utilisation(5 * MPa, 120 * MPa) == pytest.approx(1)
    assert np.abs(stresses.steel).max(axis=0)[diagram.steel_governs] == pytest.approx(120 * MPa)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Section.rectangle(-0.3, 0.5), "width = -0.3: expected"),
        (lambda: Section.rectangle(0.3, math.nan), "height = nan: expected"),
        (lambda: BEAM.with_bars([TOP, Bars(1e-3, 45)]), r"bars\[1\].depth = 45 is outside"),
        (lambda: BEAM.with_bars([Bars(0.2, 0.4)]), "area of 0.2 m²: expected less"),
        (lambda: Bars(-1e-3, 0.4), "area = -0.001"),
        (lambda: Section.tee(0.3, 0.1, 1.0, 0.5), "web_width = 1: expected"),
        (lambda: Section.ring(1.0, 0.6), "thickness = 0.6: expected"),
        (lambda: Section.polygon([(0, 0), (1, 0), (0, 1)]), "symmetric"),
        (lambda: Section.polygon([(0, 0), (1, 0), (0, 1), (1, 1)]), "cross"),
        (lambda: Section.polygon([(0, 0), (1, 0), (0.5, -1)]), "0 at the top"),
        (lambda: BEAM.stresses([1, math.nan]), r"moment\[1\] = nan"),
        (lambda: BEAM.stresses([1, 2], [1, 2, 3]), "broadcast"),
        (lambda: BEAM.with_bars([]).stresses(80 * kN), "moment = 80 kN·m .*: .* no steel"),
        (lambda: BEAM.with_bars([]).stresses(0, -kN), "axial = -1 kN .*: .* no steel"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_beam_thirty_metres_wide_is_queried():
    with pytest.warns(UnitWarning, match=r"width = 30 .* 30 \* cm"):
        Section.rectangle(30, 0.5)
