import json
import math
import os
from pathlib import Path

import pytest

from handbook import InputError, _paths, cases, concrete, masonry
from handbook.cli import main
from handbook.masonry.case_studies import bridge_at_teston
from handbook.units import cm, kgf, kN, tf
from tests.notebook_runs import stops

TESTON = (_paths.DATA / "cases/teston.toml").read_text(encoding="utf-8")
SLOW_TO_DRAW = ("surveyed-bridge", "viaduct")
RELEASED = Path(__file__).parent / "format-1"


def test_teston_is_the_bridge_of_chapter_7():
    bridge = bridge_at_teston()
    expected = masonry.collapse_load(bridge.arch, bridge.dead, bridge.live).factor
    assessment = cases.sample("teston").assess()
    assert assessment.governing.demand == pytest.approx(expected, rel=1e-4)
    assert assessment.verdict == "potentially stable"


def test_a_wall_agrees_with_rankine_by_hand():
    wall = cases.sample("retaining-wall")
    given = wall.values
    k = math.tan(math.pi / 4 - given["friction_angle"] / 2) ** 2
    stem = given["height"] - given["base_thickness"]
    moment = k * (given["fill_weight"] * stem**3 / 6 + given["surcharge"] * stem**2 / 2)
    steel = wall.assess().checks["Steel of the stem"].demand
    assert steel == pytest.approx(moment / (20e-4 * 0.88 * 0.32), rel=0.01)  # z is about 0.88 h
    assert wall.assess().passes


def test_a_wall_that_overturns_or_is_flooded_fails_and_says_why():
    wall = cases.sample("retaining-wall")
    assert not wall.assess(base="0.9 m", toe="0.2 m").checks["Overturning"]
    assert not wall.assess(water_level="3 m").checks["Sliding"]
    json.dumps(wall.assess(base="0.9 m", toe="0.2 m").to_dict(), allow_nan=False)
    with pytest.raises(InputError, match="slope"):
        wall.replace(slope="40°")
    with pytest.raises(InputError, match="steel_limit is missing"):
        wall.replace(steel_limit=None)


def test_with_no_position_the_axle_goes_to_its_worst():
    teston = cases.sample("teston")
    worst = teston.assess(axle_x=None).utilisation
    assert all(teston.assess(axle_x=k / 7).utilisation <= worst for k in range(-21, 22))


def test_the_verdicts_of_an_arch():
    teston = cases.sample("teston")
    assert teston.assess(axle="200 kN").verdict == "certainly unstable"
    short = teston.assess(required_factor=3)
    assert (short.passes, short.verdict.partition(",")[0]) == (False, "potentially stable")
    flat = cases.Case(
        "arch", shape="segmental", span=4, rise=0.2, thickness=0.6, unit_weight=2e4, axle=kN
    )
    assert flat.structure.rise == pytest.approx(0.2)
    assert flat.assess().to_dict()["checks"][0]["found"] is None


def test_the_section_and_beam_agree_with_the_solvers():
    stress = kgf / cm**2
    assert cases.sample("vault-section").assess().governing.demand == pytest.approx(
        51.36 * stress, rel=1e-4
    )
    beam = cases.sample("floor-beam")
    load = (1200 + 2500 * (1.2 * 0.1 + 0.2 * 0.35)) * kgf
    tee = concrete.Section.tee(1.2, 0.1, 0.2, 0.45, [concrete.Bars(4 * math.pi * 0.011**2, 0.41)])
    assert beam.assess().checks["Steel, sagging"].demand == pytest.approx(
        -tee.stresses(load * 5.5**2 / 8).steel[0]
    )
    assert not beam.assess(steel_lost="20 %").passes
    assert beam.assess(spans=[5.5, 5.5]).governing.name.endswith("hogging")
    assert not cases.sample("warehouse-column").assess(axial=100 * tf).passes


@pytest.mark.parametrize("name", cases.samples())
def test_a_saved_case_stands_alone_and_gives_the_same_result(name, tmp_path):
    case = cases.sample(name).replace(notes='Two lines,\r\n"quoted" \\ é')
    case.save(tmp_path / "saved.toml")
    again = cases.load(tmp_path / "saved.toml")
    assert (again.title, again.notes) == (case.title, case.notes)
    assert again.assess().utilisation == pytest.approx(case.assess().utilisation, rel=1e-7)
    assert os.listdir(tmp_path) == ["saved.toml"]


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.toml")), ids=lambda path: path.stem)
def test_files_saved_in_format_1_still_open(path):
    expected = json.loads((RELEASED / "utilisations.json").read_text())[path.stem]
    assert cases.load(path).assess().utilisation == pytest.approx(expected, rel=1e-3)


def test_saving_never_overwrites_or_leaves_half_a_file(tmp_path, monkeypatch):
    case, path = cases.sample("teston"), tmp_path / "mine.toml"
    path.write_text("precious")
    with pytest.raises(InputError, match="already exists"):
        case.save(path)

    def disk_full(file, content):
        file.write_text("half")
        raise OSError("No space left")

    monkeypatch.setattr(Path, "write_bytes", disk_full)
    with pytest.raises(OSError, match="No space"):
        case.save(path, overwrite=True)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["precious"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_any_encoding_and_letter_case(encoding):
    text = TESTON.replace("unit_weight", "Unit-Weight").replace('"pointed"', '"Pointed"')
    case = cases.parse(text.replace("\n", "\r\n").encode(encoding))
    assert (case.values, case.notes) == (cases.parse(TESTON).values, cases.parse(TESTON).notes)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("thickness =", "thicknes =", "Did you mean 'thickness'"),
        ("title =", "titel =", "Did you mean 'title'"),
        ('"40 cm"', "40", "thickness = 40: expected .* with its unit"),
        ('"40 cm"', "40 cm", "line 11.*with the quotes"),
        ('"40 cm"', '"-40 cm"', "thickness = -0.4"),
        ('"40 kN"', '"40 m"', "axle = '40 m'"),
        ("format = 1", "format = 2", "needs a newer handbook"),
        ("format = 1", "", "format is missing"),
        ('kind = "arch"', 'kind = "arc"', "Did you mean 'arch'"),
        ('"pointed"', '"parabolic"', "radius has no meaning for a parabolic arch"),
        ('cover = "60 cm"', "", "cover is missing"),
        ('axle = "40 kN"', "", "axle_x has no meaning"),
        ('"-1.2 m"', '"-12 m"', "axle_x = -12"),
        ("voussoirs = 22", 'survey_file = "lost.csv"', r"lost\.csv cannot be read"),
    ],
)
def test_a_faulty_case_is_refused_with_the_cause(old, new, message):
    with pytest.raises(InputError, match=message):
        cases.parse(TESTON.replace(old, new)).assess()


def test_exit_codes_tell_failure_from_bad_input(tmp_path, capsys):
    assert main(["assess", "teston"]) == 0
    assert "Governing check: Live-load factor" in capsys.readouterr().out
    assert main(["assess", "vault-section", "--json"]) == 1
    assert json.loads(capsys.readouterr().out)["governing"] == "Concrete"
    (tmp_path / "slip.toml").write_text(TESTON.replace("50 MPa", "50 Pa"), encoding="utf-8")
    for path in ("slip.toml", "absent.toml", "."):
        assert main(["assess", str(tmp_path / path)]) == 2
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize("name", cases.samples())
def test_a_report_is_self_contained_and_keeps_text_as_text(name, tmp_path):
    case = cases.sample(name).replace(title="<script>$x^$</script>", notes='"><img src=x>')
    case.assess().write_report(tmp_path / "note.html")
    page = (tmp_path / "note.html").read_text(encoding="utf-8")
    assert "<script" not in page
    assert "&lt;script&gt;$x^$" in page
    assert page.count("<img") == page.count('src="data:image/') >= 2
    assert "does not replace an assessment to current codes" in page


def test_a_report_replaces_only_a_report(tmp_path):
    path = tmp_path / "case.toml"
    path.write_text(TESTON, encoding="utf-8")
    assert main(["assess", str(path), "--report", str(path)]) == 2
    assert path.read_text(encoding="utf-8") == TESTON
    for _ in range(2):
        assert main(["assess", str(path), "--report", str(tmp_path / "note.html")]) == 0


def test_a_workbench_keeps_what_is_typed_and_widens_its_slider(tmp_path):
    bench = cases.sample("surveyed-bridge").replace(axle_x=-1.8).explore()
    assert bench.case.to_toml() == cases.sample("surveyed-bridge").replace(axle_x=-1.8).to_toml()
    axle = bench.explorer.widgets["axle"]
    for typed in (200, 80, 80.01, 39.23, 1):
        axle.box.value = typed
        assert bench.case.values["axle"] == pytest.approx(typed * kN, rel=1e-12)
        assert axle.slider.value == pytest.approx(typed, abs=axle.slider.step / 2)
    axle.slider.value = 50
    assert (axle.box.value, bench.case.values["axle"]) == (50, 50 * kN)
    bench.explorer.move(axle=412.5)
    bench.save(str(tmp_path / "typed"))
    assert 'axle = "412.5 kN"' in (tmp_path / "typed.toml").read_text(encoding="utf-8")


def test_a_close_call_shows_the_digits_that_decide_and_its_load_case(tmp_path):
    found = cases.sample("floor-beam").assess(web_width="22 cm")
    assert "0.4409 MPa against at most 0.4413 MPa. Load case: live load on span 1" in str(found)
    wall = cases.sample("retaining-wall").assess()
    sliding = next(check for check in wall.to_dict()["checks"] if check["name"] == "Sliding")
    wall.write_report(tmp_path / "note.html")
    assert sliding["case"] == "surcharge behind the heel"
    assert f">{sliding['case']}<" in (tmp_path / "note.html").read_text(encoding="utf-8")


def test_a_workbench_saves_its_state_and_loads_another_case(tmp_path):
    bench = cases.sample("teston").explore()
    bench.explorer.move(thickness=50)
    bench.save(str(tmp_path / "thicker"))
    assert cases.load(tmp_path / "thicker.toml").values == pytest.approx(
        cases.sample("teston").values | {"thickness": 0.5}
    )
    with pytest.raises(InputError):
        bench.load(str(tmp_path / "absent.toml"))
    assert bench.case.values["thickness"] == 0.5
    bench.load(str(_paths.DATA / "cases/surveyed-bridge.csv"))
    assert bench.case.structure.span == pytest.approx(10.71, abs=0.01)
    bench.load(str(_paths.DATA / "cases/vault-section.toml"))
    assert "does not pass" in bench.explorer.message


@pytest.mark.parametrize("name", [name for name in cases.samples() if name not in SLOW_TO_DRAW])
def test_every_slider_of_a_workbench_reaches_both_ends(name):
    explorer = cases.sample(name).explore().explorer
    start = explorer._positions()
    for control, widget in explorer.widgets.items():
        for stop in stops(widget):
            explorer.move(**start | {control: stop})
            assert explorer.error is None or isinstance(explorer.error, InputError), (
                explorer.message
            )
