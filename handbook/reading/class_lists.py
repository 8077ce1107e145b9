"""Read a list of students from CSV, xlsx or plain text."""

import os
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from handbook import InputError
from handbook._inputs import folded
from handbook.reading.tables import Cell, NoHeader, Sheet, read_sheet
from handbook.reading.text import decode, read_bytes

__all__ = ["Student", "read_class_list"]

MOST_STUDENTS = 5000
_TITLES = {
    "name": "name,names,nom,noms,full name,nom complet,nom prenom,prenom nom,nom prenoms",
    "first": "first name,firstname,given name,given names,forename,first,prenom,prenoms",
    "last": "last name,lastname,family name,surname,last,nom famille,nom usage",
    "id": "id,id number,number,no,n,numero,matricule,identifiant,ine,login,username",
    "email": "email,e mail,mail,email address,e mail address,courriel,adresse courriel,"
    "adresse email,adresse e mail,adresse mail",
}
_ROLES = {title: role for role, titles in _TITLES.items() for title in titles.split(",")}
_PEOPLE = {"student", "students", "eleve", "eleves", "etudiant", "etudiants", "etudiante", "pupil"}
_FILLERS = {"de", "d", "l", "of", "the", "s", "et", "and"}
_EXPECTED = "a column Name (or First name and Last name, Nom and Prénom), and perhaps ID or Email"


@dataclass(frozen=True)
class Student:
    """`id` is the student's number or address, if the list has one."""

    name: str
    id: str = ""


def read_class_list(path: str | os.PathLike[str]) -> list[Student]:
    """The students in a file, in its order. One name a line needs no header."""
    content, name = read_bytes(path), Path(path).name
    sheet = _table(content, name)
    columns = name_columns(sheet, name)
    students, lines = [], dict[str, int]()
    for line, cells in sheet.rows:
        student = student_in(cells, columns)
        if not student.name:
            raise InputError(f"{name}, line {line}: the name is empty: expected one on every row.")
        if student.id and (first := lines.setdefault(folded(student.id), line)) != line:
            raise InputError(
                f"{name}, line {line}: {student.id!r} is on line {first} too: expected it once."
            )
        students.append(student)
    if not students:
        raise InputError(f"{name} lists no students: expected a name under the header.")
    return students


def role_of(title: str) -> str:
    """What a column says of a student, or "". A bare "Student" is the weakest kind of name."""
    words = [w for w in re.findall(r"[^\W_]+", folded(title)) if w not in _FILLERS]
    rest = " ".join(word for word in words if word not in _PEOPLE)
    return _ROLES.get(rest, "") if rest or not words else "student"


def name_columns(sheet: Sheet, name: str) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, title in enumerate(sheet.header):
        role = role_of(title)
        if role in columns and role not in ("id", "email"):
            raise InputError(
                f"{name}, line {sheet.header_line}: {sheet.header[columns[role]]!r} and {title!r} "
                "say the same thing: expected one of them."
            )
        if role:
            columns[role] = index  # of two numbers, the first is usually the row's
    return columns


def student_in(cells: Sequence[Cell], columns: dict[str, int]) -> Student:
    def read(role: str) -> str:
        cell = cells[columns[role]] if role in columns else ""
        text = unicodedata.normalize("NFC", f"{cell:.15g}" if isinstance(cell, float) else cell)
        return " ".join("".join(c if c.isprintable() else " " for c in text).split())

    whole = read("name")
    if ("first" in columns and "last" in columns) or not whole:
        whole = f"{read('first')} {read('last')}".strip() or whole
    elif "first" in columns and read("first") not in whole.split():  # Prénom and Nom
        whole = f"{read('first')} {whole}".strip()
    elif "last" in columns and not whole.endswith(read("last")):  # Name and Surname
        whole = f"{whole} {read('last')}"
    return Student(whole or read("student"), read("id") or read("email"))


def _table(content: bytes, name: str) -> Sheet:
    refusal = None
    # "Students" may be a title above the header, so it is a header only if nothing else is.
    for wanted in ({"name", "last"}, {"student", "first"}):

        def is_header(titles: list[str], wanted: set[str] = wanted) -> bool:
            # A whole header, split at the wrong separator, is one cell.
            whole = any(re.search(r"[;\t|]", title) for title in titles)
            return not whole and bool(wanted & set(map(role_of, titles)))

        try:
            return read_sheet(content, name, is_header, _EXPECTED, MOST_STUDENTS)
        except NoHeader as error:
            refusal = error
    if not content.startswith(b"PK\3\4"):
        lines = list(enumerate(decode(content, name).split("\n"), 1))
        if len(lines) <= MOST_STUDENTS and not any(re.search(r"[;,\t|]", t) for _, t in lines):
            rows = [(k, [t]) for k, t in lines if t.strip() and not t.startswith("# ")]
            return Sheet(["name"], 0, list(rows))
    raise InputError(str(refusal))
