"""Values that are unlikely or idle: the file opens, and the reader is told."""

import json

import numpy as np
import pytest

from handbook import InputError, cases
from handbook.cases.keys import Quantity
from handbook.cli import main
from handbook.masonry.survey import Survey
from handbook.reading.surveys import parse_survey

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

X = np.linspace(-6, 6, 13)
POINTS = np.column_stack([X, np.sqrt(7.5**2 - X**2)])
DEFECT = {"start": "-1 m", "end": "1 m"}


@pytest.mark.parametrize(
    ("sample", "changes", "words"),
    [
        ("teston", {"fill_weight": "18 kg/m3"}, "fill_weight = 0.17652 kN/m³ is unlikely"),
        ("teston", {"friction": 6}, "friction = 6 is unlikely"),
        ("teston", {"defects": [DEFECT | {"strength": "2000 MPa"}]}, "ring is no stronger"),
        ("teston", {"defects": [DEFECT | {"strength": "60 MPa"}]}, "ring is no stronger"),
        ("teston", {"defects": [DEFECT | {"mortar_loss": 0}]}, "lost no mortar"),
        ("teston", {"axle": 0, "required_live_factor": 2}, "required_live_factor"),
        ("teston", {"axle": 0, "axle_x": None, "required_factor": 2}, "axle is 0"),
        ("teston", {"voussoirs": 4}, "voussoirs = 4 is unlikely"),
        ("teston", {"thickness": "4 m"}, "thick on a span"),
        ("viaduct", {"required_factor": 3}, "required_factor has no effect"),
        ("viaduct", {"span": "12 m"}, "span at the top has no effect"),
        ("viaduct", {"axle_spacings": ["1.8 cm"]}, "axle_spacings[0] = 0.018 m"),
        ("warehouse-column", {"tie_spacing": "12 mm"}, "tie_spacing = 1.2 cm is unlikely"),
        ("warehouse-column", {"axial": "80 kg"}, "own weight"),
        ("floor-beam", {"spans": ["5.5 cm"]}, "No span is as long"),
        ("floor-beam", {"live": "1 kg/m"}, "live = "),
        ("vault-section", {"bars": [{"area": "900 cm2", "depth": "25 cm"}]}, "over a tenth"),
        ("retaining-wall", {"saturated_weight": "20 kN/m3"}, "water_level is 0"),
        ("retaining-wall", {"water_level": 1, "saturated_weight": "12 kN/m3"}, "buoyancy"),
    ],
)
def test_a_doubtful_file_opens_whole_with_a_warning(sample, changes, words):
    saved = cases.sample(sample).replace(**changes).to_toml()
    with pytest.warns(UserWarning, match=".") as said:
        opened = cases.parse(saved)
    assert opened.to_toml() == saved
    assert any(words in str(each.message) for each in said)


@pytest.mark.parametrize("name", cases.samples())
def test_no_sample_is_doubted_but_a_thousandfold_slip_in_it_is(name):
    case = cases.sample(name)
    assert not case.model.doubts()
    for key, value in case.values.items():
        rule = case.model.keys.keys[key]
        if not isinstance(rule, Quantity) or rule.signed or key.startswith("required"):
            continue
        try:
            assert case.replace(**{key: 1000 * value}).model.doubts() or key == "axial", key
        except InputError:
            continue


def test_the_warning_reaches_the_command_the_report_and_the_workbench(tmp_path, capsys):
    case = cases.sample("warehouse-column").replace(tie_spacing="12 mm")
    case.save(path := tmp_path / "case.toml")
    assert main(["assess", str(path), "--report", str(tmp_path / "note.html")]) == 0
    bench = cases.sample("warehouse-column").explore()
    bench.load(str(path))
    report = (tmp_path / "note.html").read_text(encoding="utf-8")
    for text in (capsys.readouterr().out, report, bench.explorer.message):
        assert "Warning: tie_spacing = 1.2 cm is unlikely" in text
    main(["assess", str(path), "--json"])
    assert "tie_spacing" in json.loads(capsys.readouterr().out)["warnings"][0]


@pytest.mark.parametrize("more", [{}, {"passive_coefficient": 1, "dispersion": "30°"}])
@pytest.mark.parametrize(
    "changes",
    [
        {"fill_weight": "18 kg/m3", "unit_weight": "2 kN/m3", "friction": 6},
        {"defects": [DEFECT | {"strength": "2000 MPa"}], "friction": 6},
    ],
)
def test_the_command_still_judges_a_doubtful_arch(changes, more, tmp_path, capsys):
    cases.sample("teston").replace(**changes, **more).save(tmp_path / "case.toml")
    assert main(["assess", str(tmp_path / "case.toml")]) in (0, 1)
    assert "friction = 6 is unlikely" in capsys.readouterr().out


def test_a_thickness_in_centimetres_is_not_read_as_metres():
    rows = "".join(f"{x},{y:.4f},20\n" for x, y in POINTS)
    with pytest.raises(InputError, match=r"20 m thick on a span of 12 m.*thickness \(cm\)"):
        parse_survey(f"x,y,thickness\n{rows}".encode())
    survey = parse_survey(f"x,y,thickness (cm)\n{rows}".encode())
    assert survey.arch(unit_weight=2e4).crown_thickness == pytest.approx(0.2)


def test_a_saved_survey_that_thick_still_opens_and_is_doubted():
    survey = Survey(POINTS, thickness=[(x, 20) for x in X])
    saved = cases.Case("arch", survey=survey, unit_weight=2e4).to_toml()
    assert "A ring 20 m thick on a span of 12 m" in str(cases.parse(saved).assess())
