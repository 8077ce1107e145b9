"""The errata page: every cell of the ledger that does not simply agree."""

import html
import itertools
import re

from handbook import _paths, ledger, printed
from handbook.book import contents
from handbook.ledger.comparison import totals

_INTRODUCTION = """# Errata

We recomputed the tables and worked examples of both works. Their {count:,} cells: {totals}.

Below is each cell that differs, needs an input that the text lacks, or is garbled. A boxed ⚠ \
marks a slip on the unsafe side, ✗ any other slip of 2 % or more, and ≠ a result that our \
assumptions do not reproduce. We worked from machine transcriptions, so a fault may be the \
transcription's and not the book's: see [the ledger](docs/ledger.md)."""


def page() -> str:
    lines = ledger.verify()
    chapters = _chapters()
    text = [_INTRODUCTION.format(count=len(lines), totals=totals(lines))]
    for source, title in printed.SOURCES.items():
        text.append(f"## {title}")
        own = [line for line in lines if line.source == source]
        for name, group in itertools.groupby(own, lambda line: line.item):
            item = printed.load(source, name)
            if differences := ledger.SideBySide(item, tuple(group)).differences_html():
                text += [
                    f"### {html.escape(item.title)}",
                    f"{item.place[0].upper()}{item.place[1:]}. {chapters.get((source, name), '')}",
                    f"```{{raw}} html\n{differences}\n```",
                ]
    return "\n\n".join(text) + "\n"


def _chapters() -> dict[tuple[str, str], str]:
    """A link to the chapter that shows each item."""
    return {
        (source, name): f"See [{contents.title(path)}]({path.relative_to(_paths.ROOT).as_posix()})."
        for path in contents.notebooks(_paths.NOTEBOOKS)
        for source, name in re.findall(
            r'ledger\.table\(\\"(\w+)\\", \\"([^"]+)\\"', path.read_text(encoding="utf-8")
        )
    }
