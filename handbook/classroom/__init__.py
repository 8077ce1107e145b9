"""Exercise sheets with each student's own numbers, and their marking.

`sheets` deals the questions and their `key`. `submissions` reads what comes back, through
`folders` and `notebooks`; `owners` says whose it is, for `marking`.
"""

from handbook.classroom.answers import answer
from handbook.classroom.key import Key, load_key
from handbook.classroom.marking import Marks, mark
from handbook.classroom.sheets import make_sheets
from handbook.reading.class_lists import Student, read_class_list

__all__ = [
    "Key",
    "Marks",
    "Student",
    "answer",
    "load_key",
    "make_sheets",
    "mark",
    "read_class_list",
]
