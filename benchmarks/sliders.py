"""Time the live book in real JupyterLab, each figure beside a plain `interact` of it.

python -m benchmarks.sliders [EXPLORER ...]
"""

import statistics
import sys
import time
from typing import Any

from benchmarks.openings import CLOSE, FIRST_FIGURE, time_opening, warm_lab
from tests.live_lab import awake, cell_with

# The start page, then five of the heaviest according to benchmarks.explorers.
EXPLORERS = [
    ("00-start-here.ipynb", "cross_the_bridge"),
    ("concrete/6.1-girder-bridges.ipynb", "lengthen"),
    ("concrete/6.1-girder-bridges.ipynb", "stack"),
    ("concrete/5.2-buildings.ipynb", "build"),
    ("concrete/7.1b-retaining-walls.ipynb", "redesign"),
    ("concrete/6.0-bridge-loads.ipynb", "compare"),
]
KEYS = ["ArrowLeft"] * 2 + ["ArrowRight"] * 4 + ["ArrowLeft"] * 2
# No picture is kept or drawn ahead, which is what a drag meets.
OURS = """import gc
from types import SimpleNamespace
from handbook.explore import Explorer
from handbook.explore.canvas import Canvas
ours = next(e for e in gc.get_objects() if type(e) is Explorer and e._draw.__name__ == "{name}")
ours = Explorer(ours._draw, ours.controls, Canvas(*ours.canvas.shape))
ours._frames = SimpleNamespace(get=ours._frame, prepare=lambda keys: None)
ours  # timed: ours {name}"""
PLAIN = """import ipywidgets, matplotlib.pyplot as plt
from handbook import plots
plots.use_style()
def plain(ours, **positions):
    size, columns, rows, _ = ours.canvas.shape
    axes = plt.subplots(len(rows), len(columns), figsize=size, width_ratios=columns,
                        height_ratios=rows, squeeze=False)[1].ravel().tolist()
    values = {{k: ours.controls[k].argument(p) for k, p in positions.items()}}
    print(ours._draw(axes if axes[1:] else axes[0], **values))
    plt.show()
controls = {{k: c.widget() for k, c in ours.controls.items()}}
ipywidgets.interact(plain, ours=ipywidgets.fixed(ours), **controls)
None  # timed: plain {name}"""
RUN_CELLS = """async sources => {
    const book = jupyterapp.shell.currentWidget.content;
    for (const source of sources) {
        book.model.sharedModel.addCell({cell_type: 'code', source});
        book.activeCellIndex = book.widgets.length - 1;
        await jupyterapp.commands.execute('notebook:run-cell');
    }
}"""
# Timed inside the page, from the key event to the frame that shows the new image.
STOPWATCH = """cell => {
    const first = {once: true, capture: true};
    window.lap = new Promise(done => document.addEventListener('keydown', key => {
        const stop = () => done(performance.now() - key.timeStamp);
        cell.addEventListener('load', () => requestAnimationFrame(stop), first);
    }, first));
}"""
COUNT_FRAMES = """cell => {
    window.frameTimes = [];
    cell.addEventListener('load', () => frameTimes.push(performance.now()), true);
}"""


def median_laps(page: Any, name: str) -> list[float]:
    """Ours and `interact`, taking turns so that noise is shared."""
    laps: dict[str, list[float]] = {"ours": [], "plain": []}
    for _ in range(10):
        for kind, times in laps.items():
            cell = cell_with(page, f"timed: {kind} {name}")
            cell.locator("img").first.wait_for()
            cell.locator(".noUi-handle").first.focus()
            page.wait_for_timeout(500)
            for key in KEYS:
                cell.evaluate(STOPWATCH)
                time.sleep(0.1)
                page.keyboard.down(key)
                time.sleep(0.3)  # a call to the browser now would take a core from the redraw
                times.append(page.evaluate("() => window.lap"))
                page.keyboard.up(key)
    return [statistics.median(times) for times in laps.values()]


def frames_a_second(page: Any, name: str) -> float:
    """Under a pointer that drags the first handle to and fro, or a slider if there is none."""
    cell = cell_with(page, f"timed: ours {name}")
    grip = cell.locator(".handbook-handle, .noUi-handle").first
    grip.hover()
    box = grip.bounding_box()
    cell.evaluate(COUNT_FRAMES)
    page.mouse.down()
    for way in (1, -1) * 4:
        page.mouse.move(box["x"] + 90 * way, box["y"] + 60 * way, steps=15)
    page.mouse.up()
    times = page.evaluate("() => frameTimes")
    return 1000 * (len(times) - 1) / (times[-1] - times[0])


def main(wanted: list[str]) -> None:
    with warm_lab() as page:
        for notebook, name in EXPLORERS:
            if wanted and name not in wanted:
                continue
            opening = time_opening(page, notebook, turns=9)
            page.evaluate(FIRST_FIGURE, notebook)
            awake(page, notebook)
            page.evaluate(RUN_CELLS, [cell.format(name=name) for cell in (OURS, PLAIN)])
            ours, plain = median_laps(page, name)
            print(
                f"{name:18}{ours:4.0f} ms; interact {plain:4.0f} ms, {plain / ours:.1f} times; "
                f"{frames_a_second(page, name):.0f} frames/s in a drag; {opening}",
                flush=True,
            )
            page.evaluate(CLOSE)


if __name__ == "__main__":
    main(sys.argv[1:])
