import pytest

from handbook import InputError, what_if
from handbook.explore import Choice, Slider, Toggle, explore
from handbook.site import frames

CONTROLS = {
    "depth": Slider("Depth", 10, 100, value=50, step=2.5, unit="cm"),
    "count": Slider("Count", 1, 90, value=3, step=1),
    "slope": Choice("Slope", {"up": 1, "down": -1}),
    "wet": Toggle("Wet"),
}


def words(ax, depth, count, slope, wet):
    return f"{depth:g} {count!r} {slope} {wet}"


def test_a_button_sets_its_controls_and_resets_the_rest():
    explorer = explore(words, CONTROLS, positions={"Thin": {"depth": 12.5, "slope": "down"}})
    explorer.move(count=7, wet=True)
    ((label, positions),) = explorer.image.named
    explorer.image.wanted = {"positions": positions}
    assert (label, explorer.message) == ("Thin", "0.125 3 -1 False")


@pytest.mark.parametrize(
    ("positions", "cause"),
    [
        ({"A": {"dept": 20}}, r"positions\['A'\].*Did you mean 'depth'"),
        ({"A": {"depth": 0.2}}, "from 10 to 100"),
        ({"A": {"depth": 21}}, "steps of 2.5"),
        ({"A": {"depth": "20"}}, "depth"),
        ({"A": {"slope": -1}}, "'up', 'down'"),
        ({"A": {"wet": "no"}}, "wet"),
        ({"depth": 20}, "a button's words"),
        ([{"depth": 20}], "expected a dict"),
    ],
)
def test_a_position_that_cannot_be_reached_is_refused(positions, cause):
    with pytest.raises(InputError, match=cause):
        explore(words, CONTROLS, positions=positions)


def test_a_control_or_an_argument_may_be_called_positions():
    assert explore(lambda ax, positions: f"{positions}", positions=CONTROLS["count"]).message == "3"
    assert what_if(lambda positions: 2 * positions, positions=(1, 2)).message == "Result: 3."


def test_a_what_if_takes_positions():
    explorer = what_if(
        lambda a, b: a * b, a=(1, 2), b=[1, 3], positions={"Top": {"a": 2, "b": "3"}}
    )
    explorer.move(**explorer.positions["Top"])
    assert explorer.message == "Result: 6."


def test_the_site_draws_each_named_position(tmp_path):
    named = {"Thin": {"depth": 12.5, "count": 41.0}, "Near it": {"count": 42, "wet": True}}
    about = frames.draw(explore(words, CONTROLS, size=(1, 1), positions=named), tmp_path)
    drawn = {frame["message"] for frame in about["frames"].values()}
    assert not about["full"]
    assert {"0.125 41 1 False", "0.5 42 1 True", "0.5 3 1 False", "1 3 1 False"} <= drawn
