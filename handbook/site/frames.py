"""Draw an explorer's pictures ahead of time, for a page that has no kernel."""

import itertools
import math
from dataclasses import asdict
from pathlib import Path
from typing import Any

from handbook import InputError, SolverError
from handbook.explore import Choice, Explorer, Slider
from handbook.explore.controls import Control
from handbook.explore.handles import handles_on
from handbook.plots.stills import palette

_STOPS, _STOPS_IN_PLAY, _STOPS_IN_GRID = 11, 25, 9
_LARGEST_GRID = 130
_COLOURS = 64


def draw(explorer: Explorer, folder: Path) -> dict[str, Any]:
    """Write the pictures, and return what the page needs to know of them.

    A frame's key is the index of each control among its `stops`. A small explorer has a frame for
    every combination; another, for each control alone with the rest at their `start`.
    """
    controls, start = explorer.controls, explorer.start
    few = {name: stops(control, start[name], _STOPS_IN_GRID) for name, control in controls.items()}
    full = math.prod(map(len, few.values())) <= _LARGEST_GRID
    for most in (_STOPS_IN_PLAY, _STOPS):
        fine = {
            name: stops(
                c, start[name], most if getattr(c, "play", False) or len(controls) == 1 else _STOPS
            )
            for name, c in controls.items()
        }
        if not full or math.prod(map(len, fine.values())) <= _LARGEST_GRID:
            break
    else:
        fine = few
    home = [fine[name].index(start[name]) for name in controls]
    ranges = [range(len(positions)) for positions in fine.values()]
    alone = ((*home[:k], at, *home[k + 1 :]) for k, each in enumerate(ranges) for at in each)
    folder.mkdir(parents=True, exist_ok=True)
    frames = {}
    for indices in dict.fromkeys(itertools.product(*ranges) if full else alone):
        key = "-".join(map(str, indices))
        positions = {name: fine[name][at] for name, at in zip(controls, indices, strict=True)}
        frames[key] = _frame(explorer, positions, folder / f"{key}.webp")
    return {
        "size": explorer.canvas.size,
        "alt": explorer.alt,
        "full": full,
        "sliders": {name: asdict(c) for name, c in controls.items() if isinstance(c, Slider)},
        "controls": [
            {
                "name": name,
                "label": control.label,
                "kind": type(control).__name__,
                "stops": fine[name],
                "texts": [
                    control.describe(p).removeprefix(f"{control.label}: ") for p in fine[name]
                ],
                "start": at,
            }
            for (name, control), at in zip(controls.items(), home, strict=True)
        ],
        "frames": frames,
    }


def stops(control: Control, start: Any, most: int) -> list[Any]:
    """Positions from end to end, with the start among them."""
    if not isinstance(control, Slider):
        return list(control.options) if isinstance(control, Choice) else [False, True]
    picks, home = control.spread(most), round((start - control.low) / control.step)
    inner = picks[1:-1]
    if home not in picks and inner:
        picks.remove(min(inner, key=lambda pick: abs(pick - home)))
    return [start if pick == home else control.stop(pick) for pick in sorted({*picks, home})]


def _frame(explorer: Explorer, positions: dict[str, Any], file: Path) -> dict[str, Any]:
    try:
        message = explorer.plot_at(positions)
    except (InputError, SolverError) as error:
        return {"message": f"No result for these settings. {error}", "stale": True}
    canvas = explorer.canvas
    palette(canvas.pixels, _COLOURS).save(file, lossless=True, method=2, quality=25)
    return {"message": message, "handles": handles_on(canvas.figure, explorer.controls, positions)}
