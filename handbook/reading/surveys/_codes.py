"""What a surveyor's code, or a layer's name, says of a point."""

import re
from collections.abc import Collection

from handbook._inputs import folded
from handbook.reading.tables import Sheet

_WORDS = {
    "intrados": "intrados intra intr int soffit soff sof douelle inner",
    "extrados": "extrados extra extr ext outer",
    "springing": "springing springer spring spr naissance naiss",
    "other": "station stn st sta setup bm tbm benchmark bs backsight control cp ref repere road "
    "chaussee parapet ground gl tn terrain water wl eau bed lit",
}
_MEANINGS = {word: meaning for meaning, words in _WORDS.items() for word in words.split()}
_FILLERS = re.compile(
    r"[a-z]|left|right|gauche|droite?|us|ds|upstream|downstream|amont|aval|north|south|east|west"
    r"|arche?|voute|ring|face|edge|level|line|point|pt|de"
)


def meaning(code: str) -> str:
    """One of "intrados", "extrados", "springing" and "other", or "" if the code does not say."""
    words = re.findall(r"[a-z]+", folded(code[:80]))
    found = {_MEANINGS.get(word, "") for word in words if not _FILLERS.fullmatch(word)}
    if found in ({"springing", "intrados"}, {"springing", "extrados"}):
        return "extrados" if "extrados" in found else "springing"
    return found.pop() if len(found) == 1 else ""


def stem(code: str) -> str:
    """The code without the number of its point or string."""
    return re.sub(r"[\d\W_]+", " ", code[:80]).strip().upper()


def find_codes(sheet: Sheet, taken: Collection[int]) -> tuple[str, list[str], list[str]]:
    """The title of the column that best tells the points apart, its codes, and their meanings.

    Whatever its title, since the code is as often part of the point's name.
    """
    best, most = ("", [""] * len(sheet.rows), [""] * len(sheet.rows)), 0
    for index in sorted(set(range(len(sheet.header))) - set(taken)):
        codes = [stem(c) if isinstance(c := cells[index], str) else "" for _, cells in sheet.rows]
        known = {code: meaning(code) for code in set(codes)}
        if {"I", "E"} <= set(known) and not {"N", "S", "W"} & set(known):
            known |= {"I": "intrados", "E": "extrados"}
        meanings = [known[code] for code in codes]
        faces = sum(each in ("intrados", "extrados") for each in meanings)
        if not faces and 3 * meanings.count("other") > len(codes):
            continue  # ST1, ST2, ST3… merely name the points
        if (told := faces + sum(map(bool, meanings))) > most:
            best, most = (sheet.header[index], codes, meanings), told
    return best
