import shutil

import nbformat
import pytest

from handbook import InputError, _paths
from handbook.book import contents
from handbook.book.copy import copy_notebooks
from handbook.book.refresh import refresh
from handbook.cli import main

CHAPTER = "masonry/5-internal-lines.ipynb"


@pytest.fixture
def book(tmp_path):
    return shutil.copytree(_paths.NOTEBOOKS, tmp_path / "book")


def test_a_new_edition_updates_only_what_the_reader_never_touched(book, tmp_path):
    mine = tmp_path / "mine"
    assert copy_notebooks(book, mine) == []
    (mine / CHAPTER).write_text("my notes")
    for name in (CHAPTER, contents.START):
        (book / name).write_text("second edition")
    for _ in range(2):
        assert copy_notebooks(book, mine) == [mine / CHAPTER]
        assert (mine / CHAPTER).read_text() == "my notes"
        assert (mine / contents.START).read_text() == "second edition"


def test_with_a_damaged_record_nothing_is_overwritten(book, tmp_path):
    mine = tmp_path / "mine"
    copy_notebooks(book, mine)
    (mine / ".handbook-copy.json").write_text("[")
    (mine / CHAPTER).write_text("my notes")
    assert copy_notebooks(book, mine) == [mine / CHAPTER]
    assert (mine / CHAPTER).read_text() == "my notes"


def test_a_second_refresh_changes_no_byte(book):
    start = book / contents.START
    refresh(start, book)
    first = start.read_bytes()
    assert not refresh(start, book)
    assert start.read_bytes() == first
    assert b"image/png" in first
    assert b"widget-view" not in first


def test_a_failing_cell_leaves_the_file_alone(book):
    path = book / "broken.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("1 / 0")]), path)
    before = path.read_bytes()
    with pytest.raises(InputError, match=r"(?s)broken\.ipynb is unchanged.*ZeroDivisionError"):
        refresh(path, book)
    assert path.read_bytes() == before


def test_the_copy_command_keeps_edits_and_starts_nothing(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["copy"]) == 0
    start = tmp_path / "handbook-notebooks/00-start-here.ipynb"
    start.write_bytes(edited := start.read_bytes() + b"\n")
    assert main(["copy", "handbook-notebooks"]) == 0
    assert start.read_bytes() == edited
    assert f"Kept your edited {start}" in capsys.readouterr().out
