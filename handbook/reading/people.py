"""Which columns of a table say who a student is."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from handbook import InputError
from handbook._inputs import folded
from handbook.reading.tables import Cell, Sheet

_TITLES = {
    "name": "name,names,nom,noms,full name,fullname,nom complet,nom prenom,prenom nom,nom prenoms,"
    "noms prenoms,studentname,display name,name surname,surname name,first name last name,"
    "last name first name,first name surname,surname first name,prenom nom famille,naam,"
    "nombre completo,apellidos y nombre,imie i nazwisko,nazwisko i imie",
    "first": "first name,first names,firstname,given name,given names,forename,forenames,first,"
    "prenom,prenoms,prenom usuel,vorname,voornaam,nombre,nombres,nome,imie",
    "last": "last name,lastname,family name,surname,last,nom famille,nom usage,nom usuel,nachname,"
    "second name,familienname,achternaam,apellido,apellidos,cognome,sobrenome,nazwisko",
    "id": "id,id number,matricule,identifiant,ine,login,username",
    "email": "email,e mail,mail,email address,e mail address,courriel,adresse courriel,"
    "adresse email,adresse e mail,adresse mail,e mail adresse",
    "other id": "studentid,id no,user id,userid,user name,sis user id,sis login id,orgdefinedid,"
    "org defined id,candidate number,registration number,reg no,roll no,roll number,"
    "matric no,matric number,index no,index number,enrolment no,enrolment number,admission no,"
    "matriculation number,matrikelnummer,matricola,numero identification,nom utilisateur",
    "number": "number,no,n,nr,num,numero",
}
_ROLES = {title: role for role, titles in _TITLES.items() for title in titles.split(",")}
_PEOPLE = {
    "student", "students", "eleve", "eleves", "etudiant", "etudiants", "etudiante", "pupil",
    "pupils", "participants", "learner", "studenten",
}  # fmt: skip
_FILLERS = {"de", "d", "l", "of", "the", "s", "et", "and"}
_BRACKETS = re.compile(r"\((?!s\)).*?\)|\[.*?\]")
_NAMES = ("name", "first", "last", "student")


@dataclass(frozen=True)
class Columns:
    """`ids` are in order of preference. `counted` if the only one just numbers the rows."""

    names: dict[str, int]
    ids: list[int]
    counted: bool

    def name_and_id(self, cells: Sequence[Cell]) -> tuple[str, str]:
        whole, first, last, bare = (
            tidy(cells[self.names[role]]) if role in self.names else "" for role in _NAMES
        )
        if (first and last) or not whole:
            whole = f"{first} {last}".strip()
        elif first and not words(first) < words(whole):  # Prénom and Nom
            whole = f"{first} {whole}"
        elif last and not words(last) < words(whole):  # Name and Surname
            whole = f"{whole} {last}"
        return whole or bare, next(filter(None, (tidy(cells[k]) for k in self.ids)), "")


def role_of(title: str) -> str:
    """What a column says of a student, or "". A bare "Student" is the weakest kind of name."""
    if len(title) > 80:
        return ""
    plain = _BRACKETS.sub("", folded(title))
    said = [w for w in re.findall(r"[^\W_]+", plain) if w not in _FILLERS]
    rest = " ".join(word for word in said if word not in _PEOPLE)
    if said and not rest:
        return "student"
    role = _ROLES.get(rest, "")
    if not role and "/" in title:  # "Surname / Family name"
        roles = set(map(role_of, title.split("/")))
        return roles.pop() if len(roles) == 1 else ""
    return "id" if role == "number" and _PEOPLE & set(said) else role


def find_columns(sheet: Sheet, name: str) -> Columns:
    names: dict[str, int] = {}
    ids: dict[str, list[int]] = {role: [] for role in ("id", "number", "email", "other id")}
    counters = []
    plain = {role_of(title) for title in sheet.header if not _BRACKETS.search(title[:80])}
    for index, title in enumerate(sheet.header):
        role = role_of(title)
        if role and role in plain and _BRACKETS.search(title):
            continue  # "Name (Chinese)" beside "Name"
        if role in names:
            raise InputError(
                f"{name}, line {sheet.header_line}: {sheet.header[names[role]]!r} and {title!r} "
                "say the same thing: expected one of them."
            )
        if role in _NAMES:
            names[role] = index
        elif role == "number" and _counts_rows(sheet, index):
            counters.append(index)
        elif role:
            ids[role].insert(0, index)
    # A sheet's numbers are drawn from the ID, so this order must not change.
    ranked = [*ids["id"][:1], *ids["number"], *ids["email"], *ids["id"][1:], *ids["other id"][::-1]]
    return Columns(names, ranked or counters[-1:], not ranked)


def tidy(cell: Cell) -> str:
    text = unicodedata.normalize("NFC", f"{cell:.15g}" if isinstance(cell, float) else cell)
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W_]+", folded(text)))


def _counts_rows(sheet: Sheet, index: int) -> bool:
    """Small numbers, in any order: the list may have been sorted, or some have left."""
    numbers = [tidy(cells[index]).rstrip(".") for _, cells in sheet.rows]
    most = 2 * len(numbers) + 50
    return all(int(n) <= most for n in numbers if re.fullmatch("[0-9]{1,20}", n)) and any(
        n.isdigit() for n in numbers
    )
