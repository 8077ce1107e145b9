import io

import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from PIL import Image

from handbook import InputError
from handbook.explore import Choice, Slider, Toggle, explore
from handbook.units import cm


def pixels(explorer):
    return Image.open(io.BytesIO(explorer.picture)).convert("RGB").tobytes()


@pytest.fixture
def calls():
    return []


@pytest.fixture
def explorer(calls):
    def draw(ax, depth, count, slope, titled):
        calls.append((depth, count, slope, titled))
        if depth > 0.9:
            raise InputError("depth is <too> great.")
        ax.plot([0, count], [depth, depth + slope], label="line")
        ax.legend()
        if titled:
            ax.set_title("A title")
        return f"{1 / (count - 1):.2f} at {depth:.2f} m"

    controls = {
        "depth": Slider("Depth", 10, 100, value=50, step=2.5, unit="cm"),
        "count": Slider("Count", 1, 9, value=3, step=1),
        "slope": Choice("Slope", {"up": 1, "down": -1}),
        "titled": Toggle("Title"),
    }
    return explore(draw, controls)


def test_controls_show_units_and_deliver_si(explorer, calls):
    assert explorer.widgets["depth"].description == "Depth (cm)"
    assert calls == [(50 * cm, 3, 1, False)]
    assert isinstance(calls[0][1], int)


def test_a_change_redraws_and_reset_restores_in_one_redraw(explorer, calls):
    first = pixels(explorer)
    explorer.widgets["depth"].value = 20
    assert (explorer.message, pixels(explorer) == first) == ("0.50 at 0.20 m", False)
    explorer.move(count=9, slope="down", titled=True)
    explorer.reset()
    assert len(calls) == 4
    assert pixels(explorer) == first


def test_the_stored_sentence_is_escaped(explorer, monkeypatch):
    shown = []
    monkeypatch.setattr("handbook.explore.explorer.display", lambda data, **_: shown.append(data))
    explorer.widgets["depth"].value = 100
    explorer._ipython_display_()
    assert "&lt;too&gt;" in shown[-1]["text/html"]


def test_an_interrupted_redraw_says_so_and_fades_the_old_picture():
    def draw(ax, t):
        if t == 1:
            raise KeyboardInterrupt
        return f"t = {t}"

    explorer = explore(draw, t=Slider("t", 0, 3, value=0, step=1))
    with pytest.raises(KeyboardInterrupt):
        explorer.widgets["t"].value = 1
    assert explorer.message.startswith("Interrupted.")
    assert explorer.image.frame["stale"]
    explorer.widgets["t"].value = 2
    assert explorer.message == "t = 2"


def test_a_bad_combination_gets_a_sentence_and_a_faded_picture(explorer):
    explorer.widgets["depth"].value = 100
    assert explorer.message == "No result for these settings. depth is <too> great."
    assert explorer.image.frame["words"] == explorer.message
    assert explorer.image.frame["stale"]
    explorer.reset()
    assert explorer.error is None
    assert not explorer.image.frame["stale"]


def test_a_refusal_names_the_slider_and_no_python_argument():
    def draw(ax, depth):
        if depth:
            raise InputError("depth = 1: too great a depth for this friction_angle. See a.b_c.")

    explorer = explore(draw, depth=Slider("Depth of water", 0, 1, value=0, step=1))
    explorer.move(depth=1)
    assert explorer.message.endswith(
        "“Depth of water” = 1: too great a depth for this friction angle. See a.b_c."
    )


def test_a_bug_is_shown_not_swallowed(explorer):
    explorer.move(count=1)
    assert isinstance(explorer.error, ZeroDivisionError)
    assert "ZeroDivisionError" in explorer.message


def test_an_error_at_the_start_fails_the_cell():
    with pytest.raises(ZeroDivisionError):
        explore(lambda ax, x: 1 / x, {"x": Slider("x", 0, 1, value=0, step=1)})


def test_added_axes_do_not_pile_up():
    def draw(ax, top):
        ax.figure.colorbar(ax.imshow([[0, top]]))

    explorer = explore(draw, {"top": Slider("Top", 1, 5, value=1, step=1)})
    first = pixels(explorer)
    explorer.move(top=5)
    explorer.reset()
    assert pixels(explorer) == first


def test_each_widget_comes_with_a_still(explorer):
    InteractiveShell.instance()
    try:
        with capture_output() as captured:
            explorer._ipython_display_()
    finally:
        InteractiveShell.clear_instance()
    picture, words = (output.data for output in captured.outputs)
    assert {"image/png", "application/vnd.jupyter.widget-view+json"} <= set(picture)
    assert "Depth: 50 cm" in words["text/html"]
    assert words["text/plain"] == "0.50 at 0.50 m"


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Slider("x", 0, 1, value=2, step=1), "value = 2"),
        (lambda: Slider("x", 0, 1, value=0.25, step=0.1), "cannot be reached"),
        (lambda: Slider("x", 0, 1, value=0, step=1, unit="furlong"), "furlong"),
        (lambda: Choice("x", ["a", "b"], value="c"), "value = 'c'"),
    ],
)
def test_a_faulty_control_is_refused(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_a_browsers_rounding_does_not_reach_the_drawing():
    levels = []
    slider = Slider("Level", 0, 12, value=9, step=0.25, unit="m")
    explore(lambda ax, level: levels.append(level), {"level": slider}).move(level=10 + 2e-15)
    assert levels == [9, 10]
