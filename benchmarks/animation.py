"""Record the README's picture, a real drag in JupyterLab: python -m benchmarks.animation"""

import io
import math
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from PIL import Image

from handbook._paths import DOCS
from tests.live_lab import awake, cell_with, find_browser, lab, page_at


def shots(page: Any) -> Iterator[Image.Image]:
    cell = cell_with(page, "cross_the_bridge")
    handles, area = cell.locator(".handbook-handle"), cell.locator(".jp-OutputArea")
    handles.first.wait_for()
    page.wait_for_timeout(1000)
    top, bottom = (cell.locator(f".handbook-{n}").bounding_box() for n in ("frame", "readout"))
    clip = top | {"width": area.bounding_box()["width"] - 70, "height": bottom["y"] + 36 - top["y"]}
    # The axle goes across and back; then the ring thins until it falls, and thickens again.
    for handle, (right, down), count in zip(
        handles.all(), ((260, 0), (0, 19)), (26, 14), strict=True
    ):
        box = handle.bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        page.mouse.move(x, y)
        page.mouse.down()
        for k in range(count + 1):
            share = math.sin(math.pi * k / count) ** 2
            page.mouse.move(x + right * share, y + down * share)
            page.wait_for_timeout(400)
            yield Image.open(io.BytesIO(page.screenshot(clip=clip))).convert("RGB")
        page.mouse.up()


def main() -> None:
    browser = find_browser() or sys.exit("No Chromium on PATH; set HANDBOOK_BROWSER to one.")
    with (
        tempfile.TemporaryDirectory() as scratch,
        lab(Path(scratch), "book") as address,
        page_at(address, browser, viewport={"width": 1300, "height": 1000}) as page,
    ):
        awake(page, "00-start-here.ipynb")
        first, *rest = shots(page)
    first.save(DOCS / "explorer.gif", save_all=True, append_images=rest, duration=160, loop=0)


if __name__ == "__main__":
    main()
