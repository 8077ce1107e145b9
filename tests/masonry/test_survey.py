import numpy as np
import pytest

from handbook import InputError, masonry
from handbook.masonry import Arch
from handbook.masonry.survey import Survey
from handbook.masonry.survey._strays import refuse_strays
from handbook.units import MPa, deg, kN

STONE = {"unit_weight": 22 * kN, "strength": 8 * MPa}
SHAPES = {
    "semicircle": lambda n: Arch.circular(5, 0.8, 90 * deg, n, **STONE),
    "flat segment": lambda n: Arch.circular(12, 0.5, 25 * deg, n, **STONE),
    "ellipse": lambda n: Arch.elliptical(10, 3.5, (0.6, 0.9), n, **STONE),
    "parabola": lambda n: Arch.parabolic(10, 4, 0.6, n, **STONE),
    "pointed": lambda n: Arch.pointed(10, 7, 0.8, n, **STONE),
}


def collapse(arch):
    dead = [masonry.SelfWeight(), masonry.Fill(0.5, 18 * kN)]
    return masonry.collapse_load(arch, dead, [masonry.StripLoad(-3, -1, kN)]).factor


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shape", SHAPES)
def test_noisy_uneven_shuffled_points_give_the_true_arch(shape, seed):
    rng, true = np.random.default_rng(seed), SHAPES[shape](1000)
    stations = rng.permutation(np.r_[0, 1000, np.arange(25, 1000, 25) + rng.integers(-12, 12, 39)])
    inner, outer = (
        face[stations] + rng.normal(0, 0.005, (41, 2)) + (1000, 250)
        for face in (true.intrados, true.extrados)
    )
    survey = Survey(inner, outer)
    fitted = survey.arch(80, **STONE)
    assert survey.pointed or shape != "pointed"
    assert survey.scatter == pytest.approx(0.005, abs=0.002)
    assert (fitted.span, fitted.rise) == pytest.approx((true.span, true.rise), abs=0.03)
    assert collapse(fitted) == pytest.approx(collapse(SHAPES[shape](80)), rel=0.04)


def test_exact_points_on_a_circle_give_the_circle():
    true = SHAPES["semicircle"](40)
    fitted = Survey(true.intrados[::5]).arch(40, thickness=0.8, **STONE)
    assert fitted.intrados == pytest.approx(true.intrados, abs=1e-4)
    assert fitted.extrados == pytest.approx(true.extrados, abs=2e-3)


def test_a_stray_point_and_swapped_faces_are_refused():
    true = SHAPES["semicircle"](30)
    stray = true.intrados.copy()
    stray[10, 1] += 1
    with pytest.raises(InputError, match=r"point \(-2\.5, 5\.33"):
        Survey(stray)
    with pytest.raises(InputError, match="extrados above intrados"):
        Survey(true.extrados, true.intrados).arch(**STONE)
    with pytest.raises(InputError, match="no extrados or thickness"):
        Survey(true.intrados).arch(**STONE)


@pytest.mark.parametrize("shape", SHAPES)
def test_no_point_of_a_sound_survey_is_taken_for_a_stray(shape):
    rng, face = np.random.default_rng(0), SHAPES[shape](400).intrados
    for count in (7, 12, 40):
        by_x = np.searchsorted(face[:, 0], np.linspace(*face[[0, -1], 0], count)).clip(0, 400)
        rampant = np.linspace(0, 340, count).astype(int)
        for stations in (by_x, rampant):
            points = face[stations] + rng.normal(0, 0.01, (count, 2))
            refuse_strays(points)
        with pytest.raises(InputError, match="does not follow"):
            refuse_strays(np.vstack([face[by_x], (7.5, 0.3)]))


@pytest.mark.parametrize(
    "x", [[-5, -3.6, -2.2, 3, 3.8, 4.2, 4.6, 5], [-5, -1.2, 1.4, 1.8, 3, 4.4, 4.8, 5]]
)
def test_a_flat_ellipse_in_a_few_uneven_points_has_no_stray_but_the_station(x):
    points = np.c_[x, 2 * np.sqrt(1 - np.square(x) / 25)]
    refuse_strays(points)
    for station in ((2, 0), (-7, 0), (4, -1.5), (6, 1)):
        with pytest.raises(InputError, match="does not follow"):
            refuse_strays(np.vstack([points, station]))
