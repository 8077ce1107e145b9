"""Read case files."""

import os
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


def parse_as(made: type[D], content: str | bytes, name: str, folder: str | os.PathLike[str]) -> D:
    text = decode(
        within_limit(content.encode() if isinstance(content, str) else content, name), name
    )
    try:
        return _case(made, tidy(tomllib.loads(text)), Path(folder))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(
            f'{name}: {error}. Expected lines such as thickness = "60 cm", with the quotes.'
        ) from error
    except InputError as error:
        raise InputError(f"{name}: {error}") from error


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
    outer = ["title", "notes", *(["survey_file"] if kind == "arch" else [])]
    for key in table:
        _inputs.choice("key", key, [*keys.keys, *outer])
    file = table.pop("survey_file", None)
    values = keys.read("", table)
    if file is not None:
        if "survey" in values:
            raise InputError("survey and survey_file are both given: expected one or the other.")
        relative = _inputs.instance("survey_file", file, str).replace("\\", "/")
        values["survey"] = read_survey(folder / relative)
    return made(kind, **words, **values)
