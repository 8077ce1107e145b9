"""Prepare each chapter's frames and answers in a process of its own, unless they are current."""

import gzip
import hashlib
import json
import os
import shutil
import subprocess
import sys
import zlib
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata
from pathlib import Path
from typing import Any

from tqdm import tqdm

import handbook
from handbook import InputError, _paths
from handbook.book import running, shipped
from handbook.exercises import Exercise
from handbook.explore import Explorer
from handbook.site import answers, frames

_PACKAGE = Path(handbook.__file__).parent
_RECORD = "chapter.json.gz"


def prepare(notebooks: Sequence[Path], folder: Path, *earlier: Path) -> dict[Path, dict[str, Any]]:
    """By notebook and cell, what its page needs. Pictures go in `folder`, new or `earlier`."""

    def one(notebook: Path) -> dict[str, Any]:
        own = folder / notebook.stem
        kept = (place / notebook.stem for place in earlier)
        if current := next((place for place in kept if _is_current(notebook, place)), None):
            shutil.copytree(current, own)
        else:
            _in_a_process(notebook, own)
        progress.update()
        return _record_in(own)["cells"]

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    with (
        tqdm(total=len(notebooks), desc="Drawing figures", unit="chapter") as progress,
        ThreadPoolExecutor(cores) as pool,
    ):
        return dict(zip(notebooks, pool.map(one, notebooks), strict=True))


def _in_a_process(notebook: Path, folder: Path) -> None:
    code = f"import sys, {__name__} as live; live._write(*map(live.Path, sys.argv[1:]))"
    command = [sys.executable, "-X", "utf8", "-c", code, str(notebook), str(folder)]
    one_thread = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(
        command, capture_output=True, encoding="utf-8", errors="replace", env=one_thread
    )
    if done.returncode:
        raise InputError(
            f"The site was not written, because {notebook.name} failed:\n{done.stderr}"
        )


def _record_in(folder: Path) -> dict[str, Any]:
    return json.loads(gzip.decompress((folder / _RECORD).read_bytes()))


def _is_current(notebook: Path, folder: Path) -> bool:
    try:
        record = _record_in(folder)
        whole = all((folder / name).is_file() for name in record["pictures"])
        return whole and record["stamp"] == _stamp(notebook, record["modules"])
    except (OSError, EOFError, zlib.error, ValueError, KeyError, TypeError):
        return False


def _stamp(notebook: Path, modules: Iterable[str]) -> str:
    """Of all that the pictures depend on: the code and its places, the modules used, the data."""
    cells = json.loads(notebook.read_bytes())["cells"]
    code = ["".join(cell["source"]) if cell["cell_type"] == "code" else "#" for cell in cells]
    stamp = hashlib.sha256(shipped.digest([*code, metadata.version("matplotlib")]).encode())
    for path in [*(_PACKAGE / name for name in modules), *sorted(_paths.DATA.rglob("*.*"))]:
        stamp.update(path.read_bytes())
    return stamp.hexdigest()


def _write(notebook: Path, folder: Path) -> None:
    cells = {}
    folder.mkdir(parents=True)
    for place, value in running.run(notebook, {}).items():
        if isinstance(value, Explorer):
            cells[place] = frames.draw(value, folder / str(place))
        elif isinstance(value, Exercise):
            cells[place] = answers.described(value)
    files = {Path(getattr(module, "__file__", None) or "") for module in list(sys.modules.values())}
    modules = sorted(
        p.relative_to(_PACKAGE).as_posix() for p in files if p.is_relative_to(_PACKAGE)
    )
    record = {
        "stamp": _stamp(notebook, modules),
        "modules": modules,
        "pictures": sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*.webp")),
        "cells": cells,
    }
    (folder / _RECORD).write_bytes(
        gzip.compress(json.dumps(record, allow_nan=False).encode(), mtime=0)
    )
