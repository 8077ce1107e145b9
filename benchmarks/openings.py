"""Time each chapter from its opening to its first live figure, beside a bare kernel.

python -m benchmarks.openings [START_OF_A_PATH ...]
"""

import compileall
import contextlib
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import handbook
from handbook import _paths
from handbook.book import contents
from tests.live_lab import awake, find_browser, lab, page_at

# Lab drops a new kernel's connection if a list of the running ones was already on its way.
BARE_KERNEL = """async () => {
    for (let tries = 3; ; tries--) {
        const began = performance.now();
        const kernel = await jupyterapp.serviceManager.kernels.startNew({name: 'python3'});
        try {
            await kernel.requestExecute({code: 'import matplotlib.pyplot'}).done;
            return performance.now() - began;
        } catch (error) {
            if (!tries) throw error;
        } finally {
            await jupyterapp.serviceManager.kernels.shutdown(kernel.id);
        }
    }
}"""
# The reader goes straight to the first explorer, and waits for its live picture.
FIRST_FIGURE = """async path => {
    const began = performance.now();
    const {content, context} = await jupyterapp.commands.execute('docmanager:open', {path});
    const shown = new Promise((done, fail) => {
        const look = () => {
            if (content.node.querySelector('.handbook-picture')?.naturalWidth) {
                clearInterval(timer);
                requestAnimationFrame(done);
            }
        };
        content.node.addEventListener('load', look, true);
        const timer = setInterval(look, 100);  // it may load while Lab has it off the page
        setTimeout(fail, 60_000, new Error(`${path} did not wake`));
    });
    await context.ready;
    const isExplorer = cell => cell.model.getMetadata('handbook')?.shows === 'figure';
    content.scrollToItem(content.widgets.findIndex(isExplorer), 'center');
    await shown;
    return performance.now() - began;
}"""
CLOSE = """async () => {
    const panel = jupyterapp.shell.currentWidget;
    await panel.sessionContext.shutdown();
    panel.dispose();
}"""


@contextlib.contextmanager
def warm_lab() -> Iterator[Any]:
    """A page of Lab that has shown one chapter and closed it."""
    browser = find_browser() or sys.exit("No Chromium on PATH; set HANDBOOK_BROWSER to one.")
    # As an installer leaves matplotlib, even where PYTHONDONTWRITEBYTECODE is set.
    compileall.compile_dir(Path(handbook.__file__).parent, quiet=1)
    with (
        tempfile.TemporaryDirectory() as scratch,
        lab(Path(scratch), "book") as address,
        page_at(address, browser) as page,
    ):
        awake(page, contents.START)
        page.evaluate(CLOSE)
        yield page


def time_opening(page: Any, notebook: str, turns: int) -> str:
    """The medians of the chapter and of a bare kernel, which take turns."""
    laps = []
    for _ in range(turns):
        bare = page.evaluate(BARE_KERNEL)
        laps.append((page.evaluate(FIRST_FIGURE, notebook), bare))
        page.evaluate(CLOSE)
        time.sleep(0.5)
    ours, bare = (statistics.median(times) for times in zip(*laps, strict=True))
    return f"first figure {ours / 1000:.1f} s, {ours / bare:.2f} times a bare kernel"


def main(wanted: list[str]) -> None:
    with warm_lab() as page:
        for path in contents.notebooks(_paths.NOTEBOOKS):
            notebook = path.relative_to(_paths.NOTEBOOKS).as_posix()
            if not wanted or notebook.startswith(tuple(wanted)):
                print(f"{notebook:55}{time_opening(page, notebook, turns=5)}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
