"""The ledger of the book itself."""

import pytest

from handbook import _paths, ledger, printed
from handbook._discovery import in_chapters
from handbook.ledger import recomputation
from handbook.ledger.comparison import totals

ITEMS = [(source, item) for source in printed.SOURCES for item in printed.names(source)]


@pytest.mark.parametrize(("source", "item"), ITEMS)
def test_no_difference_is_unexplained(source, item):
    assert [line for line in ledger.verify(source, item) if line.status == "unexplained"] == []


def test_errata_and_recomputations_belong_to_printed_items():
    errata = {(path.parent.name, path.stem) for path in _paths.DATA.glob("errata/*/*.toml")}
    functions = in_chapters("ledger", recomputation.Recomputation)
    recomputed = {(function.source, item) for function in functions for item in function.items}
    assert (errata | recomputed) - set(ITEMS) == set()


def test_all_77_numbered_tables_are_in_the_ledger():
    for number in range(1, 78):
        assert printed.load("magny", f"table-{number}").cells


def test_the_readme_gives_the_present_totals():
    lines = ledger.verify()
    readme = (_paths.ROOT / "README.md").read_text(encoding="utf-8")
    assert f"{len(lines):,} cells: {totals(lines)}" in readme
