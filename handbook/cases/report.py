"""A calculation note as one HTML file, with its pictures inside it."""

import base64
import io
import os
from collections.abc import Iterable
from html import escape
from pathlib import Path

from matplotlib.font_manager import FontProperties
from matplotlib.mathtext import math_to_image

from handbook._files import write_whole
from handbook.cases.description import Description
from handbook.display import Table
from handbook.explore.canvas import Canvas
from handbook.formula import Worked

CAUTION = "This is for study and exploration. It does not replace an assessment to current codes."
_HEAD = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="generator" content="handbook assess">
"""
_STYLE = """<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>
body { font: 11pt/1.45 system-ui, sans-serif; color: #222; max-width: 52em; margin: 2em auto;
  padding: 0 1em; overflow-wrap: anywhere }
h2 { font-size: 1.15em; border-bottom: 1px solid #bbb; margin-top: 1.6em; break-after: avoid }
table { border-collapse: collapse } td, th { padding: 0.15em 1.4em 0.15em 0 }
img { max-width: 100% } img, tr, .step { break-inside: avoid }
.verdict { font-weight: bold; border-left: 4px solid #222; padding-left: 0.7em }
.notes { white-space: pre-line } .step img { margin-left: 1.5em; max-width: 95% }
@page { margin: 18mm } @media print { body { margin: 0 } }
</style>"""


def write(page: str, path: str | os.PathLike[str]) -> None:
    target = Path(path).expanduser()
    earlier = False
    if target.is_file():
        with target.open("rb") as file:
            earlier = file.read(len(_HEAD)) == _HEAD.encode()
    write_whole(target, page.encode(), overwrite=earlier)


def page(case: Description, headline: str, results: Table, checks: Table) -> str:
    model = case.model
    canvas = Canvas((9.0, 4.4), model.panels, (1,))
    canvas.draw(lambda axes: case.drawing.on(axes, case))
    inputs = case.show()
    inputs.caption = ""
    steps = [
        f'<div class="step"><p>{escape(words)}</p>{_formula(step)}</div>'
        for words, step in model.steps()
    ]
    sections = {
        "Inputs": inputs._repr_html_(),
        "Assumptions": _list(model.assumptions()),
        "Drawing": _image(canvas.png(compact=True), "png", f"The {case.kind} as calculated"),
        "Calculation": "".join(steps),
        "Results": results._repr_html_(),
        "Checks": checks._repr_html_(),
        "References": _list(model.references),
    }
    title = escape(case.title or f"Calculation note: {case.kind}")
    return "\n".join(
        [
            f"{_HEAD}{_STYLE}<title>{title}</title></head><body><h1>{title}</h1>",
            f'<p class="verdict">{escape(headline)}</p>',
            f"<p><em>{escape(checks.note)} {CAUTION}</em></p>",
            f'<p class="notes">{escape(case.notes)}</p>',
            *(f"<h2>{heading}</h2>{body}" for heading, body in sections.items()),
            "</body></html>\n",
        ]
    )


def _formula(step: Worked) -> str:
    file = io.BytesIO()
    latex = step.latex.replace(r"\frac", r"\dfrac")
    math_to_image(f"${latex}$", file, prop=FontProperties(size=11), format="svg")
    return _image(file.getvalue(), "svg+xml", step.text)


def _image(content: bytes, kind: str, words: str) -> str:
    address = f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    return f'<img alt="{escape(words)}" src="{address}">'


def _list(items: Iterable[str]) -> str:
    return f"<ul>{''.join(f'<li>{escape(item)}</li>' for item in items)}</ul>"
