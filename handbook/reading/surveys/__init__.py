"""Read the survey of an arch from CSV, xlsx or DXF.

A `_table`, perhaps `_aligned` by spaces, has `_columns` and perhaps `_codes`; a `_drawing` has
layers of `_outlines`, from its `_dxf`. Points in three dimensions go on to the arch's `_plane`.
"""

from handbook.reading.surveys._files import parse_survey, read_survey

__all__ = ["parse_survey", "read_survey"]
