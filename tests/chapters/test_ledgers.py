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


@pytest.mark.parametrize(
    ("source", "item", "detail", "count"),
    [
        ("magny", "table-48", "unsafe", 10),
        ("magny", "table-5", "regenerated", 500),
        ("magny", "commission-table-2", "copied", 5),
        ("magny", "table-39", "exact", 0),
        ("delbecq", "table-cebtp-joints", "inputs lost", 12),
    ],
)
def test_the_detail_says_what_a_cell_proves(source, item, detail, count):
    lines = [line for line in ledger.verify(source, item) if line.detail == detail]
    assert len(lines) == count
    assert detail == "regenerated" or all(line.printed is not None for line in lines)


def test_a_wheel_number_has_no_percentage():
    lines = ledger.verify("magny", "table-64")
    assert not [line for line in lines if line.cell.endswith("wheel no.") and "%" in line.note]


def test_the_readme_gives_the_present_totals():
    lines = ledger.verify()
    readme = (_paths.ROOT / "README.md").read_text(encoding="utf-8")
    assert f"{len(lines):,} cells: {totals(lines)}" in readme
