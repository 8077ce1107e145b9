"""Read the survey of an arch from CSV, xlsx or DXF.

A `_table` has `_columns` and perhaps `_codes`; a `_drawing` has layers of `_outlines`. Points in
three dimensions go on to the arch's `_plane`.
"""

from handbook.reading.surveys._files import parse_survey, read_survey

__all__ = ["parse_survey", "read_survey"]
