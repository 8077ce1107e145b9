import pytest

from handbook import InputError, concrete, exercises
from handbook.units import cm, kgf

JOINT = "masonry-5/joint-stress"
ANSWER = 0.320 / (0.7 - 2 * 70 / 320)


@pytest.mark.parametrize(
    ("answer", "correct", "words"),
    [
        (ANSWER * 1.009, True, "Right"),
        (ANSWER * 1.02, False, "keep more figures"),
        (ANSWER * 1.2, False, "Find e = M / N"),
        (ANSWER * 2, False, "factor of two"),
        (0.32 / (0.7 - 70 / 320), False, "took e off once"),
        (-ANSWER, False, "sign"),
        (ANSWER * 1e6, True, "Right"),
        (ANSWER * 1e3, False, "wanted in MPa"),
        (ANSWER * 1e6 / (kgf / cm**2), False, "wanted in MPa"),
        ("1,22 MPa", True, "Right"),
        (float("nan"), False, "finite"),
    ],
)
def test_feedback(answer, correct, words):
    feedback = exercises.load(JOINT).check(answer)
    assert feedback.correct is correct
    assert words in feedback.message


def test_silent_until_answered():
    exercise = exercises.load(JOINT)
    assert [exercise.check(), exercise.check(None), exercise.check(...)] == [None] * 3


def test_a_seed_draws_the_same_data_in_every_release():
    assert vars(exercises.load(JOINT, "group B").data) == pytest.approx(
        {"thickness": 0.75, "normal": 390000.0, "moment": 60000.0}
    )


def test_the_solution_is_folded_and_absent_from_the_question():
    exercise = exercises.load(JOINT)
    question, folded = exercise._repr_mimebundle_()["text/markdown"].split("<details>")
    assert "0.7 m long" in question
    assert "1.219 MPa" in folded
    assert "1.219" not in question


def test_an_unknown_name_suggests_the_near_one():
    with pytest.raises(InputError, match=JOINT):
        exercises.load("masonry-5/joint-stres")


def test_the_silo_wall_by_hand_matches_the_solver():
    exercise = exercises.load("concrete-4.3/silo-wall")
    data = exercise.data
    wall = concrete.combined.symmetric_section(1, 0.2, cover=0.03, area=data.area)
    assert exercise.check(-wall.stresses(data.moment, -data.pull).steel[1] / (kgf / cm**2))
