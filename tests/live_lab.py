"""Start `handbook lab` and drive it in Chromium, for the browser tests and the benchmark."""

import contextlib
import json
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")


def find_browser():
    """A browser on PATH, the one named by HANDBOOK_BROWSER, or Playwright's own."""
    for name in filter(None, (os.environ.get("HANDBOOK_BROWSER"), *BROWSERS)):
        if found := shutil.which(name):
            return found
    with sync_playwright() as playwright:
        own = playwright.chromium.executable_path
    return own if Path(own).exists() else None


@contextlib.contextmanager
def lab(scratch, *words, python=sys.executable, environment=()):
    """Yield the address that `handbook lab` prints. Its configuration tries to drop the token."""
    configuration = {
        "LabApp": {"expose_app_in_browser": True},
        "IdentityProvider": {"token": ""},
        "ServerApp": {"ip": "localhost"},
    }
    (scratch / "jupyter_server_config.json").write_text(json.dumps(configuration))
    private = ("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR")
    variables = {**os.environ, **dict.fromkeys(private, str(scratch)), **dict(environment)}
    log = scratch / "lab.log"
    with log.open("wb") as output:
        command = [python, "-m", "handbook", "lab", *words, "--no-browser", "--port", "0"]
        server = subprocess.Popen(command, cwd=scratch, env=variables, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + 90
        while not (
            found := re.search(r"http://127\.0\.0\.1:[1-9]\S+token=\w+", log.read_text("utf-8"))
        ):
            assert server.poll() is None, log.read_text("utf-8")
            assert time.monotonic() < deadline, log.read_text("utf-8")
            time.sleep(0.2)
        yield found[0]
    finally:
        server.terminate()
        try:
            server.wait(30)
        finally:
            server.kill()


@contextlib.contextmanager
def page_at(address, browser, **screen):
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=browser, args=["--disable-quic"])
        try:
            page = chromium.new_page(**{"viewport": {"width": 1366, "height": 768}} | screen)
            page.set_default_timeout(60_000)
            expect.set_options(timeout=60_000)
            page.goto(address)
            yield page
        finally:
            chromium.close()


def open_notebook(page, path):
    page.wait_for_function("() => window.jupyterapp?.shell.currentWidget?.context?.isReady")
    opening = "path => jupyterapp.commands.execute('docmanager:open', {path}).then(() => null)"
    page.evaluate(opening, path)
    page.wait_for_function(
        "path => { const file = jupyterapp.shell.currentWidget.context; "
        "return file.path === path && file.isReady; }",
        arg=path,
    )


def awake(page, name):
    """Wait until the notebook in front is `name`, and has woken by itself."""
    page.wait_for_function(
        """name => {
            const panel = window.jupyterapp?.shell.currentWidget;
            return panel?.context?.path.endsWith(name) && panel.hasClass('handbook-awake');
        }""",
        arg=name,
    )


def drag(page, handle, right, down=0, steps=12):
    handle.hover()
    box = handle.bounding_box()
    page.mouse.down()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x + right, y + down, steps=steps)
    page.mouse.up()


def cell_with(page, text):
    """Scroll to the last cell whose source has `text`: Lab draws only what is in view."""
    panel = page.evaluate(
        """async text => {
            const book = jupyterapp.shell.currentWidget.content;
            const sources = book.widgets.map(cell => cell.model.sharedModel.getSource());
            const index = sources.findLastIndex(source => source.includes(text));
            if (index < 0) throw new Error(`no cell has ${text}`);
            book.activeCellIndex = index;
            const scroll = () => book.scrollToItem(index, 'start');
            await scroll().catch(scroll);  // a scroll of Lab's own cancels ours
            return jupyterapp.shell.currentWidget.id;
        }""",
        text,
    )
    return page.locator(f"#{panel} .jp-Cell.jp-mod-active")
