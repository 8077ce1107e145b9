"""Time every explorer's redraw: python -m benchmarks.explorers [CHAPTER ...]"""

import statistics
import sys
import time
from typing import Any

from handbook.explore import Explorer
from tests.notebook_runs import NOTEBOOKS, run_notebook, stops

LAPS = 5


def positions(widget: Any) -> list[Any]:
    """Evenly spread over a slider's whole range, or each option of a menu."""
    if not hasattr(widget, "min"):
        return stops(widget)
    widget = getattr(widget, "slider", widget)  # one with a box beside it
    steps = round((widget.max - widget.min) / widget.step)
    picks = sorted({round(steps * (k + 0.5) / LAPS) for k in range(LAPS)})
    return [min(widget.min + widget.step * k, widget.max) for k in picks]


def redraws(explorer: Explorer) -> dict[str, float]:
    """For each control, the median milliseconds from a change to the new PNG."""
    start, medians = explorer._positions(), {}
    for name, widget in explorer.widgets.items():
        laps = []
        for position in positions(widget):
            began = time.process_time()
            explorer.move(**start | {name: position})
            if not explorer.error:  # a refusal draws nothing
                laps.append(1000 * (time.process_time() - began))
        medians[name] = statistics.median(laps or [0])
    return medians


def main(wanted: list[str]) -> None:
    typical, slowest = [], []
    for path in NOTEBOOKS:
        if wanted and not any(word in path.as_posix() for word in wanted):
            continue
        for explorer in run_notebook(path).explorers:
            medians = redraws(explorer)
            control = max(medians, key=medians.__getitem__)
            typical.append(statistics.median(medians.values()))
            slowest.append(medians[control])
            print(
                f"{path.stem:32}{explorer._draw.__name__:26}{typical[-1]:5.0f} ms;"
                f"{slowest[-1]:5.0f} ms for {control}",
                flush=True,
            )
    print(
        f"{len(typical)} explorers: median {statistics.median(typical):.0f} ms; "
        f"the slowest control of any, {max(slowest):.0f} ms."
    )


if __name__ == "__main__":
    main(sys.argv[1:])
