import pytest

from handbook.book.waking import plan

STILL = "rows = [a]\nTable(rows)"


@pytest.mark.parametrize(
    ("sources", "stills", "first", "later"),
    [
        (["a = 1", "b = 2", "explore(a)", "b"], [], [0, 2], [1, 3]),
        (["a = 1", "def f():\n    return [a for _ in ()]", "explore(f)"], [], [0, 1, 2], []),
        # Put off, the second cell would read the wrong `a`.
        (["a = 1", "b = a", "a = 2", "explore(a)"], [], [0, 1, 2, 3], []),
        # Put off, the first cell would leave the wrong `a` for the last.
        (["a = 1", "a = 2\nexplore(a)", "a"], [], [0, 1], [2]),
        (["a = 1", STILL, "explore(a)", STILL], [1, 3], [0, 2], []),
        (["a = 1", STILL, "explore(a)"], [], [0, 2], [1]),
        (["a = 1", STILL, "explore(a)", "rows"], [1], [0, 2], [1, 3]),
        (["a = 1", "exercises.load(a)"], [1], [], [0, 1]),
    ],
)
def test_the_first_explorer_comes_as_soon_as_it_can(sources, stills, first, later):
    assert plan(sources, stills) == (first, later)
