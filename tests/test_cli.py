import json

import pytest

from handbook import ledger
from handbook.cli import main

VAULT = ["verify", "magny", "example-vault-combined-bending"]


def test_verify_as_json(capsys):
    assert main([*VAULT, "--json"]) == 0
    lines = json.loads(capsys.readouterr().out)
    assert " ".join(lines[0]) == "source item cell printed computed status note detail"
    moment = next(line for line in lines if line["status"] == "erratum")
    assert (moment["printed"], moment["computed"]) == pytest.approx((4_500_000, 1_500_000))


def test_verify_fails_on_an_unexplained_difference(capsys, monkeypatch):
    line = ledger.Line("magny", "table-1", "a", 1.0, 2.0, "unexplained", "")
    monkeypatch.setattr(ledger, "verify", lambda *_: [line])
    assert main(["verify"]) == 1
    assert "UNEXPLAINED magny table-1 [a]" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["verify", "magni"], "Did you mean 'magny'"),
        (["refresh", "missing.ipynb"], "missing.ipynb"),
        (["lab", __file__], "is a file"),
        (["copy", __file__], "is a file"),
        (["lab", "--port", "70000"], "--port = 70000"),
    ],
)
def test_bad_input_exits_with_2_and_a_sentence(capsys, words, cause):
    assert main(words) == 2
    assert cause in capsys.readouterr().err


def test_the_verdict_speaks_the_units_asked_for(capsys):
    main(["assess", "floor-beam", "--units", "1914"])
    assert "kgf/cm² against" in capsys.readouterr().out
