import openpyxl
import pytest

from handbook import InputError
from handbook.cli import main
from handbook.reading.class_lists import Student, read_class_list, read_with_notes

CLASS = [Student("Zoé Un", "101"), Student("Noël Deux", "102")]


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "class.csv").write_bytes(text.encode(encoding))
    return read_with_notes(tmp_path / "class.csv").students


def workbook(tmp_path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "class.xlsx")
    return read_with_notes(tmp_path / "class.xlsx")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "Name,ID\nZoé Un,101\nNoël Deux,102\n",
        "Students\n\nSTUDENT NAME,Student ID,Group\r\n Zoé  Un ,101,A\r\n\r\nNoël Deux,102,B",
        "Liste des élèves;;\nN°;Nom;Prénom;N° étudiant\n1;Un;Zoé;101\n;;;\n2;Deux;Noël;102\n",
        "Last name\tFirst name\tID number\tEmail address\nUn\tZoé\t101\t\nDeux\tNoël\t102\t\n",
        "Name,Surname,Matricule\nZoé,Un,101\nNoël,Deux,102\n",
        "Élève;Identifiant\nZoé Un;101\nNoël Deux;102\n",
        "Student ID,Name,No\n101,Zoé Un,1\n102,Noël Deux,2\n,,\n",
        "Nom,Prénom,Nom d'usage,Numéro\nUn,Zoé,,101\nTrois,Noël,Deux,102\n",
        "Nr.;Nachname;Vorname;Matrikelnummer\n1;Un;Zoé;101\n2;Deux;Noël;102\n",
        "Surname / Family name,Forename(s),Candidate number\nUn,Zoé,101\nDeux,Noël,102\n",
        "sep=;\nName;ID\nGroup A\nZoé Un;101\nName;ID\nNoël Deux;102\nTotal;2\n",
        # Moodle, Blackboard and Canvas
        'Prénom,"Nom de famille","Numéro d’identification",Groupe\nZoé,Un,101,\nNoël,Deux,102,',
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Total [Pts: 9] |7"\n'
        '"Un"\t"Zoé"\t"zu"\t"101"\t""\t""\n"Deux"\t"Noël"\t"nd"\t"102"\t""\t""\n',
        "Student,ID,SIS User ID,SIS Login ID,Section,HW1 (123)\n,,,,,Manual Posting\n"
        '"    Points Possible",,,,,10\nZoé Un,101,s1,zu,A,\nNoël Deux,102,s2,nd,A,\n'
        '"Student, Test",999,,abc,A,\n',
    ],
)
def test_lists_as_people_save_them(tmp_path, text, encoding):
    assert read(tmp_path, text, encoding) == CLASS


def test_one_column(tmp_path):
    assert read(tmp_path, "Zoé Un\n\nNoël Deux\n") == [Student("Zoé Un"), Student("Noël Deux")]
    assert read(tmp_path, "Name\nUn, Zoé\n") == [Student("Un, Zoé")]


def test_a_workbook_keeps_whole_numbers_whole(tmp_path):
    rows = [["Class list"], ["Name", "ID"], ["Zoé Un", 101], ["Noël Deux", 102]]
    assert workbook(tmp_path, Class=rows).students == CLASS


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Le Guen, Élodie\nMartin, Jean\n", ["Le Guen, Élodie", "Martin, Jean"]),
        ('"Le Guen, Élodie",,\n"Martin, Jean",,\n', ["Le Guen, Élodie", "Martin, Jean"]),
        ("Class list 2026\n1. Zoé Un\n2. Noël Deux\n", ["Zoé Un", "Noël Deux"]),
        ("Paul Last\nAnn Lee\n", ["Paul Last", "Ann Lee"]),
        ("Email\na@x.fr\n", ["a@x.fr"]),
        ("Name,Name (Chinese)\nWang Li,王丽\n", ["Wang Li"]),
        ("Student A\nStudent B\n", ["Student A", "Student B"]),
        ("Nom,Prénom\nMartin,Martin\nUn,Zoé\n", ["Martin Martin", "Zoé Un"]),
        ("Name,First name\nJean Paul Roy,Jean Paul\n", ["Jean Paul Roy"]),
        ("No,Name\n1,A\n2,B\n1,C\n4,\n", ["A", "B", "C"]),
    ],
)
def test_names(tmp_path, text, names):
    assert [student.name for student in read(tmp_path, text)] == names


NAMES = ["Zoé Un", "Noël Deux", "Ann Lee", "Bo Li"]
BARE, NUMBERED = "\n".join(NAMES), "\n".join(f"{k}. {name}" for k, name in enumerate(NAMES, 1))


@pytest.mark.parametrize(
    "title",
    [
        "Structures 2, group B", "Structures 2", "Structures;group B", "Class list 2026", "2026-27",
        "CE301 Structural Analysis", "Name list", "List of names", "2nd year civil engineering",
        "Génie civil L3", "Spring 2026\nTeacher: Dr Roy",
    ],
)  # fmt: skip
def test_a_title_above_bare_names_gets_no_sheet(tmp_path, title):
    assert read(tmp_path, f"{title}\n{BARE}") == list(map(Student, NAMES))
    assert "is not a student: left out" in read_with_notes(tmp_path / "class.csv").notes[0]


@pytest.mark.parametrize(
    ("first", "rest"),
    [
        *((first, BARE) for first in ("John Roy 2", "Eve Roy (group B)", "Class, Eve", "TP012345")),
        ("Pont Neuf", f"\n{BARE}"),
        ("Pont Neuf", f"====\n{BARE}"),
        ("Pont Neuf", NUMBERED),
    ],
)
def test_a_doubtful_first_line_is_asked_about_and_the_mend_works(tmp_path, first, rest):
    with pytest.raises(InputError, match=r"line 1: .* a title or a student\? Put a line .* Name"):
        read(tmp_path, f"{first}\n{rest}")
    assert read(tmp_path, f"Name\n{first}\n{rest}") == list(map(Student, [first, *NAMES]))
    assert read(tmp_path, f"{first}\nName\n{rest}") == list(map(Student, NAMES))


@pytest.mark.parametrize("first", ["Friedrich List", "Spring Lee", "Genie Roy", "Winter"])
def test_a_first_student_with_an_everyday_name_is_kept_and_named(tmp_path, first):
    assert read(tmp_path, f"{first}\n{BARE}")[0] == Student(first)
    assert f"from {first!r} on" in read_with_notes(tmp_path / "class.csv").notes[0]


def test_an_address_is_a_better_id_than_a_row_number(tmp_path):
    assert read(tmp_path, "N°;Nom;Courriel\n1;A;a@x.fr\n") == [Student("A", "a@x.fr")]


def test_every_worksheet_is_read_or_named(tmp_path):
    first, second = [["Name", "ID"], ["Zoé Un", 101]], [["ID", "Student"], [102, "Noël Deux"]]
    found = workbook(tmp_path, Notes=[["Due on Friday"]], A=first, B=second, Marks=first, Empty=[])
    assert found.students == CLASS
    assert "'Notes' was not read" in found.notes[0]
    assert "'Zoé Un' is in 'A' too" in found.notes[-1]
    numbered = {title: [["No", "Name"], [1, title]] for title in "AB"}
    for sheets in (numbered, {"A": [["A"]], "B": [[None, "B"]]}):
        assert workbook(tmp_path, **sheets).students == [Student("A"), Student("B")]
    with pytest.raises(InputError, match="'B', line 2: '101' is on line 2 of 'A' too"):
        workbook(tmp_path, A=first, B=[first[0], ["Noël Deux", 101]])


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp850", "Hélène,Zoé,Émile,García,Sánchez,Müller,Muñoz,François,Jörg"),
        ("mac-roman", "Hélène,Zoé,Müller,García,François,Noël,Muñoz"),
        ("cp1250", "Łukasz Żak,Kamiński,Dvořák,Wałęsa,Čapek,Němec,Petrović,Dąbrowski"),
        ("cp1254", "Şahin,Yılmaz,Erdoğan"),
        ("cp1251", "Иван"),
    ],
)
def test_another_code_page_is_asked_for_and_then_read(tmp_path, page, names):
    for name in names.split(","):
        with pytest.raises(InputError, match=rf"(?s)line 2: .*--encoding {page} +{name}"):
            read(tmp_path, f"Name;ID\r{name};1\r", page)
        assert read_class_list(tmp_path / "class.csv", encoding=page) == [Student(name, "1")]


def test_a_garbled_header_does_not_lose_the_first_names(tmp_path):
    with pytest.raises(InputError, match=r"(?s)line 1: .*cp850 +Prénom"):
        read(tmp_path, "Nom;Prénom\nMartin;Jean\n", "cp850")


def test_western_names_are_read_with_a_word_on_the_code_page(tmp_path):
    names = "Hélène O’Neil,Jürgen Weiß,Begoña Núñez,João Gonçalves,Søren Kjær,NICCOLÒ,Anaïs Lebœuf"
    read(tmp_path, names.replace(",", "\n"), "cp1252")
    with pytest.warns(UnicodeWarning, match="read as Windows-1252"):
        assert [s.name for s in read_class_list(tmp_path / "class.csv")] == names.split(",")


def test_the_command_takes_an_encoding_and_says_what_it_read(tmp_path, capsys):
    (tmp_path / "class.csv").write_text("No;Name;ID\n1;Żak;77\n;Total;\n", encoding="cp1250")
    words = ["sheets", str(tmp_path / "class.csv"), "5.1", "--out", str(tmp_path / "out")]
    assert [main([*words, "--encoding", page]) for page in ("polish", "ascii", "cp1250")] == [
        2,
        2,
        0,
    ]
    said = capsys.readouterr().out
    assert all(part in said for part in ("Żak  77", "IDs from 'ID'", "'Total' is not a student"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Name,ID\nA,1\nB,1\n", "line 3: '1' is on line 2 too"),
        ("Name,ID\n,1\n", "line 2: the name is empty"),
        ("Name,ID\n", "no students"),
        ("", "no students"),
        ("Who,Group\nA,1\n", "expected a column Name"),
    ],
)
def test_refusals_name_the_line_and_cause(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


def test_mixed_encodings_are_refused_rather_than_garbled(tmp_path):
    (tmp_path / "class.csv").write_bytes("Name\nZoé\n".encode() + "Noël\n".encode("cp1252"))
    with pytest.raises(InputError, match="line 3: this mixes"):
        read_class_list(tmp_path / "class.csv")


def test_an_open_quote_does_not_swallow_the_students_below(tmp_path):
    with pytest.raises(InputError, match=r"line 2: a quote .* is never closed"):
        read(tmp_path, 'Name,ID,Note\nZoé Un,101,"late\nNoël Deux,102,\n')
    assert read(tmp_path, 'Name,ID,Note\nZoé Un,101,"late;"\nNoël Deux,102,"a\nb"') == CLASS


def test_serial_numbers_and_statistics_are_neither_ids_nor_students(tmp_path):
    text = "S/N,Name,Matric No\n1,Zoé Un,101\n2,Noël Deux,102\n,Mean,\n,Median,\n"
    assert read(tmp_path, text) == CLASS


def test_staff_get_no_sheet_and_an_address_is_no_part_of_a_name(tmp_path):
    (tmp_path / "class.csv").write_text("Name,Role\nA One <a@example.org>,Student\nB Two,Teacher\n")
    assert read_class_list(tmp_path / "class.csv") == [Student("A One", "a@example.org")]
