from dataclasses import replace

import numpy as np
import pytest

from handbook import InputError, cases
from handbook.chapters.studies.bridge_from_a_survey import figures
from handbook.chapters.studies.bridge_from_a_survey.photograph import Photograph

TRACING = figures.tracing(0.5, rectangle=True)


def with_marks(**marks):
    return replace(TRACING, marks=TRACING.marks | marks)


@pytest.mark.parametrize(
    "tracing",
    [
        figures.tracing(0, rectangle=False),
        TRACING,
        with_marks(rectangle=TRACING.marks["rectangle"][[2, 0, 3, 1]], distance=np.empty((0, 2))),
    ],
)
def test_exact_clicks_give_the_true_arch(tracing):
    arch = tracing.survey().arch(24, unit_weight=2e4)
    assert arch.extrados == pytest.approx(figures.ARCH.extrados, abs=2e-3)


@pytest.mark.parametrize(
    ("tracing", "message"),
    [
        (replace(TRACING, sides=(0.9, 9)), "Check the three lengths"),
        (replace(TRACING, distance=0), "Type the distance"),
        (with_marks(rectangle=np.array([(0, 0), (50, 0), (90, 0), (40, 70.0)])), "must enclose"),
        (with_marks(intrados=np.vstack([TRACING.marks["intrados"], (600, 560)])), "Point 14 "),
    ],
)
def test_a_faulty_tracing_says_what_to_mend(tracing, message):
    with pytest.raises(InputError, match=message):
        tracing.survey()


def test_a_new_picture_forgets_the_old_scale():
    photograph = Photograph(cases.sample("surveyed-bridge"), b"", figures.WIDTH, TRACING)
    assert not photograph.canvas.overlay["falls"]
    photograph.numbers["axle"].value = 900
    assert photograph.canvas.overlay["falls"]
    photograph.canvas.picture = {"name": "mine.jpg", "width": 4000}
    assert (photograph.case, photograph.canvas.overlay) == (None, {})


def test_a_typed_depth_replaces_the_traced_extrados():
    photograph = Photograph(cases.sample("surveyed-bridge"), b"", figures.WIDTH, TRACING)
    photograph.numbers["thickness"].value = 30
    assert photograph.case.structure.crown_thickness == pytest.approx(0.3)
    assert "The typed depth replaces" in photograph.message
    photograph.numbers["thickness"].value = 0
    assert photograph.case.structure.crown_thickness == pytest.approx(0.55, abs=0.01)
