"""Marks and feedback, from a key and what was handed in."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from handbook import InputError
from handbook._files import csv_bytes, write_whole
from handbook._inputs import folded
from handbook.classroom.key import Key, Question, Sheet
from handbook.classroom.submissions import Submission, read_all
from handbook.exercises import typed
from handbook.exercises.judging import Feedback, judge
from handbook.reading import quantities
from handbook.units import size_of

_Path = str | os.PathLike[str]


@dataclass(frozen=True)
class Marked:
    """One student's answers as written, and the feedback on each. A point for a right answer."""

    sheet: Sheet
    answers: tuple[str, ...]
    feedback: tuple[Feedback, ...]
    note: str

    @property
    def score(self) -> int | None:
        """None if there was nothing to mark, and `note` says why."""
        return sum(map(bool, self.feedback)) if self.feedback else None


@dataclass(frozen=True)
class Marks:
    """`problems` are for the teacher: files, rows and answers that could not be marked."""

    key: Key
    students: tuple[Marked, ...]
    problems: tuple[str, ...]

    def save(self, folder: _Path, *, overwrite: bool = False) -> None:
        """Write marks.csv, problems.txt, and a page for each student under feedback/."""
        target, count = Path(folder).expanduser(), len(self.key.sheets[0].questions)
        if not overwrite and target.is_dir() and any(target.iterdir()):
            raise InputError(f"{target} already exists: choose another folder, or overwrite it.")
        header = ("name", "id", "score", "out of", *(f"Q{k + 1}" for k in range(count)), "note")
        blanks: list[int | None] = [None] * count
        rows = [
            (
                each.sheet.name,
                each.sheet.id,
                each.score,
                count,
                *([int(f.correct) for f in each.feedback] or blanks),
                each.note,
            )
            for each in self.students
        ]
        write_whole(target / "marks.csv", csv_bytes([header, *rows]))
        write_whole(target / "problems.txt", "".join(f"{p}\n" for p in self.problems).encode())
        for each in self.students:
            write_whole(target / "feedback" / f"{each.sheet.file}.txt", self._page(each).encode())

    def _page(self, marked: Marked) -> str:
        lines = [self.key.title, marked.sheet.name, ""]
        if marked.score is None:
            return "\n".join([*lines, f"Not marked: {marked.note}", ""])
        lines += [f"{marked.score} out of {len(marked.feedback)}. {marked.note}".strip(), ""]
        for k, question in enumerate(marked.sheet.questions):
            title = re.match(r"\*\*(.*?)\*\*", question.text)
            lines.append(f"{k + 1}. {title[1] if title else question.exercise}")
            lines += [f"   You gave {marked.answers[k]}"] if marked.answers[k] else []
            lines += [f"   {' '.join(str(marked.feedback[k]).split())}", ""]
        return "\n".join(lines)


def mark(key: Key, answers: _Path | Iterable[_Path]) -> Marks:
    """Mark tables of answers and returned notebooks, given as files or folders."""
    problems: list[str] = []
    received: dict[Sheet, list[Submission]] = defaultdict(list)
    for found in read_all([answers] if isinstance(answers, str | os.PathLike) else answers):
        try:
            if isinstance(found, InputError):
                raise found
            received[_owner(key, found)].append(found)
        except InputError as error:
            problems.append(str(error))
    students = tuple(_mark_one(sheet, received[sheet], problems) for sheet in key.sheets)
    printable = ("".join(c if c.isprintable() else " " for c in text) for text in problems)
    return Marks(key, students, tuple(printable))


def _owner(key: Key, submission: Submission) -> Sheet:
    student = submission.student
    clues = (
        (submission.code, lambda sheet: sheet.code),
        (student.id, lambda sheet: sheet.id),
        (student.name, lambda sheet: sheet.name),
        (student.name, lambda sheet: sheet.id),
    )
    fitting: list[Sheet] | None = None
    for written, known in clues:
        matches = [sheet for sheet in key.sheets if written and _same(written, known(sheet))]
        if matches:
            fitting = [sheet for sheet in matches if fitting is None or sheet in fitting]
    who = " ".join(filter(None, (student.name, student.id, submission.code)))[:80]
    if fitting is None:
        raise InputError(f"{submission.origin}: {who!r} is not in this key.")
    if len(fitting) != 1:
        raise InputError(
            f"{submission.origin}: {who!r} fits more than one student: expected a name, ID and "
            "sheet code that point to one."
        )
    return fitting[0]


def _same(one: str, other: str) -> bool:
    """Whatever the case, the accents, the order of the names, or a spreadsheet's lost zeros."""
    first, second = (
        sorted(word.lstrip("0") for word in re.findall(r"[^\W_]+", folded(text)))
        for text in (one, other)
    )
    return first == second if first else one == other


def _mark_one(sheet: Sheet, submissions: list[Submission], problems: list[str]) -> Marked:
    if not submissions:
        return Marked(sheet, (), (), "nothing that could be read was handed in.")
    given: dict[int, Submission] = {}
    for submission in submissions:
        for number, text in submission.answers.items():
            first = given.setdefault(number, submission)
            if first.answers[number] != text:
                problems.append(
                    f"{first.origin} and {submission.origin} give different answers to question "
                    f"{number} for {sheet.name}: keep one."
                )
                return Marked(sheet, (), (), "two submissions disagree.")
    for number in sorted(given.keys() - range(1, len(sheet.questions) + 1)):
        problems.append(f"{given[number].origin}: there is no question {number}.")
    if not given:
        problems.append(f"{submissions[0].origin}: no answer is recorded in its saved outputs.")
        return Marked(sheet, (), (), "no answer was recorded. Run the answer cells, then save.")

    answers, feedback, unread = [], [], []
    for number, question in enumerate(sheet.questions, 1):
        answers.append(given[number].answers[number][:80] if number in given else "")
        try:
            feedback.append(_judged(question, answers[-1]))
        except InputError as error:
            problems.append(f"{given[number].origin}, question {number}: {error}")
            feedback.append(Feedback(False, f"Not read: {error}"))
            unread.append(f"Q{number}")
    note = f"Not read: {', '.join(unread)}." if unread else ""
    return Marked(sheet, tuple(answers), tuple(feedback), note)


def _judged(question: Question, text: str) -> Feedback:
    if not text:
        return Feedback(False, "Not answered.")
    digits, unit = quantities.split(text)
    if digits and unit.replace(" ", "") in ("", quantities.split(f"1 {question.unit}")[1]):
        value = quantities.parse("answer", digits, "")
    else:
        try:
            value = typed.read(text, question.unit)
        except InputError:  # a spreadsheet may hold a rarer unit
            value = quantities.parse("answer", text, question.unit) / size_of(question.unit)
    return judge(value, question.answer, question.unit, question.tolerance, question.hint)
