"""The book as a static web site, which asks nothing of any other host.

`building` gathers the `chapters`, the `errata`, the `api` and a `download`. `live` prepares each
chapter's `frames` and `answers` for the `scripts`, and `equations` lets formulas wrap.
"""

from handbook.site.building import build

__all__ = ["build"]
