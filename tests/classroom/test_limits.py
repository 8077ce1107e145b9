"""Outsize tables are refused, in a process with little memory and time."""

import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

KEY = str(Path(__file__).parent / "format-1")
CAPPED = """
import os, resource, sys
os.environ["OPENBLAS_NUM_THREADS"] = "1"
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
from handbook.cli import main
print(*(main(words.split("|")) for words in sys.argv[1:]))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not cap memory")
def test_outsize_tables_exit_with_2(tmp_path):
    def table(columns, rows):
        return ",".join(["Name", *(f"Q{k}" for k in range(1, columns))]) + "\nA,1" * rows

    (tmp_path / "wide.csv").write_text(table(20_000, 50_000))
    (tmp_path / "vast.csv").write_text(table(900, 90_000))
    book = openpyxl.Workbook()
    book.active["A1"], book.active["B1"], book.active["XFD1"] = "Name", "Q1", "Q2"
    book.save(tmp_path / "wide.xlsx")
    files = ["wide.csv", "vast.csv", "wide.xlsx"]
    commands = [form.format(f) for f in files for form in ("sheets|{}|5.1", f"mark|{KEY}|{{}}")]
    done = subprocess.run(
        [sys.executable, "-c", CAPPED, *commands], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.split() == ["2"] * 6, done.stderr
    assert done.stderr.count("expected at most") == 6
