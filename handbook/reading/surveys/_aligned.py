"""A table whose columns are lined up by spaces, as in a report.

Its titles and codes may have two words, and its cells may be blank, so words cannot be counted.
"""

import re

import numpy as np

from handbook.masonry.survey import MOST_POINTS
from handbook.reading.surveys._columns import is_header
from handbook.reading.tables import LINES_ABOVE_THE_HEADER, Sheet

_WIDEST = 300
_COMMENT_OR_RULE = re.compile(r"\s*# .*|[-=_\s]*")
_NUMBER = re.compile(r"[-+]?[\d.,]+")


def aligned_sheet(text: str) -> Sheet | None:
    """None unless each column of values stands under a title of its own."""
    lines = list(enumerate(text.expandtabs().split("\n"), 1))
    for place, header in lines[:LINES_ABOVE_THE_HEADER]:
        if is_header(header.split()) or is_header(re.split(r"\s{2,}", header.strip())):
            rows = [(k, line) for k, line in lines[place:] if not _COMMENT_OR_RULE.fullmatch(line)]
            return _under(header, place, rows)
    return None


def _under(header: str, place: int, lines: list[tuple[int, str]]) -> Sheet | None:
    texts = [header, *(line for _, line in lines)]
    if not 0 < len(lines) <= MOST_POINTS or any(len(t) > _WIDEST or '"' in t for t in texts):
        return None
    inked = np.zeros((2, _WIDEST + 1), bool)  # by the titles, and by the values
    for k, text in enumerate(texts):
        for word in re.finditer(r"\S+", text):
            inked[min(k, 1), word.start() : word.end()] = True
    spans: list[slice] = []
    for start, stop in np.flatnonzero(np.diff(inked.any(axis=0), prepend=False)).reshape(-1, 2):
        span = slice(start, stop)
        # One space parts two columns only if each has both a title and values.
        near = spans and start == spans[-1].stop + 1
        if near and not all(inked[:, each].any(axis=1).all() for each in (spans[-1], span)):
            span = slice(spans.pop().start, stop)
        spans.append(span)
    titles = [header[span].strip() for span in spans]
    rows = [(k, [line[span].strip() for span in spans]) for k, line in lines]
    phrases = {cell for _, cells in rows for cell in cells if " " in cell}
    run_together = any(_NUMBER.fullmatch(word) for cell in phrases for word in cell.split())
    if run_together or not all(titles) or not is_header(titles):
        return None
    return Sheet(titles, place, list(rows))
