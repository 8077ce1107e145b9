"""What each column of a survey holds, by its title."""

import difflib
import re
from dataclasses import dataclass, replace

from handbook import InputError
from handbook._inputs import folded
from handbook.reading.tables import Sheet

_WORDS = {
    "x": "x abscisse abscisses abscissa",
    "y": "y ordonnee ordonnees ordinate",
    "z": "z",
    "along": "distance dist chainage ch pk pm",
    "station": "station sta",
    "offset": "offset offsets deport",
    "east": "east easting eastings est ost rechtswert rechts",
    "north": "north northing northings nord hochwert hoch",
    "level": "cote hauteur height level levels altitude alt alti "
    "elevation elev rl niveau hohe hoehe",
    "thickness": "thickness epaisseur ep t",
    "face": "face surface courbe curve",
    "intrados": "intrados int i soffit douelle",
    "extrados": "extrados ext",
}
_MEANINGS = {word: meaning for meaning, words in _WORDS.items() for word in words.split()}
_DATUMS = (
    r"a?od|odn|ngf|ign|ahd|a?m?sl|nap|nhn|nn|navd|"
    r"lambert|i{2,3}|etendu|l|cc|rgf|osgb|utm|grid|local"
)
_FILLERS = re.compile(
    r"de|d|la|du|of|the|en|in|ring|voute|arch|reduced|ortho|orthometric|horizontal|horizontale"
    rf"|column|coord|coordinate|coordonnee|position|point|{_DATUMS}"
)
LENGTHS = {"m", "cm", "mm", "dm", "ft", "metre", "metres", "meter", "meters", "feet", "inches"}
_LONGEST_TITLE = 80
EXPECTED = (
    "columns x and y (or offset and level, or easting, northing and level), and perhaps "
    "thickness or y extrados"
)


@dataclass(frozen=True)
class Column:
    index: int
    title: str
    unit: str


def is_header(titles: list[str]) -> bool:
    """A title such as "Survey of x and y", split at its spaces, must not pass for a header."""
    kinds = [_read_title(title)[0].rstrip("?") for title in titles if title]
    across = {"x", "along", "offset", "station", "east", "north", "e"} & set(kinds)
    up = {"y", "z", "level", "h"} & set(kinds)
    plain = not any(re.fullmatch(r"(?i)and|et|are|sont|of|the|en|in", title) for title in titles)
    pair = bool(across and up) or ("y" in up and len(up) > 1)
    return pair and (plain or 3 * sum(map(bool, kinds)) >= len(kinds) <= 2 * len(across | up) + 2)


def find_columns(sheet: Sheet, name: str) -> dict[str, Column]:
    """By role: "x" and "y", or in three dimensions "east", "north" and "y"; then the ring's."""
    where, found = f"{name}, line {sheet.header_line}", dict[str, Column]()

    def both(first: Column, second: Column, role: str) -> InputError:
        return InputError(
            f"{where}: {first.title!r} and {second.title!r} are both {role}: expected one. "
            "Rename or remove the other."
        )

    for index, title in enumerate(sheet.header):
        kind, unit = _read_title(title)
        column = Column(index, title, unit)
        if kind == "n" and not unit and _numbers_the_points(sheet, index):
            continue
        if kind in found and not kind.endswith("?"):
            raise both(found[kind], column, kind)
        if kind:
            found[kind] = column
        else:
            _refuse_a_slip(title[:_LONGEST_TITLE], where)

    def take(role: str, *kinds: str) -> Column | None:
        held = [found.pop(kind) for kind in kinds if kind in found]
        if held[1:]:
            raise both(held[0], held[1], role)
        return held[0] if held else None

    # A looser title counts only where there is no better.
    for loose, kind, better in (
        ("along?", "along", {"x", "along", "offset", "east"}),
        ("station", "along", {"x", "along", "offset", "east", "e"}),
        ("level?", "level", {"y", "z", "level"}),
    ):
        if loose in found and not better & set(found):
            found[kind] = found[loose]
    # A lone letter takes its meaning from its neighbours: E is an easting or an épaisseur.
    has_x = bool({"x", "along", "offset", "east"} & set(found))
    if "e" in found and "east" not in found and (not has_x or {"n", "north"} & set(found)):
        found["east"] = found.pop("e")
    if "n" in found and "north" not in found and {"east", "x", "y"} & set(found):
        found["north"] = found.pop("n")
    roles = {"thickness": take("thickness", "thickness", "e")}
    if (
        {"x", "y"} <= set(found)
        and "z" not in found
        and not {"east", "north", "level"} <= set(found)
    ):
        roles["perhaps the level"] = found.get("level") or found.get("h")
        found = {k: c for k, c in found.items() if k not in ("level", "h", "east", "north")}
    up = take("the level", "z", "level")
    if not up and ("y" not in found or {"east", "north"} & set(found)):
        up = take("the level", "h")
    if up and {"east", "north"} <= set(found):
        plan = [found["east"], found["north"]]
    else:
        up = up or take("the level", "y")
        plan = [found[kind] for kind in ("east", "x", "north", "y") if kind in found]
        if len(plan) == 1 and "along" in found:
            if "x" in found:
                raise both(found["x"], found["along"], "x")
            plan = []
        plan = plan or [found[kind] for kind in ("along", "offset") if kind in found]
    if not up or len(plan) not in (1, 2):
        raise InputError(f"{where}: expected {EXPECTED}.")
    roles |= dict(zip(("east", "north") if plan[1:] else ("x",), plan, strict=True))
    roles |= {"y": up} | {kind: found.get(kind) for kind in ("face", "x extrados", "y extrados")}
    columns = {role: column for role, column in roles.items() if column}
    if "x extrados" in columns and not {"x", "y extrados"} <= set(columns):
        raise InputError(
            f"{where}: {columns['x extrados'].title!r} is expected with an x and a y extrados."
        )
    return columns


def with_units(
    sheet: Sheet, columns: dict[str, Column], default: str | None, name: str
) -> tuple[Sheet, dict[str, Column]]:
    """The columns with a unit each, which may stand on a row of its own under the titles."""
    below = [folded(str(cell)).strip("()[]-") for cell in sheet.rows[0][1]] if sheet.rows else []
    if below and all(below[column.index] in (*LENGTHS, "") for column in columns.values()):
        sheet = replace(sheet, rows=sheet.rows[1:])
        columns = {role: replace(c, unit=c.unit or below[c.index]) for role, c in columns.items()}
    units = {columns[role].unit for role in ("x", "east", "north", "y") if role in columns}
    if not default and "" in units and units - {"", "m", "metre", "metres", "meter", "meters"}:
        raise InputError(
            f"{name}, line {sheet.header_line}: only one of x and y has a unit: expected it on "
            "every coordinate."
        )
    return sheet, {role: replace(c, unit=c.unit or default or "") for role, c in columns.items()}


def _read_title(title: str) -> tuple[str, str]:
    """What a column holds ("" if it is none of ours) and its unit: "Cote extrados (cm)"."""
    if len(title) > _LONGEST_TITLE or re.fullmatch(r"(?i)n ?[°º.]", title):
        return "", ""
    text = re.sub(r"\bm(?=aod|od|ngf|ahd|asl)", "m ", folded(title).replace("n.g.f", "ngf"))
    text = re.sub(rf"(?<![a-z])({_DATUMS})[ -]?\d+\w?", r"\1", text.replace("r.l", "rl"))
    bracket = re.search(r"[(\[]\s*(?:en |in (?=\w))?([^)\]]*?)\s*[)\]]$", text)
    words, unit = re.findall(r"[a-z]+|\d+", text[: bracket.start()] if bracket else text), ""
    inside = re.findall(r"[^\s,;/-]+", bracket[1]) if bracket else []
    inside = [w for w in inside if w == "in" or not (_FILLERS.fullmatch(w) or w.isdigit())]
    words = [word for word in words if not _FILLERS.fullmatch(word)]
    if inside and (inside[0] in _MEANINGS or inside[0] in ("e", "n", "h")):
        words.append(inside[0])
    elif inside:
        unit = inside[0] if inside[0] in LENGTHS else " ".join(inside).replace("us ", "us")
    elif len(words) > 1 and words[-1] in LENGTHS:
        unit = words.pop()
    if words in (["xi"], ["yi"], ["zi"], ["xe"], ["ye"], ["ze"]):
        words = [words[0][0], "intrados" if words[0][1] == "i" else "extrados"]
    if words[1:2] in (["from"], ["above"], ["along"], ["depuis"]):
        return {"along": "along?", "level": "level?"}.get(_MEANINGS.get(words[0], ""), ""), unit
    return _kind({_MEANINGS.get(word, word) for word in words}), unit


def _kind(meanings: set[str]) -> str:
    for word, letters in (
        ("east", {"x", "y", "e"}),
        ("north", {"x", "y", "n"}),
        ("level", {"y", "z", "h"}),
        ("along", {"x"}),
        ("z", {"y"}),
        ("thickness", {"e", "h"}),
    ):
        if word in meanings:  # as in "Easting (X)"
            meanings = meanings - letters
    if len(meanings) == 2 and "e" in meanings:
        meanings = meanings - {"e"} | {"extrados"}
    if "extrados" in meanings:
        rest = meanings - {"extrados"}
        if rest <= {"y", "z", "level"}:
            return "y extrados"
        return "x extrados" if rest <= {"x", "along", "offset"} else ""
    (kind, *others) = meanings - {"intrados"} or {"level" if meanings else ""}
    return kind if not others and kind in (*_WORDS, "e", "n", "h") else ""


def _numbers_the_points(sheet: Sheet, index: int) -> bool:
    cells = [str(row[index]).removesuffix(".0") for _, row in sheet.rows]
    return len(set(cells)) == len(cells) and all(re.fullmatch(r"\D*\d{1,5}", c) for c in cells)


def _refuse_a_slip(title: str, where: str) -> None:
    """Other columns are ignored, so a slip in one of ours must not pass for one of those."""
    if folded(title).strip("()[]") in LENGTHS:
        raise InputError(
            f"{where}: the unit {title!r} stands alone: separate the cells by ; or tabs."
        )
    ours = ["thickness", "epaisseur", "extrados", "northing", "easting"]
    for word in re.findall(r"[a-z]{4,}", folded(title)):
        for near in difflib.get_close_matches(word, ours, 1, 0.8):
            if word not in ours[3:]:  # "Easting error" is no slip
                raise InputError(f"{where}: unknown column {title!r}. Did you mean {near!r}?")
