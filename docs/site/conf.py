"""Sphinx's settings for `handbook site`."""

import json
from collections import Counter
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.search.en import SearchEnglish

from handbook._inputs import folded
from handbook.site import equations

project = html_title = "Arches and early concrete"
author = "the handbook's contributors"
extensions = ["myst_nb", "sphinx.ext.autodoc"]

nb_execution_mode = "off"  # the notebooks carry their outputs
nb_render_markdown_format = "myst"
nb_code_prompt_show = "Show the code"
nb_code_prompt_hide = "Hide the code"
myst_enable_extensions = ["dollarmath"]
myst_dmath_double_inline = True
myst_heading_anchors = 3

# Copied beside the pages after the build. The menu would fetch its speech rules from a CDN.
mathjax_path = "mathjax/tex-chtml-full.js"
mathjax3_config = {"options": {"enableMenu": False}}

default_role = "literal"
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
python_use_unqualified_type_names = True
add_module_names = False
toc_object_entries = False  # they double the time of a build

html_theme = "sphinx_book_theme"
html_static_path = ["static"]
html_css_files = ["live.css", "book.css"]
html_js_files = ["live.js"]
html_search_scorer = str(Path(__file__).with_name("scorer.js"))
html_scaled_image_link = False  # a click enlarges the figure in place
html_copy_source = False
html_show_copyright = False
html_context = {"default_mode": "light"}  # the figures are drawn on white
html_theme_options = {
    "home_page_in_toc": True,
    "use_download_button": False,
    "use_fullscreen_button": False,
    "navbar_persistent": [],
    "extra_footer": "For study and exploration: not an assessment to current codes.",
}


class Unaccented(SearchEnglish):
    def split(self, input: str) -> list[str]:
        return super().split(folded(input))


_mentions: dict[str, dict[str, int]] = {}


def count_mentions(_app: Sphinx, tree: nodes.document, name: str) -> None:
    """Sphinx's index says only whether a page has a word, so most chapters would tie."""
    if name.startswith("notebooks/"):
        language = Unaccented({})
        prose = " ".join(paragraph.astext() for paragraph in tree.findall(nodes.paragraph))
        stems = Counter(map(language.stem, language.split(prose)))
        _mentions[name] = {stem: count for stem, count in stems.items() if count > 1}


def give_mentions_to_the_scorer(app: Sphinx, error: Exception | None) -> None:
    if error is None:
        with Path(app.outdir, "_static/language_data.js").open("a", encoding="utf-8") as script:
            script.write(f"\nScorer.mentions = {json.dumps(_mentions, sort_keys=True)};\n")


def let_equations_wrap(_app: Sphinx, tree: nodes.document, _name: str) -> None:
    for block in list(tree.findall(nodes.math_block)):
        text = f'<div class="handbook-equation">{equations.as_html(block.astext().strip())}</div>'
        block.replace_self(nodes.raw("", text, format="html"))


def offer_the_notebooks(_app: Sphinx, _name: str, _template: str, page: Any, _tree: Any) -> None:
    link = f'<a href="{page["pathto"]("notebooks")}">get the notebooks</a>'
    page["theme_announcement"] = f"For free what-if work, {link}."


def setup(app: Sphinx) -> None:
    def keep_bars(*arguments: list[str]) -> None:
        """In a docstring, |M| is a size and not a substitution."""
        lines = arguments[-1]
        lines[:] = [line.replace("|", r"\|") for line in lines]

    app.add_search_language(Unaccented)
    app.connect("doctree-resolved", count_mentions)
    app.connect("build-finished", give_mentions_to_the_scorer)
    app.connect("doctree-resolved", let_equations_wrap)
    app.connect("html-page-context", offer_the_notebooks)
    app.connect("autodoc-process-docstring", keep_bars)
