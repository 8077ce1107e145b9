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
from handbook.explore.refusals import refusal
from handbook.plots.stills import palette

_STOPS, _STOPS_IN_PLAY, _STOPS_IN_GRID = 11, 25, 9
_LARGEST_GRID = 130
_COLOURS = 64


def draw(explorer: Explorer, folder: Path) -> dict[str, Any]:
    """Write the pictures, and return what the page needs to know of them.

    A frame's key is the index of each control among its `stops`. A small explorer has a frame for
    every combination; another, for its named positions, and for each control alone with the rest
    at their `start`.
    """
    controls = explorer.controls
    fine, full = _stops_by_control(explorer)
    home, *named = (
        tuple(fine[name].index(positions[name]) for name in controls)
        for positions in (explorer.start, *explorer.positions.values())
    )
    ranges = [range(len(positions)) for positions in fine.values()]
    alone = ((*home[:k], at, *home[k + 1 :]) for k, each in enumerate(ranges) for at in each)
    folder.mkdir(parents=True, exist_ok=True)
    frames = {}
    for indices in dict.fromkeys(itertools.product(*ranges) if full else [*alone, *named]):
        key = "-".join(map(str, indices))
        positions = {name: fine[name][at] for name, at in zip(controls, indices, strict=True)}
        frames[key] = _frame(explorer, positions, folder / f"{key}.webp")
    return {
        "size": explorer.canvas.size,
        "alt": explorer.alt,
        "full": full,
        "named": list(explorer.positions.items()),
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


def _stops_by_control(explorer: Explorer) -> tuple[dict[str, list[Any]], bool]:
    """And whether they are few enough to draw every combination."""
    controls, asked = explorer.controls, [explorer.start, *explorer.positions.values()]

    def spread(in_play: int, others: int) -> dict[str, list[Any]]:
        return {
            name: _stops(
                control,
                [positions[name] for positions in asked],
                in_play if getattr(control, "play", False) or len(controls) == 1 else others,
            )
            for name, control in controls.items()
        }

    for most in ((_STOPS_IN_PLAY, _STOPS), (_STOPS, _STOPS), (_STOPS_IN_GRID, _STOPS_IN_GRID)):
        if math.prod(map(len, (grid := spread(*most)).values())) <= _LARGEST_GRID:
            return grid, True
    return spread(_STOPS_IN_PLAY, _STOPS), False


def _stops(control: Control, asked: list[Any], most: int) -> list[Any]:
    """Positions from end to end. Each that is `asked` for takes the place of the nearest."""
    if not isinstance(control, Slider):
        return list(control.options) if isinstance(control, Choice) else [False, True]
    picks = [control.stop(pick) for pick in control.spread(most)]
    inner = set(picks[1:-1])
    nearest = {min(picks, key=lambda pick: abs(pick - position)) for position in asked}
    return sorted({*asked, picks[0], picks[-1], *(inner - nearest)})


def _frame(explorer: Explorer, positions: dict[str, Any], file: Path) -> dict[str, Any]:
    try:
        message = explorer.plot_at(positions)
    except (InputError, SolverError) as error:
        return {"message": refusal(error, explorer.controls), "stale": True}
    canvas = explorer.canvas
    palette(canvas.pixels, _COLOURS).save(file, lossless=True, method=2, quality=25)
    return {"message": message, "handles": handles_on(canvas.figure, explorer.controls, positions)}
