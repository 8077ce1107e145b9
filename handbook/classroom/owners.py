"""Whose sheet a submission is, and who seems to have handed it in."""

import re
from collections import defaultdict

from handbook import InputError
from handbook._inputs import folded
from handbook.classroom.key import Key, Sheet
from handbook.classroom.submissions import Submission
from handbook.reading.people import words

# Where Moodle, Canvas and Blackboard put the sender in the name of a file or folder.
_SENDER = re.compile(
    r"(.+)_\d+_assignsubmission.*|([^\W\d_]+)(?:_late)?_\d+_\d+_.*|.*_([^_]+)_attempt_.*"
)


class Roll:
    def __init__(self, key: Key) -> None:
        self._by: dict[tuple[str, ...], list[Sheet]] = defaultdict(list)
        self._names = [(words(sheet.name), sheet) for sheet in key.sheets]
        for sheet in key.sheets:
            for kind in ("code", "id", "name"):
                self._by[kind, *_plain(getattr(sheet, kind))].append(sheet)
            parts = re.findall(r"[^\W_]+", folded(sheet.name))
            for joined in {"".join(parts[k:] + parts[:k]) for k in range(len(parts))}:
                self._by["joined", joined].append(sheet)

    def owner(self, submission: Submission) -> Sheet:
        student = submission.student
        clues = (
            ("code", submission.code),
            ("id", student.id),
            ("name", student.name),
            ("id", student.name),
        )
        fitting: list[Sheet] | None = None
        for kind, written in clues:
            if matches := self._find(kind, written):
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

    def stranger(self, submission: Submission, owner: Sheet) -> Sheet | None:
        """Another student, whose name is on a notebook's folder, file or heading."""
        for label in submission.labels:
            sent = _SENDER.fullmatch(folded(label[:300]))
            if sent:
                label = sent[1] or sent[2] or sent[3]
            label = label.removesuffix(".ipynb")
            # A short number is more likely a week or a group than an ID.
            named = [*self._find("joined", label), *self._find("id", label if label[2:] else "")]
            said = words(label)
            named += [sheet for name, sheet in self._names if len(name) > 1 and name <= said]
            if named and owner not in named:
                return named[0]
            if named and sent:
                break  # the platform knows better than the file's name
        return None

    def _find(self, kind: str, written: str) -> list[Sheet]:
        return self._by.get((kind, *_plain(written)), []) if written else []


def _plain(text: str) -> list[str]:
    """Whatever the case, the accents, the order of the names, or a spreadsheet's lost zeros."""
    return sorted(word.lstrip("0") for word in re.findall(r"[^\W_]+", folded(text))) or [text]
