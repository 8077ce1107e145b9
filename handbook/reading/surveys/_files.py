"""Hand a file to the reader of its format."""

import os
from collections.abc import Sequence
from pathlib import Path

from handbook import InputError, _inputs
from handbook.masonry.survey import Survey
from handbook.reading import quantities
from handbook.reading.surveys._drawing import is_drawing, read_drawing
from handbook.reading.surveys._table import read_table
from handbook.reading.text import read_bytes, within_limit

Layers = str | Sequence[str] | None


def read_survey(
    path: str | os.PathLike[str], *, layer: Layers = None, unit: str | None = None
) -> Survey:
    """The survey in a file. Its `source` says which columns or layers were used, in which units.

    `layer` is a drawing's layer, or those of its intrados and extrados. `unit` replaces a
    drawing's own; in a table it is that of the columns that state none, which are otherwise in
    metres.
    """
    return parse_survey(read_bytes(path), Path(path).name, layer=layer, unit=unit)


def parse_survey(
    content: bytes, name: str = "survey", *, layer: Layers = None, unit: str | None = None
) -> Survey:
    """As `read_survey`, for the contents of a file."""
    within_limit(content, name)
    if unit is not None:
        try:
            quantities.unit_size(_inputs.instance("unit", unit, str), "m")
        except ValueError:
            raise InputError(
                f"the survey's unit = {_inputs.short(unit)}: expected a length such as 'mm'."
            ) from None
    if content.startswith(b"AC10"):
        raise InputError(f"{name} is a DWG drawing: save it as DXF.")
    if is_drawing(content):
        layers = () if layer is None else _inputs.list_of("layer", layer, str)
        return read_drawing(content, name, layers, unit)
    if layer is not None:
        raise InputError(f"{name} is not a DXF drawing, so it has no layer to choose.")
    return read_table(content, name, unit)
