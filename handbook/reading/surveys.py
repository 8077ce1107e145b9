"""Read the survey of an arch from CSV or xlsx."""

import difflib
import os
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from handbook import InputError
from handbook._inputs import Array, folded
from handbook.masonry.survey import MOST_POINTS, Survey
from handbook.reading import quantities
from handbook.reading.tables import Cell, Sheet, read_sheet
from handbook.reading.text import read_bytes

__all__ = ["parse_survey", "read_survey"]

_WORDS = {
    "x": "x abscisse abscisses abscissa distance chainage",
    "y": "y z ordonnee ordonnees ordinate cote hauteur height level altitude elevation",
    "thickness": "thickness epaisseur ep e t",
    "face": "face surface courbe curve",
    "intrados": "intrados int i soffit douelle",
    "extrados": "extrados ext",
}
_MEANINGS = {word: meaning for meaning, words in _WORDS.items() for word in words.split()}
_FILLERS = {"de", "d", "l", "la", "du", "of", "the", "en", "in", "ring", "voute", "arch"}
_LENGTHS = {"m", "cm", "mm", "dm", "ft", "metre", "metres", "meter", "meters", "feet", "inches"}
_EXPECTED = "columns x and y (or abscisse and cote), and perhaps thickness or y extrados"


@dataclass(frozen=True)
class _Column:
    index: int
    title: str
    unit: str


def read_survey(path: str | os.PathLike[str]) -> Survey:
    """The survey in a file. Lengths are in metres unless a header or a cell says otherwise."""
    return parse_survey(read_bytes(path), Path(path).name)


def parse_survey(content: bytes, name: str = "survey") -> Survey:
    """As `read_survey`, for the contents of a file."""
    sheet = read_sheet(content, name, _is_header, _EXPECTED, MOST_POINTS)
    columns = _columns(sheet, name)
    lengths = {role: _lengths(sheet, c, name) for role, c in columns.items() if role != "face"}

    def points(x: str, y: str, rows: NDArray[np.bool_]) -> Array:
        pairs = np.column_stack([lengths[x], lengths[y]])
        blank = np.isnan(pairs)
        for k in np.flatnonzero(rows & (blank[:, 0] != blank[:, 1]))[:1]:
            missing = columns[x if blank[k, 0] else y].title
            raise InputError(
                f"{name}, line {sheet.rows[k][0]}: {missing!r} is empty: expected a length."
            )
        return pairs[rows & ~blank[:, 0]]

    back = _on_the_extrados(sheet, columns.get("face"), name)
    extrados, inner = points("x", "y", back), ~back
    if "y extrados" in columns:
        own_x, measured = "x extrados" in columns, ~np.isnan(lengths["y extrados"])
        outer = points("x extrados" if own_x else "x", "y extrados", measured | own_x)
        extrados = np.vstack([extrados, outer])
        if not own_x:  # the extrados reaches past the intrados, so a row may have it alone
            inner &= ~(measured & np.isnan(lengths["y"]))
    intrados, thickness = points("x", "y", inner), None
    if "thickness" in columns:
        thickness = points("x", "thickness", inner & ~np.isnan(lengths["thickness"]))
        for k in np.flatnonzero(lengths["thickness"] <= 0)[:1]:
            raise InputError(f"{name}, line {sheet.rows[k][0]}: expected a thickness above zero.")
    try:
        return Survey(
            intrados,
            extrados if extrados.size else None,
            thickness if thickness is not None and thickness.size else None,
        )
    except InputError as error:
        raise InputError(f"{name}: {error}") from error


def _read_title(title: str) -> tuple[str, str]:
    """What a column holds ("" if it is none of ours) and its unit: "Cote extrados (cm)"."""
    text = folded(title)
    bracket = re.search(r"[(\[]\s*(?:en |in )?([^)\]]*?)\s*[)\]]$", text)
    words, unit = re.findall(r"[a-z]+|\d+", text[: bracket.start()] if bracket else text), ""
    if bracket and bracket[1] in _MEANINGS:
        words.append(bracket[1])
    elif bracket:
        unit = bracket[1]
    elif len(words) > 1 and words[-1] in _LENGTHS:
        unit = words.pop()
    if words in (["xi"], ["yi"], ["zi"], ["xe"], ["ye"], ["ze"]):
        words = [words[0][0], "intrados" if words[0][1] == "i" else "extrados"]
    meanings = {_MEANINGS.get(word, word) for word in words if word not in _FILLERS}
    if meanings in ({"x", "thickness"}, {"y", "thickness"}) and "e" in words:
        meanings = meanings - {"thickness"} | {"extrados"}
    if meanings in ({"intrados"}, {"extrados"}):
        meanings.add("y")
    role = " ".join(sorted(meanings - {"intrados"}, reverse=True))
    return role if role in ("x", "y", "thickness", "face", "x extrados", "y extrados") else "", unit


def _is_header(titles: list[str]) -> bool:
    """A title such as "Survey of x and y", split at its spaces, must not pass for a header."""
    roles = [_read_title(title)[0] for title in titles if title]
    return {"x", "y"} <= set(roles) and 3 * sum(map(bool, roles)) >= len(roles)


def _columns(sheet: Sheet, name: str) -> dict[str, _Column]:
    where, columns = f"{name}, line {sheet.header_line}", dict[str, _Column]()
    for index, title in enumerate(sheet.header):
        role, unit = _read_title(title)
        if role in columns:
            raise InputError(
                f"{where}: {columns[role].title!r} and {title!r} are both {role}: expected one."
            )
        if role:
            columns[role] = _Column(index, title, unit)
        # Other columns are ignored, so a slip in one of ours must not pass for one of those.
        elif folded(title).strip("()[]") in _LENGTHS:
            raise InputError(
                f"{where}: the unit {title!r} stands alone: separate the cells by ; or tabs."
            )
        for word in [] if role else re.findall(r"[a-z]{4,}", folded(title)):
            for near in difflib.get_close_matches(
                word, ["thickness", "epaisseur", "extrados"], 1, 0.8
            ):
                raise InputError(f"{where}: unknown column {title!r}. Did you mean {near!r}?")
    if "x extrados" in columns and "y extrados" not in columns:
        raise InputError(f"{where}: {columns['x extrados'].title!r} is expected with a y extrados.")
    units = {column.unit for role, column in columns.items() if role != "face"}
    if "" in units and units - {"", "m"} and columns["x"].unit != columns["y"].unit:
        raise InputError(f"{where}: only one of x and y has a unit: expected it on both.")
    return columns


def _lengths(sheet: Sheet, column: _Column, name: str) -> Array:
    """A column in metres, with NaN for its empty cells."""
    values, separated = np.full(len(sheet.rows), np.nan), []
    for k, (line, cells) in enumerate(sheet.rows):
        cell: Cell = cells[column.index]
        if cell == "":
            continue
        digits, unit = ("", "") if isinstance(cell, float) else quantities.split(cell)
        try:
            size = quantities.unit_size(unit or column.unit or "m", "m")
            values[k] = size * (cell if isinstance(cell, float) else quantities.to_number(digits))
        except ValueError:
            raise InputError(
                f"{name}, line {line}: {column.title!r} reads {str(cell)[:40]!r}: expected "
                "a length."
            ) from None
        if size < 0.1 and re.search("[.,]", digits):
            separated.append((line, digits))
    if separated and all(quantities.THOUSANDS.fullmatch(digits) for _, digits in separated):
        raise InputError(
            f"{name}, line {separated[0][0]}: {separated[0][1]!r} in {column.title!r} could be a "
            "decimal or thousands: save the numbers with no thousands separator."
        )
    return values


def _on_the_extrados(sheet: Sheet, column: _Column | None, name: str) -> NDArray[np.bool_]:
    back = np.zeros(len(sheet.rows), bool)
    for k, (line, cells) in enumerate(sheet.rows if column else []):
        word = folded(str(cells[column.index if column else 0]))
        face = "extrados" if word == "e" else _MEANINGS.get(word)
        if face not in ("intrados", "extrados"):
            raise InputError(
                f"{name}, line {line}: face = {word!r}: expected intrados or extrados."
            )
        back[k] = face == "extrados"
    return back
