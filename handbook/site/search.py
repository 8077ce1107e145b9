"""The passages of a page, so that a search can open at one and quote it, from disk too.

Sphinx's index knows only which pages hold a word. `docs/site/scorer.js` chooses among these.
"""

import html
import re
from typing import Literal, NamedTuple

from docutils import nodes  # type: ignore[import-untyped]
from sphinx.search.en import SearchEnglish

from handbook._inputs import folded

_BLOCK = re.compile(r"<(p|tr)\b([^>]*>.*?</\1>)", re.S)
_CITED_PLACE = re.compile(r"<b>.*?([^,(]+)\)</b>")  # ends the caption of a printed table
_LATEX = re.compile(r"\\(?:mathrm|text|left|right|[ ,;!])|[\\{}]")


class Language(SearchEnglish):
    """Words lose their accents. A number gains a prefix, since Sphinx drops bare ones."""

    def split(self, input: str) -> list[str]:
        return [f"no{word}" if word.isdigit() else word for word in super().split(folded(input))]


class Passage(NamedTuple):
    anchor: str
    text: str
    names: list[str]  # what it defines or shows: bold words, a table's number, a French term
    kind: Literal["heading", "prose", "other"] = "other"


def mark_passages(tree: nodes.document) -> list[Passage]:
    """Give an anchor to each heading, paragraph and row, and list them in order."""
    found: list[Passage] = []

    def marked(block: re.Match[str]) -> str:
        spaced = re.sub(r"<(br|/td|/th)>", r" \g<0>", block[2])  # else the index joins their words
        text = " ".join(html.unescape(re.sub(r"<[^>]*>", "", f"<{spaced}")).split())
        found.append(Passage(f"at-{len(found)}", text, _CITED_PLACE.findall(spaced)))
        return f'<{block[1]} id="{found[-1].anchor}"{spaced}'

    for node in list(tree.findall(nodes.Element)):
        if isinstance(node, nodes.literal_block):
            node["classes"].append("no-search")
        elif isinstance(node, nodes.raw) and "handbook-explorer" not in node.astext():
            node[:] = [nodes.Text(_BLOCK.sub(marked, node.astext()))]
        elif isinstance(node, nodes.title) and isinstance(node.parent, nodes.section):
            found.append(Passage(node.parent["ids"][0], _words(node), [_words(node)], "heading"))
        elif isinstance(node, nodes.row):
            node["ids"].append(f"at-{len(found)}")
            cells = " · ".join(filter(None, map(_words, node.children)))
            terms = [term.astext() for term in node.children[0].findall(nodes.emphasis)]
            found.append(Passage(node["ids"][-1], cells, terms))
        elif isinstance(node, nodes.paragraph) and not isinstance(node.parent, nodes.entry):
            node["ids"].append(f"at-{len(found)}")
            terms = [term.astext() for term in node.findall(nodes.strong)]
            found.append(Passage(node["ids"][-1], _words(node), terms, "prose"))
    return found


def _words(node: nodes.Node) -> str:
    parts = (
        _LATEX.sub(" ", text) if isinstance(text.parent, nodes.math) else text.astext()
        for text in node.findall(nodes.Text)
        if not isinstance(text.parent, nodes.raw | nodes.math_block)
    )
    return " ".join("".join(parts).split())
