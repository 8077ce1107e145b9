"""One structure with its loads and limits, as a case file holds it."""

import copy
import os
import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Self

import tomli_w

from handbook import InputError, _inputs
from handbook._files import write_whole
from handbook.cases.kinds import MODELS
from handbook.cases.kinds.arch.keys import GEOMETRY
from handbook.cases.model import Model
from handbook.display import Result, Row
from handbook.masonry.survey import Survey

FORMAT = 1


@dataclass(frozen=True, eq=False, init=False)
class Description(Result):
    """What a `Case` states, apart from what can be asked of it."""

    kind: str
    title: str
    notes: str
    _values: Mapping[str, Any] = field(repr=False)

    def __init__(self, kind: str, *, title: str = "", notes: str = "", **values: Any) -> None:
        _inputs.store(
            self,
            kind=_inputs.choice("kind", kind, MODELS),
            title=_inputs.instance("title", title, str),
            notes=_inputs.instance("notes", notes, str),
            _values=MODELS[kind].keys.check("", values),
        )
        for doubt in self._model.doubts():  # a case that cannot be built is refused here
            warnings.warn(doubt, stacklevel=_inputs.caller_level())

    @cached_property
    def _model(self) -> Model:
        return MODELS[self.kind](self._values)

    @property
    def values(self) -> dict[str, Any]:
        """The keys that were given, in N, m, Pa and radians."""
        return {
            k: v if isinstance(v, Survey) else copy.deepcopy(v) for k, v in self._values.items()
        }

    @property
    def structure(self) -> Any:
        """The `Arch`, `Assembly`, `Section`, `Beam`, `Column` or `Wall`, for your own use."""
        return self._model.structure

    def replace(self, **changes: Any) -> Self:
        """The case with some keys changed. None removes one."""
        return type(self)(
            self.kind, **{"title": self.title, "notes": self.notes, **self._values, **changes}
        )

    def with_survey(self, survey: Survey) -> Self:
        """The same materials and loads on a surveyed shape, and its thickness if it has one."""
        if self.kind != "arch":
            raise InputError(f"A survey describes an arch, and this case is a {self.kind}.")
        measured = _inputs.instance("survey", survey, Survey).has_thickness
        thickness = (
            None if measured else self._values.get("thickness", self.structure.crown_thickness)
        )
        return self.replace(**dict.fromkeys(GEOMETRY), thickness=thickness, survey=survey)

    def to_toml(self) -> str:
        """The text of the case file. A survey is written into it, so that it stands alone."""
        words = {
            name: text for name, text in (("title", self.title), ("notes", self.notes)) if text
        }
        table = {
            "format": FORMAT,
            "kind": self.kind,
            **words,
            **self._model.keys.write(self._values),
        }
        # A literal carriage return would be lost in a multi-line string.
        return tomli_w.dumps(table, multiline_strings="\r" not in self.title + self.notes)

    def save(self, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
        """Write the file whole or not at all. An existing one is kept unless `overwrite`."""
        write_whole(Path(path).expanduser(), self.to_toml().encode(), overwrite=overwrite)

    def _headline(self) -> str:
        return self.title or f"A case: {self.kind}."

    def _rows(self) -> list[Row]:
        def shown(value: Any) -> str:
            if isinstance(value, dict):
                return ", ".join(f"{name} {shown(item)}" for name, item in value.items())
            return (
                "; ".join(map(shown, value))
                if isinstance(value, list)
                else re.sub(r"\d+\.\d{5,}", lambda digits: f"{float(digits[0]):.5g}", str(value))
            )

        values = {name: value for name, value in self._values.items() if name != "survey"}
        rows: list[Row] = [
            (name, shown(v), "") for name, v in self._model.keys.write(values).items()
        ]
        if survey := self._values.get("survey"):
            rows.append(("survey", survey.headline, ""))
        return rows
