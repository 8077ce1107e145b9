"""The rules of the ledger, on a small item made for the purpose."""

import pytest

from handbook import InputError, SolverError, _paths, ledger, printed
from handbook.ledger.comparison import judge

HEAD = 'title = "Squares <b>"\nplace = "table 1"\n'
GRID = (
    HEAD
    + 'grid = """\nx | square | weight\n1.5 | 2.3 | 7\n3 | 9.00 |\n"""\ndata = ["* / weight"]\n'
)
RIGHT = {"1.5 / square": 2.25, "3 / square": 9.0}
ERRATUM = (
    '[[erratum]]\nvalues = { "3 / square" = "6.0" }\ncause = "Upside down."\nevidence = "Sum."'
)
ASSUMED = '[[assumed]]\nvalues = {{ "3 / square" = "{}" }}\nassumption = "A guess."\n{}'


@pytest.fixture
def item(tmp_path, monkeypatch):
    def make(text=GRID, errata="", encoding="utf-8"):
        for folder, content in (("printed", text), ("errata", errata)):
            (tmp_path / folder / "magny").mkdir(parents=True, exist_ok=True)
            (tmp_path / folder / "magny/trial.toml").write_text(content, encoding=encoding)
        return printed.load("magny", "trial")

    monkeypatch.setattr(_paths, "DATA", tmp_path)
    return make


def statuses(item, values):
    return [line.status for line in judge(item, values)]


def test_the_printed_digits_set_the_precision(item):
    assert statuses(item(), RIGHT) == ["agrees", "data", "agrees"]
    assert statuses(item(), RIGHT | {"3 / square": 9.006})[2] == "unexplained"


def test_a_cell_that_nothing_recomputes_is_unexplained(item):
    assert statuses(item(), {}) == ["unexplained", "data", "unexplained"]


def test_a_tolerance_needs_its_reason(item):
    loose = item(GRID + 'tolerance = 0.01\ntolerance_reason = "Slide rule."')
    line = judge(loose, RIGHT | {"3 / square": 9.05})[2]
    assert (line.status, line.note) == ("agrees", "Within 1 %. Slide rule.")
    with pytest.raises(InputError, match="together"):
        item(GRID + "tolerance = 0.01")


@pytest.mark.parametrize(
    ("value", "status"), [(6, "erratum"), (9, "unexplained"), (7, "unexplained")]
)
def test_an_erratum_holds_only_for_the_value_that_it_records(item, value, status):
    assert statuses(item(errata=ERRATUM), RIGHT | {"3 / square": value})[2] == status


def test_assumed_and_unreadable_cells(item):
    errata = (
        '[[assumed]]\nvalues = { "3 / square" = "9.9" }\nwithin = 0.1\nassumption = "A guess."\n'
        '[[unreadable]]\ncells = ["1.5 / s*"]\ncause = "Blotted."'
    )
    lost, _, guessed = judge(item(errata=errata), {"3 / square": 9.9})
    assert (lost.status, guessed.status) == ("unreadable", "assumed")
    assert guessed.note == "A guess. Expected within 10 %. Remaining difference: +10.0 %."


@pytest.mark.parametrize(
    ("text", "value", "status", "detail"),
    [
        ("84.5", 84.56, "agrees", "rounding"),
        ("7.7", 7.78, "agrees", "rounding"),
        ("25", 25.9, "agrees", "rounding"),
        ("1", 1.9, "erratum", "slip"),
        ("11", 12, "erratum", "slip"),
        ("900", 887, "erratum", "minor"),
        ("900", 800, "erratum", "unsafe"),
        ("900", -800, "erratum", "slip"),
    ],
)
def test_one_rule_tells_rounding_from_slips(item, text, value, status, detail):
    errata = 'unsafe_if_high = ["3 / *"]\n' + ERRATUM.replace("6.0", str(value))
    loaded = item(GRID.replace("9.00", text), errata)
    lines = judge(loaded, RIGHT | {"3 / square": value})
    assert (lines[2].status, lines[2].detail) == (status, detail)
    page = ledger.SideBySide(loaded, tuple(lines))._repr_mimebundle_()["text/html"]
    assert page.count("border:") == page.count(f">⚠ {text} ") == (detail == "unsafe")


@pytest.mark.parametrize(
    ("value", "listed", "detail"),
    [
        (9.4, False, "reproduced"),
        (9.5, False, "unexplained"),
        (9.5, True, "not reproduced"),
        (9.4, True, "unexplained"),
        ("no line", False, "unexplained"),
        ("no line", True, "not reproduced"),
    ],
)
def test_an_assumed_cell_is_held_to_its_bound(item, value, listed, detail):
    errata = ASSUMED.format(value, "within = 0.05" + '\nnot_reproduced = ["*"]' * listed)
    assert judge(item(errata=errata), RIGHT | {"3 / square": value})[2].detail == detail


def test_fractions_formulas_and_words(item):
    loaded = item(
        HEAD + 'symbols = { l = 3 }\n[values]\na = "1/8"\nb = "= l**2 / 2"\nc = "no line"'
    )
    assert statuses(loaded, {"a": 0.125, "b": 4.5, "c": "no line"}) == ["agrees"] * 3
    assert statuses(loaded, {"a": 0.1251, "b": 4.501, "c": 0.0}) == ["unexplained"] * 3


def test_nan_and_stray_cells_are_refused(item):
    with pytest.raises(SolverError, match="nan"):
        judge(item(), {"3 / square": float("nan")})
    with pytest.raises(InputError, match="4 / square"):
        judge(item(), {"4 / square": 16})


@pytest.mark.parametrize(
    ("text", "errata", "cause"),
    [
        (GRID + "tolerence = 1", "", "Did you mean 'tolerance'"),
        (GRID.replace("| 7", ""), "", "row '1.5' has 2 cells"),
        (GRID.replace("3 | 9", "1.5 | 9"), "", "two cells are named"),
        (GRID.replace("* / weight", "mass"), "", "matches no cell"),
        (HEAD + "[values]\na = 1.50", "", "digits"),
        (HEAD + "grid =", "", "expected TOML"),
        (GRID, ERRATUM.replace('evidence = "Sum."', ""), "'evidence' is missing"),
        (GRID + 'tolerance = 0.02\ntolerance_reason = "Wide."', "", "tolerance = 0.02"),
        (GRID, ASSUMED.format(9, ""), "'within' is missing"),
        (GRID, ASSUMED.format(9, "within = 4"), "within = 4"),
        (GRID, ERRATUM.replace("3 /", "5 /"), "is not a cell"),
    ],
)
def test_a_faulty_file_is_named_with_the_cause(item, text, errata, cause):
    with pytest.raises(InputError, match=rf"trial\.toml.*{cause}"):
        item(text, errata)


def test_a_byte_order_mark_is_harmless_and_utf16_is_refused(item):
    assert item(encoding="utf-8-sig") == item()
    with pytest.raises(InputError, match="UTF-8"):
        item(encoding="utf-16")


def test_side_by_side_shows_both_values_and_the_note(item):
    loaded = item(errata=ERRATUM)
    shown = ledger.SideBySide(loaded, tuple(judge(loaded, RIGHT | {"3 / square": 6})))
    page = shown._repr_mimebundle_()["text/html"]
    for words in ("2.3 (2.25)", "✗ 9.00 (6.00) [1]", "[1] Erratum. Upside down. Sum.", "&lt;b&gt;"):
        assert words in page
