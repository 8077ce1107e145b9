import nbformat
import pytest

from handbook.book import marks
from handbook.book.refresh import refresh
from handbook.book.waking import plan

STILL = "rows = [a]\nTable(rows)"


@pytest.mark.parametrize(
    ("sources", "stills", "figures", "first", "later"),
    [
        (["a = 1", "b = 2", "live(a)", "live(b)"], [], [2, 3], [0, 2], [1, 3]),
        (["a = 1", "def f():\n    return [a for _ in ()]", "live(f)"], [], [2], [0, 1, 2], []),
        # Put off, the second cell would read the wrong `a`.
        (["a = 1", "b = a", "a = 2", "live(a)"], [], [3], [0, 1, 2, 3], []),
        # Put off, the first cell would leave the wrong `a` for the last.
        (["a = 1", "a = 2\nlive(a)", "a"], [], [1], [0, 1], [2]),
        (["a = 1", STILL, "live(a)", STILL], [1, 3], [2], [0, 2], []),
        (["a = 1", STILL, "live(a)"], [], [2], [0, 2], [1]),
        (["a = 1", STILL, "live(a)", "rows"], [1], [2], [0, 2], [1, 3]),
        (["a = 1", STILL, "explore(a)"], [], [], [], [0, 1, 2]),  # unmarked: whole, in order
    ],
)
def test_the_first_figure_comes_as_soon_as_it_can(sources, stills, figures, first, later):
    assert plan(sources, stills, figures) == (first, later)


def test_refresh_marks_cells_by_what_they_showed_and_not_by_their_code(tmp_path):
    def folded(source, **metadata):
        return nbformat.v4.new_code_cell(source, metadata={"tags": ["hide-input"], **metadata})

    cells = [
        folded("import ipywidgets\nfrom handbook.explore import Toggle, explore as live"),
        folded("print('explore(')"),
        folded("live(lambda ax, on: 'Words', on=Toggle('On'))"),
        folded("ipywidgets.Button()", handbook={"shows": "still"}),  # as it once did
        nbformat.v4.new_code_cell("print('in view')"),
    ]
    path = tmp_path / "marked.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=cells), path)
    for run in (True, False):
        refresh(path, tmp_path, run=run)
        cells = nbformat.read(path, 4).cells
        assert marks.places(cells, marks.STILL) == [1]
        assert marks.places(cells, marks.FIGURE) == [2]
