"""Read case files."""

import os
import re
import tomllib
from pathlib import Path
from typing import Any, TypeVar

from handbook import InputError, _inputs
from handbook.cases.description import FORMAT, Description
from handbook.cases.keys import Count, Word, tidy
from handbook.cases.kinds import MODELS
from handbook.reading.surveys import read_survey
from handbook.reading.text import decode, within_limit

D = TypeVar("D", bound=Description)
_STRINGS_AND_COMMENTS = re.compile(
    r"""(?sx) "{3} (?: [^"\\]++ | \\. | "(?!"") )*+ "{0,5}
    | '{3} (?: [^']++ | '(?!'') )*+ '{0,5}
    | " (?: [^"\\\n]++ | \\. )*+ "?
    | ' [^'\n]*+ '?
    | \# [^\n]*+"""
)
_OF_A_SURVEY = ["survey_file", "survey_layer", "survey_unit"]
_LONGEST_WORD, _MOST_MARKUP = 100, 100_000


def parse_as(made: type[D], content: str | bytes, name: str, folder: str | os.PathLike[str]) -> D:
    text = decode(
        within_limit(content.encode() if isinstance(content, str) else content, name), name
    )
    try:
        return _case(made, tidy(_table(text)), Path(folder))
    except InputError as error:
        raise InputError(f"{name}: {error}") from error


def _table(text: str) -> dict[str, Any]:
    # The parser's memory grows as the square of a dotted key's length, so look before it does.
    markup = _STRINGS_AND_COMMENTS.sub(lambda found: "_" + "\n" * found[0].count("\n"), text)
    markup = re.sub(r"[ \t]+", "", markup)
    if len(markup) > _MOST_MARKUP:
        raise InputError(
            f"this is too long for a case: expected at most {_MOST_MARKUP:,} characters of keys "
            "and numbers."
        )
    if long := re.search(rf"[\w.+-]{{{_LONGEST_WORD + 1}}}", markup):
        line = markup.count("\n", 0, long.start()) + 1
        raise InputError(
            f"line {line}: a key or number is too long: expected at most {_LONGEST_WORD} "
            "characters. Text goes between quotes."
        )
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise InputError("brackets are nested too deeply: expected plain lists.") from None
    except tomllib.TOMLDecodeError as error:
        at = re.search(r"at line (\d+)", str(error))
        written = text.split("\n")[int(at[1]) - 1] if at else text.rstrip().rpartition("\n")[2]
        raise InputError(f"{str(error)[-200:]}. {_mend(written[:200])}") from error


def _mend(line: str) -> str:
    key, _, value = (part.strip() for part in line.partition("#")[0].partition("="))
    if re.fullmatch(r"[-+]?\d*[,.]\d+", value):
        number = re.sub(r"^([-+]?)\.", r"\g<1>0.", value.replace(",", "."))
        if number != value:
            return f"A plain number takes a decimal point: write {key} = {number}."
    if re.search("[\u00a0\u202f]", line.partition('"')[0]):
        return "This line has a non-breaking space: type its spaces again."
    if "\\" in value:
        return "Write a path with / in place of each backslash."
    if re.search("[“”«»„]", value):
        return 'Use straight quotes, as in thickness = "60 cm".'
    if re.search(r"\d'[-\d ./]*\"|\d\"\"$", value):
        return f'Write feet and inches as in {key} = "5 ft 6 in".'
    if re.fullmatch(r"[^\"'\[{]+", value) and not re.fullmatch(r"[-+\d.]+", value):
        return f'Write {key} = "{value}", with the quotes.'
    return 'Expected each key once, in lines such as thickness = "60 cm", with the quotes.'


def _case(made: type[D], table: dict[str, Any], folder: Path) -> D:
    for key, example in (("format", FORMAT), ("kind", '"arch"')):
        if key not in table:
            raise InputError(
                f"{key} is missing: expected a line such as {key} = {example} at the top."
            )
    if (version := Count().read("format", table.pop("format"))) > FORMAT:
        raise InputError(
            f"format = {version} needs a newer handbook: this one reads up to {FORMAT}."
        )
    kind = Word(tuple(MODELS)).read("kind", table.pop("kind"))
    keys = MODELS[kind].keys
    words = {key: table.pop(key) for key in ("title", "notes") if key in table}
    outer = ["title", "notes", *(_OF_A_SURVEY if kind == "arch" else [])]
    for key in table:
        _inputs.choice("key", key, [*keys.keys, *outer])
    file, layer, unit = (table.pop(key, None) for key in _OF_A_SURVEY)
    if file is None and (layer, unit) != (None, None):
        raise InputError("survey_layer and survey_unit have no meaning without survey_file.")
    values = keys.read("", table)
    if file is not None:
        if "survey" in values:
            raise InputError("survey and survey_file are both given: expected one or the other.")
        relative = _inputs.instance("survey_file", file, str).replace("\\", "/")
        values["survey"] = read_survey(folder / relative, layer=layer, unit=unit)
    return made(kind, **words, **values)
