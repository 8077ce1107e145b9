"""Your own structure as a readable file: load it, assess it, vary it and write a report.

A `case` is a `description` that can be assessed. Each of its `kinds` is a `model` with its own
`keys`. An `assessment` can write a `report`, and the `workbench` is a case's live figure.
"""

from handbook.cases.assessment import Assessment
from handbook.cases.case import Case, load, parse, sample, samples

__all__ = ["Assessment", "Case", "load", "parse", "sample", "samples"]
