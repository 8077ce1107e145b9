"""A refusal in the words that the reader sees on the controls."""

import re
from collections.abc import Mapping

from handbook.explore.controls import Control

# A word that is not quoted, and is no part of a call, a keyword or a dotted name.
_NAME = re.compile(r"""(?<![\w.'"`])[a-z]\w*\b(?![(=]|\.\w)""")


def refusal(error: Exception, controls: Mapping[str, Control]) -> str:
    """The sentence for `error`, with each argument called by its control's label, or in words."""

    def in_words(found: re.Match[str]) -> str:
        name = found.group()
        is_argument = "_" in name or found.string.startswith(" = ", found.end())
        if is_argument and name in controls:
            return f"“{controls[name].label}”"
        return name.replace("_", " ")

    return f"No result for these settings. {_NAME.sub(in_words, str(error))}"
