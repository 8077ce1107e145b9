import csv
import math
import sys
from types import SimpleNamespace

import pytest
from matplotlib.figure import Figure

from handbook import InputError, cases, sweeps
from handbook.sweeps import _running


def root(a, b=1.0):
    if a < 0:
        raise InputError("=a is negative")
    return math.sqrt(a) / b


def test_a_refused_point_keeps_its_reason_and_stops_nothing():
    frame = sweeps.sweep(root, {"a": [-1, 4, 9], "b": [0, 2]}).frame
    assert frame[["a", "b"]].to_numpy().tolist()[2:4] == [[4, 0], [4, 2]]
    assert frame.result.dropna().tolist() == [1, 1.5]
    assert frame.reason[0] == "=a is negative"
    assert "division" in frame.reason[2]
    assert (frame.reason == "").tolist() == frame.result.notna().tolist()


def test_a_bug_is_not_recorded_as_a_gap():
    with pytest.raises(TypeError):
        sweeps.sweep(root, {"c": [1]})


def test_several_outputs_and_nan():
    frame = sweeps.sweep(
        lambda a: {"twice": 2 * a, "odd": a if a else math.nan}, {"a": [0, 1]}
    ).frame
    assert (frame.twice.tolist(), frame.odd.isna().tolist()) == ([0, 2], [True, False])
    assert frame.reason[0]


def test_csv_keeps_text_as_text_and_existing_files(tmp_path):
    swept, path = sweeps.sweep(root, {"a": [-1, 4]}), tmp_path / "sweep.csv"
    swept.to_csv(path)
    rows = list(csv.reader(path.read_text("utf-8-sig").splitlines()))
    assert rows == [["a", "result", "reason"], ["-1", "", "'=a is negative"], ["4", "2.0", ""]]
    with pytest.raises(InputError, match="already exists"):
        swept.to_csv(path)


def test_a_curve_and_a_map():
    curve, chart = Figure().subplots(1, 2)
    sweeps.sweep(root, {"a": [-1, 0.04, 0.09]}).plot(curve, units={"a": "cm"}, limit=0.25)
    assert curve.lines[0].get_xdata() == pytest.approx([-100, 4, 9])
    sweeps.sweep(root, {"a": [1, 4, 9], "b": [0, 1, 2]}).plot(chart, limit=2)
    assert chart.collections[0].get_array().tolist() == [[None] * 3, [1, 2, 3], [0.5, 1, 1.5]]


def test_the_threshold_of_a_case_is_its_collapse_load():
    teston = cases.sample("teston")
    heaviest = sweeps.threshold(teston.assess, "axle", 10e3, 300e3)
    assert heaviest == pytest.approx(40e3 / teston.assess().utilisation, rel=1e-6)
    with pytest.raises(InputError, match="one on each side of 1"):
        sweeps.threshold(teston.assess, "axle", 10e3, 20e3)


@pytest.mark.parametrize("ends", [(0, 1), (1, 0)])
def test_a_threshold_may_be_a_jump_to_infinity(ends):
    found = sweeps.threshold(lambda x: float("inf") if x > 0.3 else 0.0, "x", *ends)
    assert found == pytest.approx(0.3, abs=1e-8)


def test_ranking():
    ranking = sweeps.rank(root, {"a": (1, 4, 9), "b": (0.25, 1, 2)})
    assert (ranking.base, ranking.frame.input.tolist()) == (2, ["b", "a"])
    assert ranking.frame.swing.tolist() == [7, 2]
    broken = sweeps.rank(root, {"b": (0.25, 1, 2), "a": (-1, 4, 9)})
    assert broken.frame.reason.tolist() == ["=a is negative", ""]
    ax = Figure().subplots()
    broken.plot(ax)
    assert [bar.get_width() for bar in ax.patches] == [7]


def test_a_threshold_search_may_try_an_arch_at_the_very_limit_of_standing():
    case = cases.sample("teston").replace(axle=68e3)
    below, at, above = (
        case.assess(cover=0.12786208319871567 + step).checks["Rupture coefficient"].demand
        for step in (-1e-5, 0, 1e-5)
    )
    assert at == pytest.approx((below + above) / 2, rel=1e-4)
    least = sweeps.threshold(case.assess, "cover", 0, 1)
    assert case.assess(cover=least).utilisation == pytest.approx(1)


@pytest.mark.parametrize("attended", [False, True])
def test_a_notebook_that_is_run_to_be_stored_gets_no_progress_bar(monkeypatch, capsys, attended):
    shell, bar = (
        SimpleNamespace(parent_header={"content": {"allow_stdin": attended}}),
        _running.tqdm,
    )
    monkeypatch.setitem(sys.modules, "IPython", SimpleNamespace(get_ipython=lambda: shell))
    monkeypatch.setattr(_running, "tqdm", lambda *points, delay, **more: bar(*points, **more))
    sweeps.sweep(root, {"a": [1, 2]})
    assert bool(capsys.readouterr().err) == attended
