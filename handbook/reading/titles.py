"""Whether a line among bare names is a title, such as "Structures 2, group B"."""

import re

from handbook._inputs import folded

_WORD = re.compile(
    r"class|classe|cours|course|module|group|groupe|section|cohort|promo|promotion|roster|liste|"
    r"names|noms|students|etudiants|eleves|attendance|semest(er|re)|term|year|annee|tutorial|"
    r"lab|td|tp|teacher|lecturer|instructor|enseignante?|department|university|universite|"
    r"school|ecole|structur(es?|al)|mechanics|mecanique|statics|engineering|civil|design|"
    r"analysis|materials|concrete|beton|masonry|maconnerie|advanced|introduction|reinforced"
)
# These make a title beside a number, but people are called so too.
_BEFORE_A_NUMBER = re.compile(r"(spring|summer|autumn|fall|winter) 20\d\d|(master|licence) \d")
_OPENING = re.compile(r"^(\d+(st|nd|rd|th|e|ere|eme)|first|second|third|final|genie(?= civil)) ")
_COURSE_CODE = re.compile(r"[a-z]{2,4}[ -]?\d{3,4}\b")


def signs(text: str) -> int:
    """How many of its parts are seldom in a name: a word of teaching, a digit, a colon."""
    plain = "" if "@" in text else folded(text)
    said = sum(bool(_WORD.fullmatch(word)) for word in re.findall(r"[^\W\d_]+", plain))
    return said + bool(re.search(r"\d", plain)) + (":" in plain)


def is_title(text: str) -> bool:
    """Beyond doubt. "Ann Roy (group B)" and "Class, Anna" are people."""
    plain = _OPENING.sub("", folded(text))
    words = re.findall(r"[^\W\d_]+", plain)
    if not words or re.search(r"@|\d{5}", text):  # an address, or a student's number
        return bool(re.fullmatch(r"20\d\d ?[-–/] ?(20)?\d\d", text))
    if _BEFORE_A_NUMBER.match(plain) or re.fullmatch(r"(names?|class) list|list of .*", plain):
        return True
    if _COURSE_CODE.match(plain) and words[1:] and _WORD.fullmatch(words[1]):
        return True
    opens_so = plain.startswith(words[0]) and _WORD.fullmatch(words[0])
    return bool(opens_so) and (signs(text) > 1 or len(words) == 1)
