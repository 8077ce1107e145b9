"""Slips and outsize files, through the command."""

import json
import math
import re
import subprocess
import sys

import pytest

from handbook import InputError, cases
from handbook.cli import main


def with_line(sample, line):
    """The sample's text, with `line` in place of that of the same key."""
    key = line.partition(" ")[0]
    return f"{line}\n" + re.sub(rf"(?m)^{key} = .*\n", "", cases.sample(sample).to_toml(), count=1)


@pytest.mark.parametrize(
    ("sample", "line", "advice"),
    [
        ("floor-beam", 'live = "3.000 kg/m"', "write 3 or 3000"),
        ("floor-beam", 'steel_limit = "1200 kg/mm2"', 'mean "1200 kgf/cm²"'),
        ("floor-beam", 'concrete_limit = "45 GPa"', 'mean "45 kgf/cm²"'),
        ("floor-beam", 'height = "450 m"', 'mean "450 mm" or "450 cm"'),
        ("teston", 'unit_weight = "2200 kN/m3"', 'mean "2200 kgf/m³"'),
        ("teston", "friction = 0,7", "write friction = 0.7"),
        ("teston", "friction = 35", 'friction = "35°", or friction = 0.70'),
        ("retaining-wall", "friction = 30", 'friction = "30°", or friction = 0.58'),
        ("teston", 'span = "5\'6""', "5 ft 6 in"),
        ("teston", "span = “6 m”", "straight quotes"),
        ("teston", 'span = "1e300 m"', "no structure"),
    ],
)
def test_a_slip_gets_advice_that_fits_a_case_file(sample, line, advice, tmp_path, capsys):
    (tmp_path / "case.toml").write_text(with_line(sample, line), encoding="utf-8")
    assert main(["assess", str(tmp_path / "case.toml")]) == 2
    assert advice in capsys.readouterr().err


def test_friction_may_be_an_angle():
    case = cases.parse(with_line("teston", 'friction = "35°"'))
    assert case.values["friction"] == pytest.approx(math.tan(math.radians(35)))


def test_a_moment_per_metre_acts_over_the_width():
    section = cases.sample("vault-section")
    assert section.replace(moment="150 kNm/m", width="2 m").values["moment"] == pytest.approx(3e5)
    with pytest.raises(InputError, match="no width"):
        section.replace(moment="150 kNm/m", shape="circle", width=None, height=None, diameter=1)


def test_a_saved_number_with_three_decimals_opens_without_a_word(recwarn):
    case = cases.sample("teston").replace(axle=12_345, cover=0.12345, strength=2.452e6)
    assert cases.parse(case.to_toml()).values == pytest.approx(case.values)
    assert not recwarn


def test_an_internal_error_is_no_verdict(monkeypatch, capsys):
    monkeypatch.setattr(cases.Case, "assess", lambda _: 1 / 0)
    assert main(["assess", "teston"]) == 3
    assert "internal error" in capsys.readouterr().err


CAPPED = """
import json, resource, sys
import handbook.cases
from handbook.cli import main
with open("/proc/self/statm") as sizes:
    held = int(sizes.read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (held + 500 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (40, 40))
print(json.dumps([main(["assess", path]) for path in sys.argv[1:]]))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
def test_outsize_files_are_refused_within_a_cap_on_memory_and_time(tmp_path):
    lines = [
        "a." * 30_000 + "a = 1",
        '"a" . ' * 10_000 + "a = 1",
        "[" + "a." * 30_000 + "a]",
        "voussoirs = " + "9" * 5000,
        "voussoirs = 0x" + "f" * 5000,
        'voussoirs = "' + "9" * 5000 + '"',
        'span = "6 ' + "m/m " * 150_000 + '"',
        "span = " + "[" * 20_000,
        "span = [" + "1," * 300_000 + "]",
    ]
    texts = [with_line("teston", line) if line[1] not in ".a" else line for line in lines]
    texts.append(with_line("floor-beam", "spans = [" + '"5 m",' * 20_000 + "]"))
    (tmp_path / "wide.csv").write_text("x,y," + ",".join(f"remark{k}" for k in range(20_000)))
    texts.append('format = 1\nkind = "arch"\nunit_weight = "2 t/m3"\nsurvey_file = "wide.csv"')
    paths = [tmp_path / f"{k}.toml" for k in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")
    run = subprocess.run([sys.executable, "-c", CAPPED, *paths], capture_output=True, check=True)
    assert json.loads(run.stdout) == [2] * len(paths)
    assert max(map(len, run.stderr.splitlines())) < 400
