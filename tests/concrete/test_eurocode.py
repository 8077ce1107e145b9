"""Against structuralcodes, which works in N and mm."""

import math

import numpy as np
import pytest
import shapely
from structuralcodes.codes import ec2_2004
from structuralcodes.geometry import CompoundGeometry, PointGeometry, SurfaceGeometry
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection

from handbook import InputError
from handbook.concrete import Bars, Section, eurocode
from handbook.units import MPa


@pytest.mark.parametrize(
    ("section", "yields"),
    [
        (Section.rectangle(0.3, 0.5, [Bars(15e-4, 0.45)]), True),
        (Section.rectangle(0.2, 0.4, [Bars(60e-4, 0.35), Bars(4e-4, 0.04)]), False),
        (Section.tee(1.2, 0.1, 0.2, 0.45, [Bars(14.7e-4, 0.41)]), True),
        (Section.tee(0.5, 0.06, 0.16, 0.5, [Bars(12e-4, 0.4), Bars(12e-4, 0.46)]), True),
    ],
)
@pytest.mark.parametrize(("hogging", "axial"), [(False, 0), (True, 0), (False, 2e5), (False, -5e4)])
def test_bending(section, yields, hogging, axial):
    steel = ReinforcementEC2_2004(fyk=235, Es=200_000, ftk=235, epsuk=0.9, gamma_s=1.15)
    outline = shapely.Polygon(section.outlines[0] * (1000, -1000) + (0, 500 * section.height))
    parts = [SurfaceGeometry(outline, ConcreteEC2_2004(fck=14, alpha_cc=1.0, gamma_c=1.5))]
    for layer in section.bars:
        diameter = math.sqrt(4e6 * layer.area / math.pi)
        parts.append(
            PointGeometry(
                shapely.Point(0, 1000 * (section.height / 2 - layer.depth)), diameter, steel
            )
        )
    theirs = BeamSection(CompoundGeometry(parts)).section_calculator.calculate_bending_strength(
        theta=math.pi * hogging, n=-axial
    )
    ours = eurocode.bending_resistance(
        section, fck=14 * MPa, fyk=235 * MPa, hogging=hogging, axial=axial
    )
    assert ours.moment == pytest.approx(-theirs.m_y / 1000, rel=1e-4)
    assert hogging or axial or ours.steel_yields is yields


def test_no_axial_force_makes_a_resistance_negative():
    section = Section.rectangle(0.3, 0.5, [Bars(10e-4, 0.05), Bars(10e-4, 0.45)])
    pull, squash = 20e-4 * 235e6 / 1.15, 0.15 * 14e6 / 1.5 + 20e-4 * 235e6 / 1.15
    for axial in (-2 * pull, -1.01 * pull, -0.99 * pull, 0.99 * squash, 1.01 * squash):
        found = eurocode.bending_resistance(section, fck=14 * MPa, fyk=235 * MPa, axial=axial)
        assert found.carries_axial == (found.moment > 0) == (-pull < axial < squash)
        assert 0 <= found.moment < 6e3


@pytest.mark.parametrize("axial", [-3e6, -5e4, 1e5, 1e6])
def test_shear_under_an_axial_force(axial):
    ours = eurocode.shear_without_stirrups(
        width=0.2, depth=0.41, steel_area=15e-4, fck=14 * MPa, axial=axial, concrete_area=0.09
    )
    assert ours == pytest.approx(max(ec2_2004.VRdc(14, 410, 1500, 200, axial, 9e4, 14 / 1.5), 0))


def test_stirrups_beyond_three_quarters_of_the_depth_earn_nothing():
    given = {"width": 0.2, "lever_arm": 0.369, "area": 8e-4, "fck": 12 * MPa, "fyk": 235 * MPa}
    assert eurocode.shear_with_stirrups(spacing=0.3075, **given) > 1e5
    assert eurocode.shear_with_stirrups(spacing=0.31, **given) == 0
    assert eurocode.shear_with_stirrups(spacing=0.31, depth=0.42, **given) > 1e5


@pytest.mark.parametrize(("depth", "steel"), [(410, 1470), (120, 20), (900, 9000)])
def test_shear_without_stirrups(depth, steel):
    ours = eurocode.shear_without_stirrups(
        width=0.2, depth=depth / 1e3, steel_area=steel / 1e6, fck=14 * MPa
    )
    assert ours == pytest.approx(ec2_2004.VRdc(14, depth, steel, 200, 0, 1, 14 / 1.5))


@pytest.mark.parametrize("area", [100, 500, 2000])
def test_shear_with_stirrups_takes_the_best_angle(area):
    theirs = max(
        min(
            ec2_2004.VRds(area, 200, 370, theta, 235),
            ec2_2004.VRdmax(200, 370, 14, theta, 0, 1, 14 / 1.5),
        )
        for theta in np.linspace(21.802, 45, 4000)
    )
    ours = eurocode.shear_with_stirrups(
        width=0.2, lever_arm=0.37, area=area / 1e6, spacing=0.2, fck=14 * MPa, fyk=235 * MPa
    )
    assert ours == pytest.approx(theirs, rel=3e-4)


def test_refusals():
    plain = Section.rectangle(0.3, 0.5)
    with pytest.raises(InputError, match="no bars"):
        eurocode.bending_resistance(plain, fck=14 * MPa, fyk=235 * MPa)
    with pytest.raises(InputError, match="fck = 7e"):
        eurocode.bending_resistance(plain, fck=70 * MPa, fyk=235 * MPa)
