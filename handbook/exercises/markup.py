"""An exercise's Markdown as HTML, with its mathematics left for MathJax."""

from html import escape

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin


def as_html(text: str) -> str:
    markdown = MarkdownIt().enable("table")
    markdown.use(dollarmath_plugin, double_inline=True, renderer=_for_mathjax)
    return markdown.render(text)


def _for_mathjax(formula: str, options: dict[str, bool]) -> str:
    return rf"\[{escape(formula)}\]" if options["display_mode"] else rf"\({escape(formula)}\)"
