"""Which code is ours. In a clone the reader edits the notebooks, so the record is kept here."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path

from handbook._files import write_whole

RECORD = Path(__file__).with_name("shipped.json")


def digest(sources: Iterable[str]) -> str:
    """Of the code cells of a notebook, in order. Empty ones do not count."""
    return hashlib.sha256(json.dumps([s for s in sources if s.strip()]).encode()).hexdigest()


def recorded() -> dict[str, str]:
    return {entry["notebook"]: entry["sha256"] for entry in json.loads(RECORD.read_bytes())}


def is_shipped(sources: Iterable[str]) -> bool:
    return digest(sources) in recorded().values()


def record(name: str, sources: Iterable[str]) -> None:
    known = recorded()
    if known.get(name) != (new := digest(sources)):
        entries = [{"notebook": n, "sha256": d} for n, d in sorted((known | {name: new}).items())]
        write_whole(RECORD, (json.dumps(entries, indent=1) + "\n").encode())
