"""The teacher's key: every sheet's questions and answers, in a file that stands alone."""

import dataclasses
import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from handbook import InputError, _inputs
from handbook.reading.text import decode

FORMAT = 1


@dataclass(frozen=True)
class Question:
    """`exercises.load(exercise, seed)` gives the worked solution. `answer` is in `unit`."""

    exercise: str
    seed: str
    text: str
    answer: float
    unit: str
    tolerance: float
    hint: str


@dataclass(frozen=True)
class Sheet:
    """`code` is printed on the sheet, and `file` is its name without the suffix."""

    name: str
    id: str
    code: str
    file: str
    questions: tuple[Question, ...]


@dataclass(frozen=True)
class Key:
    """Marking needs nothing else, so a key outlives changes to the exercises."""

    title: str
    seed: str
    sheets: tuple[Sheet, ...]

    def to_json(self) -> str:
        table = {"format": FORMAT, **dataclasses.asdict(self)}
        return json.dumps(table, indent=1, ensure_ascii=False, allow_nan=False) + "\n"


def load_key(path: str | os.PathLike[str]) -> Key:
    """A key.json, or the folder that holds one."""
    file = Path(path).expanduser()
    file = file / "key.json" if file.is_dir() else file
    try:
        table = json.loads(decode(file.read_bytes(), str(file)))
        version = table["format"]
        if version == FORMAT:
            return _key(table)
    except OSError as error:
        raise InputError(f"{file} cannot be read: {error.strerror}.") from error
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(
            f"{file}: expected the key.json that `handbook sheets` wrote ({error})."
        ) from error
    raise InputError(f"{file}: format = {version!r}: expected {FORMAT}. Upgrade the handbook.")


def _key(table: dict[str, Any]) -> Key:
    sheets = tuple(
        _checked(Sheet, sheet, questions=tuple(_checked(Question, q) for q in sheet["questions"]))
        for sheet in table["sheets"]
    )
    if len({len(sheet.questions) for sheet in sheets}) != 1:
        raise ValueError("its sheets should all have the same number of questions")
    for sheet in sheets:
        if not sheet.file.replace("-", "").isalnum():  # feedback is written under this name
            raise ValueError(f"file = {sheet.file!r} should be letters, digits and hyphens")
    return _checked(Key, table, sheets=sheets)


def _checked(kind: type[Any], table: dict[str, Any], **nested: Any) -> Any:
    values = {field.name: table[field.name] for field in dataclasses.fields(kind)} | nested
    for field in dataclasses.fields(kind):
        if field.type is float:
            values[field.name] = _inputs.number(field.name, values[field.name])
        elif field.type is str:
            _inputs.instance(field.name, values[field.name], str)
    return kind(**values)
