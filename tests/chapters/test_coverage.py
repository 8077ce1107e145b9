"""Nothing is written and then left out of the book."""

import re

import pytest

from handbook import _paths, exercises, printed
from handbook.book import contents, shipped
from tests.notebook_runs import NOTEBOOKS, cells


@pytest.fixture(scope="module")
def code():
    return "\n".join("".join(cell["source"]) for path in NOTEBOOKS for cell in cells(path, "code"))


def test_every_printed_item_is_shown(code):
    shown = set(re.findall(r'ledger\.table\(\s*"(\w+)",\s*"([^"]+)"', code))
    assert {(s, item) for s in printed.SOURCES for item in printed.names(s)} - shown == set()


def test_every_exercise_is_set(code):
    assert [name for name in exercises.names() if f'"{name}"' not in code] == []


def test_contents_and_neighbours_are_current():
    """If not, run `handbook refresh --links-only`."""
    for path in NOTEBOOKS:
        prose = ["".join(cell["source"]) for cell in cells(path, "markdown")]
        assert prose[-1] == contents.navigation(_paths.NOTEBOOKS, path)
        assert path != NOTEBOOKS[0] or contents.listing(_paths.NOTEBOOKS) in prose


def test_the_record_of_our_code_is_current():
    """If not, run `handbook refresh --links-only`."""
    assert shipped.recorded() == {
        path.relative_to(_paths.NOTEBOOKS).as_posix(): shipped.digest(
            "".join(cell["source"]) for cell in cells(path, "code")
        )
        for path in NOTEBOOKS
    }


def test_the_median_chapter_keeps_its_code_short():
    in_view = [
        sum(
            len(cell["source"]) for cell in cells(path, "code") if "jupyter" not in cell["metadata"]
        )
        for path in NOTEBOOKS
    ]
    assert sorted(in_view)[len(in_view) // 2] <= 50
