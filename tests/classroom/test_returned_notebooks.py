"""Notebooks as students really hand them in, and zips as the platforms really give them."""

import io
import json
import zipfile
from pathlib import Path

import pytest

from handbook import InputError, classroom
from handbook.classroom import folders

KEY = classroom.load_key(Path(__file__).parent / "format-1")
RIGHT = [f"{sheet.questions[0].answer:.4g}" for sheet in KEY.sheets]
ERROR = {"output_type": "error", "ename": "NameError", "evalue": "name 'h' is not defined"}


def cell(source, *outputs, count=None, kind="code"):
    shown = [{"text": f"Answer {o}\n"} if isinstance(o, str) else o for o in outputs]
    return {"cell_type": kind, "source": source, "outputs": shown, "execution_count": count}


def ran(value, count=1, number=1):
    return cell(f"answer({number}, {value})  # m", f"{number} recorded: {value}", count=count)


def sheet(k, *cells, name=None):
    heading = f"**{name or KEY.sheets[k].name}** · Sheet code: {KEY.sheets[k].code}"
    return json.dumps({"cells": [cell(heading, kind="markdown"), *(cells or [ran(RIGHT[k])])]})


def zipped(members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(content := io.BytesIO(), "w", method) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return content.getvalue()


def marked(tmp_path, content, name="returned.ipynb"):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    marks = classroom.mark(KEY, tmp_path / name)
    return [student.score for student in marks.students], marks


@pytest.mark.parametrize(
    ("cells", "score", "words"),
    [
        ([ran(9, count=12), ran(RIGHT[0], count=2)], 1, f"both 9 and {RIGHT[0]} are recorded"),
        ([ran(RIGHT[0], count=12), ran(9, count=2)], 1, "was marked, and is right"),
        ([ran(RIGHT[0], count=2), ran(9, count=12)], 0, f"9 was marked, but {RIGHT[0]} would be"),
        ([cell("answer(1, 2 * h)", ERROR, count=2)], 0, "raised NameError: name 'h'"),
        ([cell("answer(1.37)", ERROR, count=2)], 0, "the cell with 1.37 raised"),
        ([cell(f"answer(1, {RIGHT[0]})")], 0, f"not run. It earned nothing, but {RIGHT[0]} would"),
        ([cell("answer(\n  1,\n  depth,\n)", "1 recorded: none", count=2)], 0, "typed but not run"),
        ([cell("answer(1, '137 cm')", "1 recorded: 9", count=2)], 0, "9 was changed to 137 cm"),
        ([cell("answer(1, 1.37)", kind="markdown")], 0, "in a text cell"),
    ],
)
def test_a_point_that_may_be_lost_reaches_the_teacher(tmp_path, cells, score, words):
    scores, marks = marked(tmp_path, sheet(0, *cells, ran(1, count=3, number=2)))
    assert scores[0] == score
    assert [words in problem for problem in marks.problems] == [True]


def test_ordinary_untidiness_is_no_problem(tmp_path):
    again = [cell(f"answer(1, {RIGHT[0]}0)"), cell("# answer(2, 5)"), cell("answer(3, ...)  # mm")]
    scores, marks = marked(tmp_path, sheet(0, ran(RIGHT[0]), cell("h", ERROR), *again))
    assert (scores[0], marks.problems) == (1, ())


def test_an_answer_may_be_text_with_a_unit(tmp_path, capsys):
    in_mpa = f"{KEY.sheets[0].questions[1].answer * 0.0980665:.4f} MPa".replace(".", ",")
    classroom.answer(2, in_mpa)
    given = cell(f"answer(2, {in_mpa!r})", {"text": capsys.readouterr().out}, count=2)
    scores, marks = marked(tmp_path, sheet(0, given))
    assert (scores[0], marks.problems) == (1, ())
    with pytest.raises(InputError, match="do not know the unit"):
        classroom.answer(2, "1,22 Mpx")


PLATFORMS = {
    "moodle": (
        "Zoé Étudiante_41_assignsubmission_file_/{}",
        "Student B_7_assignsubmission_file/{}",
    ),
    "canvas": ("etudiantezoe_41_900_{}", "bstudent_LATE_42_901_{}"),
    "blackboard": (
        "HW_zoe_attempt_2026-01-05-10-00-00_{}",
        "HW_007_attempt_2026-01-05-10-00-00_{}",
    ),
    "by hand": ("week 3/Etudiante Zoe/{}", "week 3/Student B/{}"),
}


@pytest.mark.parametrize("platform", PLATFORMS)
def test_a_platforms_zip_is_marked_and_shows_who_sent_anothers_sheet(tmp_path, platform):
    zoe, b = (place.format("01-zoe-etudiante.ipynb") for place in PLATFORMS[platform])
    litter = {"__MACOSX/._a.ipynb": "", "HW_007_attempt_2026-01-05-10-00-00.txt": "Name: B"}
    own = {zoe: sheet(0), PLATFORMS[platform][1].format("w.zip"): zipped({"w.ipynb": sheet(1)})}
    scores, marks = marked(tmp_path, zipped(own | litter), "all.zip")
    assert (scores, marks.problems) == ([1, 1, None], ())

    scores, marks = marked(tmp_path, zipped({zoe: sheet(0), b: sheet(0, ran(9))}), "all.zip")
    assert scores == [1, None, None]
    assert "from Student B, but is the sheet of Zoé Étudiante" in marks.problems[0]
    assert "another student's sheet" in marks.students[1].note
    assert [path.name for path in tmp_path.iterdir()] == ["all.zip"]


def test_a_sheet_that_comes_twice_or_under_another_name_is_reported(tmp_path):
    scores, marks = marked(tmp_path, zipped({"a.ipynb": sheet(0), "b.ipynb": sheet(0)}), "all.zip")
    assert scores == [1, None, None]
    assert "each the sheet of Zoé" in marks.problems[0]
    assert "from Student C" in marked(tmp_path, sheet(0, name="Student C"))[1].problems[0]


def test_one_bad_member_of_a_zip_does_not_stop_the_others(tmp_path):
    members = {
        "../../a.ipynb": sheet(0),
        "huge.ipynb": " " * 10_000_001,
        "cut.zip": zipped({"b.ipynb": sheet(1)})[:80],
        "rare.zip": zipped({"b.ipynb": sheet(1)}, zipfile.ZIP_BZIP2),
        "deep.zip": zipped({"deeper.zip": zipped({"b.ipynb": sheet(1)})}),
    }
    scores, marks = marked(tmp_path, zipped(members), "all.zip")
    assert scores == [1, None, None]
    causes = ["too large", "not a whole zip", "rare compression", "expected a Jupyter notebook"]
    assert all(cause in problem for cause, problem in zip(causes, marks.problems, strict=True))


@pytest.mark.parametrize("limit", ["MOST_FILES", "MOST_UNPACKED", "MOST_ZIP_BYTES"])
def test_a_zip_beyond_a_limit_is_refused(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(folders, limit, 1)
    with pytest.raises(InputError, match=r"all\.zip is too large"):
        marked(tmp_path, zipped({"a.ipynb": sheet(0), "b.ipynb": sheet(1)}), "all.zip")
